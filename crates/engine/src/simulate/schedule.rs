//! When each quarter of a shock becomes known, and which sizes must be met once it is.
//!
//! A quarter of a shock becomes known at one date: the announcement if the shock is `announced`, its
//! start if it is `known`, and the quarter itself if it is a `surprise`. Quarters count from 1.

use std::collections::{BTreeMap, BTreeSet};

use midlun_api::{Result, Scenario, Shock, Timing};
use midlun_i18n::Phrase;

use crate::model::{Delivery, ModelDefinition};

/// How many targets a scenario may need, added over its quarters with news. Each costs a solve.
const MAX_TARGETS: usize = 2000;

/// One shock, with its size and its dates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ScheduledShock {
    /// An index into `model_info.shocks`.
    pub(crate) shock: usize,
    pub(crate) delivery: Delivery,
    pub(crate) size: f64,
    pub(crate) start: usize,
    pub(crate) last: usize,
    pub(super) timing: Timing,
    /// The quarter in which the whole shock becomes known, unless it is a surprise.
    pub(super) known_from: usize,
    /// Whether this is one quarter of a path.
    pub(super) is_of_path: bool,
}

/// A size that a shock's target must have in one quarter.
#[derive(Default)]
pub(super) struct RequiredSize {
    pub(super) size: f64,
    /// The scheduled shocks that are sized on impact and start in that quarter, by their indices.
    pub(super) starting: Vec<usize>,
}

impl ScheduledShock {
    /// The quarter in which this `quarter` of the shock becomes known.
    pub(super) fn known_in(&self, quarter: usize) -> usize {
        if self.timing == Timing::Surprise { quarter } else { self.known_from }
    }

    /// The quarters of the shock, from `now` on, that are known by `now`.
    pub(super) fn expected_quarters(&self, now: usize) -> impl Iterator<Item = usize> {
        (self.start.max(now)..=self.last).filter(move |&quarter| self.known_in(quarter) <= now)
    }

    /// The quarters of the shock that become known `now`.
    pub(super) fn revealed_quarters(&self, now: usize) -> impl Iterator<Item = usize> {
        self.expected_quarters(now).filter(move |&quarter| self.known_in(quarter) == now)
    }

    /// Whether everyone knows in advance that the policy rule will be suspended.
    pub(super) fn suspends_rule(&self) -> bool {
        self.delivery == Delivery::HeldRate && self.known_in(self.last) < self.last
    }
}

/// Schedules the `shocks` of a resolved scenario, with any announcement made `now`. Shocks that
/// differ only in size are added together, and those of size zero are dropped. A path becomes a
/// shock for each of its quarters, and keeps its zeros.
pub(super) fn schedule(
    definition: &ModelDefinition,
    shocks: &[Shock],
    now: usize,
) -> Result<Vec<ScheduledShock>> {
    let mut scheduled: Vec<ScheduledShock> = Vec::new();
    for given in shocks {
        let shock = definition.model_info.shock_index(&given.name)?;
        let delivery = definition.mechanisms[shock].delivery;
        let (start, last) = given.span().into_inner();
        let (size, timing, is_of_path) =
            (given.size.unwrap_or_default(), given.timing, given.has_path());
        let known_from = if timing == Timing::Announced { now } else { start };
        let whole =
            ScheduledShock { shock, delivery, size, start, last, timing, known_from, is_of_path };
        let is_same = |other: &&mut ScheduledShock| ScheduledShock { size, ..**other } == whole;
        if is_of_path {
            let quarters = (start..).zip(&given.path);
            scheduled.extend(quarters.map(|(start, &size)| ScheduledShock {
                size,
                start,
                last: start,
                ..whole
            }));
        } else if let Some(same) = scheduled.iter_mut().find(is_same) {
            same.size += size;
        } else {
            scheduled.push(whole);
        }
    }
    scheduled.retain(|shock| shock.size != 0.0 || shock.is_of_path);

    let targets_in = |quarter: usize| required_sizes(&scheduled, quarter).len();
    let needed: usize = news_quarters(&scheduled).into_iter().map(targets_in).sum();
    if needed > MAX_TARGETS {
        let too_many = Phrase::new("too-many-sizes").number("needed", needed);
        return Err(too_many.number("limit", MAX_TARGETS).into());
    }
    Ok(scheduled)
}

/// The quarters in which some part of a shock becomes known.
pub(crate) fn news_quarters(shocks: &[ScheduledShock]) -> BTreeSet<usize> {
    shocks.iter().flat_map(|it| (it.start..=it.last).map(|quarter| it.known_in(quarter))).collect()
}

/// The last quarter that is reported or has a shock.
pub(super) fn last_quarter(scenario: &Scenario, shocks: &[ScheduledShock]) -> usize {
    shocks.iter().map(|shock| shock.last).fold(scenario.horizon, usize::max)
}

/// Whether any of `shocks` is known in advance to suspend the policy rule.
pub(crate) fn suspends_rule(shocks: &[ScheduledShock]) -> bool {
    shocks.iter().any(ScheduledShock::suspends_rule)
}

/// The sizes that are known `now` to be required from now on, by the model's shock and the quarter.
pub(super) fn required_sizes(
    shocks: &[ScheduledShock],
    now: usize,
) -> BTreeMap<(usize, usize), RequiredSize> {
    let mut sizes: BTreeMap<(usize, usize), RequiredSize> = BTreeMap::new();
    for (index, scheduled) in shocks.iter().enumerate() {
        if scheduled.delivery == Delivery::HeldRate && scheduled.timing == Timing::Announced {
            // The rate is held at its baseline until the announced move starts.
            for quarter in now..scheduled.start {
                sizes.entry((scheduled.shock, quarter)).or_default();
            }
        }
        for quarter in scheduled.expected_quarters(now) {
            let on_impact = scheduled.delivery == Delivery::Impact;
            if scheduled.delivery != Delivery::Given && (!on_impact || quarter == scheduled.start) {
                let required = sizes.entry((scheduled.shock, quarter)).or_default();
                required.size += scheduled.size;
                if on_impact {
                    required.starting.push(index);
                }
            }
        }
    }
    sizes
}
