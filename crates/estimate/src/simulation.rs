//! Runs a state-space model forward under given or random shocks.

use midlun_solve::StateSpace;

use crate::normal::standard_normal_draws;

/// The periods that a simulation runs before it starts, so that it forgets the steady state.
const BURN_IN: usize = 400;

/// An initial state and the shocks that follow it, which together determine a model's path.
pub struct ShockHistory {
    /// The state before the first period.
    pub initial_state: Vec<f64>,
    /// The shocks in standard deviations, by period and then by shock.
    pub shocks: Vec<Vec<f64>>,
}

/// The observables under random shocks, by period.
pub fn simulate(model: &StateSpace, seed: u64, periods: usize) -> Vec<Vec<f64>> {
    let mut draws = standard_normal_draws(seed);
    let shocks = (0..BURN_IN + periods).map(|_| draws.by_ref().take(model.impact.rows()).collect());
    let drawn = ShockHistory { initial_state: vec![0.0; model.states()], shocks: shocks.collect() };
    drawn.observables(model, false, |_| true).split_off(BURN_IN)
}

impl ShockHistory {
    /// The observables by period, under only the shocks whose indices `keeps_shock` accepts. Without
    /// the initial state, the path starts from the steady state.
    pub fn observables(
        &self,
        model: &StateSpace,
        keeps_initial_state: bool,
        keeps_shock: impl Fn(usize) -> bool,
    ) -> Vec<Vec<f64>> {
        let mut state = self.initial_state.clone();
        if !keeps_initial_state {
            state.fill(0.0);
        }
        let next_period = |shocks: &Vec<f64>| {
            let keep =
                |(index, shock): (usize, &f64)| if keeps_shock(index) { *shock } else { 0.0 };
            let kept: Vec<f64> = shocks.iter().enumerate().map(keep).collect();
            let mut next = vec![0.0; model.transition.columns()];
            model.transition.add_weighted_rows_to(&mut next, &state);
            model.impact.add_weighted_rows_to(&mut next, &kept);
            let observables = next.split_off(model.states());
            state = next;
            observables
        };
        self.shocks.iter().map(next_period).collect()
    }
}
