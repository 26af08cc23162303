//! Decodes a file's bytes as text, whichever encoding it has.

use std::borrow::Cow;
use std::str::Utf8Chunk;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decodes UTF-8 or UTF-16, and reads any other bytes as Windows-1252. Every line ending becomes `\n`.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    // With no byte-order mark, UTF-16 is recognised by the zero bytes in its Latin letters.
    let encoding = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(match bytes {
        [1..=255, 0, 1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, 0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    });
    let mixed = |chunk: Utf8Chunk| {
        chunk.valid().to_owned() + &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0
    };
    let text = match encoding {
        Some(encoding) => encoding.decode(bytes).0,
        None => str::from_utf8(bytes)
            .map_or_else(|_| Cow::Owned(bytes.utf8_chunks().map(mixed).collect()), Cow::Borrowed),
    };
    if !text.contains('\r') {
        return text;
    }
    // Some editors end a line with a carriage return alone.
    let mut lines = text.split('\r');
    let mut plain = lines.next().unwrap_or_default().to_owned();
    lines.for_each(|line| plain.extend(["\n", line.strip_prefix('\n').unwrap_or(line)]));
    Cow::Owned(plain)
}
