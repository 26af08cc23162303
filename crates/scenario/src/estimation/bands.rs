//! Scenarios at estimated parameters, and the bands that the estimates' draws put around them.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;
use std::str::FromStr;

use midlun_estimate::MASS;
use midlun_solve::Accuracy;
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::estimates::{Digest, Estimates};
use crate::dial::Dial;
use crate::engine::{Engine, Settings};
use crate::error::{Error, Result, find};
use crate::menu::Menu;
use crate::scenario::Scenario;
use crate::var::Points;

/// Which estimates a scenario takes its parameters from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Estimated {
    /// Those that come with the model.
    Shipped,
    /// The user's, which a link or a scenario file does not hold.
    Own,
}

/// One draw's responses, by variable, then by quarter. `None` if the scenario has no answer at it.
pub type Responses = Option<Vec<Vec<f64>>>;

/// In each quarter, nine in ten of the draws' responses lie between these, with as many above as below.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Band {
    pub name: String,
    pub low: Vec<f64>,
    pub high: Vec<f64>,
}

impl Estimated {
    pub const ALL: [Self; 2] = [Self::Shipped, Self::Own];

    pub fn name(self) -> &'static str {
        match self {
            Self::Shipped => "shipped",
            Self::Own => "own",
        }
    }
}

impl FromStr for Estimated {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        find("estimates", text, Self::ALL.map(Self::name)).map(|at| Self::ALL[at])
    }
}

impl Band {
    /// One for each of `variables`, or none if no draw has an answer.
    pub fn around(variables: &[String], draws: &[Responses]) -> Vec<Self> {
        let band = |(at, name): (usize, &String)| {
            let own: Vec<&Vec<f64>> = draws.iter().flatten().filter_map(|it| it.get(at)).collect();
            let ends = |quarter: usize| {
                let mut values: Vec<f64> = own.iter().map(|it| it[quarter]).collect();
                values.sort_unstable_by(f64::total_cmp);
                let outside = (0.5 * (1.0 - MASS) * (values.len() - 1) as f64).round() as usize;
                (values[outside], values[values.len() - 1 - outside])
            };
            let (low, high) = (0..own.first()?.len()).map(ends).unzip();
            Some(Self { name: name.clone(), low, high })
        };
        variables.iter().enumerate().filter_map(band).collect()
    }

    /// Both its ends, in every quarter.
    pub fn ends(&self) -> impl Iterator<Item = f64> {
        self.low.iter().chain(&self.high).copied()
    }

    /// For a shock that is `factor` times as large.
    #[must_use]
    pub fn scaled(&self, factor: f64) -> Self {
        let [low, high] =
            if factor < 0.0 { [&self.high, &self.low] } else { [&self.low, &self.high] };
        let [low, high] = [low, high].map(|ends| ends.iter().map(|end| end * factor).collect());
        Self { name: self.name.clone(), low, high }
    }

    /// What to say if some of `draws` had no answer.
    pub fn caveat(draws: &[Responses]) -> Option<Phrase> {
        let lost = draws.iter().filter(|it| it.is_none()).count();
        (lost > 0)
            .then(|| Phrase::new("bands-lost").number("count", lost).number("all", draws.len()))
    }
}

impl Menu {
    pub fn digest(&self, which: Estimated) -> Option<&Digest> {
        match which {
            Estimated::Shipped => self.estimates.as_ref(),
            Estimated::Own => self.own_estimates.as_ref(),
        }
    }

    /// `dial`, with the mean of the scenario's estimates as the value that it goes back to.
    pub fn dial_in(&self, dial: &Dial, scenario: &Scenario) -> Dial {
        let mean = scenario.estimates.and_then(|which| self.digest(which)?.means.get(&dial.name));
        Dial { value: mean.copied().unwrap_or(dial.value), ..dial.clone() }
    }
}

