//! Writes a model out: a solved scenario as a Dynare file, the equations as MathML, and the texts that
//! a language translates.

mod card_texts;
mod dynare;
mod equations;

pub use card_texts::card_texts;
pub(crate) use dynare::dynare_file;
pub(crate) use equations::typeset_equations;
