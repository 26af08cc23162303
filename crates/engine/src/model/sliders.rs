//! The parameters that have sliders: those that a card lists, or else all that a bare file has.

use midlun_api::{ParameterSlider, Result, SourceFile, SpannedText, find};
use midlun_modfile::Declaration;

use super::card::{Card, MapTable, SliderTable};
use super::card_error::CardError;
use super::definition::ModelDefinition;
use super::links::find_equation;

/// More sliders than this would be slow to draw, and hard to find.
const MAX_AUTOMATIC: usize = 100;

/// Adds the sliders and the determinacy map. Inherited ones are left out if they do not fit the
/// model.
pub(super) fn add_sliders(
    definition: &mut ModelDefinition,
    own: &Card,
    card: &SourceFile,
) -> Result<()> {
    for table in definition.card.parameters.iter().flatten() {
        match card_slider(definition, table, card) {
            Err(_) if own.parameters.is_none() => {}
            slider => definition.model_info.sliders.push(slider?),
        }
    }
    if definition.card.parameters.is_none() && definition.card.is_bare() {
        definition.model_info.sliders = automatic_sliders(definition);
    }
    let slider_index = |name: &SpannedText| {
        let names = definition.model_info.sliders.iter().map(|slider| &*slider.name);
        card.check(name, |name| find("parameter with a slider", name, names))
    };
    let axes = |MapTable { across, up }: &MapTable| -> Result<[usize; 2]> {
        let axes = [slider_index(across)?, slider_index(up)?];
        card.require(up, axes[0] != axes[1], CardError::MapAxesEqual)?;
        Ok(axes)
    };
    definition.model_info.determinacy_map = match definition.card.map.as_ref().map(axes) {
        Some(Err(_)) if own.map.is_none() => None,
        axes => axes.transpose()?,
    };
    Ok(())
}

/// A slider for each parameter that has a value of its own, and enters an equation.
fn automatic_sliders(definition: &ModelDefinition) -> Vec<ParameterSlider> {
    let derived = definition.file.derived_parameters();
    let first_equations = definition.file.first_equations();
    let slider = |(index, declared): (usize, &Declaration)| {
        if derived.contains(&index) {
            return None;
        }
        let value = definition.calibration.parameters[index]?;
        let ([low, high], step) = range_around(value);
        if !(step.is_normal() && (high - low).is_finite()) {
            return None;
        }
        let (name, equation) = (declared.name.clone(), first_equations[index]?);
        let label =
            declared.long_name.as_ref().map_or_else(|| name.clone(), |it| format!("{it} ({name})"));
        let (about, heading) = Default::default();
        Some(ParameterSlider { name, label, about, heading, equation, value, low, high, step })
    };
    definition.file.parameters.iter().enumerate().filter_map(slider).take(MAX_AUTOMATIC).collect()
}

fn card_slider(
    definition: &ModelDefinition,
    table: &SliderTable,
    card: &SourceFile,
) -> Result<ParameterSlider> {
    let index = card.check(&table.name, |typed| definition.parameter_index(typed))?;
    let name = definition.model_info.parameters[index].clone();
    let equation = card.check(&table.equation, |tag| {
        let equation = find_equation(tag, &definition.file)?;
        if !definition.file.parameters_in(equation).contains(&index) {
            return Err(CardError::ParameterNotInEquation(name.clone()).into());
        }
        Ok(equation)
    })?;
    let value = if definition.file.steady_state_sets(index) {
        None
    } else {
        definition.calibration.parameters[index]
    };
    card.require(&table.name, value.is_some(), CardError::ParameterNotSettable)?;
    card.require(
        &table.name,
        definition.model_info.slider(&name).is_none(),
        CardError::DuplicateSlider,
    )?;
    let ([low, high], step, value) = (table.range, table.step, value.unwrap_or_default());
    let fits = (low..=high).contains(&value)
        && (high - low).is_finite()
        && step > 0.0
        && step <= high - low;
    card.require(&table.name, fits, CardError::SliderRange { value })?;
    let [about, heading] = [&table.about, &table.heading].map(|it| it.clone().unwrap_or_default());
    Ok(ParameterSlider {
        name,
        label: table.label.clone(),
        about,
        heading,
        equation,
        value,
        low,
        high,
        step,
    })
}

/// A slider's ends and step, in round numbers. Most parameters below 1 are shares or persistences,
/// so their sliders stay below 1.
fn range_around(value: f64) -> ([f64; 2], f64) {
    let (size, power) =
        (value.abs(), |exponent: f64| format!("1e{exponent}").parse().unwrap_or(1.0));
    let (ends, step): ([f64; 2], f64) = match size {
        0.0 => ([-1.0, 1.0], 0.01),
        0.98..=0.999 => ([0.9, 0.999], 0.001),
        0.1..0.98 => ([0.01, 0.99], 0.01),
        _ => {
            let exponent = (2.0 * size).log10().floor();
            let digit = (2.0 * size / power(exponent)).ceil();
            ([0.0, format!("{digit}e{exponent}").parse().unwrap_or(size)], power(exponent - 2.0))
        }
    };
    (if value < 0.0 { [-ends[1], 0.0 - ends[0]] } else { ends }, step)
}
