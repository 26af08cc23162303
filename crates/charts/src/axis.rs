//! The range and the ticks of an axis. They are chosen here rather than by plotters, so that no
//! range is ever empty.

use midlun_api::{FLAT, number};

/// A line may run to this multiple of the axis's last tick.
pub(crate) const OVERHANG: f64 = 1.06;

/// A vertical axis. It includes zero, unless it is for a level.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Axis {
    step: f64,
    /// How many steps the axis runs below zero, and how many above.
    below: i32,
    above: i32,
}

impl Axis {
    /// The axis of a line that does not move.
    pub const FLAT: Self = Self { step: 0.5, below: 2, above: 2 };

    /// An axis just wide enough for `values`, for a chart that will not change.
    pub fn fitted(values: impl Iterator<Item = f64>) -> Self {
        let (low, high) =
            values.fold((0.0, 0.0), |(low, high), at: f64| (at.min(low), at.max(high)));
        if high - low < FLAT {
            return Self::FLAT;
        }
        let step = round_up((high - low) / 4.0, &[1.0, 2.0, 5.0]);
        let steps = |reach: f64| (reach / step - 1e-6).ceil() as i32;
        Self { step, below: steps(-low), above: steps(high) }
    }

    /// An axis as tight around `low` and `high` as round ticks allow, for a chart whose range is
    /// known.
    pub fn tight(low: f64, high: f64) -> Self {
        let (low, high) = (low.min(0.0), high.max(0.0));
        if high - low < FLAT {
            return Self::FLAT;
        }
        let step = round_up((high - low) / 5.0, &[1.0, 2.0, 2.5, 5.0]);
        let steps = |reach: f64| (reach / (step * OVERHANG)).ceil() as i32;
        Self { step, below: steps(-low), above: steps(high) }
    }

    /// An axis around the values of a level, whose moves would be lost on an axis that ran from
    /// zero.
    pub fn of_level(values: &[f64]) -> Self {
        let (low, high) =
            values.iter().fold((f64::MAX, f64::MIN), |(low, high), it| (it.min(low), it.max(high)));
        // A closer look would need more digits than the labels have room for.
        let span = (high - low).max(0.02 * high.abs());
        if span < FLAT {
            return Self::FLAT;
        }
        let (step, middle) = (round_up(span / 3.0, &[1.0, 2.0, 5.0]), (low + high) / 2.0);
        let steps = |reach: f64| ((reach + span / 2.0) / step - 1e-6).ceil() as i32;
        Self { step, below: steps(-middle), above: steps(middle) }
    }

    /// An axis from just under `low` to just over `high`, for a level whose range is known.
    pub fn around(low: f64, high: f64) -> Self {
        if high - low < 0.02 * high.abs().max(FLAT) {
            return Self::of_level(&[low, high]);
        }
        let step = round_up((high - low) / 4.5, &[1.0, 2.0, 2.5, 5.0]);
        Self { step, below: -(low / step).floor() as i32, above: (high / step).ceil() as i32 }
    }

    /// Where `value` is drawn, between the heights of the axis's `top` and its `bottom`.
    pub(crate) fn place(self, value: f64, top: f64, bottom: f64) -> f64 {
        top + (bottom - top) * (self.high() - value) / (self.high() - self.low())
    }

    /// An axis for a level that moves by at most `reach` on each side of `middle`.
    pub fn about(middle: f64, reach: f64) -> Self {
        let step = round_up(reach / 3.0, &[1.0, 2.0, 2.5, 5.0]);
        let steps = |end: f64| (end / step - 1e-6).ceil() as i32;
        Self { step, below: steps(reach - middle), above: steps(reach + middle) }
    }

    /// An axis that runs from zero to the first round number at or beyond `reach`, on both sides.
    pub fn centred(reach: f64) -> Self {
        let step = round_up(reach / 2.0, &[1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0]);
        Self { step, below: 2, above: 2 }
    }

    pub fn covers(self, value: f64) -> bool {
        (self.low() - FLAT..=self.high() + FLAT).contains(&value)
    }

    pub fn low(self) -> f64 {
        -f64::from(self.below) * self.step
    }

    pub fn high(self) -> f64 {
        f64::from(self.above) * self.step
    }

    /// Each tick's value and its label.
    pub(crate) fn ticks(self) -> impl Iterator<Item = (f64, String)> {
        let is_whole = |decimals: &i32| {
            let scaled = self.step * 10_f64.powi(*decimals);
            (scaled - scaled.round()).abs() < 1e-6 * scaled
        };
        let decimals = (0..9).find(is_whole).unwrap_or(9) as usize;
        (-self.below..=self.above).map(move |steps| {
            let value = f64::from(steps) * self.step;
            (value, number::signed(value, if steps == 0 { 0 } else { decimals }))
        })
    }
}

/// The quarters between ticks on the time axis: whole years where the horizon allows.
pub(crate) fn quarters_between_ticks(horizon: usize) -> usize {
    [1, 2, 4, 8, 20, 40].into_iter().find(|step| horizon <= 5 * step).unwrap_or(100)
}

/// The least number, no less than `value`, that is one of `mantissas` times a power of ten.
fn round_up(value: f64, mantissas: &[f64]) -> f64 {
    let power = 10_f64.powf(value.log10().floor());
    power * mantissas.iter().copied().find(|at| at * power >= value * (1.0 - 1e-9)).unwrap_or(10.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: Axis) -> Vec<String> {
        axis.ticks().map(|(_, label)| label).collect()
    }

    #[test]
    fn ticks_are_round_and_cover_the_values() {
        let fitted = Axis::fitted([-0.39, 0.04].into_iter());
        assert_eq!(labels(fitted), ["−0.4", "−0.2", "0", "+0.2"]);
        assert_eq!(labels(Axis::centred(0.49)), ["−0.50", "−0.25", "0", "+0.25", "+0.50"]);
    }

    #[test]
    fn a_level_leaves_zero_out() {
        assert_eq!(labels(Axis::of_level(&[1.67, 1.85])), ["+1.6", "+1.7", "+1.8", "+1.9"]);
        assert_eq!(labels(Axis::of_level(&[-100.0])), ["−101", "−100", "−99"]);
    }

    #[test]
    fn a_flat_series_gets_a_range() {
        let axis = Axis::fitted([0.0, 1e-15].into_iter());
        assert_eq!((axis.low(), axis.high()), (-1.0, 1.0));
    }

    #[test]
    fn an_axis_about_a_level_reaches_both_ways() {
        assert_eq!(labels(Axis::about(2.0, 0.9)), ["+1.0", "+1.5", "+2.0", "+2.5", "+3.0"]);
    }
}
