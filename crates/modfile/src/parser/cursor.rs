//! Taking tokens one by one.

use super::Parser;
use super::keywords::Keyword;
use crate::error::{Error, Result, Span, excerpt};
use crate::lexer::Kind;

const LONGEST_NAME: usize = 200;

impl<'a> Parser<'a> {
    pub(super) fn peek(&self) -> Kind<'a> {
        self.tokens[self.next].kind
    }

    pub(super) fn peek_second(&self) -> Kind<'a> {
        self.tokens.get(self.next + 1).map_or(Kind::EndOfFile, |token| token.kind)
    }

    /// The span of the next token.
    pub(super) fn here(&self) -> Span {
        self.tokens[self.next].span.clone()
    }

    /// From `start` to the end of the last token taken.
    pub(super) fn since(&self, start: usize) -> Span {
        start..self.tokens[self.next.saturating_sub(1)].span.end
    }

    pub(super) fn advance(&mut self) {
        self.next = (self.next + 1).min(self.tokens.len() - 1);
    }

    /// Takes the next token if it is this mark.
    pub(super) fn eat(&mut self, mark: char) -> bool {
        let found = self.peek() == Kind::Mark(mark);
        self.next += usize::from(found);
        found
    }

    /// Takes the next token if it is this keyword, in any letter case.
    pub(super) fn eat_word(&mut self, word: &str) -> bool {
        let found = matches!(self.peek(), Kind::Name(name) if name.eq_ignore_ascii_case(word));
        self.next += usize::from(found);
        found
    }

    pub(super) fn expect(&mut self, mark: char) -> Result<()> {
        if self.eat(mark) {
            return Ok(());
        }
        let end = self.since(0).end;
        if mark == ';' && self.opens_line() {
            return Err(Error::new(end..end, "a `;` is missing at the end of this line"));
        }
        Err(self.expected(&format!("`{mark}`")))
    }

    pub(super) fn name(&mut self, what: &str) -> Result<(&'a str, Span)> {
        let (Kind::Name(name), span) = (self.peek(), self.here()) else {
            return Err(self.expected(what));
        };
        if name.len() > LONGEST_NAME {
            return Err(Error::new(
                span,
                format!("a name can have at most {LONGEST_NAME} characters"),
            ));
        }
        self.advance();
        Ok((name, span))
    }

    /// Takes a whole number no greater than `limit`.
    pub(super) fn count(&mut self, what: &str, limit: u16) -> Result<u16> {
        match self.peek() {
            Kind::Number(value) if value > f64::from(limit) => {
                Err(Error::new(self.here(), format!("{what} can be at most {limit}")))
            }
            Kind::Number(value) if value.fract() == 0.0 => {
                self.advance();
                Ok(value as u16)
            }
            _ => Err(self.expected(&format!("{what}, as a whole number"))),
        }
    }

    /// Takes `end;` if it is next, and fails if the file stops inside the block.
    pub(super) fn block_ends(&mut self, opened: &Span) -> Result<bool> {
        let opens_statement = |word: &str| {
            let follows = |it: Keyword| {
                it.opens_block()
                    || it.computes()
                    || matches!(it, Keyword::Steady | Keyword::Model | Keyword::SteadyStateModel)
            };
            matches!(self.peek_second(), Kind::Mark(';' | '('))
                && !self.file.symbols.contains_key(word)
                && Keyword::of(word).is_some_and(follows)
        };
        if self.peek() == Kind::EndOfFile
            || matches!(self.peek(), Kind::Name(word) if opens_statement(word))
        {
            return Err(Error::new(opened.clone(), "this block has no `end;`"));
        }
        if !self.eat_word("end") {
            return Ok(false);
        }
        self.expect(';').map(|()| true)
    }

    pub(super) fn expected(&self, what: &str) -> Error {
        let found = match self.peek() {
            Kind::EndOfFile => "the end of the text".to_owned(),
            Kind::Mark(mark) if mark.is_control() => format!("the character U+{:04X}", mark as u32),
            _ => format!("`{}`", excerpt(&self.text[self.here()])),
        };
        let error = Error::new(self.here(), format!("expected {what}, but found {found}"));
        match (self.peek(), self.peek_second()) {
            (Kind::Mark(mark), _) if !mark.is_ascii() => error.hint(
                "outside comments and quotes only plain letters and signs can stand; text from a PDF often has others",
            ),
            (Kind::Mark(','), Kind::Number(_)) if what == "`;`" => error.hint("write decimals with a point"),
            _ => error,
        }
    }

    /// Whether the next token is the first on its line.
    pub(super) fn opens_line(&self) -> bool {
        self.tokens[self.next].opens_line
    }

    /// Whether space stands before the token at this place.
    pub(super) fn is_apart(&self, at: usize) -> bool {
        let before = self.tokens.get(at.wrapping_sub(1)).zip(self.tokens.get(at));
        before.is_some_and(|(before, own)| before.span.end < own.span.start)
    }

    /// Takes everything up to and with the next `;`.
    pub(super) fn skip_statement(&mut self) {
        while self.peek() != Kind::EndOfFile && !self.eat(';') {
            self.advance();
        }
    }

    /// Takes everything up to and with `end;`.
    pub(super) fn skip_block(&mut self, opened: &Span) -> Result<()> {
        self.skip_statement();
        while !self.block_ends(opened)? {
            self.skip_statement();
        }
        Ok(())
    }
}
