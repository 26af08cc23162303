//! Finds a place for each line's name, where it covers no line and no other name. Lengths are in
//! pixels.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::frame::{Frame, MARGIN_LEFT};
use crate::painter::{CHARACTER_ASPECT, DrawResult, FONT_SIZE, Painter, Point, TextStyle};

/// The least distance from a label's middle to a line above or below it.
const CLEARANCE: f64 = FONT_SIZE / 2.0 + 4.0;
/// The places that are tried are this far apart, downwards, and no closer across.
const SEARCH_STEP: f64 = 5.0;
/// How many steps above and below its line a label may go.
const SEARCH_STEPS: i32 = 20;
/// A label that is further than this from its line is joined to it by a leader.
const NEAR: f64 = 1.5 * FONT_SIZE;
/// A place counts as this much further away for each other line that could be taken for its own.
const AMBIGUITY_COST: f64 = 25.0;
/// Or this much, if that line too has its value written there, since the two could then be swapped.
const PINNED_AMBIGUITY_COST: f64 = 200.0;
/// And this much further away if it is a whole chart's width from its line's peak.
const PEAK_COST: f64 = 20.0;

/// A line that is to have its name beside it.
pub(crate) struct NamedPath {
    pub(crate) name: String,
    pub(crate) colour: RGBColor,
    pub(crate) path: Vec<Point>,
    /// The index of the point that the name is best placed near.
    pub(crate) peak: usize,
    /// Whether the name is about that point, and so can be placed by no other.
    pub(crate) is_pinned: bool,
}

struct Label {
    /// The index of the line that it names.
    line: usize,
    middle: Point,
    half_width: f64,
    /// The ends of an upright stroke from the line to the label.
    leader: Option<[Point; 2]>,
}

/// Writes each line's name. `baseline` is the height of an axis that no name may cover.
pub(crate) fn draw<B: DrawingBackend>(
    lines: &[NamedPath],
    baseline: Option<f64>,
    painter: &Painter<B>,
    frame: Frame,
) -> DrawResult<B> {
    for label in place_labels(lines, baseline, frame) {
        let (NamedPath { name, colour, .. }, (at, align)) =
            (&lines[label.line], label.text_position());
        if let Some(leader) = label.leader {
            painter.line(&leader, *colour, 0.75)?;
        }
        painter.text(
            name,
            at,
            TextStyle { size: FONT_SIZE, bold: true, colour: *colour, align },
        )?;
    }
    Ok(())
}

/// A name that has no room is left out, and the key alone then names its line.
fn place_labels(lines: &[NamedPath], baseline: Option<f64>, frame: Frame) -> Vec<Label> {
    let mut labels: Vec<Label> = Vec::new();
    let stride = (SEARCH_STEP / frame.step()).ceil().max(1.0) as usize;
    let paths = &Vec::from_iter(lines.iter().map(|line| &line.path[..]));
    let pinned = Vec::from_iter(lines.iter().filter(|it| it.is_pinned).map(|it| &it.path[..]));
    for (line, NamedPath { name, path, peak, is_pinned, .. }) in lines.iter().enumerate() {
        let (half_width, peak) = (width_of(name) / 2.0, *peak);
        let indices = if *is_pinned { peak..peak + 1 } else { 1..path.len() };
        let mut best: Option<(f64, Label)> = None;
        for (index, anchor) in indices.step_by(stride).map(|index| (index, path[index])) {
            // The label is centred on the anchor, or begins or ends at it.
            for shift in [0.0, half_width - SEARCH_STEP, SEARCH_STEP - half_width] {
                let x = (anchor.0 + shift).max(MARGIN_LEFT + half_width);
                let x = x.min(frame.width - half_width);
                let spans: Vec<[f64; 2]> =
                    paths.iter().map(|it| heights(it, x - half_width, x + half_width)).collect();
                for step in -SEARCH_STEPS..=SEARCH_STEPS {
                    let y = anchor.1 + SEARCH_STEP * f64::from(step);
                    let away = (y - anchor.1).abs();
                    let cost = away + PEAK_COST * index.abs_diff(peak) as f64 / path.len() as f64;
                    let distance = |[top, bottom]: &[f64; 2]| (top - y).max(y - bottom);
                    if best.as_ref().is_some_and(|(least, _)| *least <= cost)
                        || !(FONT_SIZE / 2.0..=frame.bottom()).contains(&y)
                        || baseline.is_some_and(|baseline| (y - baseline).abs() < CLEARANCE)
                        || spans.iter().any(|span| distance(span) < CLEARANCE)
                    {
                        continue;
                    }
                    let rivals = lines_between(paths, anchor, y) - 1;
                    let crossed_pinned =
                        if *is_pinned { lines_towards(&pinned, anchor, y) } else { 0 };
                    let near = spans.iter().filter(|span| distance(span) < NEAR).count();
                    let end = (anchor.0, y + (anchor.1 - y).signum() * FONT_SIZE / 2.0);
                    let has_leader = away > NEAR || near > 1;
                    let leader = has_leader.then_some([anchor, end]);
                    let label = Label { line, middle: (x, y), half_width, leader };
                    let cost = cost + AMBIGUITY_COST * rivals as f64;
                    let cost = cost + PINNED_AMBIGUITY_COST * crossed_pinned as f64;
                    if best.as_ref().is_none_or(|(least, _)| cost < *least)
                        && !labels.iter().any(|it| it.covers(&label) || label.covers(it))
                    {
                        best = Some((cost, label));
                    }
                }
            }
        }
        labels.extend(best.map(|(_, label)| label));
    }
    labels
}

fn width_of(name: &str) -> f64 {
    1.05 * CHARACTER_ASPECT * FONT_SIZE * name.chars().count() as f64
}

