//! Reads a scenario from JSON.
//!
//! Serde's errors hold only text and a position. So the visitors here write what they found wrong
//! into a [`Mistake`] on the side, and use serde's error only to stop and to learn the position.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::fmt;

use midlun_i18n::Phrase;
use serde::de::{self, DeserializeSeed, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer};
use serde_json::Value;
use serde_json::error::Category;

use super::{Policy, Scenario, Shock, parse_version};
use crate::diagnostic::{Diagnostic, Place, Result, quotable};
use crate::text::number;

/// The most characters of serde's own message that are kept.
const LONGEST_MESSAGE: usize = 300;

pub(super) fn read(text: &str, file: &str) -> Result<Scenario> {
    let text = text.trim_start_matches('\u{feff}');
    // A later version may have new fields, so the version is checked before they are.
    read_object(text, file, VersionOnly)?;
    read_object(text, file, Scenario::new("", Vec::new()))
}

impl<'de> Deserialize<'de> for Scenario {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Object(Self::new("", Vec::new()), &Cell::new(None)).deserialize(from)
    }
}

enum Mistake {
    /// A field, and the fields that its object may have.
    UnknownField(String, &'static [&'static str]),
    MissingField(&'static str),
    RepeatedField(&'static str),
    /// This field has a value of the wrong type.
    WrongType(&'static str),
    /// A field has a value of the right type that cannot be used.
    Value(Diagnostic),
}

type MistakeSlot = Cell<Option<Mistake>>;

/// A JSON object that is filled in one field at a time.
trait Fields {
    const EXPECTING: &str;
    const NAMES: &[&str];
    const REQUIRED: &[&str];
    const IGNORES_OTHERS: bool = false;

    fn read<'de, D: Deserializer<'de>>(
        &mut self,
        name: &str,
        from: D,
        slot: &MistakeSlot,
    ) -> Result<(), D::Error>;
}

struct VersionOnly;

impl Fields for VersionOnly {
    const EXPECTING: &str = Scenario::EXPECTING;
    const NAMES: &[&str] = &["version"];
    const REQUIRED: &[&str] = Self::NAMES;
    const IGNORES_OTHERS: bool = true;

    fn read<'de, D: Deserializer<'de>>(
        &mut self,
        _: &str,
        from: D,
        slot: &MistakeSlot,
    ) -> Result<(), D::Error> {
        checked(parse_version(&typed(from)?), slot).map(drop)
    }
}

impl Fields for Scenario {
    const EXPECTING: &str = "a scenario, in curly brackets";
    const NAMES: &[&str] = &[
        "version",
        "model",
        "horizon",
        "shocks",
        "set",
        "off",
        "estimates",
        "attention",
        "policy",
    ];
    const REQUIRED: &[&str] = &["version", "model", "shocks"];

    fn read<'de, D: Deserializer<'de>>(
        &mut self,
        name: &str,
        from: D,
        slot: &MistakeSlot,
    ) -> Result<(), D::Error> {
        match name {
            "version" => self.version = checked(parse_version(&typed(from)?), slot)?,
            "model" => self.model = String::deserialize(from)?,
            "horizon" => self.horizon = quarters(from, "the-horizon", slot)?,
            "shocks" => from.deserialize_seq(Shocks(self, slot))?,
            "set" => from.deserialize_map(Numbers(&mut self.set, slot))?,
            "off" => self.off = Vec::deserialize(from)?,
            "attention" => self.attention = checked(number::parse(&typed(from)?), slot)?,
            "policy" => self.policy = Object(Policy::default(), slot).deserialize(from)?,
            _ => self.estimates = Some(checked(typed(from)?.parse(), slot)?),
        }
        Ok(())
    }
}

impl Fields for Shock {
    const EXPECTING: &str = "a shock, such as {\"name\": \"monetary\"}";
    const NAMES: &[&str] = &["name", "size", "start", "quarters", "timing", "path"];
    const REQUIRED: &[&str] = &["name"];

    fn read<'de, D: Deserializer<'de>>(
        &mut self,
        name: &str,
        from: D,
        slot: &MistakeSlot,
    ) -> Result<(), D::Error> {
        match name {
            "name" => self.name = String::deserialize(from)?,
            "size" => self.size = Some(checked(number::parse(&typed(from)?), slot)?),
            "start" => self.start = quarters(from, "the-start", slot)?,
            "quarters" => self.quarters = Some(quarters(from, "the-length", slot)?),
            "path" => self.path = checked(path(Vec::deserialize(from)?), slot)?,
            _ => self.timing = checked(typed(from)?.parse(), slot)?,
        }
        Ok(())
    }
}

impl Fields for Policy {
    const EXPECTING: &str = "a policy, such as {\"regime\": \"commitment\"}";
    const NAMES: &[&str] = &["regime", "weights", "floor"];
    const REQUIRED: &[&str] = &[];

    fn read<'de, D: Deserializer<'de>>(
        &mut self,
        name: &str,
        from: D,
        slot: &MistakeSlot,
    ) -> Result<(), D::Error> {
        match name {
            "regime" => self.regime = checked(typed(from)?.parse(), slot)?,
            "weights" => from.deserialize_map(Numbers(&mut self.weights, slot))?,
            _ => self.floor = Some(checked(number::parse(&typed(from)?), slot)?),
        }
        Ok(())
    }
}

fn read_object<T: Fields>(text: &str, file: &str, empty: T) -> Result<T> {
    let (slot, mut json) = (Cell::new(None), serde_json::Deserializer::from_str(text));
    let object = Object(empty, &slot).deserialize(&mut json);
    let whole = object.and_then(|object| json.end().map(|()| object));
    whole.map_err(|error| diagnose(&error, slot.take(), text, file))
}

fn diagnose(
    error: &serde_json::Error,
    mistake: Option<Mistake>,
    text: &str,
    file: &str,
) -> Diagnostic {
    let described = |id: &str, field: &str| {
        // Midlun's own messages do not quote serde's, but a publisher's may, as `$fault`.
        let (message, position) =
            (error.to_string(), format!(" at line {} column {}", error.line(), error.column()));
        let message = message.strip_suffix(&position).unwrap_or(&message).chars();
        let message: String = message.filter(|c| !c.is_control()).take(LONGEST_MESSAGE).collect();
        Phrase::new(id).text("name", quotable(field)).text("fault", message)
    };
    let cause: Diagnostic = match (mistake, error.classify()) {
        (Some(Mistake::Value(cause)), _) => cause,
        (Some(Mistake::UnknownField(name, known)), _) => {
            let known = format!("`{}`", known.join("`, `"));
            described("scenario-file.unknown", &name).text("names", known).into()
        }
        (Some(Mistake::MissingField(name)), _) => described("scenario-file.missing", name).into(),
        (Some(Mistake::RepeatedField(name)), _) => described("scenario-file.twice", name).into(),
        (Some(Mistake::WrongType(name)), Category::Data) => {
            described("scenario-file.misplaced", name).into()
        }
        (None, Category::Data) => described("scenario-file.misplaced", "").into(),
        (_, Category::Eof) => described("scenario-file.short", "").into(),
        (_, Category::Syntax | Category::Io) => described("scenario-file.unreadable", "").into(),
    };
    let lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let byte = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    cause.at(Place::new(file, text, &(byte..byte + 1)))
}

/// A JSON value as someone would type it, so that `1.5` and `"1,5"` are read by the same code.
fn typed<'de, D: Deserializer<'de>>(from: D) -> Result<String, D::Error> {
    Value::deserialize(from).map(text_of)
}

fn text_of(value: Value) -> String {
    match value {
        Value::String(text) => text,
        other => other.to_string(),
    }
}

/// An empty path is an error, because the shock would otherwise take its default size unasked.
fn path(sizes: Vec<Value>) -> Result<Vec<f64>> {
    if sizes.is_empty() {
        return Err(Diagnostic::not_a_number(""));
    }
    sizes.into_iter().map(|size| number::parse(&text_of(size))).collect()
}

fn quarters<'de, D: Deserializer<'de>>(
    from: D,
    what: &'static str,
    slot: &MistakeSlot,
) -> Result<usize, D::Error> {
    checked(Scenario::parse_quarters(&typed(from)?, what), slot)
}

fn checked<T, E: de::Error>(value: Result<T>, slot: &MistakeSlot) -> Result<T, E> {
    value.map_err(|cause| {
        let error = E::custom(&cause);
        slot.set(Some(Mistake::Value(cause)));
        error
    })
}

/// Fills in an object's fields, starting from its defaults.
struct Object<'a, T>(T, &'a MistakeSlot);

/// Reads the value of one field of an object.
struct Field<'a, T>(&'a mut T, &'static str, &'a MistakeSlot);

