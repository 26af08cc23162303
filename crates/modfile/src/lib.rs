//! Reads the text of a Dynare `.mod` file into equations with exact derivatives.
//!
//! The stages are `macros` (text to text), `lexer` (to tokens) and `parser` (to a [`ModFile`]).
//! Besides its equations, a file is a `script` of assignments and commands. [`ModFile::calibrate`]
//! runs that to give every parameter its value, and [`Formula`] binds an equation to those values so
//! that it can be evaluated and differentiated. [`ModFile::mathml`] typesets one.

mod calibration;
mod covariance;
mod error;
mod expr;
mod file;
mod formula;
mod highlight;
mod lexer;
mod macros;
mod mathml;
mod names;
mod notes;
mod operation;
mod parser;
mod print;
mod runner;
mod script;
mod symbol;
mod value;

pub use calibration::{Calibration, Foresight, Setting, Settle};
pub use error::{Error, ErrorKind, Span, locate, located};
pub use file::{Bound, Declared, Equation, ModFile};
pub use formula::{Formula, Input, Variable};
pub use highlight::{Ink, highlight};
pub use macros::{Expanded, Fault, Include, Text};
pub use names::{find_name, nearest_name};
pub use script::Purpose;
