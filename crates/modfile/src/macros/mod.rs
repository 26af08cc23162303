//! Dynare's macro processor, with a source map from the expanded text back to the files as written.
//!
//! `expander` walks the lines and runs the directives. An expression goes through `lexer` and
//! `parser` to `scope`, which evaluates it to a `value` with `operators` and `builtins`. Anyone may
//! have written the text, so every stage keeps within `limits`.
//!
//! A file that Dynare 5.3 expands is either expanded to the same text or refused.

mod blocks;
mod builtins;
mod comments;
mod expander;
mod includes;
mod lexer;
mod limits;
mod operators;
mod parser;
mod scope;
mod value;

use std::collections::BTreeMap;
use std::sync::Arc;

use midlun_api::{Place, Span};

use crate::error::{Error, Note};

/// A text with its macros expanded.
#[derive(Clone, Debug, Default)]
pub struct Expanded {
    pub text: String,
    main: Arc<SourceFile>,
    /// The source map. The segments cover `text` in order, and none is empty.
    segments: Vec<Segment>,
    notes: Vec<Note>,
}

/// A file as its author wrote it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SourceFile {
    pub name: String,
    pub text: String,
}

/// Loads the file at a path that `@#include` asks for, or gives the reason why it cannot, which
/// ends the error's message.
pub type IncludeLoader<'a> = &'a dyn Fn(&str) -> Result<SourceFile, String>;

/// A stretch of the expanded text that has one origin.
#[derive(Clone, Debug)]
struct Segment {
    /// The offset where the segment starts in the expanded text.
    at: usize,
    file: Arc<SourceFile>,
    source_span: Span,
    /// Whether the segment copies `source_span` byte for byte, and is not the value of an `@{…}`
    /// there.
    is_copy: bool,
}

impl Expanded {
    /// Expands `main`, with `defined` as the macro variables set from outside.
    pub fn new(
        main: SourceFile,
        defined: &BTreeMap<String, i64>,
        include: IncludeLoader,
    ) -> Result<Self, Error> {
        let main = Arc::new(main);
        if main.text.contains("@#") || main.text.contains("@{") {
            return expander::expand(&main, defined, include);
        }
        let mut expanded = Self { main: main.clone(), ..Self::default() };
        expanded.push(&main.text, &main, 0..main.text.len(), true);
        Ok(expanded)
    }

    /// The place where the author wrote this span of the expanded text.
    pub fn place(&self, span: &Span) -> Place {
        let (file, span) = self.source(span);
        Place::new(&file.name, &file.text, &span)
    }

    /// The file that this span of the expanded text came from, and the span within that file.
    pub fn source(&self, &Span { start, end }: &Span) -> (&SourceFile, Span) {
        let Some(first) = self.segment(start) else {
            let end = self.main.text.len();
            return (&self.main, end..end);
        };
        let end = end.clamp(start, self.text.len());
        let mut span = first.origin(start..end);
        // A span that runs into another file, or back to the top of a loop, is cut short.
        if let Some(last) = self.segment(end.saturating_sub(1).max(start))
            && Arc::ptr_eq(&first.file, &last.file)
        {
            span.end = span.end.max(last.origin(start..end).end);
        }
        (&first.file, span)
    }

    /// The first few notes, such as the messages of `@#echo` directives.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    fn segment(&self, at: usize) -> Option<&Segment> {
        let begun = self.segments.partition_point(|segment| segment.at <= at);
        if at < self.text.len() { self.segments[..begun].last() } else { None }
    }

    /// Appends `text`, and returns whether it started a new segment.
    fn push(
        &mut self,
        text: &str,
        file: &Arc<SourceFile>,
        source_span: Span,
        is_copy: bool,
    ) -> bool {
        let at = self.text.len();
        self.text.push_str(text);
        match self.segments.last_mut() {
            _ if text.is_empty() => false,
            Some(last)
                if is_copy
                    && last.is_copy
                    && last.source_span.end == source_span.start
                    && Arc::ptr_eq(&last.file, file) =>
            {
                last.source_span.end = source_span.end;
                false
            }
            _ => {
                self.segments.push(Segment { at, file: file.clone(), source_span, is_copy });
                true
            }
        }
    }
}

impl Segment {
    /// The source of the part of `span` that lies in this segment.
    fn origin(&self, span: Span) -> Span {
        let back = |at: usize| {
            self.source_span.start + at.saturating_sub(self.at).min(self.source_span.len())
        };
        if self.is_copy { back(span.start)..back(span.end) } else { self.source_span.clone() }
    }
}
