//! Reading Excel workbooks, which the tests build from XML.

use std::io::{Cursor, Read, Write};

use midlun_data::Table;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{notes, refusal, series_in};

/// A workbook whose one sheet has these `rows`. A cell with style 1 is a date.
fn workbook(rows: &str) -> Vec<u8> {
    workbook_with(r#"<sheets><sheet name="Data" r:id="a"/></sheets>"#, rows, "")
}

/// Every sheet that `book` lists has the same `rows`, and `after` them the same settings.
fn workbook_with(book: &str, rows: &str, after: &str) -> Vec<u8> {
    let sheet = format!("<worksheet><sheetData>{rows}</sheetData>{after}</worksheet>");
    let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |kind: &str, to: &str| {
        format!(
            r#"<Relationships><Relationship Id="a" Type="{kinds}/{kind}" Target="{to}"/></Relationships>"#
        )
    };
    let book = format!(r#"<workbook xmlns:r="{kinds}">{book}</workbook>"#);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("_rels/.rels", &*link("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", &book),
        ("xl/_rels/workbook.xml.rels", &link("worksheet", "worksheets/one.xml")),
        (
            "xl/styles.xml",
            r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>"#,
        ),
        ("xl/worksheets/one.xml", &sheet),
    ] {
        archive.start_file(name, SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

const ROWS: &str = r#"<row r="1"><c r="B1" t="inlineStr"><is><t>A</t></is></c></row>
    <row r="2"><c r="A2" s="1"><v>33328</v></c><c r="B2"><v>1.5</v></c></row>
    <row r="3"><c r="A3" s="1"><v>33419</v></c><c r="B3"><v>2</v></c></row>"#;

#[test]
fn dates_are_quarters_and_a_fault_names_its_cell() {
    let table = Table::read(&workbook(ROWS), None).unwrap();
    assert_eq!(
        series_in(&table),
        series_in(&Table::from_csv("quarter,A\n1991Q1,1.5\n1991Q2,2").unwrap())
    );
    let table =
        Table::read(&workbook(&ROWS.replace("><v>2<", r#" t="e"><v>#DIV/0!<"#)), None).unwrap();
    let faults: Vec<String> = table.columns()[0].faults().map(|it| it.to_string()).collect();
    assert_eq!(faults, ["sheet `Data`, cell B3: `A` needs a number for 1991Q2, but is `#DIV/0!`"]);
}

#[test]
fn a_stray_cell_in_the_far_corner_costs_nothing() {
    let rows = format!(
        r#"{ROWS}<row r="1048576"><c r="XFD1048576" t="inlineStr"><is><t>x</t></is></c></row>"#
    );
    assert_eq!(Table::read(&workbook(&rows), None).unwrap().columns().len(), 1);
}

#[test]
fn one_that_unpacks_past_the_limit_is_refused_even_if_it_understates_its_size() {
    let size = 61 << 20;
    let mut bytes = workbook(&" ".repeat(size));
    assert!(
        bytes.len() < 1 << 20
            && refusal(&bytes).contains("unpacks to more than the limit of 60 MB")
    );
    let stated = (size as u32 + 46).to_le_bytes();
    let places: Vec<usize> =
        (0..bytes.len() - 4).filter(|&at| bytes[at..at + 4] == stated).collect();
    assert_eq!(places.len(), 2);
    places.into_iter().for_each(|at| bytes[at + 3] = 0);
    assert!(refusal(&bytes).contains("unpacks to more") || refusal(&bytes).contains("damaged"));
}

#[test]
fn a_damaged_or_a_locked_one_says_what_to_do() {
    let bytes = workbook(ROWS);
    assert!(refusal(&bytes[..bytes.len() / 2]).contains("it is damaged"));
    assert!(refusal(b"\xd0\xcf\x11\xe0 and so on").contains("it is damaged"));
    let stream = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes);
    assert!(
        refusal(Vec::from_iter(b"\xd0\xcf\x11\xe0".iter().copied().chain(stream)))
            .contains("password")
    );
}

#[test]
fn a_formula_with_no_result_is_a_fault_and_one_that_gave_no_text_is_a_gap() {
    let faults = |cell: &str| {
        Table::read(&workbook(&ROWS.replace("><v>2</v>", cell)), None).unwrap().columns()[0]
            .faults()
            .count()
    };
    assert_eq!(
        ["><f>B2*2</f><v/>", "><f>B2*2</f><v>3</v>", r#" t="str"><f>""</f><v></v>"#].map(faults),
        [1, 0, 0]
    );
}

#[test]
fn formulas_that_all_give_zero_are_not_taken_in_silence() {
    let rows =
        ROWS.replace("<v>1.5</v>", "<f>1+1</f><v>0</v>").replace("<v>2</v>", "<f>B2*2</f><v>0</v>");
    let said = |book: &str| {
        let bytes = workbook_with(
            &format!(r#"<sheets><sheet name="Data" r:id="a"/></sheets>{book}"#),
            &rows,
            "",
        );
        Table::read(&bytes, None).map_or_else(|error| error.to_string(), |table| notes(&table))
    };
    assert!(said("").contains("may never have been calculated"), "{}", said(""));
    let asked = said(r#"<calcPr fullCalcOnLoad="1"/>"#);
    assert!(asked.contains("were never calculated"), "{asked}");
}

#[test]
fn dates_may_count_from_1904() {
    let book = r#"<workbookPr date1904="1"/><sheets><sheet name="Data" r:id="a"/></sheets>"#;
    let table = Table::read(
        &workbook_with(book, &ROWS.replace("33328", "33300").replace("33419", "33392"), ""),
        None,
    );
    assert_eq!(table.unwrap().span().start().to_string(), "1995Q1");

    // Counts of days that are not formatted as dates are read by the same epoch.
    let row = |(at, day): (usize, u32)| {
        format!(r#"<row r="{at}"><c r="A{at}"><v>{day}</v></c><c r="B{at}"><v>1</v></c></row>"#)
    };
    let rows: String = (2..).zip([33300, 33392, 33484, 33576]).map(row).collect();
    let rows = format!("{}{rows}", ROWS.lines().next().unwrap());
    let table = Table::read(&workbook_with(book, &rows, ""), None);
    assert_eq!(table.unwrap().span().start().to_string(), "1995Q1");
}

#[test]
fn a_hidden_sheet_is_read_only_if_no_other_has_series() {
    let hidden = r#"<sheet name="Old" state="hidden" r:id="a"/>"#;
    for (shown, words) in [
        (r#"<sheet name="New" r:id="a"/>"#, "`Old`, nothing was read"),
        ("", "though the sheet is hidden"),
    ] {
        let table = Table::read(
            &workbook_with(&format!("<sheets>{hidden}{shown}</sheets>"), ROWS, ""),
            None,
        )
        .unwrap();
        assert!(table.columns().len() == 1 && notes(&table).contains(words), "{}", notes(&table));
    }
}

#[test]
fn a_merged_heading_tells_apart_the_columns_under_it() {
    let text = |cell: &str, text: &str| {
        format!(r#"<c r="{cell}" t="inlineStr"><is><t>{text}</t></is></c>"#)
    };
    let row = |at: usize, cells: String| format!(r#"<row r="{at}">{cells}</row>"#);
    let mut rows = row(1, text("B1", "Exports") + &text("D1", "Imports"));
    // The last column is under no heading, which only the merged cells can tell.
    let names = ["Date", "Price", "Volume", "Price", "Volume", "Price"];
    let cells = ('A'..).zip(names).map(|(column, name)| text(&format!("{column}2"), name));
    rows += &row(2, cells.collect());
    for at in 3..6 {
        let numbers =
            ["B", "C", "D", "E", "F"].map(|it| format!(r#"<c r="{it}{at}"><v>{at}</v></c>"#));
        rows += &row(at, text(&format!("A{at}"), &format!("2015Q{}", at - 2)) + &numbers.concat());
    }
    let merges = r#"<mergeCells><mergeCell ref="B1:C1"/><mergeCell ref="D1:E1"/></mergeCells>"#;
    let table = Table::read(
        &workbook_with(r#"<sheets><sheet name="Data" r:id="a"/></sheets>"#, &rows, merges),
        None,
    )
    .unwrap();
    let names = Vec::from_iter(table.columns().iter().map(|it| &*it.name));
    assert_eq!(
        names,
        ["Exports: Price", "Exports: Volume", "Imports: Price", "Imports: Volume", "Price"]
    );
    assert!(!notes(&table).contains("passed over"), "{}", notes(&table));
}

#[test]
fn a_part_that_many_sheets_name_counts_each_time_that_it_is_read() {
    let book = |sheets: usize, rows: &str| {
        let listed: String =
            (0..sheets).map(|at| format!(r#"<sheet name="S{at}" r:id="a"/>"#)).collect();
        workbook_with(&format!("<sheets>{listed}</sheets>"), rows, "")
    };
    assert!(refusal(book(70, &" ".repeat(2 << 20))).contains("unpacks to more than the limit"));
    assert!(refusal(book(1001, ROWS)).contains("sheets"));
}

#[test]
fn an_xls_workbook_has_its_epoch_its_hidden_sheet_and_its_merged_headings() {
    let table = Table::read(include_bytes!("saved/excel-97.xls"), None).unwrap();
    let series = series_in(&table);
    let (name, values) = &series[3];
    assert_eq!(
        (series.len(), &**name, values[0].0.to_string(), values[3].1),
        (4, "Wages: Services", "2010Q1".into(), 43.5)
    );
    assert!(notes(&table).contains("`Old`, nothing was read"));
}

#[test]
fn an_xls_workbook_whose_sheets_share_their_records_is_refused() {
    let mut bytes = include_bytes!("saved/excel-97.xls").to_vec();
    let mut file = cfb::CompoundFile::open(Cursor::new(&mut bytes)).unwrap();
    let mut stream = Vec::new();
    file.open_stream("Workbook").unwrap().read_to_end(&mut stream).unwrap();
    // The record that lists the sheet `Data` has 12 bytes, and starts with where the sheet begins.
    let at = stream.windows(4).position(|it| it == [0x85, 0, 12, 0]).unwrap();
    let (mut listing, copies) = (stream[at..at + 16].to_vec(), 50);
    let start = u32::from_le_bytes(listing[4..8].try_into().unwrap()) + 16 * (copies - 1) - 15;
    listing[4..8].copy_from_slice(&start.to_le_bytes());
    stream.splice(at - 15..at + 16, listing.repeat(copies as usize));
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    drop(file);
    assert!(refusal(bytes).contains("damaged"));
}
