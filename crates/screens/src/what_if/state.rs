//! The What if screen's state, and how actions and replies change it.

use std::rc::Rc;

use midlun_api::number_list::NumberList;
use midlun_api::protocol::{BaselineOutput, SolverQuery, SolverReply, SolverRequest};
use midlun_api::series::{DecimalMark, Quarter};
use midlun_api::what_if::{AFTERMATH, Baseline, Baselines, POLICY_RATE, RATE_RANGE, WhatIf};
use midlun_api::{Diagnostic, ModelInfo, Permalink, Result, SourceFile, number};
use midlun_i18n::Phrase;

use super::action::{Action, STEPS_PER_POINT};
use super::carried;
use super::questions::{Question, listed_questions, standard_questions};
use super::responses::Responses;
use crate::shared::{
    BaselineSource, Counterfactual, DragState, Freshness, MAX_PATH, PresenterKey, WhatIfLink,
    WorkerClient, draw_line, suited_models, what_if_query,
};

/// A path that a link or a new start leaves empty follows the baseline for so many quarters.
const USUAL_PATH: usize = 8;
/// The charts run for at least this many quarters from the path's start, if the baseline does.
const LEAST_HORIZON: usize = 12;

pub struct WhatIfScreen {
    /// The models that suit what-ifs. There is at least one.
    pub(super) models: Vec<Rc<ModelInfo>>,
    baselines: Baselines,
    /// The questions on offer: about a reader's file, the publisher's baseline and the record, in that order.
    pub(super) questions: Vec<Question>,
    /// What the controls say. Its path is never empty, and is within its baseline.
    pub(super) link: WhatIfLink,
    drag: DragState,
    responses: Responses,
    /// What the charts and the sentences show, which may be a draft or the answer to an earlier link.
    pub(super) shown: Option<Rc<Counterfactual>>,
    /// What was shown when the path was last at rest. The axes are fitted to it.
    pub(super) at_rest: Option<Rc<Counterfactual>>,
    freshness: Freshness,
    problem: Option<Diagnostic>,
    notice: Option<Diagnostic>,
    /// How the reader's file was read.
    file_notes: Vec<Diagnostic>,
    is_reading_file: bool,
    shows_options: bool,
}

impl WhatIfScreen {
    /// Shows what `fragment` asks for. `list` is the site's list of questions. Fails if no model can set a rate.
    pub fn new(
        model_infos: &[Rc<ModelInfo>],
        baselines: &Baselines,
        list: &Result<SourceFile>,
        fragment: &str,
    ) -> Result<Self> {
        let models = suited_models(model_infos);
        let model = Rc::clone(models.first().ok_or_else(|| Phrase::new("what-if-no-model"))?);
        let listed = list.clone().and_then(|source| listed_questions(&source, baselines, &models));
        let (mut questions, list_error) = match listed {
            Ok(questions) => (questions, None),
            Err(error) => (Vec::new(), Some(error)),
        };
        let is_site = |it: &Question| it.link.source == BaselineSource::Site;
        let of_record = Vec::from_iter(questions.extract_if(.., |it| !is_site(it)));
        let (site, record) = (baselines.site.as_ref(), &baselines.record);
        questions.extend(
            site.into_iter().flat_map(|it| standard_questions(BaselineSource::Site, it, &model)),
        );
        questions.extend(of_record);
        if questions.is_empty() {
            questions = standard_questions(BaselineSource::Record, record, &model);
        }
        let mut screen = Self {
            models,
            baselines: baselines.clone(),
            link: questions[0].link.clone(),
            questions,
            drag: DragState::Released,
            responses: Responses::default(),
            shown: None,
            at_rest: None,
            freshness: Freshness::Pending,
            problem: None,
            notice: None,
            file_notes: Vec::new(),
            is_reading_file: false,
            shows_options: false,
        };
        screen.act(Action::Open(fragment.to_owned()));
        screen.notice = screen.notice.or(list_error);
        Ok(screen)
    }

