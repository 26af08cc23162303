//! The first-order solution of a model, its roots, and what follows from them.
//!
//! The state of a linearised model has two parts. The *lags* x are predetermined. The *jumps* f are
//! the forward-looking variables. The *stable rule* f = G x gives the jumps that keep the economy
//! from exploding. There are three ways to find it, and each file says why it is needed.
//!
//! | Method | File | Used for |
//! | --- | --- | --- |
//! | Structured doubling | `doubling.rs` | Estimation, through [`StateSpaceBuilder`] |
//! | Doubling after a Cayley transform | `accelerated_doubling.rs` | [`FirstOrderSolution`], tried first |
//! | Eigenvalues and a spectral projector | `stable_rule.rs` | [`FirstOrderSolution`], in every other case |

mod accelerated_doubling;
mod anticipated;
mod doubling;
mod eigenvalues;
mod laguerre_sums;
mod moments;
mod pencil;
mod reduction;
mod roots;
mod solution;
mod stable_rule;
mod state_space;
mod stochastic_model;
mod variance_loss;

pub use eigenvalues::{Root, UNIT_ROOT_TOLERANCE};
pub use moments::Moments;
pub use roots::Roots;
pub use solution::FirstOrderSolution;
pub use state_space::{StateSpace, StateSpaceBuilder};
pub use stochastic_model::StochasticModel;
pub use variance_loss::VarianceLoss;
