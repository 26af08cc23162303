//! Reads the prior in a line of a file's `estimated_params`.

use std::collections::BTreeMap;

use midlun_api::estimation::{Prior, PriorShape};
use midlun_modfile::{EstimatedItem, EstimationValue, PriorField};

use super::file_estimation::EstimationMistake;

pub(super) fn read_prior(
    item: &EstimatedItem,
    values: &BTreeMap<EstimationValue, f64>,
) -> Result<Prior, EstimationMistake> {
    let field = |field: PriorField| values.get(&item.field(field)).copied();
    let finite = |wanted: PriorField| field(wanted).filter(|it| it.is_finite());
    let bounds = [PriorField::LowerBound, PriorField::UpperBound].map(finite);
    let prior = match &item.shape {
        Some(name) => {
            let moments = field(PriorField::Mean).zip(field(PriorField::StandardDeviation));
            let ends = [PriorField::LowerEnd, PriorField::UpperEnd].map(finite);
            shaped(read_shape(name)?, moments, ends)
                .ok_or_else(|| EstimationMistake::ImpossiblePrior(name.clone()))?
        }
        None => {
            let (low, high) =
                bounds[0].zip(bounds[1]).ok_or(EstimationMistake::UnboundedWithoutPrior)?;
            Prior::between(low, high).ok_or(EstimationMistake::EmptyBounds)?
        }
    };
    prior.bounded(bounds, finite(PriorField::Start)).ok_or(EstimationMistake::EmptyBounds)
}

fn read_shape(name: &str) -> Result<PriorShape, EstimationMistake> {
    Ok(match name {
        "beta_pdf" => PriorShape::Beta,
        "gamma_pdf" => PriorShape::Gamma,
        "normal_pdf" => PriorShape::Normal,
        "uniform_pdf" => PriorShape::Uniform,
        "inv_gamma_pdf" | "inv_gamma1_pdf" => PriorShape::InverseGamma,
        "inv_gamma2_pdf" => PriorShape::InverseGammaVariance,
        "weibull_pdf" => PriorShape::Weibull,
        _ => return Err(EstimationMistake::UnknownShape(name.to_owned())),
    })
}

/// A beta prior is stretched between its `ends`, and one with a lower end alone is moved to start there.
fn shaped(shape: PriorShape, moments: Option<(f64, f64)>, ends: [Option<f64>; 2]) -> Option<Prior> {
    let (offset, width) = match (shape, ends) {
        (PriorShape::Uniform, [Some(low), Some(high)]) => return Prior::between(low, high),
        (PriorShape::Beta, [low, high]) => {
            (low.unwrap_or(0.0), high.unwrap_or(1.0) - low.unwrap_or(0.0))
        }
        (PriorShape::Normal | PriorShape::Uniform, [Some(_), _]) | (_, [_, Some(_)]) => {
            return None;
        }
        (_, [low, None]) => (low.unwrap_or(0.0), 1.0),
    };
    let (mean, sd) = moments?;
    Prior::stretched(shape, mean, sd, offset, width)
}
