//! A file as a script: MATLAB lines, the order of statements, and which result is answered for.

use std::collections::BTreeMap;

use midlun_modfile::{Calibration, Error, ModFile, Note, SolutionMethod};

use super::parse;

fn followed(script: &str) -> ModFile {
    let mut file = parse(&format!(
        "var x; varexo e u v; parameters p q;\nmodel; x = p*x(-1) + e + u + v; end;\n{script}"
    ));
    file.follow_commands();
    file
}

fn values(script: &str) -> Calibration {
    followed(script)
        .calibrate(&BTreeMap::new())
        .unwrap_or_else(|error| panic!("{script}: {error:?}"))
}

#[test]
fn plain_matlab_is_evaluated_as_matlab_would() {
    for (script, value) in [
        ("h = 2\ng = h^3^2, p = g;", 64.0),
        ("h = 1 + ... a remark\n 2;\np = h*pi/pi;", 3.0),
        ("r = [1 -2, 3 - 4];\np = r(2) + 10*r(3) + 100*length(r);", 288.0),
        ("r = [1; 2\n3]';\ns = sum(r.^2./(1:3));\np = s;", 6.0),
        ("r = cumprod(2*ones(4, 1)) + cumsum(linspace(0, 1, 4)');\np = r(4);", 18.0),
        ("r = 10:-2.5:1;\np = r(4);", 2.5),
        ("verbatim;\nh = 7;\nend;\np = h;", 7.0),
        ("p = 1;\nset_param_value('p', p + 1)", 2.0),
        ("p = 1;\nset_param_value('p', 5);\nset_param_value('p', p + 1);", 6.0),
        ("p = 1;\nverbatim;\np = 9;\nend;", 1.0),
        ("broken = 1/0;\nunknown = rand(3);\nunknown = 4;\np = unknown;", 4.0),
        ("disp('it''s 100% fine; p = 2;')\np = 3;", 3.0),
        ("if 1\ndisp(x')\nelse\nerror('no')\nend\np = 3;", 3.0),
        (
            "estimated_params; p, beta_pdf, 0.7, 0.1; stderr e, 0.2, 0, 1, inv_gamma_pdf, 1, inf; end; varobs x;",
            0.7,
        ),
        ("p = 0.1; estimated_params; p, 0.5, , , normal_pdf, 0, 1; corr e, u, 0.5; end;", 0.1),
    ] {
        assert_eq!(values(script).parameters[0], Some(value), "{script}");
    }
}

#[test]
fn the_last_result_before_any_matlab_is_the_one() {
    for (script, value) in [
        ("p = 1; stoch_simul; p = 2;", 1.0),
        (
            "p = 1; perfect_foresight_setup(periods=2);\noo_.endo_simul(1) = 2;\nperfect_foresight_solver;",
            1.0,
        ),
        ("p = 1; stoch_simul; p = 2; stoch_simul; p = 3;", 2.0),
        ("p = 1; stoch_simul;\nset_param_value('p', 2);\nstoch_simul;", 1.0),
        ("p = 1; stoch_simul;\nfor i = 1:3\np = i;\nstoch_simul;\nend\n[a, b] = f(oo_);", 1.0),
        ("p = 1; stoch_simul; p = nonsense; stoch_simul;", 1.0),
        ("p = 1; estimation(datafile=d, optim=('MaxIter', 9)) x; p = 2; stoch_simul;", 1.0),
        ("p = 1; simul(periods=9); p = 2; stoch_simul;", 2.0),
    ] {
        assert_eq!(values(script).parameters[0], Some(value), "{script}");
    }
}

#[test]
fn a_computed_parameter_is_seen_only_after_the_steady_state() {
    let script = "p = 0.5; q = 1; steady_state_model; q = 6*p; x = 0; end;
        shocks; var e; stderr q; end; steady; shocks; var u; stderr q; end;";
    assert_eq!(values(script).standard_errors, [1.0, 3.0, 0.0]);
    let file = followed("p = 0.5; steady; shocks; var e; stderr x; end;");
    assert!(file.calibrate(&BTreeMap::new()).unwrap_err().needs_steady_state());
    assert_eq!(
        file.calibrate_with_solver(&BTreeMap::new(), &|_| Ok::<_, Error>(vec![4.0]))
            .unwrap()
            .standard_errors[0],
        4.0
    );
}

#[test]
fn correlated_shocks_are_factored_in_the_order_of_declaration() {
    for pair in ["corr v, e = 0.6;", "var e, v = 6;"] {
        let found = values(&format!("shocks; {pair} var v = 25; var e; stderr 2; var u = 1; end;"));
        assert_eq!(
            [0, 1, 2].map(|at| found.impulse(at)),
            [vec![(0, 2.0), (2, 3.0)], vec![(1, 1.0)], vec![(2, 4.0)]]
        );
    }
    let twins = values("shocks; var e = 4; var u = 9; corr e, u = -1; end;");
    assert_eq!([0, 1].map(|at| twins.impulse(at)), [vec![(0, 2.0), (1, -3.0)], vec![]]);
    assert!(
        followed("shocks; var e = 1; var u = 1; var e, u = 2; end;")
            .calibrate(&BTreeMap::new())
            .is_err()
    );
    let later = values(
        "shocks; var e = 4; end; stoch_simul; shocks(overwrite); var u = 1; end; stoch_simul;",
    );
    assert_eq!((later.impulse(0), later.earlier_impulse(0)), (vec![], Some(&[(0, 2.0)][..])));
}

#[test]
fn whatever_is_not_followed_has_a_note() {
    let quoted = |note: Note| format!("{note}{}", note.place.quotation());
    let notes = |script: &str| {
        let file = followed(script);
        Vec::from_iter(file.notes(SolutionMethod::FirstOrder).into_iter().map(quoted)).join("\n")
    };
    assert_eq!(
        notes(
            "h = 2;\np = h; check; write_latex_dynamic_model; stoch_simul(order=1, periods=0) x;"
        ),
        ""
    );
    let scripts = [
        "close all\noptions_.TeX = 1;\nname = 'Base';\nh = 1; p = h;\nidentification;",
        "stoch_simul;\nplot(x_e)",
        "stoch_simul(order=3, loglinear, hp_filter=1600, relative_irf);\nstoch_simul;",
        "estimated_params; p, 0.5; end; estimation(datafile=d);",
        "roh = 1;\npq = 2;\nparameters rho; options_.periods = 5;\nsimul;",
        "stoch_simul(ordr=1, qz_criterium=1.1);",
        "var y; model; y = max(x, 0); end;",
    ];
    insta::assert_snapshot!(scripts.map(notes).join("\n\n"));
    assert!(notes(&"clc\n".repeat(30)).contains("left out: 20"));
}
