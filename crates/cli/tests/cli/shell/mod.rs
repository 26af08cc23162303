//! `midlun` as a citizen of the shell, in a folder far from the repository.

mod completions;
mod help;
mod names;
mod pipes;
mod size;

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

/// The files that the examples in the help name, and the least that counts as a site.
const FILES: [(&str, &str); 8] = [
    ("forecast.csv", include_str!("../../../../../examples/forecast.csv")),
    ("model.mod", include_str!("../../../../../examples/three-equations.mod")),
    ("foresight.mod", include_str!("../../../../../examples/lower-bound.mod")),
    ("scenario.json", include_str!("../../../../../examples/cut-and-spend.json")),
    ("guide.toml", include_str!("../../../../../explainers/raising-the-rate.toml")),
    ("dist/index.html", r#"<script src="./start.js"></script>"#),
    ("dist/start.js", ""),
    ("dist/explainers/list.txt", ""),
];

/// A folder with those files, and with simulated data for two models.
fn folder() -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir_all(folder.path().join("dist/explainers")).unwrap();
    for (name, text) in FILES {
        fs::write(folder.path().join(name), text).unwrap();
    }
    // The record has most of the workbook's names, and a file's contents decide how it is read.
    let record = include_str!("../../../../../data/iceland.csv");
    let own = "policy_rate,inflation,target,output,output_gap,unemployment,labour_force,exchange_rate,house_prices";
    let workbook = record.replacen(own, "X,INF,IT,GDP,GAP,UR,UN,EER,PH", 1);
    fs::write(folder.path().join("qmm-database.xlsx"), workbook).unwrap();
    for (name, model) in [("iceland.csv", "soe"), ("sweden.csv", "moses")] {
        let data = printed(folder.path(), &format!("data --model {model} --simulate"));
        fs::write(folder.path().join(name), data).unwrap();
    }
    folder
}

fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_midlun"));
    command.args(arguments.split(' ')).current_dir(folder).env_clear();
    command
}

/// The exit code, standard output and standard error.
fn midlun(folder: &Path, arguments: &str) -> (i32, String, String) {
    let output = command(folder, arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn printed(folder: &Path, arguments: &str) -> String {
    let (code, output, errors) = midlun(folder, arguments);
    assert_eq!(code, 0, "{arguments}: {errors}");
    output
}

/// Those that the help lists.
fn subcommands(folder: &Path) -> Vec<String> {
    let help = printed(folder, "--help");
    let lines = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = lines.map_while(|line| line.split_whitespace().next());
    names.filter(|name| *name != "help").map(str::to_owned).collect()
}
