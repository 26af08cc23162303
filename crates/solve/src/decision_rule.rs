//! A decision rule y(t) = P x(t), which gives every variable from the lags x, and its forecasts.

use crate::jacobian::{Derivative, Jacobian};
use crate::linalg::SmallMatrix;
use crate::state_layout::StateLayout;

#[derive(Clone, Debug)]
pub(crate) struct DecisionRule {
    /// The variable and the shift of each entry of x, in the order of a [`StateLayout`].
    pub(crate) lags: Vec<(usize, i32)>,
    /// The matrix P, with a row for each variable.
    pub(crate) matrix: SmallMatrix,
}

impl DecisionRule {
    /// Returns the matrix G of the stable rule f = G x, with a row for each jump of `layout`.
    pub(crate) fn jumps(&self, layout: &StateLayout) -> SmallMatrix {
        let count = self.lags.len();
        // The matrix T of x(t+1) = T x(t).
        let transition = SmallMatrix::from_fn(count, count, |row, column| match self.lags[row] {
            (variable, -1) => self.matrix[(variable, column)],
            _ => f64::from(column + 1 == row),
        });
        let mut jumps = SmallMatrix::zeros(layout.jumps.len(), count);
        for (jump, &(variable, lead)) in layout.jumps.iter().enumerate() {
            if lead == 0 {
                jumps.row_mut(jump).copy_from_slice(self.matrix.row(variable));
            } else {
                let earlier = jumps.row(jump - 1).to_vec();
                transition.add_weighted_rows_to(jumps.row_mut(jump), &earlier);
            }
        }
        jumps
    }

    /// Returns the Jacobian of the equations y(t) − P x(t) = 0, whose roots are those of the rule.
    pub(crate) fn law_of_motion(&self) -> Jacobian {
        let (size, mut entries) = (self.matrix.rows(), Vec::new());
        for equation in 0..size {
            entries.push(Derivative { equation, variable: equation, shift: 0, value: 1.0 });
            for (&(variable, shift), &value) in self.lags.iter().zip(self.matrix.row(equation)) {
                if value != 0.0 {
                    entries.push(Derivative { equation, variable, shift, value: -value });
                }
            }
        }
        Jacobian { size, entries }
    }
}
