//! Does the work of `osr`: finds the coefficients of a simple rule that give the least loss.

use std::collections::BTreeMap;

use midlun_api::{Diagnostic, Result};
use midlun_i18n::Phrase;
use midlun_modfile::{Calibration, ModFile, RuleCalibrator, SimpleRule};
use midlun_solve::{Model, VarianceLoss, nelder_mead};

use super::calibration::find_steady_state;
use super::definition::ModelDefinition;
use super::file_error::FileError;
use super::solve_failure::failure_cause;

/// A loss often falls for ever as a rule grows stronger. So where the file gives no bound, the search
/// stops at this many times a coefficient's starting value, or times 1 if that is larger.
const SEARCH_LIMIT: f64 = 1000.0;
/// The most rules that are tried. A larger model gets fewer, so that the search takes seconds.
const MAX_TRIALS: u64 = 20_000;
const MIN_TRIALS: u64 = 20;
/// The most that the cube of the model's size may add up to over the trials.
const BUDGET: u64 = 5_000_000_000;
/// A coefficient is at a limit if it is within this share of its size from it.
const MARGIN: f64 = 1e-4;

/// The rule that `osr` found.
pub struct OptimalRule {
    /// Each parameter under `osr_params`, and its value.
    pub coefficients: Vec<(String, f64)>,
    pub loss: f64,
    /// What a reader must be told: the coefficients and the loss, and then any doubt about them.
    pub notes: Vec<Diagnostic>,
    /// The file's values, with the rule's coefficients in place.
    pub(super) calibration: Calibration,
}

impl OptimalRule {
    /// A coefficient that is among the `overrides` keeps that value, and the others are chosen.
    pub(super) fn search(
        definition: &ModelDefinition,
        rule: &SimpleRule,
        overrides: &BTreeMap<usize, f64>,
    ) -> Result<Self> {
        let file = &definition.file;
        let at_command = |error: Diagnostic| error.at_unquoted(file.place(&rule.span));
        let steady_state = |values: &Calibration| Ok(find_steady_state(file, values)?.0);
        let mut calibrator =
            RuleCalibrator::<FileError>::new(file, rule, overrides, &steady_state)?;
        let initial = calibrator.try_coefficients(&[]).map_err(FileError::from)?;
        let loss = VarianceLoss::new(&initial)
            .ok_or_else(|| at_command(Phrase::new("osr-weights").into()))?;
        if initial.standard_errors.iter().all(|deviation| *deviation == 0.0) {
            return Err(at_command(Phrase::new("osr-no-shocks").into()));
        }
        let (held, free): (Vec<usize>, Vec<usize>) =
            rule.coefficients.iter().partition(|parameter| overrides.contains_key(parameter));
        let space = SearchSpace::new(file, &initial, free).map_err(|it| at_command(it.into()))?;

        let mut loss_at = |point: &[f64]| -> Result<f64> {
            let values =
                calibrator.try_coefficients(&space.named(point)).map_err(FileError::from)?;
            let model = Model::lenient(file, &values)
                .map_err(|error| FileError::unsolved(file, error, &values))?;
            let found = loss.of(&model, &values).map_err(|error| {
                let cause = failure_cause(definition, error, false);
                at_command(cause.within(Phrase::new("osr-start")))
            })?;
            found.ok_or_else(|| at_command(Phrase::new("osr-unit-root").into()))
        };
        loss_at(&space.start)?;
        let mut trial = |point: &[f64]| loss_at(point).unwrap_or(f64::INFINITY);
        let trials = max_trials(file, &initial);
        let minimum = nelder_mead(&mut trial, &space.start, &space.bounds, trials);

        let mut doubts = Vec::new();
        if !held.is_empty() {
            doubts.push(Phrase::new("osr-held").text("names", listed(file, &held)));
        }
        let runaways = space.at_search_limit(&initial, &minimum.point);
        if !runaways.is_empty() {
            doubts.push(Phrase::new("osr-unbounded").text("names", listed(file, &runaways)));
        }
        if !minimum.has_converged {
            doubts.push(Phrase::new("osr-unfinished").number("trials", trials));
        } else if space.neighbours(&minimum.point).any(|near| trial(&near).is_infinite()) {
            doubts.push(Phrase::new("osr-edge"));
        }

        let chosen = space.named(&minimum.point);
        let values = BTreeMap::from_iter(overrides.clone().into_iter().chain(chosen.clone()));
        let coefficients = Vec::from_iter(
            rule.coefficients.iter().map(|it| (file.parameters[*it].name.clone(), values[it])),
        );
        let notes = [summary(&coefficients, minimum.value)].into_iter().chain(doubts);
        Ok(Self {
            notes: notes.map(Diagnostic::from).collect(),
            coefficients,
            loss: minimum.value,
            calibration: calibrator.finish(&chosen)?,
        })
    }
}

