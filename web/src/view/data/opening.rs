//! The ways to bring data in.

use midlun_desk::{Action, Desk};
use midlun_scenario::estimation::Plan;
use midlun_words::{Phrase, Words};
use web_sys::File;
use yew::prelude::*;

use super::{Acts, button, by_method};
use crate::view::{always, chosen, sometimes};

const TABLES: &str = ".csv,.tsv,.txt,.xlsx,.xlsm";

pub(super) fn opening(desk: &Desk, plan: &Plan, words: &Words, acts: &Acts) -> Html {
    let needed = |(name, label): (&String, &String)| html! { <div><dt><code>{ name }</code></dt><dd>{ words.card(label) }</dd></div> };
    let is_first = desk.reading.is_none();
    html! {
        <>
            <div class={classes!("drop", is_first.then_some("first"))}>
                <p>{ words.get(if is_first { "desk-open.drop" } else { "desk-open.another" }) }</p>
                <div>
                    if let Some((name, fetch)) = &acts.offered {
                        <button class="main" onclick={always(fetch, name.clone())}>{ words.say(&Phrase::new("desk-open.offered").text("file", name)) }</button>
                    }
                    { chooser(words.get("desk-open.choose"), TABLES, &acts.open) }
                    { button(words, "desk-open.simulate", &acts.act, Action::Simulate) }
                    { reopen(words, acts) }
                </div>
            </div>
            if is_first {
                <section>
                    <h2>{ words.get("desk-needs") }</h2>
                    <p>{ words.say(&by_method("desk-needs.about", plan, words).card("model", &plan.title)) }</p>
                    <dl class="needed">{ for plan.columns.iter().map(needed) }</dl>
                </section>
            }
        </>
    }
}

pub(super) fn reopen(words: &Words, acts: &Acts) -> Html {
    chooser(words.get("desk-open.estimates"), ".json", &acts.open)
}

fn chooser(label: String, accept: &'static str, open: &Callback<File>) -> Html {
    html! { <label class="file"><input type="file" {accept} onchange={sometimes(open, |event: Event| chosen(&event))} />{ label }</label> }
}
