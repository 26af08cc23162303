//! The Guides screen: the list of guides, or one step of the open guide.

mod chart;
pub(crate) mod lessons;
mod step;

use midlun_i18n::{Phrase, Words};
use midlun_screens::guides::{Action, Guide, Guides};
use midlun_screens::shared::Translated;
use yew::prelude::*;

use crate::shared::household::SharedHousehold;
use crate::shared::look::Look;
use crate::shared::text::{left_out_file, prose};

pub(crate) fn guides(
    guides: &Guides,
    is_embedded: bool,
    household: &SharedHousehold,
    look: &Look,
    act: &Callback<Action>,
) -> Html {
    match guides.open_guide() {
        Some(open) => step::step(guides, open, is_embedded, household, look, act),
        None => list(guides, &look.words),
    }
}

fn list(guides: &Guides, words: &Words) -> Html {
    let entry = |guide: &Guide| {
        let count = Phrase::new("guide-count").number("count", guide.steps.len());
        list_entry(Guides::fragment_of(guide), [&guide.title, &guide.summary], &count, words)
    };
    html! {
        <article class="guides" data-state="exact">
            <h1>{ words.get("guides") }</h1>
            <p class="standfirst">{ words.get(if guides.guides().is_empty() && guides.file_errors().is_empty() { "guides.none" } else { "guides.about" }) }</p>
            if let Some(cause) = guides.notice() {
                <div class="message notice" role="alert">
                    { prose(&words.sentence(&Phrase::new("guides.damaged").phrase("cause", cause.phrase().clone()))) }
                </div>
            }
            { for guides.file_errors().iter().map(|error| left_out_file(error, "guides.left-out", words)) }
            <ol>{ for guides.guides().iter().map(|it| entry(it)) }</ol>
        </article>
    }
}

/// A guide or a lesson in its list. `count` says how long it is.
fn list_entry(
    href: String,
    [title, summary]: [&Translated<String>; 2],
    count: &Phrase,
    words: &Words,
) -> Html {
    html! {
        <li>
            <h2><a {href}>{ title.in_language(words) }</a></h2>
            <p>{ summary.in_language(words) }</p>
            <p class="about">{ words.say(count) }</p>
        </li>
    }
}
