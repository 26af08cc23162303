//! The state of the screen on show, and what the app asks of any screen. A new screen is added here.

use std::rc::Rc;

use midlun_api::protocol::{SolverQuery, SolverReply, SolverRequest};
use midlun_api::{Diagnostic, ModelInfo, Permalink, Scenario, SourceFile};
use midlun_i18n::{Phrase, Words};
use midlun_screens::explain::{self as explain, Explain, is_explain};
use midlun_screens::guides::{self as guides, Guides, is_guides};
use midlun_screens::lab::{self as lab, Lab, ModelStore};
use midlun_screens::models::{ModelsScreen, is_models};
use midlun_screens::shared::{ChartExport, PresenterKey, WorkerClient};

use super::action::ScreenAction;
use crate::browser::scroll_to_top;
use crate::shared::page::DATA;

/// The tabs of the masthead: each page's name, with which the ids of its messages end, and its route.
pub(super) const PAGES: [(&str, &str); 5] = [
    ("explain", "#/"),
    ("guides", "#/explainers"),
    ("lab", "#/lab"),
    ("data", DATA),
    ("models", "#/models"),
];

pub(super) enum Screen {
    Explain(Box<Explain>),
    Guides(Box<Guides>),
    Lab(Box<Lab>),
    /// The Data screen's own module holds its state, and keeps it while another screen is on show.
    Data,
    Models(Box<ModelsScreen>),
}

impl Screen {
    /// Opens the screen that `fragment` is for. If no model has a diagram, the Lab stands in for
    /// Explain. The Guides cannot open until their `files` have come.
    pub(super) fn open(
        model_infos: &[Rc<ModelInfo>],
        files: Option<&[Result<SourceFile, Diagnostic>]>,
        fragment: &str,
        words: &Rc<Words>,
        store: &ModelStore,
    ) -> Option<Self> {
        if is_data(fragment) {
            return Some(Self::Data);
        }
        if is_guides(fragment) {
            return Some(Self::Guides(Guides::new(files?, model_infos, fragment).into()));
        }
        if is_models(fragment) {
            return ModelsScreen::new(model_infos.to_vec(), fragment)
                .map(|it| Self::Models(it.into()));
        }
        if is_explain(fragment)
            && let Some(explain) = Explain::new(model_infos.to_vec(), fragment)
        {
            return Some(Self::Explain(explain.into()));
        }
        let lab = Lab::with_store(model_infos.to_vec(), fragment, store.clone())?;
        Some(Self::Lab(lab.with_words(Rc::clone(words)).into()))
    }

    /// Shows `fragment`, and returns false if that is for another screen.
    pub(super) fn follow(&mut self, fragment: &str) -> bool {
        if is_data(fragment) {
            return matches!(self, Self::Data);
        }
        let open = fragment.to_owned();
        match (self, is_explain(fragment), is_guides(fragment), is_models(fragment)) {
            (Self::Explain(it), true, ..) => it.act(explain::Action::Open(open)),
            (Self::Guides(it), _, true, _) => it.act(guides::Action::Open(open)),
            (Self::Models(it), .., true) => {
                it.open(fragment);
                scroll_to_top();
            }
            (Self::Lab(it), false, false, false) => it.act(lab::Action::Open(open)),
            _ => return false,
        }
        true
    }

    /// A timer may deliver an action for a screen that has been left, which is ignored.
    pub(super) fn act(&mut self, action: ScreenAction) {
        match (self, action) {
            (Self::Explain(it), ScreenAction::Explain(action)) => it.act(action),
            (Self::Guides(it), ScreenAction::Guides(action)) => it.act(action),
            (Self::Lab(it), ScreenAction::Lab(action)) => it.act(action),
            _ => {}
        }
    }

    pub(super) fn actions_for_key(&self, key: PresenterKey) -> Vec<ScreenAction> {
        match self {
            Self::Explain(it) => {
                [it.action_for_key(key), explain::Action::Release].map(ScreenAction::Explain).into()
            }
            Self::Guides(it) => {
                it.action_for_key(key).map(ScreenAction::Guides).into_iter().collect()
            }
            Self::Lab(it) => it.action_for_key(key).map(ScreenAction::Lab).into_iter().collect(),
            Self::Data | Self::Models(_) => Vec::new(),
        }
    }

    /// The screen's index in [`PAGES`].
    pub(super) fn page(&self) -> usize {
        match self {
            Self::Explain(_) => 0,
            Self::Guides(_) => 1,
            Self::Lab(_) => 2,
            Self::Data => 3,
            Self::Models(_) => 4,
        }
    }

    pub(super) fn fragment(&self) -> String {
        match self {
            Self::Explain(explain) => explain.fragment(),
            Self::Guides(guides) => guides.fragment(),
            Self::Lab(lab) => lab.fragment(),
            Self::Data => DATA.to_owned(),
            Self::Models(models) => ModelsScreen::fragment(&models.model_info().id),
        }
    }

    pub(super) fn private_fragment(&self) -> Option<String> {
        if let Self::Lab(lab) = self { lab.private_fragment() } else { None }
    }

    /// The part of the screen's link that an answer can change.
    pub(super) fn held_axes(&self) -> Vec<(String, f64)> {
        if let Self::Lab(lab) = self { lab.held_axes().to_vec() } else { Vec::new() }
    }

    /// The screen's charts, once they are exact.
    pub(super) fn chart_export(&self, words: &Rc<Words>) -> Option<ChartExport> {
        match self {
            Self::Explain(explain) => explain.chart_export(words),
            Self::Guides(guides) => guides.open_guide()?.chart_export(words),
            Self::Lab(lab) => lab.results().chart_export(),
            Self::Data | Self::Models(_) => None,
        }
    }

    pub(super) fn scenario(&self) -> Option<Scenario> {
        match self {
            Self::Explain(explain) => Some(explain.question().scenario()),
            Self::Guides(guides) => guides.open_guide().map(|guide| guide.scenario()),
            Self::Lab(lab) => Some(lab.link().scenario.clone()),
            Self::Data | Self::Models(_) => None,
        }
    }

    /// Why the screen will never have the charts that its link asks for.
    pub(super) fn why_no_charts(&self, words: &Words) -> Option<String> {
        let no_chart = Diagnostic::from(Phrase::new("embed-no-chart"));
        let error = match self {
            Self::Explain(it) => it.notice().map(|it| &it.0).or(it.client().problem()),
            Self::Guides(it) => {
                it.notice().or(it.open_guide().map_or(Some(&no_chart), |it| it.problem()))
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
            Self::Guides(guides) => Some(guides.worker_client()),
            Self::Lab(lab) => Some(lab.worker_client()),
            Self::Data => None,
            Self::Models(models) => Some(models.worker_client()),
        }
    }

    pub(super) fn next_request(&mut self) -> Option<SolverRequest> {
        match self {
            Self::Explain(explain) => explain.next_request(),
            Self::Guides(guides) => guides.next_request(),
            Self::Lab(lab) => lab.next_request(),
            Self::Data => None,
            Self::Models(models) => models.next_request(),
        }
    }

    pub(super) fn receive(&mut self, reply: SolverReply) {
        match self {
            Self::Explain(explain) => explain.receive(reply),
            Self::Guides(guides) => guides.receive(reply),
            Self::Lab(lab) => lab.receive(reply),
            Self::Data => {}
            Self::Models(models) => models.receive(reply),
        }
    }
}

fn is_data(fragment: &str) -> bool {
    Permalink::route_and_query(fragment).0.eq_ignore_ascii_case(&DATA[1..])
}
