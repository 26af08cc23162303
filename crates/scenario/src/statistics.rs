//! A model under its own random shocks: moments, shares of variance, and simulations.
//!
//! Each takes its parameters and switches from a scenario, and ignores that scenario's shocks.

use midlun_modfile::Formula;
use midlun_solve::{Noise, PathError};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::economy::{Economy, Measure};
use crate::engine::Engine;
use crate::error::{Error, Result};
use crate::estimation::Band;
use crate::menu::{ShockGroup, Unit, VariableInfo};
use crate::outcome::{Outcome, Series};
use crate::scenario::{MAX_QUARTERS, Scenario};

/// The most quarters in a simulation.
pub const MAX_SAMPLE: usize = 100_000;
/// The most numbers that a simulation may hold: 160 MB.
const MAX_NUMBERS: usize = 20_000_000;
/// A standard deviation this small, next to the smallest shock's, is rounding.
const STILL: f64 = 1e-12;
/// Nine in ten draws of a normal distribution lie within so many standard deviations.
const NINE_IN_TEN: f64 = 1.644_853_626_951_472_2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moments {
    pub rows: Vec<MomentRow>,
    pub left_out: Vec<LeftOut>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MomentRow {
    pub name: String,
    pub unit: Unit,
    /// The baseline, in the same unit. A level that is shown in per cent is 100.
    pub mean: f64,
    pub sd: f64,
    /// `None` if the variable never moves.
    pub autocorrelation: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Variance {
    pub groups: Vec<ShockGroup>,
    /// In quarters. `None` is the unconditional variance.
    pub horizons: Vec<Option<usize>>,
    pub rows: Vec<VarianceRow>,
    /// The variables that lack a share at some horizon.
    pub left_out: Vec<LeftOut>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VarianceRow {
    pub name: String,
    /// By horizon, then by group, in per cent. `None` where there is no variance to share.
    pub shares: Vec<Option<Vec<f64>>>,
}

/// Variables that have no figure, for one reason.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LeftOut {
    pub names: Vec<String>,
    /// Otherwise no shock moves them.
    pub has_unit_root: bool,
}

impl LeftOut {
    /// `call` gives what a variable is to be called.
    pub fn phrase(&self, call: impl Fn(&str) -> String) -> Phrase {
        let names: Vec<String> =
            self.names.iter().map(|name| format!("`{}`", call(name))).collect();
        let why = if self.has_unit_root { "left-out.unit-root" } else { "left-out.still" };
        Phrase::new("left-out")
            .number("count", names.len())
            .text("names", names.join(", "))
            .phrase("why", Phrase::new(why))
    }

    fn note(all: &mut Vec<Self>, name: &str, has_unit_root: bool) {
        match all.iter_mut().find(|it| it.has_unit_root == has_unit_root) {
            Some(same) if same.names.last().is_some_and(|last| last == name) => {}
            Some(same) => same.names.push(name.to_owned()),
            None => all.push(Self { names: vec![name.to_owned()], has_unit_root }),
        }
    }
}

/// The random economy, and the variables that it is asked about.
struct Study<'a> {
    economy: &'a Economy,
    noise: Noise<'a>,
    variables: Vec<(&'a VariableInfo, &'a Measure)>,
}

impl Study<'_> {
    fn moves(&self, variance: f64) -> bool {
        let deviations = self.economy.values.standard_errors.iter().copied().filter(|it| *it > 0.0);
        variance.sqrt() > STILL * deviations.fold(f64::MAX, f64::min)
    }
}

