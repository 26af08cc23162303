//! `midlun history`, `forecast` and `evaluate`: what an estimated model makes of a sample.

use std::rc::Rc;

use anyhow::{Result, ensure};
use midlun_api::estimation::{
    Estimates, ForecastConditions, Method, PERCENTILES, Rebasing, Sample, SampleEnd, SampleOptions,
    SamplerSettings,
};
use midlun_api::series::Quarter;
use midlun_api::{Diagnostic, EstimatesSource, Scenario};
use midlun_charts::{EstimationCharts, Theme, Timeline};
use midlun_engine::Engine;
use midlun_engine::estimation::{ParameterSource, RecursiveEvaluation};
use midlun_i18n::{Phrase, Words};

use crate::args::TableFormat;
use crate::args::data::{Evaluate, Forecast, History, ReportOptions};
use crate::input::dataset::Dataset;
use crate::input::files;
use crate::output::progress::Progress;
use crate::output::streams::{note, report};
use crate::output::table::{Cell, Table};

/// The data, estimates and options that all three commands start from.
struct Report<'a> {
    dataset: Dataset,
    sample: Sample,
    /// The indices of the observables that were asked for.
    indices: Vec<usize>,
    estimates: Option<Rc<Estimates>>,
    notes: Vec<Phrase>,
    options: &'a ReportOptions,
}

pub(crate) fn history(History { options, shocks }: &History) -> Result<String> {
    if options.input.data.is_none() && !options.input.simulate && !shocks && options.vars.is_empty()
    {
        let engine = files::engine(&options.input.model)?;
        if engine.model_info().var.is_some() {
            return saved_history(engine, options);
        }
    }
    let mut output = Report::new(options, |it| it.sample(SampleEnd::Latest), true)?;
    let history = output
        .dataset
        .estimator
        .shock_decomposition(&output.sample, output.estimates.as_deref())?;
    let (plan, sample) = (output.dataset.estimator.plan(), &output.sample);
    let quarters = || Quarter::all(&(sample.from..=sample.to()));
    if *shocks {
        let format = options.format.unwrap_or_default().of_table();
        ensure!(format.is_some(), "--shocks has no drawing; choose another --format");
        let mut table = Table::dated(quarters());
        // Constants and dummies are in no group.
        let is_shock =
            |at: &usize| plan.method == Method::Filter || plan.groups.iter().any(|it| it.has(*at));
        for (at, name) in plan.shocks.iter().enumerate().filter(|(at, _)| is_shock(at)) {
            table.add_column(name, &Vec::from_iter(history.shocks.iter().map(|it| it[at])), 3);
        }
        return table.render(format);
    }
    let groups = plan.groups.iter().map(|it| &*it.name);
    let names = ["quarter", "variable"]
        .into_iter()
        .chain(groups)
        .chain(["initial", "mean", "total", "data"]);
    let mut table = Table::new(&Vec::from_iter(names));
    for (&at, (step, quarter)) in
        output.indices.iter().flat_map(|at| quarters().enumerate().map(move |it| (at, it)))
    {
        if plan.method != Method::Filter && sample.values[step][at].is_none() {
            continue;
        }
        let parts = history.parts.iter().chain([&history.initial]).map(|it| it[step][at]);
        let values = parts.chain([history.means[at], history.total(step, at)]).map(Some);
        table.rows.push(output.row(Some(quarter), at, values.chain([sample.values[step][at]])));
    }
    output.render("finding-history", &table, |it, at| {
        it.history(at, &history, 0..sample.values.len())
    })
}

/// Prints the historical decomposition that is saved with a VAR's estimates, which needs no data.
fn saved_history(mut engine: Engine, options: &ReportOptions) -> Result<String> {
    let mut scenario = Scenario::new("", Vec::new());
    scenario.estimates =
        options.estimates.as_ref().map(|file| files::estimates(&mut engine, file)).transpose()?;
    let ((saved_history, split), format) = (
        engine.historical_decomposition(&scenario)?,
        options.format.unwrap_or_default().of_table(),
    );
    ensure!(format.is_some(), "without --data, a history has no drawing; choose another --format");
    engine.provenance(&scenario).iter().for_each(report);
    note(
        Phrase::new("story-saved")
            .text("variable", &split.total.name)
            .text("source", &engine.model_info().source),
    );
    let span = saved_history.from..=saved_history.from + (saved_history.parts.len() as i32 - 1);
    let mut table = Table::dated(Quarter::all(&span));
    let names = engine.model_info().groups.iter().map(|it| &*it.name).chain(["initial"]);
    for (at, name) in names.enumerate() {
        table.add_column(name, &Vec::from_iter(saved_history.parts.iter().map(|it| it[at])), 2);
    }
    table.add_column("mean", &vec![saved_history.mean; saved_history.parts.len()], 2);
    table.add_column(
        "total",
        &Vec::from_iter(split.total.values.iter().map(|it| it + saved_history.mean)),
        2,
    );
    let wanted = options.input.reading.from.unwrap_or(*span.start())
        ..=options.input.reading.to.unwrap_or(*span.end());
    let mut quarters = Quarter::all(&span);
    table.rows.retain(|_| quarters.next().is_some_and(|it| wanted.contains(&it)));
    ensure!(
        !table.rows.is_empty(),
        "the saved history runs from {} to {}",
        span.start(),
        span.end()
    );
    table.render(format)
}

