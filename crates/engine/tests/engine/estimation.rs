//! From a table to estimates, decompositions, forecasts and bands, on the shipped models and on a small one.

use std::collections::BTreeMap;

use midlun_api::estimation::{
    CHAINS, Estimates, Sample, SampleEnd, SampleOptions, SamplerSettings, chain_steps,
};
use midlun_api::{
    Band, Diagnostic, DiagnosticKind, EstimatesSource, Permalink, Scenario, Shock, SourceFile,
};
use midlun_data::Table;
use midlun_engine::estimation::{Estimator, ParameterSource, RecursiveEvaluation, build_sample};
use midlun_engine::{Engine, ModelDefinition, Settings, catalogue};

const MODEL: &str = "var x; varexo e; parameters rho size; rho = 0.6; size = 0.01;
    model(linear); x = rho*x(-1) + e; end; shocks; var e; stderr size; end;";
const CARD: &str = r#"file = "m.mod"
    [estimation]
    from = "1950Q1"
    to = "2009Q4"
    observables = [{ name = "x", label = "Growth", series = "A / B", steps = ["log", "difference", "demean"] }]
    priors = [{ parameters = [{ name = "rho", shape = "uniform", range = [-1, 1] }] }]"#;

fn source(name: &str, text: &str) -> SourceFile {
    SourceFile { name: name.to_owned(), text: text.to_owned() }
}

fn small(card: &str) -> Result<ModelDefinition, Diagnostic> {
    ModelDefinition::new("m", source("card.toml", card), |name| Ok(source(name, MODEL)))
}

fn simulated(definition: &ModelDefinition) -> (Estimator, Sample) {
    let mut estimator = Estimator::new(definition).unwrap();
    let table = Table::from_csv(&estimator.simulate(1).unwrap()).unwrap();
    let sample =
        build_sample(estimator.plan(), &table, None, &SampleOptions::default(), SampleEnd::Paper)
            .unwrap();
    (estimator, sample)
}

fn estimate(estimator: &mut Estimator, sample: &Sample, draws: usize) -> Estimates {
    let (settings, search) =
        (SamplerSettings { draws, seed: 1 }, estimator.search_for_mode(sample, 0));
    let mode = estimator.posterior_mode(sample, &[search]).unwrap();
    let chain = |number| {
        let mut chain = estimator.start_chain(sample, &mode, settings, number);
        estimator.advance_chain(sample, &mut chain, chain_steps(draws))
    };
    let chains: Vec<_> = (0..CHAINS).map(chain).collect();
    estimator.estimates_from_chains(sample, settings, &mode, &chains)
}

fn shipped(model: &str) -> (Engine, Estimates) {
    let engine = Engine::new(catalogue::load(model).unwrap());
    let estimates = Estimates::clone(engine.estimates(EstimatesSource::Shipped).unwrap());
    (engine, estimates)
}

#[test]
fn the_posterior_of_an_autoregression_is_the_one_found_by_summing_over_a_grid() {
    let (mut estimator, sample) = simulated(&small(CARD).unwrap());
    let x: Vec<f64> =
        sample.series(0).iter().map(|it| (it.unwrap() - sample.means()[0]) / 0.01).collect();
    let log = |rho: f64| {
        let squares: f64 = x.windows(2).map(|it| (it[1] - rho * it[0]).powi(2)).sum();
        0.5 * ((1.0 - rho * rho).ln() - (1.0 - rho * rho) * x[0] * x[0] - squares)
    };
    let grid = (-999..1000).map(|at| f64::from(at) / 1000.0);
    let moment = |power: i32| {
        grid.clone().map(|rho| 0.001 * 0.5 * rho.powi(power) * log(rho).exp()).sum::<f64>()
    };
    let (mean, marginal) =
        (moment(1) / moment(0), moment(0).ln() - 120.0 * (1e-4 * std::f64::consts::TAU).ln());
    let sd = (moment(2) / moment(0) - mean * mean).sqrt();

    let estimates = estimate(&mut estimator, &sample, 2500);
    let found = estimates.parameters[0].posterior;
    assert!(
        (found.mean - mean).abs() < 4.0 * sd / found.ess.sqrt()
            && (found.sd / sd - 1.0).abs() < 0.08,
        "{found:?}"
    );
    assert!(
        [estimates.laplace, estimates.harmonic_mean]
            .iter()
            .all(|it| (it.unwrap() - marginal).abs() < 0.1)
    );
    assert_eq!(estimates.convergence_warning(), None);
    assert_eq!(Estimates::from_json(&source("saved", &estimates.to_json())), Ok(estimates));
    assert!(
        estimate(&mut estimator, &sample, 10)
            .convergence_warning()
            .unwrap()
            .to_string()
            .contains("not converged")
    );
}

