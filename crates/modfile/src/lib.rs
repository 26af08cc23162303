//! Reads the text of a Dynare `.mod` file into equations with exact derivatives.
//!
//! The stages are `macros` (text to text), `lexer` (to tokens) and `parser` (to a [`ModFile`]).
//! [`ModFile::calibrate`] then gives every parameter its value, and [`Formula`] binds an equation
//! to those values so that it can be evaluated and differentiated. [`ModFile::mathml`] typesets one.

mod calibration;
mod error;
mod expr;
mod file;
mod formula;
mod lexer;
mod macros;
mod mathml;
mod names;
mod parser;
mod symbol;

pub use calibration::{Calibration, Setting};
pub use error::{Error, Span, locate};
pub use file::{Declared, Equation, ModFile};
pub use formula::{Formula, Input, Variable};
pub use names::{find_name, nearest_name};
