//! What the page and the command know about a model without solving it.

mod channel;
mod common_names;
mod curve_diagram;
mod description;
mod diagram;
mod estimates_summary;
mod headline;
mod info;
mod policy;
mod resolve;
mod shock;
mod slider;
mod var;
mod variable;

pub use channel::{ChannelInfo, DIRECT, MAX_CHANNELS, RESERVED};
pub use curve_diagram::CurveDiagram;
pub use description::{
    Agreement, CheckedCell, CheckedRow, CheckedTable, ModelDescription, ModelEquations,
    PaperComparison, ParameterOrigin, Statistic, Symbol, Tally, TypesetEquation,
};
pub use diagram::{Arrow, BoxPlace, Diagram, Node, Route};
pub use estimates_summary::{DataSpan, EstimatesSummary};
pub use info::{Capabilities, ModelInfo};
pub(crate) use policy::DEFAULT_RATE_CHANGE_WEIGHT;
pub use policy::{EXCHANGE_RATE, INFLATION, OUTPUT_GAP, PolicyRule};
pub use shock::{COMMON_SHOCKS, MissingShock, ShockGroup, ShockInfo};
pub use slider::{DETERMINACY_MAP_SIDE, ParameterSlider};
pub use var::VarInfo;
pub(crate) use variable::{COMMON_RATES, COMMON_VARIABLES};
pub use variable::{Unit, VariableInfo, VariableKind};
