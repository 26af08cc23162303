//! The VAR, estimated from the command line.

use std::fs;
use std::path::Path;

use serde_json::Value;

use super::{column, midlun, published, response, rows};

/// Means and standard deviations.
const TABLE_4: [(&str, f64, f64); 16] = [
    ("beta_y", 0.089, 0.0534),
    ("gamma_y", 0.626, 0.1105),
    ("theta_y", 0.529, 0.0651),
    ("alpha_pi", 0.134, 0.091),
    ("zeta_pi", 0.093, 0.0113),
    ("eta_pi", 0.07, 0.1122),
    ("alpha_r", 0.988, 0.3052),
    ("beta_r", 1.119, 0.2657),
    ("rho", 0.625, 0.0808),
    ("beta_s", 0.497, 0.2899),
    ("gamma_s", 0.876, 0.1596),
    ("lambda_s", 0.552, 0.3083),
    ("nu_s", 0.671, 0.4483),
    ("alpha_f", 0.775, 0.4596),
    ("delta_f", 1.007, 0.1042),
    ("lambda_f", 0.857, 0.3316),
];

fn saved(path: &Path) -> Value {
    serde_json::from_str(&fs::read_to_string(path).unwrap()).unwrap()
}

#[test]
fn without_the_long_run_priors_every_mean_is_within_two_deviations_of_table_4() {
    let Some(data) = published() else { return };
    let ours = rows(&data, "estimate bsvar --data qmm-database.xlsx --prior long-run-weight=0");
    assert_eq!(ours.len(), TABLE_4.len());
    for (row, (name, mean, sd)) in ours.iter().zip(TABLE_4) {
        assert_eq!(row["parameter"], name);
        assert!((row["mean"].as_f64().unwrap() - mean).abs() < 2.0 * sd, "{row}");
        assert!(row["rhat"].as_f64().unwrap() < 1.05, "{row}");
    }
}

/// Another platform may round its way to other draws, so the means need only agree to their own error.
#[test]
fn the_documented_command_makes_the_estimates_that_come_with_each_var() {
    let Some(data) = published() else { return };
    let folder = tempfile::tempdir().unwrap();
    fs::copy(data.join("qmm-database.xlsx"), folder.path().join("qmm.xlsx")).unwrap();
    for id in ["bsvar", "bsvar-annual"] {
        midlun(folder.path(), &format!("estimate {id} --data qmm.xlsx --out {id}.json")).unwrap();
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        let paths = [
            folder.path().join(format!("{id}.json")),
            root.join(format!("../../models/{id}/estimates.json")),
        ];
        let [ours, shipped] =
            paths.map(|path| saved(&path)["parameters"].as_array().unwrap().clone());
        assert_eq!((ours.len(), shipped.len()), (16, 16));
        for (ours, shipped) in ours.iter().zip(&shipped) {
            let figure = |of: &Value, name: &str| of["posterior"][name].as_f64().unwrap();
            let error = figure(ours, "sd") / figure(ours, "ess").sqrt();
            assert!(
                (figure(ours, "mean") - figure(shipped, "mean")).abs() < 6.0 * error,
                "{id}: {}",
                ours["name"]
            );
        }
    }
}

#[test]
fn contributions_add_up_to_the_data_and_none_from_home_reaches_a_foreign_series() {
    let real = published().map(|it| (it, "--data qmm-database.xlsx --to 2019Q4"));
    for (folder, data) in real.into_iter().chain([(".".into(), "--simulate")]) {
        let history = rows(&folder, &format!("history bsvar {data}"));
        assert_eq!(history.len(), 9 * 104);
        for row in &history {
            let figure = |name: &&str| row[name].as_f64().unwrap();
            let home =
                ["demand", "supply", "monetary", "exchange-rate", "import-prices", "expectations"];
            let rest = ["foreign-output", "foreign-inflation", "foreign-rate", "initial", "mean"];
            assert!(
                (home.iter().chain(&rest).map(figure).sum::<f64>() - figure(&"data")).abs() < 1e-9,
                "{row}"
            );
            let is_foreign = row["variable"].as_str().unwrap().ends_with("star");
            assert!(!is_foreign || home.iter().all(|it| figure(it).abs() < 1e-12), "{row}");
        }
        assert!(column(&history, "monetary").iter().any(|it| it.abs() > 0.1));
    }
}

