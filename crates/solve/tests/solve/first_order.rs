//! The first-order solver against closed forms, the stacked solver, and its own equations.

use std::rc::Rc;

use midlun_modfile::Variable::Endogenous;
use midlun_modfile::{Calibration, Formula, ModFile};
use midlun_solve::{
    Accuracy, FirstOrderSolution, Instrument, Model, Paths, PerfectForesightSolver, Roots,
    SolveError, StochasticModel, Verdict,
};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::parse;

const BETA: f64 = 0.99;
const KAPPA: f64 = 0.17;

struct Case {
    file: ModFile,
    values: Calibration,
    model: Rc<Model>,
}

impl Case {
    fn new(text: &str) -> Self {
        let (file, values) = parse(text);
        let model = Rc::new(Model::new(&file, &values).unwrap());
        Self { file, values, model }
    }

    fn formula(&self, text: &str) -> Formula {
        Formula::parse(text, &self.file, &self.values).unwrap()
    }

    fn verdict(&self) -> Verdict {
        Roots::of(&self.model).unwrap().blanchard_kahn.verdict
    }

    fn first_order_solver(&self, periods: usize) -> PerfectForesightSolver {
        let solution = Rc::new(FirstOrderSolution::new(&self.model).unwrap());
        PerfectForesightSolver::from_first_order(Rc::clone(&self.model), solution, periods)
    }

    /// Returns the paths after one Newton step, so that no iteration can mend a wrong solution.
    fn respond(&self, solver: &PerfectForesightSolver, shock: usize, period: usize) -> Paths {
        let mut paths = Paths::baseline(&self.model, solver.periods());
        Instrument { loadings: vec![(shock, 1.0)], periods: period..period + 1, later_share: 1.0 }
            .apply(&mut paths, 1.0);
        solver.solve(&mut paths, 0, &[], Accuracy::Linear).unwrap();
        paths
    }
}

fn textbook(inflation: f64, output: f64) -> Case {
    Case::new(&format!(
        "var x pi i v p; varexo e; model(linear);
         x = x(+1) - (i - pi(+1)); pi = {BETA}*pi(+1) + {KAPPA}*x;
         i = {inflation}*pi + {output}*x + v; v = 0.5*v(-1) + e; p = p(-1) + pi; end;"
    ))
}

/// Returns Galí's Λ, by undetermined coefficients.
fn lambda(inflation: f64, output: f64) -> f64 {
    1.0 / ((1.0 - BETA * 0.5) * (0.5 + output) + KAPPA * (inflation - 0.5))
}

#[test]
fn the_textbook_model_matches_its_closed_form() {
    let case = textbook(1.5, 0.125);
    let (paths, lambda) = (case.respond(&case.first_order_solver(12), 0, 0), lambda(1.5, 0.125));
    for period in 0..12 {
        let v = 0.5_f64.powi(period as i32);
        assert!(
            (paths.level(Endogenous(0), period) + (1.0 - BETA * 0.5) * lambda * v).abs() < 1e-13
        );
        assert!((paths.level(Endogenous(1), period) + KAPPA * lambda * v).abs() < 1e-13);
        assert!((paths.level(Endogenous(4), period) + KAPPA * lambda * (2.0 - v)).abs() < 1e-13);
    }
}

#[test]
fn determinacy_follows_the_taylor_principle() {
    for output in [0.0, 0.5, 2.0, 8.0] {
        let boundary = 1.0 - (1.0 - BETA) * output / KAPPA;
        for (by, verdict) in [
            (-0.4, Verdict::Many),
            (-1e-4, Verdict::Many),
            (1e-4, Verdict::One),
            (2.0, Verdict::One),
        ] {
            assert_eq!(textbook(boundary + by, output).verdict(), verdict, "{output}, {by}");
        }
    }
}

#[test]
fn each_verdict_has_its_case() {
    for (equations, verdict, unstable, needed) in [
        ("a = 1.05*a(-1) + e; b = 0.5*b(+1) + a;", Verdict::None, 2, 1),
        ("a = 0.5*a(-1) + e; b = 2*b(+2) + a;", Verdict::Many, 0, 2),
        ("a = 1.05*a(-1) + e; b = 2*b(+1);", Verdict::Rank, 1, 1),
        // The free jump can hold the debt back, though neither block would do alone.
        ("a = 1.05*a(-1) - b + e; b = 2*b(+1);", Verdict::One, 1, 1),
        ("a = 2*a(-1) - a(-2) + e; b = -b(-2) + a;", Verdict::One, 0, 0),
        ("a = e; b = 2*a;", Verdict::One, 0, 0),
    ] {
        let case = Case::new(&format!("var a b; varexo e; model(linear); {equations} end;"));
        for roots in [Roots::of(&case.model), Roots::counted(&case.model)] {
            let found = roots.unwrap().blanchard_kahn;
            assert_eq!(
                (found.verdict, found.unstable_roots, found.forward_looking),
                (verdict, unstable, needed),
                "{equations}"
            );
        }
        assert_eq!(FirstOrderSolution::new(&case.model).is_ok(), verdict == Verdict::One);
    }
}

#[test]
fn singular_and_oversized_models_are_refused() {
    for (equations, error) in [
        ("a + b = e; 2*a + 2*b = e;", SolveError::Singular),
        ("a = b(-1) + e; a(+1) = b;", SolveError::Singular),
        ("a = e; a = 0.5*a(-1) + 0*b;", SolveError::Singular),
        ("a = 0.5*a(-900) + e; b = 0.5*b(+900) + a;", SolveError::TooManyStates),
    ] {
        let case = Case::new(&format!("var a b; varexo e; model(linear); {equations} end;"));
        assert_eq!(Roots::of(&case.model).err(), Some(error), "{equations}");
    }
}

