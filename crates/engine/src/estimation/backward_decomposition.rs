//! The shock decomposition of a model with no leads.
//!
//! The model is linear, so its path through the data is a sum. One term is the path from the presample
//! with no shocks. Each other is the path from zero under one group of shocks alone.

use midlun_api::Result;
use midlun_api::estimation::{Sample, ShockDecomposition, observed_mean};
use midlun_solve::BackwardPaths;

use super::backward_model::{BackwardModel, explosive};
use crate::model::BackwardSolution;

/// The effect of the initial state is the path with no shocks, less the sample's mean.
pub(super) fn shock_decomposition(
    model: &BackwardModel,
    solution: &BackwardSolution,
    sample: &Sample,
) -> Result<ShockDecomposition> {
    let actual = model.paths_through(solution, sample)?;
    let (presample, rows) = (model.presample_length(sample), sample.values.len());
    // Continues `paths` to the sample's end, and returns each observable's formula in each row.
    let run_to_end = |mut paths: BackwardPaths,
                      exogenous: &dyn Fn(usize) -> Vec<f64>|
     -> Result<Vec<Vec<f64>>> {
        for row in paths.periods() - 1..rows {
            solution.step(&mut paths, &exogenous(row), &[])?;
        }
        let measure = |period: usize| {
            model.measurements.iter().map(|it| paths.evaluate(it, period)).collect()
        };
        Ok((1..=rows).map(measure).collect())
    };
    let shocks = |row: usize, keeps_shock: &dyn Fn(usize) -> bool| -> Vec<f64> {
        let keep = |(at, value): (usize, &f64)| {
            if row >= presample && keeps_shock(at) { *value } else { 0.0 }
        };
        actual.exogenous(row + 1).iter().enumerate().map(keep).collect()
    };
    let mut initial = run_to_end(actual.until(presample + 1), &|row| {
        model.deterministic_values(sample.from + row as i32, true)
    })?;
    let mut parts = Vec::new();
    for group in &model.plan.groups {
        let group_shocks = |row: usize| shocks(row, &|at| group.shocks.contains(&at));
        parts.push(run_to_end(model.zero_paths(), &group_shocks)?);
    }

    let means: Vec<f64> =
        (0..model.measurements.len()).map(|at| observed_mean(&sample.series(at))).collect();
    for (row, initial) in initial.iter_mut().enumerate() {
        let totals = model.observe(&actual, row + 1);
        for (at, observable) in model.plan.observables.iter().enumerate() {
            // The parts add up in logarithms. They are scaled alike, so that they add up in levels.
            if observable.is_exponential {
                let log_gap: f64 = parts.iter().map(|part| part[row][at]).sum();
                initial[at] = libm::exp(initial[at]);
                let scale = if log_gap.abs() > 1e-9 {
                    (totals[at] - initial[at]) / log_gap
                } else {
                    totals[at]
                };
                parts.iter_mut().for_each(|part| part[row][at] *= scale);
            }
            // A change over a year has no value in the sample's first year.
            initial[at] =
                if sample.values[row][at].is_some() { initial[at] - means[at] } else { 0.0 };
        }
    }
    if !parts.iter().chain([&initial]).flatten().flatten().all(|value| value.is_finite()) {
        return Err(explosive());
    }
    let standardised_shocks = |row: usize| {
        let with_sds = shocks(row, &|_| true).into_iter().zip(&solution.shock_sds);
        with_sds.map(|(shock, sd)| if *sd > 0.0 { shock / sd } else { 0.0 }).collect()
    };
    let shocks = (0..rows).map(standardised_shocks).collect();
    Ok(ShockDecomposition { means, initial, parts, shocks })
}
