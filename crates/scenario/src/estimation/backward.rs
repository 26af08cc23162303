//! A model with no leads, laid over a sample that shows every one of its shocks.
//!
//! In each quarter, each observable's lever is set so that the model gives the data. That finds the
//! shocks, and whatever has no series of its own follows from its equation. Before the sample, every
//! series is taken to have stood at its first value. No result rests on that but the level of a
//! variable with no series: an equation is used only from the quarter in which all its lags are known.

use std::collections::BTreeMap;

use midlun_data::Quarter;
use midlun_estimate::normals;
use midlun_modfile::{Calibration, Formula, Input, ModFile, Variable};
use midlun_solve::{Goal, Recursion, Track};
use midlun_words::Phrase;

use super::outlook::History;
use super::plan::{Observable, Plan};
use super::sample::Sample;
use super::screening;
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::source::{Placed, Source};

/// The quarters in which a variable with no series settles, or a simulation forgets its start.
const RUN_IN: usize = 200;

#[derive(Clone)]
pub(super) struct Backward {
    pub(super) plan: Plan,
    pub(super) file: ModFile,
    pub(super) values: Calibration,
    pub(super) calendar: Calendar,
    /// The first quarter that least squares fit, and the first of a simulation within the sample.
    pub(super) fitted_from: Option<Quarter>,
    pub(super) replayed_from: Option<Quarter>,
    equations: Vec<Formula>,
    measures: Vec<Vec<(Input, f64)>>,
}

/// The exogenous variables that only tell the time, by their places.
#[derive(Clone, Default)]
pub(super) struct Calendar(pub(super) BTreeMap<usize, Hand>);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hand {
    Constant,
    /// Years since the paper's sample began.
    Trend,
    Dummy(Quarter),
}

/// The model at one set of values.
pub(crate) struct Tuned {
    pub(crate) recursion: Recursion,
    /// By exogenous variable.
    pub(crate) deviations: Vec<f64>,
}

impl Calendar {
    pub(super) fn read(
        named: &BTreeMap<Placed, Placed>,
        file: &ModFile,
        card: &Source,
    ) -> Result<Self> {
        let hand = |text: &str| match text {
            "constant" => Ok(Hand::Constant),
            "trend" => Ok(Hand::Trend),
            _ => text.parse().map(Hand::Dummy).map_err(|_| {
                Error::File("write `constant`, `trend`, or a quarter such as 2008Q4".to_owned())
            }),
        };
        let place = |typed: &str| {
            find("exogenous variable", typed, file.exogenous.iter().map(|it| &*it.name))
        };
        let hands = named
            .iter()
            .map(|(name, text)| Ok((card.check(name, place)?, card.check(text, hand)?)));
        hands.collect::<Result<_>>().map(Self)
    }
}

impl Tuned {
    /// `equations` are the file's, from [`Formula::tunable`].
    pub(crate) fn new(
        file: &ModFile,
        equations: &mut [Formula],
        overrides: &BTreeMap<usize, f64>,
    ) -> Option<Self> {
        let values = file.calibrate(overrides).ok()?;
        equations.iter_mut().for_each(|equation| equation.retune(&values));
        Some(Self { recursion: Recursion::new(equations)?, deviations: values.standard_errors })
    }
}

impl Backward {
    pub(super) fn new(definition: &Definition) -> Result<Self> {
        let (plan, file, values) =
            (definition.plan()?.clone(), definition.file.clone(), definition.values.clone());
        let texts: Vec<&str> = plan.observables.iter().map(|it| &*it.formula).collect();
        let mut equations =
            Formula::tunable(&file, &values, &texts).map_err(|it| definition.fault(&it))?;
        let measures = equations
            .split_off(file.equations.len())
            .iter()
            .map(|it| it.gradient(|_| 0.0))
            .collect();
        let named = definition.card.estimation.as_ref().and_then(|it| it.least_squares.as_ref());
        let calendar = match named {
            // It was checked against the card, so no fault can arise.
            Some(named) => Calendar::read(&named.calendar, &file, &definition.source)?,
            // A VAR's constant follows its shocks.
            None => Calendar([(plan.observables.len(), Hand::Constant)].into()),
        };
        let (fitted_from, replayed_from) = named.map(|it| (it.from, it.replay)).unzip();
        Ok(Self { plan, file, values, calendar, fitted_from, replayed_from, equations, measures })
    }

    /// With these values in place of the model's own, by the parameters' places.
    pub(super) fn tuned(&self, overrides: &BTreeMap<usize, f64>) -> Result<Tuned> {
        Tuned::new(&self.file, &mut self.equations.clone(), overrides).ok_or_else(unsolvable)
    }

