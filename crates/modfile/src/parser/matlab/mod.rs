//! Parses the lines that Dynare hands to MATLAB.
//!
//! A plain assignment is evaluated, and so are `set_param_value`, `load`, and `if` and `for` on known
//! values. Code that only shows something is skipped. Any other assignment is skipped too, but its
//! target then has no value, and whatever needs that value fails. All other code could change the
//! answer, and is an error.

mod control_flow;
mod load;
mod settings;
mod skipping;
mod tokens;
mod workspace;

use midlun_api::Span;
use midlun_api::syntax::TokenKind;

use super::expression::{Scope, parse_expression};
use super::state::Parser;
use crate::ast::{StatementKind, Symbol, Target};
use crate::error::{Expected, NoteKind, Result, SemanticError, SpannedError, SyntaxError};
pub(super) use control_flow::{Blocks, require_unconditional};
pub use load::Folder;
pub(super) use load::{LoadHistory, parse_load_params, record_saved_file};
use tokens::{DYNARE_GLOBALS, is_among, statement_end};
pub(super) use workspace::{Workspace, shadow_computed_parameters};

pub(super) fn parse_verbatim(parser: &mut Parser, opening_span: &Span) -> Result<()> {
    parser.expect(';')?;
    parser.verbatim = Some(opening_span.start);
    let parsed = parse_verbatim_lines(parser, opening_span);
    parser.verbatim = None;
    parsed
}

fn parse_verbatim_lines(parser: &mut Parser, opening_span: &Span) -> Result<()> {
    while !eat_verbatim_end(parser) {
        if parser.peek() == TokenKind::EndOfFile {
            return Err(SpannedError::new(opening_span.clone(), SyntaxError::UnclosedBlock));
        }
        if !parser.eat(';') {
            parse_matlab_statement(parser)?;
        }
    }
    Ok(())
}

/// Consumes `end;` if it is next.
pub(super) fn eat_verbatim_end(parser: &mut Parser) -> bool {
    parser.peek_second() == TokenKind::Punct(';') && parser.eat_keyword("end") && parser.eat(';')
}

/// Parses one MATLAB statement.
pub(super) fn parse_matlab_statement(parser: &mut Parser) -> Result<()> {
    let (first, start) = (parser.position, parser.next_span().start);
    if settings::eat_steady_state_flag(parser) {
        return Ok(());
    }
    if parser.has_deferred_error {
        skip_line(parser);
        return Ok(());
    }
    if control_flow::try_control_flow(parser)? {
        return Ok(());
    }
    if parser.blocks.is_skipping() {
        parser.position = statement_end(parser)?;
        parser.eat(',');
        return Ok(());
    }
    settings::record_periods(parser);
    if try_plain_assignment(parser) {
        return Ok(());
    }
    parser.position = first;
    mark_as_matlab(parser);
    if parser.eat_keyword("set_param_value") {
        return parse_set_param_value(parser, &parser.span_from(start));
    }
    if load::try_load(parser)? { Ok(()) } else { skipping::skip_statement(parser) }
}

pub(super) fn skip_line(parser: &mut Parser) {
    parser.advance();
    while !parser.starts_line() && !parser.eat(';') {
        parser.advance();
    }
}

/// Marks the next statement as MATLAB code, after which no result is sought. Code in a loop is not
/// marked, so that the loop's last pass gives the result.
fn mark_as_matlab(parser: &mut Parser) {
    if parser.verbatim.is_none() && !parser.blocks.is_in_followed_loop() {
        parser.push(StatementKind::MatlabCode, parser.next_span());
    }
}

/// Consumes `NAME = value`, if that is next and all of it can be evaluated. The caller rewinds
/// if it is not.
fn try_plain_assignment(parser: &mut Parser) -> bool {
    let TokenKind::Identifier(name) = parser.peek() else { return false };
    parser.advance();
    if !parser.blocks.is_running() || is_among(DYNARE_GLOBALS, name) || !parser.eat('=') {
        return false;
    }
    let start = parser.next_span().start;
    // A value that cannot be parsed is no error: the line is then skipped as other MATLAB code is.
    let Ok(value) = parse_expression(parser, Scope::Matlab) else { return false };
    let span = parser.span_from(start);
    let ends = eat_statement_end(parser);
    if ends {
        if let Some(Symbol::Parameter(_)) = parser.ast.symbols.get(name) {
            let note = NoteKind::AssignedMatlabVariable(name.to_owned());
            parser.push(StatementKind::Note(note), span.clone());
        }
        workspace::assign(parser, name, value, &span);
    }
    ends
}

/// Whether a statement ends here. A comma that ends it is consumed.
fn eat_statement_end(parser: &mut Parser) -> bool {
    parser.starts_line() || parser.peek() == TokenKind::Punct(';') || parser.eat(',')
}

fn parse_set_param_value(parser: &mut Parser, word: &Span) -> Result<()> {
    require_unconditional(parser, word)?;
    parser.expect('(')?;
    let (TokenKind::String(name), span) = (parser.peek(), parser.next_span()) else {
        return Err(parser.expected(Expected::QuotedParameterName));
    };
    parser.advance();
    let symbol @ Symbol::Parameter(_) = parser.symbol(name, &span)? else {
        return Err(SpannedError::new(
            span,
            SemanticError::NotDeclaredAs { name: name.to_owned(), keyword: "parameters" },
        ));
    };
    parser.expect(',')?;
    let start = parser.next_span().start;
    let value = parse_expression(parser, Scope::Matlab)?;
    let value_span = parser.span_from(start);
    parser.expect(')')?;
    if !parser.starts_line() {
        parser.eat(',');
    }
    parser.workspace.remove(name);
    parser.push(StatementKind::Assign(Target::Symbol(symbol), value), value_span);
    Ok(())
}
