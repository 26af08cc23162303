//! QMM as a whole: against its paper, and against what any sound solution must satisfy.

use midlun_api::VariableKind;
use midlun_engine::{Accuracy, Engine, Settings, catalogue};

use crate::common::{assert_close, qmm, solve, values};

const MODELS: [&str; 2] = ["qmm", "qmm-backward"];
const SHOCKS: [&str; 7] = [
    "monetary",
    "fiscal",
    "tax",
    "exchange-rate",
    "productivity",
    "terms-of-trade",
    "world-demand",
];

/// Written from the accounts, and not as the model file has them, so each spans several equations.
const IDENTITIES: [&str; 12] = [
    "GDP - (C + G + IBREG + IBALU + IBAIR + IH + IG + II + EXREG + EXALU + EXMAR - IMP)",
    "PGDP*GDP - (PC*C + PG*G + PI*I + IIN + PX*EX - PM*IMP)",
    "IN - (IBUSN + PIH*IH + PIG*IG)",
    "BAL - (GDPN - DDN + BIPD + BTRF)",
    "WEL - (PH*KH + GFW - DH)",
    "NFW - (REVA*GFW(-1) - REVD*DH(-1))/nominal_trend
       - (YJ - TJ - CN - PH*(KH - KH(-1)/real_trend))",
    "ISA - NFA - FOH",
    "K - K(-1)/real_trend - (IBUS + IH + IG - DELTA*K(-1)/real_trend)",
    "PSNB - (PG*G + IGNNET + CJ + DI + SUBS) + TJY + TI + TJO + TCI + TCP + TIC + TWC + TVAT
       + TIMP + TSD",
    "PC*RHPI - (W*EMP + CJ + YIC + YDIJ - TJ)",
    "UR - UN/(UN + EMP)",
    "ULC*GDP - REM*YE",
];

fn each_model_and_shock() -> impl Iterator<Item = String> {
    MODELS.into_iter().flat_map(|model| SHOCKS.map(|shock| format!("model={model}&shock={shock}")))
}

#[test]
fn both_versions_have_all_107_variables_and_rest_at_the_baseline() {
    for model in MODELS {
        let model_info = catalogue::load(model).unwrap().model_info().clone();
        let endogenous =
            model_info.variables.iter().filter(|one| one.kind == VariableKind::Endogenous);
        assert_eq!(endogenous.count(), 107);
        // Sizes that cancel leave nothing to solve. A tiny one makes the solver show that the
        // baseline is a solution.
        for shocks in ["", "&shock=fiscal&size=0", "&shock=fiscal&size=1e-13"] {
            let run = solve(&format!("model={model}{shocks}"), Settings::default()).unwrap();
            for variable in &model_info.variables {
                assert_close(&values(&run, &variable.name), &[0.0; 40], 1e-9, &variable.name);
            }
        }
    }
}

#[test]
fn the_published_figures_are_met_except_those_that_users_are_told_of() {
    let comparisons = Engine::new(catalogue::load("qmm").unwrap()).compare_with_paper().unwrap();
    assert_eq!(comparisons.len(), 28);
    let mut differences = Vec::new();
    for figure in &comparisons {
        assert_eq!(figure.agrees, figure.difference.is_none(), "{figure:#?}");
        if let Some(words) = &figure.difference {
            let outcome = qmm(&format!("shock={}", figure.shock))
                .outcome(std::slice::from_ref(&figure.variable))
                .unwrap();
            assert_eq!(
                Vec::from_iter(outcome.differences.iter().map(|it| &*it.text)),
                [words.as_str()]
            );
            differences.push(format!("{}:{}", figure.shock, figure.variable));
        }
    }
    let known =
        ["monetary:trade_balance", "exchange-rate:inflation", "exchange-rate:real_exchange_rate"];
    assert_eq!(differences, known);
}

#[test]
fn the_accounts_balance_along_shocked_paths() {
    let large = "model=qmm&shock=monetary&size=3&quarters=4&shock=exchange-rate&size=-5&start=3\
                 &timing=surprise";
    for query in each_model_and_shock().chain([large.to_owned()]) {
        let run = solve(&query, Settings::default()).unwrap();
        assert!(values(&run, "output").iter().any(|value| value.abs() > 0.005), "{query}");
        for identity in IDENTITIES {
            let what = format!("{query}: {identity}");
            assert_close(&run.levels(identity).unwrap(), &[0.0; 40], 1e-8, &what);
        }
    }
}

#[test]
fn doubling_the_solving_horizon_changes_nothing_that_is_shown() {
    let common = catalogue::load("qmm").unwrap().model_info().common();
    assert_eq!(common.len(), 15);
    for query in each_model_and_shock() {
        let usual = solve(&query, Settings::default()).unwrap();
        assert!(usual.export().unwrap().contains("perfect_foresight_setup(periods=120)"));
        let doubled = Settings { solve_horizon: Some(240), ..Settings::default() };
        let doubled = solve(&query, doubled).unwrap();
        for name in &common {
            let what = format!("{query}: {name}");
            assert_close(&values(&usual, name), &values(&doubled, name), 0.001, &what);
        }
    }
}

#[test]
fn the_linear_answer_is_off_by_the_square_of_the_size() {
    let error = |size: f64| {
        let [linear, exact] = [Accuracy::Linear, Accuracy::Exact].map(|accuracy| {
            let settings = Settings { accuracy, ..Settings::default() };
            values(
                &solve(&format!("model=qmm&shock=monetary&size={size}"), settings).unwrap(),
                "output",
            )
        });
        linear.iter().zip(exact).map(|(linear, exact)| (linear - exact).abs()).fold(0.0, f64::max)
    };
    assert!((error(0.2) / error(0.1) - 4.0).abs() < 0.05);
    assert!(error(1.0) < 0.005, "a draft must not jump when the exact answer arrives");
}

#[test]
fn nobody_looks_ahead_in_the_backward_version() {
    let run = |timing: &str| {
        let query = format!("model=qmm-backward&shock=fiscal&start=5&timing={timing}");
        values(&solve(&query, Settings::default()).unwrap(), "exchange_rate")
    };
    assert_close(&run("announced"), &run("surprise"), 1e-7, "the króna");
    assert!(run("announced")[8].abs() > 0.01);
}

#[test]
fn a_stricter_rule_lets_less_inflation_through() {
    let peak = |set: &str| {
        qmm(&format!("shock=exchange-rate{set}")).series("inflation").unwrap().largest().1
    };
    assert!(peak("&set.RS_INFLATION=3") < peak("") - 0.01);
}
