//! Parses expressions: the grammar's rules from `expression` to `primary`. Each rule appends nodes
//! to an [`ExprBuilder`], and returns the index of its root.

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::auxiliary::{parse_diff, parse_expectation};
use super::calls::{parse_arguments, parse_call, parse_steady_state_field, parse_vector};
use super::matlab_operators::parse_logical;
use super::state::Parser;
use crate::ast::{Binary, Expr, Function, Node, StatementKind, Symbol, Unary, VectorOp};
use crate::error::{
    Expected, Hint, NoteKind, Quantity, Result, SemanticError, SpannedError, SyntaxError, excerpt,
};

/// The deepest nesting of brackets. The parser recurses a few times for each level.
const MAX_NESTING: usize = 100;
/// The longest lead or lag.
pub(super) const MAX_SHIFT: usize = 1000;
/// The precedence of `+`, and of `^`, in [`Binary::OPERATORS`].
pub(super) const SUM: u8 = 2;
const POWER: u8 = 5;

/// Where an expression stands, which decides what it may name.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Scope {
    /// In an equation: leads, lags and local variables are allowed.
    Model,
    /// Where Dynare computes a number: temporaries are allowed.
    Value,
    /// In a MATLAB statement: vectors are allowed, and a temporary shadows a declared name.
    Matlab,
}

/// An expression under construction.
pub(super) struct ExprBuilder {
    pub(super) expr: Expr,
    pub(super) scope: Scope,
    nesting: usize,
    /// Whether the parser is directly inside square brackets, where a space can separate two
    /// entries.
    pub(super) is_in_list: bool,
}

impl ExprBuilder {
    pub(super) fn new(scope: Scope) -> Self {
        Self { expr: Expr::default(), scope, nesting: 0, is_in_list: false }
    }

    /// Whether the next token is on a new line, and so cannot continue this MATLAB expression.
    pub(super) fn is_cut_off(&self, parser: &Parser) -> bool {
        self.scope == Scope::Matlab
            && parser.starts_line()
            && (self.nesting == 0 || self.is_in_list)
    }

    pub(super) fn compare_with_zero(&mut self, comparison: Binary, x: usize) -> usize {
        let zero = self.expr.push(Node::Number(0.0));
        self.expr.push(Node::Binary(comparison, x, zero))
    }

    fn binary(&mut self, operation: Binary, is_dotted: bool, x: usize, y: usize) -> usize {
        self.expr.push(match is_dotted && self.scope == Scope::Matlab {
            true => Node::VectorOp(VectorOp::Elementwise(operation), vec![x, y]),
            false => Node::Binary(operation, x, y),
        })
    }
}

/// A binary operator at the parser's position. It is dotted if it is MATLAB's `.*`, `./` or `.^`.
pub(super) struct Operator {
    pub(super) operation: Binary,
    pub(super) precedence: u8,
    is_dotted: bool,
    pub(super) token_count: usize,
}

pub(super) fn parse_expression(parser: &mut Parser, scope: Scope) -> Result<Expr> {
    let mut builder = ExprBuilder::new(scope);
    parse_range(parser, &mut builder)?;
    Ok(builder.expr)
}

/// Parses a whole expression, which may be part of a larger one.
pub(super) fn parse_range(parser: &mut Parser, builder: &mut ExprBuilder) -> Result<usize> {
    match builder.scope {
        Scope::Matlab => parse_logical(parser, builder, 0),
        Scope::Model | Scope::Value => parse_binary(parser, builder, 0),
    }
}

/// Parses operands joined by operators of `min_precedence` and above, grouped from the left.
pub(super) fn parse_binary(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
    min_precedence: u8,
) -> Result<usize> {
    let mut left = parse_unary(parser, builder)?;
    while let Some(next) =
        peek_operator(parser, builder).filter(|it| (min_precedence..POWER).contains(&it.precedence))
    {
        let span = parser.next_span();
        parser.position += next.token_count;
        let right = parse_binary(parser, builder, next.precedence + 1)?;
        // Dynare writes such an expression out with no brackets, and MATLAB then reads it its own way.
        if next.precedence == 0 && builder.expr.nodes[right].is_inequality() {
            parser.push(StatementKind::Note(NoteKind::MixedComparisons), span);
        }
        left = builder.binary(next.operation, next.is_dotted, left, right);
    }
    Ok(left)
}