#[test]
fn the_estimators_solution_is_the_labs_at_any_draw_and_they_agree_on_where_there_is_none() {
    for model in ["soe", "dynimo"] {
        let (engine, estimates) = shipped(model);
        let (mut estimator, mut sample) = simulated(engine.definition());
        // With nothing observed, a forecast has the unconditional variance, which the Lab finds another way.
        sample.values = vec![vec![None; sample.demeaned.len()]];
        let (names, mut verdicts) = (["pi", "dy", "r"].map(str::to_owned), [0, 0]);
        for (count, draw) in estimates.kept_draws.iter().take(24).enumerate() {
            let mut scenario = Scenario::new(model, Vec::new());
            let named =
                estimates.parameters.iter().map(|it| it.name.clone()).zip(draw.iter().copied());
            let weakened = |(name, value): (String, f64)| {
                let factor =
                    if name == "a_pi" || name == "phi_P" { 1.0 - count as f64 / 24.0 } else { 1.0 };
                (name, value * factor)
            };
            scenario.set = named.map(weakened).collect();
            let mut one = estimates.clone();
            one.kept_draws =
                vec![estimates.parameters.iter().map(|it| scenario.set[&it.name]).collect()];
            let (ours, theirs) =
                (estimator.forecast(&sample, Some(&one), 1), engine.moments(&scenario, &names));
            assert_eq!(ours.is_ok(), theirs.is_ok(), "{model} {count}");
            verdicts[usize::from(ours.is_ok())] += 1;
            let (Ok(ours), Ok(theirs)) = (ours, theirs) else { continue };
            for (quantiles, row) in ours.quantiles[0].iter().zip(&theirs.rows) {
                assert!(
                    (100.0 * quantiles[6] / 1.644_853_626_951 / row.sd - 1.0).abs() < 1e-7,
                    "{model} {count} {row:?}"
                );
            }
        }
        assert!(verdicts.iter().all(|count| *count > 4), "{verdicts:?}");
    }
}

#[test]
fn historical_contributions_sum_to_the_data() {
    for model in ["soe", "dynimo"] {
        let (engine, estimates) = shipped(model);
        let (mut estimator, mut sample) = simulated(engine.definition());
        (sample.values[0][1], sample.values[30][0]) = (None, None);
        let decomposition = estimator.shock_decomposition(&sample, Some(&estimates)).unwrap();
        for (quarter, values) in sample.values.iter().enumerate() {
            for (at, value) in values.iter().enumerate().filter_map(|(at, it)| Some((at, (*it)?))) {
                assert!(
                    (decomposition.total(quarter, at) - value).abs() < 1e-10,
                    "{model} {quarter} {at}"
                );
            }
        }
        // Only foreign shocks move the foreign interest rate.
        let groups = estimator.plan().groups.iter().zip(&decomposition.parts);
        for (group, part) in groups {
            let moves = part.iter().any(|it| it[it.len() - 1].abs() > 1e-10);
            assert_eq!(
                moves,
                ["foreign", "foreign-rate"].contains(&&*group.name),
                "{}",
                group.name
            );
        }
    }
}

#[test]
fn doubt_about_the_parameters_widens_a_fan() {
    let (engine, estimates) = shipped("soe");
    let (mut estimator, sample) = simulated(engine.definition());
    let mut certain = estimates.clone();
    certain.kept_draws = vec![estimates.means()];
    let mut width = |of: &Estimates| {
        let fans = estimator.forecast(&sample, Some(of), 8).unwrap().quantiles;
        assert!(fans.iter().flatten().all(|it| it.is_sorted()));
        fans[7][2][6] - fans[7][2][0]
    };
    assert!(width(&estimates) > 1.01 * width(&certain));
}

