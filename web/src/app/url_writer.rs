//! Keeps the URL up with the screen, no faster than browsers allow.

use gloo::timers::callback::Timeout;
use yew::html::Scope;

use super::screen::Screen;
use super::{App, Message, send_after};
use crate::browser::url::{self, HistoryUpdate, PageOptions};

#[derive(Default)]
pub(super) struct UrlWriter {
    /// `Some` while the URL is behind the screen.
    pending: Option<HistoryUpdate>,
    /// Runs from one rewrite of the URL until the next is allowed.
    delay: Option<Timeout>,
}

/// Milliseconds between rewrites of the URL. Safari refuses more than a few a second.
const WRITE_DELAY: u32 = 320;

impl UrlWriter {
    /// If several changes are written at once, Back undoes them if it would have undone any one.
    pub(super) fn request(&mut self, update: Option<HistoryUpdate>) {
        self.pending = self.pending.max(update);
    }

    pub(super) fn cancel(&mut self) {
        self.pending = None;
    }

    pub(super) fn allow(&mut self) {
        self.delay = None;
    }

    /// Writes the screen's link, if that has been requested and is allowed.
    pub(super) fn write(&mut self, link: &Scope<App>, screen: &Screen, options: &PageOptions) {
        if self.delay.is_none()
            && let Some(update) = self.pending.take()
        {
            // The Back button of a page with an embed in it is that page's own.
            let update = if options.embed.is_some() { HistoryUpdate::Replace } else { update };
            url::write(&screen.fragment(), screen.private_fragment().as_deref(), update);
            self.delay = Some(send_after(link, WRITE_DELAY, Message::UrlMayBeWritten));
        }
    }
}
