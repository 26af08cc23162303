//! The Lab's axes. They fit the answer at rest, and hold still while a slider is dragged, so that a
//! larger shock looks larger.

use std::collections::BTreeMap;

use midlun_api::protocol::{Answer, Task};
use midlun_api::{Band, FLAT};
use midlun_charts::Axis;
use midlun_i18n::Words;

use crate::shared::{CurvePlot, Plot};

/// An axis at rest reaches this many times as far as its values.
const MARGIN: f64 = 1.08;
/// When a drag takes a value off an axis, the axis grows to this many times that value.
const DRAG_MARGIN: f64 = 2.0;
/// No axis from a link reaches further than this.
const MAX_REACH: f64 = 1e15;
/// An axis from a link is used only if its values fill this share of it.
const LEAST_FILL: f64 = 0.2;

#[derive(Default)]
pub(super) struct Axes {
    by_variable: BTreeMap<String, Axis>,
    deviations: Option<Axis>,
    /// The axes of each panel in a diagram of curves.
    planes: Vec<[Axis; 2]>,
}

impl Axes {
    pub(super) fn of(&self, variable: &str) -> Axis {
        self.by_variable.get(variable).copied().unwrap_or(Axis::FLAT)
    }

    pub(super) fn of_deviations(&self) -> Axis {
        self.deviations.unwrap_or(Axis::FLAT)
    }

    pub(super) fn of_planes(&self) -> &[[Axis; 2]] {
        &self.planes
    }

    /// Fits the axes to a plot. `reaches` are those that its link asks for, on each side of zero.
    /// `is_at_rest` says that the answer is exact and that no slider is held.
    pub(super) fn fit(&mut self, plot: &Plot, reaches: &[(String, f64)], is_at_rest: bool) {
        let (answer, last) = (&plot.answer, std::mem::take(self));
        let held = if is_at_rest { Self::default() } else { last };
        if let Some(moments) = &answer.moments {
            self.deviations = Some(fitted(held.deviations, moments.rows.iter().map(|row| row.sd)));
        }
        if let Some(curves) = CurvePlot::new(plot, None) {
            let is_held = curves.fits(&held.planes, &Words::english());
            self.planes = if is_held { held.planes } else { curves.fitted_axes() };
        }
        let held = |name: &str| held.by_variable.get(name).copied();
        if let Some(frontier) = &answer.frontier {
            for (at, name) in frontier.variables.iter().enumerate() {
                let swings = frontier.points().map(|point| point[at]);
                self.by_variable.insert(name.clone(), fitted(held(name), swings));
            }
        }
        for name in answer.outcome.series.iter().map(|series| &series.name) {
            let values = drawn_values(answer, &plot.bands, name);
            let covers = |axis: &Axis| values.iter().all(|value| axis.covers(*value));
            let asked = reaches.iter().find(|(variable, _)| variable == name);
            let asked = asked.map(|(_, reach)| Axis::centred(reach.abs().clamp(FLAT, MAX_REACH)));
            let is_filled =
                |axis: &Axis| values.iter().any(|it| it.abs() >= LEAST_FILL * axis.high());
            let asked = asked.filter(covers).filter(is_filled);
            let axis = match answer.task {
                Task::Run => held(name).filter(covers).unwrap_or_else(|| Axis::of_level(&values)),
                _ => asked.unwrap_or_else(|| fitted(held(name), values.iter().copied())),
            };
            self.by_variable.insert(name.clone(), axis);
        }
    }
}

/// Every value on a variable's chart: its lines, its stacked bars and its bands.
fn drawn_values(answer: &Answer, bands: &[Band], variable: &str) -> Vec<f64> {
    let others = [answer.pinned_series(variable), answer.rule_series(variable)];
    let lines = answer.in_models(variable).map(|(_, it)| it).chain(others.into_iter().flatten());
    let bands = answer.outcomes().flat_map(|outcome| &outcome.bands).chain(bands);
    (lines.flat_map(|series| series.values.iter().copied()))
        .chain(answer.split(variable).into_iter().flat_map(|split| split.extent()))
        .chain(bands.filter(|band| band.name == variable).flat_map(Band::ends))
        .collect()
}

/// An axis for `values` and zero. The axis that is `held` during a drag changes only to take in a value
/// that would leave it.
fn fitted(held: Option<Axis>, values: impl Iterator<Item = f64>) -> Axis {
    let (low, high) = values.fold((0.0, 0.0), |(low, high), it: f64| (it.min(low), it.max(high)));
    match held {
        Some(axis) if axis.covers(low) && axis.covers(high) => axis,
        Some(axis) => {
            Axis::tight(axis.low().min(DRAG_MARGIN * low), axis.high().max(DRAG_MARGIN * high))
        }
        None => Axis::tight(MARGIN * low, MARGIN * high),
    }
}
