//! Mistakes in a `.mod` file, whether the parser, the solver or this crate finds them.

use std::collections::BTreeMap;
use std::fmt::Display;

use midlun_api::protocol::FROM_GUESSES;
use midlun_api::{Diagnostic, DiagnosticKind, Place, Span, quotable};
use midlun_i18n::Phrase;
use midlun_modfile::{Calibration, ErrorKind, Hint, ModFile, format_error, in_words};
use midlun_solve::{Dependence, MAX_STATES, ModelError, PlannerError};

use super::file_estimation::EstimationMistake;

/// The most equations or variables that a message lists.
const MAX_LISTED: usize = 8;

/// A mistake in a `.mod` file, its place, and what might mend it.
#[derive(Debug)]
pub(crate) struct FileError {
    mistake: Box<ModelMistake>,
    place: Box<Place>,
    advice: Option<Advice>,
}

#[derive(Debug, thiserror::Error)]
pub(super) enum ModelMistake {
    #[error(transparent)]
    Language(ErrorKind),
    #[error(transparent)]
    Unsolved(ModelError),
    #[error(
        "the steady state of these equations is in the MATLAB file `{program}`, which is not run, and may set parameters too"
    )]
    MatlabSteadyState { program: String },
    #[error(transparent)]
    Estimation(EstimationMistake),
    #[error("there is no steady state: the equations hold only as `{variable}` runs off to {}infinity", if *.is_negative { "minus " } else { "" })]
    Unbounded { variable: String, is_negative: bool },
    /// Each list is in words.
    #[error("{equations}, so nothing determines {variables}")]
    Dependent { equations: String, variables: String },
    #[error("a model can have at most {MAX_STATES} equations to be solved at first order")]
    TooManyEquations,
    #[error("a parameter's `origin` is `printed`, `estimated` or `assumed`")]
    UnknownOrigin,
    #[error("`loglinear` asks for the log of `{variable}`, but its steady state is not above zero")]
    LogOfNonPositive { variable: String },
    #[error("this equation has an infinite slope at the steady state")]
    InfiniteDerivative,
    #[error("`{variable}` appears in no equation")]
    UnusedVariable { variable: String },
}

#[derive(Debug, thiserror::Error)]
pub(super) enum Advice {
    #[error(transparent)]
    Language(Hint),
    #[error(
        "write it as a `steady_state_model` block. Or solve from the guesses in `initval`: give the command \
         `--from-guesses`, or put `{FROM_GUESSES}` at the top of this file. That risks wrong values for any \
         parameter that the MATLAB file sets, and another steady state"
    )]
    ReplaceMatlabFile,
    #[error(
        "look for a division by zero, or the logarithm or a root of what is not positive; a variable starts at zero \
         unless `initval` gives it a guess"
    )]
    GiveGuesses,
    #[error("the MATLAB file for the steady state may have set it; assign it in this file")]
    AssignWhatMatlabSet,
    #[error("check what that block gives each variable in this equation")]
    CheckSteadyStateBlock,
    #[error(
        "give closer guesses in `initval`; a model that grows has no steady state until it is written relative to its trend"
    )]
    GiveCloserGuesses,
    #[error("try a smaller shock, and check that `initval` and `endval` are followed by `steady;`")]
    TrySmallerShock,
}

/// An error of the parser or the interpreter, as a diagnostic that keeps its place.
pub(crate) fn file_diagnostic(error: midlun_modfile::Error) -> Diagnostic {
    FileError::from(error).into()
}

impl FileError {
    pub(super) fn new(file: &ModFile, span: &Span, mistake: ModelMistake) -> Self {
        Self { mistake: Box::new(mistake), place: Box::new(file.place(span)), advice: None }
    }

