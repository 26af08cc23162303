//! The Data screen.

fn main() {
    midlun_web::start_desk();
}
