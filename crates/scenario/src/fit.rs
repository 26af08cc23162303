//! Estimates the coefficients of a card's chosen equations from data, by least squares.
//!
//! An equation's residual is r₀ + Σ θⱼ rⱼ in its parameters θ. Evaluating it on the data with every
//! θ at 0 gives r₀, and with one of them at 1 gives that rⱼ. Then −r₀ is regressed on the rⱼ.

use std::collections::BTreeMap;
use std::ops::Range;

use midlun_data::Table;
use midlun_estimate::Regression;
use midlun_modfile::{Calibration, Formula, Input, ModFile, Variable};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::card::Card;
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::estimation::{Choices, Method, Reach};
use crate::source::{Placed, Source};
use crate::wiring;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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
        if let Some(plan) = self.plan.as_ref().filter(|it| it.method == Method::LeastSquares) {
            return self.estimator()?.fit(&plan.sample(
                table,
                Some(name),
                &Choices::default(),
                Reach::Paper,
            )?);
        }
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
        let inputs = || self.file.appearances(equation).into_iter().map(|(input, _)| input);
        if inputs().any(|it| it.shift > 0 || !data.contains_key(&it.variable)) {
            return Err(Error::File("it has a lead, or a variable that has no series".to_owned()));
        }
        let lag = inputs().map(|input| input.shift.unsigned_abs() as usize).max().unwrap_or(0);
        let read = |it: Input, at: usize| data[&it.variable][at - it.shift.unsigned_abs() as usize];
        let read = &|it: Input, at: usize| {
            if data.contains_key(&it.variable) { read(it, at) } else { 0.0 }
        };
        let quarters = lag..data.values().next().map_or(0, Vec::len);
        let fitting = Fitting { file: &self.file, values: &self.values, quarters, read };
        fitting.fit(equation, &Vec::from_iter(self.file.parameters_in(equation)))
    }
}

/// A model's equations, on data.
pub(crate) struct Fitting<'a> {
    pub(crate) file: &'a ModFile,
    pub(crate) values: &'a Calibration,
    pub(crate) quarters: Range<usize>,
    /// An input in a quarter. A random shock is zero.
    pub(crate) read: &'a dyn Fn(Input, usize) -> f64,
}

impl Fitting<'_> {
    /// Each of `parameters`, with the others held fixed, and then the equation's shock.
    pub(crate) fn fit(&self, equation: usize, parameters: &[usize]) -> Result<Vec<Fitted>> {
        let refuse = |why: &str| Error::File(why.to_owned());
        let (own, mut values) = (self.values, self.values.clone());
        let mut bind = |value_of: &dyn Fn(usize) -> f64| {
            (0..)
                .zip(parameters)
                .for_each(|(place, &at)| values.parameters[at] = Some(value_of(place)));
            Formula::residual(&self.file.equations[equation], self.file, &values)
                .map_err(|it| refuse(&it.message))
        };
        let base = bind(&|_| 0.0)?;
        let on_data = |formula: &Formula| -> Vec<f64> {
            self.quarters.clone().map(|at| formula.value(|input| (self.read)(input, at))).collect()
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
            name: self.file.parameters[at].name.clone(),
            estimate: coefficients[place],
            standard_error: Some(standard_errors[place]),
            in_model: own.parameters[at],
        };
        let mut shocks = best.gradient(|_| 0.0);
        shocks.retain(|(it, _)| matches!(it.variable, Variable::Exogenous(_)));
        if shocks.len() > 1 {
            shocks.retain(|(it, _)| matches!(it.variable, Variable::Exogenous(at) if own.standard_errors[at] > 0.0));
        }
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
