//! A student's way through a lesson.

use std::collections::BTreeSet;

use midlun_i18n::{Words, plain};
use midlun_screens::guides::lessons::{Action, Mark, Route, View};

use super::{Page, shipped, stored};

#[test]
fn for_many_seeds_the_engines_answer_is_right_and_one_beyond_the_tolerance_is_not() {
    let mut page = Page::open(shipped(), "#/lessons");
    assert_eq!((page.screen.lessons().len(), page.screen.file_errors()), (8, &[][..]));
    for lesson in page.screen.lessons().to_vec() {
        for (seed, expected) in (0..20).flat_map(|it| [(it, Mark::Right), (it, Mark::Wrong)]) {
            page.store.borrow_mut().clear();
            page.act(Action::Open(format!("#/lessons?id={}&seed={seed}", lesson.id)));
            page.answer_all(|_| expected == Mark::Right);
            assert_eq!(
                page.marks(),
                vec![expected; lesson.questions.len()],
                "{} {seed}",
                lesson.id
            );
        }
    }
}

#[test]
fn the_keys_are_the_closed_forms_at_the_size_that_the_text_states() {
    let (mut page, mut sizes) = (Page::open(shipped(), "#/lessons"), BTreeSet::new());
    for seed in 0..40 {
        page.act(Action::Open(format!("#/lessons?id=three-equations&seed={seed}&question=2")));
        let text = plain(&page.question().guide().text(&Words::english()).unwrap()[0]);
        let stated = text.split(' ').nth(5).unwrap().to_owned();
        for (quarter, value) in page.key().values.iter().enumerate() {
            assert!(
                (value - stated.parse::<f64>().unwrap() / f64::from(1 << quarter)).abs() < 1e-9
            );
        }
        sizes.insert(stated);
        page.act(Action::Open(format!("#/lessons?id=fiscal-multipliers&seed={seed}&question=3")));
        assert!((page.key().values[0] - 1.0 / (1.0 - 0.6 * 0.7)).abs() < 1e-9);
    }
    assert!(sizes.len() > 14, "{sizes:?}");
}

#[test]
fn an_answer_that_cannot_be_read_is_kept_and_not_counted_and_the_first_one_read_is_final() {
    let mut page = Page::open(vec![stored()], "#/lessons?id=stored&seed=7");
    page.submit();
    assert_eq!(page.screen.notice().unwrap().phrase().id(), "lesson-typed.missing");
    page.act(Action::Type("down 2".to_owned()));
    page.submit();
    assert!(page.screen.notice().unwrap().to_string().contains("`down 2` could not be read"));
    page.act(Action::GoTo(2));
    page.submit();
    page.act(Action::GoTo(0));
    assert_eq!((page.screen.draft(0), page.sheet().answered()), ("down 2", 0));

    page.answer(&[9.0]);
    page.answer(&page.key().values);
    assert_eq!((&page.sheet().answers[0], page.marks()[0]), (&vec![9.0], Mark::Wrong));
}

#[test]
fn a_drawings_line_is_hidden_until_it_is_answered_and_both_come_back_from_the_link() {
    let mut page = Page::open(vec![stored()], "#/lessons?id=stored&seed=7&question=3");
    let lines = |page: &Page| {
        let plot = page.question().guide().plot(&Words::english()).unwrap();
        Vec::from_iter(
            plot.answer
                .outcomes()
                .map(|it| (100.0 * it.find("inflation").unwrap().values[1]).round()),
        )
    };
    assert_eq!(lines(&page), [0.0]);
    assert!(page.question().guide().chart_export(&Words::english()).is_none());
    page.answer(&[3.0, 2.0, 1.0, 0.5]);
    let shown = lines(&page);
    assert_eq!(shown, [(100.0 * page.key().values[1]).round(), 200.0]);
    let other = Page::open(vec![stored()], &page.screen.fragment());
    assert_eq!((lines(&other), other.marks()), (shown, page.marks()));
}

#[test]
fn the_browser_keeps_a_sheet_until_the_student_starts_again() {
    let given_out = "#/lessons?v=1&id=stored";
    let mut page = Page::open(vec![stored()], given_out);
    let (seed, unanswered) = (page.sheet().seed, page.screen.fragment());
    page.reload(given_out, 2);
    assert_ne!(page.sheet().seed, seed);

    page.act(Action::Open(unanswered.clone()));
    page.answer(&[9.0]);
    page.act(Action::Open(unanswered));
    assert_eq!(page.sheet().answered(), 1, "Back took an answer back");
    page.reload(given_out, 3);
    assert_eq!((page.sheet().seed, page.sheet().answered()), (seed, 1));

    let answered = page.screen.fragment();
    page.act(Action::Restart);
    assert!(page.sheet().seed != seed && page.sheet().answered() == 0);
    page.act(Action::Open(answered));
    assert_eq!((page.sheet().seed, page.marks()[0]), (seed, Mark::Wrong));
}

#[test]
fn a_link_of_version_1_keeps_its_sizes_and_its_marks() {
    let link = include_str!("../../formats/lessons-1/link.txt").trim();
    let mut page = Page::open(vec![stored()], link);
    assert_eq!(page.marks(), [Mark::Right, Mark::Wrong, Mark::Right]);
    assert_eq!(
        (page.sheet().fragment(Route::Result), page.sheet().is_outdated()),
        (link.to_owned(), false)
    );
    assert_eq!([0, 1, 2].map(|at| page.sheet().lesson.scale(7, at)), [0.7, 1.4, 0.8]);

    page.files[0].text = stored().text.replace("How far", "By how much");
    page.reload(link, 1);
    assert!(!page.sheet().is_outdated());
    page.files[0].text = stored().text.replace("size=0.5", "size=1");
    page.reload(link, 1);
    assert!(page.sheet().is_outdated());
}

#[test]
fn a_damaged_link_opens_the_list_and_says_why() {
    for (query, cause) in [
        ("v=2&id=stored&more=1", "newer Midlun"),
        ("seed=1", "names no lesson"),
        ("id=storde", "did you mean `stored`"),
        ("id=stored&a1=2", "no seed"),
        ("id=stored&seed=1&a1=NaN", "not a number"),
        ("id=stored&seed=1&question=0", "from 1 to 20"),
        ("id=stored&seed=1&a1=2&edition=12", "end of the link is missing"),
    ] {
        let page = Page::open(vec![stored()], &format!("#/lessons?{query}"));
        let said = page.screen.notice().unwrap().to_string();
        assert!(matches!(page.screen.view(), View::List) && said.contains(cause), "{said}");
    }
    let odd = Page::open(
        vec![stored()],
        "#/lessons?id=stored&seed=1&a1=1,2&a2=-7&a3=1e308&a9=1&question=9",
    );
    assert_eq!(odd.marks(), [Mark::Wrong; 3]);
}