    pub fn act(&mut self, action: Action) {
        self.drag = match (&action, self.drag) {
            (Action::Draw(_), _) => DragState::Moving,
            (Action::Pause, DragState::Moving | DragState::Paused) => DragState::Paused,
            _ => DragState::Released,
        };
        let mut link = self.link.clone();
        match self.change(&mut link, action).and_then(|()| link.check()) {
            Ok(()) => self.link = link,
            Err(error) => self.notice = Some(error),
        }
        self.refresh();
    }

    /// What a presenter's key does. The keys go through the questions, and move the whole path.
    pub fn action_for_key(&self, key: PresenterKey) -> Action {
        match key {
            PresenterKey::More => Action::Shift(1.0 / STEPS_PER_POINT),
            PresenterKey::Less => Action::Shift(-1.0 / STEPS_PER_POINT),
            _ => {
                Action::Ask(self.asked().map_or(0, |at| key.step(at).min(self.questions.len() - 1)))
            }
        }
    }

    pub fn next_request(&mut self) -> Option<SolverRequest> {
        let is_moving = self.drag == DragState::Moving;
        self.responses.next_request(&self.query().ok()?, &self.link.model, is_moving)
    }

    pub fn receive(&mut self, reply: SolverReply) {
        if self.responses.receive(reply) {
            self.refresh();
        }
    }

    pub fn worker_client(&mut self) -> &mut WorkerClient<SolverQuery> {
        &mut self.responses.client
    }

    /// Whether a reply is still to come.
    pub fn is_busy(&self) -> bool {
        self.responses.client.is_busy()
    }

    pub fn freshness(&self) -> Freshness {
        self.freshness
    }

    /// Why the path has no answer.
    pub fn problem(&self) -> Option<&Diagnostic> {
        self.problem.as_ref()
    }

    /// Why the last link, file or typed path was not accepted, or how a typed path was read.
    pub fn notice(&self) -> Option<&Diagnostic> {
        self.notice.as_ref()
    }

    /// If the baseline is a file of the reader's, the notes on how that was read.
    pub fn file_notes(&self) -> Option<&[Diagnostic]> {
        if self.link.source == BaselineSource::Link { Some(&self.file_notes) } else { None }
    }

    pub fn is_reading_file(&self) -> bool {
        self.is_reading_file
    }

    pub fn shows_options(&self) -> bool {
        self.shows_options
    }

    /// The query for what the controls say.
    pub fn query(&self) -> Result<SolverQuery> {
        let horizon = (self.link.what_if.rates.len() + AFTERMATH).max(LEAST_HORIZON);
        what_if_query(&self.link, &self.models, horizon)
    }

    fn change(&mut self, link: &mut WhatIfLink, action: Action) -> Result<()> {
        let (from, quarters) = (link.what_if.from, link.what_if.rates.len());
        if !matches!(action, Action::Pause | Action::Release) {
            self.notice = None;
        }
        match action {
            Action::Open(fragment) => {
                self.open(link, &fragment).map_err(|it| it.within(Phrase::new("what-if-link")))?
            }
            Action::Ask(index) => {
                let Some(Question { link: asked, .. }) = self.questions.get(index) else {
                    return Ok(());
                };
                *link = WhatIfLink {
                    model: Rc::clone(&link.model),
                    shows_channels: link.shows_channels,
                    ..asked.clone()
                };
            }
            Action::Draw(ends) => {
                let [low, high] = RATE_RANGE;
                draw_line(
                    &mut link.what_if.rates,
                    ends.map(|(at, rate)| (at, rate.clamp(low, high))),
                    STEPS_PER_POINT,
                );
            }
            Action::Shift(points) => {
                link.what_if.rates.iter_mut().for_each(|it| *it = number::tidy(*it + points))
            }
            Action::Reset => {
                link.what_if = WhatIf::above(&link.baseline, from, &vec![0.0; quarters])
            }
            Action::SetStart(start) => {
                let to_end = from + quarters as i32 - start;
                let keeps_end = (1..=MAX_PATH as i32).contains(&to_end);
                link.what_if =
                    redated(link, start, if keeps_end { to_end as usize } else { USUAL_PATH });
            }
            Action::SetEnd(end) => {
                link.what_if = redated(link, from, (end - from).max(0) as usize + 1)
            }
            Action::TypeRates(text, mark) => self.type_rates(link, &text, mark)?,
            Action::SelectModel(id) => {
                link.model = Rc::clone(
                    &self.models[ModelInfo::find(self.models.iter().map(Rc::as_ref), &id)?],
                );
            }
            Action::ShowChannels(are_shown) => link.shows_channels = are_shown,
            Action::ShowOptions(are_shown) => self.shows_options = are_shown,
            Action::AwaitFile => self.is_reading_file = true,
            Action::CancelFile => self.is_reading_file = false,
            Action::OpenFile(read) => {
                self.is_reading_file = false;
                let BaselineOutput { baseline, notes } = read?;
                let (baseline, cut) = carried::for_link(baseline);
                self.offer_file(&Rc::new(baseline));
                self.file_notes = notes.into_iter().chain(cut).collect();
                *link =
                    WhatIfLink { model: Rc::clone(&link.model), ..self.questions[0].link.clone() };
            }
            Action::Retry => self.responses.retry(),
            Action::Pause | Action::Release | Action::DismissNotice => {}
        }
        Ok(())
    }