pub(crate) fn forecast(
    Forecast { options, horizon, origin, given, in_sample }: &Forecast,
) -> Result<String> {
    let sample = |dataset: &Dataset| match origin {
        _ if *in_sample => dataset.sample(SampleEnd::Paper),
        Some(origin) => dataset.sample_for_forecast(*origin),
        None => dataset.sample(SampleEnd::Latest),
    };
    let mut output = Report::new(options, sample, true)?;
    let plan = output.dataset.estimator.plan();
    let conditions = ForecastConditions {
        origin: *origin,
        is_replay: *in_sample,
        ..ForecastConditions::default()
    };
    let named = |(typed, path): &(String, Vec<f64>)| {
        (output.dataset.series_name(typed, options.annual), path.clone())
    };
    let given = Vec::from_iter(given.iter().map(named));
    let conditions = conditions.with_paths(plan, &given, options.annual)?;
    let conditions_notes = conditions.notes(plan, options.annual, &Words::english());
    let forecast = output.dataset.estimator.conditional_forecast(
        &output.sample,
        output.estimates.as_deref(),
        *horizon,
        &conditions,
    )?;
    conditions_notes.iter().for_each(note);
    output.notes.extend(conditions_notes);
    let mut table = Table::new(&["quarter", "variable", "mean"]);
    table.columns.extend(PERCENTILES.map(|chance| format!("p{chance}")));
    // Only a forecast from within the sample has an outcome to stand beside.
    let later =
        Some(&output.sample.values[forecast.known..]).filter(|_| *in_sample || origin.is_some());
    table.columns.extend(later.map(|_| "data".to_owned()));
    for (&at, step) in
        output.indices.iter().flat_map(|at| (0..forecast.means.len()).map(move |it| (at, it)))
    {
        let values = [forecast.means[step][at]].into_iter().chain(forecast.quantiles[step][at]);
        let outcome = later.map(|later| later.get(step)?[at]);
        let quarter = output.sample.from + (forecast.known + step) as i32;
        table.rows.push(output.row(Some(quarter), at, values.map(Some).chain(outcome)));
    }
    let about = if *in_sample { "finding-replay" } else { "finding-forecast" };
    output.render(about, &table, |it, at| it.forecast(at, &forecast, forecast.known))
}

pub(crate) fn evaluate(Evaluate { options, draws, seed, real_time }: &Evaluate) -> Result<String> {
    let mut output = Report::new(options, |it| it.sample(SampleEnd::Paper), false)?;
    let source = match (&output.estimates, *draws) {
        (Some(estimates), _) => ParameterSource::Fixed(Estimates::clone(estimates).into()),
        (None, Some(draws)) => ParameterSource::Chain(SamplerSettings { draws, seed: *seed }),
        (None, None) => ParameterSource::PosteriorMode,
    };
    let plan = output.dataset.estimator.plan();
    let is_fixed = plan.method == Method::LeastSquares;
    ensure!(
        !is_fixed || (draws.is_none() && !real_time),
        "`{}` is tested with the whole sample's coefficients, so --draws and --real-time do not apply",
        plan.model
    );
    let (rivals, progress) = (plan.forecasters(), Progress::new());
    let mut rounds = RecursiveEvaluation::new(plan, output.sample.clone(), source)?;
    while let Some(origin) = rounds.next_origin() {
        let (done, total) = rounds.progress();
        progress.show(&format!("Forecasting from {origin}: {} of {total}", done + 1));
        let sample_options = SampleOptions {
            from: Some(output.sample.from),
            to: Some(origin),
            ..output.dataset.options.clone()
        };
        let known = real_time
            .then(|| output.dataset.sample_by(&sample_options, SampleEnd::Paper))
            .transpose()?;
        rounds.run_round(&mut output.dataset.estimator, known)?;
    }
    drop(progress);
    let evaluation = rounds.finish(&output.dataset.estimator);
    evaluation.notes.iter().for_each(note);
    output.notes.extend(evaluation.notes.iter().cloned());
    output.indices.retain(|at| evaluation.records.iter().any(|it| it.observable == *at));
    ensure!(
        !output.indices.is_empty(),
        "only domestic series that have data are judged, since one rival is told the foreign ones"
    );

    let mut table = Table::new(&["variable", "horizon", "forecasts"]);
    table.columns.extend(rivals.map(str::to_owned));
    table.columns.extend(rivals[..3].iter().map(|rival| format!("{rival}_u")));
    // Twelve more columns would not fit on a terminal.
    let shared = if options.format.unwrap_or_default().of_table() == Some(TableFormat::Table) {
        1
    } else {
        rivals.len()
    };
    let shares =
        |rival: &&str| ["bias", "variance", "covariance"].map(|it| format!("{rival}_{it}"));
    table.columns.extend(rivals[..shared].iter().flat_map(shares));
    for record in output
        .indices
        .iter()
        .flat_map(|at| evaluation.records.iter().filter(|it| it.observable == *at))
    {
        let mut row =
            output.row(None, record.observable, record.scores.iter().map(|it| Some((*it)?.rmse)));
        row.splice(1..1, [record.horizon, record.count].map(Cell::Count));
        let shares = record.scores[..shared]
            .iter()
            .flat_map(|it| [0, 1, 2].map(|at| Some((*it)?.shares[at])));
        row.extend(
            (0..3).map(|rival| record.relative(rival)).chain(shares).map(|it| Cell::maybe(it, 2)),
        );
        table.rows.push(row);
    }
    output.render("finding-errors", &table, |it, at| it.errors(at, &evaluation))
}

