//! Finds where Midlun's reading of a file may differ from Dynare's, so that the user can be told.

use std::collections::{BTreeSet, HashSet};
use std::mem::discriminant;

use midlun_api::Span;

use crate::ast::{Ast, Expr, SolutionMethod, Statement, StatementKind, Symbol, Target, TaskKind};
use crate::error::NoteKind;

/// A note, and its span in the expanded text.
type SpannedNote = (NoteKind, Span);

/// The most notes about skipped lines, and the most unused temporaries that are checked for a typo.
const MAX_NOTES: usize = 10;

/// The notes that bear on results by this method.
pub(crate) fn find_notes(ast: &Ast, method: SolutionMethod) -> Vec<SpannedNote> {
    let script = &ast.script;
    let selected = script.selected_task(method);
    let statements = match method {
        SolutionMethod::PerfectForesight => &script.statements[..selected.unwrap_or(0)],
        SolutionMethod::FirstOrder => script.first_order_statements(),
    };
    let mut notes = parser_notes(statements);
    notes.extend(misspelt_parameters(ast, statements));
    notes.extend(ast.guesses_span.clone().map(|span| (NoteKind::SteadyStateFromGuesses, span)));
    notes.extend(nonlinear_in_linear_model(ast));
    if method == SolutionMethod::PerfectForesight {
        notes.extend(steady_state_at_setup(ast, statements));
        notes.extend(selected.and_then(|at| bound_not_held(ast, at)));
    }
    if selected == Some(statements.len())
        && (script.follows_commands || method == SolutionMethod::PerfectForesight)
    {
        notes.extend(task_notes(ast, statements.len(), method));
        notes.extend(skipped_after_result(&script.statements[statements.len() + 1..]));
    }
    if method == SolutionMethod::FirstOrder && script.follows_commands {
        let start = statements.iter().find(|statement| script.uses_estimation_start(statement));
        notes.extend(start.map(|it| (NoteKind::ValuesFromEstimatedParams, it.span.clone())));
        notes.extend(first_kink(ast));
    }
    notes
}

/// The first few notes that the parser left among these statements, and a count of the rest.
fn parser_notes(statements: &[Statement]) -> Vec<SpannedNote> {
    // Each pass of a loop leaves the same notes again.
    let mut seen = HashSet::new();
    let all = statements.iter().filter_map(|statement| match &statement.kind {
        StatementKind::Note(note) if seen.insert((discriminant(note), statement.span.clone())) => {
            Some((note.clone(), statement.span.clone()))
        }
        _ => None,
    });
    // Notes on what changes nothing must not crowd out the others.
    let (routine, others): (Vec<SpannedNote>, Vec<SpannedNote>) = all.partition(|(note, _)| {
        matches!(note, NoteKind::SkippedMatlab(_) | NoteKind::SkippedStatement(_))
    });
    let mut notes = Vec::new();
    for mut kept in [routine, others] {
        if let Some((_, span)) = kept.get(MAX_NOTES).cloned() {
            let count = kept.split_off(MAX_NOTES).len();
            kept.push((NoteKind::MoreOmitted { count }, span));
        }
        notes.extend(kept);
    }
    notes.sort_by_key(|(_, span)| span.start);
    notes
}

/// The temporaries that nothing reads, and whose names are one typo away from a parameter's.
fn misspelt_parameters(ast: &Ast, statements: &[Statement]) -> impl Iterator<Item = SpannedNote> {
    let all = ast.script.statements.iter().chain(ast.steady_state_model.iter().flatten());
    let values = all.filter_map(|statement| match &statement.kind {
        StatementKind::Assign(_, value) | StatementKind::Assume(value, _) => Some(value),
        _ => None,
    });
    let read: HashSet<Symbol> = values.flat_map(Expr::symbols).collect();
    let unread = statements.iter().filter_map(move |statement| match statement.kind {
        // A loaded file may hold many variables that the model has no use for.
        StatementKind::Assign(Target::Symbol(symbol @ Symbol::Temporary(_)), ref value)
            if !read.contains(&symbol) && !value.is_list() =>
        {
            Some((ast.name(symbol), statement))
        }
        _ => None,
    });
    unread.take(MAX_NOTES).filter_map(|(name, statement)| {
        let is_similar = |known: &str| known.len() > 2 && strsim::osa_distance(known, name) == 1;
        let suggestion = ast.parameters.iter().find(|it| is_similar(&it.name))?.name.clone();
        Some((
            NoteKind::MisspeltParameter { name: name.to_owned(), suggestion },
            statement.span.clone(),
        ))
    })
}

