//! The choice of what to embed, and the HTML for it.

use midlun_screens::shared::Embed;
use yew::prelude::*;

use super::{Props, chart_choices};
use crate::browser::url;
use crate::shared::copy::Copyable;
use crate::shared::select::{Choice, Select};

#[function_component]
pub(super) fn Embedding(Props { fragment, title, parts, export, words, .. }: &Props) -> Html {
    let chosen = use_state(|| 0);
    let chart = |Choice { value, label, .. }| {
        (Embed::Chart(Some(value).filter(|it| !it.is_empty())), label)
    };
    let all: Vec<(Embed, String)> = (parts.iter().map(|(part, id)| (part.clone(), words.get(id))))
        .chain(export.iter().flat_map(chart_choices).map(chart))
        .collect();
    let choice = |(at, (embed, label)): (usize, &(Embed, String))| Choice {
        value: at.to_string(),
        label: label.clone(),
        heading: matches!(embed, Embed::Chart(_)).then(|| words.get("share-embed.charts")),
    };
    let at = chosen.min(all.len() - 1);
    html! {
        <section>
            <h3>{ words.get("share-embed") }</h3>
            if all.len() > 1 {
                <Select label={words.get("share-embed.which")} value={at.to_string()} choices={all.iter().enumerate().map(choice).collect::<Vec<_>>()}
                    choose={move |at: String| chosen.set(at.parse().unwrap_or_default())} />
            }
            <Copyable label={words.get("share-embed.code")} button={words.get("share-embed.copy")} rows={3} {words}
                text={all[at].0.snippet(&url::page(), words.language(), fragment, title)} />
        </section>
    }
}
