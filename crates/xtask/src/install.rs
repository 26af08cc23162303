//! Installs the tools that are missing, and says so. A tool on the `PATH` is used if its version is
//! right.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail};

use crate::workspace::{WASM_TARGET, Workspace};

/// Later releases of Trunk need a newer Rust than this project does.
const TRUNK_VERSION: &str = "0.21.14";
/// The tool must match the wasm-bindgen crate in Cargo.toml, and the version of
/// crates/xtask/wasm-bindgen.
const WASM_BINDGEN_VERSION: &str = "0.2.130";
/// Older releases of wasm-opt cannot read the modules that this Rust writes.
const WASM_OPT_VERSION: &str = "132";

/// Installs what every build of the site needs: the WebAssembly target, Trunk and wasm-bindgen.
pub(crate) fn site_tools(workspace: &Workspace) -> Result<()> {
    wasm_target(workspace)?;
    trunk(workspace)?;
    wasm_bindgen(workspace)
}

/// Installs wasm-opt with npm. Without npm it does nothing, and Trunk downloads wasm-opt itself.
pub(crate) fn wasm_opt(workspace: &Workspace) -> Result<()> {
    if has_wasm_opt(workspace) || !workspace.has_program("npm") {
        return Ok(());
    }
    let cache = workspace.tool_cache.to_string_lossy();
    announce(&format!("wasm-opt {WASM_OPT_VERSION} in {cache}"));
    fs::create_dir_all(&workspace.tool_cache)?;
    let package = format!("binaryen@{WASM_OPT_VERSION}");
    workspace.run("npm", &["install", "--no-audit", "--no-fund", "--prefix", &cache, &package])
}

pub(crate) fn has_wasm_opt(workspace: &Workspace) -> bool {
    has_version(workspace, "wasm-opt", WASM_OPT_VERSION)
}

/// Installs rustfmt, clippy, and the WebAssembly target for which clippy checks the page.
pub(crate) fn rust_linters(workspace: &Workspace) -> Result<()> {
    for (subcommand, component) in [("fmt", "rustfmt"), ("clippy", "clippy")] {
        if workspace.probe("cargo", &[subcommand, "--version"]).is_none() {
            announce(component);
            workspace.run("rustup", &["component", "add", component])?;
        }
    }
    wasm_target(workspace)
}

/// Installs Node, the packages in package.json, and `chromium`, which names both a program and its
/// Debian package.
pub(crate) fn browser_test_tools(workspace: &Workspace, chromium: &str) -> Result<()> {
    if !workspace.has_program("npm") {
        system_packages(workspace, &["nodejs", "npm"])
            .context("the browser tests need Node 20 or later")?;
    }
    let modified =
        |file: &str| fs::metadata(workspace.root.join(file)).and_then(|file| file.modified()).ok();
    if modified("node_modules/.package-lock.json") < modified("package-lock.json") {
        announce("the test runner and the linters in node_modules");
        workspace.run("npm", &["ci", "--no-audit", "--no-fund"])?;
    }
    let has_chromium = workspace.has_program(chromium)
        || system_packages(workspace, &[chromium]).is_ok()
        || workspace.has_program("chromium");
    if !has_chromium {
        announce("Playwright's own Chromium, unless it is there already");
        workspace.run("npx", &["playwright", "install", "chromium"])?;
    }
    Ok(())
}

/// Installs Firefox, in which one browser test opens midlun.html.
pub(crate) fn firefox(workspace: &Workspace) -> Result<()> {
    if workspace.has_program("firefox") || workspace.has_program("firefox-esr") {
        return Ok(());
    }
    system_packages(workspace, &["firefox-esr"])
        .context("the browser tests need Firefox on the PATH")
}

/// Installs Debian packages. A chore never asks for a password, so this works only as root.
pub(crate) fn system_packages(workspace: &Workspace, packages: &[&str]) -> Result<()> {
    let names = packages.join(" and ");
    if !workspace.has_program("apt-get") || workspace.probe("id", &["-u"]).as_deref() != Some("0") {
        bail!("please install {names} with your system's package manager");
    }
    announce(&format!("{names} with apt-get"));
    workspace.run("apt-get", &["update", "--quiet"])?;
    let install = [&["install", "--quiet", "--yes", "--no-install-recommends"], packages].concat();
    workspace.run_with("apt-get", &install, |apt| apt.env("DEBIAN_FRONTEND", "noninteractive"))?;
    Ok(())
}

