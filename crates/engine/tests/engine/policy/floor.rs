//! A floor under the policy rate.

use midlun_api::Warning;

use super::{CARD, Model, loss, peak};
use crate::common::{assert_close, values};
use crate::small;

/// `cargo xtask crosscheck lower-bound` writes Dynare's answer again. That answer misses the model's
/// own rule by 7e-9 in the quarter after the floor, and the model multiplies such an error.
#[test]
fn a_floor_under_the_rule_agrees_with_dynares_lmmcp() {
    let file = include_str!("../../dynare/lower-bound/lower-bound.mod");
    let (model, _) = file.split_once("shocks;").unwrap();
    let model = model.replace(", mcp='r > -1'", "") + "shocks; var eps_d; stderr 1; end;";
    let mut engine = small::engine(&model, CARD).unwrap();
    let run = small::run(&mut engine, "horizon=60&shock=eps_d&size=-0.8&floor=-1").unwrap();

    let fixture = include_bytes!("../../dynare/lower-bound/lower-bound.csv");
    let rows = csv::Reader::from_reader(&fixture[..]).into_deserialize::<Vec<f64>>();
    let rows = Vec::from_iter(rows.take(60).map(Result::unwrap));
    assert!(rows.iter().filter(|row| row[3] == -1.0).count() >= 4, "the floor binds");
    for (column, name) in (1..).zip(["output_gap", "inflation", "policy_rate"]) {
        let theirs = Vec::from_iter(rows.iter().map(|row| row[column]));
        assert_close(&values(&run, name), &theirs, 1e-7, name);
    }
}

#[test]
fn the_floor_holds_under_every_regime_and_costs_a_bank_that_can_promise() {
    for mut model in Model::structural() {
        // With full attention, only a bank that can promise has a path at this floor in DYNIMO.
        for (regime, attention) in [("rule", 0.5), ("commitment", 1.0), ("discretion", 0.5)] {
            let query = format!("shock=wages&size=-0.5&policy={regime}&attention={attention}");
            let free = model.exact(&query);
            let floor = 0.8 * values(&free, "policy_rate").into_iter().fold(0.0, f64::min);
            let run = model.exact(&format!("{query}&floor={floor}"));
            let lowest = values(&run, "policy_rate").into_iter().fold(0.0, f64::min);
            assert!(floor < -1e-4, "{}, {regime}", model.id);
            assert_close(&[lowest], &[floor], 1e-9, &format!("{}, {regime}", model.id));
            assert!(regime != "commitment" || loss(&run) > loss(&free), "{}", model.id);
        }
    }
}

#[test]
fn the_floor_binds_only_where_the_rule_would_go_below_it() {
    for (model, residual, attention) in
        [("qmm", "e_RS", 1.0), ("qmm", "e_RS", 0.5), ("dynimo", "e_R", 1.0)]
    {
        let run = Model::new(model)
            .exact(&format!("shock=exchange-rate&size=1&floor=-0.35&attention={attention}"));
        let (rates, residuals) = (values(&run, "policy_rate"), run.levels(residual).unwrap());
        assert!(peak(&residuals) > 1e-6, "{model}");
        for (rate, residual) in rates.into_iter().zip(residuals) {
            let is_at_floor = (rate + 0.35).abs() < 1e-9;
            assert!(
                is_at_floor && residual > 0.0 || rate > -0.35 && residual.abs() < 1e-12,
                "{model}: {rate}, {residual}"
            );
        }
    }
}

#[test]
fn a_floor_that_is_never_reached_changes_nothing() {
    let mut qmm = Model::new("qmm");
    let [free, floored] =
        ["", "&floor=-3"].map(|it| qmm.exact(&format!("shock=exchange-rate&size=1{it}")));
    assert_close(&values(&floored, "output"), &values(&free, "output"), 1e-9, "output");
}

#[test]
fn only_a_floor_that_makes_the_model_overreact_gets_a_warning() {
    let mut dynimo = Model::new("dynimo");
    let mut warnings = |floor: f64| {
        let run = dynimo.exact(&format!("shock=exchange-rate&size=1&floor={floor}"));
        run.outcome(&[]).unwrap().warnings
    };
    assert_eq!(warnings(-0.39), []);
    assert!(matches!(warnings(-0.2)[..], [Warning::HeldRate { .. }]));
}

#[test]
fn a_rate_that_never_leaves_its_floor_gets_a_warning() {
    let mut soe = Model::new("soe");
    let query = "shock=exchange-rate&floor=-0.02&attention=0.5";
    assert_eq!(soe.exact(query).outcome(&[]).unwrap().warnings, [Warning::StuckAtFloor]);
    let error = soe.engine.frontier(&soe.scenario(query)).unwrap_err();
    assert_eq!(error.phrase().id(), "stuck-at-floor");
    // Here the rule wants a rate that is a hair below the floor for ever, which does no harm.
    let run = Model::new("moses").exact("shock=exchange-rate&size=1&floor=-0.001");
    assert_eq!(run.outcome(&[]).unwrap().warnings, []);
}
