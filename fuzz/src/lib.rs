//! What the targets that read tables share.

use std::hint::black_box;

use midlun_data::Table;

/// Reads `bytes` as far as every number and every message. No number may be infinite or NaN.
pub fn read_table(bytes: &[u8]) {
    let table = match Table::read_dated_or_not(bytes, None) {
        Ok(table) => table,
        Err(error) => return drop(black_box(error.to_string())),
    };
    for phrase in
        table.notes().iter().cloned().chain(table.columns().iter().flat_map(|it| it.faults()))
    {
        black_box(phrase.to_string());
    }
    for column in table.columns() {
        assert!(
            column
                .filled()
                .all(|at| column.value(at).is_ok_and(|it| it.is_some_and(f64::is_finite)))
        );
    }
}
