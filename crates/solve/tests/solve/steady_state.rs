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
    assert!(matches!(fading, Err(ModelError::NoSteadyState { equation: 0, .. })));
}
