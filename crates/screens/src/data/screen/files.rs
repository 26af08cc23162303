//! How the Data screen opens the user's files: a table, a model, or saved estimates.

use std::rc::Rc;

use midlun_api::estimation::Estimates;
use midlun_api::protocol::OwnModel;
use midlun_api::protocol::estimation::{EstimableModel, EstimationQuery as Query, TableSummary};
use midlun_api::series::DecimalMark;
use midlun_api::{Diagnostic, Result, SourceFile, find_name, quotable};
use midlun_i18n::Phrase;

use super::DataScreen;
use crate::data::model::ModelState;
use crate::data::results::ResultCache;
use crate::data::step::Step;
use crate::data::workers::TABLE_WORKER;

impl DataScreen {
    pub(super) fn read_table(&mut self, decimal: Option<DecimalMark>) {
        // A model that was opened together with the table may still be on its way.
        let awaits_model = self
            .client
            .in_flight(TABLE_WORKER)
            .is_some_and(|it| matches!(it.request.query, Query::ReadModel(_)));
        let allows_undated =
            awaits_model || self.model().is_some_and(|it| it.plan.file_sample.is_some());
        let file_name = self.file_name.clone();
        self.client.send_to(TABLE_WORKER, Query::ReadTable { file_name, decimal, allows_undated });
    }

    pub(super) fn simulate_table(&mut self) {
        if let Some(model) = self.model().map(|model| model.source.clone()) {
            self.client.send_to(TABLE_WORKER, Query::SimulateTable { model });
        }
    }

    /// A simulated table is made again at once, and a file waits for its bytes.
    pub(super) fn cancel_reading(&mut self) {
        self.client.cancel(TABLE_WORKER);
        self.is_table_lost = self.table.is_some();
        if let Some(Query::SimulateTable { .. }) = self.table_query {
            self.restore_table();
        }
    }

    pub(super) fn restore_table(&mut self) {
        if let Some(query) = self.table_query.clone() {
            self.client.send_to(TABLE_WORKER, query);
        }
    }

    /// `query` is what gave the table.
    pub(super) fn receive_table(&mut self, query: Query, table: TableSummary) {
        self.models.iter_mut().for_each(|it| it.fit_to_table(self.table.as_deref(), &table));
        if self.table.as_ref().is_none_or(|last| last.file_name != table.file_name) {
            (self.origin, self.step) = (None, Step::Data);
        }
        // The table must not hide why a model that was opened with it was refused.
        if !std::mem::take(&mut self.keeps_notice) {
            self.notice = None;
        }
        (self.table, self.table_query, self.is_table_lost) =
            (Some(table.into()), Some(query), false);
        self.results = ResultCache::default();
    }

    /// Shows why a file could not be opened. The table goes too, if its worker no longer has it.
    pub(super) fn reject_file(&mut self, error: Diagnostic) {
        self.notice = Some(error);
        if std::mem::take(&mut self.is_table_lost) {
            (self.table, self.table_query, self.step) = (None, None, Step::Data);
            self.results = ResultCache::default();
        }
    }

    /// A changed file replaces the model of its name, unless that would lose estimates.
    pub(super) fn open_model(&mut self, mut model: OwnModel) {
        let is_taken = |model: &OwnModel| {
            self.models.iter().any(|it| {
                let is_running = self.run.as_ref().is_some_and(|run| run.plan.model == model.id);
                let has_estimates = it.own_estimates.is_some() || it.earlier_estimates.is_some();
                it.source.id == model.id
                    && it.source.own.as_deref() != Some(model)
                    && (is_running || has_estimates)
            })
        };
        for number in 2.. {
            if !is_taken(&model) {
                break;
            }
            model.id = model.numbered(number);
        }
        self.client.send_to(TABLE_WORKER, Query::ReadModel(Rc::new(model)));
    }

    pub(super) fn receive_model(&mut self, own: Rc<OwnModel>, model: EstimableModel) {
        let state = ModelState::new(model, Some(own));
        let index = self.models.iter().position(|it| it.source.id == state.source.id);
        match index {
            Some(index) if self.models[index].source == state.source => {}
            Some(index) => self.models[index] = state,
            None => self.models.push(state),
        }
        // With no model selected, a simulated table is made again even for the same index.
        (self.selected, self.step, self.notice) = (usize::MAX, Step::Data, None);
        self.select_model(index.unwrap_or(self.models.len() - 1));
    }

    pub(super) fn open_estimates(&mut self, file: &SourceFile) -> Result<()> {
        let estimates = Estimates::from_json(file)?;
        let refusal = || Phrase::new("desk-refused").text("file", quotable(&file.name));
        let ids = Vec::from_iter(self.models.iter().map(|it| &*it.plan.model));
        // The selected model comes first, since a user's file can have the name of one of the site's.
        let own = [self.selected]
            .into_iter()
            .chain(0..ids.len())
            .find(|&at| ids.get(at).is_some_and(|id| estimates.is_of(id)));
        let index = own.or_else(|| find_name(&estimates.model, &ids)).ok_or_else(|| {
            let unknown =
                Phrase::new("desk-refused.model").text("model", quotable(&estimates.model));
            refusal().phrase("cause", unknown)
        })?;
        self.models[index].open_estimates(estimates).map_err(|it| it.within(refusal()))?;
        self.select_model(index);
        self.step = Step::Estimate;
        Ok(())
    }
}
