//! Solves stacked equations with the same Jacobian in every period, by block elimination in time.
//!
//! Macro models have many lags and few leads. Let z be what the leads add to each equation that has
//! any. Given z, [`PeriodLu`] solves a period from its lags x and its right-hand side b. So z is
//! all that depends on the future.
//!
//! Let the *lead vector* f hold each variable that has a lead, from this period to its longest lead.
//! Then z = A f. Suppose that the next period's f is known in terms of that period's lags, as it is
//! after the last period, where it is zero. Running one period's eliminations backwards then gives
//!
//! ```text
//! f = F x + V b + g − R z
//! ```
//!
//! where g is what later right-hand sides add, and R holds the columns of V for the equations with
//! leads. With M = I + A R,
//!
//! ```text
//! z = K x + M⁻¹ A (V b + g)          K = M⁻¹ A F
//! ```
//!
//! and the period before starts from F − R K. This is a Riccati recursion, and V, M⁻¹ and K are kept
//! for each period. A solve then makes a backward pass for the second term of z, and a forward pass
//! for the variables.
//!
//! The method pivots only within a period, so it can fail or lose digits where sparse LU does not.
//! It is therefore checked on one test vector before it is used.

use std::ops::Range;

use super::period_lu::{Elimination, PeriodLu, Pivot};
use crate::block_structure::BlockStructure;
use crate::jacobian::{Jacobian, LagsAndLeads};
use crate::linalg::{DenseLu, SmallMatrix, dot, inverse_permutation};

/// These three limits bound the work in a period, which is dense in the leads.
const MAX_VARIABLES: usize = 500;
const MAX_LEAD_EQUATIONS: usize = 32;
/// The most entries in F and V together.
const MAX_ENTRIES: usize = 30_000;
/// The largest residual that the test vector may leave in an equation, relative to its terms.
const TOLERANCE: f64 = 1e-12;
/// A determinant of M this small counts as zero. Unlike a pivot, it does not depend on the units.
const SMALLEST_DETERMINANT: f64 = 1e-7;

/// The *window* of a period is the slice of the stacked variables from its longest lag to itself.
pub(super) struct BlockSolver {
    periods: usize,
    pivots: Vec<Pivot>,
    /// Each elimination's `to` and `from`, as indices into the window, and its weight.
    eliminations: Vec<(u32, u32, f64)>,
    /// The index in the window at which the current period begins.
    current_start: usize,
    lead_vector: LeadVector,
    /// The equation that each row of Vᵀ belongs to.
    forcing_equations: Vec<usize>,
    /// The index in the window of each entry of x.
    lag_indices: Vec<usize>,
    /// The matrices of each period, from the last period back.
    by_period: Vec<PeriodMatrices>,
}

/// The layout of f, and the matrix A.
struct LeadVector {
    size: usize,
    /// Each variable with a lead, and the entry of f for its current value. Its leads follow that.
    starts: Vec<(usize, usize)>,
    equations: Vec<LeadEquation>,
}

/// An equation that has leads.
struct LeadEquation {
    /// The variable of the equation's pivot.
    variable: usize,
    /// The equation's row of Vᵀ.
    row: usize,
    /// The equation's row of A is `coefficients` in these `entries`, and zero elsewhere.
    entries: Range<usize>,
    coefficients: Vec<f64>,
}

struct PeriodMatrices {
    /// The matrix Vᵀ.
    leads_on_forcing: SmallMatrix,
    /// The matrix M⁻ᵀ.
    multiplier: SmallMatrix,
    /// The matrix K.
    gain: SmallMatrix,
}

