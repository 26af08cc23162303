//! Syntax highlighting for the lines that the editor has in view, with an error marked.

use std::ops::Range;

use midlun_api::syntax::{TokenClass, highlight};

/// After this many segments the rest of each line is left plain, which bounds the work of drawing.
const MAX_SEGMENTS: usize = 4000;

/// A run of text within a line that is drawn in one style.
#[derive(Debug, PartialEq)]
pub struct Segment<'a> {
    pub text: &'a str,
    pub class: TokenClass,
    /// Whether the error is here. An error at the end of a line gets a segment with no text.
    pub is_marked: bool,
}

/// The segments of each line of `text` in the range `lines`, which counts from 0. The ends of `mark`
/// must be character boundaries.
pub fn highlight_lines<'a>(
    text: &'a str,
    lines: Range<usize>,
    mark: Option<&Range<usize>>,
) -> Vec<Vec<Segment<'a>>> {
    let (mut tokens, mut start, mut count) = (highlight(text).peekable(), 0, 0);
    let mut highlighted = Vec::new();
    for (number, line) in text.split('\n').enumerate().take(lines.end) {
        let (mut position, end) = (start, start + line.len());
        start = end + 1;
        if number < lines.start {
            continue;
        }
        let mut segments: Vec<Segment> = Vec::new();
        while position < end {
            while count < MAX_SEGMENTS && tokens.next_if(|(_, span)| span.end <= position).is_some()
            {
            }
            let (class, until) = match tokens.peek() {
                Some((class, span)) if count < MAX_SEGMENTS => (*class, span.end),
                _ => (TokenClass::Plain, end),
            };
            let edges =
                mark.into_iter().flat_map(|it| [it.start, it.end]).filter(|edge| *edge > position);
            let (until, is_marked) = (
                edges.fold(until.min(end), usize::min),
                mark.is_some_and(|it| it.contains(&position)),
            );
            match segments
                .last_mut()
                .filter(|last| (last.class, last.is_marked) == (class, is_marked))
            {
                Some(last) => last.text = &text[position - last.text.len()..until],
                None => {
                    segments.push(Segment { text: &text[position..until], class, is_marked });
                    count += 1;
                }
            }
            position = until;
        }
        if mark.is_some_and(|it| it.start == end) {
            segments.push(Segment { text: "", class: TokenClass::Plain, is_marked: true });
        }
        highlighted.push(segments);
    }
    highlighted
}
