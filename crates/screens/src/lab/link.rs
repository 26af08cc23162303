//! Checks a permalink against the models that the Lab offers, and fits it to another model.

use std::mem::replace;
use std::rc::Rc;

use midlun_api::protocol::is_own;
use midlun_api::{
    FULL_ATTENTION, ModelInfo, Permalink, RATE_CHANGE, Regime, Result, Scenario, Shock,
    VariableKind, View,
};

/// Five years: long enough to see a shock fade, and short enough to see its shape.
const INITIAL_HORIZON: usize = 20;

/// Whether a model has anything to show in `view`.
pub fn offers_view(model: &ModelInfo, view: View) -> bool {
    match view {
        View::Curves => !model.curve_diagrams.is_empty(),
        View::Frontier => model.has_frontier(),
        View::Run => model.capabilities.has_run,
        View::Compare => {
            !is_own(&model.id) || model.variables.iter().any(|it| it.kind == VariableKind::Main)
        }
        _ => true,
    }
}

/// The link that the Lab opens with: the first model's first shock.
pub(super) fn default_link(models: &[Rc<ModelInfo>]) -> Option<Permalink> {
    let model = models.first()?;
    let mut link = without_shocks(&model.id);
    link.scenario.shocks.extend(model.shocks.first().map(|shock| Shock::named(&shock.name)));
    resolve(&link, models).ok()
}

pub(super) fn without_shocks(model: &str) -> Permalink {
    Permalink::to(Scenario::new(model, Vec::new()).with_horizon(INITIAL_HORIZON))
}

pub(super) fn find_model<'a>(models: &'a [Rc<ModelInfo>], typed: &str) -> Result<&'a ModelInfo> {
    Ok(&models[ModelInfo::find(models.iter().map(Rc::as_ref), typed)?])
}

/// `link` with canonical names and every default filled in. The pinned scenario takes the horizon of
/// the current one.
pub(super) fn resolve(link: &Permalink, models: &[Rc<ModelInfo>]) -> Result<Permalink> {
    let model = find_model(models, &link.scenario.model)?;
    let scenario = model.resolve(&link.scenario)?;
    let pinned = match &link.pinned {
        Some(pinned) => {
            let resolved = find_model(models, &pinned.model)?.resolve(pinned)?;
            Some(resolved.with_horizon(scenario.horizon))
        }
        None => None,
    };
    let variables = link.variables.as_ref().map(|typed| model.resolve_variables(typed));
    let canonical_id = |typed: &String| Ok(find_model(models, typed)?.id.clone());
    let compared =
        link.models.as_ref().map(|ids| ids.iter().map(canonical_id).collect::<Result<_>>());
    let diagram = link.diagram.as_deref().map(|typed| model.curve_diagram_index(Some(typed)));
    Ok(Permalink {
        scenario,
        variables: variables.transpose()?,
        pinned,
        models: compared.transpose()?,
        diagram: diagram.transpose()?.map(|index| model.curve_diagrams[index].name.clone()),
        axes: link.axes.clone(),
        files: Vec::new(),
        ..*link
    })
}

/// The ids of the models that a resolved link's model is compared with, in the order of `models`.
pub(super) fn compared_models(link: &Permalink, models: &[Rc<ModelInfo>]) -> Vec<String> {
    let is_chosen = |model: &&Rc<ModelInfo>| {
        link.models.as_ref().map_or(model.is_compared, |ids| ids.contains(&model.id))
    };
    let others = models.iter().filter(|model| model.id != link.scenario.model);
    others.filter(is_chosen).map(|model| model.id.clone()).collect()
}

/// Drops from `link` whatever `model` lacks.
pub(super) fn fit(link: &mut Permalink, model: &ModelInfo) {
    fit_scenario(&mut link.scenario, model);
    if !offers_view(model, link.view) {
        link.view = View::Responses;
    }
    link.diagram.take_if(|name| model.curve_diagram_index(Some(name)).is_err());
    link.variables.take_if(|names| {
        names.retain(|name| model.variable(name).is_ok());
        names.is_empty()
    });
}

pub(super) fn fit_scenario(scenario: &mut Scenario, model: &ModelInfo) {
    scenario.shocks.retain(|shock| model.shock(&shock.name).is_ok());
    scenario.set.retain(|name, _| model.parameters.contains(name));
    scenario.off.retain(|name| model.channel_of(name).is_some_and(|it| it.has_switch));
    scenario.estimates.take_if(|source| model.estimates_summary(*source).is_none());
    let (policy, has_rule) = (&mut scenario.policy, model.policy_rule.is_some());
    policy
        .weights
        .retain(|name, _| has_rule && (name == RATE_CHANGE || model.variable(name).is_ok()));
    if policy.regime == Regime::Peg && !model.can_peg() {
        policy.regime = Regime::Rule;
    }
    if !model.can_choose_policy() {
        (policy.regime, policy.floor, scenario.attention) = (Regime::Rule, None, FULL_ATTENTION);
    }
}

/// Gives the scenario's model another id, wherever `link` names it.
pub(super) fn rename_model(link: &mut Permalink, id: &str) {
    let old_id = replace(&mut link.scenario.model, id.to_owned());
    let pinned = link.pinned.iter_mut().map(|pinned| &mut pinned.model);
    for model in pinned.chain(link.models.iter_mut().flatten()) {
        if *model == old_id {
            id.clone_into(model);
        }
    }
}
