//! The user's own estimates of a model, and which estimates its history and its forecasts use.

use std::rc::Rc;

use midlun_api::estimation::{Estimates, Sample};
use midlun_api::protocol::estimation::TableSummary;
use midlun_api::{Diagnostic, DiagnosticKind};
use midlun_i18n::Phrase;

use super::model::ModelState;

/// Estimates that the user has made or opened.
pub struct OwnEstimates {
    pub estimates: Rc<Estimates>,
    /// Whether the user has them in a file.
    pub is_saved: bool,
    /// The sample that they were made on. A file of estimates does not hold it.
    pub(super) sample: Option<Rc<Sample>>,
}

/// Where the parameters of a history or a forecast come from.
pub struct EstimatesInUse {
    /// `None` if the model's own values are used.
    pub estimates: Option<Rc<Estimates>>,
    /// Says whose estimates they are, and from what data.
    pub statement: Phrase,
    /// How the user's own estimates differ from what the controls now describe.
    pub warnings: Vec<Diagnostic>,
}

impl OwnEstimates {
    /// Estimates from a simulated sample say nothing about real data.
    pub(super) fn suit(&self, table: Option<&TableSummary>) -> bool {
        self.estimates.data.file.is_some() || table.is_none_or(|it| it.file_name.is_none())
    }

    /// Says how `sample` differs from the one that the estimates were made on, if it does.
    fn other_sample(&self, sample: &Sample) -> Option<Phrase> {
        if sample.data_span() != self.estimates.data {
            return Some(
                Phrase::new("desk-in-use.other").phrase("data", sample.data_span().phrase()),
            );
        }
        let has_changed = self.sample.as_ref().is_some_and(|it| it.values != sample.values);
        if has_changed { Some(Phrase::new("desk-in-use.changed")) } else { None }
    }
}

impl EstimatesInUse {
    /// The user's own estimates if they suit `table`, or else those that come with the model. A
    /// simulated table goes with the parameters that it was simulated from. `sample` is the one that
    /// an estimation would now be run on.
    pub(super) fn new(
        model: &ModelState,
        table: Option<&TableSummary>,
        sample: Option<&Sample>,
    ) -> Self {
        let made_on = |id: &str, it: &Estimates| Phrase::new(id).phrase("data", it.data.phrase());
        let is_simulated = table.is_some_and(|it| it.file_name.is_none());
        let mut warnings = Vec::new();
        let (estimates, statement) = match (&model.own_estimates, &model.shipped_estimates) {
            (Some(own), _) if own.suit(table) => {
                warnings.extend(sample.and_then(|it| own.other_sample(it)));
                if own.estimates.priors != model.plan.changes {
                    warnings.push(Phrase::new("desk-priors.stale"));
                }
                (Some(&own.estimates), made_on("desk-in-use.own", &own.estimates))
            }
            (_, Some(shipped)) if !is_simulated => {
                (Some(shipped), made_on("desk-in-use.shipped", shipped))
            }
            _ => (None, model.plan.without_estimates()),
        };
        match &model.own_estimates {
            Some(own) if !own.suit(table) => warnings.push(Phrase::new("desk-in-use.simulated")),
            None if !model.plan.changes.is_empty() => {
                warnings.push(Phrase::new("desk-in-use.priors"));
            }
            _ => {}
        }
        let doubt = |warning: Phrase| Diagnostic::new(DiagnosticKind::Doubt, warning);
        let warnings = warnings.into_iter().map(doubt).collect();
        Self { estimates: estimates.cloned(), statement, warnings }
    }
}
