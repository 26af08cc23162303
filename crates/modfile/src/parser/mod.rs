//! Tokens to a [`ModFile`], by recursive descent.
//!
//! ```text
//! file        = statement*
//! statement   = declaration | names | assignment | model | values | shocks | priors | command | matlab
//! declaration = ("var" | "varexo" | "varexo_det" | "parameters") (NAME TEX? ("(" tags ")")? ","?)* ";"
//! names       = ("predetermined_variables" | "varobs") (NAME ","?)* ";"
//! assignment  = NAME "=" whole ";"
//! model       = "model" options? ";" (local | equation)* "end" ";"
//! local       = "#" NAME "=" whole ";"
//! equation    = ("[" tags "]")? whole ("=" whole)? ";"
//! tags        = NAME ("=" TEXT)? ("," NAME ("=" TEXT)?)*
//! values      = ("initval" | "endval" | "histval" | "steady_state_model") options? ";" assignment* "end" ";"
//! shocks      = "shocks" options? ";" (("var" | "corr") NAME ("," NAME)? shock)* "end" ";"
//! shock       = "=" whole ";" | ";" "stderr" whole ";" | ";" "periods" range+ ";" "values" signed+ ";"
//! priors      = "estimated_params" ";" (("stderr" | "corr" NAME ",")? NAME ("," field)* ";")* "end" ";"
//! command     = WORD options? (NAME ","?)* ";"
//! matlab      = anything else, up to a ";" or the end of its line
//!
//! whole       = signed (OPERATOR signed)*, bound as in `Binary::OPERATORS`
//! signed      = ("+" | "-")* atom ("^" ("+" | "-")* atom)?
//! atom        = NUMBER | NAME ("(" INTEGER ")")? | FUNCTION "(" whole ("," whole)* ")" | "(" whole ")"
//! ```
//!
//! A new statement is a word in `keywords.rs`, one arm in [`Parser::keyword`] and one method.

mod commands;
mod cursor;
mod declarations;
mod expression;
mod keywords;
mod lists;
mod matlab;
mod model;
mod shocks;
mod values;

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};

use crate::error::{Error, Result, Span};
use crate::expr::{Expr, Symbol};
use crate::file::{Equation, ModFile};
use crate::lexer::{Kind, Token, tokenize};
use crate::names::nearest_name;
use crate::script::{Act, Purpose, Request, Step};
use expression::Scope;
use keywords::Keyword;
pub(crate) use keywords::is_keyword;

pub(crate) fn file(text: &str) -> Result<ModFile> {
    let mut parser = Parser::new(text, Cow::Owned(ModFile::default()))?;
    while parser.peek() != Kind::EndOfFile {
        parser.statement()?;
    }
    parser.finish_model()?;
    let mut file = parser.file.into_owned();
    file.first_order = file.chosen(Purpose::FirstOrder);
    Ok(file)
}

/// One expression in the variables and parameters of `file`.
pub(crate) fn expression(text: &str, file: &ModFile) -> Result<Expr> {
    let mut parser = Parser::new(text, Cow::Borrowed(file))?;
    let expr = parser.expression(Scope::Model)?;
    match parser.peek() {
        Kind::EndOfFile => Ok(expr),
        _ => Err(parser.expected("the end of the expression")),
    }
}

