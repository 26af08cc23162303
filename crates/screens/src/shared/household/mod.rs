//! What a shock or a what-if means for one household. docs/household.md gives the method.
//!
//! A [`Household`] holds the reader's figures, which begin as the publisher's [`HouseholdSettings`]. An
//! [`Outlook`] is the economy with and without the change. Together they give the [`Prospects`].

mod field;
mod loan;
mod outlook;
mod prospects;
mod settings;
mod state;
mod typed_amount;

pub use field::Field;
pub use loan::LoanKind;
pub use outlook::Outlook;
pub(crate) use outlook::household_variables;
pub use prospects::{Measure, Prospects};
pub use settings::{HOUSEHOLD_FILE, HouseholdSettings};
pub use state::{Household, HouseholdAction, split_household};
