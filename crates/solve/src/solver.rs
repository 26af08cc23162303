//! Perfect-foresight paths, by Newton's method on all periods at once.
//!
//! The paths solve f(y(t−lag), …, y(t+lead), u) = 0 in every period t, with history given and the
//! baseline beyond the last period. Each step uses the Jacobian at the baseline (the chord method),
//! which was factored once. The error then shrinks at every step by a factor about the size of the
//! shock, so a shock of 1% gains two digits a step.
//!
//! If that stalls, the shock is taken in stages (continuation): solve f = (1 − s)·f₀, where f₀ is
//! what the equations missed by at the start, factor again there, and raise s towards 1. Nonlinear
//! equations can have distant, meaningless solutions too. Stages keep to the one that grows out of
//! the baseline, and fail where it ends.
//!
//! A linear model can take its steps with its first-order solution instead, and then has no last
//! period to feel.

use std::rc::Rc;

use crate::error::PathError;
use crate::factors::Factors;
use crate::first_order::FirstOrder;
use crate::model::Model;
use crate::paths::Paths;
use crate::slopes::Slopes;
use crate::stability;
use crate::system::{Control, Misses, System};
use crate::tangent::{Inverse, Method, Tangent};

/// The largest miss that counts as zero, relative to the equation's terms.
const TOLERANCE: f64 = 1e-11;
/// A stage on the way is done once its steps have shrunk to this part of the first.
const ROUGHLY: f64 = 1e-3;
/// Steps that shrink more slowly than this, on average, have stalled.
const SHRINKAGE: f64 = 0.7;
const MAX_STEPS: i32 = 100;
const MAX_FACTORINGS: usize = 16;
/// The smallest part of a shock that is worth a stage.
const SMALLEST_STAGE: f64 = 1.0 / 128.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accuracy {
    /// One Newton step, which from the baseline is the answer of the linearised model.
    Linear,
    Exact,
}

pub struct Solver {
    model: Rc<Model>,
    periods: usize,
    baseline: Rc<Inverse>,
}

/// The paths, and how far each lever has moved to reach them.
#[derive(Clone)]
struct Position {
    paths: Paths,
    moved: Vec<f64>,
}

impl Solver {
    /// A solver for runs of `periods` periods.
    pub fn new(model: Rc<Model>, periods: usize) -> Result<Self, PathError> {
        let slopes = Slopes { count: model.equations.len(), terms: model.terms().0 };
        let baseline = Inverse::new(Method::Stacked(Factors::steady(&slopes, periods)?));
        Ok(Self { model, periods, baseline })
    }

    /// The same for a linear model, from its own `solution`.
    pub fn recursive(model: Rc<Model>, solution: Rc<FirstOrder>, periods: usize) -> Self {
        Self { model, periods, baseline: Inverse::new(Method::Recursive(solution)) }
    }

    pub fn periods(&self) -> usize {
        self.periods
    }

    pub fn model(&self) -> &Model {
        &self.model
    }

    /// A solver for the linearised model. It has the same Jacobian, so it shares these factors.
    #[must_use]
    pub fn linearised(&self) -> Self {
        Self {
            model: Rc::new(self.model.linearised()),
            periods: self.periods,
            baseline: Rc::clone(&self.baseline),
        }
    }

    /// Fails if the model has no stable solution, or many. `stability.rs` says how it tells.
    pub fn require_stable(&self) -> Result<(), PathError> {
        let Method::Stacked(factors) = &self.baseline.method else { return Ok(()) };
        stability::verdict(factors, self.model.equations.len(), self.periods)
    }

    /// Solves a run of periods from `first` on, and returns how far each control's lever moved.
    /// `paths` must cover that run. It gives the starting values, and is untouched on failure.
    pub fn solve(
        &self,
        paths: &mut Paths,
        first: usize,
        controls: &[Control],
        accuracy: Accuracy,
    ) -> Result<Vec<f64>, PathError> {
        let system = System { model: &self.model, first, periods: self.periods, controls };
        let mut at_start = system.misses(paths).ok_or(PathError::NoSolution)?;
        if at_start.worst <= TOLERANCE {
            return Ok(vec![0.0; controls.len()]);
        }
        let mut tangent = Tangent::new(&system, Rc::clone(&self.baseline), None)?;
        if accuracy == Accuracy::Linear {
            // Where only the targets are new, the rest is rounding, and not worth a solve.
            if at_start.worst_equation <= TOLERANCE {
                at_start.equations.fill(0.0);
            }
            let step = tangent.step(&at_start);
            tangent.advance(&system, paths, &step);
            return Ok(step.levers);
        }

        let mut position = Position { paths: paths.clone(), moved: vec![0.0; controls.len()] };
        // Of the shock, the part still to be taken and the part to try next.
        let (mut left, mut stage) = (1.0, 1.0_f64);
        let (mut factorings, mut fresh) = (0, false);
        while stage >= SMALLEST_STAGE && factorings <= MAX_FACTORINGS {
            match converge(&system, &tangent, &position, &at_start, left - stage) {
                Some(solved) if stage == left => {
                    *paths = solved.paths;
                    return Ok(solved.moved);
                }
                Some(reached) => {
                    (position, left, fresh) = (reached, left - stage, false);
                    stage = (2.0 * stage).min(left);
                }
                None => stage /= 2.0,
            }
            if !fresh {
                drop(tangent);
                let paths = Some(&position.paths);
                tangent = system
                    .factor(&position.paths)
                    .map(|factors| Inverse::new(Method::Stacked(factors)))
                    .and_then(|inverse| Tangent::new(&system, inverse, paths))
                    .map_err(|_| PathError::NoSolution)?;
                (factorings, fresh) = (factorings + 1, true);
            }
        }
        Err(PathError::NoSolution)
    }
}

/// Steps from `from` until the misses are `left` times those `at_start`. `None` if that stalls.
fn converge(
    system: &System,
    tangent: &Tangent,
    from: &Position,
    at_start: &Misses,
    left: f64,
) -> Option<Position> {
    let (mut position, mut first) = (from.clone(), None);
    for steps in 0..MAX_STEPS {
        let mut misses = system.misses(&position.paths)?;
        if left > 0.0 {
            misses.subtract(left, at_start);
        } else if misses.worst <= TOLERANCE {
            return Some(position);
        }
        let step = tangent.step(&misses);
        let shrunk = step.length() / *first.get_or_insert(step.length());
        if shrunk.is_nan() || shrunk > SHRINKAGE.powi(steps) {
            return None;
        }
        tangent.advance(system, &mut position.paths, &step);
        position.moved.iter_mut().zip(&step.levers).for_each(|(sum, by)| *sum += by);
        if left > 0.0 && shrunk < ROUGHLY {
            return Some(position);
        }
    }
    None
}
