//! The columns and the quarters that the user has chosen for one model, kept true to the open table.

use midlun_api::estimation::{SampleOptions, SeriesForm};
use midlun_api::protocol::estimation::{Samples, TableSummary};
use midlun_api::series::Quarter;

#[derive(Default)]
pub(super) struct SampleChoices {
    pub(super) options: SampleOptions,
    /// The span of reopened estimates, which becomes the sample's once a table covers it.
    wanted_span: Option<[Quarter; 2]>,
}

impl SampleChoices {
    pub(super) fn set_start(&mut self, from: Quarter) {
        (self.options.from, self.wanted_span) = (Some(from), None);
    }

    pub(super) fn set_end(&mut self, to: Quarter) {
        (self.options.to, self.wanted_span) = (Some(to), None);
    }

    pub(super) fn want_span(&mut self, span: [Quarter; 2]) {
        self.wanted_span = Some(span);
    }

    /// The other form needs other series, so the columns that were chosen no longer apply.
    pub(super) fn set_form(&mut self, form: SeriesForm) {
        self.options.form = Some(form);
        self.options.columns.clear();
    }

    /// A file that is opened again, perhaps corrected, keeps the choices that still make sense.
    pub(super) fn fit_to_table(&mut self, last: Option<&TableSummary>, table: &TableSummary) {
        let Some(last) = last.filter(|last| last.file_name == table.file_name) else {
            self.options = SampleOptions::default();
            return;
        };
        let has = |name: &String| table.columns.iter().any(|it| it.name == *name);
        self.options.columns.retain(|_, column| column.is_empty() || has(column));
        if !last.columns.iter().all(|it| has(&it.name)) {
            self.options.form = None;
        }
    }

    /// `samples` must have been built with the present options.
    pub(super) fn fit_to_samples(&mut self, samples: &Samples) {
        // A corrected file may have another form, and no control could then undo such a choice.
        self.options
            .columns
            .retain(|series, _| samples.matches.iter().any(|it| it.name == *series));
        // A sample may start in the quarter that differencing leaves empty.
        if let Some(([from, to], [first, last])) = self.wanted_span.zip(samples.available)
            && first + -1 <= from
            && to <= last
        {
            self.set_start(from);
            self.set_end(to);
        }
    }
}
