//! `midlun estimate`, with its mode searches and its chains spread over the machine's cores.

use std::num::NonZero;
use std::path::Path;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{fs, thread};

use anyhow::{Context, Result, ensure};
use midlun_api::estimation::{
    CHAINS, ChainDraws, Estimates, Method, Sample, SampleEnd, SamplerSettings, chain_steps,
};
use midlun_api::number;
use midlun_engine::estimation::Estimator;

use crate::args::TableFormat;
use crate::args::data::Estimate;
use crate::input::dataset::Dataset;
use crate::output::progress::Progress;
use crate::output::streams::{note, print, report};
use crate::output::table::{Cell, Table};

/// How many steps a chain takes between two updates of the progress line.
const STRIDE: usize = 250;

pub(crate) fn estimate(arguments: &Estimate) -> Result<String> {
    let Estimate { input, draws, seed, prior, out, format } = arguments;
    out.iter().try_for_each(|out| require_writable(out, input.data.as_deref()))?;
    let mut dataset = Dataset::of(input)?;
    let has_priors = dataset.estimator.plan().method != Method::LeastSquares;
    ensure!(
        has_priors,
        "`{0}` has no priors: it is estimated by least squares, with `midlun fit {0} --data FILE`",
        input.model
    );
    dataset.estimator = dataset.estimator.with_priors(&prior.iter().cloned().collect())?;
    let sample = dataset.sample(SampleEnd::Paper)?;
    let mut estimates =
        run(&mut dataset.estimator, &sample, SamplerSettings { draws: *draws, seed: *seed })?;
    let extended = dataset.extended(&sample);
    dataset.estimator.extend_history(&mut estimates, &extended);

    let text = table(&estimates, &dataset.estimator, format.unwrap_or_default()).render(*format)?;
    let print_one = |it: Option<f64>| it.map_or("not found".to_owned(), |it| format!("{it:.2}"));
    let rates: Vec<String> =
        estimates.acceptance.iter().map(|it| format!("{:.0}%", 100.0 * it)).collect();
    if dataset.estimator.plan().method == Method::Filter {
        let [laplace, harmonic] = [estimates.laplace, estimates.harmonic_mean].map(print_one);
        note(format!(
            "the log marginal likelihood is {laplace} by Laplace's method and {harmonic} by the modified harmonic mean"
        ));
    }
    note(format!("the chains accepted {} of their proposals", rates.join(", ")));
    estimates.convergence_warning().iter().for_each(report);
    if let Some(out) = out {
        // The table is worth having even if the file cannot be written.
        print(&text)?;
        fs::write(out, estimates.to_json())
            .with_context(|| format!("cannot write {}", out.display()))?;
        return Ok(String::new());
    }
    Ok(text)
}

fn run(estimator: &mut Estimator, sample: &Sample, settings: SamplerSettings) -> Result<Estimates> {
    let progress = Progress::new();
    progress.show("Finding the top of the posterior");
    let searches =
        for_each_chain(estimator, |estimator, start| estimator.search_for_mode(sample, start));
    let mode = estimator.posterior_mode(sample, &searches)?;
    let (done, total) = (AtomicUsize::new(0), CHAINS as usize * chain_steps(settings.draws));
    let chains = for_each_chain(estimator, |estimator, number| {
        let (mut chain, mut draws) =
            (estimator.start_chain(sample, &mode, settings, number), ChainDraws::default());
        while let steps @ 1.. = chain.steps_left().min(STRIDE) {
            draws.append(estimator.advance_chain(sample, &mut chain, steps));
            let done = done.fetch_add(steps, Ordering::Relaxed) + steps;
            progress.show(&format!("Drawing: {}%", 100 * done / total));
        }
        draws
    });
    Ok(estimator.estimates_from_chains(sample, settings, &mode, &chains))
}

/// Runs `work` for each chain's number. The results are in order, and do not depend on how many
/// threads there are.
fn for_each_chain<T: Send>(
    estimator: &Estimator,
    work: impl Fn(&mut Estimator, u32) -> T + Sync,
) -> Vec<T> {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let numbers: Vec<u32> = (0..CHAINS).collect();
    let share = |numbers: &[u32]| {
        let mut own = estimator.clone();
        numbers.iter().map(|number| work(&mut own, *number)).collect::<Vec<T>>()
    };
    thread::scope(|scope| {
        let threads: Vec<_> = numbers
            .chunks(numbers.len().div_ceil(cores))
            .map(|it| scope.spawn(|| share(it)))
            .collect();
        threads
            .into_iter()
            .flat_map(|it| it.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect()
    })
}

/// A table for reading also has the mode, the paper's mean, and a mark where the chains disagree.
fn table(estimates: &Estimates, estimator: &Estimator, format: TableFormat) -> Table {
    let mut table = Table::new(&[
        "parameter",
        "mean",
        "sd",
        "low",
        "high",
        "rhat",
        "ess",
        "mode",
        "published",
        "",
    ]);
    for (estimate, parameter) in estimates.parameters.iter().zip(&estimator.plan().parameters) {
        let (own, decimals) =
            (estimate.posterior, number::decimals_for(estimate.posterior.sd).max(3));
        let mut row = vec![Cell::text(&estimate.name)];
        row.extend([own.mean, own.sd, own.low, own.high].map(|it| Cell::Number(it, decimals)));
        row.extend([
            Cell::Number(own.rhat, 3),
            Cell::Number(own.ess, 0),
            Cell::Number(estimate.mode, decimals),
        ]);
        row.push(Cell::maybe(parameter.published.map(|[mean, ..]| mean), decimals));
        row.push(Cell::text(if estimate.has_converged() { "" } else { "not converged" }));
        table.rows.push(row);
    }
    if format != TableFormat::Table {
        table.columns.truncate(7);
        table.rows.iter_mut().for_each(|row| row.truncate(7));
    } else if estimator.plan().parameters.iter().all(|it| it.published.is_none()) {
        table.columns.remove(8);
        table.rows.iter_mut().for_each(|row| drop(row.remove(8)));
    }
    table
}

/// Checks `out` beforehand, so that minutes of work neither are lost nor overwrite the data.
fn require_writable(out: &Path, data: Option<&Path>) -> Result<()> {
    let folder = out.parent().filter(|it| *it != "").unwrap_or(Path::new("."));
    ensure!(
        folder.is_dir(),
        "cannot write {}: {} is not a folder",
        out.display(),
        folder.display()
    );
    ensure!(!out.is_dir(), "{} is a folder; give the path of a file", out.display());
    let is_data = data
        .and_then(|it| it.canonicalize().ok())
        .is_some_and(|it| out.canonicalize().ok() == Some(it));
    ensure!(!is_data, "{} is the data; save the estimates under another name", out.display());
    Ok(())
}
