//! Parses `Sigma_e = […]`, which gives the shocks' covariance matrix as its upper or its lower triangle.

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::expression::{ExprBuilder, Scope, parse_unary};
use super::state::Parser;
use crate::ast::{Expr, StatementKind, Target};
use crate::error::{Result, SemanticError, SpannedError};

pub(super) fn parse_sigma_e(parser: &mut Parser, word: &Span) -> Result<()> {
    parser.expect('=')?;
    parser.expect('[')?;
    let mut rows: Vec<Vec<(Expr, Span)>> = Vec::new();
    while !parser.eat(']') {
        let mut row = Vec::new();
        while !parser.eat(';') && parser.peek() != TokenKind::Punct(']') {
            let (start, mut builder) = (parser.next_span().start, ExprBuilder::new(Scope::Value));
            parse_unary(parser, &mut builder)?;
            row.push((builder.expr, parser.span_from(start)));
            parser.eat(',');
        }
        rows.push(row);
    }
    let (shocks, lengths) = (parser.ast.exogenous.len(), || rows.iter().map(Vec::len));
    let is_lower = lengths().eq(1..=shocks);
    if !is_lower && !lengths().eq((1..=shocks).rev()) {
        let span = parser.span_from(word.start);
        return Err(SpannedError::new(span, SemanticError::NotTriangular { shocks }));
    }
    for (row, entries) in rows.into_iter().enumerate() {
        for (column, (value, span)) in (if is_lower { 0 } else { row }..).zip(entries) {
            let target = if row == column {
                Target::Variance(row)
            } else {
                Target::Covariance(row.min(column), row.max(column))
            };
            parser.push(StatementKind::Assign(target, value), span);
        }
    }
    parser.expect(';')
}
