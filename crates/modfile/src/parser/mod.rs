//! Tokens to a [`ModFile`], by recursive descent.
//!
//! ```text
//! file        = statement*
//! statement   = declaration | timing | assignment | model | values | shocks | verbatim | command
//! declaration = ("var" | "varexo" | "parameters") (NAME TEX? ("(" tags ")")? ","?)* ";"
//! timing      = "predetermined_variables" (NAME ","?)* ";"
//! assignment  = NAME "=" sum ";"
//! model       = "model" options? ";" (local | equation)* "end" ";"
//! local       = "#" NAME "=" sum ";"
//! equation    = ("[" tags "]")? sum ("=" sum)? ";"
//! tags        = NAME "=" TEXT ("," NAME "=" TEXT)*
//! values      = ("initval" | "steady_state_model") ";" assignment* "end" ";"
//! shocks      = "shocks" ("(" "overwrite" ")")? ";" ("var" NAME shock)* "end" ";"
//! shock       = "=" sum ";" | ";" "stderr" sum ";" | ";" "periods" range+ ";" "values" value+ ";"
//! verbatim    = "verbatim" ";" anything "end" ";"
//! command     = one of COMMANDS, then anything ";"
//!
//! sum         = product (("+" | "-") product)*
//! product     = signed (("*" | "/") signed)*
//! signed      = ("+" | "-")* atom ("^" ("+" | "-")* atom)?
//! atom        = NUMBER | NAME ("(" INTEGER ")")? | FUNCTION "(" sum ")" | "(" sum ")"
//! ```
//!
//! A new statement is one arm in [`Parser::statement`] and one method in `statements`.

mod expression;
mod shocks;
mod statements;

use std::borrow::Cow;
use std::collections::BTreeSet;

use crate::error::{Error, Result, Span};
use crate::expr::{Expr, Node, Symbol};
use crate::file::ModFile;
use crate::lexer::{Kind, Token, tokenize};
use crate::names::nearest_name;
use expression::Scope;

/// Requests to compute something, which leave the model as it is.
const COMMANDS: [&str; 9] = [
    "check",
    "model_diagnostics",
    "model_info",
    "perfect_foresight_setup",
    "perfect_foresight_solver",
    "resid",
    "rplot",
    "steady",
    "stoch_simul",
];

const STATEMENTS: [&str; 8] = [
    "var",
    "varexo",
    "parameters",
    "predetermined_variables",
    "model",
    "initval",
    "steady_state_model",
    "shocks",
];

pub(crate) fn file(text: &str) -> Result<ModFile> {
    let mut parser = Parser::new(text, Cow::Owned(ModFile::default()))?;
    while parser.peek() != Kind::EndOfFile {
        parser.statement()?;
    }
    let (mut file, Some(block)) = (parser.file.into_owned(), parser.model_block) else {
        return Err(Error::new(0..0, "the file has no `model;` block"));
    };
    let (equations, variables) = (file.equations.len(), file.endogenous.len());
    if equations != variables || equations == 0 {
        let counts = format!("equations: {equations}, endogenous variables: {variables}");
        let message = format!("a model needs one equation for each variable ({counts})");
        return Err(Error::new(block, message));
    }
    // A stock that the file dates at the start of its period is decided in the period before.
    let residuals = file.equations.iter_mut().map(|equation| &mut equation.residual);
    for node in residuals.chain(&mut file.locals).flat_map(|expr| &mut expr.nodes) {
        if let Node::Symbol { symbol: Symbol::Endogenous(at), shift, .. } = node {
            *shift -= i32::from(parser.predetermined.contains(at));
        }
    }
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

struct Parser<'a> {
    text: &'a str,
    tokens: Vec<Token<'a>>,
    next: usize,
    file: Cow<'a, ModFile>,
    model_block: Option<Span>,
    predetermined: BTreeSet<usize>,
}

impl<'a> Parser<'a> {
    fn new(text: &'a str, file: Cow<'a, ModFile>) -> Result<Self> {
        let (tokens, predetermined) = (tokenize(text)?, BTreeSet::new());
        Ok(Self { text, tokens, next: 0, file, model_block: None, predetermined })
    }