/// The coefficients that are chosen, where the search starts, and how far it may go.
struct SearchSpace {
    parameters: Vec<usize>,
    start: Vec<f64>,
    bounds: Vec<[f64; 2]>,
}

impl SearchSpace {
    fn new(file: &ModFile, values: &Calibration, parameters: Vec<usize>) -> Result<Self, Phrase> {
        let (mut start, mut bounds) = (Vec::new(), Vec::new());
        for &parameter in &parameters {
            let value = values.parameters[parameter].ok_or_else(|| {
                Phrase::new("osr-no-start").text("name", &file.parameters[parameter].name)
            })?;
            let [low, high] = given_bounds(values, parameter);
            let value = value.max(low).min(high);
            let limit = SEARCH_LIMIT * value.abs().max(1.0);
            start.push(value);
            bounds.push([low, high].map(|it| if it.is_finite() { it } else { limit.copysign(it) }));
        }
        Ok(Self { parameters, start, bounds })
    }

    /// Each parameter, with its value at `point`.
    fn named(&self, point: &[f64]) -> Vec<(usize, f64)> {
        self.parameters.iter().copied().zip(point.iter().copied()).collect()
    }

    /// The parameters that `point` has at a bound which the file did not give.
    fn at_search_limit(&self, values: &Calibration, point: &[f64]) -> Vec<usize> {
        let is_at_limit = |axis: &usize| {
            let given = given_bounds(values, self.parameters[*axis]);
            given.iter().zip(self.bounds[*axis]).any(|(given, limit)| {
                given.is_infinite() && (point[*axis] - limit).abs() <= MARGIN * limit.abs()
            })
        };
        (0..point.len()).filter(is_at_limit).map(|axis| self.parameters[axis]).collect()
    }

    /// The points within the bounds that lie a small step from `point`, along each axis.
    fn neighbours(&self, point: &[f64]) -> impl Iterator<Item = Vec<f64>> {
        self.bounds.iter().enumerate().flat_map(move |(axis, &[low, high])| {
            [-MARGIN, MARGIN].map(|share| {
                let mut near = point.to_vec();
                near[axis] = (near[axis] + share * near[axis].abs().max(1.0)).max(low).min(high);
                near
            })
        })
    }
}

fn given_bounds(values: &Calibration, parameter: usize) -> [f64; 2] {
    values.rule_bounds.get(&parameter).copied().unwrap_or([f64::NEG_INFINITY, f64::INFINITY])
}

/// A trial's work grows with the cube of the number of variables, lags, leads and shocks.
fn max_trials(file: &ModFile, values: &Calibration) -> usize {
    let mut spans = BTreeMap::new();
    for (input, _) in (0..file.equations.len()).flat_map(|at| file.appearances(at)) {
        let (lag, lead) = spans.entry(input.variable).or_insert((0, 0));
        (*lag, *lead) = (input.shift.min(*lag), input.shift.max(*lead));
    }
    let states: u64 = spans.values().map(|(lag, lead)| u64::from(lead.abs_diff(*lag))).sum();
    let size = states + (values.endogenous.len() + values.exogenous.len()) as u64;
    (BUDGET / size.saturating_pow(3)).clamp(MIN_TRIALS, MAX_TRIALS) as usize
}

fn summary(coefficients: &[(String, f64)], loss: f64) -> Phrase {
    let each = coefficients.iter().map(|(name, value)| format!("{name} = {}", rounded(*value)));
    Phrase::new("osr-found")
        .text("coefficients", each.collect::<Vec<String>>().join(", "))
        .text("loss", rounded(loss))
}

fn listed(file: &ModFile, parameters: &[usize]) -> String {
    Vec::from_iter(parameters.iter().map(|&at| &*file.parameters[at].name)).join(", ")
}

/// `value` to five significant digits, written as it would be in the file.
fn rounded(value: f64) -> String {
    midlun_api::number::exact(midlun_api::number::significant(value, 5))
}
