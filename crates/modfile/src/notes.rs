//! Finds where Midlun's reading of a file may differ from Dynare's, so that the user can be told.

use std::collections::HashSet;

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
    let mut all = statements.iter().filter_map(|statement| match &statement.kind {
        StatementKind::Note(note) => Some((note.clone(), statement.span.clone())),
        _ => None,
    });
    let mut notes = Vec::from_iter(all.by_ref().take(MAX_NOTES));
    if let Some((_, span)) = all.next() {
        notes.push((NoteKind::MoreOmitted { count: 1 + all.count() }, span));
    }
    notes
}

/// The temporaries that nothing reads, and whose names are one typo away from a parameter's.
fn misspelt_parameters(ast: &Ast, statements: &[Statement]) -> impl Iterator<Item = SpannedNote> {
    let all = ast.script.statements.iter().chain(ast.steady_state_model.iter().flatten());
    let values = all.filter_map(|statement| match &statement.kind {
        StatementKind::Assign(_, value) => Some(value),
        _ => None,
    });
    let read: HashSet<Symbol> = values.flat_map(Expr::symbols).collect();
    let unread = statements.iter().filter_map(move |statement| match statement.kind {
        StatementKind::Assign(Target::Symbol(symbol @ Symbol::Temporary(_)), _)
            if !read.contains(&symbol) =>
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
    if let total @ 2.. = alike().count() {
        let number = alike().take_while(|(earlier, _)| *earlier <= at).count();
        notes.push(NoteKind::SeveralResults { number, total });
    }
    notes.into_iter().map(|note| (note, script.statements[at].span.clone())).collect()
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
