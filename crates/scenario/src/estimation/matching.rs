//! Which of a table's columns each of a model's observables is made from.

use std::collections::BTreeMap;

use midlun_data::{Column, Factor, Quarter, Step, Table};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::plan::{Observable, Plan};
use crate::error::{Error, Result, find};

/// What the user has said of a table.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// The table's column for a series that the card names. Empty to go without it.
    pub columns: BTreeMap<String, String>,
    pub from: Option<Quarter>,
    pub to: Option<Quarter>,
}

/// A series that the card names, and where the table has it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Matched {
    pub name: String,
    pub label: String,
    /// `None` if the user goes without it.
    pub column: std::result::Result<Option<String>, Phrase>,
}

/// An observable's columns, which are none if the user goes without it, and its steps.
pub(super) type Recipe<'a> = (Vec<Factor<'a>>, &'a [Step]);

impl Plan {
    /// The series that `table` must have: the raw ones, or the observables if it has those ready made.
    pub fn matches(&self, table: &Table, choices: &Choices) -> Vec<Matched> {
        let matched = |(name, label): (&String, &String)| {
            let column = column(table, choices, name).map(|it| it.map(|it| it.name.clone()));
            let lacking = |error: Error| {
                let lack = Phrase::new("sample-lacks").text("name", name).card("label", label);
                lack.phrase("cause", error.phrase())
            };
            Matched { name: name.clone(), label: label.clone(), column: column.map_err(lacking) }
        };
        match self.is_ready_made(table) {
            true => self.read().map(|it| matched((&it.name, &it.label))).collect(),
            false => self.columns.iter().map(matched).collect(),
        }
    }

    /// The observables that come from the table.
    fn read(&self) -> impl Iterator<Item = &Observable> {
        self.observables.iter().filter(|it| it.change_of.is_none())
    }

    pub(super) fn is_ready_made(&self, table: &Table) -> bool {
        let has = |name: &String| table.column(name).is_ok();
        let raw = self.columns.keys().filter(|it| has(it)).count();
        let ready = self.read().filter(|it| has(&it.name)).count();
        raw < ready.min(self.columns.len()) && 2 * ready >= self.read().count()
    }

    pub(super) fn recipes<'a>(
        &'a self,
        table: &'a Table,
        choices: &Choices,
    ) -> Result<Vec<Recipe<'a>>> {
        let matches = self.matches(table, choices);
        for typed in choices.columns.keys() {
            find("needed series", typed, matches.iter().map(|it| &*it.name))?;
        }
        matches.into_iter().try_for_each(|it| it.column.map(drop))?;
        let is_ready = self.is_ready_made(table);
        let recipe = |observable: &'a Observable| {
            let own = [(observable.name.clone(), false)];
            let (names, steps) = if is_ready && observable.change_of.is_none() {
                (&own[..], &[][..])
            } else {
                (&*observable.factors, &*observable.steps)
            };
            let factor = |(name, divides): &(String, bool)| {
                Some(Factor { column: column(table, choices, name).ok()??, divides: *divides })
            };
            (names.iter().map(factor).collect::<Option<_>>().unwrap_or_default(), steps)
        };
        Ok(self.observables.iter().map(recipe).collect())
    }
}

fn column<'a>(table: &'a Table, choices: &Choices, name: &str) -> Result<Option<&'a Column>> {
    let chosen = choices.columns.iter().find(|(own, _)| own.trim().eq_ignore_ascii_case(name));
    match chosen.map_or(name, |(_, column)| column) {
        "" => Ok(None),
        own => Ok(Some(table.column(own)?)),
    }
}
