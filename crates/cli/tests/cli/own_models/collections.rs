//! What files in public collections do: MATLAB around the model, rarer statements, and the differences
//! between Dynare's versions. The expected numbers are worked out by hand.

use super::{assert_row, midlun, with_files};

/// An autoregression with the root `rho`, which `lines` are to set.
fn autoregression(lines: &str) -> String {
    format!(
        "var x; varexo e; parameters rho spare;\nmodel; x = rho*x(-1) + e; end;\n\
         shocks; var e; stderr 1; end;\n{lines}\n"
    )
}

#[track_caller]
fn assert_first_column(model: &str, command: &str, expected: &[f64]) -> String {
    let (code, rows, notes) = midlun(model, command);
    assert_eq!(code, 0, "{model}\n{notes}");
    expected.iter().enumerate().for_each(|(at, value)| assert_row(&rows[at], &[*value]));
    notes
}

#[test]
fn matlab_lines_follow_matlabs_rules() {
    for (lines, rho) in [
        ("h = 0.25\n-0.5\nrho = h;", 0.25),
        ("h = 0.25;\nverbatim;\n%{\nh = 0.9;\n%}\nend;\nrho = h;", 0.25),
        // Dynare's own order would give 0 == (1 < 2), which is 0.
        ("h = 0 == 1 < 2;\nrho = h/4;", 0.25),
        ("h = ~0 && (0 || 3 > 2);\nrho = h/4;", 0.25),
        ("addpath('lib');\nglobal M_ oo_\noptions_.maxit_ = 50;\nrho = 0.25;\n2*rho", 0.25),
        (
            "kind = 2;\nif kind == 1\nrho = 0.1;\nelseif kind == 2\nrho = 0.25;\nelse\nrho = 0.9;\nend",
            0.25,
        ),
        (
            "h = 0;\nfor k = 1:9\nif k == 2\ncontinue\nend\nif k > 4\nbreak\nend\nh = h + k;\nend\nrho = h/32;",
            0.25,
        ),
        ("rho = normcdf(norminv(0.25, 1, 2), 1, 2);", 0.25),
        ("h = logncdf(exp(1), 1, 3);\nrho = h/2;", 0.25),
        ("spare = rho + 1;\nrho = 0.25;", 0.25),
        ("estimated_params; rho, uniform_pdf, , , 0.1, 0.4; end; varobs x;", 0.25),
    ] {
        let model = autoregression(lines);
        assert_first_column(&model, "run --shock e", &[1.0, rho]);
    }
    let inflation = "var x pi; varexo e; parameters rho;\nh = pi/4;\nrho = h;\n\
        model; x = rho*x(-1) + e; pi = x; end; shocks; var e; stderr 1; end;";
    assert_first_column(inflation, "run --shock e", &[1.0, std::f64::consts::FRAC_PI_4]);
}

#[test]
fn a_loop_answers_for_its_last_pass_and_a_condition_cannot_be_set_aside() {
    let model = autoregression(
        "roots = [0.2 0.4 0.6];\nfor k = 1:3\nrho = roots(k);\nstoch_simul(order=1);\nend",
    );
    assert!(assert_first_column(&model, "run --shock e", &[1.0, 0.6]).contains("pass 3 of 3"));
    let model = autoregression("spare = 1;\nif spare > 0\nrho = 0.2;\nelse\nrho = 0.4;\nend");
    assert_first_column(&model, "run --shock e --set spare=2", &[1.0, 0.2]);
    assert_eq!(midlun(&model, "run --shock e --set spare=-1").0, 1);
}

#[test]
fn numbers_are_loaded_from_files_beside_the_model() {
    let mat_file = include_bytes!("../../../../data/tests/data/saved/v7.mat");
    for (lines, rho) in [
        ("load_params_and_steady_state('saved.txt');", 0.125),
        ("load numbers.txt\nrho = numbers(2);", 0.75),
        ("load saved\nset_param_value('rho', rho);", 0.5),
        ("s = load('saved.mat');\nrho = s.counts(3)/8;", 0.375),
    ] {
        let model = autoregression(lines);
        let files: [(&str, &[u8]); 4] = [
            ("own.mod", model.as_bytes()),
            ("saved.txt", b"rho 0.125\nx 0\n"),
            ("numbers.txt", b"% roots\n0.25\n0.75\n"),
            ("saved.mat", mat_file),
        ];
        let (code, rows, notes) = with_files(&files, "run --shock e");
        assert_eq!(code, 0, "{lines}: {notes}");
        assert_row(&rows[1], &[rho]);
    }
}

#[test]
fn expectations_differences_and_logs_mean_what_they_say() {
    let model = |declared: &str, equations: &str| {
        format!("{declared} varexo e; model; {equations}; end; shocks; var e; stderr 1; end;")
    };
    for (equation, path) in [
        ("y = EXPECTATION(-2)(x(+1))", [0.0, 0.0, 0.125]),
        ("y = diff(x)", [1.0, -0.5, -0.25]),
        ("y = diff(diff(2*x))", [2.0, -3.0, 0.5]),
    ] {
        let model = model("var y x;", &format!("{equation}; x = 0.5*x(-1) + e"));
        assert_first_column(&model, "run --shock e", &path);
    }
    let logged = model("var(log) y;", "y = 3*sqrt(y(-1))*exp(e)") + "initval; y = 8; end;";
    assert_first_column(&logged, "run --shock e", &[9.0, 4.5]);
}

