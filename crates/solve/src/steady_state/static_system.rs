//! Some of the steady-state equations, f(y) = 0, as a square system in some of the variables.
//!
//! A *point* holds every endogenous variable of the model. A system moves only its own unknowns.

use std::cell::Cell;

use faer::Mat;
use faer::linalg::solvers::{PartialPivLu, Solve};
use midlun_modfile::{Formula, Input, Variable};

use crate::linalg::sum_of_squares;

/// A residual or a step this small is rounding error, so iterating further gains nothing.
pub(super) const ROUNDING: f64 = 1e-14;
/// The largest residual that counts as zero, relative to the equation's terms.
pub(super) const TOLERANCE: f64 = 1e-9;
/// A point that Newton's method would move by more than this is no solution, however small its
/// residuals are. For example, 1/c becomes as small as one likes as c grows.
const STEP_TOLERANCE: f64 = 1e-5;
/// A variable this small may be a zero that the iteration has not quite reached.
const NEARLY_ZERO: f64 = 1e-8;
/// A variable that has moved by this many times its guess, and would move on, is taken to have no limit.
const FAR: f64 = 10.0;
/// A pivot this small, once rows and columns are scaled, counts as zero.
const SMALLEST_PIVOT: f64 = 1e-11;
/// One operation of a formula takes about as long as this many multiplications in a factorisation.
const OPERATION_COST: usize = 40;

pub(super) struct StaticSystem<'a> {
    pub(super) equations: Vec<&'a Formula>,
    /// The variables to solve for, in rising order.
    pub(super) unknowns: Vec<usize>,
    pub(super) exogenous: &'a [f64],
    /// The multiplications that all of a model's systems have left. At zero, each solver stops.
    pub(super) budget: &'a Cell<u64>,
}

/// Whether a solution is the only one in its neighbourhood.
pub(super) enum Solution {
    Unique,
    NotUnique,
}

/// The LU factors of a Jacobian whose rows and columns were scaled to a largest entry of 1.
pub(super) struct EquilibratedLu {
    factors: PartialPivLu<f64>,
    row_scales: Vec<f64>,
    column_scales: Vec<f64>,
}

impl StaticSystem<'_> {
    /// Returns `None` if `point` is not a solution.
    pub(super) fn classify(&self, point: &[f64]) -> Option<Solution> {
        if self.largest_residual(point).1 > TOLERANCE {
            return None;
        }
        let jacobian = self.jacobian(point);
        if !jacobian.is_all_finite() {
            return None;
        }
        // Near a point where the equations are undefined, such as an economy with no capital, every
        // term is small. There, a step must be small relative to its own variable.
        let round = |&value: &f64| if value.abs() < NEARLY_ZERO { 0.0 } else { value };
        let rounded: Vec<f64> = point.iter().map(round).collect();
        let is_near_boundary = rounded != point && !self.jacobian(&rounded).is_all_finite();
        let Some(factors) = EquilibratedLu::new(jacobian) else {
            return if is_near_boundary { None } else { Some(Solution::NotUnique) };
        };
        let step = factors.solve(&self.residuals(point));
        let is_small = |(&variable, change): (&usize, &f64)| {
            change.abs() <= STEP_TOLERANCE * point[variable].abs()
        };
        let is_solution = self.step_norm(&step, point) <= STEP_TOLERANCE
            && (!is_near_boundary || self.unknowns.iter().zip(&step).all(is_small));
        if is_solution { Some(Solution::Unique) } else { None }
    }

    /// Returns the unknown that has gone furthest from its `guess`, if the search has stopped at
    /// `point` with the equations all but satisfied and that unknown still on its way.
    pub(super) fn unbounded_variable(&self, guess: &[f64], point: &[f64]) -> Option<usize> {
        let distance = |&variable: &usize| {
            (point[variable] - guess[variable]).abs() / guess[variable].abs().max(1.0)
        };
        let furthest = self
            .unknowns
            .iter()
            .copied()
            .max_by(|one, other| distance(one).total_cmp(&distance(other)))?;
        let is_far = distance(&furthest) > FAR && point[furthest].abs() > guess[furthest].abs();
        if is_far && self.largest_residual(point).1 <= TOLERANCE { Some(furthest) } else { None }
    }

    /// Returns the position in `equations` of the largest relative residual, and its size.
    pub(super) fn largest_residual(&self, point: &[f64]) -> (usize, f64) {
        largest_residual(self.equations.iter().copied(), point, self.exogenous)
    }

    /// Returns f at `point`, and charges the work to the budget.
    pub(super) fn residuals(&self, point: &[f64]) -> Mat<f64> {
        let operations: usize = self.equations.iter().map(|equation| equation.cost()).sum();
        self.charge((OPERATION_COST * (operations + point.len())) as u64);
        Mat::from_fn(self.equations.len(), 1, |row, _| {
            self.equations[row].value(static_values(point, self.exogenous))
        })
    }

    pub(super) fn jacobian(&self, point: &[f64]) -> Mat<f64> {
        let mut jacobian = Mat::<f64>::zeros(self.equations.len(), self.unknowns.len());
        for (row, equation) in self.equations.iter().enumerate() {
            for (input, derivative) in equation.gradient(static_values(point, self.exogenous)) {
                if let Variable::Endogenous(variable) = input.variable
                    && let Ok(column) = self.unknowns.binary_search(&variable)
                {
                    // Where leads and lags cancel, the rounding error that is left must become
                    // zero, or scaling would magnify it.
                    let sum = jacobian[(row, column)] + derivative;
                    let cancels = sum.abs() < 1e-13 * derivative.abs();
                    jacobian[(row, column)] = if cancels { 0.0 } else { sum };
                }
            }
        }
        jacobian
    }

    /// Sets the unknowns in `point` to their values in `from`, less `fraction` of `step`.
    pub(super) fn move_from(&self, point: &mut [f64], from: &[f64], step: &[f64], fraction: f64) {
        for (&variable, change) in self.unknowns.iter().zip(step) {
            point[variable] = from[variable] - fraction * change;
        }
    }

    /// Returns the length of `step` relative to the values that it moves, or NaN if an entry is NaN.
    pub(super) fn step_norm(&self, step: &[f64], point: &[f64]) -> f64 {
        let changes = self.unknowns.iter().zip(step);
        let relative = changes.map(|(&variable, change)| change / point[variable].abs().max(1.0));
        sum_of_squares(relative).sqrt()
    }

    /// Charges one factorisation to the budget, and returns whether any budget is left.
    pub(super) fn charge_factorisation(&self) -> bool {
        self.charge((self.unknowns.len() as u64).pow(3));
        self.has_budget()
    }

    pub(super) fn has_budget(&self) -> bool {
        self.budget.get() > 0
    }

    fn charge(&self, multiplications: u64) {
        self.budget.set(self.budget.get().saturating_sub(multiplications));
    }
}

