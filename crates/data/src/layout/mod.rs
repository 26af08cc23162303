//! Finds the dates and the series in a sheet, among its titles, notes and rows of metadata.
//!
//! Time runs down the rows or across the columns. So that one set of rules serves both, a *lane* is
//! what holds one series, or the dates, and a *step* is a place along it. Each lane of dates begins
//! a block, with the series that follow it.

mod checks;

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use midlun_words::Phrase;

use crate::calendar::Calendar;
use crate::column::{Column, Origin};
use crate::date::Date;
use crate::figure::{Decimal, Evidence, is_blank};
use crate::sheet::{Sheet, Value};
use crate::{Result, listed, quotable};

/// What the lane of dates tends to be headed.
const DATE_WORDS: [&str; 9] = [
    "quarter",
    "date",
    "period",
    "time",
    "month",
    "year",
    "ársfjórðungur",
    "tímabil",
    "dagsetning",
];
/// Dates that are numbers, or are in two lanes, are looked for in this many lanes.
const FIRST_LANES: usize = 12;

/// The filled cells of a lane, by step.
type Lane<'a> = BTreeMap<u32, &'a Value>;
type Lanes<'a> = BTreeMap<u32, Lane<'a>>;

/// A lane of dates.
struct Dates {
    lane: u32,
    /// The lane of years before it, if the dates are in two.
    years: Option<u32>,
    by_step: BTreeMap<u32, Date>,
}

/// A sheet's series, with what the reader should know of them.
#[derive(Default)]
pub(crate) struct Found {
    pub(crate) columns: Vec<Column>,
    pub(crate) notes: Vec<Phrase>,
}

struct Reader<'a> {
    sheet: &'a Sheet,
    is_across: bool,
    lanes: Lanes<'a>,
    /// The mark that the user has named, and the one that the whole sheet shows.
    given: Option<Decimal>,
    shown: Option<Decimal>,
    /// The rows that hold names, dates or data.
    used: BTreeSet<u32>,
    found: Found,
}

/// `None` if the sheet has no dates.
pub(crate) fn read(sheet: &Sheet, given: Option<Decimal>) -> Option<Result<Found>> {
    let Some((is_across, all)) = written_dates(sheet).or_else(|| other_dates(sheet)) else {
        return has_years(sheet).then(|| Err(Phrase::new("data-yearly").into()));
    };
    let figures = sheet.cells.iter().filter_map(|cell| cell.value.figure());
    let shown = Evidence::of(figures).mark(sheet.decimal);
    let (lanes, used, found) = (lanes(sheet, is_across), BTreeSet::new(), Found::default());
    Some(Reader { sheet, is_across, lanes, given, shown, used, found }.blocks(&all))
}

fn lanes(sheet: &Sheet, is_across: bool) -> Lanes<'_> {
    let mut lanes: BTreeMap<u32, Vec<(u32, &Value)>> = BTreeMap::new();
    for cell in &sheet.cells {
        let (lane, step) =
            if is_across { (cell.row, cell.column) } else { (cell.column, cell.row) };
        lanes.entry(lane).or_default().push((step, &cell.value));
    }
    lanes.into_iter().map(|(lane, cells)| (lane, Lane::from_iter(cells))).collect()
}

/// Time runs the way in which one lane has the most different dates.
fn written_dates(sheet: &Sheet) -> Option<(bool, Vec<Dates>)> {
    let mut ways: [BTreeMap<u32, BTreeMap<u32, Date>>; 2] = Default::default();
    for (cell, date) in sheet.cells.iter().filter_map(|cell| Some((cell, cell.value.date()?))) {
        ways[0].entry(cell.column).or_default().insert(cell.row, date);
        ways[1].entry(cell.row).or_default().insert(cell.column, date);
    }
    let count = |dates: &BTreeMap<u32, Date>| BTreeSet::from_iter(dates.values()).len();
    let [down, across] = ways.each_ref().map(|way| way.values().map(count).max().unwrap_or(0));
    // A lone date may be no more than when the file was made.
    if down.max(across) < 2 && (down == 0 || other_dates(sheet).is_some()) {
        return None;
    }
    let (is_across, most) = (across > down, down.max(across));
    let lanes = lanes(sheet, is_across);
    let is_of_dates = |(lane, dates): &(u32, BTreeMap<u32, Date>)| {
        count(dates) == most || (count(dates) > 1 && 2 * dates.len() > lanes[lane].len())
    };
    let all = std::mem::take(&mut ways[usize::from(is_across)]).into_iter().filter(is_of_dates);
    Some((is_across, all.map(|(lane, by_step)| Dates { lane, years: None, by_step }).collect()))
}

