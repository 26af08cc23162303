//! Makes a release build embed `episodes/` again when a file is added to it, as the engine does `models/`.

fn main() {
    let is_release = std::env::var_os("PROFILE").is_some_and(|profile| profile == "release");
    println!("cargo::rerun-if-changed={}", if is_release { "../../episodes" } else { "build.rs" });
}
