//! Declarations, assignments, the model block and the blocks of values.

use super::Parser;
use super::expression::{Draft, Scope};
use crate::error::{Error, Result, Span};
use crate::expr::{Binary, Node, Symbol};
use crate::file::{Assignment, Declared, Equation, ModFile, Target};
use crate::lexer::Kind;

/// Options of `model` that change how Dynare works, but not the answer.
const MODEL_OPTIONS: [&str; 4] = ["linear", "block", "bytecode", "use_dll"];

impl Parser<'_> {
    pub(super) fn declaration(
        &mut self,
        kind: fn(usize) -> Symbol,
        list: fn(&mut ModFile) -> &mut Vec<Declared>,
    ) -> Result<()> {
        while !self.eat(';') {
            if matches!(self.peek(), Kind::Name(word) if super::STATEMENTS.contains(&word)) {
                return self.expect(';');
            }
            let (name, span) = self.name("a name or `;`")?;
            let mut tex = None;
            if let Kind::Tex(text) = self.peek() {
                tex = Some(text.to_owned());
                self.advance();
            }
            let tags = if self.eat('(') { self.tags(')')? } else { Vec::new() };
            let tag = |key: &str| tags.iter().find(|tag| tag.0 == key).map(|tag| tag.1.clone());
            let (long_name, origin) = (tag("long_name"), tag("origin"));
            let symbol = kind(list(self.file.to_mut()).len());
            self.define(name, symbol, &span)?;
            list(self.file.to_mut()).push(Declared {
                name: name.to_owned(),
                long_name,
                origin,
                tex,
                span,
            });
            self.eat(',');
        }
        Ok(())
    }

    pub(super) fn predetermined(&mut self) -> Result<()> {
        while !self.eat(';') {
            let (name, span) = self.name("a name or `;`")?;
            let Symbol::Endogenous(at) = self.symbol(name, &span)? else {
                return Err(Error::new(span, format!("`{name}` is not declared under `var`")));
            };
            self.predetermined.insert(at);
            self.eat(',');
        }
        Ok(())
    }

    fn define(&mut self, name: &str, symbol: Symbol, span: &Span) -> Result<()> {
        match self.file.to_mut().symbols.insert(name.to_owned(), symbol) {
            Some(_) => {
                Err(Error::new(span.clone(), format!("the name `{name}` is already in use")))
            }
            None => Ok(()),
        }
    }

    fn tags(&mut self, close: char) -> Result<Vec<(String, String)>> {
        let mut tags = Vec::new();
        loop {
            let (key, _) = self.name("the name of a tag")?;
            self.expect('=')?;
            let Kind::Text(value) = self.peek() else {
                return Err(self.expected("text in quotes"));
            };
            self.advance();
            tags.push((key.to_owned(), value.to_owned()));
            if !self.eat(',') {
                return self.expect(close).map(|()| tags);
            }
        }
    }

    pub(super) fn parameter_assignment(&mut self) -> Result<()> {
        let assignment = self.assignment("outside a block, only a parameter", |symbol| {
            matches!(symbol, Symbol::Parameter(_) | Symbol::Helper(_))
        })?;
        self.file.to_mut().assignments.push(assignment);
        Ok(())
    }

    pub(super) fn initval(&mut self, opened: &Span) -> Result<()> {
        self.expect(';')?;
        while !self.block_ends(opened)? {
            let assignment = self.assignment("in `initval`, only a variable", |symbol| {
                matches!(symbol, Symbol::Endogenous(_) | Symbol::Exogenous(_))
            })?;
            self.file.to_mut().assignments.push(assignment);
        }
        Ok(())
    }

    pub(super) fn steady_state_model(&mut self, opened: &Span) -> Result<()> {
        self.expect(';')?;
        while !self.block_ends(opened)? {
            let only = "in `steady_state_model`, only an endogenous variable or a parameter";
            let assignment = self.assignment(only, |symbol| {
                matches!(symbol, Symbol::Endogenous(_) | Symbol::Parameter(_) | Symbol::Helper(_))
            })?;
            self.file.to_mut().steady_state_model.get_or_insert_default().push(assignment);
        }
        Ok(())
    }

    /// `NAME = sum;`. Where helpers are `allowed`, an undeclared name becomes one.
    fn assignment(&mut self, only: &str, allowed: fn(Symbol) -> bool) -> Result<Assignment> {
        let (name, span) = self.name("a name")?;
        self.expect('=')?;
        let helper = Symbol::Helper(self.file.symbols.len());
        if allowed(helper) && !self.file.symbols.contains_key(name) {
            self.define(name, helper, &span)?;
        }
        let symbol = self.symbol(name, &span)?;
        if !allowed(symbol) {
            return Err(Error::new(
                span,
                format!("{only} can be given a value, and `{name}` is not one"),
            ));
        }
        self.value_for(Target::Symbol(symbol))
    }

    /// `sum;`, as the value of `target`.
    pub(super) fn value_for(&mut self, target: Target) -> Result<Assignment> {
        let start = self.here().start;
        let value = self.expression(Scope::Value)?;
        let span = self.since(start);
        self.expect(';')?;
        Ok(Assignment { target, value, span })
    }

    pub(super) fn model(&mut self, opened: Span) -> Result<()> {
        if self.eat('(') {
            while !self.eat(')') {
                let (option, span) = self.name("an option or `)`")?;
                if !MODEL_OPTIONS.contains(&option) {
                    return Err(Error::new(
                        span,
                        format!("the option `{option}` is not supported"),
                    ));
                }
                self.file.to_mut().is_linear |= option == "linear";
                self.eat(',');
            }
        }
        self.expect(';')?;
        while !self.block_ends(&opened)? {
            if self.eat('#') { self.local()? } else { self.equation()? }
        }
        self.model_block = Some(opened);
        Ok(())
    }

    fn local(&mut self) -> Result<()> {
        let (name, span) = self.name("the name of a local variable")?;
        self.expect('=')?;
        let value = self.expression(Scope::Model)?;
        self.expect(';')?;
        self.define(name, Symbol::Local(self.file.locals.len()), &span)?;
        self.file.to_mut().locals.push(value);
        Ok(())
    }

    fn equation(&mut self) -> Result<()> {
        let tags = if self.eat('[') { self.tags(']')? } else { Vec::new() };
        let start = self.here().start;
        let mut draft = Draft::new(Scope::Model);
        let left = self.sum(&mut draft)?;
        let has_sides = self.eat('=');
        if has_sides {
            let right = self.sum(&mut draft)?;
            draft.expr.push(Node::Binary(Binary::Subtract, left, right));
        }
        let span = self.since(start);
        self.expect(';')?;
        let (residual, left) = (draft.expr, has_sides.then_some(left));
        self.file.to_mut().equations.push(Equation { span, tags, residual, left });
        Ok(())
    }

    pub(super) fn verbatim(&mut self, opened: &Span) -> Result<()> {
        while !self.block_ends(opened)? {
            self.advance();
        }
        let span = self.since(opened.start);
        self.file.to_mut().commands.push(span);
        Ok(())
    }

    pub(super) fn command(&mut self, word: &Span) -> Result<()> {
        // Options in brackets, then names. Stopping at anything else finds a missing semicolon.
        let mut open = usize::from(self.eat('('));
        while open > 0 && !matches!(self.peek(), Kind::Mark(';') | Kind::EndOfFile) {
            open += usize::from(self.peek() == Kind::Mark('('));
            open -= usize::from(self.peek() == Kind::Mark(')'));
            self.advance();
        }
        while matches!(self.peek(), Kind::Name(name) if self.file.symbols.contains_key(name))
            && self.peek_second() != Kind::Mark('=')
        {
            self.advance();
            self.eat(',');
        }
        self.expect(';')?;
        let span = self.since(word.start);
        self.file.to_mut().commands.push(span);
        Ok(())
    }
}
