//! The project's chores, as `cargo xtask`. Each installs whatever it needs first.

mod bench;
mod crosscheck;
mod dynare;
mod shell;
mod timed;
mod tools;

use std::path::{self, Path, PathBuf};
use std::{env, panic, thread};

use anyhow::{Result, ensure};
use clap::Parser;

use shell::Shell;

const WASM: &str = "wasm32-unknown-unknown";

#[derive(Parser)]
#[command(
    bin_name = "cargo xtask",
    about = "The project's chores. Each installs what it needs first."
)]
enum Task {
    /// Build the app, serve it on this machine, and rebuild it when a file changes
    Serve {
        #[arg(long, default_value_t = 8080)]
        port: u16,
    },
    /// Run the formatters, the linters, the Rust tests and the browser tests
    Test,
    /// Write the static site to dist/, and the same as one file to dist/midlun.html
    Dist {
        /// A folder with your own models, explainers and site files, which docs/publishing.md describes
        #[arg(long, value_name = "DIR")]
        models: Option<PathBuf>,
        /// Leave out the models and explainers that come with Midlun
        #[arg(long, requires = "models")]
        alone: bool,
        /// A CSV file or an Excel workbook for the Data screen to offer. Anyone can then download it
        #[arg(long, value_name = "FILE")]
        data: Option<PathBuf>,
    },
    /// Trunk's last step: add the models and the single file to the site that it is building
    #[command(hide = true)]
    Finish,
    /// Measure speed and memory against their targets, and against Dynare if it is installed
    Bench {
        /// Only this half of the measures
        only: Option<bench::Part>,
    },
    /// Store Dynare's answers as the fixtures, or compare Midlun with Dynare on a folder of models
    Crosscheck {
        /// Only the fixtures whose names begin with one of these, or one folder of .mod files
        #[arg(value_name = "NAME|DIR")]
        only: Vec<String>,
        /// Use this command line, and build none
        #[arg(long, value_name = "PATH")]
        midlun: Option<PathBuf>,
    },
}

fn main() -> Result<()> {
    let task = Task::parse();
    let shell = Shell::new()?;
    match task {
        Task::Serve { port } => trunk(&shell, &["serve", "--port", &port.to_string()]),
        Task::Test => test(shell),
        Task::Dist { models, alone, data } => {
            dist(&shell, models.as_deref(), alone, data.as_deref())
        }
        Task::Finish => pack(&shell, &["dist/.stage".to_owned()]),
        Task::Bench { only } => bench::run(&shell, only),
        Task::Crosscheck { only, midlun } => crosscheck::run(&shell, &only, midlun.as_deref()),
    }
}

fn dist(shell: &Shell, models: Option<&Path>, is_alone: bool, data: Option<&Path>) -> Result<()> {
    let mut options = Vec::from_iter(is_alone.then(|| "--alone".to_owned()));
    for (option, path, is_there, kind) in [
        ("--models", models, Path::is_dir as fn(&Path) -> bool, "folder"),
        ("--data", data, Path::is_file, "file"),
    ] {
        let Some(path) = path else { continue };
        ensure!(is_there(path), "{} is not a {kind}", path.display());
        options.extend([option.to_owned(), path::absolute(path)?.to_string_lossy().into_owned()]);
    }
    trunk(shell, &["build"])?;
    if options.is_empty() {
        return Ok(());
    }
    options.push("dist".to_owned());
    pack(shell, &options)
}

fn pack(shell: &Shell, arguments: &[String]) -> Result<()> {
    let arguments = ["pack"].into_iter().chain(arguments.iter().map(String::as_str));
    match &shell.tested {
        Some(midlun) => shell.run(&midlun.to_string_lossy(), &Vec::from_iter(arguments)),
        None => {
            let run = ["run", "--quiet", "--locked", "--bin", "midlun", "--"];
            shell.run("cargo", &Vec::from_iter(run.into_iter().chain(arguments)))
        }
    }
}

/// Always a release build: the solver is too slow for a slider without it.
fn trunk(shell: &Shell, arguments: &[&str]) -> Result<()> {
    let has_every_tool = tools::for_site(shell)?;
    // Offline, Trunk keeps to the tools at hand. It takes cargo offline too, hence the fetch.
    shell.run("cargo", &["fetch", "--locked"])?;
    let offline: &[&str] = if has_every_tool { &["--offline"] } else { &[] };
    // Without `--release`, Trunk leaves out wasm-opt, which takes minutes and changes only size and speed.
    let is_quick = env::var_os("MIDLUN_QUICK").is_some();
    let profile: &[&str] = if is_quick { &["--cargo-profile", "release"] } else { &["--release"] };
    shell.run("trunk", &[arguments, profile, offline].concat())
}

fn test(mut shell: Shell) -> Result<()> {
    // Installing is mostly waiting, so Rust is checked meanwhile.
    together(
        || tools::for_browser_tests(&shell).and_then(|()| tools::firefox(&shell)),
        || check_rust(&shell),
    )?;
    // This also builds the command line, which packs the site, and which the browser tests compare the page with.
    together(
        || tools::for_site(&shell).and_then(|_| shell.run("npm", &["run", "--silent", "lint"])),
        || shell.run("cargo", &["test", "--locked", "--no-run"]),
    )?;
    shell.tested = Some(shell.midlun("debug"));
    // Each of these leaves a core idle for long spells.
    together(|| trunk(&shell, &["build"]), || shell.run("cargo", &["test", "--locked"]))?;
    shell.run("npm", &["test", "--silent"])?;
    if env::var_os("MIDLUN_DATA").is_none() {
        eprintln!(
            "Skipped, since MIDLUN_DATA names no folder: reading the Bank's and the BIS's files, estimating on Icelandic and Swedish \
             data, and Baumeister and Hamilton's labour market. docs/architecture.md lists the files."
        );
    }
    Ok(())
}

fn together(
    aside: impl FnOnce() -> Result<()> + Send,
    main: impl FnOnce() -> Result<()>,
) -> Result<()> {
    thread::scope(|scope| {
        let aside = scope.spawn(aside);
        main().and(aside.join().unwrap_or_else(|it| panic::resume_unwind(it)))
    })
}

fn check_rust(shell: &Shell) -> Result<()> {
    tools::for_linting(shell)?;
    shell.run("cargo", &["fmt", "--all", "--check"])?;
    shell.run("cargo", &["fmt", "--manifest-path", "fuzz/Cargo.toml", "--check"])?;
    for scope in [
        &["--workspace", "--all-targets"][..],
        &["--package", "midlun-web", "--package", "midlun-worker", "--target", WASM],
    ] {
        shell.run(
            "cargo",
            &[&["clippy", "--locked"], scope, &["--", "--deny", "warnings"]].concat(),
        )?;
    }
    Ok(())
}
