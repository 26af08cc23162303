//! Parses the lines that Dynare hands to MATLAB.
//!
//! A plain assignment is evaluated, and so is `set_param_value`. Code that only shows something is
//! skipped. Any other assignment is skipped too, but its target then has no value, and whatever
//! needs that value fails. All other code could change the answer, and is an error.

use midlun_api::Span;
use midlun_api::syntax::{Keyword, TokenKind};

use super::expression::{Scope, parse_expression};
use super::lexer::Token;
use super::shocks::MAX_PERIOD;
use super::state::Parser;
use crate::ast::{Expr, Node, StatementKind, Symbol, Target};
use crate::error::{
    Expected, Hint, NoteKind, Result, SemanticError, SpannedError, SyntaxError, excerpt,
};

/// Functions that show or save something, and change no value.
const OUTPUT_FUNCTIONS: &str = "addpath axis bar beep box clc clf close collect_latex_files datatomfile diary \
    disp display drawnow dyntable echo fclose figure format fprintf grid hist hold legend mkdir more \
    orient pause pkg plot print printf rand randn rng save saveas set set_dynare_seed sgtitle \
    sprintf subplot suptitle surf text tic title toc warning who whos xlabel xlim ylabel ylim zlabel";
/// Functions that can change any value, wherever in a statement they are called.
const MUTATING_FUNCTIONS: &str = "assignin eval evalc evalin feval run set_param_value set_all_parameters \
    steady stoch_simul perfect_foresight_solver dynare";
/// Fields of `options_` that change how Dynare works or prints, but not a first-order response or a path.
const IGNORED_OPTIONS: &str = "TeX ar console_mode debug dynatol graph_format irf irf_plot_threshold \
    MaxNumberOfBytes maxit_ nocorr nodecomposition nodisplay nofunctions nograph nomoments noprint \
    order periods plot_priors pruning qz_criterium qz_zero_threshold simul solve_algo solve_tolf solve_tolx steady verbosity";
/// Dynare's own variables.
const DYNARE_GLOBALS: &str = "M_ oo_ options_ ys0_ ex0_ estim_params_ bayestopt_";
/// Fields of `oo_` that only a perfect-foresight run reads.
const SIMULATION_FIELDS: &str = "endo_simul exo_simul";
/// The words that open, continue and close MATLAB's loops and conditions.
const OPENERS: &str = "if for parfor while switch try function";
const BRANCHES: &str = "else elseif case otherwise catch";
const CLOSERS: &str = "end endif endfor endwhile endswitch end_try_catch endfunction";

pub(super) fn parse_verbatim(parser: &mut Parser, opening_span: &Span) -> Result<()> {
    parser.expect(';')?;
    while !eat_verbatim_end(parser) {
        if parser.peek() == TokenKind::EndOfFile {
            return Err(SpannedError::new(opening_span.clone(), SyntaxError::UnclosedBlock));
        }
        if !parser.eat(';') {
            parse_matlab_statement(parser, true)?;
        }
    }
    Ok(())
}

/// Consumes `end;` if it is next.
pub(super) fn eat_verbatim_end(parser: &mut Parser) -> bool {
    parser.peek_second() == TokenKind::Punct(';') && parser.eat_keyword("end") && parser.eat(';')
}

/// Parses one MATLAB statement.
pub(super) fn parse_matlab_statement(parser: &mut Parser, is_verbatim: bool) -> Result<()> {
    let (first, start) = (parser.position, parser.next_span().start);
    if parser.has_deferred_error {
        skip_line(parser);
        return Ok(());
    }
    record_periods(parser);
    if try_plain_assignment(parser) {
        return Ok(());
    }
    parser.position = first;
    if !is_verbatim {
        parser.push(StatementKind::MatlabCode, parser.next_span());
    }
    if parser.eat_keyword("set_param_value") {
        return parse_set_param_value(parser, &parser.span_from(start));
    }
    let end = statement_end(parser)?;
    let (tokens, span) =
        (parser.tokens[first..end].to_vec(), start..parser.tokens[end - 1].span.end);
    check_skippable(parser, &tokens, &span)?;
    parser.position = end;
    parser.eat(',');
    if !matches!(tokens[0].kind, TokenKind::Identifier(word) if is_among(CLOSERS, word) || is_among(BRANCHES, word))
    {
        let note = NoteKind::SkippedMatlab(excerpt(&parser.text[span.clone()]));
        parser.push(StatementKind::Note(note), span);
    }
    Ok(())
}

pub(super) fn skip_line(parser: &mut Parser) {
    parser.advance();
    while !parser.starts_line() && !parser.eat(';') {
        parser.advance();
    }
}

/// Fails inside a MATLAB loop or condition, where the statement at `span` might run any number
/// of times.
pub(super) fn require_unconditional(parser: &Parser, span: &Span) -> Result<()> {
    let Some(open) = parser.matlab_blocks.last() else { return Ok(()) };
    let (statement, block) =
        (excerpt(&parser.text[span.clone()]), parser.text[open.clone()].to_owned());
    let kind = SemanticError::InsideMatlabBlock { statement, block };
    Err(SpannedError::new(span.clone(), kind).with_hint(Hint::UseMacroCondition))
}

