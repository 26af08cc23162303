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
//! in a branch that is not taken is never parsed.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use std::sync::Arc;

use midlun_api::{Place, Span, similar_name};

use super::blocks::{BlockStack, Iteration};
use super::builtins::Builtin;
use super::comments::CommentTracker;
use super::includes::IncludeStack;
use super::lexer::{Token, Tokens, directive_end};
use super::limits::{self, ALLOCATION_COST, require_at_most};
use super::parser::{self, Expr};
use super::scope::{Function, Scope};
use super::value::Value;
use super::{Expanded, IncludeLoader, SourceFile};
use crate::error::{
    Error, MacroError, MacroExpected, MacroType, Note, NoteKind, Result, SpannedError,
};

const DIRECTIVES: &str = "define if ifdef ifndef elseif else endif for endfor include includepath \
    echo error echomacrovars";
const BYTE_ORDER_MARK: char = '\u{feff}';

pub(super) fn expand(
    main: &Arc<SourceFile>,
    defined: &BTreeMap<String, i64>,
    include: IncludeLoader,
) -> std::result::Result<Expanded, Error> {
    let mut expander = Expander {
        expanded: Expanded { main: main.clone(), ..Expanded::default() },
        scope: Scope::default(),
        comments: CommentTracker::default(),
        includes: IncludeStack::new(main, include),
        file: main.clone(),
        valueless: BTreeSet::new(),
    };
    for (name, value) in defined {
        expander.scope.set(name.as_str().into(), Value::Real(*value as f64));
    }
    match expander.expand_file(0) {
        Ok(()) => Ok(expander.expanded),
        Err(error) => Err(error.in_file(&expander.file.name, &expander.file.text)),
    }
}

struct Expander<'a> {
    expanded: Expanded,
    scope: Scope,
    comments: CommentTracker,
    includes: IncludeStack<'a>,
    /// The file being read. After an error it is the file that holds the error.
    file: Arc<SourceFile>,
    /// The names that were defined with no value, until their value is first used.
    valueless: BTreeSet<String>,
}

