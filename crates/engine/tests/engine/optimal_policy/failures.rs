//! What is refused, and the problems that have no solution.

use super::{commitment, discretion, load, run, scenario, simple_rule};

/// The message for each change to `text`, after the change itself.
fn messages(text: &str, changes: &[(&str, &str)]) -> String {
    let message = |&(old, new): &(&str, &str)| {
        assert!(text.contains(old), "{old}");
        let error = run(&text.replacen(old, new, 1), "shock=e").err().expect(new);
        assert!(!error.places.is_empty(), "{error}");
        format!("[{old}] -> [{new}]\n{error}")
    };
    changes.iter().map(message).collect::<Vec<String>>().join("\n\n")
}

#[test]
fn what_is_not_linear_quadratic_is_refused_at_its_place() {
    insta::assert_snapshot!(messages(
        &commitment(),
        &[
            ("pi^2 +", "pi^4 +"),
            ("pi^2 +", "abs(pi) +"),
            ("pi^2 + weight*x^2", "pi"),
            ("pi^2 +", "(i - i(-1))^2 +"),
            ("pi^2 +", "e^2 +"),
            ("kappa*x", "kappa*exp(x)"),
            ("kappa*x", "kappa*x*e"),
            ("kappa*x", "STEADY_STATE(p)*x"),
            ("pi^2 +", "(pi - STEADY_STATE(pi))^2 +"),
            ("p = p(-1) + pi;", "[dynamic] p = p(-1) + pi; [static] p = 0;"),
            ("p = p(-1) + pi;", "p = p(-1) + pi; i = 1.5*pi;"),
            ("(i))", "(i, x))"),
            ("(i))", "(e))"),
            ("planner_objective pi^2 + weight*x^2;", ""),
            ("ramsey_model", "planner_objective x^2; ramsey_model"),
            ("planner_discount", "planner_discont"),
            ("=beta", "=1.01"),
            ("=beta", "=beta 2"),
            ("ramsey_model", "stoch_simul; ramsey_model(instruments=(i));\nfigure\nramsey_model"),
            ("stoch_simul", "ramsey_constraints; i > 0; end; stoch_simul"),
            ("stoch_simul(order=1)", "discretionary_policy(instruments=(i))"),
        ]
    ));
}

#[test]
fn a_planner_with_no_solution_is_told_the_cause() {
    let shared = [
        ("weight = 0.25", "weight = -0.25"),
        ("pi^2 + weight*x^2", "0*x^2"),
        ("pi^2 + weight*x^2", "u^2"),
        ("weight*x^2", "x^2/(weight - 0.25)"),
        ("kappa*x", "x/(kappa - 0.17)"),
        ("rho = 0.8", "rho = 1.002"),
        ("rho = 0.8", "rho = 1.2"),
        ("p = p(-1) + pi;", "u = rho*u(-1) + e;"),
        ("pi^2 +", "(pi - 2)^2 +"),
    ];
    let only_discretion = [(", instruments=(i)", ""), ("rho*u(-1)", "rho*u(-600)")];
    insta::assert_snapshot!(
        [
            messages(&commitment(), &shared),
            messages(&commitment(), &[("planner_discount=beta, ", "")]),
            messages(&discretion(), &shared),
            messages(&discretion(), &only_discretion),
        ]
        .join("\n\n----\n\n")
    );
}

#[test]
fn a_simple_rule_that_cannot_be_searched_for_is_told_the_cause() {
    insta::assert_snapshot!(messages(
        &simple_rule(),
        &[
            ("osr_params phi;", ""),
            ("osr_params phi;", "osr_params pi;"),
            ("optim_weights; pi 1; x weight; end;", ""),
            ("phi = 0.1;", ""),
            ("x = -phi*pi", "i = phi*pi"),
            ("x = -phi*pi", "x = -phi*pi^3"),
            ("x weight", "x -weight"),
            ("pi 1; x weight;", "pi 0;"),
            ("x weight", "p weight"),
            ("stderr 1", "stderr 0"),
            ("osr;", "osr_params_bounds; phi, 2, 1; end; osr;"),
            ("osr;", "osr_params_bounds; rho, 0, 1; end; osr;"),
            ("osr;", "steady_state_model; phi = 1; end; osr;"),
        ]
    ));
}

#[test]
fn a_planner_has_no_export_and_no_perfect_foresight_run() {
    let error = run(&commitment(), "shock=e").unwrap().export().unwrap_err();
    assert_eq!(error.phrase().id(), "planner-export");
    let text = commitment().replace("stoch_simul(order=1)", "simul(periods=20)");
    let error = load(&text).unwrap().own_run(&scenario("").set).err().unwrap().to_string();
    assert!(error.contains("not supported together with `ramsey_model`"), "{error}");
}
