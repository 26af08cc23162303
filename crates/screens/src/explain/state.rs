//! The state of the Explain screen: the question, the answer on screen, and the quarter and the
//! channel that the reader is looking at.

use std::ops::Range;
use std::rc::Rc;

use midlun_api::protocol::{Answer, SolverQuery, SolverReply, SolverRequest};
use midlun_api::{Diagnostic, INFLATION, ModelInfo, Route};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words, plain};

use super::action::Action;
use super::answered::AnsweredQuestion;
use super::link::{self, Picks};
use super::question::{HORIZON, Question};
use super::ranges::VariableRanges;
use super::{flow_chart, summary};
use crate::shared::{
    ChartExport, DragState, Freshness, KEPT_DRAFTS, Plot, PresenterKey, ScenarioClient,
    WorkerClient,
};

/// This many shocks have a button of their own. The rest are under More.
const SHOCK_BUTTONS: usize = 6;

pub struct Explain {
    model_infos: Vec<Rc<ModelInfo>>,
    /// The question for a link that holds none, or that is not accepted.
    default_question: Question,
    question: Question,
    notice: Option<(Diagnostic, String)>,
    client: ScenarioClient,
    /// The durations whose drafts are still to be fetched, so that a slider never waits for one.
    durations_to_prefetch: Range<usize>,
    answered: Option<AnsweredQuestion>,
    picks: Picks,
    /// How the question had to change for the model that the reader has just chosen.
    question_change: Option<Phrase>,
    /// Until the reader or a link chooses a model, each shock goes to the one that suits it best.
    is_model_chosen: bool,
    shows_more: bool,
}

