//! Quotes a file's names and values in a message.

use midlun_api::series::quotable_cell;

/// The most items that a message lists.
const MAX_LISTED: usize = 8;

/// The first few of `items`, separated by commas, with an ellipsis if there are more.
pub(crate) fn short_list(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<String> = items.into_iter().take(MAX_LISTED + 1).collect();
    if let Some(more) = items.get_mut(MAX_LISTED) {
        *more = "…".to_owned();
    }
    items.join(", ")
}

/// A series' name between backticks.
pub(crate) fn quoted_name(name: &str) -> String {
    format!("`{}`", quotable_cell(name))
}
