//! What an estimation found, and the JSON file that holds it. docs/estimation.md is the contract.

use std::collections::BTreeMap;

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use serde_json::error::Category;

use super::plan::{EstimationPlan, Method};
use super::prior_changes::{PriorChanges, changed_priors};
use crate::diagnostic::{Diagnostic, DiagnosticKind, Result, find, quotable};
use crate::model::{DataSpan, EstimatesSummary};
use crate::series::Quarter;
use crate::text::{SourceFile, number};

/// The name of the file, beside a card, that holds the estimates that come with its model.
pub const SHIPPED_ESTIMATES: &str = "estimates.json";
/// The fields that no file can do without, those that best tell it from other files first.
const REQUIRED_FIELDS: [&str; 8] =
    ["parameters", "kept", "version", "model", "data", "seed", "draws", "acceptance"];
/// The most draws that a file may hold.
const MAX_KEPT: usize = 2000;
const BINS: usize = 40;
/// The chains have converged if every parameter is within both of these limits.
const MAX_RHAT: f64 = 1.05;
const MIN_ESS: f64 = 100.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimates {
    pub version: u32,
    pub model: String,
    pub data: DataSpan,
    pub seed: u32,
    /// How many draws each chain made after its warm-up.
    pub draws: usize,
    /// For each chain, the share of its proposals that it accepted.
    pub acceptance: Vec<f64>,
    /// The log marginal likelihood, by two methods.
    pub laplace: Option<f64>,
    pub harmonic_mean: Option<f64>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub priors: PriorChanges,
    /// A VAR's data. With a draw of the structural parameters, these give the posterior of its lag
    /// coefficients and of its shocks' standard deviations.
    #[serde(rename = "products", default, skip_serializing_if = "Option::is_none")]
    pub cross_products: Option<CrossProducts>,
    /// A VAR's log likelihood at the mode, which shows whether its card has changed since.
    #[serde(rename = "height", default, skip_serializing_if = "Option::is_none")]
    pub log_likelihood: Option<f64>,
    #[serde(rename = "story", default, skip_serializing_if = "Option::is_none")]
    pub historical_decomposition: Option<HistoricalDecomposition>,
    pub parameters: Vec<Estimate>,
    /// Evenly spaced draws for bands and fans, each with a value for every parameter.
    #[serde(rename = "kept")]
    pub kept_draws: Vec<Vec<f64>>,
}

/// What drove the change over a year, in per cent, of one of a VAR's series. It is saved with the
/// estimates, so that it can be shown without the data.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct HistoricalDecomposition {
    pub from: Quarter,
    pub mean: f64,
    /// For each quarter, the effect of each group of shocks and then of the initial state. They add
    /// up to the series' distance from its mean.
    pub parts: Vec<Vec<f64>>,
}

/// All that a VAR needs of its data: the sums of products of its series, their lags and a constant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CrossProducts {
    pub lags: usize,
    /// The lower triangle of Σ w wᵀ, where w is [z(t), z(t−1), …, z(t−lags), 1] and z the series.
    pub sums: Vec<Vec<f64>>,
}

/// One parameter's posterior.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub name: String,
    pub mode: f64,
    pub posterior: PosteriorSummary,
    pub density: Histogram,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct PosteriorSummary {
    pub mean: f64,
    pub sd: f64,
    /// The ends of the shortest interval that holds [`crate::CREDIBLE_MASS`] of the draws.
    pub low: f64,
    pub high: f64,
    pub rhat: f64,
    /// The effective sample size.
    pub ess: f64,
}

/// How many draws fell in each of some bins of equal width.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Histogram {
    pub from: f64,
    pub to: f64,
    pub counts: Vec<u32>,
}

/// An estimate by least squares.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FittedCoefficient {
    /// A parameter's name, or a shock's. A shock's estimate is its standard deviation.
    pub name: String,
    pub estimate: f64,
    /// `None` for a shock.
    pub standard_error: Option<f64>,
    /// The value in the model's file.
    pub in_model: Option<f64>,
}

impl Estimates {
    /// The version of the file's format.
    pub const VERSION: u32 = 1;

    pub fn from_json(file: &SourceFile) -> Result<Self> {
        let text = file.text.trim_start_matches('\u{feff}');
        let damaged = |cause: Phrase| {
            let context = Phrase::new("estimates-damaged").text("file", &file.name);
            Diagnostic::new(DiagnosticKind::FileMistake, cause).within(context)
        };
        let unreadable = |error: serde_json::Error| {
            let id = match error.classify() {
                Category::Eof if text.trim().is_empty() => "estimates-damaged.empty",
                Category::Eof => "estimates-damaged.cut",
                Category::Data => "estimates-damaged.value",
                Category::Syntax | Category::Io => "estimates-damaged.syntax",
            };
            damaged(Phrase::new(id).number("line", error.line()).number("column", error.column()))
        };
        let fields: Value = serde_json::from_str(text).map_err(unreadable)?;
        // A later version may have other fields, so the version is checked before they are.
        if let Some(version) = fields.get("version").filter(|it| **it != Self::VERSION) {
            let other = Phrase::new("other-version").number("version", Self::VERSION);
            return Err(damaged(other.text("given", quotable(&version.to_string()))));
        }
        if let Some(name) = REQUIRED_FIELDS.into_iter().find(|name| fields.get(name).is_none()) {
            return Err(damaged(Phrase::new("estimates-damaged.lacks").text("name", name)));
        }
        let read: Self = serde_json::from_str(text).map_err(unreadable)?;
        let is_whole = (1..=MAX_KEPT).contains(&read.kept_draws.len())
            && !read.parameters.is_empty()
            && read.kept_draws.iter().all(|draw| draw.len() == read.parameters.len())
            && read.parameters.iter().all(|it| it.density.counts.len() <= MAX_KEPT);
        if !is_whole {
            let ragged = Phrase::new("estimates-damaged.ragged").number("limit", MAX_KEPT);
            return Err(damaged(ragged));
        }
        Ok(read)
    }

