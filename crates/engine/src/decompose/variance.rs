//! The share of each group of random shocks in a variable's variance.

use midlun_api::{LeftOut, Result, Scenario, ShockGroup, Variance, VarianceRow};

use crate::model::CalibratedModel;
use crate::simulate::{Simulator, analyse_stochastic, finite};

/// Horizon 1 is the quarter of impact, and `None` asks for the unconditional variance.
pub(crate) fn variance_shares(
    simulator: &Simulator,
    scenario: &Scenario,
    variables: &[String],
    horizons: &[Option<usize>],
) -> Result<Variance> {
    for horizon in horizons.iter().flatten() {
        Scenario::parse_quarters(&horizon.to_string(), "the-horizon")?;
    }
    analyse_stochastic(simulator, scenario, variables, |analysis| {
        let groups = groups(analysis.calibrated);
        let shocks: Vec<Vec<usize>> = groups.iter().map(|group| group.shocks.clone()).collect();
        let longest = horizons.iter().flatten().copied().max().unwrap_or(0);
        let forecasts = analysis.model.forecast_error_variances(&shocks, longest);
        let unconditional = if horizons.contains(&None) {
            analysis.model.variance_decomposition(&shocks)?
        } else {
            Vec::new()
        };
        let (mut rows, mut left_out) = (Vec::new(), Vec::new());
        for (index, (info, _)) in analysis.variables.iter().enumerate() {
            let mut shares = Vec::new();
            for horizon in horizons {
                let parts = horizon.map_or_else(
                    || unconditional[index].as_ref(),
                    |it| Some(&forecasts[index][it - 1]),
                );
                let total = finite(parts.into_iter().flatten().sum())?;
                if !analysis.moves(total) {
                    LeftOut::add(&mut left_out, &info.name, parts.is_none());
                    shares.push(None);
                    continue;
                }
                let share = |parts: &Vec<f64>| parts.iter().map(|it| it / total * 100.0).collect();
                shares.push(parts.map(share));
            }
            rows.push(VarianceRow { name: info.name.clone(), shares });
        }
        Ok(Variance { groups, horizons: horizons.to_vec(), rows, left_out })
    })
}

/// Each group's mean share, over the forecasts from one quarter ahead to so many.
pub(crate) fn average_variance_shares(
    simulator: &Simulator,
    scenario: &Scenario,
    variables: &[String],
    quarters: usize,
) -> Result<Variance> {
    Scenario::parse_quarters(&quarters.to_string(), "the-horizon")?;
    let mut variance =
        variance_shares(simulator, scenario, variables, &Vec::from_iter((1..=quarters).map(Some)))?;
    for row in &mut variance.rows {
        let all: Option<Vec<Vec<f64>>> = row.shares.drain(..).collect();
        let mean = |all: &[Vec<f64>], index: usize| {
            all.iter().map(|it| it[index]).sum::<f64>() / quarters as f64
        };
        row.shares.push(
            all.map(|all| (0..variance.groups.len()).map(|index| mean(&all, index)).collect()),
        );
    }
    Ok(Variance { horizons: vec![Some(quarters)], ..variance })
}

/// The card's groups, and one for each shock that only a changed parameter has made random.
fn groups(calibrated: &CalibratedModel) -> Vec<ShockGroup> {
    let definition = &calibrated.definition;
    let newly_random = definition.file.exogenous.iter().enumerate();
    let newly_random = newly_random.filter(|(index, _)| {
        calibrated.calibration.standard_errors[*index] > 0.0 && !definition.is_grouped(*index)
    });
    let own = newly_random.map(|(index, it)| ShockGroup {
        name: it.name.clone(),
        label: it.name.clone(),
        shocks: vec![index],
    });
    definition.model_info.groups.iter().cloned().chain(own).collect()
}
