//! What the user has selected in the Lab, and the query that this makes for the worker.

use std::rc::Rc;

use midlun_api::protocol::{SolverQuery, Task, is_own};
use midlun_api::{
    CurveDiagram, Diagnostic, FULL_ATTENTION, INFLATION, ModelInfo, Permalink, Policy, Result,
    Shock, Unit, View,
};
use midlun_i18n::Phrase;

use super::edit::Edit;
use super::link;
use super::model_change::left_behind;

/// A comparison opens with this many of the card's charts, which every model has.
const COMPARED_CHARTS: usize = 4;
/// The most charts of a user's own model. A link could otherwise ask for more than the page can draw.
const MAX_CHARTS: usize = 24;

/// The models on offer, and the permalink that selects a model, a scenario and a view.
pub struct Selection {
    models: Vec<Rc<ModelInfo>>,
    /// The link is always resolved against `models`.
    link: Permalink,
    default_link: Permalink,
}

impl Selection {
    /// Selects the first model's first shock. `None` if there are no models.
    pub(super) fn new(models: Vec<Rc<ModelInfo>>) -> Option<Self> {
        let link = link::default_link(&models)?;
        Some(Self { models, default_link: link.clone(), link })
    }

    pub fn link(&self) -> &Permalink {
        &self.link
    }

    pub fn models(&self) -> &[Rc<ModelInfo>] {
        &self.models
    }

    /// The selected model.
    pub fn model(&self) -> &Rc<ModelInfo> {
        self.model_info(&self.link.scenario.model)
    }

    /// The model that a resolved scenario names.
    pub fn model_info(&self, id: &str) -> &Rc<ModelInfo> {
        self.models.iter().find(|model| model.id == id).unwrap_or(&self.models[0])
    }

    /// The ids of the models that the selected model is compared with.
    pub fn compared_models(&self) -> Vec<String> {
        link::compared_models(&self.link, &self.models)
    }

    /// The variables to chart.
    pub fn charts(&self) -> &[String] {
        let model = self.model();
        match (self.link.view, &self.link.variables) {
            (View::Curves, _) => self.diagram().map_or(&[], |diagram| &diagram.variables),
            (View::Frontier, _) => &[],
            (_, Some(chosen)) => chosen,
            (View::Responses | View::Run, None) => &model.charts,
            (View::Compare, None) => &model.charts[..model.charts.len().min(COMPARED_CHARTS)],
            (_, None) => &model.statistics,
        }
    }

    /// The diagram that the view of curves shows, if the model has any.
    pub fn diagram(&self) -> Option<&CurveDiagram> {
        let model = self.model();
        Some(&model.curve_diagrams[model.curve_diagram_index(self.link.diagram.as_deref()).ok()?])
    }

    /// The fuller model that the selected one's card names, if the site has it.
    pub fn counterpart(&self) -> Option<&Rc<ModelInfo>> {
        let id = self.model().counterpart.as_ref()?;
        self.models.iter().find(|model| model.id == *id)
    }

    /// Whether every chart has bars by channel, or none. With `None`, those of inflation and output
    /// have. Bars would hide a posterior band, so a scenario with estimates has none until the user asks.
    pub fn has_bars(&self) -> Option<bool> {
        self.link.has_bars.or(self.link.scenario.estimates.map(|_| false))
    }

    pub(super) fn show_bars(&mut self, has_bars: Option<bool>) {
        self.link.has_bars = has_bars;
    }

    pub(super) fn show_quarter(&mut self, quarter: usize) {
        self.link.quarter = Some(quarter.min(self.link.scenario.horizon));
    }

    pub(super) fn task(&self) -> Task {
        match self.link.view {
            View::Responses => Task::Solve,
            View::Compare => Task::Compare(self.compared_models()),
            View::Frontier => Task::Frontier,
            View::Curves => Task::Curves(self.link.diagram.clone()),
            View::Run => Task::Run,
            View::Moments => Task::Moments,
            View::Variance => Task::Variance,
            View::Simulation => Task::Simulate(self.link.seed),
        }
    }

