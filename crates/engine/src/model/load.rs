//! Builds a [`ModelDefinition`]: reads the `.mod` file, and then adds the card section by section.
//!
//! A card that extends another and changes the model need not keep up with everything that it
//! inherits. Most inherited sections are left out if they do not fit, whereas a mistake in a section
//! of the card's own is an error.

use std::collections::BTreeMap;

use base64::prelude::{BASE64_STANDARD, Engine};
use midlun_api::{Capabilities, ModelInfo, Result, SourceFile};
use midlun_data::read_mat_file;
use midlun_modfile::{Calibration, Folder, ModFile};
use midlun_solve::MAX_STATES;

use super::calibration::calibrate;
use super::card::{Card, CardSources};
use super::card_error::CardError;
use super::catalogue::{CARD_FILE, Catalogue};
use super::channels::ChannelLinks;
use super::definition::{ModelDefinition, ModelKind};
use super::file_error::{Advice, FileError, ModelMistake, file_diagnostic};
use super::var_mod_text::var_mod_text;
use super::{
    card_checks, channels, curve_diagrams, diagram, estimation_plan, groups, limits, shocks,
    sliders, var_loading, variables,
};

/// The position in lists of a model whose card gives it none.
const DEFAULT_ORDER: usize = 1000;

/// Reads a file by its path from the model's folder.
pub(super) type FileReader<'a> = &'a dyn Fn(&str) -> Result<SourceFile>;

/// The model of the card `own`, which was parsed from `card`. It may extend a model in `catalogue`.
pub(super) fn with_card(
    catalogue: &Catalogue,
    id: &str,
    own: &Card,
    card: &SourceFile,
    beside: FileReader,
) -> Result<ModelDefinition> {
    let base = own.extends.as_ref().map(|it| card.check(it, |it| catalogue.id(it))).transpose()?;
    let base_card = base.map(|base| catalogue.source(base, CARD_FILE)).transpose()?;
    let inherited = base.map(|base| catalogue.card(base)).transpose()?.cloned().unwrap_or_default();
    let sources = CardSources { own, card, base: base_card.as_ref().unwrap_or(card) };
    let merged = own.clone().inheriting(inherited);

    // An inherited `.mod` file, and whatever it includes, is in the folder of the base card.
    let file_owner = if own.file.is_none() { base } else { None };
    let read_model_file = |path: &str| match file_owner {
        Some(base) => catalogue.source(base, path),
        None => beside(path),
    };
    let source = match (&merged.file, &merged.var) {
        (Some(file), Some(_)) => {
            return Err(sources.of(&own.file).locate(file.span(), CardError::FileAndVar.into()));
        }
        (Some(file), None) if file_owner.is_some() => read_model_file(file.get_ref())?,
        (Some(file), None) => card.check(file, beside)?,
        (None, Some(var)) => var_mod_text(var, &merged, sources.of(&own.var), None)?,
        (None, None) => return Err(card.locate(0..0, CardError::NoFile.into())),
    };

    let mut definition = read(id, source, merged, Some(card.name.clone()), &read_model_file)?;
    if let (Some(base), None) = (file_owner, &own.var) {
        base.clone_into(&mut definition.model_info.equations_of);
    }
    card_checks::check_parameter_origins(&definition.file)?;
    add_variables_and_shocks(&mut definition, sources, catalogue)?;
    card_checks::check_published_figures(&definition, sources)?;
    channels::add_channels(&mut definition, sources)?;
    diagram::add_diagram(&mut definition, sources)?;
    sliders::add_sliders(&mut definition, own, card)?;
    limits::check_limits(&definition, own, card)?;
    groups::add_groups(&mut definition, own, card)?;
    card_checks::check_published_tables(&mut definition, own, card)?;
    card_checks::check_fit(&definition, own, card)?;
    curve_diagrams::add_curve_diagrams(&mut definition, sources)?;
    estimation_plan::add_plan(&mut definition, sources, beside)?;
    var_loading::add_var(&mut definition, sources.of(&own.var), catalogue)?;
    Ok(definition)
}

/// The model of a `.mod` file that has no card.
pub(super) fn without_card(
    id: &str,
    source: SourceFile,
    beside: FileReader,
) -> Result<ModelDefinition> {
    // An empty card has no mistakes, so the file that stands in for its text is never quoted.
    let (own, card) = (&Card::default(), &source.clone());
    let bare = Card { bare: Some(true), ..Card::default() };
    let mut definition = read(id, source, bare, None, beside)?;
    let sources = CardSources { own, card, base: card };
    add_variables_and_shocks(&mut definition, sources, Catalogue::built_in())?;
    sliders::add_sliders(&mut definition, own, card)?;
    groups::add_groups(&mut definition, own, card)?;
    estimation_plan::add_file_plan(&mut definition);
    Ok(definition)
}

