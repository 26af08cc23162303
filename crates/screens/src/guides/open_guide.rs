//! One reader's progress through a guide: the step, the size of the shocks, and the guesses.

use std::rc::Rc;

use midlun_api::protocol::{Answer, RequestId, SolverOutput, SolverQuery, Task};
use midlun_api::{
    Diagnostic, ModelInfo, Outcome, Permalink, Result, Scenario, Series, ShockInfo, View, Warning,
    number,
};
use midlun_charts::{Axis, TimeScale};
use midlun_i18n::{Phrase, Words, plain};

use super::action::Action;
use super::colours::{GUESS_COLOUR, line_colour};
use super::guess::Guess;
use super::guide::Guide;
use super::placeholder_value::{size_of, unsigned_amount};
use super::scenario::GuideScenario;
use super::solutions::Solutions;
use super::step::Step;
use super::template::Template;
use crate::shared::{ChartExport, Freshness, LineStyle, Plot, WorkerClient};

/// The axis for a guess reaches this many times as far as the answer, so as not to give it away.
const GUESS_HEADROOM: f64 = 1.2;

pub struct OpenGuide {
    guide: Rc<Guide>,
    step_index: usize,
    /// There is a guess for each step. Its values are for a scale of 1.
    guesses: Vec<Guess>,
    pub(super) solutions: Solutions,
    /// The id of the last request, and the index and the scale of the scenario that it asks about.
    last_request: Option<(RequestId, usize, f64)>,
    problem: Option<Diagnostic>,
    chosen_part: Option<String>,
}

impl OpenGuide {
    pub(super) fn new(guide: &Rc<Guide>, scale: f64) -> Self {
        Self {
            guide: Rc::clone(guide),
            step_index: 0,
            guesses: vec![Guess::new(guide.horizon); guide.steps.len()],
            solutions: Solutions::new(guide, scale),
            last_request: None,
            problem: None,
            chosen_part: None,
        }
    }

    pub fn guide(&self) -> &Guide {
        &self.guide
    }

    pub fn step_index(&self) -> usize {
        self.step_index
    }

    pub fn step(&self) -> &Step {
        &self.guide.steps[self.step_index]
    }

    /// The factor by which the slider multiplies every shock.
    pub fn scale(&self) -> f64 {
        self.solutions.scale()
    }

    /// Why a scenario has no answer at the present scale.
    pub fn problem(&self) -> Option<&Diagnostic> {
        self.problem.as_ref()
    }

    /// The part of the split that is highlighted.
    pub fn chosen_part(&self) -> Option<&str> {
        self.chosen_part.as_deref()
    }

    /// The step's guess, for as long as the step's answer is hidden.
    pub fn pending_guess(&self) -> Option<&Guess> {
        let guess = &self.guesses[self.step_index];
        if self.step().has_guess && !guess.is_revealed { Some(guess) } else { None }
    }

    pub fn freshness(&self) -> Freshness {
        match (&self.problem, self.solutions.first_unsolved()) {
            (Some(_), _) => Freshness::OutOfDate,
            (_, Some(_)) => Freshness::Pending,
            _ => Freshness::Exact,
        }
    }

    /// The models of the step's lines, each once. There is at least one.
    pub fn model_infos(&self) -> Vec<&Rc<ModelInfo>> {
        let mut model_infos: Vec<&Rc<ModelInfo>> = Vec::new();
        for (_, GuideScenario { model_info, .. }) in self.lines() {
            if model_infos.iter().all(|earlier| earlier.id != model_info.id) {
                model_infos.push(model_info);
            }
        }
        model_infos
    }

    /// The scenario of the step's first line, at the present scale.
    pub fn scenario(&self) -> Scenario {
        self.solutions.query(self.step().lines[0]).scenario
    }

    /// The link to the step's chart in the Lab, with its second line pinned. A what-if's is to its own screen.
    pub fn lab_fragment(&self) -> String {
        if let Some(link) = self.what_if_link(self.step().lines[0]) {
            return link.fragment();
        }
        let (view, diagram) = match self.solutions.query(self.step().lines[0]).task {
            Task::History => (View::Variance, None),
            Task::Curves(diagram) => (View::Curves, diagram),
            _ => (View::Responses, None),
        };
        let link = Permalink {
            pinned: self.step().lines.get(1).map(|&line| self.solutions.query(line).scenario),
            view,
            diagram,
            variables: Some(vec![self.step().variable.clone()]).filter(|it| !it[0].is_empty()),
            ..Permalink::to(self.scenario())
        };
        link.fragment()
    }

