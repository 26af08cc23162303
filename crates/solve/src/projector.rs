//! The projector onto the eigenvectors of a matrix C whose eigenvalues have a positive real part.
//!
//! It is (I + S)/2, where S is the matrix sign of C: the limit of Newton's iteration
//! S ← (S + S⁻¹)/2 from S = C. That converges quadratically unless an eigenvalue is imaginary, and
//! repeated eigenvalues do it no harm. Scaling each early S to a determinant of 1 shortens the start.

use faer::linalg::solvers::DenseSolveCore;
use faer::{Mat, Scale};

use crate::error::PathError;

const MAX_STEPS: usize = 80;
/// After a step this small, relative to S, the next would be rounding.
const SETTLED: f64 = 1e-9;
/// A step this small that is no smaller than the last is rounding too.
const NEARLY: f64 = 1e-6;
/// Scaling stops once steps are this small.
const CLOSE: f64 = 1e-2;

pub(crate) fn projector(mut sign: Mat<f64>) -> Result<Mat<f64>, PathError> {
    let (size, mut last) = (sign.nrows(), f64::INFINITY);
    for _ in 0..MAX_STEPS {
        let factors = sign.partial_piv_lu();
        let logs: f64 = (0..size).map(|at| factors.U()[(at, at)].abs().ln()).sum();
        let scale = if last > CLOSE { (-logs / size as f64).exp() } else { 1.0 };
        let next = Scale(0.5 * scale) * &sign + Scale(0.5 / scale) * factors.inverse();
        let step = (&next - &sign).norm_l2() / next.norm_l2();
        sign = next;
        if !step.is_finite() {
            break;
        }
        if step < SETTLED || (step < NEARLY && step >= last) {
            return Ok(Scale(0.5) * (sign + Mat::<f64>::identity(size, size)));
        }
        last = step;
    }
    Err(PathError::IllConditioned)
}
