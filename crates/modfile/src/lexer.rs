//! Splits text into tokens, dropping white space and comments (`//`, `%` and `/* */`).

use crate::error::{Error, Result, Span};

const MAX_TOKENS: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind<'a> {
    Name(&'a str),
    /// NaN if the digits make no number, which is no fault in a line that is skipped.
    Number(f64),
    /// What stands between quotes.
    Text(&'a str),
    /// A TeX name, between dollar signs.
    Tex(&'a str),
    /// Any other character. The parser decides whether it belongs.
    Mark(char),
    Space,
    /// MATLAB's `...` is one too, up to and with the end of its line.
    Comment,
    UnclosedComment,
    EndOfFile,
}

#[derive(Clone, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) kind: Kind<'a>,
    pub(crate) span: Span,
    /// Whether it is the first on its line.
    pub(crate) opens_line: bool,
}

/// The tokens of `text`, without its spaces and comments. The last is always [`Kind::EndOfFile`].
pub(crate) fn tokenize(text: &str) -> Result<Vec<Token<'_>>> {
    let (mut tokens, mut opens_line) = (Vec::new(), true);
    for (kind, span) in pieces(text) {
        match kind {
            Kind::Space | Kind::Comment => {
                let gap = &text[span];
                opens_line |= gap.contains('\n') && !gap.starts_with("...");
            }
            Kind::UnclosedComment => {
                let opening = span.start..span.start + 2;
                return Err(Error::new(opening, "this comment has no closing `*/`"));
            }
            _ if tokens.len() == MAX_TOKENS => {
                let limit =
                    format!("a file can hold at most {MAX_TOKENS} names, numbers and signs");
                return Err(Error::new(span, limit));
            }
            _ => tokens.push(Token { kind, span, opens_line: std::mem::take(&mut opens_line) }),
        }
    }
    let end = tokens.last().map_or(0, |token| token.span.end);
    tokens.push(Token { kind: Kind::EndOfFile, span: end..end, opens_line: true });
    Ok(tokens)
}

/// Every byte of `text` is in one of these.
pub(crate) fn pieces(text: &str) -> impl Iterator<Item = (Kind<'_>, Span)> {
    let (mut at, mut last) = (0, Kind::Space);
    std::iter::from_fn(move || {
        let (kind, length) = piece(&text[at..], last)?;
        (last, at) = (kind, at + length);
        Some((kind, at - length..at))
    })
}

/// The piece that `rest` opens with, and its length.
fn piece<'a>(rest: &'a str, last: Kind) -> Option<(Kind<'a>, usize)> {
    let first = rest.chars().next()?;
    let line = || rest.find('\n').unwrap_or(rest.len());
    let is_operand =
        matches!(last, Kind::Name(_) | Kind::Number(_) | Kind::Mark(')' | ']' | '}' | '.'));
    Some(match first {
        _ if first.is_whitespace() || first == '\u{feff}' => (Kind::Space, first.len_utf8()),
        _ if first == '%' || rest.starts_with("//") => (Kind::Comment, line()),
        '.' if rest.starts_with("...") => (Kind::Comment, rest.len().min(line() + 1)),
        '/' if rest.starts_with("/*") => match rest[2..].find("*/") {
            Some(end) => (Kind::Comment, end + 4),
            None => (Kind::UnclosedComment, rest.len()),
        },
        'a'..='z' | 'A'..='Z' | '_' => {
            let length = run(rest, |byte| byte.is_ascii_alphanumeric() || byte == b'_');
            (Kind::Name(&rest[..length]), length)
        }
        _ if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) => {
            let digits = &rest[..number_length(rest)];
            let value = digits.replace(['d', 'D'], "e").parse::<f64>().ok();
            (Kind::Number(value.filter(|it| it.is_finite()).unwrap_or(f64::NAN)), digits.len())
        }
        // MATLAB's transpose.
        '\'' if is_operand => (Kind::Mark(first), 1),
        '\'' | '"' | '$' => match closing(rest, first) {
            Some(end) if first == '$' => (Kind::Tex(&rest[1..end]), end + 1),
            Some(end) => (Kind::Text(&rest[1..end]), end + 1),
            None => (Kind::Mark(first), 1),
        },
        _ => (Kind::Mark(first), first.len_utf8()),
    })
}

/// Where the `quote` that opens `text` is closed on its line. A doubled one stands for itself.
fn closing(text: &str, quote: char) -> Option<usize> {
    let (mut from, mut found) = (1, None);
    while let Some(at) = text[from..].find([quote, '\n']).map(|at| from + at)
        && text[at..].starts_with(quote)
    {
        found = Some(at);
        if quote == '$' || !text[at + 1..].starts_with(quote) {
            break;
        }
        from = at + 2;
    }
    found
}

/// How many bytes at the start of `text` pass `test`.
fn run(text: &str, test: impl Fn(u8) -> bool) -> usize {
    text.bytes().take_while(|&byte| test(byte)).count()
}

fn number_length(text: &str) -> usize {
    let mantissa = run(text, |byte| byte.is_ascii_digit() || byte == b'.');
    // In `2.^x` and `2...`, the dots belong to what follows.
    if let Some(dots) = text[..mantissa].find("...") {
        return dots;
    }
    if text[..mantissa].ends_with('.') && text[mantissa..].starts_with(['*', '/', '^']) {
        return mantissa
            - usize::from(!matches!(text.get(mantissa..mantissa + 2), Some("/*" | "//")));
    }
    let Some(exponent) = text[mantissa..].strip_prefix(['e', 'E', 'd', 'D']) else {
        return mantissa;
    };
    let sign = usize::from(exponent.starts_with(['+', '-']));
    match run(&exponent[sign..], |byte| byte.is_ascii_digit()) {
        0 => mantissa,
        digits => mantissa + 1 + sign + digits,
    }
}
