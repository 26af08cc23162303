//! A reader that has gone away is no fault.

use std::io::{self, PipeWriter};

use super::{command, folder, midlun, subcommands};

const QUICK: [&str; 27] = [
    "--help",
    "--version",
    "help run",
    "run --help",
    "list",
    "run soe --shock monetary",
    "channels soe --shock monetary",
    "whatif dynimo --from 2021Q2 --rate 2",
    "play pandemic-2020 --player rule",
    "record qmm-database.xlsx",
    "check model.mod",
    "compare soe moses --shock monetary",
    "simulate foresight.mod",
    "moments soe",
    "variance soe",
    "sample soe",
    "curves moses --shock monetary",
    "data iceland.csv",
    "estimate bsvar --simulate --draws 10 --out saved.json",
    "history bsvar",
    "forecast soe --simulate",
    "evaluate soe --simulate --estimates shipped",
    "fit moses --data sweden.csv",
    "export soe --shock monetary",
    "proof guide.toml",
    "pack dist",
    "completions bash",
];

/// Its reader is gone before anything is written.
fn closed() -> PipeWriter {
    io::pipe().unwrap().1
}

#[test]
fn every_command_ends_quietly_on_a_closed_pipe() {
    let folder = folder();
    for name in subcommands(folder.path()) {
        assert!(QUICK.iter().any(|it| it.split(' ').next() == Some(&name)), "{name} is not tried");
    }
    for arguments in QUICK {
        let output = command(folder.path(), arguments).stdout(closed()).output().unwrap();
        let errors = String::from_utf8(output.stderr).unwrap();
        let is_usual = |line: &str| line.starts_with("note: ") || line.starts_with("warning: ");
        assert!(output.status.success() && errors.lines().all(is_usual), "{arguments}: {errors}");
    }
    assert!(folder.path().join("saved.json").is_file());
}

#[test]
fn a_closed_standard_error_changes_neither_the_output_nor_the_exit_code() {
    let folder = tempfile::tempdir().unwrap();
    for (arguments, code) in [
        ("forecast soe --simulate", 0),
        ("compare soe --shock monetary --vars output,inflation --quarters 12", 0),
        ("run qnm", 1),
        ("run qmm --horizon 0", 2),
        ("forecast soe", 2),
    ] {
        let (_, usual, errors) = midlun(folder.path(), arguments);
        assert_ne!(errors, "", "{arguments}");
        let output = command(folder.path(), arguments).stderr(closed()).output().unwrap();
        assert_eq!(
            (output.status.code(), output.stdout),
            (Some(code), usual.into()),
            "{arguments}"
        );
    }
}
