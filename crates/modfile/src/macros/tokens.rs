//! Splits a directive, or what stands in `@{…}`, into tokens, one at a time.

use super::limits::{self, within};
use crate::error::{Error, Result, Span};

pub(super) struct Tokens<'a> {
    text: &'a str,
    /// Only a directive has `//` comments and `\\` continuations.
    in_directive: bool,
    /// The token that is next to be taken, and its place.
    pub(super) next: Token<'a>,
    pub(super) span: Span,
    /// Where the last token taken ends.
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
    Sign(&'a str),
    /// What is wrong with a string or a number.
    Faulty(&'static str),
    End,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str, at: usize, in_directive: bool) -> Self {
        let (next, span) = (Token::End, at..at);
        let mut tokens = Self { text, in_directive, next, span, end: at, start: at, count: 0 };
        tokens.read();
        tokens
    }

    /// The steps of work that reading has taken.
    pub(super) fn steps(&self) -> usize {
        4 * self.count + (self.span.end - self.start) / 4
    }

    pub(super) fn advance(&mut self) -> Result<()> {
        within(self.count, limits::TOKENS, &self.span, "this macro has more than {} tokens")?;
        self.read();
        Ok(())
    }

    /// Whether a sign or a keyword is next. Keywords come in any letter case.
    pub(super) fn sees(&self, word: &str) -> bool {
        matches!(self.next, Token::Name(next) | Token::Sign(next) if next.eq_ignore_ascii_case(word))
    }

    pub(super) fn take(&mut self, word: &str) -> Result<bool> {
        if self.sees(word) { self.advance().map(|()| true) } else { Ok(false) }
    }

    pub(super) fn expect(&mut self, word: &str) -> Result<()> {
        if self.take(word)? { Ok(()) } else { Err(self.expected(&format!("`{word}`"))) }
    }

    pub(super) fn name(&mut self) -> Result<&'a str> {
        let Token::Name(name) = self.next else { return Err(self.expected("a name")) };
        within(name.len(), limits::NAME, &self.span, "this name is longer than {} bytes")?;
        self.advance().map(|()| name)
    }

    pub(super) fn finish(&self) -> Result<()> {
        if self.next == Token::End { Ok(()) } else { Err(self.expected("the end of the line")) }
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        let found: String = self.text[self.span.clone()].chars().take(30).collect();
        let message = match self.next {
            Token::Faulty(message) => message.to_owned(),
            Token::End => format!("expected {what}, but the macro ends here"),
            _ => format!("expected {what}, found `{found}`"),
        };
        let error = Error::new(self.span.clone(), message);
        match found.as_str() {
            "'" => error.hint("a macro string stands in double quotes"),
            ";" if self.in_directive => error.hint("a directive ends without a semicolon"),
            "%" if self.in_directive => error.hint("a comment after a directive starts with `//`"),
            "=" => error.hint("to compare two values, write `==`"),
            "@" => error.hint("within a macro, write a variable without `@{…}`"),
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

/// Where the words of the directive at `at` end, and where the line after it starts.
pub(super) fn directive_end(text: &str, mut at: usize) -> (usize, usize) {
    loop {
        let line = text[at..].split_inclusive('\n').next().unwrap_or_default();
        let mut quoted = false;
        let comment = line.as_bytes().windows(2).position(|pair| {
            quoted ^= pair[0] == b'"';
            !quoted && pair == b"//"
        });
        let words = line[..comment.unwrap_or(line.len())].trim_end();
        if !words.ends_with(r"\\") {
            return (at + words.len(), at + line.len());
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
            end => (Token::Faulty("this string has no closing `\"` on its line"), end),
        },
        [b'=' | b'!' | b'<' | b'>', b'=', ..] | [b'&', b'&', ..] | [b'|', b'|', ..] => {
            (Token::Sign(&text[..2]), 2)
        }
        _ if first.is_alphabetic() || first == '_' => {
            let end = text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len());
            (Token::Name(&text[..end]), end)
        }
        _ => (Token::Sign(&text[..first.len_utf8()]), first.len_utf8()),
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
    let faulty = Token::Faulty("an exponent in a macro must be written with `e`");
    (text[..end].parse().map_or(faulty, Token::Number), end)
}
