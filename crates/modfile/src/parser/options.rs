//! Parses the options in brackets after a command or the name of a block.

use std::ops::Range;

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::state::Parser;
use crate::error::{Expected, Hint, Result, SemanticError, SpannedError};

pub(super) struct CommandOption {
    /// The name, in lower case.
    pub(super) name: String,
    pub(super) span: Span,
    /// The value, if it is a single number.
    pub(super) number: Option<f64>,
    pub(super) has_value: bool,
    /// The indices of the value's tokens.
    tokens: Range<usize>,
}

impl CommandOption {
    pub(super) fn require_one_of(&self, known: &[&'static str]) -> Result<()> {
        if known.contains(&&*self.name) {
            return Ok(());
        }
        Err(self.unsupported().with_hint(Hint::Supported(known.to_vec())))
    }

    pub(super) fn unsupported(&self) -> SpannedError {
        SpannedError::new(self.span.clone(), SemanticError::UnsupportedOption(self.name.clone()))
    }

    /// Goes back to the option's value, and reads all of it with `parse`.
    pub(super) fn parse_value<T>(
        &self,
        parser: &mut Parser,
        parse: fn(&mut Parser) -> Result<T>,
    ) -> Result<T> {
        let resume = std::mem::replace(&mut parser.position, self.tokens.start);
        if !self.has_value {
            return Err(parser.expected(Expected::Punct('=')));
        }
        let value = parse(parser)?;
        if parser.position != self.tokens.end {
            return Err(parser.expected(Expected::Punct(')')));
        }
        parser.position = resume;
        Ok(value)
    }

    pub(super) fn whole_number(&self, limit: usize) -> Result<usize> {
        self.number
            .filter(|it| it.fract() == 0.0 && (1.0..=limit as f64).contains(it))
            .map(|it| it as usize)
            .ok_or_else(|| {
                SpannedError::new(
                    self.span.clone(),
                    SemanticError::OptionOutOfRange { option: self.name.clone(), limit },
                )
            })
    }
}

/// Parses the options in brackets, if there are any.
pub(super) fn parse_options(parser: &mut Parser) -> Result<Vec<CommandOption>> {
    let mut options = Vec::new();
    if !parser.eat('(') {
        return Ok(options);
    }
    while !parser.eat(')') {
        // Old versions of Dynare had `resid(1)`.
        if let TokenKind::Number(_) = parser.peek() {
            parser.advance();
            continue;
        }
        let (name, span) = parser.expect_name(Expected::OptionOrClosingBracket)?;
        let has_value = parser.eat('=');
        let (first, mut depth) = (parser.position, 0_usize);
        while has_value && (depth > 0 || !matches!(parser.peek(), TokenKind::Punct(',' | ')'))) {
            match parser.peek() {
                TokenKind::Punct('(' | '[' | '{') => depth += 1,
                TokenKind::Punct(')' | ']' | '}') => depth = depth.saturating_sub(1),
                TokenKind::Punct(';') if depth > 0 => {}
                TokenKind::Punct(';') | TokenKind::EndOfFile => {
                    return Err(parser.expected(Expected::Punct(')')));
                }
                _ => {}
            }
            parser.advance();
        }
        let number = match parser.tokens[first].kind {
            TokenKind::Number(value) if parser.position == first + 1 => Some(value),
            _ => None,
        };
        let (name, tokens) = (name.to_ascii_lowercase(), first..parser.position);
        options.push(CommandOption { name, span, number, has_value, tokens });
        parser.eat(',');
    }
    Ok(options)
}

/// Parses a block's options and the `;` after them. Returns whether there were any options.
pub(super) fn parse_block_options(parser: &mut Parser, known: &[&'static str]) -> Result<bool> {
    let options = parse_options(parser)?;
    options.iter().try_for_each(|option| option.require_one_of(known))?;
    parser.expect(';').map(|()| !options.is_empty())
}
