//! The many ways to write one table as text.

use midlun_api::DiagnosticKind;
use midlun_api::series::{DecimalMark, Quarter};
use midlun_data::Table;

use crate::{Series, notes, refusal, series_in};

const NAMES: [&str; 2] = ["Verðlag", "B"];
const QUARTERS: usize = 9;

fn values(at: usize) -> [f64; 2] {
    [1200.25 + 7.5 * at as f64, 0.125 * at as f64 - 0.5]
}

/// Writes a date, given a year, a quarter, that quarter's last month and that month's last day.
type Spelling = fn(usize, usize, usize, usize) -> String;

fn cells(date: Spelling) -> Vec<Vec<String>> {
    let row = |at: usize| {
        let date = date(1991 + at / 4, at % 4 + 1, 3 * (at % 4 + 1), [31, 30, 30, 31][at % 4]);
        [date].into_iter().chain(values(at).map(|it| it.to_string())).collect()
    };
    [["quarter", NAMES[0], NAMES[1]].map(str::to_owned).to_vec()]
        .into_iter()
        .chain((0..QUARTERS).map(row))
        .collect()
}

fn plain() -> Vec<Vec<String>> {
    cells(|year, part, _, _| format!("{year}Q{part}"))
}

fn text(cells: &[Vec<String>], between: &str) -> String {
    cells.iter().map(|row| row.join(between) + "\n").collect()
}

#[track_caller]
fn assert_clean(bytes: impl AsRef<[u8]>) {
    let first: Quarter = "1991Q1".parse().unwrap();
    let own = |name: usize| (0..QUARTERS).map(|at| (first + at as i32, values(at)[name])).collect();
    let expected: Series = (0..2).map(|name| (NAMES[name].to_owned(), own(name))).collect();
    let shown = String::from_utf8_lossy(bytes.as_ref());
    let table =
        Table::read(bytes.as_ref(), None).unwrap_or_else(|error| panic!("{error}\n{shown}"));
    assert_eq!(series_in(&table), expected, "{shown}");
}

#[test]
fn the_encoding_and_the_line_ends_make_no_difference() {
    for end in ["\n", "\r\n", "\r"] {
        let text = text(&plain(), ",").replace('\n', end);
        assert_clean(&text);
        assert_clean(format!("\u{feff}{text}"));
        assert_clean(Vec::from_iter(text.chars().map(|letter| letter as u8)));
        for text in [format!("\u{feff}{text}"), text] {
            assert_clean(Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes)));
            assert_clean(Vec::from_iter(text.encode_utf16().flat_map(u16::to_be_bytes)));
        }
    }
}

#[test]
fn nor_do_separators_and_marks() {
    for between in [",", ";", "\t", "|", "  ", " , "] {
        assert_clean(text(&plain(), between));
    }
    let commas = text(&plain(), ";").replace('.', ",");
    assert_clean(&commas);
    assert_clean(commas.replace(";12", ";1.2"));
    assert_clean(commas.replace(";12", ";1\u{a0}2").replace('-', "\u{2212}"));
    assert_clean(text(&plain(), "\t").replace("\t12", "\t1,2"));
    assert_clean(String::from_iter(
        commas.lines().map(|line| format!("\"{}\"\n", line.replace(';', "\",\""))),
    ));
}

#[test]
fn nor_does_the_spelling_of_dates() {
    let spellings: [Spelling; 14] = [
        |year, part, _, _| format!("{year}:{part}"),
        |year, part, _, _| format!("Q{part} {year}"),
        |year, part, _, _| format!("{year}-q{part}"),
        |year, part, _, _| format!("{year}Á{part}"),
        |year, part, _, _| format!("{part}Q{}", year % 100),
        |year, part, _, _| format!("{year}.{part}"),
        |year, part, _, _| format!("{}", year as f64 + 0.25 * (part - 1) as f64),
        |year, _, month, day| format!("{day}.{month}.{year}"),
        |year, _, month, day| format!("{month}/{day}/{year}"),
        |year, _, month, _| format!("1/{}/{year}", month - 2),
        |year, _, month, _| format!("{}/1/{year}", month - 2),
        |year, _, month, day| format!("{year}-{month:02}-{day} 00:00:00"),
        |year, part, _, _| format!("{} {year}", ["Mar", "Jun", "Sep", "Dec"][part - 1]),
        // As a spreadsheet counts: 33253 is 15 January 1991.
        |year, part, _, _| (33253 + 365 * (year - 1991) + 91 * (part - 1)).to_string(),
    ];
    spellings.into_iter().for_each(|date| assert_clean(text(&cells(date), ",")));
    assert_clean(
        text(&cells(|year, part, _, _| format!("{year},{part}")), ",")
            .replace("quarter", "year,quarter"),
    );
}

