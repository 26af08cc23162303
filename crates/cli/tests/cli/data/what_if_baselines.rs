//! A publisher's own baseline, written well and badly.

use std::fs;
use std::path::Path;

use serde_json::Value;
use tempfile::TempDir;

use super::what_if::notes;
use super::{column, midlun, published, rows};

const ASK: &str = "whatif qmm --data own.csv --from 2001Q2 --rate 8,8";
const HEADER: &str = "quarter,policy_rate,inflation,unemployment,output";
const ROWS: [&str; 5] = [
    "2001Q1,7.25,4.5,3.5,200",
    "2001Q2,7,4.25,3.6,201",
    "2001Q3,7,4,3.7,202",
    "2001Q4,6.5,3.5,3.8,203",
    "2002Q1,6,3,3.9,204",
];

fn plain() -> String {
    format!("{HEADER}\n{}\n", ROWS.join("\n"))
}

/// The table with these columns, counted from the date's, as fractions.
fn with_fractions(columns: &[usize]) -> String {
    let cell = |(at, cell): (usize, &str)| match cell.parse::<f64>() {
        Ok(value) if columns.contains(&at) => format!("{:.4}", value / 100.0),
        _ => cell.to_owned(),
    };
    String::from_iter(
        plain()
            .lines()
            .map(|line| Vec::from_iter(line.split(',').enumerate().map(cell)).join(",") + "\n"),
    )
}

fn folder(table: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("own.csv"), table).unwrap();
    folder
}

fn answer(table: &str) -> (Vec<Value>, String) {
    let folder = folder(table);
    (rows(folder.path(), ASK), notes(folder.path(), ASK))
}

#[test]
fn one_table_gives_one_answer_however_it_is_written() {
    let (expected, notes) = answer(&plain());
    assert_eq!(
        (column(&expected, "output_baseline"), &*notes),
        (vec![201.0, 202.0, 203.0, 204.0], "")
    );
    let cells =
        Vec::from_iter([HEADER].iter().chain(&ROWS).map(|line| Vec::from_iter(line.split(','))));
    let across = String::from_iter(
        (0..5).map(|at| Vec::from_iter(cells.iter().map(|row| row[at])).join("\t") + "\r\n"),
    );
    let headings = "\u{feff}Date,Policy rate (%),INFLATION,Unemployment %,Output [bn]";
    for (table, note) in [
        (plain().replace(',', ";").replace('.', ","), ""),
        (across, ""),
        (plain().replace(HEADER, headings), ""),
        (
            with_fractions(&[1, 2, 3]),
            "read as fractions, so that 0.0725 is 7.25%: `policy_rate`, `unemployment`, `inflation`",
        ),
        (with_fractions(&[3]), "7.25%: `unemployment`\n"),
    ] {
        let (found, notes) = answer(&table);
        assert!(found == expected && notes.contains(note), "{table}{notes}");
    }
}

#[test]
fn a_gap_in_another_series_stays_a_gap_and_a_stray_column_is_named() {
    let (whole, _) = answer(&plain());
    let (found, notes) = answer(&plain().replace("7,4,3.7", "7,..,3.7").replace("output", "gdp"));
    assert!(
        notes.contains("`inflation` has a gap from 2001Q3") && notes.contains("columns: `gdp`"),
        "{notes}"
    );
    assert!(found[1]["inflation"].is_null() && found[1]["inflation_baseline"].is_null());
    assert_eq!((&found[2]["inflation"], found[2].get("output")), (&whole[2]["inflation"], None));
}

#[test]
fn a_rate_near_zero_is_in_per_cent_if_its_heading_says_so() {
    let table = with_fractions(&[1]).replace("policy_rate", "policy_rate (%)");
    assert_eq!(column(&answer(&table).0, "policy_rate_baseline")[0], 0.07);
}

#[test]
fn a_fault_is_named_with_its_place() {
    for (table, cause) in [
        (
            plain().replace("policy_rate", "rate"),
            "needs a column called `policy_rate` with numbers in it, but the columns are `rate`",
        ),
        (
            plain().replace("2001Q3,7,", "2001Q3,,"),
            "the policy rate can have no gaps: line 4: `policy_rate` needs a number for 2001Q3",
        ),
        (plain().replace("2001Q3,7,4,3.7,202\n", ""), "there is no line for 2001Q3"),
        (
            plain().replace(",4.25,", ",high,"),
            "line 3: `inflation` needs a number for 2001Q2, but is `high`",
        ),
        (with_fractions(&[1]), "`policy_rate` never reaches 0.3, so it looks like a fraction"),
        (
            plain().replace("2001Q4,6.5", "2001Q4,0.065"),
            "line 5: `policy_rate` is 0.065 in 2001Q4, but 7 next to it",
        ),
        (plain().replace(",203", ",-0.4"), "line 5: `output` cannot be -0.4"),
        (plain().replace("inflation", "Policy rate"), "several columns could be `policy_rate`"),
        (
            format!("{HEADER}\n{}\n", ROWS[..2].join("\n")),
            "the path runs to 2001Q3, but the baseline ends in 2001Q2",
        ),
        (
            format!("{HEADER}\n{}\n", ROWS[2..].join("\n")),
            "the start, 2001Q2, is outside the baseline",
        ),
    ] {
        let error = midlun(folder(&table).path(), ASK).unwrap_err();
        assert!(error.contains(cause), "{table}{error}");
    }
    let no_inflation = folder(&plain().replace("inflation", "prices"));
    let error = midlun(no_inflation.path(), &format!("{ASK} --policy commitment")).unwrap_err();
    assert!(error.contains("needs the baseline’s `inflation`"), "{error}");
}

#[test]
fn a_forecast_is_spoken_of_in_the_future_and_iceland_s_crisis_is_not_another_country_s() {
    let ask = |table: String, from: &str| {
        let (folder, arguments) =
            (folder(&table), format!("whatif qmm --data own.csv --from {from} --rate 8,8"));
        midlun(folder.path(), &format!("{arguments} --format table")).unwrap()
            + &notes(folder.path(), &arguments)
    };
    let past = ask(plain().replace("2001", "2009").replace("2002", "2010"), "2009Q2");
    assert!(past.contains("would have been") && !past.contains("warning"), "{past}");
    let future = ask(plain().replace("2001", "2091").replace("2002", "2092"), "2091Q2");
    assert!(future.contains("would be") && future.contains("taken to begin in 2091Q1"), "{future}");
}

#[test]
fn the_banks_workbook_serves_as_it_is() {
    let Some(data) = published() else { return };
    let ask = "whatif dynimo --from 2022Q1 --rate 4,5";
    assert_eq!(rows(&data, &format!("{ask} --data qmm-database.xlsx")), rows(Path::new("."), ask));
}
