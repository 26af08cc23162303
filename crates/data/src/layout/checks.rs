//! What would put a number under the wrong name or the wrong date, if it were let through.

use std::collections::BTreeSet;

use midlun_words::Phrase;

use super::{Dates, Reader};
use crate::Result;
use crate::column::Origin;
use crate::date::Date;
use crate::figure::is_blank;
use crate::sheet::place;

impl Reader<'_> {
    /// A stray 5 among quarters numbered 1 to 4 must not turn them all into months.
    pub(super) fn require_quarters(&self, dates: &Dates) -> Result<()> {
        let late =
            dates.by_step.iter().filter(|(_, date)| matches!(date, Date::Part { part: 5.., .. }));
        let Some((&step, _)) =
            late.clone().next().filter(|_| 5 * late.count() < dates.by_step.len())
        else {
            return Ok(());
        };
        let (row, column) = if self.is_across { (dates.lane, step) } else { (step, dates.lane) };
        let cause =
            Phrase::new("data-no-quarter").text("found", self.lanes[&dates.lane][&step].quoted());
        let place = place(self.sheet.name.as_deref(), row, column, self.is_across);
        Err(Phrase::new("data-at").phrase("place", place).phrase("cause", cause).into())
    }

    /// Among the dates, a line of other names means that a second table was pasted under the first.
    pub(super) fn require_one_head(
        &self,
        dates: &Dates,
        head: u32,
        series: &[u32],
        origin: &Origin,
    ) -> Result<()> {
        let word = |lane: &u32, step: &u32| {
            let value = self.lanes[lane].get(step).filter(|it| it.figure().is_none())?;
            value.text().filter(|text| !is_blank(text))
        };
        let is_among = |step: &&u32| {
            dates.by_step.range(..**step).next().and(dates.by_step.range(**step..).next()).is_some()
        };
        let mut undated = self.lanes[&series[0]]
            .keys()
            .filter(|step| !dates.by_step.contains_key(step))
            .filter(is_among);
        let renames = |step: &&u32| {
            series.iter().all(|lane| word(lane, step).is_some())
                && series.iter().any(|lane| word(lane, step) != word(lane, &head))
        };
        undated.find(renames).map_or(Ok(()), |step| {
            Err(Phrase::new("data-second-names")
                .phrase("place", origin.place(series[0], *step))
                .into())
        })
    }

    /// In a CSV file, a line that lacks a cell has all the later ones under the wrong names. It is only
    /// noted at either end of the table, or if the file makes a habit of leaving off its last empty cells.
    pub(super) fn require_full_lines(
        &mut self,
        dates: &Dates,
        last: u32,
        origin: &Origin,
    ) -> Result<()> {
        let is_short = |step: &&u32| {
            !self.is_across
                && self
                    .sheet
                    .widths
                    .get(step)
                    .is_some_and(|width| (dates.lane + 1..last).contains(width))
        };
        let (short, full): (Vec<&u32>, BTreeSet<&u32>) = (
            dates.by_step.keys().filter(is_short).collect(),
            dates.by_step.keys().filter(|it| !is_short(it)).collect(),
        );
        let told = |id: &str, step: u32| Phrase::new(id).phrase("place", origin.place(last, step));
        let is_habit =
            short.len() > 1 && full.iter().all(|step| self.lanes[&last].contains_key(step));
        let is_among = |step: &&&u32| full.first() < Some(step) && Some(*step) < full.last();
        if let Some(step) = short.iter().find(is_among).filter(|_| !is_habit) {
            return Err(told("data-short-line", **step).into());
        }
        self.found.notes.extend(
            short
                .first()
                .map(|step| told("data-short-line.noted", **step).number("count", short.len())),
        );
        Ok(())
    }

    /// Numbers with no date are a fault among the dates, or where a date was tried for. Elsewhere,
    /// as in a row of totals, they are only noted.
    pub(super) fn require_dates(
        &mut self,
        dates: &Dates,
        head: u32,
        series: &[u32],
        origin: &Origin,
    ) -> Result<()> {
        let cells = series.iter().flat_map(|lane| &self.lanes[lane]);
        let undated = cells.filter(|(step, _)| **step != head && !dates.by_step.contains_key(step));
        let steps: BTreeSet<u32> =
            undated.filter(|(_, value)| value.figure().is_some()).map(|(step, _)| *step).collect();
        let mut outside = Vec::new();
        for step in steps {
            let label =
                self.lanes[&dates.lane].get(&step).map(|it| it.quoted()).unwrap_or_default();
            let digits = label.bytes().filter(u8::is_ascii_digit).count();
            let is_among =
                dates.by_step.range(..step).next().and(dates.by_step.range(step..).next());
            let place = origin.place(dates.lane, step);
            if is_among.is_none() && (digits < 3 || 2 * digits < label.len()) {
                outside.push(place);
                self.used.extend((!self.is_across).then_some(step));
                continue;
            }
            let cause = match &*label {
                "" => Phrase::new("data-no-date"),
                _ => Phrase::new("data-no-quarter").text("found", label),
            };
            return Err(Phrase::new("data-at")
                .phrase("place", place)
                .phrase("cause", cause)
                .into());
        }
        let note = |place: &Phrase| {
            Phrase::new("data-undated")
                .phrase("place", place.clone())
                .number("count", outside.len())
        };
        self.found.notes.extend(outside.first().map(note));
        Ok(())
    }
}
