//! Channels that are defined by clicking, and the card that holds them.
//!
//! The card is all that is kept. It is read back only if it is just as this file writes it, so no
//! click can undo what was written by hand.

use std::fmt::Write;

use midlun_scenario::{MAX_CHANNELS, RESERVED};
use serde_json::{from_str, json};

const LONGEST_LABEL: usize = 40;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sketch {
    pub channels: Vec<Channel>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Channel {
    pub label: String,
    /// Each as `EQUATION <- VARIABLE(SHIFT)`.
    pub links: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Stitch {
    /// With this label.
    Add(String),
    Rename(usize, String),
    Remove(usize),
    /// Gives the channel at this place a link, or takes it away if it has it.
    Toggle(usize, String),
}

impl Sketch {
    /// `model` is the name of the `.mod` file.
    pub(crate) fn read(card: &str, model: &str) -> Option<Self> {
        let values = |opens: &'static str| {
            card.lines().filter_map(move |line| {
                Some(line.split_once(" = ")?).filter(|it| it.1.starts_with(opens))
            })
        };
        let labels = values("\"").filter(|it| it.0 == "label").map(|it| from_str(it.1).ok());
        let mut lists = values("[").map(|it| from_str(it.1).ok());
        let channels = labels.map(|label| {
            Some(Channel { label: label?, links: lists.next().unwrap_or(Some(Vec::new()))? })
        });
        Some(Self { channels: channels.take(MAX_CHANNELS).collect::<Option<_>>()? })
            .filter(|it| it.card(model) == card)
    }

    /// A JSON string is a TOML string too.
    pub(crate) fn card(&self, model: &str) -> String {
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

    /// The place of the channel that has this link.
    pub fn owner(&self, link: &str) -> Option<usize> {
        self.channels.iter().position(|channel| channel.links.iter().any(|own| own == link))
    }

    pub(crate) fn apply(&mut self, stitch: Stitch) {
        let tidy = |label: &str| {
            String::from_iter(label.trim().chars().filter(|c| !c.is_control()).take(LONGEST_LABEL))
        };
        let count = self.channels.len();
        match stitch {
            Stitch::Add(label) if count < MAX_CHANNELS => {
                self.channels.push(Channel { label: tidy(&label), links: Vec::new() });
            }
            Stitch::Rename(at, label) if at < count && !tidy(&label).is_empty() => {
                self.channels[at].label = tidy(&label)
            }
            Stitch::Remove(at) if at < count => drop(self.channels.remove(at)),
            Stitch::Toggle(at, link) if at < count => {
                let had_it = self.owner(&link) == Some(at);
                self.channels
                    .iter_mut()
                    .for_each(|channel| channel.links.retain(|own| *own != link));
                self.channels[at].links.extend((!had_it).then_some(link));
            }
            _ => {}
        }
    }

    /// What scenarios and columns call each channel.
    fn names(&self) -> Vec<String> {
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
