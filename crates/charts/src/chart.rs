//! One variable's response over time. Its title and unit are the caller's to write.

use midlun_scenario::estimation::{Band, Quarter};
use midlun_scenario::{FLAT, Series, number};
use midlun_words::{Phrase, Words};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::{Axis, OVERHANG, quarters_between_ticks};
use crate::bars::Bars;
use crate::overlay::{self, Line};
use crate::pen::{Drawn, Look, Pen, Point};
use crate::theme::Theme;
use crate::timeline;

/// In pixels, as is every length here.
pub(crate) const MARGIN_LEFT: f64 = 44.0;
const MARGIN_RIGHT: f64 = 2.0;
pub(crate) const MARGIN_TOP: f64 = 12.0;
const MARGIN_BOTTOM: f64 = 30.0;
pub(crate) const TEXT: f64 = 12.5;
/// About how wide a character is, for its height.
pub(crate) const ASPECT: f64 = 0.54;

pub struct Chart<'a> {
    pub series: &'a Series,
    pub pinned: Option<&'a Series>,
    /// Around the series.
    pub band: Option<&'a Band>,
    /// The parts of the series, to draw under its line.
    pub bars: Option<Bars<'a>>,
    /// The same variable in several models or scenarios. If there are any, they are drawn in the series' place.
    pub models: Vec<Line<'a>>,
    pub axis: Axis,
    pub clock: Clock,
    /// Whether the series is a level, which starts from no baseline.
    pub is_level: bool,
    /// The quarter being read out.
    pub cursor: Option<usize>,
    /// The quarter that the rest of the page is showing.
    pub moment: Option<usize>,
    pub words: &'a Words,
}

/// How time is told.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clock {
    Quarters,
    /// In months and years from the start, to the end of the quarter.
    Years,
    /// By the calendar, where this is the first quarter.
    Dates(Quarter),
}

impl Clock {
    pub fn tell(self, quarter: usize) -> Phrase {
        let (years, months) = (quarter / 4, 3 * (quarter % 4));
        match (self, years, months) {
            (Self::Quarters, ..) => Phrase::new("time-quarter").number("quarter", quarter),
            (Self::Dates(first), ..) => {
                let date = first + (quarter as i32 - 1);
                Phrase::new("timeline-quarter")
                    .text("year", date.year().to_string())
                    .number("part", date.part())
            }
            (_, 0, _) | (_, 1, 1..) => Phrase::new("time-months").number("months", 3 * quarter),
            (_, _, 0) => Phrase::new("time-years").number("years", years),
            _ => Phrase::new("time-years-months").number("years", years).number("months", months),
        }
    }

    /// The id of this clock's version of a message.
    pub fn message(self, id: &str) -> String {
        let own = match self {
            Self::Quarters => "quarters",
            Self::Years => "years",
            Self::Dates(_) => "dates",
        };
        format!("{id}.{own}")
    }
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
        let quarter = (x - MARGIN_LEFT) / self.step();
        (quarter.round() as usize).clamp(1, self.quarters.max(1))
    }

    /// The value on `axis` that is nearest to a distance from the top edge.
    pub fn value_at(self, y: f64, axis: Axis) -> f64 {
        let down = (y - MARGIN_TOP) / (self.bottom() - MARGIN_TOP);
        (axis.high() - down * (axis.high() - axis.low())).max(axis.low()).min(axis.high())
    }

    pub(crate) fn x(self, quarter: usize) -> f64 {
        MARGIN_LEFT + self.step() * quarter as f64
    }

    /// The width of a quarter. Half of one is left at the end, for the last bar.
    pub(crate) fn step(self) -> f64 {
        (self.right() - MARGIN_LEFT) / (self.quarters as f64 + 0.5)
    }

    fn right(self) -> f64 {
        self.width - MARGIN_RIGHT
    }

    pub(crate) fn bottom(self) -> f64 {
        self.height - MARGIN_BOTTOM
    }
}