    /// Whether the slider moves the step's chart. It does not move what really happened.
    pub fn has_slider(&self) -> bool {
        let is_scaled =
            |it: &GuideScenario| it.history().is_none() && !it.query.scenario.shocks.is_empty();
        self.guide.has_slider
            && self.step().has_chart()
            && self.lines().any(|(_, it)| is_scaled(it))
    }

    /// Whether the step's chart is a historical decomposition.
    pub fn is_history(&self) -> bool {
        self.lines().any(|(_, scenario)| scenario.history().is_some())
    }

    /// How the step's chart tells time. Only a lesson counts in quarters.
    pub fn time_scale(&self) -> TimeScale {
        self.guide.scenarios[self.step().lines[0]].time_scale()
    }

    /// The slider's label, and the size of the first shock in words.
    pub fn slider_texts(&self, words: &Words) -> (String, String) {
        let (model_info, scenario) = (self.model_infos()[0], self.scenario());
        let Some(shock) = scenario.shocks.first() else { return Default::default() };
        let texts = |info: &ShockInfo| {
            let size = size_of(shock, info.unit, &self.guide.scenarios[self.step().lines[0]]);
            (
                words.or(&format!("ask-{}.choice", info.name), &info.label_in(words)),
                words.say(&size),
            )
        };
        model_info.shock(&shock.name).map(texts).unwrap_or_default()
    }

    /// The step's paragraphs, with their markup. There are none until the scenarios are solved.
    pub fn text(&self, words: &Words) -> Result<Vec<String>> {
        self.fill(self.step().text.in_language(words), words)
    }

    /// The paragraphs of the step's answer. There are none while the reader is guessing.
    pub fn answer(&self, words: &Words) -> Result<Vec<String>> {
        match (&self.step().answer, self.pending_guess()) {
            (Some(answer), None) => self.fill(answer.in_language(words), words),
            _ => Ok(Vec::new()),
        }
    }

    /// A sentence on where the reader's guess peaked, once the answer is shown.
    pub fn guess_summary(&self) -> Option<Phrase> {
        let guess = &self.guesses[self.step_index];
        if !guess.is_revealed || !guess.is_drawn() {
            return None;
        }
        let series = self.guess_as_series()?;
        let (quarter, value) = series.largest();
        let summary = Phrase::new("guess-verdict")
            .text("direction", number::direction(value))
            .phrase("time", TimeScale::Years.label(quarter))
            .phrase("amount", unsigned_amount(series.unit, value));
        Some(summary)
    }

    /// The warnings about the lines that are shown.
    pub fn warnings(&self) -> Vec<Phrase> {
        if !self.step().has_chart() {
            return Vec::new();
        }
        if self.is_what_if() {
            return self.what_if_warnings();
        }
        let lines = &self.step().lines[self.hidden_lines()..];
        let answers = lines.iter().filter_map(|&line| self.solutions.shown().get(line));
        // No step shows a loss.
        let warnings = answers
            .flat_map(|it| &it.outcome.warnings)
            .filter(|it| **it != Warning::ApproximateLoss);
        warnings.map(Warning::phrase).collect()
    }

