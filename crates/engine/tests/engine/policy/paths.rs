//! A path for a held shock, and how much attention people pay to the bank's plans.

use midlun_api::{Shock, Warning};
use midlun_engine::Settings;

use super::{Model, peak, rate_path};
use crate::common::{assert_close, values};

const PATH: [f64; 5] = [0.25, 0.0, -0.1, 0.0, 0.0];

/// The figures were worked out separately, from the linear responses.
#[test]
fn attention_gives_the_troughs_of_output_that_were_worked_out_separately() {
    for (model, troughs) in [("qmm", [-2.542, -4.013]), ("dynimo", [-0.732, -1.074])] {
        let mut model = Model::new(model);
        for (attention, due) in [0.0, 0.5].into_iter().zip(troughs) {
            let run = model.linear(&format!("shock=monetary&quarters=12&attention={attention}"));
            let trough = values(&run, "output").into_iter().fold(0.0, f64::min);
            assert_close(&[trough / due], &[1.0], 0.02, &model.id);
        }
    }
}

#[test]
fn no_attention_is_a_surprise_and_full_attention_is_known() {
    for mut model in Model::structural() {
        let shock = "shock=monetary&size=0.25&quarters=4";
        // A floor that never binds sends full attention through the planner too.
        for (planned, timing) in [("attention=0", "surprise"), ("attention=1&floor=-50", "known")] {
            let planned = model.exact(&format!("{shock}&{planned}"));
            let timed = model.exact(&format!("{shock}&timing={timing}"));
            for name in model.engine.model_info().common() {
                let what = format!("{}, {timing}, {name}", model.id);
                assert_close(&values(&planned, &name), &values(&timed, &name), 1e-8, &what);
            }
        }
    }
}

#[test]
fn a_path_is_met_with_its_zeros_whatever_else_happens() {
    for mut model in Model::structural() {
        for rest in
            ["", "&attention=0.5", "&timing=surprise", "&policy=commitment", "&policy=discretion"]
        {
            let run = model.exact(&format!("shock=prices&size=0.1&{}{rest}", rate_path(&PATH)));
            let (rates, what) = (values(&run, "policy_rate"), format!("{}{rest}", model.id));
            assert_close(&rates[..5], &PATH, 1e-9, &what);
            assert!(peak(&rates[5..]) > 1e-4, "{what}: the bank takes over afterwards");
        }
    }
}

#[test]
fn the_var_takes_a_path_by_surprise() {
    let mut var = Model::new("bsvar");
    assert_close(&values(&var.exact(&rate_path(&PATH)), "policy_rate")[..5], &PATH, 1e-9, "bsvar");
    let held = var.exact("shock=monetary&quarters=3&timing=surprise");
    let drawn = var.exact(&rate_path(&[1.0; 3]));
    assert_close(&values(&drawn, "output"), &values(&held, "output"), 1e-9, "output");
}

#[test]
fn any_held_shock_takes_a_path_from_its_start() {
    let run = Model::new("qmm").exact("shock=fiscal&start=2&path=1,0,-0.5");
    assert_close(
        &values(&run, "government_spending")[..4],
        &[0.0, 1.0, 0.0, -0.5],
        1e-9,
        "spending",
    );
}

#[test]
fn a_size_of_zero_still_drops_a_shock_and_a_path_of_zeros_holds_the_rate() {
    let mut qmm = Model::new("qmm");
    let [alone, dropped, held] =
        ["", "&shock=monetary&size=0&quarters=2", "&shock=monetary&path=0,0"]
            .map(|rest| values(&qmm.exact(&format!("shock=exchange-rate{rest}")), "policy_rate"));
    assert_eq!(dropped, alone);
    assert!(alone[1] > 0.01);
    assert_close(&held[..2], &[0.0; 2], 1e-9, "the rate");
}

#[test]
fn every_policy_faces_the_disturbance_that_the_rule_does() {
    let mut qmm = Model::new("qmm");
    let ruled = qmm.exact("shock=exchange-rate");
    for policy in ["policy=commitment", "policy=discretion", "shock=monetary&path=0,0,0,0"] {
        let run = qmm.exact(&format!("shock=exchange-rate&{policy}"));
        assert_close(&run.levels("RISK").unwrap(), &ruled.levels("RISK").unwrap(), 1e-12, policy);
        assert!((values(&run, "exchange_rate")[0] + 1.0).abs() > 0.05, "{policy}");
    }
}

#[test]
fn half_attention_cures_a_rate_that_is_held_for_long() {
    let mut qmm = Model::new("qmm");
    let mut warnings = |query: &str| qmm.exact(query).outcome(&[]).unwrap().warnings;
    assert!(matches!(warnings("shock=monetary&quarters=7")[..], [Warning::HeldRate { .. }]));
    let drawn = warnings(&format!("shock=fiscal&{}", rate_path(&[0.5; 7])));
    assert!(matches!(drawn[..], [Warning::HeldRate { .. }]), "{drawn:?}");
    for quarters in [7, 10, 12] {
        assert_eq!(warnings(&format!("shock=monetary&quarters={quarters}&attention=0.5")), []);
    }
}

#[test]
fn a_stepped_bank_keeps_to_its_policy() {
    let mut soe = Model::new("soe");
    for policy in ["policy=commitment", "policy=discretion", "floor=-1.3"] {
        let start = soe.scenario(policy);
        let mut simulation = soe.engine.start_simulation(&start, Settings::default()).unwrap();
        let rise = Shock { size: Some(1.0), ..Shock::named("exchange-rate") };
        for news in [&[rise][..], &[], &[Shock::named("world-demand")]] {
            simulation.step(news).unwrap();
        }
        let whole =
            soe.exact(&format!("shock=exchange-rate&size=1&shock=world-demand&start=3&{policy}"));
        let stepped = simulation.series("policy_rate").unwrap().values;
        assert_close(&stepped, &values(&whole, "policy_rate"), 1e-9, policy);
    }
}
