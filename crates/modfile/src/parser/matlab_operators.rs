//! Parses the operators that bind more loosely than `+` in MATLAB code, by MATLAB's own precedence.

use midlun_api::syntax::TokenKind;

use super::expression::{ExprBuilder, SUM, parse_binary, peek_operator};
use super::state::Parser;
use crate::ast::{Binary, Node, VectorOp};
use crate::error::Result;

/// From the loosest to the tightest. Once its operands are 0 or 1, each is a maximum or a minimum.
const LOGICAL: [(&str, Binary); 4] =
    [("||", Binary::Max), ("&&", Binary::Min), ("|", Binary::Max), ("&", Binary::Min)];

/// Parses operands joined by the logical operators from the one at `level` on.
pub(super) fn parse_logical(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
    level: usize,
) -> Result<usize> {
    let mut left = parse_comparison(parser, builder)?;
    loop {
        let rest = &parser.text[parser.next_span().start..];
        let next = LOGICAL.iter().position(|(sign, _)| rest.starts_with(sign));
        let Some(next) = next.filter(|next| *next >= level && !builder.is_cut_off(parser)) else {
            return Ok(left);
        };
        let (sign, operation) = LOGICAL[next];
        parser.position += sign.len();
        let x = builder.compare_with_zero(Binary::NotEqual, left);
        let right = parse_logical(parser, builder, next + 1)?;
        let y = builder.compare_with_zero(Binary::NotEqual, right);
        left = builder.expr.push(Node::Binary(operation, x, y));
    }
}

fn parse_comparison(parser: &mut Parser, builder: &mut ExprBuilder) -> Result<usize> {
    let mut left = parse_colons(parser, builder)?;
    while let Some(next) = peek_operator(parser, builder).filter(|it| it.precedence < SUM) {
        parser.position += next.token_count;
        let right = parse_colons(parser, builder)?;
        left = builder.expr.push(Node::Binary(next.operation, left, right));
    }
    Ok(left)
}

fn parse_colons(parser: &mut Parser, builder: &mut ExprBuilder) -> Result<usize> {
    let mut limits = vec![parse_binary(parser, builder, SUM)?];
    while parser.peek() == TokenKind::Punct(':') && !builder.is_cut_off(parser) {
        parser.advance();
        limits.push(parse_binary(parser, builder, SUM)?);
    }
    Ok(match limits[..] {
        [only] => only,
        _ => builder.expr.push(Node::VectorOp(VectorOp::Range, limits)),
    })
}
