//! The module of the Data screen.

fn main() {
    midlun_web::start_data_screen();
}
