//! The Levenberg-Marquardt method for the steady state.

use faer::linalg::solvers::Solve;

use super::static_system::{ROUNDING, StaticSystem};

const MAX_ITERATIONS: usize = 300;
const FIRST_DAMPING: f64 = 1e-6;
const MIN_DAMPING: f64 = 1e-15;
/// If a step with this much damping does not reduce the residuals, the point is a local minimum.
const MAX_DAMPING: f64 = 1e12;

/// Moves `point` towards a minimum of |f(y)|². The caller judges whether that is a solution.
///
/// The step is d = −(JᵀJ + λD)⁻¹ Jᵀf, where D is the diagonal of JᵀJ. The damping λ is raised,
/// which shortens the step, until the residuals fall. The method is slower than Newton's, but it
/// converges even where a unit root makes J singular.
pub(super) fn levenberg_marquardt(system: &StaticSystem, point: &mut [f64]) {
    let (mut residuals, mut damping) = (system.residuals(point), FIRST_DAMPING);
    for _ in 0..MAX_ITERATIONS {
        if !residuals.is_all_finite()
            || residuals.norm_max() < ROUNDING
            || damping > MAX_DAMPING
            || !system.charge_factorisation()
        {
            return;
        }
        let jacobian = system.jacobian(point);
        let mut normal = jacobian.transpose() * &jacobian;
        for index in 0..normal.nrows() {
            normal[(index, index)] += damping * normal[(index, index)].max(1e-12);
        }
        let step = normal.partial_piv_lu().solve(jacobian.transpose() * &residuals);
        let from = point.to_vec();
        system.move_from(point, &from, step.col_as_slice(0), 1.0);
        let reached = system.residuals(point);
        if reached.is_all_finite() && reached.norm_l2() < residuals.norm_l2() {
            (residuals, damping) = (reached, (damping / 10.0).max(MIN_DAMPING));
        } else {
            point.copy_from_slice(&from);
            damping *= 10.0;
        }
    }
}
