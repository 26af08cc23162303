//! Equations and symbols, which the worker has typeset as MathML.
//!
//! That markup holds no text of the model's but names and digits, so it can go into the page as it is.

use midlun_api::TypesetEquation;
use midlun_i18n::Words;
use yew::prelude::*;

pub(crate) fn math(markup: &str) -> Html {
    Html::from_html_unchecked(markup.to_owned().into())
}

/// An equation and the local variables that it uses, with the symbol called `highlighted` picked out.
pub(crate) fn equation(
    typeset: &TypesetEquation,
    highlighted: Option<&str>,
    words: &Words,
) -> Html {
    let line = |(at, markup): (usize, &String)| {
        let named = highlighted.map(|name| format!(r#"data-name="{name}""#));
        let markup = named.map_or_else(
            || markup.clone(),
            |it| markup.replace(&it, &format!(r#"{it} class="lit""#)),
        );
        html! {
            <div class={classes!("equation", (at > 0).then_some("local"))}>
                if at > 0 {
                    <span>{ words.get("models-where") }</span>
                }
                { math(&markup) }
            </div>
        }
    };
    if typeset.math.is_empty() {
        return html! { <div class="equation"><code>{ &typeset.text }{ "…" }</code></div> };
    }
    typeset.math.iter().enumerate().map(line).collect()
}
