//! Decides what kind of statement is next, and hands it to the rule for that kind.

use midlun_api::syntax::{Keyword, TokenKind};

use super::calls::parse_external_function;
use super::commands::parse_command;
use super::covariance_matrix::parse_sigma_e;
use super::declarations::{parse_declaration, parse_variable_list};
use super::estimation::{mark_unsupported, parse_estimated_params};
use super::matlab::{
    eat_verbatim_end, parse_load_params, parse_matlab_statement, parse_verbatim,
    require_unconditional, skip_line,
};
use super::model::parse_model;
use super::planner::parse_planner_objective;
use super::shocks::parse_shocks;
use super::simple_rule::parse_rule_setting;
use super::state::Parser;
use super::values::{
    parse_histval, parse_initval, parse_parameter_assignment, parse_steady_state_model,
};
use crate::ast::{StatementKind, Symbol};
use crate::error::{Expected, Hint, NoteKind, Result, SemanticError, SpannedError};

/// The blocks that are skipped, but that would change an estimation.
const ESTIMATION_BLOCKS: [&str; 4] = [
    "observation_trends",
    "deterministic_trends",
    "filter_initial_state",
    "heteroskedastic_shocks",
];

pub(super) fn parse_statement(parser: &mut Parser) -> Result<()> {
    if parser.eat(';') {
        return Ok(());
    }
    let (first, span) = (parser.position, parser.next_span());
    let is_assignment = parser.peek_second() == TokenKind::Punct('=');
    let (keyword, is_declared) = match parser.peek() {
        TokenKind::Identifier(name) => {
            let symbol = parser.ast.symbols.get(name);
            // A keyword before `=` is a variable's name, except in Dynare's old `Sigma_e = […]`.
            let may_be_keyword = !is_assignment || name == "Sigma_e" && symbol.is_none();
            let keyword = if may_be_keyword { Keyword::from_name(name) } else { None };
            (keyword, symbol.is_some_and(|it| !matches!(it, Symbol::Local(_))))
        }
        _ => (None, false),
    };
    let defines_model = keyword.is_some_and(Keyword::defines_model);
    // The model's definition takes effect once, wherever it stands.
    let is_passed_over = match keyword {
        Some(Keyword::Verbatim) => false,
        _ if defines_model => parser.blocks.has_read(first),
        _ => parser.blocks.is_skipping() && (keyword.is_some() || is_declared),
    };
    if is_passed_over {
        match keyword {
            Some(keyword) => skip_keyword_statement(parser, keyword),
            None => parser.skip_statement(),
        }
        return Ok(());
    }
    let parsed = match keyword {
        Some(keyword) => parse_keyword_statement(parser, keyword),
        None if is_declared && !parser.has_deferred_error => parse_parameter_assignment(parser),
        None => parse_matlab_statement(parser),
    };
    parser.was_matlab =
        keyword.is_none() && !is_declared || parser.was_matlab && !parser.tokens[first].starts_line;
    match parsed {
        Ok(()) if defines_model => {
            let whole = parser.span_from(span.start);
            parser.ast.to_mut().definition_spans.push(whole);
        }
        // A statement after a result cannot change that result, so its error is deferred: it is
        // raised only if the script is run this far.
        Err(error) if parser.has_result && !defines_model => {
            parser.push(StatementKind::Deferred(error), span);
            parser.has_deferred_error = true;
            parser.position = first;
            match keyword {
                Some(keyword) => skip_keyword_statement(parser, keyword),
                None => skip_line(parser),
            }
        }
        other => other?,
    }
    Ok(())
}

