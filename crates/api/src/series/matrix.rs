//! The variables of a MAT file, as the crate `data` reads them and a `.mod` file's `load` takes them.

pub struct MatVariable {
    pub name: String,
    /// `None` for anything but a matrix of real numbers.
    pub matrix: Option<Matrix>,
}

pub struct Matrix {
    pub rows: usize,
    /// The entries, column by column.
    pub numbers: Vec<f64>,
}
