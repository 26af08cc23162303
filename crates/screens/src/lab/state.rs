//! The Lab's state, and how actions and the worker's replies change it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_api::protocol::{SolverOutput, SolverQuery, SolverReply, SolverRequest, Task, is_own};
use midlun_api::{
    Diagnostic, DiagnosticKind, ModelEquations, ModelInfo, Permalink, Result, Scenario, Shock, View,
};
use midlun_i18n::{Phrase, Words};

use super::action::{Action, Panel};
use super::axes::Axes;
use super::bands::PosteriorBands;
use super::edit::Edit;
use super::idle::{DeterminacyGrid, IdleRequests};
use super::link::without_shocks;
use super::own_model::{FileError, LoadState, ModelEditor, ModelStore, SaveState};
use super::own_model_actions::ChannelRemoval;
use super::policy::PolicyChoice;
use super::results::Results;
use super::selection::Selection;
use crate::shared::{CurvePlot, DragState, PresenterKey, ScenarioClient, WorkerClient, next_step};

pub struct Lab {
    words: Rc<Words>,
    pub(super) selection: Selection,
    pub(super) panel: Panel,
    /// Why a link or an edit was not accepted.
    pub(super) notice: Option<Diagnostic>,
    pub(super) client: ScenarioClient,
    /// The scenario that a moving slider is likely to ask for next.
    next_slider_step: Option<Scenario>,
    pub(super) idle_requests: IdleRequests,
    bands: PosteriorBands,
    axes: Axes,
    pub(super) editor: ModelEditor,
    pub(super) loading: LoadState,
    /// The removals that can be undone, with the latest last. Any other edit of the model ends that.
    pub(super) channel_removals: Vec<ChannelRemoval>,
}

impl Lab {
    /// A Lab in English that shows what `fragment` asks for. `None` if there are no models.
    pub fn new(models: Vec<impl Into<Rc<ModelInfo>>>, fragment: &str) -> Option<Self> {
        Self::with_store(models, fragment, ModelStore::new(Rc::new(RefCell::new(BTreeMap::new()))))
    }

    /// Like [`Self::new`], but the user's own models are saved in `store`.
    pub fn with_store(
        models: Vec<impl Into<Rc<ModelInfo>>>,
        fragment: &str,
        store: ModelStore,
    ) -> Option<Self> {
        let selection = Selection::new(models.into_iter().map(Into::into).collect())?;
        let mut lab = Self {
            words: Words::english(),
            client: ScenarioClient::new(selection.query()),
            selection,
            panel: Panel::Shocks,
            notice: None,
            next_slider_step: None,
            idle_requests: IdleRequests::default(),
            bands: PosteriorBands::default(),
            axes: Axes::default(),
            editor: ModelEditor::new(store),
            loading: LoadState::default(),
            channel_removals: Vec::new(),
        };
        lab.open(fragment);
        let (model, link) = (lab.selection.model(), lab.link());
        if PolicyChoice::of(model, &link.scenario) != PolicyChoice::Rule
            || link.view == View::Frontier
        {
            lab.panel = Panel::Policy;
        }
        Some(lab)
    }

    #[must_use]
    pub fn with_words(self, words: Rc<Words>) -> Self {
        Self { words, ..self }
    }

    pub fn set_words(&mut self, words: Rc<Words>) {
        self.words = words;
    }

    /// Takes a model's info anew, because the user's own estimates of it have changed. The worker
    /// must be given the estimates before it gets the next request.
    pub fn set_model_info(&mut self, model_info: Rc<ModelInfo>) {
        self.idle_requests.forget_model(&model_info.id);
        self.selection.replace_model_info(model_info);
        self.bands = PosteriorBands::default();
        self.client.clear();
    }

    pub fn act(&mut self, action: Action) {
        match action {
            Action::Open(fragment) => self.open(&fragment),
            Action::Edit(edit) => self.edit(edit, DragState::Released),
            Action::Slide(edit) => {
                let before = self.link().scenario.clone();
                self.edit(edit, DragState::Moving);
                self.next_slider_step = next_step(&before, &self.link().scenario);
            }
            Action::Pause => self.client.pause(),
            Action::Release => {
                self.client.release();
                self.fit_axes();
            }
            Action::Stop => self.client.stop(),
            Action::Retry => self.client.retry(),
            Action::DismissNotice => self.notice = None,
            Action::ShowPanel(panel) => self.panel = panel,
            Action::ShowQuarter(quarter) => self.selection.show_quarter(quarter),
            Action::ShowBars(has_bars) => {
                self.selection.show_bars(has_bars);
                self.update_query(DragState::Released);
            }
            Action::Own(action) => {
                self.notice = self.act_on_own_model(action).err();
                self.update_query(DragState::Released);
            }
        }
    }

