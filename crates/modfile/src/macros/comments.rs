//! Tracks whether the text expanded so far ends inside a comment.

#[derive(Default)]
pub(super) struct CommentTracker {
    read: usize,
    state: State,
    /// The last byte read, or zero if it changed the state: `/*/` must not close itself.
    previous: u8,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    Code,
    Quoted(u8),
    Line,
    Block,
}

impl CommentTracker {
    /// Whether `text` ends inside a comment. It must begin with the text of the previous call,
    /// which is not read again.
    pub(super) fn is_open(&mut self, text: &str) -> bool {
        for &byte in &text.as_bytes()[self.read..] {
            let before = self.state;
            self.state = match (before, self.previous, byte) {
                (State::Code, b'/', b'/') | (State::Code, _, b'%') => State::Line,
                (State::Code, b'/', b'*') => State::Block,
                // MATLAB's transpose opens no quotation.
                (State::Code, b')' | b']' | b'.', b'\'') => State::Code,
                (State::Code, previous, b'\'') if previous.is_ascii_alphanumeric() => State::Code,
                (State::Code, _, b'\'' | b'"' | b'$') => State::Quoted(byte),
                (State::Quoted(quote), _, _) if byte == quote => State::Code,
                (State::Quoted(_) | State::Line, _, b'\n') => State::Code,
                (State::Block, b'*', b'/') => State::Code,
                _ => before,
            };
            self.previous = if self.state == before { byte } else { 0 };
        }
        self.read = text.len();
        matches!(self.state, State::Line | State::Block)
    }
}
