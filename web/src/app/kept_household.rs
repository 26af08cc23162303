//! The reader's household. It lasts as long as the browser's tab, and enters a link only if they ask.

use std::rc::Rc;

use gloo::utils::window;
use midlun_api::{Result, SourceFile};
use midlun_screens::shared::{Household, HouseholdAction, HouseholdSettings, split_household};
use web_sys::Storage;

use crate::browser::url::{self, HistoryUpdate};

const STORAGE_KEY: &str = "midlun.household";

#[derive(Default)]
pub(super) struct KeptHousehold {
    /// `None` until the site's settings have come.
    pub(super) state: Option<Result<Rc<Household>>>,
    /// The figures that came with a link, while they wait for the settings.
    linked: Option<String>,
}

impl KeptHousehold {
    pub(super) fn get(&self) -> Option<&Household> {
        self.state.as_ref()?.as_deref().ok()
    }

    /// Moves any figures out of the URL, where the screens would not know them and the reader's later links would carry them.
    pub(super) fn take_from_url(&mut self) {
        if let (rest, Some(figures)) = split_household(&url::fragment()) {
            url::write(&rest, None, HistoryUpdate::Replace);
            self.linked = Some(figures);
            self.open_link();
        }
    }

    pub(super) fn receive_settings(&mut self, file: Result<SourceFile>) {
        let read = |source: SourceFile| {
            let mut household = Household::new(HouseholdSettings::read(&source)?.into());
            // Figures that no longer suit the site's settings give way to those.
            let kept = storage().and_then(|it| it.get_item(STORAGE_KEY).ok()?);
            kept.iter().for_each(|text| drop(household.restore(text)));
            Ok(Rc::new(household))
        };
        self.state = Some(file.and_then(read));
        self.open_link();
    }

    pub(super) fn act(&mut self, action: HouseholdAction) {
        self.change(|household| household.act(action));
    }

    fn open_link(&mut self) {
        if self.state.is_some()
            && let Some(figures) = self.linked.take()
        {
            self.change(|household| household.open_link(&figures));
        }
    }

    fn change(&mut self, change: impl FnOnce(&mut Household)) {
        let Some(Ok(household)) = &mut self.state else { return };
        change(Rc::make_mut(household));
        // If the browser refuses, the figures are lost only on a reload.
        let _ = storage().map(|it| match household.is_own() {
            true => it.set_item(STORAGE_KEY, &household.to_text()),
            false => it.remove_item(STORAGE_KEY),
        });
    }
}

fn storage() -> Option<Storage> {
    window().session_storage().ok()?
}
