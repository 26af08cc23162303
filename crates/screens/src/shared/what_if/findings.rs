//! The sentences that sum up a what-if: what it gains, and at what price.

use midlun_api::series::Quarter;
use midlun_api::what_if::{
    Baseline, LABOUR_FORCE, LevelSeries, POLICY_RATE, TARGET, UNEMPLOYMENT, is_rate,
};
use midlun_api::{FLAT, INFLATION, number};
use midlun_charts::TimeScale;
use midlun_i18n::Phrase;

use super::counterfactual::Counterfactual;

/// Inflation's peak tells the story if it moves by at least this share of the largest difference.
const LEAST_SHARE_IN_PEAK: f64 = 1.0 / 3.0;
/// A smaller difference is printed with two decimals, and a larger one with one.
const SMALL: f64 = 0.15;
/// A smaller difference is not worth a number.
const NEGLIGIBLE: f64 = 0.01;
/// Fewer people than this are not worth a number.
const FEWEST_PEOPLE: f64 = 10.0;

/// One or two sentences on one subject.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub verdict: Option<Verdict>,
    pub sentences: Vec<Phrase>,
}

/// Whether a finding speaks for the what-if or against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Gain,
    Price,
}

/// A variable in the quarter in which it differs most from the baseline.
#[derive(Clone, Copy)]
struct Difference {
    /// The quarter's index, from the what-if's first.
    at: usize,
    level: f64,
    baseline: f64,
    /// In points for a rate, and else in per cent.
    size: f64,
}

impl Counterfactual {
    /// The finding on inflation, and then that on jobs and output. There is at least one.
    pub fn findings(&self) -> Vec<Finding> {
        let plain = |sentences: Vec<Phrase>| vec![Finding { verdict: None, sentences }];
        if self.is_baseline() {
            return plain(vec![self.message("what-if-unchanged")]);
        }
        let mut findings = Vec::from_iter(self.on_inflation().into_iter().chain(self.on_jobs()));
        if let [first, second] = &mut findings[..]
            && first.verdict == second.verdict
        {
            second.verdict = None;
        }
        if findings.is_empty() { plain(self.sentences_on(POLICY_RATE)) } else { findings }
    }

    /// A sentence on how `variable` differs, and one on how far the models disagree about that.
    pub fn sentences_on(&self, variable: &str) -> Vec<Phrase> {
        let Some(difference) = self.largest_difference(variable) else { return Vec::new() };
        let Difference { at, level, baseline, size } = difference;
        let subject = if self.is_other_currency(variable) { "currency" } else { variable };
        let about = |id: &str| self.message(id).text("variable", subject);
        if size.abs() < NEGLIGIBLE {
            return vec![about("what-if-unmoved")];
        }
        let (decimals, models) = (self.decimals_of(variable), self.in_models(variable));
        let print = |value: f64| number::unsigned(value, decimals);
        let quarter = TimeScale::Dates(self.what_if.from).label(at + 1);
        let (sentence, each) = if is_rate(variable) {
            let sentence = about("what-if-level").number("level", print(level));
            let levels = models.iter().filter_map(|it| it.values[at]);
            (sentence.number("baseline", print(baseline)), Vec::from_iter(levels))
        } else {
            let direction = number::direction(size);
            let sentence = about("what-if-change").text("direction", direction);
            // Each model's largest change is counted in the direction that the sentence names.
            let largest = |it: &&LevelSeries| {
                (0..it.values.len())
                    .filter_map(|at| Some(size.signum() * size_at(it, at)?))
                    .reduce(f64::max)
            };
            let sizes = models.iter().filter_map(largest);
            (sentence.number("size", print(size.abs())), sizes.collect())
        };
        [sentence.phrase("quarter", quarter)].into_iter().chain(range(&each, decimals)).collect()
    }

    /// The indices of the quarters whose levels the sentences about `variable` quote: the what-if's,
    /// and the baseline's. Where nothing differs, they are those of the peak.
    pub(super) fn quoted_quarters(&self, variable: &str) -> Option<[usize; 2]> {
        if self.is_baseline() || variable == INFLATION && self.moved_peak().is_some() {
            let LevelSeries { values, baseline, .. } = self.series(variable)?;
            return Some([highest_level(values)?.0, highest_level(baseline)?.0]);
        }
        self.largest_difference(variable).map(|it| [it.at; 2])
    }

    /// How many decimals the sentences about `variable` give it.
    pub(super) fn decimals_of(&self, variable: &str) -> usize {
        let peak = if variable == INFLATION { self.moved_peak() } else { None };
        let size =
            peak.or_else(|| self.largest_difference(variable)).map_or(0.0, |it| it.size.abs());
        if variable == POLICY_RATE || (NEGLIGIBLE..SMALL).contains(&size) { 2 } else { 1 }
    }

    pub(super) fn on_inflation(&self) -> Option<Finding> {
        let largest = self.largest_difference(INFLATION)?;
        let Some(peak) = self.moved_peak() else {
            let sentences = self.sentences_on(INFLATION);
            return Some(Finding { verdict: self.verdict_on_inflation(largest), sentences });
        };
        let decimals = self.decimals_of(INFLATION);
        let sentence = self
            .message("what-if-peak")
            .number("level", number::unsigned(peak.level, decimals))
            .number("baseline", number::unsigned(peak.baseline, decimals));
        let peaks =
            self.in_models(INFLATION).into_iter().filter_map(|it| highest_level(&it.values));
        let range = range(&Vec::from_iter(peaks.map(|(_, level)| level)), decimals);
        let sentences = [sentence].into_iter().chain(range).collect();
        Some(Finding { verdict: self.verdict_on_inflation(peak), sentences })
    }

