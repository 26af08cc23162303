//! Writes out `diff`, `EXPECTATION` and `var(log)` in terms of plain variables with leads and lags.
//!
//! - `diff(x)` is `x - x(-1)`.
//! - `EXPECTATION(-k)(x)` is `a(-k)`, for an auxiliary variable with the equation `a = x(+k)`.
//! - `var(log) y` adds the auxiliary variable `LOG_y`, with the equation `LOG_y = log(y)`.

use std::collections::HashMap;

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::declarations::declare;
use super::expression::{ExprBuilder, MAX_SHIFT, parse_bracketed, parse_lead_or_lag, parse_range};
use super::model::MAX_TERMS;
use super::state::Parser;
use crate::ast::{Auxiliary, Binary, Declaration, Equation, Expr, Node, Symbol, Unary};
use crate::error::{Expected, Quantity, Result, SemanticError, SpannedError, SyntaxError};

#[derive(Default)]
pub(super) struct AuxiliaryStatements {
    /// The variables under `var(log)` that have no auxiliary variable yet.
    pub(super) logged: Vec<usize>,
    pub(super) has_logs: bool,
    /// Each auxiliary variable with its equation, which is to follow the file's own.
    equations: Vec<(usize, Equation)>,
    /// The local variable that stands for another at a lead or a lag.
    shifted_locals: HashMap<(usize, i32), usize>,
    /// How many nodes have been copied to other dates.
    copied: usize,
}

/// Parses the bracket after the word `diff`, which is at `word`.
pub(super) fn parse_diff(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
    word: &Span,
) -> Result<usize> {
    let first = builder.expr.nodes.len();
    let now = parse_operand(parser, builder)?;
    let lagged = shifted(parser, &builder.expr.nodes[first..], first, -1, word)?;
    let before = builder.expr.append(lagged);
    Ok(builder.expr.push(Node::Binary(Binary::Subtract, now, before)))
}

/// Parses the two brackets after the word `EXPECTATION`, which is at `word`.
pub(super) fn parse_expectation(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
    word: &Span,
) -> Result<usize> {
    parser.expect('(')?;
    let (shift, first) = (parse_lead_or_lag(parser)?, builder.expr.nodes.len());
    parse_operand(parser, builder)?;
    let span = parser.span_from(word.start);
    let value = shifted(parser, &builder.expr.nodes.split_off(first), first, -shift, word)?;
    let (side, count) = (if shift < 0 { "LAG" } else { "LEAD" }, parser.auxiliary.equations.len());
    let name = format!("AUX_EXPECT_{side}_{}_{}", shift.abs(), count + 1);
    let symbol = add_variable(parser, name, value, &span)?;
    Ok(builder.expr.push(Node::Symbol { symbol, shift, span }))
}

/// Declares the log of each variable under `var(log)`. The model block calls this, so that the
/// auxiliary variables come after the file's own.
pub(super) fn declare_logs(parser: &mut Parser) -> Result<()> {
    for at in std::mem::take(&mut parser.auxiliary.logged) {
        let Declaration { name, span, .. } = parser.ast.endogenous[at].clone();
        let level = Node::Symbol { symbol: Symbol::Endogenous(at), shift: 0, span: span.clone() };
        let value = Expr { nodes: vec![level, Node::Unary(Unary::Log, 0)] };
        add_variable(parser, format!("LOG_{name}"), value, &span)?;
    }
    Ok(())
}

/// Appends the auxiliary variables' equations to the file's own.
pub(super) fn add_equations(parser: &mut Parser) {
    let ast = parser.ast.to_mut();
    for (variable, equation) in parser.auxiliary.equations.drain(..) {
        ast.auxiliary.push(Auxiliary { variable, equation: ast.equations.len() });
        ast.equations.push(equation);
    }
}

fn parse_operand(parser: &mut Parser, builder: &mut ExprBuilder) -> Result<usize> {
    if parser.peek() != TokenKind::Punct('(') {
        return Err(parser.expected(Expected::Punct('(')));
    }
    let root = parse_bracketed(parser, builder, false, parse_range)?;
    parser.expect(')').map(|()| root)
}

fn add_variable(parser: &mut Parser, name: String, value: Expr, span: &Span) -> Result<Symbol> {
    let variable = parser.ast.endogenous.len();
    let symbol = Symbol::Endogenous(variable);
    if parser.ast.symbols.contains_key(&name) {
        return Err(SpannedError::new(span.clone(), SemanticError::Redeclared(name)));
    }
    declare(parser, Declaration::plain(name, span.clone()), Symbol::Endogenous, |it| {
        &mut it.endogenous
    })?;
    let mut residual = Expr { nodes: vec![Node::Symbol { symbol, shift: 0, span: span.clone() }] };
    let right = residual.append(value);
    residual.push(Node::Binary(Binary::Subtract, 0, right));
    let (span, tags) = (span.clone(), Vec::new());
    let equation = Equation { span, tags, residual, left: Some(0), bound: None };
    parser.auxiliary.equations.push((variable, equation));
    Ok(symbol)
}

/// A copy of an operand's `nodes` with every date moved `by` so many periods. The first node has the
/// index `first` in its own expression.
fn shifted(
    parser: &mut Parser,
    nodes: &[Node],
    first: usize,
    by: i32,
    word: &Span,
) -> Result<Expr> {
    parser.ast.to_mut().unexportable_span.get_or_insert(word.clone());
    let operand =
        Expr { nodes: nodes.iter().map(|node| node.renumbered(|at| at - first)).collect() };
    // A local variable uses only earlier ones, so rising order meets each before its users.
    for local in parser.ast.locals_used_by(&operand) {
        parser.auxiliary.copied += 1;
        if !parser.auxiliary.shifted_locals.contains_key(&(local, by)) {
            let value = move_dates(parser, parser.ast.locals[local].clone(), by, word)?;
            let (name, ast) =
                (format!("{}({by:+})", parser.ast.local_names[local]), parser.ast.to_mut());
            parser.auxiliary.shifted_locals.insert((local, by), ast.locals.len());
            ast.locals.push(value);
            ast.local_names.push(name);
        }
    }
    move_dates(parser, operand, by, word)
}

/// Every local variable in `expr` must have been moved by as much already.
fn move_dates(parser: &mut Parser, mut expr: Expr, by: i32, word: &Span) -> Result<Expr> {
    parser.auxiliary.copied += expr.nodes.len();
    if parser.auxiliary.copied > MAX_TERMS {
        return Err(SpannedError::new(
            word.clone(),
            SemanticError::TooManyTerms { limit: MAX_TERMS },
        ));
    }
    for node in &mut expr.nodes {
        match node {
            Node::Symbol { symbol: Symbol::Local(local), .. } => {
                *local = parser.auxiliary.shifted_locals[&(*local, by)];
            }
            Node::Symbol {
                symbol: Symbol::Endogenous(_) | Symbol::Exogenous(_), shift, ..
            } => {
                *shift += by;
                if shift.unsigned_abs() as usize > MAX_SHIFT {
                    let kind =
                        SyntaxError::TooLarge { quantity: Quantity::LeadOrLag, limit: MAX_SHIFT };
                    return Err(SpannedError::new(word.clone(), kind));
                }
            }
            _ => {}
        }
    }
    Ok(expr)
}
