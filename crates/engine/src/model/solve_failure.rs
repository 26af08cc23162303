//! Turns the solver's errors into diagnostics that say what may be to blame.

use std::collections::BTreeSet;

use midlun_api::{Diagnostic, DiagnosticKind, Scenario};
use midlun_i18n::Phrase;
use midlun_modfile::{Calibration, ModFile, Variable};
use midlun_solve::{BlanchardKahn, Dependence, MAX_SPAN, MAX_STATES, Model, SolveError, Verdict};

use super::definition::ModelDefinition;
use super::file_error::{FileError, ModelMistake};

/// `error`, with the channels and parameters in `scenario` that may have caused it.
/// `suspends_rule` says whether the policy rate is known in advance to be held.
pub(crate) fn explain_failure(
    definition: &ModelDefinition,
    error: SolveError,
    scenario: &Scenario,
    suspends_rule: bool,
) -> Diagnostic {
    let cause = failure_cause(definition, error, suspends_rule);
    let cause = match scenario.off.as_slice() {
        [] if scenario.set.is_empty() => definition.at_model(cause),
        [] => cause,
        off => {
            let channels =
                definition.model_info.channels.iter().filter(|it| off.contains(&it.name));
            let channels = Vec::from_iter(channels.map(|it| (it.name.clone(), it.label.clone())));
            cause.within(Phrase::new("with-channels-off").names("channels", &channels))
        }
    };
    blame_parameters(cause, scenario)
}

/// Adds the parameters that `scenario` changes to `error`, if it changes any.
pub(crate) fn blame_parameters(error: Diagnostic, scenario: &Scenario) -> Diagnostic {
    if scenario.set.is_empty() {
        return error;
    }
    let changes = scenario.changes().collect::<Vec<String>>().join(", ");
    error.within(Phrase::new("with-parameters").text("changes", changes))
}

/// The error for shocks that no path fits.
pub(crate) fn shock_too_large(suspends_rule: bool) -> Diagnostic {
    if suspends_rule {
        Diagnostic::new(DiagnosticKind::HeldRateTooLong, Phrase::new("too-large-held"))
    } else {
        Diagnostic::new(DiagnosticKind::ShockTooLarge, Phrase::new("too-large"))
    }
}

pub(super) fn failure_cause(
    ModelDefinition { file, calibration, .. }: &ModelDefinition,
    error: SolveError,
    suspends_rule: bool,
) -> Diagnostic {
    match error {
        SolveError::NoSolution => shock_too_large(suspends_rule),
        SolveError::Singular => explain_singular(file, calibration),
        SolveError::InfiniteDerivative { equation } => {
            let span = &file.equations[equation].span;
            FileError::new(file, span, ModelMistake::InfiniteDerivative).into()
        }
        SolveError::Uncontrollable => Phrase::new("uncontrollable").into(),
        SolveError::NoBestPolicy => Phrase::new("no-best-policy").into(),
        SolveError::NoPathAboveFloor => {
            Diagnostic::new(DiagnosticKind::HeldRateTooLong, Phrase::new("no-path-above-floor"))
        }
        SolveError::Explosive => {
            Diagnostic::new(DiagnosticKind::Explosive, Phrase::new("explosive"))
        }
        SolveError::Indeterminate => {
            Diagnostic::new(DiagnosticKind::Indeterminate, Phrase::new("indeterminate"))
        }
        SolveError::BlanchardKahn(counts) => {
            let kind = match counts.verdict {
                Verdict::Many => DiagnosticKind::Indeterminate,
                _ => DiagnosticKind::Explosive,
            };
            Diagnostic::new(kind, explain_blanchard_kahn(file, counts))
        }
        SolveError::TooManyStates => Phrase::new("too-many-states")
            .number("limit", MAX_STATES)
            .number("span", MAX_SPAN)
            .into(),
        SolveError::IllConditioned => Phrase::new("ill-conditioned").into(),
    }
}

pub(crate) fn explain_blanchard_kahn(file: &ModFile, counts: BlanchardKahn) -> Phrase {
    // The usual advice is about a policy rule, which a model with a planner does not have.
    let id = match counts.verdict {
        Verdict::Many if file.planner.is_some() => "planner-many".to_owned(),
        Verdict::None | Verdict::Rank if file.planner.is_some() => "planner-none".to_owned(),
        verdict => format!("verdict-{}", verdict_key(verdict)),
    };
    let verdict = Phrase::new(id)
        .number("unstable", counts.unstable_roots)
        .number("needed", counts.forward_looking);
    // A stock that is dated a quarter too late is a common reason for many solutions.
    if counts.verdict == Verdict::Many
        && let Some(stock) = file.stocks_with_leads().first()
    {
        let timing = Phrase::new("verdict-timing").phrase("verdict", verdict);
        return timing.text("names", format!("`{stock}`"));
    }
    verdict
}

pub(super) fn verdict_key(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::One => "one",
        Verdict::Many => "many",
        Verdict::None => "none",
        Verdict::Rank => "rank",
    }
}

/// Names a variable that appears in no equation, or else the equations that repeat each other at the
/// file's own values, if either is why the equations are singular.
fn explain_singular(file: &ModFile, calibration: &Calibration) -> Diagnostic {
    let appearances = (0..file.equations.len()).flat_map(|equation| file.appearances(equation));
    let used: BTreeSet<Variable> = appearances.map(|(input, _)| input.variable).collect();
    let mut variables = (0..).map(Variable::Endogenous).zip(&file.endogenous);
    match variables.find(|(variable, _)| !used.contains(variable)) {
        Some((_, unused)) => {
            let mistake = ModelMistake::UnusedVariable { variable: unused.name.clone() };
            FileError::new(file, &unused.span, mistake).into()
        }
        None if file.planner.is_some() => Phrase::new("planner-undetermined").into(),
        None => match Model::lenient(file, calibration).ok().as_ref().and_then(Dependence::of) {
            Some(dependence) => FileError::dependent(file, &dependence).into(),
            None => Phrase::new("singular").into(),
        },
    }
}
