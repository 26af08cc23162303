//! Spectral projectors, from the matrix sign function.

use faer::linalg::solvers::DenseSolveCore;
use faer::{Mat, Scale};

const MAX_ITERATIONS: usize = 80;
/// After a step this small, relative to the iterate, the next step would be rounding error.
const TOLERANCE: f64 = 1e-9;
/// A step this small that is no smaller than the one before is rounding error too.
const STAGNATION_TOLERANCE: f64 = 1e-6;
/// Scaling stops once the steps are this small.
const SCALING_THRESHOLD: f64 = 1e-2;

/// Returns the projector onto the invariant subspace of the eigenvalues of `matrix` that have a
/// positive real part, or `None` if the iteration does not converge.
///
/// The projector is (I + S)/2, where S is the matrix sign: the limit of S ← (S + S⁻¹)/2, starting
/// from the matrix. The iteration converges quadratically unless an eigenvalue is on the imaginary
/// axis, and repeated eigenvalues do it no harm. Scaling the early iterates to a determinant of 1
/// shortens the slow start.
pub(crate) fn spectral_projector(matrix: Mat<f64>) -> Option<Mat<f64>> {
    let (size, mut sign, mut last_step) = (matrix.nrows(), matrix, f64::INFINITY);
    for _ in 0..MAX_ITERATIONS {
        let factors = sign.partial_piv_lu();
        let log_determinant: f64 =
            (0..size).map(|index| factors.U()[(index, index)].abs().ln()).sum();
        let scale = if last_step > SCALING_THRESHOLD {
            (-log_determinant / size as f64).exp()
        } else {
            1.0
        };
        let next = Scale(0.5 * scale) * &sign + Scale(0.5 / scale) * factors.inverse();
        let step = (&next - &sign).norm_l2() / next.norm_l2();
        sign = next;
        if !step.is_finite() {
            break;
        }
        if step < TOLERANCE || (step < STAGNATION_TOLERANCE && step >= last_step) {
            return Some(Scale(0.5) * (sign + Mat::<f64>::identity(size, size)));
        }
        last_step = step;
    }
    None
}
