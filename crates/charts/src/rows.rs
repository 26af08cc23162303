//! Horizontal bars, each with a label: plain for moments, and stacked for shares of a variance.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::painter::{CHARACTER_ASPECT, DrawResult, FONT_SIZE, Painter, TextStyle};

/// These three lengths are in pixels.
const ROW_HEIGHT: f64 = 30.0;
const BAR_HEIGHT: f64 = 22.0;
const GAP: f64 = 8.0;

pub struct Rows {
    /// Each row's label and its pieces, which stand end to end from zero.
    pub rows: Vec<(String, Vec<Piece>)>,
    /// The values at the two ends of a row.
    pub range: [f64; 2],
}

pub struct Piece {
    pub value: f64,
    /// The value as text. It stands beside a piece with no group, and inside any other piece if it
    /// fits.
    pub text: String,
    /// An index into the theme's colours for groups. `None` gives the scenario's colour.
    pub group: Option<usize>,
}

impl Rows {
    pub(crate) fn height(&self) -> f64 {
        ROW_HEIGHT * self.rows.len() as f64 + GAP
    }

    pub(crate) fn draw<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        width: f64,
    ) -> DrawResult<B> {
        let text_width = |text: &str| CHARACTER_ASPECT * FONT_SIZE * text.chars().count() as f64;
        let widest =
            |texts: &mut dyn Iterator<Item = &str>| texts.map(text_width).fold(0.0, f64::max);
        let labels = widest(&mut self.rows.iter().map(|(label, _)| &**label)).min(0.6 * width);
        let pieces = self.rows.iter().flat_map(|(_, pieces)| pieces);
        let figures = widest(&mut pieces.filter(|it| it.group.is_none()).map(|it| &*it.text));
        let (left, [low, high]) = (labels + figures + 2.0 * GAP, self.range);
        let x = |value: f64| left + (width - left) * (value - low) / (high - low);
        let style = |bold: bool, colour: RGBColor, align: HPos| TextStyle {
            size: FONT_SIZE,
            bold,
            colour,
            align,
        };

        for (at, (label, pieces)) in self.rows.iter().enumerate() {
            let y = GAP + ROW_HEIGHT * (at as f64 + 0.5);
            painter.text(label, (0.0, y), style(false, painter.theme.ink, HPos::Left))?;
            let mut reached = 0.0;
            for Piece { value, text, group } in pieces {
                let (from, to) = (x(reached), x(reached + value));
                reached += value;
                let colour = group.map_or(painter.theme.current, |at| painter.theme.group(at));
                let corners =
                    [(from.min(to), y - BAR_HEIGHT / 2.0), (from.max(to), y + BAR_HEIGHT / 2.0)];
                painter.fill(corners, colour.to_rgba())?;
                if group.is_none() {
                    painter.text(
                        text,
                        (left - GAP, y),
                        style(true, painter.theme.ink, HPos::Right),
                    )?;
                } else if to - from > text_width(text) + 4.0 {
                    painter.text(
                        text,
                        ((from + to) / 2.0, y),
                        style(true, contrasting(colour), HPos::Center),
                    )?;
                }
            }
        }
        Ok(())
    }
}

/// Black or white, whichever is easier to read on a colour.
fn contrasting(RGBColor(red, green, blue): RGBColor) -> RGBColor {
    let brightness = 0.299 * f64::from(red) + 0.587 * f64::from(green) + 0.114 * f64::from(blue);
    if brightness > 125.0 { BLACK } else { WHITE }
}
