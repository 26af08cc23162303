//! The chart of one variable's response over time. The caller writes its title and its unit.

use midlun_api::{Band, FLAT, Series, number};
use midlun_i18n::{Phrase, Words};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::{Axis, OVERHANG};
use crate::bars::Bars;
use crate::frame::{Frame, MARGIN_LEFT, MARGIN_TOP};
use crate::overlay::{self, Line};
use crate::painter::{CHARACTER_ASPECT, DrawResult, FONT_SIZE, Painter, Point, TextStyle};
use crate::theme::Theme;
use crate::time_scale::TimeScale;

pub struct Chart<'a> {
    pub series: &'a Series,
    /// The same variable in the pinned scenario, which is drawn dashed.
    pub pinned: Option<&'a Series>,
    /// The same variable if the bank followed its rule, which is drawn in grey.
    pub rule: Option<&'a Series>,
    /// The uncertainty band around the series.
    pub band: Option<&'a Band>,
    /// The parts of the series, to draw under its line.
    pub bars: Option<Bars<'a>>,
    /// The same variable in several models or scenarios. If there are any such lines, they are
    /// drawn instead of `series`.
    pub models: Vec<Line<'a>>,
    pub axis: Axis,
    pub time_scale: TimeScale,
    /// Whether the series is a level, which starts from no baseline.
    pub is_level: bool,
    /// The quarter under the pointer, whose values [`Self::readout`] gives.
    pub cursor: Option<usize>,
    /// The quarter that the rest of the page is showing, which is shaded.
    pub marked_quarter: Option<usize>,
    pub words: &'a Words,
}

impl<'a> Chart<'a> {
    /// A chart with one line and nothing else.
    pub fn new(series: &'a Series, axis: Axis, time_scale: TimeScale, words: &'a Words) -> Self {
        let (pinned, band, bars, models, cursor, marked_quarter) = Default::default();
        Self {
            series,
            pinned,
            rule: None,
            band,
            bars,
            models,
            axis,
            time_scale,
            is_level: false,
            cursor,
            marked_quarter,
            words,
        }
    }

    /// An axis with room for everything that the chart shows, and no more.
    pub fn fitted_axis(&self) -> Axis {
        let lines = self.models.iter().map(|line| line.series).chain(self.pinned).chain(self.rule);
        let values = lines.chain([self.series]).flat_map(|series| series.values.iter().copied());
        if self.is_level {
            return Axis::of_level(&Vec::from_iter(values));
        }
        let values = values.chain(self.bars.iter().flat_map(|bars| bars.split.extent()));
        let bands = self.models.iter().filter_map(|line| line.band).chain(self.band);
        let values = values.chain(bands.flat_map(Band::ends));
        Axis::fitted(values.map(|value| 1.15 * value))
    }

    /// Draws the grid and the axes, which stay as they are while a slider moves. `area` has
    /// [`crate::SUBPIXELS`] coordinates to a pixel.
    pub fn draw_grid<B: DrawingBackend>(
        &self,
        area: &DrawingArea<B, Shift>,
        theme: &Theme,
    ) -> DrawResult<B> {
        self.draw_grid_on(&Painter { area, theme, font_scale: 1.0 })
    }

    /// Draws the lines, bars, bands and labels, which go over the grid.
    pub fn draw_lines<B: DrawingBackend>(
        &self,
        area: &DrawingArea<B, Shift>,
        theme: &Theme,
    ) -> DrawResult<B> {
        self.draw_lines_on(&Painter { area, theme, font_scale: 1.0 })
    }

    /// The values under the cursor, or else where the largest move is, in words.
    pub fn readout(&self) -> String {
        let (largest_at, largest) = self.series.largest();
        let at = |id: &str, quarter: usize| {
            Phrase::new(self.time_scale.message(id)).phrase("time", self.time_scale.label(quarter))
        };
        if !self.models.is_empty() {
            let time = |quarter: usize| self.words.say(&at("parts-time", quarter));
            return self.cursor.map_or_else(|| self.words.get("readout-largest"), time);
        }
        let Some(quarter) = self.cursor else {
            return self.words.say(&match largest {
                _ if self.hides_peak() => Phrase::new("readout-cancelling"),
                _ if largest <= -FLAT => at("readout-lowest", largest_at),
                FLAT.. => at("readout-highest", largest_at),
                _ => Phrase::new("readout-flat"),
            });
        };
        let value = |series: &Series| Some(self.print(series.at(quarter)?, series.largest().1));
        let mut own = at("readout", quarter).text("value", value(self.series).unwrap_or_default());
        let end = |values: &[f64]| Some(self.print(*values.get(quarter.checked_sub(1)?)?, largest));
        if let Some((low, high)) = self.band.and_then(|band| end(&band.low).zip(end(&band.high))) {
            own =
                Phrase::new("readout-band").phrase("own", own).text("low", low).text("high", high);
        }
        for (id, other) in [("readout-rule", self.rule), ("readout-pinned", self.pinned)] {
            if let Some(other) = other.and_then(value) {
                own = Phrase::new(id).phrase("own", own).text("value", other);
            }
        }
        self.words.say(&own)
    }

