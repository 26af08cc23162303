//! Splits the text of a `.mod` file into tokens. It accepts any text, and leaves errors to the parser.

use crate::diagnostic::Span;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TokenKind<'a> {
    Identifier(&'a str),
    /// The value is NaN if the digits make no number, which is not an error in a line that is skipped.
    Number(f64),
    /// The text between a pair of quotes.
    String(&'a str),
    /// The text between a pair of dollar signs.
    TexName(&'a str),
    /// Any other character. The parser decides whether it is allowed.
    Punct(char),
    Whitespace,
    /// A `//`, `%` or `/* */` comment, or MATLAB's `...` with the rest of its line and the line break.
    Comment,
    UnclosedComment,
    /// The scanner never gives this. The parser puts it after the last token.
    EndOfFile,
}

/// The tokens of `text`, with its white space and comments. Every byte is in exactly one token.
pub fn scan(text: &str) -> impl Iterator<Item = (TokenKind<'_>, Span)> {
    let (mut at, mut previous) = (0, TokenKind::Whitespace);
    std::iter::from_fn(move || {
        let (kind, length) = first_token(&text[at..], previous)?;
        (previous, at) = (kind, at + length);
        Some((kind, at - length..at))
    })
}

/// The token that `rest` starts with, and its length in bytes. `previous` is the token before it.
fn first_token<'a>(rest: &'a str, previous: TokenKind) -> Option<(TokenKind<'a>, usize)> {
    let first = rest.chars().next()?;
    let line_length = || rest.find('\n').unwrap_or(rest.len());
    let follows_operand = matches!(
        previous,
        TokenKind::Identifier(_) | TokenKind::Number(_) | TokenKind::Punct(')' | ']' | '}' | '.')
    );
    Some(match first {
        _ if first.is_whitespace() || first == '\u{feff}' => {
            (TokenKind::Whitespace, first.len_utf8())
        }
        _ if first == '%' || rest.starts_with("//") => (TokenKind::Comment, line_length()),
        '.' if rest.starts_with("...") => (TokenKind::Comment, rest.len().min(line_length() + 1)),
        '/' if rest.starts_with("/*") => match rest[2..].find("*/") {
            Some(end) => (TokenKind::Comment, end + 4),
            None => (TokenKind::UnclosedComment, rest.len()),
        },
        'a'..='z' | 'A'..='Z' | '_' => {
            let length = prefix_length(rest, |byte| byte.is_ascii_alphanumeric() || byte == b'_');
            (TokenKind::Identifier(&rest[..length]), length)
        }
        _ if rest.strip_prefix('.').unwrap_or(rest).starts_with(|c: char| c.is_ascii_digit()) => {
            let digits = &rest[..number_length(rest)];
            let value = digits.replace(['d', 'D'], "e").parse::<f64>().ok();
            (TokenKind::Number(value.filter(|it| it.is_finite()).unwrap_or(f64::NAN)), digits.len())
        }
        // Directly after an operand, an apostrophe is MATLAB's transpose and opens no string.
        '\'' if follows_operand => (TokenKind::Punct(first), 1),
        '\'' | '"' | '$' => match closing_quote(rest, first) {
            Some(end) if first == '$' => (TokenKind::TexName(&rest[1..end]), end + 1),
            Some(end) => (TokenKind::String(&rest[1..end]), end + 1),
            None => (TokenKind::Punct(first), 1),
        },
        _ => (TokenKind::Punct(first), first.len_utf8()),
    })
}

/// Where the `quote` that opens `text` is closed on its line. A doubled quote stands for itself.
fn closing_quote(text: &str, quote: char) -> Option<usize> {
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
fn prefix_length(text: &str, test: impl Fn(u8) -> bool) -> usize {
    text.bytes().take_while(|&byte| test(byte)).count()
}

/// The length in bytes of the number that `text` starts with.
fn number_length(text: &str) -> usize {
    let mantissa = prefix_length(text, |byte| byte.is_ascii_digit() || byte == b'.');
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
    match prefix_length(&exponent[sign..], |byte| byte.is_ascii_digit()) {
        0 => mantissa,
        digits => mantissa + 1 + sign + digits,
    }
}
