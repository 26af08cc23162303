//! A scenario file that the reader has opened.

use std::rc::Rc;

use midlun_scenario::{Error, Link, Menu, Scenario, Source};

use crate::project::is_own;

/// The Lab's fragment for the scenario in `file`, once it is certain that the Lab will take it.
/// Only the Lab can tell that of a model of the user's own.
pub fn link_to_file(file: &Source, menus: &[Rc<Menu>]) -> Result<String, Error> {
    let scenario = Scenario::from_json(&file.text, &file.name)?;
    if is_own(&scenario.model) {
        return Ok(Link::to(scenario).fragment());
    }
    let menu = &menus[Menu::find(menus.iter().map(Rc::as_ref), &scenario.model)?];
    let fragment = Link::to(menu.resolve(&scenario)?).fragment();
    Link::parse(&fragment).map(|_| fragment)
}
