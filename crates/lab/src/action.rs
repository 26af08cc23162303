//! What the user can do in the Lab.

use crate::edit::Edit;
use crate::own::OwnAction;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The URL's fragment has changed.
    Open(String),
    Edit(Edit),
    /// An edit by a slider that is being dragged.
    Slide(Edit),
    /// The slider has not moved for a moment, so there is time for the exact answer.
    Rest,
    /// The slider has been let go.
    Release,
    /// The request that is out has taken long enough to mention.
    Overdue,
    Stop,
    Retry,
    DismissNotice,
    /// Whether the charts have bars by channel.
    ShowBars(bool),
    ShowPanel(Panel),
    Own(OwnAction),
}

/// Which controls are on show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Shocks,
    Parameters,
    /// The files of the user's own model, and its channels.
    Text,
    Channels,
}
