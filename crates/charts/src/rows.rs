//! Bars that lie on their sides, each with a label: plain for moments, and stacked for shares.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::chart::{ASPECT, TEXT};
use crate::pen::{Drawn, Look, Pen};

/// In pixels.
const PITCH: f64 = 30.0;
const THICKNESS: f64 = 22.0;
const GAP: f64 = 8.0;

pub struct Rows {
    /// Each row's label and its pieces, which stand end to end from zero.
    pub rows: Vec<(String, Vec<Piece>)>,
    /// The values at the two ends of a row.
    pub range: [f64; 2],
}

pub struct Piece {
    pub value: f64,
    /// A lone piece has it alongside. Among others, it is written inside if it fits.
    pub text: String,
    /// A place among the theme's colours for groups, or else the scenario's colour.
    pub group: Option<usize>,
}

impl Rows {
    pub(crate) fn height(&self) -> f64 {
        PITCH * self.rows.len() as f64 + GAP
    }

    pub(crate) fn draw<B: DrawingBackend>(&self, pen: &Pen<B>, width: f64) -> Drawn<B> {
        let wide = |text: &str| ASPECT * TEXT * text.chars().count() as f64;
        let widest = |texts: &mut dyn Iterator<Item = &str>| texts.map(wide).fold(0.0, f64::max);
        let labels = widest(&mut self.rows.iter().map(|(label, _)| &**label)).min(0.6 * width);
        let pieces = self.rows.iter().flat_map(|(_, pieces)| pieces);
        let figures = widest(&mut pieces.filter(|it| it.group.is_none()).map(|it| &*it.text));
        let (left, [low, high]) = (labels + figures + 2.0 * GAP, self.range);
        let x = |value: f64| left + (width - left) * (value - low) / (high - low);
        let look =
            |bold: bool, colour: RGBColor, align: HPos| Look { size: TEXT, bold, colour, align };

        for (at, (label, pieces)) in self.rows.iter().enumerate() {
            let y = GAP + PITCH * (at as f64 + 0.5);
            pen.text(label, (0.0, y), look(false, pen.theme.ink, HPos::Left))?;
            let mut reached = 0.0;
            for Piece { value, text, group } in pieces {
                let (from, to) = (x(reached), x(reached + value));
                reached += value;
                let colour = group.map_or(pen.theme.current, |at| pen.theme.group(at));
                let corners =
                    [(from.min(to), y - THICKNESS / 2.0), (from.max(to), y + THICKNESS / 2.0)];
                pen.fill(corners, colour.to_rgba())?;
                if group.is_none() {
                    pen.text(text, (left - GAP, y), look(true, pen.theme.ink, HPos::Right))?;
                } else if to - from > wide(text) + 4.0 {
                    pen.text(
                        text,
                        ((from + to) / 2.0, y),
                        look(true, against(colour), HPos::Center),
                    )?;
                }
            }
        }
        Ok(())
    }
}

/// Black or white, whichever is easier to read on a colour.
fn against(RGBColor(red, green, blue): RGBColor) -> RGBColor {
    let brightness = 0.299 * f64::from(red) + 0.587 * f64::from(green) + 0.114 * f64::from(blue);
    if brightness > 125.0 { BLACK } else { WHITE }
}
