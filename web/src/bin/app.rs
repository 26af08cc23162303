//! The module of every screen but Data.

fn main() {
    midlun_web::start_app();
}
