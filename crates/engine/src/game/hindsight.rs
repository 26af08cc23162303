//! The rates that minimise a game's loss for someone who knows its whole baseline.
//!
//! Each term of the loss is linear in the surprises to the rate, so this is the [`Planner`]'s least
//! squares, with the floor as a bound. It plans a change from a course whose exact terms are known.
//!
//! Let V(t) be the least loss that is still within reach after the player's first t decisions. Decision t
//! then has the *regret* V(t) − V(t − 1), and the regrets add up to the loss that could have been avoided.

use std::rc::Rc;

use midlun_api::game::{Course, GameSetup, LOSS_WEIGHTS, Regret, loss_terms};
use midlun_api::{Diagnostic, FLAT, Regime, Result, number};
use midlun_i18n::Phrase;
use midlun_solve::{Bound, Planner, Responses, SmallMatrix, SolveError};

use super::responses::LinearResponses;

pub(super) struct Hindsight {
    setup: GameSetup,
    planner: Planner,
}

impl Hindsight {
    pub(super) fn new(setup: &GameSetup, responses: &LinearResponses) -> Result<Self> {
        // The response of a weighted sum of a variable's lags, to a surprise in each quarter of the term.
        let matrix = |variable: usize, weights: &[f64]| {
            SmallMatrix::from_fn(setup.counted(), setup.term, |quarter, surprise| {
                let lags = (0..(quarter + 1).saturating_sub(surprise)).rev().zip(weights);
                lags.map(|(lag, weight)| weight * responses.to_rate[variable][lag]).sum()
            })
        };
        let series = vec![
            matrix(0, &[1.0]),
            matrix(1, &[1.0]),
            matrix(2, &[0.25; 4]),
            matrix(0, &[1.0, -1.0]),
        ];
        let responses = Rc::new(Responses::new(series, vec![1.0; setup.counted()]));
        let weights = [0.0].into_iter().chain(LOSS_WEIGHTS).collect();
        let planner = Planner::new(responses, weights, Regime::Commitment).map_err(no_best)?;
        Ok(Self { setup: setup.clone(), planner })
    }

    /// The best rates, to two decimals. `near` is any course that ran to the end.
    pub(super) fn best_rates(&self, near: &Course) -> Result<Vec<f64>> {
        let (rates, _) = self.plan(near, &[])?;
        Ok(rates.iter().map(|rate| number::tidy((100.0 * rate).round() / 100.0)).collect())
    }

    /// The decision with the largest regret, among those that a better choice was open to.
    pub(super) fn costliest(&self, course: &Course, best: &Course) -> Result<Option<Regret>> {
        let (mut rates, least) = self.plan(best, &[])?;
        let avoidable = (self.plan(best, &course.rates)?.1 - least).max(FLAT);
        let (mut previous, mut within_reach) = (self.setup.inherited_rate(&course.levels), least);
        let mut regrets = Vec::new();
        for (decision, &rate) in course.rates.iter().enumerate() {
            let (next_rates, loss) = self.plan(best, &course.rates[..=decision])?;
            let better_rate = self.setup.nearest_choice(previous, rates[decision]);
            if better_rate != rate {
                regrets.push(Regret {
                    decision,
                    better_rate,
                    share: (loss - within_reach) / avoidable,
                });
            }
            (rates, previous, within_reach) = (next_rates, rate, loss);
        }
        Ok(regrets.into_iter().max_by(|a, b| a.share.total_cmp(&b.share)))
    }

    /// The best rates that begin with those `taken`, and their loss.
    fn plan(&self, near: &Course, taken: &[f64]) -> Result<(Vec<f64>, f64)> {
        let GameSetup { from, target, floor, .. } = self.setup;
        let quarters = 0..self.setup.counted();
        let term = |index: usize| {
            let value = |at: usize| loss_terms(&near.levels, from + at as i32, target)[index];
            Vec::from_iter(quarters.clone().map(value))
        };
        let terms = [vec![0.0; quarters.end], term(0), term(1), term(2)];
        let bound = |(at, rate): (usize, &f64)| match taken.get(at) {
            Some(taken) => Bound::Held(taken - rate),
            None => Bound::Floor(floor - rate),
        };
        let bounds = Vec::from_iter(near.rates.iter().enumerate().map(bound));
        let mut plan = self.planner.baseline(quarters.end);
        self.planner.lean_against(&mut plan, 0, &terms);
        self.planner.constrain(&mut plan, 0, &bounds).map_err(no_best)?;

        let squares = |(index, weight): (usize, f64)| {
            let values = terms[index].iter().zip(&plan.series[index]);
            weight * values.map(|(value, change)| (value + change).powi(2)).sum::<f64>()
        };
        let rates = near.rates.iter().zip(&plan.series[0]).map(|(rate, change)| rate + change);
        Ok((rates.collect(), (1..).zip(LOSS_WEIGHTS).map(squares).sum()))
    }
}

fn no_best(_: SolveError) -> Diagnostic {
    Phrase::new("play-refusal.no-best").into()
}
