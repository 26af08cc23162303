//! The solvers against models that can be solved by hand.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_modfile::Variable::{Endogenous, Exogenous};
use midlun_modfile::{Formula, ModFile};
use midlun_solve::{Accuracy, Control, Lever, Model, ModelError, PathError, Paths, Solver};

/// With log utility and full depreciation, saving is a fixed share of output.
const GROWTH: &str = "var c k; varexo a; parameters alpha beta; alpha = 0.3; beta = 0.96;
    model; c + k = exp(a)*k(-1)^alpha; 1/c = beta*alpha*exp(a(+1))*k^(alpha-1)/c(+1); end;
    initval; c = 1; k = 1; end;";

const FORWARD: &str = "var y; varexo e; model; y = 0.5*y(+2) + e; end;";

fn model(text: &str) -> Result<Rc<Model>, ModelError> {
    let file = ModFile::parse(text, &BTreeMap::new()).unwrap();
    Model::new(&file, &file.calibrate(&BTreeMap::new()).unwrap()).map(Rc::new)
}

fn formula(text: &str, expression: &str) -> Formula {
    let file = ModFile::parse(text, &BTreeMap::new()).unwrap();
    Formula::parse(expression, &file, &file.calibrate(&BTreeMap::new()).unwrap()).unwrap()
}

fn start(text: &str, periods: usize) -> (Solver, Paths) {
    let model = model(text).unwrap();
    let paths = Paths::baseline(&model, 2 * periods);
    (Solver::new(model, periods).unwrap(), paths)
}

fn lever(periods: std::ops::Range<usize>) -> Lever {
    Lever { moves: vec![(0, 1.0)], periods, later: 1.0 }
}

#[test]
fn the_steady_state_is_found_from_a_poor_guess() {
    let capital = model(GROWTH).unwrap().baseline(Endogenous(1));
    assert!((capital - (0.3_f64 * 0.96).powf(1.0 / 0.7)).abs() < 1e-13);
}

#[test]
fn a_unit_root_does_not_stop_the_search() {
    let text =
        "var p g; model; p = p(-1)*g; g = 0.5*g(-1) + 0.5; end; initval; p = 2; g = 1.1; end;";
    let model = model(text).unwrap();
    assert!((model.baseline(Endogenous(1)) - 1.0).abs() < 1e-12);
    assert!(model.largest_residual() < 1e-12);
}

#[test]
fn a_missing_steady_state_names_its_equation() {
    let drift = model("var x y; model; x = 1; y = y(-1) + 1; end;");
    assert!(matches!(drift, Err(ModelError::NoSteadyState { equation: 1, .. })));
    let wrong = model("var x y; model; x = 1; y = 2; end; steady_state_model; x = 1; y = 3; end;");
    assert_eq!(wrong.unwrap_err(), ModelError::WrongSteadyState { equation: 1, residual: 1.0 });
    let undefined = model("var x; model; log(-1 - x^2) = 1; end;");
    assert_eq!(undefined.unwrap_err(), ModelError::Undefined { equation: 0 });
}

#[test]
fn growth_paths_follow_the_saving_rule_for_small_and_huge_shocks() {
    // The larger sizes stall the baseline's factors, so they test the refactoring too.
    for size in [0.01, -1.0, 1.5] {
        let (solver, mut paths) = start(GROWTH, 80);
        let mut capital = paths.level(Endogenous(1), 0);
        lever(2..5).pull(&mut paths, size);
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
            lever(0..1).pull(&mut paths, size);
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
    lever(6..8).pull(&mut paths, 1.0);
    solver.solve(&mut paths, 2, &[], Accuracy::Exact).unwrap();
    let path: Vec<f64> = (0..8).map(|period| paths.level(Endogenous(0), period)).collect();
    assert_eq!(path, [0.0, 0.0, 0.25, 0.25, 0.5, 0.5, 1.0, 1.0]);
}

#[test]
fn levers_move_as_far_as_their_targets_need() {
    // The second run has too many responses to keep in memory.
    for (held, periods) in [(4, 20), (700, 900)] {
        let (solver, mut paths) = start(FORWARD, periods);
        let target = formula(FORWARD, "exp(y)");
        let hold =
            |at| Control { lever: lever(at..at + 1), target: &target, period: at, value: 1.1 };
        let controls: Vec<Control> = (0..held).map(hold).collect();
        let moved = solver.solve(&mut paths, 0, &controls, Accuracy::Exact).unwrap();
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
    let mut aim = |lever, value| {
        let control = Control { lever, target: &target, period: 2, value };
        solver.solve(&mut paths, 0, &[control], Accuracy::Exact)
    };
    assert_eq!(aim(lever(1..2), 2.0), Err(PathError::Uncontrollable));
    assert_eq!(aim(lever(2..3), -1.0), Err(PathError::NoSolution));

    let twice = model("var x y; model; x = y; 2*x = 2*y; end;").unwrap();
    assert_eq!(Solver::new(twice, 5).err(), Some(PathError::Singular));
}

#[test]
fn a_steady_state_is_found_from_rough_guesses_or_none() {
    let growth = "var c k y logy; model; 1/c = 0.99/c(+1)*(0.36*y(+1)/k + 0.975);
        y = SCALE*k(-1)^0.36; c + k = y + 0.975*k(-1); logy = log(y); end;";
    for scale in [0.01, 1.0, 1e3_f64] {
        let capital = (0.36 * scale / (1.0 / 0.99 - 0.975)).powf(1.0 / 0.64);
        for guess in
            ["", "k = 1; c = 1; y = 1;", "k = 1e5; c = 0.01;", "k = 0.001; c = 500; y = -3;"]
        {
            let text =
                format!("{} initval; {guess} end;", growth.replace("SCALE", &scale.to_string()));
            let found = model(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
            let found = found.baseline(midlun_modfile::Variable::Endogenous(1));
            assert!((found / capital - 1.0).abs() < 1e-9, "{text}: {found}");
        }
    }
}

#[test]
fn an_economy_with_no_capital_is_not_the_steady_state() {
    let solow = model(
        "var k y; model; y = k(-1)^0.33; k = 0.9*k(-1) + 0.2*y; end; initval; k = 0.3; y = 0.5; end;",
    );
    let capital = solow.unwrap().baseline(midlun_modfile::Variable::Endogenous(0));
    assert!((capital - 2_f64.powf(1.0 / 0.67)).abs() < 1e-9, "{capital}");
}

#[test]
fn a_residual_that_only_fades_is_no_steady_state() {
    let fading = model("var c; model; 1/c = 0.9/c(+1); end; initval; c = 1; end;");
    assert!(matches!(fading, Err(ModelError::NoSteadyState { equation: 0, .. })));
}
