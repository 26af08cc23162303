//! Commitment and discretion in the built-in models, with the frontier and the split by channel.

use midlun_api::Warning;
use midlun_engine::Settings;

use super::{LINEAR, Model, loss, peak, rate_path};
use crate::common::{assert_close, values};

const POLICIES: [&str; 5] = [
    "policy=commitment",
    "policy=discretion",
    "policy=commitment&attention=0.5&floor=-0.02",
    "shock=monetary&path=0,0,0,0,0,0,0,0&attention=0.5",
    "floor=-0.02&attention=0.5",
];

/// The figures were worked out separately, from the linear responses.
#[test]
fn commitment_gives_the_losses_and_rates_that_were_worked_out_separately() {
    for (model, due) in [
        ("qmm", [2.788, 0.356, 0.368, 0.639, 0.753]),
        ("dynimo", [1.455, 0.121, 0.152, 0.293, 0.412]),
    ] {
        let mut model = Model::new(model);
        let ruled = model.linear("shock=exchange-rate&size=-1");
        let best = model.linear("shock=exchange-rate&size=-1&policy=commitment");
        let found = [loss(&ruled), loss(&best)].into_iter().chain(values(&best, "policy_rate"));
        let ratios = Vec::from_iter(found.zip(due).map(|(found, due)| found / due));
        assert_close(&ratios, &[1.0; 5], 0.02, &model.id);
    }
}

#[test]
fn the_loss_is_the_discounted_sum_of_the_weighted_squares() {
    let query = "shock=exchange-rate&horizon=200&policy=commitment&weight.exchange_rate=0.3";
    let run =
        Model::new("qmm").run(query, Settings { solve_horizon: Some(200), ..Settings::default() });
    let [inflation, gap, rate, currency] =
        ["inflation", "output_gap", "policy_rate", "exchange_rate"].map(|name| values(&run, name));
    let quarter = |at: usize| {
        let change = rate[at] - if at > 0 { rate[at - 1] } else { 0.0 };
        inflation[at].powi(2) + gap[at].powi(2) + 0.5 * change * change + 0.3 * currency[at].powi(2)
    };
    let by_hand: f64 = (0..200).map(|at| 0.99_f64.powi(at as i32) * quarter(at)).sum();
    assert_close(&[loss(&run)], &[by_hand], 1e-12, "the loss");
}

#[test]
fn no_policy_has_a_smaller_loss_than_commitment() {
    for mut model in Model::structural() {
        let info = model.engine.model_info().clone();
        let shocks = midlun_api::COMMON_SHOCKS[1..].iter().filter(|it| info.shock(it).is_ok());
        for shock in shocks {
            let [rule, commitment, discretion] = ["rule", "commitment", "discretion"]
                .map(|regime| loss(&model.linear(&format!("shock={shock}&policy={regime}"))));
            let least = rule.min(discretion) * (1.0 + 1e-9);
            assert!(
                commitment <= least,
                "{}, {shock}: {commitment}, {discretion}, {rule}",
                model.id
            );
        }
    }
}

#[test]
fn no_small_change_to_commitments_path_lowers_its_loss() {
    for mut model in Model::structural() {
        let best = model.linear("shock=prices&policy=commitment");
        let (least, rates) = (loss(&best), values(&best, "policy_rate"));
        for quarter in [0, 1, 2, 5, 11] {
            let [up, down] = [1e-3, -1e-3].map(|change| {
                let mut rates = rates[..12].to_vec();
                rates[quarter] += change;
                let query = format!("shock=prices&policy=commitment&{}", rate_path(&rates));
                loss(&model.linear(&query)) - least
            });
            // At a minimum the loss has no slope, so it rises as much one way as the other.
            assert!(
                up > 0.0 && (up - down).abs() < 1e-3 * up,
                "{}, {quarter}: {up}, {down}",
                model.id
            );
        }
    }
}

#[test]
fn results_move_by_under_one_per_cent_when_the_solving_horizon_doubles() {
    for mut model in Model::structural() {
        let usual = if model.id.starts_with("qmm") { 120 } else { 240 };
        // A rate abroad moves MOSES's output for good, and spending has the slowest effects in DYNIMO.
        let shock = match &*model.id {
            "moses" => "foreign-rate",
            "dynimo" => "demand",
            "moses-core" => "prices",
            _ => "exchange-rate",
        };
        let lowest = values(&model.linear(&format!("shock={shock}&size=-1")), "policy_rate");
        let floor = format!("floor={}&attention=0.5", 0.8 * lowest.into_iter().fold(0.0, f64::min));
        let policies = [POLICIES[0], POLICIES[1], POLICIES[3], &floor];
        let [short, long] = [usual, 2 * usual].map(|quarters| {
            let settings = Settings { solve_horizon: Some(quarters), ..LINEAR };
            policies.map(|policy| model.run(&format!("shock={shock}&size=-1&{policy}"), settings))
        });
        for ((short, long), policy) in short.iter().zip(&long).zip(policies) {
            let what = format!("{}, {policy}", model.id);
            assert_close(&[loss(short) / loss(long)], &[1.0], 0.01, &what);
            for name in ["policy_rate", "inflation", "output"] {
                let long = values(long, name);
                assert_close(
                    &values(short, name),
                    &long,
                    0.01 * peak(&long),
                    &format!("{what}, {name}"),
                );
            }
        }
    }
}

