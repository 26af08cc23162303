//! The ranges outside which a parameter has no meaning, although the equations may still be solved.

use midlun_api::{Diagnostic, DiagnosticKind, Result, SourceFile, number};
use midlun_i18n::Phrase;

use super::card::{Card, LimitsTable};
use super::card_error::CardError;
use super::definition::ModelDefinition;

/// Checks the limits of the card's own. Inherited ones that name no parameter have no effect.
pub(super) fn check_limits(
    definition: &ModelDefinition,
    own: &Card,
    card: &SourceFile,
) -> Result<()> {
    for LimitsTable { parameters, range: [low, high] } in own.limits.iter().flatten() {
        for name in parameters {
            let index = card.check(name, |typed| definition.parameter_index(typed))?;
            let value = definition.calibration.parameters[index];
            let fits = low.is_finite()
                && low < high
                && value.is_none_or(|it| (*low..=*high).contains(&it));
            card.require(name, fits, CardError::LimitsRange)?;
        }
    }
    Ok(())
}

/// Fails if the card gives the parameter with this index a range that `value` lies outside.
pub(super) fn require_within_limits(
    definition: &ModelDefinition,
    parameter: usize,
    value: f64,
) -> Result<()> {
    let is_broken = |LimitsTable { parameters, range: [low, high] }: &&LimitsTable| {
        let mut indices = parameters.iter().map(|it| definition.parameter_index(it.get_ref()));
        !(*low..=*high).contains(&value) && indices.any(|index| index == Ok(parameter))
    };
    let Some(limits) = definition.card.limits.iter().flatten().find(is_broken) else {
        return Ok(());
    };
    let (name, [low, high]) = (&definition.model_info.parameters[parameter], limits.range);
    let label = definition.model_info.slider(name).map_or(name, |slider| &slider.label);
    let message = if high.is_finite() {
        Phrase::new("beyond-limits").number("high", number::exact(high))
    } else {
        Phrase::new("beyond-limits.below")
    };
    let message = message.name("name", name, label).number("low", number::exact(low));
    Err(Diagnostic::new(DiagnosticKind::OutOfRange, message.number("given", number::exact(value))))
}