    /// The action for a presenter's arrow key, which changes the first shock's length or size. In a
    /// diagram of curves, the quarter changes and not the length.
    pub fn action_for_key(&self, key: PresenterKey) -> Option<Action> {
        if self.link().view.is_random() {
            return None;
        }
        if let (View::Curves, PresenterKey::Back | PresenterKey::Forward) = (self.link().view, key)
        {
            let plot = self.results().plot(self.results().shown()?);
            return Some(Action::ShowQuarter(
                key.step(CurvePlot::new(&plot, self.link().quarter)?.quarter),
            ));
        }
        let shock = self.link().scenario.shocks.first()?;
        let slider_end = self.selection.model().shock(&shock.name).ok()?.slider;
        let size = Some(key.resize(shock.size?, slider_end));
        let quarters = Some(key.step(shock.quarters?).max(1));
        Some(Action::Edit(Edit::Shock(0, Shock { size, quarters, ..shock.clone() })))
    }

    /// The next request to post. The charts come first. When they are up to date, the worker solves a
    /// moving slider's next step, or else fetches the bands and then what the panel shows.
    pub fn next_request(&mut self) -> Option<SolverRequest> {
        self.client.cancel_if_obsolete();
        if let Some(request) = self.client.next_request() {
            return Some(request);
        }
        let (is_moving, wants_bands) = (self.client.is_moving(), self.results().wants_bands());
        let shows_equations = matches!(self.panel(), Panel::Parameters | Panel::Channels)
            || self.why_no_solution().is_some();
        let Self { selection, client, next_slider_step, idle_requests, bands, editor, .. } = self;
        client.next_idle_request(|| {
            let scenario = &selection.link().scenario;
            let query = if let Some(scenario) = next_slider_step.take() {
                SolverQuery { scenario, ..selection.query() }
            } else if is_moving {
                return None;
            } else if wants_bands
                && let Some(query) = bands.next_query(scenario, selection.charts())
            {
                query
            } else if shows_equations {
                idle_requests.next_query(scenario, selection.model())?
            } else {
                return None;
            };
            Some(SolverQuery { own: editor.model().cloned(), ..query })
        })
    }

    pub fn receive(&mut self, reply: SolverReply) {
        match self.client.receive(reply) {
            Some((SolverQuery { own: Some(model), .. }, Ok(SolverOutput::OwnModel(loaded)))) => {
                self.receive_own_model(model, *loaded);
            }
            // A reply about an earlier text of the user's model is dropped, and asked for again.
            Some((query, output)) if query.own.as_ref() == self.editor.model() => {
                match query.task {
                    Task::Draws(_) => self.bands.receive(&query, output),
                    _ => self.idle_requests.receive(query, output),
                }
            }
            _ => {}
        }
        self.fit_axes();
    }

    pub fn worker_client(&mut self) -> &mut WorkerClient<SolverQuery> {
        self.client.worker_client()
    }

    pub fn selection(&self) -> &Selection {
        &self.selection
    }

    pub fn link(&self) -> &Permalink {
        self.selection.link()
    }

