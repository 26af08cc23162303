//! Splits the rows of a table in long form, where one column holds several series one after another.
//!
//! A *key* says which series a row belongs to: a column of countries, say, or the words beside each date.

use std::collections::{BTreeMap, BTreeSet};

use midlun_api::series::Date;

use super::dates::DateColumn;
use super::grid::Grid;
use crate::sheet::Value;
use crate::worded_date::{date_among_words, split_remark};

/// The headings of a column that holds every series' numbers. The first is SDMX's.
const VALUE_HEADINGS: [&str; 6] = ["obs_value", "value", "values", "gildi", "värde", "verdi"];
/// The headings of a column that tells series apart, even where their dates do not overlap.
const KEY_HEADINGS: &str = "area code country economy entity geo indicator iso iso3 land location measure \
    ref_area region series svæði ticker variable";
/// A column whose heading has one of these describes single numbers, and is never a key.
const FLAG_HEADINGS: [&str; 7] = ["obs_", "status", "flag", "note", "comment", "update", "time"];
/// No table has more keys, and each costs a pass over its rows.
const MAX_KEYS: usize = 50;

/// The rows of one series, or of one for each column of numbers.
#[derive(Default)]
pub(super) struct RowGroup {
    /// The group's value of each key that tells groups apart. It is empty if there is only one group.
    pub(super) key: Vec<String>,
    /// Its values in other columns that follow the keys, such as a country's name beside its code.
    pub(super) aliases: Vec<String>,
    pub(super) dates: BTreeMap<u32, Date>,
}

/// A possible key, with its value in each dated row.
struct Candidate {
    column: u32,
    values: Vec<String>,
    /// Whether it is a key even if no date is repeated.
    is_certain: bool,
}

/// The SDMX heading that `value` has, in lower case and without the label that may follow it.
pub(super) fn heading_code(value: &Value) -> String {
    let code = value.text().unwrap_or_default().split(':').next().unwrap_or_default();
    code.trim().to_lowercase().replace("obs value", "obs_value")
}

pub(super) fn is_sdmx_value(heading: &Value) -> bool {
    heading_code(heading) == VALUE_HEADINGS[0]
}

/// Whether this heading says only that its column holds the numbers, and so names no series.
pub(super) fn is_value_heading(heading: &Value) -> bool {
    VALUE_HEADINGS.contains(&&*heading_code(heading))
}

/// Returns the groups, and the columns that served as keys or aliases. The keys are among `others`,
/// which are not the `series`.
pub(super) fn group_rows(
    grid: &Grid,
    dates: &DateColumn,
    header: u32,
    series: &[u32],
    others: &[u32],
) -> (Vec<RowGroup>, BTreeSet<u32>) {
    let rows = Vec::from_iter(dates.by_row.iter().map(|(row, date)| (*row, *date)));
    let (mut groups, mut used) = (vec![RowGroup::default()], BTreeSet::new());
    let mut group_of = vec![0; rows.len()];
    for Candidate { column, values, is_certain } in candidates(grid, dates, header, series, others)
    {
        let mut numbers: BTreeMap<(usize, &str), usize> = BTreeMap::new();
        let mut refined: Vec<(usize, &str)> = Vec::new();
        let mut number = |pair| {
            *numbers.entry(pair).or_insert_with(|| {
                refined.push(pair);
                refined.len() - 1
            })
        };
        let next = Vec::from_iter(
            group_of.iter().copied().zip(values.iter().map(String::as_str)).map(&mut number),
        );
        if refined.len() == groups.len() {
            if refined.iter().any(|pair| pair.1 != refined[0].1) {
                refined
                    .iter()
                    .for_each(|&(group, value)| groups[group].aliases.push(value.to_owned()));
                used.insert(column);
            }
            continue;
        }
        let count_distinct = |group_of: &[usize]| {
            BTreeSet::from_iter(group_of.iter().zip(&rows).map(|(group, row)| (group, row.1))).len()
        };
        if is_certain || count_distinct(&next) > count_distinct(&group_of) {
            let child = |&(parent, value): &(usize, &str)| {
                let RowGroup { key, aliases, .. } = &groups[parent];
                RowGroup {
                    key: [key, &[value.to_owned()][..]].concat(),
                    aliases: aliases.clone(),
                    dates: BTreeMap::new(),
                }
            };
            (groups, group_of) = (refined.iter().map(child).collect(), next);
            used.insert(column);
        }
        if groups.len() > super::MAX_SERIES {
            break;
        }
    }
    for (group, (row, date)) in group_of.into_iter().zip(rows) {
        groups[group].dates.insert(row, date);
    }
    (groups, used)
}

fn candidates(
    grid: &Grid,
    dates: &DateColumn,
    header: u32,
    series: &[u32],
    others: &[u32],
) -> impl Iterator<Item = Candidate> {
    let in_each_row = |read: &mut dyn FnMut(u32) -> Option<String>| -> Vec<String> {
        dates.by_row.keys().map(|&row| read(row).unwrap_or_default()).collect()
    };
    let date_text = |row: u32| grid.cell(dates.column, row)?.text();
    let words = in_each_row(&mut |row| {
        let is_plain =
            grid.cell(dates.column, row)?.date().is_some() || dates.year_column.is_some();
        if is_plain { None } else { Some(date_among_words(date_text(row)?)?.1) }
    });
    let remarks = in_each_row(&mut |row| {
        Some(split_remark(date_text(row)?).1.to_owned())
            .filter(|it| !it.contains(|c: char| c.is_ascii_digit()))
    });
    let beside_dates = [(words, true), (remarks, false)];
    let beside_dates = beside_dates.map(|(values, is_certain)| Candidate {
        column: dates.column,
        values,
        is_certain,
    });

    let value_heading = grid.cell(series[0], header).filter(|_| series.len() == 1);
    let (is_sdmx, is_long) =
        (value_heading.is_some_and(is_sdmx_value), value_heading.is_some_and(is_value_heading));
    let first_row = dates.by_row.keys().next().copied().unwrap_or(0);
    let of_column = move |&column: &u32| {
        let heading = grid.cell(column, header).map(heading_code).unwrap_or_default();
        if FLAG_HEADINGS.iter().any(|word| heading.contains(word))
            || !is_sdmx && grid.cell(column, first_row).is_none()
        {
            return None;
        }
        // Outside SDMX, a key may be written only where it changes.
        let mut last = None;
        let values = in_each_row(&mut |row| {
            last = grid.cell(column, row).or(if is_sdmx { None } else { last });
            last.map(Value::quoted)
        });
        let is_named_as_key = heading
            .split([' ', '.'])
            .any(|word| KEY_HEADINGS.split(' ').any(|known| known == word));
        Some(Candidate {
            column,
            values,
            is_certain: column < series[0] && (is_long || is_named_as_key),
        })
    };
    beside_dates.into_iter().chain(others.iter().filter_map(of_column).take(MAX_KEYS))
}
