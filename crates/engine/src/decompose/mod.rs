//! Splits a response among the channels that carry it, and a variance among the shocks behind it.

mod channels;
mod variance;

pub(crate) use channels::split_by_channel;
pub(crate) use variance::{average_variance_shares, variance_shares};
