//! Parses commands such as `steady` and `stoch_simul`, and applies their options.

use midlun_api::Span;
use midlun_api::syntax::{Keyword, TokenKind};

use super::declarations::at_next_statement;
use super::estimation::{apply_estimation_options, mark_unsupported};
use super::matlab::{record_saved_file, shadow_computed_parameters};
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
const PERFECT_FORESIGHT_OPTIONS: [&str; 28] = [
    "periods",
    "lmmcp",
    "linear_approximation",
    "endval_steady",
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
    "steady_solve_algo",
    "steady_maxit",
    "steady_tolf",
    "steady_tolx",
    "steady_markowitz",
    "homotopy_initial_step_size",
    "homotopy_min_step_size",
    "homotopy_step_size_increase_success_count",
    "homotopy_exclude_varexo",
    "homotopy_linearization_fallback",
    "homotopy_marginal_linearization_fallback",
];

/// Options of `stoch_simul` and of the commands for optimal policy that leave first-order responses
/// and moments as they are, or that those commands read for themselves.
const HARMLESS_OPTIONS: &str = "aim_solver analytic_derivation analytic_derivation_mode ar \
    conditional_variance_decomposition contemporaneous_correlation discretionary_tol dr dr_algo \
    dr_cycle_reduction_maxiter dr_cycle_reduction_tol dr_display_tol dr_logarithmic_reduction_maxiter \
    dr_logarithmic_reduction_tol drop filtered_theoretical_moments_grid graph graph_format hp_ngrid \
    huge_number instruments irf irf_plot_threshold irf_shocks k_order_solver maxit nocorr \
    nodecomposition nodisplay nofunctions nograph nomodelsummary nomoments noprint opt_algo optim \
    planner_discount planner_discount_latex_name print pruning qz_zero_threshold replic \
    silent_optimizer simul_algo simul_replic simul_seed solve_algo solve_maxit spectral_density \
    sylvester sylvester_fixed_point_tol tex tolf";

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
                Some(parser.expect_whole_number(Quantity::PeriodCount, MAX_PERIOD)?.max(1));
            parser.expect(';')?;
        }
        Keyword::IgnoredCommand => skip_command(parser, word, span),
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
    if word != "model_local_variable" && !parser.blocks.has_read(parser.position - 1) {
        let whole = parser.span_from(span.start);
        parser.ast.to_mut().command_spans.push(whole);
    }
    Ok(())
}

/// Skips a command that Midlun does not offer, with a note that says whether it would have mattered.
fn skip_command(parser: &mut Parser, word: &str, span: &Span) {
    let first = parser.position;
    parser.skip_statement();
    let kinds =
        Vec::from_iter(parser.tokens[first..parser.position].iter().map(|token| token.kind));
    let has = |name: &str| kinds.contains(&TokenKind::Identifier(name));
    let sets_parameters = match (&*word.to_ascii_lowercase(), &kinds[..]) {
        ("identification" | "dynare_sensitivity" | "sensitivity", _) => {
            !parser.ast.estimation.items.is_empty() && !has("calibration")
        }
        (
            "save_params_and_steady_state",
            [_, TokenKind::String(file) | TokenKind::Identifier(file), ..],
        ) => {
            record_saved_file(parser, file);
            false
        }
        ("unit_root_vars", _) => {
            mark_unsupported(parser, word, span);
            false
        }
        _ => has("parameter_set") && !has("calibration"),
    };
    let note =
        if sets_parameters { NoteKind::SkippedParameterChange } else { NoteKind::SkippedStatement };
    parser.push(StatementKind::Note(note(word.to_owned())), span.clone());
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
            if parser.task.is_linearised && parser.auxiliary.has_logs {
                let kind = SemanticError::NotTogether("linear_approximation", "var(log)");
                return Err(SpannedError::new(span.clone(), kind));
            }
            if keyword != Keyword::PerfectForesightSolver {
                let periods = parser.periods.ok_or_else(|| {
                    SpannedError::new(span.clone(), SemanticError::MissingPeriods)
                        .with_hint(Hint::AddPeriods)
                })?;
                kinds.push(StatementKind::PerfectForesightSetup {
                    periods,
                    finds_end: parser.finds_end,
                });
            }
            if keyword == Keyword::PerfectForesightSetup {
                return Ok(kinds);
            }
            TaskKind::PerfectForesight
        }
        Keyword::Estimation => {
            apply_estimation_options(parser, options);
            if parser.text[span.clone()].eq_ignore_ascii_case("method_of_moments") {
                mark_unsupported(parser, "method_of_moments", span);
            }
            TaskKind::Estimation
        }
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
        "order" => parser.task.order = Some(option.whole_number(99)? as u16),
        "loglinear" => parser.task.is_loglinear = true,
        "linear" => parser.task.order = Some(1),
        "partial_information" => return Err(option.unsupported()),
        name if let Some(ignored) = IgnoredOption::from_name(name) => {
            parser
                .task
                .set_ignored_option(ignored, !option.has_value || option.number != Some(0.0));
        }
        name if HARMLESS_OPTIONS.split(' ').any(|known| known == name) => {}
        name if let Some(near) =
            ["order", "loglinear"].into_iter().find(|it| strsim::osa_distance(it, name) <= 2) =>
        {
            let note = NoteKind::MisspeltOption { name: name.to_owned(), suggestion: near };
            parser.push(StatementKind::Note(note), option.span.clone());
        }
        name => {
            let note = NoteKind::UnknownOption(name.to_owned());
            parser.push(StatementKind::Note(note), option.span.clone());
        }
    }
    Ok(())
}

fn apply_perfect_foresight_option(parser: &mut Parser, option: &CommandOption) -> Result<()> {
    option.require_one_of(&PERFECT_FORESIGHT_OPTIONS)?;
    match (&*option.name, option.number) {
        ("periods", _) => parser.periods = Some(option.whole_number(MAX_PERIOD)?),
        ("lmmcp", _) => parser.task.is_lmmcp = true,
        ("solve_algo", number) => parser.task.solve_algo = number,
        ("stack_solve_algo", number) => parser.task.stack_solve_algo = number,
        ("endval_steady", _) => parser.finds_end = true,
        ("linear_approximation", _) => parser.task.is_linearised = true,
        _ => {}
    }
    Ok(())
}
