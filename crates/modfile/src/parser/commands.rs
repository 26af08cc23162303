//! Parses commands such as `steady` and `stoch_simul`, and applies their options.

use midlun_api::Span;
use midlun_api::syntax::{Keyword, TokenKind};

use super::declarations::at_next_statement;
use super::matlab::shadow_computed_parameters;
use super::options::{CommandOption, parse_options};
use super::planner::apply_planner_command;
use super::shocks::MAX_PERIOD;
use super::simple_rule::apply_osr;
use super::state::Parser;
use crate::ast::{ComputingTask, StatementKind, Symbol, TaskKind};
use crate::error::{Hint, IgnoredOption, NoteKind, Quantity, Result, SemanticError, SpannedError};

/// Commands are limited because each may need a steady state, or a copy of every value.
const MAX_COMMANDS: usize = 200;

/// Options of a perfect-foresight run that are followed, or that change only how Dynare finds it.
const PERFECT_FORESIGHT_OPTIONS: [&str; 16] = [
    "periods",
    "lmmcp",
    "linear_approximation",
    "maxit",
    "tolf",
    "tolx",
    "stack_solve_algo",
    "solve_algo",
    "no_homotopy",
    "noprint",
    "print",
    "markowitz",
    "minimal_solving_periods",
    "robust_lin_solve",
    "nograph",
    "cutoff",
];

pub(super) fn parse_command(
    parser: &mut Parser,
    keyword: Keyword,
    word: &str,
    span: &Span,
) -> Result<()> {
    parser.command_count += 1;
    if parser.command_count > MAX_COMMANDS {
        return Err(SpannedError::new(
            span.clone(),
            SemanticError::TooManyCommands { limit: MAX_COMMANDS },
        ));
    }

    match keyword {
        Keyword::Periods => {
            parser.periods =
                Some(parser.expect_whole_number(Quantity::PeriodCount, MAX_PERIOD)?.max(1).into());
            parser.expect(';')?;
        }
        Keyword::IgnoredCommand => {
            parser.push(
                StatementKind::Note(NoteKind::SkippedStatement(word.to_owned())),
                span.clone(),
            );
            parser.skip_statement();
        }
        Keyword::OutputCommand if word == "model_local_variable" => parser.skip_statement(),
        _ => {
            let options = parse_options(parser)?;
            let listed_variables = parse_listed_variables(parser)?;
            for kind in command_statements(parser, keyword, &options, listed_variables, span)? {
                parser.push(kind, span.clone());
            }
        }
    }
    parser.has_result |= keyword.computes_result();
    if word != "model_local_variable" {
        let whole = parser.span_from(span.start);
        parser.ast.to_mut().command_spans.push(whole);
    }
    Ok(())
}

/// Parses names up to and including a `;`, and returns the endogenous variables among them.
fn parse_listed_variables(parser: &mut Parser) -> Result<Vec<usize>> {
    let mut listed_variables = Vec::new();
    while let TokenKind::Identifier(name) = parser.peek()
        && !at_next_statement(parser)
        // An unknown name on a new line ends the list, so that a missing `;` is reported as
        // such.
        && (parser.ast.symbols.contains_key(name) || !parser.starts_line())
    {
        if let Symbol::Endogenous(at) = parser.symbol(name, &parser.next_span())? {
            listed_variables.push(at);
        }
        parser.advance();
        parser.eat(',');
    }
    parser.expect(';').map(|()| listed_variables)
}

/// The statements that a command adds to the script.
fn command_statements(
    parser: &mut Parser,
    keyword: Keyword,
    options: &[CommandOption],
    listed_variables: Vec<usize>,
    span: &Span,
) -> Result<Vec<StatementKind>> {
    let mut kinds = Vec::new();
    let command = match keyword {
        Keyword::Resid | Keyword::Steady => {
            shadow_computed_parameters(parser, span);
            let is_checked = options.iter().all(|it| it.name != "nocheck");
            return Ok(vec![if keyword == Keyword::Resid {
                StatementKind::Resid
            } else {
                StatementKind::Steady { is_checked }
            }]);
        }
        Keyword::StochSimul => {
            options.iter().try_for_each(|option| apply_stoch_simul_option(parser, option))?;
            TaskKind::StochSimul
        }
        Keyword::RamseyModel => {
            apply_planner_command(parser, keyword, options, span)?;
            return Ok(kinds);
        }
        // Each of these finds a policy, and then does the work of `stoch_simul`.
        Keyword::RamseyPolicy | Keyword::DiscretionaryPolicy | Keyword::Osr => {
            parser.task.order = Some(1);
            options.iter().try_for_each(|option| apply_stoch_simul_option(parser, option))?;
            match keyword {
                Keyword::Osr => apply_osr(parser, span)?,
                _ => apply_planner_command(parser, keyword, options, span)?,
            }
            TaskKind::StochSimul
        }
        Keyword::PerfectForesightSetup | Keyword::PerfectForesightSolver | Keyword::Simul => {
            options.iter().try_for_each(|option| apply_perfect_foresight_option(parser, option))?;
            if keyword != Keyword::PerfectForesightSolver {
                let periods = parser.periods.ok_or_else(|| {
                    SpannedError::new(span.clone(), SemanticError::MissingPeriods)
                        .with_hint(Hint::AddPeriods)
                })?;
                kinds.push(StatementKind::PerfectForesightSetup { periods });
            }
            if keyword == Keyword::PerfectForesightSetup {
                return Ok(kinds);
            }
            TaskKind::PerfectForesight
        }
        Keyword::Estimation => TaskKind::Estimation,
        _ => return Ok(kinds),
    };
    kinds.push(StatementKind::Compute(ComputingTask {
        kind: command,
        listed_variables,
        ..parser.task.clone()
    }));
    Ok(kinds)
}

fn apply_stoch_simul_option(parser: &mut Parser, option: &CommandOption) -> Result<()> {
    match &*option.name {
        "order" => parser.task.order = Some(option.whole_number(99)?),
        "loglinear" => parser.task.is_loglinear = true,
        "linear" => parser.task.order = Some(1),
        "partial_information" => return Err(option.unsupported()),
        name if let Some(near) =
            ["order", "loglinear"].into_iter().find(|it| strsim::osa_distance(it, name) <= 2) =>
        {
            let note = NoteKind::MisspeltOption { name: name.to_owned(), suggestion: near };
            parser.push(StatementKind::Note(note), option.span.clone());
        }
        name => {
            parser.task.ignored_options.retain(|it| it.name() != name);
            let is_on = !option.has_value || option.number != Some(0.0);
            if is_on {
                parser.task.ignored_options.extend(IgnoredOption::from_name(name));
            }
        }
    }
    Ok(())
}

fn apply_perfect_foresight_option(parser: &mut Parser, option: &CommandOption) -> Result<()> {
    option.require_one_of(&PERFECT_FORESIGHT_OPTIONS)?;
    match (&*option.name, option.number) {
        ("periods", _) => parser.periods = Some(option.whole_number(MAX_PERIOD)?.into()),
        ("lmmcp", _) | ("solve_algo", Some(10.0 | 11.0)) => parser.task.has_bounds = true,
        ("linear_approximation", _) => parser.task.is_linearised = true,
        _ => {}
    }
    Ok(())
}
