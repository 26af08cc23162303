//! The page. It holds no logic that could be tested without a browser: that is in `midlun-lab`,
//! `midlun-explain` and `midlun-explainer`.

mod address;
mod app;
mod browser;
mod canvas;
mod keys;
mod look;
mod save;
mod screen;
mod site;
mod solver;
mod view;

fn main() {
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
