//! The buttons that open a table or saved estimates, and the list of the series that a model needs.

use midlun_api::estimation::EstimationPlan;
use midlun_api::protocol::{DATA_FOLDER, RECORD_FILE};
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, DataScreen};
use yew::prelude::*;

use super::controls::{Callbacks, button};
use super::messages::phrase_for_method;
use crate::shared::callbacks::emits;
use crate::shared::fields::{TABLE_EXTENSIONS, file_button, files_button};

pub(super) fn file_choice(
    screen: &DataScreen,
    plan: &EstimationPlan,
    words: &Words,
    callbacks: &Callbacks,
) -> Html {
    let needed = |(name, label): (&String, &String)| html! { <div><dt><code>{ name }</code></dt><dd>if label != name { { words.card(label) } }</dd></div> };
    let is_first = screen.table.is_none();
    html! {
        <>
            <div class={classes!("drop", is_first.then_some("first"))}>
                <p>{ words.get(if is_first { "desk-open.drop" } else { "desk-open.another" }) }</p>
                <div>
                    if let Some(name) = &callbacks.site_file {
                        <button class="main" onclick={emits(&callbacks.open_site_file, format!("{DATA_FOLDER}/{name}"))}>{ words.say(&Phrase::new("desk-open.offered").text("file", name)) }</button>
                    }
                    <button class={classes!("record", (is_first && callbacks.site_file.is_none()).then_some("main"))}
                        onclick={emits(&callbacks.open_site_file, RECORD_FILE.to_owned())}>{ words.get("desk-open.record") }</button>
                    { file_button(words.get("desk-open.choose"), TABLE_EXTENSIONS, &callbacks.open_files.reform(|file| vec![file])) }
                    { button(words, "desk-open.simulate", &callbacks.act, Action::SimulateTable) }
                    { open_estimates_button(words, callbacks) }
                    { files_button(words.get("desk-open.model"), &callbacks.open_files) }
                </div>
            </div>
            if is_first {
                <section>
                    <h2>{ words.get("desk-needs") }</h2>
                    <p>{ words.say(&phrase_for_method("desk-needs.about", plan, words).card("model", &plan.title)) }</p>
                    <dl class="needed">{ for plan.columns.iter().map(needed) }</dl>
                </section>
            }
        </>
    }
}

pub(super) fn open_estimates_button(words: &Words, callbacks: &Callbacks) -> Html {
    file_button(
        words.get("desk-open.estimates"),
        ".json",
        &callbacks.open_files.reform(|file| vec![file]),
    )
}
