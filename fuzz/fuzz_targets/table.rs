//! Any bytes are read as a table, or refused with a message. The first bytes decide between the readers
//! of text, of `.xls` workbooks and of MAT files, so the seeds choose which of them is tried.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| midlun_fuzz::read_table(bytes));
