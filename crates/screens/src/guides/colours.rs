//! The colours of a step's lines, as indices into the theme's colours for models.

use midlun_charts::MODEL_COLOURS;

use super::scenario::GuideScenario;
use crate::shared::model_colour;

pub(super) const GUESS_COLOUR: usize = 3;
/// The colours for a model's further lines, best first. The spare ones lead, and the variants' follow.
const FURTHER_COLOURS: [usize; MODEL_COLOURS - 1] = [10, 11, 6, 9, 1, 7, 5, 8, 4, 2, 0, 12];

/// The colour of scenario `own` in a step that draws `lines`. Each is an index into `scenarios`.
///
/// Of a model's lines, the one that comes first in the file has the model's colour. Each further
/// line has a colour that none of the guide's models has.
pub(super) fn line_colour(scenarios: &[GuideScenario], lines: &[usize], own: usize) -> usize {
    let colour_of = |index: usize| model_colour(&scenarios[index].model_info);
    let is_further =
        |line: usize| lines.iter().any(|&it| it < line && colour_of(it) == colour_of(line));
    if !is_further(own) {
        return colour_of(own);
    }
    let place = lines.iter().filter(|&&line| line < own && is_further(line)).count();
    let is_free = |colour: &usize| (0..scenarios.len()).all(|index| colour_of(index) != *colour);
    FURTHER_COLOURS.into_iter().filter(is_free).nth(place).unwrap_or(colour_of(own))
}