    /// The query whose answer the charts draw.
    pub(super) fn query(&self) -> SolverQuery {
        let mut query = SolverQuery::new(self.task(), self.link.scenario.clone());
        query.variables = self.charts().to_vec();
        if matches!(self.link.view, View::Responses | View::Run) {
            query.pinned.clone_from(&self.link.pinned);
        }
        if self.link.view.is_random() {
            query.scenario.shocks.clear();
            (query.scenario.policy, query.scenario.attention) = (Policy::default(), FULL_ATTENTION);
        } else if self.link.view == View::Responses {
            let model = self.model();
            // With bars on every chart, a split that cannot be made is still asked for if the user added
            // the variable, so that the page can say why it has none. A model with no common names
            // has no inflation or output to prefer.
            let asks_for_split = |name: &&String| {
                let has_split = model.variable(name).is_ok_and(|it| it.has_split);
                match self.has_bars() {
                    None if !model.common().is_empty() => {
                        has_split && [INFLATION, "output"].contains(&name.as_str())
                    }
                    Some(false) => false,
                    _ => has_split || !model.charts.contains(name),
                }
            };
            if !model.channels.is_empty() {
                query.split = query.variables.iter().filter(asks_for_split).cloned().collect();
            }
        }
        query
    }

    /// Selects what `link` asks for. Changes nothing if it fails.
    pub(super) fn select(&mut self, link: &Permalink) -> Result<()> {
        self.link = link::resolve(link, &self.models)?;
        Ok(())
    }

    pub(super) fn replace_model_info(&mut self, new: Rc<ModelInfo>) {
        if let Some(old) = self.models.iter_mut().find(|model| model.id == new.id) {
            *old = new;
        }
    }

    pub(super) fn select_default(&mut self) {
        self.link = self.default_link.clone();
    }

    /// Makes an edit, and returns what the user should be told: why the edit was refused, or what
    /// a change of model has left behind.
    pub(super) fn edit(&mut self, edit: Edit) -> Option<Diagnostic> {
        let changes_model = matches!(edit, Edit::Model(_));
        let old = match edit.apply(self.link.clone(), self.charts(), &self.models) {
            Ok(link) => std::mem::replace(&mut self.link, link),
            Err(error) => return Some(error.within(Phrase::new("edit-refused"))),
        };
        if !changes_model {
            return None;
        }
        let (old_model, model) = (self.model_info(&old.scenario.model), self.model());
        let notice = left_behind([&old, &self.link], [old_model, model]);
        // A user's model seldom shares a shock with another, which would leave the charts empty.
        if is_own(&old_model.id)
            && self.link.scenario.shocks.is_empty()
            && let Some(first) = model.shocks.first()
        {
            return self.edit(Edit::AddShock(first.name.clone())).or(notice);
        }
        notice
    }

    /// The channels that are off in the scenario, and in a pinned scenario of the same model.
    pub(super) fn switches(&self) -> [Vec<String>; 2] {
        let pinned = self.link.pinned.as_ref().filter(|it| it.model == self.link.scenario.model);
        [self.link.scenario.off.clone(), pinned.map(|it| it.off.clone()).unwrap_or_default()]
    }

    /// Replaces what [`Self::switches`] gives, for a user's model that is about to be read again.
    pub(super) fn set_switches(&mut self, [off, pinned_off]: [Vec<String>; 2]) {
        let Permalink { scenario, pinned, .. } = &mut self.link;
        if let Some(pinned) = pinned.as_mut().filter(|it| it.model == scenario.model) {
            pinned.off = pinned_off;
        }
        scenario.off = off;
    }

    /// Gives the selected model, which is the user's own, another id.
    pub(super) fn rename_model(&mut self, id: &str) {
        let renamed = ModelInfo { id: id.to_owned(), ..ModelInfo::clone(self.model()) };
        self.remove_own_model();
        self.models.push(Rc::new(renamed));
        link::rename_model(&mut self.link, id);
    }

