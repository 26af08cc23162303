//! A model's demand and supply curves, in inflation against unemployment.
//!
//! A shock to demand moves the economy along the supply curve, and a shock to costs moves it along the
//! demand curve. So each curve's direction is where a steady push of the other kind has taken the
//! economy after the card's number of quarters. The model is linear, so the curves are straight.

use midlun_solve::Accuracy;
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::card::Card;
use crate::definition::Definition;
use crate::engine::{Engine, Settings};
use crate::error::Result;
use crate::scenario::{DEFAULT_HORIZON, Scenario, Shock};
use crate::source::Source;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curves {
    /// A step along each, in the two [`Curves::VARIABLES`]. It has a length of 1.
    pub demand: [f64; 2],
    pub supply: [f64; 2],
    /// For how long the pushes lasted.
    pub quarters: usize,
}

impl Curves {
    /// Across, and up.
    pub const VARIABLES: [&str; 2] = ["unemployment", "inflation"];
}

impl Definition {
    /// A card goes without the curves that it inherits, if they do not fit its model.
    pub(crate) fn check_curves(&mut self, own: &Card, card: &Source) -> Result<()> {
        let Some(named) = &self.card.curves else { return Ok(()) };
        let has_both = Curves::VARIABLES.iter().all(|name| self.menu.variable(name).is_ok());
        let fits = has_both && (1..=DEFAULT_HORIZON).contains(named.quarters.get_ref());
        let rule =
            format!("curves need `unemployment`, `inflation`, and 1 to {DEFAULT_HORIZON} quarters");
        let known = |shock| card.check(shock, |it| self.menu.shock(it).map(drop));
        let checked = card
            .require(&named.quarters, fits, &rule)
            .and(known(&named.demand))
            .and(known(&named.supply));
        self.menu.curves.extend(
            Curves::VARIABLES.iter().filter(|_| checked.is_ok()).map(|it| (*it).to_owned()),
        );
        if own.curves.is_some() { checked } else { Ok(()) }
    }
}

impl Engine {
    /// With the scenario's parameters and switches.
    pub fn curves(&mut self, scenario: &Scenario) -> Result<Curves> {
        let none = || Phrase::new("no-curves").text("model", &self.menu().id);
        let named = self
            .definition()
            .card
            .curves
            .clone()
            .filter(|_| !self.menu().curves.is_empty())
            .ok_or_else(none)?;
        let quarters = named.quarters.into_inner();
        let mut direction = |shock: &str| -> Result<[f64; 2]> {
            let mut pushed = scenario.clone().with_horizon(quarters);
            pushed.shocks = vec![Shock { quarters: Some(quarters), ..Shock::named(shock) }];
            let run =
                self.run(&pushed, Settings { accuracy: Accuracy::Linear, solve_horizon: None })?;
            let [across, up] =
                Curves::VARIABLES.map(|name| run.series(name).map(|it| it.values[quarters - 1]));
            let (across, up) = (across?, up?);
            let length = Some(across.hypot(up))
                .filter(|it| it.is_normal())
                .ok_or_else(|| Phrase::new("no-curves.still"))?;
            Ok([across / length, up / length])
        };
        Ok(Curves {
            demand: direction(named.supply.get_ref())?,
            supply: direction(named.demand.get_ref())?,
            quarters,
        })
    }
}
