//! Reads the text of a Dynare `.mod` file into equations with exact derivatives.
//!
//! [`ModFile`] is the entry. The stages, in order, are:
//!
//! - `macros` expands the text, and keeps a map back to where each byte was written.
//! - `parser` turns the expanded text into an [`Ast`]. The grammar heads that module.
//! - `interpreter` runs the file's assignments and commands, to give a [`Calibration`].
//! - `formula` binds an equation to those values, as a [`Formula`] to evaluate and differentiate.
//!
//! Besides these, `print` writes an equation as text or MathML, `notes` finds where Midlun's reading
//! may differ from Dynare's, and `error` holds every message.

mod ast;
mod error;
mod file;
mod formula;
mod interpreter;
mod macros;
mod notes;
mod parser;
mod print;
mod rule_calibrator;

pub use ast::{
    Ast, Auxiliary, Bound, Declaration, Equation, Estimated, EstimatedItem, Estimation,
    EstimationOptions, EstimationValue, Input, Planner, PriorField, Regime, SimpleRule,
    SolutionMethod, Variable,
};
pub use error::{
    Error, ErrorKind, Expected, Found, Hint, IgnoredOption, LoadError, MacroError, MacroExpected,
    MacroType, Note, NoteKind, Quantity, RuntimeError, SemanticError, SpannedError, SyntaxError,
    format_error, in_words,
};
pub use file::ModFile;
pub use formula::Formula;
pub use interpreter::{Calibration, DeterministicShock, PerfectForesightSetup, SteadyStateSolver};
pub use macros::{Expanded, IncludeLoader, SourceFile};
pub use parser::Folder;
pub use rule_calibrator::RuleCalibrator;
