//! Checks a card's `[var]` table against the model that was written from it, and gives that model the
//! values of the estimates that come with it.

use midlun_api::series::Quarter;
use midlun_api::{ChannelInfo, MAX_CHANNELS, Result, SourceFile, VarInfo};

use super::card::Delivery;
use super::catalogue::Catalogue;
use super::definition::ModelDefinition;
use super::estimation_error::VarCardError as Error;
use super::load;
use super::var_mod_text::var_mod_text;
use super::var_posterior::posterior_mean_if_current;
use super::var_specification::VarSpecification;
use super::var_table::DecompositionTable;

/// Does nothing unless the model is a VAR. `card` is the file that holds its `[var]` table.
pub(super) fn add_var(
    definition: &mut ModelDefinition,
    card: &SourceFile,
    catalogue: &Catalogue,
) -> Result<()> {
    let Some(table) = definition.card.var.clone() else { return Ok(()) };
    let mut shocks = definition.mechanisms.iter();
    if !shocks.all(|shock| shock.delivery != Delivery::Impact && shock.instruments.len() == 1) {
        return Err(table.locate(card, Error::UnsupportedShock));
    }
    let var = VarSpecification::new(definition, &table, card)?;
    apply_shipped_estimates(definition, &var, card)?;
    let (forces, history) = match &table.historical_decomposition {
        Some(decomposition) => {
            let plan = definition.plan()?;
            card.check(&decomposition.series, |typed| {
                plan.observable_indices(&[typed.to_owned()])
            })?;
            let variable = definition.canonical_variable(card, &decomposition.variable)?;
            let forces = read_forces(definition, decomposition, card)?;
            (forces, shipped_decomposition_span(definition).map(|span| (variable, span)))
        }
        None => (Vec::new(), None),
    };
    definition.model_info.var = Some(VarInfo {
        models_with_foresight: catalogue
            .models_where(|card| card.file.is_some() && card.foresight != Some(false)),
        models_with_channels: catalogue
            .models_where(|card| card.file.is_some() && card.channels.is_some()),
        forces,
        history,
        estimated_to: definition.shipped_estimates.as_ref().map(|it| it.data.to),
    });
    definition.var = Some(var);
    Ok(())
}

/// Writes the model again at the posterior mean. Estimates from before a change to the card are set
/// aside instead, so that the model still loads and new ones can be made.
fn apply_shipped_estimates(
    definition: &mut ModelDefinition,
    var: &VarSpecification,
    card: &SourceFile,
) -> Result<()> {
    let (plan, estimates) = (definition.plan()?, definition.shipped_estimates.as_ref());
    let Some(means) = estimates.and_then(|it| posterior_mean_if_current(var, plan, it)) else {
        (definition.shipped_estimates, definition.model_info.estimates) = (None, None);
        return Ok(());
    };
    // The text is shown, exported and calibrated again, so it must hold the values itself.
    let source = var_mod_text(&var.table, &definition.card, card, Some(&means))?;
    (definition.file, definition.calibration) =
        load::parse(&source, &definition.card, &|_| Ok(source.clone()))?;
    definition.source = source;
    Ok(())
}

/// The forces of a historical decomposition, which are charted as another model's channels are.
fn read_forces(
    definition: &ModelDefinition,
    decomposition: &DecompositionTable,
    card: &SourceFile,
) -> Result<Vec<ChannelInfo>> {
    let remainders = decomposition.forces.iter().filter(|force| force.groups.is_empty()).count();
    card.require(&decomposition.series, remainders == 1, Error::NoRemainderForce)?;
    let (mut forces, mut claimed_groups) = (Vec::new(), Vec::new());
    for force in &decomposition.forces {
        card.require(&force.name, force.colour <= MAX_CHANNELS, Error::ColourOutOfRange)?;
        for group in &force.groups {
            let index = card.check(group, |typed| definition.group_index(typed))?;
            card.require(group, !claimed_groups.contains(&index), Error::GroupInTwoForces)?;
            claimed_groups.push(index);
        }
        forces.push(ChannelInfo {
            name: force.name.to_string(),
            label: force.label.clone(),
            about: force.about.clone(),
            colour: force.colour,
            gauge: None,
            second_gauge: None,
            restrains: false,
            has_switch: false,
        });
    }
    Ok(forces)
}

/// The first and the last quarter of the historical decomposition that comes with the model.
fn shipped_decomposition_span(definition: &ModelDefinition) -> Option<[Quarter; 2]> {
    let saved = definition.shipped_estimates.as_ref()?.historical_decomposition.as_ref()?;
    Some([saved.from, saved.from + saved.parts.len().checked_sub(1)? as i32])
}
