//! A fault in a text file, and how it is shown.

/// A range of bytes in the text as its author wrote it.
pub type Span = std::ops::Range<usize>;

/// What is wrong, where, and what might mend it.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    pub span: Span,
    pub message: String,
    pub hint: Option<String>,
    pub kind: ErrorKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    Mistake,
    /// A value needs a steady state, which [`crate::ModFile::calibrate_by`] would have found.
    Unsettled,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Characters of a long line that are shown on each side of the fault.
const CONTEXT: usize = 70;

impl Error {
    pub fn new(span: Span, message: impl Into<String>) -> Self {
        Self { span, message: message.into(), hint: None, kind: ErrorKind::Mistake }
    }

    pub(crate) fn unsettled(span: Span) -> Self {
        let message = "this needs a steady state that has not been found";
        Self { kind: ErrorKind::Unsettled, ..Self::new(span, message) }
    }

    #[must_use]
    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hint = Some(hint.into());
        self
    }

    /// Adds "did you mean" when there is a name to offer.
    #[must_use]
    pub(crate) fn suggest(mut self, name: Option<&str>) -> Self {
        self.hint = name.map(|name| format!("did you mean `{name}`?")).or(self.hint);
        self
    }

    /// The message under `file:line:column`, with the line quoted and the fault underlined.
    pub fn render(&self, file: &str, text: &str) -> String {
        let (place, quote) = locate(&self.span, file, text);
        let hint = self.hint.as_ref().map(|hint| format!("\n  hint: {hint}")).unwrap_or_default();
        format!("{place}: {}{quote}{hint}", self.message)
    }
}

/// `file:line:column`, and what follows a message: the line, with `span` underlined.
pub fn locate(span: &Span, file: &str, text: &str) -> (String, String) {
    let (before, after) = text.split_at(text.floor_char_boundary(span.start));
    let line = before.matches('\n').count() + 1;
    let head = before.rsplit('\n').next().unwrap_or_default();
    let tail = after.lines().next().unwrap_or_default();
    let column = head.chars().count() + 1;

    let printable = |c: char| if c.is_control() { ' ' } else { c };
    let head: String =
        head.chars().skip((column - 1).saturating_sub(CONTEXT)).map(printable).collect();
    let tail: String = tail.chars().take(CONTEXT).map(printable).collect();
    let marked = tail.char_indices().take_while(|(at, _)| *at < span.len()).count();

    let (indent, marks) = (" ".repeat(head.chars().count()), "^".repeat(marked.max(1)));
    let is_blank = head.trim().is_empty() && tail.trim().is_empty();
    let quote = (!is_blank).then(|| format!("\n  | {head}{tail}\n  | {indent}{marks}"));
    (format!("{file}:{line}:{column}"), quote.unwrap_or_default())
}

/// The bytes of `text` that a message laid out by [`locate`] points at, if it is about this `file`.
pub fn located(message: &str, file: &str, text: &str) -> Option<Span> {
    let opening = format!("{file}:");
    let is_whole = |at: &usize| *at == 0 || message[..*at].ends_with(' ');
    let at = message.match_indices(&opening).map(|(at, _)| at).find(is_whole)?;
    let mut numbers = message[at + opening.len()..].split(':').map(str::parse::<usize>);
    let (line, column) = (numbers.next()?.ok()?, numbers.next()?.ok()?);
    let before: usize = text.split_inclusive('\n').take(line.checked_sub(1)?).map(str::len).sum();
    let underline = message.lines().map(|line| line.trim_start_matches([' ', '|']));
    let marks = underline.rev().find(|line| line.starts_with('^')).map_or(1, str::len);
    let own = text[before..].lines().next().unwrap_or_default();
    let byte = |count: usize| before + own.char_indices().nth(count).map_or(own.len(), |it| it.0);
    let start = column.checked_sub(1)?;
    Some(byte(start)..byte(start.saturating_add(marks)))
}

/// A piece of a file, short enough for a message to quote.
pub(crate) fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let shown = text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c });
    shown.chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}