impl BlockSolver {
    /// Returns `None` if the model is too large for this method, or if the method is inaccurate.
    pub(super) fn new(jacobian: &Jacobian, periods: usize) -> Option<Self> {
        let count = jacobian.size;
        if count > MAX_VARIABLES || jacobian.entries.iter().any(|entry| !entry.value.is_finite()) {
            return None;
        }
        let PeriodLu { pivots, eliminations } = PeriodLu::new(jacobian)?;
        let longest = jacobian.lags_and_leads();
        // Only the variables that some lead depends on can move f.
        let tied_to_leads =
            jacobian.leads().flat_map(|lead| [lead.variable, pivots[lead.equation].variable]);
        let relevant = BlockStructure::new(jacobian).ok()?.upstream(tied_to_leads);
        let lead_vector = LeadVector::new(jacobian, &longest, &pivots, &relevant);

        // Vᵀ has a row for each relevant variable, and Fᵀ below it has a row for each of their lags.
        let mut rows = Vec::from_iter(relevant.iter().map(|&variable| (variable, 0)));
        for &variable in &relevant {
            rows.extend((1..=longest[variable].lags).map(|lag| (variable, lag)));
        }
        let max_lag = longest.iter().map(|longest| longest.lags).max().unwrap_or(0);
        if rows.len() * lead_vector.size > MAX_ENTRIES
            || lead_vector.equations.len() > MAX_LEAD_EQUATIONS
            || max_lag > periods
        {
            return None;
        }
        let in_window = |variable: usize, lag: usize| (max_lag - lag) * count + variable;
        let mut row_of = vec![None; (max_lag + 1) * count];
        for (row, &(variable, lag)) in rows.iter().enumerate() {
            row_of[in_window(variable, lag)] = Some(row);
        }
        let to_window = |&Elimination { to, from, lag, weight }: &Elimination| {
            (in_window(to, 0) as u32, in_window(from, lag) as u32, weight)
        };
        let eliminations = Vec::from_iter(eliminations.iter().map(to_window));
        let transposed =
            Vec::from_iter(eliminations.iter().rev().filter_map(|&(to, from, weight)| {
                Some((row_of[from as usize]?, row_of[to as usize]?, weight))
            }));
        // What has some lag in this period has a lag one longer in the next period.
        let next_period_row = |&(variable, lag): &(usize, usize)| {
            row_of[in_window(variable, lag).checked_sub(count)?]
        };
        let next_period_rows = Vec::from_iter(rows.iter().map(next_period_row));
        let current_entry =
            |&(variable, entry): &(usize, usize)| Some((row_of[in_window(variable, 0)]?, entry));
        let current_entries: Vec<(usize, usize)> =
            lead_vector.starts.iter().map(current_entry).collect::<Option<_>>()?;

        let mut by_period = Vec::new();
        let mut later = SmallMatrix::zeros(rows.len(), lead_vector.size);
        let mut weights = later.clone();
        let periods_with_leads = if lead_vector.size > 0 { periods } else { 0 };
        for _ in 0..periods_with_leads {
            weights.reset(rows.len());
            for (row, next_period_row) in next_period_rows.iter().enumerate() {
                if let Some(from) = *next_period_row {
                    lead_vector.shift_back(weights.row_mut(row), later.row(from));
                }
            }
            current_entries.iter().for_each(|&entry| weights[entry] = 1.0);
            transposed.iter().for_each(|&(to, from, weight)| weights.add_row(to, -weight, from));
            by_period.push(lead_vector.riccati_step(&mut weights, relevant.len())?);
            std::mem::swap(&mut weights, &mut later);
        }

        let equation_of = inverse_permutation(pivots.iter().map(|pivot| pivot.variable));
        let lags = rows[relevant.len()..].iter();
        let solver = Self {
            periods,
            pivots,
            eliminations,
            current_start: in_window(0, 0),
            lead_vector,
            forcing_equations: relevant.iter().map(|&variable| equation_of[variable]).collect(),
            lag_indices: lags.map(|&(variable, lag)| in_window(variable, lag)).collect(),
            by_period,
        };
        if solver.is_accurate(jacobian) { Some(solver) } else { None }
    }

    /// Replaces each right-hand side by its solution. Several can be given end to end.
    pub(super) fn solve(&self, right_sides: &mut [f64]) {
        for stacked in right_sides.chunks_mut(self.pivots.len() * self.periods) {
            self.forward_pass(&self.backward_pass(stacked), stacked);
        }
    }

