//! Moments, shares of variance and simulations, against each other.

use midlun_api::Scenario;
use midlun_engine::{Engine, catalogue};

fn set_up(model: &str, variables: &str) -> (Engine, Scenario, Vec<String>) {
    let names = variables.split(' ').map(str::to_owned).collect();
    (Engine::new(catalogue::load(model).unwrap()), Scenario::new(model, Vec::new()), names)
}

#[test]
fn a_long_simulation_approaches_the_theoretical_moments() {
    for (model, variables) in [
        ("dynimo", "dc dy ds r inflation y"),
        ("soe", "dy dq pi r inflation q"),
        ("qmm", "inflation RS UR"),
    ] {
        let (engine, scenario, names) = set_up(model, variables);
        let rows = engine.moments(&scenario, &names).unwrap().rows;
        assert_eq!(rows.len(), names.len());
        for (row, series) in
            rows.iter().zip(engine.sample(&scenario, &names, 7, 60_000).unwrap().series)
        {
            let product = |lag: usize| {
                series.values.iter().zip(&series.values[lag..]).map(|(a, b)| a * b).sum::<f64>()
            };
            let (sd, autocorrelation) = ((product(0) / 60_000.0).sqrt(), product(1) / product(0));
            assert!((sd / row.sd - 1.0).abs() < 0.05, "{model}, {}: {sd} for {}", row.name, row.sd);
            assert!(
                (autocorrelation - row.autocorrelation.unwrap()).abs() < 0.015,
                "{model}, {}",
                row.name
            );
        }
    }
}

#[test]
fn a_seed_gives_the_same_draws_whatever_else_is_asked() {
    let (engine, mut scenario, names) = set_up("soe", "z y");
    let sample = |scenario: &Scenario, count: usize, seed: u32, quarters: usize| {
        engine.sample(scenario, &names[..count], seed, quarters).unwrap().series.remove(0).values
    };
    let first = sample(&scenario, 1, 1, 20);
    assert_ne!(first, sample(&scenario, 1, 2, 20));
    assert_eq!(first, sample(&scenario, 2, 1, 50)[..20]);
    scenario.set.insert("a_pi".to_owned(), 2.5);
    assert!(first.iter().zip(sample(&scenario, 1, 1, 20)).all(|(a, b)| (a - b).abs() < 1e-10));
}

#[test]
fn shares_add_up_and_approach_the_long_run() {
    for model in ["dynimo", "soe"] {
        let (engine, scenario, names) = set_up(model, "y inflation real_rate");
        for row in engine.variance(&scenario, &names, &[Some(1), Some(400), None]).unwrap().rows {
            let [soon, late, lasting] = [0, 1, 2].map(|at| row.shares[at].clone().unwrap());
            assert!(
                [&soon, &late, &lasting]
                    .iter()
                    .all(|all| (all.iter().sum::<f64>() - 100.0).abs() < 1e-9)
            );
            assert!(
                late.iter().zip(&lasting).all(|(a, b)| (a - b).abs() < 1e-6),
                "{model}, {}",
                row.name
            );
            assert!(soon.iter().zip(&lasting).any(|(a, b)| (a - b).abs() > 1.0));
        }
    }
}

#[test]
fn a_unit_root_leaves_out_the_long_run_alone() {
    let (engine, scenario, names) = set_up("dynimo", "y output exchange_rate");
    let moments = engine.moments(&scenario, &names).unwrap();
    assert_eq!((moments.rows.len(), &moments.left_out[0].names[..]), (1, &names[1..]));
    assert!(moments.left_out[0].phrase(str::to_owned).to_string().contains("unit root"));
    let variance = engine.variance(&scenario, &names, &[Some(8), None]).unwrap();
    assert!(variance.rows[1].shares[0].is_some() && variance.rows[1].shares[1].is_none());
    assert_eq!(variance.left_out, moments.left_out);
}

#[test]
fn a_variable_that_nothing_moves_has_no_shares_and_no_autocorrelation() {
    let (engine, mut scenario, names) = set_up("dynimo", "g y");
    scenario.set.insert("sigma_G".to_owned(), 0.0);
    let row = engine.moments(&scenario, &names).unwrap().rows.remove(0);
    assert_eq!((row.sd, row.autocorrelation), (0.0, None));
    let variance = engine.variance(&scenario, &names, &[None]).unwrap();
    assert!(variance.rows[0].shares == [None] && !variance.left_out[0].has_unit_root);
}
