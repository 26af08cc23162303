//! Variances and autocorrelations, from the solution and not from a simulation.
//!
//! A measure's variance is the sum of its squared responses to each shock. The first few are added
//! up. After them, the lags follow x(t+1) = A x(t) and the measure is c x(t), so the rest come to
//! c X cᵀ, where X = Σ Aᵏ Z Zᵀ Aᵏᵀ and Z holds the x that each shock has led to. Doubling finds X:
//! X ← X + A X Aᵀ and A ← A², until A is nothing.
//!
//! That needs every root of A inside the unit circle. So Z is first split by the projector Π onto
//! the unit roots. A measure for which some c Aᵏ Π Z is not zero never comes back, and has no variance.

use faer::linalg::solvers::Solve;
use faer::{Mat, Scale};
use midlun_modfile::{Input, Variable};

use crate::error::PathError;
use crate::noise::Noise;
use crate::projector::projector;
use crate::roots::UNIT;

/// Each doubling squares A, so this covers a million million periods.
const MAX_DOUBLINGS: usize = 40;
const NOTHING: f64 = 1e-9;
/// A lasting response this small, next to the terms that it is made of, is rounding.
const ROUNDING: f64 = 1e-8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Moment {
    pub variance: f64,
    /// With its own value a period before.
    pub autocovariance: f64,
}

/// The responses to each shock, as their first periods and a rule for the rest.
struct Responses {
    /// By shock, then by measure, then by period. The last period is also the first of the rest.
    heads: Vec<Vec<Vec<f64>>>,
    /// A, A², A⁴ and so on, and Z, without their unit roots.
    powers: Vec<Mat<f64>>,
    starts: Mat<f64>,
    /// Each measure's c, as a row.
    readings: Mat<f64>,
    is_stationary: Vec<bool>,
}

impl Noise<'_> {
    /// `None` for a measure with a unit root.
    pub fn moments(&self) -> Result<Vec<Option<Moment>>, PathError> {
        let responses = Responses::new(self)?;
        let moments = responses.moments(&(0..self.loadings.len()).collect::<Vec<usize>>());
        Ok(moments
            .into_iter()
            .zip(responses.is_stationary)
            .map(|(it, has)| has.then_some(it))
            .collect())
    }

    /// Each measure's variance from each group of shocks. `None` for one with a unit root.
    pub fn variances(&self, groups: &[Vec<usize>]) -> Result<Vec<Option<Vec<f64>>>, PathError> {
        let responses = Responses::new(self)?;
        let by_group: Vec<Vec<Moment>> = groups.iter().map(|it| responses.moments(it)).collect();
        let of = |measure: usize| by_group.iter().map(|all| all[measure].variance).collect();
        Ok((0..).zip(&responses.is_stationary).map(|(at, has)| has.then(|| of(at))).collect())
    }

    /// The variance of the error in a forecast, by measure, then by horizon from 1, then by group.
    pub fn forecast_variances(&self, groups: &[Vec<usize>], horizon: usize) -> Vec<Vec<Vec<f64>>> {
        let mut variances = vec![vec![vec![0.0; groups.len()]; horizon]; self.measures.len()];
        for (group, shocks) in groups.iter().enumerate() {
            for &shock in shocks {
                let stacked = self.response(shock, horizon);
                for (by_horizon, head) in
                    variances.iter_mut().zip(self.head(shock, &stacked, horizon))
                {
                    let mut sum = 0.0;
                    for (by_group, response) in by_horizon.iter_mut().zip(head) {
                        sum += response * response;
                        by_group[group] += sum;
                    }
                }
            }
        }
        variances
    }

    /// Each measure's response to `shock`, given every variable's.
    fn head(&self, shock: usize, stacked: &[f64], periods: usize) -> Vec<Vec<f64>> {
        let draw = |at: usize, period: usize| f64::from((at, period) == (shock, 0));
        let head =
            |terms: Vec<_>| (0..periods).map(|at| self.read(&terms, stacked, draw, at)).collect();
        self.measures.iter().map(|terms| head(backdated(terms))).collect()
    }
}

