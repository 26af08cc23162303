//! Sums the squared responses to many shocks at once, where a Lyapunov equation for each would be slow.
//!
//! The response of a measure to a shock is c Aᵏ z in period k. For any pole p between −1 and 1, let
//! v = (I − pA)⁻¹ z. Then the sum of squared responses from z is (1 − p²)(c v)², plus the same sum
//! from z′ = (A − pI) v. This is one step of an expansion in Laguerre functions, and also of the ADI
//! method (Penzl, 2000). With p = 0 it just moves one period on.
//!
//! Each step removes the roots of A near p from z. So p is the autocorrelation of what is left, and a
//! few dozen steps do the work of thousands of periods. The identity is exact, so whatever is left
//! at the end can still be given to the Lyapunov equation.

use std::collections::BTreeMap;

use faer::linalg::solvers::Solve;
use faer::{Mat, Scale};

const MAX_STEPS: usize = 400;
/// The poles are tanh(n × this) for whole n up to the limit, so that each inverse serves many steps.
const POLE_SPACING: f64 = 0.5;
const MAX_POLE_NUMBER: f64 = 12.0;
/// Smaller entries become zero, because arithmetic on subnormal numbers is very slow.
const UNDERFLOW: f64 = 1e-100;

/// The sums so far, by measure and by shock, and the columns z′ that are left.
pub(super) struct LaguerreSums {
    pub(super) sums: Mat<f64>,
    pub(super) remainder: Mat<f64>,
}

impl LaguerreSums {
    /// Takes steps until every column of `states` has shrunk to the share `negligible` of its size.
    /// Such a column is zero in the remainder.
    pub(super) fn new(
        transition: &Mat<f64>,
        observation: &Mat<f64>,
        states: &Mat<f64>,
        negligible: f64,
    ) -> Self {
        let (size, shocks) = states.shape();
        let scales =
            Vec::from_iter(states.col_iter().map(|it| it.norm_max().max(f64::MIN_POSITIVE)));
        let mut left =
            Mat::from_fn(size, shocks, |row, shock| states[(row, shock)] / scales[shock]);
        let (mut sums, mut inverses) =
            (Mat::<f64>::zeros(observation.nrows(), shocks), BTreeMap::new());
        for _ in 0..MAX_STEPS {
            if left.norm_max() < negligible {
                break;
            }
            let number = pole_number(transition, &left);
            let pole = (f64::from(number) * POLE_SPACING).tanh();
            let (filtered, next) = if number == 0 {
                (left.clone(), transition * &left)
            } else {
                let inverse = inverses.entry(number).or_insert_with(|| resolvent(transition, pole));
                let filtered = &*inverse * &left;
                // A v = (v − z)/p, which saves a product.
                let next = Scale(1.0 / pole - pole) * &filtered - Scale(1.0 / pole) * &left;
                (filtered, next)
            };
            let observed = observation * filtered;
            sums += Mat::from_fn(sums.nrows(), shocks, |measure, shock| {
                (1.0 - pole * pole) * (observed[(measure, shock)] * scales[shock]).powi(2)
            });
            left = without_underflow(next);
        }
        let is_left = Vec::from_iter(left.col_iter().map(|it| it.norm_max() >= negligible));
        let entry = |row: usize, shock: usize| {
            if is_left[shock] { left[(row, shock)] * scales[shock] } else { 0.0 }
        };
        Self { sums, remainder: Mat::from_fn(size, shocks, entry) }
    }
}

/// The number of the pole that is nearest to the autocorrelation of the largest column.
fn pole_number(transition: &Mat<f64>, left: &Mat<f64>) -> i32 {
    let largest = left.col_iter().max_by(|one, other| one.norm_max().total_cmp(&other.norm_max()));
    let Some(now) = largest else { return 0 };
    let next = transition * now;
    // This is the p that makes (A − pI) v shortest beside (I − pA) v, so it lies between −1 and 1.
    let ratio = 2.0 * (now.transpose() * &next) / (now.squared_norm_l2() + next.squared_norm_l2());
    (0.5 * ratio.clamp(-1.0, 1.0).atanh() / POLE_SPACING)
        .round()
        .clamp(-MAX_POLE_NUMBER, MAX_POLE_NUMBER) as i32
}

/// Returns (I − pA)⁻¹.
fn resolvent(transition: &Mat<f64>, pole: f64) -> Mat<f64> {
    let identity = Mat::<f64>::identity(transition.nrows(), transition.nrows());
    without_underflow((&identity - Scale(pole) * transition).partial_piv_lu().solve(&identity))
}

fn without_underflow(mut matrix: Mat<f64>) -> Mat<f64> {
    let entries = matrix.col_iter_mut().flat_map(|column| column.iter_mut());
    entries.filter(|entry| entry.abs() < UNDERFLOW).for_each(|entry| *entry = 0.0);
    matrix
}
