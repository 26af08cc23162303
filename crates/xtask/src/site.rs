//! Builds and serves the site with Trunk, which calls back into [`finish`] as its last step.

use std::fmt::Write;
use std::path::{self, Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::workspace::Workspace;
use crate::{install, parallel};

/// The folder in which Trunk assembles the site before it replaces dist/.
const STAGING_FOLDER: &str = "dist/.stage";
/// This variable tells [`finish`], through Trunk, where an up-to-date `midlun` command is.
const PREBUILT_MIDLUN: &str = "MIDLUN_PREBUILT";
/// The English messages, within static/words.
const ENGLISH_FILES: [&str; 2] = ["en.ftl", "more/en.ftl"];

/// How the WebAssembly modules are compiled.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Profile {
    /// Cargo's incremental `dev` profile, with no link-time optimisation and no wasm-opt.
    Dev,
    /// The `page` and `worker` profiles and then wasm-opt, as the site is published.
    Release,
}

impl Profile {
    /// The profile of `dist` and `test`, which is `Release` unless MIDLUN_QUICK is set.
    pub(crate) fn from_environment() -> Self {
        if env::var_os("MIDLUN_QUICK").is_some() { Self::Dev } else { Self::Release }
    }
}

#[derive(Args)]
pub(crate) struct PublisherFiles {
    /// A folder with your own models, explainers and site files, which docs/publishing.md describes
    #[arg(long, value_name = "DIR")]
    models: Option<PathBuf>,
    /// Leave out the models and explainers that come with Midlun
    #[arg(long, requires = "models")]
    alone: bool,
    /// A CSV file or an Excel workbook, which anyone can then read: a baseline for What if, or data for the Data screen; may be repeated
    #[arg(long, value_name = "FILE")]
    data: Vec<PathBuf>,
}

pub(crate) fn serve(workspace: &Workspace, port: u16) -> Result<()> {
    prepare(workspace, Profile::Dev)?;
    trunk(workspace, Profile::Dev, &["serve", "--port", &port.to_string()], None)
}

pub(crate) fn dist(workspace: &Workspace, files: &PublisherFiles) -> Result<()> {
    let mut options = Vec::new();
    if files.alone {
        options.push("--alone".to_owned());
    }
    if let Some(models) = &files.models {
        ensure!(models.is_dir(), "{} is not a folder", models.display());
        options.push(format!("--models={}", path::absolute(models)?.display()));
    }
    for data in &files.data {
        ensure!(data.is_file(), "{} is not a file", data.display());
        options.push(format!("--data={}", path::absolute(data)?.display()));
    }
    build(workspace, Profile::from_environment())?;
    if options.is_empty() {
        return Ok(());
    }
    let options = options.iter().map(String::as_str);
    pack(workspace, &Vec::from_iter(options.chain(["dist"])))
}

/// Installs the tools, and writes the site to dist/.
pub(crate) fn build(workspace: &Workspace, profile: Profile) -> Result<()> {
    prepare(workspace, profile)?;
    trunk(workspace, profile, &["build"], None)
}

/// Writes the site to dist/ with tools that are installed, and packs it with the given command.
///
/// The tests build `midlun` with the features of their own dependencies, so `cargo run` would
/// build much of it again.
pub(crate) fn build_with(workspace: &Workspace, profile: Profile, midlun: &Path) -> Result<()> {
    trunk(workspace, profile, &["build"], Some(midlun))
}

pub(crate) fn install_tools(workspace: &Workspace, profile: Profile) -> Result<()> {
    install::site_tools(workspace)?;
    if profile == Profile::Release {
        install::wasm_opt(workspace)?;
    }
    Ok(())
}

/// Completes the site that Trunk has assembled, by adding the models and midlun.html.
pub(crate) fn finish(workspace: &Workspace) -> Result<()> {
    if env::var_os("TRUNK_PROFILE").is_some_and(|profile| profile == "debug") {
        supply_english(workspace)?;
    }
    pack(workspace, &[STAGING_FOLDER])
}

/// Installs the tools, and meanwhile builds the `midlun` command that [`finish`] will need.
fn prepare(workspace: &Workspace, profile: Profile) -> Result<()> {
    parallel::join(
        || install_tools(workspace, profile),
        || workspace.run("cargo", &["build", "--locked", "--bin", "midlun"]),
    )
}

fn trunk(
    workspace: &Workspace,
    profile: Profile,
    arguments: &[&str],
    prebuilt_midlun: Option<&Path>,
) -> Result<()> {
    let mut arguments = arguments.to_vec();
    if profile == Profile::Release {
        arguments.push("--release");
    }
    // Offline, Trunk keeps to the installed tools. It takes cargo offline too, so the crates are
    // fetched first.
    workspace.run("cargo", &["fetch", "--locked"])?;
    if profile == Profile::Dev || install::has_wasm_opt(workspace) {
        arguments.push("--offline");
    }
    workspace.run_with("trunk", &arguments, |trunk| match prebuilt_midlun {
        Some(midlun) => trunk.env(PREBUILT_MIDLUN, midlun),
        None => trunk,
    })?;
    Ok(())
}

fn pack(workspace: &Workspace, arguments: &[&str]) -> Result<()> {
    let pack = [&["pack"], arguments].concat();
    if let Some(midlun) = env::var_os(PREBUILT_MIDLUN) {
        return workspace.run(&midlun.to_string_lossy(), &pack);
    }
    let cargo_run = ["run", "--quiet", "--locked", "--bin", "midlun", "--"];
    workspace.run("cargo", &[&cargo_run[..], &pack].concat())
}

/// Appends the function `midlunEnglish` to each module's script.
///
/// A debug module does not embed the English messages, so that editing them compiles no Rust. It
/// calls this function for them instead, whether it runs in the page, in a worker or in
/// midlun.html.
fn supply_english(workspace: &Workspace) -> Result<()> {
    let mut function = "\nglobalThis.midlunEnglish = (file) => ({".to_owned();
    for name in ENGLISH_FILES {
        let path = workspace.root.join("static/words").join(name);
        let text = fs::read_to_string(&path);
        let text = text.with_context(|| format!("cannot read {}", path.display()))?;
        write!(function, "{}: {},", javascript_string(name), javascript_string(&text))?;
    }
    function.push_str("})[file];\n");

    let staging = workspace.root.join(STAGING_FOLDER);
    for entry in fs::read_dir(&staging)? {
        if let Some(module) = entry?.file_name().to_string_lossy().strip_suffix("_bg.wasm") {
            let script = staging.join(format!("{module}.js"));
            fs::write(&script, fs::read_to_string(&script)? + &function)?;
        }
    }
    Ok(())
}

/// A string literal in plain ASCII with no `<`, because midlun.html reads a worker's script as
/// Latin-1 and holds the page's script inside a tag.
fn javascript_string(text: &str) -> String {
    let escaped = text.encode_utf16().map(|unit| match u8::try_from(unit) {
        Ok(byte @ b' '..=b'~') if !b"\"\\<".contains(&byte) => char::from(byte).to_string(),
        _ => format!("\\u{unit:04x}"),
    });
    format!("\"{}\"", String::from_iter(escaped))
}

#[cfg(test)]
mod tests {
    use super::javascript_string;

    #[test]
    fn a_string_for_a_script_is_ascii_and_cannot_end_its_tag() {
        assert_eq!(
            javascript_string("a = \"ó\"\n</b>\\𝜋"),
            r#""a = \u0022\u00f3\u0022\u000a\u003c/b>\u005c\ud835\udf0b""#
        );
    }
}
