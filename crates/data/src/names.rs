//! Gives longer names to the series of a table that share one.

use std::collections::{BTreeMap, BTreeSet};

use midlun_i18n::Phrase;

use crate::column::Column;
use crate::quote::{quoted_name, short_list};

/// Renames the series that share a name, and returns a note that says so. Until the names differ,
/// each gains an alias, then its block's titles, then its sheet's name, and last a number. Each name
/// on the way stays as an alias, so that asking for a shared one is an error and not a guess.
pub(crate) fn rename_duplicates(columns: &mut [Column]) -> Option<Phrase> {
    let shared = duplicates(columns);
    let prefixes: [fn(&Column) -> Option<&String>; 4] = [
        |it| it.aliases.first(),
        |it| it.block.titles.first(),
        |it| it.block.titles.get(1),
        |it| it.block.sheet.as_ref(),
    ];
    let steps = prefixes.map(|prefix| Vec::from_iter(columns.iter().map(|it| prefix(it).cloned())));
    for (step, mut own) in steps.into_iter().enumerate() {
        for places in duplicates(columns).into_values() {
            // A second title is added only where it helps.
            if step == 2 && BTreeSet::from_iter(places.iter().map(|&at| &own[at])).len() == 1 {
                continue;
            }
            for at in places {
                if let Some(prefix) = own[at].take() {
                    let longer = format!("{prefix}: {}", columns[at].name);
                    rename(&mut columns[at], longer);
                }
            }
        }
    }
    for (name, places) in duplicates(columns) {
        (1..)
            .zip(places)
            .for_each(|(count, at)| rename(&mut columns[at], format!("{name} ({count})")));
    }
    // A series can also be asked for by its number among those that shared its name.
    for (name, places) in &shared {
        (1..)
            .zip(places)
            .for_each(|(count, &at)| columns[at].aliases.push(format!("{name} ({count})")));
    }
    let names = short_list(shared.keys().map(|name| quoted_name(name)));
    if shared.is_empty() { None } else { Some(Phrase::new("data-renamed").text("names", names)) }
}

/// Each name that several series have, with their positions.
fn duplicates(columns: &[Column]) -> BTreeMap<String, Vec<usize>> {
    let mut places: BTreeMap<String, Vec<usize>> = BTreeMap::new();
    for (at, column) in columns.iter().enumerate() {
        places.entry(column.name.clone()).or_default().push(at);
    }
    places.retain(|_, places| places.len() > 1);
    places
}

fn rename(column: &mut Column, name: String) {
    column.aliases.push(std::mem::replace(&mut column.name, name));
}