pub(super) fn peek_operator(parser: &Parser, builder: &ExprBuilder) -> Option<Operator> {
    let is_dotted = parser.peek() == TokenKind::Punct('.');
    let at = parser.position + usize::from(is_dotted);
    let TokenKind::Punct(_) = parser.tokens[at].kind else { return None };
    let rest = &parser.text[parser.tokens[at].span.start..];
    let (sign, operation, precedence) =
        Binary::OPERATORS.into_iter().find(|it| rest.starts_with(it.0))?;
    let opens_entry = builder.is_in_list
        && precedence == SUM
        && parser.has_space_before(at)
        && !parser.has_space_before(at + 1);
    let token_count = usize::from(is_dotted) + sign.len();
    if opens_entry || builder.is_cut_off(parser) || (is_dotted && precedence <= SUM) {
        return None;
    }
    Some(Operator { operation, precedence, is_dotted, token_count })
}

pub(super) fn parse_unary(parser: &mut Parser, builder: &mut ExprBuilder) -> Result<usize> {
    let mut negations = 0;
    while builder.scope == Scope::Matlab && (parser.eat('~') || parser.eat('!')) {
        negations += 1;
    }
    let operand = parse_signed(parser, builder, parse_power)?;
    Ok((0..negations).fold(operand, |x, _| builder.compare_with_zero(Binary::Equal, x)))
}

fn parse_power(parser: &mut Parser, builder: &mut ExprBuilder) -> Result<usize> {
    let mut base = parse_primary(parser, builder)?;
    let mut is_first = true;
    loop {
        if builder.scope == Scope::Matlab && parser.eat('\'') {
            base = builder.expr.push(Node::VectorOp(VectorOp::Transpose, vec![base]));
            continue;
        }
        let Some(next) = peek_operator(parser, builder).filter(|it| it.precedence == POWER) else {
            return Ok(base);
        };
        if !std::mem::take(&mut is_first) && builder.scope != Scope::Matlab {
            return Err(SpannedError::new(parser.next_span(), SyntaxError::ChainedPower)
                .with_hint(Hint::BracketPowers));
        }
        parser.position += next.token_count;
        let exponent = parse_signed(parser, builder, parse_primary)?;
        base = builder.binary(Binary::Power, next.is_dotted, base, exponent);
    }
}

fn parse_signed(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
    operand: fn(&mut Parser, &mut ExprBuilder) -> Result<usize>,
) -> Result<usize> {
    let mut negative = false;
    while matches!(parser.peek(), TokenKind::Punct('+' | '-')) {
        negative ^= parser.peek() == TokenKind::Punct('-');
        parser.advance();
    }
    let node = operand(parser, builder)?;
    Ok(if negative { builder.expr.push(Node::Unary(Unary::Negate, node)) } else { node })
}

