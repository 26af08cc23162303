//! A text with a button that copies it.

use std::rc::Rc;

use midlun_i18n::Words;
use web_sys::HtmlTextAreaElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::save;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) label: String,
    pub(crate) button: String,
    pub(crate) text: String,
    pub(crate) rows: usize,
    pub(crate) words: Rc<Words>,
}

#[function_component]
pub(crate) fn Copyable(Props { label, button, text, rows, words }: &Props) -> Html {
    // The last text that was tried, and the message for how that went.
    let (node, tried) = (use_node_ref(), use_state(|| None::<(String, &str)>));
    let onclick = {
        let (node, text, tried) = (node.clone(), text.clone(), tried.setter());
        move |_| {
            let (node, text, tried) = (node.clone(), text.clone(), tried.clone());
            spawn_local(async move {
                let is_copied = save::copy(&text).await;
                if !is_copied && let Some(area) = node.cast::<HtmlTextAreaElement>() {
                    let _ = area.focus();
                    area.select();
                }
                tried.set(Some((
                    text,
                    if is_copied { "share-copied" } else { "share-copied.failed" },
                )));
            });
        }
    };
    html! {
        <>
            <textarea ref={node} readonly=true spellcheck="false" rows={rows.to_string()} aria-label={label.clone()} value={text.clone()} />
            <div class="actions">
                <button {onclick}>{ button }</button>
                <p role="status">{ tried.as_ref().filter(|(copied, _)| copied == text).map(|(_, id)| words.get(id)) }</p>
            </div>
        </>
    }
}
