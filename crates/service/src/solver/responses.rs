//! The responses to a query's shocks: in its own model, split by channel, and in other models.

use midlun_api::protocol::{Answer, Progress, SolverQuery, Task};
use midlun_api::{Diagnostic, ModelInfo, Result, Scenario};
use midlun_engine::{Accuracy, Engine, Settings};
use midlun_i18n::Phrase;

use super::engines::Engines;

/// Solves the query's scenario, and splits the responses that it asks to have split.
pub(super) fn responses(
    engine: &mut Engine,
    query: &SolverQuery,
    report: &dyn Fn(Progress),
) -> Result<Answer> {
    let mut progress = |done: usize, total: usize| {
        if !query.draft {
            report(Progress { done, total });
        }
    };
    let run = engine.run_with_progress(&query.scenario, settings(query), &mut progress)?;
    let mut outcome = match query.task {
        Task::Compare(_) => run.compared_outcome(&query.variables)?,
        _ => run.outcome(&query.variables)?,
    };
    outcome.provenance.extend(run.steady_state_note().map(steady_state_remark));
    let mut answer = Answer::new(&query.task, outcome);
    // A response that cannot be split is still worth showing.
    for split in engine.split(&run, &query.split).unwrap_or_else(|error| vec![Err(error)]) {
        match split {
            Ok(split) => answer.splits.push(split),
            Err(refusal) => answer.refusals.push(refusal),
        }
    }
    Ok(answer)
}

/// Gives the query's shocks and policy to each of `models`. One that cannot take them is left out, with the reason.
pub(super) fn add_rivals(
    answer: &mut Answer,
    engines: &mut Engines,
    models: &[String],
    query: &SolverQuery,
) -> Result<()> {
    for model in models {
        let [chosen, rival] = engines.both(&query.scenario.model, model)?;
        let shared = shared_query(chosen, rival, query);
        let engine = engines.for_model(model)?;
        match shared.and_then(|(scenario, variables)| {
            engine.run(&scenario, settings(query))?.compared_outcome(&variables)
        }) {
            Ok(outcome) => answer.rivals.push(outcome),
            Err(error) => answer.refusals.push(left_out(engine.model_info(), query, error)),
        }
    }
    Ok(())
}

/// The engine's note on a doubtful steady state, as a remark under the charts.
pub(super) fn steady_state_remark(note: String) -> Diagnostic {
    Diagnostic::file_mistake(note)
}

/// The query's scenario for `rival`, and those of its variables that mean the same there. Fails if
/// one of its shocks or weights does not.
fn shared_query(
    chosen: &ModelInfo,
    rival: &ModelInfo,
    query: &SolverQuery,
) -> Result<(Scenario, Vec<String>)> {
    let mut shocks = query.scenario.shocks.iter().filter_map(|it| chosen.shock(&it.name).ok());
    if let Some(shock) = shocks.find(|it| !chosen.shares_shock(rival, &it.name)) {
        return Err(Phrase::new("unshared-shock").name("shock", &shock.name, &shock.label).into());
    }
    let mut scenario = Scenario::new(&rival.id, query.scenario.shocks.clone());
    let (policy, unshared) = chosen.carry_policy(&query.scenario.policy, rival);
    if let Some(variable) = unshared.iter().find_map(|name| chosen.variable(name).ok()) {
        return Err(Phrase::new("unshared-weight")
            .name("variable", &variable.name, &variable.label)
            .into());
    }
    (scenario.horizon, scenario.attention) = (query.scenario.horizon, query.scenario.attention);
    scenario.policy = policy;
    let variables = query.variables.iter().filter(|it| chosen.shares_variable(rival, it));
    Ok((scenario, variables.cloned().collect()))
}

/// Where the model's card explains why it lacks a shock, that takes the place of `error`.
fn left_out(model_info: &ModelInfo, query: &SolverQuery, error: Diagnostic) -> Diagnostic {
    let is_asked = |shock: &str| query.scenario.shocks.iter().any(|it| it.name == shock);
    let missing = model_info.missing_shocks.iter().find(|it| is_asked(&it.shock));
    let cause = match missing.and_then(|it| it.why.as_ref()) {
        Some(why) => Phrase::new("lacks-shock.explained").card("why", why).into(),
        None => error,
    };
    cause.within(Phrase::new("rival-left-out").card("model", &model_info.title))
}

pub(super) fn settings(query: &SolverQuery) -> Settings {
    let accuracy = if query.draft { Accuracy::Linear } else { Accuracy::Exact };
    Settings { accuracy, ..Settings::default() }
}
