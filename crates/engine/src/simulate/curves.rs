//! A model's demand and supply curves, in inflation against unemployment.
//!
//! A shock to demand moves the economy along the supply curve, and a shock to costs moves it along
//! the demand curve. So each curve points to where a steady shock of the other kind has taken the
//! economy after the card's number of quarters. The model is linear, so the curves are straight.

use std::rc::Rc;

use midlun_api::{Curves, Policy, Result, Scenario, Shock};
use midlun_i18n::Phrase;

use super::simulator::{Settings, Simulator};

pub(crate) fn curves(simulator: &mut Simulator, scenario: &Scenario) -> Result<Curves> {
    let definition = Rc::clone(&simulator.definition);
    let table = match &definition.card.curves {
        Some(table) if !definition.model_info.curves.is_empty() => table,
        _ => return Err(definition.model_info.named_in(Phrase::new("no-curves")).into()),
    };
    let quarters = *table.quarters.get_ref();
    let mut direction = |shock: &str| -> Result<[f64; 2]> {
        let mut shocked = scenario.clone().with_horizon(quarters);
        shocked.shocks = vec![Shock { quarters: Some(quarters), ..Shock::named(shock) }];
        shocked.policy = Policy::default();
        let solved = simulator.solve(&shocked, Settings::DRAFT)?;
        let [across, up] =
            Curves::VARIABLES.map(|name| solved.series(name).map(|it| it.values[quarters - 1]));
        let (across, up) = (across?, up?);
        let length = across.hypot(up);
        if !length.is_normal() {
            return Err(Phrase::new("no-curves.still").into());
        }
        Ok([across / length, up / length])
    };
    Ok(Curves {
        demand: direction(table.supply.get_ref())?,
        supply: direction(table.demand.get_ref())?,
        quarters,
    })
}
