//! `midlun whatif`, against the record, against `midlun run`, and against the design's figures.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

use super::{column, midlun, response, rows};

const MODELS: [&str; 3] = ["qmm", "dynimo", "bsvar"];
const RATES: [&str; 4] = ["policy_rate", "inflation", "unemployment", "output_gap"];

fn what_if(arguments: &str) -> Vec<Value> {
    rows(Path::new("."), &format!("whatif {arguments}"))
}

fn recorded_rates(from: &str, quarters: usize) -> Vec<f64> {
    column(&what_if(&format!("dynimo --from {from} --horizon {quarters}")), "policy_rate_baseline")
}

fn list(values: &[f64]) -> String {
    Vec::from_iter(values.iter().map(f64::to_string)).join(",")
}

fn variables(rows: &[Value]) -> Vec<&str> {
    rows[0].as_object().unwrap().keys().filter_map(|it| it.strip_suffix("_baseline")).collect()
}

/// In points for a rate, and else in per cent.
fn differences(rows: &[Value], name: &str) -> Vec<f64> {
    let both = column(rows, name).into_iter().zip(column(rows, &format!("{name}_baseline")));
    both.map(|(it, base)| if RATES.contains(&name) { it - base } else { 100.0 * (it / base - 1.0) })
        .collect()
}

/// What the command prints on standard error, when it succeeds.
pub(super) fn notes(folder: &Path, arguments: &str) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_midlun"));
    let output = command.args(arguments.split(' ')).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{arguments}: {output:?}");
    String::from_utf8(output.stderr).unwrap()
}

#[track_caller]
fn assert_close(found: &[f64], expected: &[f64], tolerance: f64, what: &str) {
    let gap = found.iter().zip(expected).fold(0.0, |gap, (a, b)| (a - b).abs().max(gap));
    assert!(found.len() == expected.len() && gap <= tolerance, "{what}: {gap}, {found:?}");
}

#[test]
fn the_actual_path_gives_back_the_record_exactly() {
    let rates = list(&recorded_rates("2019Q1", 28));
    for model in MODELS {
        let rows = what_if(&format!("{model} --from 2019Q1 --rate {rates}"));
        assert_eq!(
            (&rows[0]["quarter"], &rows[27]["quarter"]),
            (&"2019Q1".into(), &"2025Q4".into())
        );
        for (row, name) in
            rows.iter().flat_map(|row| variables(&rows).into_iter().map(move |it| (row, it)))
        {
            assert_eq!(row[name], row[format!("{name}_baseline")], "{model}: {row}");
        }
        assert_eq!(rows[16]["inflation"], 9.98);
    }
}

#[test]
fn the_peak_differences_are_the_designs() {
    let earlier = [[-1.8, -0.7, -1.8], [-3.9, -1.6, -1.8], [17.0, 2.3, 8.0]];
    let held = [[5.4, 2.4, 5.2], [11.4, 5.1, 5.6], [-34.0, -7.0, -25.0]];
    for (rates, table) in [(recorded_rates("2021Q4", 11), earlier), (vec![0.75; 11], held)] {
        for (at, model) in MODELS.iter().enumerate() {
            let rows =
                what_if(&format!("{model} --from 2021Q2 --horizon 18 --rate {}", list(&rates)));
            for (name, figures) in ["inflation", "output", "exchange_rate"].iter().zip(table) {
                let peak =
                    differences(&rows, name).into_iter().max_by(|a, b| a.abs().total_cmp(&b.abs()));
                let (peak, figure): (f64, f64) = (peak.unwrap(), figures[at]);
                // The design prints this one in whole per cents, which 3% does not allow for.
                let peak = if figure == -7.0 { peak.round() } else { peak };
                assert!(
                    (peak - figure).abs() <= (0.03 * figure.abs()).max(0.1),
                    "{model}, {name}: {peak}"
                );
            }
        }
    }
}

