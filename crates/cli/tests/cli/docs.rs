//! Runs every `console` example in the manual. `...` stands for any lines, and `[..]` for any text.
//! `TRYCMD=overwrite` writes what was printed into the manual.

#[test]
fn the_examples_print_what_they_show() {
    std::env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../..")).unwrap();
    trycmd::TestCases::new()
        .register_bin("midlun", std::path::Path::new(env!("CARGO_BIN_EXE_midlun")))
        .case("README.md")
        .case("docs/*.md")
        .run();
}

/// Each is written as `**FIGURE** <!-- ARGUMENTS | COLUMN | THE ROW'S FIRST CELL -->`.
#[test]
fn the_figures_in_the_lessons_are_the_models() {
    let lessons = include_str!("../../../../docs/teaching.md");
    let figure = regex::Regex::new(r"\*\*([^*]+)\*\* <!-- (.+?) \| (\S+) \| (\S+) -->").unwrap();
    let count = figure.find_iter(lessons).count();
    assert!(count > 20 && count == lessons.matches("<!--").count());
    for (all, [printed, arguments, column, row]) in
        figure.captures_iter(lessons).map(|it| it.extract())
    {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_midlun"));
        let output = command.args(arguments.split(' ')).output().unwrap().stdout;
        let mut reader = csv::Reader::from_reader(&output[..]);
        let at = reader.headers().unwrap().iter().position(|name| name == column).expect(all);
        let cells = reader.records().flatten().find(|cells| &cells[0] == row).expect(all);
        let (printed, value) = (printed.replace('−', "-"), cells[at].parse::<f64>().unwrap());
        let decimals = printed.split_once('.').map_or(0, |(_, digits)| digits.len());
        assert_eq!(format!("{value:.decimals$}").parse::<f64>(), printed.parse(), "{all}");
    }
}
