//! The current step's charts, with a sentence that sums them up, and as files to save.

use std::rc::Rc;

use midlun_api::estimation::{
    EstimationPlan, FORECASTERS, ForecastEvaluation, Method, Rebasing, Sample, changed_priors,
};
use midlun_api::protocol::estimation::EstimationOutput;
use midlun_api::spreadsheet::Field;
use midlun_api::{Diagnostic, spreadsheet};
use midlun_charts::{EstimationCharts, Mark, Theme, Timeline};
use midlun_i18n::{Phrase, Words};

use super::action::HistoryPeriod;
use super::model::ModelState;
use super::screen::DataScreen;
use super::step::Step;
use crate::shared::titled_columns;

/// How many quarters [`HistoryPeriod::Latest`] shows.
const LATEST_QUARTERS: usize = 40;

#[derive(Clone, PartialEq)]
pub struct StepCharts {
    pub step: Step,
    /// Each chart, with the index of its observable.
    pub timelines: Vec<(usize, Rc<Timeline>)>,
    pub summary: Option<Phrase>,
    pub notes: Vec<Diagnostic>,
    /// Whether newer charts are being computed. Those that are out of date must not be saved.
    pub is_out_of_date: bool,
    /// Whose data and which estimates the charts use. The page says that elsewhere, but a file must too.
    provenance: Vec<Diagnostic>,
    /// The words that end the names of the saved files, such as `simulated`.
    name_endings: Vec<&'static str>,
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
        let in_use = screen.estimates_in_use()?;
        let caveats = || {
            let mut notes = Vec::new();
            if let Some(estimates) = &in_use.estimates {
                notes.extend(changed_priors(&estimates.priors).map(Diagnostic::from));
                notes.extend(estimates.convergence_warning());
                notes.extend(Rebasing::new(plan, sample, Some(estimates)).notes);
            }
            notes.extend(sample.caveats().cloned());
            notes
        };
        let mut name_endings = Vec::new();
        let (timelines, summary, notes) = match (screen.step, screen.step_output()) {
            (Step::Data, _) => {
                (for_each_observable(&|at| charts.observed(at)), None, sample.notes.clone())
            }
            (_, Some(EstimationOutput::ShockDecomposition(decomposition))) => {
                let end = sample.values.len();
                let is_latest = screen.history_period == HistoryPeriod::Latest;
                let start = if is_latest { end.saturating_sub(LATEST_QUARTERS) } else { 0 };
                let timeline = charts.history(screen.observable, decomposition, start..end);
                let summary = largest_shock_groups(&timeline);
                (vec![(screen.observable, Rc::new(timeline))], summary, caveats())
            }
            (_, Some(EstimationOutput::Forecast(forecast))) => {
                let conditions = screen.forecast_conditions()?.ok()?.notes(plan, true, words);
                name_endings.extend(model.is_replay.then_some("replay"));
                name_endings.extend((!conditions.is_empty()).then_some("conditional"));
                let notes = conditions.into_iter().map(Diagnostic::from).chain(caveats()).collect();
                (
                    for_each_observable(&|at| charts.forecast(at, forecast, forecast.known)),
                    None,
                    notes,
                )
            }
            (_, Some(EstimationOutput::Evaluation(evaluation))) => {
                let notes = evaluation.notes.iter().cloned().chain(changed_priors(&plan.changes));
                (
                    for_each_observable(&|at| charts.errors(at, evaluation)),
                    Some(count_wins(evaluation, plan.method)),
                    notes.map(Diagnostic::from).chain(sample.caveats().cloned()).collect(),
                )
            }
            _ => return None,
        };
        let mut provenance = Vec::from_iter(screen.table.as_ref().and_then(|it| it.credit.clone()));
        let mut is_simulated = sample.source.is_none();
        if matches!(screen.step, Step::History | Step::Forecast) {
            is_simulated |= in_use.estimates.as_ref().is_some_and(|it| it.data.file.is_none());
            provenance.push(in_use.statement.into());
            provenance.extend(in_use.warnings);
        }
        name_endings.extend(is_simulated.then_some("simulated"));
        Some(Self {
            step: screen.step,
            timelines,
            summary,
            notes,
            is_out_of_date: screen.is_busy(),
            provenance,
            name_endings,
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
        let start = ["midlun", &self.plan.model, self.step.name()];
        [&start[..], &self.name_endings]
            .concat()
            .join("-")
            .replace(|c: char| !c.is_alphanumeric(), "-")
    }

    pub fn svg(&self, theme: &Theme) -> Option<String> {
        let timelines = self.timelines.iter().map(|(at, it)| (*at, Timeline::clone(it))).collect();
        let notes = self.saved_notes();
        self.estimation_charts().figure(&self.heading_id, timelines, &notes, theme).svg().ok()
    }

    /// The charts' numbers, with a column for each trace, and a last one for the title, the source and
    /// the notes. The text starts with a byte-order mark, which Excel needs, and has no soft hyphens.
    pub fn csv(&self) -> String {
        let (words, charts) = (&self.words, self.estimation_charts());
        let mut columns: Vec<(String, &[Option<f64>])> = Vec::new();
        for (at, timeline) in &self.timelines {
            columns.extend(titled_columns(timeline, &charts.label(*at), &charts.unit(*at)));
        }
        let first = self.timelines.first().and_then(|(_, it)| it.time_scale.first_date());
        let steps = columns.iter().map(|(_, values)| values.len()).max().unwrap_or(0);
        let label = |at: usize| {
            first.map_or_else(|| (at + 1).to_string(), |first| (first + at as i32).to_string())
        };
        let (labels, time): (Vec<String>, String) =
            ((0..steps).map(label).collect(), words.get("table-time.quarters"));
        let (about, about_heading) = (self.about_cells(steps), words.get("sheet-about"));
        let header = [&time]
            .into_iter()
            .chain(columns.iter().map(|(name, _)| name))
            .chain([&about_heading])
            .map(|it| Field::Text(it))
            .collect();
        let rows = labels.iter().enumerate().map(|(at, label)| {
            let values = columns.iter().map(|(_, values)| {
                values.get(at).copied().flatten().map_or(Field::Text(""), Field::Number)
            });
            let note = Field::Text(about.get(at).map_or("", |it| it));
            [Field::Text(label)].into_iter().chain(values).chain([note]).collect::<Vec<Field>>()
        });
        format!(
            "\u{feff}{}",
            spreadsheet::csv([header].into_iter().chain(rows), words.has_decimal_comma())
        )
        .replace('\u{ad}', "")
    }

    fn saved_notes(&self) -> Vec<Phrase> {
        self.provenance.iter().chain(&self.notes).map(|note| note.phrase().clone()).collect()
    }

    /// A sentence for each of the first `rows`. The last takes any that are left over, since a row with
    /// no numbers could trip a script.
    fn about_cells(&self, rows: usize) -> Vec<String> {
        let title = Phrase::new(format!("{}.headline", self.heading_id));
        let all = [title, self.estimation_charts().source()].into_iter().chain(self.saved_notes());
        let mut cells = Vec::from_iter(all.map(|it| self.words.say(&it).replace('`', "")));
        if (1..cells.len()).contains(&rows) {
            let last = cells.split_off(rows - 1).join(" | ");
            cells.push(last);
        }
        cells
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
