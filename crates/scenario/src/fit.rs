//! Estimates the coefficients of a card's chosen equations from data, by least squares.
//!
//! An equation's residual is r₀ + Σ θⱼ rⱼ in its parameters θ. Evaluating it on the data with every
//! θ at 0 gives r₀, and with one of them at 1 gives that rⱼ. Then −r₀ is regressed on the rⱼ.

use std::collections::BTreeMap;

use midlun_data::Table;
use midlun_estimate::Regression;
use midlun_modfile::{Formula, Input, Variable};
use midlun_words::Phrase;

use crate::card::Card;
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::source::{Placed, Source};
use crate::wiring;

#[derive(Clone, Debug, PartialEq)]
pub struct Fitted {
    /// A parameter, or a shock, whose standard deviation is then the estimate.
    pub name: String,
    pub estimate: f64,
    /// `None` for a shock.
    pub standard_error: Option<f64>,
    pub in_model: Option<f64>,
}

/// Each series, by its variable.
type Data = BTreeMap<Variable, Vec<f64>>;

impl Definition {
    /// `source` is a CSV file of quarterly series.
    pub fn fit(&self, source: &Source) -> Result<Vec<Fitted>> {
        let table = Table::from_csv(&source.text);
        self.fit_to(
            &table.map_err(|error| Error::File(format!("{}: {error}", source.name)))?,
            &source.name,
        )
    }

    /// `name` is that of the table's file.
    pub fn fit_to(&self, table: &Table, name: &str) -> Result<Vec<Fitted>> {
        let fit = self
            .card
            .fit
            .as_ref()
            .ok_or_else(|| Phrase::new("no-fit").text("model", &self.menu.id))?;
        let in_data = |error: midlun_data::Error| Error::File(format!("{name}: {error}"));
        let in_card = |error: Error| {
            Error::File(format!(
                "{}, in `fit`: {error}",
                self.card_name.as_deref().unwrap_or_default()
            ))
        };
        let mut data = Data::new();
        for (variable, series) in &fit.series {
            let at = self.endogenous(variable.get_ref()).map_err(in_card)?;
            let values = table.series(&series.column, &series.steps, fit.from..=fit.to);
            data.insert(Variable::Endogenous(at), values.map_err(in_data)?);
        }
        let mut fitted = Vec::new();
        for tag in fit.equations.iter().map(Placed::get_ref) {
            let equation = wiring::equation(tag, &self.file).map_err(in_card)?;
            let unfit = |error: Error| {
                Error::File(format!("equation `{tag}` cannot be fitted to {name}: {error}"))
            };
            fitted.extend(self.fit_equation(equation, &data).map_err(unfit)?);
        }
        Ok(fitted)
    }

    /// Fails at the first name in the card's `own` fit that the model lacks.
    pub(crate) fn check_fit(&self, own: &Card, card: &Source) -> Result<()> {
        let Some(fit) = &own.fit else { return Ok(()) };
        for variable in fit.series.keys() {
            card.check(variable, |typed| self.endogenous(typed))?;
        }
        let equation = |tag: &str| wiring::equation(tag, &self.file).map(drop);
        fit.equations.iter().try_for_each(|tag| card.check(tag, equation))
    }

    fn endogenous(&self, typed: &str) -> Result<usize> {
        find("endogenous variable", typed, self.file.endogenous.iter().map(|it| &*it.name))
    }

    fn fit_equation(&self, equation: usize, data: &Data) -> Result<Vec<Fitted>> {
        let refuse = |why: &str| Error::File(why.to_owned());
        let (own, mut values) = (&self.values, self.values.clone());
        let parameters = Vec::from_iter(self.file.parameters_in(equation));
        let mut bind = |value_of: &dyn Fn(usize) -> f64| {
            (0..)
                .zip(&parameters)
                .for_each(|(place, &at)| values.parameters[at] = Some(value_of(place)));
            Formula::residual(&self.file.equations[equation], &self.file, &values)
                .map_err(|it| self.fault(&it))
        };
        let base = bind(&|_| 0.0)?;
        let is_shock = |input: &Input| matches!(input.variable, Variable::Exogenous(_));
        if base
            .inputs()
            .any(|it| it.shift > 0 || !(is_shock(&it) || data.contains_key(&it.variable)))
        {
            return Err(refuse("it has a lead, or a variable that has no series"));
        }
        let lag = base.inputs().map(|input| input.shift.unsigned_abs() as usize).max().unwrap_or(0);
        let quarters = lag..data.values().next().map_or(0, Vec::len);
        let on_data = |formula: &Formula| -> Vec<f64> {
            let read = |it: Input, at: usize| {
                data.get(&it.variable).map_or(0.0, |all| all[at - it.shift.unsigned_abs() as usize])
            };
            quarters.clone().map(|at| formula.value(|input| read(input, at))).collect()
        };
        let outcomes: Vec<f64> = on_data(&base).into_iter().map(|residual| -residual).collect();
        let mut regressors = Vec::new();
        for chosen in 0..parameters.len() {
            let with = on_data(&bind(&|place| f64::from(place == chosen))?);
            regressors.push(with.iter().zip(&outcomes).map(|(with, less)| with + less).collect());
        }
        if !regressors.iter().chain([&outcomes]).flatten().all(|it| (it * it).is_finite()) {
            return Err(refuse("it does not come to a number on these data"));
        }
        let Regression { coefficients, standard_errors, residual_deviation } =
            Regression::new(&regressors, &outcomes).map_err(|error| refuse(&error.to_string()))?;

        // If the equation is linear in its parameters, it leaves the regression's own residuals.
        let best = bind(&|place| coefficients[place])?;
        let length = |values: &[f64]| values.iter().map(|it| it * it).sum::<f64>().sqrt();
        let expected = residual_deviation * ((outcomes.len() - parameters.len()) as f64).sqrt();
        let is_linear = (length(&on_data(&best)) - expected).abs() <= 1e-8 * length(&outcomes);
        if !is_linear {
            return Err(refuse("it is not linear in its parameters"));
        }
        let coefficient = |(place, &at): (usize, &usize)| Fitted {
            name: self.menu.parameters[at].clone(),
            estimate: coefficients[place],
            standard_error: Some(standard_errors[place]),
            in_model: own.parameters[at],
        };
        let shocks: Vec<(Input, f64)> =
            best.gradient(|_| 0.0).into_iter().filter(|(it, _)| is_shock(it)).collect();
        let shock = match shocks[..] {
            [(Input { variable: Variable::Exogenous(at), .. }, slope)] if slope.is_normal() => {
                Some(Fitted {
                    name: self.file.exogenous[at].name.clone(),
                    estimate: residual_deviation / slope.abs(),
                    standard_error: None,
                    in_model: Some(own.standard_errors[at]),
                })
            }
            _ => None,
        };
        Ok(parameters.iter().enumerate().map(coefficient).chain(shock).collect())
    }
}
