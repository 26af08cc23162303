//! The benchmarks that `cargo xtask bench` times. The same code runs natively and in the browser,
//! and docs/performance.md says what Dynare does for each.

use std::collections::BTreeMap;
use std::hint::black_box;

use midlun_api::estimation::{Sample, SampleEnd, SampleOptions, SamplerSettings};
use midlun_api::{Diagnostic, Scenario, Shock, find};
use midlun_data::Table;
use midlun_engine::estimation::Estimator;
use midlun_engine::{Accuracy, Catalogue, Engine, Run, Settings, catalogue};

/// The benchmarks on which Dynare is timed too.
pub const COMPARED_WITH_DYNARE: [&str; 4] =
    ["qmm-shock", "qmm-text", "dynimo-solution", "soe-likelihood"];
/// The shock whose responses show that two first-order solutions agree.
const COMPARED_SHOCK: &str = "e_C";

/// A benchmark does its work once for each call. Called with `true`, it also returns its answer,
/// which takes longer.
pub type Benchmark = Box<dyn FnMut(bool) -> Result<Vec<f64>, Diagnostic>>;

/// Sets up one of [`COMPARED_WITH_DYNARE`], so that only its own work is left to time.
pub fn by_name(name: &str) -> Result<Benchmark, Diagnostic> {
    match COMPARED_WITH_DYNARE[find("benchmark", name, COMPARED_WITH_DYNARE)?] {
        "qmm-shock" => qmm_new_shock(),
        "qmm-text" => Ok(qmm_from_text(None)),
        "dynimo-solution" => dynimo_first_order(),
        _ => soe_likelihood(1),
    }
}

/// Repeats `benchmark` for about three seconds, and returns its best time in milliseconds, since
/// other work on the machine can only add time. A browser's clock is coarse, so calls are timed in
/// batches of 50 ms.
pub fn best_time(benchmark: &mut Benchmark, now: impl Fn() -> f64) -> Result<f64, Diagnostic> {
    let (start, mut best, mut batches) = (now(), f64::INFINITY, 0);
    while batches < 3 || now() - start < 3000.0 {
        let (from, mut calls) = (now(), 0.0);
        while now() - from < 50.0 {
            benchmark(false)?;
            calls += 1.0;
        }
        (best, batches) = (best.min((now() - from) / calls), batches + 1);
    }
    Ok(best)
}

/// Solves a monetary shock in QMM once the model is loaded. Each timed call has a new size, so that
/// no cache can answer it.
fn qmm_new_shock() -> Result<Benchmark, Diagnostic> {
    let (mut engine, mut size) = (Engine::new(catalogue::load("qmm")?), 1.0);
    Ok(Box::new(move |wants_answer| {
        size += 1e-6;
        let shock =
            Shock { size: Some(if wants_answer { 1.0 } else { size }), ..Shock::named("monetary") };
        solve_path(&mut engine, shock, Settings::default(), wants_answer)
    }))
}

/// Reads QMM from its text, and solves a monetary shock over `solve_horizon` quarters.
pub fn qmm_from_text(solve_horizon: Option<usize>) -> Benchmark {
    Box::new(move |wants_answer| {
        // A catalogue keeps the cards that it has parsed, so each call makes a new one.
        let files = Catalogue::built_in().files().filter(|it| it.name.starts_with("models/qmm/"));
        let mut engine = Engine::new(Catalogue::default().with(files.cloned()).load("qmm")?);
        let settings = Settings { solve_horizon, ..Settings::default() };
        solve_path(&mut engine, Shock::named("monetary"), settings, wants_answer)
    })
}

/// Gives DYNIMO a new parameter, and finds its steady state, its determinacy, its decision rule and
/// one quarter's response.
fn dynimo_first_order() -> Result<Benchmark, Diagnostic> {
    let (mut engine, mut inflation_response) = (Engine::new(catalogue::load("dynimo")?), 1.5);
    Ok(Box::new(move |wants_answer| {
        inflation_response += 1e-6;
        let mut scenario =
            Scenario::new("dynimo", vec![Shock::named(COMPARED_SHOCK)]).with_horizon(1);
        scenario.set.insert("phi_P".to_owned(), inflation_response);
        black_box(
            engine
                .run(&scenario, Settings { accuracy: Accuracy::Linear, solve_horizon: Some(1) })?,
        );
        if !wants_answer {
            return Ok(Vec::new());
        }
        solve_path(&mut engine, Shock::named(COMPARED_SHOCK), Settings::default(), true)
    }))
}

/// Evaluates SOE's likelihood on its simulated sample, repeated end to end `copies` times.
pub fn soe_likelihood(copies: usize) -> Result<Benchmark, Diagnostic> {
    let (mut estimator, mut sample) = with_simulated_sample("soe")?;
    sample.values = vec![sample.values; copies].concat();
    sample.demeaned.fill(false);
    let values = estimator.calibrated_values().to_vec();
    Ok(Box::new(move |_| Ok(Vec::from_iter(estimator.log_likelihood(&sample, &values)))))
}

/// Runs one Metropolis-Hastings chain with its warm-up. The answer is the number of steps.
pub fn mcmc_chain(model: &str, draws: usize) -> Result<Benchmark, Diagnostic> {
    let (mut estimator, sample) = with_simulated_sample(model)?;
    let climb = estimator.search_for_mode(&sample, 0);
    let peak = estimator.posterior_mode(&sample, &[climb])?;
    Ok(Box::new(move |_| {
        let mut chain =
            estimator.start_chain(&sample, &peak, SamplerSettings { draws, seed: 1 }, 0);
        let steps = chain.steps_left();
        black_box(estimator.advance_chain(&sample, &mut chain, steps));
        Ok(vec![steps as f64])
    }))
}

fn with_simulated_sample(model: &str) -> Result<(Estimator, Sample), Diagnostic> {
    let mut estimator = Estimator::new(&catalogue::load(model)?)?;
    let table = Table::from_csv(&estimator.simulate(1)?)?;
    let sample = midlun_engine::estimation::build_sample(
        estimator.plan(),
        &table,
        None,
        &SampleOptions::default(),
        SampleEnd::Paper,
    )?;
    Ok((estimator, sample))
}

/// Solves one shock and reads the common variables. The answer is each variable's path in levels,
/// one after another.
fn solve_path(
    engine: &mut Engine,
    shock: Shock,
    settings: Settings,
    wants_answer: bool,
) -> Result<Vec<f64>, Diagnostic> {
    let run: Run = engine.run(&Scenario::new(&engine.model_info().id, vec![shock]), settings)?;
    black_box(run.outcome(&engine.model_info().common())?);
    let mut levels = Vec::new();
    if wants_answer {
        for (name, _) in engine.calibrate(&BTreeMap::new())?.steady_state() {
            levels.extend(run.levels(name)?);
        }
    }
    Ok(levels)
}