#[test]
fn a_best_policy_that_depends_on_the_horizon_comes_with_a_warning() {
    let mut dynimo = Model::new("dynimo");
    let mut warnings = |weights: &str| {
        let run = dynimo.exact(&format!("shock=exchange-rate&policy=discretion{weights}"));
        run.outcome(&[]).unwrap().warnings
    };
    assert_eq!(warnings(""), []);
    assert!(warnings("&weight.output=4").contains(&Warning::Unsettled));
    let frontier = dynimo.engine.frontier(&dynimo.scenario("shock=exchange-rate&weight.output=4"));
    assert_eq!(frontier.unwrap().discretion, None);
}

#[test]
fn a_shock_that_outlasts_the_plan_has_an_approximate_loss_and_still_a_frontier() {
    let mut qmm = Model::new("qmm");
    let run = qmm.exact("shock=oil&policy=commitment");
    assert_eq!(run.outcome(&[]).unwrap().warnings, [Warning::ApproximateLoss]);
    assert!(qmm.engine.frontier(&qmm.scenario("shock=oil")).unwrap().discretion.is_some());
}

#[test]
fn a_large_weight_on_the_exchange_rate_is_a_peg() {
    let run = Model::new("qmm")
        .linear("shock=exchange-rate&policy=commitment&weight.exchange_rate=10000");
    assert!(peak(&values(&run, "exchange_rate")) < 0.01);
}

#[test]
fn the_channels_add_up_under_every_policy() {
    for (model, remainder) in [("qmm", 0.03), ("dynimo", 1e-8), ("soe", 1e-8), ("moses", 1e-8)] {
        let mut model = Model::new(model);
        for policy in POLICIES {
            let run = model.exact(&format!("shock=world-demand&size=-0.5&{policy}"));
            let split =
                model.engine.split(&run, &["output".to_owned()]).unwrap().remove(0).unwrap();
            let total = values(&run, "output");
            let sums =
                Vec::from_iter((0..40).map(|at| split.parts.iter().map(|it| it.values[at]).sum()));
            assert_close(
                &sums,
                &total,
                remainder * peak(&total),
                &format!("{}, {policy}", model.id),
            );
            assert!(split.acting().count() > 1);
        }
    }
}

#[test]
fn the_frontier_trades_inflation_for_output_and_passes_through_commitment() {
    for id in ["qmm", "dynimo", "soe", "moses"] {
        let mut model = Model::new(id);
        // Only when changes in the rate cost nothing must every other policy lie beyond the curve.
        let query = "shock=prices&weight.rate-change=0.001";
        let frontier = model.engine.frontier(&model.scenario(query)).unwrap();
        let points = Vec::from_iter(frontier.curve.iter().map(|it| frontier.swings(it)));
        assert_eq!(points.len(), 15);
        assert!(points.is_sorted_by(|a, b| a[0] > b[0] && a[1] < b[1]), "{id}: {points:?}");
        assert!(frontier.curve.contains(&frontier.commitment), "{id}");
        let [output, inflation] = frontier.swings(&frontier.rule);
        assert!(!points.iter().any(|it| it[0] > output && it[1] > inflation), "{id}");
        for (regime, marked) in frontier.marks() {
            let run = model.linear(&format!("{query}&policy={}", regime.name()));
            assert_close(&[marked.total() / loss(&run)], &[1.0], 1e-4, id);
        }
    }
}

#[test]
fn the_multiplier_is_output_over_spending_and_is_larger_if_the_bank_holds_still() {
    let mut qmm = Model::new("qmm");
    let [ruled, held] = ["", "&shock=monetary&path=0,0,0,0,0,0,0,0&attention=0.5"].map(|policy| {
        let run = qmm.exact(&format!("shock=fiscal{policy}"));
        let multiplier = run.outcome(&[]).unwrap().multiplier.unwrap();
        let [output, spending] = ["output", "government_spending"]
            .map(|name| values(&run, name)[..8].iter().sum::<f64>());
        assert_close(&[multiplier.value], &[output / spending], 1e-12, "the multiplier");
        multiplier.value
    });
    assert!(0.0 < ruled && ruled < held, "{ruled}, {held}");
    assert_eq!(qmm.exact("shock=fiscal&shock=oil").outcome(&[]).unwrap().multiplier, None);
}