impl Explain {
    /// Shows what `fragment` asks for. It is `None` if no model has a diagram.
    pub fn new(model_infos: Vec<Rc<ModelInfo>>, fragment: &str) -> Option<Self> {
        let default_question = Question::first(&model_infos)?;
        let mut explain = Self {
            model_infos,
            client: ScenarioClient::new(default_question.query()),
            question: default_question.clone(),
            default_question,
            durations_to_prefetch: 0..0,
            notice: None,
            answered: None,
            picks: Picks::default(),
            question_change: None,
            is_model_chosen: false,
            shows_more: false,
        };
        explain.open_link(fragment);
        Some(explain)
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Open(fragment) => self.open_link(&fragment),
            Action::SelectShock(shock) => {
                let question = if self.is_model_chosen {
                    self.question.for_shock(&shock)
                } else {
                    self.usual(&shock)
                };
                if let Some(question) = question {
                    self.ask(question);
                }
            }
            Action::SelectModel(id) => {
                let model_info = self.model_infos.iter().find(|model_info| model_info.id == id);
                if let Some(question) = model_info.and_then(|it| self.question.for_model(it)) {
                    let change = question.change_from(&self.question);
                    self.ask(question);
                    (self.question_change, self.is_model_chosen) = (change, true);
                }
            }
            Action::SetDirection { is_down } => {
                self.question.set_direction(is_down);
                self.question_changed(DragState::Released);
            }
            Action::SetSize(size) => {
                self.question.set_size(size);
                self.question_changed(DragState::Moving);
            }
            Action::SetDuration(quarters) => {
                self.question.set_duration(quarters);
                self.question_changed(DragState::Moving);
            }
            Action::Pause => self.client.pause(),
            Action::Release => {
                self.client.release();
                self.update_answered();
            }
            Action::TogglePart(part) => {
                self.picks.part = if self.chosen_part() == Some(&part) { None } else { Some(part) };
            }
            Action::ShowQuarter(quarter) => self.picks.quarter = Some(quarter.min(HORIZON)),
            Action::ShowSummary => self.picks.quarter = None,
            Action::ShowMore(is_shown) => self.shows_more = is_shown,
            Action::Retry => self.client.retry(),
            Action::DismissNotice => (self.notice, self.question_change) = (None, None),
        }
    }

    /// What a presenter's key does. The keys step through the quarters, and change the size.
    pub fn action_for_key(&self, key: PresenterKey) -> Action {
        match key {
            PresenterKey::Back | PresenterKey::Forward => {
                match key.step(self.shown_quarter().unwrap_or(0)) {
                    0 => Action::ShowSummary,
                    quarter => Action::ShowQuarter(quarter),
                }
            }
            PresenterKey::More | PresenterKey::Less => {
                Action::SetSize(key.resize(self.question.size(), self.question.shock().slider))
            }
        }
    }

    /// The next request to post to the worker. Once the question is answered, the worker solves a
    /// draft for each duration, at the largest size.
    pub fn next_request(&mut self) -> Option<SolverRequest> {
        let prefetch = || {
            let mut question = self.question.clone();
            question.set_duration(self.durations_to_prefetch.next()?);
            question.set_size(question.shock().slider);
            Some(question.query())
        };
        self.client.next_request().or_else(|| self.client.next_idle_request(prefetch))
    }

    pub fn receive(&mut self, reply: SolverReply) {
        // The client hands back a prefetched draft that has failed. The reader has not asked for
        // it, and is told of the failure if a slider ever does.
        self.client.receive(reply);
        self.update_answered();
    }

    pub fn client(&self) -> &ScenarioClient {
        &self.client
    }

    pub fn worker_client(&mut self) -> &mut WorkerClient<SolverQuery> {
        self.client.worker_client()
    }

    /// The models that the reader may choose among: those with a diagram. A variant of another
    /// model is offered only while it is the chosen one.
    pub fn models(&self) -> impl Iterator<Item = &Rc<ModelInfo>> {
        self.model_infos.iter().filter(|model_info| {
            let is_chosen = model_info.id == self.question.model_info().id;
            model_info.diagram.is_some() && (is_chosen || !model_info.is_variant)
        })
    }

    /// The model whose shocks are on offer, its routes that have a button, and those under More.
    pub fn routes_on_offer(&self) -> (&ModelInfo, &[Route], &[Route]) {
        let question = if self.is_model_chosen { &self.question } else { &self.default_question };
        let routes = &question.diagram().routes;
        let (buttons, further) = routes.split_at(SHOCK_BUTTONS.min(routes.len()));
        (question.model_info(), buttons, further)
    }

    pub fn shows_more(&self) -> bool {
        self.shows_more
    }

    /// Says that the answer is from another model than the usual one, if the reader did not choose that.
    pub fn model_note(&self) -> Option<Phrase> {
        let model_info = self.question.model_info();
        if self.is_model_chosen || model_info.id == self.default_question.model_info().id {
            return None;
        }
        Some(Phrase::new("explain-other-model"))
    }

    /// The question that the controls show.
    pub fn question(&self) -> &Question {
        &self.question
    }

    /// What the diagram, the sentences and the charts show. It lags behind [`Self::question`] until
    /// the worker has answered.
    pub fn answered(&self) -> Option<&AnsweredQuestion> {
        self.answered.as_ref()
    }

    /// The charts for saving or embedding. It is `None` unless they are exact and up to date.
    pub fn chart_export(&self, words: &Rc<Words>) -> Option<ChartExport> {
        if self.client.freshness() != Freshness::Exact {
            return None;
        }
        let answered @ AnsweredQuestion { question, answer, .. } = self.answered()?;
        let mut answer = Answer::clone(answer);
        answer.splits.retain(|split| question.route().subjects.contains(&split.total.name));
        let plot = Plot::new(&answer.into(), question.model_info(), TimeScale::Years);
        let variables = question.charts().map(str::to_owned).collect();
        let mut export = ChartExport::for_public(plot, variables, &self.model_infos, words);
        export.title = plain(&question.text("", words));
        export.context = plain(&question.text(".start", words));
        let finding = plain(&summary::answer(answered, words));
        export.notes.insert(0, format!("{}.", export.subtitle));
        export.subtitle = format!("{} {finding}", export.context);
        if let Some(note) = self.model_note().map(|it| words.say(&it)) {
            export.sources.insert(0, note.clone());
            export.notes.insert(0, note);
        }
        export.findings = vec![(INFLATION.to_owned(), finding)];
        export.diagram = flow_chart::of_summary(answered, words).into();
        export.marked_quarter = self.picks.quarter.or(Some(answered.key_quarter()));
        export.chosen_part.clone_from(&self.picks.part);
        Some(export)
    }

    /// Why the last link was not accepted, and the same link for the Lab, which may accept it.
    pub fn notice(&self) -> Option<&(Diagnostic, String)> {
        self.notice.as_ref()
    }

    pub fn question_change(&self) -> Option<&Phrase> {
        self.question_change.as_ref()
    }

    /// The link to what is on show, with its `#`.
    pub fn fragment(&self) -> String {
        link::fragment(&self.question, &self.picks)
    }

    /// The part of the splits that is highlighted.
    pub fn chosen_part(&self) -> Option<&str> {
        self.picks.part.as_deref()
    }

    /// The quarter that the diagram shows. It is `None` while the diagram is a summary.
    pub fn shown_quarter(&self) -> Option<usize> {
        self.picks.quarter
    }

    fn usual(&self, shock: &str) -> Option<Question> {
        self.default_question.for_shock_in_best_model(shock, &self.model_infos)
    }

    fn open_link(&mut self, fragment: &str) {
        let (linked, error) = match link::parse(fragment, &self.model_infos) {
            Ok(linked) => (linked, None),
            Err(error) => (None, Some(error)),
        };
        let (question, picks) =
            linked.unwrap_or_else(|| (self.default_question.clone(), Picks::default()));
        let usual = self.usual(&question.shock().name);
        self.is_model_chosen =
            usual.is_none_or(|it| it.model_info().id != question.model_info().id);
        self.ask(question);
        self.picks = picks;
        let is_further = |route: &Route| route.shock == self.question.shock().name;
        self.shows_more |= self.is_model_chosen || self.routes_on_offer().2.iter().any(is_further);
        let lab_fragment = format!("#/lab?{}", link::scenario_query(fragment));
        self.notice = error.map(|error| (error, lab_fragment));
    }

    /// Replaces the question, and forgets what the reader picked in the last answer.
    fn ask(&mut self, question: Question) {
        self.picks = Picks::default();
        self.durations_to_prefetch = 1..1 + question.route().longest.min(KEPT_DRAFTS);
        self.question = question;
        self.question_changed(DragState::Released);
    }

    fn question_changed(&mut self, drag: DragState) {
        (self.notice, self.question_change) = (None, None);
        self.client.want(self.question.query(), drag);
        self.update_answered();
    }

    /// Takes up the client's latest answer, and keeps the variables' ranges if they still suit it.
    fn update_answered(&mut self) {
        let Some(answer) = self.client.shown() else { return self.answered = None };
        let Some(question) = self.question.answered_by(&answer.outcome.scenario) else { return };
        let ranges = match &self.answered {
            Some(last) if last.ranges.suit(&question, !self.client.is_at_rest()) => {
                Rc::clone(&last.ranges)
            }
            _ => Rc::new(VariableRanges::new(&question, answer)),
        };
        self.answered = Some(AnsweredQuestion { question, answer: Rc::clone(answer), ranges });
    }
}