#[test]
fn an_evaluation_never_sees_what_it_forecasts() {
    let (mut estimator, sample) = simulated(&small(CARD).unwrap());
    let mut evaluate = |sample: &Sample| {
        let mut rounds = RecursiveEvaluation::new(
            estimator.plan(),
            sample.clone(),
            ParameterSource::PosteriorMode,
        )
        .unwrap();
        while rounds.next_origin().is_some() {
            rounds.run_round(&mut estimator, None).unwrap();
        }
        rounds.finish(&estimator)
    };
    let (evaluation, x) = (evaluate(&sample), sample.series(0));
    assert_eq!(evaluation.origins.map(String::from), ["2005Q4", "2009Q3"]);
    for record in &evaluation.records {
        let misses = (223..240 - record.horizon)
            .map(|at| (x[at + record.horizon].unwrap() - x[at].unwrap()).powi(2));
        let [model, rival, _, naive] = record.scores.map(|it| it.unwrap().rmse);
        assert_eq!(record.count, 17 - record.horizon);
        assert!((naive - (misses.sum::<f64>() / record.count as f64).sqrt()).abs() < 1e-15);
        assert!(
            (model / rival - 1.0).abs() < 0.01,
            "the model and the VAR are the same autoregression"
        );
    }
    // If no forecast has seen a huge last value, it is one miss of its own size among sixteen.
    let mut spoilt = sample.clone();
    spoilt.values[239][0] = Some(1e4);
    assert!(
        evaluate(&spoilt).records[0]
            .scores
            .iter()
            .all(|it| (it.unwrap().rmse - 2500.0).abs() < 0.02)
    );
}

