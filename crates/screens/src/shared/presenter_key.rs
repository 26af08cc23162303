//! A presenter's arrow key. Each screen decides what the key does.

/// It takes this many presses to go from nothing to the end of a size slider.
const PRESSES: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PresenterKey {
    Back,
    Forward,
    More,
    Less,
}

impl PresenterKey {
    /// Takes one from `count` for `Back`, and adds one for `Forward`.
    pub fn step(self, count: usize) -> usize {
        count.saturating_add_signed(
            isize::from(self == Self::Forward) - isize::from(self == Self::Back),
        )
    }

    /// For `More` and `Less`, moves `size` a notch along a slider that ends at `end`.
    pub fn resize(self, size: f64, end: f64) -> f64 {
        let notch = match self {
            Self::More => end / PRESSES,
            Self::Less => -end / PRESSES,
            Self::Back | Self::Forward => return size,
        };
        ((size + notch) * 1e9).round() / 1e9
    }
}
