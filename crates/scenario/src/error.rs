//! Everything that can be wrong with a scenario, a link or a model, in words for its user.

use midlun_modfile::{find_name, nearest_name};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    #[error("there is no {kind} called `{typed}`{}", suggestion(.nearest))]
    Unknown { kind: &'static str, typed: String, nearest: Option<String> },
    #[error("{}", if .0.trim().is_empty() { "a number is missing".to_owned() } else { format!("`{}` is not a number", .0) })]
    NotANumber(String),
    #[error("{what} must be a whole number from {low} to {high}, not `{given}`")]
    OutOfRange { what: &'static str, low: usize, high: usize, given: String },
    /// A fault in a file, already laid out with its place.
    #[error("{0}")]
    File(String),
    /// A request that is well formed, but cannot be met.
    #[error("{0}")]
    Refused(String),
    #[error(
        "this shock is too large for the model: no path for the economy fits all its equations. \
         Try a smaller or shorter one{}",
        if *.held_rate { ", or the `surprise` timing: when everyone knows in advance that the policy rate will \
             be held, the response can grow without bound" } else { "" }
    )]
    TooLarge { held_rate: bool },
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

fn suggestion(nearest: &Option<String>) -> String {
    nearest.as_ref().map(|name| format!("; did you mean `{name}`?")).unwrap_or_default()
}

/// Where `typed` stands among `names`, in any letter case, or an error with the nearest of them.
pub(crate) fn find<'a>(
    kind: &'static str,
    typed: &str,
    names: impl IntoIterator<Item = &'a str>,
) -> Result<usize> {
    let names: Vec<&str> = names.into_iter().collect();
    find_name(typed.trim(), &names).ok_or_else(|| Error::Unknown {
        kind,
        typed: quotable(typed),
        nearest: nearest_name(typed, names).map(str::to_owned),
    })
}

/// A user's text, cut short and with no control characters, so that a message can quote it.
pub(crate) fn quotable(text: &str) -> String {
    const LONGEST: usize = 60;
    let shown = text.chars().take(LONGEST).map(|c| if c.is_control() { '\u{fffd}' } else { c });
    shown.chain(text.chars().nth(LONGEST).map(|_| '…')).collect()
}
