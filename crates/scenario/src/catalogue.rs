//! The models that ship with Midlun, which are built into the program.

use std::sync::LazyLock;

use crate::card::Card;
use crate::definition::{Definition, Source};
use crate::error::{Error, Result, find};

/// Each file under `models/`, by its path from there.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/models.rs"));

pub fn ids() -> impl Iterator<Item = &'static str> {
    FILES.iter().filter_map(|(path, _)| path.strip_suffix("/card.toml"))
}

/// The model called `typed`, in any letter case.
pub fn load(typed: &str) -> Result<Definition> {
    let id = id(typed)?;
    Definition::new(id, source(id, "card.toml")?, |file| source(id, file))
}

/// Every model, in the order that their cards give.
pub fn load_all() -> Result<Vec<Definition>> {
    let mut all: Vec<Definition> = ids().map(load).collect::<Result<_>>()?;
    all.sort_by_key(|definition| definition.menu.order);
    Ok(all)
}

/// The models that have this shock, leaving out those that only vary another.
pub(crate) fn having(shock: &str) -> Vec<String> {
    static SHOCKS: LazyLock<Vec<(&str, String)>> = LazyLock::new(|| {
        let card = |id: &'static str| Some((id, Card::parse(&source(id, "card.toml").ok()?).ok()?));
        let own =
            |(id, card): (_, Card)| card.shocks.into_iter().flatten().map(move |it| (id, it.name));
        ids().filter_map(card).flat_map(own).collect()
    });
    SHOCKS.iter().filter(|(_, name)| name == shock).map(|(id, _)| (*id).to_owned()).collect()
}

pub(crate) fn id(typed: &str) -> Result<&'static str> {
    let known: Vec<&str> = ids().collect();
    Ok(known[find("model", typed, known.iter().copied())?])
}

pub(crate) fn source(id: &str, file: &str) -> Result<Source> {
    let path = format!("{id}/{file}");
    let name = format!("models/{path}");
    match FILES.iter().find(|(known, _)| *known == path) {
        Some((_, text)) => Ok(Source { name, text: (*text).to_owned() }),
        None => Err(Error::File(format!("{name} is missing"))),
    }
}
