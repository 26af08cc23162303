//! The line that a reader draws before seeing the answer.

#[derive(Clone, Debug, PartialEq)]
pub struct Guess {
    /// The values start at quarter 0, which stays at zero.
    values: Vec<f64>,
    /// The quarter that the pointer last drew in.
    last_drawn_quarter: Option<usize>,
    pub(super) is_revealed: bool,
}

impl Guess {
    pub(super) fn new(horizon: usize) -> Self {
        Self { values: vec![0.0; horizon + 1], last_drawn_quarter: None, is_revealed: false }
    }

    /// The guess for each quarter, from quarter 1.
    pub fn values(&self) -> &[f64] {
        &self.values[1..]
    }

    pub fn is_drawn(&self) -> bool {
        self.values.iter().any(|value| *value != 0.0)
    }

    /// Sets the guess for one quarter. A quick pointer skips quarters, so if `is_joined`, those
    /// since the last drawn quarter are filled in along a straight line.
    pub(super) fn draw(&mut self, quarter: usize, value: f64, is_joined: bool) {
        let quarter = quarter.clamp(1, self.values().len());
        self.values[quarter] = value;
        let previous = self.last_drawn_quarter.replace(quarter);
        if is_joined && let Some(from) = previous {
            self.interpolate(from.min(quarter), from.max(quarter));
        }
    }

    /// Sets the guess for the end of a year, and draws straight lines from there to the ends of the
    /// years on each side.
    pub(super) fn set_year(&mut self, year: usize, value: f64) {
        let last = self.values().len();
        let quarter = (4 * year).clamp(4, last);
        self.values[quarter] = value;
        self.interpolate(quarter - 4, quarter);
        self.interpolate(quarter, last.min(quarter + 4));
    }

    fn interpolate(&mut self, first: usize, last: usize) {
        let (from, rise) = (self.values[first], self.values[last] - self.values[first]);
        for at in first + 1..last {
            self.values[at] = from + rise * (at - first) as f64 / (last - first) as f64;
        }
    }
}
