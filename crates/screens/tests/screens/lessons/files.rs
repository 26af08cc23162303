//! A lesson's file, as its author checks it.

use std::rc::Rc;

use midlun_api::{Result, SourceFile};
use midlun_i18n::Words;
use midlun_screens::guides::lessons::{Lesson, check_and_render, missing_translations};
use midlun_service::SolverService;

use super::{model_infos, shipped, stored};

fn proof(source: &SourceFile, service: &mut SolverService) -> Result<String> {
    let lesson = Rc::new(Lesson::read(source, &model_infos(service))?);
    check_and_render(&lesson, 7, &mut |query| service.output(query), &Words::english())
}

#[test]
fn every_shipped_key_can_be_read_off_its_chart_at_every_size_and_every_text_has_both_languages() {
    let mut service = SolverService::built_in().unwrap();
    for source in shipped() {
        let text = proof(&source, &mut service).unwrap();
        let mut warnings = text.lines().filter(|line| line.starts_with("! "));
        assert!(warnings.all(|it| it.starts_with("! This peg is not for ever")), "{text}");
        assert!(
            source.text.contains("title.is") && missing_translations(&source).unwrap().is_empty()
        );
    }
}

#[test]
fn a_mistake_names_its_file_and_line() {
    let mut service = SolverService::built_in().unwrap();
    for (right, wrong, cause) in [
        ("version = 1", "version = 2", "newer version"),
        ("horizon = 4", "horizon = 5", "whole years"),
        ("horizon = 4", "sizes = [0.5, 1.23]", "in steps of 0.05"),
        (
            "model=textbook&shock=prices&size=0.5&set.alpha=0",
            "model=text",
            "no model called `text`",
        ),
        (
            "lines = [\"strict\", \"usual\"]",
            "lines = [\"strict\", \"usal\"]",
            "did you mean `usual`",
        ),
        ("diagram = \"is-pc-mr\"", "diagram = \"is-lm\"", "no diagram called `is-lm`"),
        (
            "number = \"below strict output_gap 1\"",
            "number = \"below strict output 1\"",
            "cannot be read off",
        ),
        (
            "number = \"below strict output_gap 1\"",
            "number = \"below usual output_gap 1\"",
            "no scenario called",
        ),
        (
            "number = \"below strict output_gap 1\"",
            "number = \"fade-time strict output_gap\"",
            "cannot be read off",
        ),
        (
            "number = \"below strict output_gap 1\"",
            "number = \"above strict output_gap 1\"",
            "does not bear this out",
        ),
        ("within = 0.05", "within = -1", "not negative"),
        ("within = 0.05", "within = 5", "an answer of zero would be right"),
        ("within = 0.15", "within = 0", "rounded values do not give"),
        (
            "\"lower strict inflation 4 usual\"",
            "\"still strict inflation 4\"",
            "0 of these choices hold",
        ),
        (
            "\"lower strict inflation 4 usual\"",
            "\"leads strict inflation expectations 4\"",
            "cannot be read off",
        ),
        ("{above strict inflation 2}", "{below strict inflation 2}", "does not bear this out"),
        (
            "hint.en = \"Halve it.\"",
            "hint.en = \"[Halve](halving) it.\"",
            "no term called `halving`",
        ),
        ("hint.en = \"Halve it.\"", "hnit.en = \"Halve it.\"", "unknown field `hnit`"),
    ] {
        let mut source = stored();
        let line = source.text.lines().position(|it| it.contains(right)).unwrap() + 1;
        source.text = source.text.replacen(right, wrong, 1);
        let said = proof(&source, &mut service).unwrap_err().to_string();
        assert!(
            said.starts_with(&format!("lessons/stored.toml:{line}:")) && said.contains(cause),
            "{said}"
        );
    }
}

#[test]
fn a_misspelt_language_is_pointed_out() {
    let source = SourceFile {
        text: stored().text.replace("hint.en = \"Halve", "hint.eng = \"Halve"),
        ..stored()
    };
    let gaps =
        Vec::from_iter(missing_translations(&source).unwrap().iter().map(ToString::to_string));
    assert!(gaps[0].contains("has no `en`") && gaps[0].contains("Halve"), "{gaps:?}");
}
