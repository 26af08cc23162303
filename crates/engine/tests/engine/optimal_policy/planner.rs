//! Commitment and discretion against their closed forms, which are in Galí (2015), chapter 5.

use std::collections::BTreeMap;

use super::{BETA, KAPPA, RHO, WEIGHT, commitment, discretion, load, run, scenario};
use crate::common::{assert_close, values};

const TOLERANCE: f64 = 1e-9;

/// The weight on the gap and the shock's persistence: as in the file, and as a scenario sets them.
const CASES: [(f64, f64, &str); 2] =
    [(WEIGHT, RHO, "shock=e"), (0.02, 0.0, "shock=e&set.weight=0.02&set.rho=0")];

#[test]
fn commitment_follows_its_closed_form() {
    for (weight, rho, query) in CASES {
        let a = weight / (weight * (1.0 + BETA) + KAPPA * KAPPA);
        let delta = (1.0 - (1.0 - 4.0 * BETA * a * a).sqrt()) / (2.0 * a * BETA);
        let mut level = 0.0;
        let prices = Vec::from_iter((0..40).map(|quarter| {
            level = delta * level + delta / (1.0 - delta * BETA * rho) * rho.powi(quarter);
            level
        }));
        let gaps = Vec::from_iter(prices.iter().map(|price| -KAPPA / weight * price));
        let run = run(&commitment(), query).unwrap();
        assert_close(&values(&run, "p"), &prices, TOLERANCE, "p");
        assert_close(&values(&run, "x"), &gaps, TOLERANCE, "x");
    }
}

#[test]
fn discretion_follows_its_closed_form() {
    for (weight, rho, query) in CASES {
        let scale = 1.0 / (KAPPA * KAPPA + weight * (1.0 - BETA * rho));
        let run = run(&discretion(), query).unwrap();
        let rate = KAPPA * (1.0 - rho) + weight * rho;
        for (name, factor) in [("pi", weight), ("x", -KAPPA), ("i", rate)] {
            let due = Vec::from_iter((0..40).map(|quarter| factor * scale * rho.powi(quarter)));
            assert_close(&values(&run, name), &due, TOLERANCE, name);
        }
    }
}

#[test]
fn commitment_returns_the_price_level_and_discretion_does_not() {
    let last = |text: &str| values(&run(text, "shock=e&horizon=200").unwrap(), "p")[199];
    let inflation = WEIGHT / (KAPPA * KAPPA + WEIGHT * (1.0 - BETA * RHO));
    let due = [0.0, inflation / (1.0 - RHO)];
    assert_close(&[last(&commitment()), last(&discretion())], &due, TOLERANCE, "p");
}

#[test]
fn a_demand_shock_is_fully_offset() {
    for text in [commitment(), discretion()] {
        let run = run(&text, "shock=d").unwrap();
        assert_close(&values(&run, "x"), &[0.0; 40], TOLERANCE, "x");
        assert_close(&values(&run, "i")[..2], &[1.0, 0.0], TOLERANCE, "i");
    }
}

#[test]
fn discretion_answers_a_shock_that_is_known_in_advance() {
    let run = run(&discretion(), "shock=e&start=5&timing=announced&set.rho=0").unwrap();
    let share = WEIGHT / (WEIGHT + KAPPA * KAPPA);
    let due = Vec::from_iter((0..5).map(|quarter| share * (BETA * share).powi(4 - quarter)));
    assert_close(&values(&run, "pi")[..5], &due, TOLERANCE, "pi");
}

#[test]
fn a_target_for_the_gap_gives_an_inflation_bias_only_under_discretion() {
    let bias = KAPPA * WEIGHT * 2.0 / (KAPPA * KAPPA + WEIGHT * (1.0 - BETA));
    for (text, due) in [(commitment(), 0.0), (discretion(), bias)] {
        let text = text.replace("*x^2", "*(x - 2)^2").replace("p(-1) + pi", "pi");
        let calibrated = load(&text).unwrap().calibrate(&BTreeMap::new()).unwrap();
        let levels = BTreeMap::from_iter(calibrated.steady_state());
        assert_close(&[levels["pi"]], &[due], TOLERANCE, "pi");
    }
}

#[test]
fn an_equation_can_measure_a_variable_from_its_steady_state() {
    for text in [commitment(), discretion()] {
        let shifted = text.replace("+ u;", "+ u - STEADY_STATE(u);").replace("+ e;", "+ e + 1;");
        let [plain, shifted] = [text, shifted].map(|it| values(&run(&it, "shock=e").unwrap(), "i"));
        assert_close(&shifted, &plain, TOLERANCE, "i");
    }
}

#[test]
fn welfare_gives_the_same_policy_as_the_loss_that_it_negates() {
    for text in [commitment(), discretion()] {
        let welfare = text.replace("pi^2 + weight*x^2", "-1e6*(pi*pi + weight*x^2)/2 + 7");
        let [loss, welfare] = [text, welfare].map(|it| values(&run(&it, "shock=e").unwrap(), "i"));
        assert_close(&welfare, &loss, TOLERANCE, "i");
    }
}

/// With no leads there is nothing to promise. The instrument reaches the loss only after two
/// quarters, so the last planners of a finite horizon would not care where they set it.
#[test]
fn the_regimes_agree_in_a_model_without_leads() {
    let model = "var y pi r; varexo e;
        model(linear); y = 0.8*y(-1) - 0.2*(r(-1) - pi(-1)); pi = pi(-1) + 0.3*y(-1) + e; end;
        planner_objective pi^2 + 0.5*y^2;";
    let [promised, chosen] = ["ramsey_policy", "discretionary_policy"].map(|command| {
        let text = format!("{model} {command}(planner_discount=0.95, instruments=(r));");
        values(&run(&text, "shock=e").unwrap(), "r")
    });
    assert!(promised[0] > 1.0);
    assert_close(&chosen, &promised, TOLERANCE, "r");
}

#[test]
fn the_multipliers_are_hidden_and_the_objective_has_sliders() {
    for text in [commitment(), discretion()] {
        let engine = load(&text).unwrap();
        let model_info = engine.model_info();
        assert_eq!(model_info.charts, ["x", "pi", "i", "p", "u"]);
        assert_eq!(model_info.variables.len(), 7);
        assert!(model_info.slider("weight").is_some());
        let moments = engine.moments(&scenario(""), &model_info.charts).unwrap();
        // The price level has a variance only if policy brings it back.
        assert_eq!(moments.rows.iter().any(|row| row.name == "p"), text.contains("ramsey"));
    }
}
