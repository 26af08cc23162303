//! The parameters that a card gives sliders, checked against the equations.

use midlun_words::Words;
use serde::{Deserialize, Serialize};

use crate::card::{Card, NamedDial, NamedMap};
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::menu::Menu;
use crate::source::{Placed, Source};
use crate::wiring;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dial {
    pub name: String,
    pub label: String,
    pub about: String,
    /// Neighbours with the same heading stand together under it.
    pub heading: String,
    /// The place in the file of the equation that it is shown with.
    pub equation: usize,
    /// The model's own.
    pub value: f64,
    pub low: f64,
    pub high: f64,
    pub step: f64,
}

impl Dial {
    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("parameter-{}", self.name), &self.label)
    }

    pub fn about_in(&self, words: &Words) -> String {
        words.or(&format!("parameter-{}.about", self.name), &self.about)
    }

    /// The value on the slider's grid that is nearest to `value`, without a tail of rounding.
    pub fn snap(&self, value: f64) -> f64 {
        let snapped = self.low + ((value - self.low) / self.step).round() * self.step;
        format!("{:.12}", snapped.max(self.low).min(self.high)).parse().unwrap_or(snapped)
    }
}

impl Menu {
    pub fn dial(&self, name: &str) -> Option<&Dial> {
        self.dials.iter().find(|dial| dial.name == name)
    }
}

impl Definition {
    /// A card goes without the sliders that it inherits and that do not fit its model.
    pub(crate) fn add_dials(&mut self, own: &Card, card: &Source) -> Result<()> {
        for named in self.card.parameters.iter().flatten() {
            match self.dial(named, card) {
                Err(_) if own.parameters.is_none() => {}
                dial => self.menu.dials.push(dial?),
            }
        }
        let place = |name: &Placed| {
            let names = self.menu.dials.iter().map(|dial| &*dial.name);
            card.check(name, |name| find("parameter with a slider", name, names))
        };
        let places = |NamedMap { across, up }: &NamedMap| -> Result<[usize; 2]> {
            let places = [place(across)?, place(up)?];
            card.require(up, places[0] != places[1], "a map needs two different parameters")?;
            Ok(places)
        };
        self.menu.map = match self.card.map.as_ref().map(places) {
            Some(Err(_)) if own.map.is_none() => None,
            places => places.transpose()?,
        };
        Ok(())
    }

    fn dial(&self, named: &NamedDial, card: &Source) -> Result<Dial> {
        let names = || self.menu.parameters.iter().map(|name| &**name);
        let at = card.check(&named.name, |name| find("parameter", name, names()))?;
        let name = self.menu.parameters[at].clone();
        let equation = card.check(&named.equation, |tag| {
            let equation = wiring::equation(tag, &self.file)?;
            let absent = || Error::File(format!("`{name}` does not enter this equation"));
            self.file.parameters_in(equation).contains(&at).then_some(equation).ok_or_else(absent)
        })?;
        let value = self.values.parameters[at].filter(|_| !self.file.steady_state_sets(at));
        card.require(
            &named.name,
            value.is_some(),
            "a slider needs a parameter that has a value, and can be set",
        )?;
        card.require(
            &named.name,
            self.menu.dial(&name).is_none(),
            "this parameter has a slider already",
        )?;
        let ([low, high], step, value) = (named.range, named.step, value.unwrap_or_default());
        let fits = (low..=high).contains(&value)
            && (high - low).is_finite()
            && step > 0.0
            && step <= high - low;
        card.require(&named.name, fits, &format!("the range must rise, hold the model's value of {value}, and have room for a step above 0"))?;
        let [about, heading] =
            [&named.about, &named.heading].map(|it| it.clone().unwrap_or_default());
        Ok(Dial {
            name,
            label: named.label.clone(),
            about,
            heading,
            equation,
            value,
            low,
            high,
            step,
        })
    }
}
