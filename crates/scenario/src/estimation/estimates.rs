//! What an estimation found, and the JSON file that holds it. docs/estimation.md is the contract.

use std::collections::BTreeMap;

use midlun_data::Quarter;
use midlun_estimate::{CrossProducts, Draws, Peak, Summary, harmonic_mean};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::estimator::Effort;
use super::plan::{Method, Plan};
use super::priors::PriorChanges;
use super::sample::Sample;
use crate::error::{Error, Result, find, quotable};
use crate::source::Source;
use crate::var::Points;

/// The file, beside a card, with the estimates that come with its model.
pub const SHIPPED: &str = "estimates.json";
const VERSION: u32 = 1;
/// The draws that are kept for bands and fans, the most that a file may have, and their digits.
const KEPT: usize = 200;
const MAX_KEPT: usize = 2000;
const DIGITS: usize = 6;
const BINS: usize = 40;
/// Chains have converged if every parameter is within both.
const MAX_RHAT: f64 = 1.05;
const MIN_ESS: f64 = 100.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(expecting = "saved estimates, in curly brackets")]
pub struct Estimates {
    pub(super) version: u32,
    pub model: String,
    pub data: Provenance,
    pub seed: u32,
    /// Kept in each chain.
    pub draws: usize,
    /// For each chain, the part of its proposals that it accepted.
    pub acceptance: Vec<f64>,
    /// The log marginal likelihood, by two methods.
    pub laplace: Option<f64>,
    pub harmonic_mean: Option<f64>,
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub priors: PriorChanges,
    /// A VAR's. With a draw of the parameters, they give the posterior of its lags and its shocks' sizes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub products: Option<CrossProducts>,
    /// Its log likelihood at the mode, which shows whether its card has changed since.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub height: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub story: Option<Story>,
    pub parameters: Vec<Estimate>,
    /// Evenly spaced draws, each with a value for every parameter.
    pub kept: Vec<Vec<f64>>,
}

/// What drove one of a VAR's series, as its change over a year, in per cent.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Story {
    pub from: Quarter,
    pub mean: f64,
    /// By quarter, then by group of shocks, and last what is left of the start. They add up to the gap from the mean.
    pub parts: Vec<Vec<f64>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Provenance {
    /// `None` for a simulated sample.
    pub file: Option<String>,
    pub from: Quarter,
    pub to: Quarter,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub name: String,
    pub mode: f64,
    pub posterior: Summary,
    pub density: Density,
}

/// How many draws fell in each of some even steps.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Density {
    pub from: f64,
    pub to: f64,
    pub counts: Vec<u32>,
}

/// As much of some estimates as the Lab's controls need.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Digest {
    pub data: Provenance,
    /// To four digits.
    pub means: BTreeMap<String, f64>,
}

impl Density {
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

impl Provenance {
    pub fn phrase(&self) -> Phrase {
        let phrase = match &self.file {
            Some(file) => Phrase::new("provenance").text("file", quotable(file)),
            None => Phrase::new("provenance.simulated"),
        };
        phrase.text("from", self.from).text("to", self.to)
    }
}

impl Estimate {
    pub fn has_converged(&self) -> bool {
        self.posterior.rhat <= MAX_RHAT && self.posterior.ess >= MIN_ESS
    }
}

impl Estimates {
    /// `chains` are finished, and in the order of their numbers.
    pub fn new(
        plan: &Plan,
        sample: &Sample,
        effort: Effort,
        peak: &Peak,
        chains: &[Draws],
    ) -> Self {
        let drawn: Vec<Vec<Vec<f64>>> = chains.iter().map(|it| it.values(&plan.priors())).collect();
        let estimate = |at: usize| {
            let own: Vec<Vec<f64>> =
                drawn.iter().map(|it| it.iter().map(|draw| draw[at]).collect()).collect();
            let (name, density) = (plan.unknowns[at].name.clone(), Density::of(&own.concat())?);
            Some(Estimate { name, mode: peak.mode[at], posterior: Summary::of(&own), density })
        };
        // Taken from each chain in turn, so that the first few stand for them all.
        let spaced = (0..KEPT).map(|at| {
            let chain = &drawn[at % drawn.len()];
            let short = |it: &f64| format!("{it:.*e}", DIGITS - 1).parse().unwrap_or(*it);
            chain[at * chain.len() / KEPT].iter().map(short).collect()
        });
        Self {
            version: VERSION,
            model: plan.model.clone(),
            data: sample.provenance(),
            seed: effort.seed,
            draws: effort.draws,
            acceptance: chains.iter().map(Draws::acceptance).collect(),
            // A VAR's weighted priors do not sum to 1, so it has no marginal likelihood.
            laplace: peak.laplace.filter(|_| plan.method == Method::Filter),
            harmonic_mean: harmonic_mean(chains).filter(|_| plan.method == Method::Filter),
            priors: plan.changes.clone(),
            products: sample.products(plan),
            height: None,
            story: None,
            parameters: (0..plan.unknowns.len()).filter_map(estimate).collect(),
            kept: spaced.collect(),
        }
    }