    /// Returns the second term of z, with a row for each period from the last back.
    fn backward_pass(&self, stacked: &[f64]) -> SmallMatrix {
        let (leads, count) = (&self.lead_vector, self.pivots.len());
        let mut anticipated = SmallMatrix::zeros(self.periods, leads.equations.len());
        let (mut later, mut sum) = (vec![0.0; leads.size], vec![0.0; leads.size]);
        let (mut forcing, mut lead_terms) = (Vec::new(), vec![0.0; leads.equations.len()]);
        let periods = self.by_period.iter().zip(stacked.chunks(count).rev()).enumerate();
        let forced = periods.skip_while(|(_, (_, right))| right.iter().all(|value| *value == 0.0));
        for (from_end, (matrices, right)) in forced {
            let equations = self.forcing_equations.iter();
            let scaled = equations.map(|&equation| right[equation] * self.pivots[equation].inverse);
            forcing.clear();
            forcing.extend(scaled.enumerate().filter(|(_, value)| *value != 0.0));
            leads.shift_back(&mut sum, &later);
            matrices.leads_on_forcing.add_listed_rows_to(&mut sum, &forcing);
            leads.lead_terms(&sum, &mut lead_terms);
            matrices.multiplier.add_weighted_rows_to(anticipated.row_mut(from_end), &lead_terms);
            let solved = leads.equations.iter().zip(anticipated.row(from_end));
            forcing.clear();
            forcing.extend(solved.map(|(equation, value)| (equation.row, -value)));
            matrices.leads_on_forcing.add_listed_rows_to(&mut sum, &forcing);
            std::mem::swap(&mut sum, &mut later);
        }
        anticipated
    }

    /// Replaces the `stacked` right-hand side by the variables.
    fn forward_pass(&self, anticipated: &SmallMatrix, stacked: &mut [f64]) {
        let (count, current) = (self.pivots.len(), self.current_start);
        let mut solved = vec![0.0; current + stacked.len()];
        let mut lags = vec![0.0; self.lag_indices.len()];
        for (period, right) in stacked.chunks(count).enumerate() {
            let window = &mut solved[period * count..][..current + count];
            let from_end = self.periods - 1 - period;
            for (pivot, value) in self.pivots.iter().zip(right) {
                window[current + pivot.variable] = pivot.inverse * value;
            }
            lags.iter_mut().zip(&self.lag_indices).for_each(|(lag, &index)| *lag = window[index]);
            for (row, equation) in self.lead_vector.equations.iter().enumerate() {
                window[current + equation.variable] -= anticipated[(from_end, row)]
                    + dot(self.by_period[from_end].gain.row(row), &lags);
            }
            for &(to, from, weight) in &self.eliminations {
                window[to as usize] -= weight * window[from as usize];
            }
        }
        stacked.copy_from_slice(&solved[current..]);
    }

    /// Solves for a test vector, and substitutes the solution back into the equations.
    fn is_accurate(&self, jacobian: &Jacobian) -> bool {
        let (count, size) = (jacobian.size, jacobian.size * self.periods);
        // The test vector has no pattern, so that errors do not cancel.
        let test_value = |index: usize| {
            (1.0 + (index * 37 % 101) as f64 / 101.0) / self.pivots[index % count].inverse
        };
        let mut residuals = Vec::from_iter((0..size).map(test_value));
        let mut scales = Vec::from_iter(residuals.iter().map(|value| value.abs()));
        let mut solved = residuals.clone();
        self.solve(&mut solved);
        for entry in &jacobian.entries {
            let skipped = |periods: i32| periods.max(0) as usize * count;
            let values = solved.iter().skip(skipped(entry.shift) + entry.variable).step_by(count);
            let rows = (skipped(-entry.shift) + entry.equation..size).step_by(count);
            for (row, value) in rows.zip(values) {
                residuals[row] -= entry.value * value;
                scales[row] += (entry.value * value).abs();
            }
        }
        let mut rows = residuals.iter().zip(scales);
        rows.all(|(residual, scale)| scale.is_finite() && residual.abs() <= TOLERANCE * scale)
    }
}

