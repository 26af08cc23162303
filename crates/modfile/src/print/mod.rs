//! Writes parsed equations out again, as text or as MathML.

mod mathml;
mod symbol;
mod text;

pub(crate) use mathml::{equation_mathml, symbol_mathml};
pub(crate) use text::equation_text;
