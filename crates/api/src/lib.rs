//! The plain data that passes between the engine, the command and the page.
//!
//! A [`Scenario`] says what is asked of a model, a [`ModelInfo`] says what may be asked, and an
//! [`Outcome`] is the answer. A [`Permalink`] holds a scenario in a URL, and a [`Diagnostic`] says
//! what went wrong. Nothing here solves or estimates, so the page can use all of it.

mod diagnostic;
pub mod estimation;
pub mod game;
mod model;
mod outcome;
pub mod protocol;
mod scenario;
pub mod series;
pub mod syntax;
mod text;
pub mod what_if;

pub use diagnostic::{
    Diagnostic, DiagnosticKind, Place, Result, Span, find, find_name, nearest_name, quotable,
    similar_name,
};
pub use model::{
    Agreement, Arrow, BoxPlace, COMMON_SHOCKS, Capabilities, ChannelInfo, CheckedCell, CheckedRow,
    CheckedTable, CurveDiagram, DETERMINACY_MAP_SIDE, DIRECT, DataSpan, Diagram, EXCHANGE_RATE,
    EstimatesSummary, INFLATION, MAX_CHANNELS, MissingShock, ModelDescription, ModelEquations,
    ModelInfo, Node, OUTPUT_GAP, PaperComparison, ParameterOrigin, ParameterSlider, PolicyRule,
    RESERVED, Route, ShockGroup, ShockInfo, Statistic, Symbol, Tally, TypesetEquation, Unit,
    VarInfo, VariableInfo, VariableKind,
};
pub use outcome::{
    Band, CREDIBLE_MASS, Curve, CurvePanel, Curves, DISCOUNT, Determinacy, DrawResponses, FLAT,
    Frontier, LeftOut, Loss, LossTerm, MomentRow, Moments, Multiplier, NORMAL_95TH_PERCENTILE,
    Outcome, PaperDifference, Part, Series, SlopeOrigin, Split, Variance, VarianceRow, Warning,
    convolve, highest_by, surprises,
};
pub use scenario::{
    DEFAULT_HORIZON, EstimatesSource, FULL_ATTENTION, LONGEST_LINK, MAX_QUARTERS, Permalink,
    Policy, RATE_CHANGE, Regime, Scenario, Shock, Timing, View, check_version, parse_version,
};
pub use text::{MAX_MEGABYTES, SourceFile, SpannedText, number, number_list, spreadsheet};