    /// The step's chart, once the scenarios are solved.
    pub fn plot(&self, words: &Words) -> Option<Plot> {
        let (step, answers) = (self.step(), self.solutions.shown());
        let first = answers.get(step.lines[0])?;
        let scenarios = &self.guide.scenarios;
        let has_one_model = scenarios.iter().all(|it| it.has_model_of(&scenarios[0]));
        let (mut strokes, mut outcomes) = (Vec::new(), Vec::new());
        for (index, scenario) in self.lines().skip(self.hidden_lines()) {
            let colour = line_colour(scenarios, &step.lines, index);
            // A scenario's label tells it from other scenarios and models. The lone line of a
            // guide's only model has just to be told from the guess.
            let name = if step.lines.len() == 1 && has_one_model {
                words.get("guess-line.answer")
            } else {
                scenario.label.in_language(words).clone()
            };
            strokes.push(LineStyle { name, colour, is_dashed: false });
            outcomes.push(answers[index].outcome.clone());
        }
        if self.pending_guess().is_some() || self.guesses[self.step_index].is_drawn() {
            let name = words.get("guess-line");
            strokes.push(LineStyle { name, colour: GUESS_COLOUR, is_dashed: true });
            outcomes.push(Outcome::plain(self.scenario(), vec![self.guess_as_series()?]));
        } else if strokes.len() == 1 {
            strokes.clear();
        }
        let mut answer = Answer::new(&first.task, outcomes.remove(0));
        answer.rivals = outcomes;
        if step.has_bars {
            answer.splits.extend(first.split(&step.variable).cloned());
        }
        Some(Plot {
            lines: strokes,
            ..Plot::new(&answer.into(), self.model_infos()[0], self.time_scale())
        })
    }

    /// The first line's answer, if it has a diagram of curves that gives no guess away.
    pub fn curves_plot(&self) -> Option<Plot> {
        let answer = self.solutions.shown().get(self.step().lines[0])?;
        let is_shown = answer.curves.is_some() && self.pending_guess().is_none();
        if is_shown {
            Some(Plot::new(answer, self.model_infos()[0], self.time_scale()))
        } else {
            None
        }
    }

    /// The chart's axis. It has room for the largest scale, so that a larger shock looks larger.
    pub fn axis(&self) -> Axis {
        let step = self.step();
        let (mut low, mut high) = (0.0, 0.0);
        let mut include = |value: f64| (low, high) = (value.min(low), value.max(high));
        for answer in step.lines.iter().filter_map(|&line| self.solutions.largest().get(line)) {
            if let Some(series) = answer.series(&step.variable) {
                series.values.iter().copied().for_each(&mut include);
            }
            if let (true, Some(split)) = (step.has_bars, answer.split(&step.variable)) {
                split.extent().into_iter().for_each(&mut include);
            }
            if let Some(band) = answer.outcome.band(&step.variable) {
                band.ends().for_each(&mut include);
            }
        }
        let reach = GUESS_HEADROOM * high.max(-low);
        if step.has_guess { Axis::tight(-reach, reach) } else { Axis::tight(low, high) }
    }

    /// The chart for saving or embedding. It is `None` unless the chart is exact and hides no line.
    pub fn chart_export(&self, words: &Rc<Words>) -> Option<ChartExport> {
        let is_shown = self.pending_guess().is_none() && !self.step().variable.is_empty();
        if self.freshness() != Freshness::Exact || !is_shown {
            return None;
        }
        if self.is_what_if() {
            return self.what_if_export(words);
        }
        let model_infos: Vec<Rc<ModelInfo>> = self.model_infos().into_iter().cloned().collect();
        let variables = vec![self.step().variable.clone()];
        let is_public = self.time_scale() != TimeScale::Quarters;
        let export = if is_public { ChartExport::for_public } else { ChartExport::new };
        let mut export = export(self.plot(words)?, variables, &model_infos, words);
        if self.is_history() {
            export.title.clone_from(self.guide.title.in_language(words));
            export.subtitle = plain(&words.get("guide-history"));
        }
        if self.step().lines.len() > 1 {
            export.title.clone_from(self.guide.title.in_language(words));
            let describe = |(index, line): (usize, &GuideScenario)| {
                let scenario = self.solutions.query(index).scenario;
                let public = line.model_info.with_public_labels(words);
                let model_info = if is_public { &public } else { &*line.model_info };
                let description = model_info.describe_fully(&scenario, false, words);
                format!("{}: {description}.", line.label.in_language(words))
            };
            export.notes.splice(0..0, self.lines().map(describe));
        }
        if export.title != export.context {
            export.context.clone_from(&export.title);
            export.findings = vec![(
                self.step().variable.clone(),
                self.step().heading.in_language(words).clone(),
            )];
        }
        Some(export)
    }

