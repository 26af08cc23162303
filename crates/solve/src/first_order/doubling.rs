//! The structured doubling algorithm for the stable rule (Anderson, 1978; Chu, Fan and Lin, 2004).
//!
//! Estimation calls this algorithm as it stands, and not through `accelerated_doubling.rs`. That
//! method rounds differently, so it would change every seeded estimate.

use crate::linalg::{DenseLu, SmallMatrix};

/// E and F have vanished once their entries are this small. The error in Y is of the order of E × F.
pub(super) const NEGLIGIBLE: f64 = 1e-7;

/// One period of a linear model, with lags x and jumps g, where a prime marks the next period:
///
/// ```text
/// x' = E x + X g'        g = Y x + F g'
/// ```
#[derive(Clone)]
pub(super) struct StandardForm {
    /// The matrix E.
    pub(super) transition: SmallMatrix,
    /// The matrix X.
    pub(super) feedback: SmallMatrix,
    /// The matrix Y.
    pub(super) rule: SmallMatrix,
    /// The matrix F.
    pub(super) discount: SmallMatrix,
}

/// Returns the stable rule g = Y x, or `None` unless `max_doublings` steps show that it is unique.
///
/// Two periods of the standard form, with the middle solved out, have the standard form again.
/// With W = (I − Y X)⁻¹,
///
/// ```text
/// E ← E E + E X W Y E        X ← X + E X W F        Y ← Y + F W Y E        F ← F W F
/// ```
///
/// If there is a unique stable solution and no unit root, E and F both vanish, and each step squares
/// the error. E persists if the economy explodes. F persists if the far future still matters, which
/// is indeterminacy. So the method needs no roots to confirm a solution.
pub(super) fn doubling(mut form: StandardForm, max_doublings: usize) -> Option<SmallMatrix> {
    for _ in 0..max_doublings {
        if form.transition.max_abs() < NEGLIGIBLE && form.discount.max_abs() < NEGLIGIBLE {
            return Some(form.rule);
        }
        let w = coupling_inverse(&form.rule, &form.feedback)?;
        let wye = w.times(&form.rule).times(&form.transition);
        let wf = w.times(&form.discount);
        let (e_transposed, f_transposed) =
            (form.transition.transposed(), form.discount.transposed());
        let ex_transposed = form.feedback.transposed_times(&e_transposed);
        form.transition = e_transposed.transposed_times(&form.transition);
        form.transition.add_transposed_product(1.0, &ex_transposed, &wye);
        form.feedback.add_transposed_product(1.0, &ex_transposed, &wf);
        form.rule.add_transposed_product(1.0, &f_transposed, &wye);
        form.discount = f_transposed.transposed_times(&wf);
    }
    None
}

/// Returns W = (I − Y X)⁻¹, or `None` if there is no such inverse.
pub(super) fn coupling_inverse(rule: &SmallMatrix, feedback: &SmallMatrix) -> Option<SmallMatrix> {
    let product = rule.times(feedback);
    DenseLu::from_fn(rule.rows(), |row, column| f64::from(row == column) - product[(row, column)])
        .inverse()
}
