//! Draws one variable in several models or scenarios on one pair of axes. Each line is labelled
//! where it stands apart from the others.

use midlun_api::{Band, Series};
use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::frame::{Frame, MARGIN_LEFT, MARGIN_TOP};
use crate::painter::{CHARACTER_ASPECT, DrawResult, FONT_SIZE, Painter, Point, TextStyle};

/// A label that is this many pixels from everything else counts as clear of it.
const LABEL_CLEARANCE: f64 = 5.0;

pub struct Line<'a> {
    pub name: String,
    /// An index into the theme's colours for models.
    pub colour: usize,
    pub is_dashed: bool,
    pub series: &'a Series,
    /// The line's uncertainty band, which is drawn behind all the lines.
    pub band: Option<&'a Band>,
}

/// A label's centre, and half its width.
type Label = (Point, f64);

/// Draws `lines`, with a dot on each at the `cursor` or else at its peak. `path` places a line's
/// values in the frame.
pub(crate) fn draw<B: DrawingBackend>(
    lines: &[Line],
    cursor: Option<usize>,
    path: &dyn Fn(&[f64]) -> Vec<Point>,
    painter: &Painter<B>,
    frame: Frame,
) -> DrawResult<B> {
    let paths: Vec<Vec<Point>> = lines.iter().map(|line| path(&line.series.values)).collect();
    for (line, band) in lines.iter().filter_map(|line| Some((line, line.band?))) {
        painter.band(path(&band.low), path(&band.high), painter.theme.models[line.colour])?;
    }
    if let Some(x) = cursor.map(|quarter| frame.x(quarter)) {
        painter.line(&[(x, MARGIN_TOP), (x, frame.bottom())], painter.theme.muted, 1.0)?;
    }
    for (line, path) in lines.iter().zip(&paths).rev() {
        let colour = painter.theme.models[line.colour];
        // A line with a band is thinner, so that it stays in the background with its band.
        let width = if line.band.is_some() { 1.25 } else { 2.25 };
        if line.is_dashed {
            painter.dashes(path, colour, width)
        } else {
            painter.line(path, colour, width)
        }?;
        let marked = path.get(cursor.unwrap_or(line.series.largest().0));
        marked.into_iter().try_for_each(|point| painter.dot(*point, colour))?;
    }
    let mut labels: Vec<Label> = Vec::new();
    for (at, line) in lines.iter().enumerate() {
        let half_width =
            1.15 * CHARACTER_ASPECT * FONT_SIZE * line.name.chars().count() as f64 / 2.0;
        let Some(middle) =
            label_position(at, line.series.largest().0, half_width, &paths, &labels, frame)
        else {
            continue;
        };
        let corners = [-1.0, 1.0]
            .map(|side| (middle.0 + side * half_width, middle.1 + side * FONT_SIZE / 2.0));
        painter.fill(corners, painter.theme.paper.mix(0.75))?;
        let style = TextStyle {
            size: FONT_SIZE,
            bold: true,
            colour: painter.theme.models[line.colour],
            align: HPos::Center,
        };
        painter.text(&line.name, middle, style)?;
        labels.push((middle, half_width));
    }
    Ok(())
}

/// Where the label of line `own` goes: just above or below the line, and as near to its `peak` as
/// it can be while clear of the other lines and `labels`.
fn label_position(
    own: usize,
    peak: usize,
    half_width: f64,
    paths: &[Vec<Point>],
    labels: &[Label],
    frame: Frame,
) -> Option<Point> {
    let heights = |path: &[Point], x: f64| {
        let under =
            path.iter().filter(|point| (point.0 - x).abs() <= half_width + frame.step() / 2.0);
        under.fold((f64::INFINITY, f64::NEG_INFINITY), |(top, low), at| {
            (at.1.min(top), at.1.max(low))
        })
    };
    let candidates = paths[own].iter().enumerate().flat_map(|(quarter, point)| {
        let x = point.0.max(MARGIN_LEFT + half_width).min(frame.width - half_width);
        let (top, low) = heights(&paths[own], x);
        [top - 0.9 * FONT_SIZE, low + 0.9 * FONT_SIZE]
            .map(|y| (quarter, (x, y), (y - point.1).abs()))
    });
    let score = |(quarter, (x, y), away): &(usize, Point, f64)| {
        let others = paths.iter().enumerate().filter(|(at, _)| *at != own);
        let lines = others
            .map(|(_, path)| heights(path, *x))
            .map(|(top, low)| (top - y).max(y - low) - FONT_SIZE / 2.0);
        let names = labels
            .iter()
            .filter(|(at, other)| (at.0 - x).abs() < half_width + other + LABEL_CLEARANCE);
        let room = lines
            .chain(names.map(|(at, _)| 4.0 * ((at.1 - y).abs() - FONT_SIZE)))
            .fold(2.0 * LABEL_CLEARANCE, f64::min);
        room - 0.2 * away - 4.0 * quarter.abs_diff(peak) as f64 / frame.quarters as f64
    };
    // If a label has no room, the key alone names its line.
    let within = candidates.filter(|&(_, (x, y), _)| {
        let covers = |(at, other): &Label| {
            (at.0 - x).abs() < half_width + other && (at.1 - y).abs() < FONT_SIZE
        };
        (FONT_SIZE / 2.0..=frame.bottom() + FONT_SIZE / 2.0).contains(&y)
            && !labels.iter().any(covers)
    });
    within.map(|spot| (score(&spot), spot.1)).max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, at)| at)
}
