//! Checks a scenario against a model: its names, its defaults and its limits.

use std::collections::BTreeMap;

use midlun_i18n::Phrase;

use super::{ChannelInfo, ModelInfo, ShockInfo, policy};
use crate::diagnostic::{Result, find};
use crate::scenario::{MAX_QUARTERS, Scenario, Shock, Timing};

const MAX_SHOCKS: usize = 100;

pub(super) fn scenario(model: &ModelInfo, scenario: &Scenario) -> Result<Scenario> {
    Scenario::parse_quarters(&scenario.horizon.to_string(), "the-horizon")?;
    if scenario.shocks.len() > MAX_SHOCKS {
        return Err(Phrase::new("too-many-shocks").number("limit", MAX_SHOCKS).into());
    }
    let shocks = scenario.shocks.iter().map(|given| shock(model, given));
    let mut resolved = Scenario::new(&model.id, shocks.collect::<Result<_>>()?);
    (resolved.horizon, resolved.estimates) = (scenario.horizon, scenario.estimates);
    resolved.set = parameters(model, &scenario.set)?;
    resolved.off = switches(model, &scenario.off)?;
    (resolved.attention, resolved.policy) = (scenario.attention, policy::resolve(model, scenario)?);
    Ok(resolved)
}

pub(super) fn variables(model: &ModelInfo, typed: &[String]) -> Result<Vec<String>> {
    let mut names: Vec<String> = Vec::new();
    for typed in typed {
        let name = &model.variable(typed)?.name;
        if !names.contains(name) {
            names.push(name.clone());
        }
    }
    Ok(names)
}

pub(super) fn parameters(
    model: &ModelInfo,
    set: &BTreeMap<String, f64>,
) -> Result<BTreeMap<String, f64>> {
    let mut resolved = BTreeMap::new();
    for (typed, &value) in set {
        let names = model.parameters.iter().map(String::as_str);
        let name = &model.parameters[find("parameter", typed, names)?];
        if resolved.insert(name.clone(), value).is_some_and(|earlier| earlier != value) {
            return Err(Phrase::new("two-values").text("name", name).into());
        }
    }
    Ok(resolved)
}

/// The canonical names of the channels to switch off, each once and in the card's order.
fn switches(model: &ModelInfo, typed: &[String]) -> Result<Vec<String>> {
    let off: Vec<&ChannelInfo> = typed.iter().map(|it| model.channel(it)).collect::<Result<_>>()?;
    if let Some(channel) = off.iter().find(|channel| !channel.has_switch) {
        return Err(Phrase::new("no-switch").name("channel", &channel.name, &channel.label).into());
    }
    Ok(model.channels.iter().filter(|it| off.contains(it)).map(|it| it.name.clone()).collect())
}

fn shock(model: &ModelInfo, given: &Shock) -> Result<Shock> {
    let info = model.shock(&given.name)?;
    if let Some(var) = &model.var
        && given.timing == Timing::Announced
    {
        return Err(var.no_foresight(model).into());
    }
    Scenario::parse_quarters(&given.start.to_string(), "the-start")?;
    let mut shock = Shock { name: info.name.clone(), ..given.clone() };
    if given.has_path() {
        check_path(info, given)?;
        shock.quarters = None;
    } else {
        let quarters = given.quarters.unwrap_or(info.quarters);
        Scenario::parse_quarters(&quarters.to_string(), "the-length")?;
        (shock.size, shock.quarters) = (given.size.or(Some(info.size)), Some(quarters));
    }
    let last = *shock.span().end();
    if last > MAX_QUARTERS {
        let late = Phrase::new("ends-too-late")
            .name("shock", &info.name, &info.label)
            .number("last", last);
        return Err(late.number("limit", MAX_QUARTERS).into());
    }
    Ok(shock)
}

fn check_path(info: &ShockInfo, given: &Shock) -> Result<()> {
    let id = if info.on_impact {
        "path-not-held"
    } else if given.size.is_some() || given.quarters.is_some_and(|it| it != given.path.len()) {
        "path-and-size"
    } else {
        return Ok(());
    };
    Err(Phrase::new(id).name("shock", &info.name, &info.label).into())
}
