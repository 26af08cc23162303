//! The browser's own storage, which some frames and settings do not allow.

use gloo::utils::window;
use midlun_screens::shared::KeyValueStore;
use web_sys::Storage;

pub(crate) struct LocalStorage;

impl KeyValueStore for LocalStorage {
    fn keys(&self) -> Vec<String> {
        let all = |storage: Storage| {
            (0..storage.length().unwrap_or(0)).filter_map(move |at| storage.key(at).ok()?)
        };
        storage().into_iter().flat_map(all).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        storage()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, text: Option<&str>) -> bool {
        storage().is_some_and(|it| {
            text.map_or_else(|| it.remove_item(key), |text| it.set_item(key, text)).is_ok()
        })
    }
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}
