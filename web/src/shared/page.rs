//! The parts of the page that both of its modules draw: the footer, and what stands in for a screen.

use midlun_i18n::Words;
use yew::prelude::*;

use super::text::prose;
use crate::browser::url::{self, PageOptions};

/// The fragment of the Data screen's URL.
pub(crate) const DATA: &str = "#/data";

/// In an embed the footer links to the whole site, at the fragment that `fragment` gives.
pub(crate) fn footer(words: &Words, options: &PageOptions, fragment: impl Fn() -> String) -> Html {
    html! {
        <footer class="colophon">
            if options.embed.is_some() {
                <p>{ words.get("embed-colophon") }{ " " }<a href={url::link(&fragment(), words.language())} target="_blank">{ words.get("embed-open") }</a></p>
            } else {
                <p>
                    { words.get("site-colophon") }
                    if !url::is_local_file() {
                        { " " }<a href="midlun.html" download="midlun.html">{ words.get("site-offline") }</a>
                    }
                </p>
            }
        </footer>
    }
}

/// Stands in for a screen: it says that the screen is loading, or else why there will be none.
pub(crate) fn placeholder(words: &Words, failure: Option<String>) -> Html {
    match failure {
        Some(failure) => {
            html! { <div class="message problem" role="alert">{ prose(&failure) }</div> }
        }
        None => html! { <p class="starting" role="status">{ words.get("loading") }</p> },
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct ScrollProps {
    pub(crate) on: AttrValue,
}

/// Goes to the top of the page whenever `on` changes, since that is where the news is.
#[function_component]
pub(crate) fn ScrollToTop(ScrollProps { on }: &ScrollProps) -> Html {
    use_effect_with(on.clone(), |_| crate::browser::scroll_to_top());
    html! {}
}