impl Engine {
    pub fn moments(&self, scenario: &Scenario, variables: &[String]) -> Result<Moments> {
        self.study(scenario, variables, |study| {
            let (mut rows, mut left_out) = (Vec::new(), Vec::new());
            for ((info, measure), moment) in study.variables.iter().zip(study.noise.moments()?) {
                let Some(moment) = moment else {
                    LeftOut::note(&mut left_out, &info.name, true);
                    continue;
                };
                let moves = study.moves(finite(moment.variance)?);
                rows.push(MomentRow {
                    name: info.name.clone(),
                    unit: measure.unit,
                    mean: measure.baseline / measure.per_unit,
                    sd: if moves { moment.variance.sqrt() / measure.per_unit } else { 0.0 },
                    autocorrelation: moves.then(|| moment.autocovariance / moment.variance),
                });
            }
            Ok(Moments { rows, left_out })
        })
    }

    /// A horizon is from 1, the quarter of impact, to [`crate::MAX_QUARTERS`].
    pub fn variance(
        &self,
        scenario: &Scenario,
        variables: &[String],
        horizons: &[Option<usize>],
    ) -> Result<Variance> {
        for horizon in horizons.iter().flatten() {
            Scenario::parse_quarters(&horizon.to_string(), "the-horizon")?;
        }
        self.study(scenario, variables, |study| {
            let groups = groups(study.economy);
            let shocks: Vec<Vec<usize>> = groups.iter().map(|group| group.shocks.clone()).collect();
            let longest = horizons.iter().flatten().copied().max().unwrap_or(0);
            let forecasts = study.noise.forecast_variances(&shocks, longest);
            let lasting =
                if horizons.contains(&None) { study.noise.variances(&shocks)? } else { Vec::new() };
            let (mut rows, mut left_out) = (Vec::new(), Vec::new());
            for (at, (info, _)) in study.variables.iter().enumerate() {
                let mut shares = Vec::new();
                for horizon in horizons {
                    let parts = horizon
                        .map_or_else(|| lasting[at].as_ref(), |it| Some(&forecasts[at][it - 1]));
                    let total = finite(parts.into_iter().flatten().sum())?;
                    if !study.moves(total) {
                        LeftOut::note(&mut left_out, &info.name, parts.is_none());
                    }
                    let share =
                        |parts: &Vec<f64>| parts.iter().map(|it| it / total * 100.0).collect();
                    shares.push(parts.filter(|_| study.moves(total)).map(share));
                }
                rows.push(VarianceRow { name: info.name.clone(), shares });
            }
            Ok(Variance { groups, horizons: horizons.to_vec(), rows, left_out })
        })
    }

    /// Each group's mean share, over the forecasts from one quarter ahead to so many.
    pub fn average_variance(
        &self,
        scenario: &Scenario,
        variables: &[String],
        quarters: usize,
    ) -> Result<Variance> {
        Scenario::parse_quarters(&quarters.to_string(), "the-horizon")?;
        let mut variance =
            self.variance(scenario, variables, &Vec::from_iter((1..=quarters).map(Some)))?;
        for row in &mut variance.rows {
            let all: Option<Vec<Vec<f64>>> = row.shares.drain(..).collect();
            let mean = |all: &[Vec<f64>], at: usize| {
                all.iter().map(|it| it[at]).sum::<f64>() / quarters as f64
            };
            row.shares
                .push(all.map(|all| (0..variance.groups.len()).map(|at| mean(&all, at)).collect()));
        }
        Ok(Variance { horizons: vec![Some(quarters)], ..variance })
    }

    /// Where nine in ten simulations from the baseline are, in each of up to [`MAX_QUARTERS`].
    pub fn fans(
        &self,
        scenario: &Scenario,
        variables: &[String],
        quarters: usize,
    ) -> Result<Vec<Band>> {
        crate::number::parse_count(&quarters.to_string(), "the-fan", 1..=MAX_QUARTERS)?;
        self.study(scenario, variables, |study| {
            let all = [Vec::from_iter(0..study.economy.values.standard_errors.len())];
            let fan =
                |((info, measure), variances): (&(&VariableInfo, &Measure), Vec<Vec<f64>>)| {
                    let high = variances
                        .iter()
                        .map(|it| finite(NINE_IN_TEN * it[0].sqrt() / measure.per_unit));
                    let high: Vec<f64> = high.collect::<std::result::Result<_, _>>()?;
                    Ok(Band {
                        name: info.name.clone(),
                        low: high.iter().map(|it| -it).collect(),
                        high,
                    })
                };
            study
                .variables
                .iter()
                .zip(study.noise.forecast_variances(&all, quarters))
                .map(fan)
                .collect()
        })
    }

