//! The page. It holds no logic that could be tested without a browser: that is in `midlun-screens`.
//!
//! Each screen has a folder of components, which draw its state and report what the user does as
//! actions. `app` joins the screens to the URL and the worker, `shared` has the components that
//! several screens use, and `browser` wraps the browser's own interfaces.
//!
//! The crate is built as two modules. The Data screen's is fetched when that screen is first opened.

mod app;
mod browser;
mod data;
mod explain;
mod guides;
mod lab;
mod models;
mod play;
mod shared;
mod what_if;

pub fn start_app() {
    mount::<app::App>("app");
}

/// The Data screen's root element stands after the app's. Within it, each would take the other's
/// events for its own.
pub fn start_data_screen() {
    mount::<data::DataApp>("desk");
}

fn mount<C: yew::BaseComponent<Properties = ()>>(id: &str) {
    // A module cannot draw after a panic, so static/start.js shows the message.
    yew::set_custom_panic_hook(Box::new(|panic| browser::site::report_crash(&panic.to_string())));
    if let Some(root) = gloo::utils::document().get_element_by_id(id) {
        yew::Renderer::<C>::with_root(root).render();
    }
}
