//! Midlun against Dynare 5.3. Each CSV in `tests/dynare/` holds the levels that Dynare found for
//! what `midlun export` made of the scenario beside it. The files in `first-order/` there hold what
//! Dynare's `stoch_simul` found for the model files as they stand. `cargo xtask crosscheck` writes
//! them all again.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use midlun_api::estimation::{Sample, SampleEnd, SampleOptions};
use midlun_api::{Scenario, Shock, SourceFile};
use midlun_data::Table;
use midlun_engine::estimation::{Estimator, build_sample};
use midlun_engine::{Engine, ModelDefinition, Settings, catalogue};

/// Results are in hundredths, and must agree to 1e-6.
const TOLERANCE: f64 = 1e-8;

#[test]
fn every_variable_agrees_with_dynare_for_each_shock() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/dynare");
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut alone = Vec::new();
    for path in files.filter(|path| path.extension().is_some_and(|end| end == "json")) {
        let name = path.file_stem().unwrap().to_string_lossy();
        let scenario = Scenario::from_json(&fs::read_to_string(&path).unwrap(), &name).unwrap();
        let mut engine = Engine::new(catalogue::load(&scenario.model).unwrap());
        let run = engine.run(&scenario, Settings::default()).unwrap();

        let mut fixture = csv::Reader::from_path(path.with_extension("csv")).unwrap();
        let variables = fixture.headers().unwrap().clone();
        let rows: Vec<Vec<f64>> = fixture.deserialize().map(Result::unwrap).collect();
        let (mut in_levels, mut in_results) = (0.0_f64, 0.0_f64);
        let calibrated = engine.calibrate(&scenario.set).unwrap();
        assert_eq!(
            (rows.len(), variables.len()),
            (40, 1 + calibrated.steady_state().count()),
            "{name}"
        );
        for (column, (variable, baseline)) in (1..).zip(calibrated.steady_state()) {
            assert_eq!(variable, &variables[column]);
            let in_per_cent = run.series(variable).unwrap().unit == midlun_api::Unit::Percent;
            for (row, ours) in rows.iter().zip(run.levels(variable).unwrap()) {
                let gap = (row[column] - ours).abs();
                let relative =
                    if in_per_cent && baseline != 0.0 { gap / baseline.abs() } else { gap };
                assert!(gap.max(relative) < TOLERANCE, "{name}: {variable} is {gap:e} off");
                (in_levels, in_results) = (in_levels.max(gap), in_results.max(100.0 * relative));
            }
        }
        println!("{name}: within {in_levels:.1e} in levels, and {in_results:.1e} as reported");
        if scenario.model == "qmm" && scenario.shocks.len() == 1 {
            alone.push(scenario.shocks[0].name.clone());
        }
    }
    for shock in &catalogue::load("qmm").unwrap().model_info().shocks[..7] {
        assert!(alone.contains(&shock.name), "no fixture has `{}` alone", shock.name);
    }
}

#[test]
fn responses_moments_and_shares_agree_with_dynare_to_first_order() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for (id, shocks, wandering) in
        [("dynimo", 15, 3), ("soe", 10, 3), ("moses", 18, 9), ("textbook", 6, 2)]
    {
        // With no card, results are in the file's own units and by single shocks, as Dynare's are.
        let text = fs::read_to_string(root.join(format!("../../models/{id}/{id}.mod"))).unwrap();
        let mut engine = Engine::new(
            ModelDefinition::bare(id, SourceFile { name: id.to_owned(), text }).unwrap(),
        );
        assert_eq!(engine.model_info().groups.len(), shocks);
        let mut fixture =
            csv::Reader::from_path(root.join(format!("tests/dynare/first-order/{id}.csv")))
                .unwrap();
        let names: Vec<String> =
            fixture.headers().unwrap().iter().skip(3).map(str::to_owned).collect();
        let calm = Scenario::new(id, Vec::new());
        let moments = engine.moments(&calm, &names).unwrap();
        let horizons = [None, Some(1), Some(4), Some(20)];
        let variance = engine.variance(&calm, &names, &horizons).unwrap();

        // For each kind: the largest gap, the largest value and the count.
        let mut kinds: BTreeMap<String, (f64, f64, usize)> = BTreeMap::new();
        for row in fixture.deserialize::<(String, String, usize, Vec<f64>)>() {
            let (kind, shock, quarter, theirs) = row.unwrap();
            let scenario = Scenario::new(id, vec![Shock::named(&shock)]);
            let run =
                (kind == "response").then(|| engine.run(&scenario, Settings::default()).unwrap());
            for (at, (name, theirs)) in names.iter().zip(theirs).enumerate() {
                let moment = moments.rows.iter().find(|row| row.name == *name);
                let ours = match &*kind {
                    "sd" => moment.map(|it| it.sd),
                    "autocorr" => moment.and_then(|it| it.autocorrelation),
                    "share" => {
                        let horizon =
                            horizons.iter().position(|it| it.unwrap_or(0) == quarter).unwrap();
                        let group = variance.groups.iter().position(|it| it.name == shock).unwrap();
                        variance.rows[at].shares[horizon].as_ref().map(|shares| shares[group])
                    }
                    _ => run.as_ref().unwrap().series(name).unwrap().at(quarter),
                };
                assert_eq!(
                    ours.is_none(),
                    theirs.is_nan(),
                    "{id}: {kind} of {name}, {shock} {quarter}"
                );
                if let Some(ours) = ours {
                    let (gap, largest, count) = kinds.entry(kind.clone()).or_default();
                    (*gap, *largest, *count) =
                        (gap.max((ours - theirs).abs()), largest.max(theirs.abs()), *count + 1);
                }
            }
        }
        assert_eq!(kinds.len(), 4);
        for (kind, (gap, largest, count)) in kinds {
            println!("{id}: {count} of kind {kind}, within {:.1e} of the largest", gap / largest);
            assert!(
                gap <= TOLERANCE * largest && count >= names.len() - wandering,
                "{id}: {kind} is {gap:e} off"
            );
        }
    }
}