/// Dates that are numbers, or years with their quarters beside them.
fn other_dates(sheet: &Sheet) -> Option<(bool, Vec<Dates>)> {
    [false, true].into_iter().find_map(|is_across| {
        let lanes = lanes(sheet, is_across);
        let found = lanes.iter().take(FIRST_LANES).find_map(|(&lane, cells)| {
            let (steps, numbers): (Vec<u32>, Vec<f64>) = numbers(cells).unzip();
            if let Some(dates) = Calendar::dates_in(&numbers) {
                return Some(Dates {
                    lane,
                    years: None,
                    by_step: steps.into_iter().zip(dates).collect(),
                });
            }
            // A year that is written once holds until the next.
            let years = years(cells)?;
            let date = |(step, part): (&u32, &&Value)| {
                Some((*step, Date::within(*years.range(..=step).next_back()?.1, &part.quoted())?))
            };
            let by_step: BTreeMap<u32, Date> =
                lanes.get(&lane.checked_add(1)?)?.iter().filter_map(date).collect();
            let is_whole = by_step.len() > 1 && years.keys().all(|it| by_step.contains_key(it));
            is_whole.then_some(Dates { lane: lane + 1, years: Some(lane), by_step })
        });
        Some((is_across, vec![found?]))
    })
}

fn has_years(sheet: &Sheet) -> bool {
    let is_of_years = |lane: &Lane| years(lane).is_some_and(|years| years.len() > 2);
    [false, true].iter().any(|&way| lanes(sheet, way).values().take(FIRST_LANES).any(is_of_years))
}

fn numbers<'a>(lane: &'a Lane) -> impl Iterator<Item = (u32, f64)> + 'a {
    lane.iter().filter_map(|(step, value)| Some((*step, value.number()?)))
}

/// Its numbers, if they are all years.
fn years(lane: &Lane) -> Option<BTreeMap<u32, i32>> {
    let is_year = |number: f64| number.fract() == 0.0 && (1800.0..2200.0).contains(&number);
    numbers(lane).map(|(step, it)| is_year(it).then_some((step, it as i32))).collect()
}

impl<'a> Reader<'a> {
    fn blocks(mut self, all: &[Dates]) -> Result<Found> {
        for (at, dates) in all.iter().enumerate() {
            let first = if at == 0 { 0 } else { dates.lane };
            let end = all.get(at + 1).map_or(u32::MAX, |next| next.lane);
            let lanes = self.lanes.range(first..end).map(|(lane, _)| *lane);
            let lanes = lanes.filter(|&lane| lane != dates.lane && Some(lane) != dates.years);
            self.block(dates, &lanes.collect::<Vec<u32>>())?;
        }
        let rows: BTreeSet<u32> = self.sheet.cells.iter().map(|cell| cell.row).collect();
        let passed: Vec<&u32> = rows.difference(&self.used).collect();
        if !passed.is_empty() {
            let note = Phrase::new("data-passed-over").number("count", passed.len());
            self.found
                .notes
                .push(note.text("rows", listed(passed.iter().map(|it| it.to_string()))));
        }
        Ok(self.found)
    }