struct Shocks<'a>(&'a mut Scenario, &'a MistakeSlot);

/// Reads an object that gives a number to each name.
struct Numbers<'a>(&'a mut BTreeMap<String, f64>, &'a MistakeSlot);

impl<'de, T: Fields> DeserializeSeed<'de> for Object<'_, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<T, D::Error> {
        from.deserialize_struct("", T::NAMES, self)
    }
}

impl<'de, T: Fields> Visitor<'de> for Object<'_, T> {
    type Value = T;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(T::EXPECTING)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        let (Self(mut object, slot), mut seen) = (self, Vec::new());
        while let Some(key) = map.next_key::<String>()? {
            match T::NAMES.iter().find(|name| **name == key) {
                Some(name) if seen.contains(name) => {
                    slot.set(Some(Mistake::RepeatedField(name)));
                    return Err(de::Error::duplicate_field(name));
                }
                Some(name) => {
                    seen.push(*name);
                    map.next_value_seed(Field(&mut object, name, slot))?;
                }
                None if T::IGNORES_OTHERS => map.next_value::<IgnoredAny>().map(drop)?,
                None => {
                    let error = de::Error::unknown_field(&key, T::NAMES);
                    slot.set(Some(Mistake::UnknownField(key, T::NAMES)));
                    return Err(error);
                }
            }
        }
        if let Some(name) = T::REQUIRED.iter().find(|name| !seen.contains(name)) {
            slot.set(Some(Mistake::MissingField(name)));
            return Err(de::Error::missing_field(name));
        }
        Ok(object)
    }

    /// An object may also be written as a list of its fields' values, in order.
    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<T, A::Error> {
        for (count, name) in T::NAMES.iter().enumerate() {
            let value = list.next_element_seed(Field(&mut self.0, name, self.1))?;
            if value.is_none() && T::REQUIRED.contains(name) {
                return Err(de::Error::invalid_length(count, &self));
            }
        }
        Ok(self.0)
    }
}

impl<'de, T: Fields> DeserializeSeed<'de> for Field<'_, T> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, from: D) -> Result<(), D::Error> {
        let Self(object, name, slot) = self;
        // A mistake that was found within the value says more.
        let blame = |_: &D::Error| slot.set(slot.take().or(Some(Mistake::WrongType(name))));
        object.read(name, from, slot).inspect_err(blame)
    }
}

impl<'de> Visitor<'de> for Shocks<'_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a sequence")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        while let Some(shock) = list.next_element_seed(Object(Shock::named(""), self.1))? {
            self.0.shocks.push(shock);
        }
        Ok(())
    }
}

impl<'de> Visitor<'de> for Numbers<'_> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("a map")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some((name, value)) = map.next_entry::<String, Value>()? {
            self.0.insert(name, checked(number::parse(&text_of(value)), self.1)?);
        }
        Ok(())
    }
}
