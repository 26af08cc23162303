//! Reads a macro expression.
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

use super::builtins::Cast;
use super::limits::{self, within};
use super::tokens::{Token, Tokens};
use super::value::Value;
use crate::error::{Error, Result, Span};

pub(super) struct Expr {
    pub(super) span: Span,
    pub(super) kind: Kind,
}

pub(super) enum Kind {
    Constant(Value),
    Name(Rc<str>),
    Call(Rc<str>, Vec<Expr>),
    Index(Rc<str>, Vec<Expr>),
    Array(Vec<Expr>),
    Tuple(Vec<Expr>),
    Prefix(&'static str, Box<Expr>),
    Cast(Cast, Box<Expr>),
    /// Applied from left to right. It is flat so that a long sum makes no deep tree.
    Chain(Box<Expr>, Vec<Link>),
    /// What to make of each item, if not the item itself.
    Comprehension(Option<Box<Expr>>, Box<Loop>),
}

pub(super) struct Link {
    pub(super) operator: &'static str,
    /// The middle of `from:step:to`.
    pub(super) step: Option<Box<Expr>>,
    pub(super) right: Expr,
}

pub(super) struct Loop {
    pub(super) names: Names,
    pub(super) over: Expr,
    pub(super) when: Option<Expr>,
}

pub(super) struct Names {
    pub(super) span: Span,
    pub(super) names: Vec<Rc<str>>,
}

/// From the loosest to the tightest. Prefixes come just before `^`.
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

/// What follows `for`.
pub(super) fn for_loop(tokens: &mut Tokens, depth: usize) -> Result<Loop> {
    let names = names(operand(tokens, depth + 1)?)?;
    tokens.expect("in")?;
    let over = chain(tokens, 0, depth)?;
    let when = if tokens.take("when")? { Some(chain(tokens, 0, depth)?) } else { None };
    Ok(Loop { names, over, when })
}

/// Operands joined by operators of level `loosest` and above.
fn chain(tokens: &mut Tokens, loosest: usize, depth: usize) -> Result<Expr> {
    let message = "this expression is nested more than {} deep";
    within(depth, limits::EXPRESSION_DEPTH, &tokens.span, message)?;
    let (start, depth) = (tokens.span.start, depth + 1);
    let first = operand(tokens, depth)?;
    let mut links: Vec<Link> = Vec::new();
    while let Some((level, operator)) = operator(tokens).filter(|(level, _)| *level >= loosest) {
        // Booleans count as numbers, so `3 > 2 > 1` would otherwise be quietly false.
        if matches!(operator, "^" | ":" | "in" | "<" | ">" | "<=" | ">=")
            && links.last().is_some_and(|last| OPERATORS[level].contains(&last.operator))
        {
            let message = format!("this `{operator}` could be read in two ways");
            return Err(Error::new(tokens.span.clone(), message).hint("add brackets"));
        }
        tokens.advance()?;
        let (mut step, mut right) = (None, chain(tokens, level + 1, depth)?);
        if operator == ":" && tokens.take(":")? {
            (step, right) = (Some(Box::new(right)), chain(tokens, level + 1, depth)?);
        }
        links.push(Link { operator, step, right });
    }
    if links.is_empty() {
        return Ok(first);
    }
    Ok(Expr { span: start..tokens.end, kind: Kind::Chain(Box::new(first), links) })
}

fn operator(tokens: &Tokens) -> Option<(usize, &'static str)> {
    if matches!(tokens.next, Token::Sign("}" | ")" | "]" | ",") | Token::End) {
        return None;
    }
    OPERATORS.iter().enumerate().find_map(|(level, operators)| {
        operators.iter().find(|operator| tokens.sees(operator)).map(|operator| (level, *operator))
    })
}

fn operand(tokens: &mut Tokens, depth: usize) -> Result<Expr> {
    let start = tokens.span.start;
    let kind = if let Some(constant) = constant(tokens) {
        tokens.advance()?;
        Kind::Constant(constant)
    } else if let Token::Name(_) = tokens.next {
        let name = tokens.name()?.into();
        if tokens.take("(")? {
            Kind::Call(name, list(tokens, ")", depth)?)
        } else if tokens.take("[")? {
            Kind::Index(name, list(tokens, "]", depth)?)
        } else {
            Kind::Name(name)
        }
    } else if let Some(prefix) = ["-", "+", "!"].into_iter().find(|prefix| tokens.sees(prefix)) {
        tokens.advance()?;
        Kind::Prefix(prefix, Box::new(chain(tokens, POWER, depth)?))
    } else if tokens.take("(")? {
        round(tokens, depth)?
    } else if tokens.take("[")? {
        square(tokens, depth)?
    } else {
        return Err(tokens.expected("a value"));
    };
    Ok(Expr { span: start..tokens.end, kind })
}

pub(super) fn constant(tokens: &Tokens) -> Option<Value> {
    match tokens.next {
        Token::Number(number) => Some(Value::Real(number)),
        Token::String(text) => Some(Value::string(text)),
        _ if tokens.sees("true") => Some(Value::Boolean(true)),
        _ if tokens.sees("false") => Some(Value::Boolean(false)),
        _ => None,
    }
}

/// What follows `(`: a tuple, a cast or an expression in brackets.
fn round(tokens: &mut Tokens, depth: usize) -> Result<Kind> {
    if tokens.take(")")? {
        return Ok(Kind::Tuple(Vec::new()));
    }
    let first = chain(tokens, 0, depth)?;
    if tokens.take(",")? {
        let mut items = list(tokens, ")", depth)?;
        items.insert(0, first);
        return Ok(Kind::Tuple(items));
    }
    tokens.expect(")")?;
    if let Kind::Name(name) = &first.kind
        && let Some(cast) = Cast::named(name)
    {
        return Ok(Kind::Cast(cast, Box::new(chain(tokens, POWER, depth)?)));
    }
    Ok(first.kind)
}

/// What follows `[`: an array or a comprehension.
fn square(tokens: &mut Tokens, depth: usize) -> Result<Kind> {
    if tokens.take("]")? {
        return Ok(Kind::Array(Vec::new()));
    }
    let first = chain(tokens, 0, depth)?;
    let kind = if tokens.take("for")? {
        Kind::Comprehension(Some(Box::new(first)), Box::new(for_loop(tokens, depth)?))
    } else if tokens.take("when")? {
        Kind::Comprehension(None, filter(first, chain(tokens, 0, depth)?)?)
    } else {
        return Ok(Kind::Array(rest_of_list(first, tokens, "]", depth)?));
    };
    tokens.expect("]").map(|()| kind)
}

/// The start of `[x in xs when …]` has been read as a test of membership by the time `when` shows.
fn filter(head: Expr, when: Expr) -> Result<Box<Loop>> {
    if let Kind::Chain(left, mut links) = head.kind
        && let Some(Link { operator: "in", right: over, .. }) = links.pop()
        && links.is_empty()
    {
        return Ok(Box::new(Loop { names: names(*left)?, over, when: Some(when) }));
    }
    Err(Error::new(head.span, "expected `NAME in ARRAY` before `when`"))
}

fn list(tokens: &mut Tokens, close: &str, depth: usize) -> Result<Vec<Expr>> {
    if tokens.take(close)? {
        return Ok(Vec::new());
    }
    rest_of_list(chain(tokens, 0, depth)?, tokens, close, depth)
}

fn rest_of_list(first: Expr, tokens: &mut Tokens, close: &str, depth: usize) -> Result<Vec<Expr>> {
    let mut items = vec![first];
    while tokens.take(",")? {
        items.push(chain(tokens, 0, depth)?);
    }
    tokens.expect(close).map(|()| items)
}

fn names(expr: Expr) -> Result<Names> {
    let span = expr.span.clone();
    let items = match expr.kind {
        Kind::Tuple(items) if !items.is_empty() => items,
        _ => vec![expr],
    };
    let name = |item: Expr| match item.kind {
        Kind::Name(name) => Ok(name),
        _ => Err(Error::new(item.span, "expected a name for the loop's variable")),
    };
    Ok(Names { span, names: items.into_iter().map(name).collect::<Result<_>>()? })
}
