//! Gathers the computed results that describe a model on the Models screen.

use std::collections::BTreeMap;

use midlun_api::{ModelDescription, Result};

use super::figures::compare_figures;
use super::tables::compare_tables;
use crate::simulate::Simulator;

pub(crate) fn describe(simulator: &mut Simulator) -> Result<ModelDescription> {
    let stability = simulator.calibrate(&BTreeMap::new())?.stability()?;
    // That a stable model with no leads has one solution goes without saying.
    let notable = stability.filter(|stability| stability.needed > 0 || !stability.is_unique);
    Ok(ModelDescription {
        verdict: notable.map(|stability| stability.explanation),
        comparisons: compare_figures(simulator)?,
        tables: compare_tables(simulator)?,
    })
}
