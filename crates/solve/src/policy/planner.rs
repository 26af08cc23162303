//! Chooses the residuals ε under a regime, and revises them when news arrives.
//!
//! The loss is Σₜ βᵗ y(t)ᵀ W y(t). Let column s of L be the effect on y that the bank expects from
//! changing its residual in period s. Under commitment it announces the change now, so L = A. Under
//! discretion the change is a surprise in period s, to which later policymakers react. With the
//! discounts on the diagonal of B, and multipliers μ on the bounds of the rate r, the first-order
//! conditions are
//!
//! ```text
//! Lᵀ B W (y₀ + A ε) = Lᵣᵀ B μ        so        ε = D⁻¹(Lᵣᵀ B μ − Lᵀ B W y₀),   D = Lᵀ B W A
//! ```
//!
//! Under the rule the bank minimises nothing, and ε = μ. The conditions are linear, so news changes
//! ε by the same formula, applied to the change in y₀. That keeps the promises already made.

use std::cell::OnceCell;
use std::rc::Rc;

use midlun_api::Regime;

use super::complementarity::{Bound, Complementarity};
use super::discretion::Expectations;
use super::factor;
use super::responses::Responses;
use crate::error::SolveError;
use crate::linalg::{DenseLu, SmallMatrix, add_scaled, dot};

pub struct Planner {
    responses: Rc<Responses>,
    weights: Vec<f64>,
    /// The bank may depart from the rule in this many periods, from any news on.
    free_periods: usize,
    /// `None` under the rule.
    conditions: Option<FirstOrderConditions>,
    /// These are computed when a bound first needs them.
    multiplier_effects: OnceCell<Option<MultiplierEffects>>,
}

struct FirstOrderConditions {
    /// The matrix B L of each series.
    deviations: Rc<[SmallMatrix]>,
    /// `None` under commitment.
    expectations: Option<Rc<Expectations>>,
    /// The factors of D.
    factors: DenseLu,
}

struct MultiplierEffects {
    on_residuals: SmallMatrix,
    on_rate: SmallMatrix,
}

/// What the bank has done and means to do. Every vector runs from period 0.
#[derive(Clone)]
pub struct Plan {
    pub residuals: Vec<f64>,
    /// Each series as it will turn out if there is no more news. A caller that has solved the
    /// nonlinear model may put its values here, and [`Planner::constrain`] then corrects for them.
    pub series: Vec<Vec<f64>>,
    multipliers: Vec<f64>,
}

impl Planner {
    /// `weights` has one for each series.
    pub fn new(
        responses: Rc<Responses>,
        weights: Vec<f64>,
        regime: Regime,
    ) -> Result<Self, SolveError> {
        let free_periods = responses.series[0].columns();
        let mut expectations = None;
        if regime == Regime::Discretion {
            let found = Expectations::new(&responses.series, &weights);
            expectations = Some(Rc::new(found.ok_or(SolveError::NoBestPolicy)?));
        }
        let conditions = match regime {
            Regime::Rule => None,
            _ => Some(FirstOrderConditions::new(&responses, &weights, expectations, free_periods)?),
        };
        Ok(Self {
            responses,
            weights,
            free_periods,
            conditions,
            multiplier_effects: OnceCell::new(),
        })
    }

    /// The same bank, if it were free in only so many of its free periods.
    pub fn shortened(&self, free_periods: usize) -> Result<Self, SolveError> {
        let (responses, weights) = (Rc::clone(&self.responses), self.weights.clone());
        let shorten = |own: &FirstOrderConditions| {
            FirstOrderConditions::new(&responses, &weights, own.expectations.clone(), free_periods)
        };
        let conditions = self.conditions.as_ref().map(shorten).transpose()?;
        Ok(Self {
            responses,
            weights,
            free_periods,
            conditions,
            multiplier_effects: OnceCell::new(),
        })
    }

    pub fn responses(&self) -> &Rc<Responses> {
        &self.responses
    }

    pub fn free_periods(&self) -> usize {
        self.free_periods
    }

    /// A plan to follow the rule, for an economy that stays at its baseline for so many `periods`.
    pub fn baseline(&self, periods: usize) -> Plan {
        let zeros = vec![0.0; periods];
        let series = vec![zeros.clone(); self.weights.len()];
        Plan { residuals: zeros.clone(), series, multipliers: zeros }
    }

    /// Revises `plan` for news in period `first`, which under the rule would change each series by
    /// its `revisions` from that period on.
    pub fn respond(&self, plan: &mut Plan, first: usize, revisions: &[Vec<f64>]) {
        for (series, revision) in plan.series.iter_mut().zip(revisions) {
            add_scaled(&mut series[first..], 1.0, revision);
        }
        self.lean_against(plan, first, revisions);
    }

