//! Sizes, timings and combinations, and the warnings that go with them.

use midlun_api::Warning;
use midlun_engine::{Run, Settings};

use crate::common::{assert_close, qmm, solve, values};

/// Each shock; its size, written out afresh from the model's levels; its default size; and the
/// quarters in which that must hold.
const SIZES: [(&str, &str, f64, usize); 7] = [
    ("monetary", "100*(RS - 0.07)", 1.0, 1),
    ("fiscal", "100*(G - 0.248)", 1.0, 4),
    ("tax", "100*(TJY - 0.123)", -1.0, 4),
    ("exchange-rate", "100*(1/EER - 1)", -1.0, 1),
    ("productivity", "100*(GDPT/EMPT*0.81*0.97 - 1)", 1.0, 4),
    ("terms-of-trade", "100*(PX/PM - 1)", 1.0, 1),
    ("world-demand", "100*(WGDP - 1)", 1.0, 4),
];

#[track_caller]
fn assert_starts(run: &Run, variable: &str, expected: &[f64]) {
    assert_close(&values(run, variable)[..expected.len()], expected, 1e-7, variable);
}

fn warnings(shocks: &str) -> Vec<Warning> {
    qmm(shocks).outcome(&[]).unwrap().warnings
}

#[test]
fn each_size_is_delivered_alone_and_all_at_once_under_every_timing() {
    for model in ["qmm", "qmm-backward"] {
        for (timing, start) in [("known", 1), ("known", 3), ("announced", 3), ("surprise", 2)] {
            for shocks in SIZES.chunks(1).chain([&SIZES[..]]) {
                let shock = |(name, ..): &(&str, &str, f64, usize)| {
                    format!("&shock={name}&start={start}&timing={timing}")
                };
                let query =
                    format!("model={model}{}", shocks.iter().map(shock).collect::<String>());
                let run = solve(&query, Settings::default()).unwrap();
                for (_, formula, size, quarters) in shocks {
                    let found = &run.levels(formula).unwrap()[start - 1..][..*quarters];
                    assert_close(
                        found,
                        &vec![*size; *quarters],
                        1e-7,
                        &format!("{query}: {formula}"),
                    );
                }
            }
        }
    }
}

#[test]
fn overlapping_sizes_of_one_name_add() {
    let run = qmm("shock=fiscal&quarters=3&shock=fiscal&size=0.5&start=2");
    assert_starts(&run, "government_spending", &[1.0, 1.5, 1.5, 0.5, 0.5, 0.0]);
    let run = qmm("shock=exchange-rate&shock=exchange-rate&size=-2&quarters=2");
    assert_starts(&run, "exchange_rate", &[-3.0]);
}

#[test]
fn a_second_fall_in_the_currency_adds_to_the_one_under_way() {
    for timing in ["known", "announced", "surprise"] {
        let first = format!("shock=exchange-rate&size=-2&timing={timing}");
        let alone = values(&qmm(&first), "exchange_rate");
        let both = qmm(&format!("{first}&shock=exchange-rate&start=3&timing={timing}"));
        let both = values(&both, "exchange_rate");
        assert_close(&[both[0], both[2]], &[-2.0, alone[2] - 1.0], 1e-7, timing);
        assert!(both[5] < alone[5]);
    }
}

#[test]
fn a_level_that_turns_negative_is_warned_of() {
    let (variable, label) = ("UN".to_owned(), "Number unemployed".to_owned());
    assert_eq!(warnings("shock=e_UR&size=-20"), [Warning::BelowZero { variable, label }]);
    for (name, ..) in SIZES {
        for size in [-2, 2] {
            assert_eq!(warnings(&format!("shock={name}&size={size}")), [], "{name}");
        }
    }
}

#[test]
fn a_size_of_zero_drops_the_shock_rather_than_holding_the_rate() {
    let with = qmm("shock=fiscal&shock=monetary&size=0&quarters=4");
    assert_eq!(values(&with, "policy_rate"), values(&qmm("shock=fiscal"), "policy_rate"));
    assert!(values(&with, "policy_rate")[3] > 0.05);
}

#[test]
fn a_held_rate_stays_held_when_other_news_arrives() {
    let run = qmm("shock=monetary&quarters=4&shock=exchange-rate&start=3");
    assert_starts(&run, "policy_rate", &[1.0; 4]);
    assert_starts(&run, "output", &values(&qmm("shock=monetary&quarters=4"), "output")[..2]);
}

#[test]
fn the_risk_premium_is_even_over_its_quarters() {
    let premium = values(&qmm("shock=exchange-rate"), "RISK");
    assert!(premium[0] > 0.1);
    assert_close(&premium[..5], &[premium[0], premium[0], premium[0], premium[0], 0.0], 1e-9, "");
}

#[test]
fn a_shock_to_one_equation_is_sized_in_standard_deviations() {
    assert_starts(&qmm("shock=e_C&size=2"), "e_C", &[2.0 * 1.68, 0.0]);
}

