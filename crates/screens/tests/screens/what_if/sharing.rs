//! Links, the list of questions, and downloads. The samples in `../../formats` must never be edited.

use midlun_api::LONGEST_LINK;
use midlun_charts::Theme;
use midlun_data::SHIPPED_RECORD;
use midlun_i18n::Words;
use midlun_screens::what_if::Action;

use super::{FORECAST, Page, baselines, icelandic, read};

#[test]
fn version_1_links_and_lists_open_whole() {
    let fragment = include_str!("../../formats/what-if-link-1.txt").trim();
    let page = Page::open(fragment);
    assert_eq!(
        (page.screen.link().fragment(), &page.levels("policy_rate")[..3]),
        (fragment.to_owned(), &[1.75, 2.5, -0.25][..])
    );
    assert_eq!(
        (&*page.screen.link().model.id, page.screen.channel_charts(&Words::english()).len()),
        ("dynimo", 2)
    );

    let fragment = include_str!("../../formats/what-if-baseline-link-1.txt").trim();
    let page = Page::open(fragment);
    let (baseline, inflation) =
        (&page.screen.link().baseline, page.screen.shown().unwrap().series("inflation").unwrap());
    assert_eq!((page.screen.link().fragment(), &*baseline.file), (fragment.to_owned(), "spá.csv"));
    assert_eq!(inflation.baseline, [Some(3.0), None, Some(2.8)]);

    let page =
        Page::on_site(&baselines(), include_str!("../../formats/what-ifs-1.toml"), "#/what-if");
    assert_eq!(page.screen.headline(&icelandic()), "Hvað ef vextir hefðu verið lægri árið 2018?");
    assert_eq!(page.screen.link().fragment(), "#/what-if?v=1&from=2018Q1&rate=3,3.5&model=dynimo");
}

#[test]
fn a_damaged_link_or_list_says_why_and_leaves_a_question_on_show() {
    let carried = "from=2027Q1&rate=3&baseline=link&first=2027Q1&level.policy_rate";
    for (query, cause) in [
        ("v=2&novelty=1", "newer"),
        ("rate=3", "when the path starts"),
        ("from=2030Q1&rate=3", "outside the baseline"),
        ("from=2021Q1&rate=3,x", "`x` is not a number"),
        ("from=2021Q1&rate=3&model=soe", "no model called `soe`"),
        ("from=2021Q1&rate=3&baseline=site", "this site has none"),
        (&format!("from=1991Q1&rate=3{}", ",3".repeat(40)), "at most 40 quarters"),
        (&format!("{carried}=2,,2"), "damaged or cut short"),
        (&format!("{carried}=2,2&level.inflation=3"), "damaged or cut short"),
        (&format!("{carried}=2&level.unemployment=-1"), "damaged or cut short"),
    ] {
        let page = Page::open(&format!("#/what-if?{query}"));
        let notice = page.screen.notice().expect(query).to_string();
        assert!(notice.contains(cause) && page.screen.asked() == Some(0), "{query}: {notice}");
    }
    let page = Page::on_site(&baselines(), "version = 1\n[[questions]]\nlink = 3", "#/what-if");
    assert!(page.screen.notice().unwrap().to_string().starts_with("what-ifs.toml:3:"));
    assert!(
        page.screen
            .headline(&Words::english())
            .starts_with("What if the bank had left its rate at 5.85%")
    );
}

#[test]
fn a_link_carries_a_readers_file_however_long() {
    let row = |at: usize| {
        format!(
            "{}Q{},{}\n",
            1900 + at / 4,
            1 + at % 4,
            ["5.123456789"; 7].join(",") + ",123456789012"
        )
    };
    let header = "quarter,policy_rate,inflation,target,output,unemployment,exchange_rate,house_prices,labour_force\n";
    let long = String::from_iter([header.to_owned()].into_iter().chain((0..500).map(row)));
    for table in [FORECAST, SHIPPED_RECORD, &long] {
        let mut page = Page::open("#/what-if");
        page.act(Action::OpenFile(read(table, "own.csv")));
        let fragment = page.screen.link().fragment();
        let other = Page::open(&fragment);
        assert!(fragment.len() < LONGEST_LINK && other.screen.link() == page.screen.link());
        assert_eq!((other.answer(), other.screen.asked()), (page.answer(), Some(0)));
        assert_eq!(page.screen.file_notes().unwrap().len(), usize::from(table == long));
    }
}

#[test]
fn a_download_has_the_levels_the_warning_and_the_sources() {
    let mut page = Page::open("#/what-if");
    page.act(Action::Ask(1));
    let export = page.screen.chart_export(&Words::english()).unwrap();
    assert_eq!(export.file_stem(), "midlun-qmm-what-if");
    let text = export.only(Some("output")).csv();
    let mut csv = csv::Reader::from_reader(text.as_bytes());
    assert_eq!(csv.headers().unwrap()[1], *"Output: What if (Index, 2015 = 100)");
    let rows = Vec::from_iter(csv.records().map(Result::unwrap));
    assert_eq!((&rows[0][0], &rows[0][1], &rows[0][2]), ("2020Q2", "", "106.42"));
    assert_eq!(
        Vec::from_iter(rows[4..22].iter().map(|it| it[1].parse::<f64>().unwrap())),
        page.levels("output")
    );
    for part in [
        "never raised rates",
        "peaked at 12.1%",
        "larger change",
        "adjusted for the seasons",
        "Statistics Iceland",
        "DYNIMO",
    ] {
        assert!(text.contains(part), "{part}");
    }
}

#[test]
fn a_files_name_stays_text() {
    let (mut page, name) = (Page::open("#/what-if"), "=<b>[a](strong)&.csv");
    page.act(Action::OpenFile(read(FORECAST, name)));
    let svg =
        page.screen.chart_export(&icelandic()).unwrap().figure(&Theme::print()).svg().unwrap();
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert!(document.descendants().any(|it| it.text().is_some_and(|it| it.contains(name))));
}
