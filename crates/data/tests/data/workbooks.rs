//! Reading Excel workbooks, which the tests build from XML.

use std::io::{Cursor, Write};

use midlun_data::Table;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::{refusal, series_in};

/// A workbook whose one sheet has these `rows`. A cell with style 1 is a date.
fn workbook(rows: &str) -> Vec<u8> {
    let sheet = format!("<worksheet><sheetData>{rows}</sheetData></worksheet>");
    let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    let link = |kind: &str, to: &str| {
        format!(
            r#"<Relationships><Relationship Id="a" Type="{kinds}/{kind}" Target="{to}"/></Relationships>"#
        )
    };
    let book = format!(
        r#"<workbook xmlns:r="{kinds}"><sheets><sheet name="Data" r:id="a"/></sheets></workbook>"#
    );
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
