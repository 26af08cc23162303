//! Every term's meaning: as a popover that the term opens, and in a list at the foot of the page.

use std::rc::Rc;

use midlun_api::ModelInfo;
use midlun_i18n::{Words, sorted};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) model_info: Rc<ModelInfo>,
    pub(crate) words: Rc<Words>,
}

#[function_component]
pub(crate) fn Glossary(Props { model_info, words }: &Props) -> Html {
    let terms = words
        .ids("term-")
        .into_iter()
        .map(|id| (words.get(&id), words.get(&format!("{id}.meaning")), id));
    let parts = model_info.parts().map(|part| {
        (
            model_info.part_in(part, words),
            model_info.about_part_in(part, words),
            format!("part-{part}"),
        )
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
