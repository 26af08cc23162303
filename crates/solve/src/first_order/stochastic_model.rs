//! A first-order solution under normal, unanticipated shocks, as in Dynare's `stoch_simul`.
//!
//! A *measure* is a formula whose moments or simulated values are wanted.

use faer::Mat;
use midlun_modfile::{Formula, Input, Variable};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand_distr::{Distribution, StandardNormal};

use super::moments::{ImpulseResponses, Moments};
use super::solution::FirstOrderSolution;
use crate::error::SolveError;
use crate::jacobian::LagsAndLeads;
use crate::linalg::add_matrix_times_vector;
use crate::model::Model;

/// Every result lists the measures in the order in which they were given.
pub struct StochasticModel<'a> {
    solution: &'a FirstOrderSolution,
    /// For each exogenous variable, the independent shocks that move it, and how far each does.
    loadings: Vec<Vec<(usize, f64)>>,
    /// For each shock, a column with what one standard deviation adds to every variable, stacked
    /// over the periods in which the equations read the shock.
    impacts: Mat<f64>,
    /// The gradient of each measure at the baseline.
    measures: Vec<Vec<(Input, f64)>>,
}

impl<'a> StochasticModel<'a> {
    /// Gives each exogenous variable an independent shock. `solution` must be that of `model`.
    pub fn new(
        model: &Model,
        solution: &'a FirstOrderSolution,
        standard_deviations: &[f64],
        measures: &[&Formula],
    ) -> Self {
        let impulses = standard_deviations.iter().copied().enumerate().map(|entry| vec![entry]);
        Self::correlated(model, solution, &Vec::from_iter(impulses), measures)
    }

    /// Like [`Self::new`], but each shock has an impulse: a list of the exogenous variables that
    /// one standard deviation moves, and how far.
    pub fn correlated(
        model: &Model,
        solution: &'a FirstOrderSolution,
        impulses: &[Vec<(usize, f64)>],
        measures: &[&Formula],
    ) -> Self {
        let mut loadings = vec![Vec::new(); impulses.len()];
        for (shock, impulse) in impulses.iter().enumerate() {
            for &(exogenous, loading) in impulse.iter().filter(|(_, loading)| *loading != 0.0) {
                loadings[exogenous].push((shock, loading));
            }
        }
        // The expected value of a future shock is zero, so leads of shocks are dropped.
        let (count, (_, mut derivatives)) = (solution.variable_count(), model.derivatives());
        derivatives.retain(|entry| entry.shift <= 0 && !loadings[entry.variable].is_empty());
        let periods = 1 + LagsAndLeads::of(derivatives.iter().map(|entry| entry.shift)).lags;
        let mut impacts = Mat::<f64>::zeros(periods * count, loadings.len());
        for entry in derivatives {
            let row = entry.shift.unsigned_abs() as usize * count + entry.equation;
            for &(shock, loading) in &loadings[entry.variable] {
                impacts[(row, shock)] -= entry.value * loading;
            }
        }
        for shock in 0..loadings.len() {
            solution.backward_pass(impacts.col_as_slice_mut(shock));
        }
        let measures = measures.iter().map(|measure| model.gradient_at_baseline(measure)).collect();
        Self { solution, loadings, impacts, measures }
    }

    /// Returns each measure's deviation from the baseline in each period, starting from the baseline.
    /// A seed gives the same draws on every machine, and a longer run begins as a shorter one does.
    pub fn simulate(&self, seed: u64, periods: usize) -> Vec<Vec<f64>> {
        let (count, shocks) = (self.solution.variable_count(), self.loadings.len());
        let drawn = periods + self.measure_lags_and_leads().leads;
        let random = Xoshiro256PlusPlus::seed_from_u64(seed);
        let draws: Vec<f64> = StandardNormal.sample_iter(random).take(drawn * shocks).collect();
        let mut stacked = vec![0.0; drawn * count];
        for period in 0..drawn {
            let draws = draws[period * shocks..][..shocks].iter().copied();
            add_matrix_times_vector(&mut stacked[period * count..], &self.impacts, draws);
        }
        self.solution.forward_pass(&mut stacked);
        let draw = |shock: usize, period: usize| draws[period * shocks + shock];
        self.measures.iter().map(|terms| self.series(terms, &stacked, draw, periods)).collect()
    }

    /// Returns each measure's theoretical moments, or `None` for a measure with a unit root.
    pub fn moments(&self) -> Result<Vec<Option<Moments>>, SolveError> {
        let responses = self.impulse_responses()?;
        let moments = responses.moments(&Vec::from_iter(0..self.loadings.len()));
        Ok(responses.for_stationary_measures(|measure| moments[measure]))
    }

