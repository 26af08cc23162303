//! The moments and variance shares that a model's authors published, beside Midlun's.

use serde::{Deserialize, Serialize};

use crate::card::{Card, PrintedTable, Statistic};
use crate::definition::Definition;
use crate::engine::Engine;
use crate::error::{Result, find};
use crate::scenario::Scenario;
use crate::source::Source;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckedTable {
    pub title: String,
    pub note: Option<String>,
    pub statistic: Statistic,
    /// The gap that counts as agreeing: a part of the printed figure for `sd`, and else in its unit.
    pub within: f64,
    /// The place of a group that the other groups' shares, the paper's too, are rescaled to leave out.
    pub without: Option<usize>,
    pub rows: Vec<CheckedRow>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckedRow {
    pub variable: String,
    /// One, or for shares one for each group in the menu.
    pub cells: Vec<CheckedCell>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckedCell {
    pub printed: f64,
    /// `None` if the variable has no such figure.
    pub value: Option<f64>,
    pub agrees: bool,
}

impl Definition {
    /// A card goes without the tables that it inherits, if they do not fit its model.
    pub(crate) fn check_tables(&mut self, own: &Card, card: &Source) -> Result<()> {
        let checked = self.card.tables.iter().flatten().try_for_each(|table| {
            table
                .without
                .iter()
                .try_for_each(|name| card.check(name, |it| self.group_at(it)).map(drop))?;
            card.require(
                &table.title,
                table.within >= 0.0 && table.within.is_finite(),
                "`within` is a number, and not negative",
            )?;
            let width = if table.read == Statistic::Shares { self.menu.groups.len() } else { 1 };
            table.rows.iter().try_for_each(|(variable, figures)| {
                self.variable_in(card, variable)?;
                let fits = figures.len() == width && figures.iter().all(|it| it.is_finite());
                card.require(
                    variable,
                    fits,
                    &format!("each row of this table needs {width} finite figures"),
                )
            })
        });
        match checked {
            Err(_) if own.tables.is_none() => self.card.tables = None,
            checked => checked?,
        }
        Ok(())
    }

    fn group_at(&self, typed: &str) -> Result<usize> {
        find("group", typed, self.menu.groups.iter().map(|group| &*group.name))
    }
}

impl Engine {
    /// Computes every published table in the card, at the model's own parameter values.
    pub fn compare_tables(&self) -> Result<Vec<CheckedTable>> {
        self.definition()
            .card
            .tables
            .iter()
            .flatten()
            .map(|table| self.compare_table(table))
            .collect()
    }

    fn compare_table(&self, table: &PrintedTable) -> Result<CheckedTable> {
        let scenario = Scenario::new(&self.menu().id, Vec::new());
        let name = |(typed, _): &(crate::source::Placed, _)| {
            Ok(self.menu().variable(typed.get_ref())?.name.clone())
        };
        let names: Vec<String> = table.rows.iter().map(name).collect::<Result<_>>()?;
        let ours: Vec<(String, Option<Vec<f64>>)> = if table.read == Statistic::Shares {
            let rows = self.variance(&scenario, &names, &[None])?.rows;
            rows.into_iter().map(|mut row| (row.name, row.shares.remove(0))).collect()
        } else {
            let rows = self.moments(&scenario, &names)?.rows.into_iter();
            let is_sd = table.read == Statistic::Sd;
            rows.map(|it| {
                (it.name, if is_sd { Some(it.sd) } else { it.autocorrelation }.map(|it| vec![it]))
            })
            .collect()
        };

        let without = table
            .without
            .as_ref()
            .map(|it| self.definition().group_at(it.get_ref()))
            .transpose()?;
        let rebased = |figures: &[f64], at: usize| match without.filter(|&left| left != at) {
            Some(left) => figures
                .get(left)
                .filter(|it| **it < 100.0)
                .map_or(0.0, |left| figures[at] * 100.0 / (100.0 - left)),
            None => figures[at],
        };
        let row = |(variable, (_, figures)): (String, &(_, Vec<f64>))| {
            let own =
                ours.iter().find(|(name, _)| *name == variable).and_then(|(_, own)| own.as_ref());
            let cell = |at: usize| {
                let (printed, value) = (rebased(figures, at), own.map(|own| rebased(own, at)));
                let allowed =
                    table.within * if table.read == Statistic::Sd { printed } else { 1.0 };
                CheckedCell {
                    printed,
                    value,
                    agrees: value.is_some_and(|it| (it - printed).abs() <= allowed),
                }
            };
            CheckedRow { cells: (0..figures.len()).map(cell).collect(), variable }
        };
        Ok(CheckedTable {
            title: table.title.get_ref().clone(),
            note: table.note.clone(),
            statistic: table.read,
            within: table.within,
            without,
            rows: names.into_iter().zip(&table.rows).map(row).collect(),
        })
    }
}
