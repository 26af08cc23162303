//! The responses to a query's shocks: in its own model, split by channel, and in other models.

use midlun_api::protocol::{Answer, Progress, SolverQuery};
use midlun_api::{Diagnostic, ModelInfo, Outcome, Result, Scenario};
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
    let mut outcome = run.outcome(&query.variables)?;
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

/// Gives the query's shocks to each of `models`. One that cannot take them is left out, with the reason.
pub(super) fn add_rivals(
    answer: &mut Answer,
    engines: &mut Engines,
    models: &[String],
    query: &SolverQuery,
) -> Result<()> {
    for model in models {
        let [chosen, rival] = engines.both(&query.scenario.model, model)?;
        let shared = shared_variables(chosen, rival, query);
        let engine = engines.for_model(model)?;
        match shared.and_then(|shared| rival_outcome(engine, model, &shared, query)) {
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

/// The query's variables that mean the same in `rival`. Fails if one of its shocks does not.
fn shared_variables(
    chosen: &ModelInfo,
    rival: &ModelInfo,
    query: &SolverQuery,
) -> Result<Vec<String>> {
    let mut shocks = query.scenario.shocks.iter().filter_map(|it| chosen.shock(&it.name).ok());
    if let Some(shock) = shocks.find(|it| !chosen.shares_shock(rival, &it.name)) {
        return Err(Phrase::new("unshared-shock").name("shock", &shock.name, &shock.label).into());
    }
    Ok(query.variables.iter().filter(|it| chosen.shares_variable(rival, it)).cloned().collect())
}

fn rival_outcome(
    engine: &mut Engine,
    model: &str,
    variables: &[String],
    query: &SolverQuery,
) -> Result<Outcome> {
    let scenario =
        Scenario::new(model, query.scenario.shocks.clone()).with_horizon(query.scenario.horizon);
    engine.run(&scenario, settings(query))?.outcome(variables)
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

fn settings(query: &SolverQuery) -> Settings {
    let accuracy = if query.draft { Accuracy::Linear } else { Accuracy::Exact };
    Settings { accuracy, ..Settings::default() }
}
