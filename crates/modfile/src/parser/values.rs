//! Parses assignments to parameters, and the blocks that give values.

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::expression::{Scope, parse_expression, parse_lead_or_lag};
use super::matlab::require_unconditional;
use super::options::parse_block_options;
use super::state::Parser;
use crate::ast::{Input, Statement, StatementKind, Symbol, Target, Variable};
use crate::error::{Expected, Hint, NoteKind, Result, SemanticError, SpannedError};

pub(super) fn parse_parameter_assignment(parser: &mut Parser) -> Result<()> {
    let shares_line = parser.was_matlab && !parser.starts_line();
    let (name, span) = parser.expect_name(Expected::Name)?;
    require_unconditional(parser, &span)?;
    parser.expect('=')?;
    let symbol @ Symbol::Parameter(_) = parser.symbol(name, &span)? else {
        return Err(SpannedError::new(span, SemanticError::AssignedOutsideBlock(name.to_owned()))
            .with_hint(Hint::UseInitval));
    };
    if shares_line {
        let note = NoteKind::AssignedOnMatlabLine(name.to_owned());
        parser.push(StatementKind::Note(note), span);
    }
    let statement = parse_value(parser, Target::Symbol(symbol))?;
    parser.ast.to_mut().script.statements.push(statement);
    parser.workspace.remove(name);
    Ok(())
}

/// Parses the body of `initval` or of `endval`.
pub(super) fn parse_initval(parser: &mut Parser, opening_span: &Span) -> Result<()> {
    parse_block_options(parser, &["all_values_required"])?;
    while !parser.eat_block_end(opening_span)? {
        let (name, span) = parser.expect_name(Expected::Name)?;
        parser.expect('=')?;
        if !parser.ast.symbols.contains_key(name) && !parser.has_result {
            parser.undeclared.record(name, &span);
            parser.skip_statement();
            continue;
        }
        let symbol @ (Symbol::Endogenous(_) | Symbol::Exogenous(_)) = parser.symbol(name, &span)?
        else {
            let block = parser.text[opening_span.clone()].to_owned();
            return Err(SpannedError::new(
                span,
                SemanticError::AssignedInValuesBlock { block, name: name.to_owned() },
            ));
        };
        let statement = parse_value(parser, Target::Symbol(symbol))?;
        parser.ast.to_mut().script.statements.push(statement);
    }
    Ok(())
}

pub(super) fn parse_histval(parser: &mut Parser, opening_span: &Span) -> Result<()> {
    parse_block_options(parser, &["all_values_required"])?;
    parser.push(StatementKind::Histval, opening_span.clone());
    while !parser.eat_block_end(opening_span)? {
        let (name, span) = parser.expect_name(Expected::Name)?;
        let variable = match parser.symbol(name, &span)? {
            Symbol::Endogenous(at) => Variable::Endogenous(at),
            Symbol::Exogenous(at) => Variable::Exogenous(at),
            _ => {
                return Err(SpannedError::new(
                    span,
                    SemanticError::AssignedInValuesBlock {
                        block: "histval".to_owned(),
                        name: name.to_owned(),
                    },
                ));
            }
        };
        parser.expect('(')?;
        let shift @ ..=0 = parse_lead_or_lag(parser)? else {
            return Err(SpannedError::new(
                parser.span_from(span.start),
                SemanticError::HistoryAfterPeriodZero,
            ));
        };
        parser.expect('=')?;
        let statement = parse_value(parser, Target::History(Input { variable, shift }))?;
        parser.ast.to_mut().script.statements.push(statement);
    }
    let whole = parser.span_from(opening_span.start);
    parser.ast.to_mut().command_spans.push(whole);
    Ok(())
}

pub(super) fn parse_steady_state_model(parser: &mut Parser, opening_span: &Span) -> Result<()> {
    parser.expect(';')?;
    parser.steady_state_temporaries = Some(Default::default());
    while !parser.eat_block_end(opening_span)? {
        if parser.peek() == TokenKind::Punct('[') {
            return Err(SpannedError::new(
                parser.next_span(),
                SemanticError::MatlabCallInSteadyStateModel,
            )
            .with_hint(Hint::WriteOutSteadyState));
        }
        let (name, span) = parser.expect_name(Expected::Name)?;
        parser.expect('=')?;
        let declared =
            parser.ast.symbols.get(name).copied().filter(|it| !matches!(it, Symbol::Local(_)));
        if let Some(Symbol::Exogenous(_)) = declared {
            return Err(SpannedError::new(
                span,
                SemanticError::AssignedInSteadyStateModel(name.to_owned()),
            ));
        }
        let statement = parse_value(
            parser,
            Target::Symbol(declared.unwrap_or(Symbol::Temporary(parser.ast.temporary_names.len()))),
        )?;
        if declared.is_none() {
            let temporary = parser.new_temporary(name);
            parser
                .steady_state_temporaries
                .get_or_insert_default()
                .insert(name.to_owned(), temporary);
        }
        parser.ast.to_mut().steady_state_model.get_or_insert_default().push(statement);
    }
    parser.steady_state_temporaries = None;
    Ok(())
}

/// Parses an expression and its `;`, as the value of `target`.
pub(super) fn parse_value(parser: &mut Parser, target: Target) -> Result<Statement> {
    let start = parser.next_span().start;
    let value = parse_expression(parser, Scope::Value)?;
    let span = parser.span_from(start);
    parser.expect(';')?;
    Ok(Statement { kind: StatementKind::Assign(target, value), span })
}
