//! A channel through which a shock travels. docs/channels.md explains them.

use midlun_i18n::{Phrase, Words};
use serde::{Deserialize, Serialize};

use crate::diagnostic::{Diagnostic, DiagnosticKind, nearest_name};

/// A model has no more channels than there are colours that everyone can tell apart.
pub const MAX_CHANNELS: usize = 6;
/// The name of the part of a response that crosses no channel's link.
pub const DIRECT: &str = "direct";
/// The names of the columns that stand beside the channels in a table. No channel may have one.
pub const RESERVED: [&str; 4] = ["quarter", DIRECT, "remainder", "total"];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChannelInfo {
    pub name: String,
    pub label: String,
    pub about: String,
    /// One of the theme's colours, counted from 1.
    pub colour: usize,
    /// The variable whose move says which way the channel is pushing.
    pub gauge: Option<String>,
    /// The variable to quote when the gauge points against the channel's effect.
    pub second_gauge: Option<String>,
    /// Whether a rise in the gauge holds output and inflation back.
    pub restrains: bool,
    /// Whether the channel can be switched off.
    pub has_switch: bool,
}

impl ChannelInfo {
    pub fn label_in(&self, words: &Words) -> String {
        words.or(&format!("channel-{}", self.name), &self.label)
    }

    pub fn about_in(&self, words: &Words) -> String {
        words.or(&format!("channel-{}.about", self.name), &self.about)
    }

    fn known_as(&self) -> impl Iterator<Item = &str> {
        [&*self.name, &*self.label].into_iter().chain(self.label.split_whitespace())
    }
}

/// People type what the page calls a channel, which may be nothing like its name. So the suggestion
/// is chosen by labels as well as names.
pub(super) fn unknown_channel(typed: &str, channels: &[ChannelInfo]) -> Diagnostic {
    let like = nearest_name(typed, channels.iter().flat_map(ChannelInfo::known_as));
    let nearest = channels.iter().find(|it| it.known_as().any(|known| Some(known) == like));
    let unknown = Diagnostic::unknown_name("channel", typed, nearest.map(|it| &*it.name));
    let names: Vec<&str> = channels.iter().map(|channel| &*channel.name).collect();
    let message = Phrase::new("unknown-channel")
        .phrase("nearest", unknown.into_phrase())
        .text("names", format!("`{}`", names.join("`, `")));
    Diagnostic::new(DiagnosticKind::UnknownName, message)
}
