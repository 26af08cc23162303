//! What a file says about its own estimation: its `estimated_params`, and the options of `estimation`.

use midlun_api::Span;

#[derive(Clone, Debug, Default)]
pub struct Estimation {
    pub items: Vec<EstimatedItem>,
    /// The endogenous variables under `varobs`.
    pub observed: Vec<usize>,
    pub options: EstimationOptions,
    /// The first statement or option that would change the posterior in a way that Midlun cannot
    /// follow.
    pub unsupported: Option<(String, Span)>,
    /// The options that would change the sample or the posterior, and that Midlun passes over.
    pub ignored_options: Vec<(String, Span)>,
    /// The span of a block that replaced an earlier `estimated_params`.
    pub replacing_block: Option<Span>,
}

/// One line of `estimated_params`.
#[derive(Clone, Debug)]
pub struct EstimatedItem {
    pub subject: Estimated,
    /// The parameter that holds the item's value. A standard error or a correlation gets one of its
    /// own, which has no value unless it is set from outside the file.
    pub parameter: usize,
    /// The prior's shape in lower case, such as `beta_pdf`. A line for maximum likelihood has none.
    pub shape: Option<String>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Estimated {
    Parameter(usize),
    StandardError(usize),
    /// The shock with the lower index comes first.
    Correlation(usize, usize),
    /// The standard error with which this endogenous variable is observed.
    MeasurementError(usize),
}

/// A number in a line of `estimated_params`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PriorField {
    Start,
    LowerBound,
    UpperBound,
    Mean,
    StandardDeviation,
    /// Dynare's third and fourth parameters, which are the ends of the prior's support.
    LowerEnd,
    UpperEnd,
}

/// A number that only an estimation reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum EstimationValue {
    /// A field of the item whose line starts at this offset in the text.
    Field(usize, PriorField),
    /// The standard error with which this endogenous variable is observed, from a `shocks` block.
    MeasurementError(usize),
}

#[derive(Clone, Debug, Default)]
pub struct EstimationOptions {
    /// The first row of the data that is used, counted from 1, and how many rows are.
    pub first_obs: Option<usize>,
    pub nobs: Option<usize>,
    /// How many of the first observations start the filter, and stay out of the likelihood.
    pub presample: usize,
    /// Whether each series loses its mean, and each observed variable its steady state.
    pub prefilter: bool,
    pub is_loglinear: bool,
    /// Whether the data are in logs already, under `loglinear`.
    pub has_logged_data: bool,
}

impl EstimatedItem {
    pub fn field(&self, field: PriorField) -> EstimationValue {
        EstimationValue::Field(self.span.start, field)
    }
}