#[test]
fn a_covariance_matrix_may_be_either_triangle() {
    for matrix in ["[4 1.2; 1]", "[4; 1.2 1]"] {
        let model = format!("var x; varexo e u; model; x = e + u; end;\nSigma_e = {matrix};");
        assert_row(&midlun(&model, "moments").1[0], &[0.0, 7.4_f64.sqrt()]);
    }
}

#[test]
fn a_run_has_its_multiplied_shocks_its_end_and_its_length() {
    let model = |lines: &str| {
        format!(
            "var x; varexo g; model; x = 0.5*x(+1) + g; end; initval; g = 2; end; steady; {lines}"
        )
    };
    let multiplied = model("mshocks; var g; periods 2; values 1.5; end; simul(periods=4);");
    assert_first_column(&multiplied, "simulate", &[4.5, 5.0, 4.0]);
    let ending = model(
        "endval; g = 3; end; perfect_foresight_setup(periods=2, endval_steady); perfect_foresight_solver;",
    );
    assert_first_column(&ending, "simulate", &[6.0, 6.0]);
    assert_eq!(midlun(&model("simul(periods=12000);"), "simulate").1.len(), 12_000);
}

#[test]
fn whatever_dynare_might_answer_otherwise_has_a_note() {
    let closed_form =
        "var x; varexo g; model; x = 0.5*x(-1) + g; end; steady_state_model; x = 2*g; end;
        initval; g = 1; x = 9; end;";
    let bounded = "var x; varexo g; model; [mcp='x > 0'] x = 0.5*x(+1) + 0.1*x(-1) + g; end;
        shocks; var g; periods 1; values -1; end; simul(periods=9);";
    let unstable = "var x; varexo g; model; x = 2*x(+1) + g; end; shocks; var g; periods 3; values 1; end; simul(periods=9);";
    for (model, command, words) in [
        (format!("{closed_form} simul(periods=3);"), "simulate", "Dynare 6 and 7 would keep them"),
        (bounded.to_owned(), "simulate", "the run ignores this `mcp` tag"),
        (unstable.to_owned(), "simulate", "warning: this path may mislead"),
        (
            autoregression("@#define flag\nrho = @{flag}/2;"),
            "moments",
            "in Dynare 6 and 7 it is `true`",
        ),
        (
            autoregression("rho = 0.5;").replace("model; x =", "model(linear); x = x^2 +"),
            "moments",
            "this equation is not linear",
        ),
        (
            autoregression(
                "rho = 0.2; estimated_params; rho, beta_pdf, 0.5, 0.1; end; varobs x; identification; stoch_simul;",
            ),
            "moments",
            "priors' means",
        ),
    ] {
        let (code, _, notes) = midlun(&model, command);
        assert!(code == 0 && notes.contains(words), "{model}\n{notes}");
    }
    assert!(
        !midlun(&format!("{closed_form} steady; simul(periods=3);"), "simulate")
            .2
            .contains("Dynare 6")
    );
}

#[test]
fn a_matlab_steady_state_is_set_aside_only_on_request() {
    let model = "var x; varexo e; model; x^2 = 4 + e; end; initval; x = -1; end; shocks; var e; stderr 1; end;";
    let files: [(&str, &[u8]); 2] = [("own.mod", model.as_bytes()), ("own_steadystate.m", b"")];
    let (code, _, error) = with_files(&files, "moments");
    assert!(code == 1 && error.contains("--from-guesses"), "{error}");
    let (_, rows, notes) = with_files(&files, "moments --from-guesses");
    assert_row(&rows[0], &[-2.0, 0.25]);
    assert!(notes.contains("may find another steady state"), "{notes}");
}

#[test]
fn a_model_with_no_single_answer_names_what_is_at_fault() {
    for (equations, words) in [
        ("x + y = e; 2*x + 2*y = 2*e; z = 0.5*z(-1)", "equations 1 and 2"),
        ("x = 0.5*x(-1) + e; y = x; exp(z) = y", "`z` runs off to minus infinity"),
        ("x = 0.5*x(+401) + e; y = x; z = y", "at most 400 on one variable"),
    ] {
        let model =
            format!("var x y z; varexo e; model; {equations}; end; shocks; var e; stderr 1; end;");
        let (code, _, error) = midlun(&model, "run --shock e");
        assert!(code == 1 && error.contains(words), "{error}");
    }
}

#[test]
fn the_shares_of_many_shocks_are_those_of_the_closed_form() {
    let shocks = 120;
    let root = |at: i32| 0.98 - 0.016 * f64::from(at);
    let each = |line: &dyn Fn(i32) -> String| (0..shocks).map(line).collect::<String>();
    let model = format!(
        "var total; {} model; total = 0{}; {} end; shocks; {} end;",
        each(&|at| format!("var x{at}; varexo e{at};")),
        each(&|at| format!(" + x{at}")),
        each(&|at| format!("x{at} = {}*x{at}(-1) + e{at};", root(at))),
        each(&|at| format!("var e{at}; stderr 1;")),
    );
    let variances = Vec::from_iter((0..shocks).map(|at| 1.0 / (1.0 - root(at).powi(2))));
    let shares =
        Vec::from_iter(variances.iter().map(|it| 100.0 * it / variances.iter().sum::<f64>()));
    assert_row(&midlun(&model, "variance --vars total").1[0], &shares);
}
