//! The three-equation model against its closed forms, which are in Galí (2015), chapter 5.

use midlun_api::SourceFile;
use midlun_engine::{Engine, ModelDefinition, Run};

use super::{CARD, loss};
use crate::common::{assert_close, values};
use crate::small;

const BETA: f64 = 0.99;
const KAPPA: f64 = 0.17;
const TOLERANCE: f64 = 1e-6;

const MODEL: &str = "var y pi r u d; varexo eps_r eps_u eps_d; parameters rho; rho = 0.5;
model(linear);
y = y(+1) - (r - pi(+1)) + d;
pi = 0.99*pi(+1) + 0.17*y + u;
r = 1.5*pi + 0.125*y + eps_r;
u = rho*u(-1) + eps_u;
d = rho*d(-1) + eps_d;
end;
shocks; var eps_u; stderr 1; var eps_d; stderr 1; end;";

/// The weight on the gap, and the shock's persistence.
const CASES: [(f64, f64); 3] = [(0.25, 0.5), (1.0, 0.0), (0.02, 0.7)];

/// Changing the rate costs nothing here, as in the book.
fn run(shock: &str, regime: &str, (weight, rho): (f64, f64)) -> Run {
    let weights = format!("weight.output_gap={weight}&weight.rate-change=0");
    let query = format!("horizon=100&shock={shock}&set.rho={rho}&policy={regime}&{weights}");
    small::run(&mut small::engine(MODEL, CARD).unwrap(), &query).unwrap()
}

fn price_level(run: &Run) -> Vec<f64> {
    let inflation = values(run, "inflation");
    (1..=inflation.len()).map(|quarters| inflation[..quarters].iter().sum()).collect()
}

#[test]
fn commitment_follows_its_closed_form_and_returns_the_price_level() {
    for (weight, rho) in CASES {
        let a = weight / (weight * (1.0 + BETA) + KAPPA * KAPPA);
        let delta = (1.0 - (1.0 - 4.0 * BETA * a * a).sqrt()) / (2.0 * a * BETA);
        let mut level = 0.0;
        let prices = Vec::from_iter((0..100).map(|quarter| {
            level = delta * level + delta / (1.0 - delta * BETA * rho) * rho.powi(quarter);
            level
        }));
        let gaps = Vec::from_iter(prices.iter().map(|price| -KAPPA / weight * price));
        let run = run("eps_u", "commitment", (weight, rho));
        assert_close(&price_level(&run), &prices, TOLERANCE, "the price level");
        assert_close(&values(&run, "output_gap"), &gaps, TOLERANCE, "the gap");
        assert!(price_level(&run)[0] > 0.4 && price_level(&run)[99].abs() < TOLERANCE);
    }
}

#[test]
fn discretion_follows_its_closed_form_and_leaves_prices_higher() {
    for (weight, rho) in CASES {
        let scale = 1.0 / (KAPPA * KAPPA + weight * (1.0 - BETA * rho));
        let run = run("eps_u", "discretion", (weight, rho));
        let rate = KAPPA * (1.0 - rho) + weight * rho;
        for (name, factor) in [("inflation", weight), ("output_gap", -KAPPA), ("policy_rate", rate)]
        {
            let due = Vec::from_iter((0..100).map(|quarter| factor * scale * rho.powi(quarter)));
            assert_close(&values(&run, name), &due, TOLERANCE, name);
        }
        let total = (weight * weight + weight * KAPPA * KAPPA) * scale * scale;
        assert_close(&[loss(&run)], &[total / (1.0 - BETA * rho * rho)], TOLERANCE, "the loss");
        let prices = weight * scale / (1.0 - rho);
        assert_close(&price_level(&run)[99..], &[prices], TOLERANCE, "the price level");
    }
}

#[test]
fn a_demand_shock_is_fully_offset() {
    for regime in ["commitment", "discretion"] {
        let run = run("eps_d", regime, CASES[0]);
        let natural_rate = Vec::from_iter((0..100).map(|quarter| 0.5_f64.powi(quarter)));
        assert_close(&values(&run, "policy_rate"), &natural_rate, 1e-9, regime);
        for name in ["output_gap", "inflation"] {
            assert_close(&values(&run, name), &[0.0; 100], 1e-9, name);
        }
    }
    assert!(values(&run("eps_d", "rule", CASES[0]), "output_gap")[0] > 0.5);
}

/// A file's own planner has another solver, whose answers for this economy are checked against Dynare's.
#[test]
fn both_regimes_agree_with_a_files_own_planner_in_a_model_with_lags() {
    let economy = include_str!("../../dynare/optimal-policy/economy.inc");
    let with_rule = economy
        .replace("varexo ", "varexo eps_r ")
        .replace("dr = r - r(-1);", "dr = r - r(-1); r = 0.5*r(-1) + pi + eps_r;");
    let mut carded = small::engine(&with_rule, CARD).unwrap();
    for (regime, command) in
        [("commitment", "ramsey_policy"), ("discretion", "discretionary_policy")]
    {
        let text = format!(
            "{economy} planner_objective pi^2 + y^2 + 0.5*dr^2;
            {command}(planner_discount=0.99, instruments=(r));"
        );
        let source = SourceFile { name: "own.mod".to_owned(), text };
        let mut bare = Engine::new(ModelDefinition::bare("small", source).unwrap());
        for shock in ["shock=eps_u", "shock=eps_d"] {
            let due = values(&small::run(&mut bare, shock).unwrap(), "r");
            let run = small::run(&mut carded, &format!("{shock}&policy={regime}")).unwrap();
            assert_close(&values(&run, "policy_rate"), &due, TOLERANCE, regime);
        }
    }
}

#[test]
fn the_best_policy_does_not_depend_on_the_rule_or_on_how_its_residual_enters() {
    let query = "shock=eps_u&policy=commitment";
    let rates = |model: &str| {
        values(&small::run(&mut small::engine(model, CARD).unwrap(), query).unwrap(), "policy_rate")
    };
    let other =
        MODEL.replace("0.125*y + eps_r", "0.5*r(-1) - 2*eps_r + 0.5*eps_r(-2) + 0.3*eps_r(+1)");
    assert_close(&rates(&other), &rates(MODEL), TOLERANCE, "the rate");
}
