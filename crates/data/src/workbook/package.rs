//! The zip archive that holds an `.xlsx` workbook, read within a limit on the bytes that it unpacks.

use std::cell::Cell;
use std::collections::BTreeMap;
use std::io;
use std::io::{Cursor, Read, Seek, SeekFrom};

use midlun_api::{Diagnostic, Result};
use midlun_i18n::Phrase;
use zip::ZipArchive;

use super::damaged;

/// The most that a workbook may unpack to.
const MAX_UNPACKED_MEGABYTES: u64 = 60;
/// The files within a workbook are limited because all are listed before any is read.
const MAX_PARTS: usize = 10_000;
/// A sheet is read once for its cells, and once more if any are merged.
const READINGS: u64 = 2;

pub(super) struct Package<'a> {
    bytes: &'a [u8],
    /// The unpacked size of the part whose data start at each offset.
    sizes: BTreeMap<u64, u64>,
    /// The bytes that may still be unpacked, or `None` once a reader has passed the limit.
    left: Cell<Option<u64>>,
    /// Whether the workbook asks Excel to work out every formula when it is opened.
    pub(super) wants_calculation: bool,
    pub(super) has_merged_cells: bool,
}

/// Reads the archive, and counts a part each time that it is begun. Many sheets can name one part.
pub(super) struct CountingReader<'a> {
    package: &'a Package<'a>,
    cursor: Cursor<&'a [u8]>,
}

impl<'a> Package<'a> {
    /// Checks the sizes that the archive states, and then the true sizes, since the stated ones may lie.
    pub(super) fn new(bytes: &'a [u8]) -> Result<Self> {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let mut left = MAX_UNPACKED_MEGABYTES << 20;
        if archive.len() > MAX_PARTS
            || archive.decompressed_size().is_some_and(|it| it > left.into())
        {
            return Err(too_large());
        }
        if archive.index_for_name("content.xml").is_some()
            || archive.index_for_name("xl/workbook.bin").is_some()
        {
            return Err(Phrase::new("data-other-workbook").into());
        }
        let (sizes, all) = (BTreeMap::new(), Cell::new(Some(READINGS * left)));
        let mut package =
            Self { bytes, sizes, left: all, wants_calculation: false, has_merged_cells: false };
        let mut content = Vec::new();
        for at in 0..archive.len() {
            let mut part = archive.by_index(at).map_err(damaged)?;
            content.clear();
            let size =
                part.by_ref().take(left + 1).read_to_end(&mut content).map_err(damaged)? as u64;
            left = left.checked_sub(size).ok_or_else(too_large)?;
            package.sizes.insert(part.data_start().ok_or_else(|| damaged(()))?, size);
            let has = |text: &str| memchr::memmem::find(&content, text.as_bytes()).is_some();
            package.wants_calculation |=
                has(r#"fullCalcOnLoad="1""#) || has(r#"fullCalcOnLoad="true""#);
            package.has_merged_cells |= has("mergeCell ");
        }
        Ok(package)
    }

    pub(super) fn reader(&'a self) -> CountingReader<'a> {
        CountingReader { package: self, cursor: Cursor::new(self.bytes) }
    }

    /// The error for a read that failed, which may be because it passed the limit.
    pub(super) fn failure<E>(&self, error: E) -> Diagnostic {
        if self.left.get().is_none() { too_large() } else { damaged(error) }
    }
}

impl Read for CountingReader<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Package { sizes, left, .. } = self.package;
        let size = sizes.get(&self.cursor.position()).copied().unwrap_or(0);
        left.set(left.get().and_then(|left| left.checked_sub(size)));
        left.get().ok_or(io::ErrorKind::FileTooLarge)?;
        self.cursor.read(buffer)
    }
}

impl Seek for CountingReader<'_> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.cursor.seek(position)
    }
}

fn too_large() -> Diagnostic {
    Phrase::new("data-unpacks-large").number("limit", MAX_UNPACKED_MEGABYTES).into()
}
