//! Follows MATLAB's `if` and `for` where their values are known as the file is read.
//!
//! A branch that is not taken is passed over, and a loop is read again for each pass, so the script
//! is still a plain list of statements. Any other block may run any number of times. What it assigns
//! becomes unknown, and a Dynare statement in it is an error.

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::tokens::{CLOSERS, OPENERS, is_among, statement_end};
use super::{eat_statement_end, mark_as_matlab, skipping, workspace};
use crate::ast::{Expr, Node, StatementKind};
use crate::error::{Hint, Result, SemanticError, SpannedError, SyntaxError, excerpt};
use crate::interpreter::KnownValues;
use crate::parser::expression::{Scope, parse_expression};
use crate::parser::state::Parser;

/// The most tokens that loops may read again. Past this, a loop's remaining passes are not followed.
const MAX_REREAD: usize = 200_000;

/// The loops and conditions that are open, from the outermost.
#[derive(Default)]
pub(in crate::parser) struct Blocks {
    open: Vec<Block>,
    known: KnownValues,
    reread: usize,
    /// The index of the furthest token that a loop has gone back from.
    furthest: usize,
}

struct Block {
    /// The span of the block's first word.
    word: Span,
    state: State,
    passes: Option<Passes>,
    /// Whether this block, or one around it, is a loop that is followed.
    is_in_followed_loop: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Running,
    /// No branch of this condition has been taken yet.
    Waiting,
    /// Nothing more is run before the block's `end`.
    Finished,
    Unknown,
}

/// What is left of a loop that is followed.
struct Passes {
    variable: String,
    values: std::vec::IntoIter<f64>,
    /// The index of the body's first token, and the `verbatim` block that it stands in.
    body: usize,
    verbatim: Option<usize>,
}

impl Blocks {
    /// Whether the next statement is known to run.
    pub(in crate::parser) fn is_running(&self) -> bool {
        self.state() == State::Running
    }

    /// Whether the next statement is known not to run.
    pub(in crate::parser) fn is_skipping(&self) -> bool {
        matches!(self.state(), State::Waiting | State::Finished)
    }

    /// Whether an earlier pass of a loop has read the token with this index.
    pub(in crate::parser) fn has_read(&self, position: usize) -> bool {
        position < self.furthest
    }

    /// The first word of the innermost block.
    pub(in crate::parser) fn innermost(&self) -> Option<&Span> {
        self.open.last().map(|block| &block.word)
    }

    pub(super) fn is_in_followed_loop(&self) -> bool {
        self.open.last().is_some_and(|block| block.is_in_followed_loop)
    }

    fn state(&self) -> State {
        self.open.last().map_or(State::Running, |block| block.state)
    }

    fn push(&mut self, word: Span, state: State, passes: Option<Passes>) {
        let is_in_followed_loop = self.is_in_followed_loop() || passes.is_some();
        self.open.push(Block { word, state, passes, is_in_followed_loop });
    }
}

/// Fails inside a block that is not followed, where the statement at `span` might run any number
/// of times.
pub(in crate::parser) fn require_unconditional(parser: &mut Parser, span: &Span) -> Result<()> {
    let Some(open) = parser.blocks.open.last() else { return Ok(()) };
    if open.state == State::Running {
        parser.ast.to_mut().unexportable_span.get_or_insert(span.clone());
        return Ok(());
    }
    let outermost = parser.blocks.open.iter().find(|it| it.state == State::Unknown).unwrap_or(open);
    let (statement, block) =
        (excerpt(&parser.text[span.clone()]), parser.text[outermost.word.clone()].to_owned());
    let kind = SemanticError::InsideMatlabBlock { statement, block };
    Err(SpannedError::new(span.clone(), kind).with_hint(Hint::UseKnownCondition))
}

/// Consumes a statement that opens, continues or closes a block, if one is next.
pub(super) fn try_control_flow(parser: &mut Parser) -> Result<bool> {
    let (TokenKind::Identifier(word), span) = (parser.peek(), parser.next_span()) else {
        return Ok(false);
    };
    match (word, parser.blocks.state()) {
        _ if is_among(OPENERS, word) => open(parser, word, span)?,
        _ if is_among(CLOSERS, word) => close(parser, span)?,
        ("else" | "elseif", state) if state != State::Unknown && !parser.blocks.open.is_empty() => {
            let next = match (state, word) {
                (State::Waiting, "elseif") => test_condition(parser)?,
                (State::Waiting, _) => pass_over(parser, State::Running)?,
                _ => pass_over(parser, State::Finished)?,
            };
            parser.blocks.open.last_mut().into_iter().for_each(|block| block.state = next);
        }
        ("break" | "continue", State::Running) if parser.blocks.is_in_followed_loop() => {
            pass_over(parser, State::Finished)?;
            for block in parser.blocks.open.iter_mut().rev() {
                block.state = State::Finished;
                let Some(passes) = &mut block.passes else { continue };
                if word == "break" {
                    passes.values = Vec::new().into_iter();
                }
                break;
            }
        }
        _ => return Ok(false),
    }
    Ok(true)
}