    /// `value`, with the decimals that suit a series whose largest move is `largest`.
    pub fn print(&self, value: f64, largest: f64) -> String {
        // Charts in years are for the general reader, who is spared a third decimal.
        let decimals = match self.time_scale {
            TimeScale::Quarters => number::decimals_for(largest),
            TimeScale::Years => 2,
            TimeScale::Dates(_) => 1,
        };
        self.words.digits(&number::signed(value, decimals))
    }

    /// Where the parts nearly cancel, the peak is an accident, which the general reader is spared.
    fn hides_peak(&self) -> bool {
        self.time_scale == TimeScale::Years
            && self.bars.is_some_and(|bars| bars.split.cancelling_quarter().is_some())
    }

    fn frame<B: DrawingBackend>(&self, painter: &Painter<B>) -> Frame {
        let (width, height) = painter.size();
        Frame { width, height, quarters: self.series.values.len() }
    }

    pub(crate) fn draw_lines_on<B: DrawingBackend>(&self, painter: &Painter<B>) -> DrawResult<B> {
        let (frame, theme) = (self.frame(painter), painter.theme);
        if !self.models.is_empty() {
            let path = |values: &[f64]| self.path(values, frame);
            return overlay::draw(&self.models, self.cursor, &path, painter, frame);
        }
        let points = self.points(self.series, frame);
        if let Some(x) = self.marked_quarter.map(|quarter| frame.x(quarter)) {
            let (left, right) = ((x - frame.step() / 2.0).max(MARGIN_LEFT), x + frame.step() / 2.0);
            painter.fill([(left, MARGIN_TOP), (right, frame.bottom())], theme.ink.mix(0.09))?;
        }
        if let Some(band) = self.band {
            painter.band(
                self.path(&band.low, frame),
                self.path(&band.high, frame),
                theme.current,
            )?;
        }
        if let Some(bars) = &self.bars {
            bars.draw(painter, frame, |value| self.y(value, frame))?;
        } else if self.band.is_none() && !self.is_level {
            // History begins in its first quarter, and not at zero before it.
            let ends = [frame.quarters, 1].map(|quarter| (frame.x(quarter), self.y(0.0, frame)));
            let ends = &ends[..1 + usize::from(matches!(self.time_scale, TimeScale::Dates(_)))];
            painter.shade(points.iter().chain(ends).copied(), theme.current.mix(0.11))?;
        }
        if let Some(rule) = self.rule {
            painter.line(&self.points(rule, frame), theme.edge, 1.75)?;
        }
        if let Some(pinned) = self.pinned {
            painter.dashes(&self.points(pinned, frame), theme.pinned, 1.75)?;
        }
        painter.line(&points, theme.current, 2.25)?;
        match self.cursor {
            Some(quarter) => self.draw_cursor(painter, frame, quarter),
            None if self.hides_peak() => Ok(()),
            None => self.draw_labels(painter, frame),
        }
    }

    pub(crate) fn draw_grid_on<B: DrawingBackend>(&self, painter: &Painter<B>) -> DrawResult<B> {
        let frame = self.frame(painter);
        let style = |align: HPos| TextStyle {
            size: FONT_SIZE,
            bold: false,
            colour: painter.theme.muted,
            align,
        };
        for (value, label) in self.axis.ticks() {
            let y = self.y(value, frame).floor() + 0.5;
            let colour = if value == 0.0 { painter.theme.muted } else { painter.theme.grid };
            painter.line(&[(frame.x(0), y), (frame.right(), y)], colour, 1.0)?;
            painter.text(&self.words.digits(&label), (MARGIN_LEFT - 7.0, y), style(HPos::Right))?;
        }
        self.time_scale.draw_axis(painter, frame, self.words)
    }

