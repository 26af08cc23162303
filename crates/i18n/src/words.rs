//! One language's messages, with English behind them for any that it lacks.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::rc::Rc;

use fluent_bundle::types::FluentNumber;
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use fluent_syntax::ast::Entry;

use crate::order::{gathered, sorted};
use crate::overlay::sequel;
use crate::phrase::{Argument, Phrase};
use crate::syntax::{parse, separator};
use crate::{english, review};

/// Fluent's plural rules overflow on a number with more digits, so that is passed as text.
const MOST_DIGITS: usize = 16;

pub struct Words {
    language: String,
    bundle: FluentBundle<FluentResource>,
    /// The ids of this language's own messages.
    ids: BTreeSet<String>,
    /// For each text of a card that is translated, the id of the message that translates it.
    replacements: BTreeMap<String, String>,
    has_decimal_comma: bool,
    fallback: Option<Rc<Words>>,
    /// Pairs of a word and its replacement, which are applied to everything that is said.
    spelling: Vec<(String, String)>,
    mistakes: Vec<usize>,
    /// The cause of the first mistake.
    cause: Option<Phrase>,
    /// For placing a mistake: the name of the file's continuation, and how many lines come before it.
    sequel: Option<(String, usize)>,
}

impl Words {
    /// The English that is built in.
    pub fn english() -> Rc<Self> {
        thread_local!(static BUILT_IN: Rc<Words> = Rc::new(Words::read("en", english::text(), None)));
        BUILT_IN.with(Rc::clone)
    }

    /// The messages in `text`, with the plural rules of `language`, such as `is`.
    pub fn new(language: &str, text: &str) -> Rc<Self> {
        let rest = english::text().strip_prefix(text).filter(|_| language == "en");
        match rest.is_some_and(|rest| rest.is_empty() || rest.starts_with("###")) {
            true => Self::english(),
            false => Rc::new(Self::read(language, text, Some(Self::english()))),
        }
    }

    /// The words to use about another country's model. The message `spelling-MODEL` lists what to
    /// replace, as in `króna: krona; Iceland: Sweden`. With no such message nothing changes.
    pub fn spelt_for(self: &Rc<Self>, model: &str) -> Rc<Self> {
        let Some(list) = self.find(&Phrase::new(format!("spelling-{model}"))) else {
            return Rc::clone(self);
        };
        let pairs = list.split(';').filter_map(|pair| pair.split_once(':'));
        let pairs = pairs.map(|(usual, own)| (usual.trim().to_owned(), own.trim().to_owned()));
        Rc::new(Self {
            spelling: pairs.filter(|(usual, _)| !usual.is_empty()).collect(),
            replacements: self.replacements.clone(),
            has_decimal_comma: self.has_decimal_comma,
            fallback: Some(Rc::clone(self)),
            ..Self::read(&self.language, "", None)
        })
    }

    /// The language's code, such as `is`.
    pub fn language(&self) -> &str {
        &self.language
    }

    pub fn has_decimal_comma(&self) -> bool {
        self.has_decimal_comma
    }

    /// The lines at which a message could not be read, or would mislead. Each was left out.
    pub fn mistakes(&self) -> &[usize] {
        &self.mistakes
    }

    /// The first of those mistakes, as found in a file of this name or in its continuation.
    pub fn fault(&self, file: &str) -> Option<Phrase> {
        let (mut file, mut line) = (file.to_owned(), *self.mistakes.first()?);
        if let Some((name, before)) = self.sequel.as_ref().filter(|(_, before)| line > *before) {
            let slash = file.bytes().rposition(|byte| matches!(byte, b'/' | b'\\'));
            file.replace_range(slash.map_or(0, |at| at + 1)..file.len(), name);
            line -= before;
        }
        let fault = Phrase::new("words-mistake").text("file", &file);
        Some(fault.number("line", line).phrase("cause", self.cause.clone()?))
    }

    pub fn has(&self, id: &str) -> bool {
        self.ids.contains(id) || self.fallback.as_ref().is_some_and(|english| english.has(id))
    }

    /// The ids of the messages that start with `prefix`.
    pub fn ids(&self, prefix: &str) -> Vec<String> {
        let all =
            std::iter::successors(Some(self), |it| it.fallback.as_deref()).flat_map(|it| &it.ids);
        let mut ids = sorted(all.filter(|id| id.starts_with(prefix)).cloned(), String::gt);
        ids.dedup();
        ids
    }

    /// A message that no language has is said as its id.
    pub fn say(&self, phrase: &Phrase) -> String {
        self.find(phrase).unwrap_or_else(|| phrase.id.clone())
    }

    /// Says a message with a capital letter, unless it opens with a name, such as a file's or a
    /// variable's, whose spelling must not change.
    pub fn sentence(&self, phrase: &Phrase) -> String {
        let said = self.say(phrase);
        if phrase.opens_with_argument(&said) {
            return said;
        }
        let mut letters = said.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
    }

    /// Says a message that has no arguments.
    pub fn get(&self, id: &str) -> String {
        self.say(&Phrase::new(id))
    }

    /// The message `id` if there is one, and otherwise `text`, which comes from a model's card.
    pub fn or(&self, id: &str, text: &str) -> String {
        self.find(&Phrase::new(id)).unwrap_or_else(|| self.card(text))
    }

