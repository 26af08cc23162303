//! Linear algebra that knows nothing of models.
//!
//! The solvers use two dense matrix types.
//!
//! - [`SmallMatrix`] is for work that is repeated many times on few rows, and for everything that
//!   a seeded estimate depends on. Its arithmetic is the same on every machine. [`DenseLu`] factors it.
//! - faer's `Mat` is for large matrices, eigenvalues and QR. faer picks its kernels by processor, so
//!   its last digits can differ from one machine to another.

mod column_order;
mod definiteness;
mod dense_lu;
mod matrix_sign;
mod small_matrix;
mod sparse_lu;
mod vector;

pub(crate) use definiteness::is_positive_semidefinite;
pub(crate) use dense_lu::DenseLu;
pub(crate) use matrix_sign::spectral_projector;
pub use small_matrix::SmallMatrix;
pub(crate) use sparse_lu::{SparseEntry, SparseLu};
pub use vector::add_scaled;
pub(crate) use vector::{add_matrix_times_vector, dot, inverse_permutation, sum_of_squares};
