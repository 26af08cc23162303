//! Parses a macro expression.
//!
//! ```text
//! expression = operand {OPERATOR operand}
//! operand    = ("-" | "+" | "!" | "(" TYPE ")") operand | NUMBER | STRING | "true" | "false"
//!            | NAME | NAME "(" list ")" | NAME "[" list "]" | "(" list ")" | "[" list "]"
//!            | "[" expression "for" loop "]" | "[" names "in" expression "when" expression "]"
//! loop       = names "in" expression ["when" expression]
//! names      = NAME | "(" NAME {"," NAME} ")"
//! ```

use std::rc::Rc;

use midlun_api::Span;

use super::builtins::Cast;
use super::lexer::{Token, Tokens};
use super::limits::{self, require_at_most};
use super::value::Value;
use crate::error::{Hint, MacroError, MacroExpected, Result, SpannedError};

pub(super) struct Expr {
    pub(super) span: Span,
    pub(super) kind: ExprKind,
}

pub(super) enum ExprKind {
    Constant(Value),
    Name(Rc<str>),
    Call(Rc<str>, Vec<Expr>),
    Index(Rc<str>, Vec<Expr>),
    Array(Vec<Expr>),
    Tuple(Vec<Expr>),
    Prefix(&'static str, Box<Expr>),
    Cast(Cast, Box<Expr>),
    /// Operations that are applied from left to right. The list is flat so that a long sum makes no
    /// deep tree.
    Chain(Box<Expr>, Vec<Operation>),
    /// The expression to evaluate for each item, or `None` for the item itself, and the loop.
    Comprehension(Option<Box<Expr>>, Box<Loop>),
}

/// A binary operator and its right operand.
pub(super) struct Operation {
    pub(super) operator: &'static str,
    /// The middle of `from:step:to`.
    pub(super) step: Option<Box<Expr>>,
    pub(super) right: Expr,
}

pub(super) struct Loop {
    pub(super) names: LoopVariables,
    pub(super) over: Expr,
    pub(super) when: Option<Expr>,
}

pub(super) struct LoopVariables {
    pub(super) span: Span,
    pub(super) names: Vec<Rc<str>>,
}

/// The binary operators, from the lowest precedence to the highest. Prefix operators come just
/// before `^`.
const OPERATORS: [&[&str]; 11] = [
    &["||"],
    &["&&"],
    &["==", "!="],
    &["<", ">", "<=", ">="],
    &["in"],
    &[":"],
    &["|"],
    &["&"],
    &["+", "-"],
    &["*", "/"],
    &["^"],
];
const POWER: usize = OPERATORS.len() - 1;

pub(super) fn expression(tokens: &mut Tokens) -> Result<Expr> {
    chain(tokens, 0, 0)
}

/// Parses what follows `for`.
pub(super) fn for_loop(tokens: &mut Tokens, depth: usize) -> Result<Loop> {
    let names = names(operand(tokens, depth + 1)?)?;
    tokens.expect("in")?;
    let over = chain(tokens, 0, depth)?;
    let when = if tokens.eat("when")? { Some(chain(tokens, 0, depth)?) } else { None };
    Ok(Loop { names, over, when })
}

/// Parses operands joined by operators of `min_precedence` and above.
fn chain(tokens: &mut Tokens, min_precedence: usize, depth: usize) -> Result<Expr> {
    require_at_most(
        depth,
        limits::MAX_EXPRESSION_DEPTH,
        &tokens.span,
        MacroError::ExpressionTooDeep,
    )?;
    let (start, depth) = (tokens.span.start, depth + 1);
    let first = operand(tokens, depth)?;
    let mut operations: Vec<Operation> = Vec::new();
    while let Some((precedence, operator)) =
        operator(tokens).filter(|(precedence, _)| *precedence >= min_precedence)
    {
        // Booleans count as numbers, so `3 > 2 > 1` would otherwise be quietly false.
        if matches!(operator, "^" | ":" | "in" | "<" | ">" | "<=" | ">=")
            && operations.last().is_some_and(|last| OPERATORS[precedence].contains(&last.operator))
        {
            return Err(SpannedError::new(
                tokens.span.clone(),
                MacroError::AmbiguousOperator(operator),
            )
            .with_hint(Hint::AddBrackets));
        }
        tokens.advance()?;
        let (mut step, mut right) = (None, chain(tokens, precedence + 1, depth)?);
        if operator == ":" && tokens.eat(":")? {
            (step, right) = (Some(Box::new(right)), chain(tokens, precedence + 1, depth)?);
        }
        operations.push(Operation { operator, step, right });
    }
    if operations.is_empty() {
        return Ok(first);
    }
    Ok(Expr { span: start..tokens.end, kind: ExprKind::Chain(Box::new(first), operations) })
}

fn operator(tokens: &Tokens) -> Option<(usize, &'static str)> {
    if matches!(tokens.next, Token::Punct("}" | ")" | "]" | ",") | Token::End) {
        return None;
    }
    OPERATORS.iter().enumerate().find_map(|(precedence, operators)| {
        operators
            .iter()
            .find(|operator| tokens.at(operator))
            .map(|operator| (precedence, *operator))
    })
}

fn operand(tokens: &mut Tokens, depth: usize) -> Result<Expr> {
    let start = tokens.span.start;
    let kind = if let Some(constant) = constant(tokens) {
        tokens.advance()?;
        ExprKind::Constant(constant)
    } else if let Token::Name(_) = tokens.next {
        let name = tokens.name()?.into();
        if tokens.eat("(")? {
            ExprKind::Call(name, list(tokens, ")", depth)?)
        } else if tokens.eat("[")? {
            ExprKind::Index(name, list(tokens, "]", depth)?)
        } else {
            ExprKind::Name(name)
        }
    } else if let Some(prefix) = ["-", "+", "!"].into_iter().find(|prefix| tokens.at(prefix)) {
        tokens.advance()?;
        ExprKind::Prefix(prefix, Box::new(chain(tokens, POWER, depth)?))
    } else if tokens.eat("(")? {
        parenthesised(tokens, depth)?
    } else if tokens.eat("[")? {
        bracketed(tokens, depth)?
    } else {
        return Err(tokens.expected(MacroExpected::Value));
    };
    Ok(Expr { span: start..tokens.end, kind })
}

pub(super) fn constant(tokens: &Tokens) -> Option<Value> {
    match tokens.next {
        Token::Number(number) => Some(Value::Real(number)),
        Token::String(text) => Some(Value::string(text)),
        _ if tokens.at("true") => Some(Value::Boolean(true)),
        _ if tokens.at("false") => Some(Value::Boolean(false)),
        _ => None,
    }
}

/// Parses what follows `(`: a tuple, a cast or an expression in brackets.
fn parenthesised(tokens: &mut Tokens, depth: usize) -> Result<ExprKind> {
    if tokens.eat(")")? {
        return Ok(ExprKind::Tuple(Vec::new()));
    }
    let first = chain(tokens, 0, depth)?;
    if tokens.eat(",")? {
        let mut items = list(tokens, ")", depth)?;
        items.insert(0, first);
        return Ok(ExprKind::Tuple(items));
    }
    tokens.expect(")")?;
    if let ExprKind::Name(name) = &first.kind
        && let Some(cast) = Cast::from_name(name)
    {
        return Ok(ExprKind::Cast(cast, Box::new(chain(tokens, POWER, depth)?)));
    }
    Ok(first.kind)
}

/// Parses what follows `[`: an array or a comprehension.
fn bracketed(tokens: &mut Tokens, depth: usize) -> Result<ExprKind> {
    if tokens.eat("]")? {
        return Ok(ExprKind::Array(Vec::new()));
    }
    let first = chain(tokens, 0, depth)?;
    let kind = if tokens.eat("for")? {
        ExprKind::Comprehension(Some(Box::new(first)), Box::new(for_loop(tokens, depth)?))
    } else if tokens.eat("when")? {
        ExprKind::Comprehension(None, filter(first, chain(tokens, 0, depth)?)?)
    } else {
        return Ok(ExprKind::Array(rest_of_list(first, tokens, "]", depth)?));
    };
    tokens.expect("]").map(|()| kind)
}

/// Makes a loop of `[x in xs when …]`. By the time that `when` is seen, `x in xs` has been parsed
/// as a test of membership.
fn filter(head: Expr, when: Expr) -> Result<Box<Loop>> {
    if let ExprKind::Chain(left, mut operations) = head.kind
        && let Some(Operation { operator: "in", right: over, .. }) = operations.pop()
        && operations.is_empty()
    {
        return Ok(Box::new(Loop { names: names(*left)?, over, when: Some(when) }));
    }
    Err(SpannedError::new(head.span, MacroError::MalformedFilter))
}

fn list(tokens: &mut Tokens, close: &'static str, depth: usize) -> Result<Vec<Expr>> {
    if tokens.eat(close)? {
        return Ok(Vec::new());
    }
    rest_of_list(chain(tokens, 0, depth)?, tokens, close, depth)
}

fn rest_of_list(
    first: Expr,
    tokens: &mut Tokens,
    close: &'static str,
    depth: usize,
) -> Result<Vec<Expr>> {
    let mut items = vec![first];
    while tokens.eat(",")? {
        items.push(chain(tokens, 0, depth)?);
    }
    tokens.expect(close).map(|()| items)
}

fn names(expr: Expr) -> Result<LoopVariables> {
    let span = expr.span.clone();
    let items = match expr.kind {
        ExprKind::Tuple(items) if !items.is_empty() => items,
        _ => vec![expr],
    };
    let name = |item: Expr| match item.kind {
        ExprKind::Name(name) => Ok(name),
        _ => Err(SpannedError::new(item.span, MacroError::MalformedLoopVariable)),
    };
    Ok(LoopVariables { span, names: items.into_iter().map(name).collect::<Result<_>>()? })
}
