//! Installs what is missing, and says so. A tool already on the `PATH` is used if its version is right.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};

use crate::WASM;
use crate::shell::Shell;

/// Later releases need a newer Rust than this project does.
const TRUNK: &str = "0.21.14";
/// It must match the version of the crate in Cargo.toml.
const WASM_BINDGEN: &str = "0.2.130";
/// Older releases cannot read what today's compiler writes.
const BINARYEN: &str = "132";

/// Returns whether every tool is now at hand. If not, Trunk has to download wasm-opt itself.
pub(crate) fn for_site(shell: &Shell) -> Result<bool> {
    wasm_target(shell)?;
    let cache = shell.cache.to_string_lossy();
    // A debug build of either tool is quick enough to use, and far quicker to make.
    let install = |name: &str, version: &str, extra: &[&str]| {
        announce(&format!("{name} {version} in {cache}, which takes a few minutes the first time"));
        let common =
            ["install", name, "--version", version, "--debug", "--force", "--root", &cache];
        shell.run("cargo", &[&common, extra, &["--config", "profile.dev.debug=false"]].concat())
    };
    if !is_version(shell, "trunk", TRUNK) && shell.has("micromamba") {
        // conda-forge has it ready built. If that fails, it is built below.
        announce(&format!("trunk {TRUNK} from conda-forge in {cache}"));
        let (prefix, package) = (format!("{cache}/conda"), format!("trunk={TRUNK}"));
        let channel = ["--override-channels", "--channel", "conda-forge"];
        let _ = shell.run(
            "micromamba",
            &[&["create", "--yes", "--quiet", "--prefix", &prefix, &package], &channel[..]]
                .concat(),
        );
    }
    if !is_version(shell, "trunk", TRUNK) {
        install("trunk", TRUNK, &["--locked"])?;
    }
    if !is_version(shell, "wasm-bindgen", WASM_BINDGEN) {
        install("wasm-bindgen-cli", WASM_BINDGEN, &["--bin", "wasm-bindgen"])?;
    }
    if !is_version(shell, "wasm-opt", BINARYEN) {
        if !shell.has("npm") {
            return Ok(false);
        }
        announce(&format!("wasm-opt {BINARYEN} in {cache}"));
        fs::create_dir_all(&shell.cache)?;
        let package = format!("binaryen@{BINARYEN}");
        shell.run("npm", &["install", "--no-audit", "--no-fund", "--prefix", &cache, &package])?;
    }
    Ok(true)
}

pub(crate) fn for_linting(shell: &Shell) -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if shell.output("cargo", &[subcommand, "--version"]).is_none() {
            announce(component);
            shell.run("rustup", &["component", "add", component])?;
        }
    }
    wasm_target(shell)
}

pub(crate) fn for_browser_tests(shell: &Shell) -> Result<()> {
    if !shell.has("npm") {
        system_packages(shell, &["nodejs", "npm"])
            .context("the browser tests need Node 20 or later")?;
    }
    let modified =
        |file: &str| fs::metadata(shell.root.join(file)).and_then(|file| file.modified()).ok();
    if modified("node_modules/.package-lock.json") < modified("package-lock.json") {
        announce("the test runner and the linters in node_modules");
        shell.run("npm", &["ci", "--no-audit", "--no-fund"])?;
    }
    if !shell.has("chromium") && system_packages(shell, &["chromium"]).is_err() {
        announce("Playwright's own Chromium, unless it is there already");
        shell.run("npx", &["playwright", "install", "chromium"])?;
    }
    Ok(())
}

/// One test opens the single file in it.
pub(crate) fn firefox(shell: &Shell) -> Result<()> {
    if shell.has("firefox") || shell.has("firefox-esr") {
        return Ok(());
    }
    system_packages(shell, &["firefox-esr"]).context("the browser tests need Firefox on the PATH")
}

/// Installs Debian's packages. It never asks for a password, so it works only as root.
pub(crate) fn system_packages(shell: &Shell, packages: &[&str]) -> Result<()> {
    let names = packages.join(" and ");
    if !shell.has("apt-get") || shell.output("id", &["-u"]).is_none_or(|user| user.trim() != "0") {
        bail!("please install {names} with your system's package manager");
    }
    announce(&format!("{names} with apt-get"));
    shell.run("apt-get", &["update", "--quiet"])?;
    let install = [
        "DEBIAN_FRONTEND=noninteractive",
        "apt-get",
        "install",
        "--quiet",
        "--yes",
        "--no-install-recommends",
    ];
    shell.run("env", &[&install, packages].concat())
}

fn wasm_target(shell: &Shell) -> Result<()> {
    let library = shell.output("rustc", &["--print", "target-libdir", "--target", WASM]);
    if !library.is_some_and(|folder| Path::new(folder.trim()).is_dir()) {
        announce("Rust's WebAssembly target");
        shell.run("rustup", &["target", "add", WASM])?;
    }
    Ok(())
}

fn is_version(shell: &Shell, program: &str, version: &str) -> bool {
    let printed = shell.output(program, &["--version"]).unwrap_or_default();
    printed.split_whitespace().any(|word| word == version)
}

fn announce(what: &str) {
    eprintln!("Installing {what}.");
}