impl<'a> Report<'a> {
    /// With `needs_estimates`, real data get the model's shipped ones unless the options name others.
    fn new(
        options: &'a ReportOptions,
        build_sample: impl Fn(&Dataset) -> Result<Sample>,
        needs_estimates: bool,
    ) -> Result<Self> {
        let mut dataset = Dataset::of(&options.input)?;
        let estimates = match &options.estimates {
            Some(file) => {
                let which = files::estimates(&mut dataset.engine, file)?;
                Some(dataset.engine.estimates(which)?)
            }
            None => dataset
                .engine
                .estimates(EstimatesSource::Shipped)
                .ok()
                .filter(|_| needs_estimates && !options.input.simulate),
        };
        let own = Vec::from_iter(
            needs_estimates.then(|| dataset.estimator.plan().without_estimates().into()),
        );
        let mut notes = estimates.map_or(own, |it| it.notes());
        let (indices, sample) =
            (dataset.indices(&options.vars, options.annual)?, build_sample(&dataset)?);
        notes.extend(
            Rebasing::new(dataset.estimator.plan(), &sample, estimates.map(Rc::as_ref)).notes,
        );
        notes.iter().for_each(report);
        // The sample's own notes have been printed, but a drawing needs its caveats too.
        notes.extend(sample.caveats().cloned());
        let notes = notes.into_iter().map(Diagnostic::into_phrase).collect();
        Ok(Self { estimates: estimates.cloned(), dataset, sample, indices, notes, options })
    }

    /// A row for the observable with index `at`, whose `values` are in the model's units.
    fn row(
        &self,
        quarter: Option<Quarter>,
        at: usize,
        values: impl Iterator<Item = Option<f64>>,
    ) -> Vec<Cell> {
        let observable = &self.dataset.estimator.plan().observables[at];
        let labels = quarter.map(|it| it.to_string()).into_iter().chain([observable.name.clone()]);
        let cell = |value: Option<f64>| {
            Cell::maybe(
                value.map(|it| it * observable.scale(self.options.annual)),
                if observable.is_in_own_units { 5 } else { 2 },
            )
        };
        labels.map(Cell::Text).chain(values.map(cell)).collect()
    }

    fn render(
        &self,
        about: &str,
        table: &Table,
        draw: impl Fn(EstimationCharts, usize) -> Timeline,
    ) -> Result<String> {
        let (plan, words) = (self.dataset.estimator.plan(), &*Words::english());
        let findings =
            EstimationCharts { plan, sample: &self.sample, is_annual: self.options.annual, words };
        let key = |&at: &usize| {
            format!(
                "{}: {}, in {}.\n",
                plan.observables[at].name,
                findings.label(at),
                findings.unit(at)
            )
        };
        match self.options.format.unwrap_or_default().of_table() {
            format @ Some(TableFormat::Table) => Ok(format!(
                "{}\n{}",
                table.render(format)?,
                String::from_iter(self.indices.iter().map(key))
            )),
            format @ Some(_) => table.render(format),
            None => {
                let timelines = self.indices.iter().map(|&at| (at, draw(findings, at))).collect();
                Ok(findings.figure(about, timelines, &self.notes, &Theme::print()).svg()?)
            }
        }
    }
}
