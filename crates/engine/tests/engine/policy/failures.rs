//! Policies that are refused, and those that have no solution.

use midlun_engine::Settings;

use super::rate_path;
use crate::common::solve;
use crate::small;

#[test]
fn each_mistake_in_a_policy_is_told_its_cause() {
    let long = format!("qmm&{}", rate_path(&[0.0; 401]));
    let queries = [
        "qmm&shock=tax&weight.inflation=-1",
        "qmm&shock=tax&weight.inflation=1e7",
        "qmm&shock=tax&weight.inflaton=1",
        "qmm&shock=tax&weight.inflation=0&weight.output_gap=0&weight.rate-change=0",
        "qmm&shock=tax&weight.inflation=0&weight.output_gap=0&weight.rate-change=0&weight.WGDP=1&policy=commitment",
        "qmm&shock=tax&policy=comitment",
        "qmm&shock=tax&attention=1.5",
        "qmm&shock=tax&floor=0.5",
        "qmm&shock=monetary&path=0,-2&floor=-1",
        "qmm&shock=monetary&size=-2&floor=-1",
        "qmm&shock=monetary&path=1,,2",
        "qmm&shock=monetary&path=1,2&size=1",
        "qmm&shock=monetary&path=1,2&start=400",
        "qmm&shock=monetary&path=1e300,-1e300&attention=0.5",
        "qmm&shock=exchange-rate&path=1,2",
        "dynimo&shock=exchange-rate&size=30&floor=-0.1",
        "bsvar&shock=exchange-rate&policy=commitment",
        "bsvar&shock=exchange-rate&floor=-1",
        &long,
    ];
    let message = |query: &str| {
        let error = solve(&format!("model={query}"), Settings::default()).err().expect(query);
        format!("{query:.120}\n{error}")
    };
    insta::assert_snapshot!(queries.map(message).join("\n\n"));
}

#[test]
fn a_model_whose_card_names_no_rule_says_so() {
    let card = small::CARD.replace("held-rate", "held");
    let mut engine = small::engine(small::MODEL, &card).unwrap();
    for policy in ["policy=discretion", "floor=-1", "attention=0.5", "weight.output=2"] {
        let error = small::run(&mut engine, &format!("shock=fiscal&{policy}")).err().unwrap();
        assert_eq!(error.phrase().id(), "no-policy-rule");
    }
}
