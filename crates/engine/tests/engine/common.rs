//! Scenarios on the shipped models, written as links.

use midlun_api::{Diagnostic, Permalink};
use midlun_engine::{Engine, Run, Settings, catalogue};

/// Solves a scenario such as `model=qmm&shock=monetary`.
pub(crate) fn solve(query: &str, settings: Settings) -> Result<Run, Diagnostic> {
    let scenario = Permalink::parse(&format!("#/lab?{query}"))?.unwrap().scenario;
    Engine::new(catalogue::load(&scenario.model)?).run(&scenario, settings)
}

pub(crate) fn qmm(shocks: &str) -> Run {
    solve(&format!("model=qmm&{shocks}"), Settings::default()).unwrap()
}

pub(crate) fn values(run: &Run, variable: &str) -> Vec<f64> {
    run.series(variable).unwrap().values
}

#[track_caller]
pub(crate) fn assert_close(found: &[f64], expected: &[f64], tolerance: f64, what: &str) {
    assert_eq!(found.len(), expected.len(), "{what}");
    for (quarter, (found, expected)) in (1..).zip(found.iter().zip(expected)) {
        assert!(
            (found - expected).abs() <= tolerance,
            "{what}, {quarter}: {found}, not {expected}"
        );
    }
}
