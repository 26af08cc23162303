//! The Lab's axes. They hold still while a slider is dragged, so that a larger shock looks larger.

use std::collections::BTreeMap;

use midlun_api::protocol::{Answer, Task};
use midlun_api::{Band, FLAT, Series};
use midlun_charts::Axis;

/// A tight axis reaches this many times as far as its values.
const MARGIN: f64 = 1.2;
/// When a drag takes a value off a tight axis, the axis grows to this many times that value.
const DRAG_MARGIN: f64 = 2.0;
/// No axis from a link reaches further than this.
const MAX_REACH: f64 = 1e15;

#[derive(Default)]
pub(super) struct Axes {
    /// Each variable's axis for a single response, with room for a slider to enlarge it.
    roomy: BTreeMap<String, Axis>,
    /// Axes that fit their values closely. They replace the roomy ones in the views of levels, of
    /// simulations and of several models, whose lines must be told apart.
    tight: BTreeMap<String, Axis>,
    deviations: Option<Axis>,
    /// How far each roomy axis reaches, if a fresh Lab would choose others for the answer on show.
    held: Vec<(String, f64)>,
    /// Whether `held` came from a link whose answer is still to come.
    is_requested: bool,
}

impl Axes {
    pub(super) fn of(&self, variable: &str) -> Axis {
        let axis = self.tight.get(variable).or(self.roomy.get(variable));
        axis.copied().unwrap_or(Axis::roomy(0.0))
    }

    pub(super) fn of_deviations(&self) -> Axis {
        self.deviations.unwrap_or(Axis::roomy(0.0))
    }

    pub(super) fn held(&self) -> &[(String, f64)] {
        &self.held
    }

    /// Notes the axes that a link asks for. They are not used for the answer that is on show meanwhile.
    pub(super) fn request(&mut self, axes: Vec<(String, f64)>) {
        (self.held, self.is_requested) = (axes, true);
    }

    /// Starts again from the axes that a link has asked for, once its answer has come.
    pub(super) fn apply_request(&mut self) {
        if std::mem::take(&mut self.is_requested) {
            self.roomy.clear();
            for (name, reach) in &self.held {
                self.roomy.insert(name.clone(), Axis::centred(reach.abs().clamp(FLAT, MAX_REACH)));
            }
        }
    }

    /// Fits the axes to an answer and its posterior bands. `is_at_rest` says that the answer is exact
    /// and that no slider is held.
    pub(super) fn fit(&mut self, answer: &Answer, bands: &[Band], is_at_rest: bool) {
        let mut held = std::mem::take(&mut self.tight);
        let mut held_deviations = self.deviations;
        if is_at_rest {
            held.clear();
            held_deviations = None;
        }
        if let Some(moments) = &answer.moments {
            let deviations = moments.rows.iter().map(|row| row.sd);
            self.deviations = Some(tight_axis(held_deviations, deviations));
        }
        if let Some(frontier) = &answer.frontier {
            for (at, name) in frontier.variables.iter().enumerate() {
                let swings = frontier.points().map(|point| point[at]);
                self.tight.insert(name.clone(), tight_axis(held.get(name).copied(), swings));
            }
        }
        let (mut reaches, mut is_fresh) = (Vec::new(), true);
        for series in &answer.outcome.series {
            let (name, held) = (&series.name, held.get(&series.name).copied());
            let bands = answer.outcomes().flat_map(|outcome| &outcome.bands).chain(bands);
            let band_ends = bands.filter(|band| band.name == *name).flat_map(Band::ends);
            match answer.task {
                Task::Run => {
                    self.tight.insert(name.clone(), level_axis(held, &series.values));
                }
                Task::Solve | Task::Curves => {
                    let drawn = largest_drawn(answer, series);
                    let largest = band_ends.fold(drawn, |most, end| end.abs().max(most));
                    let fresh = Axis::roomy(drawn).follow(largest);
                    let axis = self.roomy.entry(name.clone()).or_insert(fresh);
                    if is_at_rest {
                        *axis = axis.follow(largest);
                    }
                    is_fresh &= *axis == fresh;
                    reaches.push((name.clone(), reach(*axis)));
                }
                _ => {
                    let lines = answer.in_models(name).map(|(_, series)| &series.values);
                    let values = lines.flatten().copied().chain(band_ends);
                    self.tight.insert(name.clone(), tight_axis(held, values));
                }
            }
        }
        if is_at_rest && !self.is_requested {
            self.held = if is_fresh { Vec::new() } else { reaches };
        }
    }
}

/// The top of an axis, without a tail of rounding error.
fn reach(axis: Axis) -> f64 {
    midlun_api::number::significant(axis.high(), 3)
}

/// The largest absolute value of a variable's line, its pinned line, the rule's and its stacked bars.
fn largest_drawn(answer: &Answer, series: &Series) -> f64 {
    let size = |series: &Series| series.largest().1.abs();
    let [low, high] = answer.split(&series.name).map_or([0.0; 2], |split| split.extent());
    let pinned = answer.pinned_series(&series.name).map_or(0.0, size);
    let rule = answer.rule_series(&series.name).map_or(0.0, size);
    size(series).max(pinned).max(rule).max(-low).max(high)
}

/// An axis for values in levels. The axis that is `held` during a drag stays while they all fit on it.
fn level_axis(held: Option<Axis>, values: &[f64]) -> Axis {
    match held {
        Some(axis) if values.iter().all(|it| (axis.low()..=axis.high()).contains(it)) => axis,
        _ => Axis::of_level(values),
    }
}

/// An axis for `values` and zero. The axis that is `held` during a drag changes only to take in a value
/// that would leave it.
fn tight_axis(held: Option<Axis>, values: impl Iterator<Item = f64>) -> Axis {
    let (low, high) = values.fold((0.0, 0.0), |(low, high), it: f64| (it.min(low), it.max(high)));
    match held {
        Some(axis) if axis.low() <= low && high <= axis.high() => axis,
        Some(axis) => {
            Axis::tight(axis.low().min(DRAG_MARGIN * low), axis.high().max(DRAG_MARGIN * high))
        }
        None => Axis::tight(MARGIN * low, MARGIN * high),
    }
}
