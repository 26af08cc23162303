//! The files in `tests/dynare/optimal-policy/` against what Dynare 5.3 found for them.
//! `cargo xtask crosscheck optimal-policy` writes its answers again.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use midlun_api::{Diagnostic, SourceFile};
use midlun_engine::{Engine, ModelDefinition, Settings};

use super::scenario;

#[test]
fn commitment_and_discretion_agree_with_dynare_on_models_with_lags() {
    for name in ["commitment", "discretion", "discretion-passive"] {
        assert_agrees(name, 1e-8);
    }
}

/// Near its minimum a loss is flat, so a search finds only half the digits of a coefficient.
#[test]
fn the_optimal_simple_rule_agrees_with_dynare() {
    assert_agrees("simple-rule", 1e-6);
}

/// The tolerance is relative for values above 1.
fn assert_agrees(name: &str, tolerance: f64) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/dynare/optimal-policy");
    let read = |file: &str| match fs::read_to_string(folder.join(file)) {
        Ok(text) => Ok(SourceFile { name: file.to_owned(), text }),
        Err(error) => Err(Diagnostic::file_mistake(error.to_string())),
    };
    let definition = ModelDefinition::bare_with("own", read(&format!("{name}.mod")).unwrap(), read);
    let mut engine = Engine::new(definition.unwrap());
    let mut fixture = csv::Reader::from_path(folder.join(format!("{name}.csv"))).unwrap();
    let names = Vec::from_iter(fixture.headers().unwrap().iter().skip(3).map(str::to_owned));
    let moments = engine.moments(&scenario(""), &names).unwrap();
    let horizons = [None, Some(1), Some(4), Some(20)];
    let variance = engine.variance(&scenario(""), &names, &horizons).unwrap();
    let rule = engine.definition().optimal_rule(&BTreeMap::new()).unwrap();

    let mut gaps: BTreeMap<String, f64> = BTreeMap::new();
    for row in fixture.deserialize::<(String, String, usize, Vec<f64>)>() {
        let (kind, subject, quarter, theirs) = row.unwrap();
        for (at, theirs) in theirs.into_iter().enumerate() {
            let ours = match &*kind {
                "sd" => moments.rows[at].sd,
                "autocorr" => moments.rows[at].autocorrelation.unwrap(),
                "share" => {
                    let horizon =
                        horizons.iter().position(|it| it.unwrap_or(0) == quarter).unwrap();
                    let group = variance.groups.iter().position(|it| it.name == subject).unwrap();
                    variance.rows[at].shares[horizon].as_ref().unwrap()[group]
                }
                "loss" => rule.as_ref().unwrap().loss,
                "coefficient" => {
                    rule.as_ref().unwrap().coefficients.iter().find(|it| it.0 == subject).unwrap().1
                }
                _ => {
                    let shock = scenario(&format!("shock={subject}"));
                    let run = engine.run(&shock, Settings::default()).unwrap();
                    run.series(&names[at]).unwrap().values[quarter - 1]
                }
            };
            let gap = (ours - theirs).abs() / theirs.abs().max(1.0);
            assert!(gap < tolerance, "{name}: {kind} {subject} {quarter}, {}: {gap:e}", names[at]);
            gaps.entry(kind.clone()).and_modify(|it| *it = it.max(gap)).or_insert(gap);
        }
    }
    println!("{name}: {gaps:?}");
    assert_eq!(gaps.len(), if rule.is_some() { 6 } else { 4 }, "{name}");
}
