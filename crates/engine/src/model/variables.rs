//! Lists the variables that a model reports: those that its card names, and then the file's own.

use std::collections::BTreeMap;

use midlun_api::{Result, SourceFile, SpannedText, Unit, VariableInfo, VariableKind};
use midlun_modfile::Formula;

use super::card::CardSources;
use super::definition::ModelDefinition;
use super::file_error::file_diagnostic;

/// A bare file opens with at most this many charts.
const MAX_BARE_CHARTS: usize = 9;

pub(super) fn add_variables(definition: &mut ModelDefinition, sources: CardSources) -> Result<()> {
    let own = sources.own;
    if let Some(gdp) = &definition.card.gdp {
        check_formula(definition, gdp, sources.of(&own.gdp))?;
    }
    for table in definition.card.variables.clone().unwrap_or_default() {
        check_formula(definition, &table.formula, sources.of(&own.variables))?;
        definition.model_info.variables.push(VariableInfo {
            name: table.name,
            label: table.label,
            unit: table.unit,
            gloss: table.gloss,
            kind: if table.alias { VariableKind::Alias } else { VariableKind::Main },
            has_split: false,
        });
        definition.formulas.push(table.formula.into_inner());
    }
    let ModelDefinition { file, card, model_info, formulas, .. } = definition;
    let endogenous = file.endogenous.iter().map(|declared| (declared, VariableKind::Endogenous));
    let exogenous = file.exogenous.iter().map(|declared| (declared, VariableKind::Exogenous));
    for (declared, kind) in endogenous.chain(exogenous) {
        formulas.push(declared.name.clone());
        model_info.variables.push(VariableInfo {
            name: declared.name.clone(),
            label: declared.label().to_owned(),
            unit: if card.is_bare() { Unit::Own } else { Unit::Percent },
            gloss: None,
            kind,
            has_split: false,
        });
    }
    for (&unit, names) in card.units.iter().flatten() {
        for name in names {
            let index = sources.of(&own.units).check(name, |it| model_info.variable_index(it))?;
            model_info.variables[index].unit = unit;
        }
    }
    Ok(())
}

/// The variables to chart when none are asked for.
pub(super) fn default_charts(
    definition: &ModelDefinition,
    sources: CardSources,
) -> Result<Vec<String>> {
    let ModelDefinition { file, card, model_info, .. } = definition;
    let names: Vec<String> = match &card.charts {
        Some(charts) => {
            let card = sources.of(&sources.own.charts);
            charts
                .iter()
                .map(|it| definition.canonical_variable(card, it))
                .collect::<Result<_>>()?
        }
        None if card.is_bare() => {
            let mut listed = file.listed_variables().to_vec();
            if listed.is_empty() {
                let is_own = |at: &usize| file.auxiliary.iter().all(|it| it.variable != *at);
                listed.extend((0..file.endogenous.len()).filter(is_own));
            }
            let charted = listed.into_iter().take(MAX_BARE_CHARTS);
            charted.map(|index| file.endogenous[index].name.clone()).collect()
        }
        None => return Ok(model_info.common()),
    };
    model_info.resolve_variables(&names)
}

pub(super) fn check_formula(
    definition: &ModelDefinition,
    formula: &SpannedText,
    card: &SourceFile,
) -> Result<()> {
    let parsed = Formula::parse(formula.get_ref(), &definition.file, &definition.calibration);
    let Err(mut error) = parsed else { return Ok(()) };
    // The formula starts after its quotation mark.
    let start = formula.span().start + 1;
    error.span = start + error.span.start..start + error.span.end;
    Err(file_diagnostic(error.in_file(&card.name, &card.text)))
}

/// The card's `compare_as`, with canonical names.
pub(super) fn compared_as(
    definition: &ModelDefinition,
    sources: CardSources,
) -> Result<BTreeMap<String, String>> {
    let canonical = |it| definition.canonical_variable(sources.of(&sources.own.compare_as), it);
    let pairs = definition.card.compare_as.iter().flatten();
    pairs.map(|(name, other)| Ok((canonical(name)?, canonical(other)?))).collect()
}