fn open(parser: &mut Parser, word: &str, span: Span) -> Result<()> {
    if !parser.blocks.is_skipping() {
        mark_as_matlab(parser);
    }
    let (state, passes) = match (parser.blocks.state(), word) {
        (State::Waiting | State::Finished, _) => (pass_over(parser, State::Finished)?, None),
        (State::Running, "if") => (test_condition(parser)?, None),
        (State::Running, "for") if let Some(mut passes) = try_loop(parser) => {
            (start_pass(parser, &mut passes, &span), Some(passes))
        }
        _ => (skipping::skip_statement(parser).map(|()| State::Unknown)?, None),
    };
    parser.blocks.push(span, state, passes);
    Ok(())
}

fn close(parser: &mut Parser, span: Span) -> Result<()> {
    let block = parser.blocks.open.pop();
    let block = block.ok_or_else(|| SpannedError::new(span.clone(), SyntaxError::UnmatchedEnd))?;
    let Some(mut passes) = block.passes.filter(|passes| passes.values.len() > 0) else {
        return pass_over(parser, State::Finished).map(drop);
    };
    if passes.verbatim != parser.verbatim {
        return Err(skipping::refusal(parser, &block.word, SemanticError::MatlabMayChangeResult));
    }
    parser.blocks.reread += parser.position + 1 - passes.body;
    parser.blocks.furthest = parser.blocks.furthest.max(parser.position);
    parser.position = passes.body;
    if parser.blocks.reread > MAX_REREAD {
        // One more reading, as a block that is not followed, stands for all the passes that are left.
        workspace::invalidate(parser, &passes.variable, &block.word);
        parser.blocks.push(block.word, State::Unknown, None);
    } else {
        let state = start_pass(parser, &mut passes, &block.word);
        parser.blocks.push(block.word, state, Some(passes));
    }
    Ok(())
}

/// Consumes a statement that does nothing but put its block in this `state`.
fn pass_over(parser: &mut Parser, state: State) -> Result<State> {
    parser.position = statement_end(parser)?;
    parser.eat(',');
    Ok(state)
}

/// Consumes `if` or `elseif` with its condition, and returns the state that it puts its block in.
fn test_condition(parser: &mut Parser) -> Result<State> {
    let first = parser.position;
    parser.advance();
    match known_value(parser, eat_statement_end) {
        Some(numbers) if !numbers.is_empty() && !numbers.contains(&0.0) => Ok(State::Running),
        Some(_) => Ok(State::Waiting),
        None => {
            parser.position = first;
            skipping::skip_statement(parser).map(|()| State::Unknown)
        }
    }
}

/// Consumes `for NAME = values`, if the values are known.
fn try_loop(parser: &mut Parser) -> Option<Passes> {
    let first = parser.position;
    parser.advance();
    let is_bracketed = parser.eat('(');
    if let TokenKind::Identifier(name) = parser.peek()
        && parser.peek_second() == TokenKind::Punct('=')
    {
        parser.position += 2;
        let ends =
            |parser: &mut Parser| (!is_bracketed || parser.eat(')')) && eat_statement_end(parser);
        if let Some(values) = known_value(parser, ends) {
            let (variable, values) = (name.to_owned(), values.into_iter());
            return Some(Passes {
                variable,
                values,
                body: parser.position,
                verbatim: parser.verbatim,
            });
        }
    }
    parser.position = first;
    None
}

/// Gives the loop's variable its next value, if there is one.
fn start_pass(parser: &mut Parser, passes: &mut Passes, span: &Span) -> State {
    let Some(value) = passes.values.next() else { return State::Finished };
    workspace::assign(parser, &passes.variable, Expr { nodes: vec![Node::Number(value)] }, span);
    State::Running
}

/// Parses an expression, and returns its value if that is a known row and the statement then `ends`.
/// A user may later change a parameter, so the script checks that the value still holds.
fn known_value(parser: &mut Parser, ends: impl Fn(&mut Parser) -> bool) -> Option<Vec<f64>> {
    let start = parser.next_span().start;
    let expr = parse_expression(parser, Scope::Matlab).ok()?;
    let span = parser.span_from(start);
    if !ends(parser) {
        return None;
    }
    let numbers = parser.blocks.known.row(&parser.ast, &expr)?;
    parser.push(StatementKind::Assume(expr, numbers.clone()), span);
    Some(numbers)
}
