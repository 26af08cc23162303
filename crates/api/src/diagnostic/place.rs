//! Where in a text file an error or a note points.

use std::fmt;
use std::ops::Range;

use serde::{Deserialize, Serialize};

/// A range of bytes in a text.
pub type Span = Range<usize>;

/// How many characters of a long line are quoted on each side of the column.
const CONTEXT: usize = 70;

/// A position in a file, with enough of its line to quote. It is displayed as `file:line:column`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Place {
    pub file: String,
    /// Lines and columns are counted from 1, and a column is a character.
    pub line: usize,
    pub column: usize,
    /// The bytes that an editor marks: the characters that the quotation underlines.
    pub marked: Span,
    /// The quoted line before the column, and from the column on.
    before: String,
    after: String,
    /// How many characters the quotation underlines.
    width: usize,
}

impl Place {
    /// The place of `span` in `text`, which is the content of `file`.
    pub fn new(file: &str, text: &str, span: &Span) -> Self {
        let start = text.floor_char_boundary(span.start);
        let (earlier, later) = text.split_at(start);
        let head = earlier.rsplit('\n').next().unwrap_or_default();
        let tail = later.lines().next().unwrap_or_default();
        let column = head.chars().count() + 1;

        let printable = |c: char| if c.is_control() { ' ' } else { c };
        let hidden = (column - 1).saturating_sub(CONTEXT);
        let before: String = head.chars().skip(hidden).map(printable).collect();
        let after: String = tail.chars().take(CONTEXT).map(printable).collect();
        let width = after.char_indices().take_while(|(byte, _)| *byte < span.len()).count().max(1);
        let length = tail.char_indices().nth(width).map_or(tail.len(), |(byte, _)| byte);
        Self {
            file: file.to_owned(),
            line: earlier.matches('\n').count() + 1,
            column,
            marked: start..start + length,
            before,
            after,
            width,
        }
    }

    /// The lines that follow a message: the file's line, and carets under the marked part of it.
    /// A blank line is not quoted.
    pub fn quotation(&self) -> String {
        let Self { before, after, width, .. } = self;
        if before.trim().is_empty() && after.trim().is_empty() {
            return String::new();
        }
        let (indent, carets) = (" ".repeat(before.chars().count()), "^".repeat(*width));
        format!("\n  | {before}{after}\n  | {indent}{carets}")
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}:{}:{}", self.file, self.line, self.column)
    }
}