impl Responses {
    fn new(noise: &Noise) -> Result<Self, PathError> {
        let (solution, (lag, lead)) = (noise.solution, noise.reach());
        let (state, policy) = (&solution.state, &solution.policy);
        let (size, duration, span) = (state.lags.len(), noise.duration(), lag + lead);
        let (mut heads, mut starts) = (Vec::new(), Mat::<f64>::zeros(size, noise.loadings.len()));
        for shock in 0..noise.loadings.len() {
            let stacked = noise.response(shock, duration + span + 1);
            heads.push(noise.head(shock, &stacked, duration + span + 1));
            solution
                .lags_in(&stacked, duration)
                .zip(starts.col_as_slice_mut(shock))
                .for_each(|(lag, to)| *to = lag);
        }
        let mut step = Mat::from_fn(size, size, |row, column| match state.lags[row] {
            (variable, -1) => policy[(variable, column)],
            _ => f64::from(column + 1 == row),
        });

        // By Horner's rule, from the measures' latest terms back to their earliest.
        let measures: Vec<_> = noise.measures.iter().map(|terms| backdated(terms)).collect();
        let mut readings = Mat::<f64>::zeros(measures.len(), size);
        for back in 0..=span as i32 {
            readings = readings * &step;
            for (row, terms) in measures.iter().enumerate() {
                for &(input, slope) in terms.iter().filter(|(input, _)| input.shift == -back) {
                    let Variable::Endogenous(variable) = input.variable else { continue };
                    (0..size).for_each(|at| readings[(row, at)] += slope * policy[(variable, at)]);
                }
            }
        }

        let mut is_stationary = vec![true; measures.len()];
        let roots = solution.roots()?;
        let sizes = || roots.finite.iter().map(|root| root.modulus());
        let lasting = roots.finite.iter().filter(|root| root.is_unit()).count();
        if lasting > 0 {
            let slowest = sizes().filter(|size| *size < 1.0 - UNIT).fold(0.5, f64::max);
            let circle = Scale(slowest.sqrt()) * Mat::<f64>::identity(size, size);
            let onto = projector((&step + &circle).partial_piv_lu().solve(&step - &circle))?;
            let mut stays = &onto * &starts;
            // Shocks can differ in size by any factor, so each is judged by itself.
            let size = |shock: usize| stays.col(shock).norm_max().max(starts.col(shock).norm_max());
            let scales: Vec<f64> =
                (0..starts.ncols()).map(|shock| ROUNDING * size(shock)).collect();
            starts -= &stays;
            for _ in 0..lasting {
                let seen = &readings * &stays;
                for (at, is_stationary) in is_stationary.iter_mut().enumerate() {
                    let terms: f64 = measures[at].iter().map(|(_, slope)| slope.abs()).sum();
                    let weight = readings.row(at).norm_l1().max(ROUNDING * terms);
                    *is_stationary &= (0..)
                        .zip(&scales)
                        .all(|(shock, scale)| seen[(at, shock)].abs() <= scale * weight);
                }
                stays = &step * stays;
            }
            step = &step - &step * onto;
        }

        let mut powers = vec![step];
        while let Some(last) = powers.last().filter(|last| last.norm_max() >= NOTHING) {
            if powers.len() == MAX_DOUBLINGS || !last.is_all_finite() {
                return Err(PathError::IllConditioned);
            }
            powers.push(last * last);
        }
        Ok(Self { heads, powers, starts, readings, is_stationary })
    }

    /// Each measure's moments from these shocks alone.
    fn moments(&self, shocks: &[usize]) -> Vec<Moment> {
        let starts = Mat::from_fn(self.starts.nrows(), shocks.len(), |row, at| {
            self.starts[(row, shocks[at])]
        });
        let mut sum = &starts * starts.transpose();
        for power in &self.powers {
            sum += power * &sum * power.transpose();
        }
        let (weighted, next) = (&self.readings * sum, &self.readings * &self.powers[0]);
        let moment = |at: usize| {
            let pairs = || shocks.iter().flat_map(|&shock| self.heads[shock][at].windows(2));
            let rest = |with: &Mat<f64>| weighted.row(at) * with.row(at).transpose();
            Moment {
                variance: (pairs().map(|it| it[0] * it[0]).sum::<f64>() + rest(&self.readings))
                    .abs(),
                autocovariance: pairs().map(|it| it[0] * it[1]).sum::<f64>() + rest(&next),
            }
        };
        (0..self.readings.nrows()).map(moment).collect()
    }
}

/// A measure with leads, dated by the last of them: that is when its value is known.
fn backdated(terms: &[(Input, f64)]) -> Vec<(Input, f64)> {
    let lead = terms.iter().map(|(input, _)| input.shift).fold(0, i32::max);
    terms
        .iter()
        .map(|&(input, slope)| (Input { shift: input.shift - lead, ..input }, slope))
        .collect()
}
