//! Runs programs from the repository's root, with the tool cache first on the `PATH`.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// Carries [`Shell::tested`] through Trunk to its hook.
const TESTED: &str = "MIDLUN_TESTED";

pub(crate) struct Shell {
    pub(crate) root: PathBuf,
    /// Outside the repository, so that every clone shares it.
    pub(crate) cache: PathBuf,
    /// The command line as the tests have just built it. `cargo run` would build it all again.
    pub(crate) tested: Option<PathBuf>,
    path: OsString,
}

impl Shell {
    pub(crate) fn new() -> Result<Self> {
        let root =
            Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).context("no repository")?;
        let caches = env::var_os("XDG_CACHE_HOME").map(PathBuf::from);
        let caches = caches.or_else(|| Some(env::home_dir()?.join(".cache")));
        let cache = caches
            .context("found no home folder to keep tools in; set XDG_CACHE_HOME")?
            .join("midlun");
        let inherited = env::var_os("PATH").unwrap_or_default();
        let own = [
            cache.join("bin"),
            cache.join("conda").join("bin"),
            cache.join("node_modules").join(".bin"),
        ];
        let path = env::join_paths(own.into_iter().chain(env::split_paths(&inherited)))?;
        Ok(Self {
            root: root.to_owned(),
            cache,
            tested: env::var_os(TESTED).map(PathBuf::from),
            path,
        })
    }

    pub(crate) fn has(&self, program: &str) -> bool {
        self.find(program).is_ok()
    }

    pub(crate) fn command(&self, program: &str, arguments: &[&str]) -> Result<Command> {
        let mut command = Command::new(self.find(program)?);
        command.args(arguments).current_dir(&self.root).env("PATH", &self.path);
        command.envs(self.tested.iter().map(|midlun| (TESTED, midlun)));
        // `cargo run` describes this crate in the environment. A build script that watches one of
        // those variables would run again in every other build, and Trunk reads NO_COLOR strictly.
        for (name, _) in env::vars_os() {
            let is_ours =
                |text: &str| text.starts_with("CARGO_PKG_") || text.starts_with("CARGO_MANIFEST_");
            if name.to_str().is_some_and(is_ours) {
                command.env_remove(name);
            }
        }
        if env::var_os("NO_COLOR").is_some() {
            command.env("NO_COLOR", "true");
        }
        Ok(command)
    }

    pub(crate) fn run(&self, program: &str, arguments: &[&str]) -> Result<()> {
        let line = format!("{program} {}", arguments.join(" "));
        eprintln!("$ {line}");
        let status = self.command(program, arguments)?.status()?;
        ensure!(status.success(), "`{line}` failed ({status})");
        Ok(())
    }

    /// What the program prints, if it exists and succeeds.
    pub(crate) fn output(&self, program: &str, arguments: &[&str]) -> Option<String> {
        let output = self.command(program, arguments).ok()?.stderr(Stdio::null()).output().ok()?;
        output.status.success().then(|| String::from_utf8_lossy(&output.stdout).into_owned())
    }

    /// Builds the command line for release, and returns its path.
    pub(crate) fn build_midlun(&self) -> Result<PathBuf> {
        self.run("cargo", &["build", "--release", "--locked"])?;
        Ok(self.midlun("release"))
    }

    /// Where this profile's command line is, once it is built.
    pub(crate) fn midlun(&self, profile: &str) -> PathBuf {
        self.target().join(profile).join(format!("midlun{}", env::consts::EXE_SUFFIX))
    }

    /// Where cargo builds.
    pub(crate) fn target(&self) -> PathBuf {
        self.root.join(env::var_os("CARGO_TARGET_DIR").unwrap_or_else(|| "target".into()))
    }

    fn find(&self, program: &str) -> Result<PathBuf> {
        which::which_in(program, Some(&self.path), &self.root)
            .with_context(|| format!("`{program}` is not installed"))
    }
}
