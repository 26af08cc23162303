//! The split and the switches on a small model that can be solved by hand.

use midlun_api::Diagnostic;

use crate::small::{CARD, MODEL, engine, run, split};

/// With the rate at 1 in quarter 1, `y = −0.5 r − 0.3 q + 0.4 y(−1)` and `q = 2 r`.
fn fading(first: f64) -> Vec<f64> {
    (0..12).map(|quarter| first * 0.4_f64.powi(quarter)).collect()
}

#[track_caller]
fn assert_same(found: &[f64], expected: &[f64]) {
    let agrees = found.iter().zip(expected).all(|(a, b)| (a - b).abs() < 1e-12);
    assert!(agrees && found.len() == expected.len(), "{found:?}, not {expected:?}");
}

#[test]
fn the_parts_equal_the_closed_form() {
    // The rule is r = 0.5 y + e, so after quarter 1, y = 0.4 y(−1) / (1 + 0.5 × 1.1).
    let root = 0.4_f64 / 1.55;
    let rate = |quarter: i32| if quarter == 0 { 1.0 } else { 0.5 * -1.1 * root.powi(quarter) };
    let fed = |slope: f64| -> Vec<f64> {
        let at =
            |now: i32| (0..=now).map(|then| slope * rate(then) * 0.4_f64.powi(now - then)).sum();
        (0..12).map(at).collect()
    };
    let split = split(MODEL, CARD, "shock=monetary", "output").unwrap();
    assert_same(&split.part("interest-rate").unwrap().values, &fed(-0.5));
    assert_same(&split.part("exchange-rate").unwrap().values, &fed(-0.3 * 2.0));
    assert_same(&split.part("direct").unwrap().values, &[0.0; 12]);
    assert_same(&split.remainder(), &[0.0; 12]);
}

#[test]
fn what_crosses_no_link_is_direct() {
    let split = split(MODEL, CARD, "shock=fiscal", "output").unwrap();
    assert_same(&split.part("direct").unwrap().values, &fading(1.0));
    assert_same(&split.total.values[..1], &[1.0 / 1.55]);
}

#[test]
fn a_route_over_two_links_is_credited_to_the_last() {
    let card = CARD.replace("[\"y <- r\"]", "[\"y <- r\", \"q <- r\"]");
    let [with, without] = [&*card, CARD].map(|it| split(MODEL, it, "shock=monetary", "output"));
    let parts = [with, without].map(|it| it.unwrap().parts);
    for (with, without) in parts[0].iter().zip(&parts[1]) {
        assert_same(&with.values, &without.values);
    }
}

#[test]
fn switching_a_channel_off_is_not_taking_its_part_away() {
    let off = split(MODEL, CARD, "shock=fiscal&off=exchange-rate", "output").unwrap();
    let root = 0.4_f64 / 1.25;
    assert_same(&off.total.values, &(0..12).map(|at| root.powi(at) / 1.25).collect::<Vec<_>>());
    assert_same(&off.part("exchange-rate").unwrap().values, &[0.0; 12]);

    let on = split(MODEL, CARD, "shock=fiscal", "output").unwrap();
    let without = on.total.values[0] - on.part("exchange-rate").unwrap().values[0];
    assert_same(&[without], &[1.3 / 1.55]);
}

#[test]
fn with_a_channel_off_a_rate_stays_held_and_other_shocks_keep_their_innovations() {
    let impact = |query: &str, variable: &str| {
        run(&mut engine(MODEL, CARD).unwrap(), query).unwrap().series(variable).unwrap().values[0]
    };
    assert_same(&[impact("shock=monetary&off=exchange-rate", "r")], &[1.0]);
    // In the full model q = 1 takes a premium of 1.55/1.25, as y = −0.24 and the rate is half that.
    assert_same(&[impact("shock=exchange-rate", "q")], &[1.0]);
    assert_same(&[impact("shock=exchange-rate&off=exchange-rate", "q")], &[1.55 / 1.25]);
}

#[test]
fn a_variable_that_is_unstable_in_the_cut_economy_is_refused() {
    // Only the bank's reaction keeps output from growing without end.
    let model = MODEL.replace("0.4*y(-1)", "1.2*y(-1)");
    let refusal = split(&model, CARD, "shock=monetary", "output").unwrap_err();
    assert!(refusal.to_string().contains("`output` cannot be split"), "{refusal}");
}

#[test]
fn a_cut_that_leaves_no_solution_says_so() {
    let both = "shock=fiscal&off=interest-rate,exchange-rate";
    for (from, to, words) in [
        ("0.4*y(-1)", "1.2*y(-1)", "the model has no stable solution"),
        ("0.4*y(-1)", "1.2*y(+1)", "the model has no single solution"),
        ("y = -0.5*r", "0.4*y(-1) = -0.5*r", "the model cannot be solved"),
    ] {
        let mut engine = engine(&MODEL.replace(from, to), CARD).unwrap();
        assert!(run(&mut engine, "shock=fiscal").is_ok(), "{to}");
        let error: Diagnostic = run(&mut engine, both).err().unwrap();
        let expected = format!("with `interest-rate`, `exchange-rate` switched off, {words}");
        assert!(error.to_string().starts_with(&expected), "{error}");
    }
}