impl Engine {
    /// Makes these the user's own.
    pub fn adopt(&mut self, estimates: Estimates) -> Result<()> {
        estimates.check(self.definition().plan()?)?;
        if let Some(var) = &self.definition().var {
            var.points(self.definition().plan()?, &estimates, Points::Centre)?;
        }
        (self.own_estimates, self.cloud) = (Some(estimates.into()), None);
        Ok(())
    }

    pub fn estimates(&self, which: Estimated) -> Result<&Rc<Estimates>> {
        let held = match which {
            Estimated::Shipped => &self.definition().shipped,
            Estimated::Own => &self.own_estimates,
        };
        let lacking = || {
            let is_var = which == Estimated::Shipped && self.menu().var.is_some();
            Phrase::new(format!("no-estimates.{}", if is_var { "var" } else { which.name() }))
                .text("model", &self.menu().id)
                .into()
        };
        held.as_ref().ok_or_else(lacking)
    }

    /// The parameters that `scenario` changes: to its estimates' means, and then as it sets them.
    pub fn changed(&self, scenario: &Scenario) -> Result<BTreeMap<String, f64>> {
        let estimates = self.chosen(scenario).map(|which| self.estimates(which)).transpose()?;
        let Some((var, estimates)) = self.definition().var.as_ref().zip(estimates) else {
            return self.overlaid(estimates.map(|it| (&**it, it.means())), scenario);
        };
        // A VAR's own values are those of the estimates that come with it.
        let mut set = BTreeMap::new();
        if scenario.estimates == Some(Estimated::Own) {
            let centre =
                var.points(self.definition().plan()?, estimates, Points::Centre)?.remove(0);
            set.extend(
                centre.into_iter().map(|(at, value)| (self.menu().parameters[at].clone(), value)),
            );
        }
        set.extend(self.menu().resolve_parameters(&scenario.set)?);
        Ok(set)
    }

    /// A VAR is nothing without estimates.
    pub(crate) fn chosen(&self, scenario: &Scenario) -> Option<Estimated> {
        scenario.estimates.or(self.menu().var.is_some().then_some(Estimated::Shipped))
    }

    /// What a reader must be told of the scenario's estimates, if it has any.
    pub fn provenance(&self, scenario: &Scenario) -> Vec<Phrase> {
        let estimates = self.chosen(scenario).and_then(|which| self.estimates(which).ok());
        estimates.map(|it| it.remarks()).unwrap_or_default()
    }

    /// The responses at as many of these `draws` as the scenario's estimates have. What the scenario
    /// sets stays as it is in them all. A VAR has none, since its outcomes come with their bands.
    pub fn responses(
        &self,
        scenario: &Scenario,
        variables: &[String],
        draws: Range<usize>,
    ) -> Result<Vec<Responses>> {
        let Some(which) = scenario.estimates.filter(|_| self.menu().var.is_none()) else {
            return Ok(Vec::new());
        };
        // An engine of their own keeps them from pushing out the factors that a slider needs.
        let (estimates, mut engine) = (self.estimates(which)?, self.twin());
        let mut respond = |values: &Vec<f64>| {
            let mut drawn = scenario.clone();
            (drawn.estimates, drawn.set) =
                (None, self.overlaid(Some((estimates, values.clone())), scenario).ok()?);
            let run = engine
                .run(&drawn, Settings { accuracy: Accuracy::Linear, solve_horizon: None })
                .ok()?;
            variables.iter().map(|name| Some(run.series(name).ok()?.values)).collect()
        };
        Ok(estimates.kept.iter().take(draws.end).skip(draws.start).map(&mut respond).collect())
    }

    fn overlaid(
        &self,
        base: Option<(&Estimates, Vec<f64>)>,
        scenario: &Scenario,
    ) -> Result<BTreeMap<String, f64>> {
        let named = base
            .into_iter()
            .flat_map(|(of, values)| of.parameters.iter().map(|it| it.name.clone()).zip(values));
        let mut set = self.menu().resolve_parameters(&named.collect())?;
        set.extend(self.menu().resolve_parameters(&scenario.set)?);
        Ok(set)
    }
}
