//! The colours and the typeface of a chart.

use midlun_api::MAX_CHANNELS;
use plotters::style::RGBColor;

/// How many colours there are for models: one for each that Midlun ships, and two spare ones.
pub const MODEL_COLOURS: usize = 13;
/// The indices of the two colours for models, which no shipped model has.
pub const SPARE_MODEL_COLOURS: [usize; 2] = [10, 11];
/// How many colours there are for groups of shocks. Further groups use them again.
pub const GROUP_COLOURS: usize = 10;

#[derive(Clone, Debug, PartialEq)]
pub struct Theme {
    /// The background. Each field is named after the CSS property that sets it.
    pub paper: RGBColor,
    /// The colour of text and of plain lines.
    pub ink: RGBColor,
    /// The colour of tick labels.
    pub muted: RGBColor,
    pub grid: RGBColor,
    /// The colour of what would have happened under the bank's rule.
    pub edge: RGBColor,
    /// The colour of the scenario being shown.
    pub current: RGBColor,
    pub pinned: RGBColor,
    /// The colour of the direct part of a split, and then each colour that a channel can have.
    pub parts: [RGBColor; 1 + MAX_CHANNELS],
    /// The colours of the models in a comparison.
    pub models: [RGBColor; MODEL_COLOURS],
    pub groups: [RGBColor; GROUP_COLOURS],
    /// A CSS list of font families.
    pub font: String,
}

impl Theme {
    /// The theme for a file: dark on white.
    pub fn print() -> Self {
        Self {
            paper: RGBColor(255, 255, 255),
            ink: RGBColor(28, 32, 36),
            muted: RGBColor(92, 99, 107),
            grid: RGBColor(226, 226, 222),
            edge: RGBColor(138, 143, 148),
            current: RGBColor(17, 94, 160),
            pinned: RGBColor(176, 84, 8),
            parts: [
                RGBColor(170, 174, 179),
                RGBColor(0, 114, 178),
                RGBColor(214, 143, 0),
                RGBColor(0, 148, 108),
                RGBColor(200, 106, 158),
                RGBColor(213, 94, 0),
                RGBColor(86, 180, 233),
            ],
            models: [
                0x1c2024, 0x1b2574, 0x6a3dbe, 0xb03a8c, 0xb05408, 0x075d74, 0x2d8213, 0x113c07,
                0x70736d, 0x855037, 0x0f75be, 0x671b45, 0xa00020,
            ]
            .map(rgb),
            groups: [
                0x88ccee, 0xcc6677, 0xddcc77, 0x332288, 0x44aa99, 0x882255, 0x999933, 0x117733,
                0xaa4499, 0xbbbbbb,
            ]
            .map(rgb),
            font: "Source Sans Pro, Helvetica Neue, Arial, sans-serif".to_owned(),
        }
    }

    /// The colour of the group of shocks with this index.
    pub fn group(&self, at: usize) -> RGBColor {
        self.groups[at % GROUP_COLOURS]
    }

    /// The theme for a chart whose colours stand for channels. Its line is drawn in the colour of
    /// text.
    #[must_use]
    pub fn beside_channels(&self) -> Self {
        Self { current: self.ink, ..self.clone() }
    }

    /// Takes each colour that `property` gives as `#rrggbb`, and the font, by the field's name.
    /// The parts are `part-0` to `part-6`, and the models and the groups are named likewise.
    pub fn from_properties(property: impl Fn(&str) -> String) -> Self {
        let colour = |name: &str, fallback: RGBColor| {
            let text = property(name);
            let digits = text.trim().strip_prefix('#').filter(|digits| digits.len() == 6);
            digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()).map_or(fallback, rgb)
        };
        let print = Self::print();
        Self {
            paper: colour("paper", print.paper),
            ink: colour("ink", print.ink),
            muted: colour("muted", print.muted),
            grid: colour("grid", print.grid),
            edge: colour("edge", print.edge),
            current: colour("current", print.current),
            pinned: colour("pinned", print.pinned),
            parts: std::array::from_fn(|at| colour(&format!("part-{at}"), print.parts[at])),
            models: std::array::from_fn(|at| colour(&format!("model-{at}"), print.models[at])),
            groups: std::array::from_fn(|at| colour(&format!("group-{at}"), print.groups[at])),
            // The list ends up in an attribute of an SVG, which plotters does not escape.
            font: Some(property("font").replace('"', "'").replace(['<', '&'], ""))
                .filter(|font| !font.trim().is_empty())
                .unwrap_or(print.font),
        }
    }
}

fn rgb(colour: u32) -> RGBColor {
    let [_, red, green, blue] = colour.to_be_bytes();
    RGBColor(red, green, blue)
}
