//! Lines, stacked bars and fans over dated quarters, or over the horizons of a forecast.

use midlun_api::number;
use midlun_api::series::Quarter;
use midlun_i18n::{Phrase, Words};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;
use crate::frame::{Frame, MARGIN_LEFT, MARGIN_TOP};
use crate::painter::{DrawResult, FONT_SIZE, Painter, Point, TextStyle};
use crate::stack;
use crate::stack::Stack;
use crate::theme::Theme;

/// The least room for a year's label, in pixels.
const YEAR_LABEL_WIDTH: f64 = 44.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Timeline {
    /// The date of the first value. `None` if the steps are quarters ahead, from 1.
    pub first: Option<Quarter>,
    /// The traces are equally long, and are drawn from the last to the first.
    pub traces: Vec<Trace>,
    /// The step whose values are read out until the reader picks one. `None` means the last step.
    pub default_cursor: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    pub name: String,
    pub mark: Mark,
    pub colour: ThemeColour,
    pub values: Vec<Option<f64>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Line,
    Dashes,
    /// A line that is drawn straight across its gaps.
    Unbroken,
    /// Bars, which are stacked with those of the other traces.
    Bars,
    /// A band, which is shaded from the trace's values up to these.
    Band(Vec<Option<f64>>),
}

/// One of the theme's colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ThemeColour {
    Plain,
    Muted,
    Faint,
    Current,
    Model(usize),
    Group(usize),
}

impl ThemeColour {
    pub fn rgb(self, theme: &Theme) -> RGBColor {
        match self {
            Self::Plain => theme.ink,
            Self::Muted => theme.muted,
            Self::Faint => theme.grid,
            Self::Current => theme.current,
            Self::Model(at) => theme.models[at],
            Self::Group(at) => theme.group(at),
        }
    }
}

impl Timeline {
    pub fn steps(&self) -> usize {
        self.traces.first().map_or(0, |trace| trace.values.len())
    }

    /// The name of the step with this index: a date, or a number of quarters ahead.
    pub fn label(&self, at: usize) -> Phrase {
        match self.first.map(|first| first + at as i32) {
            Some(quarter) => Phrase::new("timeline-quarter")
                .text("year", quarter.year().to_string())
                .number("part", quarter.part()),
            None => Phrase::new("timeline-ahead").number("quarters", at + 1),
        }
    }

    /// A trace's value at a step as text, or the two ends of a band.
    pub fn print(&self, trace: &Trace, at: usize, words: &Words) -> Option<String> {
        let decimals = if self.first.is_some() { 1 } else { 2 };
        let print = |values: &[Option<f64>]| {
            let signed = if trace.mark == Mark::Bars { number::signed } else { number::unsigned };
            Some(words.digits(&signed((*values.get(at)?)?, decimals)))
        };
        match &trace.mark {
            Mark::Band(high) => Some(
                words.say(
                    &Phrase::new("timeline-range")
                        .text("low", print(&trace.values)?)
                        .text("high", print(high)?),
                ),
            ),
            _ => print(&trace.values),
        }
    }

    /// `area` has [`crate::SUBPIXELS`] coordinates to a pixel. `cursor` is the step being read out.
    pub fn draw<B: DrawingBackend>(
        &self,
        area: &DrawingArea<B, Shift>,
        theme: &Theme,
        cursor: Option<usize>,
        words: &Words,
    ) -> DrawResult<B> {
        self.draw_on(&Painter { area, theme, font_scale: 1.0 }, cursor, words)
    }

