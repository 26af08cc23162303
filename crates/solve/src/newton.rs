//! Newton's method with a backtracking line search, for steady states and perfect-foresight paths.
//!
//! To solve f(x) = 0, each iteration finds the step d = −J⁻¹f(x) and moves to x + αd, for the first
//! α in 1, ½, ¼, … that the problem accepts. If J is the Jacobian at x, the iteration converges
//! quadratically near a solution where J is regular. If J is kept from an earlier point (the chord
//! method), it converges linearly, as long as the true Jacobian stays close to J.

/// A system of equations, together with the current iterate x.
pub(crate) trait NewtonProblem {
    type Residuals;
    type Step;

    /// Returns f(x), or `None` if the equations are undefined at x.
    fn residuals(&mut self) -> Option<Self::Residuals>;

    fn is_converged(&self, residuals: &Self::Residuals) -> bool;

    /// Returns the full step d, or `None` if J is singular or the problem may do no more work.
    fn step(&mut self, residuals: Self::Residuals) -> Option<Self::Step>;

    /// Moves x by `fraction` of `step` if that is acceptable, and otherwise leaves x as it was.
    fn try_step(&mut self, step: &Self::Step, fraction: f64) -> Acceptance;
}

pub(crate) enum Acceptance {
    Rejected,
    Accepted,
    /// The step was taken, and it shows that a further step would gain nothing.
    Converged,
}

#[derive(Clone, Copy)]
pub(crate) struct NewtonOptions {
    pub(crate) max_iterations: usize,
    /// How many fractions of a step are tried. With 1, there is no line search.
    pub(crate) line_search_trials: i32,
}

/// Returns whether the iteration converged. Either way, `problem` holds the last accepted iterate.
pub(crate) fn newton(problem: &mut impl NewtonProblem, options: NewtonOptions) -> bool {
    'iterations: for _ in 0..options.max_iterations {
        let Some(residuals) = problem.residuals() else { return false };
        if problem.is_converged(&residuals) {
            return true;
        }
        let Some(step) = problem.step(residuals) else { return false };
        for halvings in 0..options.line_search_trials {
            match problem.try_step(&step, 0.5_f64.powi(halvings)) {
                Acceptance::Rejected => {}
                Acceptance::Accepted => continue 'iterations,
                Acceptance::Converged => return true,
            }
        }
        return false;
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    /// arctan x = 0, from which full Newton steps diverge if |x| is above about 1.39.
    struct Arctangent(f64);

    impl NewtonProblem for Arctangent {
        type Residuals = f64;
        type Step = f64;

        fn residuals(&mut self) -> Option<f64> {
            Some(self.0.atan())
        }

        fn is_converged(&self, residual: &f64) -> bool {
            residual.abs() < 1e-14
        }

        fn step(&mut self, residual: f64) -> Option<f64> {
            Some(-residual * (1.0 + self.0 * self.0))
        }

        fn try_step(&mut self, step: &f64, fraction: f64) -> Acceptance {
            let next = self.0 + fraction * step;
            if next.abs() >= self.0.abs() {
                return Acceptance::Rejected;
            }
            self.0 = next;
            Acceptance::Accepted
        }
    }

    fn solve(start: f64, max_iterations: usize, line_search_trials: i32) -> (bool, f64) {
        let mut problem = Arctangent(start);
        (newton(&mut problem, NewtonOptions { max_iterations, line_search_trials }), problem.0)
    }

    #[test]
    fn the_line_search_converges_where_full_steps_do_not() {
        assert_eq!(solve(10.0, 20, 1), (false, 10.0));
        let (is_converged, root) = solve(10.0, 20, 10);
        assert!(is_converged && root.abs() < 1e-14);
    }

    #[test]
    fn the_iteration_stops_at_its_limit() {
        assert_eq!(solve(1.0, 1, 1), (false, 1.0 - 2.0 * 1.0_f64.atan()));
    }
}
