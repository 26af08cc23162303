//! Finds a date among the words of a cell, as in `Constant prices 2021K1` or `2021Q1 [YR2021Q1]`.

use midlun_api::series::Date;

use crate::number::split_flag;

/// A date can have this many words, as `1 ársfjórðungur 2021` has.
const MAX_DATE_WORDS: usize = 3;

/// Splits a flag, or a remark in brackets, off the end of `text`. The remark is empty if there is none.
pub(crate) fn split_remark(text: &str) -> (&str, &str) {
    let bracketed = text.strip_suffix([')', ']']).and_then(|inner| inner.rsplit_once(['(', '[']));
    bracketed.or(split_flag(text)).map_or((text, ""), |(rest, remark)| (rest.trim_end(), remark))
}

/// The quarter or the month at either end of `text`, and the words beside it.
pub(crate) fn date_among_words(text: &str) -> Option<(Date, String)> {
    let words = Vec::from_iter(split_remark(text).0.split(' '));
    let read = |date: &[&str], rest: &[&str]| {
        let text = date.join(" ");
        let has_year = text.split(|c: char| !c.is_ascii_digit()).any(|digits| digits.len() == 4);
        let date = Date::parse(&text)
            .filter(|it| has_year && matches!(it, Date::Quarter { .. } | Date::Month { .. }));
        Some((date?, rest.join(" ").trim_matches([',', ':', '-', ' ']).to_owned()))
    };
    (1..words.len().min(MAX_DATE_WORDS + 1)).find_map(|count| {
        let ((start, after), (before, end)) =
            (words.split_at(count), words.split_at(words.len() - count));
        read(end, before).or_else(|| read(start, after))
    })
}

/// Whether `text` names a year or half of one, as `2021`, `2021A` and `2021-S1` do.
pub(crate) fn is_year_or_half(text: &str) -> bool {
    let Some((year, rest)) = split_remark(text).0.split_at_checked(4) else { return false };
    year.parse().is_ok_and(|year: u32| (1800..2200).contains(&year))
        && matches!(
            rest.trim_start_matches(['-', ' ']),
            "" | "A" | "A1" | "Y" | "S1" | "S2" | "H1" | "H2"
        )
}
