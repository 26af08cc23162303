//! Parses the `shocks` and `mshocks` blocks: standard errors, variances, correlations and values by period.

use std::ops::RangeInclusive;

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::estimation::parse_measurement_error;
use super::expression::{ExprBuilder, Scope, parse_unary};
use super::options::parse_block_options;
use super::state::Parser;
use super::values::parse_value;
use crate::ast::{Statement, StatementKind, Symbol, Target, Variable};
use crate::error::{Expected, Hint, NoteKind, Quantity, Result, SemanticError, SpannedError};

pub(super) const MAX_PERIOD: usize = 100_000;

/// Parses the body of `shocks`, or of `mshocks` if its values `are_factors`.
pub(super) fn parse_shocks(
    parser: &mut Parser,
    opening_span: &Span,
    are_factors: bool,
) -> Result<()> {
    if parse_block_options(parser, &["overwrite"])? {
        parser.push(
            StatementKind::OverwriteShocks { keeps_variances: are_factors },
            opening_span.clone(),
        );
    }
    let mut statements = Vec::new();
    while !parser.eat_block_end(opening_span)? {
        let is_correlation = parser.eat_keyword("corr");
        if !is_correlation && !parser.eat_keyword("var") {
            return Err(parser.expected(Expected::ShockEntry));
        }
        let span = parser.next_span();
        let shock = match parse_shock_name(parser)? {
            Variable::Exogenous(shock) => shock,
            Variable::Endogenous(observed) => {
                parse_measurement_error(parser, observed, &span)?;
                parser.push(StatementKind::Note(NoteKind::SkippedMeasurementError), span);
                continue;
            }
        };
        if is_correlation || parser.peek() == TokenKind::Punct(',') {
            parser.expect(',')?;
            let span = parser.next_span();
            let other = match parse_shock_name(parser)? {
                Variable::Exogenous(other) if other != shock => other,
                _ => return Err(SpannedError::new(span, SemanticError::SecondShockNeeded)),
            };
            parser.expect('=')?;
            let pair = if is_correlation { Target::Correlation } else { Target::Covariance };
            statements.push(parse_value(parser, pair(shock.min(other), shock.max(other)))?);
        } else {
            statements.extend(parse_shock(parser, shock, are_factors)?);
        }
    }
    // Correlations go last, because each needs the standard errors, wherever in the block those
    // are.
    statements.sort_by_key(|statement| {
        matches!(statement.kind, StatementKind::Assign(Target::Correlation(..), _))
    });
    parser.ast.to_mut().script.statements.extend(statements);
    Ok(())
}

/// Parses the name of a shock. In a file with `varobs` it may be an endogenous variable, whose
/// entry is a measurement error.
fn parse_shock_name(parser: &mut Parser) -> Result<Variable> {
    let (name, span) = parser.expect_name(Expected::ShockName)?;
    match parser.symbol(name, &span)? {
        Symbol::Exogenous(shock) => Ok(Variable::Exogenous(shock)),
        Symbol::Endogenous(at) if parser.has_varobs => Ok(Variable::Endogenous(at)),
        _ => Err(SpannedError::new(
            span,
            SemanticError::NotDeclaredAs { name: name.to_owned(), keyword: "varexo" },
        )),
    }
}

fn parse_shock(parser: &mut Parser, shock: usize, are_factors: bool) -> Result<Vec<Statement>> {
    if parser.eat('=') {
        return Ok(vec![parse_value(parser, Target::Variance(shock))?]);
    }
    parser.expect(';')?;
    if parser.eat_keyword("stderr") {
        return Ok(vec![parse_value(parser, Target::StandardError(shock))?]);
    }
    if !parser.eat_keyword("periods") {
        return Err(parser.expected(Expected::StderrOrPeriods));
    }
    let periods = parse_periods(parser)?;
    if !parser.eat_keyword("values") {
        return Err(parser.expected(Expected::Values));
    }
    let mut statements = Vec::new();
    for range in periods {
        if parser.peek() == TokenKind::Punct(';') {
            return Err(parser.expected(Expected::ValueForEachPeriod));
        }
        let (start, mut builder) = (parser.next_span().start, ExprBuilder::new(Scope::Value));
        parse_unary(parser, &mut builder)?;
        let target = if are_factors { Target::Factor } else { Target::Periods };
        let kind = StatementKind::Assign(target(shock, range), builder.expr);
        statements.push(Statement { kind, span: parser.span_from(start) });
        parser.eat(',');
    }
    parser.expect(';').map(|()| statements).map_err(|error| error.with_hint(Hint::OneValuePerRange))
}

fn parse_periods(parser: &mut Parser) -> Result<Vec<RangeInclusive<usize>>> {
    let mut periods = Vec::new();
    while !parser.eat(';') {
        let start = parser.next_span().start;
        let first = parser.expect_whole_number(Quantity::Period, MAX_PERIOD)?;
        let last = if parser.eat(':') {
            parser.expect_whole_number(Quantity::Period, MAX_PERIOD)?
        } else {
            first
        };
        if first == 0 || last < first {
            return Err(SpannedError::new(parser.span_from(start), SemanticError::BadPeriodRange));
        }
        periods.push(first..=last);
        parser.eat(',');
    }
    Ok(periods)
}
