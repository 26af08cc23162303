//! Prints how many times the time and the memory grow with ten times the horizon, sample or draws.
//! Counting the memory slows every allocation, so this is a program apart from `speed`.

use std::time::Instant;

use midlun_scenario::Error;
use midlun_trials::{Trial, chain, horizon, likelihood, time};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

fn main() -> Result<(), Error> {
    let start = Instant::now();
    let cost = |mut trial: Trial| {
        let held = HEAP.current_usage();
        HEAP.reset_peak_usage();
        let time = time(&mut trial, || start.elapsed().as_secs_f64() * 1e3)?;
        Ok::<_, Error>((time, (HEAP.peak_usage() - held) as f64))
    };
    for (key, small, large) in [
        ("horizon", horizon(Some(100)), horizon(Some(1000))),
        ("sample", likelihood(1)?, likelihood(10)?),
        ("draws", chain("soe", 1000)?, chain("soe", 10_000)?),
    ] {
        let (small, large) = (cost(small)?, cost(large)?);
        println!("{key}-time {}\n{key}-memory {}", large.0 / small.0, large.1 / small.1);
    }
    Ok(())
}
