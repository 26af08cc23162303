//! Who knows what and when, and the solve that follows each piece of news.
//!
//! Each quarter of each shock becomes known at one date: quarter 1 if it is announced, the shock's
//! start if it is known, and the quarter itself if it is a surprise. At every such date the future
//! is solved again from the state reached, with all the sizes known so far as its targets.
//!
//! With a channel switched off, the full model is solved first at each date, for its innovations.
//! The cut model then gets the same ones, and only a held rate or budget is a target there.

use std::collections::{BTreeMap, BTreeSet};
use std::slice;

use midlun_solve::{Accuracy, Control, PathError, Paths, Solver};
use midlun_words::Phrase;

use crate::card::Delivery;
use crate::economy::Economy;
use crate::error::Result;
use crate::scenario::{Scenario, Timing};

/// How many targets a scenario may need, counted again at each date of news. Each costs a solve.
const MAX_TARGETS: usize = 2000;

/// What a scenario is played on.
#[derive(Clone, Copy)]
pub(crate) struct Stage<'a> {
    pub(crate) economy: &'a Economy,
    pub(crate) solver: &'a Solver,
    /// If `solver` has channels switched off and some shock does not stay held, one that has not.
    pub(crate) full: Option<&'a Solver>,
}

impl Stage<'_> {
    /// Paths that are long enough for the solve at the last date of news.
    pub(crate) fn baseline(&self, events: &[Event]) -> Paths {
        let last = dates(events).last().map_or(0, |date| date - 1);
        Paths::baseline(&self.economy.model, last + self.solver.periods())
    }
}

/// What is expected once the news of one date is in.
pub(crate) struct Revision<'a> {
    pub(crate) date: usize,
    pub(crate) paths: &'a Paths,
    /// How many dates are done, this one included, and of how many.
    pub(crate) done: usize,
    pub(crate) total: usize,
}

/// One shock of a scenario. Quarters are counted from 1.
#[derive(Clone, Debug)]
pub(crate) struct Event {
    /// Its place in the menu.
    pub(crate) shock: usize,
    pub(crate) delivery: Delivery,
    pub(crate) size: f64,
    pub(crate) start: usize,
    pub(crate) last: usize,
    pub(crate) timing: Timing,
}

impl Event {
    fn news(&self, quarter: usize) -> usize {
        match self.timing {
            Timing::Announced => 1,
            Timing::Known => self.start,
            Timing::Surprise => quarter,
        }
    }

    /// The quarters of the shock, from `date` on, that are known at `date`.
    fn ahead(&self, date: usize) -> impl Iterator<Item = usize> {
        (self.start.max(date)..=self.last).filter(move |&quarter| self.news(quarter) <= date)
    }

    /// Whether everyone knows in advance that the policy rule will be suspended.
    pub(crate) fn suspends_rule(&self) -> bool {
        self.delivery == Delivery::HeldRate && self.news(self.last) < self.last
    }
}

/// The shocks of a resolved scenario. Those that differ only in size are one, and none has size 0.
pub(crate) fn events(economy: &Economy, scenario: &Scenario) -> Result<Vec<Event>> {
    let mut events: Vec<Event> = Vec::new();
    for given in &scenario.shocks {
        let shock = economy.definition.menu.shock_at(&given.name)?;
        let delivery = economy.definition.mechanisms[shock].delivery;
        let (start, last) = given.span().into_inner();
        let (size, timing) = (given.size.unwrap_or_default(), given.timing);
        let same = |event: &&mut Event| {
            (event.shock, event.start, event.last, event.timing) == (shock, start, last, timing)
        };
        match events.iter_mut().find(same) {
            Some(event) => event.size += size,
            None => events.push(Event { shock, delivery, size, start, last, timing }),
        }
    }
    events.retain(|event| event.size != 0.0);

    let needed: usize = dates(&events).into_iter().map(|date| goals(&events, date).len()).sum();
    if needed > MAX_TARGETS {
        return Err(Phrase::new("too-many-sizes")
            .number("needed", needed)
            .number("limit", MAX_TARGETS)
            .into());
    }
    Ok(events)
}

/// The quarters in which news arrives.
pub(crate) fn dates(events: &[Event]) -> BTreeSet<usize> {
    events.iter().flat_map(|event| (event.start..=event.last).map(|at| event.news(at))).collect()
}

/// A size to be met in one quarter.
#[derive(Default)]
struct Goal {
    size: f64,
    /// The events, sized on impact, that start in that quarter.
    starting: Vec<usize>,
}

/// What is known at `date` to be required from then on, by shock and quarter.
fn goals(events: &[Event], date: usize) -> BTreeMap<(usize, usize), Goal> {
    let mut goals: BTreeMap<(usize, usize), Goal> = BTreeMap::new();
    for (at, event) in events.iter().enumerate() {
        if event.delivery == Delivery::HeldRate && event.timing == Timing::Announced {
            // The rate waits at baseline until the move starts.
            for quarter in date..event.start {
                goals.entry((event.shock, quarter)).or_default();
            }
        }
        for quarter in event.ahead(date) {
            let on_impact = event.delivery == Delivery::Impact;
            if event.delivery != Delivery::Given && (!on_impact || quarter == event.start) {
                let goal = goals.entry((event.shock, quarter)).or_default();
                goal.size += event.size;
                goal.starting.extend(on_impact.then_some(at));
            }
        }
    }
    goals
}