#[test]
fn bad_data_are_named_by_column_and_row() {
    let plan = small(CARD).unwrap().plan().unwrap().clone();
    let rows: String = (0..30)
        .map(|at| format!("{}Q{},{},2\n", 2000 + at / 4, at % 4 + 1, 100 + at * at % 11))
        .collect();
    let good = format!("quarter,A,B\n{rows}");
    let sample = |text: &str, columns: &[(&str, &str)]| {
        let columns = BTreeMap::from_iter(
            columns.iter().map(|(name, own)| (name.to_string(), own.to_string())),
        );
        build_sample(
            &plan,
            &Table::from_csv(text)?,
            Some("file"),
            &SampleOptions { columns, ..SampleOptions::default() },
            SampleEnd::Paper,
        )
    };
    let clean = sample(&good, &[]).unwrap();
    assert_eq!((clean.from.to_string(), clean.values.len()), ("2000Q2".to_owned(), 29));
    assert!((clean.values[0][0].unwrap() - 1.01_f64.ln()).abs() < 1e-15);
    assert_eq!(sample(&good.replace(",B", ",People"), &[("B", "people")]), Ok(clean));
    let gap = sample(&good.replace("2001Q1,105", "2001Q1,"), &[]).unwrap();
    assert!(
        gap.notes[0].to_string().starts_with("missing in 2001Q1–2001Q2: Growth (from `A`, `B`)")
    );
    for (text, words) in [
        (
            good.replace(",B", ",BB"),
            "the model needs `B` (B), but there is no column called `B`; the nearest is `BB`",
        ),
        (
            good.replace("2001Q1,105", "2001Q1,n.k."),
            "line 6: `A` needs a number for 2001Q1, but is `n.k.`",
        ),
        (
            good.replace("2001Q1,105", "2001Q1,-105"),
            "line 6: `A` is -105, which has no logarithm, in 2001Q1",
        ),
        (good.replace("2001Q1", "2000Q3"), "line 6: 2000Q3 is on line 4 already"),
        (
            good[..good.find("2004Q1").unwrap()].to_owned(),
            "2000Q2 to 2003Q4 is 15 quarters, which is too short",
        ),
    ] {
        let error = sample(&text, &[]).unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
    assert!(
        sample(&good.replace("2001Q1,105", "2001Q1,105000"), &[]).unwrap().notes[0].phrase().id()
            == "sample-wild"
    );
    assert!(sample(&good, &[("A", "B")]).unwrap_err().to_string().contains("never moves"));
}

#[test]
fn a_mistake_in_a_plan_is_placed() {
    for (own, wrong, words) in [
        ("range = [-1, 1]", "range = [1, -1]", "card.toml:6:"),
        (
            r#""uniform", range = [-1, 1]"#,
            r#""beta", mean = 0.5, sd = 0.7"#,
            "that its shape can have",
        ),
        (r#""rho""#, r#""roh""#, "did you mean `rho`"),
        (r#"name = "x""#, r#"name = "y""#, "card.toml:5:"),
        ("A / B", "A /", "with * or / between them"),
        ("2009Q4", "1909Q4", "must come before"),
    ] {
        let error = small(&CARD.replace(own, wrong)).err().unwrap();
        assert!(error.to_string().contains(words), "{error}");
        assert_eq!(error.places[0].file, "card.toml");
    }
}

#[test]
fn an_error_in_a_models_estimates_names_their_file_and_keeps_its_kind() {
    let of_another_model = include_str!("../formats/estimates-1.json");
    let beside =
        |name: &str| Ok(source(name, if name == "m.mod" { MODEL } else { of_another_model }));
    let error = ModelDefinition::new("m", source("card.toml", CARD), beside).err().unwrap();
    assert!(error.to_string().starts_with("estimates.json: "), "{error}");
    assert_eq!(error.kind, DiagnosticKind::UnknownName);
}

#[test]
fn the_shipped_estimates_have_converged_and_put_bands_around_responses() {
    for model in ["soe", "dynimo"] {
        let (mut engine, estimates) = shipped(model);
        assert_eq!(estimates.convergence_warning(), None);
        let link = Permalink::parse(&format!(
            "#/lab?model={model}&shock=monetary&horizon=8&estimates=shipped"
        ))
        .unwrap()
        .unwrap();
        assert_eq!(Permalink::parse(&link.fragment()).unwrap().as_ref(), Some(&link));
        let (scenario, names) = (link.scenario, ["output", "policy_rate"].map(str::to_owned));
        assert_eq!(Scenario::from_json(&scenario.to_json(), "file").as_ref(), Ok(&scenario));

        let mut by_hand = Scenario::new(model, vec![Shock::named("monetary")]).with_horizon(8);
        by_hand.set =
            estimates.parameters.iter().map(|it| (it.name.clone(), it.posterior.mean)).collect();
        let [line, expected] = [&scenario, &by_hand]
            .map(|it| engine.run(it, Settings::default()).unwrap().series("output").unwrap());
        assert_eq!(line, expected);
        let draws = engine.responses(&scenario, &names, 0..41).unwrap();
        let bands = Band::around(&names, &draws);
        let below = draws.iter().flatten().filter(|it| it[0][3] < bands[0].low[3]).count();
        assert!(
            below == 2 && bands[0].low[3] < line.values[3] && line.values[3] < bands[0].high[3]
        );
        // Every draw holds the rate where it was asked to be.
        assert!((bands[1].low[0] - 1.0).abs() + (bands[1].high[0] - 1.0).abs() < 1e-9);
    }
}

#[test]
fn saved_estimates_of_version_1_open_whole_and_damaged_ones_say_why() {
    let text = include_str!("../formats/estimates-1.json");
    let (saved, mut engine) =
        (Estimates::from_json(&source("saved", text)).unwrap(), shipped("soe").0);
    let value = |text: &str| serde_json::from_str::<serde_json::Value>(text).unwrap();
    assert_eq!(value(&saved.to_json()), value(text));
    let link = Permalink::parse(
        &include_str!("../formats/estimates-link-1.txt").trim().replacen("shipped", "own", 1),
    )
    .unwrap()
    .unwrap();
    let run = |engine: &mut Engine| {
        engine.run(&link.scenario, Settings::default()).and_then(|it| it.outcome(&[]))
    };
    assert!(
        run(&mut engine)
            .unwrap_err()
            .to_string()
            .contains("own estimates of `soe`, which are not here")
    );
    engine.adopt(saved.clone()).unwrap();
    assert!(run(&mut engine).unwrap().provenance[0].to_string().contains("a simulated sample"));
    let mut impossible = saved.clone();
    impossible.parameters[2].posterior.mean = 7.0;
    assert!(engine.adopt(impossible).unwrap_err().to_string().contains("its prior rules out"));
    assert!(
        shipped("dynimo")
            .0
            .adopt(saved)
            .unwrap_err()
            .to_string()
            .contains("of `soe`, not of `dynimo`")
    );
    for (wrong, words) in [
        (text.replace("\"version\":1", "\"version\":2"), "not version `2`"),
        (text[..2000].to_owned(), "breaks off in line"),
        (text.replace("\"kept\":[", "\"kept\":[[1],"), "a value for every parameter"),
    ] {
        assert!(
            Estimates::from_json(&source("saved", &wrong)).unwrap_err().to_string().contains(words),
            "{words}"
        );
    }
}