impl Label {
    /// Where the name is written. Its width is only an estimate, so a name whose leader is near one
    /// end is aligned with that end.
    fn text_position(&self) -> (Point, HPos) {
        let (x, y) = self.middle;
        match self.leader.map_or(0.0, |[from, _]| (from.0 - x) / self.half_width) {
            ..-0.5 => ((x - self.half_width, y), HPos::Left),
            0.5.. => ((x + self.half_width, y), HPos::Right),
            _ => (self.middle, HPos::Center),
        }
    }

    /// Whether this label's name touches the other's name or leader.
    fn covers(&self, other: &Self) -> bool {
        let (x, y) = self.middle;
        let touches = |across: f64, half_width: f64, ends: [f64; 2]| {
            (across - x).abs() < self.half_width + half_width + SEARCH_STEP
                && ends[0].min(ends[1]) < y + FONT_SIZE / 2.0
                && ends[0].max(ends[1]) > y - FONT_SIZE / 2.0
        };
        let (across, down) = other.middle;
        touches(across, other.half_width, [down - CLEARANCE, down + CLEARANCE])
            || other.leader.is_some_and(|[from, to]| touches(from.0, 0.0, [from.1, to.1]))
    }
}

/// The top and the bottom of the part of `path` that lies between `left` and `right`.
fn heights(path: &[Point], left: f64, right: f64) -> [f64; 2] {
    let mut span = [f64::INFINITY, f64::NEG_INFINITY];
    for pair in path.windows(2).filter(|pair| pair[0].0 <= right && pair[1].0 >= left) {
        let (from, to) = (pair[0], pair[1]);
        for x in [from.0.max(left), to.0.min(right)] {
            let y = from.1 + (to.1 - from.1) * (x - from.0) / (to.0 - from.0);
            span = [span[0].min(y), span[1].max(y)];
        }
    }
    span
}

/// How many of `paths` have a point between `anchor` and the height `y`, or within a step of them.
fn lines_between(paths: &[&[Point]], anchor: Point, y: f64) -> usize {
    let between = anchor.1.min(y) - SEARCH_STEP..=anchor.1.max(y) + SEARCH_STEP;
    paths.iter().copied().flatten().filter(|it| it.0 == anchor.0 && between.contains(&it.1)).count()
}

/// How many of `paths` lie on the same side of `anchor` as the height `y`.
fn lines_towards(paths: &[&[Point]], anchor: Point, y: f64) -> usize {
    let is_beyond = |it: &&Point| it.0 == anchor.0 && (it.1 - anchor.1) * (y - anchor.1) > 0.0;
    paths.iter().copied().flatten().filter(is_beyond).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn named(path: Vec<Point>, (letters, peak): (usize, usize)) -> NamedPath {
        NamedPath { name: "x".repeat(letters), colour: BLACK, path, peak, is_pinned: false }
    }

    /// Five responses that leave the baseline together and come back to it, on a phone.
    #[test]
    fn no_name_covers_a_line_or_another_name() {
        let frame = Frame { width: 358.0, height: 208.0, quarters: 20 };
        let response = |(depth, peak): (f64, f64)| -> Vec<Point> {
            let y = |at: f64| 60.0 + depth * at / peak * (1.0 - at / peak).exp();
            (0..=20).map(|quarter| (frame.x(quarter), y(quarter as f64))).collect()
        };
        let paths = [(25.0, 5.0), (14.0, 5.0), (95.0, 7.0), (29.0, 5.0), (50.0, 3.0)].map(response);
        let sizes = [(3, 5), (6, 5), (3, 7), (22, 5), (12, 3)];
        let lines = paths.iter().zip(sizes).map(|(path, size)| named(path.clone(), size));
        let labels = place_labels(&Vec::from_iter(lines), Some(60.0), frame);
        assert_eq!(labels.len(), paths.len());
        for (at, Label { middle, half_width, .. }) in labels.iter().enumerate() {
            let is_under = |(x, y): Point, room: f64| {
                (x - middle.0).abs() < half_width + room && (y - middle.1).abs() < FONT_SIZE / 2.0
            };
            for pair in paths.iter().flat_map(|path| path.windows(2)) {
                let along = |tenth: i32| {
                    let between = |from: f64, to: f64| from + (to - from) * f64::from(tenth) / 10.0;
                    (between(pair[0].0, pair[1].0), between(pair[0].1, pair[1].1))
                };
                assert!(!(0..10).any(|tenth| is_under(along(tenth), 0.0)), "label {at}");
            }
            assert!(!labels[..at].iter().any(|it| is_under(it.middle, it.half_width)));
        }
    }

    #[test]
    fn two_values_at_one_peak_are_written_each_on_its_own_side() {
        let frame = Frame { width: 358.0, height: 208.0, quarters: 20 };
        let pinned = |top: f64| {
            let y = |quarter: usize| (top + 20.0 * quarter.abs_diff(10) as f64).min(130.0);
            let path = (0..=20).map(|quarter| (frame.x(quarter), y(quarter))).collect();
            NamedPath { is_pinned: true, ..named(path, (12, 10)) }
        };
        let labels = place_labels(&[pinned(60.0), pinned(45.0)], None, frame);
        assert!(labels[0].middle.1 > 60.0 && labels[1].middle.1 < 45.0);
    }

    #[test]
    fn a_hidden_chart_has_no_labels() {
        let frame = Frame { width: 0.0, height: 0.0, quarters: 2 };
        let path = (0..=2).map(|quarter| (frame.x(quarter), 0.0)).collect();
        assert!(place_labels(&[named(path, (3, 1))], Some(0.0), frame).is_empty());
    }
}
