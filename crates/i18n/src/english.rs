//! The English messages that the program carries: `static/words/en.ftl`, and then `more/en.ftl`.
//!
//! A release build embeds the two files. A debug build reads them as it runs, so that editing them
//! compiles no Rust.

use crate::syntax::separator;

/// The text of both files, with a marker line between them.
#[cfg(not(debug_assertions))]
pub(crate) fn text() -> &'static str {
    concat!(
        include_str!("../../../static/words/en.ftl"),
        separator!(),
        include_str!("../../../static/words/more/en.ftl")
    )
}

/// The text of both files, with a marker line between them.
#[cfg(debug_assertions)]
pub(crate) fn text() -> &'static str {
    static TEXT: std::sync::OnceLock<String> = std::sync::OnceLock::new();
    TEXT.get_or_init(|| read("en.ftl") + separator!() + &read("more/en.ftl"))
}

#[cfg(all(debug_assertions, not(target_family = "wasm")))]
fn read(file: &str) -> String {
    let path = format!("{}/../../static/words/{file}", env!("CARGO_MANIFEST_DIR"));
    std::fs::read_to_string(&path)
        .unwrap_or_else(|error| panic!("a debug build needs {path}: {error}"))
}

// A browser has no disk to read, so `cargo xtask finish` adds this function to each module's script.
#[cfg(all(debug_assertions, target_family = "wasm"))]
#[wasm_bindgen::prelude::wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = midlunEnglish)]
    fn read(file: &str) -> String;
}
