//! The marks that a message can put on runs of its text, written `[text](mark)`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Piece<'a> {
    pub text: &'a str,
    pub mark: Option<Mark<'a>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark<'a> {
    /// `[text](strong)`
    Strong,
    /// `[text](channel:NAME)`
    Channel(&'a str),
    /// `[text](https://…)`
    Link(&'a str),
    /// `[text](NAME)`, whose meaning is the message `term-NAME`.
    Term(&'a str),
}

/// The runs of `text`. A bracket that starts no mark is plain text.
pub fn pieces(text: &str) -> Vec<Piece<'_>> {
    let (mut pieces, mut rest) = (Vec::new(), text);
    while let Some((before, marked, after)) = first_mark(rest) {
        pieces.extend([Piece { text: before, mark: None }, marked]);
        rest = after;
    }
    pieces.push(Piece { text: rest, mark: None });
    pieces.retain(|piece| !piece.text.is_empty());
    pieces
}

/// `text` without its marks.
pub fn plain(text: &str) -> String {
    pieces(text).into_iter().map(|piece| piece.text).collect()
}

/// Whether `text` is an https address that begins with its host's name, and so leads where it seems to.
pub fn is_https_address(text: &str) -> bool {
    let host = text.strip_prefix("https://").and_then(|it| it.split(['/', '?', '#']).next());
    let is_plain = |c: char| c.is_alphanumeric() || matches!(c, '.' | '-' | ':');
    host.is_some_and(|host| host.starts_with(char::is_alphanumeric) && host.chars().all(is_plain))
        && !text.contains(|c: char| c.is_whitespace() || c.is_control())
}

fn first_mark(text: &str) -> Option<(&str, Piece<'_>, &str)> {
    let (head, tail) = text.split_once("](")?;
    let ((before, text), (name, after)) = (head.rsplit_once('[')?, tail.split_once(')')?);
    let mark = match name.strip_prefix("channel:") {
        Some(channel) => Mark::Channel(channel),
        None if name == "strong" => Mark::Strong,
        None if is_https_address(name) => Mark::Link(name),
        None => Mark::Term(name),
    };
    Some((before, Piece { text, mark: Some(mark) }, after))
}
