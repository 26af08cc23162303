//! Passes the user's estimates from the Data screen to the Lab. The two are different WebAssembly
//! modules, so the estimates travel in a DOM event.

use gloo::events::EventListener;
use gloo::utils::window;
use midlun_api::EstimatesSummary;
use midlun_api::estimation::Estimates;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use web_sys::{CustomEvent, CustomEventInit, Event};
use yew::Callback;

const EVENT: &str = "midlun-estimates";

#[derive(Serialize, Deserialize)]
pub(crate) struct EstimatesEvent {
    pub(crate) model: String,
    /// `None` if the user has discarded the estimates.
    pub(crate) summary: Option<EstimatesSummary>,
    /// The estimates, as the text of their file.
    pub(crate) json: Option<String>,
}

pub(super) fn dispatch(model: &str, estimates: Option<&Estimates>) -> Option<bool> {
    let detail = EstimatesEvent {
        model: model.to_owned(),
        summary: estimates.map(Estimates::summary),
        json: estimates.map(Estimates::to_json),
    };
    let options = CustomEventInit::new();
    options.set_detail(&serde_json::to_string(&detail).ok()?.into());
    window()
        .dispatch_event(CustomEvent::new_with_event_init_dict(EVENT, &options).ok()?.as_ref())
        .ok()
}

/// Listens for the event for as long as the page lives.
pub(crate) fn listen(receive: Callback<EstimatesEvent>) {
    let on_event = move |event: &Event| {
        let text = event.unchecked_ref::<CustomEvent>().detail().as_string();
        text.and_then(|text| serde_json::from_str(&text).ok())
            .into_iter()
            .for_each(|it| receive.emit(it));
    };
    EventListener::new(&window(), EVENT, on_event).forget();
}
