//! Matching the name that someone typed to the names that exist.

use super::{Diagnostic, Result};

/// The position of `typed` among `names`, in any letter case. If there is none, the error names the
/// `category` of thing that was sought, such as a shock, and suggests the nearest name.
pub fn find<'a>(
    category: &str,
    typed: &str,
    names: impl IntoIterator<Item = &'a str>,
) -> Result<usize> {
    let names: Vec<&str> = names.into_iter().collect();
    find_name(typed.trim(), &names)
        .ok_or_else(|| Diagnostic::unknown_name(category, typed, nearest_name(typed, names)))
}

/// The position of `typed` among `names`: exactly, or else in any letter case if only one fits.
pub fn find_name(typed: &str, names: &[&str]) -> Option<usize> {
    names.iter().position(|name| *name == typed).or_else(|| {
        let mut fits = (0..names.len()).filter(|&at| names[at].eq_ignore_ascii_case(typed));
        fits.next().filter(|_| fits.next().is_none())
    })
}

/// The name most like `typed`. Of equally good names, the first wins.
pub fn nearest_name<'a>(typed: &str, names: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // No real name is this long, and the comparison is quadratic.
    let typed: String = typed.to_lowercase().chars().take(64).collect();
    let likeness = |name: &str| -> f64 {
        let name = name.to_lowercase();
        // Edit distance catches slips of the finger; Jaro-Winkler catches a name cut short.
        let edits = strsim::osa_distance(&typed, &name) as f64;
        strsim::jaro_winkler(&typed, &name) + 1.0
            - edits / typed.len().max(name.len()).max(1) as f64
    };
    let scored = names.into_iter().map(|name| (likeness(name), name));
    scored.reduce(|best, next| if next.0 > best.0 { next } else { best }).map(|(_, name)| name)
}

/// The name most like `typed`, among those that are near enough to have been meant: they differ in
/// letter case, by a slip in every third letter at most, or by an ending.
pub fn similar_name<'a>(typed: &str, names: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let lower: String = typed.to_lowercase().chars().take(64).collect();
    let is_near = |name: &&str| {
        let name = name.to_lowercase();
        let (shorter, longer) = (name.len().min(lower.len()), name.len().max(lower.len()));
        let is_prefix = name.starts_with(&lower) || lower.starts_with(&name);
        let slips = if is_prefix { (longer / 3).max(1) } else { longer / 3 };
        is_prefix && shorter >= 3 && longer <= 2 * shorter + 2
            || longer - shorter <= slips && strsim::osa_distance(&lower, &name) <= slips
    };
    nearest_name(typed, names.into_iter().filter(is_near))
}

/// A user's text, cut short and with no control characters, so that a message can quote it.
pub fn quotable(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown = text.chars().take(LONGEST).map(|c| if c.is_control() { '\u{fffd}' } else { c });
    shown.chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn case_is_ignored_only_where_one_name_fits() {
        let names = ["GDP", "pi", "PI"];
        assert_eq!(find_name("gdp", &names), Some(0));
        assert_eq!(find_name("PI", &names), Some(2));
        assert_eq!(find_name("Pi", &names), None);
    }

    #[test]
    fn only_a_name_that_is_near_is_similar() {
        let names = ["be", "kappa", "p", "rho_u", "u", "y"];
        let similar =
            ["kapa", "KAPPA", "uu", "rho", "x", "theta", "bq"].map(|it| similar_name(it, names));
        assert_eq!(
            similar,
            [Some("kappa"), Some("kappa"), Some("u"), Some("rho_u"), None, None, None]
        );
    }

    #[test]
    fn slips_and_short_forms_find_their_name() {
        let names = ["monetary", "fiscal", "tax", "exchange-rate", "terms-of-trade"];
        assert_eq!(nearest_name("montery", names), Some("monetary"));
        assert_eq!(nearest_name("exch", names), Some("exchange-rate"));
        assert_eq!(nearest_name("TAXES", names), Some("tax"));
    }
}