#[test]
fn the_saved_story_is_the_years_rise_in_prices() {
    let Some(data) = published() else { return };
    let prices = rows(&data, "data iceland_quarterly.csv --from 1993Q4 --to 2025Q3");
    let (prices, story) = (column(&prices, "CPI"), column(&rows(&data, "history bsvar"), "total"));
    assert_eq!(story.len(), prices.len() - 4);
    for (year, total) in prices.windows(5).zip(story) {
        assert!((100.0 * (year[4] / year[0]).ln() - total).abs() < 1e-3);
    }
}

#[test]
fn a_changed_prior_and_a_shorter_sample_travel_with_the_estimates() {
    let folder = tempfile::tempdir().unwrap();
    let estimate = "estimate bsvar --simulate --draws 4000 --from 2005Q1";
    let own = rows(folder.path(), &format!("{estimate} --prior eta_pi=-2,0.00001 --out own.json"));
    let eta = own.iter().find(|row| row["parameter"] == "eta_pi").unwrap();
    assert!((eta["mean"].as_f64().unwrap() + 2.0).abs() < 0.01, "{eta}");
    let file = saved(&folder.path().join("own.json"));
    assert!(file["priors"]["eta_pi"][0] == -2.0 && file["story"]["from"] == "2005Q4");
    for (list, field) in [("series", "values"), ("bands", "low")] {
        let run = |option: &str| {
            response(folder.path(), &format!("bsvar --shock monetary{option}"), list, field)
        };
        assert_ne!(run(""), run(" --estimates own.json"));
    }
}

#[test]
fn text_in_the_first_or_the_last_quarter_is_an_error_and_does_not_shorten_the_sample() {
    let folder = tempfile::tempdir().unwrap();
    let whole = midlun(folder.path(), "data --simulate --model bsvar").unwrap();
    for (quarter, cure) in [("1994Q1", "--from 1994Q2"), ("2019Q4", "--to 2019Q3")] {
        let spoilt = whole.replace(&format!("{quarter},"), &format!("{quarter},about "));
        fs::write(folder.path().join("own.csv"), spoilt).unwrap();
        let error = midlun(folder.path(), "history bsvar --data own.csv").unwrap_err();
        assert!(error.contains(&format!("needs a number for {quarter}")), "{error}");
        assert_eq!(
            rows(folder.path(), &format!("history bsvar --data own.csv {cure}")).len(),
            9 * 103
        );
    }
}

#[test]
fn a_gap_after_the_origin_does_not_stop_a_forecast() {
    let folder = tempfile::tempdir().unwrap();
    let whole = midlun(folder.path(), "data --simulate --model bsvar").unwrap();
    let line = whole.lines().find(|it| it.starts_with("2018Q2")).unwrap();
    fs::write(folder.path().join("own.csv"), whole.replace(line, "2018Q2,,,,,,,,,")).unwrap();
    let forecast = "forecast bsvar --data own.csv --vars r --given r=3%,4% --origin";
    let ahead = rows(folder.path(), &format!("{forecast} 2017Q4"));
    assert!(ahead[0]["data"].is_number() && ahead[1]["data"].is_null());
    assert!((column(&ahead, "mean")[1] - 4.0).abs() < 1e-9);
    let error = midlun(folder.path(), &format!("{forecast} 2018Q4")).unwrap_err();
    assert!(error.contains("no usable value in 2018Q2"), "{error}");
}

#[test]
fn the_options_say_whether_a_file_holds_raw_series() {
    let folder = tempfile::tempdir().unwrap();
    let whole = midlun(folder.path(), "data --simulate --model bsvar").unwrap();
    fs::write(folder.path().join("own.csv"), whole.to_uppercase().replace(",PI_F,", ",X,"))
        .unwrap();
    let read =
        |options: &str| midlun(folder.path(), &format!("data own.csv --model bsvar{options}"));
    assert!(read("").unwrap_err().contains("give --holds observables"));
    assert!(read(" --holds observables").unwrap_err().contains("needs `pi_f`"));
    assert_eq!(read(" --column pi_f=X").unwrap().lines().count(), whole.lines().count());
}
