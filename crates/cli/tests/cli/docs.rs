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
