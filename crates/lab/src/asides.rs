//! What the Lab fetches for its parameter panel while the worker is idle: the equations, and the
//! determinacy map a row at a time, so that a slider never waits for more than a row.

use std::rc::Rc;

use midlun_scenario::{Cell, Formulae, MAP_SIDE, Menu, Scenario};

use crate::protocol::{Reply, Request, Task};

#[derive(Default)]
pub(crate) struct Asides {
    /// By model. `None` if the worker failed to give them.
    formulae: Vec<(String, Option<Rc<Formulae>>)>,
    /// All that the map depends on, and the map.
    mapped: Option<(Scenario, Map)>,
    out: Option<Request>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Map {
    /// From the bottom.
    pub rows: Vec<Rc<[Cell]>>,
    /// How many of them are up to date. The rest are for earlier parameters.
    pub fresh: usize,
}

impl Asides {
    pub(crate) fn next_request(&mut self, scenario: &Scenario, menu: &Menu) -> Option<Request> {
        let map = self.map(scenario, menu);
        let task = if self.formulae.iter().all(|(id, _)| *id != menu.id) {
            Task::Typeset
        } else if menu.map.is_some() && map.fresh < MAP_SIDE {
            Task::MapRow(map.fresh)
        } else {
            return None;
        };
        self.mapped = Some((setting(scenario, menu), map));
        self.out = Some(Request::new(task, setting(scenario, menu)));
        self.out.clone()
    }

    /// The next reply will be to something else.
    pub(crate) fn forget_request(&mut self) {
        self.out = None;
    }

    /// The model has changed.
    pub(crate) fn forget(&mut self, model: &str) {
        self.formulae.retain(|(id, _)| id != model);
        (self.mapped, self.out) = (None, None);
    }

    /// The model may have been mended.
    pub(crate) fn forget_failure(&mut self, model: &str) {
        self.formulae.retain(|(id, formulae)| id != model || formulae.is_some());
    }

    /// What fails is not asked for again.
    pub(crate) fn receive(&mut self, reply: &Reply) {
        let Some(request) = self.out.take_if(|_| !matches!(reply, Reply::Ready(_))) else { return };
        if request.task == Task::Typeset {
            let formulae =
                if let Reply::Typeset(it) = reply { Some(Rc::from(it.clone())) } else { None };
            self.formulae.push((request.scenario.model, formulae));
        } else if let Some((_, map)) = &mut self.mapped {
            map.rows.resize(map.rows.len().max(map.fresh + 1), Rc::default());
            map.rows[map.fresh] =
                if let Reply::Mapped(cells) = reply { cells[..].into() } else { Rc::default() };
            map.fresh += 1;
        }
    }

    pub(crate) fn formulae(&self, model: &str) -> Option<&Rc<Formulae>> {
        self.formulae.iter().find(|(id, _)| id == model)?.1.as_ref()
    }

    pub(crate) fn map(&self, scenario: &Scenario, menu: &Menu) -> Map {
        match &self.mapped {
            Some((of, map)) if *of == setting(scenario, menu) => map.clone(),
            Some((of, map)) if of.model == menu.id => Map { fresh: 0, ..map.clone() },
            _ => Map::default(),
        }
    }
}

/// As much of `scenario` as the map depends on.
fn setting(scenario: &Scenario, menu: &Menu) -> Scenario {
    let mut setting = Scenario::new(&menu.id, Vec::new());
    (setting.set, setting.off) = (scenario.set.clone(), scenario.off.clone());
    setting.estimates = scenario.estimates;
    for &dial in menu.map.iter().flatten() {
        setting.set.remove(&menu.dials[dial].name);
    }
    setting
}
