//! Keeps the Data screen's step in the browser's history, and asks before the page is left with work in it.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use midlun_screens::data::{Action, DataScreen, Step};

use crate::browser::url::{self, HistoryUpdate, PageOptions};

#[derive(Default)]
pub(super) struct Navigation {
    /// The step that the URL names, or `None` while another screen is on show.
    step: Option<Step>,
    /// Listens only while there is work to lose, since it can keep a page out of the browser's cache.
    leave_guard: Option<EventListener>,
}

impl Navigation {
    /// Follows a change of the URL that the screen did not make itself, as Back does.
    pub(super) fn follow_url(&mut self, screen: &mut DataScreen) {
        let was_shown = self.step.is_some();
        self.step = Step::of_fragment(&url::fragment());
        let Some(step) = self.step else { return };
        // The masthead's link names no step, and leads back to the one that was left.
        if step != screen.step && (was_shown || step != Step::Data) {
            screen.act(Action::GoToStep(step));
        }
        self.write_url(screen.step, HistoryUpdate::Replace);
    }

    /// Follows a change in the screen.
    pub(super) fn follow_screen(&mut self, screen: &DataScreen) {
        self.write_url(screen.step, HistoryUpdate::Push);
        if !screen.has_work_to_lose() {
            self.leave_guard = None;
        } else if self.leave_guard.is_none() {
            let options = EventListenerOptions::enable_prevent_default();
            self.leave_guard = Some(EventListener::new_with_options(
                &window(),
                "beforeunload",
                options,
                |event| {
                    event.prevent_default();
                },
            ));
        }
    }

    fn write_url(&mut self, step: Step, update: HistoryUpdate) {
        if self.step.is_some_and(|named| named != step) {
            // The Back button of a page with an embed in it is that page's own.
            let is_embedded = PageOptions::read().embed.is_some();
            url::write(
                &step.fragment(),
                None,
                if is_embedded { HistoryUpdate::Replace } else { update },
            );
            self.step = Some(step);
        }
    }
}
