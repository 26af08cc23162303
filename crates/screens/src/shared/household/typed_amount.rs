//! Reads an amount of money as people type it: "40.000.000", "40 000 000 kr." or "40,5m".

use midlun_api::{Diagnostic, Result, number};
use midlun_i18n::Phrase;

/// The words that may follow an amount, with no dots or spaces, and what each multiplies it by.
const MULTIPLES: [(&[&str], f64); 3] = [
    (&[""], 1.0),
    (&["k", "t", "thousand", "þ", "þús", "þúsund"], 1e3),
    (&["m", "mn", "mill", "million", "millions", "millj", "milljón", "milljónir"], 1e6),
];
const CURRENCY_WORDS: [&str; 9] =
    ["krónur", "króna", "kronor", "kr", "isk", "sek", "eur", "usd", "gbp"];
const CURRENCY_SIGNS: [char; 4] = ['€', '$', '£', '¥'];

pub(super) fn parse(typed: &str) -> Result<f64> {
    let unreadable =
        || Diagnostic::from(Phrase::new("household-amount").text("typed", typed.trim()));
    let is_spacing =
        |c: char| c.is_whitespace() || matches!(c, '\'' | '’') || CURRENCY_SIGNS.contains(&c);
    let mut text = typed.to_lowercase().replace(is_spacing, "");
    if let Some(word) = CURRENCY_WORDS.iter().find(|it| text.contains(**it)) {
        text = text.replacen(&format!("{word}."), word, 1).replacen(word, "", 1);
    }
    let (digits, word) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let word = word.replace('.', "");
    let &(_, multiple) =
        MULTIPLES.iter().find(|(words, _)| words.contains(&&*word)).ok_or_else(unreadable)?;

    // The last mark is a decimal one, unless three digits follow it and no other kind of mark comes before.
    let marks = Vec::from_iter(digits.matches(['.', ',']));
    let mut groups = Vec::from_iter(digits.split(['.', ',']));
    let is_grouped =
        groups.last().is_some_and(|it| it.len() == 3) && marks.iter().all(|it| *it == marks[0]);
    if is_grouped && marks.len() == 1 && multiple > 1.0 {
        return Err(Phrase::new("household-amount.ambiguous").text("typed", typed.trim()).into());
    }
    let decimals = if marks.is_empty() || is_grouped { None } else { groups.pop() };
    let repeats_mark =
        decimals.is_some() && marks[..marks.len() - 1].contains(&marks[marks.len() - 1]);
    if repeats_mark || groups[1..].iter().any(|group| group.len() != 3) {
        return Err(unreadable());
    }
    let plain = groups.concat() + &decimals.map(|it| format!(".{it}")).unwrap_or_default();
    number::parse(&plain).map(|value| value * multiple).map_err(|_| unreadable())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_amount_is_read_however_it_is_written() {
        for typed in [
            "40000000",
            "40.000.000",
            "40,000,000",
            "40 000 000",
            "40\u{a0}000\u{202f}000 kr.",
            "40'000'000",
            "40m",
            "40 M",
            "40 m.kr.",
            "40 milljónir",
            "40 million ISK",
            "kr. 40.000.000",
            "€40,000,000.00",
            "40.000.000,00",
            "40000k",
            "40,0m",
        ] {
            assert_eq!(parse(typed), Ok(40e6), "{typed}");
        }
        assert_eq!(
            ["40.000", "40,5m", "0.5m", "650 þús.", "−5"].map(parse),
            [4e4, 40.5e6, 5e5, 65e4, -5.0].map(Ok)
        );
    }

    #[test]
    fn a_doubtful_amount_is_asked_about() {
        assert_eq!(parse("1.500m").unwrap_err().phrase().id(), "household-amount.ambiguous");
        for typed in
            ["", "m", ".", "4.00.000", "40.000.00", "forty", "40 bananas", "1e999", "NaN", "4m5"]
        {
            assert_eq!(parse(typed).unwrap_err().phrase().id(), "household-amount", "{typed}");
        }
    }
}
