//! Edits are never lost or hidden, whatever the browser's storage does.

use std::cell::Cell;
use std::rc::Rc;

use midlun_screens::lab::{Action, Edit, ModelStore, OwnAction, STARTERS, SaveState};
use midlun_screens::shared::Freshness;
use midlun_screens::shared::KeyValueStore;

use super::tab::{MODEL, Memory, Tab, memory};

#[derive(Default)]
struct Limited {
    texts: Memory,
    is_full: Cell<bool>,
}

impl KeyValueStore for Limited {
    fn keys(&self) -> Vec<String> {
        self.texts.keys()
    }
    fn get(&self, key: &str) -> Option<String> {
        self.texts.get(key)
    }
    fn set(&self, key: &str, text: Option<&str>) -> bool {
        !self.is_full.get() && self.texts.set(key, text)
    }
}

fn full() -> Rc<Limited> {
    Rc::new(Limited { is_full: true.into(), ..Limited::default() })
}

fn text_of(tab: &Tab) -> &str {
    &tab.lab.editor().model().unwrap().files[0].text
}

#[test]
fn a_full_store_or_a_long_model_is_reported() {
    let mut tab = Tab::with(&full(), MODEL);
    assert_eq!(
        (tab.x(), tab.lab.editor().save_state().unwrap(), tab.lab.is_too_large_for_link()),
        (0.5, SaveState::SaveFailed, false)
    );
    tab.write(&format!("{MODEL}{}", "%".repeat(7000)));
    assert!(tab.lab.is_too_large_for_link());
    let elsewhere = Tab::open(&memory(), &tab.lab.fragment());
    assert!(elsewhere.lab.notice().unwrap().to_string().contains("not kept in this browser"));
}

#[test]
fn an_edit_that_can_be_neither_saved_nor_linked_outlasts_the_lab_and_a_change_of_model() {
    let store = ModelStore::new(full());
    let mut tab = Tab::open_with(&store, "");
    tab.drop_files(&[("m.mod", MODEL)]);
    assert!(!store.has_unsaved_edits());
    let long = MODEL.replace("0.5", "0.2") + &"%".repeat(7000);
    tab.write(&long);
    assert!(store.has_unsaved_edits());

    let mut back = Tab::open_with(&store, &tab.lab.fragment());
    assert_eq!((back.x(), text_of(&back)), (0.08, &*long));
    back.act(Action::Edit(Edit::Model("soe".into())));
    back.drop_files(&[("m.mod", MODEL)]);
    assert_eq!(Vec::from_iter(back.lab.editor().own_ids()), ["m-2.mod", "m.mod"]);
    back.act(Action::Edit(Edit::Model("m.mod".into())));
    assert_eq!((back.x(), back.lab.editor().save_state()), (0.08, Some(SaveState::SaveFailed)));
    back.act(Action::Own(OwnAction::Discard));
    assert!(!store.has_unsaved_edits());
}

#[test]
fn a_failed_save_gives_no_right_to_overwrite_or_discard_another_tabs_edits() {
    let store = Rc::new(Limited::default());
    let mut first = Tab::with(&store, MODEL);
    let [mut second, mut third] = [(); 2].map(|()| Tab::open(&store, "#/lab?model=m.mod"));
    store.is_full.set(true);
    first.write(&MODEL.replace("0.5", "0.1"));
    third.write(&MODEL.replace("0.5", "0.1"));
    store.is_full.set(false);
    second.write(&MODEL.replace("0.5", "0.2"));
    first.write(&MODEL.replace("0.5", "0.3"));
    third.act(Action::Own(OwnAction::Discard));
    let found = ["m.mod", "m-2.mod"].map(|id| Tab::open(&store, &format!("#/lab?model={id}")).x());
    assert_eq!(found, [0.08, 0.18]);
}

#[test]
fn an_edited_starter_becomes_a_copy_and_keeps_its_charts_and_its_pin() {
    let ((id, original), store) = (STARTERS[0], memory());
    let mut tab = Tab::open(&store, &format!("#/lab?model={id}"));
    tab.act(Action::Edit(Edit::Pin));
    tab.write(&original.replace("kappa*x", "kapa*x"));
    let results = tab.lab.results();
    assert_eq!((tab.id(), results.freshness()), ("three-equations-2.mod", Freshness::OutOfDate));
    assert_eq!(results.shown().unwrap().outcome.scenario.model, tab.id());
    tab.write(&original.replace("rho = 0.5", "rho = 0.2"));
    assert!(tab.lab.results().shown().unwrap().pinned.is_some());
    assert_eq!(text_of(&Tab::open(&store, &format!("#/lab?model={id}"))), original);
    assert_eq!(Tab::open(&store, &tab.lab.private_fragment().unwrap()).x(), tab.x());
}

#[test]
fn edits_that_were_stored_under_a_starters_id_still_open_and_so_does_the_starter() {
    let ((id, original), store) = (STARTERS[0], memory());
    let kept = include_str!("../../formats/kept-model-1.json").replace("m.mod", id);
    store.set(&format!("midlun.model.{id}"), Some(&kept));
    let mut tab = Tab::open(&store, &format!("#/lab?model={id}"));
    assert_eq!(tab.x(), 0.5);
    let starter = tab.lab.editor().starters()[0].id.clone();
    tab.act(Action::Edit(Edit::Model(starter)));
    assert_eq!(text_of(&tab), original);
    tab.write(&format!("// Mine\n{original}"));
    assert_eq!((store.get(&format!("midlun.model.{id}")), store.keys().len()), (Some(kept), 2));
}

#[test]
fn a_file_that_the_model_does_not_read_is_left_out_and_named() {
    let names = |tab: &Tab| {
        Vec::from_iter(tab.lab.editor().model().unwrap().files.iter().map(|it| it.name.clone()))
    };
    let main = format!("@#include \"lib/a.inc\"\n// See \"data.csv\".\n{MODEL}");
    let (inner, data) = (("b.inc", "// Nothing"), ("data.csv", "salary,1"));
    let mut tab = Tab::open(&memory(), "");
    tab.drop_files(&[
        inner,
        data,
        ("m.mod", &main),
        ("a.inc", "@#include \"b.inc\""),
        ("other.mod", MODEL),
    ]);
    assert_eq!((names(&tab), tab.x()), (["m.mod", "a.inc", "b.inc"].map(String::from).into(), 0.5));
    assert!(
        tab.lab.notice().unwrap().to_string().contains("does not read `data.csv`, `other.mod`")
    );

    tab.drop_files(&[("photo.png", "PNG")]);
    assert!(tab.lab.notice().unwrap().to_string().contains("`photo.png`, so it was left out"));
    assert!(names(&tab).len() == 3 && !tab.lab.fragment().contains("PNG"));

    tab.drop_files(&[("c.mod", &format!("@#include \"b\" + \".inc\"\n{MODEL}")), inner, data]);
    assert_eq!((names(&tab), tab.x()), (["c.mod", "b.inc"].map(String::from).into(), 0.5));
}