/// Parses `source`, and computes the values that its assignments give.
pub(super) fn parse(
    source: &SourceFile,
    card: &Card,
    beside: FileReader,
) -> Result<(ModFile, Calibration)> {
    let for_parser = |SourceFile { name, text }| midlun_modfile::SourceFile { name, text };
    let include = |path: &str| beside(path).map(for_parser).map_err(|error| error.to_string());
    let mat_file = |path: &str| {
        let bytes = BASE64_STANDARD.decode(include(path)?.text).unwrap_or_default();
        read_mat_file(&bytes).map_err(|error| error.to_string())
    };
    let folder = Folder { text: &include, mat_file: &mat_file };
    let defined = card.define.clone().unwrap_or_default();
    let mut file =
        ModFile::read(for_parser(source.clone()), &defined, folder).map_err(file_diagnostic)?;
    if card.is_bare() {
        file.follow_commands();
        require_no_matlab_steady_state(&file, source, beside)?;
        if !file.has_perfect_foresight() {
            require_small(&file)?;
        }
    }
    let calibration = calibrate(&file, &BTreeMap::new())?;
    Ok((file, calibration))
}

/// Fails if the file has too many equations to be solved at first order.
pub(super) fn require_small(file: &ModFile) -> Result<()> {
    match file.equations.get(MAX_STATES) {
        Some(first) => {
            Err(FileError::new(file, &first.span, ModelMistake::TooManyEquations).into())
        }
        None => Ok(()),
    }
}

/// A definition that has its file and its card, but offers no variables or shocks yet.
fn read(
    id: &str,
    source: SourceFile,
    card: Card,
    card_name: Option<String>,
    beside: FileReader,
) -> Result<ModelDefinition> {
    let (file, calibration) = parse(&source, &card, beside)?;
    let kind = ModelKind::of(&card, &file);
    let is_variant = card.variant.unwrap_or(card.extends.is_some());
    let model_info = ModelInfo {
        id: id.to_owned(),
        equations_of: id.to_owned(),
        title: card.title.clone().unwrap_or_else(|| id.to_owned()),
        summary: card.summary.clone().unwrap_or_default(),
        source: card.source.clone().unwrap_or_default(),
        order: card.order.unwrap_or(DEFAULT_ORDER),
        is_variant,
        is_compared: card.compare.unwrap_or(!is_variant),
        compared_as: BTreeMap::new(),
        counterpart: card.counterpart.clone(),
        zero_bound: None,
        caveat: card.caveat.clone(),
        capabilities: Capabilities {
            can_estimate: false,
            has_fan: kind == ModelKind::Var || card.foresight == Some(false),
            has_run: file.has_perfect_foresight(),
            opens_with_run: file.has_only_perfect_foresight(),
            suits_what_ifs: card.what_if == Some(true),
        },
        parameters: file.parameters.iter().map(|declared| declared.name.clone()).collect(),
        ..ModelInfo::default()
    };
    Ok(ModelDefinition {
        source,
        file,
        calibration,
        card,
        card_name,
        kind,
        model_info,
        formulas: Vec::new(),
        mechanisms: Vec::new(),
        channel_links: ChannelLinks::default(),
        channel_mismatch: None,
        curve_panels: Vec::new(),
        plan: None,
        file_estimation: None,
        shipped_estimates: None,
        var: None,
        last_rule_search: Default::default(),
    })
}

fn add_variables_and_shocks(
    definition: &mut ModelDefinition,
    sources: CardSources,
    catalogue: &Catalogue,
) -> Result<()> {
    variables::add_variables(definition, sources)?;
    shocks::add_shocks(definition, sources, catalogue)?;
    definition.model_info.charts = variables::default_charts(definition, sources)?;
    definition.model_info.compared_as = variables::compared_as(definition, sources)?;
    if let Some(floor) = &definition.card.zero_bound {
        let (card, value) = (sources.of(&sources.own.zero_bound), *floor.get_ref());
        card.require(floor, (f64::MIN..=0.0).contains(&value), CardError::ZeroBound)?;
        definition.model_info.zero_bound = Some(value);
    }
    Ok(())
}

/// Dynare runs `NAME_steadystate.m` without being asked, if that file is beside `NAME.mod`.
fn require_no_matlab_steady_state(
    file: &ModFile,
    source: &SourceFile,
    beside: FileReader,
) -> Result<()> {
    let name = source.name.rsplit(['/', '\\']).next().unwrap_or_default();
    let program = format!("{}_steadystate.m", name.rsplit_once('.').map_or(name, |it| it.0));
    if file.guesses_span.is_some() || beside(&program).is_err() {
        return Ok(());
    }
    let mistake = ModelMistake::MatlabSteadyState { program };
    let error = FileError::new(file, &file.equations[0].span, mistake);
    Err(error.with_advice(Advice::ReplaceMatlabFile).into())
}
