//! The parameters that have sliders: a card's, checked against the equations, or else a file's own.

use midlun_modfile::Declared;
use midlun_words::Words;
use serde::{Deserialize, Serialize};

use crate::card::{Card, NamedDial, NamedMap};
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::menu::Menu;
use crate::source::{Placed, Source};
use crate::wiring;

/// More sliders than this would be slow to draw, and hard to find.
const MAX_AUTOMATIC: usize = 100;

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
        if self.card.parameters.is_none() && self.is_bare() {
            self.menu.dials = self.automatic_dials();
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

    /// A slider for each parameter that has a value of its own, and enters an equation.
    fn automatic_dials(&self) -> Vec<Dial> {
        let derived = self.file.derived_parameters();
        let homes = self.file.first_equations();
        let dial = |(at, declared): (usize, &Declared)| {
            let value = self.values.parameters[at].filter(|_| !derived.contains(&at))?;
            let ([low, high], step) = range_around(value);
            let (name, equation) = (declared.name.clone(), homes[at]?);
            let label = declared
                .long_name
                .as_ref()
                .map_or_else(|| name.clone(), |it| format!("{it} ({name})"));
            let (about, heading) = Default::default();
            Some(Dial { name, label, about, heading, equation, value, low, high, step })
                .filter(|_| step.is_normal() && (high - low).is_finite())
        };
        self.file.parameters.iter().enumerate().filter_map(dial).take(MAX_AUTOMATIC).collect()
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

/// A slider's ends and step, in round numbers. Most parameters below 1 are shares or persistences,
/// and stay below it.
fn range_around(value: f64) -> ([f64; 2], f64) {
    let (size, power) =
        (value.abs(), |exponent: f64| format!("1e{exponent}").parse().unwrap_or(1.0));
    let (ends, step): ([f64; 2], f64) = match size {
        0.0 => ([-1.0, 1.0], 0.01),
        0.98..=0.999 => ([0.9, 0.999], 0.001),
        0.1..0.98 => ([0.01, 0.99], 0.01),
        _ => {
            let exponent = (2.0 * size).log10().floor();
            let digit = (2.0 * size / power(exponent)).ceil();
            ([0.0, format!("{digit}e{exponent}").parse().unwrap_or(size)], power(exponent - 2.0))
        }
    };
    (if value < 0.0 { [-ends[1], 0.0 - ends[0]] } else { ends }, step)
}
