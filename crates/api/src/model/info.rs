//! What a model offers a scenario: its shocks, variables, channels and parameters, by name.
//!
//! A method that takes `typed` accepts a name in any letter case, as a user may type it. The name as
//! the model spells it is its *canonical* name, which every other method expects.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_i18n::{Phrase, Words};
use serde::{Deserialize, Serialize};

use super::channel::{ChannelInfo, DIRECT, unknown_channel};
use super::curve_diagram::CurveDiagram;
use super::diagram::Diagram;
use super::estimates_summary::EstimatesSummary;
use super::policy::PolicyRule;
use super::shock::{MissingShock, ShockGroup, ShockInfo};
use super::slider::ParameterSlider;
use super::var::VarInfo;
use super::variable::{COMMON_VARIABLES, VariableInfo};
use super::{headline, resolve};
use crate::diagnostic::{Result, find, find_name};
use crate::scenario::{EstimatesSource, Scenario};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ModelInfo {
    pub id: String,
    /// The id of the model whose equations this one runs: its own, or that of the one it extends.
    pub equations_of: String,
    pub title: String,
    pub summary: String,
    pub source: String,
    /// The model's position in lists of models, which also picks its colour.
    pub order: usize,
    /// Whether the model extends another, or is only a sketch of one.
    pub is_variant: bool,
    /// Whether a comparison has the model without being asked for it.
    pub is_compared: bool,
    /// For a common name that means something else here, the variable that comparisons show under it.
    pub compared_as: BTreeMap<String, String>,
    /// The floor at which the policy rate is zero, if the card gives it.
    pub zero_bound: Option<f64>,
    /// For a model that is made for teaching, the id of a fuller one to try its results in.
    pub counterpart: Option<String>,
    /// What a reader should bear in mind when the model is compared with others.
    pub caveat: Option<String>,
    /// Whether this is the copy for the public's downloads, which name no parameter.
    #[serde(skip)]
    pub is_for_public: bool,
    pub capabilities: Capabilities,
    pub shocks: Vec<ShockInfo>,
    /// The common shocks that the model lacks.
    pub missing_shocks: Vec<MissingShock>,
    pub policy_rule: Option<PolicyRule>,
    pub variables: Vec<VariableInfo>,
    pub parameters: Vec<String>,
    /// The variables to chart when none are asked for.
    pub charts: Vec<String>,
    /// The variables whose moments are charted when none are asked for.
    pub statistics: Vec<String>,
    pub curve_diagrams: Vec<CurveDiagram>,
    pub channels: Vec<ChannelInfo>,
    /// Only a model with a diagram is offered in Explain.
    pub diagram: Option<Rc<Diagram>>,
    pub sliders: Vec<ParameterSlider>,
    /// The determinacy map's two parameters, across and up, as indices into `sliders`.
    pub determinacy_map: Option<[usize; 2]>,
    /// The groups of a variance decomposition. Each random shock is in one.
    pub groups: Vec<ShockGroup>,
    /// The estimates that come with the model.
    pub estimates: Option<EstimatesSummary>,
    /// The estimates that the user has made.
    pub own_estimates: Option<EstimatesSummary>,
    pub var: Option<VarInfo>,
}

/// What a model can do besides answering a scenario.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Capabilities {
    /// The model's own card, and not one that it extends, says how to estimate it.
    pub can_estimate: bool,
    /// Simulations come with a fan, as they do in a model that only looks back.
    pub has_fan: bool,
    /// The model's file asks for a perfect-foresight run.
    pub has_run: bool,
    /// The file asks for that run and for nothing else.
    pub opens_with_run: bool,
    /// The model's card says that a rate which is changed for years gives plausible sizes in it.
    pub suits_what_ifs: bool,
}

