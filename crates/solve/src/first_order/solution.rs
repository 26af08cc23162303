//! The unique stable solution of a model that is linearised at its baseline, for any leads and lags.
//!
//! Let y(t) be the variables, x(t) the lags and f(t) the jumps. The equations of period t are
//!
//! ```text
//! Aₓ x(t) + A₀ y(t) + A₊ f(t+1) = b(t)          x(t+1) = H x(t) + J y(t)
//! ```
//!
//! where b is the forcing term that the shocks make, and H and J only move entries along. With no
//! forcing, the jumps follow the stable rule f = G x.
//!
//! Forcing that is known in advance adds a term g, so that f(t) = G x(t) + g(t). With D = A₀ + A₊ G J,
//!
//! ```text
//! y(t) = P x(t) + h(t)        P = −D⁻¹(Aₓ + A₊ G H)        h(t) = D⁻¹(b(t) − A₊ g(t+1))
//! ```
//!
//! and g(t) follows from h(t) and g(t+1). So a backward pass gives h, and a forward pass gives y.

use faer::Mat;
use midlun_modfile::{Input, Variable};

use super::eigenvalues::{Root, RootCount};
use super::stable_rule::StableRule;
use crate::blanchard_kahn::{BlanchardKahn, Verdict};
use crate::block_structure::BlockStructure;
use crate::decision_rule::DecisionRule;
use crate::error::SolveError;
use crate::jacobian::{Derivative, Equilibrated, Jacobian};
use crate::linalg::{DenseLu, SmallMatrix, add_matrix_times_vector};
use crate::model::Model;
use crate::paths::Paths;
use crate::state_layout::StateLayout;

pub struct FirstOrderSolution {
    /// The equilibrated Jacobian. It is kept so that the roots need only be found on request.
    equilibrated: Jacobian,
    pub(super) layout: StateLayout,
    /// The matrix P.
    pub(super) decision_rule: Mat<f64>,
    /// The matrix D⁻¹.
    impact: Mat<f64>,
    /// The matrix G J, which gives the effect of this period's variables on the next period's jumps.
    jumps_on_current: Mat<f64>,
    /// The entries of A₊.
    leads: Vec<Derivative>,
}

impl FirstOrderSolution {
    pub fn new(model: &Model) -> Result<Self, SolveError> {
        let jacobian = model.jacobian()?;
        let (equilibrated, layout, rule) = match &model.selected_rule {
            Some(selected) => selected_stable_rule(&jacobian, selected)?,
            None => unique_stable_rule(&jacobian)?,
        };
        let (size, lags, jumps) = (jacobian.size, layout.lags.len(), layout.jumps.len());
        let NextJumps { on_current: jumps_on_current, on_lags: jumps_on_lags } = rule;

        // One solve with D gives both P and D⁻¹, from −(Aₓ + A₊ G H) beside the identity.
        let mut left = SmallMatrix::zeros(size, size);
        let mut right = SmallMatrix::zeros(size, lags + size);
        (0..size).for_each(|equation| right[(equation, lags + equation)] = 1.0);
        for &Derivative { equation, variable, shift, value } in &jacobian.entries {
            match shift {
                ..0 => right[(equation, layout.lag_index(variable, shift))] -= value,
                0 => left[(equation, variable)] += value,
                _ => {
                    let jump = layout.jump_index(variable, shift - 1);
                    for (column, entry) in left.row_mut(equation).iter_mut().enumerate() {
                        *entry += value * jumps_on_current[(jump, column)];
                    }
                    for (column, entry) in right.row_mut(equation)[..lags].iter_mut().enumerate() {
                        *entry -= value * jumps_on_lags[(jump, column)];
                    }
                }
            }
        }
        let factors = DenseLu::new(&left);
        drop(left);
        let solved = factors
            .solve_matrix(right)
            .ok_or(SolveError::BlanchardKahn(BlanchardKahn::rank_failure(jumps)))?;
        drop(factors);
        Ok(Self {
            equilibrated,
            layout,
            decision_rule: Mat::from_fn(size, lags, |row, column| solved[(row, column)]),
            impact: Mat::from_fn(size, size, |row, column| solved[(row, lags + column)]),
            jumps_on_current,
            leads: jacobian.leads().copied().collect(),
        })
    }

    /// Returns the roots that are neither zero nor infinite.
    pub(super) fn finite_roots(&self) -> Result<Vec<Root>, SolveError> {
        Ok(RootCount::new(&self.equilibrated, &BlockStructure::new(&self.equilibrated)?)?.finite)
    }

    pub(super) fn variable_count(&self) -> usize {
        self.decision_rule.nrows()
    }

    /// Replaces the stacked b by the stacked y, for an economy that starts at its baseline.
    pub(crate) fn solve(&self, stacked: &mut [f64]) {
        self.backward_pass(stacked);
        self.forward_pass(stacked);
    }

