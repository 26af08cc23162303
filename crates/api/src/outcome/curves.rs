//! The straight curves of a diagram, at a scenario's parameters.
//!
//! A curve keeps its direction, and in each quarter passes through the economy's position.

use midlun_i18n::Words;
use serde::{Deserialize, Serialize};

use super::series::FLAT;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curves {
    /// An index into the model's `curve_diagrams`.
    pub diagram: usize,
    /// There is at least one panel.
    pub panels: Vec<CurvePanel>,
}

/// One pair of axes. Each pair of values has the horizontal one first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CurvePanel {
    pub variables: [String; 2],
    /// The baseline's level in per cent, for a variable that is drawn as a level.
    pub levels: [Option<f64>; 2],
    pub curves: Vec<Curve>,
    /// The weights in the bank's loss, if the panel shows its ellipses.
    pub loss_weights: Option<[f64; 2]>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    pub name: String,
    /// The curves of a card's short `curves` table have no label, and the page has words for them.
    pub label: Option<String>,
    /// An index into the theme's colours for parts.
    pub colour: usize,
    /// A step of length 1 along the curve.
    pub direction: [f64; 2],
    pub origin: SlopeOrigin,
    /// The curve's other direction, and the quarters in which it has it because the rate is on its floor.
    pub at_floor: Option<([f64; 2], Vec<usize>)>,
}

/// How a curve's slope was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SlopeOrigin {
    /// The card gives it in terms of the parameters.
    Formula,
    /// The curve points to where a steady shock has moved the economy after so many quarters.
    Traced(usize),
    /// The curve joins the points at which another curve touches the loss's ellipses.
    BestResponse,
}

impl Curve {
    pub fn label_in(&self, words: &Words) -> String {
        let own = self.label.as_ref().map(|label| words.card(label));
        own.unwrap_or_else(|| words.get(&format!("curves.{}", self.name)))
    }

    /// Quarter 0 is the baseline.
    pub fn direction_in(&self, quarter: usize) -> [f64; 2] {
        let at_floor = self.at_floor.as_ref().filter(|(_, quarters)| quarters.contains(&quarter));
        at_floor.map_or(self.direction, |(direction, _)| *direction)
    }

    /// `None` if the curve is upright in that quarter.
    pub fn slope_in(&self, quarter: usize) -> Option<f64> {
        let [across, up] = self.direction_in(quarter);
        if across.abs() > FLAT { Some(up / across) } else { None }
    }

    /// How far a move from the baseline is from the curve as it lay before the shock.
    pub fn distance_from(&self, [across, up]: [f64; 2]) -> f64 {
        (across * self.direction[1] - up * self.direction[0]).abs()
    }
}
