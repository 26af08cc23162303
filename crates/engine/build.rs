//! Makes a release build embed `models/` again when a file is added to it.
//!
//! Cargo tracks only the files that were embedded last time. A debug build reads the folder as it
//! runs, so it must not watch the folder, or every edit to a card would compile this crate again.

fn main() {
    let is_release = std::env::var_os("PROFILE").is_some_and(|profile| profile == "release");
    println!("cargo::rerun-if-changed={}", if is_release { "../../models" } else { "build.rs" });
}
