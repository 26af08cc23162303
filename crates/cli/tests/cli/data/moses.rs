//! MOSES's least squares and its forecasts, from the command line.

use std::path::Path;

use midlun_api::ParameterOrigin;
use midlun_engine::{Engine, catalogue};

use super::{column, published, response, rows};

#[test]
fn least_squares_give_every_coefficient_that_is_marked_as_estimated() {
    let Some(data) = published() else { return };
    for id in ["moses", "moses-phillips"] {
        let fitted = rows(&data, &format!("fit {id} --data sweden_quarterly.csv"));
        for (ours, in_model) in column(&fitted, "estimate").iter().zip(column(&fitted, "in_model"))
        {
            assert!((ours / in_model - 1.0).abs() < 1e-5, "{id}: {ours}, not {in_model}");
        }
        let legends = Engine::new(catalogue::load(id).unwrap()).equations().unwrap().parameters;
        for own in legends {
            let is_fitted = fitted.iter().any(|row| row["parameter"] == *own.name);
            assert_eq!(
                own.origin.unwrap() == ParameterOrigin::Estimated,
                is_fitted,
                "{}",
                own.name
            );
        }
    }
}

#[test]
fn a_forecast_keeps_to_what_it_is_given_and_a_higher_path_for_the_rate_acts_as_the_shock_does() {
    let here = Path::new(".");
    let forecast =
        |options: &str| rows(here, &format!("forecast moses --simulate --origin 2004Q4 {options}"));
    let abroad = forecast("--given foreign --vars foreign_rate,foreign_growth");
    for end in ["p5", "p95"] {
        let pairs = column(&abroad, end).into_iter().zip(column(&abroad, "data"));
        assert!(pairs.map(|(ours, data)| (ours - data).abs()).fold(0.0, f64::max) < 1e-9);
    }
    // The two paths differ by a point in every quarter, which is what a held rate does.
    let [low, high] = [3, 4].map(|rate| {
        column(&forecast(&format!("--given policy_rate={rate} --vars inflation")), "mean")
    });
    let response = response(
        here,
        "moses --shock monetary --quarters 12 --horizon 12 --vars inflation",
        "series",
        "values",
    );
    assert_eq!(low.len(), 12);
    for ((low, high), response) in low.iter().zip(high).zip(response) {
        assert!((high - low - response).abs() < 1e-8, "{} is not {response}", high - low);
    }
}

/// The first is counted from simulations, and the second worked out from the solution.
#[test]
fn a_simulated_fan_is_as_wide_as_the_exact_one() {
    let counted = rows(Path::new("."), "forecast moses --simulate --vars inflation");
    let exact =
        column(&rows(Path::new("."), "sample moses --fan --vars inflation"), "inflation_high");
    assert_eq!(counted.len(), 12);
    for ((high, mean), exact) in
        column(&counted, "p95").iter().zip(column(&counted, "mean")).zip(exact)
    {
        assert!(((high - mean) / exact - 1.0).abs() < 0.08, "{} is not {exact}", high - mean);
    }
}

#[test]
fn on_its_own_sample_it_retraces_the_years_and_forecasts_better_for_knowing_the_future_abroad() {
    let replay = rows(Path::new("."), "forecast moses --simulate --in-sample");
    let is_inside = |row: &&serde_json::Value| {
        (row["p5"].as_f64()..=row["p95"].as_f64()).contains(&row["data"].as_f64())
    };
    let share = replay.iter().filter(is_inside).count() as f64 / replay.len() as f64;
    assert!(replay[0]["quarter"] == "1997Q1" && (0.8..0.99).contains(&share), "{share}");

    let scores = rows(Path::new("."), "evaluate moses --simulate --vars inflation,foreign_rate");
    let (inflation, abroad) = scores.split_at(14);
    let total = |rival: &str| column(inflation, rival).iter().sum::<f64>();
    assert!(total("conditional") < total("model") && total("model") < total("naive"));
    assert!(column(abroad, "conditional").iter().all(|miss| *miss < 1e-9));
}
