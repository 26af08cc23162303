//! Estimates a model's coefficients from a table, by least squares.
//!
//! A card asks for this in one of two ways. With `least_squares` in its `[estimation]`, the whole model
//! is fitted. With a `[fit]` table, only the equations that it lists are.

use std::collections::BTreeMap;

use midlun_api::estimation::{FittedCoefficient, Method, SampleEnd, SampleOptions};
use midlun_api::{Result, SpannedText};
use midlun_data::Table;
use midlun_i18n::Phrase;
use midlun_modfile::{Input, Variable};

use super::equation_regression::{EquationRegression, FitError};
use super::estimator::Estimator;
use super::sample::build_sample;
use crate::model::{ModelDefinition, find_equation, prefixed};

/// `file_name` is the name of the table's file.
pub fn fit_equations(
    definition: &ModelDefinition,
    table: &Table,
    file_name: &str,
) -> Result<Vec<FittedCoefficient>> {
    if let Some(plan) = definition.plan.as_ref().filter(|plan| plan.method == Method::LeastSquares)
    {
        let (estimator, options) = (Estimator::new(definition)?, SampleOptions::default());
        return estimator.fit(&build_sample(
            plan,
            table,
            Some(file_name),
            &options,
            SampleEnd::Paper,
        )?);
    }
    let Some(fit) = &definition.card.fit else {
        return Err(Phrase::new("no-fit").text("model", &definition.model_info.id).into());
    };
    // A card's own `[fit]` was checked when it was loaded, but an inherited one may not suit its model.
    let card_name = definition.card_name.as_deref().unwrap_or_default();
    let in_card = |error| prefixed(&format!("{card_name}, in `fit`"), error);
    let mut data = BTreeMap::new();
    for (variable, series) in &fit.series {
        let index = definition.endogenous_index(variable.get_ref()).map_err(in_card)?;
        let values = table.series(&series.column, &series.steps, fit.from..=fit.to);
        data.insert(Variable::Endogenous(index), values.map_err(|it| prefixed(file_name, it))?);
    }
    let mut fitted = Vec::new();
    for tag in fit.equations.iter().map(SpannedText::get_ref) {
        let equation = find_equation(tag, &definition.file).map_err(in_card)?;
        fitted.extend(fit_equation(definition, equation, &data).map_err(|error| {
            prefixed(&format!("equation `{tag}` cannot be fitted to {file_name}"), error.into())
        })?);
    }
    Ok(fitted)
}

/// Estimates every parameter in an equation. `series` are all of one length.
fn fit_equation(
    definition: &ModelDefinition,
    equation: usize,
    series: &BTreeMap<Variable, Vec<f64>>,
) -> Result<Vec<FittedCoefficient>, FitError> {
    let file = &definition.file;
    let inputs = || file.appearances(equation).into_iter().map(|(input, _)| input);
    if inputs().any(|input| input.shift > 0 || !series.contains_key(&input.variable)) {
        return Err(FitError::LeadOrMissingSeries);
    }
    let lag = |input: Input| input.shift.unsigned_abs() as usize;
    let rows = inputs().map(lag).max().unwrap_or(0)..series.values().next().map_or(0, Vec::len);
    let data = &|input: Input, row: usize| {
        series.get(&input.variable).map_or(0.0, |values| values[row - lag(input)])
    };
    let regression = EquationRegression { file, values: &definition.calibration, rows, data };
    regression.fit(equation, &Vec::from_iter(file.parameters_in(equation)))
}
