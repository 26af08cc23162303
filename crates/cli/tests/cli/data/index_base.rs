//! No result depends on the base of an index.

use std::fs;
use std::path::Path;

use serde_json::Value;

use super::{column, midlun, published, rows};

/// `csv` with `change` made to every value in the column `name`.
fn changed(csv: &str, name: &str, change: impl Fn(f64) -> f64) -> String {
    let at = csv.lines().next().unwrap().split(',').position(|it| it == name).unwrap();
    let change_line = |line: &str| {
        let mut cells = Vec::from_iter(line.split(',').map(str::to_owned));
        if let Ok(value) = cells[at].parse() {
            cells[at] = change(value).to_string();
        }
        cells.join(",") + "\n"
    };
    csv.lines().map(change_line).collect()
}

/// Runs `command` on `one.csv` and on `other.csv`, in which the series `s` is higher by `shift`.
fn assert_same_results(folder: &Path, command: &str, shift: f64) {
    let [one, other] =
        ["one", "other"].map(|it| rows(folder, &format!("{command} --data {it}.csv")));
    assert!(!one.is_empty() && one.len() == other.len(), "{command}");
    for (one, other) in one.iter().zip(&other) {
        for (name, value) in one.as_object().unwrap() {
            let is_level = ["mean", "total", "data"].contains(&&**name) || name.starts_with('p');
            let shift = if one["variable"] == "s" && is_level { shift } else { 0.0 };
            if let Some((value, moved)) = value.as_f64().zip(other[name].as_f64()) {
                let error = (moved - shift - value).abs() / value.abs().max(1.0);
                assert!(error < 1e-4, "{command}, {name}: {one} {other}");
            }
        }
    }
}

#[test]
fn the_var_gives_the_same_results_on_any_base() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let csv = midlun(folder, "data --simulate --model bsvar").unwrap();
    fs::write(folder.join("one.csv"), &csv).unwrap();
    fs::write(folder.join("other.csv"), changed(&csv, "s", |it| it - 37.0)).unwrap();
    midlun(folder, "estimate bsvar --data one.csv --from 2001Q1 --draws 20 --out own.json")
        .unwrap();
    for command in [
        "forecast bsvar",
        "forecast bsvar --from 2011Q1 --origin 2018Q1 --given s",
        "history bsvar",
        "history bsvar --estimates own.json --to 2009Q4",
        "evaluate bsvar --estimates own.json",
        "estimate bsvar --draws 20",
    ] {
        assert_same_results(folder, command, -37.0);
    }
    let given = |file: &str, path: f64| {
        let command = format!("forecast bsvar --data {file}.csv --given s={path} --vars r");
        column(&rows(folder, &command), "mean")[11]
    };
    assert!((given("one", 10.0) - given("other", -27.0)).abs() < 1e-6);
}

#[test]
fn a_file_too_short_to_check_the_base_by_says_so() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let csv = midlun(folder, "data --simulate --model bsvar --from 2005Q1").unwrap();
    let shift = -100.0 * 100_f64.ln();
    fs::write(folder.join("one.csv"), &csv).unwrap();
    fs::write(folder.join("other.csv"), changed(&csv, "s", |it| it + shift)).unwrap();
    assert_same_results(folder, "forecast bsvar", shift);
    let svg = midlun(folder, "forecast bsvar --data other.csv --vars r --format svg").unwrap();
    assert!(svg.contains("cannot check"));
}

#[test]
fn the_banks_data_give_the_same_policy_rate_with_the_real_exchange_rate_times_100() {
    let Some(data) = published() else { return };
    let folder = tempfile::tempdir().unwrap();
    let csv = fs::read_to_string(data.join("iceland_quarterly.csv")).unwrap();
    fs::write(folder.path().join("own.csv"), changed(&csv, "REX", |it| 100.0 * it)).unwrap();
    let last: Value = rows(folder.path(), "forecast bsvar --data own.csv --vars r").pop().unwrap();
    assert!(last["quarter"] == "2028Q3" && (last["mean"].as_f64().unwrap() - 8.369).abs() < 1e-3);
}