    /// Revises `plan` as [`Self::respond`] does, for `revisions` that the loss counts but the plan's
    /// series leave out, such as the baseline's own distance from a target.
    pub fn lean_against(&self, plan: &mut Plan, first: usize, revisions: &[Vec<f64>]) {
        let Some(FirstOrderConditions { deviations, factors, .. }) = &self.conditions else {
            return;
        };
        let mut changes = vec![0.0; self.free_periods()];
        for ((deviation, revision), weight) in deviations.iter().zip(revisions).zip(&self.weights) {
            let weighted = Vec::from_iter(revision.iter().map(|value| -weight * value));
            deviation.add_weighted_rows_to(&mut changes, &weighted);
        }
        factors.solve_vector(&mut changes);
        self.add_residuals(plan, first, &changes);
    }

    /// Revises `plan` so that the rate meets `bounds`, one for each free period from `first` on.
    pub fn constrain(
        &self,
        plan: &mut Plan,
        first: usize,
        bounds: &[Bound],
    ) -> Result<(), SolveError> {
        if plan.largest_miss(first, bounds) == 0.0 {
            return Ok(());
        }
        let effects = self.multiplier_effects.get_or_init(|| self.find_multiplier_effects());
        let effects = effects.as_ref().ok_or(SolveError::NoBestPolicy)?;
        let earlier = &mut plan.multipliers[first..][..bounds.len()];
        let rates = plan.series[0][first..].iter().zip(product(&effects.on_rate, earlier));
        let unbounded = Vec::from_iter(rates.map(|(rate, from_bounds)| rate - from_bounds));
        let problem = Complementarity { effects: &effects.on_rate, unbounded: &unbounded, bounds };
        let multipliers = problem.solve(earlier)?;
        let changes = Vec::from_iter(multipliers.iter().zip(&*earlier).map(|(new, old)| new - old));
        earlier.copy_from_slice(&multipliers);
        self.add_residuals(plan, first, &Vec::from_iter(product(&effects.on_residuals, &changes)));
        Ok(())
    }

    fn add_residuals(&self, plan: &mut Plan, first: usize, changes: &[f64]) {
        add_scaled(&mut plan.residuals[first..], 1.0, changes);
        for (series, responses) in plan.series.iter_mut().zip(&self.responses.series) {
            let effects = series[first..].iter_mut().zip(product(responses, changes));
            effects.for_each(|(value, effect)| *value += effect);
        }
    }

    fn find_multiplier_effects(&self) -> Option<MultiplierEffects> {
        let free = self.free_periods();
        let rate = self.responses.series[0].block(0..free, 0..free);
        let on_residuals = match &self.conditions {
            Some(FirstOrderConditions { deviations, factors, .. }) => {
                factors.solve_matrix(deviations[0].block(0..free, 0..free).transposed())?
            }
            // A file may give the rule's residual either sign, but a floor always raises the rate.
            None => SmallMatrix::from_fn(free, free, |row, column| {
                if row == column { rate[(0, 0)].signum() } else { 0.0 }
            }),
        };
        Some(MultiplierEffects { on_rate: rate.times(&on_residuals), on_residuals })
    }
}

impl FirstOrderConditions {
    /// Fails if D is singular.
    fn new(
        responses: &Responses,
        weights: &[f64],
        expectations: Option<Rc<Expectations>>,
        free: usize,
    ) -> Result<Self, SolveError> {
        let deviations = match &expectations {
            Some(expected) => {
                responses.discount(expected.deviations(responses.series[0].rows(), free))
            }
            None => Rc::clone(responses.discounted()),
        };
        let mut matrix = SmallMatrix::zeros(free, free);
        for (series, &weight) in weights.iter().enumerate().filter(|(_, weight)| **weight != 0.0) {
            if expectations.is_some() {
                matrix.add_transposed_product(
                    weight,
                    &deviations[series],
                    &responses.series[series],
                );
            } else {
                let gram = responses.gram_matrix(series);
                (0..free).for_each(|row| add_scaled(matrix.row_mut(row), weight, gram.row(row)));
            }
        }
        let factors = factor(&matrix).ok_or(SolveError::NoBestPolicy)?;
        Ok(Self { deviations, expectations, factors })
    }
}

impl Plan {
    /// The most by which the rate misses its `bounds`, which run from period `first`. A floor that
    /// is taken to bind is missed from above too.
    pub fn largest_miss(&self, first: usize, bounds: &[Bound]) -> f64 {
        let misses = (first..).zip(bounds).map(|(period, bound)| {
            let rate = self.series[0][period];
            match *bound {
                Bound::Free => 0.0,
                Bound::Floor(floor) if self.multipliers[period] == 0.0 => floor - rate,
                Bound::Floor(level) | Bound::Held(level) => (rate - level).abs(),
            }
        });
        misses.fold(0.0, f64::max)
    }
}

fn product(matrix: &SmallMatrix, vector: &[f64]) -> impl Iterator<Item = f64> {
    (0..matrix.rows()).map(|row| dot(&matrix.row(row)[..vector.len()], vector))
}
