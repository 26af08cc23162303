//! Any XML in an `.xlsx` workbook is read as a table, or refused with a message.
//!
//! Random changes to an archive only break its checksums, so the input is packed here. A `~` splits it
//! into the sheet, the shared strings and the workbook's own settings.

#![no_main]

use std::io::{Cursor, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

const KINDS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

libfuzzer_sys::fuzz_target!(|input: &str| {
    let part = |at: usize| input.split('~').nth(at).unwrap_or_default().to_owned();
    let link = |kind: &str, to: &str| {
        format!(
            r#"<Relationships><Relationship Id="a" Type="{KINDS}/{kind}" Target="{to}"/></Relationships>"#
        )
    };
    let styles =
        r#"<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>"#;
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in [
        ("_rels/.rels", link("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", format!(r#"<workbook xmlns:r="{KINDS}">{}</workbook>"#, part(2))),
        ("xl/_rels/workbook.xml.rels", link("worksheet", "worksheets/one.xml")),
        ("xl/styles.xml", styles.to_owned()),
        ("xl/sharedStrings.xml", part(1)),
        ("xl/worksheets/one.xml", part(0)),
    ] {
        archive.start_file(name, SimpleFileOptions::default()).unwrap();
        archive.write_all(text.as_bytes()).unwrap();
    }
    midlun_fuzz::read_table(&archive.finish().unwrap().into_inner());
});
