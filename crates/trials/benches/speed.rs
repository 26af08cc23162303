//! Prints a key and its numbers on each line, for `cargo xtask bench`. Given the start of a key, it
//! runs only that work, which suits a profiler.

use std::env;
use std::time::Instant;

use midlun_scenario::Error;
use midlun_trials::{RACED, chain, raced, time};

fn main() -> Result<(), Error> {
    let only = env::args().skip(1).find(|it| !it.starts_with('-')).unwrap_or_default();
    let start = Instant::now();
    let now = || start.elapsed().as_secs_f64() * 1e3;
    for name in RACED.into_iter().filter(|name| name.starts_with(&only)) {
        let mut trial = raced(name)?;
        let answer = Vec::from_iter(trial(true)?.iter().map(f64::to_string));
        println!("{name} {}\n{name}-answer {}", time(&mut trial, now)?, answer.join(" "));
    }
    for model in ["soe", "dynimo"] {
        let key = format!("{model}-posterior");
        if key.starts_with(&only) {
            let mut trial = chain(model, 100)?;
            println!("{key} {}", time(&mut trial, now)? / trial(true)?[0]);
        }
    }
    Ok(())
}
