//! Times the benchmarks natively, and prints a key and its numbers on each line for `cargo xtask
//! bench`. Given the start of a key, it runs only those benchmarks, which suits a profiler.

use std::env;
use std::time::Instant;

use midlun_api::Diagnostic;
use midlun_bench::{COMPARED_WITH_DYNARE, best_time, by_name, mcmc_chain};

fn main() -> Result<(), Diagnostic> {
    let only = env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default();
    let start = Instant::now();
    let now = || start.elapsed().as_secs_f64() * 1e3;
    for name in COMPARED_WITH_DYNARE.into_iter().filter(|name| name.starts_with(&only)) {
        let mut benchmark = by_name(name)?;
        let answer = Vec::from_iter(benchmark(true)?.iter().map(f64::to_string));
        println!("{name} {}\n{name}-answer {}", best_time(&mut benchmark, now)?, answer.join(" "));
    }
    for model in ["soe", "dynimo"] {
        let key = format!("{model}-posterior");
        if key.starts_with(&only) {
            let mut benchmark = mcmc_chain(model, 100)?;
            println!("{key} {}", best_time(&mut benchmark, now)? / benchmark(true)?[0]);
        }
    }
    Ok(())
}
