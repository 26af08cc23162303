//! The charts of the step on show, with a sentence that is computed from them, and as files to keep.

use std::rc::Rc;

use midlun_charts::{Findings, Mark, Theme, Timeline};
use midlun_scenario::estimation::{Evaluation, Method, Plan, RIVALS, Sample};
use midlun_scenario::spreadsheet::{self, Field};
use midlun_words::{Phrase, Words};

use crate::action::{Step, Years};
use crate::desk::Desk;

/// The quarters in [`Years::Latest`].
const LATEST: usize = 40;

#[derive(Clone, PartialEq)]
pub struct Exhibit {
    pub step: Step,
    /// Each with its observable's place.
    pub timelines: Vec<(usize, Rc<Timeline>)>,
    pub summary: Option<Phrase>,
    pub notes: Vec<Phrase>,
    about: String,
    plan: Rc<Plan>,
    sample: Rc<Sample>,
    words: Rc<Words>,
}

impl Desk {
    /// The message with the headline and the standfirst of what the step on show has found.
    pub fn about(&self) -> String {
        match self.step {
            Step::Forecast if self.is_replay() => "finding-replay".to_owned(),
            Step::Estimate if self.plan().is_some_and(|it| it.method == Method::LeastSquares) => {
                "finding-fit".to_owned()
            }
            step => format!("finding-{}", step.name()),
        }
    }

    /// `None` until the step on show has its charts.
    pub fn exhibit(&self, words: &Rc<Words>) -> Option<Exhibit> {
        let (plan, sample) = (self.plan()?, self.in_view()?.as_ref().ok()?);
        let findings = Findings { plan, sample, is_annual: true, words };
        let each = |draw: &dyn Fn(usize) -> Timeline| {
            let all = plan.shown().map(|(at, _)| (at, Rc::new(draw(at))));
            all.filter(|(_, timeline)| timeline.steps() > 0).collect()
        };
        let remarks = || {
            let own = || vec![plan.without_estimates()];
            let gaps = sample.notes.iter().filter(|note| note.mentions("sample-named")).cloned();
            self.estimates().map_or_else(own, |it| it.remarks()).into_iter().chain(gaps).collect()
        };
        let (timelines, summary, notes) = match self.step {
            Step::Data => (each(&|at| findings.observed(at)), None, Vec::new()),
            Step::Estimate => return None,
            Step::History => {
                let all = sample.values.len();
                let quarters = if self.years == Years::Latest {
                    all.saturating_sub(LATEST)..all
                } else {
                    0..all
                };
                let timeline = findings.history(self.series, self.history()?, quarters);
                (vec![(self.series, Rc::new(timeline.clone()))], drivers(&timeline), remarks())
            }
            Step::Forecast => {
                let (forecast, told) = (self.forecast()?, self.conditions().ok()?.told(plan));
                (
                    each(&|at| findings.forecast(at, forecast, forecast.known)),
                    None,
                    [told, remarks()].concat(),
                )
            }
            Step::Errors => {
                let evaluation = self.evaluation()?;
                (
                    each(&|at| findings.errors(at, evaluation)),
                    Some(tally(evaluation, plan.method)),
                    evaluation.notes.clone(),
                )
            }
        };
        let (plan, sample, words) = (Rc::clone(plan), Rc::clone(sample), Rc::clone(words));
        Some(Exhibit {
            step: self.step,
            timelines,
            summary,
            notes,
            about: self.about(),
            plan,
            sample,
            words,
        })
    }
}

