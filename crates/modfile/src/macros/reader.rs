//! Walks through a file line by line, copying its text and obeying its directives.
//!
//! ```text
//! @#define NAME [= VALUE]      @#define NAME(NAME, …) = VALUE      @{VALUE}
//! @#if VALUE      @#ifdef NAME      @#ifndef NAME      @#elseif VALUE      @#else      @#endif
//! @#for NAMES in VALUE [when VALUE]      @#endfor
//! @#include VALUE      @#includepath VALUE      @#echo VALUE      @#error VALUE
//! ```
//!
//! A loop jumps back and reads its lines again. So no tree of the file is kept, and an expression
//! in text that is switched off is never read.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use super::blocks::{Blocks, Rounds};
use super::builtins::Builtin;
use super::comments::Comments;
use super::includes::Includes;
use super::limits::{self, KEPT, within};
use super::scope::{Function, Scope};
use super::syntax::{self, Expr};
use super::tokens::{Token, Tokens, directive_end};
use super::value::Value;
use super::{Expanded, Fault, Include, Text};
use crate::error::{Error, Result, Span};
use crate::names::nearest_name;

const DIRECTIVES: &str = "define if ifdef ifndef elseif else endif for endfor include includepath \
    echo error echomacrovars";
const BYTE_ORDER_MARK: char = '\u{feff}';

pub(super) fn expand(
    main: &Arc<Text>,
    defined: &BTreeMap<String, i64>,
    include: Include,
) -> std::result::Result<Expanded, Fault> {
    let mut reader = Reader {
        expanded: Expanded { main: main.clone(), ..Expanded::default() },
        scope: Scope::default(),
        comments: Comments::default(),
        includes: Includes::new(main, include),
        file: main.clone(),
    };
    for (name, value) in defined {
        reader.scope.set(name.as_str().into(), Value::Real(*value as f64));
    }
    match reader.read(0) {
        Ok(()) => Ok(reader.expanded),
        Err(error) => Err(Fault { file: reader.file, error }),
    }
}

struct Reader<'a> {
    expanded: Expanded,
    scope: Scope,
    comments: Comments,
    includes: Includes<'a>,
    /// The file being read. An error leaves it at the file where the error lies.
    file: Arc<Text>,
}

