//! One variable's response over time. Its title and unit are the caller's to write.

use midlun_scenario::{Series, number};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use crate::axis::{Axis, FLAT, OVERHANG, quarters_between_ticks};
use crate::theme::Theme;

/// Plotters draws on whole coordinates, which would make a gentle curve wobble. So an area has this
/// many coordinates to a pixel, and whoever shows it scales it down.
pub const SUBPIXELS: f64 = 4.0;

/// In pixels, as is every length here.
const MARGIN_LEFT: f64 = 44.0;
const MARGIN_RIGHT: f64 = 6.0;
const MARGIN_TOP: f64 = 12.0;
const MARGIN_BOTTOM: f64 = 30.0;
const TEXT: f64 = 12.5;
/// About how wide a character is, for its height.
const ASPECT: f64 = 0.54;

pub(crate) type Drawn<B> = Result<(), DrawingAreaErrorKind<<B as DrawingBackend>::ErrorType>>;
type Point = (f64, f64);

pub struct Chart<'a> {
    pub series: &'a Series,
    pub pinned: Option<&'a Series>,
    pub axis: Axis,
    /// The quarter being read out.
    pub cursor: Option<usize>,
}

/// Where things go in a chart of a given size, in pixels.
#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub width: f64,
    pub height: f64,
    pub quarters: usize,
}

impl Frame {
    /// The quarter nearest to a distance from the left edge.
    pub fn quarter_at(self, x: f64) -> usize {
        let quarter = (x - MARGIN_LEFT) / (self.x(1) - self.x(0));
        (quarter.round() as usize).clamp(1, self.quarters.max(1))
    }

    fn x(self, quarter: usize) -> f64 {
        let width = self.width - MARGIN_LEFT - MARGIN_RIGHT;
        MARGIN_LEFT + width * quarter as f64 / self.quarters.max(1) as f64
    }