    /// Selects a user's model that the worker has yet to read. It has no shocks or variables until then.
    pub(super) fn select_unloaded_model(&mut self, id: &str) {
        let [id, equations_of, title] = [id; 3].map(str::to_owned);
        self.link = link::without_shocks(&id);
        self.replace_model(Rc::new(ModelInfo { id, equations_of, title, ..ModelInfo::default() }));
    }

    /// Takes what the worker has read of the user's model, and fits the selection to it. `requested` is
    /// the link that opened the model, if this is the first reading. Returns a notice if part of that
    /// link had to be left out.
    pub(super) fn load_own_model(
        &mut self,
        mut model: ModelInfo,
        requested: Option<Permalink>,
    ) -> Option<Diagnostic> {
        model.charts.truncate(MAX_CHARTS);
        model.statistics.truncate(MAX_CHARTS);
        let (old, model) = (Rc::clone(self.model()), Rc::new(model));
        self.replace_model(Rc::clone(&model));
        let misfit = requested.as_ref().and_then(|link| link::resolve(link, &self.models).err());
        let wants_defaults = requested
            .as_ref()
            .is_some_and(|link| link.scenario.shocks.is_empty() && link.view == View::Responses);
        let mut link = requested.unwrap_or_else(|| self.link.clone());

        // A value that the user types into the file overrides the one that its slider had set.
        let was_retyped = |name: &str| {
            let new_value = model.slider(name).map(|slider| slider.value);
            old.slider(name).is_some_and(|slider| new_value != Some(slider.value))
        };
        link.scenario.set.retain(|name, _| !was_retyped(name));
        let had_shocks = !link.scenario.shocks.is_empty();
        link::fit(&mut link, &model);
        if let Some(variables) = &mut link.variables {
            variables.truncate(MAX_CHARTS);
        }
        if link.scenario.shocks.is_empty()
            && (wants_defaults || had_shocks || old.shocks.is_empty())
        {
            link.scenario.shocks.extend(initial_shock(&model));
        }
        let has_gained_run = !old.shocks.is_empty() && !old.capabilities.has_run;
        if model.capabilities.opens_with_run && (wants_defaults || has_gained_run) {
            link.view = View::Run;
        }
        // The pin outlasts a parameter or a switch that the edited model lacks, but not a shock.
        if let Some(pinned) = link.pinned.as_mut().filter(|pinned| pinned.model == model.id) {
            let shocks = pinned.shocks.clone();
            link::fit_scenario(pinned, &model);
            pinned.shocks = shocks;
        }
        if self.select(&link).is_err() && self.select(&Permalink { pinned: None, ..link }).is_err()
        {
            self.link = link::without_shocks(&model.id);
        }
        misfit.map(|error| error.within(Phrase::new("own-unfit")))
    }

    /// Takes the user's model off the list of models.
    pub(super) fn remove_own_model(&mut self) {
        self.models.retain(|model| !is_own(&model.id));
    }

    /// Unpins the user's model, and takes it out of the comparison.
    pub(super) fn deselect_own_model(&mut self) {
        self.link.pinned.take_if(|pinned| is_own(&pinned.model));
        if let Some(compared) = &mut self.link.models {
            compared.retain(|id| !is_own(id));
        }
    }

    fn replace_model(&mut self, model: Rc<ModelInfo>) {
        self.models.retain(|other| other.id != model.id);
        self.models.push(model);
    }
}

/// The shock that a user's model opens with. A model with common variables prefers a shock that has
/// a unit of its own, and any other model prefers a random shock.
fn initial_shock(model: &ModelInfo) -> Option<Shock> {
    let random = model.groups.iter().find_map(|group| model.shock(&group.name).ok());
    let with_unit = model.shocks.iter().find(|shock| shock.unit != Unit::StandardDeviations);
    let shock = if model.common().is_empty() { random.or(with_unit) } else { with_unit.or(random) };
    shock.map(|shock| Shock::named(&shock.name))
}