    /// A simulation from the baseline, with every random shock drawn afresh in each quarter.
    pub fn sample(
        &self,
        scenario: &Scenario,
        variables: &[String],
        seed: u32,
        quarters: usize,
    ) -> Result<Outcome> {
        let high = MAX_SAMPLE.min(MAX_NUMBERS / self.menu().variables.len());
        if !(1..=high).contains(&quarters) {
            return Err(Error::OutOfRange {
                what: "the-sample",
                low: 1,
                high,
                given: quarters.to_string(),
            });
        }
        let series = self.study(scenario, variables, |study| {
            let series = |((info, measure), values): (&(&VariableInfo, &Measure), Vec<f64>)| {
                let values = values.into_iter().map(|value| finite(value / measure.per_unit));
                let (name, label, unit) = (info.name.clone(), info.label.clone(), measure.unit);
                Ok(Series {
                    name,
                    label,
                    unit,
                    values: values.collect::<std::result::Result<_, _>>()?,
                })
            };
            study
                .variables
                .iter()
                .zip(study.noise.simulate(seed.into(), quarters))
                .map(series)
                .collect()
        })?;
        let provenance = self.provenance(scenario);
        Ok(Outcome { provenance, ..Outcome::plain(self.menu().resolve(scenario)?, series) })
    }

    fn study<T>(
        &self,
        scenario: &Scenario,
        variables: &[String],
        work: impl FnOnce(Study) -> std::result::Result<T, PathError>,
    ) -> Result<T> {
        self.definition().require_scenarios()?;
        let (menu, scenario) = (self.menu(), self.menu().resolve(scenario)?);
        let economy = self.economy(&self.changed(&scenario)?)?;
        let explain = |error: PathError| self.definition().unsolved(error, &scenario, &[]);
        let pair = |name: &String| {
            menu.variable_at(name).map(|at| (&menu.variables[at], &economy.measures[at]))
        };
        let variables: Vec<_> =
            menu.resolve_variables(variables)?.iter().map(pair).collect::<Result<_>>()?;
        let solution = economy.solution(&scenario.off).map_err(explain)?;
        let deviations = &economy.values.standard_errors;
        if deviations.iter().all(|deviation| *deviation == 0.0) {
            return Err(Phrase::new("no-random-shocks").text("model", &menu.id).into());
        }
        let formulas: Vec<&Formula> =
            variables.iter().map(|(_, measure)| &measure.formula).collect();
        let (lag, count) = (economy.reach().0, economy.steady_state().count());
        if (1 + lag) * count * deviations.len() > MAX_NUMBERS {
            return Err(explain(PathError::TooManyStates));
        }
        let impulses = Vec::from_iter((0..deviations.len()).map(|at| economy.values.impulse(at)));
        let noise = Noise::correlated(&economy.model, &solution, &impulses, &formulas);
        work(Study { economy: &economy, noise, variables }).map_err(explain)
    }
}

/// The card's groups, and one for each shock that only a changed parameter has made random.
fn groups(economy: &Economy) -> Vec<ShockGroup> {
    let definition = &economy.definition;
    let woken = definition.file.exogenous.iter().enumerate();
    let woken = woken
        .filter(|(at, _)| economy.values.standard_errors[*at] > 0.0 && !definition.is_grouped(*at));
    let own = woken.map(|(at, it)| ShockGroup {
        name: it.name.clone(),
        label: it.name.clone(),
        shocks: vec![at],
    });
    definition.menu.groups.iter().cloned().chain(own).collect()
}

fn finite(value: f64) -> std::result::Result<f64, PathError> {
    value.is_finite().then_some(value).ok_or(PathError::IllConditioned)
}
