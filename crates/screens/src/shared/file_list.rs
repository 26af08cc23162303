//! The list that says which of a folder's guides or episodes a site offers, and in what order.

pub const LIST: &str = "list.txt";

/// The ids in the text of a [`LIST`]. Each line has one, unless it starts with `#`.
pub fn listed(text: &str) -> Vec<String> {
    let mut ids: Vec<String> = Vec::new();
    for line in text.lines().map(str::trim) {
        let id = line.trim_end_matches(".toml").to_owned();
        if !line.is_empty() && !line.starts_with('#') && !ids.contains(&id) {
            ids.push(id);
        }
    }
    ids
}
