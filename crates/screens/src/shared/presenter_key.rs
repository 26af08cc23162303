//! A presenter's arrow key, and whether a control keeps it. Each screen decides what the key does.

use midlun_api::number;

/// It takes this many presses to go from nothing to the end of a size slider.
const PRESSES: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PresenterKey {
    Back,
    Forward,
    More,
    Less,
}

impl PresenterKey {
    /// Takes one from `count` for `Back`, and adds one for `Forward`.
    pub fn step(self, count: usize) -> usize {
        count.saturating_add_signed(
            isize::from(self == Self::Forward) - isize::from(self == Self::Back),
        )
    }

    /// For `More` and `Less`, moves `size` a notch along a slider that ends at `end`.
    pub fn resize(self, size: f64, end: f64) -> f64 {
        let notch = match self {
            Self::More => end / PRESSES,
            Self::Less => -end / PRESSES,
            Self::Back | Self::Forward => return size,
        };
        number::tidy(size + notch)
    }
}

/// How the control that has the focus is being used, which decides whether it keeps a key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FocusUse {
    /// It was clicked or tapped, so the presenter's keys go on working.
    Pointed,
    /// It was clicked, and text is being typed in it.
    Typing,
    /// It was reached with Tab, by someone who may have no other way to work it.
    Tabbed,
}

impl FocusUse {
    /// The use after a press of the key with this name, as the browser gives it.
    #[must_use]
    pub fn after_key(self, name: &str, is_in_text_box: bool) -> Self {
        let edits = name.chars().count() == 1 || matches!(name, "Backspace" | "Delete");
        match (self, name) {
            (_, "Tab") => Self::Tabbed,
            (Self::Typing, "Enter") => Self::Pointed,
            (Self::Pointed, _) if is_in_text_box && edits => Self::Typing,
            _ => self,
        }
    }

    /// Whether the control keeps the key with this name from the presenter. Typing needs the
    /// arrows, but not a clicker's Page Up and Page Down.
    pub fn keeps(self, name: &str) -> bool {
        self == Self::Tabbed || (self == Self::Typing && name.starts_with("Arrow"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Whether a clicked control keeps → and Page Down, after these keys.
    fn keeps_after(keys: &[&str], is_in_text_box: bool) -> [bool; 2] {
        let press = |focus: FocusUse, key: &&str| focus.after_key(key, is_in_text_box);
        let focus = keys.iter().fold(FocusUse::Pointed, press);
        ["ArrowRight", "PageDown"].map(|key| focus.keeps(key))
    }

    #[test]
    fn a_clicked_control_keeps_the_arrows_only_while_text_is_typed_in_it() {
        assert_eq!(keeps_after(&[], true), [false, false]);
        assert_eq!(keeps_after(&["q"], false), [false, false]);
        assert_eq!(keeps_after(&["2"], true), [true, false]);
        assert_eq!(keeps_after(&["2", "Enter"], true), [false, false]);
        assert_eq!(keeps_after(&["Tab", "2", "Enter"], true), [true, true]);
    }
}
