//! Collects the scanner's tokens for the parser, without white space and comments.

use midlun_api::Span;
use midlun_api::syntax::{TokenKind, scan};

use crate::error::{Result, SpannedError, SyntaxError};

const MAX_TOKENS: usize = 1_000_000;

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub(super) kind: TokenKind<'a>,
    pub(super) span: Span,
    /// Whether the token is the first on its line. A line that ends in `...` runs on to the next.
    pub(super) starts_line: bool,
}

impl Token<'_> {
    /// Whether this token is `word`, in any letter case.
    pub(super) fn is_word(&self, word: &str) -> bool {
        matches!(self.kind, TokenKind::Identifier(name) if name.eq_ignore_ascii_case(word))
    }
}

/// The tokens of `text`, without its spaces and comments. The last is always [`TokenKind::EndOfFile`].
pub(super) fn tokenize(text: &str) -> Result<Vec<Token<'_>>> {
    let (mut tokens, mut starts_line) = (Vec::new(), true);
    let (mut is_verbatim, mut block_comments) = (false, 0_usize);
    for (kind, span) in scan(text) {
        if kind == TokenKind::Punct(';')
            && let Some(last) = tokens.last()
        {
            is_verbatim =
                Token::is_word(last, "verbatim") || is_verbatim && !Token::is_word(last, "end");
        }
        // Dynare drops `%{` as the comment of one line, so it reaches MATLAB only from `verbatim`.
        if is_verbatim && starts_line && kind == TokenKind::Comment {
            match text[span.clone()].trim_end() {
                "%{" => block_comments += 1,
                "%}" => block_comments = block_comments.saturating_sub(1),
                _ => {}
            }
        }
        match kind {
            _ if block_comments > 0 => {}
            TokenKind::Whitespace | TokenKind::Comment => {
                let gap = &text[span];
                starts_line |= gap.contains('\n') && !gap.starts_with("...");
            }
            TokenKind::UnclosedComment => {
                let opening = span.start..span.start + 2;
                return Err(SpannedError::new(opening, SyntaxError::UnclosedComment));
            }
            _ if tokens.len() == MAX_TOKENS => {
                return Err(SpannedError::new(
                    span,
                    SyntaxError::TooManyTokens { limit: MAX_TOKENS },
                ));
            }
            _ => tokens.push(Token { kind, span, starts_line: std::mem::take(&mut starts_line) }),
        }
    }
    let end = tokens.last().map_or(0, |token| token.span.end);
    tokens.push(Token { kind: TokenKind::EndOfFile, span: end..end, starts_line: true });
    Ok(tokens)
}
