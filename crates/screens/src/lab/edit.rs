//! The changes that the Lab's controls make to its permalink.

use std::rc::Rc;

use midlun_api::{Diagnostic, EstimatesSource, ModelInfo, Permalink, Shock, View};

use super::link::{compared_models, find_model, resolve};
use super::model_change::change_model;
use super::policy::{PATH_STEPS_PER_POINT, PolicyEdit};
use crate::shared::draw_line;

#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    Model(String),
    /// Takes the parameters from these estimates, or with `None` from the model's file.
    Estimates(Option<EstimatesSource>),
    Horizon(usize),
    AddShock(String),
    RemoveShock(usize),
    /// Replaces the shock at this index.
    Shock(usize, Shock),
    /// Draws on the path of the shock at this index, between two points. Each is an index into the
    /// path and a size.
    DrawPath(usize, [(usize, f64); 2]),
    Policy(PolicyEdit),
    /// Gives these parameters these values.
    Set(Vec<(String, f64)>),
    ResetParameter(String),
    ResetParameters,
    View(View),
    /// Adds a model to the comparison, or takes it out.
    ToggleComparedModel(String),
    /// Compares the scenario with the same in this model alone.
    CompareWith(String),
    /// Shows the diagram of curves with this name, and sets the parameters that it is drawn for.
    Diagram(String),
    Seed(u32),
    /// Switches a channel off if it is on, and on if it is off.
    ToggleChannel(String),
    AddChart(String),
    RemoveChart(String),
    Pin,
    Unpin,
}

impl Edit {
    /// `link` with this change made, and resolved. `charts` are the variables that `link` charts.
    pub(super) fn apply(
        self,
        mut link: Permalink,
        charts: &[String],
        models: &[Rc<ModelInfo>],
    ) -> Result<Permalink, Diagnostic> {
        // The axes that a link asked for were for the answer that it opened.
        link.axes.clear();
        let scenario = &mut link.scenario;
        match self {
            Self::Model(id) => {
                let (old, new) = (find_model(models, &scenario.model)?, find_model(models, &id)?);
                change_model(&mut link, old, new);
            }
            Self::Estimates(source) => scenario.estimates = source,
            Self::Horizon(horizon) => scenario.horizon = horizon,
            Self::AddShock(name) => scenario.shocks.push(Shock::named(&name)),
            Self::RemoveShock(index) if index < scenario.shocks.len() => {
                drop(scenario.shocks.remove(index))
            }
            Self::Shock(index, shock) if index < scenario.shocks.len() => {
                scenario.shocks[index] = shock
            }
            Self::RemoveShock(_) | Self::Shock(..) => {}
            Self::DrawPath(index, ends) => {
                let model = find_model(models, &scenario.model)?;
                if let Some(shock) = scenario.shocks.get_mut(index) {
                    draw_line(&mut shock.path, ends, PATH_STEPS_PER_POINT);
                    if let Some(floor) = scenario.policy.floor.filter(|_| model.is_rate_path(shock))
                    {
                        shock.path.iter_mut().for_each(|size| *size = size.max(floor));
                    }
                }
            }
            Self::Policy(edit) => edit.apply(scenario, find_model(models, &scenario.model)?),
            Self::Set(values) => scenario.set.extend(values),
            Self::ResetParameters => scenario.set.clear(),
            Self::View(view) => link.view = view,
            Self::CompareWith(id) => {
                (link.view, link.models) = (View::Compare, Some(vec![scenario.model.clone(), id]));
            }
            Self::Diagram(name) => {
                let model = find_model(models, &scenario.model)?;
                let diagram = &model.curve_diagrams[model.curve_diagram_index(Some(&name))?];
                scenario.set.extend(diagram.set.clone());
                let is_usual = |name: &String, value: f64| {
                    model.slider(name).is_some_and(|it| it.value == value)
                };
                scenario.set.retain(|name, value| {
                    !(diagram.set.contains_key(name) && is_usual(name, *value))
                });
                link.diagram = Some(name);
            }
            Self::Seed(seed) => link.seed = seed,
            Self::ToggleComparedModel(id) => {
                let mut compared = compared_models(&link, models);
                match compared.iter().position(|model| *model == id) {
                    Some(index) => drop(compared.remove(index)),
                    None => compared.push(id),
                }
                // The scenario's model stays in the comparison when the user selects another.
                compared.push(link.scenario.model.clone());
                link.models = Some(compared);
            }
            Self::ResetParameter(name) => drop(scenario.set.remove(&name)),
            Self::ToggleChannel(name) if scenario.off.contains(&name) => {
                scenario.off.retain(|it| *it != name)
            }
            Self::ToggleChannel(name) => scenario.off.push(name),
            Self::AddChart(name) => link.variables = Some([charts, &[name]].concat()),
            Self::RemoveChart(name) => {
                link.variables =
                    Some(charts.iter().filter(|kept| **kept != name).cloned().collect());
            }
            Self::Pin => link.pinned = Some(scenario.clone()),
            Self::Unpin => link.pinned = None,
        }
        resolve(&link, models)
    }
}
