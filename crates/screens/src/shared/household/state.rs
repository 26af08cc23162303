//! The reader's own figures, which every screen shares, and the text in which they can be kept or sent.
//!
//! ```text
//! v:1,kind:indexed,loan:30000000,years:25,…
//! ```

use std::rc::Rc;

use midlun_api::{Diagnostic, Result, find, number, parse_version};
use midlun_i18n::{Phrase, Words};

use super::field::{Field, Figures};
use super::loan::{LoanKind, Terms, instalments};
use super::settings::HouseholdSettings;

/// The key under which any screen's link can carry the figures.
const LINK_KEY: &str = "household=";

#[derive(Clone, Debug, PartialEq)]
pub enum HouseholdAction {
    SetKind(LoanKind),
    /// Sets a field to what the reader has typed.
    Type(Field, String),
    /// Goes back to the publisher's figures.
    Reset,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Household {
    pub settings: Rc<HouseholdSettings>,
    pub kind: LoanKind,
    pub(super) figures: Figures,
    /// Each text that was not accepted, and why. Its field keeps its last good value.
    refusals: Vec<(Field, String, Diagnostic)>,
    notice: Option<Phrase>,
}

/// A URL's fragment without the household's figures, and those figures if it has any.
pub fn split_household(fragment: &str) -> (String, Option<String>) {
    let Some((route, query)) = fragment.split_once('?') else { return (fragment.to_owned(), None) };
    let figures = query.split('&').find(|pair| pair.starts_with(LINK_KEY));
    let figures = figures.and_then(|pair| form_urlencoded::parse(pair.as_bytes()).next());
    let Some((_, figures)) = figures else { return (fragment.to_owned(), None) };
    let rest = Vec::from_iter(query.split('&').filter(|pair| !pair.starts_with(LINK_KEY)));
    (format!("{route}?{}", rest.join("&")), Some(figures.into_owned()))
}

impl Household {
    pub fn new(settings: Rc<HouseholdSettings>) -> Self {
        let (kind, figures) = (settings.kinds[0], settings.figures);
        Self { settings, kind, figures, refusals: Vec::new(), notice: None }
    }

    pub fn act(&mut self, action: HouseholdAction) {
        self.notice = None;
        match action {
            HouseholdAction::SetKind(kind) => self.kind = kind,
            HouseholdAction::Type(field, typed) => {
                self.refusals.retain(|(own, ..)| *own != field);
                match field.parse(&typed) {
                    Ok(value) => self.figures.set(field, value),
                    Err(error) => self.refusals.push((field, typed, error)),
                }
            }
            HouseholdAction::Reset => *self = Self::new(Rc::clone(&self.settings)),
        }
    }

    /// Whether anything differs from the publisher's figures.
    pub fn is_own(&self) -> bool {
        (self.kind, self.figures) != (self.settings.kinds[0], self.settings.figures)
    }

    /// The first monthly payment on the loan, if its rate were `rate` per cent.
    pub(crate) fn payment(&self, rate: f64) -> f64 {
        let (loan, months) = (self.figures.get(Field::Loan), 12.0 * self.figures.get(Field::Years));
        let terms = Terms { rate: rate.max(0.0), index: 1.0 };
        instalments(loan, months as usize, [terms].into_iter())[0].payment
    }

    /// What a field's box shows: its value, or else the text that was not accepted.
    pub fn text(&self, field: Field, words: &Words) -> String {
        let refused = self.refusals.iter().find(|(own, ..)| *own == field);
        refused.map_or_else(|| self.print(field, words), |(_, typed, _)| typed.clone())
    }

    pub fn unit(&self, field: Field, words: &Words) -> String {
        match field {
            Field::Years | Field::FixedYears => words.get("household-unit.years"),
            _ if field.is_amount() => self.settings.in_currency("", words),
            _ => "%".to_owned(),
        }
    }

    /// Why the text in a field's box was not accepted, and which value stands instead.
    pub fn refusal(&self, field: Field, words: &Words) -> Option<String> {
        let (.., error) = self.refusals.iter().find(|(own, ..)| *own == field)?;
        let refusal =
            Phrase::new("household-refused").text("cause", words.sentence(error.phrase()));
        Some(words.say(&refusal.text("value", self.print(field, words))))
    }

    /// Says that the figures came with a link, or why they could not be read from it.
    pub fn notice(&self) -> Option<&Phrase> {
        self.notice.as_ref()
    }

    /// Every figure, as text that needs no encoding in a URL.
    pub fn to_text(&self) -> String {
        let figures =
            Field::ALL.map(|it| format!("{}:{}", it.name(), number::exact(self.figures.get(it))));
        format!("v:1,kind:{},{}", self.kind.name(), figures.join(","))
    }

    /// A screen's link with the figures added.
    pub fn added_to(&self, fragment: &str) -> String {
        format!(
            "{fragment}{}{LINK_KEY}{}",
            if fragment.contains('?') { '&' } else { '?' },
            self.to_text()
        )
    }

    /// Takes the figures from what [`Self::to_text`] wrote. If that is damaged, nothing changes.
    pub fn restore(&mut self, text: &str) -> Result<()> {
        let mut read = Self::new(Rc::clone(&self.settings));
        for (key, value) in text.split(',').map(|pair| pair.split_once(':').unwrap_or((pair, ""))) {
            match key {
                "v" => drop(parse_version(value)?),
                "kind" => {
                    let kinds = &self.settings.kinds;
                    read.kind =
                        kinds[find("kind of loan", value, kinds.iter().map(|it| it.name()))?];
                }
                _ => {
                    let field = Field::find(key)?;
                    read.figures.set(field, field.check(number::parse(value)?)?);
                }
            }
        }
        *self = read;
        Ok(())
    }

    /// As [`Self::restore`], for figures that came with a link, of which the reader is told.
    pub fn open_link(&mut self, text: &str) {
        self.notice = Some(match self.restore(text) {
            Ok(()) => Phrase::new("household-link"),
            Err(error) => {
                Phrase::new("household-link.damaged").phrase("cause", error.into_phrase())
            }
        });
    }

    pub(super) fn print(&self, field: Field, words: &Words) -> String {
        let value = self.figures.get(field);
        if field.is_amount() {
            return words.say(&number::grouped(value as u64));
        }
        words.digits(&number::exact(value))
    }
}
