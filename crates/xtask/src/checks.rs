//! `cargo xtask test`: the formatters, the linters, the Rust tests and the browser tests.

use std::env;

use anyhow::Result;

use crate::site::{self, Profile};
use crate::workspace::{WASM_TARGET, Workspace};
use crate::{architecture, install, parallel};

const FUZZ_MANIFEST: &str = "fuzz/Cargo.toml";
const WASM_BINDGEN_MANIFEST: &str = "crates/xtask/wasm-bindgen/Cargo.toml";

/// Runs the steps in pairs, because most of them leave a core idle for long spells.
pub(crate) fn run(workspace: &Workspace) -> Result<()> {
    let profile = Profile::from_environment();
    parallel::join(
        || {
            install::browser_test_tools(workspace, "chromium-headless-shell")?;
            install::firefox(workspace)
        },
        || lint_rust(workspace),
    )?;
    parallel::join(
        || {
            site::install_tools(workspace, profile)?;
            workspace.run("npm", &["run", "--silent", "lint"])
        },
        || workspace.run("cargo", &["test", "--locked", "--no-run"]),
    )?;
    // Building the tests has also built the `midlun` command. It packs the site, and the browser
    // tests compare the page's numbers with its own.
    parallel::join(
        || site::build_with(workspace, profile, &workspace.midlun_path("debug")),
        || workspace.run("cargo", &["test", "--locked"]),
    )?;
    workspace.run("npm", &["test", "--silent"])?;
    if env::var_os("MIDLUN_DATA").is_none() {
        eprintln!(
            "Skipped, since MIDLUN_DATA names no folder: reading the Bank's and the BIS's files, estimating on Icelandic and Swedish \
             data, and Baumeister and Hamilton's labour market. docs/architecture.md lists the files."
        );
    }
    Ok(())
}

fn lint_rust(workspace: &Workspace) -> Result<()> {
    install::rust_linters(workspace)?;
    workspace.run("cargo", &["fmt", "--all", "--check"])?;
    for manifest in [FUZZ_MANIFEST, WASM_BINDGEN_MANIFEST] {
        workspace.run("cargo", &["fmt", "--manifest-path", manifest, "--check"])?;
    }
    architecture::check(workspace)?;

    // Each crate is checked for the target that it runs on: those under crates/ natively, and those
    // under web/ for the browser.
    workspace.run("cargo", &clippy_arguments(&["--locked", "--all-targets"]))?;
    let web = ["--package", "midlun-web", "--package", "midlun-worker", "--target", WASM_TARGET];
    workspace.run("cargo", &clippy_arguments(&[&["--locked"], &web[..]].concat()))?;

    // Clippy links nothing, so naming any library spares it from compiling libFuzzer's C++.
    let target = workspace.target_dir();
    let fuzz = ["--manifest-path", FUZZ_MANIFEST, "--target-dir", &target.to_string_lossy()];
    workspace.run_with("cargo", &clippy_arguments(&fuzz), |clippy| {
        clippy.env("CUSTOM_LIBFUZZER_PATH", "./libfuzzer.a")
    })?;
    Ok(())
}

fn clippy_arguments<'a>(scope: &[&'a str]) -> Vec<&'a str> {
    [&["clippy"], scope, &["--", "--deny", "warnings"]].concat()
}
