//! A model together with the table of data that a command fits it to.

use std::path::Path;

use anyhow::{Error, Result, anyhow};
use clap::CommandFactory;
use clap::error::ErrorKind;
use midlun_api::estimation::{
    EstimationPlan, Method, Sample, SampleEnd, SampleOptions, SeriesForm,
};
use midlun_api::series::{DecimalMark, Quarter};
use midlun_api::{Diagnostic, DiagnosticKind};
use midlun_engine::Engine;
use midlun_engine::estimation::{
    Estimator, build_sample, extend_sample, observable_for_variable, series_form,
};
use midlun_i18n::Phrase;

use crate::args::Arguments;
use crate::args::data::{DataInput, ReadOptions};
use crate::input::files;
use crate::output::streams::{note, report};

/// A model, and the data that it is estimated on or forecast from.
pub(crate) struct Dataset {
    pub(crate) engine: Engine,
    pub(crate) estimator: Estimator,
    pub(crate) options: SampleOptions,
    table: midlun_data::Table,
    /// The name of the data's file. `None` for a simulation.
    file: Option<String>,
}

impl Dataset {
    pub(crate) fn of(input: &DataInput) -> Result<Self> {
        if input.data.is_none() && !input.simulate {
            let lack = "give the data with --data FILE, or use a simulated sample with --simulate";
            Arguments::command().error(ErrorKind::MissingRequiredArgument, lack).exit();
        }
        Self::new(&input.model, input.data.as_deref(), 1, &input.reading)
    }

    /// With no `file`, the table is simulated from `seed`.
    pub(crate) fn new(
        model: &str,
        file: Option<&Path>,
        seed: u32,
        reading: &ReadOptions,
    ) -> Result<Self> {
        let engine = files::quiet_engine(model)?;
        engine.definition().require_scenarios()?;
        let mut estimator = Estimator::new(engine.definition())?;
        // The notes on a file's own estimation come with its sample.
        let is_of_file = estimator.plan().file_sample.is_some();
        if !is_of_file {
            files::print_notes(model, &engine);
        }
        let table = match file {
            Some(file) if is_of_file => {
                let table = read_by(midlun_data::Table::read_dated_or_not, file, reading)?;
                table.notes().iter().for_each(note);
                table
            }
            Some(file) => read(file, reading)?,
            None => {
                note(Phrase::new("sample-simulated").card("model", &engine.model_info().title));
                midlun_data::Table::from_csv(&estimator.simulate(seed)?)?
            }
        };
        let mut options = reading.options();
        options.form = options.form.or_else(|| form_named_by(&options, estimator.plan()));
        Ok(Self { engine, estimator, options, table, file: file.map(files::name) })
    }

    /// The observable's name, if `typed` is the name of a variable that stands for one. A note gives
    /// the observable's unit, which may differ from the variable's.
    pub(crate) fn series_name(&self, typed: &str, is_annual: bool) -> String {
        let Some(own) = observable_for_variable(self.engine.definition(), typed) else {
            return typed.to_owned();
        };
        let taken = Phrase::new("observed-as").text("typed", typed.trim()).text("name", &own.name);
        note(taken.phrase("unit", own.unit(is_annual)));
        own.name.clone()
    }

    /// The indices of these observables, or of all that are shown if none is named.
    pub(crate) fn indices(&self, typed: &[String], is_annual: bool) -> Result<Vec<usize>> {
        let names = Vec::from_iter(typed.iter().map(|it| self.series_name(it, is_annual)));
        Ok(self.estimator.plan().observable_indices(&names)?)
    }

    /// Builds the sample that the options ask for, and prints its notes.
    pub(crate) fn sample(&self, end: SampleEnd) -> Result<Sample> {
        let sample = self.sample_by(&self.options, end)?;
        sample.notes.iter().for_each(report);
        Ok(sample)
    }

    /// Like [`Self::sample`] to the latest quarter, for a forecast from `origin`. Such a forecast can
    /// do without later data, so the sample stops short of any that cannot be used.
    pub(crate) fn sample_for_forecast(&self, origin: Quarter) -> Result<Sample> {
        let whole = self.sample(SampleEnd::Latest);
        if whole.is_ok() || self.options.to.is_some() {
            return whole;
        }
        let options = SampleOptions { to: Some(origin), ..self.options.clone() };
        let Ok(known) = self.sample_by(&options, SampleEnd::Latest) else { return whole };
        let sample = self.extended(&known);
        sample.notes.iter().for_each(report);
        Ok(sample)
    }

