//! Which of the Data screen's workers does what.

use midlun_api::protocol::WorkerId;

/// The worker that keeps the user's table, and answers whatever takes no more than a moment.
pub const TABLE_WORKER: WorkerId = WorkerId::MAIN;
/// The worker that evaluates forecasts.
pub(super) const EVALUATION_WORKER: WorkerId = WorkerId(1);

/// One of the workers that share an estimation's chains, counted from 0.
pub fn chain_worker(index: u32) -> WorkerId {
    WorkerId(EVALUATION_WORKER.0 + 1 + index)
}
