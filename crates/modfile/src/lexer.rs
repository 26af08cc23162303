//! Splits text into tokens, dropping white space and comments (`//`, `%` and `/* */`).

use crate::error::{Error, Result, Span};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind<'a> {
    Name(&'a str),
    Number(f64),
    /// What stands between quotes.
    Text(&'a str),
    /// A TeX name, between dollar signs.
    Tex(&'a str),
    /// Any other character. The parser decides whether it belongs.
    Mark(char),
    EndOfFile,
}

#[derive(Clone, Debug)]
pub(crate) struct Token<'a> {
    pub(crate) kind: Kind<'a>,
    pub(crate) span: Span,
}

/// The tokens of `text`. The last is always [`Kind::EndOfFile`].
pub(crate) fn tokenize(text: &str) -> Result<Vec<Token<'_>>> {
    let mut tokens = Vec::new();
    let mut at = 0;
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let line = || rest.lines().next().unwrap_or_default();
        let (kind, length) = match first {
            _ if first.is_whitespace() || first == '\u{feff}' => (None, first.len_utf8()),
            _ if first == '%' || rest.starts_with("//") => (None, line().len()),
            '/' if rest.starts_with("/*") => match rest[2..].find("*/") {
                Some(end) => (None, end + 4),
                None => return Err(Error::new(at..at + 2, "this comment has no closing `*/`")),
            },
            'a'..='z' | 'A'..='Z' | '_' => {
                let length = run(rest, |byte| byte.is_ascii_alphanumeric() || byte == b'_');
                (Some(Kind::Name(&rest[..length])), length)
            }
            _ if rest
                .strip_prefix('.')
                .unwrap_or(rest)
                .starts_with(|c: char| c.is_ascii_digit()) =>
            {
                let digits = &rest[..number_length(rest)];
                let value = digits.replace(['d', 'D'], "e").parse::<f64>().ok();
                let value = value.filter(|value| value.is_finite()).ok_or_else(|| {
                    Error::new(at..at + digits.len(), "this cannot be read as a number")
                })?;
                (Some(Kind::Number(value)), digits.len())
            }
            '\'' | '"' | '$' => match rest[1..].find([first, '\n']) {
                Some(end) if rest[1 + end..].starts_with(first) => {
                    let kind = if first == '$' { Kind::Tex } else { Kind::Text };
                    (Some(kind(&rest[1..=end])), end + 2)
                }
                _ => (Some(Kind::Mark(first)), 1),
            },
            _ => (Some(Kind::Mark(first)), first.len_utf8()),
        };
        tokens.extend(kind.map(|kind| Token { kind, span: at..at + length }));
        at += length;
    }
    let end = tokens.last().map_or(0, |token| token.span.end);
    tokens.push(Token { kind: Kind::EndOfFile, span: end..end });
    Ok(tokens)
}

/// How many bytes at the start of `text` pass `test`.
fn run(text: &str, test: impl Fn(u8) -> bool) -> usize {
    text.bytes().take_while(|&byte| test(byte)).count()
}

fn number_length(text: &str) -> usize {
    let mantissa = run(text, |byte| byte.is_ascii_digit() || byte == b'.');
    let Some(exponent) = text[mantissa..].strip_prefix(['e', 'E', 'd', 'D']) else {
        return mantissa;
    };
    let sign = usize::from(exponent.starts_with(['+', '-']));
    match run(&exponent[sign..], |byte| byte.is_ascii_digit()) {
        0 => mantissa,
        digits => mantissa + 1 + sign + digits,
    }
}
