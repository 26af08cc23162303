//! The state of the Explain screen: the question, the answer on screen, and the quarter and the
//! channel that the reader is looking at.

use std::ops::Range;
use std::rc::Rc;

use midlun_api::protocol::{Answer, SolverQuery, SolverReply, SolverRequest};
use midlun_api::{Diagnostic, ModelInfo};
use midlun_charts::TimeScale;
use midlun_i18n::{Phrase, Words};

use super::action::Action;
use super::answered::AnsweredQuestion;
use super::link::{self, Picks};
use super::question::{HORIZON, Question};
use super::ranges::VariableRanges;
use super::sentences;
use crate::shared::{
    ChartExport, DragState, Freshness, KEPT_DRAFTS, Plot, PresenterKey, ScenarioClient,
    WorkerClient,
};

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
        };
        explain.open_link(fragment);
        Some(explain)
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Open(fragment) => self.open_link(&fragment),
            Action::SelectShock(shock) => {
                if let Some(question) = self.question.for_shock(&shock) {
                    self.ask(question);
                }
            }
            Action::SelectModel(id) => {
                let model_info = self.model_infos.iter().find(|model_info| model_info.id == id);
                if let Some(question) = model_info.and_then(|it| self.question.for_model(it)) {
                    let change = question.change_from(&self.question);
                    self.ask(question);
                    self.question_change = change;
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
            Action::Retry => self.client.retry(),
            Action::DismissNotice => (self.notice, self.question_change) = (None, None),
        }
    }

    /// What a presenter's key does. The keys step through the quarters, and change the size.
    pub fn action_for_key(&self, key: PresenterKey) -> Action {
        match key {
            PresenterKey::Back | PresenterKey::Forward => {
                Action::ShowQuarter(key.step(self.shown_quarter()))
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
        let AnsweredQuestion { question, answer, .. } = self.answered()?;
        let mut answer = Answer::clone(answer);
        answer.splits.retain(|split| question.route().subjects.contains(&split.total.name));
        let plot = Plot::new(&answer.into(), question.model_info(), TimeScale::Years);
        let variables = question.charts().map(str::to_owned).collect();
        let mut export = ChartExport::new(plot, variables, &self.model_infos, words);
        export.marked_quarter = Some(self.shown_quarter());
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

    /// The quarter that the diagram shows: the reader's pick, or else one that suits the sentences.
    pub fn shown_quarter(&self) -> usize {
        self.picks.quarter.or_else(|| self.answered().map(sentences::opening_quarter)).unwrap_or(0)
    }

    fn open_link(&mut self, fragment: &str) {
        let (linked, error) = match link::parse(fragment, &self.model_infos) {
            Ok(linked) => (linked, None),
            Err(error) => (None, Some(error)),
        };
        let (question, picks) =
            linked.unwrap_or_else(|| (self.default_question.clone(), Picks::default()));
        self.ask(question);
        self.picks = picks;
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
