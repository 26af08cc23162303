//! Midlun against Dynare 5.3. Each CSV in `dynare/` holds the levels that Dynare found for what
//! `midlun export` made of the scenario beside it. `cargo xtask crosscheck` writes them again.

use std::fs;
use std::path::Path;

use midlun_scenario::{Engine, Scenario, Settings, catalogue};

/// Results are in hundredths, and must agree to 1e-6.
const TOLERANCE: f64 = 1e-8;

#[test]
fn every_variable_agrees_with_dynare_for_each_shock() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/dynare");
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut alone = Vec::new();
    for path in files.filter(|path| path.extension().unwrap() == "json") {
        let name = path.file_stem().unwrap().to_string_lossy();
        let scenario = Scenario::from_json(&fs::read_to_string(&path).unwrap(), &name).unwrap();
        let mut engine = Engine::new(catalogue::load(&scenario.model).unwrap());
        let run = engine.run(&scenario, Settings::default()).unwrap();

        let mut fixture = csv::Reader::from_path(path.with_extension("csv")).unwrap();
        let variables = fixture.headers().unwrap().clone();
        let rows: Vec<Vec<f64>> = fixture.deserialize().map(Result::unwrap).collect();
        assert_eq!((rows.len(), variables.len()), (40, 1 + 107), "{name}");
        let (mut in_levels, mut in_results) = (0.0_f64, 0.0_f64);
        let economy = engine.economy(&scenario.set).unwrap();
        for (column, (variable, baseline)) in (1..).zip(economy.steady_state()) {
            assert_eq!(variable, &variables[column]);
            let in_per_cent = run.series(variable).unwrap().unit == midlun_scenario::Unit::Percent;
            for (row, ours) in rows.iter().zip(run.levels(variable).unwrap()) {
                let gap = (row[column] - ours).abs();
                let relative = if in_per_cent { gap / baseline.abs() } else { gap };
                assert!(gap.max(relative) < TOLERANCE, "{name}: {variable} is {gap:e} off");
                (in_levels, in_results) = (in_levels.max(gap), in_results.max(100.0 * relative));
            }
        }
        println!("{name}: within {in_levels:.1e} in levels, and {in_results:.1e} as reported");
        if scenario.model == "qmm" && scenario.shocks.len() == 1 {
            alone.push(scenario.shocks[0].name.clone());
        }
    }
    for shock in &catalogue::load("qmm").unwrap().menu().shocks[..7] {
        assert!(alone.contains(&shock.name), "no fixture has `{}` alone", shock.name);
    }
}
