//! The groups of random shocks that a variance is shared among, and the variables to show.

use crate::card::{Card, NamedGroup};
use crate::definition::Definition;
use crate::error::{Result, find};
use crate::menu::ShockGroup;
use crate::source::Source;

impl Definition {
    /// A card goes without the groups and variables that it inherits and that do not fit its model.
    pub(crate) fn add_groups(&mut self, own: &Card, card: &Source) -> Result<()> {
        for named in self.card.groups.iter().flatten() {
            match self.group(named, card) {
                Err(_) if own.groups.is_none() => {}
                group => self.menu.groups.push(group?),
            }
        }
        self.group_the_rest();
        for typed in self.card.statistics.iter().flatten() {
            match self.variable_in(card, typed) {
                Err(_) if own.statistics.is_none() => {}
                name => self.menu.statistics.push(name?),
            }
        }
        if self.menu.statistics.is_empty() {
            self.menu.statistics.clone_from(&self.menu.charts);
        }
        Ok(())
    }

    /// Gives each random shock that is in no group one of its own, so that shares add up.
    pub(crate) fn group_the_rest(&mut self) {
        for (at, declared) in self.file.exogenous.iter().enumerate() {
            if self.values.standard_errors[at] > 0.0 && !self.is_grouped(at) {
                let (name, label) = (declared.name.clone(), declared.label().to_owned());
                self.menu.groups.push(ShockGroup { name, label, shocks: vec![at] });
            }
        }
    }

    pub(crate) fn is_grouped(&self, shock: usize) -> bool {
        self.menu.groups.iter().any(|group| group.shocks.contains(&shock))
    }

    fn group(&self, named: &NamedGroup, card: &Source) -> Result<ShockGroup> {
        let name = named.name.get_ref().clone();
        let is_free = name != "variable" && self.menu.groups.iter().all(|other| other.name != name);
        card.require(&named.name, is_free, &format!("the name `{name}` is taken"))?;
        let mut shocks = Vec::new();
        for typed in &named.shocks {
            let names = self.file.exogenous.iter().map(|declared| &*declared.name);
            let at = card.check(typed, |typed| find("exogenous variable", typed, names))?;
            card.require(
                typed,
                !self.is_grouped(at) && !shocks.contains(&at),
                "this shock is in a group already",
            )?;
            shocks.push(at);
        }
        Ok(ShockGroup { name, label: named.label.clone(), shocks })
    }
}