#[test]
fn the_two_solvers_agree_on_each_linear_model() {
    let shipped = [
        include_str!("../../../../models/dynimo/dynimo.mod"),
        include_str!("../../../../models/soe/soe.mod"),
    ];
    for case in shipped.map(Case::new).into_iter().chain([textbook(1.5, 0.125)]) {
        let solvers = [
            case.first_order_solver(40),
            PerfectForesightSolver::new(Rc::clone(&case.model), 600).unwrap(),
        ];
        for (shock, period) in (0..case.file.exogenous.len()).flat_map(|it| [(it, 0), (it, 5)]) {
            let [ours, stacked] =
                solvers.each_ref().map(|solver| case.respond(solver, shock, period));
            let places = || {
                (0..case.file.endogenous.len())
                    .flat_map(|at| (0..40).map(move |t| (Endogenous(at), t)))
            };
            let largest = places().map(|(at, t)| stacked.level(at, t).abs()).fold(0.0, f64::max);
            let gap = places()
                .map(|(at, t)| (stacked.level(at, t) - ours.level(at, t)).abs())
                .fold(0.0, f64::max);
            assert!(largest >= 1.0 && gap < 1e-9 * largest, "shock {shock} in {period}: {gap:e}");
        }
    }
}

/// Each variable's own coefficient outweighs the rest of its equation, so no root is on the unit
/// circle whatever the others are scaled by, and there is one stable solution as when they are zero.
fn random_equations(source: &mut Xoshiro256PlusPlus, count: usize) -> Vec<String> {
    let units: Vec<f64> = (0..count).map(|_| 10.0_f64.powi(source.random_range(-3..=3))).collect();
    let equation = |own: usize| {
        let weights: Vec<f64> =
            (0..source.random_range(1..6)).map(|_| source.random_range(-1.0..1.0)).collect();
        let room = source.random_range(0.3..0.98) / weights.iter().map(|it| it.abs()).sum::<f64>();
        let mut text = format!("{}*y{own} - e({})", units[own], source.random_range(-2..=1));
        for weight in weights {
            let (other, shift) = (source.random_range(0..count), source.random_range(-4..=3));
            text += &format!(" + ({})*y{other}({shift})", weight * room * units[other]);
        }
        text
    };
    (0..count).map(equation).collect()
}

#[test]
fn on_random_stable_systems_the_solution_satisfies_the_equations_and_dies_out() {
    let mut source = Xoshiro256PlusPlus::seed_from_u64(4);
    for round in 0..300 {
        let count = 1 + round % 8;
        let equations = random_equations(&mut source, count);
        let names: String = (0..count).map(|at| format!(" y{at}")).collect();
        let text =
            format!("var{names}; varexo e; model(linear); {} = 0; end;", equations.join(" = 0; "));
        let case = Case::new(&text);
        assert_eq!(case.verdict(), Verdict::One, "{text}");
        let paths = case.respond(&case.first_order_solver(1500), 0, 3);
        for residual in equations.iter().map(|equation| case.formula(equation)) {
            assert!((0..60).all(|period| paths.evaluate(&residual, period).abs() < 1e-9), "{text}");
        }
        for variable in (0..count).map(Endogenous) {
            let largest = |from: usize| {
                (from..from + 50).map(|at| paths.level(variable, at).abs()).fold(0.0, f64::max)
            };
            assert!(largest(1450) <= 0.01 * largest(0), "{text}");
        }
    }
}

#[test]
fn moments_match_closed_forms_and_leave_out_only_unit_roots() {
    let case = Case::new(
        "var a m level season; varexo e u; model(linear); a = 0.9*a(-1) + e; m = u + 0.5*u(-1) + u(+1);
         level = level(-1) + a; season = -season(-1) + u; end;",
    );
    let measures = [
        "a",
        "m",
        "a + m",
        "a(+2)",
        "level - level(-1)",
        "season + season(-1)",
        "u(-1)",
        "level",
        "season",
    ];
    let measures = measures.map(|text| case.formula(text));
    let solution = FirstOrderSolution::new(&case.model).unwrap();
    let stochastic =
        StochasticModel::new(&case.model, &solution, &[1.0, 2.0], &measures.each_ref());
    let a = 1.0 / (1.0 - 0.81);
    let expected = [
        (a, 0.9 * a),
        (5.0, 2.0),
        (a + 5.0, 0.9 * a + 2.0),
        (a, 0.9 * a),
        (a, 0.9 * a),
        (4.0, 0.0),
        (4.0, 0.0),
    ];
    let moments = stochastic.moments().unwrap();
    for (found, (variance, autocovariance)) in moments.iter().zip(expected) {
        let found = found.unwrap();
        assert!(
            (found.variance - variance).abs() + (found.autocovariance - autocovariance).abs()
                < 1e-11,
            "{found:?}"
        );
    }
    assert_eq!(moments[7..], [None, None]);

    let groups = [vec![0], vec![1]];
    let lasting = stochastic.variance_decomposition(&groups).unwrap().remove(2).unwrap();
    assert!((lasting[0] - a).abs() + (lasting[1] - 5.0).abs() < 1e-11);
    let forecasts = stochastic.forecast_error_variances(&groups, 2);
    assert!((forecasts[2][1][0] - 1.81).abs() + (forecasts[2][0][1] - 4.0).abs() < 1e-12);
    assert!((forecasts[7][1][0] - (1.0 + 1.9 * 1.9)).abs() < 1e-12);
}
