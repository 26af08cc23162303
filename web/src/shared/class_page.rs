//! What the teacher's pages for a game and for a lesson have in common.

use midlun_i18n::{Phrase, Words};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::text::prose;

/// The box into which a class's links are pasted.
pub(crate) fn paste_box(text: &str, words: &Words, paste: &Callback<String>) -> Html {
    let oninput = paste
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    html! {
        <section>
            <h2 id="collect">{ words.get("play-class.collect") }</h2>
            <p class="about">{ words.get("play-class.collect-about") }</p>
            <textarea rows="5" wrap="off" spellcheck="false" aria-labelledby="collect" value={text.to_owned()} {oninput} />
        </section>
    }
}

/// Says which of the links are left out, if any are.
pub(crate) fn skipped_links(skipped: impl Iterator<Item = Phrase>, words: &Words) -> Html {
    let sentences = Vec::from_iter(skipped.map(|it| prose(&words.sentence(&it))));
    html! {
        if !sentences.is_empty() {
            <div class="message skipped" role="status"><div>{ for sentences }</div></div>
        }
    }
}
