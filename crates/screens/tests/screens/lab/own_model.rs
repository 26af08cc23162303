//! A model of the user's own: editing it, its channels, saving it, and its links.

use midlun_api::View;
use midlun_api::protocol::ChannelEdit;
use midlun_api::syntax::TokenClass;
use midlun_screens::lab::{Action, Edit, OwnAction, Panel, STARTERS, SaveState, highlight_lines};
use midlun_screens::shared::Freshness;
use midlun_screens::shared::KeyValueStore;

use super::tab::{MODEL, Tab, memory, typed};

#[test]
fn charts_follow_edits_and_sliders_and_an_error_is_marked() {
    let mut tab = Tab::with(&memory(), MODEL);
    assert_eq!(tab.x(), 0.5);
    assert_eq!(
        Vec::from_iter(
            tab.lab
                .selection()
                .model_info("m.mod")
                .sliders
                .iter()
                .map(|it| (&*it.name, it.low, it.high))
        ),
        [("rho", 0.01, 0.99)]
    );
    tab.act(Action::Edit(Edit::Set(vec![("rho".into(), 0.1)])));
    tab.write(&format!("{MODEL} // a remark"));
    assert_eq!(tab.x(), 0.02);

    let broken = MODEL.replace("twice*e", "thrice*e");
    tab.write(&broken);
    assert_eq!(&broken[tab.lab.file_error().unwrap().marked], "thrice");
    assert!(
        tab.lab.results().freshness() == Freshness::OutOfDate
            && tab.lab.results().shown().is_some()
    );
    tab.write(
        &MODEL
            .replace("0.5", "0.3")
            .replace(" e", " u")
            .replace("*e", "*u")
            .replace(" und", " end"),
    );
    assert_eq!((tab.x(), &*tab.lab.link().scenario.shocks[0].name), (0.18, "u"));
}

#[test]
fn an_error_is_given_without_its_quotation_and_its_mark_stays_inside_a_changed_text() {
    let mut tab = Tab::with(&memory(), &MODEL.replace("twice*e", "thrice*e"));
    let error = tab.lab.file_error().unwrap();
    assert!(tab.lab.problem().unwrap().to_string().contains("^^^^^^"));
    assert!(error.message.starts_with("m.mod:2:24: ") && !error.message.contains('|'), "{error:?}");

    // The worker has not yet read these texts, so the error is still the old one.
    for text in [String::new(), "þ".repeat(100), format!("x{}", "þ".repeat(100))] {
        tab.lab.act(typed(&text));
        assert!(text.get(tab.lab.file_error().unwrap().marked).is_some());
    }
}

#[test]
fn equations_that_arrive_for_an_earlier_text_are_asked_for_again() {
    let mut tab = Tab::with(&memory(), MODEL);
    tab.lab.act(Action::ShowPanel(Panel::Channels));
    let stale = tab.lab.next_request().unwrap();
    tab.lab.act(typed(&MODEL.replace("var x;", "var x y;").replace("model;", "model; y = x;")));
    tab.lab.receive(tab.service.answer(&stale, &|_| {}));
    tab.act(Action::Release);
    assert_eq!(tab.lab.equations().unwrap().equations.len(), 2);
}

#[test]
fn the_newest_text_wins() {
    let mut tab = Tab::with(&memory(), MODEL);
    tab.lab.act(typed(&MODEL.replace("0.5", "0.1")));
    let slow = tab.lab.next_request().unwrap();
    tab.lab.act(typed(&MODEL.replace("0.5", "0.2")));
    tab.lab.receive(tab.service.answer(&slow, &|_| {}));
    tab.act(Action::Release);
    assert_eq!(tab.x(), 0.08);
}

#[test]
fn nothing_but_an_edit_writes_over_edits() {
    let store = memory();
    let mut first = Tab::with(&store, MODEL);
    let link = first.lab.fragment();
    first.write(&MODEL.replace("0.5", "0.2"));
    let (reload, kept) = (first.lab.private_fragment().unwrap(), store.borrow().clone());

    let mut guest = Tab::open(&store, &link);
    assert_eq!(
        (guest.x(), guest.lab.editor().save_state().unwrap(), &*store.borrow()),
        (0.5, SaveState::FromLink, &kept)
    );
    // This takes the id that the guest has.
    assert_eq!(Tab::with(&store, &MODEL.replace("0.5", "0.4")).id(), guest.id());
    guest.write(&MODEL.replace("0.5", "0.1"));
    let mut second = Tab::open(&store, &reload);
    first.write(&MODEL.replace("0.5", "0.3"));
    second.write(&MODEL.replace("0.5", "0.6"));
    let found = ["m.mod", "m-2.mod", "m-3.mod", "m-4.mod"]
        .map(|id| Tab::open(&store, &format!("#/lab?model={id}")).x());
    assert_eq!(found, [0.18, 0.32, 0.02, 0.72]);
    second.act(Action::Own(OwnAction::Discard));
    assert_eq!(store.borrow().len(), 3);
}

#[test]
fn what_version_1_stored_still_opens() {
    let store = memory();
    store.set("midlun.model.m.mod", Some(include_str!("../../formats/kept-model-1.json")));
    for tab in [
        Tab::open(&store, "#/lab?v=1&model=m.mod"),
        Tab::open(&memory(), include_str!("../../formats/own-link-1.txt").trim()),
    ] {
        assert_eq!(tab.x(), 0.5);
        assert_eq!(tab.lab.editor().channel_card().unwrap().channels[0].links, ["x <- x(-1)"]);
    }
    let newer = r#"{"version":2,"edited":false,"files":[{"name":"m.mod","text":""}]}"#;
    store.set("midlun.model.m.mod", Some(newer));
    assert!(
        Tab::open(&store, "#/lab?model=m.mod")
            .lab
            .notice()
            .unwrap()
            .to_string()
            .contains("cannot read")
    );
    assert_eq!(
        (Tab::with(&store, MODEL).id(), store.get("midlun.model.m.mod").as_deref()),
        ("m-2.mod", Some(newer))
    );
}

