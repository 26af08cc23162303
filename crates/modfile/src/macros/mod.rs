//! Dynare's macro language: text in, text out, and a way back to where each byte was written.
//!
//! `reader` walks the lines and obeys the directives. An expression goes through `tokens` and
//! `syntax` to `scope`, which gives it a `value` with the help of `operators` and `builtins`.
//! Anyone may have written the text, so every stage keeps within `limits`.
//!
//! A file that Dynare 5.3 expands is either expanded to the same text or refused.

mod blocks;
mod builtins;
mod comments;
mod includes;
mod limits;
mod operators;
mod reader;
mod scope;
mod syntax;
mod tokens;
mod value;

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use crate::error::{Error, Span, locate};

/// A text with its macros expanded.
#[derive(Clone, Debug, Default)]
pub struct Expanded {
    pub text: String,
    main: Arc<Text>,
    /// In the order of `text`, which they cover. None is empty.
    pieces: Vec<Piece>,
    remarks: Vec<Fault>,
}

/// A file as its author wrote it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    pub name: String,
    pub text: String,
}

/// An error, and the file that its span lies in.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub file: Arc<Text>,
    pub error: Error,
}

/// Gives the file at a path that `@#include` asks for, or the plain reason why it cannot.
pub type Include<'a> = &'a dyn Fn(&str) -> Result<Text, String>;

/// A stretch of the expanded text that has one origin.
#[derive(Clone, Debug)]
struct Piece {
    /// Where it starts in the expanded text.
    at: usize,
    file: Arc<Text>,
    written: Span,
    /// Whether it is `written` byte for byte, rather than the value of it.
    is_copy: bool,
}

impl Expanded {
    /// Expands `main`, with `defined` as the macro variables set from outside.
    pub fn new(
        main: Text,
        defined: &BTreeMap<String, i64>,
        include: Include,
    ) -> Result<Self, Fault> {
        let main = Arc::new(main);
        if main.text.contains("@#") || main.text.contains("@{") {
            return reader::expand(&main, defined, include);
        }
        let mut expanded = Self { main: main.clone(), ..Self::default() };
        expanded.push(&main.text, &main, 0..main.text.len(), true);
        Ok(expanded)
    }

    /// Moves an error in the expanded text to the file and the bytes where that text was written.
    pub fn place(&self, error: Error) -> Fault {
        let Span { start, end } = error.span;
        let Some(first) = self.piece(start) else {
            let end = self.main.text.len();
            return Fault { file: self.main.clone(), error: Error { span: end..end, ..error } };
        };
        let end = end.clamp(start, self.text.len());
        let mut span = first.origin(start..end);
        // A span that runs into another file, or back to the top of a loop, is cut short.
        if let Some(last) = self.piece(end.saturating_sub(1).max(start))
            && Arc::ptr_eq(&first.file, &last.file)
        {
            span.end = span.end.max(last.origin(start..end).end);
        }
        Fault { file: first.file.clone(), error: Error { span, ..error } }
    }

    /// What the first few `@#echo` directives said.
    pub fn remarks(&self) -> &[Fault] {
        &self.remarks
    }

    fn piece(&self, at: usize) -> Option<&Piece> {
        let begun = self.pieces.partition_point(|piece| piece.at <= at);
        self.pieces[..begun].last().filter(|_| at < self.text.len())
    }

    /// Appends `text`, and says whether that took a new piece.
    fn push(&mut self, text: &str, file: &Arc<Text>, written: Span, is_copy: bool) -> bool {
        let at = self.text.len();
        self.text.push_str(text);
        match self.pieces.last_mut() {
            _ if text.is_empty() => false,
            Some(last)
                if is_copy
                    && last.is_copy
                    && last.written.end == written.start
                    && Arc::ptr_eq(&last.file, file) =>
            {
                last.written.end = written.end;
                false
            }
            _ => {
                self.pieces.push(Piece { at, file: file.clone(), written, is_copy });
                true
            }
        }
    }
}

impl Piece {
    /// Where the part of `span` that lies in this piece was written.
    fn origin(&self, span: Span) -> Span {
        let back =
            |at: usize| self.written.start + at.saturating_sub(self.at).min(self.written.len());
        if self.is_copy { back(span.start)..back(span.end) } else { self.written.clone() }
    }
}

impl Fault {
    /// `file:line:column`.
    pub fn place(&self) -> String {
        locate(&self.error.span, &self.file.name, &self.file.text).0
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.error.render(&self.file.name, &self.file.text))
    }
}

impl std::error::Error for Fault {}
