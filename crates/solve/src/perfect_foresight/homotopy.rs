//! The stages of a homotopy, which reaches a hard problem through a series of easier ones.
//!
//! A share of 0 is a problem whose solution is known, and a share of 1 is the problem to solve. The
//! first stage tries to go the whole way. A stage that fails is halved, and the stage after a
//! success is twice as long.

pub(super) struct Homotopy {
    solved: f64,
    stage: f64,
    smallest_stage: f64,
}

impl Homotopy {
    pub(super) fn new(smallest_stage: f64) -> Self {
        Self { solved: 0.0, stage: 1.0, smallest_stage }
    }

    /// Returns the share to solve for next, or `None` if the stages have become too short.
    pub(super) fn next_share(&self) -> Option<f64> {
        if self.stage >= self.smallest_stage { Some(self.solved + self.stage) } else { None }
    }

    pub(super) fn record_success(&mut self) {
        self.solved += self.stage;
        self.stage = (2.0 * self.stage).min(1.0 - self.solved);
    }

    pub(super) fn record_failure(&mut self) {
        self.stage /= 2.0;
    }
}
