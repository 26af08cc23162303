//! Gathers the computed results that describe a model on the Models screen.

use std::collections::BTreeMap;

use midlun_api::{ModelDescription, PaperComparison, Result};

use super::figures::{FigureComparison, compare_figures};
use super::tables::compare_tables;
use crate::model::FigureStatistic;
use crate::simulate::Simulator;

pub(crate) fn describe(simulator: &mut Simulator) -> Result<ModelDescription> {
    let stability = simulator.calibrate(&BTreeMap::new())?.stability()?;
    // That a stable model with no leads has one solution goes without saying.
    let notable = stability.filter(|stability| stability.needed > 0 || !stability.is_unique);
    Ok(ModelDescription {
        verdict: notable.map(|stability| stability.explanation),
        comparisons: compare_figures(simulator)?.into_iter().map(paper_comparison).collect(),
        tables: compare_tables(simulator)?,
    })
}

fn paper_comparison(comparison: FigureComparison) -> PaperComparison {
    let FigureComparison { figure, value, quarter, agrees } = comparison;
    PaperComparison {
        is_spell: matches!(figure.read, FigureStatistic::Spell),
        is_ratio: figure.over.is_some(),
        shock: figure.shock,
        variable: figure.variable,
        section: figure.section,
        printed: figure.printed,
        value,
        quarter,
        agrees,
        difference: figure.difference,
    }
}
