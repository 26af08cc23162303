//! A teacher marks a class's links.

use midlun_i18n::Words;
use midlun_screens::guides::lessons::{Action, Route};

use super::{Page, shipped};

fn handed_in(page: &mut Page, (lesson, seed): (&str, u32), name: &str, right: usize) -> String {
    page.store.borrow_mut().clear();
    page.act(Action::Open(format!("#/lessons?id={lesson}&seed={seed}")));
    page.answer_all(|index| index < right);
    page.act(Action::SetName(name.to_owned()));
    format!("https://bank.example/{}", page.sheet().fragment(Route::Result))
}

#[test]
fn a_name_may_stand_on_the_line_above_its_link_and_an_excuse_is_no_name() {
    let (mut page, words) = (Page::open(shipped(), "#/lessons"), Words::english());
    let [one, other] = [1, 2].map(|seed| handed_in(&mut page, ("lower-bound", seed), "", 2));
    page.act(Action::Open("#/lessons/class".to_owned()));
    page.act(Action::Paste(format!("A B:\n{one}\n\nC: none yet\n{other}")));
    let marks = page.screen.class_marks().unwrap();
    assert_eq!(Vec::from_iter(marks.sheets.iter().map(|it| it.name(&words))), ["A B", "Line 5"]);
    assert_eq!(marks.skipped().count(), 1);
}

#[test]
fn every_link_is_marked_at_its_own_sizes_and_each_that_cannot_be_is_named() {
    let (mut page, words) = (Page::open(shipped(), "#/lessons"), Words::english());
    let mut link = |seed: u32, name: &str, right: usize| {
        handed_in(&mut page, ("lower-bound", seed), name, right)
    };
    let (first, unnamed) = (link(1, "A", 5), link(2, "", 3));
    let lines = [
        first.clone(),
        format!("B: {unnamed}."),
        link(3, "=1+1", 0),
        link(3, "D", 4),
        link(4, "A", 1),
        first.clone(),
        first[..first.len() - 20].to_owned(),
        "E was ill".to_owned(),
        handed_in(&mut page, ("commitment", 1), "F", 5),
    ];
    page.act(Action::Open("#/lessons/class".to_owned()));
    page.screen.act(Action::Paste(lines.join("\n")));
    assert!(page.screen.class_marks().is_none());
    page.reload("#/lessons/class", 1);

    let marks = page.screen.class_marks().unwrap();
    let rows = marks
        .sheets
        .iter()
        .map(|it| format!("{} {} {}", it.name(&words), it.score(), it.remarks(&words)));
    assert_eq!(
        Vec::from_iter(rows),
        [
            "A 5 Has the same name as line 5.",
            "B 3 ",
            "=1+1 0 Has the same seed as line 4.",
            "D 4 Has the same seed as line 3.",
            "A 1 Has the same name as line 1."
        ]
    );
    assert_eq!(marks.right_by_question(), [4, 3, 3, 2, 1]);
    assert_eq!(
        Vec::from_iter(marks.skipped().map(|it| it.to_string())),
        [
            "Line 6 (A) is left out: it repeats line 1",
            "Line 7 (A) is left out: the end of the link is missing",
            "Line 8 (E was ill) is left out: it has no link to a lesson",
            "Line 9 (F) is left out: it is of another lesson than most of the links"
        ]
    );
    let csv = marks.csv(&words);
    assert!(csv.contains("\nB,3,2,,1,1,1,0,0,") && csv.contains("\n'=1+1,0,3,"), "{csv}");
    assert!(csv.contains("cannot keep answers secret"));
}
