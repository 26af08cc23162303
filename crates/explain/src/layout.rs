//! Where the diagram's boxes and arrows go. Lengths are pixels at the diagram's natural size.
//!
//! Everything is worked out *along* the flow and *across* it, and turned at the end. An arrow runs
//! between the facing sides of its boxes, and bends only in the last gap before its target. One
//! that leads back to an earlier stage goes round by the gutter, beyond the last lane.

use std::fmt::Write;

use midlun_scenario::{Arrow, Diagram, Route};
use midlun_words::sorted;

/// Room for the label that overhangs a box's corner.
const MARGIN: f64 = 12.0;
const CORNER: f64 = 10.0;
const THINNEST: f64 = 1.25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Rightwards,
    /// For a phone.
    Downwards,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub width: f64,
    pub height: f64,
    /// One for each of the diagram's, or `None` if the route leaves it out.
    pub boxes: Vec<Option<Rectangle>>,
    pub tracks: Vec<Option<Track>>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rectangle {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

/// An arrow, ready for any weight.
#[derive(Clone, Debug, PartialEq)]
pub struct Track {
    /// An SVG path that stops short of the tip, to leave room for the head.
    pub shaft: String,
    /// The middle of its run in the gutter, if it goes round by that.
    pub label: Option<Point>,
    base: Point,
    tip: Point,
    thickest: f64,
}

type Point = [f64; 2];

/// The sizes that differ between the two flows.
struct Grid {
    flow: Flow,
    length: f64,
    gap: f64,
    lane: f64,
    gutter: f64,
    head: f64,
    thickest: f64,
}

/// A box, before it is turned.
#[derive(Clone, Copy)]
struct Span {
    stage: usize,
    along: [f64; 2],
    across: [f64; 2],
}

impl Layout {
    pub fn new(diagram: &Diagram, route: &Route, flow: Flow) -> Self {
        let grid = Grid::of(flow);
        let span = |at: usize| {
            route.step_of(at).map(|_| grid.span(diagram.nodes[at].stage, diagram.nodes[at].lanes))
        };
        let spans: Vec<Option<Span>> = (0..diagram.nodes.len()).map(span).collect();
        let stages = diagram.nodes.iter().map(|node| node.stage).max().unwrap_or(1) as f64;
        let edge = grid.lane * diagram.nodes.iter().map(|node| node.lanes[1]).fold(0.0, f64::max);
        let [width, height] =
            grid.turn([stages * (grid.length + grid.gap) - grid.gap, edge + grid.gutter]);

        let ends = |arrow: &Arrow| spans[arrow.from].zip(spans[arrow.to]);
        let port = |own: usize, other: usize| {
            let (span, is_later) = (spans[own]?, |at: Span| at.stage > diagram.nodes[own].stage);
            let forward =
                diagram.arrows.iter().filter(|it| ends(it).is_some_and(|(a, b)| a.stage < b.stage));
            let others = forward.filter_map(|it| match is_later(spans[other]?) {
                true => (it.from == own).then_some(it.to),
                false => (it.to == own).then_some(it.from),
            });
            let others: Vec<(usize, Span)> =
                others.filter_map(|at| Some((at, spans[at]?))).collect();
            grid.ports(span, others).into_iter().find(|(at, _)| *at == other).map(|(_, port)| port)
        };
        let track = |arrow: &Arrow| {
            let (from, to) = ends(arrow)?;
            Some(match from.stage.cmp(&to.stage) {
                std::cmp::Ordering::Less => grid.forward(
                    from,
                    to,
                    [port(arrow.from, arrow.to)?, port(arrow.to, arrow.from)?],
                ),
                std::cmp::Ordering::Equal => grid.sideways(from, to),
                std::cmp::Ordering::Greater => grid.backward(from, to, edge + grid.gutter / 2.0),
            })
        };
        let rectangle = |span: Span| {
            let [[x, y], [right, bottom]] =
                [0, 1].map(|at| grid.turn([span.along[at], span.across[at]]));
            Rectangle { x, y, width: right - x, height: bottom - y }
        };
        Self {
            width,
            height,
            boxes: spans.iter().map(|span| span.map(rectangle)).collect(),
            tracks: diagram.arrows.iter().map(track).collect(),
        }
    }
}

impl Track {
    /// For a `weight` from 0 to 1.
    pub fn thickness(&self, weight: f64) -> f64 {
        THINNEST + weight * (self.thickest - THINNEST)
    }

    /// An SVG path for the head, which is a little wider than the shaft.
    pub fn head(&self, weight: f64) -> String {
        let ([x, y], [tip_x, tip_y]) = (self.base, self.tip);
        let half = (self.thickness(weight) / 2.0 + 3.0) / (tip_x - x).hypot(tip_y - y);
        let (by_x, by_y) = (half * (y - tip_y), half * (tip_x - x));
        format!(
            "M{:.1} {:.1}L{tip_x:.1} {tip_y:.1} {:.1} {:.1}Z",
            x + by_x,
            y + by_y,
            x - by_x,
            y - by_y
        )
    }
}

impl Grid {
    fn of(flow: Flow) -> Self {
        match flow {
            Flow::Rightwards => Self {
                flow,
                length: 168.0,
                gap: 54.0,
                lane: 72.0,
                gutter: 30.0,
                head: 10.0,
                thickest: 17.0,
            },
            Flow::Downwards => Self {
                flow,
                length: 51.0,
                gap: 27.0,
                lane: 81.0,
                gutter: 20.0,
                head: 7.0,
                thickest: 15.0,
            },
        }
    }

    fn turn(&self, [along, across]: Point) -> Point {
        match self.flow {
            Flow::Rightwards => [along, across + MARGIN],
            Flow::Downwards => [across, along + MARGIN],
        }
    }

    /// Rightwards, all boxes are alike. Downwards they fill their lanes, which keeps arrows straight
    /// in gaps that have little room for a bend.
    fn span(&self, stage: usize, lanes: [f64; 2]) -> Span {
        let start = (stage - 1) as f64 * (self.length + self.gap);
        let (centre, half) = match self.flow {
            Flow::Rightwards => (middle(lanes) * self.lane - 5.0, 30.0),
            Flow::Downwards => {
                (middle(lanes) * self.lane - 2.0, (lanes[1] - lanes[0]) * self.lane / 2.0 - 2.0)
            }
        };
        Span { stage, along: [start, start + self.length], across: [centre - half, centre + half] }
    }

    /// Where, across one side of `own`, the arrow to or from each of `others` meets it.
    fn ports(&self, own: Span, others: Vec<(usize, Span)>) -> Vec<(usize, f64)> {
        let others = sorted(others, |a, b| middle(a.1.across) > middle(b.1.across));
        let (low, high) =
            (own.across[0] + self.thickest / 2.0, own.across[1] - self.thickest / 2.0);
        let (count, spacing) =
            (others.len() as f64, ((high - low) / others.len() as f64).min(self.thickest));
        let place = |(at, (node, other)): (usize, (usize, Span))| {
            let shared = [own.across[0].max(other.across[0]), own.across[1].min(other.across[1])];
            let facing = middle(shared).max(low).min(high);
            let spread = middle(own.across) + (at as f64 - (count - 1.0) / 2.0) * spacing;
            (node, if self.flow == Flow::Downwards { facing } else { spread })
        };
        others.into_iter().enumerate().map(place).collect()
    }

    fn forward(&self, from: Span, to: Span, [out, into]: [f64; 2]) -> Track {
        let (bend, base) = (to.along[0] - self.gap, to.along[0] - self.head - 1.0);
        let halfway = (bend + base) / 2.0;
        let shaft = self.path(&[
            ('M', &[[from.along[1], out]]),
            ('L', &[[bend, out]]),
            ('C', &[[halfway, out], [halfway, into], [base, into]]),
        ]);
        self.track(shaft, [base, into], [1.0, 0.0], None)
    }

    fn sideways(&self, from: Span, to: Span) -> Track {
        let (along, is_onward) = (middle(from.along), to.across[0] > from.across[0]);
        let (sign, side) = if is_onward { (1.0, 1) } else { (-1.0, 0) };
        let base = [along, to.across[1 - side] - sign * (self.head + 1.0)];
        let shaft = self.path(&[('M', &[[along, from.across[side]]]), ('L', &[base])]);
        self.track(shaft, base, [0.0, sign], None)
    }

    fn backward(&self, from: Span, to: Span, gutter: f64) -> Track {
        let (start, end) = (middle(from.along), middle(to.along));
        let base = [end, to.across[1] + self.head + 1.0];
        let shaft = self.path(&[
            ('M', &[[start, from.across[1]]]),
            ('L', &[[start, gutter - CORNER]]),
            ('Q', &[[start, gutter], [start - CORNER, gutter]]),
            ('L', &[[end + CORNER, gutter]]),
            ('Q', &[[end, gutter], [end, gutter - CORNER]]),
            ('L', &[base]),
        ]);
        let track = self.track(shaft, base, [0.0, -1.0], Some([middle([start, end]), gutter]));
        // It is several times as long as the others, and would shout them down.
        Track { thickest: self.thickest / 2.0, ..track }
    }

    fn track(&self, shaft: String, base: Point, heading: Point, label: Option<Point>) -> Track {
        // The head overlaps the shaft a little, or a seam would show between them.
        let ahead = |by: f64| self.turn([0, 1].map(|at| base[at] + by * heading[at]));
        let label = label.map(|at| self.turn(at));
        Track { shaft, label, base: ahead(-0.4), tip: ahead(self.head), thickest: self.thickest }
    }

    fn path(&self, commands: &[(char, &[Point])]) -> String {
        let mut path = String::new();
        for (command, points) in commands {
            path.push(*command);
            for [x, y] in points.iter().map(|point| self.turn(*point)) {
                let _ = write!(path, "{x:.1} {y:.1} ");
            }
        }
        path
    }
}

fn middle([low, high]: [f64; 2]) -> f64 {
    (low + high) / 2.0
}