/// The path that the economy takes. `hear` is told of each revision on the way.
pub(crate) fn play(
    stage: Stage,
    events: &[Event],
    accuracy: Accuracy,
    hear: &mut dyn FnMut(Revision),
) -> std::result::Result<Paths, PathError> {
    let (economy, solver) = (stage.economy, stage.full.unwrap_or(stage.solver));
    let (dates, mut paths) = (dates(events), stage.baseline(events));
    let mut cut = stage.full.map(|_| paths.clone());
    // How far each event's lever has moved, where that is the same in all its quarters.
    let amount = |event: &Event| if event.delivery == Delivery::Given { event.size } else { 0.0 };
    let mut amounts: Vec<f64> = events.iter().map(amount).collect();
    let forerunners = forerunners(economy, solver, events, accuracy)?;

    for (done, &date) in (1..).zip(&dates) {
        let (mut controls, mut held) = (Vec::new(), Vec::new());
        let mut free: Vec<Option<usize>> = Vec::new();
        for ((shock, quarter), goal) in goals(events, date) {
            let end = |at: &usize| events[*at].ahead(date).last().unwrap_or(quarter);
            // Shocks of one name that start together have one target between them. Each begins at
            // the amount that it would need alone, and the longest makes up any difference.
            let longest = goal.starting.iter().copied().max_by_key(end);
            for at in goal.starting.iter().filter(|_| goal.starting.len() > 1) {
                if events[*at].news(quarter) == date {
                    let alone = control(economy, shock, quarter, end(at), events[*at].size);
                    let mut scratch = stage.baseline(events);
                    amounts[*at] =
                        solver.solve(&mut scratch, date - 1, &[alone], Accuracy::Linear)?[0];
                }
            }
            let last = longest.as_ref().map_or(quarter, end);
            let earlier = forerunners.iter().filter(|(event, _)| {
                event.shock == shock && event.start < quarter && event.news(event.start) <= date
            });
            let under_way: f64 = earlier.map(|(_, alone)| alone[quarter - 1]).sum();
            controls.push(control(economy, shock, quarter, last, under_way + goal.size));
            free.push(longest);
            if economy.definition.mechanisms[shock].stays_held {
                held.extend(controls.last().cloned());
            }
        }
        for (event, &amount) in events.iter().zip(&amounts) {
            for quarter in event.ahead(date).filter(|&quarter| event.news(quarter) == date) {
                let lever = economy.lever(event.shock, quarter, quarter);
                lever.pull(
                    &mut paths,
                    if quarter > event.start { lever.later * amount } else { amount },
                );
            }
        }
        let moved = solver.solve(&mut paths, date - 1, &controls, accuracy)?;
        for (at, moved) in free.iter().zip(moved) {
            at.iter().for_each(|&at| amounts[at] += moved);
        }
        if let Some(cut) = &mut cut {
            cut.copy_exogenous(&paths, date - 1);
            stage.solver.solve(cut, date - 1, &held, accuracy)?;
        }
        hear(Revision { date, paths: cut.as_ref().unwrap_or(&paths), done, total: dates.len() });
    }
    Ok(cut.unwrap_or(paths))
}

/// Each event sized on impact that a later one of its name follows, and its target's path if it
/// came alone. The later size adds to that path. Otherwise a small second fall in the currency
/// would have to undo most of the first, and would act as a large rise.
fn forerunners<'a>(
    economy: &Economy,
    solver: &Solver,
    events: &'a [Event],
    accuracy: Accuracy,
) -> std::result::Result<Vec<(&'a Event, Vec<f64>)>, PathError> {
    let mut found = Vec::new();
    for event in events.iter().filter(|event| event.delivery == Delivery::Impact) {
        let starts = events.iter().filter(|other| other.shock == event.shock).map(|it| it.start);
        if let Some(latest) = starts.max().filter(|&latest| latest > event.start) {
            let stage = Stage { economy, solver, full: None };
            let alone = play(stage, slice::from_ref(event), accuracy, &mut |_| {})?;
            let target = economy.target(event.shock);
            found.push((event, (0..latest).map(|period| target.read(&alone, period)).collect()));
        }
    }
    Ok(found)
}

/// Moves the shock's lever from `quarter` to `last`, so that its target is at `size` in `quarter`.
fn control(economy: &Economy, shock: usize, quarter: usize, last: usize, size: f64) -> Control<'_> {
    let measure = economy.target(shock);
    let lever = economy.lever(shock, quarter, last);
    Control { lever, target: &measure.formula, period: quarter - 1, value: measure.level(size) }
}
