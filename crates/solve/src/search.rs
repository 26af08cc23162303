//! Solves some of the steady-state equations, f(y) = 0, for as many of the variables.
//!
//! Newton's step d = −J⁻¹f is halved until the next step, taken with the same J, would be shorter
//! (Deuflhard's natural monotonicity test), which no choice of units can upset. Levenberg-Marquardt
//! steps d = −(JᵀJ + λD)⁻¹ Jᵀf, with D the diagonal of JᵀJ, are slower, but converge even where a
//! unit root makes J singular: raising λ shortens the step until the residuals fall.

use std::cell::Cell;

use faer::Mat;
use faer::linalg::solvers::{PartialPivLu, Solve};
use midlun_modfile::{Formula, Input, Variable};

const NEWTON_STEPS: usize = 80;
const MARQUARDT_STEPS: usize = 300;
/// The search stops here, at the edge of what rounding allows.
pub(crate) const SETTLED: f64 = 1e-14;
/// The largest residual that counts as zero, relative to the equation's terms.
pub(crate) const TOLERANCE: f64 = 1e-9;
/// A point that Newton's method would move by more than this is no solution, however small its
/// residuals: 1/c gets as small as one likes.
const STILL: f64 = 1e-5;
const TINY: f64 = 1e-8;
/// A pivot this small, once rows and columns are scaled, counts as zero.
const SMALLEST_PIVOT: f64 = 1e-11;
/// What one step of a formula costs, in multiplications within a factorisation.
const STEP_COST: usize = 40;

pub(crate) struct Search<'a> {
    pub(crate) equations: Vec<&'a Formula>,
    /// In rising order.
    pub(crate) unknowns: Vec<usize>,
    pub(crate) exogenous: &'a [f64],
    /// The work that all searches have left. With none, each stops where it is.
    pub(crate) budget: &'a Cell<u64>,
}

/// The Jacobian's factors, and the scales of its rows and its columns.
struct Tangent(PartialPivLu<f64>, Vec<f64>, Vec<f64>);

impl Search<'_> {
    /// If `point` is a solution, whether it is the only one thereabouts.
    pub(crate) fn verdict(&self, point: &[f64]) -> Option<bool> {
        let (_, miss) = self.worst(point);
        let slopes =
            (miss <= TOLERANCE).then(|| self.jacobian(point)).filter(|it| it.is_all_finite())?;
        // Next to a point where the equations are undefined, such as an economy with no capital,
        // every term is small and only a step's size against its own variable tells anything.
        let rounded =
            Vec::from_iter(point.iter().map(|it| if it.abs() < TINY { 0.0 } else { *it }));
        let is_at_edge = rounded != point && !self.jacobian(&rounded).is_all_finite();
        let Some(tangent) = Tangent::new(slopes) else { return (!is_at_edge).then_some(false) };
        let step = tangent.step(&self.residuals(point));
        let is_still =
            |(&at, by): (&usize, &f64)| !is_at_edge || by.abs() <= STILL * point[at].abs();
        (self.length(&step, point) <= STILL && self.unknowns.iter().zip(&step).all(is_still))
            .then_some(true)
    }

    /// The equation that misses most for the size of its terms, and by how much.
    pub(crate) fn worst(&self, point: &[f64]) -> (usize, f64) {
        let miss = |equation: &&Formula| {
            let miss = equation.value(reader(point, self.exogenous)).abs()
                / scale(equation, reader(point, self.exogenous));
            if miss.is_nan() { f64::INFINITY } else { miss }
        };
        let misses = self.equations.iter().map(miss).enumerate();
        misses.fold((0, 0.0), |worst, next| if next.1 > worst.1 { next } else { worst })
    }

    pub(crate) fn newton(&self, point: &mut [f64]) {
        let mut residuals = self.residuals(point);
        for _ in 0..NEWTON_STEPS {
            if residuals.norm_max() == 0.0 || !self.can_factor() {
                return;
            }
            let Some(tangent) = Tangent::new(self.jacobian(point)) else { return };
            let (step, from) = (tangent.step(&residuals), point.to_vec());
            let length = self.length(&step, &from);
            let better = (0..30).find_map(|halvings| {
                let part = 0.5_f64.powi(halvings);
                self.advance(point, &from, &step, part);
                let reached = self.residuals(point);
                let next = self.length(&tangent.step(&reached), &from);
                (next <= (1.0 - part / 4.0) * length).then_some(reached)
            });
            match better {
                Some(reached) if length > SETTLED => residuals = reached,
                Some(_) => return,
                None => return point.copy_from_slice(&from),
            }
        }
    }

    pub(crate) fn marquardt(&self, point: &mut [f64]) {
        let (mut best, mut damping) = (self.residuals(point), 1e-6);
        for _ in 0..MARQUARDT_STEPS {
            if !best.is_all_finite()
                || best.norm_max() < SETTLED
                || damping > 1e12
                || !self.can_factor()
            {
                return;
            }
            let slopes = self.jacobian(point);
            let mut normal = slopes.transpose() * &slopes;
            (0..normal.nrows())
                .for_each(|at| normal[(at, at)] += damping * normal[(at, at)].max(1e-12));
            let (step, from) =
                (normal.partial_piv_lu().solve(slopes.transpose() * &best), point.to_vec());
            self.advance(point, &from, step.col_as_slice(0), 1.0);
            let reached = self.residuals(point);
            if reached.is_all_finite() && reached.norm_l2() < best.norm_l2() {
                (best, damping) = (reached, (damping / 10.0).max(1e-15));
            } else {
                point.copy_from_slice(&from);
                damping *= 10.0;
            }
        }
    }

    fn can_factor(&self) -> bool {
        self.spend((self.unknowns.len() as u64).pow(3));
        self.budget.get() > 0
    }

    fn spend(&self, work: u64) {
        self.budget.set(self.budget.get().saturating_sub(work));
    }

    fn advance(&self, point: &mut [f64], from: &[f64], step: &[f64], part: f64) {
        self.unknowns.iter().zip(step).for_each(|(&at, by)| point[at] = from[at] - part * by);
    }

    /// A step's size, relative to the values that it moves. It is NaN if any entry is.
    fn length(&self, step: &[f64], point: &[f64]) -> f64 {
        let parts = self.unknowns.iter().zip(step).map(|(&at, by)| by / point[at].abs().max(1.0));
        parts.map(|part| part * part).sum::<f64>().sqrt()
    }

    fn residuals(&self, point: &[f64]) -> Mat<f64> {
        let steps: usize = self.equations.iter().map(|equation| equation.cost()).sum();
        self.spend((STEP_COST * (steps + point.len())) as u64);
        Mat::from_fn(self.equations.len(), 1, |at, _| {
            self.equations[at].value(reader(point, self.exogenous))
        })
    }

    fn jacobian(&self, point: &[f64]) -> Mat<f64> {
        let mut slopes = Mat::<f64>::zeros(self.equations.len(), self.unknowns.len());
        for (row, equation) in self.equations.iter().enumerate() {
            for (input, slope) in equation.gradient(reader(point, self.exogenous)) {
                if let Variable::Endogenous(variable) = input.variable
                    && let Ok(column) = self.unknowns.binary_search(&variable)
                {
                    // Where leads and lags cancel, scaling must not make much of what rounding leaves.
                    let sum = slopes[(row, column)] + slope;
                    slopes[(row, column)] = if sum.abs() < 1e-13 * slope.abs() { 0.0 } else { sum };
                }
            }
        }
        slopes
    }
}

