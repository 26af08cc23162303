//! The lines of a file that an editor has in view, coloured, and with a fault marked.

use std::ops::Range;

use midlun_scenario::{Ink, highlight};

/// Beyond so many pieces, the rest of each line is left plain.
const MAX_PIECES: usize = 4000;

#[derive(Debug, PartialEq)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub ink: Ink,
    /// Whether the fault is here. One at the end of a line has a piece with no text.
    pub is_marked: bool,
}

/// The pieces of each of these `lines`, counted from 0, that `text` has.
pub fn listing<'a>(
    text: &'a str,
    lines: Range<usize>,
    mark: Option<&Range<usize>>,
) -> Vec<Vec<Piece<'a>>> {
    let (mut inks, mut start, mut count) = (highlight(text).peekable(), 0, 0);
    let mut listed = Vec::new();
    for (number, line) in text.split('\n').enumerate().take(lines.end) {
        let (mut at, end) = (start, start + line.len());
        start = end + 1;
        if number < lines.start {
            continue;
        }
        let mut pieces: Vec<Piece> = Vec::new();
        while at < end {
            while count < MAX_PIECES && inks.next_if(|(_, span)| span.end <= at).is_some() {}
            let (ink, until) = inks
                .peek()
                .filter(|_| count < MAX_PIECES)
                .map_or((Ink::Plain, end), |it| (it.0, it.1.end));
            let edges =
                mark.into_iter().flat_map(|it| [it.start, it.end]).filter(|edge| *edge > at);
            let (until, is_marked) =
                (edges.fold(until.min(end), usize::min), mark.is_some_and(|it| it.contains(&at)));
            match pieces.last_mut().filter(|last| (last.ink, last.is_marked) == (ink, is_marked)) {
                Some(last) => last.text = &text[at - last.text.len()..until],
                None => {
                    pieces.push(Piece { text: &text[at..until], ink, is_marked });
                    count += 1;
                }
            }
            at = until;
        }
        if mark.is_some_and(|it| it.start == end) {
            pieces.push(Piece { text: "", ink: Ink::Plain, is_marked: true });
        }
        listed.push(pieces);
    }
    listed
}
