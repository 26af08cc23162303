//! What a run shows: deviations from the baseline, ready to print or draw.

use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::card::Figure;
use crate::engine::Run;
use crate::error::{Error, Result};
use crate::estimation::Band;
use crate::menu::Unit;
use crate::scenario::Scenario;
use crate::warning::Warning;

/// A move smaller than this is the solver's own error, and counts as none.
pub const FLAT: f64 = 1e-7;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// With proper names, and every default filled in.
    pub scenario: Scenario,
    pub series: Vec<Series>,
    pub warnings: Vec<Warning>,
    /// Where these shocks and variables are known to differ from what the paper reports.
    pub differences: Vec<String>,
    /// The message that can take the place of each: `difference-MODEL-SHOCK-VARIABLE`.
    pub(crate) difference_ids: Vec<String>,
    /// Where its parameters were estimated, if they are not the model's own.
    pub provenance: Vec<Phrase>,
    /// Around a VAR's responses, or for a simulation, around the baseline.
    pub bands: Vec<Band>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub name: String,
    pub label: String,
    pub unit: Unit,
    /// From quarter 1. Always finite.
    pub values: Vec<f64>,
}

impl Outcome {
    /// With no warnings, and nothing to say about the paper.
    pub fn plain(scenario: Scenario, series: Vec<Series>) -> Self {
        let (warnings, differences, difference_ids, provenance, bands) = Default::default();
        Self { scenario, series, warnings, differences, difference_ids, provenance, bands }
    }

    /// The band of the variable with this proper name.
    pub fn band(&self, variable: &str) -> Option<&Band> {
        self.bands.iter().find(|band| band.name == variable)
    }

    /// The series with this proper name.
    pub fn find(&self, variable: &str) -> Option<&Series> {
        self.series.iter().find(|series| series.name == variable)
    }
}

impl Series {
    pub fn at(&self, quarter: usize) -> Option<f64> {
        self.values.get(quarter.checked_sub(1)?).copied()
    }

    /// The quarter and the value that is furthest from zero.
    pub fn largest(&self) -> (usize, f64) {
        highest_by(&self.values, f64::abs)
    }
}

/// The first quarter whose value scores highest, and that value. A difference as small as the
/// solver's own error counts as none, so a value that is held is credited to its first quarter.
pub(crate) fn highest_by(values: &[f64], score: fn(f64) -> f64) -> (usize, f64) {
    let better = |best: (usize, f64), next: (usize, f64)| {
        if score(next.1) > score(best.1) + FLAT { next } else { best }
    };
    (1..).zip(values.iter().copied()).reduce(better).unwrap_or((1, 0.0))
}

impl Run {
    pub fn outcome(&self, variables: &[String]) -> Result<Outcome> {
        let definition = &self.economy.definition;
        let names = definition.menu.resolve_variables(variables)?;
        let acting = |name: &str| {
            self.events.iter().any(|event| definition.menu.shocks[event.shock].name == name)
        };
        // The paper's figures are for the whole model, at its own estimates.
        let is_papers = self.scenario.off.is_empty() && self.scenario.estimates.is_none();
        let figures = definition.card.figures().filter(|_| is_papers);
        let shown =
            figures.filter(|figure| acting(&figure.shock) && names.contains(&figure.variable));
        let told = |figure: &Figure| {
            let id =
                format!("difference-{}-{}-{}", definition.menu.id, figure.shock, figure.variable);
            Some((figure.difference.clone()?, id))
        };
        let (differences, difference_ids) = shown.filter_map(told).unzip();
        Ok(Outcome {
            scenario: self.scenario.clone(),
            series: names.iter().map(|name| self.series(name)).collect::<Result<_>>()?,
            warnings: self.warnings.clone(),
            differences,
            difference_ids,
            provenance: self.provenance.clone(),
            bands: self.cloud.as_ref().map_or(Ok(Vec::new()), |it| it.bands(self, &names))?,
        })
    }

    /// Why its steady state may not be Dynare's, as a note.
    pub fn doubt(&self) -> Option<String> {
        self.economy.doubt()
    }

    pub fn series(&self, variable: &str) -> Result<Series> {
        let menu = &self.economy.definition.menu;
        let at = menu.variable_at(variable)?;
        let (info, measure) = (&menu.variables[at], &self.economy.measures[at]);
        let values = self.finite(|period| measure.read(&self.paths, period))?;
        Ok(Series {
            name: info.name.clone(),
            label: info.label.clone(),
            unit: measure.unit,
            values,
        })
    }

    /// An expression in the model's own variables, in each quarter: as a level, not a deviation.
    pub fn levels(&self, expression: &str) -> Result<Vec<f64>> {
        let formula = self.economy.formula(expression)?;
        self.finite(|period| self.paths.evaluate(&formula, period))
    }

    pub(crate) fn finite(&self, read: impl Fn(usize) -> f64) -> Result<Vec<f64>> {
        let values: Vec<f64> = (0..self.scenario.horizon).map(read).collect();
        let finite = values.iter().all(|value| value.is_finite());
        finite.then_some(values).ok_or_else(|| Error::too_large(&self.events))
    }
}