#[test]
fn the_likelihood_and_the_smoothed_shocks_agree_with_dynare_on_data_with_gaps() {
    for (model, fixture) in [
        ("soe", include_str!("../dynare/filter-soe.csv")),
        ("dynimo", include_str!("../dynare/filter-dynimo.csv")),
    ] {
        let mut estimator = Estimator::new(&catalogue::load(model).unwrap()).unwrap();
        let plan = estimator.plan().clone();
        let (names, rows) = fixture.split_once('\n').unwrap();
        let own = plan.observables.iter().map(|it| &it.name).chain(&plan.shocks);
        assert!(names.split(',').skip(1).eq(own));
        let numbers = |row: &str| row.split(',').map(|it| it.parse().unwrap()).collect();
        let (rows, count): (Vec<Vec<f64>>, _) =
            (rows.lines().map(numbers).collect(), plan.observables.len());
        let data = |row: &Vec<f64>| {
            row[1..=count].iter().map(|it| it.is_finite().then_some(*it)).collect()
        };
        let values: Vec<Vec<Option<f64>>> = rows.iter().map(data).collect();
        assert!(values.iter().flatten().filter(|it| it.is_none()).count() > 30);
        let sample = Sample {
            source: None,
            from: plan.from,
            values,
            demeaned: vec![false; count],
            indices: vec![],
            notes: vec![],
        };

        let values = estimator.calibrated_values().to_vec();
        let miss = (estimator.log_likelihood(&sample, &values).unwrap() - rows[0][0]).abs();
        let shocks = estimator.shock_decomposition(&sample, None).unwrap().shocks;
        let pairs =
            shocks.iter().zip(&rows).flat_map(|(ours, row)| ours.iter().zip(&row[count + 1..]));
        let misses: Vec<f64> = pairs.map(|(ours, theirs)| (ours - theirs).abs()).collect();
        println!(
            "{model}: likelihood {miss:.1e}, shocks {:.1e}",
            misses.iter().copied().fold(0.0, f64::max)
        );
        assert_eq!(misses.len(), rows.len() * plan.shocks.len());
        assert!(miss < 1e-6 && misses.iter().all(|miss| *miss < 1e-6), "{model}");
    }
}

/// Both searches stop when the posterior barely changes, which leaves the mode's last decimals open, and
/// both Hessians are from finite differences.
#[test]
fn a_file_with_no_card_has_the_mode_and_the_marginal_likelihood_that_dynare_finds() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/dynare/estimation");
    let table =
        Table::read_dated_or_not(&fs::read(folder.join("data.csv")).unwrap(), None).unwrap();
    for name in ["growth", "fixed-covariance"] {
        let text = fs::read_to_string(folder.join(format!("{name}.mod"))).unwrap().replace(
            r#"@#include "economy.inc""#,
            &fs::read_to_string(folder.join("economy.inc")).unwrap(),
        );
        let definition =
            ModelDefinition::bare(name, SourceFile { name: name.to_owned(), text }).unwrap();
        let mut estimator = Estimator::new(&definition).unwrap();
        let sample = build_sample(
            estimator.plan(),
            &table,
            None,
            &SampleOptions::default(),
            SampleEnd::Paper,
        )
        .unwrap();
        let search = estimator.search_for_mode(&sample, 0);
        let found = estimator.posterior_mode(&sample, &[search]).unwrap();

        let fixture = csv::Reader::from_path(folder.join(format!("{name}.csv"))).unwrap();
        let rows: Vec<(String, String, f64)> =
            fixture.into_deserialize().map(Result::unwrap).collect();
        assert_eq!(rows.len(), found.mode.len() + 1);
        for (kind, subject, theirs) in rows {
            let mode = |prefix: &str| {
                let mut parameters = estimator.plan().parameters.iter();
                found.mode
                    [parameters.position(|it| it.name == format!("{prefix}{subject}")).unwrap()]
            };
            let (ours, tolerance) = match &*kind {
                "parameters" => (mode(""), 2e-4),
                "shocks_std" => (mode("SE_"), 2e-4),
                "shocks_corr" => (mode("CC_"), 2e-4),
                "measurement_errors_std" => (mode("SE_EOBS_"), 2e-4),
                _ => (found.laplace.unwrap(), 2e-3),
            };
            println!("{name}: {kind} {subject} is {:.1e} off", ours - theirs);
            assert!(
                (ours - theirs).abs() < tolerance,
                "{name}: {kind} {subject} is {ours}, not {theirs}"
            );
        }
    }
}
