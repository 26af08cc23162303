//! The repository's folders, and the environment in which the chores run other programs.

use std::env;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use duct::Expression;

pub(crate) const WASM_TARGET: &str = "wasm32-unknown-unknown";

pub(crate) struct Workspace {
    pub(crate) root: PathBuf,
    /// Where tools are installed. It is outside the repository, so that every clone shares it.
    pub(crate) tool_cache: PathBuf,
    /// The `PATH`, with the tool cache first.
    search_path: OsString,
}

impl Workspace {
    pub(crate) fn new() -> Result<Self> {
        let root =
            Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).context("no repository")?;
        let tool_cache = env::var_os("XDG_CACHE_HOME")
            .map(PathBuf::from)
            .or_else(|| Some(env::home_dir()?.join(".cache")))
            .context("found no home folder to keep tools in; set XDG_CACHE_HOME")?
            .join("midlun");
        let cached = ["bin", "conda/bin", "node_modules/.bin"].map(|bin| tool_cache.join(bin));
        let inherited = env::var_os("PATH").unwrap_or_default();
        let search_path = env::join_paths(cached.into_iter().chain(env::split_paths(&inherited)))?;
        Ok(Self { root: root.to_owned(), tool_cache, search_path })
    }

    /// The folder that cargo builds in.
    pub(crate) fn target_dir(&self) -> PathBuf {
        self.root.join(env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
    }

    /// Where cargo puts the `midlun` command: `folder` is `debug` or `release`.
    pub(crate) fn midlun_path(&self, folder: &str) -> PathBuf {
        self.target_dir().join(folder).join(format!("midlun{}", env::consts::EXE_SUFFIX))
    }

    /// Builds the `midlun` command for release, and returns its path.
    pub(crate) fn build_release_midlun(&self) -> Result<PathBuf> {
        self.run("cargo", &["build", "--release", "--locked"])?;
        Ok(self.midlun_path("release"))
    }

    pub(crate) fn has_program(&self, program: &str) -> bool {
        self.find(program.as_ref()).is_ok()
    }

    /// Prints a command, runs it from the repository's root, and fails if it fails.
    pub(crate) fn run(&self, program: &str, arguments: &[&str]) -> Result<()> {
        self.run_with(program, arguments, |command| command).map(drop)
    }

    /// As [`Self::run`], but `configure` first sets the command's variables or redirects its
    /// output. Returns the standard output, if `configure` captures it.
    pub(crate) fn run_with(
        &self,
        program: &str,
        arguments: &[&str],
        configure: impl FnOnce(Expression) -> Expression,
    ) -> Result<String> {
        let line = format!("{program} {}", arguments.join(" "));
        eprintln!("$ {line}");
        let command = configure(self.command(program, arguments)?).dir(&self.root);
        let output = command.unchecked().run().with_context(|| format!("cannot run `{line}`"))?;
        ensure!(output.status.success(), "`{line}` failed ({})", output.status);
        Ok(String::from_utf8(output.stdout)?)
    }

    /// Runs a command quietly from the repository's root, and returns what it prints.
    /// Returns `None` if the program is missing or fails, which is how a missing tool is detected.
    pub(crate) fn probe(&self, program: &str, arguments: &[&str]) -> Option<String> {
        self.command(program, arguments).ok()?.dir(&self.root).stderr_null().read().ok()
    }

    /// A command that can find the cached tools. The caller chooses the folder that it runs in.
    pub(crate) fn command(
        &self,
        program: impl AsRef<OsStr>,
        arguments: &[&str],
    ) -> Result<Expression> {
        let mut command =
            duct::cmd(self.find(program.as_ref())?, arguments).env("PATH", &self.search_path);
        // `cargo run` describes xtask itself in these variables. A build script that watches one of
        // them would run again whenever a build through xtask followed a plain one.
        for name in env::vars_os().filter_map(|(name, _)| name.into_string().ok()) {
            if name.starts_with("CARGO_PKG_") || name.starts_with("CARGO_MANIFEST_") {
                command = command.env_remove(name);
            }
        }
        // Trunk refuses any value of NO_COLOR but `true` and `false`.
        if env::var_os("NO_COLOR").is_some() {
            command = command.env("NO_COLOR", "true");
        }
        Ok(command)
    }

    fn find(&self, program: &OsStr) -> Result<PathBuf> {
        which::which_in(program, Some(&self.search_path), &self.root)
            .with_context(|| format!("`{}` is not installed", program.display()))
    }
}
