//! A mistake keeps its kind and its place on the way to the caller, so that an editor can mark it.

use midlun_api::{Diagnostic, DiagnosticKind, SourceFile};
use midlun_engine::{Engine, ModelDefinition};

use crate::small::{CARD, MODEL, engine, run};

/// The file that `error` points into, and the part of `text` that it marks.
fn marked<'a>(error: &'a Diagnostic, text: &'a str) -> (&'a str, &'a str) {
    let [place] = &error.places[..] else { panic!("not one place: {error:?}") };
    (&place.file, &text[place.marked.clone()])
}

fn failure_of_bare(text: &str, query: &str) -> Diagnostic {
    let file = SourceFile { name: "own.mod".to_owned(), text: text.to_owned() };
    let mut engine = Engine::new(ModelDefinition::bare("small", file).unwrap());
    run(&mut engine, query).err().unwrap()
}

#[test]
fn a_mistake_in_a_file_or_a_card_is_placed() {
    let model = MODEL.replace("2*r + u", "2*rate + u");
    let error = engine(&model, CARD).err().unwrap();
    assert_eq!(error.kind, DiagnosticKind::FileMistake);
    assert_eq!(marked(&error, &model), ("model.mod", "rate"));

    let card = CARD.replace("formula = \"p\"", "formula = \"2*prices\"");
    let error = engine(MODEL, &card).err().unwrap();
    assert_eq!(error.kind, DiagnosticKind::FileMistake);
    assert_eq!(marked(&error, &card), ("card.toml", "prices"));

    let card = CARD.replace("\"y <- r\"", "\"y r\"");
    let error = engine(MODEL, &card).err().unwrap();
    assert_eq!(error.kind, DiagnosticKind::FileMistake);
    assert_eq!(marked(&error, &card), ("card.toml", "\"y r\""));
}

#[test]
fn a_place_survives_the_blaming_of_a_parameter() {
    let text = "var y z; varexo e; parameters a; a = 1; model; y = a*e; y = 2*e; end;";
    let error = failure_of_bare(text, "shock=e&set.a=2");
    assert_eq!(error.kind, DiagnosticKind::FileMistake);
    assert_eq!(marked(&error, text), ("own.mod", "z"));
    assert_eq!(error.phrase().id(), "with-parameters");
}

#[test]
fn a_failure_of_the_whole_model_marks_one_character_of_its_block() {
    let text = "var y; varexo e;\nmodel(linear); y = 2*y(-1) + e; end;";
    let error = failure_of_bare(text, "shock=e");
    assert_eq!((marked(&error, text), error.places[0].line), (("own.mod", "m"), 2));
}
