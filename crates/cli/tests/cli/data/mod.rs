//! The commands that read data, run as a user runs them.

mod bsvar;
mod guides;
mod index_base;
mod moses;
mod record;
mod what_if;
mod what_if_baselines;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

use serde_json::Value;

/// Standard output, or else standard error, which an exit code of 1 must go with.
fn midlun(folder: &Path, arguments: &str) -> Result<String, String> {
    let output = Command::new(env!("CARGO_BIN_EXE_midlun"))
        .args(arguments.split(' '))
        .current_dir(folder)
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    assert!(matches!(output.status.code(), Some(0 | 1)), "{arguments}: {}", text(output.stderr));
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

fn rows(folder: &Path, arguments: &str) -> Vec<Value> {
    serde_json::from_str(&midlun(folder, &format!("{arguments} --format json")).unwrap()).unwrap()
}

/// A field of the first of the `series` or the `bands` that `run` prints.
fn response(folder: &Path, arguments: &str, list: &str, field: &str) -> Vec<f64> {
    let printed = midlun(folder, &format!("run {arguments} --format json")).unwrap();
    serde_json::from_value(serde_json::from_str::<Value>(&printed).unwrap()[list][0][field].take())
        .unwrap()
}

fn column(rows: &[Value], name: &str) -> Vec<f64> {
    rows.iter().map(|row| row[name].as_f64().unwrap()).collect()
}

fn published() -> Option<PathBuf> {
    let folder = env::var_os("MIDLUN_DATA")
        .map(|it| Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").join(it));
    if folder.is_none() {
        // Straight to the terminal: the harness would swallow `eprintln!`.
        io::stderr().write_all(b"skipped: MIDLUN_DATA is not set\n").unwrap();
    }
    folder
}

#[test]
fn a_mistake_exits_with_its_place_and_its_cure_and_spoils_no_file() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, text) = (folder.path(), "quarter;=A;B\n2000Q1;1,234;x\n2000Q2;1,567;2\n");
    fs::write(folder.join("own.csv"), text).unwrap();
    fs::File::create(folder.join("vast.csv")).unwrap().set_len(51 << 20).unwrap();
    for (arguments, words) in [
        ("data own.csv", "--decimal comma"),
        (
            "data own.csv --decimal comma",
            "own.csv: line 2: `B` needs a number for 2000Q1, but is `x`",
        ),
        ("data vast.csv", "larger than the limit of 50 MB"),
        ("estimate soe --data own.csv --decimal comma", "--column NAME=COLUMN"),
        ("estimate soe --data own.csv --out ./own.csv", "is the data"),
        ("estimate soe --simulate --out no/where.json", "no is not a folder"),
        ("estimate qmm --simulate", "cannot be estimated"),
        ("forecast soe --simulate --estimates own.csv", "own.csv is not a file of estimates"),
        ("forecast soe --simulate --from 2006Q1", "too short a sample"),
        ("estimate bsvar --simulate --from 2015Q1", "too short a sample for 2 lags"),
        ("estimate bsvar --simulate --prior gamma_y=-1,1", "`gamma_y` cannot have the prior"),
        ("estimate bsvar --simulate --prior rho=0.5,0.6", "lies between 0 and 1"),
        ("estimate bsvar --simulate --prior zeta_pi=0,0", "spread must be above 0"),
        ("estimate bsvar --simulate --prior tightness=0", "one number, above 0"),
        ("estimate bsvar --simulate --prior gama_y=1,1", "`gamma_y`"),
        ("estimate moses --simulate", "midlun fit moses"),
        ("forecast moses --simulate --given foreign", "no later data"),
        ("forecast moses --simulate --given unemployment=0", "not one that it can take"),
        (
            "forecast moses --simulate --given inflation=2",
            "These can: `unemployment`, `policy_rate`",
        ),
        ("forecast moses --simulate --given spoil=100", "`spoil` cannot be given a path"),
        ("history bsvar --from 2026Q1", "runs from 1994Q4 to 2025Q3"),
        ("forecast moses --simulate --origin 1993Q2", "cannot start from 1993Q2"),
        ("forecast soe --simulate --given r=1", "can only forecast freely"),
        ("curves qmm", "`textbook` and `moses` have"),
        ("history soe --simulate --vars inflation", "no observed series called `inflation`"),
    ] {
        let error = midlun(folder, arguments).unwrap_err();
        assert!(error.contains(words), "{arguments}: {error}");
    }
    assert_eq!(
        midlun(folder, "data own.csv --decimal comma --from 2000Q2").unwrap(),
        "quarter,'=A,B\n2000Q2,1.567,2\n"
    );
    assert_eq!(fs::read_to_string(folder.join("own.csv")).unwrap(), text);
}

#[test]
fn each_finding_can_be_drawn_and_says_that_its_sample_is_simulated() {
    for command in ["history dynimo", "forecast soe", "evaluate soe --estimates shipped"] {
        let svg = midlun(Path::new("."), &format!("{command} --simulate --vars pi,r --format svg"))
            .unwrap();
        roxmltree::Document::parse(&svg).unwrap();
        assert!(
            svg.contains("Policy rate") && svg.contains("simulated") && !svg.contains("NaN"),
            "{command}"
        );
    }
}

#[test]
fn the_workbook_and_the_printed_observables_give_the_same_history() {
    let Some(data) = published() else { return };
    let folder = tempfile::tempdir().unwrap();
    let (own, span) = (folder.path(), "--from 1992Q1 --to 2007Q4");
    fs::write(
        own.join("own.csv"),
        midlun(&data, "data iceland_quarterly.csv --model soe").unwrap(),
    )
    .unwrap();
    let (raw, ready) = (
        rows(&data, &format!("history soe --data qmm-database.xlsx {span}")),
        rows(own, "history soe --data own.csv"),
    );
    assert_eq!((raw.len(), ready.len()), (640, 640));
    for (raw, ready) in raw.iter().zip(&ready) {
        let gap =
            |one: &Value, other: &Value| (one.as_f64().unwrap() - other.as_f64().unwrap()).abs();
        assert!(gap(&raw["monetary"], &ready["monetary"]) < 1e-5, "{raw} {ready}");
        assert!(raw["data"].is_null() || gap(&raw["data"], &raw["total"]) < 1e-9);
    }
}

/// The naive forecast has no parameters, so this tests the data's recipe and the contest's calendar.
/// The figures are from Table B.2 of the thesis, whose data have been revised since.
#[test]
fn the_naive_forecasts_of_inflation_miss_by_what_they_did_in_the_thesis() {
    let Some(data) = published() else { return };
    let ours = rows(&data, "evaluate soe --data qmm-database.xlsx --vars pi --estimates shipped");
    for (row, printed) in ours.iter().zip([0.41, 0.71, 0.86, 0.85, 0.74, 0.64, 0.63, 0.75]) {
        assert!((row["naive"].as_f64().unwrap() / printed - 1.0).abs() < 0.15, "{row}");
    }
    assert_eq!(ours.len(), 8);
}
