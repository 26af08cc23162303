//! Parses declarations, tags and other lists of names.

use midlun_api::Span;
use midlun_api::syntax::{Keyword, TokenKind};

use super::state::Parser;
use crate::ast::{Ast, Declaration, Symbol};
use crate::error::{Expected, Hint, Result, SemanticError, SpannedError};

/// The most names of each kind: endogenous variables, exogenous variables and parameters.
const MAX_DECLARED: usize = 5000;
/// Characters that are kept of a long name or a tag.
const MAX_TAG_LENGTH: usize = 300;

/// Parses the names after `var`, `varexo` or `parameters`. `kind` makes the symbol for a name's
/// index, and `list` picks the declarations that it joins.
pub(super) fn parse_declaration(
    parser: &mut Parser,
    kind: fn(usize) -> Symbol,
    list: fn(&mut Ast) -> &mut Vec<Declaration>,
) -> Result<()> {
    let is_logged = parser.eat('(');
    while is_logged && !parser.eat(')') {
        let (option, span) = parser.expect_name(Expected::Option)?;
        if !option.eq_ignore_ascii_case("log") || kind(0) != Symbol::Endogenous(0) {
            return Err(SpannedError::new(
                span,
                SemanticError::UnsupportedOption(option.to_owned()),
            )
            .with_hint(Hint::Detrend));
        }
        parser.eat(',');
    }
    while !parser.eat(';') {
        if at_next_statement(parser) {
            return parser.expect(';');
        }
        let (name, span) = parser.expect_name(Expected::NameOrSemicolon)?;
        let mut tex = None;
        if let TokenKind::TexName(text) = parser.peek() {
            tex = Some(truncated(text));
            parser.advance();
        }
        let tags = if parser.eat('(') { parse_tags(parser, ')')? } else { Vec::new() };
        let tag = |key: &str| tags.iter().find(|tag| tag.0 == key).map(|tag| tag.1.clone());
        let (long_name, origin) = (tag("long_name"), tag("origin"));
        let declaration = Declaration { name: name.to_owned(), long_name, origin, tex, span };
        if let (Symbol::Endogenous(at), true) =
            (declare(parser, declaration, kind, list)?, is_logged)
        {
            parser.auxiliary.logged.push(at);
            parser.auxiliary.has_logs = true;
        }
        parser.eat(',');
    }
    Ok(())
}

/// Adds `declaration` to the model, and returns its symbol.
pub(super) fn declare(
    parser: &mut Parser,
    declaration: Declaration,
    kind: fn(usize) -> Symbol,
    list: fn(&mut Ast) -> &mut Vec<Declaration>,
) -> Result<Symbol> {
    // Dynare lets a name be declared again as the same kind.
    if let Some(known) = parser.ast.symbols.get(&declaration.name)
        && std::mem::discriminant(known) == std::mem::discriminant(&kind(0))
    {
        return Ok(*known);
    }
    let count = list(parser.ast.to_mut()).len();
    if count == MAX_DECLARED {
        let kind = SemanticError::TooManyDeclarations { limit: MAX_DECLARED };
        return Err(SpannedError::new(declaration.span, kind));
    }
    parser.define(&declaration.name, kind(count), &declaration.span)?;
    list(parser.ast.to_mut()).push(declaration);
    Ok(kind(count))
}

/// Parses names of endogenous variables, up to and including a `;`.
pub(super) fn parse_variable_list(parser: &mut Parser) -> Result<Vec<usize>> {
    let mut variables = Vec::new();
    while !parser.eat(';') {
        if at_next_statement(parser) {
            parser.expect(';')?;
        }
        let (name, span) = parser.expect_name(Expected::NameOrSemicolon)?;
        variables.push(endogenous_index(parser, name, span)?);
        parser.eat(',');
    }
    Ok(variables)
}

/// Parses the name of one endogenous variable.
pub(super) fn parse_variable(parser: &mut Parser) -> Result<usize> {
    let (name, span) = parser.expect_name(Expected::Name)?;
    endogenous_index(parser, name, span)
}

fn endogenous_index(parser: &Parser, name: &str, span: Span) -> Result<usize> {
    let Symbol::Endogenous(at) = parser.symbol(name, &span)? else {
        return Err(SpannedError::new(
            span,
            SemanticError::NotDeclaredAs { name: name.to_owned(), keyword: "var" },
        ));
    };
    Ok(at)
}

/// Parses `key='value'` pairs, up to and including `close`. A tag with no value gets an empty
/// one.
pub(super) fn parse_tags(parser: &mut Parser, close: char) -> Result<Vec<(String, String)>> {
    let mut tags = Vec::new();
    loop {
        let (key, _) = parser.expect_name(Expected::TagName)?;
        let mut value = String::new();
        if close == ')' || parser.peek() == TokenKind::Punct('=') {
            parser.expect('=')?;
            let TokenKind::String(text) = parser.peek() else {
                return Err(parser.expected(Expected::QuotedText));
            };
            parser.advance();
            value = truncated(text);
        }
        tags.push((key.to_owned(), value));
        if !parser.eat(',') {
            return parser.expect(close).map(|()| tags);
        }
    }
}

/// Whether another statement starts at the next token, so that a list of names lacks its `;`.
pub(super) fn at_next_statement(parser: &Parser) -> bool {
    let TokenKind::Identifier(word) = parser.peek() else {
        return parser.peek() == TokenKind::EndOfFile;
    };
    let opens = |it: Keyword| {
        let is_block = matches!(it, Keyword::Initval | Keyword::Shocks);
        is_block || it.defines_model() && !matches!(it, Keyword::Unsupported(_))
    };
    let is_lower = !word.contains(|c: char| c.is_ascii_uppercase());
    is_lower && Keyword::from_name(word).is_some_and(opens)
        || parser.peek_second() == TokenKind::Punct('=')
}

fn truncated(text: &str) -> String {
    text.chars().take(MAX_TAG_LENGTH).collect()
}
