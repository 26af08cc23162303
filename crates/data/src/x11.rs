//! The moving averages at the heart of X-11 (Shiskin, Young and Musgrave, 1967), for a quarterly
//! series whose parts add up, as a logarithm's do.
//!
//! 1. A first trend is the centred mean of four quarters. What is left, averaged over five years of
//!    the same quarter, is a first seasonal pattern.
//! 2. A better trend is Henderson's average of the series without that pattern. What is left, averaged
//!    over seven years, is the final pattern.
//!
//! X-12-ARIMA also tones down extreme values and extends the series with forecasts. This does neither.

/// The weights of a moving average. Each list is for a point with 0, 1, … values after it, and the
/// last list is the full, symmetric average.
const THREE_BY_THREE: [&[f64]; 3] =
    [&[5.0, 11.0, 11.0], &[3.0, 7.0, 10.0, 7.0], &[1.0, 2.0, 3.0, 2.0, 1.0]];
const THREE_BY_FIVE: [&[f64]; 4] = [
    &[9.0, 17.0, 17.0, 17.0],
    &[4.0, 11.0, 15.0, 15.0, 15.0],
    &[4.0, 8.0, 13.0, 13.0, 13.0, 9.0],
    &[1.0, 2.0, 3.0, 3.0, 3.0, 2.0, 1.0],
];
/// Henderson's five-term average. At the ends it has Musgrave's weights, for a series whose trend is
/// large next to its noise.
const HENDERSON: [&[f64]; 3] =
    [&[-105.0, 210.0, 467.0], &[-10.5, 84.0, 149.5, 63.0], &[-21.0, 84.0, 160.0, 84.0, -21.0]];
const CENTRED_YEAR: [f64; 5] = [1.0, 2.0, 2.0, 2.0, 1.0];

/// The series without its seasonal pattern. A series of under two years is too short to show a
/// pattern, and is returned as it is.
pub(crate) fn seasonally_adjusted(values: &[f64]) -> Vec<f64> {
    if values.len() < 8 {
        return values.to_vec();
    }
    let inner =
        seasonal_pattern(&subtract(&values[2..], &centred_annual_means(values)), &THREE_BY_THREE);
    // The two quarters at each end, which have no first trend, take the nearest year's pattern.
    let first = [&inner[2..4], &inner, &inner[inner.len() - 4..][..2]].concat();
    let trend = henderson(&subtract(values, &first));
    subtract(values, &seasonal_pattern(&subtract(values, &trend), &THREE_BY_FIVE))
}

/// Henderson's trend, which leaves any cubic as it is, and takes out most of the movement within
/// a year.
pub(crate) fn henderson(values: &[f64]) -> Vec<f64> {
    (0..values.len())
        .map(|at| moving_average(values, at, &HENDERSON).unwrap_or(values[at]))
        .collect()
}

/// Averages each quarter of the year over nearby years, or over all years if they are few. The result
/// is centred, so that it sums to about zero over any year.
fn seasonal_pattern(detrended: &[f64], weights: &[&[f64]]) -> Vec<f64> {
    let same_quarter =
        |first: usize| detrended[first..].iter().step_by(4).copied().collect::<Vec<f64>>();
    let quarters = [0, 1, 2, 3].map(same_quarter);
    let smooth = |at: usize| {
        let own = &quarters[at % 4];
        moving_average(own, at / 4, weights)
            .unwrap_or_else(|| own.iter().sum::<f64>() / own.len() as f64)
    };
    let pattern: Vec<f64> = (0..detrended.len()).map(smooth).collect();
    let levels = centred_annual_means(&pattern);
    let level = |at: usize| match levels.len() {
        0 => pattern.iter().sum::<f64>() / pattern.len() as f64,
        count => levels[at.saturating_sub(2).min(count - 1)],
    };
    (0..pattern.len()).map(|at| pattern[at] - level(at)).collect()
}

/// The moving average at index `at`. `None` if that point is too near to both ends.
fn moving_average(values: &[f64], at: usize, weights: &[&[f64]]) -> Option<f64> {
    let (reach, after) = (weights.len() - 1, values.len() - 1 - at);
    match (at >= reach, after >= reach) {
        (true, _) => Some(weighted_mean(weights[after.min(reach)], values[at - reach..].iter())),
        (_, true) => Some(weighted_mean(weights[at], values[..=at + reach].iter().rev())),
        _ => None,
    }
}

/// The centred mean of a year, for all but the two quarters at each end.
fn centred_annual_means(values: &[f64]) -> Vec<f64> {
    values
        .windows(CENTRED_YEAR.len())
        .map(|year| weighted_mean(&CENTRED_YEAR, year.iter()))
        .collect()
}

fn weighted_mean<'a>(weights: &[f64], values: impl Iterator<Item = &'a f64>) -> f64 {
    let sum: f64 = weights.iter().zip(values).map(|(weight, value)| weight * value).sum();
    sum / weights.iter().sum::<f64>()
}

fn subtract(values: &[f64], parts: &[f64]) -> Vec<f64> {
    values.iter().zip(parts).map(|(value, part)| value - part).collect()
}
