//! What the user can do in the Lab.

use midlun_api::{Diagnostic, SourceFile};

use super::edit::Edit;
use super::own_model::ModelEdit;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The URL's fragment has changed.
    Open(String),
    Edit(Edit),
    /// An edit by a slider that is being dragged.
    Slide(Edit),
    /// The slider has not moved for a moment, so there is time for the exact answer.
    Pause,
    /// The slider has been let go.
    Release,
    Stop,
    Retry,
    DismissNotice,
    /// Gives every chart bars by channel, or none, or with `None` the usual ones.
    ShowBars(Option<bool>),
    /// Takes the diagram of curves to this quarter.
    ShowQuarter(usize),
    ShowPanel(Panel),
    Own(OwnAction),
}

/// What the user can do with a model of their own.
#[derive(Clone, Debug, PartialEq)]
pub enum OwnAction {
    /// Holds the files that were chosen or dropped, or the reason that they could not be read.
    OpenFiles(Result<Vec<SourceFile>, Diagnostic>),
    Edit(ModelEdit),
    UndoChannelRemoval,
    /// Removes the open model from the browser's storage.
    Discard,
}

/// The tabs of the controls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Shocks,
    Policy,
    Parameters,
    /// The text of the user's own model.
    Files,
    /// The channels of the user's own model.
    Channels,
}
