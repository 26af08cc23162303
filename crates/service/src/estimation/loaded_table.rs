//! The table that a worker keeps, and what the Data screen is told about it.

use std::ops::RangeInclusive;
use std::rc::Rc;

use midlun_api::estimation::{EstimationPlan, Sample, SampleEnd, SampleOptions};
use midlun_api::protocol::estimation::{ColumnSummary, Samples, TableSummary};
use midlun_api::series::{DecimalMark, Quarter};
use midlun_api::{Diagnostic, Result, quotable};
use midlun_data::{Column, Table, is_record};
use midlun_engine::estimation::{
    available_span, build_sample, extend_sample, match_columns, series_form,
};
use midlun_i18n::Phrase;

const MAX_LISTED_BAD_CELLS: usize = 5;

pub(super) struct LoadedTable {
    table: Table,
    /// `None` for a simulated table.
    file_name: Option<String>,
}

impl LoadedTable {
    pub(super) fn read(
        bytes: &[u8],
        file_name: &str,
        decimal: Option<DecimalMark>,
        allows_undated: bool,
    ) -> Result<Self> {
        let context = Phrase::new("desk-refused").text("file", quotable(file_name));
        let read = if allows_undated { Table::read_dated_or_not } else { Table::read };
        let table = read(bytes, decimal).map_err(|error| error.within(context))?;
        Ok(Self { table, file_name: Some(file_name.to_owned()) })
    }

    pub(super) fn simulated(csv: &str) -> Result<Self> {
        Ok(Self { table: Table::from_csv(csv)?, file_name: None })
    }

    pub(super) fn summary(&self) -> TableSummary {
        let column = |column: &Column| ColumnSummary {
            name: column.name.clone(),
            span: column.span().map(ends),
            count: column.filled().count(),
        };
        let bad_cells = || self.table.columns().iter().flat_map(Column::faults);
        let mut notes = Vec::from_iter(self.table.notes().iter().cloned().map(Diagnostic::from));
        let mut credit = None;
        if is_record(&self.table) {
            credit = Some(Diagnostic::from(Phrase::new("record-credit")));
            // The only note would be that the column of credits holds no numbers.
            notes = Vec::from_iter(credit.clone());
        }
        TableSummary {
            credit,
            file_name: self.file_name.as_deref().map(quotable),
            span: ends(self.table.span()),
            columns: self.table.columns().iter().map(column).collect(),
            notes,
            bad_cells: bad_cells().take(MAX_LISTED_BAD_CELLS).map(Diagnostic::from).collect(),
            bad_cell_count: bad_cells().count(),
        }
    }

    pub(super) fn samples(&self, plan: &EstimationPlan, options: &SampleOptions) -> Samples {
        let (table, file_name) = (&self.table, self.file_name.as_deref());
        let estimation =
            build_sample(plan, table, file_name, options, SampleEnd::Paper).map(Rc::new);
        let extend = |sample: Rc<Sample>| extend_sample(plan, table, file_name, options, &sample);
        let extended = estimation.clone().map(extend).map(Rc::new);
        Samples {
            form: series_form(plan, table, options),
            matches: match_columns(plan, table, options),
            // If no span is available, the sample cannot be built either, and its error says why.
            available: available_span(plan, table, options).ok().map(ends),
            estimation,
            extended,
        }
    }
}

fn ends(span: RangeInclusive<Quarter>) -> [Quarter; 2] {
    span.into_inner().into()
}
