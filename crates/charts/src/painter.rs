//! Draws text, lines and shapes at positions that are given in pixels.

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::theme::Theme;

/// Plotters draws on whole coordinates, which would make a gentle curve wobble. So an area has this
/// many coordinates to a pixel, and whoever shows it scales it down.
pub const SUBPIXELS: f64 = 4.0;

/// The height of a label's text, in pixels.
pub(crate) const FONT_SIZE: f64 = 12.5;
/// The approximate width of a character, as a share of the font size.
pub(crate) const CHARACTER_ASPECT: f64 = 0.54;

pub(crate) type DrawResult<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;
pub(crate) type Point = (f64, f64);

/// A plotters drawing area, with the theme to draw in.
pub(crate) struct Painter<'a, B: DrawingBackend> {
    pub(crate) area: &'a DrawingArea<B, Shift>,
    pub(crate) theme: &'a Theme,
    /// What a font's size must be multiplied by to come out right on this backend.
    pub(crate) font_scale: f64,
}

impl<B: DrawingBackend> Painter<'_, B> {
    pub(crate) fn text(&self, text: &str, at: Point, style: TextStyle) -> DrawResult<B> {
        let weight = if style.bold { FontStyle::Bold } else { FontStyle::Normal };
        let size = style.size * SUBPIXELS * self.font_scale;
        let font = FontDesc::new(FontFamily::Name(&self.theme.font), size, weight);
        let placed = font.color(&style.colour).pos(Pos::new(style.align, VPos::Center));
        // XML forbids these characters, and some programs would print a soft hyphen.
        let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
        let text = text.replace(is_forbidden, " ").replace('\u{ad}', "");
        self.area.draw_text(&text, &placed, to_subpixels(at))
    }

    pub(crate) fn line(&self, points: &[Point], colour: impl Color, width: f64) -> DrawResult<B> {
        let points: Vec<(i32, i32)> = points.iter().copied().map(to_subpixels).collect();
        self.area.draw(&PathElement::new(points, colour.stroke_width((width * SUBPIXELS) as u32)))
    }

    pub(crate) fn dashes(&self, points: &[Point], colour: RGBColor, width: f64) -> DrawResult<B> {
        let [dash, gap, width] = [5.0, 3.0, width].map(|pixels| (pixels * SUBPIXELS) as u32);
        let points: Vec<(i32, i32)> = points.iter().copied().map(to_subpixels).collect();
        self.area.draw(&DashedPathElement::new(points, dash, gap, colour.stroke_width(width)))
    }

    pub(crate) fn fill(&self, corners: [Point; 2], colour: RGBAColor) -> DrawResult<B> {
        self.area.draw(&Rectangle::new(corners.map(to_subpixels), colour.filled()))
    }

    pub(crate) fn shade(
        &self,
        outline: impl Iterator<Item = Point>,
        colour: RGBAColor,
    ) -> DrawResult<B> {
        self.area.draw(&Polygon::new(outline.map(to_subpixels).collect::<Vec<_>>(), colour))
    }

    /// Shades an uncertainty band between the lines of its two ends.
    pub(crate) fn band(
        &self,
        low: Vec<Point>,
        high: Vec<Point>,
        colour: RGBColor,
    ) -> DrawResult<B> {
        self.shade(low.into_iter().chain(high.into_iter().rev()), colour.mix(0.18))
    }

    /// The width and the height, in pixels.
    pub(crate) fn size(&self) -> Point {
        let (width, height) = self.area.dim_in_pixel();
        (f64::from(width) / SUBPIXELS, f64::from(height) / SUBPIXELS)
    }

    pub(crate) fn dot(&self, at: Point, colour: RGBColor) -> DrawResult<B> {
        self.area.draw(&Circle::new(
            to_subpixels(at),
            4.75 * SUBPIXELS,
            self.theme.paper.filled(),
        ))?;
        self.area.draw(&Circle::new(to_subpixels(at), 3.5 * SUBPIXELS, colour.filled()))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct TextStyle {
    pub(crate) size: f64,
    pub(crate) bold: bool,
    pub(crate) colour: RGBColor,
    pub(crate) align: HPos,
}

pub(crate) fn to_subpixels((x, y): Point) -> (i32, i32) {
    ((x * SUBPIXELS).round() as i32, (y * SUBPIXELS).round() as i32)
}
