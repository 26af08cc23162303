//! What the user does on any screen, and what that means for the timers and the URL.

use midlun_screens::guides::lessons;
use midlun_screens::shared::HouseholdAction;
use midlun_screens::{explain, guides, lab, play, what_if};
use yew::Callback;

use crate::browser::url::HistoryUpdate;
use crate::what_if::BaselineReader;

pub(crate) enum ScreenAction {
    Explain(explain::Action),
    Guides(guides::Action),
    Lab(lab::Action),
    Lessons(lessons::Action),
    Play(play::Action),
    WhatIf(what_if::Action),
}

/// Each screen's callbacks. They are made once, so that props which hold them stay equal.
pub(super) struct ScreenCallbacks {
    pub(super) explain: Callback<explain::Action>,
    pub(super) explain_toggle_part: Callback<String>,
    pub(super) guides: Callback<guides::Action>,
    pub(super) household: Callback<HouseholdAction>,
    pub(super) lab: Callback<lab::Action>,
    pub(super) lab_remove_chart: Callback<String>,
    pub(super) lessons: Callback<lessons::Action>,
    pub(super) play: Callback<play::Action>,
    pub(super) what_if: Callback<what_if::Action>,
    pub(super) baseline_reader: BaselineReader,
}

impl ScreenAction {
    /// If this action moves a slider, the action to take once the slider has been still for a moment.
    pub(super) fn on_pause(&self) -> Option<Self> {
        use explain::Action::{SetDuration, SetSize};
        match self {
            Self::Explain(SetSize(_) | SetDuration(_)) => {
                Some(Self::Explain(explain::Action::Pause))
            }
            Self::Guides(guides::Action::SetScale(_)) => Some(Self::Guides(guides::Action::Pause)),
            Self::Lab(lab::Action::Slide(_)) => Some(Self::Lab(lab::Action::Pause)),
            Self::WhatIf(what_if::Action::Draw(_)) => Some(Self::WhatIf(what_if::Action::Pause)),
            _ => None,
        }
    }

    /// How this action changes the URL, if it does.
    pub(super) fn history_update(&self) -> Option<HistoryUpdate> {
        use explain::Action::{
            DismissNotice, SelectModel, SelectShock, SetDirection, ShowQuarter, ShowSummary,
            TogglePart,
        };
        use what_if::Action::{
            Ask, OpenFile, Reset, SetEnd, SetStart, Shift, ShowChannels, TypeRates,
        };
        match self {
            Self::Explain(SelectShock(_) | SelectModel(_) | SetDirection { .. })
            | Self::Guides(
                guides::Action::Open(_) | guides::Action::GoToStep(_) | guides::Action::Restart,
            )
            | Self::Lab(lab::Action::Edit(_) | lab::Action::Own(lab::OwnAction::OpenFiles(_))) => {
                Some(HistoryUpdate::Push)
            }
            Self::Explain(DismissNotice | ShowQuarter(_) | ShowSummary | TogglePart(_))
            | Self::Lab(lab::Action::Own(_) | lab::Action::DismissNotice)
            | Self::Lab(lab::Action::ShowBars(_) | lab::Action::ShowQuarter(_)) => {
                Some(HistoryUpdate::Replace)
            }
            Self::WhatIf(
                Ask(_) | Reset | SetStart(_) | SetEnd(_) | TypeRates(..) | OpenFile(Ok(_)),
            )
            | Self::WhatIf(what_if::Action::SelectModel(_)) => Some(HistoryUpdate::Push),
            Self::WhatIf(Shift(_) | ShowChannels(_) | what_if::Action::DismissNotice) => {
                Some(HistoryUpdate::Replace)
            }
            Self::Play(play::Action::Restart)
            | Self::Lessons(lessons::Action::GoTo(_) | lessons::Action::Restart) => {
                Some(HistoryUpdate::Push)
            }
            Self::Lessons(
                lessons::Action::Answer { .. }
                | lessons::Action::SetName(_)
                | lessons::Action::Open(_),
            ) => Some(HistoryUpdate::Replace),
            // Back leaves a game, and takes no decision back.
            Self::Play(
                play::Action::Decide
                | play::Action::SetName(_)
                | play::Action::Open(_)
                | play::Action::DismissNotice,
            ) => Some(HistoryUpdate::Replace),
            _ if self.on_pause().is_some() => Some(HistoryUpdate::Replace),
            _ => None,
        }
    }
}

impl ScreenCallbacks {
    pub(super) fn new(act: &Callback<ScreenAction>, household: Callback<HouseholdAction>) -> Self {
        let explain = act.reform(ScreenAction::Explain);
        let lab = act.reform(ScreenAction::Lab);
        Self {
            explain_toggle_part: explain.reform(explain::Action::TogglePart),
            explain,
            guides: act.reform(ScreenAction::Guides),
            household,
            lab_remove_chart: lab.reform(|name| lab::Action::Edit(lab::Edit::RemoveChart(name))),
            lab,
            lessons: act.reform(ScreenAction::Lessons),
            play: act.reform(ScreenAction::Play),
            what_if: act.reform(ScreenAction::WhatIf),
            baseline_reader: BaselineReader::new(act.reform(ScreenAction::WhatIf)),
        }
    }
}
