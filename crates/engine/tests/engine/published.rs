//! How many of each paper's figures Midlun reproduces, which the README reports.

use midlun_api::{Agreement, Tally};
use midlun_engine::{Engine, catalogue};

#[test]
fn the_readme_counts_each_papers_sizes_and_signs_apart() {
    let readme = include_str!("../../../../README.md");
    for (model, name) in [
        ("qmm", "QMM"),
        ("dynimo", "DYNIMO"),
        ("soe", "SOE"),
        ("bsvar", "The VAR"),
        ("moses", "MOSES"),
    ] {
        let mut engine = Engine::new(catalogue::load(model).unwrap());
        let comparisons = engine.compare_with_paper().unwrap();
        for figure in comparisons.iter().filter(|it| !it.is_size) {
            let has_amount = figure.printed.contains(['+', '−', '%', '.']);
            assert!(!has_amount, "{figure:?}");
        }
        let Agreement { sizes, signs } =
            Agreement::of(&comparisons, &engine.compare_tables().unwrap());
        let [sizes, signs] = [sizes, signs].map(|Tally { agreeing, count }| match count {
            0 => "None checked".to_owned(),
            _ => format!("{agreeing} of {count}"),
        });
        let row = format!("| {name} | {sizes} | {signs} |");
        assert!(readme.contains(&row), "{row}");
    }
}
