//! Turns linear equations with any leads and lags into one square matrix, by shift-and-invert.

use faer::Mat;
use faer::linalg::solvers::Solve;

use crate::jacobian::Jacobian;
use crate::state_layout::StateLayout;

/// A pivot of M(σ) this small counts as zero, given that the equations are equilibrated.
const SMALLEST_PIVOT: f64 = 1e-12;

/// Returns the matrix T whose eigenvalues are 1/(λ − σ), for each root λ of the equations, or
/// `None` if σ is itself a root.
///
/// The equations are Σ A(s) y(t+s) = 0, and their roots are the λ for which M(λ) = Σ A(s) λˢ is
/// singular. If a root is infinite, no matrix F moves the state w on by a period. But
/// T = (F − σI)⁻¹ exists even then. The vector z = T w satisfies the equations, together with
/// z(k+1) = σ z(k) + w(k) for each variable, and finding it takes one solve with M(σ).
pub(super) fn shift_and_invert(
    jacobian: &Jacobian,
    layout: &StateLayout,
    sigma: f64,
) -> Option<Mat<f64>> {
    let (lags, size) = (layout.lags.len(), layout.lags.len() + layout.jumps.len());
    // z(shift) is σ^shift z(0), plus these multiples of the entries of w.
    let state_terms = |variable: usize, shift: i32| {
        let power = move |between: i32| sigma.powi(shift - 1 - between);
        let behind = (shift..0).map(move |lag| (layout.lag_index(variable, lag), -power(lag)));
        let ahead =
            (0..shift).map(move |lead| (lags + layout.jump_index(variable, lead), power(lead)));
        behind.chain(ahead)
    };
    let mut at_sigma = Mat::<f64>::zeros(jacobian.size, jacobian.size);
    let mut current = Mat::<f64>::zeros(jacobian.size, size);
    for entry in &jacobian.entries {
        at_sigma[(entry.equation, entry.variable)] += entry.value * sigma.powi(entry.shift);
        for (column, weight) in state_terms(entry.variable, entry.shift) {
            current[(entry.equation, column)] -= entry.value * weight;
        }
    }
    let factors = at_sigma.partial_piv_lu();
    if !(0..jacobian.size).all(|index| factors.U()[(index, index)].abs() > SMALLEST_PIVOT) {
        return None;
    }
    factors.solve_in_place(&mut current);

    let mut inverted = Mat::<f64>::zeros(size, size);
    for (row, &(variable, shift)) in layout.lags.iter().chain(&layout.jumps).enumerate() {
        let power = sigma.powi(shift);
        (0..size).for_each(|column| inverted[(row, column)] = power * current[(variable, column)]);
        state_terms(variable, shift).for_each(|(column, weight)| inverted[(row, column)] += weight);
    }
    if inverted.is_all_finite() { Some(inverted) } else { None }
}