    /// Places the solver's `error`, which arose at the values in `calibration`, and adds advice.
    pub(crate) fn unsolved(file: &ModFile, error: ModelError, calibration: &Calibration) -> Self {
        let (equation, advice) = match error {
            ModelError::File(error) if file.guesses_span.is_some() => {
                return Self::from(error).with_advice(Advice::AssignWhatMatlabSet);
            }
            ModelError::File(error) => return error.into(),
            ModelError::Dependent(dependence) => return Self::dependent(file, &dependence),
            ModelError::Unbounded { equation, variable, is_negative } => {
                let mistake = ModelMistake::Unbounded {
                    variable: file.endogenous[variable].name.clone(),
                    is_negative,
                };
                return Self::new(file, &file.equations[equation].span, mistake);
            }
            ModelError::Run { ref span, .. } | ModelError::Planner { ref span, .. } => {
                return Self::new(file, &span.clone(), ModelMistake::Unsolved(error));
            }
            ModelError::Undefined { equation } if !calibration.closed_form => {
                (equation, Advice::GiveGuesses)
            }
            ModelError::Undefined { equation } | ModelError::WrongSteadyState { equation, .. } => {
                (equation, Advice::CheckSteadyStateBlock)
            }
            ModelError::NoSteadyState { equation, .. } => (equation, Advice::GiveCloserGuesses),
            ModelError::NoPath { equation, .. } => (equation, Advice::TrySmallerShock),
        };
        let span = &file.equations[equation].span;
        Self::new(file, span, ModelMistake::Unsolved(error)).with_advice(advice)
    }

    /// Names the equations that repeat each other, by their numbers and any `name` tags.
    pub(super) fn dependent(
        file: &ModFile,
        Dependence { equations, variables }: &Dependence,
    ) -> Self {
        let listed = |mut items: Vec<String>| {
            if items.len() > MAX_LISTED {
                let more = items.split_off(MAX_LISTED - 1).len();
                items.push(format!("{more} more"));
            }
            in_words(&items, false)
        };
        let number = |&at: &usize| match file.equations[at].tag("name") {
            Some(name) => format!("{} ({})", at + 1, quotable(name)),
            None => (at + 1).to_string(),
        };
        let numbers = listed(equations.iter().map(number).collect());
        let names =
            listed(variables.iter().map(|&at| format!("`{}`", file.endogenous[at].name)).collect());
        let mistake = ModelMistake::Dependent {
            equations: match equations.len() {
                1 => format!("equation {numbers} depends on no variable at the steady state"),
                2 => format!("equations {numbers} say the same thing"),
                _ => format!("each of equations {numbers} follows from the others"),
            },
            variables: if variables.len() == 1 {
                names
            } else {
                format!("a joint move in {names}")
            },
        };
        Self::new(file, &file.equations[equations[equations.len() - 1]].span, mistake)
    }

    pub(super) fn with_advice(self, advice: Advice) -> Self {
        Self { advice: Some(advice), ..self }
    }

    /// If the user has `set` any parameters, they are the likeliest cause, so the advice names them.
    pub(crate) fn blaming(self, set: &BTreeMap<String, f64>) -> Self {
        if set.is_empty() {
            return self;
        }
        self.with_advice(Advice::Language(Hint::CheckOverrides(set.keys().cloned().collect())))
    }
}

impl From<midlun_modfile::Error> for FileError {
    fn from(error: midlun_modfile::Error) -> Self {
        Self {
            mistake: Box::new(ModelMistake::Language(error.kind().clone())),
            place: Box::new(error.place().clone()),
            advice: error.hint().cloned().map(Advice::Language),
        }
    }
}

impl From<FileError> for Diagnostic {
    fn from(FileError { mistake, place, advice }: FileError) -> Self {
        if let ModelMistake::Unsolved(ModelError::Planner { error, .. }) = *mistake {
            return Self::new(DiagnosticKind::FileMistake, explain_planner(error)).at(*place);
        }
        let advice = advice.as_ref().map(|advice| advice as &dyn Display);
        let mut diagnostic = Self::file_mistake(format_error(&place, &mistake, advice));
        diagnostic.places.push(*place);
        if let ModelMistake::MatlabSteadyState { .. } = *mistake {
            diagnostic.kind = DiagnosticKind::MatlabSteadyState;
        }
        diagnostic
    }
}

/// A slider can bring these about in a sound file, so they are said in the reader's language.
fn explain_planner(error: PlannerError) -> Phrase {
    match error {
        PlannerError::Undefined => Phrase::new("planner-undefined"),
        PlannerError::NoWeights => Phrase::new("planner-no-weights"),
        PlannerError::Indefinite => Phrase::new("planner-indefinite"),
        PlannerError::NoSteadyState => Phrase::new("planner-no-steady-state"),
        PlannerError::Undetermined => Phrase::new("planner-undetermined"),
        PlannerError::NotConverged { iterations } => {
            Phrase::new("planner-not-converged").number("iterations", iterations)
        }
        PlannerError::TooLarge { limit } => Phrase::new("planner-too-large").number("limit", limit),
    }
}