    /// Does what `action` asks of an open guide. A link or a pause is the screen's own business.
    pub(super) fn act(&mut self, action: Action) {
        match action {
            Action::Open(_) | Action::Pause => {}
            Action::GoToStep(index) => self.go_to_step(index),
            Action::Restart => self.restart(),
            Action::Reveal => self.reveal(),
            Action::DrawGuess { quarter, value, is_joined } => {
                self.draw_guess(quarter, value, is_joined)
            }
            Action::SetGuessForYear { year, value } => self.set_guess_for_year(year, value),
            Action::SetScale(scale) => self.set_scale(scale),
            Action::TogglePart(part) => self.toggle_part(part),
            Action::Retry => self.problem = None,
        }
    }

    pub(super) fn go_to_step(&mut self, index: usize) {
        (self.step_index, self.chosen_part) = (index.min(self.guide.steps.len() - 1), None);
    }

    /// Goes back to the first step, with every answer hidden and no guess drawn.
    fn restart(&mut self) {
        self.guesses = Self::new(&self.guide, 1.0).guesses;
        self.go_to_step(0);
    }

    pub(super) fn reveal(&mut self) {
        self.guesses[self.step_index].is_revealed = true;
    }

    pub(super) fn draw_guess(&mut self, quarter: usize, value: f64, is_joined: bool) {
        if self.pending_guess().is_some() {
            self.guesses[self.step_index].draw(quarter, value / self.solutions.scale(), is_joined);
        }
    }

    fn set_guess_for_year(&mut self, year: usize, value: f64) {
        if self.pending_guess().is_some() {
            self.guesses[self.step_index].set_year(year, value / self.solutions.scale());
        }
    }

    pub(super) fn set_scale(&mut self, scale: f64) {
        self.solutions.set_scale(scale);
        self.problem = None;
    }

    fn toggle_part(&mut self, part: String) {
        self.chosen_part = if self.chosen_part() == Some(&part) { None } else { Some(part) };
    }

    /// Asks for the first answer that is missing, unless one has failed at the present scale.
    pub(super) fn send_next_query(&mut self, client: &mut WorkerClient<SolverQuery>) {
        if let (None, Some(index)) = (&self.problem, self.solutions.first_unsolved()) {
            let id = client.send(self.solutions.query(index));
            self.last_request = Some((id, index, self.scale()));
        }
    }

    pub(super) fn has_sent(&self, id: RequestId) -> bool {
        self.last_request.is_some_and(|(last, ..)| last == id)
    }

    /// Takes the result of request `id`, unless another guide sent that request. A failure counts
    /// only if the slider has not moved since.
    pub(super) fn receive(&mut self, id: RequestId, result: Result<SolverOutput>) {
        let Some((_, index, scale)) = self.last_request.take_if(|last| last.0 == id) else {
            return;
        };
        match result {
            Ok(SolverOutput::Answer(answer)) => self.solutions.keep(index, scale, answer.into()),
            Err(problem) if scale == self.scale() => {
                self.problem = Some(problem);
                self.solutions.show_last_exact();
            }
            _ => {}
        }
    }

    /// The paragraphs of `template`. If it has placeholders, there are none until the scenarios are solved.
    pub(super) fn fill(&self, template: &Template, words: &Words) -> Result<Vec<String>> {
        match self.solutions.shown() {
            [] if template.has_placeholders() => Ok(Vec::new()),
            answers => template.fill(&self.guide.scenarios, answers, &self.guide.source, words),
        }
    }

    /// The scenario of each of the step's lines, with its index among the guide's scenarios.
    pub(super) fn lines(&self) -> impl Iterator<Item = (usize, &GuideScenario)> {
        self.step().lines.iter().map(|&index| (index, &self.guide.scenarios[index]))
    }

    /// How many of the step's first lines are hidden: one while the reader is guessing it.
    fn hidden_lines(&self) -> usize {
        usize::from(self.pending_guess().is_some())
    }

    /// The step's guess at the present scale, in the unit of the line that it is a guess at.
    pub(super) fn guess_as_series(&self) -> Option<Series> {
        let step = self.step();
        let answer = self.solutions.shown().get(step.lines[0])?.series(&step.variable)?;
        let guessed = self.guesses[self.step_index].values();
        let values = guessed.iter().map(|value| value * self.scale()).collect();
        Some(Series { values, ..answer.clone() })
    }
}
