//! What `history`, `forecast` and `evaluate` print.

use std::rc::Rc;

use anyhow::{Result, ensure};
use midlun_charts::{Findings, Theme, Timeline};
use midlun_scenario::estimation::{
    CHANCES, Choices, Contest, Effort, Estimated, Estimates, Judge, Quarter, RIVALS, Reach, Sample,
};
use midlun_words::{Phrase, Words};

use crate::args::TableFormat;
use crate::args::data::{Evaluate, Forecast, History, Outlook};
use crate::data::{Case, dated};
use crate::progress::Progress;
use crate::table::{Cell, Table};
use crate::{files, note};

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
    let mut report = Report::new(outlook, Reach::Latest, true)?;
    let history = report.case.estimator.history(&report.sample, report.estimates.as_deref())?;
    let (plan, sample) = (report.case.estimator.plan(), &report.sample);
    let quarters = || Quarter::all(&(sample.from..=sample.to()));
    if *shocks {
        let format = outlook.format.unwrap_or_default().of_table();
        ensure!(format.is_some(), "--shocks has no drawing; choose another --format");
        let mut table = dated(quarters());
        for (at, name) in plan.shocks.iter().enumerate() {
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
        let parts = history.parts.iter().chain([&history.initial]).map(|it| it[step][at]);
        let values = parts.chain([history.means[at], history.total(step, at)]).map(Some);
        table.rows.push(report.row(Some(quarter), at, values.chain([sample.values[step][at]])));
    }
    report.render("finding-history", &table, |it, at| {
        it.history(at, &history, 0..sample.values.len())
    })
}

pub(crate) fn forecast(Forecast { outlook, horizon }: &Forecast) -> Result<String> {
    let mut report = Report::new(outlook, Reach::Latest, true)?;
    let forecast =
        report.case.estimator.forecast(&report.sample, report.estimates.as_deref(), *horizon)?;
    let mut table = Table::new(&["quarter", "variable", "mean"]);
    table.columns.extend(CHANCES.map(|chance| format!("p{chance}")));
    for (&at, step) in report.places.iter().flat_map(|at| (0..*horizon).map(move |it| (at, it))) {
        let values = [forecast.means[step][at]].into_iter().chain(forecast.quantiles[step][at]);
        table.rows.push(report.row(
            Some(report.sample.to() + (step as i32 + 1)),
            at,
            values.map(Some),
        ));
    }
    report.render("finding-forecast", &table, |it, at| {
        it.forecast(at, &forecast, report.sample.values.len())
    })
}

pub(crate) fn evaluate(Evaluate { outlook, draws, seed, real_time }: &Evaluate) -> Result<String> {
    let mut report = Report::new(outlook, Reach::Paper, false)?;
    let judge = match (&report.estimates, *draws) {
        (Some(estimates), _) => Judge::Fixed(Estimates::clone(estimates).into()),
        (None, Some(draws)) => Judge::Chain(Effort { draws, seed: *seed }),
        (None, None) => Judge::Peak,
    };
    let (mut contest, progress) = (Contest::new(report.sample.clone(), judge)?, Progress::new());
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
    table.columns.extend(RIVALS.map(str::to_owned));
    table.columns.extend(RIVALS[..3].iter().map(|rival| format!("{rival}_u")));
    // Twelve more columns would not fit on a terminal.
    let shared = if outlook.format.unwrap_or_default().of_table() == Some(TableFormat::Table) {
        1
    } else {
        RIVALS.len()
    };
    let shares =
        |rival: &&str| ["bias", "variance", "covariance"].map(|it| format!("{rival}_{it}"));
    table.columns.extend(RIVALS[..shared].iter().flat_map(shares));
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
        let own = Vec::from_iter(needs_estimates.then(|| Phrase::new("estimated-on.nothing")));
        let notes = estimates.map_or(own, |it| it.remarks());
        let (places, sample) = (case.estimator.plan().places(&options.vars)?, case.sample(reach)?);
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
