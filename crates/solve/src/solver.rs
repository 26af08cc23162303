//! Perfect-foresight paths, by Newton's method on all periods at once.
//!
//! The paths solve f(y(t−lag), …, y(t+lead), u) = 0 in every period t, with history given and the
//! baseline beyond the last period. Each step uses the Jacobian at the baseline (the chord method),
//! which was factored once. The error then shrinks at every step by a factor about the size of the
//! shock, so a shock of 1% gains two digits a step. Only if that stalls is the Jacobian factored
//! again, along the paths reached.
//!
//! A step is kept if the step that would follow it is shorter, and halved otherwise. Unlike the
//! size of the residuals, that test does not depend on how the equations happen to be scaled.

use std::rc::Rc;

use crate::error::PathError;
use crate::model::Model;
use crate::paths::Paths;
use crate::system::{Control, Misses, Step, System};
use crate::tangent::{Inverse, Tangent};

/// The largest miss that counts as zero, relative to the equation's terms.
const TOLERANCE: f64 = 1e-11;
const MAX_STEPS: usize = 200;
const MAX_FACTORINGS: usize = 12;
const MAX_HALVINGS: i32 = 6;
/// If each step is more than this part of the last, new factors cost less than the steps to come.
const STALLED: f64 = 0.6;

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

/// Where a step led.
struct Reached {
    fraction: f64,
    /// `None` once the paths are solved.
    next: Option<(Misses, Step)>,
}

impl Solver {
    /// A solver for runs of `periods` periods.
    pub fn new(model: Rc<Model>, periods: usize) -> Result<Self, PathError> {
        let system = System { model: &model, first: 0, periods, controls: &[] };
        let baseline = Inverse::new(&system, None)?;
        Ok(Self { model, periods, baseline })
    }

    pub fn periods(&self) -> usize {
        self.periods
    }

    /// Solves the periods from `first` on, starting from the values in `paths`, and returns how far
    /// each control's lever moved. `paths` and the controls must lie within those periods' end.
    pub fn solve(
        &self,
        paths: &mut Paths,
        first: usize,
        controls: &[Control],
        accuracy: Accuracy,
    ) -> Result<Vec<f64>, PathError> {
        let system = System { model: &self.model, first, periods: self.periods, controls };
        let mut moved = vec![0.0; controls.len()];
        let mut misses = system.misses(paths).ok_or(PathError::NoSolution)?;
        if misses.worst <= TOLERANCE {
            return Ok(moved);
        }
        let mut tangent = Tangent::new(&system, Rc::clone(&self.baseline), None)?;
        let mut step = tangent.step(&misses);
        if accuracy == Accuracy::Linear {
            system.advance(paths, &step, 1.0);
            return Ok(step.levers);
        }

        let (mut factorings, mut fresh) = (0, false);
        for _ in 0..MAX_STEPS {
            let stalled = match descend(&system, &tangent, paths, &step) {
                None if fresh => break,
                None => true,
                Some(Reached { fraction, next }) => {
                    moved.iter_mut().zip(&step.levers).for_each(|(sum, by)| *sum += fraction * by);
                    let Some(next) = next else { return Ok(moved) };
                    let slow = fraction < 1.0 || next.1.length() > STALLED * step.length();
                    (misses, step) = next;
                    slow
                }
            };
            fresh = stalled;
            if stalled {
                factorings += 1;
                if factorings > MAX_FACTORINGS {
                    break;
                }
                drop(tangent);
                tangent = Inverse::new(&system, Some(paths))
                    .and_then(|inverse| Tangent::new(&system, inverse, Some(paths)))
                    .map_err(|_| PathError::NoSolution)?;
                step = tangent.step(&misses);
            }
        }
        Err(PathError::NoSolution)
    }
}

/// Takes as much of `step` as does good. If none does, `paths` is left as it was.
fn descend(system: &System, tangent: &Tangent, paths: &mut Paths, step: &Step) -> Option<Reached> {
    let length = step.length();
    (0..=MAX_HALVINGS).map(|halvings| 0.5_f64.powi(halvings)).find_map(|fraction| {
        let mut trial = paths.clone();
        system.advance(&mut trial, step, fraction);
        let misses = system.misses(&trial)?;
        let next = (misses.worst > TOLERANCE).then(|| {
            let next = tangent.step(&misses);
            (misses, next)
        });
        let shorter = |(_, next): &(Misses, Step)| next.length() < (1.0 - fraction / 4.0) * length;
        next.as_ref().is_none_or(shorter).then(|| {
            *paths = trial;
            Reached { fraction, next }
        })
    })
}