    /// The text of the file, with a line for each parameter and each draw.
    pub fn to_json(&self) -> String {
        let text = serde_json::to_string(self).unwrap_or_default();
        let breaks = [("{\"name\":", "\n{\"name\":"), ("],\"kept\":[", "\n],\"kept\":[\n")];
        let text = breaks.iter().fold(text, |text, (plain, broken)| text.replace(plain, broken));
        let (head, draws) = text.rsplit_once('\n').unwrap_or_default();
        format!("{head}\n{}\n", draws.replace("],[", "],\n["))
    }

    /// Fails unless these are estimates of the plan's model, of parameters that the plan estimates,
    /// and within the bounds of their priors.
    pub fn check(&self, plan: &EstimationPlan) -> Result<()> {
        if !self.is_of(&plan.model) {
            let other = Phrase::new("estimates-of-other").text("own", quotable(&self.model));
            return Err(other.text("model", &plan.model).into());
        }
        let (indices, plan) = (self.parameter_indices(plan)?, plan.with_priors(&self.priors)?);
        if matches!(plan.method, Method::Var { .. })
            && (self.cross_products.is_none() || indices.len() < plan.parameters.len())
        {
            return Err(Phrase::new("estimates-unfit").into());
        }
        for (at, (estimate, index)) in self.parameters.iter().zip(&indices).enumerate() {
            let [low, high] = plan.parameters[*index].prior.support();
            let draws = self.kept_draws.iter().map(|draw| draw[at]);
            let mut values = draws.chain([estimate.posterior.mean]);
            if indices[..at].contains(index) || !values.all(|value| (low..=high).contains(&value)) {
                return Err(Phrase::new("estimates-impossible")
                    .text("name", &estimate.name)
                    .into());
            }
        }
        Ok(())
    }

    /// Whether these are estimates of the model with this `id`. The command calls a file's model by
    /// the file's name alone, and the page keeps its ending.
    pub fn is_of(&self, id: &str) -> bool {
        self.model.trim_end_matches(".mod") == id.trim_end_matches(".mod")
    }

    /// Each parameter's index among those that the plan estimates.
    pub fn parameter_indices(&self, plan: &EstimationPlan) -> Result<Vec<usize>> {
        let names = || plan.parameters.iter().map(|parameter| &*parameter.name);
        self.parameters.iter().map(|it| find("estimated parameter", &it.name, names())).collect()
    }

    /// The warning to show beside any result, if the chains have not converged.
    pub fn convergence_warning(&self) -> Option<Diagnostic> {
        let doubtful: Vec<&Estimate> =
            self.parameters.iter().filter(|it| !it.has_converged()).collect();
        let worst = doubtful
            .iter()
            .max_by(|one, other| one.posterior.rhat.total_cmp(&other.posterior.rhat))?;
        let message = Phrase::new("not-converged")
            .number("count", doubtful.len())
            .number("all", self.parameters.len())
            .text("name", quotable(&worst.name))
            .number("rhat", format!("{:.2}", worst.posterior.rhat.abs()))
            .number("limit", MAX_RHAT)
            .number("least", MIN_ESS);
        Some(Diagnostic::new(DiagnosticKind::NotConverged, message))
    }

    /// All that a reader must be told: the data, any changed priors, and any doubt of convergence.
    pub fn notes(&self) -> Vec<Diagnostic> {
        let data = Phrase::new("estimated-on").phrase("data", self.data.phrase());
        let notes = [data].into_iter().chain(changed_priors(&self.priors)).map(Diagnostic::from);
        notes.chain(self.convergence_warning()).collect()
    }

    pub fn summary(&self) -> EstimatesSummary {
        let rounded = |mean: f64| number::significant(mean, 4);
        let means = self.parameters.iter().map(|it| (it.name.clone(), rounded(it.posterior.mean)));
        EstimatesSummary { data: self.data.clone(), means: means.collect() }
    }

    /// Each parameter's posterior mean.
    pub fn means(&self) -> Vec<f64> {
        self.parameters.iter().map(|it| it.posterior.mean).collect()
    }
}

impl Estimate {
    pub fn has_converged(&self) -> bool {
        self.posterior.rhat <= MAX_RHAT && self.posterior.ess >= MIN_ESS
    }
}

impl Histogram {
    /// `None` if there are no values.
    pub fn of(values: &[f64]) -> Option<Self> {
        let from = values.iter().copied().reduce(f64::min)?;
        let to = values.iter().copied().fold(from, f64::max);
        let mut counts = vec![0; BINS];
        for value in values {
            counts[(((value - from) / (to - from) * BINS as f64) as usize).min(BINS - 1)] += 1;
        }
        Some(Self { from, to, counts })
    }
}
