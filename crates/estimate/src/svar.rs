//! The posterior of a structural VAR, after Baumeister and Hamilton (2015):
//!
//! ```text
//! A z(t) = B x(t) + u(t)        x(t) = [z(t−1), …, z(t−p), 1]        u ~ N(0, D), D diagonal
//! ```
//!
//! Given A, equation i is a regression of aᵢ·z on x with conjugate priors: 1/dᵢ is gamma with shape κ
//! and rate τ = κ aᵢᵀ S aᵢ, where S is the covariance of the variables' own autoregressions, and bᵢ is
//! normal around mᵢ with variance dᵢ M. Those priors, and any on the long run, join the T quarters as
//! made-up observations. If ζ is the sum of squared residuals of them all, B and D integrate out to
//!
//! ```text
//! log p(data | A) = T log |det A| + Σ [κ log τ − (κ + T/2) log (τ + ζ/2)] + a constant
//! ```
//!
//! A chain therefore draws only A. Then 1/dᵢ is gamma with shape κ + T/2 and rate τ + ζ/2, and bᵢ is normal
//! around the regression's coefficients. The regressors never change, and the outcomes are linear in
//! v = [aᵢ, mᵢ], so each equation is factored once: ζ is a quadratic form in v.
//!
//! No product here is of two matrices, since nalgebra's rounds differently from machine to machine.

use libm::log;
use nalgebra::{DMatrix, DVector};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};
use rand_distr::{Gamma, StandardNormal};

use crate::products::CrossProducts;

/// The priors on B and D.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Minnesota {
    /// κ: the prior on D counts for twice so many quarters.
    pub weight: f64,
    /// λ₀, λ₁ and λ₃. The root of M is λ₀/(lag^λ₁ √Sⱼⱼ) for a lag of variable j, and λ₀ λ₃ for the constant.
    pub tightness: f64,
    pub decay: f64,
    pub constant: f64,
}

/// What is believed of one equation's lags.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Restriction {
    /// The variables whose lags do not enter it.
    pub without: Vec<usize>,
    /// The variables that have no lasting part in it: their lags' coefficients sum to their entry of A.
    pub passing: Vec<usize>,
    /// Those sums have the variance dᵢ over this.
    pub precision: f64,
}

pub struct Structure {
    /// A.
    pub now: DMatrix<f64>,
    /// What is expected of B's first lag. Of the rest of B, zero is.
    pub expected: DMatrix<f64>,
}

/// A row of B, and the root of an entry of D.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    pub coefficients: Vec<f64>,
    pub deviation: f64,
}

pub struct Svar {
    quarters: f64,
    weight: f64,
    /// S, and the length of x.
    surprises: DMatrix<f64>,
    length: usize,
    regressions: Vec<Regression>,
}

struct Regression {
    /// Places in x.
    regressors: Vec<usize>,
    /// L, where L Lᵀ is the regressors' own products.
    factor: DMatrix<f64>,
    /// Times v, it is Lᵀ times the coefficients.
    projection: DMatrix<f64>,
    /// ζ is vᵀ times this times v.
    misfit: DMatrix<f64>,
}

impl Structure {
    /// Each is given an entry's row and column.
    pub fn from_fns(
        count: usize,
        now: impl FnMut(usize, usize) -> f64,
        expected: impl FnMut(usize, usize) -> f64,
    ) -> Self {
        Self {
            now: DMatrix::from_fn(count, count, now),
            expected: DMatrix::from_fn(count, count, expected),
        }
    }

    /// The determinant of A, and its adjugate, which is that times A⁻¹. `None` if A is singular.
    pub fn adjugate(&self) -> Option<(f64, DMatrix<f64>)> {
        let factors = self.now.clone().lu();
        Some((factors.determinant(), factors.try_inverse()? * factors.determinant()))
    }

    /// v.
    fn stacked(&self, row: usize) -> DVector<f64> {
        let count = self.now.ncols();
        DVector::from_fn(2 * count, |at, _| {
            [&self.now, &self.expected][at / count][(row, at % count)]
        })
    }
}