impl Tangent {
    /// `None` if the Jacobian is singular.
    fn new(mut slopes: Mat<f64>) -> Option<Self> {
        let size = slopes.nrows();
        let rows: Vec<f64> = (0..size).map(|at| slopes.row(at).norm_max().recip()).collect();
        let mut columns = Vec::with_capacity(size);
        for at in 0..size {
            let column = slopes.col_as_slice_mut(at);
            column.iter_mut().zip(&rows).for_each(|(entry, by)| *entry *= by);
            let by = column.iter().fold(0.0, |top: f64, entry| top.max(entry.abs())).recip();
            column.iter_mut().for_each(|entry| *entry *= by);
            columns.push(by);
        }
        let factors = slopes.is_all_finite().then(|| slopes.partial_piv_lu())?;
        (0..size)
            .all(|at| factors.U()[(at, at)].abs() > SMALLEST_PIVOT)
            .then_some(Self(factors, rows, columns))
    }

    /// J⁻¹ times `residuals`.
    fn step(&self, residuals: &Mat<f64>) -> Vec<f64> {
        let Self(factors, rows, columns) = self;
        let scaled =
            factors.solve(Mat::from_fn(rows.len(), 1, |at, _| residuals[(at, 0)] * rows[at]));
        scaled.col_as_slice(0).iter().zip(columns).map(|(step, by)| step * by).collect()
    }
}

/// The largest term of the linearised equation, and at least 1. Rounding grows with it.
pub(crate) fn scale(equation: &Formula, read: impl Fn(Input) -> f64) -> f64 {
    let terms =
        equation.gradient(&read).into_iter().map(|(input, slope)| (slope * read(input)).abs());
    terms.filter(|term| term.is_finite()).fold(1.0, f64::max)
}

/// Reads each variable, at any date, from these values.
pub(crate) fn reader<'a>(
    endogenous: &'a [f64],
    exogenous: &'a [f64],
) -> impl Fn(Input) -> f64 + 'a {
    |input: Input| match input.variable {
        Variable::Endogenous(at) => endogenous[at],
        Variable::Exogenous(at) => exogenous[at],
    }
}
