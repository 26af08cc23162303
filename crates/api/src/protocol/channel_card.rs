//! Channels that the user defines by clicking, and the model card that holds them.
//!
//! Only the card's text is saved. It is read back only if it is exactly as this file writes it, so a
//! click can never undo what the user has written by hand.

use std::fmt::Write;

use serde_json::{from_str, json};

use crate::{MAX_CHANNELS, RESERVED};

const LONGEST_LABEL: usize = 40;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ChannelCard {
    pub channels: Vec<ChannelDefinition>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ChannelDefinition {
    pub label: String,
    /// Each link is written `EQUATION <- VARIABLE(SHIFT)`.
    pub links: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ChannelEdit {
    /// Adds a channel with this label.
    Add(String),
    Rename(usize, String),
    Remove(usize),
    /// Gives a link to the channel at this index, or takes the link away if the channel has it.
    ToggleLink(usize, String),
    Replace(ChannelCard),
}

impl ChannelCard {
    /// Reads a card for the `.mod` file called `model`. `None` unless `toml` is exactly what
    /// [`Self::to_toml`] writes.
    pub(super) fn parse(toml: &str, model: &str) -> Option<Self> {
        let entries = |first_character: &'static str| {
            let entries = toml.lines().filter_map(|line| line.split_once(" = "));
            entries.filter(move |(_, value)| value.starts_with(first_character))
        };
        let labels = entries("\"").filter(|(key, _)| *key == "label");
        let mut link_lists = entries("[").map(|(_, list)| from_str(list).ok());
        let mut card = Self::default();
        for (_, label) in labels.take(MAX_CHANNELS) {
            let links = link_lists.next().unwrap_or(Some(Vec::new()))?;
            card.channels.push(ChannelDefinition { label: from_str(label).ok()?, links });
        }
        if card.to_toml(model) == toml { Some(card) } else { None }
    }

    /// The card for the `.mod` file called `model`. Strings are quoted as JSON, which is valid TOML.
    pub(super) fn to_toml(&self, model: &str) -> String {
        let mut card = format!("file = {}\nbare = true\n", json!(model));
        let names = self.names();
        for (name, channel) in names.iter().zip(&self.channels) {
            let _ = write!(
                card,
                "\n[[channels]]\nname = \"{name}\"\nlabel = {}\n",
                json!(channel.label)
            );
        }
        if self.channels.iter().any(|channel| !channel.links.is_empty()) {
            card += "\n[[splits]]\n\n[splits.links]\n";
            for (name, channel) in names.iter().zip(&self.channels) {
                let links =
                    Vec::from_iter(channel.links.iter().map(|link| json!(link).to_string()));
                let _ = writeln!(card, "{name} = [{}]", links.join(", "));
            }
        }
        card
    }

    /// The index of the channel that has this link.
    pub fn channel_of(&self, link: &str) -> Option<usize> {
        self.channels.iter().position(|channel| channel.links.iter().any(|other| other == link))
    }

    pub fn apply(&mut self, edit: ChannelEdit) {
        let clean_label = |label: &str| {
            String::from_iter(label.trim().chars().filter(|c| !c.is_control()).take(LONGEST_LABEL))
        };
        let count = self.channels.len();
        match edit {
            ChannelEdit::Add(label) if count < MAX_CHANNELS => {
                self.channels
                    .push(ChannelDefinition { label: clean_label(&label), links: Vec::new() });
            }
            ChannelEdit::Rename(index, label)
                if index < count && !clean_label(&label).is_empty() =>
            {
                self.channels[index].label = clean_label(&label)
            }
            ChannelEdit::Remove(index) if index < count => drop(self.channels.remove(index)),
            ChannelEdit::ToggleLink(index, link) if index < count => {
                let had_link = self.channel_of(&link) == Some(index);
                self.channels
                    .iter_mut()
                    .for_each(|channel| channel.links.retain(|other| *other != link));
                if !had_link {
                    self.channels[index].links.push(link);
                }
            }
            ChannelEdit::Replace(card) => *self = card,
            _ => {}
        }
    }

    /// The name that scenarios and columns use for each channel, which is made from its label.
    pub fn names(&self) -> Vec<String> {
        let mut names: Vec<String> = Vec::new();
        for channel in &self.channels {
            let label = channel.label.to_ascii_lowercase();
            let words =
                label.split(|c: char| !c.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
            let mut name =
                if label.is_ascii() { Vec::from_iter(words).join("-") } else { String::new() };
            while name.is_empty() || names.contains(&name) || RESERVED.contains(&&*name) {
                let stem = if name.is_empty() { "channel" } else { &name };
                name = format!("{stem}-{}", names.len() + 1);
            }
            names.push(name);
        }
        names
    }
}
