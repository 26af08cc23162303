//! One variable in several models or scenarios, on one pair of axes, with each line named where it stands apart.

use midlun_scenario::Series;
use midlun_scenario::estimation::Band;
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::chart::{ASPECT, Chart, Frame, MARGIN_LEFT, MARGIN_TOP, TEXT};
use crate::pen::{Drawn, Look, Pen, Point};

/// In pixels. A name this far from everything else is clear of it.
const CLEAR: f64 = 5.0;

pub struct Line<'a> {
    pub name: String,
    /// A place among the theme's colours for models.
    pub colour: usize,
    pub is_dashed: bool,
    pub series: &'a Series,
    /// It is drawn behind all the lines.
    pub band: Option<&'a Band>,
}

/// A name's middle, and half its width.
type Label = (Point, f64);

pub(crate) fn draw<B: DrawingBackend>(chart: &Chart, pen: &Pen<B>, frame: Frame) -> Drawn<B> {
    let paths: Vec<Vec<Point>> =
        chart.models.iter().map(|it| chart.points(it.series, frame)).collect();
    for (line, band) in chart.models.iter().filter_map(|line| Some((line, line.band?))) {
        chart.shade(pen, frame, band, pen.theme.models[line.colour])?;
    }
    if let Some(x) = chart.cursor.map(|quarter| frame.x(quarter)) {
        pen.line(&[(x, MARGIN_TOP), (x, frame.bottom())], pen.theme.muted, 1.0)?;
    }
    for (line, path) in chart.models.iter().zip(&paths).rev() {
        let colour = pen.theme.models[line.colour];
        // A line within a band stays in the background with it.
        let width = if line.band.is_some() { 1.25 } else { 2.25 };
        if line.is_dashed {
            pen.dashes(path, colour, width)
        } else {
            pen.line(path, colour, width)
        }?;
        let marked = path.get(chart.cursor.unwrap_or(line.series.largest().0));
        marked.into_iter().try_for_each(|point| pen.dot(*point, colour))?;
    }
    let mut labels: Vec<Label> = Vec::new();
    for (at, line) in chart.models.iter().enumerate() {
        let half = 1.15 * ASPECT * TEXT * line.name.chars().count() as f64 / 2.0;
        let Some(middle) = place(at, line.series.largest().0, half, &paths, &labels, frame) else {
            continue;
        };
        let corners =
            [-1.0, 1.0].map(|side| (middle.0 + side * half, middle.1 + side * TEXT / 2.0));
        pen.fill(corners, pen.theme.paper.mix(0.75))?;
        let look = Look {
            size: TEXT,
            bold: true,
            colour: pen.theme.models[line.colour],
            align: HPos::Center,
        };
        pen.text(&line.name, middle, look)?;
        labels.push((middle, half));
    }
    Ok(())
}

/// Just above or below line `own`, as near to its `peak` as it can be while clear of the rest.
fn place(
    own: usize,
    peak: usize,
    half: f64,
    paths: &[Vec<Point>],
    labels: &[Label],
    frame: Frame,
) -> Option<Point> {
    let heights = |path: &[Point], x: f64| {
        let under = path.iter().filter(|point| (point.0 - x).abs() <= half + frame.step() / 2.0);
        under.fold((f64::INFINITY, f64::NEG_INFINITY), |(top, low), at| {
            (at.1.min(top), at.1.max(low))
        })
    };
    let spots = paths[own].iter().enumerate().flat_map(|(quarter, point)| {
        let x = point.0.max(MARGIN_LEFT + half).min(frame.width - half);
        let (top, low) = heights(&paths[own], x);
        [top - 0.9 * TEXT, low + 0.9 * TEXT].map(|y| (quarter, (x, y), (y - point.1).abs()))
    });
    let score = |(quarter, (x, y), away): &(usize, Point, f64)| {
        let others = paths.iter().enumerate().filter(|(at, _)| *at != own);
        let lines = others
            .map(|(_, path)| heights(path, *x))
            .map(|(top, low)| (top - y).max(y - low) - TEXT / 2.0);
        let names = labels.iter().filter(|(at, other)| (at.0 - x).abs() < half + other + CLEAR);
        let room = lines
            .chain(names.map(|(at, _)| 4.0 * ((at.1 - y).abs() - TEXT)))
            .fold(2.0 * CLEAR, f64::min);
        room - 0.2 * away - 4.0 * quarter.abs_diff(peak) as f64 / frame.quarters as f64
    };
    // A name with no room is left to the key.
    let within = spots.filter(|&(_, (x, y), _)| {
        let covers =
            |(at, other): &Label| (at.0 - x).abs() < half + other && (at.1 - y).abs() < TEXT;
        (TEXT / 2.0..=frame.bottom() + TEXT / 2.0).contains(&y) && !labels.iter().any(covers)
    });
    within.map(|spot| (score(&spot), spot.1)).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, at)| at)
}
