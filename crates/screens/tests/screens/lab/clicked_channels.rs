//! Channels that were defined by clicking stay with their equations, their switches and their pin.

use midlun_api::DiagnosticKind;
use midlun_api::protocol::ChannelEdit;
use midlun_screens::lab::{Action, Edit, OwnAction, Panel};
use midlun_screens::shared::KeyValueStore;

use super::tab::{Tab, memory};

/// Neither equation has a name, and `x(-1)` is in both. With the link in the second cut, `x` is 0
/// after the first quarter.
const TWO: &str = "var x y; varexo e; model;
y - 0.9*x(-1) = 0;
x - 0.5*x(-1) = e;
end; shocks; var e = 1; end;";

fn with_equation_above(text: &str) -> String {
    text.replace("var x y;", "var x y z;").replace("model;", "model;\nz - 0.1*x(-1) = 0;")
}

/// A tab in which `x(-1)` in the second equation has been clicked into a channel.
fn clicked() -> Tab {
    let mut tab = Tab::with(&memory(), TWO);
    tab.act(Action::ShowPanel(Panel::Channels));
    let link = format!("{} <- x(-1)", tab.lab.equations().unwrap().equations[1].reference);
    tab.edit_channels(ChannelEdit::Add("Habit".into()));
    tab.edit_channels(ChannelEdit::ToggleLink(0, link));
    tab
}

/// How much of `x` in the second quarter came through the first channel.
fn carried(tab: &Tab) -> f64 {
    let split = tab.lab.results().shown().unwrap().split("x").unwrap();
    (split.parts[1].values[1] * 1e9).round() / 1e9
}

#[test]
fn a_link_follows_its_equation_when_another_is_added_and_when_it_is_rewritten() {
    let mut tab = clicked();
    assert_eq!(carried(&tab), 0.5);
    let longer = with_equation_above(TWO);
    for (text, part) in [
        (longer.clone(), 0.5),
        (longer.replace("0.5*", "0.25*"), 0.25),
        (longer.replace("x - 0.5*x(-1) = e", "x = 0.75*x(-1) + e"), 0.75),
        (TWO.replace("x - 0.5", "[name='Spending'] x - 0.4"), 0.4),
    ] {
        tab.write(&text);
        assert_eq!((carried(&tab), tab.lab.stale_links()), (part, &[][..]), "{text}");
    }
    assert_eq!(tab.lab.editor().channel_card().unwrap().channels[0].links, ["Spending <- x(-1)"]);
}

#[test]
fn a_link_stored_by_number_opens_and_stays_with_its_equation_through_a_reload_in_mid_edit() {
    let store = memory();
    store.set(
        "midlun.model.m.mod",
        Some(include_str!("../../formats/kept-model-1-numbered-link.json")),
    );
    let mut tab = Tab::open(&store, "#/lab?v=1&model=m.mod");
    assert_eq!((&*tab.lab.editor().model().unwrap().files[0].text, carried(&tab)), (TWO, 0.5));
    tab.write(&with_equation_above(TWO).replace(" z;", ";"));
    assert!(tab.lab.problem().is_some());
    let mut reloaded = Tab::open(&store, "#/lab?v=1&model=m.mod");
    reloaded.write(&with_equation_above(TWO));
    assert_eq!(carried(&reloaded), 0.5);
}

#[test]
fn a_deleted_term_or_equation_marks_its_link_and_the_charts_go_on() {
    let mut tab = clicked();
    for (text, x) in [
        (TWO.replace("x - 0.5*x(-1) = e", "x + 0 = e"), 0.0),
        (TWO.replace("x - 0.5*x(-1) = e", "x = w(-1); w = 2*e").replace("var x", "var w x"), 2.0),
    ] {
        tab.write(&text);
        assert_eq!((tab.x(), tab.lab.stale_links().len()), (x, 1), "{text}");
        let notes = &tab.lab.results().shown().unwrap().outcome.provenance;
        assert_eq!(Vec::from_iter(notes.iter().map(|it| it.kind)), [DiagnosticKind::StaleLink]);
        let downloaded = tab.lab.results().chart_export().unwrap().csv();
        assert!(downloaded.contains("One link in `Habit` can no longer be found"), "{downloaded}");
        tab.write(TWO);
        assert_eq!((carried(&tab), tab.lab.stale_links()), (0.5, &[][..]));
    }
}

#[test]
fn a_mistake_in_a_card_that_was_written_by_hand_is_still_an_error() {
    let mut tab = clicked();
    let card = tab.lab.editor().model().unwrap().card().unwrap().text.replace("0.5", "0.6");
    tab.drop_files(&[("card.toml", &format!("# Mine\n{card}"))]);
    assert!(tab.lab.file_error().unwrap().message.contains("no equation reads like this"));
}

#[test]
fn a_switch_and_a_pin_outlast_a_new_name_and_a_removal_can_be_undone() {
    let mut tab = clicked();
    let lines = |tab: &Tab| {
        (tab.x(), tab.lab.results().shown().unwrap().pinned_series("x").unwrap().values[1])
    };
    tab.act(Action::Edit(Edit::ToggleChannel("habit".into())));
    tab.act(Action::Edit(Edit::Pin));
    tab.edit_channels(ChannelEdit::Rename(0, "Vani á heimilum".into()));
    assert_eq!((lines(&tab), &*tab.lab.link().scenario.off[0]), ((0.0, 0.0), "channel-1"));

    let card = tab.lab.editor().channel_card();
    tab.edit_channels(ChannelEdit::Remove(0));
    assert_eq!((tab.x(), tab.lab.removed_channel()), (0.5, Some("Vani á heimilum")));
    tab.act(Action::Own(OwnAction::UndoChannelRemoval));
    assert_eq!((lines(&tab), tab.lab.editor().channel_card()), ((0.0, 0.0), card));
    assert_eq!(tab.lab.removed_channel(), None);
}
