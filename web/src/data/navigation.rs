//! Keeps the Data screen's step in the browser's history, and asks before the page is left with work in it.

use std::cell::Cell;
use std::rc::Rc;

use midlun_screens::data::{Action, DataScreen, Step};

use crate::browser;
use crate::browser::url::{self, HistoryUpdate, PageOptions};

pub(super) struct Navigation {
    /// The step that the URL names, or `None` while another screen is on show.
    step: Option<Step>,
    has_work_to_lose: Rc<Cell<bool>>,
}

impl Navigation {
    pub(super) fn new() -> Self {
        let has_work_to_lose = Rc::new(Cell::new(false));
        let asked = Rc::clone(&has_work_to_lose);
        browser::confirm_leaving_while(move || asked.get());
        Self { step: None, has_work_to_lose }
    }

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
        self.has_work_to_lose.set(screen.has_work_to_lose());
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