impl EquilibratedLu {
    /// Returns `None` if `jacobian` is singular.
    pub(super) fn new(mut jacobian: Mat<f64>) -> Option<Self> {
        let size = jacobian.nrows();
        let row_scales = Vec::from_iter((0..size).map(|row| jacobian.row(row).norm_max().recip()));
        let mut column_scales = Vec::with_capacity(size);
        for index in 0..size {
            let column = jacobian.col_as_slice_mut(index);
            column.iter_mut().zip(&row_scales).for_each(|(entry, scale)| *entry *= scale);
            let scale = column.iter().fold(0.0, |max: f64, entry| max.max(entry.abs())).recip();
            column.iter_mut().for_each(|entry| *entry *= scale);
            column_scales.push(scale);
        }
        if !jacobian.is_all_finite() {
            return None;
        }
        let factors = jacobian.partial_piv_lu();
        let is_regular = (0..size).all(|index| factors.U()[(index, index)].abs() > SMALLEST_PIVOT);
        if is_regular { Some(Self { factors, row_scales, column_scales }) } else { None }
    }

    /// Returns the inverse of the unscaled Jacobian times `residuals`.
    pub(super) fn solve(&self, residuals: &Mat<f64>) -> Vec<f64> {
        let scaled = |row: usize, _| residuals[(row, 0)] * self.row_scales[row];
        let solved = self.factors.solve(Mat::from_fn(self.row_scales.len(), 1, scaled));
        let entries = solved.col_as_slice(0).iter().zip(&self.column_scales);
        entries.map(|(entry, scale)| entry * scale).collect()
    }
}

/// Returns the position of the equation whose residual is largest relative to its terms, and that
/// relative residual. An undefined residual counts as infinite.
pub(super) fn largest_residual<'a>(
    equations: impl Iterator<Item = &'a Formula>,
    point: &[f64],
    exogenous: &[f64],
) -> (usize, f64) {
    let read = || static_values(point, exogenous);
    let relative = |equation: &Formula| {
        let relative = equation.value(read()).abs() / residual_scale(equation, read());
        if relative.is_nan() { f64::INFINITY } else { relative }
    };
    let residuals = equations.map(relative).enumerate();
    residuals.fold((0, 0.0), |largest, next| if next.1 > largest.1 { next } else { largest })
}

/// Returns the largest term of the linearised equation, or 1 if that is larger. The rounding error
/// in the equation's residual is proportional to it.
pub(crate) fn residual_scale(equation: &Formula, read: impl Fn(Input) -> f64) -> f64 {
    let gradient = equation.gradient(&read).into_iter();
    let terms = gradient.map(|(input, derivative)| (derivative * read(input)).abs());
    terms.filter(|term| term.is_finite()).fold(1.0, f64::max)
}

/// Returns a function that reads each variable from these values, whatever its lead or lag.
pub(crate) fn static_values<'a>(
    endogenous: &'a [f64],
    exogenous: &'a [f64],
) -> impl Fn(Input) -> f64 + 'a {
    |input: Input| match input.variable {
        Variable::Endogenous(index) => endogenous[index],
        Variable::Exogenous(index) => exogenous[index],
    }
}