impl Svar {
    /// There is a restriction for each equation. `None` if the products are not of so many variables,
    /// or if some variable is given by its own lags alone.
    pub fn new(data: &CrossProducts, priors: Minnesota, rows: &[Restriction]) -> Option<Self> {
        let count = rows.len();
        let (sums, surprises) = (data.matrix(count)?, data.surprises(count)?);
        let length = count * data.lags + 1;
        let moves = |at: usize| surprises[(at, at)] > 1e-14 * sums[(at, at)];
        let precision = |at: usize| {
            let own = match at + 1 == length {
                true => priors.constant.powi(-2),
                false => {
                    libm::pow((1 + at / count) as f64, 2.0 * priors.decay)
                        * surprises[(at % count, at % count)]
                }
            };
            own / (priors.tightness * priors.tightness)
        };
        // The made-up observations add to the products of [x, outcome], with v's 2n entries standing for the outcome.
        let regression = |row: &Restriction| {
            let real = |at: usize| if at < length { count + at } else { at - length };
            let mut all = DMatrix::from_fn(length + 2 * count, length + 2 * count, |one, other| {
                if one.max(other) < length + count { sums[(real(one), real(other))] } else { 0.0 }
            });
            let mut observe = |places: Vec<usize>, weight: f64| {
                places
                    .iter()
                    .for_each(|&one| places.iter().for_each(|&other| all[(one, other)] += weight));
            };
            let enters = |at: &usize| at + 1 == length || !row.without.contains(&(at % count));
            let regressors: Vec<usize> = (0..length).filter(enters).collect();
            for &at in &regressors {
                let outcome = (at < count).then_some(length + count + at);
                observe([at].into_iter().chain(outcome).collect(), precision(at));
            }
            for &variable in &row.passing {
                let lags = (variable..length - 1).step_by(count);
                observe(lags.chain([length + variable]).collect(), row.precision);
            }
            let own = all.select_rows(&regressors);
            let factor = own.select_columns(&regressors).cholesky()?.l();
            let projection = factor.solve_lower_triangular(&own.columns(length, 2 * count))?;
            let misfit = DMatrix::from_fn(2 * count, 2 * count, |one, other| {
                all[(length + one, length + other)]
                    - projection.column(one).dot(&projection.column(other))
            });
            misfit.sum().is_finite().then_some(Regression {
                regressors,
                factor,
                projection,
                misfit,
            })
        };
        let regressions = rows.iter().map(regression).collect::<Option<_>>()?;
        let quarters = sums[(count + length - 1, count + length - 1)];
        let is_sound = quarters >= 1.0 && (0..count).all(moves);
        is_sound.then_some(Self { quarters, weight: priors.weight, surprises, length, regressions })
    }

    /// With B and D integrated out, and less a constant.
    pub fn log_likelihood(&self, structure: &Structure) -> f64 {
        let own = |row: usize| {
            let [before, after] = self.rates(structure, row);
            self.weight * log(before) - self.shape() * log(after)
        };
        self.quarters * log(structure.now.clone().lu().determinant().abs())
            + (0..self.regressions.len()).map(own).sum::<f64>()
    }

    /// B and D, given A: a draw from `seed`, or with none their means.
    pub fn equations(&self, structure: &Structure, seed: Option<u64>) -> Option<Vec<Equation>> {
        let mut source = seed.map(Xoshiro256PlusPlus::seed_from_u64);
        let gamma = Gamma::new(self.shape(), 1.0).ok()?;
        let equation = |(row, own): (usize, &Regression)| {
            let divisor = source.as_mut().map_or(self.shape() - 1.0, |it| it.sample(gamma));
            let deviation = (self.rates(structure, row)[1] / divisor).sqrt();
            let mut scaled = &own.projection * structure.stacked(row);
            if let Some(source) = &mut source {
                scaled.apply(|it| *it += deviation * source.sample::<f64, _>(StandardNormal));
            }
            let (solved, mut coefficients) =
                (own.factor.tr_solve_lower_triangular(&scaled)?, vec![0.0; self.length]);
            own.regressors.iter().zip(&solved).for_each(|(&at, value)| coefficients[at] = *value);
            (solved.sum() + deviation).is_finite().then_some(Equation { coefficients, deviation })
        };
        self.regressions.iter().enumerate().map(equation).collect()
    }

    fn shape(&self) -> f64 {
        self.weight + 0.5 * self.quarters
    }

    /// τ, and τ + ζ/2.
    fn rates(&self, structure: &Structure, row: usize) -> [f64; 2] {
        let stacked = structure.stacked(row);
        let own = stacked.rows(0, self.regressions.len());
        let before = self.weight * own.dot(&(&self.surprises * own));
        [before, before + 0.5 * stacked.dot(&(&self.regressions[row].misfit * &stacked))]
    }
}
