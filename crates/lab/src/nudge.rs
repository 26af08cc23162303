//! A presenter's arrow key. Each screen says what it does there.

/// It takes this many presses to go from nothing to the end of a size slider.
const PRESSES: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nudge {
    Back,
    Forward,
    More,
    Less,
}

impl Nudge {
    /// `count`, one further along. Only `Back` and `Forward` change it.
    pub fn step(self, count: usize) -> usize {
        count.saturating_add_signed(
            isize::from(self == Self::Forward) - isize::from(self == Self::Back),
        )
    }

    /// `size`, a notch along a slider that ends at `end`. Only `More` and `Less` change it.
    pub fn resize(self, size: f64, end: f64) -> f64 {
        let notch = match self {
            Self::More => end / PRESSES,
            Self::Less => -end / PRESSES,
            Self::Back | Self::Forward => return size,
        };
        ((size + notch) * 1e9).round() / 1e9
    }
}
