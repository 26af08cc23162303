//! Files with no card, of the kinds that people write and get wrong.

mod cases;
mod collections;
mod estimation;
mod foresight;

use std::fs;
use std::process::Command;

const TEXTBOOK: &str =
    "var gap inflation rate push prices; varexo e spare; parameters beta theta kappa phi;
    beta = 0.99; theta = 0.75; phi = 1.5; kappa = 2*(1 - theta)*(1 - beta*theta)/theta;
    model(linear);
    gap = gap(+1) - rate + inflation(+1); inflation = beta*inflation(+1) + kappa*gap;
    rate = phi*inflation + push; push = 0.5*push(-1) + e + spare; prices = prices(-1) + inflation;
    end; shocks; var e; stderr 0.25; end;";

const GROWTH: &str = "var c k z; predetermined_variables k; varexo e;
    model; c(+1)/c = 0.96*0.3*exp(z(+1))*k(+1)^-0.7; k(+1) = exp(z)*k^0.3 - c; z = 0.9*z(-1) + e; end;
    initval; c = 0.5; k = 0.25; end; shocks; var e; stderr 0.01; end;";

/// The exit code, the rows of standard output and standard error, for `command` on this model.
fn midlun(model: &str, command: &str) -> (i32, Vec<Vec<String>>, String) {
    with_files(&[("own.mod", model.as_bytes())], command)
}

fn with_files(files: &[(&str, &[u8])], command: &str) -> (i32, Vec<Vec<String>>, String) {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("parts")).unwrap();
    files.iter().for_each(|(name, bytes)| fs::write(folder.path().join(name), bytes).unwrap());
    let output = Command::new(env!("CARGO_BIN_EXE_midlun"))
        .args(command.split(' '))
        .arg("own.mod")
        .current_dir(&folder)
        .output()
        .unwrap();
    let rows = csv::Reader::from_reader(&output.stdout[..])
        .into_deserialize()
        .map(Result::unwrap)
        .collect();
    (output.status.code().unwrap(), rows, String::from_utf8(output.stderr).unwrap())
}

#[track_caller]
fn assert_row(row: &[String], expected: &[f64]) {
    let found: Vec<f64> = row[1..].iter().map(|cell| cell.parse().unwrap()).collect();
    assert!(
        found.len() >= expected.len()
            && found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-9),
        "{found:?}"
    );
}

#[test]
fn a_derived_parameter_follows_the_one_that_is_set() {
    for theta in [0.75, 0.5] {
        let kappa = 2.0 * (1.0 - theta) * (1.0 - 0.99 * theta) / theta;
        let scale = -0.25 / (0.505 * 0.5 + kappa);
        for shock in ["e", "spare=0.25"] {
            let (_, rows, _) =
                midlun(TEXTBOOK, &format!("run --shock {shock} --set theta={theta}"));
            assert_row(&rows[0], &[0.505 * scale, kappa * scale]);
        }
    }
}

#[test]
fn a_nonlinear_file_is_solved_to_first_order_in_its_own_units() {
    let capital = (0.3_f64 * 0.96).powf(1.0 / 0.7);
    let spending = capital.powf(0.3) - capital;
    assert_row(&midlun(GROWTH, "run --shock e=50").1[0], &[0.5 * spending, 0.5 * capital, 0.5]);
    assert_row(&midlun(GROWTH, "moments").1[1], &[capital]);
}

#[test]
fn a_unit_root_is_left_out_of_the_moments_with_the_reason() {
    for command in ["moments", "variance"] {
        let (code, rows, notes) = midlun(TEXTBOOK, command);
        assert!(
            code == 0
                && rows.len() == 4
                && notes.contains("`prices` is left out")
                && notes.contains("unit root")
        );
    }
    assert_row(&midlun(TEXTBOOK, "moments").1[3], &[0.0, 0.25 / 0.75_f64.sqrt(), 0.5]);
    assert_row(&midlun(TEXTBOOK, "variance --horizon 4").1[4], &[100.0]);
    assert!(midlun(&TEXTBOOK.replace("0.25", "0"), "moments").2.contains("has no random shocks"));
}

#[test]
fn each_bad_verdict_is_explained_and_check_still_prints_the_roots() {
    let debt = |equation: &str| {
        format!("var d q; varexo e; model(linear); d = 1.1*d(-1) + e; {equation}; end;")
    };
    for (model, verdict, words) in [
        (TEXTBOOK.replace("1.5", "0.7"), "many", "1 unstable root for 2 forward-looking variables"),
        (GROWTH.replace("predetermined_variables k;", ""), "many", "`k` has a lead and no lag"),
        (debt("q = 0.5*q(+1)"), "none", "no stable solution: it has 2 unstable roots for 1"),
        (debt("q = 3*q(+1)"), "rank", "the rank condition fails"),
    ] {
        for command in ["run --shock e", "moments", "sample", "check"] {
            let (code, rows, error) = midlun(&model, command);
            assert!(code == 1 && error.contains(words), "{command}: {error}");
            assert_eq!(error.contains("Hint"), words.contains("`k`"));
            assert_eq!(rows.iter().any(|row| row[0] == "root"), command == "check");
            assert_eq!(rows.last().map(|row| &*row[2]), (command == "check").then_some(verdict));
        }
    }
}

#[test]
fn a_huge_variable_does_not_hide_a_small_one() {
    let model = |root: f64, size: &str| {
        format!(
            "var Y p; varexo e u; model; Y = 0.9*Y(-1) + e; p = {root}*p(-1) + u; end;
                 shocks; var e; stderr {size}; var u; stderr 0.001; end;"
        )
    };
    assert!(midlun(&model(1.0, "1e10"), "moments").2.contains("`p` is left out"));
    assert_row(&midlun(&model(0.6, "1e10"), "moments").1[1], &[0.0, 0.00125, 0.6]);
    assert_eq!(midlun(&model(0.6, "1e160"), "moments").0, 1);
}

#[test]
fn an_equation_or_a_variable_that_cannot_be_solved_for_is_named() {
    for (equation, words) in [
        ("y = sqrt(x)", "own.mod:2:1: this equation has an infinite slope"),
        ("x = 2*e", "`y` appears in no equation"),
    ] {
        let model = format!("var x y; varexo e; model; x = e;\n{equation}; end;");
        let (code, _, error) = midlun(&model, "run --shock e");
        assert!(code == 1 && error.contains(words), "{error}");
    }
}