impl Exhibit {
    pub fn findings(&self) -> Findings<'_> {
        Findings { plan: &self.plan, sample: &self.sample, is_annual: true, words: &self.words }
    }

    /// A name for its files, which any system will take.
    pub fn file_stem(&self) -> String {
        let simulated = if self.sample.source.is_none() { "-simulated" } else { "" };
        format!("midlun-{}-{}{simulated}", self.plan.model, self.step.name())
            .replace(|c: char| !c.is_alphanumeric(), "-")
    }

    pub fn svg(&self, theme: &Theme) -> Option<String> {
        let timelines = self.timelines.iter().map(|(at, it)| (*at, Timeline::clone(it))).collect();
        self.findings().sheet(&self.about, timelines, &self.notes, theme).svg().ok()
    }

    /// With a column for each trace, and a byte-order mark, which Excel needs.
    pub fn csv(&self) -> String {
        let (words, findings) = (&self.words, self.findings());
        let mut columns: Vec<(String, &[Option<f64>])> = Vec::new();
        for (at, trace) in self
            .timelines
            .iter()
            .flat_map(|(at, it)| it.traces.iter().map(move |trace| (*at, trace)))
        {
            let name = |end: &str| {
                format!("{}: {}{end} ({})", findings.label(at), trace.name, findings.unit(at))
            };
            match &trace.mark {
                Mark::Band(high) => {
                    columns.extend([(name(" ↓"), &trace.values[..]), (name(" ↑"), high)])
                }
                _ => columns.push((name(""), &trace.values)),
            }
        }
        let first = self.timelines.first().and_then(|(_, it)| it.first);
        let steps = columns.iter().map(|(_, values)| values.len()).max().unwrap_or(0);
        let label = |at: usize| {
            first.map_or_else(|| (at + 1).to_string(), |first| (first + at as i32).to_string())
        };
        let (labels, time): (Vec<String>, String) =
            ((0..steps).map(label).collect(), words.get("table-time.quarters"));
        let header = [&time]
            .into_iter()
            .chain(columns.iter().map(|(name, _)| name))
            .map(|it| Field::Text(it))
            .collect();
        let rows = labels.iter().enumerate().map(|(at, label)| {
            let values = columns.iter().map(|(_, values)| {
                values.get(at).copied().flatten().map_or(Field::Text(""), Field::Number)
            });
            [Field::Text(label)].into_iter().chain(values).collect::<Vec<Field>>()
        });
        format!(
            "\u{feff}{}",
            spreadsheet::csv([header].into_iter().chain(rows), words.has_decimal_comma())
        )
        .replace('\u{ad}', "")
    }
}

/// The two groups of shocks whose bars are largest, up or down.
fn drivers(history: &Timeline) -> Option<Phrase> {
    let size = |values: &[Option<f64>]| values.iter().flatten().map(|it| it.abs()).sum::<f64>();
    let mut bars: Vec<_> = history
        .traces
        .iter()
        .filter(|it| it.mark == Mark::Bars)
        .map(|it| (size(&it.values), &it.name))
        .collect();
    bars.sort_by(|one, other| other.0.total_cmp(&one.0));
    let all: f64 = bars.iter().map(|(size, _)| size).sum();
    let [(most, first), (next, second), ..] = bars[..] else { return None };
    let share = |size: f64| format!("{:.0}", 100.0 * size / all);
    let phrase =
        Phrase::new(if next < 0.005 * all { "desk-drivers.alone" } else { "desk-drivers" })
            .text("first", first)
            .text("second", second);
    (all > 0.0).then(|| phrase.number("most", share(most)).number("next", share(next)))
}

/// How often the model beat the naive forecast, and how often every rival.
fn tally(evaluation: &Evaluation, method: Method) -> Phrase {
    let beats = |rivals: &[usize]| {
        let wins = evaluation.records.iter().filter(|record| {
            let error = |at: usize| record.scores[at].map_or(f64::INFINITY, |it| it.rmse);
            rivals.iter().all(|&rival| error(0) < error(rival))
        });
        wins.count()
    };
    let rivals: Vec<usize> = (1..RIVALS.len()).collect();
    let tally =
        Phrase::new(if method == Method::LeastSquares { "desk-tally.naive" } else { "desk-tally" })
            .number("all", evaluation.records.len());
    tally.number("naive", beats(&[RIVALS.len() - 1])).number("best", beats(&rivals))
}
