//! Times a step of a chain, which is one evaluation of the posterior: the parameters are applied, the
//! model is solved, and the filter runs over the paper's span. `cargo xtask bench` reads the lines.

use std::time::Instant;

use midlun_scenario::estimation::{Choices, Effort, Reach, Table};
use midlun_scenario::{Error, catalogue};

const RUNS: usize = 21;
const STEPS: usize = 100;

fn main() -> Result<(), Error> {
    for model in ["soe", "dynimo"] {
        let mut estimator = catalogue::load(model)?.estimator()?;
        let table = Table::from_csv(&estimator.simulate(1)?)?;
        let sample = estimator.plan().sample(&table, None, &Choices::default(), Reach::Paper)?;
        let climb = estimator.climb(&sample, 0);
        let peak = estimator.peak(&sample, &[climb])?;
        let mut chain = estimator.chain(&sample, &peak, Effort { draws: RUNS * STEPS, seed: 1 }, 0);
        let run = |_| {
            let start = Instant::now();
            estimator.advance(&sample, &mut chain, STEPS);
            start.elapsed().as_secs_f64() * 1e3 / STEPS as f64
        };
        let mut times: Vec<f64> = (0..RUNS).map(run).collect();
        times.sort_by(f64::total_cmp);
        println!("{model}-posterior {}", times[RUNS / 2]);
    }
    Ok(())
}
