//! Reads and checks a card's diagrams of curves. docs/cards.md describes their tables.

use std::collections::BTreeMap;

use midlun_api::{
    CurveDiagram, DEFAULT_HORIZON, INFLATION, MAX_CHANNELS, Result, SourceFile, SpannedText, find,
};
use serde::Deserialize;
use toml::Spanned;

use super::card::{CardSources, CurvesTable};
use super::card_error::CardError;
use super::definition::ModelDefinition;
use super::variables::check_formula;

pub(super) const MAX_PANELS: usize = 2;
/// The colours of a panel's curves in turn, unless the card chooses them. A panel has no more curves.
pub(super) const CURVE_COLOURS: [usize; 4] = [1, 5, 3, 4];

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CurveDiagramTable {
    name: SpannedText,
    label: String,
    about: String,
    #[serde(default)]
    levels: bool,
    #[serde(default)]
    set: BTreeMap<SpannedText, f64>,
    panels: Vec<PanelTable>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct PanelTable {
    across: SpannedText,
    up: SpannedText,
    loss: Option<SpannedText>,
    curves: Vec<CurveTable>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct CurveTable {
    name: SpannedText,
    label: String,
    colour: Option<Spanned<usize>>,
    slope: Option<SpannedText>,
    slope_at_floor: Option<SpannedText>,
    traced_by: Option<SpannedText>,
    quarters: Option<Spanned<usize>>,
    best_response_to: Option<SpannedText>,
}

/// A panel as its card declares it, with canonical names.
pub(crate) struct DeclaredPanel {
    pub(crate) variables: [String; 2],
    pub(crate) is_in_levels: bool,
    /// The formula for the loss's weight on the horizontal variable, next to 1 on the vertical one.
    pub(crate) loss: Option<String>,
    pub(crate) curves: Vec<DeclaredCurve>,
}

pub(crate) struct DeclaredCurve {
    pub(crate) name: String,
    pub(crate) label: Option<String>,
    pub(crate) colour: usize,
    pub(crate) slope: DeclaredSlope,
    /// The formula for the slope while the rate is on its floor, if that is another.
    pub(crate) slope_at_floor: Option<String>,
}

pub(crate) enum DeclaredSlope {
    Formula(String),
    Traced {
        shock: String,
        quarters: usize,
    },
    /// Holds the index of an earlier curve in the panel.
    BestResponseTo(usize),
}

/// Offers the card's diagrams, but for those that are inherited and do not fit the model.
pub(super) fn add_curve_diagrams(
    definition: &mut ModelDefinition,
    sources: CardSources,
) -> Result<()> {
    let (own, card) = (sources.own, &definition.card);
    let short = card.curves.iter().map(|table| {
        (demand_and_supply(definition, table, sources.of(&own.curves)), own.curves.is_some())
    });
    let long = card.curve_diagrams.iter().flatten().map(|table| {
        let read = read_diagram(definition, table, sources.of(&own.curve_diagrams));
        (read, own.curve_diagrams.is_some())
    });
    for (read, is_own) in Vec::from_iter(short.chain(long)) {
        match read {
            Ok((diagram, panels)) => {
                definition.model_info.curve_diagrams.push(diagram);
                definition.curve_panels.push(panels);
            }
            Err(error) if is_own => return Err(error),
            Err(_) => {}
        }
    }
    Ok(())
}

/// The diagram of a short `curves` table. A shock to demand moves the economy along the supply curve,
/// and a shock to costs moves it along the demand curve.
fn demand_and_supply(
    definition: &ModelDefinition,
    table: &CurvesTable,
    card: &SourceFile,
) -> Result<(CurveDiagram, Vec<DeclaredPanel>)> {
    let variables = ["unemployment", INFLATION].map(str::to_owned);
    let is_complete = variables.iter().all(|name| definition.model_info.variable(name).is_ok());
    card.require(&table.quarters, is_complete, CardError::IncompleteCurves)?;
    let mut curves = Vec::new();
    let traces = [("demand", &table.supply), ("supply", &table.demand)];
    for ((name, shock), colour) in traces.into_iter().zip(CURVE_COLOURS) {
        let slope = traced(definition, shock, &table.quarters, card)?;
        curves.push(DeclaredCurve {
            name: name.to_owned(),
            label: None,
            colour,
            slope,
            slope_at_floor: None,
        });
    }
    let diagram = CurveDiagram {
        name: "demand-and-supply".to_owned(),
        texts: None,
        set: BTreeMap::new(),
        variables: variables.to_vec(),
    };
    Ok((diagram, vec![DeclaredPanel { variables, is_in_levels: false, loss: None, curves }]))
}

fn read_diagram(
    definition: &ModelDefinition,
    table: &CurveDiagramTable,
    card: &SourceFile,
) -> Result<(CurveDiagram, Vec<DeclaredPanel>)> {
    let fits = (1..=MAX_PANELS).contains(&table.panels.len())
        && table.panels.iter().all(|it| (1..=CURVE_COLOURS.len()).contains(&it.curves.len()));
    card.require(&table.name, fits, CardError::CurveDiagramSize)?;
    let mut diagram = CurveDiagram {
        name: table.name.get_ref().clone(),
        texts: Some([table.label.clone(), table.about.clone()]),
        set: BTreeMap::new(),
        variables: Vec::new(),
    };
    for (name, &value) in &table.set {
        diagram.set.extend(card.check(name, |typed| {
            let set =
                definition.model_info.resolve_parameters(&[(typed.to_owned(), value)].into())?;
            definition.overrides(&set).map(|_| set)
        })?);
    }
    let mut panels = Vec::new();
    for panel in &table.panels {
        let [across, up] =
            [&panel.across, &panel.up].map(|it| definition.canonical_variable(card, it));
        let (variables, mut curves) = ([across?, up?], Vec::new());
        diagram.variables.extend(variables.iter().cloned());
        panel.loss.iter().try_for_each(|weight| check_formula(definition, weight, card))?;
        for (curve, usual_colour) in panel.curves.iter().zip(CURVE_COLOURS) {
            if let Some(colour) = &curve.colour {
                let is_known = (1..=MAX_CHANNELS).contains(colour.get_ref());
                card.require(colour, is_known, CardError::CurveColour)?;
            }
            curve.slope_at_floor.iter().try_for_each(|it| check_formula(definition, it, card))?;
            curves.push(DeclaredCurve {
                name: curve.name.get_ref().clone(),
                label: Some(curve.label.clone()),
                colour: curve.colour.as_ref().map_or(usual_colour, |it| *it.get_ref()),
                slope: read_slope(definition, curve, (panel, &curves), card)?,
                slope_at_floor: curve.slope_at_floor.as_ref().map(|it| it.get_ref().clone()),
            });
        }
        let loss = panel.loss.as_ref().map(|it| it.get_ref().clone());
        panels.push(DeclaredPanel { variables, is_in_levels: table.levels, loss, curves });
    }
    diagram.variables = definition.model_info.resolve_variables(&diagram.variables)?;
    Ok((diagram, panels))
}

/// `earlier` has the curves that come before `curve` in its `panel`.
fn read_slope(
    definition: &ModelDefinition,
    curve: &CurveTable,
    (panel, earlier): (&PanelTable, &[DeclaredCurve]),
    card: &SourceFile,
) -> Result<DeclaredSlope> {
    match (&curve.slope, &curve.traced_by, &curve.quarters, &curve.best_response_to) {
        (Some(formula), None, None, None) => {
            check_formula(definition, formula, card)?;
            Ok(DeclaredSlope::Formula(formula.get_ref().clone()))
        }
        (None, Some(shock), Some(quarters), None) => traced(definition, shock, quarters, card),
        (None, None, None, Some(other)) => {
            card.require(other, panel.loss.is_some(), CardError::BestResponseWithoutLoss)?;
            let names = || earlier.iter().map(|it| &*it.name);
            let index = card.check(other, |typed| find("earlier curve", typed, names()))?;
            Ok(DeclaredSlope::BestResponseTo(index))
        }
        _ => Err(card.locate(curve.name.span(), CardError::CurveSlope.into())),
    }
}

fn traced(
    definition: &ModelDefinition,
    shock: &SpannedText,
    quarters: &Spanned<usize>,
    card: &SourceFile,
) -> Result<DeclaredSlope> {
    let is_short = (1..=DEFAULT_HORIZON).contains(quarters.get_ref());
    card.require(quarters, is_short, CardError::TracedQuarters)?;
    let shock = card.check(shock, |typed| Ok(definition.model_info.shock(typed)?.name.clone()))?;
    Ok(DeclaredSlope::Traced { shock, quarters: *quarters.get_ref() })
}
