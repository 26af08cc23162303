//! The parser's state, and the operations on tokens and names that every rule of the grammar uses.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap};

use midlun_api::Span;
use midlun_api::syntax::{Keyword, TokenKind};

use super::auxiliary::AuxiliaryStatements;
use super::lexer::{Token, tokenize};
use super::matlab::{Blocks, Folder, LoadHistory, Workspace};
use super::planner::PlannerStatements;
use super::simple_rule::RuleStatements;
use super::undeclared::{UndeclaredNames, undeclared_error};
use crate::ast::{Ast, ComputingTask, Equation, Statement, StatementKind, Symbol};
use crate::error::{
    Expected, Found, Hint, Quantity, Result, SemanticError, SpannedError, SyntaxError, excerpt,
};

const MAX_NAME_LENGTH: usize = 200;

#[derive(Default)]
pub(super) struct Parser<'a> {
    pub(super) text: &'a str,
    pub(super) tokens: Vec<Token<'a>>,
    /// The index of the next token.
    pub(super) position: usize,
    /// The model so far. It is borrowed when a single expression is parsed against a finished
    /// model.
    pub(super) ast: Cow<'a, Ast>,
    /// The span of the word `model`, once that block has been read.
    pub(super) model_block: Option<Span>,
    pub(super) predetermined: BTreeSet<usize>,
    /// The equations tagged `static`, until they are paired with those tagged `dynamic`.
    pub(super) static_equations: Vec<Equation>,
    /// Whether the parser is inside the model block.
    pub(super) is_in_model: bool,
    /// Whether `differentiate_forward_vars` covers every variable.
    pub(super) differentiates_all: bool,
    pub(super) auxiliary: AuxiliaryStatements,
    pub(super) undeclared: UndeclaredNames,
    pub(super) folder: Folder<'a>,
    pub(super) loads: LoadHistory,
    pub(super) workspace: Workspace,
    /// The temporaries of `steady_state_model`, while that block is being read.
    pub(super) steady_state_temporaries: Option<HashMap<String, usize>>,
    pub(super) blocks: Blocks,
    /// The offset of the `verbatim` block that the parser is in.
    pub(super) verbatim: Option<usize>,
    /// Whether the last statement was MATLAB's.
    pub(super) was_matlab: bool,
    /// The options that commands have set so far, which later commands inherit.
    pub(super) task: ComputingTask,
    /// The length of a perfect-foresight run, as last set.
    pub(super) periods: Option<usize>,
    pub(super) command_count: usize,
    /// Whether `endval_steady` has been given.
    pub(super) finds_end: bool,
    pub(super) has_varobs: bool,
    pub(super) has_estimation: bool,
    pub(super) planner: PlannerStatements,
    pub(super) rule: RuleStatements,
    /// Whether a command that computes a result has been read.
    pub(super) has_result: bool,
    /// Whether a statement after a result has had an error. From there on values no longer matter,
    /// and only the model's definition and its commands are read.
    pub(super) has_deferred_error: bool,
}

impl<'a> Parser<'a> {
    pub(super) fn new(text: &'a str, ast: Cow<'a, Ast>) -> Result<Self> {
        let tokens = tokenize(text)?;
        let has_varobs = tokens.iter().any(|token| token.kind == TokenKind::Identifier("varobs"));
        let (planner, rule) = (PlannerStatements::new(&tokens), RuleStatements::new(&tokens));
        Ok(Self { text, tokens, ast, has_varobs, planner, rule, ..Self::default() })
    }