    /// Replaces the stacked b by the stacked h.
    pub(super) fn backward_pass(&self, stacked: &mut [f64]) {
        let count = self.variable_count();
        let last_nonzero = stacked.iter().rposition(|forcing| *forcing != 0.0);
        let forced_periods = last_nonzero.map_or(0, |index| index / count + 1);
        // These hold g(t+1), and b(t) − A₊ g(t+1).
        let (mut anticipated, mut forcing) = (vec![0.0; self.layout.jumps.len()], vec![0.0; count]);
        for current in stacked[..forced_periods * count].chunks_mut(count).rev() {
            forcing.copy_from_slice(current);
            for lead in &self.leads {
                let jump = self.layout.jump_index(lead.variable, lead.shift - 1);
                forcing[lead.equation] -= lead.value * anticipated[jump];
            }
            current.fill(0.0);
            add_matrix_times_vector(current, &self.impact, forcing.iter().copied());
            add_matrix_times_vector(
                &mut anticipated,
                &self.jumps_on_current,
                current.iter().copied(),
            );
            for (jump, &(variable, lead)) in self.layout.jumps.iter().enumerate().rev() {
                anticipated[jump] =
                    if lead == 0 { current[variable] } else { anticipated[jump - 1] };
            }
        }
    }

    /// Replaces the stacked h by the stacked y.
    pub(super) fn forward_pass(&self, stacked: &mut [f64]) {
        let count = self.variable_count();
        for period in 1..stacked.len() / count {
            let (past, rest) = stacked.split_at_mut(period * count);
            let lags = self.lags_in(past, period);
            add_matrix_times_vector(&mut rest[..count], &self.decision_rule, lags);
        }
    }

    /// Lists x in `period`, given the stacked y.
    pub(super) fn lags_in(&self, stacked: &[f64], period: usize) -> impl Iterator<Item = f64> {
        self.layout.lags.iter().map(move |&(variable, shift)| {
            let lagged = period.checked_add_signed(shift as isize);
            lagged.map_or(0.0, |lagged| stacked[lagged * self.variable_count() + variable])
        })
    }

    /// Fills `paths` from period `first` to their end by the decision rule, with no more shocks.
    pub(crate) fn extrapolate(&self, model: &Model, paths: &mut Paths, first: usize) {
        for period in first..paths.stored_periods() {
            let lags = self.layout.lags.iter().map(|&(index, shift)| {
                paths.read(Input { variable: Variable::Endogenous(index), shift }, period)
                    - model.endogenous[index]
            });
            let mut levels = model.endogenous.clone();
            add_matrix_times_vector(&mut levels, &self.decision_rule, lags);
            for (index, level) in levels.into_iter().enumerate() {
                paths.slice_mut(Variable::Endogenous(index), period, 1)[0] = level;
            }
        }
    }
}

/// The matrices G J and G H, in the model's own units and numbering.
struct NextJumps {
    on_current: Mat<f64>,
    on_lags: Mat<f64>,
}

impl NextJumps {
    fn zeros(layout: &StateLayout, size: usize) -> Self {
        let jumps = layout.jumps.len();
        Self { on_current: Mat::zeros(jumps, size), on_lags: Mat::zeros(jumps, layout.lags.len()) }
    }

    /// Sets the entry of G for this `jump`, and for a variable at a negative shift.
    fn set(
        &mut self,
        layout: &StateLayout,
        jump: usize,
        (variable, shift): (usize, i32),
        value: f64,
    ) {
        match shift {
            -1 => self.on_current[(jump, variable)] = value,
            _ => self.on_lags[(jump, layout.lag_index(variable, shift + 1))] = value,
        }
    }
}

/// Returns the equilibrated Jacobian whose roots are the solution's, the layout, and the stable rule.
fn unique_stable_rule(
    jacobian: &Jacobian,
) -> Result<(Jacobian, StateLayout, NextJumps), SolveError> {
    let structure = BlockStructure::new(jacobian)?;
    let Equilibrated { jacobian: equilibrated, column_scales, .. } = jacobian.equilibrated();
    let layout = StateLayout::new(jacobian)?;
    let rule = StableRule::new(&equilibrated, &structure)?;
    let mut jumps = NextJumps::zeros(&layout, jacobian.size);
    for (column, &(from, lag)) in rule.layout.lags.iter().enumerate() {
        for (row, &(to, lead)) in rule.layout.jumps.iter().enumerate() {
            let (from, to) = (rule.variables[from], rule.variables[to]);
            let value = rule.matrix[(row, column)] * column_scales[to] / column_scales[from];
            jumps.set(&layout, layout.jump_index(to, lead), (from, lag), value);
        }
    }
    Ok((equilibrated, layout, jumps))
}

/// Like [`unique_stable_rule`], for a model whose solution is already `selected`. Fails if it explodes.
fn selected_stable_rule(
    jacobian: &Jacobian,
    selected: &DecisionRule,
) -> Result<(Jacobian, StateLayout, NextJumps), SolveError> {
    let law = selected.law_of_motion().equilibrated().jacobian;
    let counts = RootCount::new(&law, &BlockStructure::new(&law)?)?.blanchard_kahn;
    if counts.verdict != Verdict::One {
        return Err(SolveError::BlanchardKahn(counts));
    }
    let layout = StateLayout::new(jacobian)?;
    let (rule, mut jumps) = (selected.jumps(&layout), NextJumps::zeros(&layout, jacobian.size));
    for jump in 0..rule.rows() {
        for (&lag, &value) in selected.lags.iter().zip(rule.row(jump)) {
            jumps.set(&layout, jump, lag, value);
        }
    }
    Ok((law, layout, jumps))
}
