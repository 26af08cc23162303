//! A Bayesian structural VAR, which has a card and no `.mod` file. docs/cards.md is the contract.
//!
//! `card` writes its equations out as a linear model, so the rest of Midlun treats it as any other.
//! Its estimates hold draws of the structural parameters and the data's cross products. From those,
//! `posterior` gives the lags and the shocks' sizes: their means for the model's own values, and draws
//! for the `cloud` of responses that its bands come from. `story` tells what drove one of its series.

mod card;
mod cloud;
mod posterior;
mod story;

use midlun_data::Quarter;
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

pub(crate) use self::card::NamedVar;
pub(crate) use self::cloud::Cloud;
pub(crate) use self::posterior::{Points, Var};
use crate::card::Delivery;
use crate::catalogue::Catalogue;
use crate::definition::Definition;
use crate::error::Result;
use crate::menu::ChannelInfo;
use crate::source::Source;

/// What a VAR's menu has beyond another's.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VarInfo {
    /// The models that can answer an announcement, and those that have channels.
    foreseeing: Vec<String>,
    channelled: Vec<String>,
    /// What its story shares a series among.
    pub forces: Vec<ChannelInfo>,
    /// That series, and the story's first and last quarter, if one comes with the model.
    pub story: Option<(String, [Quarter; 2])>,
}

impl VarInfo {
    pub(crate) fn no_foresight(&self, model: &str) -> Phrase {
        refusal("var-announced", model, &self.foreseeing)
    }

    pub(crate) fn no_channels(&self, model: &str) -> Phrase {
        refusal("var-channels", model, &self.channelled)
    }
}

fn refusal(id: &str, model: &str, others: &[String]) -> Phrase {
    let why = Phrase::new(id).text("model", model);
    match others {
        [] => why,
        _ => Phrase::new("var-others")
            .phrase("why", why)
            .text("others", format!("`{}`", others.join("`, `"))),
    }
}

impl Definition {
    /// Gives a VAR the values of the estimates that come with it. `card` holds its `[var]`.
    pub(crate) fn add_var(&mut self, card: &Source, catalogue: &Catalogue) -> Result<()> {
        let Some(named) = self.card.var.clone() else { return Ok(()) };
        let is_plain = self
            .mechanisms
            .iter()
            .all(|it| it.delivery != Delivery::Impact && it.levers.len() == 1);
        named.require(
            card,
            is_plain,
            "each of a VAR's shocks has one lever, and is `held` or `held-rate`",
        )?;
        let var = Var::new(self, &named, card)?;
        // Estimates from before a change to the card are set aside, so that new ones can be made.
        let plan = self.plan()?;
        match self.shipped.as_ref().and_then(|it| var.centre_if_current(plan, it)) {
            Some(centre) => {
                // The text is shown, exported and calibrated again, so it must hold the values itself.
                self.source = named.text(&self.card, card, Some(&centre))?;
                (self.file, self.values) =
                    Self::parse(&self.source, &self.card, &|_| Ok(self.source.clone()))?;
            }
            None => (self.shipped, self.menu.estimates) = Default::default(),
        }
        let (forces, story) = self.story_of(&named, card)?;
        self.menu.var = Some(VarInfo {
            foreseeing: catalogue.having(|it| it.file.is_some() && it.foresight != Some(false)),
            channelled: catalogue.having(|it| it.file.is_some() && it.channels.is_some()),
            forces,
            story,
        });
        self.var = Some(var);
        Ok(())
    }
}
