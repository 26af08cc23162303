//! The Lab's results as the page draws them: the answer, its heading, axes, bands and warnings.

use std::mem::discriminant;
use std::rc::Rc;

use midlun_api::protocol::{Answer, Progress, Task};
use midlun_api::{DiagnosticKind, Scenario, View, Warning};
use midlun_charts::{Axis, TimeScale};
use midlun_i18n::{Phrase, Words};

use super::axes::Axes;
use super::bands::PosteriorBands;
use super::policy::HALF_ATTENTION;
use super::selection::Selection;
use crate::shared::{
    ChartExport, CurvePlot, Freshness, LineStyle, Plot, ScenarioClient, pinned_warnings,
};

/// A read-only view of the parts of the Lab that its charts depend on.
#[derive(Clone, Copy)]
pub struct Results<'a> {
    pub(super) selection: &'a Selection,
    pub(super) client: &'a ScenarioClient,
    pub(super) bands: &'a PosteriorBands,
    pub(super) axes: &'a Axes,
    pub(super) words: &'a Rc<Words>,
}

impl<'a> Results<'a> {
    /// The answer that the charts draw, which may be a draft. An answer for another view is not shown.
    pub fn shown(&self) -> Option<&'a Rc<Answer>> {
        let task = discriminant(&self.selection.task());
        self.client.shown().filter(|answer| discriminant(&answer.task) == task)
    }

    /// The answer that the tables hold, which is never a draft.
    pub fn last_exact(&self) -> Option<&'a Rc<Answer>> {
        self.client.last_exact()
    }

    /// The scenario that the charts show, or the selected one while they show none.
    pub fn scenario(&self) -> &'a Scenario {
        self.shown().map_or(&self.selection.link().scenario, |answer| &answer.outcome.scenario)
    }

    pub fn freshness(&self) -> Freshness {
        self.client.freshness()
    }

    /// `Some` while a request is overdue. It holds the worker's progress, if the worker has sent any.
    pub fn waiting(&self) -> Option<Option<Progress>> {
        self.client.waiting()
    }

    pub fn was_stopped(&self) -> bool {
        self.client.was_stopped()
    }

    pub fn warnings(&self) -> &'a [Warning] {
        self.client.warnings()
    }

    /// The same for the pinned scenario, unless it is the current one.
    pub fn pinned_warnings(&self) -> Vec<Phrase> {
        let answer =
            self.last_exact().filter(|it| self.shown().is_some() && it.task == Task::Solve);
        answer.map(|answer| pinned_warnings(answer)).unwrap_or_default()
    }

    /// The attention to offer, if a policy rate that people know to be held has made the answer
    /// implausible or has left the model with none. It is a half, and then zero if that is not enough.
    pub fn attention_cure(&self) -> Option<f64> {
        let has_problem = self.warnings().iter().any(|it| matches!(it, Warning::HeldRate { .. }))
            || self.client.problem().is_some_and(|it| it.kind == DiagnosticKind::HeldRateTooLong);
        let attention = self.selection.link().scenario.attention;
        [HALF_ATTENTION, 0.0].into_iter().find(|lower| has_problem && *lower < attention)
    }

    /// The answer whose loss is on show. A draft that the page has scaled has none of its own.
    pub fn assessed(&self) -> Option<&'a Rc<Answer>> {
        let shown = self.shown()?;
        if shown.outcome.loss.is_some() || shown.frontier.is_some() {
            return Some(shown);
        }
        self.last_exact().filter(|exact| exact.task == shown.task)
    }

    /// The policy rate that the charts show, or no rates if they do not chart it.
    pub fn shown_rates(&self) -> Vec<f64> {
        let rate = self.selection.model().policy_rule.as_ref();
        let series = self.shown().zip(rate).and_then(|(answer, rule)| answer.series(&rule.rate));
        series.map(|series| series.values.clone()).unwrap_or_default()
    }

    pub fn plot(&self, answer: &Rc<Answer>) -> Plot {
        let scenario = &answer.outcome.scenario;
        let model_of = |scenario: &Scenario| self.selection.model_info(&scenario.model);
        let mut plot = Plot::new(answer, model_of(scenario), TimeScale::Quarters);
        match answer.task {
            Task::Compare(_) => {
                let models = answer.outcomes().map(|outcome| model_of(&outcome.scenario));
                plot.lines = models.map(|model| LineStyle::of_model(model, self.words)).collect();
            }
            Task::Solve => plot.bands = self.bands.around(scenario).into(),
            _ => {}
        }
        plot
    }

    pub fn axis(&self, variable: &str) -> Axis {
        self.axes.of(variable)
    }

    /// The axes of each panel in a diagram of curves.
    pub fn plane_axes(&self) -> Vec<[Axis; 2]> {
        self.axes.of_planes().to_vec()
    }

    /// The axis for the bars of the standard deviations.
    pub fn deviations_axis(&self) -> Axis {
        self.axes.of_deviations()
    }

    /// The headline over the charts, and the sentence under it.
    pub fn heading(&self) -> (String, String) {
        let (scenario, view, words) = (self.scenario(), self.selection.link().view, self.words);
        let model = self.selection.model_info(&scenario.model);
        let about_view = |attribute: &str| {
            let id = format!("view-{}.{attribute}", view.name());
            words.say(&Phrase::new(id).text("model", model.title_in(words)))
        };
        let title = if model.variables.is_empty() {
            model.title.clone()
        } else if view.is_random() {
            about_view("headline")
        } else if view == View::Frontier {
            // The chart is of every regime, and of no drawn path.
            let mut shocked = model.under_rule(scenario).unwrap_or_else(|| scenario.clone());
            shocked.policy.floor = scenario.policy.floor;
            model.describe_in(&shocked, words)
        } else {
            model.describe_in(scenario, words)
        };
        let is_declared = self.selection.diagram().is_some_and(|it| it.texts.is_some());
        (
            title,
            about_view(if view == View::Curves && is_declared { "declared" } else { "standfirst" }),
        )
    }

    /// The charts as the user can download them. `None` unless they are exact, complete and up to date.
    pub fn chart_export(&self) -> Option<ChartExport> {
        if self.freshness() != Freshness::Exact || self.awaits_bands() {
            return None;
        }
        let (plot, variables) = (self.plot(self.shown()?), self.selection.charts().to_vec());
        let mut export = ChartExport::new(plot, variables, self.selection.models(), self.words);
        let asked = self.selection.link().axes.iter();
        export.axes = asked.map(|(name, _)| (name.clone(), self.axis(name))).collect();
        if let Some(curves) = CurvePlot::new(&export.plot, self.selection.link().quarter) {
            let about = [curves.diagram().about_in(self.words), self.words.get("curves.key")];
            let notes = curves.notes(self.words).into_iter().map(|it| self.words.say(&it));
            export.marked_quarter = Some(curves.quarter);
            export.notes.splice(0..0, about.into_iter().chain(notes));
            export.subtitle.clear();
        }
        if self.selection.link().view.is_random() || self.selection.link().view == View::Frontier {
            (export.title, export.subtitle) = self.heading();
        }
        Some(export)
    }

    /// Whether the charts are to have posterior bands whose draws have not all arrived.
    pub fn awaits_bands(&self) -> bool {
        self.wants_bands()
            && !self.bands.are_complete(&self.selection.link().scenario, self.selection.charts())
    }

    /// Notes that say what the bands are, and whether any draws were left out of them.
    pub fn band_notes(&self) -> Vec<Phrase> {
        if self.wants_bands() {
            let caveat = self.bands.caveat(&self.selection.link().scenario);
            [Phrase::new("bands-about")].into_iter().chain(caveat).collect()
        } else {
            self.shown().and_then(|answer| self.plot(answer).about_bands()).into_iter().collect()
        }
    }

    /// Whether the Lab must fetch posterior draws. A VAR's bands come with its answer.
    pub(super) fn wants_bands(&self) -> bool {
        let link = self.selection.link();
        link.view == View::Responses
            && link.scenario.estimates.is_some()
            && self.selection.model().var.is_none()
            && self.client.problem().is_none()
    }
}
