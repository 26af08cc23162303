//! Models with no leads, stepped forward by hand.

use midlun_modfile::Formula;
use midlun_solve::{BackwardError, BackwardPaths, BackwardSolver, Condition};

use crate::{formula, parse};

fn text(equations: &str) -> String {
    format!("var a b; varexo e u; model(linear); {equations} end;")
}

fn solver(equations: &str) -> Result<BackwardSolver, BackwardError> {
    let (file, values) = parse(&text(equations));
    let bind = |equation| Formula::residual(equation, &file, &values).unwrap();
    BackwardSolver::new(&Vec::from_iter(file.equations.iter().map(bind)))
}

#[test]
fn a_condition_finds_its_shock_unless_the_shock_cannot_reach_it() {
    let equations = "a = 0.5*a(-1) + e; b = 2*a + u;";
    let (solver, mut paths) = (solver(equations).unwrap(), BackwardPaths::new(2, 2));
    let [a, b] = ["a", "b"].map(|name| formula(&text(equations), name).gradient(|_| 0.0));
    solver.step(&mut paths, &[1.0, 0.0], &[]).unwrap();
    solver
        .step(&mut paths, &[0.0, 0.0], &[Condition { shock: 0, measure: &b, value: 4.0 }])
        .unwrap();
    assert_eq!((paths.evaluate(&a, 2), paths.exogenous(2)), (2.0, &[1.5, 0.0][..]));

    let unreachable = [Condition { shock: 1, measure: &a, value: 4.0 }];
    assert_eq!(
        solver.step(&mut paths, &[0.0, 0.0], &unreachable),
        Err(BackwardError::Uncontrollable)
    );
}

#[test]
fn leads_and_singular_equations_are_refused() {
    assert_eq!(solver("a = e; b = a(+1) + u;").err(), Some(BackwardError::Lead { equation: 1 }));
    assert_eq!(solver("a + b = e; 2*a + 2*b = u;").err(), Some(BackwardError::Singular));
}