fn parse_primary(parser: &mut Parser, builder: &mut ExprBuilder) -> Result<usize> {
    let span = parser.next_span();
    match parser.peek() {
        TokenKind::Number(value) if value.is_nan() => {
            Err(SpannedError::new(span, SyntaxError::BadNumber))
        }
        TokenKind::Number(value) => {
            parser.advance();
            Ok(builder.expr.push(Node::Number(value)))
        }
        TokenKind::Punct('(') => {
            let inner = parse_bracketed(parser, builder, false, parse_range)?;
            parser.expect(')').map(|()| inner)
        }
        TokenKind::Punct('[') if builder.scope == Scope::Matlab => {
            parse_bracketed(parser, builder, true, parse_vector)
        }
        TokenKind::Identifier("oo_") if builder.scope != Scope::Model => {
            parse_steady_state_field(parser, builder)
        }
        TokenKind::Identifier(name) => {
            parser.advance();
            let field = eat_loaded_field(parser, name);
            let name = field.as_deref().unwrap_or(name);
            let is_called = parser.peek() == TokenKind::Punct('(')
                && !builder.is_cut_off(parser)
                && !(builder.is_in_list && parser.has_space_before(parser.position));
            let function = if is_called { Function::from_name(name) } else { None };
            // A file may use a function's name for a symbol of its own, except for the
            // commonest functions.
            let is_reserved = |it: &Function| {
                matches!(it, Function::Unary(Unary::Exp | Unary::Log | Unary::Sqrt))
            };
            // A card's formula is parsed against a finished model, which can gain no variables.
            let is_in_equation = builder.scope == Scope::Model && parser.is_in_model;
            let is_operator =
                |word: &str| is_in_equation && is_called && name.eq_ignore_ascii_case(word);
            match (resolve(parser, name, builder.scope), function) {
                (Some(symbol), _) if !function.iter().any(is_reserved) => {
                    parse_reference(parser, builder, symbol, is_called, span)
                }
                (_, Some(function)) => parse_call(parser, builder, function, span),
                _ if is_operator("diff") => parse_diff(parser, builder, &span),
                _ if is_operator("expectation") => parse_expectation(parser, builder, &span),
                _ => parse_constant(parser, builder, name, is_called, span),
            }
        }
        _ => Err(parser.expected(Expected::Operand)),
    }
}

/// Consumes an opening bracket, and calls `parse` for the rest.
pub(super) fn parse_bracketed<T>(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
    is_list: bool,
    parse: fn(&mut Parser, &mut ExprBuilder) -> Result<T>,
) -> Result<T> {
    if builder.nesting == MAX_NESTING {
        return Err(SpannedError::new(
            parser.next_span(),
            SyntaxError::BracketsTooDeep { limit: MAX_NESTING },
        ));
    }
    parser.advance();
    let outer = std::mem::replace(&mut builder.is_in_list, is_list);
    builder.nesting += 1;
    let inner = parse(parser, builder)?;
    (builder.nesting, builder.is_in_list) = (builder.nesting - 1, outer);
    Ok(inner)
}

/// Consumes `.FIELD` if `name` is a loaded file that has this field, and returns `NAME.FIELD`.
fn eat_loaded_field(parser: &mut Parser, name: &str) -> Option<String> {
    let (TokenKind::Punct('.'), TokenKind::Identifier(field)) =
        (parser.peek(), parser.peek_second())
    else {
        return None;
    };
    let whole = format!("{name}.{field}");
    parser.workspace.get(&whole)?;
    parser.position += 2;
    Some(whole)
}

fn resolve(parser: &Parser, name: &str, scope: Scope) -> Option<Symbol> {
    let declared = parser.ast.symbols.get(name).copied();
    let temporary = parser.steady_state_temporaries.as_ref().and_then(|all| all.get(name));
    let temporary =
        temporary.copied().or_else(|| parser.workspace.get(name)).map(Symbol::Temporary);
    match (scope, declared) {
        // MATLAB knows the parameters by name, but not the model's variables.
        (Scope::Matlab, Some(Symbol::Endogenous(_) | Symbol::Exogenous(_) | Symbol::Local(_))) => {
            temporary
        }
        (Scope::Matlab, _) | (Scope::Value, Some(Symbol::Local(_))) => temporary.or(declared),
        _ => declared.or(temporary),
    }
}