impl LeadVector {
    fn new(
        jacobian: &Jacobian,
        longest: &[LagsAndLeads],
        pivots: &[Pivot],
        relevant: &[usize],
    ) -> Self {
        let (mut size, mut starts, mut start_of) = (0, Vec::new(), vec![0; jacobian.size]);
        for (variable, longest) in longest.iter().enumerate() {
            if longest.leads > 0 {
                starts.push((variable, size));
                start_of[variable] = size;
                size += longest.leads + 1;
            }
        }
        let mut by_equation = vec![Vec::new(); jacobian.size];
        for lead in jacobian.leads() {
            let entry = start_of[lead.variable] + lead.shift as usize;
            by_equation[lead.equation].push((entry, lead.value));
        }
        let lead_equation = |(leads, pivot): (&Vec<(usize, f64)>, &Pivot)| {
            let entries = leads.iter().map(|(entry, _)| *entry);
            let entries = entries.clone().min()?..entries.max()? + 1;
            let mut coefficients = vec![0.0; entries.len()];
            for (entry, value) in leads {
                coefficients[entry - entries.start] += pivot.inverse * value;
            }
            let row = relevant.binary_search(&pivot.variable).ok()?;
            Some(LeadEquation { variable: pivot.variable, row, entries, coefficients })
        };
        let equations = by_equation.iter().zip(pivots).filter_map(lead_equation).collect();
        Self { size, starts, equations }
    }

    /// Sets `earlier` to the lead vector `later` as seen one period before, with zero for that
    /// period's own values.
    fn shift_back(&self, earlier: &mut [f64], later: &[f64]) {
        earlier[1..].copy_from_slice(&later[..self.size - 1]);
        self.starts.iter().for_each(|&(_, entry)| earlier[entry] = 0.0);
    }

    /// Sets `terms` to A times `lead_vector`.
    fn lead_terms(&self, lead_vector: &[f64], terms: &mut [f64]) {
        for (term, equation) in terms.iter_mut().zip(&self.equations) {
            *term = dot(&equation.coefficients, &lead_vector[equation.entries.clone()]);
        }
    }

    /// Solves one period for z, or returns `None` if M is singular. The rows of `weights` are Vᵀ
    /// and, from `first_lag` on, Fᵀ. The step subtracts (R K)ᵀ from Fᵀ.
    fn riccati_step(&self, weights: &mut SmallMatrix, first_lag: usize) -> Option<PeriodMatrices> {
        let count = self.equations.len();
        let mut leads_on_forcing = SmallMatrix::zeros(first_lag, self.size);
        leads_on_forcing.copy_top_left(weights);
        let mut m_transposed = SmallMatrix::zeros(count, count);
        for (row, equation) in self.equations.iter().enumerate() {
            self.lead_terms(leads_on_forcing.row(equation.row), m_transposed.row_mut(row));
            m_transposed[(row, row)] += 1.0;
        }
        let factors = DenseLu::from_fn(count, |row, column| m_transposed[(column, row)]);
        if factors.determinant().abs() <= SMALLEST_DETERMINANT {
            return None;
        }
        let multiplier = factors.inverse()?.transposed();

        let mut a_times_f = SmallMatrix::zeros(count, weights.rows() - first_lag);
        let mut terms = vec![0.0; count];
        for lag in 0..a_times_f.columns() {
            self.lead_terms(weights.row(first_lag + lag), &mut terms);
            terms.iter().enumerate().for_each(|(row, term)| a_times_f[(row, lag)] = *term);
        }
        let gain = multiplier.transposed_times(&a_times_f);
        let mut rows = Vec::from_iter(self.equations.iter().map(|equation| (equation.row, 0.0)));
        for lag in 0..gain.columns() {
            for (index, (_, weight)) in rows.iter_mut().enumerate() {
                *weight = -gain[(index, lag)];
            }
            leads_on_forcing.add_listed_rows_to(weights.row_mut(first_lag + lag), &rows);
        }
        Some(PeriodMatrices { leads_on_forcing, multiplier, gain })
    }
}