impl<'a> Chart<'a> {
    /// One line, and nothing else.
    pub fn new(series: &'a Series, axis: Axis, clock: Clock, words: &'a Words) -> Self {
        let (pinned, band, bars, models, cursor, moment) = Default::default();
        Self {
            series,
            pinned,
            band,
            bars,
            models,
            axis,
            clock,
            is_level: false,
            cursor,
            moment,
            words,
        }
    }

    /// An axis with room for all that it shows, and no more.
    pub fn fitted_axis(&self) -> Axis {
        let lines = self.models.iter().map(|line| line.series).chain(self.pinned);
        let values = lines.chain([self.series]).flat_map(|series| series.values.iter().copied());
        let values = values.chain(self.bars.iter().flat_map(|bars| bars.split.extent()));
        let bands = self.models.iter().filter_map(|line| line.band).chain(self.band);
        let values = values.chain(bands.flat_map(Band::ends));
        Axis::fitted(values.map(|value| 1.15 * value))
    }

    /// Draws the part that stays as it is while a slider moves. `area` has [`crate::SUBPIXELS`]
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
        let at = |id: &str, quarter: usize| {
            Phrase::new(self.clock.message(id)).phrase("time", self.clock.tell(quarter))
        };
        if !self.models.is_empty() {
            let time = |quarter: usize| self.words.say(&at("parts-time", quarter));
            return self.cursor.map(time).unwrap_or_default();
        }
        let Some(quarter) = self.cursor else {
            return self.words.say(&match largest {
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
        self.words.say(&match self.pinned.and_then(value) {
            Some(pinned) => Phrase::new("readout-pinned").phrase("own", own).text("value", pinned),
            None => own,
        })
    }

    /// `value`, with the decimals that suit a series whose largest move is `largest`.
    pub fn print(&self, value: f64, largest: f64) -> String {
        // Those who count in years are spared a third decimal.
        let decimals = match self.clock {
            Clock::Quarters => number::decimals_for(largest),
            Clock::Years => 2,
            Clock::Dates(_) => 1,
        };
        self.words.digits(&number::signed(value, decimals))
    }

    fn frame<B: DrawingBackend>(&self, pen: &Pen<B>) -> Frame {
        let (width, height) = pen.size();
        Frame { width, height, quarters: self.series.values.len() }
    }

    pub(crate) fn lines<B: DrawingBackend>(&self, pen: &Pen<B>) -> Drawn<B> {
        let (frame, theme) = (self.frame(pen), pen.theme);
        if !self.models.is_empty() {
            return overlay::draw(self, pen, frame);
        }
        let points = self.points(self.series, frame);
        if let Some(x) = self.moment.map(|quarter| frame.x(quarter)) {
            let (left, right) = ((x - frame.step() / 2.0).max(MARGIN_LEFT), x + frame.step() / 2.0);
            pen.fill([(left, MARGIN_TOP), (right, frame.bottom())], theme.ink.mix(0.09))?;
        }
        self.band.into_iter().try_for_each(|band| self.shade(pen, frame, band, theme.current))?;
        if let Some(bars) = &self.bars {
            bars.draw(pen, frame, |value| self.y(value, frame))?;
        } else if self.band.is_none() && !self.is_level {
            // History begins in its first quarter, and not at zero before it.
            let ends = [frame.quarters, 1].map(|quarter| (frame.x(quarter), self.y(0.0, frame)));
            let ends = &ends[..1 + usize::from(matches!(self.clock, Clock::Dates(_)))];
            pen.shade(points.iter().chain(ends).copied(), theme.current.mix(0.11))?;
        }
        if let Some(pinned) = self.pinned {
            pen.dashes(&self.points(pinned, frame), theme.pinned, 1.75)?;
        }
        pen.line(&points, theme.current, 2.25)?;
        match self.cursor {
            Some(quarter) => self.draw_cursor(pen, frame, quarter),
            None => self.draw_labels(pen, frame),
        }
    }

    pub(crate) fn shade<B: DrawingBackend>(
        &self,
        pen: &Pen<B>,
        frame: Frame,
        band: &Band,
        colour: RGBColor,
    ) -> Drawn<B> {
        let (low, high) = (self.path(&band.low, frame), self.path(&band.high, frame));
        pen.shade(low.into_iter().chain(high.into_iter().rev()), colour.mix(0.18))
    }

    pub(crate) fn grid<B: DrawingBackend>(&self, pen: &Pen<B>) -> Drawn<B> {
        let frame = self.frame(pen);
        let look = |align: HPos| Look { size: TEXT, bold: false, colour: pen.theme.muted, align };
        for (value, label) in self.axis.ticks() {
            let y = self.y(value, frame).floor() + 0.5;
            let colour = if value == 0.0 { pen.theme.muted } else { pen.theme.grid };
            pen.line(&[(frame.x(0), y), (frame.right(), y)], colour, 1.0)?;
            pen.text(&self.words.digits(&label), (MARGIN_LEFT - 7.0, y), look(HPos::Right))?;
        }
        let y = frame.bottom() + 18.0;
        if let Clock::Dates(first) = self.clock {
            return timeline::ticks(pen, frame, Some(first));
        }
        pen.text(&self.words.get(&self.clock.message("time-axis")), (0.0, y), look(HPos::Left))?;
        let unit = if self.clock == Clock::Years { 4 } else { 1 };
        let step = quarters_between_ticks(frame.quarters).max(unit);
        for quarter in (step..=frame.quarters).step_by(step) {
            let (x, label) = (frame.x(quarter), (quarter / unit).to_string());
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
            (Some(self.series), "chart-label", pen.theme.current),
            (self.pinned, "chart-label.pinned", pen.theme.pinned),
        ];
        let (size, room) = (TEXT + 1.0, MARGIN_TOP - 4.0..=frame.bottom() + 4.0);
        let dot_at = |(quarter, value): (usize, f64)| (frame.x(quarter), self.y(value, frame));
        let pinned_dot = self.pinned.map(Series::largest).map(dot_at);
        let mut labels: Vec<(Point, Point, f64, String, RGBColor)> = Vec::new();
        for (series, message, colour) in lines {
            let largest = series.map(Series::largest).filter(|(_, value)| value.abs() >= FLAT);
            let Some((quarter, value)) = largest else { continue };
            let text =
                self.words.say(&Phrase::new(message).text("value", self.print(value, value)));
            let half = ASPECT * size * text.chars().count() as f64 / 2.0;
            let dot = dot_at((quarter, value));
            let (mut x, mut y) = (dot.0.max(MARGIN_LEFT + half), dot.1 - 14.0 * value.signum());
            // It goes to the other side of its own dot, rather than hide the pinned one.
            if pinned_dot.is_some_and(|at| (at.0 - x).abs() < half + 4.0 && (at.1 - y).abs() < 10.0)
            {
                y = 2.0 * dot.1 - y;
            }
            // A hidden chart has no room at all, which `clamp` would not survive.
            if !room.contains(&y) {
                (x, y) = (dot.0 + half + 10.0, y.min(*room.end()).max(*room.start()));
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
            let corners = [(x - half, y - size / 2.0), (x + half, y + size / 2.0)];
            pen.fill(corners, pen.theme.paper.mix(0.85))?;
            pen.dot(dot, colour)?;
            pen.text(&text, (x, y), Look { size, bold: true, colour, align: HPos::Center })?;
        }
        Ok(())
    }

    /// The line starts from the baseline, in the quarter before the first, unless it is history or a level.
    pub(crate) fn points(&self, series: &Series, frame: Frame) -> Vec<Point> {
        self.path(&series.values, frame)
    }

    fn path(&self, values: &[f64], frame: Frame) -> Vec<Point> {
        let values = [0.0].iter().chain(values).take(frame.quarters + 1);
        values
            .enumerate()
            .skip(usize::from(self.is_level || matches!(self.clock, Clock::Dates(_))))
            .map(|(quarter, &value)| (frame.x(quarter), self.y(value, frame)))
            .collect()
    }

    /// A value beyond an axis that is being held still is drawn at its edge.
    pub(crate) fn y(&self, value: f64, frame: Frame) -> f64 {
        let (low, high) = (self.axis.low(), self.axis.high());
        let value = value.clamp(low.min(low * OVERHANG), high.max(high * OVERHANG));
        self.axis.place(value, MARGIN_TOP, frame.bottom())
    }
}
