//! What the page and its workers say to each other.
//!
//! The page posts a [`Request`], and the worker posts one or more [`Reply`]s with the same id. Both
//! types are generic over what is asked, so that the front page and the solver's worker link none
//! of the code that reads and writes the Data screen's messages.

mod answer;
mod baseline;
mod channel_card;
mod envelope;
pub mod estimation;
mod opening;
mod own_model;
mod solver;

pub use answer::Answer;
pub use baseline::{BaselineOutput, BaselineQuery};
pub use channel_card::{ChannelCard, ChannelDefinition, ChannelEdit};
pub use envelope::{Progress, Reply, ReplyBody, Request, RequestId, WorkerId};
pub use opening::{BASELINES_FILE, DATA_FOLDER, Opening, RECORD_FILE};
pub use own_model::{CARD, FROM_GUESSES, MAX_FILES, OwnModel, is_own, too_large};
pub use solver::{
    EquationOutline, LoadedModel, SolverOutput, SolverQuery, SolverReply, SolverRequest, Task,
    draws_per_request,
};