fn parse_keyword_statement(parser: &mut Parser, keyword: Keyword) -> Result<()> {
    if parser.has_deferred_error && !keyword.defines_model() && !keyword.computes_result() {
        skip_keyword_statement(parser, keyword);
        return Ok(());
    }
    let (word, span) = parser.expect_name(Expected::Statement)?;
    // A policy's settings are skipped in a file that has no command to read them.
    let keyword = match keyword {
        Keyword::PlannerObjective if !parser.planner.is_wanted => Keyword::IgnoredCommand,
        Keyword::OsrParams if !parser.rule.is_wanted => Keyword::IgnoredCommand,
        Keyword::OptimWeights | Keyword::OsrParamsBounds if !parser.rule.is_wanted => {
            Keyword::IgnoredBlock
        }
        other => other,
    };
    if !keyword.defines_model()
        && !matches!(keyword, Keyword::OutputCommand | Keyword::IgnoredCommand | Keyword::Verbatim)
    {
        require_unconditional(parser, &span)?;
    }
    match keyword {
        Keyword::Var => parse_declaration(parser, Symbol::Endogenous, |ast| &mut ast.endogenous),
        Keyword::Varexo => parse_declaration(parser, Symbol::Exogenous, |ast| &mut ast.exogenous),
        Keyword::Parameters => {
            parse_declaration(parser, Symbol::Parameter, |ast| &mut ast.parameters)
        }
        Keyword::PredeterminedVariables => {
            parse_variable_list(parser).map(|all| parser.predetermined.extend(all))
        }
        Keyword::Varobs => {
            parse_variable_list(parser).map(|all| parser.ast.to_mut().estimation.observed = all)
        }
        Keyword::Model => parse_model(parser, span),
        Keyword::SteadyStateModel => parse_steady_state_model(parser, &span),
        Keyword::Initval => parse_initval(parser, &span),
        Keyword::Endval => {
            parser.push(StatementKind::Endval, span.clone());
            parser.ast.to_mut().endval_spans.push(span.clone());
            parse_initval(parser, &span)
        }
        Keyword::Histval => parse_histval(parser, &span),
        Keyword::Shocks | Keyword::Mshocks => {
            parse_shocks(parser, &span, keyword == Keyword::Mshocks)
        }
        Keyword::SigmaE => parse_sigma_e(parser, &span),
        Keyword::LoadParams => parse_load_params(parser, &span),
        Keyword::ExternalFunction => parse_external_function(parser, &span),
        Keyword::EstimatedParams => parse_estimated_params(parser, word, &span),
        Keyword::Verbatim => parse_verbatim(parser, &span),
        Keyword::PlannerObjective => parse_planner_objective(parser, &span),
        Keyword::OsrParams | Keyword::OptimWeights | Keyword::OsrParamsBounds => {
            parse_rule_setting(parser, keyword, &span)
        }
        Keyword::IgnoredBlock => {
            if ESTIMATION_BLOCKS.iter().any(|it| it.eq_ignore_ascii_case(word))
                && !parser.has_estimation
            {
                mark_unsupported(parser, word, &span);
            }
            parser.push(
                StatementKind::Note(NoteKind::SkippedStatement(word.to_owned())),
                span.clone(),
            );
            parser.skip_block(&span)
        }
        Keyword::Unsupported(feature) => {
            Err(SpannedError::new(span, SemanticError::UnsupportedStatement(word.to_owned()))
                .with_hint(Hint::Workaround(feature)))
        }
        _ => parse_command(parser, keyword, word, &span),
    }
}

fn skip_keyword_statement(parser: &mut Parser, keyword: Keyword) {
    match keyword {
        Keyword::Verbatim => {
            while !eat_verbatim_end(parser) && parser.peek() != TokenKind::EndOfFile {
                parser.advance();
            }
        }
        // An unclosed block adds nothing to the error that has already been deferred.
        _ if keyword.opens_block()
            || matches!(keyword, Keyword::Model | Keyword::SteadyStateModel) =>
        {
            drop(parser.skip_block(&parser.next_span()))
        }
        Keyword::SigmaE => {
            while !parser.eat(']') && parser.peek() != TokenKind::EndOfFile {
                parser.advance();
            }
        }
        _ => parser.skip_statement(),
    }
}