impl ModelInfo {
    /// The index of the model called `typed` among `models`.
    pub fn find<'a>(models: impl Iterator<Item = &'a Self>, typed: &str) -> Result<usize> {
        find("model", typed, models.map(|model| &*model.id))
    }

    pub fn shock(&self, typed: &str) -> Result<&ShockInfo> {
        Ok(&self.shocks[self.shock_index(typed)?])
    }

    /// For a common shock that this model lacks, the error says why and names models that have it.
    pub fn shock_index(&self, typed: &str) -> Result<usize> {
        find("shock", typed, self.shocks.iter().map(|shock| &*shock.name)).map_err(|unknown| {
            let is_typed = |it: &&MissingShock| it.shock.eq_ignore_ascii_case(typed.trim());
            let missing = self.missing_shocks.iter().find(is_typed);
            missing.map_or(unknown, |missing| missing.phrase(self, &missing.shock).into())
        })
    }

    pub fn variable(&self, typed: &str) -> Result<&VariableInfo> {
        Ok(&self.variables[self.variable_index(typed)?])
    }

    pub fn variable_index(&self, typed: &str) -> Result<usize> {
        find("variable", typed, self.variables.iter().map(|variable| &*variable.name))
    }

    /// The common variables that this model has.
    pub fn common(&self) -> Vec<String> {
        let has = |name: &&str| self.variables.iter().any(|variable| variable.name == *name);
        COMMON_VARIABLES.into_iter().filter(has).map(str::to_owned).collect()
    }

    pub fn channel(&self, typed: &str) -> Result<&ChannelInfo> {
        if self.channels.is_empty() {
            return Err(self.no_channels().into());
        }
        let names: Vec<&str> = self.channels.iter().map(|channel| &*channel.name).collect();
        match find_name(typed.trim(), &names) {
            Some(index) => Ok(&self.channels[index]),
            None => Err(unknown_channel(typed, &self.channels)),
        }
    }

    /// `message`, with this model as its argument `model`.
    pub fn named_in(&self, message: Phrase) -> Phrase {
        message.name("model", &self.id, &self.title)
    }

    /// What to tell someone who asks for channels in a model that has none.
    pub fn no_channels(&self) -> Phrase {
        match &self.var {
            Some(var) => var.no_channels(self),
            None => self.named_in(Phrase::new("no-channels")),
        }
    }

    /// The channel that a part of a split came through, or the force behind a part of a VAR's
    /// historical decomposition. The direct part has neither.
    pub fn channel_of(&self, part: &str) -> Option<&ChannelInfo> {
        self.channels_and_forces().find(|channel| channel.name == part)
    }

    /// The names of all the parts that the model's splits can have.
    pub fn parts(&self) -> impl Iterator<Item = &str> {
        let direct = if self.var.is_none() { Some(DIRECT) } else { None };
        self.channels_and_forces().map(|channel| &*channel.name).chain(direct)
    }

    /// The theme's colour for a part of a split. The direct part has colour 0.
    pub fn colour_of(&self, part: &str) -> usize {
        self.channel_of(part).map_or(0, |channel| channel.colour)
    }

    pub fn slider(&self, parameter: &str) -> Option<&ParameterSlider> {
        self.sliders.iter().find(|slider| slider.name == parameter)
    }

    /// `slider`, changed to reset to the posterior mean if the scenario uses estimates.
    pub fn slider_in(&self, slider: &ParameterSlider, scenario: &Scenario) -> ParameterSlider {
        let summary = scenario.estimates.and_then(|source| self.estimates_summary(source));
        let mean = summary.and_then(|summary| summary.means.get(&slider.name));
        ParameterSlider { value: mean.copied().unwrap_or(slider.value), ..slider.clone() }
    }

    /// The value of a slider's parameter in the scenario.
    pub fn parameter_in(&self, slider: &ParameterSlider, scenario: &Scenario) -> f64 {
        let set = scenario.set.get(&slider.name).copied();
        set.unwrap_or_else(|| self.slider_in(slider, scenario).value)
    }

    pub fn estimates_summary(&self, source: EstimatesSource) -> Option<&EstimatesSummary> {
        match source {
            EstimatesSource::Shipped => self.estimates.as_ref(),
            EstimatesSource::Own => self.own_estimates.as_ref(),
        }
    }

    /// A copy with only what Explain needs, which keeps the front page small. `None` if the model
    /// has no diagram.
    pub fn for_explain(&self) -> Option<Self> {
        let diagram = self.diagram.as_ref()?;
        let gauges = self.channels.iter().flat_map(|it| it.gauge.iter().chain(&it.second_gauge));
        let needed: Vec<&String> = gauges
            .chain(diagram.nodes.iter().map(|node| &node.variable))
            .chain(diagram.arrows.iter().map(|arrow| &arrow.variable))
            .chain(diagram.routes.iter().flat_map(|route| &route.charts))
            .collect();
        let mut model = self.clone();
        let is_needed =
            |name: &String| needed.contains(&name) || COMMON_VARIABLES.contains(&&**name);
        model.variables.retain(|variable| is_needed(&variable.name));
        model.shocks.retain(|shock| diagram.routes.iter().any(|route| route.shock == shock.name));
        (model.parameters, model.sliders, model.determinacy_map, model.groups) = Default::default();
        (model.missing_shocks, model.estimates, model.curve_diagrams) = Default::default();
        (model.summary, model.charts, model.statistics) = Default::default();
        Some(model)
    }

    /// `scenario` with canonical names and every default filled in. Fails if it breaks a limit.
    pub fn resolve(&self, scenario: &Scenario) -> Result<Scenario> {
        resolve::scenario(self, scenario)
    }

    /// The canonical names of these variables, each once.
    pub fn resolve_variables(&self, typed: &[String]) -> Result<Vec<String>> {
        resolve::variables(self, typed)
    }

    /// These values, under the canonical names of their parameters.
    pub fn resolve_parameters(&self, set: &BTreeMap<String, f64>) -> Result<BTreeMap<String, f64>> {
        resolve::parameters(self, set)
    }

    /// The model's `title`, `summary` or `source` in a language. `own` is the card's text.
    pub fn field_in(&self, field: &str, own: &str, words: &Words) -> String {
        words.or(&format!("model-{}.{field}", self.id), own)
    }

    pub fn title_in(&self, words: &Words) -> String {
        self.field_in("title", &self.title, words)
    }

    /// A variable's label in a language, or its name if the model has no such variable.
    pub fn label_of(&self, variable: &str, words: &Words) -> String {
        self.variable(variable).map_or_else(|_| variable.to_owned(), |it| it.label_in(words))
    }

    pub fn caveat_in(&self, words: &Words) -> Option<String> {
        self.caveat.as_ref().map(|caveat| self.field_in("caveat", caveat, words))
    }

    /// The name that the public knows a variable by: its term in the glossary, or that of a box which
    /// shows it, or else its label.
    pub fn public_label(&self, variable: &str, words: &Words) -> String {
        let nodes = self.diagram.iter().flat_map(|diagram| &diagram.nodes);
        let boxes = nodes.filter(|node| node.variable == variable).map(|node| &*node.name);
        let term = |name: &str| words.find(&Phrase::new(format!("term-{name}")));
        let found = [variable].into_iter().chain(boxes).find_map(term);
        found.unwrap_or_else(|| self.label_of(variable, words))
    }

    /// A copy in which each variable, and each shock that is named after one, has its public name.
    #[must_use]
    pub fn with_public_labels(&self, words: &Words) -> Self {
        let mut model = Self { is_for_public: true, ..self.clone() };
        for variable in &mut model.variables {
            let public = self.public_label(&variable.name, words);
            let namesakes = model.shocks.iter_mut().filter(|shock| shock.label == variable.label);
            namesakes.for_each(|shock| shock.label.clone_from(&public));
            variable.label = public;
        }
        model
    }

    /// The label of a part of a split.
    pub fn part_in(&self, part: &str, words: &Words) -> String {
        self.channel_of(part).map_or_else(|| words.get("direct-part"), |it| it.label_in(words))
    }

    /// A sentence that says what a part of a split means.
    pub fn about_part_in(&self, part: &str, words: &Words) -> String {
        self.channel_of(part)
            .map_or_else(|| words.get("direct-part.about"), |it| it.about_in(words))
    }

    /// A headline for the shocks of a resolved scenario, in English.
    pub fn describe(&self, scenario: &Scenario) -> String {
        headline::shocks(self, scenario, &Words::english())
    }

    /// A headline for the shocks of a resolved scenario.
    pub fn describe_in(&self, scenario: &Scenario, words: &Words) -> String {
        headline::shocks(self, scenario, words)
    }

    /// The headline, and in brackets the scenario's estimates, weights and changed parameters.
    /// With `has_title`, the brackets begin with the model's title.
    pub fn describe_fully(&self, scenario: &Scenario, has_title: bool, words: &Words) -> String {
        headline::with_settings(self, scenario, has_title, words)
    }

    /// A few words for each change that a headline leaves out: attention, weights and parameters.
    pub fn changes_in(&self, scenario: &Scenario, words: &Words) -> Vec<String> {
        headline::changes(self, scenario, words)
    }

    fn channels_and_forces(&self) -> impl Iterator<Item = &ChannelInfo> {
        self.channels.iter().chain(self.var.iter().flat_map(|var| &var.forces))
    }
}