#[test]
fn any_path_is_the_baseline_combined_with_a_run_of_surprises() {
    for (from, rates) in
        [("2004Q3", &[9.0, 4.0, 8.15, 12.5][..]), ("2016Q1", &[3.0]), ("1996Q2", &[7.0; 9])]
    {
        let recorded = recorded_rates(from, rates.len());
        let gaps = Vec::from_iter(rates.iter().zip(recorded).map(|(rate, own)| rate - own));
        for model in MODELS {
            let rows =
                what_if(&format!("{model} --from {from} --horizon 24 --rate {}", list(rates)));
            assert_eq!(column(&rows, "policy_rate")[..rates.len()], *rates);
            for name in variables(&rows) {
                let run = format!(
                    "{model} --path monetary={} --surprise --horizon 24 --vars {name}",
                    list(&gaps)
                );
                let expected = response(Path::new("."), &run, "series", "values");
                assert_close(&differences(&rows, name), &expected, 2e-7, &run);
            }
        }
    }
}

#[test]
fn a_shock_and_attention_do_what_they_do_in_a_run() {
    let gaps = Vec::from_iter(recorded_rates("2018Q1", 4).iter().map(|own| 5.0 - own));
    let announced = format!("--path monetary={} --attention 0.5", list(&gaps));
    for (options, run) in
        [("--shock oil", "--shock oil"), ("--rate 5,5,5,5 --attention 0.5", &announced)]
    {
        let rows = what_if(&format!("qmm --from 2018Q1 --horizon 20 {options}"));
        let run = format!("qmm {run} --horizon 20 --vars inflation");
        let expected = response(Path::new("."), &run, "series", "values");
        assert_close(&differences(&rows, "inflation"), &expected, 2e-7, options);
    }
}

/// If the baseline is a shock's effect under the rule, the best policy in it is that after the shock.
#[test]
fn the_best_policy_counts_from_the_target_and_its_floor_is_a_level() {
    let (folder, shock) = (tempfile::tempdir().unwrap(), "dynimo --shock exchange-rate=3");
    let level = |options: &str, name: &str, steady: f64| -> Vec<f64> {
        let run = response(
            folder.path(),
            &format!("{shock} {options} --vars {name}"),
            "series",
            "values",
        );
        run.iter().map(|it| steady + it).collect()
    };
    let [rate, inflation, gap] = [("policy_rate", 4.0), ("inflation", 3.0), ("output", 0.0)]
        .map(|(name, steady)| level("--horizon 240 --solve-horizon 240", name, steady));
    let row = |at: usize| {
        format!("{}Q{},{},{},{}\n", 1990 + at / 4, 1 + at % 4, rate[at], inflation[at], gap[at])
    };
    let table = format!(
        "quarter,policy_rate,inflation,output_gap\n1989Q4,4,3,0\n{}",
        String::from_iter((0..240).map(row))
    );
    fs::write(folder.path().join("own.csv"), table).unwrap();

    for (policy, floor) in
        [("commitment", None), ("discretion", None), ("commitment", Some(3.0)), ("rule", Some(2.8))]
    {
        let options = |steady: f64| {
            let floor =
                floor.map(|level: f64| format!(" --floor {}", level - steady)).unwrap_or_default();
            format!("--policy {policy} --attention 1 --horizon 24{floor}")
        };
        let found = rows(
            folder.path(),
            &format!("whatif dynimo --data own.csv --from 1990Q1 --target 3 {}", options(0.0)),
        );
        for (name, steady) in [("policy_rate", 4.0), ("inflation", 3.0)] {
            assert_close(
                &column(&found, name),
                &level(&options(4.0), name, steady),
                1e-6,
                &options(0.0),
            );
        }
        let lowest = column(&found, "policy_rate").into_iter().fold(f64::MAX, f64::min);
        assert!(floor.is_none_or(|floor| lowest == floor), "{policy}: {lowest}");
    }
}

#[test]
fn the_printed_loss_is_the_sum_of_the_printed_squares() {
    let arguments = "qmm --from 2021Q1 --horizon 16 --policy commitment --target 3";
    let rows = what_if(arguments);
    let [own, recorded] = ["", "_baseline"].map(|end| {
        let [rate, inflation, gap] = ["policy_rate", "inflation", "output_gap"]
            .map(|it| column(&rows, &format!("{it}{end}")));
        let before =
            |at: usize| if at == 0 { recorded_rates("2020Q4", 1)[0] } else { rate[at - 1] };
        let square = |at: usize| {
            (inflation[at] - 3.0).powi(2) + gap[at].powi(2) + 0.5 * (rate[at] - before(at)).powi(2)
        };
        (0..16).map(|at| 0.99_f64.powi(at as i32) * square(at)).sum::<f64>()
    });
    let printed = midlun(Path::new("."), &format!("whatif {arguments} --format table")).unwrap();
    assert!(printed.contains(&format!("{own:.1}; in the baseline, {recorded:.1}.")), "{printed}");
    assert!(own < recorded / 2.0);
}

