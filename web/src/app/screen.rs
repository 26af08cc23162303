//! The state of the screen on show, and what the app asks of any screen. A new screen is added here.

use std::rc::Rc;

use midlun_api::protocol::{SolverQuery, SolverReply, SolverRequest};
use midlun_api::{Diagnostic, ModelInfo, Permalink, Scenario};
use midlun_i18n::{Phrase, Words};
use midlun_screens::explain::{self as explain, Explain, is_explain};
use midlun_screens::guides::lessons::{self as lessons, Lessons, is_lessons};
use midlun_screens::guides::{self as guides, Guides, is_guides};
use midlun_screens::lab::{self as lab, Lab, ModelStore};
use midlun_screens::models::{ModelsScreen, is_models};
use midlun_screens::play::{self as play, Play, is_play};
use midlun_screens::shared::{ChartExport, Household, PresenterKey, WorkerClient, is_what_if};
use midlun_screens::what_if::{self as what_if, WhatIfScreen};

use super::action::ScreenAction;
use super::site_files::SiteFiles;
use crate::browser::scroll_to_top;
use crate::browser::storage::LocalStorage;
use crate::shared::page::DATA;

/// The tabs of the masthead: each page's name, with which the ids of its messages end, and its route.
pub(super) const PAGES: [(&str, &str); 8] = [
    ("explain", "#/"),
    ("what-if", "#/what-if"),
    ("play", "#/play"),
    ("guides", "#/explainers"),
    ("lessons", "#/lessons"),
    ("lab", "#/lab"),
    ("data", DATA),
    ("models", "#/models"),
];

/// On a phone, the pages after so many are behind one menu.
pub(super) const PUBLIC_PAGES: usize = 4;

pub(super) enum Screen {
    Explain(Box<Explain>),
    WhatIf(Box<WhatIfScreen>),
    Play(Box<Play>),
    Guides(Box<Guides>),
    Lessons(Box<Lessons>),
    Lab(Box<Lab>),
    /// The Data screen's own module holds its state, and keeps it while another screen is on show.
    Data,
    Models(Box<ModelsScreen>),
}

impl Screen {
    /// Opens the screen that `fragment` is for. If no model has a diagram, the Lab stands in for
    /// Explain. There is no screen yet while the `files` that it needs are still to come.
    pub(super) fn open(
        model_infos: &[Rc<ModelInfo>],
        files: &SiteFiles,
        fragment: &str,
        words: &Rc<Words>,
        store: &ModelStore,
    ) -> Option<Result<Self, Diagnostic>> {
        if is_data(fragment) {
            return Some(Ok(Self::Data));
        }
        if is_guides(fragment) {
            let (guides, (baselines, _)) = (files.guides.as_ref()?, files.what_if.as_ref()?);
            return Some(Ok(Self::Guides(
                Guides::new(guides, model_infos, baselines, fragment).into(),
            )));
        }
        if is_what_if(fragment) {
            let (baselines, list) = files.what_if.as_ref()?;
            let screen = WhatIfScreen::new(model_infos, baselines, list, fragment);
            return Some(screen.map(|it| Self::WhatIf(it.into())));
        }
        if is_play(fragment) {
            let (files, (baselines, _)) = (files.play.as_ref()?, files.what_if.as_ref()?);
            let screen = Play::new(
                files,
                model_infos,
                baselines,
                Rc::new(LocalStorage),
                entropy(),
                fragment,
            );
            return Some(Ok(Self::Play(screen.into())));
        }
        if is_lessons(fragment) {
            let screen = Lessons::new(
                files.lessons.as_ref()?,
                model_infos,
                Rc::new(LocalStorage),
                entropy(),
                fragment,
            );
            return Some(Ok(Self::Lessons(screen.into())));
        }
        if is_models(fragment) {
            return ModelsScreen::new(model_infos.to_vec(), fragment)
                .map(|it| Ok(Self::Models(it.into())));
        }
        if is_explain(fragment)
            && let Some(explain) = Explain::new(model_infos.to_vec(), fragment)
        {
            return Some(Ok(Self::Explain(explain.into())));
        }
        let lab = Lab::with_store(model_infos.to_vec(), fragment, store.clone())?;
        Some(Ok(Self::Lab(lab.with_words(Rc::clone(words)).into())))
    }

