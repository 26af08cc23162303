//! What `history`, `forecast` and `evaluate` print.

use std::rc::Rc;

use anyhow::{Result, ensure};
use midlun_charts::{Findings, Theme, Timeline};
use midlun_scenario::estimation::{
    CHANCES, Choices, Conditions, Contest, Effort, Estimated, Estimates, Judge, Method, Quarter,
    Reach, Sample,
};
use midlun_scenario::{Engine, Scenario};
use midlun_words::{Phrase, Words};

use crate::args::TableFormat;
use crate::args::data::{Evaluate, Forecast, History, Outlook};
use crate::data::{Case, dated};
use crate::files;
use crate::progress::Progress;
use crate::streams::note;
use crate::table::{Cell, Table};

/// What the three have in common.
struct Report<'a> {
    case: Case,
    sample: Sample,
    /// The places of the observables that were asked for.
    places: Vec<usize>,
    estimates: Option<Rc<Estimates>>,
    notes: Vec<Phrase>,
    options: &'a Outlook,
}

pub(crate) fn history(History { outlook, shocks }: &History) -> Result<String> {
    if outlook.input.data.is_none() && !outlook.input.simulate && !shocks && outlook.vars.is_empty()
    {
        let engine = files::engine(&outlook.input.model)?;
        if engine.menu().var.is_some() {
            return story(engine, outlook);
        }
    }
    let mut report = Report::new(outlook, Reach::Latest, true)?;
    let history = report.case.estimator.history(&report.sample, report.estimates.as_deref())?;
    let (plan, sample) = (report.case.estimator.plan(), &report.sample);
    let quarters = || Quarter::all(&(sample.from..=sample.to()));
    if *shocks {
        let format = outlook.format.unwrap_or_default().of_table();
        ensure!(format.is_some(), "--shocks has no drawing; choose another --format");
        let mut table = dated(quarters());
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
        report.places.iter().flat_map(|at| quarters().enumerate().map(move |it| (at, it)))
    {
        if plan.method != Method::Filter && sample.values[step][at].is_none() {
            continue;
        }
        let parts = history.parts.iter().chain([&history.initial]).map(|it| it[step][at]);
        let values = parts.chain([history.means[at], history.total(step, at)]).map(Some);
        table.rows.push(report.row(Some(quarter), at, values.chain([sample.values[step][at]])));
    }
    report.render("finding-history", &table, |it, at| {
        it.history(at, &history, 0..sample.values.len())
    })
}

/// What is saved with a VAR's estimates, and so needs no data.
fn story(mut engine: Engine, options: &Outlook) -> Result<String> {
    let mut scenario = Scenario::new("", Vec::new());
    scenario.estimates =
        options.estimates.as_ref().map(|file| files::estimates(&mut engine, file)).transpose()?;
    let ((story, split), format) =
        (engine.story(&scenario)?, options.format.unwrap_or_default().of_table());
    ensure!(format.is_some(), "without --data, a history has no drawing; choose another --format");
    engine.provenance(&scenario).iter().for_each(note);
    note(
        &Phrase::new("story-saved")
            .text("variable", &split.total.name)
            .text("source", &engine.menu().source),
    );
    let span = story.from..=story.from + (story.parts.len() as i32 - 1);
    let mut table = dated(Quarter::all(&span));
    let names = engine.menu().groups.iter().map(|it| &*it.name).chain(["initial"]);
    for (at, name) in names.enumerate() {
        table.add_column(name, &Vec::from_iter(story.parts.iter().map(|it| it[at])), 2);
    }
    table.add_column("mean", &vec![story.mean; story.parts.len()], 2);
    table.add_column(
        "total",
        &Vec::from_iter(split.total.values.iter().map(|it| it + story.mean)),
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
    Forecast { outlook, horizon, origin, given, in_sample }: &Forecast,
) -> Result<String> {
    let mut report =
        Report::new(outlook, if *in_sample { Reach::Paper } else { Reach::Latest }, true)?;
    let plan = report.case.estimator.plan();
    let conditions = Conditions { origin: *origin, is_replay: *in_sample, ..Conditions::default() };
    let named = |(typed, path): &(String, Vec<f64>)| {
        (report.case.series_name(typed, outlook.annual), path.clone())
    };
    let given = Vec::from_iter(given.iter().map(named));
    let conditions = conditions.with_printed(plan, &given, outlook.annual)?;
    let told = conditions.told(plan);
    let forecast = report.case.estimator.forecast_if(
        &report.sample,
        report.estimates.as_deref(),
        *horizon,
        &conditions,
    )?;
    told.iter().for_each(note);
    report.notes.extend(told);
    let mut table = Table::new(&["quarter", "variable", "mean"]);
    table.columns.extend(CHANCES.map(|chance| format!("p{chance}")));
    // Only a forecast from within the sample has an outcome to stand beside.
    let later =
        Some(&report.sample.values[forecast.known..]).filter(|_| *in_sample || origin.is_some());
    table.columns.extend(later.map(|_| "data".to_owned()));
    for (&at, step) in
        report.places.iter().flat_map(|at| (0..forecast.means.len()).map(move |it| (at, it)))
    {
        let values = [forecast.means[step][at]].into_iter().chain(forecast.quantiles[step][at]);
        let outcome = later.map(|later| later.get(step)?[at]);
        let quarter = report.sample.from + (forecast.known + step) as i32;
        table.rows.push(report.row(Some(quarter), at, values.map(Some).chain(outcome)));
    }
    let about = if *in_sample { "finding-replay" } else { "finding-forecast" };
    report.render(about, &table, |it, at| it.forecast(at, &forecast, forecast.known))
}

pub(crate) fn evaluate(Evaluate { outlook, draws, seed, real_time }: &Evaluate) -> Result<String> {
    let mut report = Report::new(outlook, Reach::Paper, false)?;
    let judge = match (&report.estimates, *draws) {
        (Some(estimates), _) => Judge::Fixed(Estimates::clone(estimates).into()),
        (None, Some(draws)) => Judge::Chain(Effort { draws, seed: *seed }),
        (None, None) => Judge::Peak,
    };
    let plan = report.case.estimator.plan();
    let is_fixed = plan.method == Method::LeastSquares;
    ensure!(
        !is_fixed || (draws.is_none() && !real_time),
        "`{}` is tested with the whole sample's coefficients, so --draws and --real-time do not apply",
        plan.model
    );
    let (rivals, progress) = (plan.rivals(), Progress::new());
    let mut contest = Contest::for_plan(plan, report.sample.clone(), judge)?;
    while let Some(origin) = contest.origin() {
        let (done, total) = contest.progress();
        progress.show(&format!("Forecasting from {origin}: {} of {total}", done + 1));
        let choices = Choices {
            from: Some(report.sample.from),
            to: Some(origin),
            ..report.case.choices.clone()
        };
        let known = real_time.then(|| report.case.sample_by(&choices, Reach::Paper)).transpose()?;
        contest.play(&mut report.case.estimator, known)?;
    }
    drop(progress);
    let evaluation = contest.evaluation(&report.case.estimator);
    evaluation.notes.iter().for_each(note);
    report.notes.extend(evaluation.notes.iter().cloned());
    report.places.retain(|at| evaluation.records.iter().any(|it| it.observable == *at));
    ensure!(
        !report.places.is_empty(),
        "only domestic series that have data are judged, since one rival is told the foreign ones"
    );

    let mut table = Table::new(&["variable", "horizon", "forecasts"]);
    table.columns.extend(rivals.map(str::to_owned));
    table.columns.extend(rivals[..3].iter().map(|rival| format!("{rival}_u")));
    // Twelve more columns would not fit on a terminal.
    let shared = if outlook.format.unwrap_or_default().of_table() == Some(TableFormat::Table) {
        1
    } else {
        rivals.len()
    };
    let shares =
        |rival: &&str| ["bias", "variance", "covariance"].map(|it| format!("{rival}_{it}"));
    table.columns.extend(rivals[..shared].iter().flat_map(shares));
    for record in report
        .places
        .iter()
        .flat_map(|at| evaluation.records.iter().filter(|it| it.observable == *at))
    {
        let mut row =
            report.row(None, record.observable, record.scores.iter().map(|it| Some((*it)?.rmse)));
        row.splice(1..1, [record.horizon, record.count].map(Cell::Count));
        let shares = record.scores[..shared]
            .iter()
            .flat_map(|it| [0, 1, 2].map(|at| Some((*it)?.shares[at])));
        row.extend(
            (0..3).map(|rival| record.relative(rival)).chain(shares).map(|it| Cell::maybe(it, 2)),
        );
        table.rows.push(row);
    }
    report.render("finding-errors", &table, |it, at| it.errors(at, &evaluation))
}

impl<'a> Report<'a> {
    /// With `needs_estimates`, real data get the model's shipped ones unless the options name others.
    fn new(options: &'a Outlook, reach: Reach, needs_estimates: bool) -> Result<Self> {
        let mut case = Case::of(&options.input)?;
        let estimates = match &options.estimates {
            Some(file) => {
                let which = files::estimates(&mut case.engine, file)?;
                Some(case.engine.estimates(which)?)
            }
            None => case
                .engine
                .estimates(Estimated::Shipped)
                .ok()
                .filter(|_| needs_estimates && !options.input.simulate),
        };
        let own =
            Vec::from_iter(needs_estimates.then(|| case.estimator.plan().without_estimates()));
        let notes = estimates.map_or(own, |it| it.remarks());
        let (places, sample) = (case.places(&options.vars, options.annual)?, case.sample(reach)?);
        notes.iter().for_each(note);
        Ok(Self { estimates: estimates.cloned(), case, sample, places, notes, options })
    }

    /// `values` are of the observable at this place, in the model's units.
    fn row(
        &self,
        quarter: Option<Quarter>,
        at: usize,
        values: impl Iterator<Item = Option<f64>>,
    ) -> Vec<Cell> {
        let observable = &self.case.estimator.plan().observables[at];
        let labels = quarter.map(|it| it.to_string()).into_iter().chain([observable.name.clone()]);
        let cell = |value: Option<f64>| {
            Cell::maybe(value.map(|it| it * observable.scale(self.options.annual)), 2)
        };
        labels.map(Cell::Text).chain(values.map(cell)).collect()
    }

    fn render(
        &self,
        about: &str,
        table: &Table,
        draw: impl Fn(Findings, usize) -> Timeline,
    ) -> Result<String> {
        let (plan, words) = (self.case.estimator.plan(), &*Words::english());
        let findings =
            Findings { plan, sample: &self.sample, is_annual: self.options.annual, words };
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
                String::from_iter(self.places.iter().map(key))
            )),
            format @ Some(_) => table.render(format),
            None => {
                let timelines = self.places.iter().map(|&at| (at, draw(findings, at))).collect();
                Ok(findings.sheet(about, timelines, &self.notes, &Theme::print()).svg()?)
            }
        }
    }
}