#[test]
fn a_clicked_channel_takes_its_part_and_its_card_opens_again() {
    let mut tab = Tab::with(&memory(), MODEL);
    for label in ["Total", "\"Þrái\" = [1]", "Total"] {
        tab.edit_channels(ChannelEdit::Add(label.into()));
    }
    tab.edit_channels(ChannelEdit::ToggleLink(0, "#1 <- x(-1)".into()));
    tab.edit_channels(ChannelEdit::ToggleLink(1, "#1 <- x(-1)".into()));
    assert_eq!(tab.x(), 0.5);
    let parts = &tab.lab.results().shown().unwrap().split("x").unwrap().parts;
    assert_eq!(
        Vec::from_iter(parts.iter().map(|it| (&*it.name, it.values[0], it.values[1]))),
        [("direct", 1.0, 0.0), ("channel-2", 0.0, 0.5)]
    );

    let (card, mut other) = (
        tab.lab.editor().model().unwrap().card().unwrap().text.clone(),
        Tab::with(&memory(), MODEL),
    );
    other.drop_files(&[("card.toml", &card)]);
    assert_eq!(other.lab.editor().channel_card(), tab.lab.editor().channel_card());
    other.drop_files(&[("card.toml", &format!("# Mine\n{card}"))]);
    other.edit_channels(ChannelEdit::Remove(1));
    other.act(Action::Edit(Edit::ToggleChannel("channel-2".into())));
    assert_eq!((other.lab.editor().channel_card(), other.x()), (None, 0.0));
}

#[test]
fn files_can_come_together_or_one_by_one() {
    let files = [("part.mod", MODEL), ("main.mod", "@#include \"lib/part.mod\"")];
    let (mut together, mut apart) = (Tab::open(&memory(), ""), Tab::open(&memory(), ""));
    together.drop_files(&files);
    apart.drop_files(&files[1..]);
    assert!(apart.lab.problem().unwrap().to_string().contains("open it together with the model"));
    apart.drop_files(&files[..1]);
    assert_eq!([(together.id(), together.x()), (apart.id(), apart.x())], [("main.mod", 0.5); 2]);
    together.act(Action::Edit(Edit::Model("soe".into())));
    assert!(
        together.lab.editor().model().is_none() && together.lab.link().scenario.shocks.len() == 1
    );
    together.drop_files(&[("data.csv", "")]);
    assert!(together.lab.notice().unwrap().to_string().contains("none of these files is a model"));
}

#[test]
fn a_link_cannot_ask_for_more_than_the_page_can_draw() {
    let text = "@#for i in 1:101\nvar x@{i}; varexo e@{i}; model; x@{i} = e@{i}; end;\n@#endfor";
    let link = Tab::with(&memory(), text).lab.fragment();
    let all = Vec::from_iter((1..=101).map(|at| format!("x{at}"))).join(",");
    let tab = Tab::open(&memory(), &format!("{link}&vars={all}&view=variance"));
    assert!(
        tab.lab.selection().charts().len() == 24
            && tab.lab.problem().unwrap().to_string().contains("at most 100 shocks")
    );
}

#[test]
fn a_file_that_grows_opens_on_its_own_run() {
    let tab = Tab::with(&memory(), "var x; model; x = x(-1) + 3; end; simul(periods=5);");
    assert_eq!((tab.lab.link().view, tab.x()), (View::Run, 6.0));
}

#[test]
fn each_starter_solves_near_both_ends_of_its_sliders() {
    for (id, _) in STARTERS {
        let mut tab = Tab::open(&memory(), &format!("#/lab?model={id}"));
        assert!(
            tab.lab.file_notes().is_empty()
                && tab.lab.results().shown().unwrap().outcome.provenance.is_empty()
        );
        let mut failed = Vec::new();
        for slider in tab.lab.selection().model_info(id).sliders.clone() {
            for value in [slider.low, slider.high].map(|end| 0.1 * slider.value + 0.9 * end) {
                tab.act(Action::Edit(Edit::Set(vec![(slider.name.clone(), value)])));
                failed.extend(tab.lab.problem().map(ToString::to_string));
            }
            tab.act(Action::Edit(Edit::ResetParameters));
        }
        // A weak rule leaves many solutions.
        assert!(failed.iter().all(|it| it.contains("many stable solutions")), "{failed:?}");
    }
}

#[test]
fn highlighting_knows_of_a_comment_that_opened_out_of_view() {
    let text = "/* one\ntwo */ var þ 12\nend";
    let lines = highlight_lines(text, 1..9, Some(&(18..20)));
    let segments = Vec::from_iter(
        lines[0].iter().filter(|it| it.text != " ").map(|it| (it.text, it.class, it.is_marked)),
    );
    let expected = [
        ("two */", TokenClass::Comment, false),
        ("var", TokenClass::Keyword, false),
        ("þ", TokenClass::Plain, true),
        ("12", TokenClass::Number, false),
    ];
    assert_eq!((lines.len(), &segments[..]), (2, &expected[..]));
}