#[test]
fn nor_do_order_titles_notes_and_blank_rows() {
    let mut newest_first = plain();
    newest_first[1..].reverse();
    let across = |rows: &[Vec<String>]| {
        Vec::from_iter((0..3).map(|at| Vec::from_iter(rows.iter().map(|row| row[at].clone()))))
    };
    for cells in [across(&plain()), across(&newest_first), newest_first, plain()] {
        assert_clean(text(&cells, ","));
        let framed = format!(
            "Prices, 1991 to 1993\nUpdated 5.1.2024\n\n{},,\n\nSource: the Bank\n",
            text(&cells, ",").replace('\n', "\n\n")
        );
        assert_clean(&framed);
        assert!(notes(&Table::from_csv(&framed).unwrap()).contains("rows 1, 2, "));
    }
}

#[test]
fn months_are_averaged_and_a_quarter_that_lacks_one_is_named() {
    let months: String =
        (1..=8).map(|month| format!("2000M{month:02},{}\n", month * month)).collect();
    let table = Table::from_csv(&format!("month,A\n{months}")).unwrap();
    let values: Vec<f64> =
        series_in(&table)[0].1.iter().map(|(_, value)| (3.0 * value).round()).collect();
    assert_eq!(values, [1.0 + 4.0 + 9.0, 16.0 + 25.0 + 36.0]);
    assert!(
        notes(&table).contains("average of its three months")
            && notes(&table).contains("`A` 2000Q3")
    );
}

#[test]
fn what_is_ambiguous_is_named_and_can_be_settled() {
    let either = "quarter;A\n2000Q1;1,234\n2000Q2;1,567\n";
    assert!(refusal(either).starts_with("line 2: in `1,234` the mark could stand"));
    let error = Table::read(either.as_bytes(), None).err().unwrap();
    assert_eq!(error.kind, DiagnosticKind::DecimalMarkUnknown);
    let first = |mark| series_in(&Table::read(either.as_bytes(), Some(mark)).unwrap())[0].1[0].1;
    assert_eq!([DecimalMark::Comma, DecimalMark::Point].map(first), [1.234, 1234.0]);
    assert!(
        refusal("date,A\n1/4/2000,1\n4/1/2000,2\n").contains("the day or with the month first")
    );
}

#[test]
fn what_is_past_a_limit_or_of_another_kind_is_refused() {
    assert!(refusal(vec![b'1'; (50 << 20) + 1]).contains("limit of 50 MB"));
    assert!(refusal("year,A\n1991,1.5\n1992,2.5\n1993,3.5\n").contains("years or half-years"));
    assert!(refusal("day,A\n1991-01-01,1\n1991-01-12,2\n1991-01-28,3\n").contains("neither days"));
    assert!(refusal("<html><table><tr><td>1991Q1</td><td>1</td>").contains("a web page"));
    assert!(refusal("quarter,A\n1991Q1,1\n1991Q2,2\n2991Q3,3\n").contains("mistyped year"));
    assert!(refusal("quarter,A\n1991Q1,\"1\n1991Q2,2\n").contains("line 2 opens a quotation mark"));
}

#[test]
fn no_number_slips_under_another_name_or_date() {
    let clean = text(&plain(), ",");
    assert_clean(text(&plain(), "\t").replace("quarter\t", ""));
    assert_clean(clean.replace("1992Q1", "quarter,Verðlag,B\n1992Q1"));
    assert!(
        refusal(clean.replace("1992Q1", "quarter,B,Verðlag\n1992Q1"))
            .starts_with("line 6: a second line of names")
    );
    assert!(refusal(clean.replace(",1215.25", "")).starts_with("line 4: it has fewer cells"));
    assert!(
        notes(&Table::from_csv(&(clean + "1993Q2,7\n")).unwrap())
            .starts_with("line 11: it has fewer cells")
    );
    let trimmed =
        Table::from_csv("quarter,A,B\n2000Q1,1,2\n2000Q2,3\n2000Q3,4\n2000Q4,5,6\n").unwrap();
    assert!(notes(&trimmed).contains("such lines in all: 2"));
    let numbered = text(&cells(|year, part, _, _| format!("{year}:{part}")), ",");
    assert_eq!(
        refusal(numbered.replace("1992:4", "1992:5")),
        "line 9: `1992:5` is not a quarter, such as 1991Q1"
    );
    let labelled =
        Table::from_csv(",,2000Q1,2000Q2\nGDP,Real,1,2\nGDP,Nominal,3,4\nC,Real,5,6\n").unwrap();
    assert_eq!(
        Vec::from_iter(series_in(&labelled).into_iter().map(|(name, _)| name)),
        ["Real: GDP", "Nominal: GDP", "C"]
    );
}
