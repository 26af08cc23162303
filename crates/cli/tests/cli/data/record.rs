//! The table of Iceland's record, against the Bank's workbook.

use std::path::Path;

use serde_json::Value;

use super::{column, midlun, published, rows};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn shipped(options: &str) -> Vec<Value> {
    rows(Path::new(ROOT), &format!("data data/iceland.csv {options}"))
}

/// The mean size of the change in a series' quarterly growth, which saw teeth make large.
fn roughness(levels: &[f64]) -> f64 {
    let bends = levels.windows(3).map(|it| (it[2] / it[1] - it[1] / it[0]).abs());
    bends.sum::<f64>() / levels.len() as f64
}

#[test]
fn inflation_peaks_at_10_per_cent_in_2023q1() {
    let record = shipped("--from 2010Q1 --vars inflation");
    let inflation = column(&record, "inflation");
    let peak = (0..record.len()).max_by(|a, b| inflation[*a].total_cmp(&inflation[*b])).unwrap();
    assert_eq!(format!("{} {:.1}", record[peak]["quarter"], inflation[peak]), "\"2023Q1\" 10.0");
}

#[test]
fn the_command_makes_the_shipped_table() {
    let Some(data) = published() else { return };
    let made = midlun(&data, "record qmm-database.xlsx").unwrap();
    assert!(made == include_str!("../../../../../data/iceland.csv"));
    let error = midlun(&data, "record sweden_quarterly.csv").unwrap_err();
    assert!(error.contains("is not the Bank's QMM database") && error.contains("`RS`"), "{error}");
}

#[test]
fn the_series_are_the_workbooks_to_their_rounding() {
    let Some(data) = published() else { return };
    let (record, workbook) =
        (shipped("--to 2025Q4"), rows(&data, "data iceland_quarterly.csv --from 1990Q1"));
    let in_2015 = |name: &str, power: i32| {
        let year =
            workbook.iter().filter(|row| row["quarter"].as_str().unwrap().starts_with("2015"));
        year.map(|row| row[name].as_f64().unwrap().powi(power)).sum::<f64>() / 4.0
    };
    assert_eq!(record.len(), 144);
    let mut observed = 0;
    for (own, row) in record.iter().zip(&workbook) {
        let source = |name: &str| row[name].as_f64().unwrap();
        for (name, expected) in [
            ("policy_rate", 100.0 * source("RS")),
            ("inflation", 100.0 * source("INF")),
            ("exchange_rate", 100.0 / source("EER") / in_2015("EER", -1)),
            ("house_prices", 100.0 * source("PH") / in_2015("PH", 1)),
        ] {
            assert!((own[name].as_f64().unwrap() - expected).abs() <= 0.005_001, "{name}: {own}");
        }
        for (name, value) in
            own.as_object().unwrap().iter().filter(|it| *it.0 == it.0.to_uppercase())
        {
            assert_eq!(value.is_null(), row[name].is_null(), "{name}: {own}");
            let Some(value) = value.as_f64() else { continue };
            assert!((value - source(name)).abs() <= 1e-6 * value.abs(), "{name}: {own}");
            observed += 1;
        }
    }
    assert!(observed > 2700);
}

#[test]
fn adjustment_takes_out_the_saw_teeth_and_keeps_the_years() {
    let Some(data) = published() else { return };
    let span = "--from 1995Q1 --to 2024Q4";
    let (record, workbook) =
        (shipped(span), rows(&data, &format!("data iceland_quarterly.csv {span}")));
    for (name, source, tolerance) in [("output", "GDP", 0.006), ("unemployment", "UR", 0.05)] {
        let (adjusted, raw) = (column(&record, name), column(&workbook, source));
        assert!(roughness(&adjusted) < roughness(&raw) / 4.0, "{name}");
        let scale = adjusted.iter().sum::<f64>() / raw.iter().sum::<f64>();
        for (own, year) in adjusted.chunks(4).zip(raw.chunks(4)) {
            let ratio = own.iter().sum::<f64>() / year.iter().sum::<f64>() / scale;
            assert!((ratio - 1.0).abs() < tolerance, "{name}: {ratio}");
        }
    }
}

#[test]
fn the_models_see_in_the_record_what_they_see_in_the_workbook() {
    let Some(data) = published() else { return };
    for model in ["soe", "dynimo", "bsvar"] {
        let record = shipped(&format!("--model {model}"));
        let workbook = rows(&data, &format!("data iceland_quarterly.csv --model {model}"));
        assert_eq!(record.len(), workbook.len());
        for (own, row) in record.iter().zip(&workbook) {
            for (name, value) in own.as_object().unwrap().iter().skip(1) {
                let gap = value.as_f64().unwrap_or(0.0) - row[name].as_f64().unwrap_or(0.0);
                assert!(gap.abs() < 1e-3, "{model}, {name}: {own}");
            }
        }
    }
}
