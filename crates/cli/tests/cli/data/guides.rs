//! What the guides say about the VAR in words, which no blank in them can check.

use std::path::Path;

use serde_json::Value;

use super::{column, published, response, rows};

/// The values in the column `name`, from quarter `first` to quarter `last`.
fn between(rows: &[Value], name: &str, [first, last]: [&str; 2]) -> Vec<f64> {
    let is_within = |row: &&Value| (first..=last).contains(&row["quarter"].as_str().unwrap());
    column(&Vec::from_iter(rows.iter().filter(is_within).cloned()), name)
}

#[test]
fn the_priors_on_impacts_give_the_sign_of_inflation_and_most_of_the_first_moves() {
    let Some(data) = published() else { return };
    let (folder, file) = (tempfile::tempdir().unwrap(), "iceland_quarterly.csv");
    let folder = folder.path();
    std::fs::copy(data.join(file), folder.join(file)).unwrap();
    let estimate = "estimate bsvar --to 2019Q4 --draws 5000 --prior impact-weight=0 --out own.json";
    rows(folder, &format!("{estimate} --data {file}"));
    let with_and_without = |variable: &str| {
        ["", " --estimates own.json"].map(|estimates| {
            let run = format!("bsvar --shock monetary --vars {variable}{estimates}");
            response(folder, &run, "series", "values")
        })
    };
    let [with, without] = with_and_without("inflation");
    assert!((0..4).all(|at| with[at] < 0.0 && without[at] > 0.0), "{without:?}");
    for variable in ["output", "exchange_rate"] {
        let [with, without] = with_and_without(variable);
        assert!(without[0] / with[0] < 0.5, "{variable}: {without:?}");
    }
}

#[test]
fn a_slump_abroad_lowers_inflation_and_foreign_output_is_most_of_the_worlds_bar() {
    let here = Path::new(".");
    let slump = "bsvar-annual --shock world-demand=-1 --horizon 16 --vars inflation";
    assert!(response(here, slump, "series", "values").iter().all(|it| *it < 0.0));
    let history = rows(here, "history bsvar-annual");
    for quarter in ["2008Q4", "2017Q1"] {
        let [output, prices, rate] = ["foreign-output", "foreign-inflation", "foreign-rate"]
            .map(|group| between(&history, group, [quarter; 2])[0]);
        assert!(output / (output + prices + rate) > 0.75, "{quarter}");
    }
}

#[test]
fn the_world_boomed_before_2008_and_slowed_before_2017() {
    let Some(data) = published() else { return };
    let shocks =
        rows(&data, "history bsvar-annual --data iceland_quarterly.csv --to 2019Q4 --shocks");
    let surprises = |span: [&str; 2]| between(&shocks, "e_ystar", span);
    assert!(surprises(["2006Q4", "2008Q2"]).iter().all(|it| *it > 0.0));
    assert!(surprises(["2008Q3", "2009Q1"]).iter().all(|it| *it < 0.0));
    assert!(surprises(["2015Q2", "2016Q4"]).iter().all(|it| *it < 0.0));
    assert!(surprises(["2017Q1", "2017Q4"]).iter().all(|it| *it > 0.0));
}
