//! `osr` against a closed form, and what it says of the rule that it finds.

use super::{BETA, KAPPA, RHO, WEIGHT, load, run, scenario, simple_rule};
use crate::common::{assert_close, values};

/// Under the rule x = −φπ, inflation is this many times the cost shock.
fn pass_through(phi: f64) -> f64 {
    1.0 / (1.0 - BETA * RHO + KAPPA * phi)
}

fn best_coefficient(weight: f64) -> f64 {
    KAPPA / (weight * (1.0 - BETA * RHO))
}

/// The coefficient, the loss, and the id of each note.
fn search(text: &str, query: &str) -> (f64, f64, Vec<String>) {
    let engine = load(text).unwrap();
    let rule = engine.definition().optimal_rule(&scenario(query).set).unwrap().unwrap();
    let notes = rule.notes.iter().map(|note| note.phrase().id().to_owned());
    (rule.coefficients[0].1, rule.loss, notes.collect())
}

#[test]
fn the_rule_is_the_best_of_its_form_and_the_model_runs_with_it() {
    for (weight, query) in [(WEIGHT, "shock=e"), (1.0, "shock=e&set.weight=1")] {
        let phi = best_coefficient(weight);
        let loss = (1.0 + weight * phi * phi) * pass_through(phi).powi(2) / (1.0 - RHO * RHO);
        let (found, found_loss, notes) = search(&simple_rule(), query);
        let run = run(&simple_rule(), query).unwrap();
        let inflation = values(&run, "pi")[0];
        assert_close(&[found, found_loss, inflation], &[phi, loss, pass_through(phi)], 1e-6, query);
        assert_eq!(notes, ["osr-found"]);
        let said = run.outcome(&[]).unwrap().provenance[0].to_string();
        assert!(said.contains(&format!("phi = {phi:.3}")), "{said}");
    }
}

#[test]
fn a_bound_holds_and_a_coefficient_that_is_set_is_not_chosen() {
    let bounded = simple_rule().replace("osr;", "osr_params_bounds; phi, -Inf, 2; end; osr;");
    assert_eq!(search(&bounded, "").0, 2.0);
    let (phi, _, notes) = search(&simple_rule(), "set.phi=1");
    assert_eq!((phi, &*notes[1]), (1.0, "osr-held"));
    let engine = load(&simple_rule()).unwrap();
    assert!(engine.model_info().slider("phi").is_none());
    assert!(engine.model_info().slider("weight").is_some());
}

#[test]
fn a_search_that_ends_at_no_true_minimum_says_why() {
    assert_eq!(search(&simple_rule(), "set.weight=0").2, ["osr-found", "osr-unbounded"]);
    // A smaller coefficient always steadies the rate here, until the Taylor principle fails.
    let passive = simple_rule()
        .replace("phi = 0.1", "phi = 2")
        .replace("x = -phi*pi", "i = phi*pi")
        .replace("pi 1; x weight;", "x 1;");
    let (phi, _, notes) = search(&passive, "");
    assert_eq!(notes, ["osr-found", "osr-edge"]);
    assert_close(&[phi], &[1.0], 1e-3, "phi");
}

#[test]
fn a_later_result_keeps_the_rule_that_was_found_for_the_earlier_values() {
    let text = format!("{} weight = 1; stoch_simul(order=1);", simple_rule());
    let inflation = values(&run(&text, "shock=e").unwrap(), "pi")[0];
    assert_close(&[inflation], &[pass_through(best_coefficient(WEIGHT))], 1e-6, "pi");

    // The result before MATLAB code is the one that counts, so `osr` is never reached.
    let text = simple_rule().replace("osr_params", "stoch_simul(order=1);\nfigure\nosr_params");
    let inflation = values(&run(&text, "shock=e").unwrap(), "pi")[0];
    assert_close(&[inflation], &[pass_through(0.1)], 1e-9, "pi");
}

#[test]
fn an_export_has_the_coefficients_in_place_of_the_search() {
    let original = run(&simple_rule(), "shock=e").unwrap();
    let exported = original.export().unwrap();
    assert!(!exported.contains("osr") && !exported.contains("optim_weights"), "{exported}");
    // The export's own shocks are by period, so `e` is in its own units there.
    let again = run(&exported, "shock=e").unwrap();
    assert_close(&values(&again, "pi"), &values(&original, "pi"), 1e-9, "pi");
}