#[derive(Default)]
struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Token<'a>>,
    next: usize,
    file: Cow<'a, ModFile>,
    model_block: Option<Span>,
    predetermined: BTreeSet<usize>,
    statics: Vec<Equation>,
    /// The helpers by name, as MATLAB has them. One may hide a declared name from MATLAB code.
    workspace: HashMap<String, usize>,
    /// Those of `steady_state_model`, while that is read.
    temporaries: Option<HashMap<String, usize>>,
    /// The MATLAB loops and conditions that are open.
    controls: Vec<Span>,
    /// Whether the last statement was MATLAB's.
    was_matlab: bool,
    /// The options that commands have set so far, and how many there have been.
    request: Request,
    periods: Option<usize>,
    command_count: usize,
    has_varobs: bool,
    has_result: bool,
    /// Whether something after a result could not be followed, so that values no longer matter.
    is_lost: bool,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, file: Cow<'a, ModFile>) -> Result<Self> {
        let tokens = tokenize(text)?;
        let has_varobs = tokens.iter().any(|token| token.kind == Kind::Name("varobs"));
        Ok(Self { text, tokens, file, has_varobs, ..Self::default() })
    }

    fn statement(&mut self) -> Result<()> {
        if self.eat(';') {
            return Ok(());
        }
        let (first, span) = (self.next, self.here());
        let is_assignment = self.peek_second() == Kind::Mark('=');
        let (keyword, is_declared) = match self.peek() {
            Kind::Name(name) => (
                Keyword::of(name).filter(|_| {
                    !is_assignment || name == "Sigma_e" && !self.file.symbols.contains_key(name)
                }),
                self.file.symbols.get(name).is_some_and(|it| !matches!(it, Symbol::Local(_))),
            ),
            _ => (None, false),
        };
        let read = match keyword {
            Some(keyword) => self.keyword(keyword),
            None if is_declared && !self.is_lost => self.parameter_assignment(),
            None => self.matlab(false),
        };
        self.was_matlab =
            keyword.is_none() && !is_declared || self.was_matlab && !self.tokens[first].opens_line;
        let is_timeless = keyword.is_some_and(Keyword::is_timeless);
        match read {
            Ok(()) if is_timeless => {
                let whole = self.since(span.start);
                self.file.to_mut().timeless.push(whole);
            }
            // What follows a result cannot change it.
            Err(error) if self.has_result && !is_timeless => {
                self.step(Act::Refuse(error), span);
                self.is_lost = true;
                self.next = first;
                match keyword {
                    Some(keyword) => self.skip_keyword(keyword),
                    None => self.skip_line(),
                }
            }
            other => other?,
        }
        Ok(())
    }

    fn keyword(&mut self, keyword: Keyword) -> Result<()> {
        if self.is_lost && !keyword.is_timeless() && !keyword.computes() {
            self.skip_keyword(keyword);
            return Ok(());
        }
        let (word, span) = self.name("a statement")?;
        if !keyword.is_timeless() && !matches!(keyword, Keyword::Remark | Keyword::Idle) {
            self.require_unconditional(&span)?;
        }
        match keyword {
            Keyword::Var => self.declaration(Symbol::Endogenous, |file| &mut file.endogenous),
            Keyword::Varexo => self.declaration(Symbol::Exogenous, |file| &mut file.exogenous),
            Keyword::Parameters => self.declaration(Symbol::Parameter, |file| &mut file.parameters),
            Keyword::Predetermined => self.variables().map(|all| self.predetermined.extend(all)),
            Keyword::Varobs => self.variables().map(|all| self.file.to_mut().observed = all),
            Keyword::Model => self.model(span),
            Keyword::SteadyStateModel => self.steady_state_model(&span),
            Keyword::Initval => self.initval(&span),
            Keyword::Endval => {
                self.step(Act::Endval, span.clone());
                self.file.to_mut().endings.push(span.clone());
                self.initval(&span)
            }
            Keyword::Histval => self.histval(&span),
            Keyword::Shocks => self.shocks(&span),
            Keyword::Priors => self.priors(&span),
            Keyword::Verbatim => self.verbatim(&span),
            Keyword::IdleBlock => {
                self.step(
                    Act::Note(format!("`{word}` is skipped: it has no bearing on the result")),
                    span.clone(),
                );
                self.skip_block(&span)
            }
            Keyword::Unsupported { instead, .. } => {
                Err(Error::new(span, format!("`{word}` is not supported")).hint(instead))
            }
            _ => self.command(keyword, word, &span),
        }
    }

    fn skip_keyword(&mut self, keyword: Keyword) {
        match keyword {
            Keyword::Verbatim => {
                while !self.ends_verbatim() && self.peek() != Kind::EndOfFile {
                    self.advance();
                }
            }
            _ if keyword.opens_block() => drop(self.skip_block(&self.here())),
            _ => self.skip_statement(),
        }
    }

    fn step(&mut self, act: Act, span: Span) {
        self.file.to_mut().script.push(Step { act, span });
    }

    /// What a declared name stands for.
    fn symbol(&self, name: &str, span: &Span) -> Result<Symbol> {
        self.file.symbols.get(name).copied().ok_or_else(|| self.undeclared(name, span))
    }

    fn undeclared(&self, name: &str, span: &Span) -> Error {
        let known = self.file.symbols.keys().chain(self.workspace.keys());
        let mut names: Vec<&str> = known.map(String::as_str).collect();
        names.sort_unstable();
        Error::new(span.clone(), format!("`{}` has not been declared", crate::error::excerpt(name)))
            .suggest(nearest_name(name, names))
    }
}
