//! The current step's charts, with a sentence that sums them up, and as files to save.

use std::rc::Rc;

use midlun_api::estimation::{EstimationPlan, FORECASTERS, ForecastEvaluation, Method, Sample};
use midlun_api::protocol::estimation::EstimationOutput;
use midlun_api::spreadsheet::Field;
use midlun_api::{Diagnostic, DiagnosticKind, spreadsheet};
use midlun_charts::{EstimationCharts, Mark, Theme, Timeline};
use midlun_i18n::{Phrase, Words};

use super::action::{HistoryPeriod, Step};
use super::model::ModelState;
use super::screen::DataScreen;

/// How many quarters [`HistoryPeriod::Latest`] shows.
const LATEST_QUARTERS: usize = 40;

#[derive(Clone, PartialEq)]
pub struct StepCharts {
    pub step: Step,
    /// Each chart, with the index of its observable.
    pub timelines: Vec<(usize, Rc<Timeline>)>,
    pub summary: Option<Phrase>,
    pub notes: Vec<Diagnostic>,
    heading_id: String,
    plan: Rc<EstimationPlan>,
    sample: Rc<Sample>,
    words: Rc<Words>,
}

/// The id of the message that has the headline and the subtitle of a step's results.
pub fn heading_id(step: Step, model: &ModelState) -> String {
    match step {
        Step::Forecast if model.is_replay => "finding-replay".to_owned(),
        Step::Estimate if model.plan.method == Method::LeastSquares => "finding-fit".to_owned(),
        step => format!("finding-{}", step.name()),
    }
}

impl StepCharts {
    /// `None` while the screen's current step has no charts to show.
    pub fn new(screen: &DataScreen, words: &Rc<Words>) -> Option<Self> {
        let (model, sample) = (screen.model()?, screen.step_sample()?.as_ref().ok()?);
        let plan = &model.plan;
        let charts = EstimationCharts { plan, sample, is_annual: true, words };
        let for_each_observable = |draw: &dyn Fn(usize) -> Timeline| {
            let all = plan.shown().map(|(index, _)| (index, Rc::new(draw(index))));
            all.filter(|(_, timeline)| timeline.steps() > 0).collect()
        };
        let caveats = || {
            let mut notes = match screen.estimates() {
                Some(estimates) => estimates.notes(),
                None => vec![plan.without_estimates().into()],
            };
            let is_caveat = |note: &&Diagnostic| note.kind == DiagnosticKind::SeriesCaveat;
            notes.extend(sample.notes.iter().filter(is_caveat).cloned());
            notes
        };
        let (timelines, summary, notes) = match (screen.step, screen.step_output()) {
            (Step::Data, _) => (for_each_observable(&|at| charts.observed(at)), None, Vec::new()),
            (_, Some(EstimationOutput::ShockDecomposition(decomposition))) => {
                let end = sample.values.len();
                let is_latest = screen.history_period == HistoryPeriod::Latest;
                let start = if is_latest { end.saturating_sub(LATEST_QUARTERS) } else { 0 };
                let timeline = charts.history(screen.observable, decomposition, start..end);
                let summary = largest_shock_groups(&timeline);
                (vec![(screen.observable, Rc::new(timeline))], summary, caveats())
            }
            (_, Some(EstimationOutput::Forecast(forecast))) => {
                let conditions = screen.forecast_conditions()?.ok()?.notes(plan);
                let notes = conditions.into_iter().map(Diagnostic::from).chain(caveats()).collect();
                (
                    for_each_observable(&|at| charts.forecast(at, forecast, forecast.known)),
                    None,
                    notes,
                )
            }
            (_, Some(EstimationOutput::Evaluation(evaluation))) => (
                for_each_observable(&|at| charts.errors(at, evaluation)),
                Some(count_wins(evaluation, plan.method)),
                evaluation.notes.iter().cloned().map(Diagnostic::from).collect(),
            ),
            _ => return None,
        };
        Some(Self {
            step: screen.step,
            timelines,
            summary,
            notes,
            heading_id: heading_id(screen.step, model),
            plan: Rc::clone(plan),
            sample: Rc::clone(sample),
            words: Rc::clone(words),
        })
    }

    pub fn estimation_charts(&self) -> EstimationCharts<'_> {
        EstimationCharts {
            plan: &self.plan,
            sample: &self.sample,
            is_annual: true,
            words: &self.words,
        }
    }

    /// A name for the saved files that is valid on any system.
    pub fn file_stem(&self) -> String {
        let simulated = if self.sample.source.is_none() { "-simulated" } else { "" };
        format!("midlun-{}-{}{simulated}", self.plan.model, self.step.name())
            .replace(|c: char| !c.is_alphanumeric(), "-")
    }

    pub fn svg(&self, theme: &Theme) -> Option<String> {
        let timelines = self.timelines.iter().map(|(at, it)| (*at, Timeline::clone(it))).collect();
        let notes: Vec<Phrase> = self.notes.iter().map(|note| note.phrase().clone()).collect();
        self.estimation_charts().figure(&self.heading_id, timelines, &notes, theme).svg().ok()
    }

    /// The charts' numbers, with a column for each trace. The text starts with a byte-order mark,
    /// which Excel needs, and has no soft hyphens.
    pub fn csv(&self) -> String {
        let (words, charts) = (&self.words, self.estimation_charts());
        let mut columns: Vec<(String, &[Option<f64>])> = Vec::new();
        for (at, trace) in self
            .timelines
            .iter()
            .flat_map(|(at, it)| it.traces.iter().map(move |trace| (*at, trace)))
        {
            let name = |end: &str| {
                format!("{}: {}{end} ({})", charts.label(at), trace.name, charts.unit(at))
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

/// Names the two groups of shocks whose bars are largest, up or down.
fn largest_shock_groups(history: &Timeline) -> Option<Phrase> {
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
    if all > 0.0 {
        Some(phrase.number("most", share(most)).number("next", share(next)))
    } else {
        None
    }
}

/// Says how often the model beat the forecast of no change, and how often it beat every rival.
fn count_wins(evaluation: &ForecastEvaluation, method: Method) -> Phrase {
    let beats = |rivals: &[usize]| {
        let wins = evaluation.records.iter().filter(|record| {
            let error = |at: usize| record.scores[at].map_or(f64::INFINITY, |it| it.rmse);
            rivals.iter().all(|&rival| error(0) < error(rival))
        });
        wins.count()
    };
    let rivals: Vec<usize> = (1..FORECASTERS.len()).collect();
    let tally =
        Phrase::new(if method == Method::LeastSquares { "desk-tally.naive" } else { "desk-tally" })
            .number("all", evaluation.records.len());
    tally.number("naive", beats(&[FORECASTERS.len() - 1])).number("best", beats(&rivals))
}
