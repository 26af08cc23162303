//! The charts as pictures or numbers, the scenario as a file, and the page on paper.

use gloo::utils::window;
use midlun_words::Phrase;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::{Props, chart_choices};
use crate::save::{self, Format};
use crate::view::select::Select;

#[function_component]
pub(super) fn Downloads(Props { exhibit, scenario, words, .. }: &Props) -> Html {
    let (only, outcome) = (use_state(String::new), use_state(|| None::<Phrase>));
    let saved = Callback::from({
        let outcome = outcome.setter();
        move |name: Option<String>| {
            let done = name.map(|name| Phrase::new("share-download.done").text("file", name));
            outcome.set(Some(done.unwrap_or_else(|| Phrase::new("share-download.failed"))));
        }
    });
    let chosen = exhibit.clone().map(|exhibit| exhibit.only(Some(&only)));
    let button = |format: Format| {
        let (exhibit, saved) = (chosen.clone()?, saved.clone());
        let onclick = move |_| {
            let (exhibit, saved) = (exhibit.clone(), saved.clone());
            spawn_local(async move { saved.emit(save::exhibit(&exhibit, format).await) });
        };
        Some(
            html! { <button {onclick}>{ words.get(&format!("share-download.{}", format.extension())) }</button> },
        )
    };
    let as_json = scenario.clone().map(|scenario| {
        let onclick = saved.reform(move |_| {
            save::text("midlun-scenario.json".to_owned(), "application/json", &scenario.to_json())
        });
        html! { <button {onclick}>{ words.get("share-download.json") }</button> }
    });
    let choices = exhibit.as_ref().map(chart_choices).unwrap_or_default();
    html! {
        <section>
            <h3>{ words.get("share-download") }</h3>
            if choices.len() > 1 {
                <Select label={words.get("share-download.which")} value={(*only).clone()} {choices} choose={move |name| only.set(name)} />
            } else if exhibit.is_none() && scenario.is_some() {
                <p class="about">{ words.get("share-download.none") }</p>
            }
            <div class="actions">
                { for Format::ALL.into_iter().filter_map(button) }
                { as_json }
                <button onclick={|_| drop(window().print())}>{ words.get("share-download.print") }</button>
                <p role="status">{ outcome.as_ref().map(|it| words.say(it)) }</p>
            </div>
        </section>
    }
}
