//! The models that ship with Midlun, which are built into the program.

use std::sync::OnceLock;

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
    Definition::of_card(id, card(id)?, source(id, "card.toml")?, |file| source(id, file))
}

/// Every model, in the order that their cards give.
pub fn load_all() -> Result<Vec<Definition>> {
    let mut all: Vec<Definition> = ids().map(load).collect::<Result<_>>()?;
    all.sort_by_key(|definition| definition.menu.order);
    Ok(all)
}

/// The models that have this shock, leaving out those that only vary another.
pub(crate) fn having(shock: &str) -> Vec<String> {
    let has =
        |id: &&str| card(id).is_ok_and(|it| it.shocks.iter().flatten().any(|it| it.name == shock));
    ids().filter(has).map(str::to_owned).collect()
}

/// Cards refer to each other, and parsing is much of the page's start, so each is parsed once.
pub(crate) fn card(id: &str) -> Result<&'static Card> {
    static CARDS: [OnceLock<Result<Card>>; FILES.len()] = [const { OnceLock::new() }; FILES.len()];
    let at = place(id, "card.toml")?;
    CARDS[at].get_or_init(|| Card::parse(&source(id, "card.toml")?)).as_ref().map_err(Error::clone)
}

pub(crate) fn id(typed: &str) -> Result<&'static str> {
    let known: Vec<&str> = ids().collect();
    Ok(known[find("model", typed, known.iter().copied())?])
}

pub(crate) fn source(id: &str, file: &str) -> Result<Source> {
    let (path, text) = FILES[place(id, file)?];
    Ok(Source { name: format!("models/{path}"), text: text.to_owned() })
}

fn place(id: &str, file: &str) -> Result<usize> {
    let path = format!("{id}/{file}");
    let place = FILES.iter().position(|(known, _)| *known == path);
    place.ok_or_else(|| Error::File(format!("models/{path} is missing")))
}
