//! Gets Dynare's answer for one result of a file, and keeps it for the next time.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use super::compare::{Figures, Place, Table};
use super::source::Source;
use super::{Kind, driver};
use crate::shell::Shell;
use crate::timed;

const STEPS: &str = include_str!("crosscheck.m");
/// The exit status of a step that has written its answer.
const WRITTEN: i32 = 42;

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

/// These do nothing here, so that a plot before the wanted result needs no screen.
const GRAPHICS: &str = "area axes axis bar box clf close colorbar contour contourf drawnow figure \
    fill gca gcf get grid hist hold legend line mesh orient patch plot plot3 print rplot saveas \
    scatter set sgtitle subplot surf text title view xlabel xlim xline xticklabels xticks ylabel \
    ylim yline yticklabels yticks yyaxis zlabel zlim";
const STUB: &str = "function varargout = stub(varargin)\nvarargout = num2cell(ones(1, nargout));\n";

pub(super) struct Dynare<'a> {
    shell: &'a Shell,
    /// Its `matlab` folder.
    path: &'a Path,
    cache: PathBuf,
}

pub(super) enum Reference {
    Solved(Figures),
    /// The file has no command of this kind.
    Absent,
    Failed(String),
    /// The preprocessor rejects the file, whichever result is wanted.
    Unreadable(String),
}

impl<'a> Dynare<'a> {
    pub(super) fn new(shell: &'a Shell, path: &'a Path) -> Result<Self> {
        let cache = shell.target().join("crosscheck");
        fs::create_dir_all(&cache)?;
        Ok(Self { shell, path, cache })
    }

    pub(super) fn reference(
        &self,
        source: &Source,
        kind: Kind,
        number: usize,
    ) -> Result<Reference> {
        let mut key = DefaultHasher::new();
        let scripts = [STEPS, SCRIPT, GRAPHICS, STUB, include_str!("driver.rs")];
        (source, kind, number, self.path, scripts).hash(&mut key);
        let kept = self.cache.join(format!("{}-{:016x}", source.name, key.finish()));
        if !kept.exists() {
            // Renamed into place, so that an interrupted run leaves no half of an answer.
            let draft = tempfile::NamedTempFile::new_in(&self.cache)?;
            fs::write(&draft, self.solve(source, kind, number)?)?;
            draft.persist(&kept)?;
        }
        read(&fs::read_to_string(&kept)?).with_context(|| format!("cannot read {}", kept.display()))
    }

    /// The outcome in a word, and below it the figures or the reason.
    fn solve(&self, source: &Source, kind: Kind, number: usize) -> Result<String> {
        let too_slow = format!("Dynare took over {:?}", timed::LIMIT);
        let copy = source.copy()?;
        let model = octave_name(&source.name);
        let file = format!("{model}.mod");
        fs::rename(copy.path().join(&source.name), copy.path().join(&file))?;

        let mut preprocessor = Command::new(self.path.join("../preprocessor/dynare-preprocessor"));
        let Some(run) = timed::run(preprocessor.arg(file).current_dir(&copy))? else {
            return Ok(format!("unreadable\n{too_slow}"));
        };
        if !run.status.success() {
            let said = run.stderr + &run.stdout;
            let error = said.lines().find(|line| line.to_lowercase().contains("error"));
            return Ok(format!("unreadable\n{}", error.unwrap_or("Dynare's preprocessor failed")));
        }

        let script = copy.path().join(format!("+{model}/driver.m"));
        let Ok(written) = fs::read(&script) else {
            return Ok("unreadable\nDynare's preprocessor wrote no script".to_owned());
        };
        let (edited, count) = driver::stop_at(&String::from_utf8_lossy(&written), kind, number);
        if count == 0 {
            return Ok("absent\n".to_owned());
        }
        if !(1..=count).contains(&number) {
            return Ok(format!("failed\nDynare finds only {count}"));
        }
        fs::write(script, edited)?;
        Ok(self.octave(copy.path(), &model)?.unwrap_or(format!("failed\n{too_slow}")))
    }

    fn octave(&self, folder: &Path, model: &str) -> Result<Option<String>> {
        let steps = tempfile::tempdir()?;
        fs::write(steps.path().join("crosscheck.m"), STEPS)?;
        for name in GRAPHICS.split_whitespace() {
            fs::write(steps.path().join(format!("{name}.m")), STUB.replace("stub", name))?;
        }
        let answer = steps.path().join("answer.csv");
        let options = ["--no-gui", "--no-window-system", "--quiet", "--eval", SCRIPT];
        let mut octave = self.shell.command("octave", &options)?;
        octave.current_dir(folder).env("DYNARE_PATH", self.path).env("CROSSCHECK_MODEL", model);
        octave.env("CROSSCHECK_STEPS", steps.path()).env("CROSSCHECK_ANSWER", &answer);
        let Some(run) = timed::run(&mut octave)? else { return Ok(None) };
        let failure = run.stderr.lines().rev().find_map(|line| line.strip_prefix("failure: "));
        Ok(Some(match (run.status.code(), failure) {
            (Some(WRITTEN), _) => format!("solved\n{}", fs::read_to_string(answer)?),
            (_, Some(failure)) => format!("failed\n{failure}"),
            (Some(0), _) => "failed\nthe file ends without reaching it".to_owned(),
            _ => format!("failed\nOctave stopped ({})", run.status),
        }))
    }
}

/// Dynare makes a package of the file's name, which must then be fit to name a function.
fn octave_name(file: &str) -> String {
    let stem = file.strip_suffix(".mod").unwrap_or(file);
    let name = stem.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_");
    if name.starts_with(|first: char| first.is_ascii_alphabetic()) {
        name
    } else {
        format!("m{name}")
    }
}

fn read(kept: &str) -> Result<Reference> {
    Ok(match kept.split_once('\n') {
        Some(("solved", rows)) => Reference::Solved(figures(rows)?),
        Some(("absent", _)) => Reference::Absent,
        Some(("failed", reason)) => Reference::Failed(reason.to_owned()),
        Some(("unreadable", reason)) => Reference::Unreadable(reason.to_owned()),
        _ => bail!("it names no outcome"),
    })
}

fn figures(rows: &str) -> Result<Figures> {
    let mut figures = Figures::new();
    for row in rows.lines() {
        let cells = Vec::from_iter(row.split(','));
        let (table, first) = match cells[..] {
            ["steady-state", _, _, _] => (Table::SteadyState, 0),
            ["response", shock, _, ..] => (Table::Response { shock: shock.to_owned() }, 1),
            ["path", _, _, ..] => (Table::Path, 1),
            _ => bail!("`{row}` belongs to no table"),
        };
        for (quarter, value) in (first..).zip(&cells[3..]) {
            let place = Place { table: table.clone(), quarter, variable: cells[2].to_owned() };
            figures.insert(place, value.parse()?);
        }
    }
    Ok(figures)
}
