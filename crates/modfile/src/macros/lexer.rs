//! Splits a directive, or what stands in `@{…}`, into tokens, one at a time.

use midlun_api::Span;

use super::limits::{self, require_at_most};
use crate::error::{Hint, MacroError, MacroExpected, Result, SpannedError};

pub(super) struct Tokens<'a> {
    text: &'a str,
    /// Only a directive has `//` comments and `\\` continuations.
    in_directive: bool,
    /// The next token, and its span.
    pub(super) next: Token<'a>,
    pub(super) span: Span,
    /// The offset where the last token consumed ends.
    pub(super) end: usize,
    start: usize,
    count: usize,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Token<'a> {
    Number(f64),
    Name(&'a str),
    String(&'a str),
    /// An operator, a bracket, or any character that has no meaning.
    Punct(&'a str),
    UnclosedString,
    BadExponent,
    End,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str, at: usize, in_directive: bool) -> Self {
        let (next, span) = (Token::End, at..at);
        let mut tokens = Self { text, in_directive, next, span, end: at, start: at, count: 0 };
        tokens.read();
        tokens
    }

    /// The steps to charge to the budget for the tokens read so far.
    pub(super) fn steps(&self) -> usize {
        4 * self.count + (self.span.end - self.start) / 4
    }

    pub(super) fn advance(&mut self) -> Result<()> {
        require_at_most(self.count, limits::MAX_TOKENS, &self.span, MacroError::TooManyTokens)?;
        self.read();
        Ok(())
    }

    /// Whether the next token is this punctuation or keyword. Keywords may be in any letter case.
    pub(super) fn at(&self, word: &str) -> bool {
        matches!(self.next, Token::Name(next) | Token::Punct(next) if next.eq_ignore_ascii_case(word))
    }

    pub(super) fn eat(&mut self, word: &str) -> Result<bool> {
        if self.at(word) { self.advance().map(|()| true) } else { Ok(false) }
    }

    pub(super) fn expect(&mut self, word: &'static str) -> Result<()> {
        if self.eat(word)? { Ok(()) } else { Err(self.expected(MacroExpected::Token(word))) }
    }

    pub(super) fn name(&mut self) -> Result<&'a str> {
        let Token::Name(name) = self.next else { return Err(self.expected(MacroExpected::Name)) };
        require_at_most(name.len(), limits::MAX_NAME, &self.span, MacroError::NameTooLong)?;
        self.advance().map(|()| name)
    }

    pub(super) fn finish(&self) -> Result<()> {
        if self.next == Token::End { Ok(()) } else { Err(self.expected(MacroExpected::EndOfLine)) }
    }

    pub(super) fn expected(&self, expected: MacroExpected) -> SpannedError {
        let found: String = self.text[self.span.clone()].chars().take(30).collect();
        let kind = match self.next {
            Token::UnclosedString => MacroError::UnclosedString,
            Token::BadExponent => MacroError::BadExponent,
            Token::End => MacroError::UnexpectedEnd(expected),
            _ => MacroError::Expected { expected, found: found.clone() },
        };
        let error = SpannedError::new(self.span.clone(), kind);
        match found.as_str() {
            "'" => error.with_hint(Hint::UseDoubleQuotes),
            ";" if self.in_directive => error.with_hint(Hint::DropSemicolon),
            "%" if self.in_directive => error.with_hint(Hint::UseSlashComment),
            "=" => error.with_hint(Hint::UseDoubleEquals),
            "@" => error.with_hint(Hint::DropSubstitution),
            _ => error,
        }
    }

    fn read(&mut self) {
        self.end = self.span.end;
        let mut rest = self.text[self.end..].trim_start();
        while self.in_directive
            && let Some(after) = rest.strip_prefix(r"\\")
            && let (tail, below) = after.split_once('\n').unwrap_or((after, ""))
            && (tail.trim().is_empty() || tail.trim_start().starts_with("//"))
        {
            rest = below.trim_start();
        }
        let at = self.text.len() - rest.len();
        let (token, length) = token(rest);
        (self.next, self.span) = (token, at..at + length);
        self.count += 1;
    }
}

/// The offset where the content of the directive at `at` ends, and the offset of the line after it.
pub(super) fn directive_end(text: &str, mut at: usize) -> (usize, usize) {
    loop {
        let line = text[at..].split_inclusive('\n').next().unwrap_or_default();
        let mut quoted = false;
        let comment = line.as_bytes().windows(2).position(|pair| {
            quoted ^= pair[0] == b'"';
            !quoted && pair == b"//"
        });
        let content = line[..comment.unwrap_or(line.len())].trim_end();
        if !content.ends_with(r"\\") {
            return (at + content.len(), at + line.len());
        }
        at += line.len();
    }
}

fn token(text: &str) -> (Token<'_>, usize) {
    let Some(first) = text.chars().next() else { return (Token::End, 0) };
    match text.as_bytes() {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => number(text),
        [b'"', ..] => match text[1..].find(['"', '\n']).map_or(text.len(), |at| at + 1) {
            end if text[end..].starts_with('"') => (Token::String(&text[1..end]), end + 1),
            end => (Token::UnclosedString, end),
        },
        [b'=' | b'!' | b'<' | b'>', b'=', ..] | [b'&', b'&', ..] | [b'|', b'|', ..] => {
            (Token::Punct(&text[..2]), 2)
        }
        _ if first.is_alphabetic() || first == '_' => {
            let end = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
            (Token::Name(&text[..end]), end)
        }
        _ => (Token::Punct(&text[..first.len_utf8()]), first.len_utf8()),
    }
}

fn number(text: &str) -> (Token<'_>, usize) {
    let digits = |from: usize| from + text[from..].bytes().take_while(u8::is_ascii_digit).count();
    let mut end = digits(0);
    if text[end..].starts_with('.') {
        end = digits(end + 1);
    }
    // Dynare takes `1d2` for a number but drops its exponent, so that form is refused.
    if let [b'e' | b'E' | b'd' | b'D', b'0'..=b'9', ..]
    | [b'e' | b'E' | b'd' | b'D', b'+' | b'-', b'0'..=b'9', ..] = text.as_bytes()[end..]
    {
        end = digits(end + 2);
    }

    (text[..end].parse().map_or(Token::BadExponent, Token::Number), end)
}