    pub fn results(&self) -> Results<'_> {
        let Self { selection, client, bands, axes, words, .. } = self;
        Results { selection, client, bands, axes, words }
    }

    pub fn editor(&self) -> &ModelEditor {
        &self.editor
    }

    /// The panel on show. The views of random shocks have no use for the user's shocks.
    pub fn panel(&self) -> Panel {
        match self.panel {
            Panel::Files | Panel::Channels if self.editor.model().is_some() => self.panel,
            _ if self.link().view.is_random() => Panel::Parameters,
            Panel::Parameters => Panel::Parameters,
            Panel::Policy if self.selection.model().policy_rule.is_some() => Panel::Policy,
            _ => Panel::Shocks,
        }
    }

    /// Why a link or an edit was not accepted.
    pub fn notice(&self) -> Option<&Diagnostic> {
        self.notice.as_ref()
    }

    /// Why the charts are out of date.
    pub fn problem(&self) -> Option<&Diagnostic> {
        self.client.problem()
    }

    /// Says in a student's words why the scenario has many solutions or none, if that is the problem.
    pub fn why_no_solution(&self) -> Option<Phrase> {
        let id = match self.problem()?.kind {
            DiagnosticKind::Indeterminate => "no-solution.many",
            DiagnosticKind::Explosive => "no-solution.none",
            _ => return None,
        };
        let has_map = self.selection.model().determinacy_map.is_some();
        Some(Phrase::new(if has_map { format!("{id}-map") } else { id.to_owned() }))
    }

    /// The problem, if it points into a file of the user's own model.
    pub fn file_error(&self) -> Option<FileError> {
        FileError::find(self.problem()?, self.editor.model()?, &self.words)
    }

    /// Notes in English on where Midlun's reading of the user's model may differ from Dynare's.
    pub fn file_notes(&self) -> &[String] {
        self.loading.notes(self.link().view)
    }

    /// The links of clicked channels that the user's model no longer has.
    pub fn stale_links(&self) -> &[String] {
        self.loading.stale_links()
    }

    /// The label of the channel that was last removed, if that can still be undone.
    pub fn removed_channel(&self) -> Option<&str> {
        self.channel_removals.last().map(|removal| &*removal.label)
    }

    /// The selected model's equations, once the worker has sent them.
    pub fn equations(&self) -> Option<&Rc<ModelEquations>> {
        self.idle_requests.equations(&self.link().scenario.model)
    }

    /// As much of the determinacy map as the worker has sent.
    pub fn determinacy_grid(&self) -> DeterminacyGrid {
        self.idle_requests.determinacy_grid(&self.link().scenario, self.selection.model())
    }

    /// The URL's fragment. It carries the files of the user's model if they fit.
    pub fn fragment(&self) -> String {
        let link = self.requested_link();
        self.editor.fragment_with_files(link).unwrap_or_else(|| link.fragment())
    }

    /// A fragment for this browser alone, which opens the user's model as it was last saved.
    pub fn private_fragment(&self) -> Option<String> {
        match self.editor.save_state()? {
            SaveState::Saved => Some(self.requested_link().fragment()),
            _ => None,
        }
    }

    /// Whether the user's model is too large for a link to carry.
    pub fn is_too_large_for_link(&self) -> bool {
        self.editor.model().is_some()
            && self.editor.fragment_with_files(self.requested_link()).is_none()
    }

    /// The selected link, or the link that opened the user's model until the worker has read that.
    fn requested_link(&self) -> &Permalink {
        self.loading.requested_link().unwrap_or(self.link())
    }

    fn open(&mut self, fragment: &str) {
        self.notice = None;
        if let Err(error) = self.try_open(fragment) {
            self.selection.select_default();
            self.notice = Some(error.within(Phrase::new("damaged-link")));
        }
        self.update_query(DragState::Released);
    }

    fn try_open(&mut self, fragment: &str) -> Result<()> {
        match Permalink::parse(fragment)? {
            None => self.selection.select_default(),
            Some(link) if is_own(&link.scenario.model) || !link.files.is_empty() => {
                self.open_own_model(link)?;
            }
            Some(link) => self.selection.select(&link)?,
        }
        Ok(())
    }

    fn edit(&mut self, edit: Edit, drag: DragState) {
        self.notice = match edit {
            Edit::Model(id) if is_own(&id) => self.open_own_model(without_shocks(&id)).err(),
            edit => self.selection.edit(edit),
        };
        self.update_query(drag);
    }

    /// Tells the client what the selection needs. Every change to the selection ends with this.
    pub(super) fn update_query(&mut self, drag: DragState) {
        self.next_slider_step = None;
        if !is_own(&self.link().scenario.model) && self.editor.model().is_some() {
            self.editor.close();
            self.forget_own_model();
            self.selection.deselect_own_model();
        }
        let own = self.editor.model().cloned();
        let query = if self.loading.has_loaded(own.as_ref()) {
            self.selection.query()
        } else {
            let scenario = Scenario::new(&self.link().scenario.model, Vec::new());
            SolverQuery::new(Task::LoadOwnModel, scenario)
        };
        self.client.want(SolverQuery { own, ..query }, drag);
        self.fit_axes();
    }

    fn fit_axes(&mut self) {
        if let Some(plot) = self.client.shown().map(|answer| self.results().plot(answer)) {
            self.axes.fit(&plot, &self.selection.link().axes, self.client.is_at_rest());
        }
    }
}
