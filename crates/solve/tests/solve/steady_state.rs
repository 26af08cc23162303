//! Steady states that can be found by hand.

use midlun_modfile::Variable::Endogenous;
use midlun_solve::ModelError;

use crate::{GROWTH, model};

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
            let found = found.baseline(Endogenous(1));
            assert!((found / capital - 1.0).abs() < 1e-9, "{text}: {found}");
        }
    }
}

#[test]
fn an_economy_with_no_capital_is_not_the_steady_state() {
    let solow = model(
        "var k y; model; y = k(-1)^0.33; k = 0.9*k(-1) + 0.2*y; end; initval; k = 0.3; y = 0.5; end;",
    );
    let capital = solow.unwrap().baseline(Endogenous(0));
    assert!((capital - 2_f64.powf(1.0 / 0.67)).abs() < 1e-9, "{capital}");
}

#[test]
fn a_residual_that_only_fades_is_no_steady_state() {
    let fading = model("var c; model; 1/c = 0.9/c(+1); end; initval; c = 1; end;");
    let unbounded = |is_negative| ModelError::Unbounded { equation: 0, variable: 0, is_negative };
    assert_eq!(fading.unwrap_err(), unbounded(false));
    assert_eq!(model("var z; model; exp(z) = 0.9*exp(z(-1)); end;").unwrap_err(), unbounded(true));
}

#[test]
fn the_search_keeps_to_the_root_beside_the_guess() {
    // The roots are 2, 2.04 and 2.2, and the cubic turns at 2.0189 and 2.1411.
    let reports = ["w = 50*k", "w = 1e4*k^2", "w = 50*k; p = p(-1) + g; g = 0*p(-1) + 0.5*g(-1)"];
    for (report, declared) in reports.into_iter().zip(["w", "w", "w p g"]) {
        for (guess, root) in
            [(2.0185, 2.0), (2.0195, 2.04), (2.0206, 2.04), (2.138, 2.04), (2.143, 2.2)]
        {
            let text = format!(
                "var k {declared}; model; k = k(-1) + 20*(k - 2)*(k - 2.04)*(k - 2.2); {report}; end;
                initval; k = {guess}; end;"
            );
            let found = model(&text).unwrap().baseline(Endogenous(0));
            assert!((found - root).abs() < 1e-9, "{report}, from {guess}: {found}");
        }
    }
}

#[test]
fn a_long_step_does_not_leap_over_a_root_to_land_on_another() {
    // From 1.3518, Newton's step for sin k ends on −π, past the root at 0.
    let found = model("var k; model; sin(k); end; initval; k = 1.3518; end;").unwrap();
    assert!(found.baseline(Endogenous(0)).abs() < 1e-12);
}
