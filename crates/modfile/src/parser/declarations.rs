//! Declarations, and other lists of names.

use super::Parser;
use super::keywords::Keyword;
use crate::error::{Error, Result, Span};
use crate::expr::Symbol;
use crate::file::{Declared, ModFile};
use crate::lexer::Kind;

/// Of each kind.
const MAX_DECLARED: usize = 5000;
/// Characters that are kept of a long name or a tag.
const LONGEST_TAG: usize = 300;

impl Parser<'_> {
    pub(super) fn declaration(
        &mut self,
        kind: fn(usize) -> Symbol,
        list: fn(&mut ModFile) -> &mut Vec<Declared>,
    ) -> Result<()> {
        if self.eat('(') {
            let (option, span) = self.name("an option")?;
            return Err(Error::new(span, format!("the option `{option}` is not supported"))
                .hint("write each variable as it is to be solved, relative to its trend"));
        }
        while !self.eat(';') {
            if self.next_statement_begins() {
                return self.expect(';');
            }
            let (name, span) = self.name("a name or `;`")?;
            let mut tex = None;
            if let Kind::Tex(text) = self.peek() {
                tex = Some(shortened(text));
                self.advance();
            }
            let tags = if self.eat('(') { self.tags(')')? } else { Vec::new() };
            let tag = |key: &str| tags.iter().find(|tag| tag.0 == key).map(|tag| tag.1.clone());
            let (long_name, origin) = (tag("long_name"), tag("origin"));
            let count = list(self.file.to_mut()).len();
            if count == MAX_DECLARED {
                let limit = format!(
                    "a model can have at most {MAX_DECLARED} equations, and as many shocks and parameters"
                );
                return Err(Error::new(span, limit));
            }
            // Dynare lets a name be declared again as the same kind.
            let is_alike =
                |known: &Symbol| std::mem::discriminant(known) == std::mem::discriminant(&kind(0));
            if !self.file.symbols.get(name).is_some_and(is_alike) {
                self.define(name, kind(count), &span)?;
                let name = name.to_owned();
                list(self.file.to_mut()).push(Declared { name, long_name, origin, tex, span });
            }
            self.eat(',');
        }
        Ok(())
    }

    /// Endogenous variables, up to a `;`.
    pub(super) fn variables(&mut self) -> Result<Vec<usize>> {
        let mut all = Vec::new();
        while !self.eat(';') {
            if self.next_statement_begins() {
                self.expect(';')?;
            }
            let (name, span) = self.name("a name or `;`")?;
            let Symbol::Endogenous(at) = self.symbol(name, &span)? else {
                return Err(Error::new(span, format!("`{name}` is not declared under `var`")));
            };
            all.push(at);
            self.eat(',');
        }
        Ok(all)
    }

    pub(super) fn define(&mut self, name: &str, symbol: Symbol, span: &Span) -> Result<()> {
        match self.file.to_mut().symbols.insert(name.to_owned(), symbol) {
            Some(_) => {
                Err(Error::new(span.clone(), format!("the name `{name}` is already in use")))
            }
            None => Ok(()),
        }
    }

    /// A tag with no value has an empty one.
    pub(super) fn tags(&mut self, close: char) -> Result<Vec<(String, String)>> {
        let mut tags = Vec::new();
        loop {
            let (key, _) = self.name("the name of a tag")?;
            let mut value = String::new();
            if close == ')' || self.peek() == Kind::Mark('=') {
                self.expect('=')?;
                let Kind::Text(text) = self.peek() else {
                    return Err(self.expected("text in quotes"));
                };
                self.advance();
                value = shortened(text);
            }
            tags.push((key.to_owned(), value));
            if !self.eat(',') {
                return self.expect(close).map(|()| tags);
            }
        }
    }

    /// Whether a list of names has run on past its missing `;`.
    pub(super) fn next_statement_begins(&self) -> bool {
        let Kind::Name(word) = self.peek() else { return self.peek() == Kind::EndOfFile };
        let opens = |it: Keyword| {
            let is_block = matches!(it, Keyword::Initval | Keyword::Shocks);
            is_block || it.is_timeless() && !matches!(it, Keyword::Unsupported { .. })
        };
        let is_lower = !word.contains(|c: char| c.is_ascii_uppercase());
        is_lower && Keyword::of(word).is_some_and(opens) || self.peek_second() == Kind::Mark('=')
    }
}

fn shortened(text: &str) -> String {
    text.chars().take(LONGEST_TAG).collect()
}
