//! What the user assumes in place of the card or the model: priors, and the paths in a forecast.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_scenario::estimation::{Conditions, Plan, PriorChanges, Quarter};
use midlun_scenario::{Error, number};

use crate::action::Given;

/// One model's.
#[derive(Default)]
pub(crate) struct Assumptions {
    /// `None` while its priors are the card's.
    pub(crate) plan: Option<Rc<Plan>>,
    pub(crate) given: BTreeMap<String, Given>,
    pub(crate) is_replay: bool,
}

impl Assumptions {
    /// Changes one of the numbers of a prior in `card`'s plan. An impossible one changes nothing.
    pub(crate) fn change_prior(
        &mut self,
        card: &Plan,
        name: &str,
        place: usize,
        typed: &str,
    ) -> Result<(), Error> {
        let now = self.plan.as_deref().unwrap_or(card);
        let (mut changes, mut numbers) = (now.changes.clone(), now.prior_numbers(name));
        if let Some(own) = numbers.get_mut(place) {
            *own = number::parse(typed)?;
        }
        changes.insert(name.to_owned(), numbers);
        changes.retain(|name, numbers| *numbers != card.prior_numbers(name));
        self.believe(card, &changes)
    }

    pub(crate) fn believe(&mut self, card: &Plan, changes: &PriorChanges) -> Result<(), Error> {
        self.plan = Some(card.believing(changes)?.into());
        Ok(())
    }

    /// A simulation within the sample starts where the card says.
    pub(crate) fn conditions(
        &self,
        plan: &Plan,
        origin: Option<Quarter>,
    ) -> Result<Conditions, Error> {
        let mut paths = Vec::new();
        for (name, given) in &self.given {
            let typed = match given {
                Given::Nothing => continue,
                Given::Outcome => "",
                Given::Path(typed) if typed.trim().is_empty() => {
                    return Err(Error::NotANumber(String::new()));
                }
                Given::Path(typed) => typed,
            };
            // A comma may be a decimal mark, so it parts two numbers only with a space after it.
            let values = typed
                .split([' ', ';'])
                .map(|it| it.trim_end_matches(','))
                .filter(|it| !it.is_empty());
            paths.push((name.clone(), values.map(number::parse).collect::<Result<_, _>>()?));
        }
        let origin = origin.filter(|_| !self.is_replay);
        Conditions { origin, is_replay: self.is_replay, ..Conditions::default() }
            .with_printed(plan, &paths, true)
    }
}
