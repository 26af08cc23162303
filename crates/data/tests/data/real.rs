//! Published files, from the folder that `MIDLUN_DATA` names.

use std::io::Write;
use std::{env, fs, io, path::Path};

use midlun_data::Table;

use crate::{notes, series_in};

fn published(file: &str) -> Option<Table> {
    let Some(folder) = env::var_os("MIDLUN_DATA") else {
        // The message goes straight to the terminal, since the harness would swallow `eprintln!`.
        io::stderr().write_all(b"skipped: MIDLUN_DATA is not set\n").unwrap();
        return None;
    };
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(folder).join(file);
    Some(
        Table::read(&fs::read(&path).unwrap_or_else(|it| panic!("{}: {it}", path.display())), None)
            .unwrap(),
    )
}

#[test]
fn the_banks_workbook_and_the_csv_file_give_the_same_series() {
    let Some((workbook, csv)) =
        published("qmm-database.xlsx").zip(published("iceland_quarterly.csv"))
    else {
        return;
    };
    let (ours, mut compared) = (series_in(&workbook), 0);
    for (name, theirs) in series_in(&csv) {
        let Some((_, ours)) = ours.iter().find(|(own, _)| *own == name) else { continue };
        assert_eq!(ours.len(), theirs.len(), "{name}");
        // The CSV file has ten digits.
        let is_same = |((at, value), (date, other)): (&(_, f64), &(_, f64))| {
            at == date && (value - other).abs() <= 1e-9 * value.abs()
        };
        assert!(ours.iter().zip(&theirs).all(is_same), "{name}");
        compared += 1;
    }
    assert_eq!(compared, 187);
}

#[test]
fn time_may_run_across_in_months_or_in_blocks() {
    let Some((rates, surveys)) =
        published("bis-policy-rates.csv").zip(published("inflation-expectations.xlsx"))
    else {
        return;
    };
    let csv = published("iceland_quarterly.csv").unwrap();
    let is_in_csv = |table: &Table, name: &str| {
        let own = series_in(table).into_iter().find(|(own, _)| own == name).expect(name).1;
        let agrees = |column: &midlun_data::Column, scale: f64| {
            let near = |(at, value): &&(_, f64)| {
                column.value(*at).unwrap().is_some_and(|it| (scale * it - value).abs() < 1e-6)
            };
            own.iter().filter(near).count() + 4 > own.len()
        };
        own.len() > 60
            && csv.columns().iter().any(|column| agrees(column, 1.0) || agrees(column, 100.0))
    };
    assert!(notes(&rates).contains("monthly") && is_in_csv(&rates, "IS:Iceland"));
    assert!(is_in_csv(&surveys, "Heimili_Households: Spurning 1/ Question 1: Miðgildi / median"));
}
