//! Makes Iceland's record from the Central Bank of Iceland's QMM database. data/README.md describes it.

use std::ops::RangeInclusive;

use midlun_api::series::Quarter;
use midlun_api::series::Transformation::{self, Log, Seasonal, Smooth};
use midlun_api::spreadsheet::{self, Field};
use midlun_api::what_if::TARGET;
use midlun_api::{Result, number};

use crate::derived::{Derived, Factor};
use crate::table::Table;

/// The text of the record that comes with Midlun.
pub const SHIPPED_RECORD: &str = include_str!("../../../../data/iceland.csv");

const FIRST_YEAR: i32 = 1990;
/// The year in which an index averages 100.
const BASE_YEAR: i32 = 2015;
/// The Bank took up its inflation target at the end of March 2001. The database has one throughout.
const FIRST_MONTH_OF_TARGET: i32 = 12 * 2001 + 3;

const BANK: &str = "Central Bank of Iceland";
const STATISTICS: &str = "Statistics Iceland (CC BY 4.0)";
const NOTES: [&str; 3] = [
    "Iceland's record, made by `midlun record` from the Central Bank of Iceland's QMM database, which states no terms of its own",
    "Seasonal adjustment, smoothing, indices and rounding are Midlun's changes, and not those of Statistics Iceland or the Bank",
    "Columns in capitals keep the database's names and units, and are the series that the models observe",
];

/// How a common variable is made from the database's series.
struct Recipe {
    name: &'static str,
    /// The series that it is, and one that divides it. Either may be empty.
    ratio: [&'static str; 2],
    steps: &'static [Transformation],
    scale: Scale,
    about: &'static str,
    source: &'static str,
}

#[derive(Clone, Copy)]
enum Scale {
    PerCent,
    Index,
    People,
}

const RECIPES: [Recipe; 9] = {
    use Scale::{Index, People, PerCent};
    const fn recipe(
        (name, ratio, steps, scale): (
            &'static str,
            [&'static str; 2],
            &'static [Transformation],
            Scale,
        ),
        about: &'static str,
        source: &'static str,
    ) -> Recipe {
        Recipe { name, ratio, steps, scale, about, source }
    }
    let (of_rate, of_level) = (&[Seasonal, Smooth], &[Log, Seasonal, Smooth]);
    [
        recipe(("policy_rate", ["RS", ""], &[], PerCent), "the quarter's average", BANK),
        recipe(
            ("inflation", ["INF", ""], &[], PerCent),
            "the year's rise in consumer prices",
            STATISTICS,
        ),
        recipe((TARGET, ["IT", ""], &[], PerCent), "the inflation target", BANK),
        recipe(("output", ["GDP", ""], of_level, Index), "real GDP", STATISTICS),
        recipe(("output_gap", ["GAP", ""], of_rate, PerCent), "output above its potential", BANK),
        recipe(
            ("unemployment", ["UR", ""], of_level, PerCent),
            "by the labour force survey",
            STATISTICS,
        ),
        recipe(
            ("labour_force", ["UN", "UR"], of_level, People),
            "in work or seeking it",
            STATISTICS,
        ),
        recipe(("exchange_rate", ["", "EER"], &[], Index), "up is a stronger króna", BANK),
        recipe(("house_prices", ["PH", ""], &[], Index), "in krónur", STATISTICS),
    ]
};

/// The series that the shipped models observe, by their source.
const OBSERVED: [(&str, &[&str]); 2] = [
    (
        STATISTICS,
        &["C", "CPI", "EMP", "EMPH", "EX", "G", "GDPN", "I", "IMP", "PM", "POWA", "W", "YE"],
    ),
    (BANK, &["GAPAV", "INFE5", "REX", "RS", "WCPI", "WGDP", "WRS"]),
];

/// The record as the text of a CSV file, whose last column credits each series.
pub fn make_record(database: &Table) -> Result<String> {
    let rate = database.column(RECIPES[0].ratio[0])?;
    let (first, last) = rate.span().unwrap_or_else(|| database.span()).into_inner();
    let span = first.max(Quarter::of_month(12 * FIRST_YEAR))..=last;
    let (mut columns, mut about) = (Vec::new(), Vec::from(NOTES.map(str::to_owned)));
    for recipe in &RECIPES {
        columns.push((recipe.name, recipe.values(database, &span)?));
        about.push(recipe.credit());
    }
    for (source, names) in OBSERVED {
        for &name in names {
            let column = database.column(name)?;
            let value = |quarter| Ok(column.value(quarter)?.map(|it| number::significant(it, 7)));
            columns.push((name, Quarter::all(&span).map(value).collect::<Result<_>>()?));
        }
        about.push(format!("{}: {source}", names.join(" ")));
    }
    let dates = Vec::from_iter(Quarter::all(&span).map(String::from));
    let header = ["quarter"].into_iter().chain(columns.iter().map(|it| it.0)).chain(["about"]);
    let row = |at: usize| {
        let values = columns.iter().map(|(_, it)| it[at].map_or(Field::Text(""), Field::Number));
        let note = Field::Text(about.get(at).map_or("", |it| it));
        Vec::from_iter([Field::Text(&dates[at])].into_iter().chain(values).chain([note]))
    };
    let rows = [header.map(Field::Text).collect()].into_iter().chain((0..dates.len()).map(row));
    Ok(spreadsheet::csv(rows, false))
}

/// Whether `table` has every column of the record.
pub fn is_record(table: &Table) -> bool {
    let observed = OBSERVED.iter().flat_map(|(_, names)| names.iter().copied());
    RECIPES.iter().map(|it| it.name).chain(observed).all(|name| table.column(name).is_ok())
}

impl Recipe {
    fn values(&self, database: &Table, span: &RangeInclusive<Quarter>) -> Result<Vec<Option<f64>>> {
        let mut factors = Vec::new();
        for (name, divides) in self.ratio.into_iter().zip([false, true]) {
            if !name.is_empty() {
                factors.push(Factor { column: database.column(name)?, divides });
            }
        }
        let mut values = Derived::new(&factors, self.steps, span.clone())?.values;
        if self.steps.contains(&Log) {
            values.iter_mut().flatten().for_each(|it| *it = libm::exp(*it));
        }
        let dated = || Quarter::all(span).zip(&values);
        let base =
            dated().filter(|(quarter, _)| quarter.year() == BASE_YEAR).filter_map(|it| *it.1);
        let (factor, decimals) = match self.scale {
            Scale::PerCent => (100.0, 2),
            Scale::Index => (400.0 / base.sum::<f64>(), 2),
            Scale::People => (1.0, 0),
        };
        let scaled = |(quarter, value): (Quarter, &Option<f64>)| {
            let is_too_early = self.name == TARGET && quarter.first_month() < FIRST_MONTH_OF_TARGET;
            let value = value.map(|it| factor * it).filter(|it| it.is_finite() && !is_too_early)?;
            format!("{value:.decimals$}").parse().ok()
        };
        Ok(dated().map(scaled).collect())
    }

    fn credit(&self) -> String {
        let Self { name, about, source, .. } = self;
        let unit = match self.scale {
            Scale::PerCent => "per cent".to_owned(),
            Scale::Index => format!("{BASE_YEAR} = 100"),
            Scale::People => "people".to_owned(),
        };
        let adjusted =
            if self.steps.is_empty() { "" } else { "; seasonally adjusted and smoothed" };
        format!("{name}: {about}; {unit}{adjusted}. From {source}")
    }
}
