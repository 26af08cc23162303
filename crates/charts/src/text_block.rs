//! Lays out and draws the words of a saved picture: blocks of text, and the key to its colours.

use plotters::prelude::*;
use plotters::style::text_anchor::HPos;

use crate::painter::{DrawResult, FONT_SIZE, Painter, Point, TextStyle};

const LINE_SPACING: f64 = 1.4;
/// Large type needs less room between its lines. This is the least size that counts as large.
const HEADLINE_SIZE: f64 = 23.0;
const HEADLINE_SPACING: f64 = 1.2;
const KEY_HEIGHT: f64 = 22.0;

/// Lines of text, one under another.
pub(crate) type TextBlock = Vec<(String, TextStyle)>;

pub(crate) fn block_height(block: &[(String, TextStyle)]) -> f64 {
    block.iter().map(|(_, style)| line_height(*style)).sum()
}

/// Breaks `text` into lines that fit `width` even if the viewer substitutes a wider font. It breaks
/// between words, and within one that is longer than a line.
pub(crate) fn wrap(text: &str, style: TextStyle, width: f64) -> TextBlock {
    let longest = width / (style.size * if style.bold { 0.62 } else { 0.55 });
    let (mut lines, mut filled): (TextBlock, f64) = (Vec::new(), 0.0);
    let text = text.replace('\u{ad}', "");
    let words = text.split(|c: char| c.is_whitespace() && c != '\u{a0}');
    for word in words.filter(|word| !word.is_empty()) {
        let length: f64 = word.chars().map(letter_width).sum();
        match lines.last_mut() {
            Some((line, _)) if filled + 1.0 + length <= longest => {
                line.push(' ');
                filled += 1.0;
            }
            _ => {
                lines.push((String::new(), style));
                filled = 0.0;
            }
        }
        for letter in word.chars() {
            filled += letter_width(letter);
            match lines.last_mut() {
                Some((line, _)) if filled <= longest || line.is_empty() => line.push(letter),
                _ => {
                    lines.push((letter.to_string(), style));
                    filled = letter_width(letter);
                }
            }
        }
    }
    lines
}

/// About how wide `letter` is, where an ordinary small letter is 1.
fn letter_width(letter: char) -> f64 {
    match letter {
        'M' | 'W' | 'Æ' | '\u{2e80}'.. => 2.0,
        'm' | 'w' | 'æ' => 1.625,
        'i' | 'í' | 'j' | 'l' | '.' | ',' => 0.625,
        _ if letter.is_uppercase() => 1.375,
        _ => 1.0,
    }
}

/// Where each entry of a key goes, in rows of this `width` from `corner` on, and the height of them all.
pub(crate) fn key_places(
    key: &[(String, RGBColor)],
    corner: Point,
    width: f64,
) -> (Vec<Point>, f64) {
    let (mut places, mut x, mut y) = (Vec::new(), 0.0, 0.0);
    for (label, _) in key {
        let room = 36.0 + 0.6 * FONT_SIZE * label.chars().count() as f64;
        if x > 0.0 && x + room > width {
            (x, y) = (0.0, y + KEY_HEIGHT);
        }
        places.push((corner.0 + x, corner.1 + y + 4.0));
        x += room;
    }
    (places, if key.is_empty() { 0.0 } else { y + KEY_HEIGHT + 4.0 })
}

impl<B: DrawingBackend> Painter<'_, B> {
    /// Draws `block` downwards from the height `y`, with each line aligned on `x`.
    pub(crate) fn text_block(
        &self,
        block: &[(String, TextStyle)],
        (x, mut y): Point,
    ) -> DrawResult<B> {
        for (line, style) in block {
            self.text(line, (x, y + line_height(*style) / 2.0), *style)?;
            y += line_height(*style);
        }
        Ok(())
    }

    pub(crate) fn key(&self, key: &[(String, RGBColor)], places: &[Point]) -> DrawResult<B> {
        let style =
            TextStyle { size: FONT_SIZE, bold: false, colour: self.theme.muted, align: HPos::Left };
        for ((label, colour), &(x, y)) in key.iter().zip(places) {
            self.fill([(x, y - 6.0), (x + 12.0, y + 6.0)], colour.to_rgba())?;
            self.text(label, (x + 17.0, y), style)?;
        }
        Ok(())
    }
}

fn line_height(style: TextStyle) -> f64 {
    style.size * if style.size >= HEADLINE_SIZE { HEADLINE_SPACING } else { LINE_SPACING }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Lines with room for ten ordinary letters.
    fn lines(text: &str) -> Vec<String> {
        let style = TextStyle { size: 10.0, bold: false, colour: BLACK, align: HPos::Left };
        wrap(text, style, 56.0).into_iter().map(|(line, _)| line).collect()
    }

    #[test]
    fn capitals_fill_a_line_sooner() {
        assert_eq!(lines("rates go up"), ["rates go", "up"]);
        assert_eq!(lines("rates rose"), ["rates rose"]);
        assert_eq!(lines("RATES ROSE"), ["RATES", "ROSE"]);
    }

    #[test]
    fn spaces_alone_take_no_room() {
        assert!(lines("").is_empty());
        assert_eq!(lines(" go \n\n up "), ["go up"]);
    }

    #[test]
    fn a_word_longer_than_a_line_is_broken() {
        assert_eq!(lines("a WWWWWWW b"), ["a", "WWWWW", "WW b"]);
    }
}
