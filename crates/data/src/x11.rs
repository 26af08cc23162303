//! The moving averages at the heart of X-11 (Shiskin, Young and Musgrave, 1967), for a quarterly
//! series whose parts add up, as a logarithm's do.
//!
//! 1. A first trend is the centred mean of four quarters. What is left, averaged over five years of
//!    the same quarter, is a first seasonal pattern.
//! 2. A better trend is Henderson's average of the series without that pattern. What is left, averaged
//!    over seven years, is the final pattern.
//!
//! X-12-ARIMA also tones down extreme values and extends the series with forecasts. This does neither.

/// Each list is for a point with 0, 1, … values after it, and the last is the full average.
const THREE_BY_THREE: [&[f64]; 3] =
    [&[5.0, 11.0, 11.0], &[3.0, 7.0, 10.0, 7.0], &[1.0, 2.0, 3.0, 2.0, 1.0]];
const THREE_BY_FIVE: [&[f64]; 4] = [
    &[9.0, 17.0, 17.0, 17.0],
    &[4.0, 11.0, 15.0, 15.0, 15.0],
    &[4.0, 8.0, 13.0, 13.0, 13.0, 9.0],
    &[1.0, 2.0, 3.0, 3.0, 3.0, 2.0, 1.0],
];
/// At the ends, Musgrave's weights for a series whose trend is large next to its noise.
const HENDERSON: [&[f64]; 3] =
    [&[-105.0, 210.0, 467.0], &[-10.5, 84.0, 149.5, 63.0], &[-21.0, 84.0, 160.0, 84.0, -21.0]];
const YEAR: [f64; 5] = [1.0, 2.0, 2.0, 2.0, 1.0];

/// The series without its seasons. One of under two years has none that could be told.
pub(crate) fn adjusted(values: &[f64]) -> Vec<f64> {
    if values.len() < 8 {
        return values.to_vec();
    }
    let inner = seasons(&less(&values[2..], &yearly(values)), &THREE_BY_THREE);
    // The two quarters at each end, which have no first trend, take the nearest year's pattern.
    let first = [&inner[2..4], &inner, &inner[inner.len() - 4..][..2]].concat();
    let trend = henderson(&less(values, &first));
    less(values, &seasons(&less(values, &trend), &THREE_BY_FIVE))
}

/// It leaves any cubic as it is, and takes out most of what comes and goes within a year.
pub(crate) fn henderson(values: &[f64]) -> Vec<f64> {
    (0..values.len()).map(|at| average(values, at, &HENDERSON).unwrap_or(values[at])).collect()
}

/// Each quarter of the year averaged over nearby years, or over all if they are few, with a sum of
/// nothing over any year.
fn seasons(detrended: &[f64], weights: &[&[f64]]) -> Vec<f64> {
    let alike = |first: usize| detrended[first..].iter().step_by(4).copied().collect::<Vec<f64>>();
    let quarters = [0, 1, 2, 3].map(alike);
    let smooth = |at: usize| {
        let own = &quarters[at % 4];
        average(own, at / 4, weights).unwrap_or_else(|| own.iter().sum::<f64>() / own.len() as f64)
    };
    let pattern: Vec<f64> = (0..detrended.len()).map(smooth).collect();
    let levels = yearly(&pattern);
    let level = |at: usize| match levels.len() {
        0 => pattern.iter().sum::<f64>() / pattern.len() as f64,
        count => levels[at.saturating_sub(2).min(count - 1)],
    };
    (0..pattern.len()).map(|at| pattern[at] - level(at)).collect()
}

/// `None` if the point is too near to both ends.
fn average(values: &[f64], at: usize, weights: &[&[f64]]) -> Option<f64> {
    let (reach, after) = (weights.len() - 1, values.len() - 1 - at);
    match (at >= reach, after >= reach) {
        (true, _) => Some(weighted(weights[after.min(reach)], values[at - reach..].iter())),
        (_, true) => Some(weighted(weights[at], values[..=at + reach].iter().rev())),
        _ => None,
    }
}

/// The centred mean of a year, for all but the two quarters at each end.
fn yearly(values: &[f64]) -> Vec<f64> {
    values.windows(YEAR.len()).map(|year| weighted(&YEAR, year.iter())).collect()
}

fn weighted<'a>(weights: &[f64], values: impl Iterator<Item = &'a f64>) -> f64 {
    let sum: f64 = weights.iter().zip(values).map(|(weight, value)| weight * value).sum();
    sum / weights.iter().sum::<f64>()
}

fn less(values: &[f64], parts: &[f64]) -> Vec<f64> {
    values.iter().zip(parts).map(|(value, part)| value - part).collect()
}
