//! The moments, variance shares and estimates that a model's authors published, beside Midlun's.

use serde::{Deserialize, Serialize};

use crate::card::{Card, PrintedTable, Statistic};
use crate::definition::Definition;
use crate::engine::Engine;
use crate::error::{Result, find};
use crate::estimation::Estimated;
use crate::scenario::Scenario;
use crate::source::Source;
use crate::statistics::MomentRow;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckedTable {
    pub title: String,
    pub note: Option<String>,
    pub statistic: Statistic,
    /// The gap that counts as agreeing: a part of the printed figure for `sd`, so many of the paper's
    /// standard deviations for `means`, and else in its unit.
    pub within: f64,
    /// The place of a group that the other groups' shares, the paper's too, are rescaled to leave out.
    pub without: Option<usize>,
    pub rows: Vec<CheckedRow>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct CheckedRow {
    /// For `means`, a parameter.
    pub variable: String,
    /// That of a `share`, in quarters.
    pub horizon: Option<usize>,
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
        let checked =
            self.card.tables.iter().flatten().try_for_each(|it| self.check_table(it, card));
        match checked {
            Err(_) if own.tables.is_none() => self.card.tables = None,
            checked => checked?,
        }
        Ok(())
    }

    fn check_table(&self, table: &PrintedTable, card: &Source) -> Result<()> {
        for name in table.without.iter().chain(&table.of) {
            card.check(name, |it| self.group_at(it))?;
        }
        let is_sound = table.within >= 0.0 && table.within.is_finite();
        card.require(&table.title, is_sound, "`within` is a number, and not negative")?;
        let width = match table.read {
            Statistic::Shares => self.menu.groups.len(),
            Statistic::Share | Statistic::Means => 2,
            Statistic::Sd | Statistic::Autocorrelation => 1,
        };
        table.rows.iter().try_for_each(|(name, figures)| {
            card.check(name, |it| self.row_name(table, it))?;
            let fits = figures.len() == width && figures.iter().all(|it| it.is_finite());
            card.require(
                name,
                fits,
                &format!("each row of this table needs {width} finite figures"),
            )
        })
    }

    fn row_name(&self, table: &PrintedTable, typed: &str) -> Result<String> {
        let parameters = &self.menu.parameters;
        Ok(match table.read {
            Statistic::Means => {
                &parameters[find("parameter", typed, parameters.iter().map(|it| &**it))?]
            }
            _ => &self.menu.variable(typed)?.name,
        }
        .clone())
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
        let definition = self.definition();
        let without =
            table.without.as_ref().map(|it| definition.group_at(it.get_ref())).transpose()?;
        let rebased = |figures: &[f64], at: usize| match without.filter(|&left| left != at) {
            Some(left) => figures
                .get(left)
                .filter(|it| **it < 100.0)
                .map_or(0.0, |left| figures[at] * 100.0 / (100.0 - left)),
            None => figures[at],
        };
        let names = table.rows.iter().map(|(typed, _)| definition.row_name(table, typed.get_ref()));
        let names: Vec<String> = names.collect::<Result<_>>()?;
        let ours = self.our_figures(table, &names)?;
        let row = |variable: String, figures: &[f64], own: Option<Vec<f64>>| {
            let (horizon, printed, unit) = match table.read {
                Statistic::Share => (Some(figures[0] as usize), &figures[1..], 1.0),
                Statistic::Means => (None, &figures[..1], figures[1]),
                Statistic::Sd => (None, figures, figures[0]),
                _ => (None, figures, 1.0),
            };
            let cell = |at: usize| {
                let (printed, value) =
                    (rebased(printed, at), own.as_ref().map(|own| rebased(own, at)));
                let agrees = value.is_some_and(|it| (it - printed).abs() <= table.within * unit);
                CheckedCell { printed, value, agrees }
            };
            CheckedRow { cells: (0..printed.len()).map(cell).collect(), variable, horizon }
        };
        Ok(CheckedTable {
            title: table.title.get_ref().clone(),
            note: table.note.clone(),
            statistic: table.read,
            within: table.within,
            without,
            rows: names
                .into_iter()
                .zip(&table.rows)
                .zip(ours)
                .map(|((name, printed), own)| row(name, &printed.1, own))
                .collect(),
        })
    }

    /// For each row. `names` are their proper ones.
    fn our_figures(&self, table: &PrintedTable, names: &[String]) -> Result<Vec<Option<Vec<f64>>>> {
        let scenario = Scenario::new(&self.menu().id, Vec::new());
        let by_name = |found: Vec<(String, Option<Vec<f64>>)>| {
            names.iter().map(|name| found.iter().find(|it| it.0 == *name)?.1.clone()).collect()
        };
        Ok(match table.read {
            Statistic::Shares => {
                let variance = match table.average {
                    Some(quarters) => self.average_variance(&scenario, names, quarters)?,
                    None => self.variance(&scenario, names, &[None])?,
                };
                by_name(
                    variance
                        .rows
                        .into_iter()
                        .map(|mut row| (row.name, row.shares.remove(0)))
                        .collect(),
                )
            }
            Statistic::Share => {
                let groups = table.of.iter().map(|it| self.definition().group_at(it.get_ref()));
                let groups: Vec<usize> = groups.collect::<Result<_>>()?;
                let horizons: Vec<_> =
                    table.rows.iter().map(|(_, it)| Some(it[0] as usize)).collect();
                let rows = self.variance(&scenario, names, &horizons)?.rows;
                let share = |(at, name): (usize, &String)| {
                    let shares = rows.iter().find(|it| it.name == *name)?.shares[at].as_ref()?;
                    Some(vec![groups.iter().map(|&group| shares[group]).sum()])
                };
                names.iter().enumerate().map(share).collect()
            }
            Statistic::Means => {
                let estimates = self.estimates(Estimated::Shipped)?.parameters.iter();
                by_name(
                    estimates.map(|it| (it.name.clone(), Some(vec![it.posterior.mean]))).collect(),
                )
            }
            Statistic::Sd | Statistic::Autocorrelation => {
                let figure = |it: &MomentRow| {
                    if table.read == Statistic::Sd { Some(it.sd) } else { it.autocorrelation }
                };
                let rows = self.moments(&scenario, names)?.rows;
                by_name(
                    rows.iter()
                        .map(|it| (it.name.clone(), figure(it).map(|it| vec![it])))
                        .collect(),
                )
            }
        })
    }
}
