//! Any path's linear response, from the response to one surprise.
//!
//! Let h be a variable's response to a surprise of one point in the rate for one quarter, and g the
//! rate's own response. A path of gaps x, each a surprise, is a sum of such surprises ε:
//!
//! ```text
//! ε(t) = (x(t) − Σ ε(s) g(t − s)) / g(0), over s < t        y(t) = Σ ε(s) h(t − s), over s ≤ t
//! ```

/// The surprises ε that put the rate on these `gaps`. `rate` is g, and is at least as long.
pub fn surprises(rate: &[f64], gaps: &[f64]) -> Vec<f64> {
    let mut surprises = Vec::new();
    for (now, gap) in gaps.iter().enumerate() {
        surprises.push((gap - sum_at(rate, &surprises, now)) / rate[0]);
    }
    surprises
}

/// The series y over the `horizon`. `response` is h, and is at least that long.
pub fn convolve(response: &[f64], surprises: &[f64], horizon: usize) -> Vec<f64> {
    (0..horizon).map(|now| sum_at(response, surprises, now)).collect()
}

fn sum_at(response: &[f64], surprises: &[f64], now: usize) -> f64 {
    surprises.iter().zip(response[..=now].iter().rev()).map(|(size, effect)| size * effect).sum()
}
