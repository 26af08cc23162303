//! Reads the real matrices in a MAT file of level 5, which is what MATLAB's `save` writes by default.
//!
//! After a header of 128 bytes, the file is a list of elements, each with a type and a length. A
//! variable is an element that holds its flags, its dimensions, its name and its numbers as elements of
//! their own, and it may be compressed. The crates that read this format put no limit on what they unpack.

use midlun_api::Result;
use midlun_api::series::{MatVariable, Matrix};
use midlun_i18n::Phrase;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

use crate::sheet::{Sheet, SizeCounter, Value};

const HEADER_BYTES: usize = 128;
const MAX_UNPACKED_MEGABYTES: usize = 20;
const MAX_VARIABLES: usize = 10_000;
/// A variable with more numbers than this is not read, and nor is any once all have this many.
const MAX_NUMBERS: usize = 2_000_000;
const MATRIX: u32 = 14;
const COMPRESSED: u32 = 15;
/// The classes of arrays that hold plain numbers, and the flag of one that is complex.
const NUMERIC_CLASSES: std::ops::RangeInclusive<u32> = 6..=15;
const COMPLEX: u32 = 0x800;
/// The class of an object, such as a table, which has no dimensions before its name.
const OPAQUE_CLASS: u32 = 17;

pub(crate) fn is_mat_file(bytes: &[u8]) -> bool {
    bytes.starts_with(b"MATLAB ") && matches!(bytes.get(126..HEADER_BYTES), Some(b"IM" | b"MI"))
}

pub fn read_mat_file(bytes: &[u8]) -> Result<Vec<MatVariable>> {
    let is_big_endian = match bytes.get(124..HEADER_BYTES) {
        Some([0, 1, b'I', b'M']) => false,
        Some([1, 0, b'M', b'I']) => true,
        _ => return Err(Phrase::new("data-mat-version").into()),
    };
    let damaged = || Phrase::new("data-mat-damaged");
    let too_large = || Phrase::new("data-mat-large").number("limit", MAX_UNPACKED_MEGABYTES);
    let mut elements = Elements { rest: &bytes[HEADER_BYTES..], is_big_endian };
    let (mut variables, mut bytes_left, mut numbers_left) =
        (Vec::new(), MAX_UNPACKED_MEGABYTES << 20, MAX_NUMBERS);
    while !elements.rest.is_empty() {
        let (mut kind, mut content) = elements.next().ok_or_else(damaged)?;
        let unpacked;
        if kind == COMPRESSED {
            unpacked = decompress_to_vec_zlib_with_limit(content, bytes_left).map_err(|error| {
                if error.status == TINFLStatus::HasMoreOutput { too_large() } else { damaged() }
            })?;
            bytes_left = bytes_left.saturating_sub(unpacked.len());
            (kind, content) =
                Elements { rest: &unpacked, is_big_endian }.next().ok_or_else(damaged)?;
        }
        if kind != MATRIX {
            return Err(damaged().into());
        }
        let variable =
            Elements { rest: content, is_big_endian }.variable(numbers_left).ok_or_else(damaged)?;
        numbers_left -= variable.matrix.as_ref().map_or(0, |it| it.numbers.len());
        if variables.len() == MAX_VARIABLES {
            return Err(Phrase::new("data-too-many-series").number("limit", MAX_VARIABLES).into());
        }
        variables.push(variable);
    }
    // MATLAB keeps the insides of its objects in a last variable with no name.
    variables.retain(|variable| !variable.name.is_empty());
    Ok(variables)
}

/// The file's rows and columns of numbers as the columns of a sheet, each under its name.
pub(crate) fn read_sheet(bytes: &[u8]) -> Result<Sheet> {
    let (mut sheet, mut size) = (Sheet::default(), SizeCounter::default());
    for (column, MatVariable { name, matrix }) in (1..).zip(read_mat_file(bytes)?) {
        let is_series =
            |it: &Matrix| it.numbers.len() > 1 && [1, it.numbers.len()].contains(&it.rows);
        let Some(Matrix { numbers, .. }) = matrix.filter(is_series) else { continue };
        sheet.add((1, column), Value::from_text(&name), &mut size)?;
        for (row, number) in (2..).zip(numbers) {
            let value = if number.is_finite() {
                Some(Value::Number(number))
            } else {
                Value::from_text(&number.to_string())
            };
            sheet.add((row, column), value, &mut size)?;
        }
    }
    Ok(sheet)
}

/// The elements that are yet to be read. Each method returns `None` if they are damaged.
struct Elements<'a> {
    rest: &'a [u8],
    is_big_endian: bool,
}

impl<'a> Elements<'a> {
    /// The next element's type and content. One of up to four bytes shares a word with its length.
    fn next(&mut self) -> Option<(u32, &'a [u8])> {
        let (head, after) = self.rest.split_at_checked(8)?;
        let (first, second) =
            (self.unsigned(&head[..4]) as u32, self.unsigned(&head[4..]) as usize);
        if first >> 16 != 0 {
            self.rest = after;
            return Some((first & 0xffff, head[4..].get(..(first >> 16) as usize)?));
        }
        let content = after.get(..second)?;
        let padded = if first == COMPRESSED { second } else { second.next_multiple_of(8) };
        self.rest = after.get(padded..).unwrap_or_default();
        Some((first, content))
    }

    fn variable(&mut self, max_numbers: usize) -> Option<MatVariable> {
        let flags = self.next()?.1.get(..4).map(|word| self.unsigned(word) as u32)?;
        let dimensions = if flags & 0xff == OPAQUE_CLASS { &[] } else { self.next()?.1 };
        let name = String::from_utf8_lossy(self.next()?.1).chars().take(63).collect();
        if !NUMERIC_CLASSES.contains(&(flags & 0xff))
            || flags & COMPLEX != 0
            || dimensions.len() != 8
        {
            return Some(MatVariable { name, matrix: None });
        }
        let [rows, columns] = [&dimensions[..4], &dimensions[4..]].map(|word| self.unsigned(word));
        if rows * columns > max_numbers as u64 || rows * columns == 0 {
            return Some(MatVariable { name, matrix: None });
        }
        // MATLAB stores whole numbers in the smallest type that holds them.
        let (kind, content) = self.next()?;
        let (width, convert): (usize, fn(u64) -> f64) = match kind {
            1 => (1, |bits| f64::from(bits as i8)),
            2 => (1, |bits| bits as f64),
            3 => (2, |bits| f64::from(bits as i16)),
            4 => (2, |bits| bits as f64),
            5 => (4, |bits| f64::from(bits as i32)),
            6 => (4, |bits| bits as f64),
            7 => (4, |bits| f64::from(f32::from_bits(bits as u32))),
            9 => (8, f64::from_bits),
            12 => (8, |bits| bits as i64 as f64),
            13 => (8, |bits| bits as f64),
            _ => return None,
        };
        if content.len() as u64 != rows * columns * width as u64 {
            return None;
        }
        let numbers = content.chunks(width).map(|word| convert(self.unsigned(word))).collect();
        Some(MatVariable { name, matrix: Some(Matrix { rows: rows as usize, numbers }) })
    }

    fn unsigned(&self, word: &[u8]) -> u64 {
        let push = |value: u64, byte: &u8| value << 8 | u64::from(*byte);
        if self.is_big_endian { word.iter().fold(0, push) } else { word.iter().rev().fold(0, push) }
    }
}
