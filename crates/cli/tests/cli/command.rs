//! The `midlun` command, run as a user runs it.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

pub(crate) const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

/// The exit code, standard output and standard error of `midlun`, run in `folder`.
pub(crate) fn midlun_in(folder: &Path, arguments: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_midlun"));
    let output = command.args(arguments.split(' ')).current_dir(folder).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

pub(crate) fn printed_in(folder: &Path, arguments: &str) -> String {
    let (code, output, errors) = midlun_in(folder, arguments);
    assert_eq!(code, 0, "{arguments}: {errors}");
    output
}

pub(crate) fn printed(arguments: &str) -> String {
    printed_in(ROOT.as_ref(), arguments)
}

/// A folder with a copy of QMM in it, with `from` replaced by `to` in its two files.
fn edited_qmm(from: &str, to: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for file in ["qmm.mod", "card.toml"] {
        let text = fs::read_to_string(format!("{ROOT}/models/qmm/{file}")).unwrap();
        fs::write(folder.path().join(file), text.replace(from, to)).unwrap();
    }
    folder
}

#[test]
fn csv_and_json_hold_the_same_numbers_in_full() {
    let run = "run qmm --shock monetary --horizon 6";
    let json: Value = serde_json::from_str(&printed(&format!("{run} --format json"))).unwrap();
    let csv = printed(run);
    let mut csv = csv::Reader::from_reader(csv.as_bytes());
    let names = csv.headers().unwrap().clone();
    let rows: Vec<Vec<f64>> = csv.deserialize().map(Result::unwrap).collect();
    assert_eq!((rows.len(), names.len(), &names[0]), (6, 16, "quarter"));
    for (column, series) in (1..).zip(json["series"].as_array().unwrap()) {
        assert_eq!(series["name"], names[column]);
        assert_eq!(series["values"], rows.iter().map(|row| row[column]).collect::<Value>());
    }
    assert_ne!(rows[4][6], (rows[4][6] * 1e9).round() / 1e9);
}

#[test]
fn the_channels_add_up_to_what_run_prints() {
    let scenario = "qmm --shock fiscal --shock tax --surprise --off asset-price --horizon 8";
    let table = |command: String| -> (String, Vec<Vec<f64>>) {
        let text = printed(&command);
        let rows = csv::Reader::from_reader(text.as_bytes()).into_deserialize();
        (text.lines().next().unwrap().to_owned(), rows.map(Result::unwrap).collect())
    };
    let (names, rows) = table(format!("channels {scenario} --var inflation"));
    let (_, run) = table(format!("run {scenario} --vars inflation"));
    let channels = "interest-rate,asset-price,exchange-rate,expectations";
    assert_eq!((names, rows.len()), (format!("quarter,direct,{channels},remainder,total"), 8));
    for (row, run) in rows.iter().zip(run) {
        assert_eq!((row[7], row[3]), (run[1], 0.0));
        assert!((row[1..7].iter().sum::<f64>() - row[7]).abs() < 1e-14);
    }
}

#[test]
fn the_scenario_in_a_result_gives_that_result_again() {
    let first =
        printed("run QMM --shock Tax=−0,5 --start 2 --surprise --set RS_GAP=1 --format json");
    let scenario = serde_json::from_str::<Value>(&first).unwrap()["scenario"].clone();
    assert_eq!(scenario["shocks"][0]["size"], -0.5);
    let folder = tempfile::tempdir().unwrap();
    let windows = format!("\u{feff}{scenario:#}").replace('\n', "\r\n");
    let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [scenario.to_string().into_bytes(), windows.into_bytes(), utf16] {
        fs::write(folder.path().join("saved.json"), bytes).unwrap();
        assert_eq!(printed_in(folder.path(), "run --scenario saved.json --format json"), first);
    }
}

#[test]
fn a_fault_exits_with_1_and_wrong_usage_with_2() {
    for (arguments, code, words) in [
        ("run qnm", 1, "did you mean `qmm`?"),
        ("run qmm --shock fiskal", 1, "did you mean `fiscal`?"),
        ("run qmm --vars inflaton", 1, "did you mean `inflation`?"),
        ("run qmm --set rs_gapp=1", 1, "did you mean `rs_gap`?"),
        ("run qmm --shock exchange-rate=-100", 1, "too large"),
        ("run qmm --shock tax --solve-horizon 10", 1, "from 40 to 1000"),
        ("run qmm --shock tax --quarters 400 --surprise --start 2", 1, "end by quarter 400"),
        ("run qmm --shock monetary --set neutral_rate=3", 1, "may be the cause: neutral_rate = 3"),
        ("run qmm --off króna", 1, "did you mean `exchange-rate`?"),
        ("channels qmm --shock tax --var outptu", 1, "did you mean `output`?"),
        ("channels qmm --shock tax --var DI", 1, "cannot be split by channel"),
        ("run models/qmm", 1, "is a folder"),
        ("run --scenario absent.json", 1, "cannot read absent.json"),
        ("export qmm --shock tax --surprise", 1, "news arrives in 4 different quarters"),
        ("run qmm --horizon 401", 2, "from 1 to 400"),
        ("run qmm --shock tax=NaN", 2, "not a number"),
        ("run qmm --announced --surprise", 2, "cannot be used with"),
        ("run", 2, "required"),
    ] {
        let (exit, output, errors) = midlun_in(ROOT.as_ref(), arguments);
        assert_eq!((exit, &*output), (code, ""), "{arguments}");
        assert!(errors.contains(words), "{arguments}: {errors}");
    }
}

#[test]
fn a_warning_stays_out_of_the_numbers() {
    let (code, output, errors) = midlun_in(ROOT.as_ref(), "run qmm --shock monetary --quarters 7");
    assert_eq!((code, output.lines().count()), (0, 41));
    assert!(errors.starts_with("warning: ") && errors.contains("less attention"), "{errors}");
}

#[test]
fn an_edited_model_file_gives_what_set_gives() {
    let folder = edited_qmm("rs_inflation = 1.5", "rs_inflation = 2");
    let edited = printed_in(folder.path(), "run qmm.mod --shock fiscal");
    assert_eq!(edited, printed("run qmm --shock fiscal --set rs_inflation=2"));
    assert_ne!(edited, printed("run qmm --shock fiscal"));
}

#[test]
fn an_exported_file_keeps_its_version_of_the_model_and_its_parameters() {
    let (model, folder) = ("qmm-backward --set neutral_rate=0.03", tempfile::tempdir().unwrap());
    let exported = printed(&format!("export {model} --shock tax --start 3"));
    fs::write(folder.path().join("exported.mod"), exported).unwrap();
    assert_eq!(printed_in(folder.path(), "check exported.mod"), printed(&format!("check {model}")));
}

#[test]
fn a_fault_in_a_card_or_a_model_names_its_place() {
    for (from, to, words) in [
        ("CN = PC*C;", "CN = PC*C + 0.1;", "qmm.mod:"),
        ("CN = PC*C;", "CN = PC*CC;", "`CC` has not been declared"),
        ("file = \"qmm.mod\"", "file = \"other.mod\"", "only a card.toml beside it"),
        ("unit = \"points\"", "unit = \"pints\"", "card.toml:"),
        ("formula = \"1/EER\"", "formula = \"1/ERR\"", ":14: `ERR` has not been declared"),
        ("levers = [\"RJY\"]", "levers = [\"RJJY\"]", "did you mean `RJY`?"),
        ("\"C <- RLV\"", "\"C <- RLV, WEL\"", "belongs to `interest-rate` already"),
    ] {
        let (code, _, errors) = midlun_in(edited_qmm(from, to).path(), "run qmm.mod --shock tax");
        assert!(code == 1 && errors.contains(words), "{to}: {errors}");
    }
}

#[test]
fn a_label_stays_text_in_an_svg_and_in_a_spreadsheet() {
    let label = "=1+1 <b>&</b>";
    let folder = edited_qmm("label = \"Output\"", &format!("label = \"{label}\""));
    let run = "run qmm.mod --shock monetary --vars output,WGDP --format svg";
    let svg = printed_in(folder.path(), run);
    let svg = roxmltree::Document::parse(&svg).unwrap();
    let texts = svg.descendants().filter(|node| node.has_tag_name("text"));
    let texts: Vec<&str> = texts.map(|node| node.text().unwrap().trim()).collect();
    for expected in [label, "World output", "per cent", "−0.39"] {
        assert!(texts.contains(&expected), "{expected} is not among {texts:?}");
    }
    assert!(printed_in(folder.path(), "list qmm.mod").contains(&format!(",'{label}\n")));
}

#[test]
fn a_stray_windows_byte_spoils_no_other_letter() {
    let folder = tempfile::tempdir().unwrap();
    let text = b"var x (long_name='kr\xc3\xb3na kr\xf3na'); model; x = 1; end;";
    fs::write(folder.path().join("mixed.mod"), text).unwrap();
    assert!(printed_in(folder.path(), "list mixed.mod").contains("króna króna"));
}

#[test]
fn a_file_past_the_limit_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("huge.mod"), vec![b' '; (4 << 20) + 1]).unwrap();
    let (code, _, errors) = midlun_in(folder.path(), "check huge.mod");
    assert_eq!((code, &*errors), (1, "error: huge.mod is larger than the limit of 4 MB\n"));
}

#[test]
fn a_comparison_warns_of_a_name_that_is_not_common_to_its_models() {
    let errors = |vars: &str| {
        midlun_in(ROOT.as_ref(), &format!("compare dynimo soe --shock monetary --vars {vars}")).2
    };
    assert!(
        errors("q").contains("`q` is not a common name")
            && errors("q").contains("\"Value of installed capital\" in dynimo")
    );
    assert!(!errors("Output,import_prices").contains("warning"));
}
