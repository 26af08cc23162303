//! Keeps one solver's responses to the rule's residuals, and the latest planners made from them.

use std::cell::RefCell;
use std::rc::Rc;

use midlun_api::Regime;
use midlun_solve::{Planner, Responses, SmallMatrix, SolveError, with_attention};

use super::loss::{WeightedSeries, discounts};
use crate::simulate::SolverCache;

/// These are for the scenario, for the same under the rule, and for a pinned scenario.
const MAX_PLANNERS: usize = 3;

#[derive(Default)]
pub(crate) struct PolicyCache {
    /// Each variable's responses under full attention, in its own unit.
    by_variable: RefCell<Vec<(usize, SmallMatrix)>>,
    /// The most recently made comes last.
    planners: RefCell<Vec<(PlannerInputs, Rc<Planner>)>>,
}

/// All that a planner depends on, besides the solver.
#[derive(Clone, PartialEq)]
pub(super) struct PlannerInputs {
    /// The index of the shock that moves the rule's residual.
    pub(super) shock: usize,
    pub(super) series: Vec<WeightedSeries>,
    pub(super) regime: Regime,
    pub(super) attention: f64,
    pub(super) free_quarters: usize,
}

impl PlannerInputs {
    pub(super) fn planner(&self, cache: &SolverCache) -> Result<Rc<Planner>, SolveError> {
        let mut planners = cache.policy.planners.borrow_mut();
        if let Some((_, planner)) = planners.iter().find(|(inputs, ..)| inputs == self) {
            return Ok(Rc::clone(planner));
        }
        let weights = self.series.iter().map(|series| series.weight).collect();
        let responses = match planners.iter().find(|(inputs, ..)| inputs.shares_responses(self)) {
            Some((_, planner)) => Rc::clone(planner.responses()),
            None => {
                let discounts = discounts(&cache.calibrated, cache.solver.periods());
                Rc::new(Responses::new(self.responses(cache), discounts))
            }
        };
        let planner = Rc::new(Planner::new(responses, weights, self.regime)?);
        if planners.len() == MAX_PLANNERS {
            planners.remove(0);
        }
        planners.push((self.clone(), Rc::clone(&planner)));
        Ok(planner)
    }

    /// Whether the two differ only in their weights or their regime.
    fn shares_responses(&self, other: &Self) -> bool {
        let key = |inputs: &Self| {
            let series = Vec::from_iter(inputs.series.iter().map(|it| (it.variable, it.is_change)));
            (series, inputs.attention, inputs.free_quarters)
        };
        key(self) == key(other)
    }

    fn responses(&self, cache: &SolverCache) -> Vec<SmallMatrix> {
        let mut kept = cache.policy.by_variable.borrow_mut();
        let find = |kept: &[(usize, SmallMatrix)], series: &WeightedSeries| {
            kept.iter().position(|(variable, responses)| {
                *variable == series.variable && responses.columns() >= self.free_quarters
            })
        };
        if self.series.iter().any(|series| find(&kept, series).is_none()) {
            *kept = self.solve_responses(cache);
        }
        let of_series = |series: &WeightedSeries| {
            let (_, full) = &kept[find(&kept, series)?];
            let responses = with_attention(full, self.attention, self.free_quarters);
            Some(if series.is_change { differenced(&responses) } else { responses })
        };
        self.series.iter().filter_map(of_series).collect()
    }

    fn solve_responses(&self, cache: &SolverCache) -> Vec<(usize, SmallMatrix)> {
        let calibrated = &cache.calibrated;
        let measure = |series: &WeightedSeries| &calibrated.measures[series.variable];
        let formulas = Vec::from_iter(self.series.iter().map(|series| &measure(series).formula));
        let loadings = calibrated.instrument(self.shock, 1, 1).loadings;
        let all = cache.solver.anticipated_responses(&loadings, &formulas, self.free_quarters);
        let in_unit = |(series, mut responses): (&WeightedSeries, SmallMatrix)| {
            for period in 0..responses.rows() {
                responses.row_mut(period).iter_mut().for_each(|it| *it /= measure(series).per_unit);
            }
            (series.variable, responses)
        };
        self.series.iter().zip(all).map(in_unit).collect()
    }
}

/// Each row less the row before it.
fn differenced(levels: &SmallMatrix) -> SmallMatrix {
    SmallMatrix::from_fn(levels.rows(), levels.columns(), |row, column| {
        levels[(row, column)] - if row > 0 { levels[(row - 1, column)] } else { 0.0 }
    })
}
