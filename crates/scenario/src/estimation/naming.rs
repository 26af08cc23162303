//! The observables that the menu's variables stand for.

use super::plan::Observable;
use crate::definition::Definition;

impl Definition {
    /// The observable that `typed` stands for, if it is a variable's name and no observable's own.
    /// The two have the same formula, or a VAR's story pairs them.
    pub fn observed_as(&self, typed: &str) -> Option<&Observable> {
        let plan = self.plan.as_ref()?;
        if plan.places(&[typed.to_owned()]).is_ok() {
            return None;
        }
        let at = self.menu.variable_at(typed).ok()?;
        let told = || {
            let series = self.var.as_ref()?.series_told_as(&self.menu.variables[at].name)?;
            plan.observables.iter().find(|it| it.name.eq_ignore_ascii_case(series))
        };
        plan.observables.iter().find(|it| it.formula == self.formulas[at]).or_else(told)
    }
}