    fn block(&mut self, dates: &Dates, lanes: &[u32]) -> Result<()> {
        let dated = |lane: &u32| {
            let cells = self.lanes[lane].iter();
            cells.filter(|(step, _)| dates.by_step.contains_key(step)).map(|(_, value)| *value)
        };
        let (filled, others): (Vec<u32>, Vec<u32>) =
            lanes.iter().partition(|lane| dated(lane).any(|value| value.figure().is_some()));
        if filled.is_empty() {
            return Ok(());
        }
        let (blank, wordy): (Vec<u32>, Vec<u32>) =
            others.iter().partition(|lane| dated(lane).all(|it| it.text().is_some_and(is_blank)));
        self.require_quarters(dates)?;
        let origin = Rc::new(self.origin(dates)?);
        let first = dates.by_step.keys().next().copied().unwrap_or(0);
        let head = self.head(dates.lane, first, &filled)?;
        self.require_dates(dates, head, &filled, &origin)?;
        self.require_one_head(dates, head, &filled, &origin)?;

        let name = |lane: &u32| Some(self.lanes[lane].get(&head)?.quoted());
        let words: Vec<String> =
            wordy.iter().filter_map(name).map(|it| format!("`{it}`")).collect();
        let mut notes = Vec::new();
        if !words.is_empty() {
            let note = Phrase::new("data-only-text").number("count", words.len());
            notes.push(note.text("names", listed(words)));
        }
        // Across the page, a name with nothing after it is a title or a footnote.
        let empty = blank.iter().filter(|lane| !self.is_across && name(lane).is_some());
        let series: BTreeSet<u32> = filled.iter().chain(empty).copied().collect();
        let last_named = lanes.iter().rev().find(|lane| name(lane).is_some());
        let mut columns = Vec::new();
        for &lane in &series {
            let cells = &self.lanes[&lane];
            let Some(&own) = cells.get(&head) else {
                let step = cells.keys().find(|step| dates.by_step.contains_key(step));
                let place = origin.place(lane, step.copied().unwrap_or(first));
                // One cell too many, from a stray comma, has moved all the cells after it.
                if !self.is_across && self.sheet.name.is_none() && Some(&lane) > last_named {
                    return Err(Phrase::new("data-extra-cell").phrase("place", place).into());
                }
                notes.push(Phrase::new("data-unnamed").phrase("place", place).number("lane", lane));
                continue;
            };
            let labels = cells.range(..first).filter(|(step, _)| **step != head);
            let aliases = labels.filter_map(|(_, value)| value.text()).map(str::to_owned).collect();
            let name = own.text().map_or_else(|| own.quoted(), str::to_owned);
            let figures = cells.range(first..).filter_map(|(_, value)| value.figure());
            let mark = self.given.or(Evidence::of(figures).mark(self.shown));
            columns.push(Column::read(name, aliases, &origin, lane, cells, mark)?);
        }
        self.require_full_lines(dates, filled[filled.len() - 1], &origin)?;
        if origin.calendar.is_monthly {
            notes.push(Phrase::new("data-monthly"));
            let partial = columns.iter().flat_map(|column: &Column| {
                column.partial().map(|quarter| format!("`{}` {quarter}", quotable(&column.name)))
            });
            let partial: Vec<String> = partial.collect();
            if !partial.is_empty() {
                let note = Phrase::new("data-partial").number("count", partial.len());
                notes.push(note.text("quarters", listed(partial)));
            }
        }
        self.used.extend(match self.is_across {
            true => Vec::from_iter(series.into_iter().chain([dates.lane]).chain(dates.years)),
            false => Vec::from_iter(dates.by_step.keys().copied().chain([head])),
        });
        self.found.columns.extend(columns);
        notes.retain(|note| !self.found.notes.contains(note));
        self.found.notes.extend(notes);
        Ok(())
    }

    fn origin(&self, dates: &Dates) -> Result<Origin> {
        let calendar = Calendar::new(&Vec::from_iter(dates.by_step.values().copied()))?;
        // A block's heading is the first line of the run of lines above it.
        let above = (1..dates.lane).rev().map_while(|lane| self.lanes.get(&lane));
        let titles = above.take_while(|lane| lane.values().all(|it| it.figure().is_none()));
        let heading = titles.last().and_then(|lane| lane.values().next()?.text());
        let origin = Origin {
            sheet: self.sheet.name.clone(),
            heading: heading
                .filter(|_| self.is_across)
                .map(|it| it.trim_end_matches(':').to_owned()),
            is_across: self.is_across,
            steps: calendar
                .months
                .iter()
                .copied()
                .zip(dates.by_step.keys().copied())
                .rev()
                .collect(),
            calendar,
        };
        for (month, &step) in origin.calendar.months.iter().zip(dates.by_step.keys()) {
            if origin.steps[month] != step {
                let twice = Phrase::new("data-twice")
                    .phrase("place", origin.place(dates.lane, step))
                    .text("date", origin.calendar.tell(*month))
                    .phrase("earlier", origin.place(dates.lane, origin.steps[month]));
                return Err(twice.into());
            }
        }
        Ok(origin)
    }

    /// The step that has the names: of those before the `first` date, the one that tells the most
    /// series apart.
    fn head(&self, dates: u32, first: u32, series: &[u32]) -> Result<u32> {
        let mut names: BTreeMap<u32, BTreeSet<&str>> = BTreeMap::new();
        for (step, value) in series.iter().flat_map(|lane| self.lanes[lane].range(..first)) {
            names
                .entry(*step)
                .or_default()
                .extend(value.text().filter(|_| value.figure().is_none()));
        }
        let score = |(step, names): &(&u32, &BTreeSet<&str>)| {
            let label = self.lanes[&dates].get(step).and_then(|it| it.text()).unwrap_or_default();
            (names.len(), DATE_WORDS.contains(&&*label.to_lowercase()))
        };
        let best = names.iter().rev().filter(|(_, names)| !names.is_empty()).max_by_key(score);
        best.map(|(step, _)| *step).ok_or_else(|| Phrase::new("data-no-names").into())
    }
}
