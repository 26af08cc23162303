//! A parameter that has a slider.

use midlun_i18n::Words;
use serde::{Deserialize, Serialize};

/// How many cells the determinacy map has along each side.
pub const DETERMINACY_MAP_SIDE: usize = 40;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ParameterSlider {
    /// The parameter's name.
    pub name: String,
    pub label: String,
    pub about: String,
    /// Neighbouring sliders with the same heading stand together under it.
    pub heading: String,
    /// The index of the equation that is shown with the slider.
    pub equation: usize,
    /// The value that the slider resets to.
    pub value: f64,
    pub low: f64,
    pub high: f64,
    pub step: f64,
}

impl ParameterSlider {
    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("parameter-{}", self.name), &self.label)
    }

    pub fn about_in(&self, words: &Words) -> String {
        words.or(&format!("parameter-{}.about", self.name), &self.about)
    }

    /// The step of the slider that is nearest to `value`, without a tail of rounding error.
    pub fn snap(&self, value: f64) -> f64 {
        let snapped = self.low + ((value - self.low) / self.step).round() * self.step;
        format!("{:.12}", snapped.max(self.low).min(self.high)).parse().unwrap_or(snapped)
    }

    /// The parameter's value in the middle of this cell of the determinacy map, counted from 0.
    pub fn in_cell(&self, cell: usize) -> f64 {
        self.low + (self.high - self.low) * (cell as f64 + 0.5) / DETERMINACY_MAP_SIDE as f64
    }
}
