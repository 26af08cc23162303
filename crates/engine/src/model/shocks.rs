//! Lists the shocks that a model offers: those that its card names, and then the file's own.

use midlun_api::{
    COMMON_SHOCKS, MAX_QUARTERS, MissingShock, PolicyRule, Result, ShockInfo, SourceFile, Unit,
};

use super::card::{Card, CardSources, Delivery, ShockTable};
use super::card_error::CardError;
use super::catalogue::Catalogue;
use super::definition::ModelDefinition;

/// The slider of one of the file's own shocks runs from minus this to plus this.
const FILE_SHOCK_SLIDER: f64 = 2.0;

/// How a shock is brought about.
pub(crate) struct Mechanism {
    pub(crate) delivery: Delivery,
    /// The exogenous variables that the shock moves.
    pub(crate) instruments: Vec<usize>,
    /// The variable that the size is a move in, as an index into `model_info.variables`. For one of
    /// the file's own shocks, this is the exogenous variable itself.
    pub(crate) target: usize,
    /// Whether the size is still met when a channel is switched off.
    pub(crate) stays_held: bool,
    /// The parameter that is the persistence of the process behind the instruments.
    pub(crate) persistence: Option<usize>,
    /// Whether the instruments move in the shock's first quarter only.
    pub(crate) once: bool,
    /// The card's caution about the responses to the shock.
    pub(crate) caveat: Option<String>,
}

/// An inherited shock is left out if it does not fit the model, which may have a file of its own.
pub(super) fn add_shocks(
    definition: &mut ModelDefinition,
    sources: CardSources,
    catalogue: &Catalogue,
) -> Result<()> {
    for table in definition.card.shocks.clone().unwrap_or_default() {
        let added = add_card_shock(definition, table, sources.of(&sources.own.shocks));
        if sources.own.shocks.is_some() {
            added?;
        }
    }
    add_file_shocks(definition);
    add_missing_shocks(definition, catalogue);
    Ok(())
}

fn add_card_shock(
    definition: &mut ModelDefinition,
    table: ShockTable,
    card: &SourceFile,
) -> Result<()> {
    let ShockTable { name, label, about, size, quarters, slider, delivery, lasting, .. } = table;
    let is_complete =
        !table.instruments.is_empty() && size.is_finite() && slider.is_normal() && slider > 0.0;
    card.require(&name, is_complete, CardError::IncompleteShock)?;
    card.require(&name, (1..=MAX_QUARTERS).contains(&quarters), CardError::ShockLength)?;
    let instrument = |name| card.check(name, |typed| definition.exogenous_index(typed));
    let instruments = table.instruments.iter().map(instrument).collect::<Result<_>>()?;
    let target = card.check(&table.target, |typed| definition.model_info.variable_index(typed))?;
    let parameter = |name| card.check(&name, |typed| definition.parameter_index(typed));
    let persistence = table.persistence.map(parameter).transpose()?;
    if delivery == Delivery::HeldRate && definition.model_info.policy_rule.is_none() {
        let rate = definition.model_info.variables[target].name.clone();
        definition.model_info.policy_rule =
            Some(PolicyRule { shock: name.get_ref().clone(), rate });
    }
    let stays_held = table.budget || delivery == Delivery::HeldRate;
    let (once, caveat) = (table.once, table.caveat);
    let mechanism =
        Mechanism { delivery, instruments, target, stays_held, persistence, once, caveat };
    definition.mechanisms.push(mechanism);
    definition.model_info.shocks.push(ShockInfo {
        name: name.into_inner(),
        label,
        about,
        unit: definition.model_info.variables[target].unit,
        size,
        quarters,
        slider,
        on_impact: delivery == Delivery::Impact,
        lasting,
    });
    Ok(())
}

/// Offers each exogenous variable that has a standard deviation as a shock. A bare file offers its
/// other exogenous variables too, in their own units.
fn add_file_shocks(definition: &mut ModelDefinition) {
    let ModelDefinition { file, calibration, card, model_info, mechanisms, .. } = definition;
    let first_exogenous = model_info.variables.len() - file.exogenous.len();
    for (index, declared) in file.exogenous.iter().enumerate() {
        // A per cent of zero has no meaning, so such a variable is reported in points.
        let variable = &mut model_info.variables[first_exogenous + index];
        if calibration.exogenous[index] == 0.0 && variable.unit == Unit::Percent {
            variable.unit = Unit::Points;
        }
        let is_random = calibration.standard_errors[index] > 0.0
            || calibration.earlier_impulse(index).is_some();
        if is_random || card.is_bare() {
            mechanisms.push(Mechanism {
                delivery: Delivery::Given,
                instruments: vec![index],
                target: first_exogenous + index,
                stays_held: false,
                persistence: None,
                once: false,
                caveat: None,
            });
            model_info.shocks.push(ShockInfo {
                name: declared.name.clone(),
                label: declared.label().to_owned(),
                about: String::new(),
                unit: if is_random { Unit::StandardDeviations } else { Unit::Own },
                size: 1.0,
                quarters: 1,
                slider: FILE_SHOCK_SLIDER,
                on_impact: false,
                lasting: false,
            });
        }
    }
}

/// Records each common shock that the model lacks, with the card's reason and the models that have it.
fn add_missing_shocks(definition: &mut ModelDefinition, catalogue: &Catalogue) {
    let ModelDefinition { card, model_info, .. } = definition;
    for shock in COMMON_SHOCKS {
        if model_info.shocks.iter().any(|offered| offered.name.eq_ignore_ascii_case(shock)) {
            continue;
        }
        let has_shock =
            |other: &Card| other.shocks.iter().flatten().any(|it| it.name.get_ref() == shock);
        model_info.missing_shocks.push(MissingShock {
            shock: shock.to_owned(),
            why: card.missing_shocks.as_ref().and_then(|reasons| reasons.get(shock).cloned()),
            others: catalogue.models_where(has_shock),
        });
    }
}
