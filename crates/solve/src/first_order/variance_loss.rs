//! The loss that `osr` minimises: a weighted sum of unconditional variances and covariances.

use midlun_modfile::{Calibration, Formula, Input, Variable};

use super::solution::FirstOrderSolution;
use super::stochastic_model::StochasticModel;
use crate::error::SolveError;
use crate::linalg::{SmallMatrix, is_positive_semidefinite};
use crate::model::Model;

/// The loss is held as variances alone, since 4 cov(a, b) = var(a + b) − var(a − b).
pub struct VarianceLoss {
    measures: Vec<Formula>,
    weights: Vec<f64>,
}

impl VarianceLoss {
    /// Returns `None` unless the weights in `values` give a loss that cannot be negative, and is not
    /// always zero.
    pub fn new(values: &Calibration) -> Option<Self> {
        let count = values.endogenous.len();
        let mut matrix = SmallMatrix::zeros(count, count);
        let (mut measures, mut weights) = (Vec::new(), Vec::new());
        let input = |index| Input { variable: Variable::Endogenous(index), shift: 0 };
        for (&(one, other), &weight) in values.loss_weights.iter().filter(|(_, it)| **it != 0.0) {
            matrix[(one, other)] += 0.5 * weight;
            matrix[(other, one)] += 0.5 * weight;
            if one == other {
                measures.push(Formula::of(Variable::Endogenous(one)));
                weights.push(weight);
                continue;
            }
            for sign in [1.0, -1.0] {
                measures.push(Formula::linear(0.0, [(input(one), 1.0), (input(other), sign)]));
                weights.push(0.25 * sign * weight);
            }
        }
        let is_loss = !weights.is_empty() && is_positive_semidefinite(&matrix);
        if is_loss { Some(Self { measures, weights }) } else { None }
    }

    /// Returns the loss in `model` under the shocks in `values`, or `None` if a variable that has a
    /// weight has a unit root.
    pub fn of(&self, model: &Model, values: &Calibration) -> Result<Option<f64>, SolveError> {
        let solution = FirstOrderSolution::new(model)?;
        let impulses = Vec::from_iter((0..values.exogenous.len()).map(|it| values.impulse(it)));
        let measures = Vec::from_iter(&self.measures);
        let moments =
            StochasticModel::correlated(model, &solution, &impulses, &measures).moments()?;
        let terms = moments.iter().zip(&self.weights);
        match terms
            .map(|(moments, weight)| Some(weight * (*moments)?.variance))
            .sum::<Option<f64>>()
        {
            Some(loss) if !loss.is_finite() => Err(SolveError::IllConditioned),
            loss => Ok(loss),
        }
    }
}
