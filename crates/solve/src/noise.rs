//! A first-order solution under random shocks: normal, and news when they come.

use faer::Mat;
use midlun_modfile::{Formula, Input, Variable};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand_distr::{Distribution, StandardNormal};

use crate::first_order::{FirstOrder, add_product};
use crate::model::Model;

pub struct Noise<'a> {
    pub(crate) solution: &'a FirstOrder,
    /// For each exogenous variable, the independent shocks that move it, and how far.
    pub(crate) loadings: Vec<Vec<(usize, f64)>>,
    /// For each exogenous variable, a column with what one standard deviation adds to every
    /// variable, stacked over the periods for which the equations read it.
    impacts: Mat<f64>,
    /// What is to be measured, made linear.
    pub(crate) measures: Vec<Vec<(Input, f64)>>,
}

impl<'a> Noise<'a> {
    /// `solution` is the model's own. Every result is in the order of `measures`.
    pub fn new(
        model: &Model,
        solution: &'a FirstOrder,
        deviations: &[f64],
        measures: &[&Formula],
    ) -> Self {
        let impulses = deviations.iter().enumerate().map(|(at, by)| vec![(at, *by)]);
        Self::correlated(model, solution, &Vec::from_iter(impulses), measures)
    }

    /// The same, where each shock moves the exogenous variables of its impulse.
    pub fn correlated(
        model: &Model,
        solution: &'a FirstOrder,
        impulses: &[Vec<(usize, f64)>],
        measures: &[&Formula],
    ) -> Self {
        let mut loadings = vec![Vec::new(); impulses.len()];
        for (shock, impulse) in impulses.iter().enumerate() {
            impulse
                .iter()
                .filter(|it| it.1 != 0.0)
                .for_each(|&(at, by)| loadings[at].push((shock, by)));
        }
        // Nobody can foresee a shock, so a lead of one is expected to be zero.
        let (count, (_, mut terms)) = (solution.count(), model.terms());
        terms.retain(|term| term.shift <= 0 && !loadings[term.variable].is_empty());
        let periods =
            1 + terms.iter().map(|it| it.shift.unsigned_abs() as usize).max().unwrap_or(0);
        let mut impacts = Mat::<f64>::zeros(periods * count, loadings.len());
        for term in terms {
            let row = term.shift.unsigned_abs() as usize * count + term.equation;
            loadings[term.variable]
                .iter()
                .for_each(|&(shock, by)| impacts[(row, shock)] -= term.slope * by);
        }
        (0..loadings.len()).for_each(|shock| solution.anticipate(impacts.col_as_slice_mut(shock)));
        let slopes = |measure: &&Formula| measure.gradient(|input| model.baseline(input.variable));
        Self { solution, loadings, impacts, measures: measures.iter().map(slopes).collect() }
    }

    /// Each measure's deviation from the baseline in each period, starting from the baseline.
    /// A seed gives the same draws on every machine, and a longer run begins as a shorter one does.
    pub fn simulate(&self, seed: u64, periods: usize) -> Vec<Vec<f64>> {
        let (count, shocks) = (self.solution.count(), self.loadings.len());
        let drawn = periods + self.reach().1;
        let source = Xoshiro256PlusPlus::seed_from_u64(seed);
        let draws: Vec<f64> = StandardNormal.sample_iter(source).take(drawn * shocks).collect();
        let mut stacked = vec![0.0; drawn * count];
        for period in 0..drawn {
            let draws = draws[period * shocks..][..shocks].iter().copied();
            add_product(&mut stacked[period * count..], &self.impacts, draws);
        }
        self.solution.propagate(&mut stacked);
        let draw = |shock: usize, period: usize| draws[period * shocks + shock];
        let series =
            |terms: &Vec<_>| (0..periods).map(|at| self.read(terms, &stacked, draw, at)).collect();
        self.measures.iter().map(series).collect()
    }

    /// For how many periods a shock pushes the equations.
    pub(crate) fn duration(&self) -> usize {
        self.impacts.nrows() / self.solution.count()
    }

    /// The longest lag and the longest lead in the measures.
    pub(crate) fn reach(&self) -> (usize, usize) {
        let shifts = || self.measures.iter().flatten().map(|(input, _)| input.shift);
        (shifts().fold(0, i32::min).unsigned_abs() as usize, shifts().fold(0, i32::max) as usize)
    }

    /// Every variable's response to one standard deviation of `shock`, stacked.
    pub(crate) fn response(&self, shock: usize, periods: usize) -> Vec<f64> {
        let mut stacked = self.impacts.col_as_slice(shock).to_vec();
        stacked.resize(periods * self.solution.count(), 0.0);
        self.solution.propagate(&mut stacked);
        stacked
    }

    /// A measure in `period`. `draw` gives a shock in a period, in standard deviations.
    pub(crate) fn read(
        &self,
        terms: &[(Input, f64)],
        stacked: &[f64],
        draw: impl Fn(usize, usize) -> f64,
        period: usize,
    ) -> f64 {
        let term = |&(Input { variable, shift }, slope): &(Input, f64)| {
            let when = period.checked_add_signed(shift as isize)?;
            Some(
                slope
                    * match variable {
                        Variable::Endogenous(at) => stacked[when * self.solution.count() + at],
                        Variable::Exogenous(at) => self.loadings[at]
                            .iter()
                            .map(|&(shock, by)| by * draw(shock, when))
                            .sum(),
                    },
            )
        };
        terms.iter().filter_map(term).sum()
    }
}
