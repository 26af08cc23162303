//! The line that a reader draws before seeing the answer.

#[derive(Clone, Debug, PartialEq)]
pub struct Guess {
    /// From quarter 0, which stays at zero.
    values: Vec<f64>,
    /// The quarter that the pen last touched, while it is down.
    pen: Option<usize>,
    pub(crate) is_revealed: bool,
}

impl Guess {
    pub(crate) fn new(horizon: usize) -> Self {
        Self { values: vec![0.0; horizon + 1], pen: None, is_revealed: false }
    }

    /// From quarter 1.
    pub fn values(&self) -> &[f64] {
        &self.values[1..]
    }

    pub fn is_drawn(&self) -> bool {
        self.values.iter().any(|value| *value != 0.0)
    }

    /// A quick hand skips quarters, so the stroke is joined to where it was.
    pub(crate) fn draw(&mut self, quarter: usize, value: f64, is_joined: bool) {
        let quarter = quarter.clamp(1, self.values().len());
        self.values[quarter] = value;
        if let Some(from) = self.pen.replace(quarter).filter(|_| is_joined) {
            self.join(from.min(quarter), from.max(quarter));
        }
    }

    /// Sets the end of a year, and runs straight from there to the years on each side.
    pub(crate) fn set_year(&mut self, year: usize, value: f64) {
        let last = self.values().len();
        let quarter = (4 * year).clamp(4, last);
        self.values[quarter] = value;
        self.join(quarter - 4, quarter);
        self.join(quarter, last.min(quarter + 4));
    }

    fn join(&mut self, first: usize, last: usize) {
        let (from, rise) = (self.values[first], self.values[last] - self.values[first]);
        for at in first + 1..last {
            self.values[at] = from + rise * (at - first) as f64 / (last - first) as f64;
        }
    }
}
