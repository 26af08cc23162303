//! A file with `estimated_params` and `varobs`, and no card.

use std::fs;
use std::process::Command;

use super::{midlun, with_files};

const MODEL: &str = "var x y; varexo e; parameters rho mean; rho = 0.7; mean = 5;
    model(linear); x = rho*x(-1) + e; y = mean + x; end; shocks; var e; stderr 2; end;
    estimated_params; rho, beta_pdf, 0.5, 0.2; mean, normal_pdf, 0, 10; stderr e, inv_gamma_pdf, 1, inf; end;
    varobs y;";

#[test]
fn a_simulated_sample_gives_back_the_files_values() {
    let (code, rows, notes) =
        midlun(&format!("{MODEL} estimation(nobs=400);"), "estimate --simulate --draws 1500");
    assert_eq!((code, rows.len()), (0, 3), "{notes}");
    for (row, (name, value)) in rows.iter().zip([("rho", 0.7), ("mean", 5.0), ("SE_e", 2.0)]) {
        let [mean, sd] = [1, 2].map(|at| row[at].parse::<f64>().unwrap());
        assert!(row[0] == name && (mean - value).abs() < 3.0 * sd && sd < 0.1 * value, "{row:?}");
    }
}

#[test]
fn saved_estimates_drive_a_run_and_a_forecast() {
    let folder = tempfile::tempdir().unwrap();
    let data: String = (0..60)
        .map(|at| {
            format!("{}Q{},{}\n", 2000 + at / 4, at % 4 + 1, 5.0 + (f64::from(at) * 0.7).sin())
        })
        .collect();
    fs::write(folder.path().join("own.mod"), MODEL).unwrap();
    fs::write(folder.path().join("data.csv"), format!("quarter,y\n{data}")).unwrap();
    let run = |command: &str| {
        let output = Command::new(env!("CARGO_BIN_EXE_midlun"))
            .args(command.split(' '))
            .current_dir(&folder)
            .output()
            .unwrap();
        assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
        let rows = csv::Reader::from_reader(&output.stdout[..]).into_deserialize();
        rows.map(Result::unwrap).collect::<Vec<Vec<String>>>()
    };
    let estimates = run("estimate own.mod --data data.csv --draws 500 --out saved.json");
    let number = |row: &[String]| row[1].parse::<f64>().unwrap();
    let response = run("run own.mod --shock e --vars x --estimates saved.json");
    assert!((number(&response[1]) / number(&response[0]) - number(&estimates[0])).abs() < 0.01);
    let forecast = run("forecast own.mod --data data.csv --estimates saved.json");
    assert!(forecast[0].contains(&"2015Q1".to_owned()), "{:?}", forecast[0]);
}

#[test]
fn rows_with_no_dates_are_counted_as_the_file_asks() {
    let data: String = (0..60).map(|at| format!("{}\n", (f64::from(at) * 0.7).sin())).collect();
    let (model, data) =
        (format!("{MODEL} estimation(datafile=d, first_obs=9, nobs=40);"), format!("y\n{data}"));
    let files = [("own.mod", model.as_bytes()), ("d.csv", data.as_bytes())];
    let (code, _, notes) = with_files(&files, "estimate --data d.csv --draws 100");
    assert!(
        code == 0 && notes.contains("1003Q1 to 1012Q4") && notes.contains("has no dates"),
        "{notes}"
    );
}

#[test]
fn what_cannot_be_estimated_as_written_says_why() {
    for (model, words) in [
        (MODEL.replace("varobs y;", ""), "needs `varobs`"),
        (MODEL.replace("varobs y;", "varobs x y;"), "2 variables are observed"),
        (MODEL.replace("0.5, 0.2;", "0.5, 0.9;"), "no `beta_pdf` has this mean"),
        (MODEL.replace("mean, normal", "rho, normal"), "estimated already"),
        (
            format!("{MODEL} observation_trends; y (0.1); end;"),
            "`observation_trends` cannot be estimated",
        ),
    ] {
        let (code, _, error) = midlun(&model, "estimate --simulate --draws 100");
        assert!(code == 1 && error.contains(words), "{error}");
    }
}