fn wasm_target(workspace: &Workspace) -> Result<()> {
    let library = workspace.probe("rustc", &["--print", "target-libdir", "--target", WASM_TARGET]);
    if !library.is_some_and(|folder| Path::new(&folder).is_dir()) {
        announce("Rust's WebAssembly target");
        workspace.run("rustup", &["target", "add", WASM_TARGET])?;
    }
    Ok(())
}

/// Takes Trunk ready-built from conda-forge or from its own releases, or else compiles it.
fn trunk(workspace: &Workspace) -> Result<()> {
    let is_missing = || !has_version(workspace, "trunk", TRUNK_VERSION);
    if is_missing() {
        download_from_conda_forge(workspace, &format!("trunk={TRUNK_VERSION}"));
    }
    if is_missing() {
        download_with_binstall(workspace, &format!("trunk@{TRUNK_VERSION}"));
    }
    if is_missing() {
        compile(workspace, "trunk", &["trunk", "--version", TRUNK_VERSION])?;
    }
    Ok(())
}

/// Takes wasm-bindgen ready-built from its own releases, or else compiles the project's small
/// stand-in for it. conda-forge does not have it.
fn wasm_bindgen(workspace: &Workspace) -> Result<()> {
    let is_missing = || !has_version(workspace, "wasm-bindgen", WASM_BINDGEN_VERSION);
    if is_missing() {
        download_with_binstall(workspace, &format!("wasm-bindgen-cli@{WASM_BINDGEN_VERSION}"));
    }
    if is_missing() {
        compile(workspace, "wasm-bindgen", &["--path", "crates/xtask/wasm-bindgen"])?;
    }
    Ok(())
}

fn download_from_conda_forge(workspace: &Workspace, package: &str) {
    let prefix = workspace.tool_cache.join("conda");
    let create = ["create", "--yes", "--quiet", "--prefix", &prefix.to_string_lossy(), package];
    let channel = ["--override-channels", "--channel", "conda-forge"];
    try_download(workspace, "micromamba", package, &[&create[..], &channel].concat());
}

fn download_with_binstall(workspace: &Workspace, package: &str) {
    let root = workspace.tool_cache.to_string_lossy();
    // The other strategies would fetch a third party's build, or compile slowly for release.
    let options = ["--no-confirm", "--force", "--strategies", "crate-meta-data", "--root", &root];
    try_download(workspace, "cargo-binstall", package, &[&options[..], &[package]].concat());
}

/// Runs `installer` if this machine has it. A failure is only reported, since the tool can still be
/// compiled.
fn try_download(workspace: &Workspace, installer: &str, package: &str, arguments: &[&str]) {
    if !workspace.has_program(installer) {
        return;
    }
    announce(&format!("{package} with {installer} in {}", workspace.tool_cache.display()));
    if let Err(error) = workspace.run(installer, arguments) {
        eprintln!("{error:#}, so another way will be tried.");
    }
}

/// Compiles a tool into the cache. A debug build is quick enough to use, and far quicker to make.
fn compile(workspace: &Workspace, name: &str, source: &[&str]) -> Result<()> {
    let cache = workspace.tool_cache.to_string_lossy();
    announce(&format!("{name} in {cache}, which takes a few minutes the first time"));
    // With a target folder of its own, this build need not wait for cargo's lock on the
    // workspace's.
    let target = tempfile::tempdir()?;
    let folders = ["--root", &cache, "--target-dir", &target.path().to_string_lossy()];
    let options = ["--locked", "--force", "--debug", "--config", "profile.dev.debug=false"];
    workspace.run("cargo", &[&["install"], source, &options, &folders].concat())
}

fn has_version(workspace: &Workspace, program: &str, version: &str) -> bool {
    let printed = workspace.probe(program, &["--version"]).unwrap_or_default();
    printed.split_whitespace().any(|word| word == version)
}

fn announce(what: &str) {
    eprintln!("Installing {what}.");
}

#[cfg(test)]
mod tests {
    use super::WASM_BINDGEN_VERSION;

    #[test]
    fn the_wasm_bindgen_tool_has_the_version_of_the_crate() {
        let pinned = format!("\"={WASM_BINDGEN_VERSION}\"");
        let stand_in = include_str!("../wasm-bindgen/Cargo.toml");
        assert!(include_str!("../../../Cargo.toml").contains(&pinned));
        assert!(stand_in.contains(&pinned));
        assert!(stand_in.contains(&format!("version = \"{WASM_BINDGEN_VERSION}\"")));
    }
}
