//! The work that `cargo xtask bench` times. The same code runs natively and in the browser, and
//! docs/performance.md says what Dynare does for each.

use std::collections::BTreeMap;
use std::hint::black_box;

use midlun_scenario::estimation::{Choices, Effort, Estimator, Reach, Sample, Table};
use midlun_scenario::{
    Accuracy, Catalogue, Engine, Error, Run, Scenario, Settings, Shock, catalogue, find,
};

/// Those that Dynare is timed on too.
pub const RACED: [&str; 4] = ["qmm-shock", "qmm-text", "dynimo-solution", "soe-likelihood"];
/// The shock whose responses show that two first-order solutions agree.
const PROBE: &str = "e_C";

/// Does its work once more. Asked for its answer, it returns that too, which takes longer.
pub type Trial = Box<dyn FnMut(bool) -> Result<Vec<f64>, Error>>;

/// One of [`RACED`], with all that comes before its work done.
pub fn raced(name: &str) -> Result<Trial, Error> {
    match RACED[find("trial", name, RACED)?] {
        "qmm-shock" => new_shock(),
        "qmm-text" => Ok(horizon(None)),
        "dynimo-solution" => first_order(),
        _ => likelihood(1),
    }
}

/// The least milliseconds that `trial` takes in about three seconds' rounds, since other work on the
/// machine can only add to them. A browser's clock is coarse, so quick work is timed several rounds at once.
pub fn time(trial: &mut Trial, now: impl Fn() -> f64) -> Result<f64, Error> {
    let (start, mut least, mut batches) = (now(), f64::INFINITY, 0);
    while batches < 3 || now() - start < 3000.0 {
        let (from, mut rounds) = (now(), 0.0);
        while now() - from < 50.0 {
            trial(false)?;
            rounds += 1.0;
        }
        (least, batches) = (least.min((now() - from) / rounds), batches + 1);
    }
    Ok(least)
}

/// No size comes twice, but for the answer's.
fn new_shock() -> Result<Trial, Error> {
    let (mut engine, mut size) = (Engine::new(catalogue::load("qmm")?), 1.0);
    Ok(Box::new(move |answers| {
        size += 1e-6;
        let shock =
            Shock { size: Some(if answers { 1.0 } else { size }), ..Shock::named("monetary") };
        path(&mut engine, shock, Settings::default(), answers)
    }))
}

/// QMM from its text to a path, solved over so many quarters.
pub fn horizon(solve_horizon: Option<usize>) -> Trial {
    Box::new(move |answers| {
        // A catalogue keeps the cards that it has parsed.
        let files = Catalogue::built_in().files().filter(|it| it.name.starts_with("models/qmm/"));
        let mut engine = Engine::new(Catalogue::default().with(files.cloned()).load("qmm")?);
        let settings = Settings { solve_horizon, ..Settings::default() };
        path(&mut engine, Shock::named("monetary"), settings, answers)
    })
}

/// From the parameters, through the steady state and the verdict, to the decision rule and one quarter of it.
fn first_order() -> Result<Trial, Error> {
    let (mut engine, mut response) = (Engine::new(catalogue::load("dynimo")?), 1.5);
    Ok(Box::new(move |answers| {
        response += 1e-6;
        let mut scenario = Scenario::new("dynimo", vec![Shock::named(PROBE)]).with_horizon(1);
        scenario.set.insert("phi_P".to_owned(), response);
        black_box(
            engine
                .run(&scenario, Settings { accuracy: Accuracy::Linear, solve_horizon: Some(1) })?,
        );
        match answers {
            true => path(&mut engine, Shock::named(PROBE), Settings::default(), true),
            false => Ok(Vec::new()),
        }
    }))
}

/// SOE's, on its simulated sample laid end to end so many `times`.
pub fn likelihood(times: usize) -> Result<Trial, Error> {
    let (mut estimator, mut sample) = simulated("soe")?;
    sample.values = vec![sample.values; times].concat();
    sample.demeaned.fill(false);
    let values = estimator.own_values().to_vec();
    Ok(Box::new(move |_| Ok(Vec::from_iter(estimator.likelihood(&sample, &values)))))
}

/// A whole chain with its warm-up. It returns how many steps that took.
pub fn chain(model: &str, draws: usize) -> Result<Trial, Error> {
    let (mut estimator, sample) = simulated(model)?;
    let climb = estimator.climb(&sample, 0);
    let peak = estimator.peak(&sample, &[climb])?;
    Ok(Box::new(move |_| {
        let mut chain = estimator.chain(&sample, &peak, Effort { draws, seed: 1 }, 0);
        let steps = chain.left();
        black_box(estimator.advance(&sample, &mut chain, steps));
        Ok(vec![steps as f64])
    }))
}

fn simulated(model: &str) -> Result<(Estimator, Sample), Error> {
    let mut estimator = catalogue::load(model)?.estimator()?;
    let table = Table::from_csv(&estimator.simulate(1)?)?;
    let sample = estimator.plan().sample(&table, None, &Choices::default(), Reach::Paper)?;
    Ok((estimator, sample))
}

/// Solves and reads the usual variables. The answer is every variable's level, one after the other.
fn path(
    engine: &mut Engine,
    shock: Shock,
    settings: Settings,
    answers: bool,
) -> Result<Vec<f64>, Error> {
    let run: Run = engine.run(&Scenario::new(&engine.menu().id, vec![shock]), settings)?;
    black_box(run.outcome(&engine.menu().common())?);
    let mut levels = Vec::new();
    if answers {
        for (name, _) in engine.economy(&BTreeMap::new())?.steady_state() {
            levels.extend(run.levels(name)?);
        }
    }
    Ok(levels)
}