    /// The exogenous variables in `quarter`, with no shocks.
    pub(super) fn time(&self, quarter: Quarter, has_dummies: bool) -> Vec<f64> {
        let mut values = vec![0.0; self.file.exogenous.len()];
        for (&at, hand) in &self.calendar.0 {
            values[at] = match *hand {
                Hand::Constant => 1.0,
                Hand::Trend => f64::from(quarter - self.plan.from) / 4.0,
                Hand::Dummy(own) => f64::from(has_dummies && own == quarter),
            };
        }
        values
    }

    /// The goal that puts the observable at this place at `value`, if it has a lever.
    pub(super) fn goal(&self, at: usize, value: f64) -> Option<Goal<'_>> {
        let Observable { lever, is_exponential, .. } = self.plan.observables[at];
        let value = if is_exponential { libm::log(value) } else { value };
        Some(Goal { lever: lever?, measure: &self.measures[at], value })
    }

    /// Every observable in a period of `track`.
    pub(super) fn observe(&self, track: &Track, period: usize) -> Vec<f64> {
        let own = |(observable, measure): (&Observable, &Vec<(Input, f64)>)| {
            let value = track.read(measure, period);
            if observable.is_exponential { libm::exp(value) } else { value }
        };
        self.plan.observables.iter().zip(&self.measures).map(own).collect()
    }

    /// The quarter before the sample, and then each in it.
    pub(super) fn track(&self, model: &Tuned, sample: &Sample) -> Result<Track> {
        let first = self.first_known(sample);
        let goals = |row: usize| {
            let goal = |at: usize| self.goal(at, sample.values.get(row.max(first[at]))?[at]?);
            self.read().filter_map(goal).collect::<Vec<Goal>>()
        };
        let mut track = self.settled(model, sample.from, &goals(0))?;
        for (row, quarter) in Quarter::all(&(sample.from..=sample.to())).enumerate() {
            model
                .recursion
                .step(&mut track, &self.time(quarter, true), &goals(row))
                .ok_or_else(unsolvable)?;
        }
        Ok(track)
    }

    /// By equation, the first place in `sample` where all that it reads is known.
    pub(super) fn ready(&self, sample: &Sample) -> Vec<usize> {
        let (first, mut known) = (self.first_known(sample), BTreeMap::<Variable, usize>::new());
        for at in self.read() {
            known.extend(self.measures[at].iter().map(|(input, _)| (input.variable, first[at])));
        }
        let from = |known: &BTreeMap<Variable, usize>, equation: &Formula| {
            let own = |input: Input| {
                Some(known.get(&input.variable)? + input.shift.unsigned_abs() as usize)
            };
            equation.inputs().filter_map(own).max().unwrap_or(0)
        };
        // A variable with no series is known once the equation that is named for it can be used.
        let mut waiting: Vec<(Variable, usize)> = Vec::new();
        for (at, equation) in self.file.equations.iter().enumerate() {
            let own =
                self.file.endogenous.iter().position(|it| equation.tag("name") == Some(&it.name));
            waiting.extend(
                own.map(Variable::Endogenous)
                    .filter(|it| !known.contains_key(it))
                    .map(|it| (it, at)),
            );
        }
        for &(variable, equation) in waiting.iter().cycle().take(waiting.len().pow(2)) {
            known.remove(&variable);
            known.insert(variable, from(&known, &self.equations[equation]));
        }
        self.equations.iter().map(|equation| from(&known, equation)).collect()
    }

    /// The equations that have a random shock.
    pub(super) fn random(&self) -> impl Iterator<Item = usize> {
        let is_shock = |input: Input| matches!(input.variable, Variable::Exogenous(at) if self.values.standard_errors[at] > 0.0);
        (0..self.equations.len()).filter(move |&at| self.equations[at].inputs().any(is_shock))
    }

    /// The first place in `sample` from which the model can run by itself.
    pub(super) fn opening(&self, sample: &Sample) -> usize {
        let ready = self.ready(sample);
        self.random().map(|at| ready[at]).max().unwrap_or(0).min(sample.values.len())
    }

    /// The most quarters that anything looks back.
    pub(super) fn memory(&self) -> usize {
        let measured = self.measures.iter().flatten().map(|(input, _)| *input);
        let inputs = self.equations.iter().flat_map(Formula::inputs).chain(measured);
        inputs.map(|input| input.shift.unsigned_abs() as usize).max().unwrap_or(0)
    }

    /// The start is where the model would have gone with no shocks, less the sample's mean.
    pub(super) fn history(&self, model: &Tuned, sample: &Sample) -> Result<History> {
        let (track, opening, count) =
            (self.track(model, sample)?, self.opening(sample), sample.values.len());
        let replay = |mut own: Track, exogenous: &dyn Fn(usize) -> Vec<f64>| {
            for row in own.periods() - 1..count {
                model.recursion.step(&mut own, &exogenous(row), &[]).ok_or_else(unsolvable)?;
            }
            let read =
                |period: usize| self.measures.iter().map(|it| own.read(it, period)).collect();
            Ok::<Vec<Vec<f64>>, Error>((1..=count).map(read).collect())
        };
        let shocks = |row: usize, keeps: &dyn Fn(usize) -> bool| {
            let own =
                |(at, value): (usize, &f64)| if row >= opening && keeps(at) { *value } else { 0.0 };
            track.exogenous(row + 1).iter().enumerate().map(own).collect::<Vec<f64>>()
        };
        let mut initial =
            replay(track.until(opening + 1), &|row| self.time(sample.from + row as i32, true))?;
        let parts = self.plan.groups.iter().map(|group| {
            replay(self.still(), &|row| shocks(row, &|at| group.shocks.contains(&at)))
        });
        let mut parts: Vec<Vec<Vec<f64>>> = parts.collect::<Result<_>>()?;
        let means: Vec<f64> =
            (0..self.measures.len()).map(|at| screening::mean(&sample.series(at))).collect();
        for (row, initial) in initial.iter_mut().enumerate() {
            let totals = self.observe(&track, row + 1);
            for (at, observable) in self.plan.observables.iter().enumerate() {
                // The parts of a logarithm are stretched alike, to make up the gap in its exponential.
                if observable.is_exponential {
                    let gap: f64 = parts.iter().map(|it| it[row][at]).sum();
                    initial[at] = libm::exp(initial[at]);
                    let stretch = if gap.abs() > 1e-9 {
                        (totals[at] - initial[at]) / gap
                    } else {
                        totals[at]
                    };
                    parts.iter_mut().for_each(|it| it[row][at] *= stretch);
                }
                // A change over a year has no value in a sample's first.
                initial[at] = sample.values[row][at].map_or(0.0, |_| initial[at] - means[at]);
            }
        }
        let scaled = |row: usize| {
            let own = shocks(row, &|_| true).into_iter().zip(&model.deviations);
            own.map(|(shock, sd)| if *sd > 0.0 { shock / sd } else { 0.0 }).collect()
        };
        let is_finite = parts.iter().chain([&initial]).flatten().flatten().all(|it| it.is_finite());
        is_finite
            .then(|| History { means, initial, parts, shocks: (0..count).map(scaled).collect() })
            .ok_or_else(unbounded)
    }

    /// The observables, by quarter of the paper's span, under random shocks.
    pub(super) fn simulate(&self, model: &Tuned, seed: u64) -> Result<Vec<Vec<f64>>> {
        let starts: Vec<Goal> =
            self.read().filter_map(|at| self.goal(at, self.plan.observables[at].start?)).collect();
        let (mut track, mut draws) = (self.settled(model, self.plan.from, &starts)?, normals(seed));
        let quarter = |quarter: Quarter| {
            let mut exogenous = self.time(quarter, true);
            exogenous
                .iter_mut()
                .zip(&model.deviations)
                .zip(&mut draws)
                .for_each(|((own, sd), draw)| *own += sd * draw);
            model.recursion.step(&mut track, &exogenous, &[]).ok_or_else(unsolvable)?;
            Ok(self.observe(&track, track.periods() - 1))
        };
        Quarter::all(&(self.plan.from..=self.plan.to)).map(quarter).collect()
    }

    /// The places of the observables that come from a table.
    fn read(&self) -> impl Iterator<Item = usize> {
        (0..self.measures.len()).filter(|&at| self.plan.observables[at].change_of.is_none())
    }

    fn first_known(&self, sample: &Sample) -> Vec<usize> {
        (0..self.measures.len())
            .map(|at| sample.values.iter().position(|it| it[at].is_some()).unwrap_or(0))
            .collect()
    }

    fn still(&self) -> Track {
        Track::new(self.file.endogenous.len(), self.file.exogenous.len())
    }

    /// One period, in which the model has long met these goals.
    fn settled(&self, model: &Tuned, quarter: Quarter, goals: &[Goal]) -> Result<Track> {
        let (mut track, time) = (self.still(), self.time(quarter, false));
        (0..RUN_IN)
            .try_for_each(|_| model.recursion.step(&mut track, &time, goals))
            .ok_or_else(unsolvable)?;
        track.keep_last(1);
        Ok(track)
    }
}

pub(super) fn unsolvable() -> Error {
    Phrase::new("estimate-unsolvable").into()
}

pub(super) fn unbounded() -> Error {
    Phrase::new("explosive").into()
}
