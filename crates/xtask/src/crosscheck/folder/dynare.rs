//! Gets Dynare's answer for one command of a .mod file, and caches it for the next run.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use super::compare::{Series, ValueKey, Values};
use super::model_files::ModelFiles;
use super::{Command, driver};
use crate::workspace::Workspace;
use crate::{dynare, time_limit};

const STEPS: &str = include_str!("crosscheck.m");
/// The exit status of a step that has written its answer.
const ANSWER_WRITTEN: i32 = 42;

const SCRIPT: &str = r"
    addpath(getenv('DYNARE_PATH'));
    dynare_config();
    warning('off', 'all');
    confirm_recursive_rmdir(false);
    addpath(getenv('CROSSCHECK_STEPS'));
    try
        eval([getenv('CROSSCHECK_MODEL') '.driver']);
    catch failure
        fprintf(stderr, '\nfailure: %s\n', regexprep(strtrim(failure.message), '\s+', ' '));
    end
";

/// These functions are replaced by stubs, so that a plot before the wanted command needs no screen.
const GRAPHICS_FUNCTIONS: &str = "area axes axis bar box clf close colorbar contour contourf drawnow figure \
    fill gca gcf get grid hist hold legend line mesh orient patch plot plot3 print rplot saveas \
    scatter set sgtitle subplot surf text title view xlabel xlim xline xticklabels xticks ylabel \
    ylim yline yticklabels yticks yyaxis zlabel zlim";
const STUB: &str = "function varargout = stub(varargin)\nvarargout = num2cell(ones(1, nargout));\n";

pub(super) struct Dynare<'a> {
    workspace: &'a Workspace,
    matlab_folder: PathBuf,
    cache: PathBuf,
}

pub(super) enum Reference {
    Solved(Values),
    /// The file has no command for this analysis.
    Absent,
    Failed(String),
    /// The preprocessor rejects the file, whichever analysis is wanted.
    Unreadable(String),
}

impl<'a> Dynare<'a> {
    pub(super) fn new(workspace: &'a Workspace) -> Result<Self> {
        let cache = workspace.target_dir().join("crosscheck");
        fs::create_dir_all(&cache)?;
        Ok(Self { workspace, matlab_folder: dynare::matlab_folder()?, cache })
    }

    pub(super) fn reference(&self, files: &ModelFiles, command: Command) -> Result<Reference> {
        let mut key = DefaultHasher::new();
        let scripts = [STEPS, SCRIPT, GRAPHICS_FUNCTIONS, STUB, include_str!("driver.rs")];
        (files, command, &self.matlab_folder, scripts).hash(&mut key);
        let cached = self.cache.join(format!("{}-{:016x}", files.name, key.finish()));
        if !cached.exists() {
            // The file is renamed into place, so that an interrupted run leaves no partial answer.
            let draft = tempfile::NamedTempFile::new_in(&self.cache)?;
            fs::write(&draft, self.solve(files, command)?)?;
            draft.persist(&cached)?;
        }
        parse_reference(&fs::read_to_string(&cached)?)
            .with_context(|| format!("cannot read {}", cached.display()))
    }

    /// Returns the text to cache: the outcome in one word, and below it the values or the reason
    /// for failure.
    fn solve(&self, files: &ModelFiles, command: Command) -> Result<String> {
        let too_slow = format!("Dynare took over {:?}", time_limit::LIMIT);
        let copy = files.copy()?;
        let model = octave_name(&files.name);
        let file = format!("{model}.mod");
        fs::rename(copy.path().join(&files.name), copy.path().join(&file))?;

        let preprocessor = self.matlab_folder.join("../preprocessor/dynare-preprocessor");
        let Some(run) = time_limit::run(&duct::cmd(preprocessor, [file]).dir(copy.path()))? else {
            return Ok(format!("unreadable\n{too_slow}"));
        };
        if !run.status.success() {
            let printed = run.stderr + &run.stdout;
            let error = printed.lines().find(|line| line.to_lowercase().contains("error"));
            return Ok(format!("unreadable\n{}", error.unwrap_or("Dynare's preprocessor failed")));
        }

        let script = copy.path().join(format!("+{model}/driver.m"));
        let Ok(written) = fs::read(&script) else {
            return Ok("unreadable\nDynare's preprocessor wrote no script".to_owned());
        };
        let (edited, count) = driver::stop_at(&String::from_utf8_lossy(&written), command);
        if count == 0 {
            return Ok("absent\n".to_owned());
        }
        if !(1..=count).contains(&command.number) {
            return Ok(format!("failed\nDynare finds only {count}"));
        }
        fs::write(script, edited)?;
        Ok(self.run_script(copy.path(), &model)?.unwrap_or(format!("failed\n{too_slow}")))
    }

    /// Runs the edited script of `model`. Returns the text to cache, or `None` if time ran out.
    fn run_script(&self, folder: &Path, model: &str) -> Result<Option<String>> {
        let steps = tempfile::tempdir()?;
        fs::write(steps.path().join("crosscheck.m"), STEPS)?;
        for name in GRAPHICS_FUNCTIONS.split_whitespace() {
            fs::write(steps.path().join(format!("{name}.m")), STUB.replace("stub", name))?;
        }
        let answer = steps.path().join("answer.csv");
        let octave = dynare::octave(self.workspace, folder, SCRIPT)?
            .env("CROSSCHECK_MODEL", model)
            .env("CROSSCHECK_STEPS", steps.path())
            .env("CROSSCHECK_ANSWER", &answer);
        let Some(run) = time_limit::run(&octave)? else { return Ok(None) };
        let failure = run.stderr.lines().rev().find_map(|line| line.strip_prefix("failure: "));
        Ok(Some(match (run.status.code(), failure) {
            (Some(ANSWER_WRITTEN), _) => format!("solved\n{}", fs::read_to_string(answer)?),
            (_, Some(failure)) => format!("failed\n{failure}"),
            (Some(0), _) => "failed\nthe file ends without reaching it".to_owned(),
            _ => format!("failed\nOctave stopped ({})", run.status),
        }))
    }
}

/// Dynare makes a package of the file's name, so the name must be valid for an Octave function.
fn octave_name(file: &str) -> String {
    let stem = file.strip_suffix(".mod").unwrap_or(file);
    let name = stem.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_");
    if name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        name
    } else {
        format!("m{name}")
    }
}

fn parse_reference(cached: &str) -> Result<Reference> {
    Ok(match cached.split_once('\n') {
        Some(("solved", rows)) => Reference::Solved(parse_values(rows)?),
        Some(("absent", _)) => Reference::Absent,
        Some(("failed", reason)) => Reference::Failed(reason.to_owned()),
        Some(("unreadable", reason)) => Reference::Unreadable(reason.to_owned()),
        _ => bail!("it names no outcome"),
    })
}

fn parse_values(rows: &str) -> Result<Values> {
    let mut values = Values::new();
    for row in rows.lines() {
        let cells = Vec::from_iter(row.split(','));
        let (series, first) = match cells[..] {
            ["steady-state", _, _, _] => (Series::SteadyState, 0),
            ["response", shock, _, ..] => (Series::Response { shock: shock.to_owned() }, 1),
            ["path", _, _, ..] => (Series::Path, 1),
            _ => bail!("`{row}` belongs to no table"),
        };
        for (quarter, value) in (first..).zip(&cells[3..]) {
            let key = ValueKey { series: series.clone(), quarter, variable: cells[2].to_owned() };
            values.insert(key, value.parse()?);
        }
    }
    Ok(values)
}
