//! Syntax highlighting of a `.mod` file, for the page's editor.

use super::keywords::{is_function_name, is_keyword};
use super::scanner::{TokenKind, scan};
use crate::diagnostic::Span;

/// What a piece of text is coloured as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenClass {
    Plain,
    Keyword,
    Function,
    Number,
    Text,
    Comment,
    Macro,
}

/// The class of each piece of `text`. Every byte is in exactly one piece, even if the file has errors.
pub fn highlight(text: &str) -> impl Iterator<Item = (TokenClass, Span)> {
    // This is where the latest `@#` directive or `@{…}` substitution ends.
    let mut macro_end = 0;
    scan(text).map(move |(kind, span)| {
        let rest = &text[span.end..];
        if kind == TokenKind::Punct('@') && span.start >= macro_end && rest.starts_with(['#', '{'])
        {
            let closers: &[char] = if rest.starts_with('#') { &['\n'] } else { &['}', '\n'] };
            macro_end = span.end + rest.find(closers).map_or(rest.len(), |at| at + 1);
        }
        let class = match kind {
            TokenKind::Comment | TokenKind::UnclosedComment => TokenClass::Comment,
            _ if span.start < macro_end => TokenClass::Macro,
            TokenKind::Identifier(name) if is_keyword(name) => TokenClass::Keyword,
            TokenKind::Identifier(name) if rest.starts_with('(') && is_function_name(name) => {
                TokenClass::Function
            }
            TokenKind::Number(_) => TokenClass::Number,
            TokenKind::String(_) | TokenKind::TexName(_) => TokenClass::Text,
            _ => TokenClass::Plain,
        };
        (class, span)
    })
}