    /// Returns the variance that each group of shocks causes in each measure, or `None` for a
    /// measure with a unit root.
    pub fn variance_decomposition(
        &self,
        groups: &[Vec<usize>],
    ) -> Result<Vec<Option<Vec<f64>>>, SolveError> {
        let mut responses = self.impulse_responses()?;
        let by_group = responses.variances(groups);
        Ok(responses.for_stationary_measures(|measure| {
            by_group.iter().map(|variances| variances[measure]).collect()
        }))
    }

    /// Returns the variance of the forecast error by measure, then by horizon from 1, and then by
    /// group of shocks.
    pub fn forecast_error_variances(
        &self,
        groups: &[Vec<usize>],
        horizon: usize,
    ) -> Vec<Vec<Vec<f64>>> {
        let mut variances = vec![vec![vec![0.0; groups.len()]; horizon]; self.measures.len()];
        for (group, shocks) in groups.iter().enumerate() {
            for &shock in shocks {
                let stacked = self.variable_responses(shock, horizon);
                let responses = self.measure_responses(shock, &stacked, horizon);
                for (by_horizon, responses) in variances.iter_mut().zip(responses) {
                    let mut sum = 0.0;
                    for (by_group, response) in by_horizon.iter_mut().zip(responses) {
                        sum += response * response;
                        by_group[group] += sum;
                    }
                }
            }
        }
        variances
    }

    fn impulse_responses(&self) -> Result<ImpulseResponses, SolveError> {
        let LagsAndLeads { lags, leads } = self.measure_lags_and_leads();
        let span = lags + leads;
        // After these periods, no equation reads the shock any more.
        let forced_periods = self.impacts.nrows() / self.solution.variable_count();
        let periods = forced_periods + span + 1;
        let mut early = Vec::new();
        let mut states = Mat::<f64>::zeros(self.solution.layout.lags.len(), self.loadings.len());
        for shock in 0..self.loadings.len() {
            let stacked = self.variable_responses(shock, periods);
            early.push(self.measure_responses(shock, &stacked, periods));
            let lags = self.solution.lags_in(&stacked, forced_periods);
            lags.zip(states.col_as_slice_mut(shock)).for_each(|(lag, state)| *state = lag);
        }
        let measures = Vec::from_iter(self.measures.iter().map(|terms| without_leads(terms)));
        ImpulseResponses::new(self.solution, &measures, span, early, states)
    }

    fn measure_lags_and_leads(&self) -> LagsAndLeads {
        LagsAndLeads::of(self.measures.iter().flatten().map(|(input, _)| input.shift))
    }

    /// Returns the stacked response of every variable to one standard deviation of `shock`.
    fn variable_responses(&self, shock: usize, periods: usize) -> Vec<f64> {
        let mut stacked = self.impacts.col_as_slice(shock).to_vec();
        stacked.resize(periods * self.solution.variable_count(), 0.0);
        self.solution.forward_pass(&mut stacked);
        stacked
    }

    /// Returns each measure's response to `shock`, given the `stacked` response of every variable.
    fn measure_responses(&self, shock: usize, stacked: &[f64], periods: usize) -> Vec<Vec<f64>> {
        let impulse = |drawn: usize, period: usize| f64::from((drawn, period) == (shock, 0));
        let measures = self.measures.iter();
        measures
            .map(|terms| self.series(&without_leads(terms), stacked, impulse, periods))
            .collect()
    }

    /// Returns a measure's value in each period. `draw` gives the value of a shock in a period, in
    /// standard deviations.
    fn series(
        &self,
        terms: &[(Input, f64)],
        stacked: &[f64],
        draw: impl Fn(usize, usize) -> f64,
        periods: usize,
    ) -> Vec<f64> {
        let deviation = |variable: Variable, period: usize| match variable {
            Variable::Endogenous(index) => stacked[period * self.solution.variable_count() + index],
            Variable::Exogenous(index) => {
                let loadings = self.loadings[index].iter();
                loadings.map(|&(shock, loading)| loading * draw(shock, period)).sum()
            }
        };
        let value = |period: usize| {
            let term = |&(Input { variable, shift }, coefficient): &(Input, f64)| {
                Some(coefficient * deviation(variable, period.checked_add_signed(shift as isize)?))
            };
            terms.iter().filter_map(term).sum::<f64>()
        };
        (0..periods).map(value).collect()
    }
}

/// Dates a measure by its longest lead, because that is when its value becomes known.
fn without_leads(terms: &[(Input, f64)]) -> Vec<(Input, f64)> {
    let lead = LagsAndLeads::of(terms.iter().map(|(input, _)| input.shift)).leads as i32;
    let lagged = |&(input, coefficient): &(Input, f64)| {
        (Input { shift: input.shift - lead, ..input }, coefficient)
    };
    terms.iter().map(lagged).collect()
}
