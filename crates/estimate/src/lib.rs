//! Estimates from data. It is given numbers, and knows no file and no model by name.

mod least_squares;

pub use least_squares::{Regression, RegressionError};