    /// Inflation's highest level in the what-if, against its highest in the baseline. `None` unless both
    /// are peaks within the chart, and much of the what-if's effect shows in them.
    fn moved_peak(&self) -> Option<Difference> {
        let (series, largest) = (self.series(INFLATION)?, self.largest_difference(INFLATION)?);
        let peak = |levels: &[Option<f64>]| {
            let (at, level) = highest_level(levels)?;
            levels.get(at.checked_sub(1)?).and(levels.get(at + 1).copied()?).map(|_| (at, level))
        };
        let ((_, level), (at, baseline)) = (peak(&series.values)?, peak(&series.baseline)?);
        let size = level - baseline;
        if size.abs() < NEGLIGIBLE || size / largest.size < LEAST_SHARE_IN_PEAK {
            return None;
        }
        Some(Difference { at, level, baseline, size })
    }

    /// It is a gain to be nearer the target. With no target there is no saying.
    fn verdict_on_inflation(&self, difference: Difference) -> Option<Verdict> {
        let target = self.baseline.level(TARGET, self.what_if.from + difference.at as i32)?;
        verdict((difference.baseline - target).abs() - (difference.level - target).abs())
    }

    fn on_jobs(&self) -> Option<Finding> {
        let (jobs, output) =
            (self.largest_difference(UNEMPLOYMENT), self.largest_difference("output"));
        let counted = jobs.and_then(|Difference { at, size, .. }| {
            let people = people(&self.baseline, self.what_if.from + at as i32, size)?;
            let sentence = self.message("what-if-people").phrase("people", people);
            let quarter = TimeScale::Dates(self.what_if.from).label(at + 1);
            Some(sentence.text("direction", number::direction(size)).phrase("quarter", quarter))
        });
        let first = |variable: &str| self.sentences_on(variable).into_iter().next();
        let sentences = counted.or_else(|| first(UNEMPLOYMENT)).into_iter().chain(first("output"));
        let verdicts = [jobs.map(|it| -it.size), output.map(|it| it.size)];
        let verdicts = Vec::from_iter(verdicts.into_iter().flatten().filter_map(verdict));
        jobs.or(output)?;
        Some(Finding {
            verdict: verdicts
                .first()
                .copied()
                .filter(|first| verdicts.iter().all(|it| it == first)),
            sentences: sentences.collect(),
        })
    }

    fn largest_difference(&self, variable: &str) -> Option<Difference> {
        let series = self.series(variable)?;
        let sizes =
            Vec::from_iter((0..series.values.len()).map(|at| size_at(series, at).map(f64::abs)));
        let (at, _) = highest_level(&sizes)?;
        let (level, baseline, size) =
            (series.values[at]?, series.baseline[at]?, size_at(series, at)?);
        Some(Difference { at, level, baseline, size })
    }

    fn message(&self, id: &str) -> Phrase {
        Phrase::new(id).text("tense", Self::tense(&self.baseline, self.what_if.from))
    }
}

/// The index of the first of the highest `levels`, and that level.
pub(crate) fn highest_level(levels: &[Option<f64>]) -> Option<(usize, f64)> {
    let known = levels.iter().enumerate().filter_map(|(at, level)| Some((at, (*level)?)));
    known.reduce(|best, next| if next.1 > best.1 + FLAT { next } else { best })
}

/// How many people so many `points` of unemployment are in `quarter`, to two digits and with no sign.
/// `None` if the baseline has no labour force, or if they are too few to count.
pub(crate) fn people(baseline: &Baseline, quarter: Quarter, points: f64) -> Option<Phrase> {
    let exact = baseline.level(LABOUR_FORCE, quarter)? * points.abs() / 100.0;
    if exact < FEWEST_PEOPLE {
        return None;
    }
    let step = 10_f64.powi(exact.log10() as i32 - 1).max(FEWEST_PEOPLE);
    let count = ((exact / step).round() * step) as u64;
    Some(number::grouped(count))
}

fn size_at(series: &LevelSeries, at: usize) -> Option<f64> {
    let (level, baseline) = (series.values[at]?, series.baseline[at]?);
    Some(if is_rate(&series.name) { level - baseline } else { 100.0 * (level / baseline - 1.0) })
}

/// Says how low and how high the models put a figure, unless they agree on it.
fn range(each: &[f64], decimals: usize) -> Option<Phrase> {
    let end = |pick: fn(f64, f64) -> f64| {
        each.iter().copied().reduce(pick).map(|it| number::unsigned(it, decimals))
    };
    let (low, high) = (end(f64::min)?, end(f64::max)?);
    if low == high {
        return None;
    }
    Some(
        Phrase::new("what-if-range")
            .number("count", each.len())
            .number("low", low)
            .number("high", high),
    )
}

fn verdict(improvement: f64) -> Option<Verdict> {
    match improvement {
        NEGLIGIBLE.. => Some(Verdict::Gain),
        _ if improvement <= -NEGLIGIBLE => Some(Verdict::Price),
        _ => None,
    }
}
