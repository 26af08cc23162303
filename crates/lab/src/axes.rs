//! The Lab's axes. They hold still under a hand, so that a larger shock looks larger.

use std::collections::BTreeMap;

use midlun_charts::Axis;
use midlun_scenario::Series;
use midlun_scenario::estimation::Band;

use crate::protocol::{Answer, Task};

/// How much further than its values a close axis reaches: at rest, and once a hand outgrows it.
const ROOM: f64 = 1.2;
const MORE_ROOM: f64 = 2.0;

#[derive(Default)]
pub(crate) struct Axes {
    /// By variable.
    roomy: BTreeMap<String, Axis>,
    /// These take the place of the roomy ones while several lines must be told apart.
    close: BTreeMap<String, Axis>,
    deviations: Option<Axis>,
}

impl Axes {
    pub(crate) fn of(&self, variable: &str) -> Axis {
        let own = self.close.get(variable).or(self.roomy.get(variable));
        own.copied().unwrap_or(Axis::roomy(0.0))
    }

    pub(crate) fn of_deviations(&self) -> Axis {
        self.deviations.unwrap_or(Axis::roomy(0.0))
    }

    pub(crate) fn fit(&mut self, shown: &Answer, bands: &[Band], is_at_rest: bool) {
        if let Some(moments) = &shown.moments {
            let deviations = moments.rows.iter().map(|row| row.sd);
            self.deviations = Some(close(self.deviations, deviations, is_at_rest));
        }
        let held = std::mem::take(&mut self.close);
        let size = |series: &Series| series.largest().1.abs();
        for series in &shown.outcome.series {
            let name = &series.name;
            if shown.task == Task::Run {
                let holds = |axis: &&Axis| {
                    !is_at_rest
                        && series.values.iter().all(|it| (axis.low()..=axis.high()).contains(it))
                };
                let axis = held.get(name).filter(holds).copied();
                self.close
                    .insert(name.clone(), axis.unwrap_or_else(|| Axis::of_level(&series.values)));
                continue;
            }
            let bands = shown.outcomes().flat_map(|it| &it.bands).chain(bands);
            let band = bands.filter(|it| it.name == *name).flat_map(Band::ends);
            if !matches!(shown.task, Task::Solve | Task::Curves) {
                let values = shown.in_models(name).flat_map(|(_, it)| it.values.iter().copied());
                self.close.insert(
                    name.clone(),
                    close(held.get(name).copied(), values.chain(band), is_at_rest),
                );
                continue;
            }
            let [low, high] = shown.split(name).map_or([0.0; 2], |split| split.extent());
            let pinned = shown.pinned_series(name).map_or(0.0, size);
            let largest = band.fold(size(series).max(pinned).max(-low).max(high), |most, end| {
                end.abs().max(most)
            });
            let axis = self.roomy.entry(name.clone()).or_insert_with(|| Axis::roomy(largest));
            if is_at_rest {
                *axis = axis.follow(largest);
            }
        }
    }
}

/// Under a hand it changes only to take in what would leave it.
fn close(held: Option<Axis>, values: impl Iterator<Item = f64>, is_at_rest: bool) -> Axis {
    let (low, high) = values.fold((0.0, 0.0), |(low, high), it: f64| (it.min(low), it.max(high)));
    match held.filter(|_| !is_at_rest) {
        Some(axis) if axis.low() <= low && high <= axis.high() => axis,
        Some(axis) => {
            Axis::tight(axis.low().min(MORE_ROOM * low), axis.high().max(MORE_ROOM * high))
        }
        None => Axis::tight(ROOM * low, ROOM * high),
    }
}
