//! Which of a table's quarters a sample takes.

use std::ops::RangeInclusive;

use midlun_data::{Quarter, Step, Table};
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::matching::{Choices, Recipe};
use super::plan::{Method, Plan};
use crate::error::Result;

/// The fewest quarters in a sample.
pub(super) const SHORTEST: usize = 20;

/// Where a sample ends, unless that has been chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reach {
    /// Where the paper's did, if the table covers the paper's span.
    Paper,
    Latest,
}

impl Plan {
    /// From the first quarter to the last in which `table` has at least half of the observables.
    /// A model that is not filtered needs them all in the last, and a VAR in the first too.
    pub fn available(&self, table: &Table, choices: &Choices) -> Result<RangeInclusive<Quarter>> {
        let recipes = self.recipes(table, choices)?;
        let span = |(factors, steps): &Recipe| {
            let spans: Vec<_> = factors.iter().map(|it| it.column.span()).collect::<Option<_>>()?;
            let lost = Step::lost_by(steps);
            Some(
                *spans.iter().map(|it| it.start()).max()? + lost
                    ..=*spans.iter().map(|it| it.end()).min()?,
            )
        };
        let spans: Vec<_> = recipes.iter().filter_map(span).collect();
        let is_rich = |at: &Quarter| {
            let present = spans.iter().filter(|it| it.contains(at)).count();
            2 * present >= spans.len().max(1)
                && match self.method {
                    Method::Filter => true,
                    Method::Var { .. } => present == spans.len(),
                    Method::LeastSquares => spans.iter().all(|it| at <= it.end()),
                }
        };
        let rich: Vec<Quarter> = Quarter::all(&table.span()).filter(is_rich).collect();
        let ends = rich.first().zip(rich.last()).ok_or_else(|| {
            Phrase::new(if self.method == Method::Filter {
                "sample-nothing"
            } else {
                "sample-nothing.all"
            })
        })?;
        Ok(*ends.0..=*ends.1)
    }

    /// With a note, if the paper's span has cut it short.
    pub(super) fn span(
        &self,
        table: &Table,
        choices: &Choices,
        reach: Reach,
    ) -> Result<(RangeInclusive<Quarter>, Option<Phrase>)> {
        let (first, last) = self.available(table, choices)?.into_inner();
        // A difference costs the first quarter of a file that starts where the paper's data did.
        let covers = first <= self.from + 1 && self.to <= last;
        let is_inside =
            |quarter: Option<Quarter>| quarter.is_none_or(|it| (self.from..=self.to).contains(&it));
        let from = choices.from.unwrap_or(match choices.to {
            Some(to) if to <= self.from => first,
            _ if covers && (reach == Reach::Latest || first < self.from) => self.from.max(first),
            _ => first,
        });
        let ends_with_paper = covers && reach == Reach::Paper && is_inside(choices.from);
        let to = choices.to.unwrap_or(if ends_with_paper { self.to } else { last });
        if let Some(beyond) =
            [from, to].into_iter().find(|it| !table.span().contains(it) || *it < first + -1)
        {
            return Err(told("sample-beyond", first, last).text("quarter", beyond).into());
        }
        self.require_length(from, to)?;
        // Such a model's span stops short of a cell that holds text, which is more likely a slip.
        for (factors, steps) in
            self.recipes(table, choices)?.iter().filter(|_| self.method != Method::Filter)
        {
            let lost = Step::lost_by(steps);
            let before = (choices.from.is_none() && from == first).then(|| first + (-1 - lost));
            let after = (choices.to.is_none() && to == last).then(|| last + 1);
            for quarter in before.into_iter().chain(after) {
                factors.iter().try_for_each(|it| it.column.value(quarter).map(drop))?;
            }
        }
        let is_cut =
            (choices.from.is_none() && from > first) || (choices.to.is_none() && to < last);
        let is_papers = (from, to) == (self.from, self.to);
        let note = told(if is_papers { "sample-paper.same" } else { "sample-paper" }, from, to)
            .text("start", self.from)
            .text("end", self.to)
            .text("first", first)
            .text("last", last);
        Ok((from..=to, is_cut.then_some(note)))
    }

    fn require_length(&self, from: Quarter, to: Quarter) -> Result<()> {
        if to < from {
            return Err(told("sample-backwards", from, to).into());
        }
        let (short, least) = match self.method {
            Method::Var { lags } => {
                let coefficients = lags * self.observables.len() + 1;
                let short = told("sample-short.lags", from, to)
                    .number("lags", lags)
                    .number("coefficients", coefficients);
                (short, SHORTEST.max(lags + coefficients + 1))
            }
            _ => (told("sample-short", from, to), SHORTEST),
        };
        let count = to - from + 1;
        if count < least as i32 {
            return Err(short.number("count", count).number("least", least).into());
        }
        Ok(())
    }
}

fn told(id: &str, from: Quarter, to: Quarter) -> Phrase {
    Phrase::new(id).text("from", from).text("to", to)
}
