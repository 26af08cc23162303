//! Reads the shape of a MATLAB statement from its tokens: where it ends, and what it assigns.

use midlun_api::syntax::TokenKind;

use crate::error::{Result, SpannedError, SyntaxError};
use crate::parser::lexer::Token;
use crate::parser::state::Parser;

/// Dynare's own variables.
pub(super) const DYNARE_GLOBALS: &str = "M_ oo_ options_ ys0_ ex0_ estim_params_ bayestopt_";
/// The words that open, continue and close MATLAB's loops and conditions.
pub(super) const OPENERS: &str = "if for parfor while switch try function";
pub(super) const BRANCHES: &str = "else elseif case otherwise catch";
pub(super) const CLOSERS: &str = "end endif endfor endwhile endswitch end_try_catch endfunction";

/// The index of the token that follows the MATLAB statement at the parser's position.
pub(super) fn statement_end(parser: &Parser) -> Result<usize> {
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

/// The names in a statement, other than fields after a dot.
pub(super) fn variable_names<'a>(tokens: &[Token<'a>]) -> impl Iterator<Item = &'a str> {
    let is_field = |at: usize| at > 0 && tokens[at - 1].kind == TokenKind::Punct('.');
    tokens.iter().enumerate().filter_map(move |(at, token)| match token.kind {
        TokenKind::Identifier(name) if !is_field(at) => Some(name),
        _ => None,
    })
}

/// The fields in a statement that starts with `NAME.FIELD.FIELD`, and the tokens after them.
pub(super) fn leading_fields<'a, 'b>(tokens: &'b [Token<'a>]) -> (Vec<&'a str>, &'b [Token<'a>]) {
    let (mut fields, mut rest) = (Vec::new(), &tokens[1..]);
    while let [dot, name, after @ ..] = rest
        && let (TokenKind::Punct('.'), TokenKind::Identifier(field)) = (dot.kind, name.kind)
    {
        fields.push(field);
        rest = after;
    }
    (fields, rest)
}

/// The texts that a statement such as `load a.mat x` or `load('a.mat', 'x')` gives its function.
/// `None` if one of them has to be computed.
pub(super) fn text_arguments<'a>(text: &'a str, tokens: &[Token<'a>]) -> Option<Vec<&'a str>> {
    match tokens {
        [_, open, inner @ .., close] if open.kind == TokenKind::Punct('(') => {
            let argument = |pair: &[Token<'a>]| match (pair[0].kind, pair.get(1).map(|it| it.kind))
            {
                (TokenKind::String(text), None | Some(TokenKind::Punct(','))) => Some(text),
                _ => None,
            };
            let arguments: Option<Vec<&str>> = inner.chunks(2).map(argument).collect();
            if close.kind == TokenKind::Punct(')') { arguments } else { None }
        }
        _ => {
            let word = |word: &[Token<'a>]| match word[0].kind {
                TokenKind::String(quoted) => quoted,
                _ => &text[word[0].span.start..word[word.len() - 1].span.end],
            };
            let words = tokens[1..].chunk_by(|one, next| one.span.end == next.span.start);
            Some(words.map(word).collect())
        }
    }
}

/// Whether the statement is a function's name and then words, as in `addpath C:\dynare`.
pub(super) fn is_command_form(tokens: &[Token]) -> bool {
    matches!(tokens, [name, next, ..] if name.span.end < next.span.start
        && !matches!(next.kind, TokenKind::Punct('(' | '=')))
}

/// The index of the `=` that makes this statement an assignment, or the start of a loop.
pub(super) fn assignment_sign(tokens: &[Token]) -> Option<usize> {
    let (is_loop, mut depth) = (is_loop(tokens), 0_i32);
    (0..tokens.len()).find(|&at| {
        match punct(tokens, at) {
            '(' | '{' if !is_loop => depth += 1,
            ')' | '}' if !is_loop => depth -= 1,
            _ => {}
        }
        punct(tokens, at) == '='
            && depth == 0
            && punct(tokens, at + 1) != '='
            && !"=<>~!".contains(punct(tokens, at.wrapping_sub(1)))
    })
}

/// The variables that a statement assigns to, in whole or in part.
pub(super) fn assigned_names<'a>(tokens: &[Token<'a>]) -> Vec<&'a str> {
    let (is_loop, mut depth, mut found) = (is_loop(tokens), 0_i32, Vec::new());
    for at in usize::from(is_loop)..assignment_sign(tokens).unwrap_or(0) {
        match tokens[at].kind {
            TokenKind::Punct('(' | '{') if !is_loop => depth += 1,
            TokenKind::Punct(')' | '}') if !is_loop => depth -= 1,
            TokenKind::Identifier(name)
                if depth == 0 && punct(tokens, at.wrapping_sub(1)) != '.' =>
            {
                found.push(name)
            }
            _ => {}
        }
    }
    // Two names side by side are a command and its argument, or a mistake.
    let is_one = found.len() == 1
        || punct(tokens, 0) == '['
        || is_among(OPENERS, found.first().unwrap_or(&""));
    if is_one { found } else { Vec::new() }
}

/// Whether `word` is in a list of words that are separated by spaces.
pub(super) fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

fn is_loop(tokens: &[Token]) -> bool {
    matches!(tokens[0].kind, TokenKind::Identifier("for" | "parfor"))
}

/// The sign at this index, or a space if there is none.
fn punct(tokens: &[Token], at: usize) -> char {
    match tokens.get(at) {
        Some(Token { kind: TokenKind::Punct(punct), .. }) => *punct,
        _ => ' ',
    }
}
