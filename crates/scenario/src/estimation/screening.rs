//! Whether a sample's series will do, and what their user should know of them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use midlun_data::Quarter;
use midlun_words::Phrase;

use super::plan::{Method, Observable, Plan};
use crate::error::Result;

/// The fewest values of each series in a sample.
const FEWEST: usize = 12;
/// A series that varies less than this, in the model's units, is rounding around a constant.
const STILL: f64 = 1e-10;
/// A value this many typical distances from its series' middle is worth a second look.
const WILD: f64 = 25.0;

impl Plan {
    /// The notes on these `series`, one for each observable and `None` if the user goes without it.
    pub(super) fn screen(
        &self,
        series: &[Option<Vec<Option<f64>>>],
        span: &RangeInclusive<Quarter>,
    ) -> Result<Vec<Phrase>> {
        let mut notes = Vec::new();
        let mut gaps: BTreeMap<String, Vec<&Observable>> = BTreeMap::new();
        for (observable, series) in self.observables.iter().zip(series) {
            match series {
                _ if observable.change_of.is_some() => {}
                _ if self.method != Method::Filter => {
                    observable.require_whole(series.as_deref(), span, self.method)?
                }
                Some(series) => {
                    gaps.entry(observable.gaps(series, span)?).or_default().push(observable)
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
            .zip(series)
            .filter_map(|(own, series)| Some((own, series.as_ref()?)));
        notes.extend(present.filter_map(|(own, series)| own.wildest(series, *span.start())));
        Ok(notes)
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

pub(super) fn mean(series: &[Option<f64>]) -> f64 {
    series.iter().flatten().sum::<f64>() / series.iter().flatten().count().max(1) as f64
}

pub(super) fn spread(series: &[Option<f64>]) -> f64 {
    let centre = mean(series);
    mean(&Vec::from_iter(series.iter().map(|it| it.map(|it| (it - centre) * (it - centre))))).sqrt()
}