    /// The message that is `.for` this text of a model's, or else the text.
    pub fn card(&self, text: &str) -> String {
        self.replacements.get(text).map_or_else(|| text.to_owned(), |id| self.get(id))
    }

    /// Whether a message is `.for` this text.
    pub fn replaces(&self, text: &str) -> bool {
        self.replacements.contains_key(text)
    }

    pub fn find(&self, phrase: &Phrase) -> Option<String> {
        let mut arguments = FluentArgs::with_capacity(phrase.arguments.len());
        for (name, argument) in &phrase.arguments {
            arguments.set(name.as_str(), self.value(argument));
        }
        let respell = |text: String, (usual, own): &(String, String)| text.replace(usual, own);
        Some(self.spelling.iter().fold(self.format(&phrase.id, &arguments)?, respell))
    }

    /// A printed number, with this language's decimal mark and a true minus.
    pub fn digits(&self, number: &str) -> String {
        let number = number.replace('-', "\u{2212}");
        if self.has_decimal_comma { number.replace('.', ",") } else { number }
    }

    fn format(&self, id: &str, arguments: &FluentArgs) -> Option<String> {
        let (name, attribute) = id.split_once('.').map_or((id, None), |(a, b)| (a, Some(b)));
        let message = self.bundle.get_message(name).filter(|_| self.ids.contains(name));
        let pattern = message.and_then(|message| match attribute {
            Some(attribute) => Some(message.get_attribute(attribute)?.value()),
            None => message.value(),
        });
        let Some(pattern) = pattern else { return self.fallback.as_ref()?.format(id, arguments) };
        // Fluent writes the name of whatever it cannot fill in, which tells a translator enough.
        Some(self.bundle.format_pattern(pattern, Some(arguments), &mut Vec::new()).into_owned())
    }

    fn value<'a>(&self, argument: &'a Argument) -> FluentValue<'a> {
        match argument {
            Argument::Text(text) => text.into(),
            Argument::Card(text) | Argument::Name(_, text) => self.card(text).into(),
            Argument::Names(all) => {
                let quoted = all.iter().map(|(_, label)| format!("`{}`", self.card(label)));
                Vec::from_iter(quoted).join(", ").into()
            }
            Argument::Phrase(inner) => self.say(inner).into(),
            Argument::Digits(digits) => {
                let is_plain = digits.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.'));
                let number = digits.parse::<FluentNumber>().ok();
                let number = number.filter(|_| is_plain && digits.len() <= MOST_DIGITS);
                number.map_or_else(|| self.digits(digits).into(), FluentValue::Number)
            }
        }
    }

    fn read(language: &str, text: &str, fallback: Option<Rc<Self>>) -> Self {
        let text = text.trim_start_matches('\u{feff}');
        let line = |at: usize| 1 + text.bytes().take(at).filter(|byte| *byte == b'\n').count();
        let (mut resource, unreadable) = parse(text.to_owned());
        let mut mistakes: Vec<(usize, Phrase)> = unreadable
            .into_iter()
            .map(|at| (at, Phrase::new("words-mistake.unreadable")))
            .collect();
        let english = fallback.as_ref().map(|_| parse(english::text().to_owned()).0);
        let faulty = english.as_ref().map(|it| review::faulty(&resource, it)).unwrap_or_default();
        if !faulty.is_empty() {
            // Renaming the faulty messages keeps other messages from referring to them.
            let mut text = text.to_owned();
            faulty.iter().rev().for_each(|(at, _)| text.insert_str(*at, "faulty-"));
            resource = parse(text).0;
        }
        mistakes.extend(faulty);
        let cause = mistakes.iter().min_by_key(|(at, _)| *at).map(|(_, cause)| cause.clone());
        let mistakes = sorted(mistakes.into_iter().map(|(at, _)| line(at)), usize::gt);
        let sequel = cause
            .as_ref()
            .and_then(|_| Some((sequel(text)?.to_owned(), line(text.find(separator!())?))));
        let own = resource.entries().filter_map(|entry| match entry {
            Entry::Message(message) => Some(message.id.name.to_owned()),
            _ => None,
        });
        let ids = gathered(own);
        let mut bundle = FluentBundle::new(vec![language.parse().unwrap_or_default()]);
        // The marks that isolate text by direction would end up in files and on terminals.
        bundle.set_use_isolating(false);
        // English comes first, for the messages that a translation refers to but lacks.
        english.into_iter().chain([resource]).for_each(|it| bundle.add_resource_overriding(it));

        let (language, replacements) = (language.to_owned(), BTreeMap::new());
        let mut words = Self {
            language,
            bundle,
            ids,
            replacements,
            has_decimal_comma: false,
            fallback,
            spelling: Vec::new(),
            mistakes,
            cause,
            sequel,
        };
        let replaced =
            |id: &String| Some((words.find(&Phrase::new(format!("{id}.for")))?, id.clone()));
        words.replacements =
            gathered(words.ids.iter().filter(|id| id.starts_with("text-")).filter_map(replaced));
        words.has_decimal_comma = words.get("decimal-mark") == ",";
        if words.has_decimal_comma {
            words.bundle.set_formatter(Some(|value, _| match value {
                FluentValue::Number(number) => Some(number.as_string().replace('.', ",")),
                _ => None,
            }));
        }
        words
    }
}

/// Words are compared by identity, which is quick, because components compare them on every render.
impl PartialEq for Words {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&Words::english().say(&self.clone().with_ids()))
    }
}
