//! A dense matrix for small products that are taken millions of times.
//!
//! At about twenty rows, a general library spends as long packing its operands as multiplying
//! them. The one product here, Aᵀ B, keeps a 4 × 4 tile of its result in registers and packs
//! nothing. It also adds in the same order on every machine, so a seed gives the same draws
//! everywhere. Changing that order would change every seeded estimate.

use std::ops::{Index, IndexMut, Range};

use super::vector::add_scaled;

/// The number of entries that are multiplied at once.
const LANES: usize = 4;
type Chunk = [f64; LANES];

/// The matrix is stored by rows, each padded to whole chunks. No result depends on the padding.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SmallMatrix {
    rows: usize,
    columns: usize,
    chunks_per_row: usize,
    chunks: Vec<Chunk>,
}

impl SmallMatrix {
    pub fn zeros(rows: usize, columns: usize) -> Self {
        let chunks_per_row = columns.div_ceil(LANES).max(1);
        Self { rows, columns, chunks_per_row, chunks: vec![[0.0; LANES]; rows * chunks_per_row] }
    }

    pub fn from_fn(rows: usize, columns: usize, entry: impl Fn(usize, usize) -> f64) -> Self {
        let mut matrix = Self::zeros(rows, columns);
        for row in 0..rows {
            (0..).zip(matrix.row_mut(row)).for_each(|(column, value)| *value = entry(row, column));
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
        &self.chunks[row * self.chunks_per_row..].as_flattened()[..self.columns]
    }

    #[inline]
    pub fn row_mut(&mut self, row: usize) -> &mut [f64] {
        &mut self.chunks[row * self.chunks_per_row..].as_flattened_mut()[..self.columns]
    }

    #[must_use]
    pub fn transposed(&self) -> Self {
        let mut transpose = Self::zeros(self.columns, self.rows);
        let stride = LANES * transpose.chunks_per_row;
        let entries = transpose.chunks.as_flattened_mut();
        for row in 0..self.rows {
            let pairs = entries.chunks_exact_mut(stride).zip(self.row(row));
            pairs.for_each(|(to, from)| to[row] = *from);
        }
        transpose
    }

    /// Returns the largest absolute value of any entry, or NaN if any entry is NaN.
    pub fn max_abs(&self) -> f64 {
        // The bits of absolute values sort as the values do, with NaN last.
        let entries = (0..self.rows).flat_map(|row| self.row(row));
        f64::from_bits(entries.map(|entry| entry.abs().to_bits()).max().unwrap_or(0))
    }

    /// Replaces the matrix by this many rows of zeros, and keeps its allocation.
    pub fn reset(&mut self, rows: usize) {
        self.rows = rows;
        self.chunks.clear();
        self.chunks.resize(rows * self.chunks_per_row, [0.0; LANES]);
    }

    /// Adds a row of zeros at the bottom, and returns that row.
    pub fn push_row(&mut self) -> &mut [f64] {
        self.rows += 1;
        self.chunks.resize(self.rows * self.chunks_per_row, [0.0; LANES]);
        self.row_mut(self.rows - 1)
    }

    /// Overwrites the matrix with the top left corner of `other`, which must be at least as large.
    pub fn copy_top_left(&mut self, other: &Self) {
        let rows = self.chunks.chunks_exact_mut(self.chunks_per_row);
        rows.zip(other.chunks.chunks_exact(other.chunks_per_row))
            .for_each(|(to, from)| to.copy_from_slice(&from[..to.len()]));
    }

    #[must_use]
    pub fn times(&self, right: &Self) -> Self {
        self.transposed().transposed_times(right)
    }

    #[must_use]
    pub fn transposed_times(&self, right: &Self) -> Self {
        let mut product = Self::zeros(self.columns, right.columns);
        product.add_transposed_product(1.0, self, right);
        product
    }

    /// Adds `sign` × `left`ᵀ `right`, or as much of that product's top left corner as fits.
    pub fn add_transposed_product(&mut self, sign: f64, left: &Self, right: &Self) {
        self.add_tiles(sign, left, right, false);
    }

    /// Does what [`Self::add_transposed_product`] does in about half the time, provided that this
    /// matrix and the product are both symmetric.
    pub fn add_symmetric_product(&mut self, sign: f64, left: &Self, right: &Self) {
        self.add_tiles(sign, left, right, true);
        let (stride, entries) = (LANES * self.chunks_per_row, self.chunks.as_flattened_mut());
        for row in 1..self.rows {
            let (above, rest) = entries.split_at_mut(row * stride);
            rest.iter_mut().zip(above.chunks_exact(stride)).for_each(|(to, from)| *to = from[row]);
        }
    }

    /// Subtracts one `column` of the Gram matrix AᵀA from `values`, where A is this matrix.
    pub fn subtract_gram_column(&self, values: &mut [f64], column: usize) {
        for row in self.chunks.chunks_exact(self.chunks_per_row).map(<[Chunk]>::as_flattened) {
            add_scaled(values, -row[column], row);
        }
    }

    /// Adds each row, times its weight, to `sum`.
    pub fn add_weighted_rows_to(&self, sum: &mut [f64], weights: &[f64]) {
        for (row, weight) in (0..self.rows).zip(weights) {
            add_scaled(sum, *weight, self.row(row));
        }
    }

    /// Adds the listed rows, each times its weight, to `sum`. Taking four rows at a time saves
    /// three in four of the writes to `sum`.
    pub(crate) fn add_listed_rows_to(&self, sum: &mut [f64], rows: &[(usize, f64)]) {
        let (fours, rest) = rows.as_chunks::<4>();
        for four in fours {
            let rows = four.map(|(row, _)| &self.row(row)[..sum.len()]);
            let weights = four.map(|(_, weight)| weight);
            for (column, sum) in sum.iter_mut().enumerate() {
                *sum += (weights[0] * rows[0][column] + weights[1] * rows[1][column])
                    + (weights[2] * rows[2][column] + weights[3] * rows[3][column]);
            }
        }
        rest.iter().for_each(|&(row, weight)| add_scaled(sum, weight, self.row(row)));
    }

    /// Adds `weight` times the row `from` to the row `to`, which must be another row.
    #[inline]
    pub(crate) fn add_row(&mut self, to: usize, weight: f64, from: usize) {
        if let Some([to, from]) = self.two_rows_mut([to, from]) {
            add_scaled(to.as_flattened_mut(), weight, from.as_flattened());
        }
    }

    pub(crate) fn swap_rows(&mut self, one: usize, other: usize) {
        if let Some([one, other]) = self.two_rows_mut([one, other]) {
            one.swap_with_slice(other);
        }
    }

    /// Returns a copy of the block with these rows and columns.
    pub(crate) fn block(&self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let mut block = Self::zeros(rows.len(), columns.len());
        for (to, from) in rows.enumerate() {
            block.row_mut(to).copy_from_slice(&self.row(from)[columns.clone()]);
        }
        block
    }

    /// Returns a copy of the entries in the listed rows and columns.
    pub(crate) fn select(&self, rows: &[usize], columns: &[usize]) -> Self {
        Self::from_fn(rows.len(), columns.len(), |row, column| self[(rows[row], columns[column])])
    }

    /// Returns `None` if the two rows are the same.
    #[inline]
    fn two_rows_mut(&mut self, rows: [usize; 2]) -> Option<[&mut [Chunk]; 2]> {
        let ranges = rows.map(|row| row * self.chunks_per_row..(row + 1) * self.chunks_per_row);
        self.chunks.get_disjoint_mut(ranges).ok()
    }

    fn add_tiles(&mut self, sign: f64, left: &Self, right: &Self, is_upper_only: bool) {
        let width = self.chunks_per_row;
        for (down, rows) in self.chunks.chunks_mut(LANES * width).enumerate() {
            for across in if is_upper_only { down } else { 0 }..width {
                let tile = product_tile(left, down, right, across);
                for (row, sums) in rows.chunks_exact_mut(width).zip(tile) {
                    row[across].iter_mut().zip(sums).for_each(|(to, sum)| *to += sign * sum);
                }
            }
        }
    }
}

/// Returns the 4 × 4 tile of `left`ᵀ `right` that is so many tiles `down` and `across`.
#[inline]
fn product_tile(
    left: &SmallMatrix,
    down: usize,
    right: &SmallMatrix,
    across: usize,
) -> [Chunk; LANES] {
    let mut sums = [[0.0; LANES]; LANES];
    let (mut in_left, mut in_right) = (down, across);
    while let (Some(weights), Some(values)) = (left.chunks.get(in_left), right.chunks.get(in_right))
    {
        for (sums, weight) in sums.iter_mut().zip(weights) {
            sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += weight * value);
        }
        (in_left, in_right) = (in_left + left.chunks_per_row, in_right + right.chunks_per_row);
    }
    sums
}

impl Index<(usize, usize)> for SmallMatrix {
    type Output = f64;

    #[inline]
    fn index(&self, (row, column): (usize, usize)) -> &f64 {
        &self.chunks.as_flattened()[row * LANES * self.chunks_per_row + column]
    }
}

impl IndexMut<(usize, usize)> for SmallMatrix {
    #[inline]
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f64 {
        &mut self.chunks.as_flattened_mut()[row * LANES * self.chunks_per_row + column]
    }
}