#[test]
fn it_warns_of_what_the_models_cannot_answer_and_of_nothing_else() {
    let above = |from: &str, gap: f64| {
        list(&Vec::from_iter(recorded_rates(from, 8).iter().map(|it| it + gap)))
    };
    for (arguments, expected) in [
        (format!("qmm --from 2021Q2 --rate {}", above("2021Q2", 2.1)), ""),
        (format!("qmm --from 2021Q2 --rate {}", above("2021Q2", 2.2)), "larger change"),
        (format!("qmm --from 1996Q1 --rate {}", above("1996Q1", -2.2)), "larger change"),
        (format!("qmm --from 2004Q1 --rate {}", above("2004Q1", 1.0)), ""),
        (format!("qmm --from 2004Q2 --rate {}", above("2004Q2", 1.0)), "banks’ collapse"),
        ("qmm --from 2016Q4 --rate 6".to_owned(), "banks’ collapse"),
        ("qmm --from 2017Q1 --rate 6".to_owned(), ""),
        ("qmm --from 2020Q3 --rate -0.5".to_owned(), "below zero"),
        ("qmm --from 2025Q1 --rate 0.08,0.0775".to_owned(), "look like fractions"),
        ("qmm --from 2021Q1 --rate 0.1".to_owned(), ""),
        ("soe --from 2025Q1 --rate 8".to_owned(), "`soe` is not marked as suited"),
    ] {
        let notes = notes(Path::new("."), &format!("whatif {arguments}"));
        let count = usize::from(!expected.is_empty());
        assert!(notes.contains(expected) && notes.lines().count() == count, "{arguments}: {notes}");
    }
}

#[test]
fn what_cannot_be_answered_is_refused_with_its_cause() {
    let free_money = format!("qmm --from 2004Q1 --rate {}", list(&[-2.0; 16]));
    for (arguments, cause) in [
        (
            "qmm --from 1989Q4 --rate 5",
            "the start, 1989Q4, is outside the baseline, which runs from 1990Q1 to 2025Q4",
        ),
        ("qmm --from 2026Q1 --rate 5", "is outside the baseline"),
        (
            "qmm --from 2025Q3 --rate 5,5,5",
            "the path runs to 2026Q1, but the baseline ends in 2025Q4",
        ),
        ("qmm --from 2021Q1 --rate 1,725", "that for 2021Q2 is 725"),
        (
            "qmm --from 2021Q1 --rate 1,0.25 --floor 0.5",
            "the rate for 2021Q2 is 0.25, which is below the floor of 0.5",
        ),
        ("qmm --from 2021Q1 --rate 1 --shock monetary", "the rates are given twice"),
        ("bsvar --from 2021Q1 --policy commitment", "a VAR cannot give a best policy"),
        ("dynimo --from 2021Q1 --rate 1 --vars unemployment", "`unemployment`"),
        (&free_money, "`unemployment` to an impossible level"),
    ] {
        let error = midlun(Path::new("."), &format!("whatif {arguments}")).unwrap_err();
        assert!(error.contains(cause), "{arguments}: {error}");
    }
}

#[test]
fn the_picture_has_the_question_the_answer_the_warning_and_the_sources() {
    let svg =
        midlun(Path::new("."), "whatif qmm --from 2009Q1 --rate 15,9 --horizon 12 --format svg")
            .unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let texts = Vec::from_iter(
        document.descendants().filter(|it| it.has_tag_name("text")).filter_map(|it| it.text()),
    );
    let text = Vec::from_iter(texts.iter().map(|it| it.trim())).join(" ").replace('\u{a0}', " ");
    for part in [
        "set these rates from 2009 Q1?",
        "fewer people",
        "Target",
        "banks’ collapse",
        "Statistics Iceland",
        "2010",
    ] {
        assert!(text.contains(part), "{part}: {text}");
    }
}
