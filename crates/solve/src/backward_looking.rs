//! Simulates a linear model with no leads, such as a VAR, one period at a time.
//!
//! The equations are A y(t) + p(t) = 0, where p holds the predetermined terms: lags and exogenous
//! variables. So y(t) = −A⁻¹ p(t) whatever the roots are, and nothing iterates.
//!
//! A [`Condition`] lets one shock take whatever value puts a measured quantity at a given level.
//! With a condition for every shock, a simulation recovers the shocks behind some data. With
//! conditions for a few shocks, it is a conditional forecast.

use midlun_modfile::{Formula, Input, Variable};

use crate::error::BackwardError;
use crate::linalg::{DenseLu, SmallMatrix, add_scaled};

pub struct BackwardSolver {
    /// For each equation, its terms in p.
    predetermined: Vec<Vec<(Input, f64)>>,
    /// For each equation, the nonzero entries of its column of −A⁻¹.
    multipliers: Vec<Vec<(usize, f64)>>,
}

/// Every variable in every period so far. Before the first period, each is as it is in the first.
#[derive(Clone, Debug)]
pub struct BackwardPaths {
    endogenous_count: usize,
    variable_count: usize,
    /// The endogenous variables and then the exogenous ones, period after period.
    values: Vec<f64>,
}

/// Asks that `measure` equal `value` in one period, by way of the exogenous variable `shock`.
#[derive(Clone, Copy)]
pub struct Condition<'a> {
    pub shock: usize,
    pub measure: &'a LinearForm,
    pub value: f64,
}

/// A linear formula, as the coefficient of each input.
pub type LinearForm = [(Input, f64)];

impl BackwardSolver {
    pub fn new(equations: &[Formula]) -> Result<Self, BackwardError> {
        let size = equations.len();
        let mut current = SmallMatrix::zeros(size, size);
        let mut predetermined = vec![Vec::new(); size];
        for (equation, formula) in equations.iter().enumerate() {
            for (input, derivative) in formula.gradient(|_| 0.0) {
                match (input.variable, input.shift) {
                    (_, 1..) => return Err(BackwardError::Lead { equation }),
                    (Variable::Endogenous(variable), 0) => {
                        current[(equation, variable)] = derivative;
                    }
                    _ => predetermined[equation].push((input, derivative)),
                }
            }
        }
        let inverse = DenseLu::new(&current).inverse().ok_or(BackwardError::Singular)?;
        let multipliers = (0..size).map(|equation| {
            let column = (0..size).map(|variable| (variable, -inverse[(variable, equation)]));
            column.filter(|(_, multiplier)| *multiplier != 0.0).collect()
        });
        Ok(Self { predetermined, multipliers: multipliers.collect() })
    }

    /// Adds a period to `paths`. Each condition's shock takes the value that meets the condition,
    /// and the other `exogenous` variables are as given.
    pub fn step(
        &self,
        paths: &mut BackwardPaths,
        exogenous: &[f64],
        conditions: &[Condition],
    ) -> Result<(), BackwardError> {
        let (period, start) = (paths.periods(), paths.values.len());
        paths.values.resize(start + paths.endogenous_count, 0.0);
        paths.values.extend_from_slice(exogenous);
        for (terms, multipliers) in self.predetermined.iter().zip(&self.multipliers) {
            let sum = paths.evaluate(terms, period);
            for &(variable, multiplier) in multipliers {
                paths.values[start + variable] += sum * multiplier;
            }
        }
        if conditions.is_empty() {
            return Ok(());
        }
        let impacts: Vec<Vec<f64>> =
            conditions.iter().map(|condition| self.impact(condition.shock, paths)).collect();
        let sensitivities = DenseLu::from_fn(conditions.len(), |row, column| {
            let current = conditions[row].measure.iter().filter(|(input, _)| input.shift == 0);
            current
                .map(|(input, weight)| weight * impacts[column][paths.index(input.variable)])
                .sum()
        });
        let gap =
            |condition: &Condition| condition.value - paths.evaluate(condition.measure, period);
        let mut shocks: Vec<f64> = conditions.iter().map(gap).collect();
        if !sensitivities.solve_vector(&mut shocks) {
            return Err(BackwardError::Uncontrollable);
        }
        for (impact, shock) in impacts.iter().zip(shocks) {
            add_scaled(&mut paths.values[start..], shock, impact);
        }
        Ok(())
    }

    /// Returns the effect of a unit `shock` on every variable of `paths` in the same period.
    fn impact(&self, shock: usize, paths: &BackwardPaths) -> Vec<f64> {
        let shock = Input { variable: Variable::Exogenous(shock), shift: 0 };
        let mut impact = vec![0.0; paths.variable_count];
        impact[paths.index(shock.variable)] = 1.0;
        for (terms, multipliers) in self.predetermined.iter().zip(&self.multipliers) {
            // This search is short: a gradient lists its last terms first, and a shock is usually
            // written last.
            if let Some((_, derivative)) = terms.iter().find(|(input, _)| *input == shock) {
                for &(variable, multiplier) in multipliers {
                    impact[variable] += derivative * multiplier;
                }
            }
        }
        impact
    }
}

impl BackwardPaths {
    /// Starts with one period, in which this many variables of each kind are all zero.
    pub fn new(endogenous: usize, exogenous: usize) -> Self {
        let variable_count = endogenous + exogenous;
        Self { endogenous_count: endogenous, variable_count, values: vec![0.0; variable_count] }
    }

    pub fn periods(&self) -> usize {
        self.values.len() / self.variable_count
    }

    /// Returns a copy of the first `periods` periods, of which there must be at least one.
    #[must_use]
    pub fn until(&self, periods: usize) -> Self {
        Self { values: self.values[..periods * self.variable_count].to_vec(), ..*self }
    }

    /// Drops all but the last `periods` periods.
    pub fn keep_last(&mut self, periods: usize) {
        self.values.drain(..self.periods().saturating_sub(periods) * self.variable_count);
    }

    pub fn exogenous(&self, period: usize) -> &[f64] {
        &self.values[period * self.variable_count..][self.endogenous_count..self.variable_count]
    }

    /// Returns the value of `input`, which must not be a lead, as read in `period`.
    pub fn value(&self, input: Input, period: usize) -> f64 {
        let lagged = period.saturating_sub(input.shift.unsigned_abs() as usize);
        self.values[lagged * self.variable_count + self.index(input.variable)]
    }

    pub fn evaluate(&self, form: &LinearForm, period: usize) -> f64 {
        form.iter().map(|&(input, weight)| weight * self.value(input, period)).sum()
    }

    fn index(&self, variable: Variable) -> usize {
        match variable {
            Variable::Endogenous(index) => index,
            Variable::Exogenous(index) => self.endogenous_count + index,
        }
    }
}