    pub(super) fn peek(&self) -> TokenKind<'a> {
        self.tokens[self.position].kind
    }

    pub(super) fn peek_second(&self) -> TokenKind<'a> {
        self.tokens.get(self.position + 1).map_or(TokenKind::EndOfFile, |token| token.kind)
    }

    /// The span of the next token.
    pub(super) fn next_span(&self) -> Span {
        self.tokens[self.position].span.clone()
    }

    /// The span from `start` to the end of the last token consumed.
    pub(super) fn span_from(&self, start: usize) -> Span {
        start..self.tokens[self.position.saturating_sub(1)].span.end
    }

    pub(super) fn advance(&mut self) {
        self.position = (self.position + 1).min(self.tokens.len() - 1);
    }

    /// Consumes the next token if it is this character.
    pub(super) fn eat(&mut self, punct: char) -> bool {
        let found = self.peek() == TokenKind::Punct(punct);
        self.position += usize::from(found);
        found
    }

    /// Consumes the next token if it is this keyword, in any letter case.
    pub(super) fn eat_keyword(&mut self, word: &str) -> bool {
        let found =
            matches!(self.peek(), TokenKind::Identifier(name) if name.eq_ignore_ascii_case(word));
        self.position += usize::from(found);
        found
    }

    pub(super) fn expect(&mut self, punct: char) -> Result<()> {
        if self.eat(punct) {
            return Ok(());
        }
        let end = self.span_from(0).end;
        if punct == ';' && self.starts_line() {
            return Err(SpannedError::new(end..end, SyntaxError::MissingSemicolon));
        }
        Err(self.expected(Expected::Punct(punct)))
    }

    pub(super) fn expect_name(&mut self, expected: Expected) -> Result<(&'a str, Span)> {
        let (TokenKind::Identifier(name), span) = (self.peek(), self.next_span()) else {
            return Err(self.expected(expected));
        };
        if name.len() > MAX_NAME_LENGTH {
            return Err(SpannedError::new(
                span,
                SyntaxError::NameTooLong { limit: MAX_NAME_LENGTH },
            ));
        }
        self.advance();
        Ok((name, span))
    }

    /// Consumes a whole number that is no greater than `limit`.
    pub(super) fn expect_whole_number(
        &mut self,
        quantity: Quantity,
        limit: usize,
    ) -> Result<usize> {
        match self.peek() {
            TokenKind::Number(value) if value > limit as f64 => {
                Err(SpannedError::new(self.next_span(), SyntaxError::TooLarge { quantity, limit }))
            }
            TokenKind::Number(value) if value.fract() == 0.0 => {
                self.advance();
                Ok(value as usize)
            }
            _ => Err(self.expected(Expected::WholeNumber(quantity))),
        }
    }

    /// Consumes `end;` if it is next. Fails if the file ends, or another statement starts, inside
    /// the block.
    pub(super) fn eat_block_end(&mut self, opening_span: &Span) -> Result<bool> {
        let opens_statement = |word: &str| {
            let cannot_be_in_block = |it: Keyword| {
                it.opens_block()
                    || it.computes_result()
                    || matches!(it, Keyword::Steady | Keyword::Model | Keyword::SteadyStateModel)
            };
            matches!(self.peek_second(), TokenKind::Punct(';' | '('))
                && !self.ast.symbols.contains_key(word)
                && Keyword::from_name(word).is_some_and(cannot_be_in_block)
        };
        if self.peek() == TokenKind::EndOfFile
            || matches!(self.peek(), TokenKind::Identifier(word) if opens_statement(word))
        {
            return Err(SpannedError::new(opening_span.clone(), SyntaxError::UnclosedBlock));
        }
        if !self.eat_keyword("end") {
            return Ok(false);
        }
        self.expect(';').map(|()| true)
    }

    /// The error for a next token that is not what the grammar allows.
    pub(super) fn expected(&self, expected: Expected) -> SpannedError {
        let found = match self.peek() {
            TokenKind::EndOfFile => Found::EndOfText,
            TokenKind::Punct(punct) if punct.is_control() => Found::ControlCharacter(punct),
            _ => Found::Token(excerpt(&self.text[self.next_span()])),
        };
        let error = SpannedError::new(self.next_span(), SyntaxError::Expected { expected, found });
        match (self.peek(), self.peek_second()) {
            (TokenKind::Punct(punct), _) if !punct.is_ascii() => error.with_hint(Hint::AsciiOnly),
            (TokenKind::Punct(','), TokenKind::Number(_)) if expected == Expected::Punct(';') => {
                error.with_hint(Hint::UseDecimalPoint)
            }
            _ => error,
        }
    }

    /// Whether the next token is the first on its line.
    pub(super) fn starts_line(&self) -> bool {
        self.tokens[self.position].starts_line
    }

    /// Whether white space or a comment comes before the token with this index.
    pub(super) fn has_space_before(&self, at: usize) -> bool {
        let before = self.tokens.get(at.wrapping_sub(1)).zip(self.tokens.get(at));
        before.is_some_and(|(before, own)| before.span.end < own.span.start)
    }

    /// Skips tokens up to and including the next `;`.
    pub(super) fn skip_statement(&mut self) {
        while self.peek() != TokenKind::EndOfFile && !self.eat(';') {
            self.advance();
        }
    }

    /// Skips tokens up to and including `end;`.
    pub(super) fn skip_block(&mut self, opening_span: &Span) -> Result<()> {
        self.skip_statement();
        while !self.eat_block_end(opening_span)? {
            self.skip_statement();
        }
        Ok(())
    }

    /// Appends a statement to the script.
    pub(super) fn push(&mut self, kind: StatementKind, span: Span) {
        self.ast.to_mut().script.statements.push(Statement { kind, span });
    }

    /// The symbol that a declared name stands for.
    pub(super) fn symbol(&self, name: &str, span: &Span) -> Result<Symbol> {
        self.ast.symbols.get(name).copied().ok_or_else(|| self.undeclared(name, span))
    }

    pub(super) fn undeclared(&self, name: &str, span: &Span) -> SpannedError {
        undeclared_error(self, &[excerpt(name)], span.clone())
    }

    /// Declares `name`, and fails if it has been declared before.
    pub(super) fn define(&mut self, name: &str, symbol: Symbol, span: &Span) -> Result<()> {
        match self.ast.to_mut().symbols.insert(name.to_owned(), symbol) {
            Some(_) => {
                Err(SpannedError::new(span.clone(), SemanticError::Redeclared(name.to_owned())))
            }
            None => Ok(()),
        }
    }

    /// Adds a temporary variable, and returns its index.
    pub(super) fn new_temporary(&mut self, name: &str) -> usize {
        self.ast.to_mut().temporary_names.push(name.to_owned());
        self.ast.temporary_names.len() - 1
    }
}
