//! Lines, stacked bars and fans over dated quarters, or over the horizons of a forecast.

use midlun_scenario::estimation::Quarter;
use midlun_scenario::number;
use midlun_words::{Phrase, Words};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::axis::Axis;
use crate::chart::{Frame, MARGIN_LEFT, MARGIN_TOP, TEXT};
use crate::pen::{Drawn, Look, Pen, Point};
use crate::stack::{self, Stack};
use crate::theme::Theme;

/// In pixels, the least room for a year's label.
const YEAR_ROOM: f64 = 44.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Timeline {
    /// The date of the first value. `None` if the steps are quarters ahead, from 1.
    pub first: Option<Quarter>,
    /// They are equally long, and are drawn from the last to the first.
    pub traces: Vec<Trace>,
    /// The step to read out until one is chosen. `None` is the last.
    pub telling: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    pub name: String,
    pub mark: Mark,
    pub ink: Ink,
    pub values: Vec<Option<f64>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Line,
    Dashes,
    /// A line that is drawn straight across its gaps.
    Unbroken,
    /// Stacked with the other bars.
    Bars,
    /// Shaded from the values up to these.
    Band(Vec<Option<f64>>),
}

/// One of the theme's colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Plain,
    Muted,
    Faint,
    Current,
    Model(usize),
    Group(usize),
}

impl Ink {
    pub fn colour(self, theme: &Theme) -> RGBColor {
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

    /// What the step at this place is called.
    pub fn tell(&self, at: usize) -> Phrase {
        match self.first.map(|first| first + at as i32) {
            Some(quarter) => Phrase::new("timeline-quarter")
                .text("year", quarter.year().to_string())
                .number("part", quarter.part()),
            None => Phrase::new("timeline-ahead").number("quarters", at + 1),
        }
    }

    /// A trace's value at a step, or its two ends.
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
    ) -> Drawn<B> {
        self.put(&Pen { area, theme, font_scale: 1.0 }, cursor, words)
    }

    pub(crate) fn put<B: DrawingBackend>(
        &self,
        pen: &Pen<B>,
        cursor: Option<usize>,
        words: &Words,
    ) -> Drawn<B> {
        let (axis, (width, height)) = (self.axis(), pen.size());
        let frame = Frame { width, height, quarters: self.steps() };
        let point = |at: usize, value: f64| {
            (frame.x(at + 1), axis.place(value, MARGIN_TOP, frame.bottom()))
        };
        self.grid(pen, frame, axis, words)?;
        let half = stack::half_width(frame, 0.4);
        for (ink, at, [from, to]) in self.pieces() {
            let ((x, from), (_, to)) = (point(at, from), point(at, to));
            stack::fill(pen, x, half, [from, to], ink.colour(pen.theme).to_rgba())?;
        }
        if let Some(x) = cursor.map(|at| frame.x(at + 1)) {
            pen.line(&[(x, MARGIN_TOP), (x, frame.bottom())], pen.theme.muted, 1.0)?;
        }
        let weight = if frame.step() < 4.0 { 1.5 } else { 2.0 };
        for Trace { mark, ink, values, .. } in
            self.traces.iter().rev().filter(|it| it.mark != Mark::Bars)
        {
            let points = |values: &[Option<f64>]| -> Vec<Option<Point>> {
                (0..).zip(values).map(|(at, it)| Some(point(at, (*it)?))).collect()
            };
            let (own, colour) = (points(values), ink.colour(pen.theme));
            if let Mark::Band(high) = mark {
                pen.shade(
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
                        pen.fill([(x - 1.5, y - 1.5), (x + 1.5, y + 1.5)], colour.to_rgba())?
                    }
                    _ if *mark == Mark::Dashes => pen.dashes(&run, colour, weight)?,
                    _ => pen.line(&run, colour, weight)?,
                }
            }
            cursor
                .and_then(|at| *own.get(at)?)
                .into_iter()
                .try_for_each(|at| pen.dot(at, colour))?;
        }
        Ok(())
    }

    /// Each piece of each stack: its ink, its step, and its two ends.
    fn pieces(&self) -> Vec<(Ink, usize, [f64; 2])> {
        let (mut stacks, mut pieces) = (vec![Stack::default(); self.steps()], Vec::new());
        for trace in self.traces.iter().filter(|it| it.mark == Mark::Bars) {
            for (at, (value, stack)) in trace.values.iter().zip(&mut stacks).enumerate() {
                pieces.push((trace.ink, at, stack.add(value.unwrap_or(0.0))));
            }
        }
        pieces
    }

    fn axis(&self) -> Axis {
        let own = self.traces.iter().flat_map(|trace| {
            let high = if let Mark::Band(high) = &trace.mark { &high[..] } else { &[] };
            trace.values.iter().chain(high).flatten().copied()
        });
        let all = own.chain(self.pieces().into_iter().map(|(.., [_, to])| to));
        let (low, high) = all.fold((0.0, 0.0), |(low, high), it: f64| (it.min(low), it.max(high)));
        Axis::tight(1.05 * low, 1.05 * high)
    }

    fn grid<B: DrawingBackend>(
        &self,
        pen: &Pen<B>,
        frame: Frame,
        axis: Axis,
        words: &Words,
    ) -> Drawn<B> {
        let look = |align: HPos| Look { size: TEXT, bold: false, colour: pen.theme.muted, align };
        for (value, label) in axis.ticks() {
            let y = axis.place(value, MARGIN_TOP, frame.bottom()).floor() + 0.5;
            pen.line(
                &[(MARGIN_LEFT, y), (frame.width, y)],
                if value == 0.0 { pen.theme.muted } else { pen.theme.grid },
                1.0,
            )?;
            pen.text(
                &words.digits(label.trim_start_matches('+')),
                (MARGIN_LEFT - 7.0, y),
                look(HPos::Right),
            )?;
        }
        ticks(pen, frame, self.first)?;
        let y = frame.bottom() + 18.0;
        match self.first {
            None => pen.text(&words.get("time-axis.quarters"), (0.0, y), look(HPos::Left)),
            Some(_) => Ok(()),
        }
    }
}

/// Marks the years from the date of the `first` step, or with none, counts the steps.
pub(crate) fn ticks<B: DrawingBackend>(
    pen: &Pen<B>,
    frame: Frame,
    first: Option<Quarter>,
) -> Drawn<B> {
    let look = |align: HPos| Look { size: TEXT, bold: false, colour: pen.theme.muted, align };
    let every = [1, 2, 5, 10, 20, 50]
        .into_iter()
        .find(|years| 4.0 * f64::from(*years) * frame.step() >= YEAR_ROOM);
    let label = |at: usize| match first.map(|first| first + at as i32) {
        Some(it) => {
            (it.part() == 1 && it.year() % every.unwrap_or(100) == 0).then(|| it.year().to_string())
        }
        None => (frame.step() > 1.6 * TEXT || at % 2 == 1).then(|| (at + 1).to_string()),
    };
    let y = frame.bottom() + 18.0;
    for (x, label) in (0..frame.quarters).filter_map(|at| Some((frame.x(at + 1), label(at)?))) {
        pen.line(&[(x, frame.bottom()), (x, frame.bottom() + 5.0)], pen.theme.grid, 1.0)?;
        pen.text(&label, (x.min(frame.width - 3.5 * label.len() as f64), y), look(HPos::Center))?;
    }
    Ok(())
}
