//! The stable rule of a linear model, by structured doubling (Anderson, 1978; Chu, Fan and Lin, 2004).
//!
//! Let x be the lags and g the jumps. One period ties them to the next period's by
//!
//! ```text
//! x' = E x + X g'        g = Y x + F g'
//! ```
//!
//! Two periods, with those in the middle solved out, have the same form. With W = (I − Y X)⁻¹,
//!
//! ```text
//! E ← E E + E X W Y E        X ← X + E X W F        Y ← Y + F W Y E        F ← F W F
//! ```
//!
//! If there is one stable solution, E and F both vanish, and g = Y x is its rule. E lasts if the
//! economy explodes, and F if the far future still matters, which is indeterminacy. So no roots are
//! needed for the verdict. The error is squared at each step.

use nalgebra::DMatrix;

use crate::dense::Dense;

/// What is left in Y is of the order of E times F.
pub(crate) const VANISHED: f64 = 1e-7;

/// E, X, Y and F.
#[derive(Clone)]
pub(crate) struct Period {
    pub(crate) onward: Dense,
    pub(crate) pull: Dense,
    pub(crate) rule: Dense,
    pub(crate) backward: Dense,
}

impl Period {
    /// The rule, or `None` unless so many `doublings` show that just one is stable.
    pub(crate) fn stable_rule(mut self, doublings: usize) -> Option<Dense> {
        for _ in 0..doublings {
            let sizes = [self.onward.largest(), self.backward.largest()];
            if sizes.iter().all(|size| *size < VANISHED) {
                return Some(self.rule);
            }
            let weights = feedback(&self.rule, &self.pull)?;
            let carried = weights.times(&self.rule).times(&self.onward);
            let expected = weights.times(&self.backward);
            let (onward, backward) = (self.onward.transposed(), self.backward.transposed());
            let pulled = self.pull.transposed_times(&onward);
            self.onward = onward.transposed_times(&self.onward);
            self.onward.add_product(1.0, &pulled, &carried);
            self.pull.add_product(1.0, &pulled, &expected);
            self.rule.add_product(1.0, &backward, &carried);
            self.backward = backward.transposed_times(&expected);
        }
        None
    }
}

/// (I − Y X)⁻¹.
pub(crate) fn feedback(rule: &Dense, pull: &Dense) -> Option<Dense> {
    let (product, size) = (rule.times(pull), rule.rows());
    let less = DMatrix::from_fn(size, size, |row, at| f64::from(row == at) - product[(row, at)]);
    let inverse = if size == 0 { less } else { less.lu().try_inverse()? };
    Some(Dense::from_fn(size, size, |row, at| inverse[(row, at)]))
        .filter(|it| it.largest().is_finite())
}
