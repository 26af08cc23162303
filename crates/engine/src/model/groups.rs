//! The groups of random shocks that a variance is shared among, and the variables whose moments are
//! shown by default.

use midlun_api::{Result, ShockGroup, SourceFile};

use super::card::{Card, GroupTable};
use super::card_error::CardError;
use super::definition::ModelDefinition;

/// Inherited groups and variables are left out if they do not fit the model.
pub(super) fn add_groups(
    definition: &mut ModelDefinition,
    own: &Card,
    card: &SourceFile,
) -> Result<()> {
    for table in definition.card.groups.iter().flatten() {
        match check_group(definition, table, card) {
            Err(_) if own.groups.is_none() => {}
            group => definition.model_info.groups.push(group?),
        }
    }
    group_remaining_shocks(definition);
    for typed in definition.card.statistics.iter().flatten() {
        match definition.canonical_variable(card, typed) {
            Err(_) if own.statistics.is_none() => {}
            name => definition.model_info.statistics.push(name?),
        }
    }
    if definition.model_info.statistics.is_empty() {
        definition.model_info.statistics.clone_from(&definition.model_info.charts);
    }
    Ok(())
}

/// Gives each random shock that is in no group one of its own, so that shares add up.
fn group_remaining_shocks(definition: &mut ModelDefinition) {
    for (exogenous, declared) in definition.file.exogenous.iter().enumerate() {
        if definition.calibration.standard_errors[exogenous] > 0.0
            && !definition.is_grouped(exogenous)
        {
            let (name, label) = (declared.name.clone(), declared.label().to_owned());
            definition.model_info.groups.push(ShockGroup { name, label, shocks: vec![exogenous] });
        }
    }
}

fn check_group(
    definition: &ModelDefinition,
    table: &GroupTable,
    card: &SourceFile,
) -> Result<ShockGroup> {
    let name = table.name.get_ref().clone();
    // `variable` is the heading of the first column in a table of variance shares.
    let is_free =
        name != "variable" && definition.model_info.groups.iter().all(|other| other.name != name);
    card.require(&table.name, is_free, CardError::NameTaken(name.clone()))?;
    let mut shocks = Vec::new();
    for typed in &table.shocks {
        let exogenous = card.check(typed, |typed| definition.exogenous_index(typed))?;
        card.require(
            typed,
            !definition.is_grouped(exogenous) && !shocks.contains(&exogenous),
            CardError::ShockInTwoGroups,
        )?;
        shocks.push(exogenous);
    }
    Ok(ShockGroup { name, label: table.label.clone(), shocks })
}
