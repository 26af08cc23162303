//! The engine against hand solutions, published results, Dynare and stored formats.

mod backward;
mod card_channels;
mod channels;
mod common;
mod common_shocks;
mod dsge;
mod dynare;
mod estimation;
mod fit;
mod formats;
mod optimal_policy;
mod places;
mod policy;
mod published;
mod qmm;
mod shocks;
mod single_equations;
mod sliders;
mod small;
mod split_by_hand;
mod split_independently;
mod statistics;
mod stepping;
mod textbook;
