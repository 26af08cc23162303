//! A model's observables, made from a table.

use midlun_data::{Derived, Quarter, Table};
use midlun_estimate::CrossProducts;
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::estimates::Provenance;
use super::matching::Choices;
use super::plan::{Method, Plan};
use super::screening::{mean, spread};
use super::span::Reach;
use crate::error::{Result, quotable};

/// Ready-made series that all vary less than this are fractions, and not per cent.
const FRACTIONS: f64 = 0.2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// The file's name. `None` for a simulation.
    pub source: Option<String>,
    pub from: Quarter,
    /// By quarter, then by observable, in the model's units.
    pub values: Vec<Vec<Option<f64>>>,
    /// By observable, whether the model sees it less its mean.
    pub demeaned: Vec<bool>,
    pub notes: Vec<Phrase>,
}

impl Plan {
    /// `source` is the name of the table's file, or `None` for a simulation.
    pub fn sample(
        &self,
        table: &Table,
        source: Option<&str>,
        choices: &Choices,
        reach: Reach,
    ) -> Result<Sample> {
        let (span, note) = self.span(table, choices, reach)?;
        let (mut series, mut notes) = (Vec::new(), Vec::from_iter(note));
        let length = (*span.end() - *span.start() + 1) as usize;
        for (factors, steps) in self.recipes(table, choices)? {
            let derived =
                (!factors.is_empty()).then(|| Derived::new(&factors, steps, span.clone()));
            series.push(derived.transpose()?.map(|Derived { values, mean, notes: own }| {
                notes.extend(own);
                Vec::from_iter(values.into_iter().map(|it| Some(it? + mean)))
            }));
        }
        if self.is_ready_made(table) {
            let are_fractions = series.iter().flatten().all(|it| spread(it) < FRACTIONS);
            let values = series.iter_mut().flatten().flatten().flatten();
            values.filter(|_| !are_fractions).for_each(|value| *value /= 100.0);
            let note = if are_fractions { "sample-ready.fractions" } else { "sample-ready" };
            notes.extend(source.map(|_| Phrase::new(note)));
        }
        for (at, of) in
            self.observables.iter().enumerate().filter_map(|(at, it)| Some((at, it.change_of?)))
        {
            let change =
                |all: &[Option<f64>], now: usize| Some(all[now]? - all[now.checked_sub(4)?]?);
            series[at] =
                series[of].as_ref().map(|all| (0..length).map(|now| change(all, now)).collect());
        }
        notes.extend(self.screen(&series, &span)?);
        let quarter = |at: usize| series.iter().map(|it| it.as_ref()?[at]).collect();
        Ok(Sample {
            source: source.map(quotable),
            from: *span.start(),
            values: (0..length).map(quarter).collect(),
            demeaned: self
                .observables
                .iter()
                .map(|it| it.steps.last().is_some_and(|it| it.removes_mean()))
                .collect(),
            notes,
        })
    }
}

impl Sample {
    pub fn to(&self) -> Quarter {
        self.from + (self.values.len() as i32 - 1)
    }

    pub fn provenance(&self) -> Provenance {
        Provenance { file: self.source.clone(), from: self.from, to: self.to() }
    }

    pub fn series(&self, observable: usize) -> Vec<Option<f64>> {
        self.values.iter().map(|quarter| quarter[observable]).collect()
    }

    /// What is taken from each series before the model sees it.
    pub fn means(&self) -> Vec<f64> {
        let own = |(at, is_demeaned): (usize, &bool)| {
            if *is_demeaned { mean(&self.series(at)) } else { 0.0 }
        };
        self.demeaned.iter().enumerate().map(own).collect()
    }

    /// As much as was known in `last`.
    #[must_use]
    pub fn until(&self, last: Quarter) -> Self {
        let kept = ((last - self.from + 1).max(1) as usize).min(self.values.len());
        Self { values: self.values[..kept].to_vec(), ..self.clone() }
    }

    /// A VAR's, in per cent, as its priors are.
    pub(super) fn products(&self, plan: &Plan) -> Option<CrossProducts> {
        let Method::Var { lags } = plan.method else { return None };
        let quarter = |all: &Vec<Option<f64>>| all.iter().map(|it| Some(100.0 * (*it)?)).collect();
        Some(CrossProducts::of(
            &self.values.iter().map(quarter).collect::<Option<Vec<Vec<f64>>>>()?,
            lags,
        ))
    }

    pub(super) fn deviations(&self) -> Vec<Vec<Option<f64>>> {
        let means = self.means();
        let less = |quarter: &Vec<Option<f64>>| {
            quarter.iter().zip(&means).map(|(it, mean)| Some((*it)? - mean)).collect()
        };
        self.values.iter().map(less).collect()
    }
}
