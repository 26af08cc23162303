//! Where the diagram's boxes and arrows go. Lengths are pixels at the diagram's natural size.
//!
//! The diagram flows rightwards, or on a phone downwards. A box has a *stage* along the flow, and
//! takes up some *lanes* across it. Every position is worked out as along and across, and is
//! converted to x and y at the end.
//!
//! An arrow runs between the facing sides of its boxes, and bends only in the last gap before its
//! target. An arrow that leads back to an earlier stage goes round by the *gutter*, a strip beyond
//! the last lane.

use std::cmp::Ordering;

use midlun_api::{Arrow, BoxPlace, Diagram, Route};
use midlun_charts::Rectangle;
use midlun_i18n::sorted;

/// Room for the label that overhangs a box's corner.
const MARGIN: f64 = 12.0;
const CORNER_RADIUS: f64 = 10.0;
const MIN_THICKNESS: f64 = 2.0;
/// A bend is drawn as this many straight lines.
const CURVE_STEPS: u8 = 16;
/// The width that the lanes fill on a phone, if there are no more than four.
const PHONE_WIDTH: f64 = 340.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Rightwards,
    /// The flow on a narrow screen, such as a phone.
    Downwards,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub width: f64,
    pub height: f64,
    /// The route's boxes and arrows, each with its index among the diagram's.
    pub boxes: Vec<(usize, Rectangle)>,
    pub arrows: Vec<(usize, ArrowShape)>,
}

/// An arrow's geometry, from which it can be drawn at any weight.
#[derive(Clone, Debug, PartialEq)]
pub struct ArrowShape {
    /// The points of a line that stops short of the tip, to leave room for the head.
    pub shaft: Vec<Point>,
    /// Where the label of an arrow that leads back goes: the middle of its run in the gutter.
    pub label: Option<Point>,
    /// Where a few words beside the last stretch of an arrow that leads onwards begin.
    pub aside: Option<Point>,
    base: Point,
    tip: Point,
    max_thickness: f64,
}

type Point = [f64; 2];

/// The sizes that differ between the two flows.
struct Dimensions {
    flow: Flow,
    box_length: f64,
    stage_gap: f64,
    lane_width: f64,
    gutter_width: f64,
    head_length: f64,
    max_thickness: f64,
}

/// Where a box begins and ends, along the flow and across it.
#[derive(Clone, Copy)]
struct Extent {
    stage: usize,
    along: [f64; 2],
    across: [f64; 2],
}

impl Layout {
    pub fn new(diagram: &Diagram, route: &Route, flow: Flow) -> Self {
        let lanes = route.places.iter().map(|place| place.lanes[1]).fold(0.0, f64::max);
        let dimensions = Dimensions::of(flow, lanes);
        let edge = dimensions.lane_width * lanes;
        let extent = |node: usize| {
            let place = route.places.iter().find(|place| place.node == node);
            dimensions.extent(place.unwrap_or(&route.places[0]))
        };
        let arrows = || route.arrows.iter().map(|&at| &diagram.arrows[at]);
        let leads_back = arrows().any(|it| extent(it.from).stage > extent(it.to).stage);
        let stages = route.places.iter().map(|place| place.stage).max().unwrap_or(1) as f64;
        let [width, height] = dimensions.to_screen([
            stages * (dimensions.box_length + dimensions.stage_gap) - dimensions.stage_gap,
            edge + if leads_back { dimensions.gutter_width } else { 0.0 },
        ]);

        let port = |own: usize, other: usize| {
            let is_later = extent(other).stage > extent(own).stage;
            let forward = arrows().filter(|it| extent(it.from).stage < extent(it.to).stage);
            let ends = forward.map(|it| if is_later { (it.from, it.to) } else { (it.to, it.from) });
            let others = ends.filter(|(near, _)| *near == own).map(|(_, far)| (far, extent(far)));
            let ports = dimensions.ports(extent(own), others.collect());
            ports.into_iter().find(|(at, _)| *at == other).map_or(0.0, |(_, port)| port)
        };
        let arrow_shape = |arrow: &Arrow| {
            let (from, to) = (extent(arrow.from), extent(arrow.to));
            match from.stage.cmp(&to.stage) {
                Ordering::Less => dimensions.forward(
                    from,
                    to,
                    [port(arrow.from, arrow.to), port(arrow.to, arrow.from)],
                ),
                Ordering::Equal => dimensions.sideways(from, to),
                Ordering::Greater => {
                    dimensions.backward(from, to, edge + dimensions.gutter_width / 2.0)
                }
            }
        };
        let rectangle = |extent: Extent| {
            let [[x, y], [right, bottom]] =
                [0, 1].map(|at| dimensions.to_screen([extent.along[at], extent.across[at]]));
            Rectangle { x, y, width: right - x, height: bottom - y }
        };
        Self {
            width,
            height,
            boxes: route.places.iter().map(|it| (it.node, rectangle(extent(it.node)))).collect(),
            arrows: route.arrows.iter().map(|&at| (at, arrow_shape(&diagram.arrows[at]))).collect(),
        }
    }
}