#[test]
fn an_announced_rise_moves_the_krona_before_the_rate() {
    let run = qmm("shock=monetary&start=5&timing=announced");
    assert_starts(&run, "policy_rate", &[0.0, 0.0, 0.0, 0.0, 1.0]);
    assert!(values(&run, "exchange_rate")[..4].iter().all(|stronger| *stronger > 0.1));
}

#[test]
fn news_moves_nothing_before_it_arrives_and_then_acts_as_it_would_at_once() {
    for timing in ["known", "surprise"] {
        let shocks = format!("shock=monetary&quarters=3&timing={timing}");
        let (late, at_once) = (qmm(&format!("{shocks}&start=5")), qmm(&shocks));
        for name in ["exchange_rate", "long_rate", "inflation", "output", "wealth"] {
            assert_eq!(values(&late, name)[..4], [0.0; 4], "{name}");
            assert_close(&values(&late, name)[4..], &values(&at_once, name)[..36], 1e-7, name);
        }
    }
}

#[test]
fn the_first_quarter_of_a_run_of_surprises_is_that_of_a_one_quarter_move() {
    let first = |shocks| values(&qmm(shocks), "exchange_rate")[0];
    let once = first("shock=monetary");
    assert!((first("shock=monetary&quarters=4&timing=surprise") - once).abs() < 1e-7);
    assert!(first("shock=monetary&quarters=4") > 2.0 * once);
}

#[test]
fn three_points_either_way_for_four_quarters_solves() {
    for size in [3.0, -3.0] {
        for timing in ["known", "surprise"] {
            let run = qmm(&format!("shock=monetary&size={size}&quarters=4&timing={timing}"));
            assert_starts(&run, "policy_rate", &[size; 4]);
            assert!(run.series("output").unwrap().largest().1 * size < 0.0);
            assert!(!run.outcome(&[]).unwrap().warnings.contains(&Warning::LinearOnly));
        }
    }
}

#[test]
fn a_long_held_rate_is_warned_of_and_surprise_is_the_way_out() {
    let held = |flipped| Warning::HeldRate { variable: "output".to_owned(), flipped };
    assert_eq!(warnings("shock=monetary&quarters=2"), []);
    assert_eq!(warnings("shock=monetary&quarters=7"), [held(false)]);
    assert_eq!(warnings("shock=monetary&quarters=8"), [held(false), Warning::LinearOnly]);
    assert_eq!(warnings("shock=monetary&quarters=12"), [held(true)]);
    assert_eq!(warnings("shock=monetary&quarters=12&timing=surprise"), []);
    assert!(qmm("shock=monetary&quarters=8").export().is_err(), "an approximation is not exported");
}

#[test]
fn a_shock_beyond_the_horizon_is_pointed_out() {
    let late =
        Warning::StartsAfterHorizon { shock: "tax".to_owned(), label: "Income tax".to_owned() };
    assert_eq!(warnings("horizon=8&shock=tax&start=9"), [late]);
}

#[test]
fn a_shock_too_large_to_solve_is_refused() {
    for shock in ["exchange-rate&size=-100", "fiscal&size=-500", "monetary&size=1e300"] {
        let error = solve(&format!("model=qmm&shock={shock}"), Settings::default()).err();
        assert_eq!(
            error.map(|it| it.kind),
            Some(midlun_api::DiagnosticKind::ShockTooLarge),
            "{shock}"
        );
    }
}

#[test]
fn any_common_variable_that_moves_beyond_experience_is_warned_of() {
    let (variable, label) = ("exchange_rate".to_owned(), "The króna".to_owned());
    assert_eq!(
        warnings("shock=exchange-rate&size=30"),
        [Warning::FarFromBaseline { variable, label }]
    );
    assert_eq!(warnings("shock=exchange-rate&size=10"), []);
    let both = warnings("shock=exchange-rate&size=60");
    assert!(both[0].to_string().starts_with("Here output moves far beyond"), "{both:?}");
}

#[test]
fn a_parameter_is_refused_where_it_has_no_meaning() {
    for (query, words) in [
        ("soe&set.theta_h=1.2", "`theta_h` has a meaning only from 0 to 1, so it cannot be 1.2"),
        (
            "dynimo-mean&set.THETA_W=-1",
            "`theta_W` has a meaning only from 0 to 1, so it cannot be −1",
        ),
        ("soe&set.sigma_c=-1", "`sigma_c` has no meaning below 0, so it cannot be −1"),
    ] {
        let refusal = solve(&format!("shock=monetary&model={query}"), Settings::default()).err();
        assert_eq!(refusal.map(|it| it.to_string()).as_deref(), Some(words));
    }
    assert!(
        solve("model=soe&shock=monetary&set.theta_h=0.99&set.zeta=0", Settings::default()).is_ok()
    );
}