/// Parses a name that the file has not declared, which is an error unless it is one of MATLAB's
/// constants.
fn parse_constant(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
    name: &str,
    is_called: bool,
    span: Span,
) -> Result<usize> {
    let value = match name {
        _ if builder.scope == Scope::Model || is_called => None,
        // After a simulation, Dynare may have given MATLAB a variable's path under its name.
        _ if parser.has_result && parser.ast.symbols.contains_key(name) => None,
        "pi" => Some(std::f64::consts::PI),
        "inf" | "Inf" | "INF" => Some(f64::INFINITY),
        "nan" | "NaN" => Some(f64::NAN),
        "true" | "false" => Some(f64::from(name == "true")),
        _ => None,
    };
    if let Some(value) = value {
        return Ok(builder.expr.push(Node::Number(value)));
    }
    let name = excerpt(name);
    let is_function = is_called && !at_lead_or_lag(parser);
    if !is_function && builder.scope != Scope::Matlab && (parser.is_in_model || !parser.has_result)
    {
        // The parser goes on, so that one error can list all such names.
        parser.undeclared.record(&name, &span);
        if is_called && parser.eat('(') {
            parse_lead_or_lag(parser)?;
        }
        return Ok(builder.expr.push(Node::Number(0.0)));
    }
    Err(if is_function {
        let known = Function::ALL.iter().filter(|it| !matches!(it.1, Function::VectorOp(_)));
        SpannedError::new(span, SemanticError::UnsupportedFunction(name))
            .with_hint(Hint::Supported(known.map(|it| it.0).collect()))
    } else if builder.scope == Scope::Matlab {
        // Such a line is usually skipped, so a search for a similar name would be wasted.
        SpannedError::new(span, SemanticError::UnknownMatlabValue(name))
    } else {
        parser.undeclared(&name, &span)
    })
}

/// Whether the next tokens read as a lead or a lag.
fn at_lead_or_lag(parser: &Parser) -> bool {
    let kinds = parser.tokens[parser.position..].iter().take(4).map(|token| token.kind);
    matches!(
        kinds.collect::<Vec<TokenKind>>()[..],
        [
            TokenKind::Punct('('),
            TokenKind::Punct('+' | '-'),
            TokenKind::Number(_),
            TokenKind::Punct(')')
        ] | [TokenKind::Punct('('), TokenKind::Number(0.0 | 1.0 | 2.0), TokenKind::Punct(')'), ..]
    )
}

/// Parses the use of a symbol, with its lead, its lag or its index.
fn parse_reference(
    parser: &mut Parser,
    builder: &mut ExprBuilder,
    symbol: Symbol,
    is_called: bool,
    span: Span,
) -> Result<usize> {
    let is_variable = matches!(symbol, Symbol::Endogenous(_) | Symbol::Exogenous(_));
    let misplaced: Option<fn(String) -> SemanticError> = match (symbol, builder.scope) {
        (Symbol::Temporary(_), Scope::Model) => Some(SemanticError::MatlabVariableInModel),
        (Symbol::Local(_), Scope::Value | Scope::Matlab) => Some(SemanticError::LocalOutsideModel),
        (Symbol::Temporary(_), _) => None,
        (_, Scope::Model) if is_variable => None,
        // As in Dynare, a parameter is the same at any date.
        (Symbol::Parameter(_), Scope::Model) if at_lead_or_lag(parser) => None,
        _ if is_called => Some(SemanticError::MisplacedLeadOrLag),
        _ => None,
    };
    if let Some(kind) = misplaced {
        return Err(SpannedError::new(span, kind(parser.ast.name(symbol).to_owned())));
    }
    if is_called && let Symbol::Temporary(_) = symbol {
        let list = builder.expr.push(Node::Symbol { symbol, shift: 0, span });
        let operands =
            [vec![list], parse_bracketed(parser, builder, false, parse_arguments)?].concat();
        return Ok(builder.expr.push(Node::VectorOp(VectorOp::Index, operands)));
    }
    let shift = if is_called && parser.eat('(') { parse_lead_or_lag(parser)? } else { 0 };
    let shift = if is_variable { shift } else { 0 };
    Ok(builder.expr.push(Node::Symbol { symbol, shift, span: parser.span_from(span.start) }))
}

/// Parses a lead or a lag, and the bracket that closes it.
pub(super) fn parse_lead_or_lag(parser: &mut Parser) -> Result<i32> {
    let sign = if !parser.eat('+') && parser.eat('-') { -1 } else { 1 };
    let periods =
        parser.expect_whole_number(Quantity::LeadOrLag, MAX_SHIFT).map_err(|error| match parser
            .peek()
        {
            TokenKind::Identifier(_) => error.with_hint(Hint::LeadAndLagForm),
            _ => error,
        })?;
    parser.expect(')')?;
    Ok(sign * periods as i32)
}