impl ArrowShape {
    /// The shaft's thickness, for a `weight` from 0 to 1.
    pub fn thickness(&self, weight: f64) -> f64 {
        MIN_THICKNESS + weight * (self.max_thickness - MIN_THICKNESS)
    }

    /// The corners of the head, which is a little wider than the shaft.
    pub fn head(&self, weight: f64) -> [Point; 3] {
        let ([x, y], [tip_x, tip_y]) = (self.base, self.tip);
        let half = (self.thickness(weight) / 2.0 + 3.0) / (tip_x - x).hypot(tip_y - y);
        let (by_x, by_y) = (half * (y - tip_y), half * (tip_x - x));
        [[x + by_x, y + by_y], self.tip, [x - by_x, y - by_y]]
    }
}

impl Dimensions {
    fn of(flow: Flow, lanes: f64) -> Self {
        match flow {
            Flow::Rightwards => Self {
                flow,
                box_length: 176.0,
                stage_gap: 54.0,
                lane_width: 72.0,
                gutter_width: 30.0,
                head_length: 10.0,
                max_thickness: 14.0,
            },
            Flow::Downwards => Self {
                flow,
                box_length: 51.0,
                stage_gap: 27.0,
                lane_width: PHONE_WIDTH / lanes.min(4.0),
                gutter_width: 20.0,
                head_length: 7.0,
                max_thickness: 12.0,
            },
        }
    }

    fn to_screen(&self, [along, across]: Point) -> Point {
        match self.flow {
            Flow::Rightwards => [along, across + MARGIN],
            Flow::Downwards => [across, along + MARGIN],
        }
    }

    /// A box's extent. When the flow is rightwards, all boxes have one size. When it is downwards
    /// they fill their lanes, which keeps arrows straight in gaps that have little room for a bend.
    fn extent(&self, &BoxPlace { stage, lanes, .. }: &BoxPlace) -> Extent {
        let start = (stage - 1) as f64 * (self.box_length + self.stage_gap);
        let (centre, half) = match self.flow {
            Flow::Rightwards => (middle(lanes) * self.lane_width - 5.0, 33.0),
            Flow::Downwards => (
                middle(lanes) * self.lane_width,
                (lanes[1] - lanes[0]) * self.lane_width / 2.0 - 2.0,
            ),
        };
        Extent {
            stage,
            along: [start, start + self.box_length],
            across: [centre - half, centre + half],
        }
    }

    /// The ports on one side of the box `own`: the position, across the flow, at which the arrow to
    /// or from each of `others` meets it.
    fn ports(&self, own: Extent, others: Vec<(usize, Extent)>) -> Vec<(usize, f64)> {
        let others = sorted(others, |a, b| middle(a.1.across) > middle(b.1.across));
        let (low, high) =
            (own.across[0] + self.max_thickness / 2.0, own.across[1] - self.max_thickness / 2.0);
        let (count, spacing) =
            (others.len() as f64, ((high - low) / others.len() as f64).min(self.max_thickness));
        let place = |(at, (node, other)): (usize, (usize, Extent))| {
            let shared = [own.across[0].max(other.across[0]), own.across[1].min(other.across[1])];
            let facing = middle(shared).max(low).min(high);
            let spread = middle(own.across) + (at as f64 - (count - 1.0) / 2.0) * spacing;
            (node, if self.flow == Flow::Downwards { facing } else { spread })
        };
        others.into_iter().enumerate().map(place).collect()
    }

