//! The variables that `--vars` asks for.

use anyhow::Result;
use midlun_scenario::{Group, Menu, Unit};

/// An alias would only repeat another variable.
const OFFERED: [Group; 3] = [Group::Main, Group::Endogenous, Group::Exogenous];

/// For a response to shocks.
pub(crate) fn of_response(menu: &Menu, typed: &[String]) -> Result<Vec<String>> {
    let is_bare = menu.common().is_empty() || menu.variables.iter().all(|it| it.unit == Unit::Own);
    let usual = if is_bare { in_groups(menu, &[Group::Endogenous]) } else { menu.common() };
    chosen(menu, typed, usual, &OFFERED)
}

/// For moments, shares of variance and samples.
pub(crate) fn of_study(menu: &Menu, typed: &[String]) -> Result<Vec<String>> {
    chosen(menu, typed, in_groups(menu, &[Group::Main, Group::Endogenous]), &OFFERED)
}

/// For a file's own run, which knows nothing of a card's formulas.
pub(crate) fn of_own_run(menu: &Menu, typed: &[String]) -> Result<Vec<String>> {
    let usual = in_groups(menu, &[Group::Endogenous]);
    chosen(menu, typed, usual, &[Group::Endogenous, Group::Exogenous])
}

fn chosen(menu: &Menu, typed: &[String], usual: Vec<String>, all: &[Group]) -> Result<Vec<String>> {
    let typed: Vec<String> = typed.iter().filter(|name| !name.trim().is_empty()).cloned().collect();
    Ok(match typed.as_slice() {
        [] => usual,
        [only] if only.eq_ignore_ascii_case("all") => in_groups(menu, all),
        typed => menu.resolve_variables(typed)?,
    })
}

fn in_groups(menu: &Menu, groups: &[Group]) -> Vec<String> {
    menu.variables
        .iter()
        .filter(|it| groups.contains(&it.group))
        .map(|it| it.name.clone())
        .collect()
}
