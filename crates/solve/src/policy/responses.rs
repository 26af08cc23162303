//! The matrices A, with the products of them that commitment needs whatever its weights are.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::linalg::SmallMatrix;

pub struct Responses {
    /// The matrix A of each series. The first series is the policy rate.
    pub(super) series: Vec<SmallMatrix>,
    discounts: Vec<f64>,
    // The next two are computed when they are first needed.
    discounted: OnceCell<Rc<[SmallMatrix]>>,
    gram_matrices: Vec<OnceCell<SmallMatrix>>,
}

impl Responses {
    /// Each matrix has a row for each period that the loss counts, and a column for each in which
    /// the bank may depart from the rule. `discounts` is the diagonal of B.
    pub fn new(series: Vec<SmallMatrix>, discounts: Vec<f64>) -> Self {
        let gram_matrices = vec![OnceCell::new(); series.len()];
        Self { series, discounts, discounted: OnceCell::new(), gram_matrices }
    }

    /// The matrix B A of each series.
    pub(super) fn discounted(&self) -> &Rc<[SmallMatrix]> {
        self.discounted.get_or_init(|| self.discount(self.series.clone()))
    }

    /// The matrix Aᵀ B A of one series.
    pub(super) fn gram_matrix(&self, series: usize) -> &SmallMatrix {
        self.gram_matrices[series].get_or_init(|| {
            let responses = &self.series[series];
            let mut product = SmallMatrix::zeros(responses.columns(), responses.columns());
            product.add_symmetric_product(1.0, &self.discounted()[series], responses);
            product
        })
    }

    /// Multiplies each of `matrices` by B.
    pub(super) fn discount(&self, mut matrices: Vec<SmallMatrix>) -> Rc<[SmallMatrix]> {
        for matrix in &mut matrices {
            for (period, discount) in self.discounts.iter().enumerate() {
                matrix.row_mut(period).iter_mut().for_each(|value| *value *= discount);
            }
        }
        matrices.into()
    }
}