    /// `sample`, run on for as long as the table's data can be used.
    pub(crate) fn extended(&self, sample: &Sample) -> Sample {
        extend_sample(self.estimator.plan(), &self.table, self.file_name(), &self.options, sample)
    }

    pub(crate) fn sample_by(&self, options: &SampleOptions, end: SampleEnd) -> Result<Sample> {
        let plan = self.estimator.plan();
        build_sample(plan, &self.table, self.file_name(), options, end).map_err(|it| {
            let file = self.file.as_deref().unwrap_or("the simulated sample");
            let error = with_hint(file, &it, plan.method == Method::Filter);
            match self.form_hint() {
                Some(hint) if it.kind == DiagnosticKind::SeriesMissing => {
                    anyhow!("{error}\n{hint}")
                }
                _ => error,
            }
        })
    }

    /// Saved estimates name their data and may be published, so the name leaves out the folder.
    fn file_name(&self) -> Option<&str> {
        self.file.as_deref().and_then(|file| file.rsplit(['/', '\\']).next())
    }

    /// How to read the file in its other form, if Midlun had to guess and may have guessed wrongly.
    fn form_hint(&self) -> Option<&'static str> {
        let plan = self.estimator.plan();
        let named = plan.observables.iter().filter(|it| self.table.column(&it.name).is_ok());
        if self.options.form.is_some() || plan.file_sample.is_some() || named.count() < 2 {
            return None;
        }
        Some(match series_form(plan, &self.table, &self.options) {
            SeriesForm::Raw => {
                "If the file holds the model's own series, give --holds observables."
            }
            SeriesForm::Observables => "If the file holds raw series, give --holds raw.",
        })
    }
}

/// The form that `--column` implies, if it names only raw series or only observables.
fn form_named_by(options: &SampleOptions, plan: &EstimationPlan) -> Option<SeriesForm> {
    let is_named = |name: &String| options.columns.keys().any(|it| it.eq_ignore_ascii_case(name));
    let names_raw = plan.columns.keys().any(is_named);
    match (names_raw, plan.observables.iter().any(|it| is_named(&it.name))) {
        (true, false) => Some(SeriesForm::Raw),
        (false, true) => Some(SeriesForm::Observables),
        _ => None,
    }
}

/// Reads a CSV file or a workbook, and prints notes on how it was read.
pub(crate) fn read(file: &Path, reading: &ReadOptions) -> Result<midlun_data::Table> {
    let table = read_quietly(file, reading)?;
    table.notes().iter().for_each(note);
    Ok(table)
}

pub(crate) fn read_quietly(file: &Path, reading: &ReadOptions) -> Result<midlun_data::Table> {
    read_by(midlun_data::Table::read, file, reading)
}

fn read_by(
    read: fn(&[u8], Option<DecimalMark>) -> Result<midlun_data::Table, Diagnostic>,
    file: &Path,
    reading: &ReadOptions,
) -> Result<midlun_data::Table> {
    let table =
        read(&files::bytes(file, midlun_api::series::MAX_FILE_MEGABYTES)?, reading.decimal());
    table.map_err(|it| with_hint(&files::name(file), &it, false))
}

/// Adds the option that mends `error`, if there is one. Some models `can_lack` a series.
fn with_hint(file: &str, error: &Diagnostic, can_lack: bool) -> Error {
    let or = if can_lack { ", or go without it with --column NAME=" } else { "" };
    let hint = match error.kind {
        DiagnosticKind::DecimalMarkUnknown => {
            "\nSay which with --decimal point or --decimal comma.".to_owned()
        }
        DiagnosticKind::SeriesMissing => {
            format!("\nName its column with --column NAME=COLUMN{or}.")
        }
        DiagnosticKind::SeriesSparse => {
            format!("\nChoose other quarters with --from and --to{or}.")
        }
        _ => String::new(),
    };
    anyhow!("{file}: {error}{hint}")
}