impl Expander<'_> {
    fn expand_file(&mut self, mut at: usize) -> Result<()> {
        let file = self.file.clone();
        let (text, mut blocks) = (file.text.as_str(), BlockStack::default());
        while at < text.len() {
            let line = at..line_end(text, at);
            self.scope.budget.spend(2 + line.len() / 8, &line)?;
            let content = text[line.clone()]
                .trim_start_matches(|c: char| c.is_whitespace() || c == BYTE_ORDER_MARK);
            at = if content.starts_with("@#") {
                self.directive(text, line.end - content.len(), &mut blocks)?
            } else if blocks.is_active() {
                self.line(text, line)?
            } else {
                line.end
            };
        }
        blocks.finish()
    }

    /// Expands one line of text. Returns the offset of the next line, which is further on if an
    /// `@{…}` runs over several lines.
    fn line(&mut self, text: &str, mut rest: Span) -> Result<usize> {
        while let Some(found) = text.as_bytes()[rest.clone()].windows(2).position(|at| at == b"@{")
        {
            let open = rest.start + found;
            self.emit(&text[rest.start..open], rest.start..open, true)?;
            rest.start = self.substitute(text, open)?;
            if rest.start > rest.end {
                rest.end = line_end(text, rest.start);
                self.scope.budget.spend(rest.len() / 8, &rest)?;
            }
        }
        self.emit(&text[rest.clone()], rest.clone(), true).map(|()| rest.end)
    }

    /// Expands the `@{…}` at `open`, and returns the offset where plain text starts again.
    fn substitute(&mut self, text: &str, open: usize) -> Result<usize> {
        let (opener, in_comment) = (open..open + 2, self.comments.is_open(&self.expanded.text));
        let mut tokens = Tokens::new(text, opener.end, false);
        self.scope.skips_suggestions = in_comment;
        let printed = parser::expression(&mut tokens).and_then(|expr| {
            if !tokens.at("}") {
                return Err(tokens.expected(MacroExpected::Token("}")));
            }
            self.scope.value(&expr)?.print(&mut self.scope.budget, &expr.span)
        });
        self.scope.skips_suggestions = false;
        self.scope.budget.spend(tokens.steps(), &opener)?;
        match printed {
            Ok(value) => {
                let span = open..tokens.span.end;
                self.note_valueless_names(&text[span.clone()], &span);
                self.emit(&value, span, false).map(|()| tokens.span.end)
            }
            // Dynare would stop here, but a comment cannot change the model.
            Err(_) if in_comment => {
                self.scope.budget.spend(4 * ALLOCATION_COST, &opener)?;
                self.emit("@{", opener, true).map(|()| open + 2)
            }
            Err(error) => Err(error),
        }
    }

    fn emit(&mut self, text: &str, source_span: Span, is_copy: bool) -> Result<()> {
        let limit = limits::MAX_TEXT.max(self.expanded.main.text.len());
        require_at_most(
            self.expanded.text.len() + text.len(),
            limit,
            &source_span,
            MacroError::TextTooLong,
        )?;
        let is_new = self.expanded.push(text, &self.file, source_span.clone(), is_copy);
        self.scope.budget.spend(if is_new { ALLOCATION_COST } else { 0 }, &source_span)
    }

    /// Runs the directive whose `@#` is at `start`, and returns the offset to continue from.
    fn directive(&mut self, text: &str, start: usize, blocks: &mut BlockStack) -> Result<usize> {
        let (end, mut next) = directive_end(text, start);
        let (span, is_active) = (start..end, blocks.is_active());
        self.scope.budget.spend((next - start) / 4, &span)?;
        let mut tokens = Tokens::new(&text[..end], start + 2, true);
        let directive = tokens.name()?.to_ascii_lowercase();
        match directive.as_str() {
            "if" => blocks.open_condition(&span, is_active && self.test(&mut tokens)?)?,
            "ifdef" | "ifndef" => {
                let taken = is_active && self.is_defined(&mut tokens)? == (directive == "ifdef");
                blocks.open_condition(&span, taken)?;
            }
            "elseif" => blocks.branch(&directive, &span, || self.test(&mut tokens))?,
            // Other words after `@#else` are ignored, but ignoring `if` would lose a condition.
            "else" if tokens.at("if") => {
                return Err(SpannedError::new(span, MacroError::ElseWithCondition)
                    .with_suggestion(Some("@#elseif")));
            }
            "else" => blocks.branch(&directive, &span, || Ok(true))?,
            "endif" => blocks.close_condition(&span)?,
            "for" => {
                let iteration =
                    if is_active { Some(self.iteration(&mut tokens, next)?) } else { None };
                blocks.open_loop(&span, iteration, &mut self.scope)?;
            }
            "endfor" => next = blocks.close_loop(&span, &mut self.scope)?.unwrap_or(next),
            "define" | "include" | "includepath" | "echo" | "error" if !is_active => {}
            "define" => self.define(&mut tokens, &span)?,
            "include" => self.include(&mut tokens, &span)?,
            "includepath" => {
                let folder = self.path(&mut tokens)?;
                self.includes.add_folder(folder, &span)?;
            }
            "echo" => {
                let kind = NoteKind::Echo(self.message(&mut tokens)?);
                self.note(kind, &span);
            }
            "error" => {
                return Err(SpannedError::new(
                    span,
                    MacroError::ErrorDirective(self.message(&mut tokens)?),
                ));
            }
            // Dynare writes `@#line` into the expansions that it saves.
            "echomacrovars" | "line" => {}
            _ => {
                let nearest = similar_name(&directive, DIRECTIVES.split(' '));
                return Err(SpannedError::new(span, MacroError::UnsupportedDirective(directive))
                    .with_suggestion(
                        nearest.map(|directive| format!("@#{directive}")).as_deref(),
                    ));
            }
        }
        self.scope.budget.spend(tokens.steps(), &span)?;
        // A test of the name alone comes out the same, whether it is 1 or `true`.
        let operand = text[span.clone()].split_once(&directive).map_or("", |(_, rest)| rest);
        if is_active && !operand.trim().chars().all(is_name_letter) {
            self.note_valueless_names(operand, &span);
        }
        Ok(next)
    }

    fn note(&mut self, kind: NoteKind, span: &Span) {
        if self.expanded.notes.len() < limits::MAX_ECHOES {
            let place = Place::new(&self.file.name, &self.file.text, span);
            self.expanded.notes.push(Note { kind, place });
        }
    }

    /// Notes the first use in `expression` of each name that was defined with no value.
    fn note_valueless_names(&mut self, expression: &str, span: &Span) {
        for word in expression.split(|letter: char| !is_name_letter(letter)) {
            if let Some(name) = self.valueless.take(word) {
                self.note(NoteKind::DefinedWithoutValue(name), span);
            }
        }
    }

    fn test(&mut self, tokens: &mut Tokens) -> Result<bool> {
        self.scope.evaluate_bool(&expression_to_end(tokens)?)
    }

    fn is_defined(&self, tokens: &mut Tokens) -> Result<bool> {
        let in_brackets = tokens.eat("(")?;
        let name = tokens.name()?;
        if in_brackets {
            tokens.expect(")")?;
        }
        tokens.finish().map(|()| self.scope.has_variable(name))
    }

    fn iteration(&mut self, tokens: &mut Tokens, body: usize) -> Result<Iteration> {
        let source = parser::for_loop(tokens, 0)?;
        tokens.finish()?;
        let items = self.scope.items(&source, None)?;
        Ok(Iteration { names: source.names, items, done: 0, body })
    }

    fn define(&mut self, tokens: &mut Tokens, span: &Span) -> Result<()> {
        let malformed = || SpannedError::new(span.clone(), MacroError::MalformedDefine);
        if !matches!(tokens.next, Token::Name(_)) || parser::constant(tokens).is_some() {
            return Err(malformed());
        }
        let (name_span, name) = (tokens.span.clone(), tokens.name()?);
        if tokens.eat("(")? {
            if Builtin::from_name(name).is_some() {
                return Err(SpannedError::new(
                    name_span,
                    MacroError::RedefinedBuiltin(name.to_owned()),
                ));
            }
            let mut parameters = Vec::new();
            while !tokens.eat(")")? {
                if !parameters.is_empty() {
                    tokens.expect(",")?;
                }
                parameters.push(tokens.name()?.into());
            }
            tokens.expect("=")?;
            self.scope
                .define(name.into(), Function { parameters, body: expression_to_end(tokens)? });
            // Unlike any other expression, a function's body stays in memory.
            self.scope.budget.spend(ALLOCATION_COST * tokens.steps(), span)?;
        } else if tokens.eat("=")? {
            let value = self.scope.value(&expression_to_end(tokens)?)?;
            self.scope.set(name.into(), value);
            self.valueless.remove(name);
        } else {
            tokens.finish().map_err(|_| malformed())?;
            self.scope.set(name.into(), Value::Real(1.0));
            self.valueless.insert(name.to_owned());
        }
        Ok(())
    }

    fn include(&mut self, tokens: &mut Tokens, span: &Span) -> Result<()> {
        let path = self.path(tokens)?;
        let file = self.includes.open(&path, span)?;
        // The file stays in memory, so that errors can be placed in it.
        self.scope.budget.spend(file.text.len() / 2, span)?;
        let end = file.text.len();
        let start = end - file.text.trim_start_matches(BYTE_ORDER_MARK).len();
        let outer = std::mem::replace(&mut self.file, file);
        self.expand_file(start)?;
        // The included file's last line may be a comment, which must not swallow the next line.
        if !self.expanded.text.is_empty() && !self.expanded.text.ends_with('\n') {
            self.emit("\n", end..end, false)?;
        }
        self.includes.close();
        self.file = outer;
        Ok(())
    }

    fn path(&mut self, tokens: &mut Tokens) -> Result<Rc<str>> {
        let expr = expression_to_end(tokens)?;
        let value = self.scope.value(&expr)?;
        let Value::String(path) = value else {
            return Err(value.type_error(MacroExpected::Type(MacroType::String), &expr.span));
        };
        require_at_most(path.len(), limits::MAX_PATH, &expr.span, MacroError::PathTooLong)?;
        self.scope.budget.spend(path.len(), &expr.span).map(|()| path)
    }

    fn message(&mut self, tokens: &mut Tokens) -> Result<String> {
        let expr = expression_to_end(tokens)?;
        let text = self.scope.value(&expr)?.print(&mut self.scope.budget, &expr.span)?;
        let printable = |c: char| if c.is_control() { ' ' } else { c };
        Ok(text.chars().take(limits::MAX_MESSAGE).map(printable).collect())
    }
}

fn is_name_letter(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || letter == '_'
}

fn expression_to_end(tokens: &mut Tokens) -> Result<Expr> {
    let expr = parser::expression(tokens)?;
    tokens.finish().map(|()| expr)
}

/// The offset just past the first line break from `at` on.
fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |found| at + found + 1)
}
