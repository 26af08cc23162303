//! Tells the tests whether `MIDLUN_DATA` is set. A test can be marked as ignored only when it is
//! compiled, and one that returned early for want of data would be counted as passed.

fn main() {
    println!("cargo::rerun-if-env-changed=MIDLUN_DATA");
    println!("cargo::rustc-check-cfg=cfg(has_published_data)");
    if std::env::var_os("MIDLUN_DATA").is_some() {
        println!("cargo::rustc-cfg=has_published_data");
    }
}
