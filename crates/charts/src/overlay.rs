//! Draws one variable in several models or scenarios on one pair of axes. Each line is labelled
//! where it stands apart from the others.

use midlun_api::{Band, Series};
use plotters::prelude::*;

use crate::frame::{Frame, MARGIN_TOP};
use crate::labels::{self, NamedPath};
use crate::painter::{DrawResult, Painter, Point};

pub struct Line<'a> {
    pub name: String,
    /// An index into the theme's colours for models.
    pub colour: usize,
    pub is_dashed: bool,
    pub series: &'a Series,
    /// The line's uncertainty band, which is drawn behind all the lines.
    pub band: Option<&'a Band>,
}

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
    // Every line starts from the baseline.
    let baseline = paths.first().and_then(|path| path.first()).map(|(_, y)| *y);
    let named = lines.iter().zip(paths).map(|(line, path)| {
        let (colour, peak) = (painter.theme.models[line.colour], line.series.largest().0);
        NamedPath { name: line.name.clone(), colour, path, peak, is_pinned: false }
    });
    labels::draw(&Vec::from_iter(named), baseline, painter, frame)
}
