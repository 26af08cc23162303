//! Newton's method for the steady state, damped by Deuflhard's natural monotonicity test.

use faer::Mat;

use super::static_system::{EquilibratedLu, ROUNDING, StaticSystem};
use crate::newton::{Acceptance, NewtonOptions, NewtonProblem, newton};

const OPTIONS: NewtonOptions = NewtonOptions { max_iterations: 80, line_search_trials: 30 };

/// The points along a step at which it is checked for having passed a root, unless it is short.
const CHECKED_SHARES: [f64; 3] = [0.25, 0.5, 0.75];
const SHORT_STEP: f64 = 1e-6;

/// Moves `point` towards a solution of f(y) = 0. The caller judges whether it got there.
///
/// The step d = −J⁻¹f is halved until the next step, taken with the same J, would be shorter than
/// d. No choice of units for the equations can upset that test. The method converges quadratically
/// near a solution where J is regular, and stops where J is singular, as it is with a unit root.
///
/// A long step can pass that test by landing near another root. So a step is also halved if the next
/// one, from any of a few points on the way, would already point back.
pub(super) fn damped_newton(system: &StaticSystem, point: &mut [f64]) {
    let residuals = Some(system.residuals(point));
    newton(&mut DampedNewton { system, point, residuals }, OPTIONS);
}

struct DampedNewton<'a> {
    system: &'a StaticSystem<'a>,
    point: &'a mut [f64],
    /// The residuals at `point`, kept from the line search until the next iteration takes them.
    residuals: Option<Mat<f64>>,
}

struct Step {
    from: Vec<f64>,
    factors: EquilibratedLu,
    /// J⁻¹f, which is subtracted from the point, and its relative length.
    correction: Vec<f64>,
    norm: f64,
}

impl DampedNewton<'_> {
    fn passes_root(&self, step: &Step, fraction: f64) -> bool {
        let turns_back = |share: &f64| {
            let mut between = step.from.clone();
            self.system.move_from(&mut between, &step.from, &step.correction, share * fraction);
            let next = step.factors.solve(&self.system.residuals(&between));
            let terms = self.system.unknowns.iter().zip(&step.correction).zip(next);
            let product = |((&variable, first), next): ((&usize, &f64), f64)| {
                first * next / step.from[variable].abs().max(1.0).powi(2)
            };
            terms.map(product).sum::<f64>() < 0.0
        };
        step.norm > SHORT_STEP && CHECKED_SHARES.iter().any(turns_back)
    }
}

impl NewtonProblem for DampedNewton<'_> {
    type Residuals = Mat<f64>;
    type Step = Step;

    fn residuals(&mut self) -> Option<Mat<f64>> {
        self.residuals.take()
    }

    fn is_converged(&self, residuals: &Mat<f64>) -> bool {
        residuals.norm_max() == 0.0
    }

    fn step(&mut self, residuals: Mat<f64>) -> Option<Step> {
        if !self.system.charge_factorisation() {
            return None;
        }
        let factors = EquilibratedLu::new(self.system.jacobian(self.point))?;
        let correction = factors.solve(&residuals);
        let norm = self.system.step_norm(&correction, self.point);
        Some(Step { from: self.point.to_vec(), factors, correction, norm })
    }

    fn try_step(&mut self, step: &Step, fraction: f64) -> Acceptance {
        self.system.move_from(self.point, &step.from, &step.correction, fraction);
        let residuals = self.system.residuals(self.point);
        let next_norm = self.system.step_norm(&step.factors.solve(&residuals), &step.from);
        if next_norm <= (1.0 - fraction / 4.0) * step.norm && !self.passes_root(step, fraction) {
            self.residuals = Some(residuals);
            if step.norm > ROUNDING { Acceptance::Accepted } else { Acceptance::Converged }
        } else {
            self.point.copy_from_slice(&step.from);
            Acceptance::Rejected
        }
    }
}
