//! The page. It holds no logic that could be tested without a browser: that is in `midlun-lab`,
//! `midlun-explain`, `midlun-explainer` and `midlun-desk`.
//!
//! It is built twice. The Data screen is a module of its own, which is fetched when it is first opened.

mod address;
mod app;
mod browser;
mod canvas;
mod desk;
mod files;
mod keys;
mod line;
mod look;
mod save;
mod screen;
mod site;
mod solver;
mod store;
mod view;

pub fn start_app() {
    mount::<app::App>("app");
}

/// Its root stands after the app's and not within it, or each would hear the other's events as its own.
pub fn start_desk() {
    mount::<desk::DeskApp>("desk");
}

fn mount<C: yew::BaseComponent<Properties = ()>>(id: &str) {
    if let Some(root) = gloo::utils::document().get_element_by_id(id) {
        yew::Renderer::<C>::with_root(root).render();
    }
}
