//! Prints the factor by which time and memory grow with ten times the horizon, the sample or the
//! draws. Counting the memory slows every allocation, so this program is separate from `speed`.

use std::time::Instant;

use midlun_api::Diagnostic;
use midlun_bench::{Benchmark, best_time, mcmc_chain, qmm_from_text, soe_likelihood};
use peak_alloc::PeakAlloc;

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

fn main() -> Result<(), Diagnostic> {
    let start = Instant::now();
    let cost = |mut benchmark: Benchmark| {
        let already_allocated = HEAP.current_usage();
        HEAP.reset_peak_usage();
        let time = best_time(&mut benchmark, || start.elapsed().as_secs_f64() * 1e3)?;
        Ok::<_, Diagnostic>((time, (HEAP.peak_usage() - already_allocated) as f64))
    };
    for (key, small, large) in [
        ("horizon", qmm_from_text(Some(100)), qmm_from_text(Some(1000))),
        ("sample", soe_likelihood(1)?, soe_likelihood(10)?),
        ("draws", mcmc_chain("soe", 1000)?, mcmc_chain("soe", 10_000)?),
    ] {
        let (small, large) = (cost(small)?, cost(large)?);
        println!("{key}-time {}\n{key}-memory {}", large.0 / small.0, large.1 / small.1);
    }
    Ok(())
}
