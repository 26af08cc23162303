//! Text, lines and shapes, placed in pixels.

use plotters::coord::Shift;
use plotters::element::DashedPathElement;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::theme::Theme;

/// Plotters draws on whole coordinates, which would make a gentle curve wobble. So an area has this
/// many coordinates to a pixel, and whoever shows it scales it down.
pub const SUBPIXELS: f64 = 4.0;

pub(crate) type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;
pub(crate) type Point = (f64, f64);

/// An area with the means to write on it.
pub(crate) struct Pen<'a, B: DrawingBackend> {
    pub(crate) area: &'a DrawingArea<B, Shift>,
    pub(crate) theme: &'a Theme,
    /// What a font's size must be multiplied by to come out right on this backend.
    pub(crate) font_scale: f64,
}

impl<B: DrawingBackend> Pen<'_, B> {
    pub(crate) fn text(&self, text: &str, at: Point, look: Look) -> Drawn<B> {
        let weight = if look.bold { FontStyle::Bold } else { FontStyle::Normal };
        let size = look.size * SUBPIXELS * self.font_scale;
        let font = FontDesc::new(FontFamily::Name(&self.theme.font), size, weight);
        let style = font.color(&look.colour).pos(Pos::new(look.align, VPos::Center));
        // XML forbids these characters, and some programs would print a soft hyphen.
        let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
        let text = text.replace(is_forbidden, " ").replace('\u{ad}', "");
        self.area.draw_text(&text, &style, place(at))
    }

    pub(crate) fn line(&self, points: &[Point], colour: RGBColor, width: f64) -> Drawn<B> {
        let points: Vec<(i32, i32)> = points.iter().copied().map(place).collect();
        self.area.draw(&PathElement::new(points, colour.stroke_width((width * SUBPIXELS) as u32)))
    }

    pub(crate) fn dashes(&self, points: &[Point], colour: RGBColor, width: f64) -> Drawn<B> {
        let [dash, gap, width] = [5.0, 3.0, width].map(|pixels| (pixels * SUBPIXELS) as u32);
        let points: Vec<(i32, i32)> = points.iter().copied().map(place).collect();
        self.area.draw(&DashedPathElement::new(points, dash, gap, colour.stroke_width(width)))
    }

    pub(crate) fn fill(&self, corners: [Point; 2], colour: RGBAColor) -> Drawn<B> {
        self.area.draw(&Rectangle::new(corners.map(place), colour.filled()))
    }

    pub(crate) fn shade(
        &self,
        outline: impl Iterator<Item = Point>,
        colour: RGBAColor,
    ) -> Drawn<B> {
        self.area.draw(&Polygon::new(outline.map(place).collect::<Vec<_>>(), colour))
    }

    /// In pixels.
    pub(crate) fn size(&self) -> Point {
        let (width, height) = self.area.dim_in_pixel();
        (f64::from(width) / SUBPIXELS, f64::from(height) / SUBPIXELS)
    }

    pub(crate) fn dot(&self, at: Point, colour: RGBColor) -> Drawn<B> {
        self.area.draw(&Circle::new(place(at), 4.75 * SUBPIXELS, self.theme.paper.filled()))?;
        self.area.draw(&Circle::new(place(at), 3.5 * SUBPIXELS, colour.filled()))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Look {
    pub(crate) size: f64,
    pub(crate) bold: bool,
    pub(crate) colour: RGBColor,
    pub(crate) align: HPos,
}

pub(crate) fn place((x, y): Point) -> (i32, i32) {
    ((x * SUBPIXELS).round() as i32, (y * SUBPIXELS).round() as i32)
}
