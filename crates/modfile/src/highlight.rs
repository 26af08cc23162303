//! The colours of a file's text, for an editor.

use crate::error::Span;
use crate::lexer::{Kind, pieces};
use crate::operation::Function;
use crate::parser::is_keyword;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Plain,
    Keyword,
    Function,
    Number,
    Text,
    Comment,
    Macro,
}

/// Every byte of `text` is in one of these pieces, whatever is wrong with it.
pub fn highlight(text: &str) -> impl Iterator<Item = (Ink, Span)> {
    // Where the macro that was last opened ends.
    let mut macro_end = 0;
    pieces(text).map(move |(kind, span)| {
        let rest = &text[span.end..];
        if kind == Kind::Mark('@') && span.start >= macro_end && rest.starts_with(['#', '{']) {
            let closers: &[char] = if rest.starts_with('#') { &['\n'] } else { &['}', '\n'] };
            macro_end = span.end + rest.find(closers).map_or(rest.len(), |at| at + 1);
        }
        let ink = match kind {
            Kind::Comment | Kind::UnclosedComment => Ink::Comment,
            _ if span.start < macro_end => Ink::Macro,
            Kind::Name(name) if is_keyword(name) => Ink::Keyword,
            Kind::Name(name) if rest.starts_with('(') && Function::named(name).is_some() => {
                Ink::Function
            }
            Kind::Number(_) => Ink::Number,
            Kind::Text(_) | Kind::Tex(_) => Ink::Text,
            _ => Ink::Plain,
        };
        (ink, span)
    })
}