    fn statement(&mut self) -> Result<()> {
        if self.peek_second() == Kind::Mark('=') {
            return self.parameter_assignment();
        }
        let (word, span) = self.name("a statement")?;
        match word.to_ascii_lowercase().as_str() {
            "var" => self.declaration(Symbol::Endogenous, |file| &mut file.endogenous),
            "varexo" => self.declaration(Symbol::Exogenous, |file| &mut file.exogenous),
            "parameters" => self.declaration(Symbol::Parameter, |file| &mut file.parameters),
            "predetermined_variables" => self.predetermined(),
            "model" => self.model(span),
            "initval" => self.initval(&span),
            "steady_state_model" => self.steady_state_model(&span),
            "shocks" => self.shocks(&span),
            "verbatim" => self.verbatim(&span),
            known if COMMANDS.contains(&known) => self.command(&span),
            _ => {
                let near = nearest_name(word, STATEMENTS.into_iter().chain(COMMANDS))
                    .filter(|near| strsim::osa_distance(near, word) <= 2);
                Err(Error::new(span, format!("the statement `{word}` is not supported"))
                    .suggest(near))
            }
        }
    }

    fn peek(&self) -> Kind<'a> {
        self.tokens[self.next].kind
    }

    fn peek_second(&self) -> Kind<'a> {
        self.tokens.get(self.next + 1).map_or(Kind::EndOfFile, |token| token.kind)
    }

    /// The span of the next token.
    fn here(&self) -> Span {
        self.tokens[self.next].span.clone()
    }

    /// From `start` to the end of the last token taken.
    fn since(&self, start: usize) -> Span {
        start..self.tokens[self.next.saturating_sub(1)].span.end
    }

    fn advance(&mut self) {
        self.next = (self.next + 1).min(self.tokens.len() - 1);
    }

    /// Takes the next token if it is this mark.
    fn eat(&mut self, mark: char) -> bool {
        let found = self.peek() == Kind::Mark(mark);
        self.next += usize::from(found);
        found
    }

    /// Takes the next token if it is this keyword, in any letter case.
    fn eat_word(&mut self, word: &str) -> bool {
        let found = matches!(self.peek(), Kind::Name(name) if name.eq_ignore_ascii_case(word));
        self.next += usize::from(found);
        found
    }

    fn expect(&mut self, mark: char) -> Result<()> {
        if self.eat(mark) {
            return Ok(());
        }
        let end = self.since(0).end;
        let next_line = self.text.get(end..self.here().start).is_some_and(|gap| gap.contains('\n'));
        if mark == ';' && (next_line || self.peek() == Kind::EndOfFile) {
            return Err(Error::new(end..end, "a `;` is missing at the end of this line"));
        }
        Err(self.expected(&format!("`{mark}`")))
    }

    fn name(&mut self, what: &str) -> Result<(&'a str, Span)> {
        let (Kind::Name(name), span) = (self.peek(), self.here()) else {
            return Err(self.expected(what));
        };
        self.advance();
        Ok((name, span))
    }

    /// Takes a whole number no greater than `limit`.
    fn count(&mut self, what: &str, limit: u16) -> Result<u16> {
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
    fn block_ends(&mut self, opened: &Span) -> Result<bool> {
        if self.peek() == Kind::EndOfFile {
            return Err(Error::new(opened.clone(), "this block has no `end;`"));
        }
        if !self.eat_word("end") {
            return Ok(false);
        }
        self.expect(';').map(|()| true)
    }

    fn expected(&self, what: &str) -> Error {
        let found = match self.peek() {
            Kind::EndOfFile => "the end of the text".to_owned(),
            Kind::Mark(mark) if mark.is_control() => format!("the character U+{:04X}", mark as u32),
            _ => format!("`{}`", &self.text[self.here()]),
        };
        Error::new(self.here(), format!("expected {what}, but found {found}"))
    }

    fn symbol(&self, name: &str, span: &Span) -> Result<Symbol> {
        self.file.symbols.get(name).copied().ok_or_else(|| {
            let mut names: Vec<&str> = self.file.symbols.keys().map(String::as_str).collect();
            names.sort_unstable();
            Error::new(span.clone(), format!("`{name}` has not been declared"))
                .suggest(nearest_name(name, names))
        })
    }
}
