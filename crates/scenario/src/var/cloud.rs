//! The draws of a VAR, each ready to run, and the bands that they put around a scenario.
//!
//! A draw need not be stable. It is run forward like the rest, so that the bands lean to no side.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_modfile::{Formula, Input};
use midlun_solve::{Goal, Track};

use super::posterior::Points;
use crate::card::Delivery;
use crate::economy::Measure;
use crate::engine::{Engine, Run};
use crate::error::Result;
use crate::estimation::{Band, Estimated, Responses, Tuned};
use crate::scenario::Scenario;

pub(crate) struct Cloud {
    /// The estimates that it is of, and the parameters that were set in every draw.
    of: (Estimated, BTreeMap<String, f64>),
    draws: Vec<Tuned>,
}

impl Engine {
    /// That of a resolved scenario, if the model is a VAR.
    pub(crate) fn cloud(&mut self, scenario: &Scenario) -> Result<Option<Rc<Cloud>>> {
        let definition = self.definition();
        let Some((var, which)) = definition.var.as_ref().zip(self.chosen(scenario)) else {
            return Ok(None);
        };
        let of = (which, scenario.set.clone());
        if self.cloud.as_ref().is_none_or(|cloud| cloud.of != of) {
            let mut equations = Formula::tunable(&definition.file, &definition.values, &[])
                .map_err(|it| definition.fault(&it))?;
            let set = definition
                .menu
                .parameters
                .iter()
                .enumerate()
                .filter_map(|(at, name)| Some((at, *scenario.set.get(name)?)));
            let set: Vec<(usize, f64)> = set.collect();
            let draw = |mut values: BTreeMap<usize, f64>| {
                values.extend(set.iter().copied());
                Tuned::new(&definition.file, &mut equations, &values)
            };
            let points = var.points(definition.plan()?, self.estimates(which)?, Points::Draws)?;
            self.cloud =
                Some(Cloud { of, draws: points.into_iter().filter_map(draw).collect() }.into());
        }
        Ok(self.cloud.clone())
    }
}

impl Cloud {
    /// `names` are proper ones. A variable that looks ahead has no band.
    pub(crate) fn bands(&self, run: &Run, names: &[String]) -> Result<Vec<Band>> {
        let (economy, definition) = (&run.economy, &run.economy.definition);
        let weights = |measure: &Measure| -> Vec<(Input, f64)> {
            measure
                .formula
                .gradient(|_| 0.0)
                .into_iter()
                .map(|(input, it)| (input, it / measure.per_unit))
                .collect()
        };
        let (mut kept, mut measures) = (Vec::new(), Vec::new());
        for name in names {
            let own = weights(&economy.measures[definition.menu.variable_at(name)?]);
            if own.iter().all(|(input, _)| input.shift <= 0) {
                kept.push(name.clone());
                measures.push(own);
            }
        }
        let targets: Vec<_> =
            (0..definition.mechanisms.len()).map(|shock| weights(economy.target(shock))).collect();
        // By quarter: each shock in standard deviations, and each size that is held.
        let quarter = |quarter: usize| {
            let (mut pushes, mut sizes) =
                (vec![0.0; definition.file.exogenous.len()], BTreeMap::<usize, f64>::new());
            for event in run.events.iter().filter(|it| (it.start..=it.last).contains(&quarter)) {
                match event.delivery {
                    Delivery::Given => {
                        pushes[definition.mechanisms[event.shock].levers[0]] += event.size
                    }
                    _ => *sizes.entry(event.shock).or_default() += event.size,
                }
            }
            let goal = |(shock, value): (usize, f64)| Goal {
                lever: definition.mechanisms[shock].levers[0],
                measure: &targets[shock],
                value,
            };
            (pushes, sizes.into_iter().map(goal).collect::<Vec<Goal>>())
        };
        let quarters: Vec<_> = (1..=run.scenario.horizon).map(quarter).collect();
        let mut exogenous = Vec::new();
        let respond = |draw: &Tuned| -> Responses {
            let mut track =
                Track::new(definition.file.endogenous.len(), definition.file.exogenous.len());
            for (pushes, goals) in &quarters {
                exogenous.clear();
                exogenous.extend(pushes.iter().zip(&draw.deviations).map(|(push, sd)| push * sd));
                draw.recursion.step(&mut track, &exogenous, goals)?;
            }
            let path = |measure: &Vec<(Input, f64)>| {
                (1..track.periods()).map(|at| track.read(measure, at)).collect()
            };
            Some(measures.iter().map(path).collect())
                .filter(|all: &Vec<Vec<f64>>| all.iter().flatten().all(|it| it.is_finite()))
        };
        Ok(Band::around(&kept, &Vec::from_iter(self.draws.iter().map(respond))))
    }
}
