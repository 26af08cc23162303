//! How the Data screen gives the Lab its estimates. The two are different modules, so it is by an event.

use gloo::events::EventListener;
use gloo::utils::window;
use midlun_scenario::estimation::{Digest, Estimates};
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsCast;
use web_sys::{CustomEvent, CustomEventInit, Event};
use yew::Callback;

const EVENT: &str = "midlun-estimates";

#[derive(Serialize, Deserialize)]
pub(crate) struct Handover {
    pub(crate) model: String,
    pub(crate) digest: Digest,
    /// The text of their file.
    pub(crate) estimates: String,
}

pub(crate) fn hand(estimates: &Estimates) -> Option<bool> {
    let handover = Handover {
        model: estimates.model.clone(),
        digest: estimates.digest(),
        estimates: estimates.to_json(),
    };
    let options = CustomEventInit::new();
    options.set_detail(&serde_json::to_string(&handover).ok()?.into());
    window()
        .dispatch_event(CustomEvent::new_with_event_init_dict(EVENT, &options).ok()?.as_ref())
        .ok()
}

/// It listens for as long as the page lives.
pub(crate) fn listen(hear: Callback<Handover>) {
    let heard = move |event: &Event| {
        let text = event.unchecked_ref::<CustomEvent>().detail().as_string();
        text.and_then(|text| serde_json::from_str(&text).ok())
            .into_iter()
            .for_each(|it| hear.emit(it));
    };
    EventListener::new(&window(), EVENT, heard).forget();
}