    fn open(&mut self, link: &mut WhatIfLink, fragment: &str) -> Result<()> {
        let query = Permalink::route_and_query(fragment).1;
        if query.is_empty() {
            let usual = self.questions.iter().find(|it| it.link.source != BaselineSource::Link);
            *link = usual.unwrap_or(&self.questions[0]).link.clone();
            return Ok(());
        }
        *link = WhatIfLink::parse(query, &self.baselines, &self.models)?;
        if link.what_if.rates.is_empty() {
            link.what_if = redated(link, link.what_if.from, USUAL_PATH);
        }
        if link.source == BaselineSource::Link && self.questions[0].link.baseline != link.baseline {
            self.offer_file(&link.baseline);
            self.file_notes.clear();
        }
        Ok(())
    }

    fn type_rates(&mut self, link: &mut WhatIfLink, text: &str, mark: DecimalMark) -> Result<()> {
        let list = NumberList::parse(text, mark)?;
        self.notice = list.ambiguity_note().map(Diagnostic::from);
        link.what_if.rates = list.values;
        Ok(())
    }

    /// Puts the questions about a reader's file first, in place of those about an earlier one.
    fn offer_file(&mut self, baseline: &Rc<Baseline>) {
        self.questions.retain(|it| it.link.source != BaselineSource::Link);
        self.questions
            .splice(0..0, standard_questions(BaselineSource::Link, baseline, &self.models[0]));
    }

    /// Shows the best answer that there is to the link.
    fn refresh(&mut self) {
        let WhatIfLink { baseline, what_if, model, .. } = &self.link;
        let found = self.query().and_then(|query| {
            if let Some(failure) = self.responses.failure(&query) {
                return Err(failure.clone());
            }
            let answer = self.responses.answer(&query, model);
            let shown = answer.map(|it| Counterfactual::new(baseline, what_if.clone(), model, it));
            Ok((shown.transpose()?, self.responses.is_exact(&query)))
        });
        (self.freshness, self.problem) = match found {
            Ok((Some(shown), is_exact)) => {
                self.shown = Some(shown.into());
                (if is_exact { Freshness::Exact } else { Freshness::Pending }, None)
            }
            Ok(_) if self.shown.is_none() || self.drag == DragState::Moving => {
                (Freshness::Pending, None)
            }
            Ok(_) => (Freshness::Stale, None),
            Err(error) => (Freshness::OutOfDate, Some(error)),
        };
        if self.drag == DragState::Released {
            self.at_rest.clone_from(&self.shown);
        }
    }
}

/// The link's path over other dates. A quarter that it did not cover gets the baseline's rate.
fn redated(link: &WhatIfLink, from: Quarter, quarters: usize) -> WhatIf {
    let rate = |quarter: Quarter| {
        let own = link.what_if.dated_rates().find(|(own, _)| *own == quarter);
        own.map(|(_, rate)| rate).or(link.baseline.level(POLICY_RATE, quarter))
    };
    WhatIf { from, rates: (0..quarters as i32).map_while(|at| rate(from + at)).collect() }
}
