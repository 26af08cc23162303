//! Every term's meaning: as a popover that the term opens, and in a list at the foot of the page.

use std::rc::Rc;

use midlun_scenario::Menu;
use midlun_words::{Words, sorted};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) menu: Rc<Menu>,
    pub(super) words: Rc<Words>,
}

#[function_component]
pub(super) fn Glossary(Props { menu, words }: &Props) -> Html {
    let terms = words
        .ids("term-")
        .into_iter()
        .map(|id| (words.get(&id), words.get(&format!("{id}.meaning")), id));
    let parts = menu.parts().map(|part| {
        (menu.part_in(part, words), menu.about_part_in(part, words), format!("part-{part}"))
    });
    let entries: Vec<(String, String, String)> = sorted(terms.chain(parts), |a, b| a.0 > b.0);

    let popover = |(name, meaning, id): &(String, String, String)| {
        html! {
            <div class="meaning" popover="auto" id={id.clone()}>
                <b>{ name }</b><p id={format!("{id}-meaning")}>{ meaning }</p>
            </div>
        }
    };
    // A channel can have the name of a term, and then both meanings stand under it.
    let listed = entries.chunk_by(|a, b| a.0 == b.0).map(|same| {
        html! { <div><dt>{ &same[0].0 }</dt>{ for same.iter().map(|it| html! { <dd>{ &it.1 }</dd> }) }</div> }
    });
    html! {
        <>
            <details class="glossary">
                <summary>{ words.get("explain-glossary") }</summary>
                <dl>{ for listed }</dl>
            </details>
            { for entries.iter().map(popover) }
        </>
    }
}