    fn bottom(self) -> f64 {
        self.height - MARGIN_BOTTOM
    }
}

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
        self.area.draw_text(&text.replace(char::is_control, " "), &style, place(at))
    }

    fn line(&self, points: &[Point], colour: RGBColor, width: f64) -> Drawn<B> {
        let points: Vec<(i32, i32)> = points.iter().copied().map(place).collect();
        self.area.draw(&PathElement::new(points, colour.stroke_width((width * SUBPIXELS) as u32)))
    }

    fn dot(&self, at: Point, colour: RGBColor) -> Drawn<B> {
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

impl Chart<'_> {
    /// Draws the part that stays as it is while a slider moves. `area` has [`SUBPIXELS`]
    /// coordinates to a pixel.
    pub fn draw_grid<B: DrawingBackend>(
        &self,
        area: &DrawingArea<B, Shift>,
        theme: &Theme,
    ) -> Drawn<B> {
        self.grid(&Pen { area, theme, font_scale: 1.0 })
    }

    /// Draws the rest, over the grid.
    pub fn draw_lines<B: DrawingBackend>(
        &self,
        area: &DrawingArea<B, Shift>,
        theme: &Theme,
    ) -> Drawn<B> {
        self.lines(&Pen { area, theme, font_scale: 1.0 })
    }

    /// The values under the cursor, or else where the largest move is, in words.
    pub fn readout(&self) -> String {
        let (largest_at, largest) = self.series.largest();
        let Some(quarter) = self.cursor else {
            return match largest {
                _ if largest <= -FLAT => format!("Lowest in quarter {largest_at}"),
                FLAT.. => format!("Highest in quarter {largest_at}"),
                _ => "No change".to_owned(),
            };
        };
        let value = |series: &Series| {
            let decimals = number::decimals_for(series.largest().1);
            series.at(quarter).map(|value| number::signed(value, decimals))
        };
        let pinned = self.pinned.and_then(value).map(|value| format!(", pinned {value}"));
        format!(
            "Quarter {quarter}: {}{}",
            value(self.series).unwrap_or_default(),
            pinned.unwrap_or_default()
        )
    }

    fn frame<B: DrawingBackend>(&self, pen: &Pen<B>) -> Frame {
        let (width, height) = pen.area.dim_in_pixel();
        let (width, height) = (f64::from(width) / SUBPIXELS, f64::from(height) / SUBPIXELS);
        Frame { width, height, quarters: self.series.values.len() }
    }

    pub(crate) fn lines<B: DrawingBackend>(&self, pen: &Pen<B>) -> Drawn<B> {
        let (frame, theme) = (self.frame(pen), pen.theme);
        let points = self.points(self.series, frame);
        let end = (frame.x(frame.quarters), self.y(0.0, frame));
        let outline: Vec<(i32, i32)> = points.iter().copied().chain([end]).map(place).collect();
        pen.area.draw(&Polygon::new(outline, theme.current.mix(0.13)))?;
        if let Some(pinned) = self.pinned {
            let dashes = self.points(pinned, frame).into_iter().map(place);
            let (dash, gap) = ((5.0 * SUBPIXELS) as u32, (3.0 * SUBPIXELS) as u32);
            let style = theme.pinned.stroke_width((1.75 * SUBPIXELS) as u32);
            pen.area.draw(&plotters::element::DashedPathElement::new(dashes, dash, gap, style))?;
        }
        pen.line(&points, theme.current, 2.25)?;
        match self.cursor {
            Some(quarter) => self.draw_cursor(pen, frame, quarter),
            None => self.draw_labels(pen, frame),
        }
    }

    pub(crate) fn grid<B: DrawingBackend>(&self, pen: &Pen<B>) -> Drawn<B> {
        let frame = self.frame(pen);
        let look = |align: HPos| Look { size: TEXT, bold: false, colour: pen.theme.muted, align };
        for (value, label) in self.axis.ticks() {
            let y = self.y(value, frame).floor() + 0.5;
            let colour = if value == 0.0 { pen.theme.muted } else { pen.theme.grid };
            pen.line(&[(frame.x(0), y), (frame.x(frame.quarters), y)], colour, 1.0)?;
            pen.text(&label, (MARGIN_LEFT - 7.0, y), look(HPos::Right))?;
        }
        let y = frame.bottom() + 18.0;
        pen.text("Quarter", (0.0, y), look(HPos::Left))?;
        let step = quarters_between_ticks(frame.quarters);
        for quarter in (step..=frame.quarters).step_by(step) {
            let (x, label) = (frame.x(quarter), quarter.to_string());
            pen.line(&[(x, frame.bottom()), (x, frame.bottom() + 5.0)], pen.theme.grid, 1.0)?;
            let half = ASPECT * TEXT * label.len() as f64 / 2.0;
            pen.text(&label, (x.min(frame.width - half), y), look(HPos::Center))?;
        }
        Ok(())
    }

    fn draw_cursor<B: DrawingBackend>(
        &self,
        pen: &Pen<B>,
        frame: Frame,
        quarter: usize,
    ) -> Drawn<B> {
        let x = frame.x(quarter);
        pen.line(&[(x, MARGIN_TOP), (x, frame.bottom())], pen.theme.muted, 1.0)?;
        for (series, colour) in
            [(self.pinned, pen.theme.pinned), (Some(self.series), pen.theme.current)]
        {
            if let Some(value) = series.and_then(|series| series.at(quarter)) {
                pen.dot((x, self.y(value, frame)), colour)?;
            }
        }
        Ok(())
    }

    /// Marks each line's largest move, and writes its value on the side away from zero.
    fn draw_labels<B: DrawingBackend>(&self, pen: &Pen<B>, frame: Frame) -> Drawn<B> {
        let lines = [
            (Some(self.series), "", pen.theme.current),
            (self.pinned, "Pinned ", pen.theme.pinned),
        ];
        let (size, room) = (TEXT + 1.0, MARGIN_TOP - 4.0..=frame.bottom() + 4.0);
        let dot_at = |(quarter, value): (usize, f64)| (frame.x(quarter), self.y(value, frame));
        let pinned_dot = self.pinned.map(Series::largest).map(dot_at);
        let mut labels: Vec<(Point, Point, f64, String, RGBColor)> = Vec::new();
        for (series, name, colour) in lines {
            let largest = series.map(Series::largest).filter(|(_, value)| value.abs() >= FLAT);
            let Some((quarter, value)) = largest else { continue };
            let text = format!("{name}{}", number::signed(value, number::decimals_for(value)));
            let half = ASPECT * size * text.chars().count() as f64 / 2.0;
            let dot = dot_at((quarter, value));
            let (mut x, mut y) = (dot.0.max(MARGIN_LEFT + half), dot.1 - 14.0 * value.signum());
            // It goes to the other side of its own dot, rather than hide the pinned one.
            if pinned_dot.is_some_and(|at| (at.0 - x).abs() < half + 4.0 && (at.1 - y).abs() < 10.0)
            {
                y = 2.0 * dot.1 - y;
            }
            if !room.contains(&y) {
                (x, y) = (dot.0 + half + 10.0, y.clamp(*room.start(), *room.end()));
            }
            // The pinned label moves aside if it would cover the other label, or its dot.
            if let Some(&(other_dot, other, other_half, ..)) = labels.first() {
                let apart = half + other_half + 6.0;
                let covers = |at: Point| (at.0 - x).abs() < apart && (at.1 - y).abs() < size + 1.0;
                if covers(other) || covers(other_dot) {
                    let fits_right = other.0 + apart + half <= frame.width;
                    x = other.0 + if fits_right { apart } else { -apart };
                }
            }
            labels.push((dot, (x.min(frame.width - half), y), half, text, colour));
        }
        for (dot, (x, y), half, text, colour) in labels.into_iter().rev() {
            let corners = [place((x - half, y - size / 2.0)), place((x + half, y + size / 2.0))];
            pen.area.draw(&Rectangle::new(corners, pen.theme.paper.mix(0.8).filled()))?;
            pen.dot(dot, colour)?;
            pen.text(&text, (x, y), Look { size, bold: true, colour, align: HPos::Center })?;
        }
        Ok(())
    }

    /// The line starts from the baseline, in the quarter before the first.
    fn points(&self, series: &Series, frame: Frame) -> Vec<Point> {
        let values = [0.0].iter().chain(&series.values).take(frame.quarters + 1);
        values
            .enumerate()
            .map(|(quarter, &value)| (frame.x(quarter), self.y(value, frame)))
            .collect()
    }

    /// A value beyond an axis that is being held still is drawn at its edge.
    fn y(&self, value: f64, frame: Frame) -> f64 {
        let (low, high) = (self.axis.low(), self.axis.high());
        let value = value.clamp(low * OVERHANG, high * OVERHANG);
        MARGIN_TOP + (frame.bottom() - MARGIN_TOP) * (high - value) / (high - low)
    }
}