    pub(crate) fn draw_on<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        cursor: Option<usize>,
        words: &Words,
    ) -> DrawResult<B> {
        let (axis, (width, height)) = (self.axis(), painter.size());
        let frame = Frame { width, height, quarters: self.steps() };
        let point = |at: usize, value: f64| {
            (frame.x(at + 1), axis.place(value, MARGIN_TOP, frame.bottom()))
        };
        self.draw_grid_on(painter, frame, axis, words)?;
        let half = stack::half_width(frame, 0.4);
        for (colour, at, [from, to]) in self.bar_segments() {
            let ((x, from), (_, to)) = (point(at, from), point(at, to));
            stack::fill(painter, x, half, [from, to], colour.rgb(painter.theme).to_rgba())?;
        }
        if let Some(x) = cursor.map(|at| frame.x(at + 1)) {
            painter.line(&[(x, MARGIN_TOP), (x, frame.bottom())], painter.theme.muted, 1.0)?;
        }
        let weight = if frame.step() < 4.0 { 1.5 } else { 2.0 };
        for Trace { mark, colour, values, .. } in
            self.traces.iter().rev().filter(|it| it.mark != Mark::Bars)
        {
            let points = |values: &[Option<f64>]| -> Vec<Option<Point>> {
                (0..).zip(values).map(|(at, it)| Some(point(at, (*it)?))).collect()
            };
            let (own, colour) = (points(values), colour.rgb(painter.theme));
            if let Mark::Band(high) = mark {
                painter.shade(
                    own.into_iter().chain(points(high).into_iter().rev()).flatten(),
                    colour.mix(0.17),
                )?;
                continue;
            }
            let breaks = |point: &Option<Point>| point.is_none() && *mark != Mark::Unbroken;
            for run in own.split(breaks).map(|run| Vec::from_iter(run.iter().flatten().copied())) {
                match run[..] {
                    [] => {}
                    [(x, y)] => {
                        painter.fill([(x - 1.5, y - 1.5), (x + 1.5, y + 1.5)], colour.to_rgba())?
                    }
                    _ if *mark == Mark::Dashes => painter.dashes(&run, colour, weight)?,
                    _ => painter.line(&run, colour, weight)?,
                }
            }
            cursor
                .and_then(|at| *own.get(at)?)
                .into_iter()
                .try_for_each(|at| painter.dot(at, colour))?;
        }
        Ok(())
    }

    /// Every segment of the stacked bars: its colour, its step, and its two ends.
    fn bar_segments(&self) -> Vec<(ThemeColour, usize, [f64; 2])> {
        let (mut stacks, mut bar_segments) = (vec![Stack::default(); self.steps()], Vec::new());
        for trace in self.traces.iter().filter(|it| it.mark == Mark::Bars) {
            for (at, (value, stack)) in trace.values.iter().zip(&mut stacks).enumerate() {
                bar_segments.push((trace.colour, at, stack.add(value.unwrap_or(0.0))));
            }
        }
        bar_segments
    }

    fn axis(&self) -> Axis {
        let own = self.traces.iter().flat_map(|trace| {
            let high = if let Mark::Band(high) = &trace.mark { &high[..] } else { &[] };
            trace.values.iter().chain(high).flatten().copied()
        });
        let all = own.chain(self.bar_segments().into_iter().map(|(.., [_, to])| to));
        let (low, high) = all.fold((0.0, 0.0), |(low, high), it: f64| (it.min(low), it.max(high)));
        Axis::tight(1.05 * low, 1.05 * high)
    }

    fn draw_grid_on<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        frame: Frame,
        axis: Axis,
        words: &Words,
    ) -> DrawResult<B> {
        let style = |align: HPos| TextStyle {
            size: FONT_SIZE,
            bold: false,
            colour: painter.theme.muted,
            align,
        };
        for (value, label) in axis.ticks() {
            let y = axis.place(value, MARGIN_TOP, frame.bottom()).floor() + 0.5;
            painter.line(
                &[(MARGIN_LEFT, y), (frame.width, y)],
                if value == 0.0 { painter.theme.muted } else { painter.theme.grid },
                1.0,
            )?;
            painter.text(
                &words.digits(label.trim_start_matches('+')),
                (MARGIN_LEFT - 7.0, y),
                style(HPos::Right),
            )?;
        }
        draw_time_ticks(painter, frame, self.first)?;
        let y = frame.bottom() + 18.0;
        match self.first {
            None => painter.text(&words.get("time-axis.quarters"), (0.0, y), style(HPos::Left)),
            Some(_) => Ok(()),
        }
    }
}

/// Labels the time axis with years, given the date of the `first` step. With no date, it numbers
/// the steps.
pub(crate) fn draw_time_ticks<B: DrawingBackend>(
    painter: &Painter<B>,
    frame: Frame,
    first: Option<Quarter>,
) -> DrawResult<B> {
    let style = |align: HPos| TextStyle {
        size: FONT_SIZE,
        bold: false,
        colour: painter.theme.muted,
        align,
    };
    let years_between_labels = [1, 2, 5, 10, 20, 50]
        .into_iter()
        .find(|years| 4.0 * f64::from(*years) * frame.step() >= YEAR_LABEL_WIDTH);
    let label = |at: usize| match first.map(|first| first + at as i32) {
        Some(date)
            if date.part() == 1 && date.year() % years_between_labels.unwrap_or(100) == 0 =>
        {
            Some(date.year().to_string())
        }
        None if frame.step() > 1.6 * FONT_SIZE || at % 2 == 1 => Some((at + 1).to_string()),
        _ => None,
    };
    let y = frame.bottom() + 18.0;
    for (x, label) in (0..frame.quarters).filter_map(|at| Some((frame.x(at + 1), label(at)?))) {
        painter.line(&[(x, frame.bottom()), (x, frame.bottom() + 5.0)], painter.theme.grid, 1.0)?;
        painter.text(
            &label,
            (x.min(frame.width - 3.5 * label.len() as f64), y),
            style(HPos::Center),
        )?;
    }
    Ok(())
}
