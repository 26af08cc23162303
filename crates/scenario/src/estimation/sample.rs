//! A model's observables, made from a table.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_data::{Column, Derived, Factor, Quarter, Step, Table};
use midlun_estimate::CrossProducts;
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use super::estimates::Provenance;
use super::plan::{Method, Observable, Plan};
use crate::error::{Error, Result, find, quotable};

/// The fewest quarters in a sample, and the fewest values of each series in it.
pub(super) const SHORTEST: usize = 20;
const FEWEST: usize = 12;
/// Ready-made series that all vary less than this are fractions, and not per cent.
const FRACTIONS: f64 = 0.2;
/// A series that varies less than this, in the model's units, is rounding around a constant.
const STILL: f64 = 1e-10;

/// A value this many typical distances from its series' middle is worth a second look.
const WILD: f64 = 25.0;

/// What the user has said of a table.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// The table's column for a series that the card names. Empty to go without it.
    pub columns: BTreeMap<String, String>,
    pub from: Option<Quarter>,
    pub to: Option<Quarter>,
}

/// Where a sample ends, unless that has been chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reach {
    /// Where the paper's did, if the table covers the paper's span.
    Paper,
    Latest,
}

/// A series that the card names, and where the table has it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Matched {
    pub name: String,
    pub label: String,
    /// `None` if the user goes without it.
    pub column: std::result::Result<Option<String>, Phrase>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sample {
    /// The file's name. `None` for a simulation.
    pub source: Option<String>,
    pub from: Quarter,
    /// By quarter, then by observable, in the model's units.
    pub values: Vec<Vec<Option<f64>>>,
    /// By observable, whether the model sees it less its mean.
    pub demeaned: Vec<bool>,
    pub notes: Vec<Phrase>,
}

/// An observable's columns, which are none if the user goes without it, and its steps.
type Recipe<'a> = (Vec<Factor<'a>>, &'a [Step]);