    fn draw_cursor<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        frame: Frame,
        quarter: usize,
    ) -> DrawResult<B> {
        let x = frame.x(quarter);
        painter.line(&[(x, MARGIN_TOP), (x, frame.bottom())], painter.theme.muted, 1.0)?;
        for (series, _, colour) in self.own_lines(painter.theme).into_iter().rev() {
            if let Some(value) = series.and_then(|series| series.at(quarter)) {
                painter.dot((x, self.y(value, frame)), colour)?;
            }
        }
        Ok(())
    }

    /// Each line that the chart may have, with its label's message and colour. The first is on top.
    fn own_lines(&self, theme: &Theme) -> [(Option<&Series>, &str, RGBColor); 3] {
        [
            (Some(self.series), "chart-label", theme.current),
            (self.pinned, "chart-label.pinned", theme.pinned),
            (self.rule, "chart-label-rule", theme.muted),
        ]
    }

    /// Marks each line's largest move, and writes its value on the side away from zero.
    fn draw_labels<B: DrawingBackend>(&self, painter: &Painter<B>, frame: Frame) -> DrawResult<B> {
        let (size, room) = (FONT_SIZE + 1.0, MARGIN_TOP - 4.0..=frame.bottom() + 4.0);
        let dot_at = |(quarter, value): (usize, f64)| (frame.x(quarter), self.y(value, frame));
        let second_dot = self.pinned.or(self.rule).map(Series::largest).map(dot_at);
        let mut labels: Vec<(Point, Point, f64, String, RGBColor)> = Vec::new();
        for (series, message, colour) in self.own_lines(painter.theme) {
            let largest = series.map(Series::largest).filter(|(_, value)| value.abs() >= FLAT);
            let Some((quarter, value)) = largest else { continue };
            let text =
                self.words.say(&Phrase::new(message).text("value", self.print(value, value)));
            let half = CHARACTER_ASPECT * size * text.chars().count() as f64 / 2.0;
            let dot = dot_at((quarter, value));
            let (mut x, mut y) = (dot.0.max(MARGIN_LEFT + half), dot.1 - 14.0 * value.signum());
            // A label goes to the other side of its own dot, rather than hide another line's.
            if second_dot.is_some_and(|at| (at.0 - x).abs() < half + 4.0 && (at.1 - y).abs() < 10.0)
            {
                y = 2.0 * dot.1 - y;
            }
            // A hidden chart has no room at all, which `clamp` would not survive.
            if !room.contains(&y) {
                (x, y) = (dot.0 + half + 10.0, y.min(*room.end()).max(*room.start()));
            }
            // A label moves aside if it would cover an earlier label, or its dot.
            for &(other_dot, other, other_half, ..) in &labels {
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
            let corners = [(x - half, y - size / 2.0), (x + half, y + size / 2.0)];
            painter.fill(corners, painter.theme.paper.mix(0.85))?;
            painter.dot(dot, colour)?;
            painter.text(
                &text,
                (x, y),
                TextStyle { size, bold: true, colour, align: HPos::Center },
            )?;
        }
        Ok(())
    }

    /// The points of a series' line. The line starts from the baseline in the quarter before the
    /// first, unless the series is history or a level.
    fn points(&self, series: &Series, frame: Frame) -> Vec<Point> {
        self.path(&series.values, frame)
    }

    fn path(&self, values: &[f64], frame: Frame) -> Vec<Point> {
        let values = [0.0].iter().chain(values).take(frame.quarters + 1);
        values
            .enumerate()
            .skip(usize::from(self.is_level || matches!(self.time_scale, TimeScale::Dates(_))))
            .map(|(quarter, &value)| (frame.x(quarter), self.y(value, frame)))
            .collect()
    }

    /// The height at which `value` is drawn. While a slider holds the axis still, a value can lie
    /// beyond it, and is then drawn at its edge.
    fn y(&self, value: f64, frame: Frame) -> f64 {
        let (low, high) = (self.axis.low(), self.axis.high());
        let value = value.clamp(low.min(low * OVERHANG), high.max(high * OVERHANG));
        self.axis.place(value, MARGIN_TOP, frame.bottom())
    }
}
