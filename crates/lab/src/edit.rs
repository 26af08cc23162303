//! The changes that the controls make to a link, and where a link comes from.

use std::rc::Rc;

use midlun_scenario::estimation::Estimated;
use midlun_scenario::{Error, Group, Link, Menu, Scenario, Shock, Timing, View};

use crate::project::is_own;

/// Five years: long enough to see a shock fade, and short enough to see its shape.
pub(crate) const FIRST_HORIZON: usize = 20;

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Model(String),
    /// `None` is the model's own parameters.
    Estimates(Option<Estimated>),
    Horizon(usize),
    AddShock(String),
    RemoveShock(usize),
    /// Replaces the shock at this place.
    Shock(usize, Shock),
    /// Gives the policy rate the `surprise` timing, which is the way out of a held-rate warning.
    SurpriseRate,
    /// Gives these parameters these values.
    Set(Vec<(String, f64)>),
    ResetParameter(String),
    ResetParameters,
    View(View),
    /// Adds a model to the comparison, or takes it out.
    Rival(String),
    Seed(u32),
    /// Switches a channel off if it is on, and on if it is off.
    Switch(String),
    AddChart(String),
    RemoveChart(String),
    Pin,
    Unpin,
}

/// What the Lab opens with: the first model's first shock.
pub(crate) fn first_link(menus: &[Rc<Menu>]) -> Option<Link> {
    let menu = menus.first()?;
    let shocks = menu.shocks.iter().take(1).map(|shock| Shock::named(&shock.name));
    let mut scenario = Scenario::new(&menu.id, shocks.collect());
    scenario.horizon = FIRST_HORIZON;
    resolve(&Link::to(scenario), menus).ok()
}

/// `link` with proper names and no defaults left open. The pinned scenario takes the other's horizon.
pub(crate) fn resolve(link: &Link, menus: &[Rc<Menu>]) -> Result<Link, Error> {
    let menu = |scenario: &Scenario| {
        Menu::find(menus.iter().map(Rc::as_ref), &scenario.model).map(|at| &menus[at])
    };
    let current = menu(&link.scenario)?;
    let scenario = current.resolve(&link.scenario)?;
    let mut pinned =
        link.pinned.as_ref().map(|pinned| menu(pinned)?.resolve(pinned)).transpose()?;
    pinned.iter_mut().for_each(|pinned| pinned.horizon = scenario.horizon);
    let variables = link.variables.as_ref().map(|typed| current.resolve_variables(typed));
    let model =
        |typed: &String| Ok(menus[Menu::find(menus.iter().map(Rc::as_ref), typed)?].id.clone());
    let models =
        link.models.as_ref().map(|all| all.iter().map(model).collect::<Result<_, Error>>());
    Ok(Link {
        scenario,
        variables: variables.transpose()?,
        pinned,
        models: models.transpose()?,
        files: Vec::new(),
        ..*link
    })
}

/// The models that a resolved link's own is compared with, in the order of the menus.
pub(crate) fn rivals(link: &Link, menus: &[Rc<Menu>]) -> Vec<String> {
    let is_chosen = |menu: &&Rc<Menu>| {
        link.models.as_ref().map_or(!menu.is_variant, |it| it.contains(&menu.id))
    };
    menus
        .iter()
        .filter(is_chosen)
        .map(|it| it.id.clone())
        .filter(|id| *id != link.scenario.model)
        .collect()
}

/// Keeps as much of `link` as the model of this menu has too.
pub(crate) fn fit(link: &mut Link, menu: &Menu) {
    let scenario = &mut link.scenario;
    scenario.shocks.retain(|shock| menu.shock(&shock.name).is_ok());
    scenario.set.retain(|name, _| menu.parameters.contains(name));
    scenario.off.retain(|name| menu.channel_of(name).is_some_and(|it| it.has_switch));
    scenario.estimates.take_if(|which| menu.digest(*which).is_none());
    if !offers(menu, link.view) {
        link.view = View::Responses;
    }
    link.variables.take_if(|names| {
        names.retain(|name| menu.variable(name).is_ok());
        names.is_empty()
    });
}

/// Whether the model of this menu has anything to show in `view`.
pub fn offers(menu: &Menu, view: View) -> bool {
    match view {
        View::Curves => !menu.curves.is_empty(),
        View::Run => menu.has_run,
        View::Compare => {
            !is_own(&menu.id) || menu.variables.iter().any(|it| it.group == Group::Main)
        }
        _ => true,
    }
}

impl Edit {
    /// `link` with this change made. `charts` are the variables that it shows now.
    pub(crate) fn apply(
        self,
        mut link: Link,
        charts: &[String],
        menus: &[Rc<Menu>],
    ) -> Result<Link, Error> {
        let scenario = &mut link.scenario;
        match self {
            Self::Model(id) => {
                let menu = &menus[Menu::find(menus.iter().map(Rc::as_ref), &id)?];
                scenario.model = id;
                fit(&mut link, menu);
            }
            Self::Estimates(which) => scenario.estimates = which,
            Self::Horizon(horizon) => scenario.horizon = horizon,
            Self::AddShock(name) => scenario.shocks.push(Shock::named(&name)),
            Self::RemoveShock(at) if at < scenario.shocks.len() => drop(scenario.shocks.remove(at)),
            Self::Shock(at, shock) if at < scenario.shocks.len() => scenario.shocks[at] = shock,
            Self::RemoveShock(_) | Self::Shock(..) => {}
            Self::SurpriseRate => {
                let rates = scenario.shocks.iter_mut().filter(|shock| shock.name == "monetary");
                rates.for_each(|shock| shock.timing = Timing::Surprise);
            }
            Self::Set(values) => scenario.set.extend(values),
            Self::ResetParameters => scenario.set.clear(),
            Self::View(view) => link.view = view,
            Self::Seed(seed) => link.seed = seed,
            Self::Rival(id) => {
                let mut models = rivals(&link, menus);
                match models.iter().position(|model| *model == id) {
                    Some(at) => drop(models.remove(at)),
                    None => models.push(id),
                }
                // It stays in the comparison if another model takes its place.
                models.push(link.scenario.model.clone());
                link.models = Some(models);
            }
            Self::ResetParameter(name) => drop(scenario.set.remove(&name)),
            Self::Switch(name) if scenario.off.contains(&name) => {
                scenario.off.retain(|it| *it != name)
            }
            Self::Switch(name) => scenario.off.push(name),
            Self::AddChart(name) => link.variables = Some([charts, &[name]].concat()),
            Self::RemoveChart(name) => {
                link.variables =
                    Some(charts.iter().filter(|kept| **kept != name).cloned().collect());
            }
            Self::Pin => link.pinned = Some(scenario.clone()),
            Self::Unpin => link.pinned = None,
        }
        resolve(&link, menus)
    }
}
