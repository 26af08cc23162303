//! Small matrices, for products that are taken millions of times.
//!
//! At some twenty rows, a general library spends as long arranging a product as computing it. This
//! one product, Aᵀ B, keeps four rows by four columns of its result in registers, and needs no
//! arranging. It adds in one order everywhere, so a seed gives the same draws on every machine.

use std::ops::{Index, IndexMut};

const LANES: usize = 4;
type Lane = [f64; LANES];

/// Stored by rows, each padded to a whole number of lanes. No result depends on the padding.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Dense {
    rows: usize,
    columns: usize,
    /// The lanes in a row.
    width: usize,
    lanes: Vec<Lane>,
}

impl Dense {
    pub fn zeros(rows: usize, columns: usize) -> Self {
        let width = columns.div_ceil(LANES).max(1);
        Self { rows, columns, width, lanes: vec![[0.0; LANES]; rows * width] }
    }

    pub fn from_fn(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        let mut matrix = Self::zeros(rows, columns);
        for row in 0..rows {
            (0..).zip(matrix.row_mut(row)).for_each(|(column, it)| *it = entry(row, column));
        }
        matrix
    }

    pub fn rows(&self) -> usize {
        self.rows
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    #[inline]
    pub fn row(&self, row: usize) -> &[f64] {
        &self.lanes[row * self.width..].as_flattened()[..self.columns]
    }

    #[inline]
    pub fn row_mut(&mut self, row: usize) -> &mut [f64] {
        &mut self.lanes[row * self.width..].as_flattened_mut()[..self.columns]
    }

    #[must_use]
    pub fn transposed(&self) -> Self {
        let mut turned = Self::zeros(self.columns, self.rows);
        let (stride, entries) = (LANES * turned.width, turned.lanes.as_flattened_mut());
        for row in 0..self.rows {
            entries
                .chunks_exact_mut(stride)
                .zip(self.row(row))
                .for_each(|(to, from)| to[row] = *from);
        }
        turned
    }

    /// The largest entry, whatever its sign. It is NaN if any is.
    pub fn largest(&self) -> f64 {
        let entries = (0..self.rows).flat_map(|row| self.row(row));
        f64::from_bits(entries.map(|it| it.abs().to_bits()).max().unwrap_or(0))
    }

    /// Makes it this many rows of zeros.
    pub fn reset(&mut self, rows: usize) {
        self.rows = rows;
        self.lanes.clear();
        self.lanes.resize(rows * self.width, [0.0; LANES]);
    }

    /// Adds a row of zeros, and returns it.
    pub fn push_row(&mut self) -> &mut [f64] {
        self.rows += 1;
        self.lanes.resize(self.rows * self.width, [0.0; LANES]);
        self.row_mut(self.rows - 1)
    }

    /// Takes the top left corner of `other`, which is at least as large.
    pub fn copy_corner(&mut self, other: &Self) {
        let rows =
            self.lanes.chunks_exact_mut(self.width).zip(other.lanes.chunks_exact(other.width));
        rows.for_each(|(own, theirs)| own.copy_from_slice(&theirs[..own.len()]));
    }

    #[must_use]
    pub fn times(&self, right: &Self) -> Self {
        self.transposed().transposed_times(right)
    }

    #[must_use]
    pub fn transposed_times(&self, right: &Self) -> Self {
        let mut product = Self::zeros(self.columns, right.columns);
        product.add_product(1.0, self, right);
        product
    }

    /// Adds `sign` × `left`ᵀ `right`, or as much of its top left corner as fits.
    pub fn add_product(&mut self, sign: f64, left: &Self, right: &Self) {
        self.add_blocks(sign, left, right, false);
    }

    /// The same in about half the time, where this matrix and the product are both symmetric.
    pub fn add_symmetric(&mut self, sign: f64, left: &Self, right: &Self) {
        self.add_blocks(sign, left, right, true);
        let (stride, entries) = (LANES * self.width, self.lanes.as_flattened_mut());
        for row in 1..self.rows {
            let (above, own) = entries.split_at_mut(row * stride);
            own.iter_mut().zip(above.chunks_exact(stride)).for_each(|(to, from)| *to = from[row]);
        }
    }

    /// Takes column `at` of AᵀA from `values`, where A is this matrix.
    pub fn take_out_of(&self, values: &mut [f64], at: usize) {
        for row in self.lanes.chunks_exact(self.width).map(<[Lane]>::as_flattened) {
            add_scaled(values, -row[at], row);
        }
    }

    /// Adds `weights`, as a row, times this matrix to `sum`.
    pub fn add_rows_to(&self, sum: &mut [f64], weights: &[f64]) {
        (0..self.rows)
            .zip(weights)
            .for_each(|(row, weight)| add_scaled(sum, *weight, self.row(row)));
    }

    /// The same for the rows that are named, each with its weight. It takes them four at a time.
    pub(crate) fn add_some_rows_to(&self, sum: &mut [f64], rows: &[(usize, f64)]) {
        let (fours, rest) = rows.as_chunks::<4>();
        for four in fours {
            let ([a, b, c, d], by) =
                (four.map(|it| &self.row(it.0)[..sum.len()]), four.map(|it| it.1));
            for (at, sum) in sum.iter_mut().enumerate() {
                *sum += (by[0] * a[at] + by[1] * b[at]) + (by[2] * c[at] + by[3] * d[at]);
            }
        }
        rest.iter().for_each(|&(row, weight)| add_scaled(sum, weight, self.row(row)));
    }

    /// Adds `weight` times the row `from` to another.
    #[inline]
    pub(crate) fn add_row(&mut self, to: usize, weight: f64, from: usize) {
        let rows = [to, from].map(|row| row * self.width..(row + 1) * self.width);
        if let Ok([to, from]) = self.lanes.get_disjoint_mut(rows) {
            add_scaled(to.as_flattened_mut(), weight, from.as_flattened());
        }
    }

    fn add_blocks(&mut self, sign: f64, left: &Self, right: &Self, is_upper: bool) {
        let width = self.width;
        for (down, rows) in self.lanes.chunks_mut(LANES * width).enumerate() {
            for across in if is_upper { down } else { 0 }..width {
                let block = block(left, down, right, across);
                for (row, sums) in rows.chunks_exact_mut(width).zip(block) {
                    row[across].iter_mut().zip(sums).for_each(|(to, sum)| *to += sign * sum);
                }
            }
        }
    }
}

/// Adds `weight` × `values` to `sum`, as far as both go.
#[inline]
pub fn add_scaled(sum: &mut [f64], weight: f64, values: &[f64]) {
    sum.iter_mut().zip(values).for_each(|(sum, value)| *sum += weight * value);
}

/// The sum of the products of two lists that are as long as each other.
#[inline]
pub(crate) fn dot(one: &[f64], other: &[f64]) -> f64 {
    let ((ones, one_rest), (others, other_rest)) =
        (one.as_chunks::<LANES>(), other.as_chunks::<LANES>());
    let mut sums = [0.0; LANES];
    for (one, other) in ones.iter().zip(others) {
        (0..LANES).for_each(|at| sums[at] += one[at] * other[at]);
    }
    let rest = one_rest.iter().zip(other_rest).map(|(one, other)| one * other);
    rest.fold((sums[0] + sums[2]) + (sums[1] + sums[3]), |sum, next| sum + next)
}

/// One lane of `left`'s columns, transposed, times one of `right`'s.
#[inline]
fn block(left: &Dense, down: usize, right: &Dense, across: usize) -> [Lane; LANES] {
    let mut sums = [[0.0; LANES]; LANES];
    let (mut from_left, mut from_right) = (down, across);
    while let (Some(weights), Some(values)) =
        (left.lanes.get(from_left), right.lanes.get(from_right))
    {
        for (sums, weight) in sums.iter_mut().zip(weights) {
            sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += weight * value);
        }
        (from_left, from_right) = (from_left + left.width, from_right + right.width);
    }
    sums
}

impl Index<(usize, usize)> for Dense {
    type Output = f64;

    #[inline]
    fn index(&self, (row, column): (usize, usize)) -> &f64 {
        &self.lanes.as_flattened()[row * LANES * self.width + column]
    }
}

impl IndexMut<(usize, usize)> for Dense {
    #[inline]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f64 {
        &mut self.lanes.as_flattened_mut()[row * LANES * self.width + column]
    }
}
