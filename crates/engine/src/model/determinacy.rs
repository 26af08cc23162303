//! The determinacy map: the Blanchard-Kahn verdict at each point of a grid of two parameters.

use std::collections::BTreeMap;

use midlun_api::{DETERMINACY_MAP_SIDE, Determinacy, Result};
use midlun_solve::{Model, Roots, Verdict};

use super::calibration::calibrate;
use super::definition::ModelDefinition;

pub(super) fn row(
    definition: &ModelDefinition,
    set: &BTreeMap<String, f64>,
    off: &[String],
    row: usize,
) -> Result<Vec<Determinacy>> {
    let ModelDefinition { file, model_info, .. } = definition;
    let Some(axes) = model_info.determinacy_map else { return Ok(Vec::new()) };
    let [across, up] = axes.map(|slider| &model_info.sliders[slider]);
    let (mut set, links) = (model_info.resolve_parameters(set)?, definition.links_cut_by(off));
    set.insert(up.name.clone(), up.in_cell(row));
    // A point with no steady state or no roots has no verdict, and is drawn as having no solution.
    let mut verdict = |column: usize| {
        set.insert(across.name.clone(), across.in_cell(column));
        let names = model_info.parameters.iter().enumerate();
        let overrides = names.filter_map(|(index, name)| Some((index, *set.get(name)?))).collect();
        let model = Model::new(file, &calibrate(file, &overrides).ok()?).ok()?;
        let model = if links.is_empty() { model } else { model.cut(&links) };
        Some(Roots::counted(&model).ok()?.blanchard_kahn.verdict)
    };
    let cell = |column: usize| match verdict(column) {
        Some(Verdict::One) => Determinacy::One,
        Some(Verdict::Many) => Determinacy::Many,
        _ => Determinacy::None,
    };
    Ok((0..DETERMINACY_MAP_SIDE).map(cell).collect())
}