    /// Shows `fragment`, and returns false if that is for another screen.
    pub(super) fn follow(&mut self, fragment: &str) -> bool {
        let open = fragment.to_owned();
        let others = [is_explain, is_what_if, is_play, is_guides, is_lessons, is_data, is_models];
        match self {
            Self::Explain(it) if is_explain(fragment) => it.act(explain::Action::Open(open)),
            Self::WhatIf(it) if is_what_if(fragment) => it.act(what_if::Action::Open(open)),
            Self::Guides(it) if is_guides(fragment) => it.act(guides::Action::Open(open)),
            Self::Play(it) if is_play(fragment) => it.act(play::Action::Open(open)),
            Self::Lessons(it) if is_lessons(fragment) => it.act(lessons::Action::Open(open)),
            Self::Data if is_data(fragment) => {}
            Self::Models(it) if is_models(fragment) => {
                it.open(fragment);
                scroll_to_top();
            }
            Self::Lab(it) if !others.iter().any(|is| is(fragment)) => {
                it.act(lab::Action::Open(open))
            }
            _ => return false,
        }
        true
    }

    /// A timer may deliver an action for a screen that has been left, which is ignored.
    pub(super) fn act(&mut self, action: ScreenAction) {
        match (self, action) {
            (Self::Explain(it), ScreenAction::Explain(action)) => it.act(action),
            (Self::WhatIf(it), ScreenAction::WhatIf(action)) => it.act(action),
            (Self::Guides(it), ScreenAction::Guides(action)) => it.act(action),
            (Self::Play(it), ScreenAction::Play(action)) => it.act(action),
            (Self::Lessons(it), ScreenAction::Lessons(action)) => it.act(action),
            (Self::Lab(it), ScreenAction::Lab(action)) => it.act(action),
            _ => {}
        }
    }

    pub(super) fn actions_for_key(&self, key: PresenterKey) -> Vec<ScreenAction> {
        match self {
            Self::Explain(it) => {
                [it.action_for_key(key), explain::Action::Release].map(ScreenAction::Explain).into()
            }
            Self::WhatIf(it) => vec![ScreenAction::WhatIf(it.action_for_key(key))],
            Self::Guides(it) => {
                it.action_for_key(key).map(ScreenAction::Guides).into_iter().collect()
            }
            Self::Play(it) => it.action_for_key(key).map(ScreenAction::Play).into_iter().collect(),
            Self::Lessons(it) => {
                it.action_for_key(key).map(ScreenAction::Lessons).into_iter().collect()
            }
            Self::Lab(it) => it.action_for_key(key).map(ScreenAction::Lab).into_iter().collect(),
            Self::Data | Self::Models(_) => Vec::new(),
        }
    }

    /// The screen's index in [`PAGES`].
    pub(super) fn page(&self) -> usize {
        match self {
            Self::Explain(_) => 0,
            Self::WhatIf(_) => 1,
            Self::Play(_) => 2,
            Self::Guides(_) => 3,
            Self::Lessons(_) => 4,
            Self::Lab(_) => 5,
            Self::Data => 6,
            Self::Models(_) => 7,
        }
    }

    pub(super) fn fragment(&self) -> String {
        match self {
            Self::Explain(explain) => explain.fragment(),
            Self::WhatIf(what_if) => what_if.link().fragment(),
            Self::Play(play) => play.fragment(),
            Self::Guides(guides) => guides.fragment(),
            Self::Lessons(lessons) => lessons.fragment(),
            Self::Lab(lab) => lab.fragment(),
            Self::Data => DATA.to_owned(),
            Self::Models(models) => ModelsScreen::fragment(&models.model_info().id),
        }
    }

    pub(super) fn private_fragment(&self) -> Option<String> {
        if let Self::Lab(lab) = self { lab.private_fragment() } else { None }
    }

