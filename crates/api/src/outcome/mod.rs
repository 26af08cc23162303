//! What a solved scenario shows: deviations from the baseline, ready to print or draw.

mod band;
mod curves;
mod loss;
mod series;
mod split;
mod statistics;
mod superposition;
mod warning;

use midlun_i18n::Words;
use serde::{Deserialize, Serialize};

pub use self::band::{Band, CREDIBLE_MASS, DrawResponses, NORMAL_95TH_PERCENTILE};
pub use self::curves::{Curve, CurvePanel, Curves, SlopeOrigin};
pub use self::loss::{DISCOUNT, Frontier, Loss, LossTerm, Multiplier};
pub use self::series::{FLAT, Series, highest_by};
pub use self::split::{Part, Split};
pub use self::statistics::{LeftOut, MomentRow, Moments, Variance, VarianceRow};
pub use self::superposition::{convolve, surprises};
pub use self::warning::Warning;
use crate::diagnostic::Diagnostic;
use crate::scenario::Scenario;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// The scenario, with canonical names and every default filled in.
    pub scenario: Scenario,
    pub series: Vec<Series>,
    pub warnings: Vec<Warning>,
    /// Where these shocks and variables are known to differ from what the paper reports.
    pub differences: Vec<PaperDifference>,
    /// Notes on where the parameters were estimated, if they are not the model's own.
    pub provenance: Vec<Diagnostic>,
    /// The bands around a VAR's responses, or in a simulation around the baseline.
    pub bands: Vec<Band>,
    /// The central bank's loss, in a model that has a policy rule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub loss: Option<Loss>,
    /// The cumulative multiplier, if the one shock beside the policy rate's is to a budget.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub multiplier: Option<Multiplier>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PaperDifference {
    /// The message that translates the text: `difference-MODEL-SHOCK-VARIABLE`.
    pub id: String,
    pub text: String,
}

/// How many stable solutions a model has in one cell of the determinacy map.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Determinacy {
    One,
    Many,
    /// The model has no stable solution, or no steady state at all.
    None,
}

impl Outcome {
    /// An outcome with no warnings, notes or bands.
    pub fn plain(scenario: Scenario, series: Vec<Series>) -> Self {
        let (warnings, differences, provenance, bands, loss, multiplier) = Default::default();
        Self { scenario, series, warnings, differences, provenance, bands, loss, multiplier }
    }

    /// The series of the variable with this canonical name.
    pub fn find(&self, variable: &str) -> Option<&Series> {
        self.series.iter().find(|series| series.name == variable)
    }

    /// The band of the variable with this canonical name.
    pub fn band(&self, variable: &str) -> Option<&Band> {
        self.bands.iter().find(|band| band.name == variable)
    }

    pub fn differences_in(&self, words: &Words) -> impl Iterator<Item = String> {
        self.differences.iter().map(|difference| words.or(&difference.id, &difference.text))
    }
}
