//! `--version`, and the examples in `--help`. A test beside the arguments parses every one.

use std::env::temp_dir;

use super::{folder, printed, subcommands};

/// These make thousands of draws, or estimate many times over.
const SLOW: [&str; 2] = ["estimate", "evaluate"];

#[test]
fn the_version_is_the_packages() {
    for flag in ["--version", "-V"] {
        assert_eq!(printed(&temp_dir(), flag), format!("midlun {}\n", env!("CARGO_PKG_VERSION")));
    }
}

#[test]
fn the_quick_examples_run_in_any_folder() {
    let folder = folder();
    let quick = subcommands(folder.path()).into_iter().filter(|name| !SLOW.contains(&&**name));
    for asked in quick.map(|name| format!("{name} --help")).chain(["--help".to_owned()]) {
        let help = printed(folder.path(), &asked);
        let (_, examples) = help.split_once("\nExamples:\n").expect(&asked);
        for example in examples.lines() {
            let arguments = example.strip_prefix("  midlun ").expect(example);
            let arguments = arguments.split(" > ").next().unwrap();
            assert_ne!(printed(folder.path(), arguments), "", "{example}");
        }
    }
}
