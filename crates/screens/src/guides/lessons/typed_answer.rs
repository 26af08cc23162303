//! Reads a number as a student types it: "−0,25 %", "0.25 points" or "quarter 5".

use midlun_api::{Result, number, quotable};
use midlun_i18n::Phrase;

/// `unit_words` lists the words that may stand beside the number, with spaces between them. Any other
/// word might change its meaning, as "down" or "basis points" would, and is refused.
pub(super) fn parse(typed: &str, unit_words: &str) -> Result<f64> {
    let is_unit = |word: &str| unit_words.split_whitespace().any(|it| it == word.to_lowercase());
    let mut words = typed.split(|it: char| !it.is_alphabetic()).filter(|word| !word.is_empty());
    let rest = typed.replace(|it: char| it.is_alphabetic() || matches!(it, '%' | '％' | '×'), " ");
    // A sign may stand apart from its digits, and a full stop may end an abbreviation or an ordinal.
    let mut parts = Vec::from_iter(rest.split_whitespace().filter(|part| *part != "."));
    let sign =
        if parts.len() == 2 && !parts[0].contains(char::is_numeric) { parts.remove(0) } else { "" };
    let value = match parts[..] {
        [digits] if words.all(is_unit) => {
            number::parse(&format!("{sign}{}", digits.trim_end_matches('.'))).ok()
        }
        _ => None,
    };
    value.ok_or_else(|| Phrase::new("lesson-typed").text("typed", quotable(typed)).into())
}

#[cfg(test)]
mod tests {
    use midlun_i18n::Words;

    use super::*;

    fn read(typed: &str) -> Option<f64> {
        parse(typed, &Words::english().get("lesson-typed.units")).ok()
    }

    #[test]
    fn a_comma_a_true_minus_a_unit_and_a_per_cent_sign_are_understood() {
        for typed in [
            "-0.25",
            "−0,25",
            "– 0,25 %",
            "-.25%",
            "−0.25 percentage points",
            "-0.25pp",
            "-0,25 per cent.",
            "-0.25 p.p.",
            "-0.25% of GDP",
        ] {
            assert_eq!(read(typed), Some(-0.25), "{typed}");
        }
        for typed in ["5", "+5", "5.", "Q5", "quarter 5", "5th quarter", "5\u{a0}Points"] {
            assert_eq!(read(typed), Some(5.0), "{typed}");
        }
    }

    #[test]
    fn what_could_mean_something_else_is_refused() {
        for typed in [
            "",
            "%",
            "down 0.25",
            "25 basis points",
            "1 2",
            "0.2-0.3",
            "1/2",
            "1e3",
            "NaN",
            "1,000.5",
        ] {
            assert_eq!(read(typed), None, "{typed}");
        }
    }
}
