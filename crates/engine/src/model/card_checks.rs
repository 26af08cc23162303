//! Checks the sections of a card that are computed only on demand, so that mistakes show at loading.

use midlun_api::{ParameterOrigin, Result, SourceFile, Statistic};
use midlun_modfile::{Declaration, ModFile};

use super::card::{Card, CardSources, PublishedTable};
use super::card_error::CardError;
use super::definition::ModelDefinition;
use super::file_error::{FileError, ModelMistake};
use super::links::find_equation;

/// Where a parameter's value came from, if its declaration says.
pub(crate) fn parameter_origin(declared: &Declaration) -> Option<ParameterOrigin> {
    ParameterOrigin::ALL.into_iter().find(|it| declared.origin.as_deref() == Some(it.name()))
}

/// The canonical name of the variable or parameter that heads a row of `table`.
pub(crate) fn table_row_name(
    definition: &ModelDefinition,
    table: &PublishedTable,
    typed: &str,
) -> Result<String> {
    let model_info = &definition.model_info;
    Ok(match table.read {
        Statistic::Means => model_info.parameters[definition.parameter_index(typed)?].clone(),
        _ => model_info.variable(typed)?.name.clone(),
    })
}

/// A misspelt `origin` would silently keep a coefficient out of the least-squares fit.
pub(super) fn check_parameter_origins(file: &ModFile) -> Result<()> {
    let is_misspelt = |it: &&Declaration| it.origin.is_some() && parameter_origin(it).is_none();
    match file.parameters.iter().find(is_misspelt) {
        Some(it) => Err(FileError::new(file, &it.span, ModelMistake::UnknownOrigin).into()),
        None => Ok(()),
    }
}

pub(super) fn check_published_figures(
    ModelDefinition { card, model_info, .. }: &ModelDefinition,
    sources: CardSources,
) -> Result<()> {
    for spanned in card.published.iter().flatten() {
        let figure = spanned.get_ref();
        let mut shocks = [&figure.shock].into_iter().chain(&figure.over);
        let known = shocks
            .try_for_each(|shock| model_info.shock(shock).map(drop))
            .and(model_info.variable(&figure.variable));
        known.map_err(|error| sources.of(&sources.own.published).locate(spanned.span(), error))?;
    }
    Ok(())
}

/// Drops the tables if they are inherited and do not fit the model.
pub(super) fn check_published_tables(
    definition: &mut ModelDefinition,
    own: &Card,
    card: &SourceFile,
) -> Result<()> {
    let mut tables = definition.card.tables.iter().flatten();
    match tables.try_for_each(|table| check_published_table(definition, table, card)) {
        Err(_) if own.tables.is_none() => definition.card.tables = None,
        checked => checked?,
    }
    Ok(())
}

/// Fails at the first name in the card's own `[fit]` that the model lacks.
pub(super) fn check_fit(definition: &ModelDefinition, own: &Card, card: &SourceFile) -> Result<()> {
    let Some(fit) = &own.fit else { return Ok(()) };
    for variable in fit.series.keys() {
        card.check(variable, |typed| definition.endogenous_index(typed))?;
    }
    for tag in &fit.equations {
        card.check(tag, |typed| find_equation(typed, &definition.file))?;
    }
    Ok(())
}

fn check_published_table(
    definition: &ModelDefinition,
    table: &PublishedTable,
    card: &SourceFile,
) -> Result<()> {
    for group in table.without.iter().chain(&table.of) {
        card.check(group, |typed| definition.group_index(typed))?;
    }
    let has_tolerance = table.within >= 0.0 && table.within.is_finite();
    card.require(&table.title, has_tolerance, CardError::TableTolerance)?;
    let width = match table.read {
        Statistic::Shares => definition.model_info.groups.len(),
        Statistic::Share | Statistic::Means => 2,
        Statistic::Sd | Statistic::Autocorrelation => 1,
    };
    table.rows.iter().try_for_each(|(name, figures)| {
        card.check(name, |typed| table_row_name(definition, table, typed))?;
        let fits = figures.len() == width && figures.iter().all(|figure| figure.is_finite());
        card.require(name, fits, CardError::TableRowWidth(width))
    })
}
