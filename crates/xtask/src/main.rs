//! The project's chores, run as `cargo xtask`. Each chore first installs the tools that it needs.

mod architecture;
mod bench;
mod checks;
mod crosscheck;
mod dynare;
mod install;
mod parallel;
mod site;
mod time_limit;
mod workspace;

use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;

use site::PublisherFiles;
use workspace::Workspace;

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
    /// Check which crates the page depends on, and that no crate has an import cycle
    Architecture,
    /// Write the static site to dist/, and the same as one file to dist/midlun.html
    Dist(PublisherFiles),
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
    let workspace = Workspace::new()?;
    match task {
        Task::Serve { port } => site::serve(&workspace, port),
        Task::Test => checks::run(&workspace),
        Task::Architecture => architecture::check(&workspace),
        Task::Dist(files) => site::dist(&workspace, &files),
        Task::Finish => site::finish(&workspace),
        Task::Bench { only } => bench::run(&workspace, only),
        Task::Crosscheck { only, midlun } => crosscheck::run(&workspace, &only, midlun.as_deref()),
    }
}
