//! A model under its own random shocks: moments, fans and stochastic simulations. Each function
//! takes its parameters and switches from a scenario, and ignores that scenario's shocks.

use midlun_api::{
    Band, Diagnostic, LeftOut, MAX_QUARTERS, MomentRow, Moments, NORMAL_95TH_PERCENTILE, Outcome,
    Result, Scenario, Series, VariableInfo, number,
};
use midlun_i18n::Phrase;
use midlun_modfile::Formula;
use midlun_solve::{SolveError, StochasticModel};

use super::simulator::Simulator;
use crate::model::{CalibratedModel, Measure, explain_failure};

/// The most quarters in a stochastic simulation.
pub const MAX_SAMPLE: usize = 100_000;
/// The most numbers that a stochastic simulation may hold, which take 160 MB.
const MAX_NUMBERS: usize = 20_000_000;
/// A standard deviation this small, relative to the smallest shock's, is rounding error.
const NEGLIGIBLE_DEVIATION: f64 = 1e-12;

/// A model under its random shocks, and the variables that it is asked about.
pub(crate) struct StochasticAnalysis<'a> {
    pub(crate) calibrated: &'a CalibratedModel,
    pub(crate) model: StochasticModel<'a>,
    pub(crate) variables: Vec<(&'a VariableInfo, &'a Measure)>,
}

impl StochasticAnalysis<'_> {
    /// Whether `variance` is more than rounding error.
    pub(crate) fn moves(&self, variance: f64) -> bool {
        let deviations =
            self.calibrated.calibration.standard_errors.iter().copied().filter(|it| *it > 0.0);
        variance.sqrt() > NEGLIGIBLE_DEVIATION * deviations.fold(f64::MAX, f64::min)
    }
}

pub(crate) fn moments(
    simulator: &Simulator,
    scenario: &Scenario,
    variables: &[String],
) -> Result<Moments> {
    analyse_stochastic(simulator, scenario, variables, |analysis| {
        let (mut rows, mut left_out) = (Vec::new(), Vec::new());
        for ((info, measure), moment) in analysis.variables.iter().zip(analysis.model.moments()?) {
            let Some(moment) = moment else {
                LeftOut::add(&mut left_out, &info.name, true);
                continue;
            };
            let moves = analysis.moves(finite(moment.variance)?);
            rows.push(MomentRow {
                name: info.name.clone(),
                unit: measure.unit,
                mean: measure.baseline / measure.per_unit,
                sd: if moves { moment.variance.sqrt() / measure.per_unit } else { 0.0 },
                autocorrelation: if moves {
                    Some(moment.autocovariance / moment.variance)
                } else {
                    None
                },
            });
        }
        Ok(Moments { rows, left_out })
    })
}

/// The bands that hold nine in ten simulations from the baseline, in each quarter.
pub(crate) fn fans(
    simulator: &Simulator,
    scenario: &Scenario,
    variables: &[String],
    quarters: usize,
) -> Result<Vec<Band>> {
    number::parse_count(&quarters.to_string(), "the-fan", 1..=MAX_QUARTERS)?;
    analyse_stochastic(simulator, scenario, variables, |analysis| {
        let all = [Vec::from_iter(0..analysis.calibrated.calibration.standard_errors.len())];
        let fan = |((info, measure), variances): (&(&VariableInfo, &Measure), Vec<Vec<f64>>)| {
            let high = variances
                .iter()
                .map(|it| finite(NORMAL_95TH_PERCENTILE * it[0].sqrt() / measure.per_unit));
            let high: Vec<f64> = high.collect::<Result<_, _>>()?;
            Ok(Band { name: info.name.clone(), low: high.iter().map(|it| -it).collect(), high })
        };
        analysis
            .variables
            .iter()
            .zip(analysis.model.forecast_error_variances(&all, quarters))
            .map(fan)
            .collect()
    })
}

/// A simulation from the baseline, with every random shock drawn afresh in each quarter.
pub(crate) fn sample(
    simulator: &Simulator,
    scenario: &Scenario,
    variables: &[String],
    seed: u32,
    quarters: usize,
) -> Result<Outcome> {
    let high = MAX_SAMPLE.min(MAX_NUMBERS / simulator.definition.model_info.variables.len());
    if !(1..=high).contains(&quarters) {
        return Err(Diagnostic::out_of_range("the-sample", 1, high, &quarters.to_string()));
    }
    let series = analyse_stochastic(simulator, scenario, variables, |analysis| {
        let series = |((info, measure), values): (&(&VariableInfo, &Measure), Vec<f64>)| {
            let values = values.into_iter().map(|value| finite(value / measure.per_unit));
            let (name, label, unit) = (info.name.clone(), info.label.clone(), measure.unit);
            Ok(Series { name, label, unit, values: values.collect::<Result<_, _>>()? })
        };
        analysis
            .variables
            .iter()
            .zip(analysis.model.simulate(seed.into(), quarters))
            .map(series)
            .collect()
    })?;
    let mut provenance = simulator.estimates.provenance(scenario);
    provenance.extend(simulator.definition.optimal_rule_notes(&scenario.set));
    Ok(Outcome {
        provenance,
        ..Outcome::plain(simulator.definition.model_info.resolve(scenario)?, series)
    })
}

/// Solves the scenario's model at first order, and gives it to `analyse` with its random shocks.
pub(crate) fn analyse_stochastic<T>(
    simulator: &Simulator,
    scenario: &Scenario,
    variables: &[String],
    analyse: impl FnOnce(StochasticAnalysis) -> Result<T, SolveError>,
) -> Result<T> {
    simulator.definition.require_scenarios()?;
    let (model_info, scenario) =
        (&simulator.definition.model_info, simulator.definition.model_info.resolve(scenario)?);
    let calibrated = simulator.calibrate(&simulator.estimates.changed_parameters(&scenario)?)?;
    let explain =
        |error: SolveError| explain_failure(&simulator.definition, error, &scenario, false);
    let pair = |name: &String| {
        model_info
            .variable_index(name)
            .map(|index| (&model_info.variables[index], &calibrated.measures[index]))
    };
    let variables: Vec<_> =
        model_info.resolve_variables(variables)?.iter().map(pair).collect::<Result<_>>()?;
    let solution = calibrated.solution(&scenario.off).map_err(explain)?;
    let deviations = &calibrated.calibration.standard_errors;
    if deviations.iter().all(|deviation| *deviation == 0.0) {
        return Err(model_info.named_in(Phrase::new("no-random-shocks")).into());
    }
    let formulas: Vec<&Formula> = variables.iter().map(|(_, measure)| &measure.formula).collect();
    let (lag, count) = (calibrated.max_lag_and_lead().0, calibrated.steady_state().count());
    if (1 + lag) * count * deviations.len() > MAX_NUMBERS {
        return Err(explain(SolveError::TooManyStates));
    }
    let impulses =
        Vec::from_iter((0..deviations.len()).map(|index| calibrated.calibration.impulse(index)));
    let model = StochasticModel::correlated(&calibrated.model, &solution, &impulses, &formulas);
    analyse(StochasticAnalysis { calibrated: &calibrated, model, variables }).map_err(explain)
}

/// A statistic that overflows is blamed on rounding in the solution.
pub(crate) fn finite(value: f64) -> Result<f64, SolveError> {
    if value.is_finite() { Ok(value) } else { Err(SolveError::IllConditioned) }
}
