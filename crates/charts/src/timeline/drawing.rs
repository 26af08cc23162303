//! Draws a timeline's traces, and their names.

use midlun_i18n::Words;
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use super::{BAND_OPACITY, Mark, Timeline, Trace};
use crate::frame::{Frame, MARGIN_LEFT, MARGIN_TOP};
use crate::labels::{self, NamedPath};
use crate::painter::{DrawResult, FONT_SIZE, Painter, Point, TextStyle};
use crate::stack;
use crate::theme::Theme;

/// A value beyond a held axis is drawn at most this many pixels outside it.
const OVERHANG: f64 = 8.0;
const BACKGROUND_OPACITY: f64 = 0.45;
/// The room, in pixels, for the word that stands over a forecast.
const FORECAST_LABEL_WIDTH: f64 = 56.0;

impl Timeline {
    /// Draws what stays as it is while a path is dragged. `area` has [`crate::SUBPIXELS`] coordinates
    /// to a pixel.
    pub fn draw_grid<B: DrawingBackend>(
        &self,
        area: &DrawingArea<B, Shift>,
        theme: &Theme,
        words: &Words,
    ) -> DrawResult<B> {
        self.draw_grid_on(&Painter { area, theme, font_scale: 1.0 }, words)
    }

    /// Draws what goes over the grid. `cursor` is the step being read out.
    pub fn draw_traces<B: DrawingBackend>(
        &self,
        area: &DrawingArea<B, Shift>,
        theme: &Theme,
        cursor: Option<usize>,
        words: &Words,
    ) -> DrawResult<B> {
        self.draw_traces_on(&Painter { area, theme, font_scale: 1.0 }, cursor, words)
    }

    pub(crate) fn draw_on<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        words: &Words,
    ) -> DrawResult<B> {
        self.draw_grid_on(painter, words)?;
        self.draw_traces_on(painter, None, words)
    }

    pub(super) fn frame<B: DrawingBackend>(&self, painter: &Painter<B>) -> Frame {
        let (width, height) = painter.size();
        Frame { width, height, quarters: self.steps() }
    }

    fn draw_traces_on<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        cursor: Option<usize>,
        words: &Words,
    ) -> DrawResult<B> {
        let (frame, axis, theme) = (self.frame(painter), self.axis(), painter.theme);
        let point = |at: usize, value: f64| {
            let y = axis.place(value, MARGIN_TOP, frame.bottom());
            (frame.x(at + 1), y.max(MARGIN_TOP - OVERHANG).min(frame.bottom() + OVERHANG))
        };
        let points = |values: &[Option<f64>]| -> Vec<Option<Point>> {
            (0..).zip(values).map(|(at, it)| Some(point(at, (*it)?))).collect()
        };
        self.shade_forecast(painter, frame, words)?;
        let half = stack::half_width(frame, 0.4);
        for (colour, at, [from, to]) in self.bar_segments() {
            let ((x, from), (_, to)) = (point(at, from), point(at, to));
            stack::fill(painter, x, half, [from, to], colour.rgb(theme).to_rgba())?;
        }
        if let Some(x) = cursor.map(|at| frame.x(at + 1)) {
            painter.line(&[(x, MARGIN_TOP), (x, frame.bottom())], theme.muted, 1.0)?;
        }
        let mut named = Vec::new();
        for (index, trace) in
            self.traces.iter().enumerate().rev().filter(|it| it.1.mark != Mark::Bars)
        {
            let (own, colour) = (points(&trace.values), trace.colour.rgb(theme));
            if let Mark::Band(high) = &trace.mark {
                let outline = own.into_iter().chain(points(high).into_iter().rev()).flatten();
                painter.shade(outline, colour.mix(BAND_OPACITY))?;
                continue;
            }
            draw_line(trace, &own, painter, frame)?;
            if trace.mark == Mark::Background {
                continue;
            }
            if let Some(at) = cursor.and_then(|at| *own.get(at)?) {
                painter.dot(at, colour)?;
            }
            let line = self.named_path(index, &own, colour, words);
            if line.is_pinned {
                painter.dot(line.path[line.peak], colour)?;
            }
            named.insert(0, line);
        }
        if let Some(Trace { values, colour, .. }) = self.traces.first() {
            let handles =
                self.handles.clone().filter_map(|at| Some(point(at, (*values.get(at)?)?)));
            for at in handles {
                painter.dot(at, colour.rgb(theme))?;
            }
        }
        // No name may cover the word that stands over a forecast.
        let taken = self.forecast_from.map(|_| MARGIN_TOP / 2.0 + 2.0);
        if self.has_labels { labels::draw(&named, taken, painter, frame) } else { Ok(()) }
    }

    /// The trace with this `index`, whose line has these `points`, with the place for its name.
    fn named_path(
        &self,
        index: usize,
        points: &[Option<Point>],
        colour: RGBColor,
        words: &Words,
    ) -> NamedPath {
        let (trace, path) = (&self.traces[index], Vec::from_iter(points.iter().flatten().copied()));
        let callout =
            self.callouts.get(index).and_then(|&at| Some((at, self.print(trace, at, words)?)));
        if let Some((at, value)) = callout {
            let (name, peak) =
                (format!("{}: {value}", trace.name), points[..at].iter().flatten().count());
            return NamedPath { name, colour, path, peak, is_pinned: true };
        }
        // Two lines are usually furthest apart halfway along.
        let peak = if trace.mark == Mark::Reference { path.len() } else { path.len() / 2 };
        NamedPath { name: trace.name.clone(), colour, path, peak, is_pinned: false }
    }

    fn shade_forecast<B: DrawingBackend>(
        &self,
        painter: &Painter<B>,
        frame: Frame,
        words: &Words,
    ) -> DrawResult<B> {
        let Some(first) = self.forecast_from.filter(|at| *at < frame.quarters) else {
            return Ok(());
        };
        let (left, colour) =
            ((frame.x(first + 1) - frame.step() / 2.0).max(MARGIN_LEFT), painter.theme.muted);
        painter.fill([(left, MARGIN_TOP), (frame.right(), frame.bottom())], colour.mix(0.08))?;
        let style = TextStyle { size: FONT_SIZE, bold: false, colour, align: HPos::Left };
        painter.text(
            &self.forecast_label.clone().unwrap_or_else(|| words.get("timeline-forecast")),
            (left.min(frame.right() - FORECAST_LABEL_WIDTH), MARGIN_TOP / 2.0),
            style,
        )
    }
}

fn draw_line<B: DrawingBackend>(
    Trace { mark, colour, .. }: &Trace,
    points: &[Option<Point>],
    painter: &Painter<B>,
    frame: Frame,
) -> DrawResult<B> {
    let (colour, weight) = (colour.rgb(painter.theme), if frame.step() < 4.0 { 1.5 } else { 2.0 });
    let breaks = |point: &Option<Point>| point.is_none() && *mark != Mark::Unbroken;
    for run in points.split(breaks).map(|run| Vec::from_iter(run.iter().flatten().copied())) {
        match (&run[..], mark) {
            ([], _) => {}
            (&[(x, y)], _) => {
                painter.fill([(x - 1.5, y - 1.5), (x + 1.5, y + 1.5)], colour.to_rgba())?
            }
            (_, Mark::Dashes) => painter.dashes(&run, colour, weight)?,
            (_, Mark::Reference) => painter.line(&run, colour, 1.0)?,
            (_, Mark::Background) => painter.line(&run, colour.mix(BACKGROUND_OPACITY), 1.25)?,
            _ => painter.line(&run, colour, weight)?,
        }
    }
    Ok(())
}
