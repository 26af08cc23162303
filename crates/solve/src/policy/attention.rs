//! The responses to an announcement that people notice only gradually.
//!
//! Of a residual that is k periods ahead, people have noticed the share aᵏ. So a residual in period
//! s is news of aˢ in period 0, and further news of (1 − a)·aˢ⁻ⁿ in each period n from 1 to s. News
//! in period n acts as A does, n periods later:
//!
//! ```text
//! Aₐ(t, s) = aˢ A(t, s) + (1 − a) B(t−1, s−1)        B(t, s) = aˢ A(t, s) + B(t−1, s−1)
//! ```

use crate::linalg::SmallMatrix;

/// Returns the first `moves` columns of Aₐ, where A is `responses` and a is `attention`.
pub fn with_attention(responses: &SmallMatrix, attention: f64, moves: usize) -> SmallMatrix {
    let mut result = SmallMatrix::zeros(responses.rows(), moves);
    let noticed = Vec::from_iter((0..moves).map(|ahead| attention.powi(ahead as i32)));
    // Entry s holds B(t−1, s−1).
    let mut earlier = vec![0.0; moves + 1];
    for period in 0..responses.rows() {
        for moved in (0..moves).rev() {
            let at_once = noticed[moved] * responses[(period, moved)];
            result[(period, moved)] = at_once + (1.0 - attention) * earlier[moved];
            earlier[moved + 1] = at_once + earlier[moved];
        }
    }
    result
}
