//! The browser's storage, as the screens see it.

use std::cell::RefCell;
use std::collections::BTreeMap;

/// Texts by key, as in the browser's `localStorage`. They outlast the page, and other tabs share them.
pub trait KeyValueStore {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Stores a text, or with `None` removes the key. Returns whether that worked.
    fn set(&self, key: &str, text: Option<&str>) -> bool;
}

/// A store in memory, which lasts only as long as the page.
impl KeyValueStore for RefCell<BTreeMap<String, String>> {
    fn keys(&self) -> Vec<String> {
        self.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, text: Option<&str>) -> bool {
        match text {
            Some(text) => self.borrow_mut().insert(key.to_owned(), text.to_owned()),
            None => self.borrow_mut().remove(key),
        };
        true
    }
}
