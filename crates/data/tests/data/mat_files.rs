//! MAT files, as Octave 7.3 saved them with and without compression.

use midlun_data::{Table, read_mat_file};

const SAVED: [&[u8]; 2] = [include_bytes!("saved/v6.mat"), include_bytes!("saved/v7.mat")];

#[test]
fn real_matrices_are_read_and_anything_else_is_only_named() {
    for bytes in SAVED {
        let variables = read_mat_file(bytes).unwrap();
        let shown = variables.iter().map(|it| {
            format!("{} {:?}", it.name, it.matrix.as_ref().map(|it| (it.rows, &it.numbers)))
        });
        assert_eq!(
            Vec::from_iter(shown),
            [
                "rho Some((1, [0.5]))",
                "y Some((4, [1.5, 2.5, NaN, 4.0]))",
                "counts Some((1, [1.0, 2.0, 3.0, 4.0]))",
                "label None",
                "s None"
            ]
        );
    }
}

#[test]
fn vectors_are_undated_series_in_which_nan_is_a_gap() {
    let table = Table::read_dated_or_not(SAVED[1], None).unwrap();
    let filled = |name: &str| table.column(name).unwrap().filled().count();
    assert_eq!((table.is_dated(), filled("y"), filled("counts")), (false, 3, 4));
}

#[test]
fn one_that_is_cut_short_loses_whole_variables_or_is_refused() {
    for bytes in SAVED {
        let whole = read_mat_file(bytes).unwrap().len();
        let read =
            Vec::from_iter((0..bytes.len()).filter_map(|end| read_mat_file(&bytes[..end]).ok()));
        assert!(read.iter().all(|it| it.len() < whole) && read.len() <= whole, "{}", read.len());
    }
}
