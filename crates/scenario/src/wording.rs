//! A model's names and a scenario's shocks, in a language.
//!
//! A card has its labels in one language. A message such as `variable-output` takes a label's
//! place, and so does one that is `.for` its text.

use midlun_words::{Phrase, Words};

use crate::menu::{ChannelInfo, Menu, ShockGroup, ShockInfo, Unit, VariableInfo};
use crate::number;
use crate::outcome::Outcome;
use crate::scenario::{Scenario, Shock, Timing};

impl Unit {
    /// What messages select by.
    pub fn key(self) -> &'static str {
        match self {
            Self::Percent => "percent",
            Self::Points => "points",
            Self::PercentOfGdp => "percent-of-gdp",
            Self::PercentOfAnnualGdp => "percent-of-annual-gdp",
            Self::StandardDeviations => "standard-deviations",
            Self::Own => "own",
        }
    }

    /// Its full name, such as "percentage points".
    pub fn words(self) -> Phrase {
        Phrase::new("unit").text("unit", self.key())
    }

    /// These digits with the unit after them, such as "1 point".
    pub fn amount(self, digits: &str) -> Phrase {
        Phrase::new("amount").text("unit", self.key()).number("amount", digits)
    }
}

impl VariableInfo {
    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("variable-{}", self.name), &self.label)
    }

    pub fn gloss_in(&self, words: &Words) -> Option<String> {
        words
            .find(&Phrase::new(format!("variable-{}.gloss", self.name)))
            .or_else(|| Some(words.card(self.gloss.as_ref()?)))
    }
}

impl ShockGroup {
    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("group-{}", self.name), &self.label)
    }
}

impl ChannelInfo {
    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("channel-{}", self.name), &self.label)
    }

    pub fn about_in(&self, words: &Words) -> String {
        words.or(&format!("channel-{}.about", self.name), &self.about)
    }
}

impl Menu {
    /// The model's `title`, `summary` or `source`, where `own` is the card's.
    pub fn field_in(&self, field: &str, own: &str, words: &Words) -> String {
        words.or(&format!("model-{}.{field}", self.id), own)
    }

    pub fn title_in(&self, words: &Words) -> String {
        self.field_in("title", &self.title, words)
    }

    /// The label of the variable with this proper name.
    pub fn label_of(&self, variable: &str, words: &Words) -> String {
        self.variable(variable).map_or_else(|_| variable.to_owned(), |it| it.label_in(words))
    }

    /// What a part of a split is called.
    pub fn part_in(&self, part: &str, words: &Words) -> String {
        self.channel_of(part).map_or_else(|| words.get("direct-part"), |it| it.label_in(words))
    }

    /// What a part of a split means, in a sentence.
    pub fn about_part_in(&self, part: &str, words: &Words) -> String {
        self.channel_of(part)
            .map_or_else(|| words.get("direct-part.about"), |it| it.about_in(words))
    }

    /// The shocks of a resolved scenario, in English words that can stand as a headline.
    pub fn describe(&self, scenario: &Scenario) -> String {
        self.describe_in(scenario, &Words::english())
    }

    /// The same, and in brackets its changed parameters, after the model's title if that is wanted.
    pub fn describe_fully(&self, scenario: &Scenario, has_title: bool, words: &Words) -> String {
        let changes = scenario.changes().map(|change| words.digits(&change));
        let title = has_title.then(|| self.title_in(words));
        let estimates = scenario
            .estimates
            .map(|it| lower_first(&words.get(&format!("lab-estimates.{}", it.name()))));
        match title.into_iter().chain(estimates).chain(changes).collect::<Vec<String>>().join("; ")
        {
            extra if extra.is_empty() => self.describe_in(scenario, words),
            extra => format!("{} ({extra})", self.describe_in(scenario, words)),
        }
    }

    pub fn describe_in(&self, scenario: &Scenario, words: &Words) -> String {
        let acting = scenario.shocks.iter().filter(|shock| shock.size != Some(0.0));
        let phrases =
            acting.filter_map(|shock| Some(self.shock(&shock.name).ok()?.describe(shock, words)));
        let join = |all: String, next: String| format!("{all}; {}", lower_first(&next));
        let shocks = phrases.reduce(join).unwrap_or_else(|| words.get("no-shock"));
        if scenario.off.is_empty() {
            return shocks;
        }
        let off: Vec<String> =
            scenario.off.iter().map(|name| lower_first(&self.part_in(name, words))).collect();
        let headline = Phrase::new("headline-off").text("shocks", shocks);
        words.say(&headline.text("channels", off.join(", ")).number("count", off.len()))
    }
}

impl Outcome {
    pub fn differences_in(&self, words: &Words) -> impl Iterator<Item = String> {
        self.difference_ids.iter().zip(&self.differences).map(|(id, own)| words.or(id, own))
    }
}

impl ShockInfo {
    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("shock-{}", self.name), &self.label)
    }

    pub fn about_in(&self, words: &Words) -> String {
        match self.unit {
            Unit::StandardDeviations => words.get("about-residual"),
            _ => words.or(&format!("shock-{}.about", self.name), &self.about),
        }
    }

    fn describe(&self, shock: &Shock, words: &Words) -> String {
        let size = shock.size.unwrap_or(self.size);
        let quarters = shock.quarters.unwrap_or(self.quarters);
        let length = match (self.lasting, self.on_impact) {
            (true, _) => "headline-lasting",
            (_, true) => "headline-impact",
            _ => "headline-held",
        };
        let mut headline = Phrase::new(length)
            .text("shock", self.label_in(words))
            .text("direction", if size < 0.0 { "down" } else { "up" })
            .phrase("amount", self.unit.amount(&number::exact(size.abs())))
            .number("quarters", quarters);
        if shock.start > 1 {
            let is_announced = shock.timing == Timing::Announced;
            let id = if is_announced { "headline-announced" } else { "headline-later" };
            headline = Phrase::new(id).phrase("shock", headline).number("start", shock.start);
        }
        if shock.timing == Timing::Surprise && quarters > 1 {
            headline = Phrase::new("headline-surprise").phrase("shock", headline);
        }
        words.say(&headline)
    }
}

fn lower_first(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_lowercase).chain(letters).collect()
}