    /// The screen's charts, once they are exact.
    pub(super) fn chart_export(
        &self,
        household: Option<&Household>,
        words: &Rc<Words>,
    ) -> Option<ChartExport> {
        match self {
            Self::Explain(explain) => explain.chart_export(words),
            Self::WhatIf(what_if) => what_if.chart_export(words),
            Self::Guides(guides) => {
                let open = guides.open_guide()?;
                open.chart_export(words).or_else(|| open.household_export(household?, words))
            }
            Self::Play(play) => play.chart_export(words),
            Self::Lessons(lessons) => lessons.shown_guide()?.chart_export(words),
            Self::Lab(lab) => lab.results().chart_export(),
            Self::Data | Self::Models(_) => None,
        }
    }

    pub(super) fn scenario(&self) -> Option<Scenario> {
        match self {
            Self::Explain(explain) => Some(explain.question().scenario()),
            Self::WhatIf(what_if) => what_if.query().ok().map(|query| query.scenario),
            Self::Guides(guides) => guides.open_guide().map(|guide| guide.scenario()),
            Self::Lessons(lessons) => lessons.shown_guide().map(|guide| guide.scenario()),
            Self::Lab(lab) => Some(lab.link().scenario.clone()),
            Self::Play(_) | Self::Data | Self::Models(_) => None,
        }
    }

    /// Why the screen will never have the charts that its link asks for.
    pub(super) fn why_no_charts(&self, words: &Words) -> Option<String> {
        let no_chart = Diagnostic::from(Phrase::new("embed-no-chart"));
        let unplayable = if let Self::Play(it) = self { it.why_no_charts() } else { None };
        let error = match self {
            Self::Play(_) => unplayable.as_ref(),
            Self::Explain(it) => it.notice().map(|it| &it.0).or(it.client().problem()),
            Self::WhatIf(it) => it.notice().or(it.problem()),
            Self::Guides(it) => {
                let charted = it.open_guide().filter(|open| open.step().has_chart());
                it.notice().or(charted.map_or(Some(&no_chart), |it| it.problem()))
            }
            Self::Lessons(it) => {
                let charted = it.shown_guide().filter(|open| open.pending_guess().is_none());
                it.notice().or(charted.map_or(Some(&no_chart), |it| it.problem()))
            }
            Self::Lab(it) => it.notice().or(it.problem()),
            Self::Data | Self::Models(_) => Some(&no_chart),
        };
        error.map(|error| words.sentence(error.phrase()))
    }

    /// Whether a reply is still to come.
    pub(super) fn is_busy(&mut self) -> bool {
        self.worker_client().is_some_and(|client| client.is_busy())
    }

    pub(super) fn worker_client(&mut self) -> Option<&mut WorkerClient<SolverQuery>> {
        match self {
            Self::Explain(explain) => Some(explain.worker_client()),
            Self::WhatIf(what_if) => Some(what_if.worker_client()),
            Self::Play(play) => Some(play.worker_client()),
            Self::Guides(guides) => Some(guides.worker_client()),
            Self::Lessons(lessons) => Some(lessons.worker_client()),
            Self::Lab(lab) => Some(lab.worker_client()),
            Self::Data => None,
            Self::Models(models) => Some(models.worker_client()),
        }
    }

    pub(super) fn next_request(&mut self) -> Option<SolverRequest> {
        match self {
            Self::Explain(explain) => explain.next_request(),
            Self::WhatIf(what_if) => what_if.next_request(),
            Self::Play(play) => play.next_request(),
            Self::Guides(guides) => guides.next_request(),
            Self::Lessons(lessons) => lessons.next_request(),
            Self::Lab(lab) => lab.next_request(),
            Self::Data => None,
            Self::Models(models) => models.next_request(),
        }
    }

    pub(super) fn receive(&mut self, reply: SolverReply) {
        match self {
            Self::Explain(explain) => explain.receive(reply),
            Self::WhatIf(what_if) => what_if.receive(reply),
            Self::Play(play) => play.receive(reply),
            Self::Guides(guides) => guides.receive(reply),
            Self::Lessons(lessons) => lessons.receive(reply),
            Self::Lab(lab) => lab.receive(reply),
            Self::Data => {}
            Self::Models(models) => models.receive(reply),
        }
    }
}

/// A random number, from which a screen draws its seeds.
fn entropy() -> u32 {
    (js_sys::Math::random() * f64::from(u32::MAX)) as u32
}

fn is_data(fragment: &str) -> bool {
    Permalink::route_and_query(fragment).0.eq_ignore_ascii_case(&DATA[1..])
}