/// Copies to MATLAB's workspace each parameter that `steady_state_model` sets. MATLAB code
/// keeps seeing the old value after Dynare has computed a new one.
pub(super) fn shadow_computed_parameters(parser: &mut Parser, span: &Span) {
    let statements = parser.ast.steady_state_model.iter().flatten();
    let computed = statements.filter_map(|statement| match statement.kind {
        StatementKind::Assign(Target::Symbol(Symbol::Parameter(at)), _) => Some(at),
        _ => None,
    });
    for at in computed.collect::<Vec<usize>>() {
        shadow_parameter(parser, at, span);
    }
}

fn shadow_parameter(parser: &mut Parser, parameter: usize, span: &Span) {
    let name = parser.ast.parameters[parameter].name.clone();
    if !parser.workspace.contains_key(&name) {
        let (temporary, symbol) = (matlab_variable(parser, &name), Symbol::Parameter(parameter));
        let value = Expr { nodes: vec![Node::Symbol { symbol, shift: 0, span: span.clone() }] };
        parser.push(StatementKind::CopyToMatlab(temporary, value), span.clone());
    }
}

/// Records `periods = 100` or `options_.periods = 100`, which give the length of a
/// perfect-foresight run.
fn record_periods(parser: &mut Parser) {
    let prefix = if parser.peek() == TokenKind::Identifier("options_") { 2 } else { 0 };
    let kinds = parser.tokens[parser.position..].iter().take(6).map(|token| token.kind);
    let kinds = Vec::from_iter(kinds.skip(prefix));
    if let [TokenKind::Identifier("periods"), TokenKind::Punct('='), ref rest @ ..] = kinds[..] {
        parser.periods = match rest {
            [TokenKind::Number(count), TokenKind::Punct(';'), ..]
                if parser.matlab_blocks.is_empty() && count.fract() == 0.0 =>
            {
                Some(*count as usize).filter(|it| (1..=MAX_PERIOD.into()).contains(it))
            }
            _ => None,
        };
    }
}

/// Consumes `NAME = value`, if that is next and all of it can be evaluated. The caller rewinds
/// if it is not.
fn try_plain_assignment(parser: &mut Parser) -> bool {
    let TokenKind::Identifier(name) = parser.peek() else { return false };
    parser.advance();
    if !parser.matlab_blocks.is_empty() || is_among(DYNARE_GLOBALS, name) || !parser.eat('=') {
        return false;
    }
    let start = parser.next_span().start;
    // A value that cannot be parsed is no error: the line is then skipped as other MATLAB code is.
    let Ok(value) = parse_expression(parser, Scope::Matlab) else { return false };
    let span = parser.span_from(start);
    let ends = parser.starts_line() || parser.peek() == TokenKind::Punct(';') || parser.eat(',');
    if ends {
        if let Some(Symbol::Parameter(_)) = parser.ast.symbols.get(name) {
            let note = NoteKind::AssignedMatlabVariable(name.to_owned());
            parser.push(StatementKind::Note(note), span.clone());
        }
        let temporary = Symbol::Temporary(matlab_variable(parser, name));
        parser.push(StatementKind::Assign(Target::Symbol(temporary), value), span);
    }
    ends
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
    parser.workspace.remove(name);
    parser.push(StatementKind::Assign(Target::Symbol(symbol), value), value_span);
    Ok(())
}

/// The index of the token that follows the MATLAB statement at the parser's position.
fn statement_end(parser: &Parser) -> Result<usize> {
    // Only square and curly brackets carry a statement on to the next line.
    let (mut round, mut lists) = (0_usize, Vec::new());
    for (at, token) in parser.tokens.iter().enumerate().skip(parser.position) {
        let is_over =
            token.starts_line || round == 0 && matches!(token.kind, TokenKind::Punct(';' | ','));
        // What follows `else` is a statement of its own.
        let follows_branch = at == parser.position + 1
            && matches!(parser.peek(), TokenKind::Identifier("else" | "try" | "otherwise"));
        if at > parser.position && lists.is_empty() && is_over || follows_branch {
            return Ok(at);
        }
        match token.kind {
            TokenKind::Punct('(') => round += 1,
            TokenKind::Punct(')') => round = round.saturating_sub(1),
            TokenKind::Punct('[' | '{') => lists.push(token.span.clone()),
            TokenKind::Punct(']' | '}') => drop(lists.pop()),
            _ => {}
        }
    }
    Err(SpannedError::new(
        lists.pop().unwrap_or_else(|| parser.next_span()),
        SyntaxError::UnclosedBracket,
    ))
}

