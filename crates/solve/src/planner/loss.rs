//! A planner's quadratic objective, as the loss ½ yᵀW y + wᵀy that is to be minimised.

use midlun_modfile::{Formula, Input, Variable};

use crate::error::PlannerError;
use crate::linalg::{SmallMatrix, is_positive_semidefinite};

/// The loss is scaled so that the largest weight is 1. That changes no policy, and keeps the
/// multipliers at about the size of the variables.
pub(super) struct QuadraticLoss {
    /// The matrix W.
    pub(super) weights: SmallMatrix,
    /// The vector w, which is not zero if a target differs from zero.
    pub(super) slopes: Vec<f64>,
}

impl QuadraticLoss {
    /// `objective` is a quadratic in this period's values of `count` variables. Files write it
    /// either as a loss or as welfare, and its curvature tells which.
    pub(super) fn new(objective: &Formula, count: usize) -> Result<Self, PlannerError> {
        let index = |input: Input| match input.variable {
            Variable::Endogenous(index) => Some(index),
            Variable::Exogenous(_) => None,
        };
        // The gradient W y + w, where y is 1 in this variable and 0 in every other.
        let gradient = |variable: Option<usize>| {
            let mut gradient = vec![0.0; count];
            for (input, slope) in objective.gradient(|it| f64::from(index(it) == variable)) {
                index(input).into_iter().for_each(|index| gradient[index] = slope);
            }
            gradient
        };
        let (slopes, mut weights) = (gradient(None), SmallMatrix::zeros(count, count));
        for variable in objective.inputs().filter_map(index) {
            for (other, slope) in gradient(Some(variable)).into_iter().enumerate() {
                weights[(variable, other)] = slope - slopes[other];
            }
        }

        let largest = weights.max_abs();
        if !largest.is_finite() {
            return Err(PlannerError::Undefined);
        }
        if largest == 0.0 {
            return Err(PlannerError::NoWeights);
        }
        let trace: f64 = (0..count).map(|index| weights[(index, index)]).sum();
        let scale = largest.copysign(trace);
        let weights =
            SmallMatrix::from_fn(count, count, |row, column| weights[(row, column)] / scale);
        if !is_positive_semidefinite(&weights) {
            return Err(PlannerError::Indefinite);
        }
        Ok(Self { weights, slopes: slopes.iter().map(|slope| slope / scale).collect() })
    }
}
