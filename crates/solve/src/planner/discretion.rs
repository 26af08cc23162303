//! The rule of a planner who chooses afresh in each period, as the fixed point of backward induction.
//! The problem is the one in Dennis (2007), here with leads and lags of any length.
//!
//! Let y be the variables, x the lags, and s = (y, x). Next period's lags are entries of s. Suppose
//! that later planners follow the rule y = P x, at a loss of ½ xᵀV x from then on. With that rule in
//! place of each lead, the equations become C s = 0. Today's planner minimises ½ sᵀQ s subject to
//! them, where Q holds the weights W on y, and βV on next period's lags:
//!
//! ```text
//! ⎡ Q_yy  C_yᵀ ⎤ ⎡ y ⎤     ⎡ Q_yx ⎤
//! ⎣ C_y   0    ⎦ ⎣ λ ⎦ = − ⎣ C_x  ⎦ x
//! ```
//!
//! The solution is a new P, and its loss is a new V. The iteration starts from P = 0 and V = 0, and
//! so finds the limit of a planner whose last period lies ever further away. No theorem says that the
//! limit exists. Shocks and targets only add terms to the rule, and do not change P.

use super::loss::QuadraticLoss;
use crate::decision_rule::DecisionRule;
use crate::error::PlannerError;
use crate::jacobian::{Derivative, Jacobian};
use crate::linalg::{DenseLu, SmallMatrix};
use crate::state_layout::StateLayout;

/// The most variables, equations, lags and leads together. An iteration's work grows with the cube.
const MAX_SIZE: usize = 500;
const MAX_ITERATIONS: usize = 20_000;
/// The most that the cubed size may add up to over the iterations, which takes some seconds.
const BUDGET: u64 = 60_000_000_000;
/// The iteration ends when P and V change by this share of their largest entries.
const TOLERANCE: f64 = 1e-14;
/// Rounding can keep the change above that. A change below this one is accepted once it has not
/// fallen for so many iterations.
const STALLED_TOLERANCE: f64 = 1e-10;
const STALLED_ITERATIONS: usize = 50;
/// The cost of moving an instrument from where the last iteration put it. An instrument that works
/// with a delay does nothing for the first planners of the iteration, who would otherwise have no
/// single best choice. At the fixed point nothing moves, so this cost has no effect there.
const INERTIA: f64 = 1e-10;
/// An instrument is undetermined if the inertia alone accounts for this share of its curvature.
const MAX_INERTIA_SHARE: f64 = 0.01;

/// Returns the entries of C, and the rule for the variables and then the multipliers.
/// `constraints` has one equation fewer than its size for each of the `instruments`.
pub(super) fn solve_discretion(
    constraints: &Jacobian,
    instruments: &[usize],
    loss: &QuadraticLoss,
    discount: f64,
) -> Result<(Vec<Derivative>, DecisionRule), PlannerError> {
    let too_large = PlannerError::TooLarge { limit: MAX_SIZE };
    let layout = StateLayout::new(constraints).map_err(|_| too_large)?;
    let problem = Problem { constraints, instruments, loss, discount, layout };
    let lags = problem.layout.lags.len();
    let size = problem.unknown_count() + lags + problem.layout.jumps.len();
    if size > MAX_SIZE {
        return Err(too_large);
    }
    let iterations = (BUDGET / (size as u64).pow(3)).min(MAX_ITERATIONS as u64) as usize;

    let matrix = SmallMatrix::zeros(problem.unknown_count(), lags);
    let mut rule = DecisionRule { lags: problem.layout.lags.clone(), matrix };
    let mut value = SmallMatrix::zeros(lags, lags);
    let (mut least_change, mut stalled) = (f64::INFINITY, 0);
    for iteration in 1..=iterations {
        let (equations, costs) = (problem.equations(&rule), problem.costs(&value));
        let factors = problem.factor(&equations, &costs);
        let Some(next) = factors.solve_matrix(problem.right_sides(&equations, &costs, &rule))
        else {
            return Err(match iteration {
                1 => PlannerError::Undetermined,
                _ => PlannerError::NotConverged { iterations: iteration },
            });
        };
        let next_value = problem.value(&costs, &next);
        if !next_value.max_abs().is_finite() {
            return Err(PlannerError::NotConverged { iterations: iteration });
        }
        let change = relative_change(&rule.matrix, &next).max(relative_change(&value, &next_value));
        (rule.matrix, value) = (next, next_value);
        stalled = if change < least_change { 0 } else { stalled + 1 };
        least_change = least_change.min(change);

        let has_stalled = stalled >= STALLED_ITERATIONS && change <= STALLED_TOLERANCE;
        let has_converged = change <= TOLERANCE || has_stalled;
        // An undetermined instrument can drift with rounding, and so keep the rule from settling.
        if (has_converged || iteration == iterations) && !problem.determines_instruments(&factors) {
            return Err(PlannerError::Undetermined);
        }
        if has_converged {
            return Ok((problem.entries(&equations), rule));
        }
    }
    Err(PlannerError::NotConverged { iterations })
}

struct Problem<'a> {
    constraints: &'a Jacobian,
    instruments: &'a [usize],
    loss: &'a QuadraticLoss,
    discount: f64,
    layout: StateLayout,
}

