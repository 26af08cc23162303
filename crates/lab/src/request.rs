//! What a link has the Lab ask of the worker.

use std::rc::Rc;

use midlun_scenario::{Link, Menu, View};

use crate::edit;
use crate::protocol::{Request, Task};

/// A comparison opens with this many of the card's charts, which every model has.
const COMPARED: usize = 4;

pub(crate) fn menu<'a>(menus: &'a [Rc<Menu>], model: &str) -> &'a Rc<Menu> {
    menus.iter().find(|menu| menu.id == model).unwrap_or(&menus[0])
}

pub(crate) fn charts<'a>(link: &'a Link, menus: &'a [Rc<Menu>]) -> &'a [String] {
    let menu = menu(menus, &link.scenario.model);
    link.variables.as_deref().filter(|_| link.view != View::Curves).unwrap_or(match link.view {
        View::Curves => &menu.curves,
        View::Responses | View::Run => &menu.charts,
        View::Compare => &menu.charts[..menu.charts.len().min(COMPARED)],
        _ => &menu.statistics,
    })
}

pub(crate) fn task(link: &Link, menus: &[Rc<Menu>]) -> Task {
    match link.view {
        View::Responses => Task::Solve,
        View::Compare => Task::Compare(edit::rivals(link, menus)),
        View::Curves => Task::Curves,
        View::Run => Task::Run,
        View::Moments => Task::Moments,
        View::Variance => Task::Variance,
        View::Simulation => Task::Simulate(link.seed),
    }
}

pub(crate) fn request(link: &Link, menus: &[Rc<Menu>], has_bars: bool) -> Request {
    let mut request = Request::new(task(link, menus), link.scenario.clone());
    request.variables = charts(link, menus).to_vec();
    if link.view.is_random() {
        request.scenario.shocks.clear();
    } else if link.view == View::Responses {
        let menu = menu(menus, &link.scenario.model);
        // The card's own charts need no apology for having no bars.
        let is_tried = |name: &&String| {
            menu.variable(name).is_ok_and(|it| it.has_split) || !menu.charts.contains(name)
        };
        let tried = request.variables.iter().filter(|_| has_bars && !menu.channels.is_empty());
        request.split = tried.filter(is_tried).cloned().collect();
        request.pinned.clone_from(&link.pinned);
    }
    request
}