impl Reader<'_> {
    fn read(&mut self, mut at: usize) -> Result<()> {
        let file = self.file.clone();
        let (text, mut blocks) = (file.text.as_str(), Blocks::default());
        while at < text.len() {
            let line = at..line_end(text, at);
            self.scope.work.spend(2 + line.len() / 8, &line)?;
            let words = text[line.clone()]
                .trim_start_matches(|c: char| c.is_whitespace() || c == BYTE_ORDER_MARK);
            at = if words.starts_with("@#") {
                self.directive(text, line.end - words.len(), &mut blocks)?
            } else if blocks.is_live() {
                self.line(text, line)?
            } else {
                line.end
            };
        }
        blocks.finish()
    }

    /// Gives the start of the next line, which is further on if an `@{…}` runs over several.
    fn line(&mut self, text: &str, mut rest: Span) -> Result<usize> {
        while let Some(found) = text.as_bytes()[rest.clone()].windows(2).position(|at| at == b"@{")
        {
            let open = rest.start + found;
            self.emit(&text[rest.start..open], rest.start..open, true)?;
            rest.start = self.interpolate(text, open)?;
            if rest.start > rest.end {
                rest.end = line_end(text, rest.start);
                self.scope.work.spend(rest.len() / 8, &rest)?;
            }
        }
        self.emit(&text[rest.clone()], rest.clone(), true).map(|()| rest.end)
    }

    /// Gives the place where plain text starts again.
    fn interpolate(&mut self, text: &str, open: usize) -> Result<usize> {
        let (opener, in_comment) = (open..open + 2, self.comments.is_open(&self.expanded.text));
        let mut tokens = Tokens::new(text, opener.end, false);
        self.scope.is_quiet = in_comment;
        let printed = syntax::expression(&mut tokens).and_then(|expr| {
            if !tokens.sees("}") {
                return Err(tokens.expected("`}`"));
            }
            self.scope.value(&expr)?.print(&mut self.scope.work, &expr.span)
        });
        self.scope.is_quiet = false;
        self.scope.work.spend(tokens.steps(), &opener)?;
        match printed {
            Ok(value) => self.emit(&value, open..tokens.span.end, false).map(|()| tokens.span.end),
            // Dynare would stop here, but a comment cannot change the model.
            Err(_) if in_comment => {
                self.scope.work.spend(4 * KEPT, &opener)?;
                self.emit("@{", opener, true).map(|()| open + 2)
            }
            Err(error) => Err(error),
        }
    }

    fn emit(&mut self, text: &str, written: Span, is_copy: bool) -> Result<()> {
        let limit = limits::TEXT.max(self.expanded.main.text.len());
        let message = "the expanded text is longer than {} bytes";
        within(self.expanded.text.len() + text.len(), limit, &written, message)?;
        let is_new = self.expanded.push(text, &self.file, written.clone(), is_copy);
        self.scope.work.spend(if is_new { KEPT } else { 0 }, &written)
    }

    /// Obeys the directive whose `@#` is at `start`, and gives the place to go on from.
    fn directive(&mut self, text: &str, start: usize, blocks: &mut Blocks) -> Result<usize> {
        let (end, mut next) = directive_end(text, start);
        let (span, is_live) = (start..end, blocks.is_live());
        self.scope.work.spend((next - start) / 4, &span)?;
        let mut tokens = Tokens::new(&text[..end], start + 2, true);
        let word = tokens.name()?.to_ascii_lowercase();
        match word.as_str() {
            "if" => blocks.open_condition(&span, is_live && self.test(&mut tokens)?)?,
            "ifdef" | "ifndef" => {
                let taken = is_live && self.is_defined(&mut tokens)? == (word == "ifdef");
                blocks.open_condition(&span, taken)?;
            }
            "elseif" => blocks.branch(&word, &span, || self.test(&mut tokens))?,
            // Other words after `@#else` are let pass, but this one would lose a condition.
            "else" if tokens.sees("if") => {
                return Err(
                    Error::new(span, "`@#else` takes no condition").suggest(Some("@#elseif"))
                );
            }
            "else" => blocks.branch(&word, &span, || Ok(true))?,
            "endif" => blocks.close_condition(&span)?,
            "for" => {
                let rounds = is_live.then(|| self.rounds(&mut tokens, next)).transpose()?;
                blocks.open_loop(&span, rounds, &mut self.scope)?;
            }
            "endfor" => next = blocks.close_loop(&span, &mut self.scope)?.unwrap_or(next),
            "define" | "include" | "includepath" | "echo" | "error" if !is_live => {}
            "define" => self.define(&mut tokens, &span)?,
            "include" => self.include(&mut tokens, &span)?,
            "includepath" => {
                let folder = self.path(&mut tokens)?;
                self.includes.add_folder(folder, &span)?;
            }
            "echo" => {
                let error = Error::new(span.clone(), self.message(&mut tokens)?);
                if self.expanded.remarks.len() < limits::REMARKS {
                    self.expanded.remarks.push(Fault { file: self.file.clone(), error });
                }
            }
            "error" => return Err(Error::new(span, self.message(&mut tokens)?)),
            // Dynare writes `@#line` into the expansions that it saves.
            "echomacrovars" | "line" => {}
            _ => {
                let nearest = nearest_name(&word, DIRECTIVES.split(' '));
                return Err(Error::new(span, format!("`@#{word}` is not supported"))
                    .suggest(nearest.map(|word| format!("@#{word}")).as_deref()));
            }
        }
        self.scope.work.spend(tokens.steps(), &span)?;
        Ok(next)
    }

    fn test(&mut self, tokens: &mut Tokens) -> Result<bool> {
        self.scope.truth(&last_expression(tokens)?)
    }

    fn is_defined(&self, tokens: &mut Tokens) -> Result<bool> {
        let in_brackets = tokens.take("(")?;
        let name = tokens.name()?;
        if in_brackets {
            tokens.expect(")")?;
        }
        tokens.finish().map(|()| self.scope.has_variable(name))
    }

    fn rounds(&mut self, tokens: &mut Tokens, body: usize) -> Result<Rounds> {
        let source = syntax::for_loop(tokens, 0)?;
        tokens.finish()?;
        let items = self.scope.items(&source, None)?;
        Ok(Rounds { names: source.names, items, done: 0, body })
    }

    fn define(&mut self, tokens: &mut Tokens, span: &Span) -> Result<()> {
        let malformed = || Error::new(span.clone(), "expected `@#define NAME = VALUE`");
        if !matches!(tokens.next, Token::Name(_)) || syntax::constant(tokens).is_some() {
            return Err(malformed());
        }
        let (name_span, name) = (tokens.span.clone(), tokens.name()?);
        if tokens.take("(")? {
            if Builtin::named(name).is_some() {
                return Err(Error::new(name_span, format!("`{name}` is a built-in function")));
            }
            let mut parameters = Vec::new();
            while !tokens.take(")")? {
                if !parameters.is_empty() {
                    tokens.expect(",")?;
                }
                parameters.push(tokens.name()?.into());
            }
            tokens.expect("=")?;
            self.scope.define(name.into(), Function { parameters, body: last_expression(tokens)? });
            // Unlike any other expression, its body stays in memory.
            self.scope.work.spend(KEPT * tokens.steps(), span)?;
        } else if tokens.take("=")? {
            let value = self.scope.value(&last_expression(tokens)?)?;
            self.scope.set(name.into(), value);
        } else {
            tokens.finish().map_err(|_| malformed())?;
            self.scope.set(name.into(), Value::Real(1.0));
        }
        Ok(())
    }

    fn include(&mut self, tokens: &mut Tokens, span: &Span) -> Result<()> {
        let path = self.path(tokens)?;
        let file = self.includes.open(&path, span)?;
        // The file stays in memory, so that errors can be placed in it.
        self.scope.work.spend(file.text.len() / 2, span)?;
        let end = file.text.len();
        let start = end - file.text.trim_start_matches(BYTE_ORDER_MARK).len();
        let outer = std::mem::replace(&mut self.file, file);
        self.read(start)?;
        // Its last line may be a comment, which must not swallow the next.
        if !self.expanded.text.is_empty() && !self.expanded.text.ends_with('\n') {
            self.emit("\n", end..end, false)?;
        }
        self.includes.close();
        self.file = outer;
        Ok(())
    }

    fn path(&mut self, tokens: &mut Tokens) -> Result<Rc<str>> {
        let expr = last_expression(tokens)?;
        let value = self.scope.value(&expr)?;
        let Value::String(path) = value else { return Err(value.is_not("a string", &expr.span)) };
        within(path.len(), limits::PATH, &expr.span, "this path is longer than {} bytes")?;
        self.scope.work.spend(path.len(), &expr.span).map(|()| path)
    }

    fn message(&mut self, tokens: &mut Tokens) -> Result<String> {
        let expr = last_expression(tokens)?;
        let text = self.scope.value(&expr)?.print(&mut self.scope.work, &expr.span)?;
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        Ok(text.chars().take(limits::MESSAGE).map(printable).collect())
    }
}

fn last_expression(tokens: &mut Tokens) -> Result<Expr> {
    let expr = syntax::expression(tokens)?;
    tokens.finish().map(|()| expr)
}

/// Just past the line break that follows `at`.
fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |found| at + found + 1)
}