impl From<midlun_data::Error> for Error {
    fn from(error: midlun_data::Error) -> Self {
        error.0.into()
    }
}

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

    /// From the first quarter to the last in which `table` has at least half of the observables.
    /// A model that is not filtered needs them all in the last, and a VAR in the first too.
    pub fn available(&self, table: &Table, choices: &Choices) -> Result<RangeInclusive<Quarter>> {
        let recipes = self.recipes(table, choices)?;
        let span = |(factors, steps): &Recipe| {
            let spans: Vec<_> = factors.iter().map(|it| it.column.span()).collect::<Option<_>>()?;
            let lost = steps.iter().map(|step| step.lost()).sum::<usize>() as i32;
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

    /// `source` is the name of the table's file, or `None` for a simulation.
    pub fn sample(
        &self,
        table: &Table,
        source: Option<&str>,
        choices: &Choices,
        reach: Reach,
    ) -> Result<Sample> {
        let (span, note) = self.span(table, choices, reach)?;
        let (mut series, mut notes) = (Vec::new(), Vec::from_iter(note));
        let length = (*span.end() - *span.start() + 1) as usize;
        for (factors, steps) in self.recipes(table, choices)? {
            let derived =
                (!factors.is_empty()).then(|| Derived::new(&factors, steps, span.clone()));
            series.push(derived.transpose()?.map(|Derived { values, mean, notes: own }| {
                notes.extend(own);
                Vec::from_iter(values.into_iter().map(|it| Some(it? + mean)))
            }));
        }
        if self.is_ready_made(table) {
            let are_fractions = series.iter().flatten().all(|it| spread(it) < FRACTIONS);
            let values = series.iter_mut().flatten().flatten().flatten();
            values.filter(|_| !are_fractions).for_each(|value| *value /= 100.0);
            let note = if are_fractions { "sample-ready.fractions" } else { "sample-ready" };
            notes.extend(source.map(|_| Phrase::new(note)));
        }
        for (at, of) in
            self.observables.iter().enumerate().filter_map(|(at, it)| Some((at, it.change_of?)))
        {
            let change =
                |all: &[Option<f64>], now: usize| Some(all[now]? - all[now.checked_sub(4)?]?);
            series[at] =
                series[of].as_ref().map(|all| (0..length).map(|now| change(all, now)).collect());
        }
        let mut gaps: BTreeMap<String, Vec<&Observable>> = BTreeMap::new();
        for (observable, series) in self.observables.iter().zip(&series) {
            match series {
                _ if observable.change_of.is_some() => {}
                _ if self.method != Method::Filter => {
                    observable.require_whole(series.as_deref(), &span, self.method)?
                }
                Some(series) => {
                    gaps.entry(observable.gaps(series, &span)?).or_default().push(observable)
                }
                None => notes.push(
                    Phrase::new("sample-without").phrase("names", observable.told("sample-named")),
                ),
            }
        }
        for (quarters, lacking) in gaps.into_iter().filter(|(quarters, _)| !quarters.is_empty()) {
            let more = |earlier: Phrase, next: &&Observable| {
                next.told("sample-named.more").phrase("earlier", earlier)
            };
            let names = lacking[1..].iter().fold(lacking[0].told("sample-named"), more);
            notes
                .push(Phrase::new("sample-gaps").phrase("names", names).text("quarters", quarters));
        }
        let present = self
            .observables
            .iter()
            .zip(&series)
            .filter_map(|(own, series)| Some((own, series.as_ref()?)));
        notes.extend(present.filter_map(|(own, series)| own.wildest(series, *span.start())));
        let quarter = |at: usize| series.iter().map(|it| it.as_ref()?[at]).collect();
        Ok(Sample {
            source: source.map(quotable),
            from: *span.start(),
            values: (0..length).map(quarter).collect(),
            demeaned: self
                .observables
                .iter()
                .map(|it| it.steps.last().is_some_and(|it| it.removes_mean()))
                .collect(),
            notes,
        })
    }

    fn span(
        &self,
        table: &Table,
        choices: &Choices,
        reach: Reach,
    ) -> Result<(RangeInclusive<Quarter>, Option<Phrase>)> {
        let (first, last) = self.available(table, choices)?.into_inner();
        let told = |id: &str, from: Quarter, to: Quarter| {
            Phrase::new(id).text("from", from).text("to", to)
        };
        // A difference costs the first quarter of a file that starts where the paper's data did.
        let covers = first <= self.from + 1 && self.to <= last;
        let is_inside =
            |quarter: Option<Quarter>| quarter.is_none_or(|it| (self.from..=self.to).contains(&it));
        let from = choices.from.unwrap_or(match choices.to {
            Some(to) if to <= self.from => first,
            _ if covers && (reach == Reach::Latest || first < self.from) => self.from.max(first),
            _ => first,
        });
        let to =
            choices.to.unwrap_or(if covers && reach == Reach::Paper && is_inside(choices.from) {
                self.to
            } else {
                last
            });
        if let Some(beyond) =
            [from, to].into_iter().find(|it| !table.span().contains(it) || *it < first + -1)
        {
            return Err(told("sample-beyond", first, last).text("quarter", beyond).into());
        }
        if to < from {
            return Err(told("sample-backwards", from, to).into());
        }
        if let Method::Var { lags } = self.method {
            let coefficients = lags * self.observables.len() + 1;
            let least = SHORTEST.max(lags + coefficients + 1);
            if to - from + 1 < least as i32 {
                let short = told("sample-short.lags", from, to).number("count", to - from + 1);
                return Err(short
                    .number("lags", lags)
                    .number("coefficients", coefficients)
                    .number("least", least)
                    .into());
            }
        }
        if to - from + 1 < SHORTEST as i32 {
            let short = told("sample-short", from, to).number("count", to - from + 1);
            return Err(short.number("least", SHORTEST).into());
        }
        // Such a model's span stops short of a cell that holds text, which is more likely a slip.
        for (factors, steps) in
            self.recipes(table, choices)?.iter().filter(|_| self.method != Method::Filter)
        {
            let lost = steps.iter().map(|step| step.lost()).sum::<usize>() as i32;
            let before = (choices.from.is_none() && from == first).then(|| first + (-1 - lost));
            let after = (choices.to.is_none() && to == last).then(|| last + 1);
            for quarter in before.into_iter().chain(after) {
                factors.iter().try_for_each(|it| it.column.value(quarter).map(drop))?;
            }
        }
        let is_cut =
            (choices.from.is_none() && from > first) || (choices.to.is_none() && to < last);
        Ok((
            from..=to,
            is_cut.then(|| {
                told(
                    if (from, to) == (self.from, self.to) {
                        "sample-paper.same"
                    } else {
                        "sample-paper"
                    },
                    from,
                    to,
                )
                .text("start", self.from)
                .text("end", self.to)
                .text("first", first)
                .text("last", last)
            }),
        ))
    }

    /// The observables that come from the table.
    fn read(&self) -> impl Iterator<Item = &Observable> {
        self.observables.iter().filter(|it| it.change_of.is_none())
    }

    fn is_ready_made(&self, table: &Table) -> bool {
        let has = |name: &String| table.column(name).is_ok();
        let raw = self.columns.keys().filter(|it| has(it)).count();
        let ready = self.read().filter(|it| has(&it.name)).count();
        raw < ready.min(self.columns.len()) && 2 * ready >= self.read().count()
    }

    fn recipes<'a>(&'a self, table: &'a Table, choices: &Choices) -> Result<Vec<Recipe<'a>>> {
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

impl Observable {
    fn told(&self, id: &str) -> Phrase {
        let raw: Vec<&str> = self.factors.iter().map(|(name, _)| &**name).collect();
        Phrase::new(id)
            .text("name", &self.name)
            .card("label", &self.label)
            .text("columns", raw.join(", "))
    }

    /// A note of its furthest value, if that may be a slip of the keys.
    fn wildest(&self, series: &[Option<f64>], first: Quarter) -> Option<Phrase> {
        let middle = |mut values: Vec<f64>| {
            values.sort_by(f64::total_cmp);
            values.get(values.len() / 2).copied()
        };
        let centre = middle(series.iter().flatten().copied().collect())?;
        let distances =
            || (0..).zip(series).filter_map(|(at, it)| Some((at, ((*it)? - centre).abs())));
        let typical = middle(distances().map(|(_, it)| it).collect()).filter(|it| *it > STILL)?;
        let (at, furthest) = distances().max_by(|one, other| one.1.total_cmp(&other.1))?;
        let note = Phrase::new("sample-wild")
            .phrase("names", self.told("sample-named"))
            .text("quarter", first + at);
        (furthest > WILD * typical)
            .then(|| note.number("times", format!("{:.0}", furthest / typical)))
    }

    /// Only a filter can do without a value. Least squares can wait for a series to begin.
    fn require_whole(
        &self,
        series: Option<&[Option<f64>]>,
        span: &RangeInclusive<Quarter>,
        method: Method,
    ) -> Result<()> {
        let series = series.ok_or_else(|| self.told("sample-needed.series"))?;
        self.gaps(series, span)?;
        let mut dated = Quarter::all(span)
            .zip(series)
            .skip_while(|it| method == Method::LeastSquares && it.1.is_none());
        let is_unfit =
            |value: &Option<f64>| value.is_none_or(|it| self.is_exponential && it <= 0.0);
        dated.find(|it| is_unfit(it.1)).map_or(Ok(()), |(quarter, _)| {
            Err(self.told("sample-needed").text("quarter", quarter).into())
        })
    }

    /// The quarters that it lacks, as a list. Fails if it has too few values, or never moves.
    fn gaps(&self, series: &[Option<f64>], span: &RangeInclusive<Quarter>) -> Result<String> {
        let told = |id: &str| self.told(id).text("from", *span.start()).text("to", *span.end());
        let gaps: Vec<Quarter> =
            Quarter::all(span).zip(series).filter(|it| it.1.is_none()).map(|it| it.0).collect();
        let count = series.len() - gaps.len();
        if count < FEWEST {
            return Err(told("sample-sparse")
                .number("count", count)
                .number("least", FEWEST)
                .into());
        }
        if spread(series) < STILL {
            return Err(told("sample-still").into());
        }
        let run = |run: &[Quarter]| match run {
            [first, .., last] => format!("{first}–{last}"),
            _ => run[0].to_string(),
        };
        let runs: Vec<String> = gaps.chunk_by(|one, next| *next - *one == 1).map(run).collect();
        Ok(runs.join(", "))
    }
}

impl Sample {
    pub fn to(&self) -> Quarter {
        self.from + (self.values.len() as i32 - 1)
    }

    pub fn provenance(&self) -> Provenance {
        Provenance { file: self.source.clone(), from: self.from, to: self.to() }
    }

    pub fn series(&self, observable: usize) -> Vec<Option<f64>> {
        self.values.iter().map(|quarter| quarter[observable]).collect()
    }

    /// What is taken from each series before the model sees it.
    pub fn means(&self) -> Vec<f64> {
        let own = |(at, is_demeaned): (usize, &bool)| {
            if *is_demeaned { mean(&self.series(at)) } else { 0.0 }
        };
        self.demeaned.iter().enumerate().map(own).collect()
    }

    /// As much as was known in `last`.
    #[must_use]
    pub fn until(&self, last: Quarter) -> Self {
        let kept = ((last - self.from + 1).max(1) as usize).min(self.values.len());
        Self { values: self.values[..kept].to_vec(), ..self.clone() }
    }

    /// A VAR's, in per cent, as its priors are.
    pub(super) fn products(&self, plan: &Plan) -> Option<CrossProducts> {
        let Method::Var { lags } = plan.method else { return None };
        let quarter = |all: &Vec<Option<f64>>| all.iter().map(|it| Some(100.0 * (*it)?)).collect();
        Some(CrossProducts::of(
            &self.values.iter().map(quarter).collect::<Option<Vec<Vec<f64>>>>()?,
            lags,
        ))
    }

    pub(super) fn deviations(&self) -> Vec<Vec<Option<f64>>> {
        let means = self.means();
        let less = |quarter: &Vec<Option<f64>>| {
            quarter.iter().zip(&means).map(|(it, mean)| Some((*it)? - mean)).collect()
        };
        self.values.iter().map(less).collect()
    }
}

fn column<'a>(table: &'a Table, choices: &Choices, name: &str) -> Result<Option<&'a Column>> {
    let chosen = choices.columns.iter().find(|(own, _)| own.trim().eq_ignore_ascii_case(name));
    match chosen.map_or(name, |(_, column)| column) {
        "" => Ok(None),
        own => Ok(Some(table.column(own)?)),
    }
}

pub(super) fn mean(series: &[Option<f64>]) -> f64 {
    series.iter().flatten().sum::<f64>() / series.iter().flatten().count().max(1) as f64
}

fn spread(series: &[Option<f64>]) -> f64 {
    let centre = mean(series);
    mean(&Vec::from_iter(series.iter().map(|it| it.map(|it| (it - centre) * (it - centre))))).sqrt()
}