/// The notes about the command with index `at`, which the results answer for.
fn task_notes(ast: &Ast, at: usize, method: SolutionMethod) -> Vec<SpannedNote> {
    let script = &ast.script;
    let Some(task) = script.task(at) else { return Vec::new() };
    let mut notes = Vec::new();
    match task.kind {
        TaskKind::Estimation => notes.push(NoteKind::SkippedEstimation),
        TaskKind::PerfectForesight if method == SolutionMethod::FirstOrder => {
            notes.push(NoteKind::FirstOrderInPlaceOfSimulation);
        }
        TaskKind::PerfectForesight => {
            if task.is_linearised && ast.is_purely_backward_or_forward() {
                notes.push(NoteKind::LinearisedUnlikeDynare);
            }
            let earlier = &script.statements[..at];
            if earlier.iter().any(|it| matches!(it.kind, StatementKind::Histval))
                && earlier.iter().any(|it| matches!(it.kind, StatementKind::Endval))
            {
                notes.push(NoteKind::HistvalWithEndval);
            }
        }
        TaskKind::StochSimul => {
            // Dynare's default order is 2.
            let order = task.order.unwrap_or(2);
            if order > 1 && !ast.is_linear {
                notes.push(NoteKind::HigherOrder { order, is_default: task.order.is_none() });
            }
            if script.is_loglinear() {
                notes.push(NoteKind::Loglinear);
            }
            notes.extend(task.ignored_options.iter().copied().map(NoteKind::IgnoredOption));
        }
    }
    let alike = || script.tasks().filter(|(_, other)| other.kind == task.kind);
    let start = |at: usize| script.statements[at].span.start;
    let commands: BTreeSet<usize> = alike().map(|(other, _)| start(other)).collect();
    if let total @ 2.. = commands.len() {
        notes
            .push(NoteKind::SeveralResults { number: commands.range(..=start(at)).count(), total });
    }
    let passes = || alike().filter(|(other, _)| start(*other) == start(at));
    if let total @ 2.. = passes().count() {
        let pass = passes().take_while(|(earlier, _)| *earlier <= at).count();
        notes.push(NoteKind::SeveralPasses { pass, total });
    }
    notes.into_iter().map(|note| (note, script.statements[at].span.clone())).collect()
}

fn nonlinear_in_linear_model(ast: &Ast) -> Option<SpannedNote> {
    let first = if ast.is_linear { ast.first_nonlinear_equation(false) } else { None }?;
    Some((NoteKind::NotLinear, ast.equations[first].span.clone()))
}

/// A note at the last set-up among these statements, if the values that it finds are not a steady
/// state already. Dynare 5.3 then runs `steady_state_model`, and later versions do not.
fn steady_state_at_setup(ast: &Ast, statements: &[Statement]) -> Option<SpannedNote> {
    let (mut is_steady, mut note) = (false, None);
    for Statement { kind, span } in statements {
        match kind {
            StatementKind::Assign(
                Target::Symbol(Symbol::Endogenous(_) | Symbol::Exogenous(_)),
                _,
            ) => is_steady = false,
            StatementKind::Steady { .. } => is_steady = true,
            StatementKind::PerfectForesightSetup { finds_end: false, .. } if !is_steady => {
                note = Some((NoteKind::SteadyStateAtSetup, span.clone()));
            }
            StatementKind::PerfectForesightSetup { .. } => note = None,
            _ => {}
        }
    }
    ast.steady_state_model.as_ref().and(note)
}

/// A note at the first `mcp` tag, if the run with index `at` does not ask for its bound.
fn bound_not_held(ast: &Ast, at: usize) -> Option<SpannedNote> {
    let bounded = ast.equations.iter().find(|equation| equation.bound.is_some())?;
    if ast.script.task(at)?.has_bounds() {
        return None;
    }
    Some((NoteKind::BoundNotHeld, bounded.span.clone()))
}

/// A note at the first of the `later` statements that would have had an effect.
fn skipped_after_result(later: &[Statement]) -> Option<SpannedNote> {
    use StatementKind::{Assign, Deferred, MatlabCode, Note};
    let first = later
        .iter()
        .find(|it| matches!(it.kind, Assign(..) | MatlabCode | Note(_) | Deferred(_)))?;
    Some((NoteKind::SkippedAfterResult, first.span.clone()))
}

/// A note at the first equation with a bound or a kink, which a linearised model cannot respect.
fn first_kink(ast: &Ast) -> Option<SpannedNote> {
    let has_kink = |expr: &Expr| {
        expr.has_kink() || ast.locals_used_by(expr).iter().any(|at| ast.locals[*at].has_kink())
    };
    let first = ast.equations.iter().find(|it| it.bound.is_some() || has_kink(&it.residual))?;
    Some((NoteKind::KinkAtFirstOrder, first.span.clone()))
}