    fn forward(&self, from: Extent, to: Extent, [out, into]: [f64; 2]) -> ArrowShape {
        let (bend, base) = (to.along[0] - self.stage_gap, to.along[0] - self.head_length - 1.0);
        let halfway = (bend + base) / 2.0;
        let bent = curve(&[[bend, out], [halfway, out], [halfway, into], [base, into]]);
        let shaft = [vec![[from.along[1], out]], bent].concat();
        // When the flow is rightwards the gap is too short for words, so they go on the outside of the bend.
        let aside = match self.flow {
            Flow::Downwards => [halfway + 2.0, into + self.max_thickness],
            Flow::Rightwards => {
                [bend + 6.0, out + (self.max_thickness + 4.0) * (out - into).signum()]
            }
        };
        ArrowShape {
            aside: Some(self.to_screen(aside)),
            ..self.arrow_shape(shaft, [base, into], [1.0, 0.0], None)
        }
    }

    fn sideways(&self, from: Extent, to: Extent) -> ArrowShape {
        let (along, is_onward) = (middle(from.along), to.across[0] > from.across[0]);
        let (sign, side) = if is_onward { (1.0, 1) } else { (-1.0, 0) };
        let base = [along, to.across[1 - side] - sign * (self.head_length + 1.0)];
        let shaft = vec![[along, from.across[side]], base];
        self.arrow_shape(shaft, base, [0.0, sign], None)
    }

    fn backward(&self, from: Extent, to: Extent, gutter: f64) -> ArrowShape {
        let (start, end) = (middle(from.along), middle(to.along));
        let base = [end, to.across[1] + self.head_length + 1.0];
        let shaft = [
            vec![[start, from.across[1]]],
            curve(&[
                [start, gutter - CORNER_RADIUS],
                [start, gutter],
                [start - CORNER_RADIUS, gutter],
            ]),
            curve(&[[end + CORNER_RADIUS, gutter], [end, gutter], [end, gutter - CORNER_RADIUS]]),
            vec![base],
        ]
        .concat();
        let arrow_shape =
            self.arrow_shape(shaft, base, [0.0, -1.0], Some([middle([start, end]), gutter]));
        // A backward arrow is several times as long as the others, and at full thickness would draw
        // the eye from them.
        ArrowShape { max_thickness: self.max_thickness / 2.0, ..arrow_shape }
    }

    fn arrow_shape(
        &self,
        shaft: Vec<Point>,
        base: Point,
        heading: Point,
        label: Option<Point>,
    ) -> ArrowShape {
        // The head overlaps the shaft a little, or a seam would show between them.
        let ahead = |by: f64| self.to_screen([0, 1].map(|at| base[at] + by * heading[at]));
        let label = label.map(|at| self.to_screen(at));
        ArrowShape {
            shaft: shaft.into_iter().map(|at| self.to_screen(at)).collect(),
            label,
            aside: None,
            base: ahead(-0.4),
            tip: ahead(self.head_length),
            max_thickness: self.max_thickness,
        }
    }
}

/// Points along the Bézier curve that has these control points, from its first to its last.
fn curve(controls: &[Point]) -> Vec<Point> {
    let point = |step: u8| {
        let (share, mut points) = (f64::from(step) / f64::from(CURVE_STEPS), controls.to_vec());
        while points.len() > 1 {
            let between =
                |pair: &[Point]| [0, 1].map(|at| pair[0][at] + share * (pair[1][at] - pair[0][at]));
            points = points.windows(2).map(between).collect();
        }
        points[0]
    };
    (0..=CURVE_STEPS).map(point).collect()
}

fn middle([low, high]: [f64; 2]) -> f64 {
    (low + high) / 2.0
}
