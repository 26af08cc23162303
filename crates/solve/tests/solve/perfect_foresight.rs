//! Perfect-foresight paths that can be found by hand.

use midlun_modfile::Variable::{Endogenous, Exogenous};
use midlun_solve::{Accuracy, Instrument, Paths, PerfectForesightSolver, SolveError, Target};

use crate::{GROWTH, formula, model};

const FORWARD: &str = "var y; varexo e; model; y = 0.5*y(+2) + e; end;";

fn start(text: &str, periods: usize) -> (PerfectForesightSolver, Paths) {
    let model = model(text).unwrap();
    let paths = Paths::baseline(&model, 2 * periods);
    (PerfectForesightSolver::new(model, periods).unwrap(), paths)
}

fn instrument(periods: std::ops::Range<usize>) -> Instrument {
    Instrument { loadings: vec![(0, 1.0)], periods, later_share: 1.0 }
}

#[test]
fn growth_paths_follow_the_saving_rule_for_small_and_huge_shocks() {
    // The larger sizes stall the baseline's factors, so they test the refactoring too.
    for size in [0.01, -1.0, 1.5] {
        let (solver, mut paths) = start(GROWTH, 80);
        let mut capital = paths.level(Endogenous(1), 0);
        instrument(2..5).apply(&mut paths, size);
        solver.solve(&mut paths, 0, &[], Accuracy::Exact).unwrap();
        for period in 0..40 {
            capital = 0.3 * 0.96 * paths.level(Exogenous(0), period).exp() * capital.powf(0.3);
            assert!((paths.level(Endogenous(1), period) - capital).abs() < 1e-9, "{size} {period}");
        }
    }
}

#[test]
fn the_linear_answer_is_wrong_by_the_square_of_the_shock() {
    let error = |size: f64| {
        let capital = |accuracy| {
            let (solver, mut paths) = start(GROWTH, 60);
            instrument(0..1).apply(&mut paths, size);
            solver.solve(&mut paths, 0, &[], accuracy).unwrap();
            paths.level(Endogenous(1), 1)
        };
        capital(Accuracy::Linear) - capital(Accuracy::Exact)
    };
    assert!((error(0.002) / error(0.001) - 4.0).abs() < 0.02);
}

#[test]
fn news_moves_nothing_before_the_first_period_solved() {
    let (solver, mut paths) = start(FORWARD, 20);
    instrument(6..8).apply(&mut paths, 1.0);
    solver.solve(&mut paths, 2, &[], Accuracy::Exact).unwrap();
    let path: Vec<f64> = (0..8).map(|period| paths.level(Endogenous(0), period)).collect();
    assert_eq!(path, [0.0, 0.0, 0.25, 0.25, 0.5, 0.5, 1.0, 1.0]);
}

#[test]
fn instruments_move_as_far_as_their_targets_need() {
    // The second run has too many responses to keep in memory.
    for (held, periods) in [(4, 20), (700, 900)] {
        let (solver, mut paths) = start(FORWARD, periods);
        let target = formula(FORWARD, "exp(y)");
        let hold = |at| Target {
            instrument: instrument(at..at + 1),
            formula: &target,
            period: at,
            value: 1.1,
        };
        let targets: Vec<Target> = (0..held).map(hold).collect();
        let moved = solver.solve(&mut paths, 0, &targets, Accuracy::Exact).unwrap();
        for (period, moved) in moved.iter().enumerate() {
            let share = if period + 2 < held { 0.5 } else { 1.0 };
            assert!((moved - share * 1.1_f64.ln()).abs() < 1e-10);
        }
    }
}

#[test]
fn what_cannot_be_solved_is_an_error() {
    let (solver, mut paths) = start(FORWARD, 20);
    let target = formula(FORWARD, "exp(y)");
    let mut aim = |instrument, value| {
        let aimed = Target { instrument, formula: &target, period: 2, value };
        solver.solve(&mut paths, 0, &[aimed], Accuracy::Exact)
    };
    assert_eq!(aim(instrument(1..2), 2.0), Err(SolveError::Uncontrollable));
    assert_eq!(aim(instrument(2..3), -1.0), Err(SolveError::NoSolution));

    let twice = model("var x y; model; x = y; 2*x = 2*y; end;").unwrap();
    assert_eq!(PerfectForesightSolver::new(twice, 5).err(), Some(SolveError::Singular));
}