    pub fn from_json(source: &Source) -> Result<Self> {
        let text = source.text.trim_start_matches('\u{feff}');
        let damaged = |cause: Phrase| {
            Phrase::new("estimates-damaged").text("file", &source.name).phrase("cause", cause)
        };
        let located = |error: serde_json::Error| {
            let fault: String =
                error.to_string().chars().filter(|c| !c.is_control()).take(300).collect();
            damaged(Phrase::new("fault-in-file").text("fault", fault))
        };
        // A later version may have other fields, so the version has to be judged before they are.
        #[derive(Deserialize)]
        #[serde(expecting = "saved estimates, in curly brackets")]
        struct Header {
            version: u32,
        }
        let Header { version } = serde_json::from_str(text).map_err(located)?;
        if version != VERSION {
            let other = Phrase::new("other-version");
            return Err(damaged(
                other.number("version", VERSION).text("given", version.to_string()),
            )
            .into());
        }
        let own: Self = serde_json::from_str(text).map_err(located)?;
        let is_whole = (1..=MAX_KEPT).contains(&own.kept.len())
            && !own.parameters.is_empty()
            && own.kept.iter().all(|draw| draw.len() == own.parameters.len())
            && own.parameters.iter().all(|it| it.density.counts.len() <= MAX_KEPT);
        let ragged =
            || damaged(Phrase::new("estimates-damaged.ragged").number("limit", MAX_KEPT)).into();
        is_whole.then_some(own).ok_or_else(ragged)
    }

    /// With a line for each parameter and each draw.
    pub fn to_json(&self) -> String {
        let text = serde_json::to_string(self).unwrap_or_default();
        let breaks = [("{\"name\":", "\n{\"name\":"), ("],\"kept\":[", "\n],\"kept\":[\n")];
        let text = breaks.iter().fold(text, |text, (plain, broken)| text.replace(plain, broken));
        let (head, kept) = text.rsplit_once('\n').unwrap_or_default();
        format!("{head}\n{}\n", kept.replace("],[", "],\n["))
    }

    /// Fails unless they are of this plan's model, and of parameters that it estimates, within their priors' bounds.
    pub fn check(&self, plan: &Plan) -> Result<()> {
        if self.model != plan.model {
            let other = Phrase::new("estimates-of-other").text("own", quotable(&self.model));
            return Err(other.text("model", &plan.model).into());
        }
        let (places, plan) = (self.places(plan)?, plan.believing(&self.priors)?);
        if matches!(plan.method, Method::Var { .. })
            && (self.products.is_none() || places.len() < plan.unknowns.len())
        {
            return Err(Phrase::new("estimates-unfit").into());
        }
        for (at, (own, place)) in self.parameters.iter().zip(&places).enumerate() {
            let [low, high] = plan.unknowns[*place].prior.support();
            let mut values = self.kept.iter().map(|draw| draw[at]).chain([own.posterior.mean]);
            if places[..at].contains(place) || !values.all(|value| (low..=high).contains(&value)) {
                return Err(Phrase::new("estimates-impossible").text("name", &own.name).into());
            }
        }
        Ok(())
    }

    /// What to say beside the results, if the chains have not converged.
    pub fn doubt(&self) -> Option<Phrase> {
        let doubtful: Vec<&Estimate> =
            self.parameters.iter().filter(|it| !it.has_converged()).collect();
        let worst = doubtful
            .iter()
            .max_by(|one, other| one.posterior.rhat.total_cmp(&other.posterior.rhat))?;
        let doubt = Phrase::new("not-converged")
            .number("count", doubtful.len())
            .number("all", self.parameters.len());
        let doubt = doubt
            .text("name", quotable(&worst.name))
            .number("rhat", format!("{:.2}", worst.posterior.rhat.abs()));
        Some(doubt.number("limit", MAX_RHAT).number("least", MIN_ESS))
    }

    /// What to say if their priors were not the card's.
    pub fn changed_priors(&self) -> Option<Phrase> {
        let names: Vec<String> = self.priors.keys().map(|name| quotable(name)).collect();
        (!names.is_empty())
            .then(|| Phrase::new("estimated-on.changed").text("names", names.join(", ")))
    }

    /// Where they came from, and any doubt.
    pub fn remarks(&self) -> Vec<Phrase> {
        [Phrase::new("estimated-on").phrase("data", self.data.phrase())]
            .into_iter()
            .chain(self.changed_priors())
            .chain(self.doubt())
            .collect()
    }

    pub fn digest(&self) -> Digest {
        let short = |it: &Estimate| {
            format!("{:.3e}", it.posterior.mean).parse().unwrap_or(it.posterior.mean)
        };
        let means = self.parameters.iter().map(|it| (it.name.clone(), short(it))).collect();
        Digest { data: self.data.clone(), means }
    }

    pub fn means(&self) -> Vec<f64> {
        self.parameters.iter().map(|it| it.posterior.mean).collect()
    }

    /// Their means or their draws, in the order of the plan's unknowns, with `own` for any that they lack.
    pub(crate) fn rows(&self, plan: &Plan, points: Points, own: &[f64]) -> Result<Vec<Vec<f64>>> {
        let places = self.places(plan)?;
        let fill = |row: &Vec<f64>| {
            let mut values = own.to_vec();
            places.iter().zip(row).for_each(|(&at, value)| values[at] = *value);
            values
        };
        Ok(match points {
            Points::Centre => vec![fill(&self.means())],
            Points::Draws => self.kept.iter().map(fill).collect(),
        })
    }

    /// Each parameter's place among the plan's unknowns.
    fn places(&self, plan: &Plan) -> Result<Vec<usize>> {
        let place = |it: &Estimate| -> std::result::Result<usize, Error> {
            find("estimated parameter", &it.name, plan.unknowns.iter().map(|it| &*it.name))
        };
        self.parameters.iter().map(place).collect()
    }
}
