//! A model's roots with the Blanchard-Kahn conditions checked, as Dynare's `check` gives them.

use super::eigenvalues::{Root, RootCount};
use super::solution::FirstOrderSolution;
use crate::blanchard_kahn::{BlanchardKahn, Verdict};
use crate::block_structure::BlockStructure;
use crate::error::SolveError;
use crate::model::Model;

#[derive(Clone, Debug)]
pub struct Roots {
    /// The roots that are neither zero nor infinite, smallest first.
    pub finite: Vec<Root>,
    pub blanchard_kahn: BlanchardKahn,
}

impl Roots {
    /// Counts the roots and, if the count matches, checks the rank condition by solving the model.
    pub fn of(model: &Model) -> Result<Self, SolveError> {
        Self::find(model, |_| true)
    }

    /// Like [`Self::of`] but quicker, because it skips the rank condition if the count matches in
    /// every block. The condition then fails only by a coincidence of parameter values.
    pub fn counted(model: &Model) -> Result<Self, SolveError> {
        Self::find(model, |count| !count.matches_in_every_block)
    }

    fn find(model: &Model, checks_rank: fn(&RootCount) -> bool) -> Result<Self, SolveError> {
        let jacobian = match &model.selected_rule {
            Some(rule) => rule.law_of_motion(),
            None => model.jacobian()?,
        };
        let jacobian = jacobian.equilibrated().jacobian;
        let count = RootCount::new(&jacobian, &BlockStructure::new(&jacobian)?)?;
        let mut blanchard_kahn = count.blanchard_kahn;
        if blanchard_kahn.verdict == Verdict::One && checks_rank(&count) {
            match FirstOrderSolution::new(model) {
                Ok(_) => {}
                Err(SolveError::BlanchardKahn(failure)) => blanchard_kahn = failure,
                Err(error) => return Err(error),
            }
        }
        Ok(Self { finite: count.finite, blanchard_kahn })
    }
}
