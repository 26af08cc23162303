//! QMM's channels: that the split is sound, and what the switches do.

use midlun_api::{FLAT, Permalink, Split, Warning};
use midlun_engine::{Engine, Settings, catalogue};

use crate::common::{assert_close, qmm, solve, values};

const SHOCKS: [&str; 7] = [
    "monetary",
    "fiscal",
    "tax",
    "exchange-rate",
    "productivity",
    "terms-of-trade",
    "world-demand",
];
const CHANNELS: [&str; 4] = ["interest-rate", "asset-price", "exchange-rate", "expectations"];

fn engine(model: &str) -> Engine {
    Engine::new(catalogue::load(model).unwrap())
}

fn splits(
    engine: &mut Engine,
    query: &str,
    periods: Option<usize>,
    names: &[String],
) -> Vec<Split> {
    let link = Permalink::parse(&format!("#/lab?model={}&{query}", engine.model_info().id))
        .unwrap()
        .unwrap();
    let settings = Settings { solve_horizon: periods, ..Settings::default() };
    let run = engine.run(&link.scenario, settings).unwrap();
    engine.split(&run, names).unwrap().into_iter().map(Result::unwrap).collect()
}

fn told() -> [String; 2] {
    ["output", "inflation"].map(str::to_owned)
}

/// Every variable that the card serves.
fn served(engine: &Engine) -> Vec<String> {
    let served = engine.model_info().variables.iter().filter(|variable| variable.has_split);
    served.map(|variable| variable.name.clone()).collect()
}

fn peak(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |top, value| value.abs().max(top))
}

/// The parts in each quarter, added up without their signs.
fn gross(split: &Split) -> Vec<f64> {
    let at = |quarter: usize| split.parts.iter().map(|part| part.values[quarter].abs()).sum();
    (0..split.total.values.len()).map(at).collect()
}

#[test]
fn the_remainder_is_under_3_per_cent_of_the_peak_for_each_default_shock() {
    let mut engine = engine("qmm");
    for shock in SHOCKS {
        for split in splits(&mut engine, &format!("shock={shock}"), None, &told()) {
            let share = peak(&split.remainder()) / peak(&split.total.values);
            println!("{shock}, {}: {:.2}%", split.total.name, 100.0 * share);
            assert!(share < 0.03, "{shock}, {}: {share}", split.total.name);
        }
    }
}

#[test]
fn halving_a_shock_quarters_the_remainder() {
    let mut engine = engine("qmm");
    let timings = ["", "&start=2&timing=announced", "&quarters=3&timing=surprise"];
    for (shock, timing) in SHOCKS.iter().flat_map(|shock| timings.map(|timing| (shock, timing))) {
        let [whole, half] = [0.5, 0.25].map(|size| {
            splits(&mut engine, &format!("shock={shock}&size={size}{timing}"), None, &told())
        });
        for (whole, half) in whole.iter().zip(&half) {
            let ratio = peak(&whole.remainder()) / peak(&half.remainder());
            assert!((ratio - 4.0).abs() < 0.1, "{shock}{timing}, {}: {ratio}", half.total.name);
        }
    }
}

#[test]
fn no_part_of_any_variable_moves_when_the_solving_horizon_doubles() {
    for model in ["qmm", "qmm-backward"] {
        let (mut engine, mut worst) = (engine(model), 0.0_f64);
        let names = served(&engine);
        for shock in SHOCKS {
            let [short, long] = [120, 240].map(|periods| {
                splits(&mut engine, &format!("shock={shock}"), Some(periods), &names)
            });
            for (short, long) in short.iter().zip(&long) {
                let size = peak(&long.total.values).max(FLAT);
                for (ours, other) in short.parts.iter().zip(&long.parts) {
                    let what = format!("{model}, {shock}: {} of {}", ours.name, long.total.name);
                    assert_close(&ours.values, &other.values, 0.01 * size, &what);
                    let moves = ours.values.iter().zip(&other.values).map(|(a, b)| (a - b).abs());
                    worst = worst.max(moves.fold(0.0, f64::max) / size);
                }
            }
        }
        println!("{model}: at most {:.1e}% of the peak", 100.0 * worst);
    }
}

#[test]
fn the_parts_do_not_grow_apart_and_cancel() {
    for model in ["qmm", "qmm-backward"] {
        let mut engine = engine(model);
        let names = served(&engine);
        for shock in SHOCKS {
            for split in splits(&mut engine, &format!("horizon=400&shock={shock}"), None, &names) {
                let (gross, name) = (gross(&split), &split.total.name);
                let growth = peak(&gross[360..]) / peak(&gross[..200]).max(FLAT);
                // A price level settles at a new value. The variables that the page explains have
                // all but died out.
                let limit = if told().contains(name) { 0.1 } else { 1.1 };
                assert!(growth < limit, "{model}, {shock}, {name}: {growth}");
            }
        }
    }
}

#[test]
fn a_variable_whose_parts_keep_growing_is_refused() {
    let error = catalogue::load("qmm").unwrap().require_split("DI").unwrap_err();
    assert!(error.to_string().contains("no split that is sound for it"), "{error}");
}

#[test]
fn with_every_channel_off_the_policy_rate_moves_neither_output_nor_inflation() {
    for model in ["qmm", "qmm-backward"] {
        let query = format!("model={model}&off={}&shock=monetary&quarters=4", CHANNELS.join(","));
        let run = solve(&query, Settings::default()).unwrap();
        assert_close(&values(&run, "policy_rate")[..4], &[1.0; 4], 1e-9, "the rate");
        for variable in told() {
            assert_close(&values(&run, &variable), &[0.0; 40], 1e-9, &variable);
        }
    }
}

#[test]
fn without_the_exchange_rate_most_of_the_first_years_fall_in_inflation_goes() {
    let [on, off] = ["", "&off=exchange-rate"]
        .map(|off| values(&qmm(&format!("shock=monetary{off}")), "inflation")[3]);
    assert!(on < off && off < 0.0 && off / on < 0.5, "{off} against {on}");
}

#[test]
fn every_set_of_switches_leaves_a_solution_in_which_those_channels_carry_nothing() {
    for model in ["qmm", "qmm-backward"] {
        let mut engine = engine(model);
        for set in 1..1 << CHANNELS.len() {
            let is_off = |at: &usize| set >> at & 1 == 1;
            let off: Vec<&str> =
                (0..CHANNELS.len()).filter(is_off).map(|at| CHANNELS[at]).collect();
            let query = format!("shock=fiscal&off={}", off.join(","));
            for part in &splits(&mut engine, &query, None, &told())[1].parts {
                let is_flat = peak(&part.values) < FLAT;
                assert_eq!(is_flat, off.contains(&&*part.name), "{model}, {query}: {}", part.name);
            }
        }
    }
}

#[test]
fn a_size_that_a_switch_takes_away_is_warned_of() {
    let warnings = |query: &str| qmm(query).outcome(&[]).unwrap().warnings;
    let [shock, label] = ["exchange-rate", "The króna"].map(str::to_owned);
    assert_eq!(
        warnings("shock=exchange-rate&off=exchange-rate"),
        [Warning::SizeNotMet { shock, label }]
    );
    for shock in SHOCKS {
        assert_eq!(warnings(&format!("shock={shock}&shock={shock}&start=2&off=asset-price")), []);
    }
}
