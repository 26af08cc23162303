//! Finds the equations that repeat each other in a singular model, and the variables that they leave
//! undetermined.
//!
//! The linearised equations are Σ A(s) y(t+s) = 0. They are singular if M = Σ A(s) λˢ is singular for
//! every λ, and so at one that is chosen to be no root. A vector with wᵀM = 0 then combines equations
//! into nothing, and a vector with M v = 0 moves variables with no equation noticing.

use faer::Mat;

use crate::error::Dependence;
use crate::linalg::add_scaled;
use crate::model::Model;
use crate::state_layout::MAX_STATES;

const LAMBDA: f64 = 1.0137;
/// A pivot this small, once rows and columns are scaled, counts as zero.
const SMALLEST_PIVOT: f64 = 1e-11;
/// A smaller weight in a combination is rounding error.
const SMALLEST_WEIGHT: f64 = 1e-7;

impl Dependence {
    /// Returns `None` if the model is regular at its baseline, or too large to be examined.
    pub fn of(model: &Model) -> Option<Self> {
        let jacobian = model.jacobian().ok().filter(|it| it.size <= MAX_STATES)?;
        let mut matrix = Mat::<f64>::zeros(jacobian.size, jacobian.size);
        for entry in jacobian.equilibrated().jacobian.entries {
            matrix[(entry.equation, entry.variable)] += entry.value * LAMBDA.powi(entry.shift);
        }
        let equations = dependent_columns(matrix.transpose().to_owned())?;
        Some(Self { equations, variables: dependent_columns(matrix)? })
    }
}

/// The first column that is a combination of earlier ones, with those. This is Gaussian elimination
/// with row pivoting, which stops at the first column that has no pivot.
fn dependent_columns(mut matrix: Mat<f64>) -> Option<Vec<usize>> {
    let size = matrix.nrows();
    for column in 0..size {
        let magnitude = |row: &usize| matrix[(*row, column)].abs();
        let pivot =
            (column..size).max_by(|one, other| magnitude(one).total_cmp(&magnitude(other)))?;
        if magnitude(&pivot) < SMALLEST_PIVOT {
            let mut weights = vec![0.0; column];
            for row in (0..column).rev() {
                let later: f64 = (row + 1..column).map(|at| matrix[(row, at)] * weights[at]).sum();
                weights[row] = (matrix[(row, column)] - later) / matrix[(row, row)];
            }
            let used = (0..column).filter(|&at| weights[at].abs() > SMALLEST_WEIGHT);
            return Some(used.chain([column]).collect());
        }
        (column..size).for_each(|at| matrix.col_as_slice_mut(at).swap(column, pivot));
        let below = &matrix.col_as_slice(column)[column..];
        let factors = Vec::from_iter(below[1..].iter().map(|entry| entry / below[0]));
        for at in column + 1..size {
            let entries = matrix.col_as_slice_mut(at);
            if entries[column] != 0.0 {
                let scale = -entries[column];
                add_scaled(&mut entries[column + 1..], scale, &factors);
            }
        }
    }
    None
}