/// Fails unless this statement can be skipped, and records the variables that it leaves without
/// a value.
fn check_skippable(parser: &mut Parser, tokens: &[Token], span: &Span) -> Result<()> {
    let error = |kind: fn(String) -> SemanticError| {
        let code = excerpt(&parser.text[span.clone()]);
        SpannedError::new(span.clone(), kind(code)).with_hint(Hint::UsePlainAssignments)
    };
    let could_change = error(SemanticError::MatlabMayChangeResult);
    if variable_names(tokens).any(|name| is_among(MUTATING_FUNCTIONS, name)) {
        return Err(could_change);
    }
    let word = match tokens[0].kind {
        TokenKind::Identifier(word) => word,
        TokenKind::Punct('[') => "",
        _ => return Err(parser.expected(Expected::Statement)),
    };
    let assigned = assigned_names(tokens);
    if is_among(OPENERS, word) {
        parser.matlab_blocks.push(tokens[0].span.clone());
    } else if is_among(CLOSERS, word) {
        parser
            .matlab_blocks
            .pop()
            .ok_or_else(|| SpannedError::new(span.clone(), SyntaxError::UnmatchedEnd))?;
    } else if matches!(word, "clear" | "clearvars") {
        for at in Vec::from_iter(parser.workspace.values().copied()) {
            parser.push(StatementKind::InvalidateMatlab(at), span.clone());
        }
        parser.workspace.clear();
    } else if word == "error" && parser.matlab_blocks.is_empty() {
        return Err(error(SemanticError::MatlabWouldStop));
    } else if assigned.is_empty() {
        let is_known = [OUTPUT_FUNCTIONS, BRANCHES, DYNARE_GLOBALS, "error"]
            .iter()
            .any(|words| is_among(words, word));
        if !is_known && !parser.workspace.contains_key(word) {
            return Err(match Keyword::suggestion(word) {
                Some(near) => SpannedError::new(
                    tokens[0].span.clone(),
                    SyntaxError::UnknownStatement(word.to_owned()),
                )
                .with_suggestion(Some(near)),
                None => could_change,
            });
        }
    }
    for name in assigned {
        let field = if name == word { leading_field(tokens).unwrap_or_default() } else { "" };
        match name {
            "options_" if is_among(IGNORED_OPTIONS, field) => {}
            "oo_" if is_among(SIMULATION_FIELDS, field) => {
                parser.push(StatementKind::InvalidateSetup(could_change.clone()), span.clone())
            }
            _ if is_among(DYNARE_GLOBALS, name) => return Err(could_change),
            _ => {}
        }
        let temporary = matlab_variable(parser, name);
        parser.push(StatementKind::InvalidateMatlab(temporary), span.clone());
    }
    Ok(())
}

/// The index of the temporary that is MATLAB's variable of this name. It is added if there is
/// none.
fn matlab_variable(parser: &mut Parser, name: &str) -> usize {
    let temporary =
        parser.workspace.get(name).copied().unwrap_or_else(|| parser.new_temporary(name));
    parser.workspace.insert(name.to_owned(), temporary);
    temporary
}

/// The names in a statement, other than fields after a dot.
fn variable_names<'a>(tokens: &[Token<'a>]) -> impl Iterator<Item = &'a str> {
    let is_field = |at: usize| at > 0 && tokens[at - 1].kind == TokenKind::Punct('.');
    tokens.iter().enumerate().filter_map(move |(at, token)| match token.kind {
        TokenKind::Identifier(name) if !is_field(at) => Some(name),
        _ => None,
    })
}

/// The field in a statement that starts with `NAME.FIELD`.
fn leading_field<'a>(tokens: &[Token<'a>]) -> Option<&'a str> {
    match (tokens.get(1)?.kind, tokens.get(2)?.kind) {
        (TokenKind::Punct('.'), TokenKind::Identifier(field)) => Some(field),
        _ => None,
    }
}

/// The variables that a statement assigns to, in whole or in part.
fn assigned_names<'a>(tokens: &[Token<'a>]) -> Vec<&'a str> {
    let punct = |at: usize| match tokens.get(at) {
        Some(Token { kind: TokenKind::Punct(punct), .. }) => *punct,
        _ => ' ',
    };
    let is_loop = matches!(tokens[0].kind, TokenKind::Identifier("for" | "parfor"));
    let (mut depth, mut found) = (0_i32, Vec::new());
    for (at, token) in tokens.iter().enumerate().skip(usize::from(is_loop)) {
        let before = punct(at.wrapping_sub(1));
        match token.kind {
            TokenKind::Punct('(' | '{') if !is_loop => depth += 1,
            TokenKind::Punct(')' | '}') if !is_loop => depth -= 1,
            TokenKind::Identifier(name) if depth == 0 && before != '.' => found.push(name),
            TokenKind::Punct('=')
                if depth == 0 && punct(at + 1) != '=' && !"=<>~!".contains(before) =>
            {
                // Two names side by side are a command and its argument, or a mistake.
                let is_one = found.len() == 1
                    || punct(0) == '['
                    || is_among(OPENERS, found[..].first().unwrap_or(&""));
                return if is_one { found } else { Vec::new() };
            }
            _ => {}
        }
    }
    Vec::new()
}

/// Whether `word` is in a list of words that are separated by spaces.
fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known == word)
}
