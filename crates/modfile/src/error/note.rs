//! Notes: warnings about a file that can be solved, where Midlun's reading may differ from Dynare's.

use std::fmt;

use midlun_api::Place;

use super::LoadError;

/// A warning and its place. It is displayed on one line, as `file:line:column: message`.
#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub kind: NoteKind,
    pub place: Place,
}

/// What a note says. It is displayed without a place.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum NoteKind {
    /// The message of an `@#echo` directive.
    #[error("{0}")]
    Echo(String),
    #[error("`{0}` is skipped: it has no bearing on the result")]
    SkippedStatement(String),
    #[error(
        "`{0}` is skipped, and the parameters keep their values; Dynare would go on with other ones, \
         such as the priors' means"
    )]
    SkippedParameterChange(String),
    #[error("`{path}` is not loaded: {cause}")]
    NotLoaded { path: String, cause: LoadError },
    #[error("the loaded file has names that the model lacks, which are passed over: {0}")]
    UnknownLoadedNames(String),
    #[error("the MATLAB code `{0}` is skipped")]
    SkippedMatlab(String),
    #[error("this error of measurement is skipped: it matters only to estimation")]
    SkippedMeasurementError,
    #[error("this and the rest of the file are skipped: they come after the result")]
    SkippedAfterResult,
    #[error("this command is not run, so the parameters keep the values that they have here")]
    SkippedEstimation,
    #[error("from here on, notes like these are left out: {count}")]
    MoreOmitted { count: usize },
    #[error(
        "`{0}` is set here, but Dynare would leave the rest of this line to MATLAB and not set \
         it"
    )]
    AssignedOnMatlabLine(String),
    #[error("this sets MATLAB's `{0}`, and not the parameter")]
    AssignedMatlabVariable(String),
    #[error("`{name}` is no parameter, and nothing uses it; did you mean `{suggestion}`?")]
    MisspeltParameter { name: String, suggestion: String },
    #[error("there is no option `{name}`; did you mean `{suggestion}`?")]
    MisspeltOption { name: String, suggestion: &'static str },
    #[error("Midlun does not know the option `{0}`, and passes it over")]
    UnknownOption(String),
    #[error("the option `{}` is passed over: {}", .0.name(), .0.instead())]
    IgnoredOption(IgnoredOption),
    #[error("what has no value takes its starting value from `estimated_params`")]
    ValuesFromEstimatedParams,
    #[error("at first order a bound or a kink has no effect; a perfect-foresight run respects it")]
    KinkAtFirstOrder,
    #[error(
        "responses to shocks are at first order, around the last steady state, and are not this \
         command's own run"
    )]
    FirstOrderInPlaceOfSimulation,
    #[error("this asks for order {order}{}, and is answered at first order", if *.is_default { ", by default" } else { "" })]
    HigherOrder { order: u16, is_default: bool },
    #[error("as `loglinear` asks, responses and moments are in logs")]
    Loglinear,
    #[error(
        "the model is made linear as asked, which Dynare does only if it has both leads and \
         lags"
    )]
    LinearisedUnlikeDynare,
    #[error("the run starts from `histval` and ends at `endval`; Dynare refuses the two together")]
    HistvalWithEndval,
    #[error("the file computes several results, and this is number {number} of {total}")]
    SeveralResults { number: usize, total: usize },
    #[error("a loop runs this command several times, and this is pass {pass} of {total}")]
    SeveralPasses { pass: usize, total: usize },
    #[error(
        "this equation is not linear, though the file says `model(linear)`; Dynare refuses that, \
         and Midlun takes the equation as it is written"
    )]
    NotLinear,
    #[error(
        "Midlun makes the comparison on the right of this one first, but Dynare may go from the left"
    )]
    MixedComparisons,
    #[error(
        "as in Dynare, the run ignores this `mcp` tag; to hold the bound, give the solver the \
         option `lmmcp`"
    )]
    BoundNotHeld,
    #[error(
        "any MATLAB file for the steady state is set aside, so the parameters that it would set \
         keep this file's values, and the search from `initval` may find another steady state"
    )]
    SteadyStateFromGuesses,
    #[error(
        "as in Dynare 5.3, `steady_state_model` replaces the last values given before this; \
         Dynare 6 and 7 would keep them, unless `steady;` comes first"
    )]
    SteadyStateAtSetup,
    #[error("as in Dynare 5.3, `{0}` is the number 1; in Dynare 6 and 7 it is `true`")]
    DefinedWithoutValue(String),
}

/// An option of `stoch_simul` that changes what Dynare prints, and that Midlun does not follow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IgnoredOption {
    QzCriterium,
    RelativeIrf,
    HpFilter,
    OneSidedHpFilter,
    BandpassFilter,
    Periods,
    DiagonalOnly,
}

impl fmt::Display for Note {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", self.place, self.kind)
    }
}

impl IgnoredOption {
    pub(crate) fn from_name(name: &str) -> Option<Self> {
        use IgnoredOption::{
            BandpassFilter, DiagonalOnly, HpFilter, OneSidedHpFilter, Periods, QzCriterium,
            RelativeIrf,
        };
        let all = [
            QzCriterium,
            RelativeIrf,
            HpFilter,
            OneSidedHpFilter,
            BandpassFilter,
            Periods,
            DiagonalOnly,
        ];
        all.into_iter().find(|option| option.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::QzCriterium => "qz_criterium",
            Self::RelativeIrf => "relative_irf",
            Self::HpFilter => "hp_filter",
            Self::OneSidedHpFilter => "one_sided_hp_filter",
            Self::BandpassFilter => "bandpass_filter",
            Self::Periods => "periods",
            Self::DiagonalOnly => "diagonal_only",
        }
    }

    /// What Midlun does in place of following the option.
    fn instead(self) -> &'static str {
        match self {
            Self::QzCriterium => "a root counts as unstable beyond 1.000001",
            Self::RelativeIrf => "a shock's size is in standard deviations",
            Self::HpFilter | Self::OneSidedHpFilter | Self::BandpassFilter => {
                "moments are of the series unfiltered"
            }
            Self::DiagonalOnly => "a shock also moves those that are correlated with it",
            Self::Periods => "moments are exact, and not those of a simulation",
        }
    }
}
