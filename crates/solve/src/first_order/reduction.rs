//! Reduces a linear model to the standard form that doubling needs, and expands the result again.
//!
//! Let y be the variables, x the lags, f the jumps and e the shocks, and let a prime mark the next
//! period. The equations are
//!
//! ```text
//! Aₓ x + A₀ y + A₊ f' + B e = 0
//! ```
//!
//! A₀ may be singular. So write f = G₀ x + g, for a fixed offset G₀ with no pattern in its entries,
//! which moves part of A₊ into A₀. One solve then gives y in terms of x, e and g'. That is enough
//! to write the [`StandardForm`], from which doubling finds the rule g = Y x.

use super::doubling::{StandardForm, coupling_inverse};
use crate::error::SolveError;
use crate::jacobian::{Derivative, Jacobian};
use crate::linalg::{DenseLu, SmallMatrix, add_scaled};
use crate::state_layout::StateLayout;

/// The part of the reduction that depends on which derivatives exist, but not on their values.
#[derive(Clone)]
pub(super) struct Reduction {
    variable_count: usize,
    pub(super) layout: StateLayout,
    /// The matrix G₀.
    pub(super) offset: SmallMatrix,
}

pub(super) struct ReducedSolution {
    /// The matrix Y.
    pub(super) rule: SmallMatrix,
    /// A row for each entry of x' and then for each observed variable, in terms of x and e.
    pub(super) law_of_motion: SmallMatrix,
    /// The largest residual that the rule leaves in its own equation, relative to the rule's size.
    pub(super) residual: f64,
}

impl Reduction {
    pub(super) fn new(jacobian: &Jacobian) -> Result<Self, SolveError> {
        let layout = StateLayout::new(jacobian)?;
        let pseudorandom = |row: usize, column: usize| {
            ((37 * (row + 2) * (column + 3) + 11 * column * column) % 101) as f64 / 500.0 - 0.097
        };
        let offset = SmallMatrix::from_fn(layout.jumps.len(), layout.lags.len(), pseudorandom);
        Ok(Self { variable_count: jacobian.size, layout, offset })
    }

    /// Solves the model with these derivatives, of which `shock_derivatives` are the entries of B.
    /// Returns `None` if the equations are singular, or if `find_rule` finds no rule.
    pub(super) fn solve(
        &self,
        derivatives: &[Derivative],
        shock_derivatives: &[Derivative],
        shocks: usize,
        observed: &[usize],
        find_rule: impl FnOnce(&StandardForm) -> Option<SmallMatrix>,
    ) -> Option<ReducedSolution> {
        // The columns of `current`, `next` and `gaps` are x, e and g', in that order.
        let current = self.current_variables(derivatives, shock_derivatives, shocks)?;
        let (lags, jumps) = (self.layout.lags.len(), self.layout.jumps.len());
        let (known, all) = (lags + shocks, current.columns());

        // The rows of `next` give x' and the observed variables, and those of `gaps` give g.
        let mut next = SmallMatrix::zeros(lags + observed.len(), all);
        let observed = observed.iter().map(|&variable| (variable, -1));
        for (row, (variable, shift)) in self.layout.lags.iter().copied().chain(observed).enumerate()
        {
            match shift {
                -1 => next.row_mut(row).copy_from_slice(current.row(variable)),
                _ => next[(row, row - 1)] = 1.0,
            }
        }
        let mut gaps = SmallMatrix::zeros(jumps, all);
        for (row, &(variable, lead)) in self.layout.jumps.iter().enumerate() {
            if lead == 0 {
                gaps.row_mut(row).copy_from_slice(current.row(variable));
            } else {
                next.add_weighted_rows_to(gaps.row_mut(row), self.offset.row(row - 1));
                gaps[(row, known + row - 1)] += 1.0;
            }
            add_scaled(gaps.row_mut(row), -1.0, self.offset.row(row));
        }
        let form = StandardForm {
            transition: next.block(0..lags, 0..lags),
            feedback: next.block(0..lags, known..all),
            rule: gaps.block(0..jumps, 0..lags),
            discount: gaps.block(0..jumps, known..all),
        };
        let rule = find_rule(&form)?;

        // This solves g' = Y x' for g' in terms of x and e, given that x' itself depends on g'.
        let expected = coupling_inverse(&rule, &form.feedback)?
            .times(&rule)
            .times(&next.block(0..lags, 0..known));
        let mut residuals = SmallMatrix::from_fn(jumps, lags, |row, column| {
            form.rule[(row, column)] - rule[(row, column)]
        });
        residuals.add_transposed_product(1.0, &form.discount.transposed(), &expected);
        let mut law_of_motion = next.block(0..next.rows(), 0..known);
        let on_expected = next.block(0..next.rows(), known..all);
        law_of_motion.add_transposed_product(1.0, &on_expected.transposed(), &expected);
        if !law_of_motion.max_abs().is_finite() {
            return None;
        }
        let residual = residuals.max_abs() / rule.max_abs().max(1.0);
        Some(ReducedSolution { rule, law_of_motion, residual })
    }

    /// Returns a row for each variable in y, in terms of x, e and g'.
    fn current_variables(
        &self,
        derivatives: &[Derivative],
        shock_derivatives: &[Derivative],
        shocks: usize,
    ) -> Option<SmallMatrix> {
        let (layout, size, lags) = (&self.layout, self.variable_count, self.layout.lags.len());
        let known = lags + shocks;
        let mut left = SmallMatrix::zeros(size, size);
        let mut right = SmallMatrix::zeros(size, known + layout.jumps.len());
        for entry in shock_derivatives {
            right[(entry.equation, lags + entry.variable)] -= entry.value;
        }
        for &Derivative { equation, variable, shift, value } in derivatives {
            match shift {
                ..0 => right[(equation, layout.lag_index(variable, shift))] -= value,
                0 => left[(equation, variable)] += value,
                _ => {
                    let jump = layout.jump_index(variable, shift - 1);
                    right[(equation, known + jump)] -= value;
                    let offsets = layout.lags.iter().zip(self.offset.row(jump));
                    for (index, (&(lagged, lag), weight)) in offsets.enumerate() {
                        match lag {
                            -1 => left[(equation, lagged)] += value * weight,
                            _ => right[(equation, index - 1)] -= value * weight,
                        }
                    }
                }
            }
        }
        DenseLu::new(&left).solve_matrix(right)
    }
}
