//! Fits a model with no leads to a sample, one equation at a time. Each coefficient that the file marks
//! as `estimated` is found by least squares, with the rest held fixed.

use std::collections::BTreeMap;

use midlun_api::estimation::{FittedCoefficient, Sample};
use midlun_api::{Diagnostic, ParameterOrigin, Result};
use midlun_i18n::Phrase;
use midlun_modfile::{Formula, Input, Variable};

use super::backward_model::BackwardModel;
use super::equation_regression::EquationRegression;
use crate::model::{DeterministicTerm, parameter_origin};

/// For each equation in turn, its coefficients and then its shock's standard deviation.
pub(super) fn fit(model: &BackwardModel, sample: &Sample) -> Result<Vec<FittedCoefficient>> {
    fit_chosen(model, sample, &|_, _| true)
}

/// The model's constants and trends as fitted to `sample`, by the parameters' indices. They carry the
/// units and the base years of the data, and have no part in any response.
pub(super) fn refit_constants_and_trends(
    model: &BackwardModel,
    sample: &Sample,
) -> Result<BTreeMap<usize, f64>> {
    let fitted = fit_chosen(model, sample, &|equation, parameter| {
        let term = multiplied_term(model, equation, parameter);
        matches!(term, Some(DeterministicTerm::Constant | DeterministicTerm::Trend))
    })?;
    let by_index = |coefficient: &FittedCoefficient| {
        let index = model.file.parameters.iter().position(|it| it.name == coefficient.name)?;
        Some((index, coefficient.estimate))
    };
    Ok(fitted.iter().filter_map(by_index).collect())
}

/// `is_chosen` is given the indices of an equation and of one of its estimated parameters.
fn fit_chosen(
    model: &BackwardModel,
    sample: &Sample,
    is_chosen: &dyn Fn(usize, usize) -> bool,
) -> Result<Vec<FittedCoefficient>> {
    let file = &model.file;
    let paths = model.paths_through(&model.solve(&BTreeMap::new())?, sample)?;
    let data = |input: Input, row: usize| match input.variable {
        Variable::Exogenous(at) if !model.deterministic_terms.contains_key(&at) => 0.0,
        _ => paths.value(input, row + 1),
    };
    // The paper's first quarter applies only to a sample that lasts as long as the paper's did.
    let first_row = match model.fitted_from {
        Some(first) if sample.to() >= model.plan.to => (first - sample.from).max(0) as usize,
        _ => 0,
    };
    let first_usable_rows = model.first_usable_rows(sample);
    let mut fitted = Vec::new();
    for equation in model.stochastic_equations() {
        let rows = first_usable_rows[equation].max(first_row)..sample.values.len();
        // A dummy whose quarter is not among those rows keeps the coefficient in the model's file.
        let is_identified = |parameter: usize| match multiplied_term(model, equation, parameter) {
            Some(DeterministicTerm::Dummy(quarter)) => {
                usize::try_from(quarter - sample.from).is_ok_and(|row| rows.contains(&row))
            }
            _ => true,
        };
        let mut parameters = Vec::from_iter(file.parameters_in(equation));
        parameters.retain(|&at| {
            parameter_origin(&file.parameters[at]) == Some(ParameterOrigin::Estimated)
                && is_chosen(equation, at)
                && is_identified(at)
        });
        let regression = EquationRegression { file, values: &model.values, rows, data: &data };
        fitted.extend(regression.fit(equation, &parameters).map_err(|error| {
            let name = file.equations[equation].tag("name").unwrap_or_default();
            Diagnostic::from(error).within(Phrase::new("estimate-unfitted").text("name", name))
        })?);
    }
    Ok(fitted)
}

/// The deterministic term that a parameter multiplies in an equation, if it multiplies nothing else.
fn multiplied_term(
    model: &BackwardModel,
    equation: usize,
    parameter: usize,
) -> Option<DeterministicTerm> {
    // An equation that cannot be evaluated is reported when it is fitted.
    let gradient_at = |value: f64| {
        let mut values = model.values.clone();
        values.parameters[parameter] = Some(value);
        let residual = Formula::residual(&model.file.equations[equation], &model.file, &values);
        Some(residual.ok()?.gradient(|_| 0.0))
    };
    let (at_zero, mut changed) = (gradient_at(0.0)?, gradient_at(1.0)?);
    changed.retain(|term| !at_zero.contains(term));
    let [(Input { variable: Variable::Exogenous(at), .. }, _)] = changed[..] else { return None };
    model.deterministic_terms.get(&at).copied()
}
