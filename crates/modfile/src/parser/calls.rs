//! Parses function calls, and MATLAB's vectors.

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::expression::{ExprBuilder, Scope, parse_bracketed, parse_range};
use super::options::parse_options;
use super::state::Parser;
use crate::ast::{Binary, Function, Node, Symbol, Unary, VectorOp};
use crate::error::{Expected, Hint, Quantity, Result, SemanticError, SpannedError};

/// Parses a call of `function`, whose name is at `span`.
pub(super) fn parse_call(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
    function: Function,
    span: Span,
) -> Result<usize> {
    let (arguments, name) =
        (parse_bracketed(parser, builder, false, parse_arguments)?, function.name());
    let (expr, is_equation) = (&mut builder.expr, builder.scope == Scope::Model);
    let node = match (function, &arguments[..]) {
        (Function::LogNormCdf, &[x]) => {
            Node::Unary(Unary::NormCdf, expr.push(Node::Unary(Unary::Log, x)))
        }
        (Function::LogNormCdf, &[x, mean, deviation]) => {
            let log = expr.push(Node::Unary(Unary::Log, x));
            let distance = expr.push(Node::Binary(Binary::Subtract, log, mean));
            Node::Unary(
                Unary::NormCdf,
                expr.push(Node::Binary(Binary::Divide, distance, deviation)),
            )
        }
        (Function::Unary(Unary::NormInv), &[probability, mean, deviation]) => {
            let standard = expr.push(Node::Unary(Unary::NormInv, probability));
            let distance = expr.push(Node::Binary(Binary::Multiply, deviation, standard));
            Node::Binary(Binary::Add, mean, distance)
        }
        (Function::Unary(operation), &[x]) => Node::Unary(operation, x),
        (Function::Binary(operation), &[x, y]) => Node::Binary(operation, x, y),
        (Function::Unary(operation @ (Unary::NormCdf | Unary::NormPdf)), &[x, mean, deviation]) => {
            let distance = match expr.nodes[mean] {
                Node::Number(0.0) => x,
                _ => expr.push(Node::Binary(Binary::Subtract, x, mean)),
            };
            match operation {
                Unary::NormPdf => Node::Binary(Binary::NormalDensity, distance, deviation),
                _ => Node::Unary(
                    operation,
                    expr.push(Node::Binary(Binary::Divide, distance, deviation)),
                ),
            }
        }
        (Function::VectorOp(operation), _) if !is_equation => Node::VectorOp(operation, arguments),
        (Function::VectorOp(_), _) => {
            return Err(SpannedError::new(span, SemanticError::FunctionNotAllowedInModel(name)));
        }
        (
            Function::Unary(Unary::NormCdf | Unary::NormPdf | Unary::NormInv)
            | Function::LogNormCdf,
            _,
        ) => {
            return Err(SpannedError::new(span, SemanticError::TakesOneOrThreeArguments(name)));
        }
        (Function::Unary(_), _) => {
            return Err(SpannedError::new(span, SemanticError::TakesOneArgument(name)));
        }
        (Function::Binary(_), _) => {
            return Err(SpannedError::new(span, SemanticError::TakesTwoArguments(name)));
        }
    };
    Ok(expr.push(node))
}

/// Parses the rest of `external_function(name = NAME, …);`. Only a function of MATLAB's own that
/// Midlun has too can be declared in this way.
pub(super) fn parse_external_function(parser: &mut Parser, word: &Span) -> Result<()> {
    let options = parse_options(parser)?;
    let name = options.iter().find(|option| option.name == "name").ok_or_else(|| {
        let kind =
            SemanticError::CommandNeeds { command: "external_function".to_owned(), needed: "name" };
        SpannedError::new(word.clone(), kind)
    })?;
    let (name, span) = name.parse_value(parser, |parser| {
        parser.expect_name(Expected::Name).map(|(name, span)| (name.to_owned(), span))
    })?;
    if Function::from_name(&name).is_none() || (parser.folder.text)(&format!("{name}.m")).is_ok() {
        return Err(SpannedError::new(span, SemanticError::ExternalFunction(name))
            .with_hint(Hint::WriteOutFunction));
    }
    parser.expect(';')
}

/// Parses `oo_.steady_state(N)`, where Dynare keeps the value of the Nth variable.
pub(super) fn parse_steady_state_field(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
) -> Result<usize> {
    let start = parser.next_span().start;
    parser.advance();
    if !(parser.eat('.') && parser.eat_keyword("steady_state") && parser.eat('(')) {
        return Err(SpannedError::new(
            parser.span_from(start),
            SemanticError::UnsupportedResultField,
        ));
    }
    let count = parser.ast.endogenous.len();
    let index = parser.expect_whole_number(Quantity::VariableIndex, count)?.checked_sub(1);
    let index = index.ok_or_else(|| {
        SpannedError::new(parser.span_from(start), SemanticError::ZeroVariableIndex)
    })?;
    parser.expect(')')?;
    Ok(builder.expr.push(Node::Symbol {
        symbol: Symbol::Endogenous(index),
        shift: 0,
        span: parser.span_from(start),
    }))
}

/// Parses arguments, up to and including the closing bracket.
pub(super) fn parse_arguments(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
) -> Result<Vec<usize>> {
    let mut arguments = vec![parse_range(parser, builder)?];
    while parser.eat(',') {
        arguments.push(parse_range(parser, builder)?);
    }
    parser.expect(')').map(|()| arguments)
}

/// Parses the entries of a vector, up to and including the closing square bracket.
pub(super) fn parse_vector(parser: &mut Parser, builder: &mut ExprBuilder) -> Result<usize> {
    let (mut rows, mut row) = (Vec::new(), Vec::new());
    loop {
        let is_over = parser.peek() == TokenKind::Punct(']');
        if is_over || parser.starts_line() || parser.peek() == TokenKind::Punct(';') {
            match std::mem::take(&mut row)[..] {
                [] => {}
                [only] => rows.push(only),
                ref all => {
                    rows.push(builder.expr.push(Node::VectorOp(VectorOp::Row, all.to_vec())))
                }
            }
        }
        if parser.eat(']') {
            return Ok(match rows[..] {
                [only] => only,
                _ => builder.expr.push(Node::VectorOp(VectorOp::Column, rows)),
            });
        }
        if !parser.eat(';') && !parser.eat(',') {
            row.push(parse_range(parser, builder)?);
        }
    }
}