impl Problem<'_> {
    fn variable_count(&self) -> usize {
        self.constraints.size
    }

    fn equation_count(&self) -> usize {
        self.variable_count() - self.instruments.len()
    }

    /// The number of variables and multipliers.
    fn unknown_count(&self) -> usize {
        self.variable_count() + self.equation_count()
    }

    /// The length of s.
    fn width(&self) -> usize {
        self.variable_count() + self.layout.lags.len()
    }

    /// The position in s of `variable` at a `shift` that is not positive.
    fn position(&self, variable: usize, shift: i32) -> usize {
        match shift {
            0 => variable,
            _ => self.variable_count() + self.layout.lag_index(variable, shift),
        }
    }

    /// The position in s of each of next period's lags.
    fn next_lags(&self) -> Vec<usize> {
        self.layout
            .lags
            .iter()
            .map(|&(variable, shift)| self.position(variable, shift + 1))
            .collect()
    }

    /// The matrix C, if people forecast by `rule`.
    fn equations(&self, rule: &DecisionRule) -> SmallMatrix {
        let (jumps, next_lags) = (rule.jumps(&self.layout), self.next_lags());
        let mut equations = SmallMatrix::zeros(self.equation_count(), self.width());
        for &Derivative { equation, variable, shift, value } in &self.constraints.entries {
            if shift <= 0 {
                equations[(equation, self.position(variable, shift))] += value;
                continue;
            }
            let forecast = jumps.row(self.layout.jump_index(variable, shift - 1));
            for (&position, coefficient) in next_lags.iter().zip(forecast) {
                equations[(equation, position)] += value * coefficient;
            }
        }
        equations
    }

    /// The matrix Q, if `value` is next period's V.
    fn costs(&self, value: &SmallMatrix) -> SmallMatrix {
        let (count, next_lags) = (self.variable_count(), self.next_lags());
        let mut costs = SmallMatrix::zeros(self.width(), self.width());
        for variable in 0..count {
            costs.row_mut(variable)[..count].copy_from_slice(self.loss.weights.row(variable));
        }
        for (lag, &row) in next_lags.iter().enumerate() {
            for (&column, entry) in next_lags.iter().zip(value.row(lag)) {
                costs[(row, column)] += self.discount * entry;
            }
        }
        costs
    }

    fn factor(&self, equations: &SmallMatrix, costs: &SmallMatrix) -> DenseLu {
        let count = self.variable_count();
        DenseLu::from_fn(self.unknown_count(), |row, column| match (row < count, column < count) {
            (true, true) if row == column && self.instruments.contains(&row) => {
                costs[(row, column)] + INERTIA
            }
            (true, true) => costs[(row, column)],
            (true, false) => equations[(column - count, row)],
            (false, true) => equations[(row - count, column)],
            (false, false) => 0.0,
        })
    }

    fn right_sides(
        &self,
        equations: &SmallMatrix,
        costs: &SmallMatrix,
        last: &DecisionRule,
    ) -> SmallMatrix {
        let count = self.variable_count();
        SmallMatrix::from_fn(self.unknown_count(), last.lags.len(), |row, lag| {
            if row >= count {
                -equations[(row - count, count + lag)]
            } else if self.instruments.contains(&row) {
                INERTIA * last.matrix[(row, lag)] - costs[(row, count + lag)]
            } else {
                -costs[(row, count + lag)]
            }
        })
    }

    /// The matrix V of a planner who follows the rule with this `matrix`.
    fn value(&self, costs: &SmallMatrix, matrix: &SmallMatrix) -> SmallMatrix {
        let count = self.variable_count();
        let choices = SmallMatrix::from_fn(self.width(), matrix.columns(), |row, lag| {
            if row < count { matrix[(row, lag)] } else { f64::from(row == count + lag) }
        });
        choices.transposed_times(&costs.transposed_times(&choices))
    }

    /// An instrument's entry on the diagonal of the inverse is one over the curvature of the loss
    /// in that instrument, once everything else has adjusted.
    fn determines_instruments(&self, factors: &DenseLu) -> bool {
        self.instruments.iter().all(|&instrument| {
            let mut column = vec![0.0; self.unknown_count()];
            column[instrument] = 1.0;
            factors.solve_vector(&mut column) && INERTIA * column[instrument] < MAX_INERTIA_SHARE
        })
    }

    fn entries(&self, equations: &SmallMatrix) -> Vec<Derivative> {
        let current = (0..self.variable_count()).map(|variable| (variable, 0));
        let columns = Vec::from_iter(current.chain(self.layout.lags.iter().copied()));
        let mut entries = Vec::new();
        for equation in 0..equations.rows() {
            for (&(variable, shift), &value) in columns.iter().zip(equations.row(equation)) {
                if value != 0.0 {
                    entries.push(Derivative { equation, variable, shift, value });
                }
            }
        }
        entries
    }
}

fn relative_change(old: &SmallMatrix, new: &SmallMatrix) -> f64 {
    let change = SmallMatrix::from_fn(new.rows(), new.columns(), |row, column| {
        new[(row, column)] - old[(row, column)]
    });
    change.max_abs() / new.max_abs().max(1.0)
}
