//! The shocks to wages, prices, spending, oil and rates abroad, in every model that has them.

use midlun_api::{Unit, Warning};
use midlun_engine::{Run, Settings, catalogue};

use crate::common::{assert_close, qmm, solve, values};

/// A model and its shock; the shock's size, written out afresh from the model's levels; and whether
/// that must hold in every quarter of the shock.
const SIZES: [(&str, &str, &str, bool); 21] = [
    ("qmm", "wages", "100*(W/W(-4) - 1)", false),
    ("qmm", "prices", "100*(CPI/CPI(-1) - 1)", false),
    ("qmm", "demand", "100*(C/0.558 - 1)", false),
    ("qmm", "oil", "100*(DPOIL*DPOIL(-1)*DPOIL(-2) - 1)", true),
    ("qmm", "foreign-rate", "100*(WRS - world_rate)", true),
    ("dynimo", "wages", "100*piw", false),
    ("dynimo", "prices", "100*pi", false),
    ("dynimo", "demand", "100*dc", false),
    ("dynimo", "foreign-rate", "400*rstar", true),
    ("soe", "wages", "100*piw", false),
    ("soe", "prices", "100*pi", false),
    ("soe", "demand", "100*dc", false),
    ("soe", "foreign-rate", "400*rstar", true),
    ("moses", "wages", "100*w", false),
    ("moses", "prices", "pi", false),
    ("moses", "oil", "100*spoil", true),
    ("moses", "foreign-rate", "RSF", true),
    ("moses-core", "wages", "100*w", false),
    ("moses-core", "prices", "100*p", false),
    ("bsvar", "prices", "100*p", true),
    ("bsvar", "foreign-rate", "100*rstar", true),
];

fn run(model: &str, query: &str) -> Run {
    solve(&format!("model={model}&{query}"), Settings::default()).unwrap()
}

#[test]
fn each_size_is_delivered_in_its_unit() {
    for (model, shock, formula, is_held) in SIZES {
        for timing in ["known", "surprise"] {
            let run = run(model, &format!("shock={shock}&size=0.5&quarters=3&timing={timing}"));
            let quarters = if is_held { 3 } else { 1 };
            let found = &run.levels(formula).unwrap()[..quarters];
            assert_close(found, &vec![0.5; quarters], 1e-7, &format!("{model}, {shock}"));
        }
    }
}

#[test]
fn every_model_has_each_in_one_unit_or_says_why_not() {
    for model in catalogue::load_all().unwrap() {
        let info = model.model_info();
        for shock in ["wages", "prices", "demand", "oil", "foreign-rate"] {
            let unit = if shock == "foreign-rate" { Unit::Points } else { Unit::Percent };
            match info.missing_shocks.iter().find(|missing| missing.shock == shock) {
                Some(missing) => assert!(missing.why.is_some(), "{}, {shock}", info.id),
                None => assert_eq!(info.shock(shock).unwrap().unit, unit, "{}, {shock}", info.id),
            }
        }
    }
}

/// Each sign is that of the sum over the first `quarters`.
#[test]
fn the_signs_are_those_that_the_papers_report() {
    for (model, shock, quarters, rising, falling) in [
        // Seneca's sections 4.3 and 4.5.
        ("dynimo", "wages", 12, "w mc inflation policy_rate real_exchange_rate", "n output nx"),
        ("dynimo", "prices", 8, "inflation policy_rate real_exchange_rate", "output n w nx"),
        ("dynimo", "demand", 8, "consumption output mc inflation policy_rate", "investment"),
        // The thesis's section 7.1.3. It also has the policy rate and the real exchange rate rise,
        // which here they do only later.
        ("soe", "prices", 4, "inflation", "output piw"),
        // The VAR's matrix of signs on impact.
        ("bsvar", "prices", 1, "pi policy_rate", "output"),
        ("bsvar", "foreign-rate", 1, "pi policy_rate", ""),
    ] {
        let run = run(model, &format!("shock={shock}"));
        for (sign, variables) in [(1.0, rising), (-1.0, falling)] {
            for variable in variables.split_whitespace() {
                let sum: f64 = values(&run, variable)[..quarters].iter().sum();
                assert!(sign * sum > 0.0, "{model}, {shock}: {variable} sums to {sum}");
            }
        }
    }
}

#[test]
fn oil_reaches_qmms_import_prices_for_good_as_in_the_paper() {
    // The steady state under Table 7.2, with the króna and costs at home taken out.
    let elasticity =
        "(log(PM/PM(-16)) - 0.059*log(ULCT/ULCT(-16)) - 0.941*log(EER/EER(-16)))/log(1.2)";
    for quarters in [1, 4] {
        let found = qmm(&format!("shock=oil&quarters={quarters}")).levels(elasticity).unwrap();
        assert_close(&found[15..16], &[0.015], 0.001, "the elasticity");
    }
}

#[test]
fn in_qmm_a_wage_rise_lowers_inflation_for_a_year_and_then_raises_it() {
    for model in ["qmm", "qmm-backward"] {
        let inflation = values(&run(model, "shock=wages"), "inflation");
        assert!(inflation[1..4].iter().all(|it| *it < 0.0), "{model}: {inflation:?}");
        assert!(inflation[4..8].iter().all(|it| *it > 0.0), "{model}: {inflation:?}");
    }
}

#[test]
fn that_fall_comes_from_relative_import_prices_and_the_lead() {
    // The GDP deflator rises and import prices fall, so their ratio (4.18) falls on both counts.
    let run = qmm("shock=wages");
    assert!(values(&run, "PGDP")[0] > 0.0 && values(&run, "PM")[0] < 0.0);
    assert!(values(&run, "REXM")[..4].iter().all(|it| *it < 0.0));

    let first_year = |set: &str| -> f64 {
        values(&qmm(&format!("shock=wages{set}")), "inflation")[..4].iter().sum()
    };
    assert!(first_year("&set.cpi_imports=0") > first_year("") / 2.0);
    assert!(first_year("&set.cpi_imports=0&set.cpi_lead=0") > 0.0);
    // Without the output gap too, only costs are left in (7.1), and they take a year to arrive.
    let costs_alone = qmm("shock=wages&set.cpi_imports=0&set.cpi_lead=0&set.cpi_gap=0");
    let inflation = values(&costs_alone, "inflation");
    assert_close(&inflation[..4], &[0.0; 4], 1e-9, "inflation");
    assert!(inflation[4] > 0.0);
}

#[test]
fn a_shocks_caveat_is_given_once_and_only_while_the_shock_acts() {
    let warnings = |query: &str| qmm(query).outcome(&[]).unwrap().warnings;
    let twice = warnings("shock=wages&shock=fiscal&shock=wages&start=3");
    assert!(matches!(&twice[..], [Warning::ShockCaveat { shock, .. }] if shock == "wages"));
    assert!(twice[0].to_string().contains("lowers inflation"));
    assert_eq!(warnings("shock=wages&size=0&shock=fiscal"), []);
    // A rate abroad is not the policy rate, however long it is held.
    assert_eq!(warnings("shock=foreign-rate&quarters=12"), []);
}
