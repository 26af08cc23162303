//! Messages as elements: errors with their quotations, and sentences with their terms.

use gloo::utils::{document, window};
use midlun_api::protocol::{Answer, is_own};
use midlun_api::{Diagnostic, DiagnosticKind, ModelInfo};
use midlun_i18n::{Mark, Phrase, Piece, Words, pieces};
use midlun_screens::models::ModelsScreen;
use midlun_screens::shared::Counterfactual;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::classes::part_classes;

/// A term's meaning opens above it if there are fewer pixels than this below.
const POPOVER_HEIGHT: f64 = 150.0;

/// Which part of the splits is highlighted, and the callback that highlights another.
#[derive(Clone, Copy)]
pub(crate) struct Highlight<'a> {
    pub(crate) model_info: &'a ModelInfo,
    pub(crate) chosen: Option<&'a str>,
    pub(crate) choose: &'a Callback<String>,
}

/// A message as a paragraph, with a full stop. [`Words::sentence`] gives it its capital. One that quotes a file, over several lines, keeps its layout.
pub(crate) fn prose(message: &str) -> Html {
    if message.contains('\n') {
        return html! { <pre>{ message }</pre> };
    }
    let stop = if message.ends_with(['.', '?']) { "" } else { "." };
    let parts = message.split('`').enumerate().map(|(at, part)| match at % 2 {
        0 => html! { { part } },
        _ => html! { <q>{ part }</q> },
    });
    html! { <p>{ for parts }{ stop }</p> }
}

/// Says why there is no answer. If the charts show an earlier answer, it says that too.
pub(crate) fn failure(problem: &str, has_earlier: bool, words: &Words) -> Html {
    html! {
        <div>
            { prose(problem) }
            if has_earlier {
                <p>{ marked(&words.get("out-of-date"), words, None) }</p>
            }
        </div>
    }
}

/// Says why a guide or an episode is not offered. The message `mistaken` says that its file has a mistake.
pub(crate) fn left_out_file(error: &Diagnostic, mistaken: &str, words: &Words) -> Html {
    html! {
        <div class="message problem" role="alert">
            <div>
                if error.kind != DiagnosticKind::FileMissing {
                    <p>{ words.get(mistaken) }</p>
                }
                { prose(&words.sentence(error.phrase())) }
            </div>
        </div>
    }
}

/// What stands under the charts: splits that were refused, differences from the paper, the source.
pub(crate) fn notes(answer: Option<&Answer>, model_info: &ModelInfo, words: &Words) -> Html {
    let refusals =
        answer.iter().flat_map(|it| &it.refusals).map(|it| prose(&words.sentence(it.phrase())));
    let differences = answer.iter().flat_map(|it| it.outcome.differences_in(words));
    html! {
        <>
            { for refusals }
            { for differences.map(|note| html! { <p>{ note }</p> }) }
            { credit(model_info, words) }
        </>
    }
}

/// The notes on a what-if's method and data.
pub(crate) fn what_if_notes(what_if: &Counterfactual, words: &Words) -> Html {
    html! {
        <>
            { for what_if.notes().iter().map(|note| html! { <p>{ marked(&words.say(note), words, None) }</p> }) }
            <p>{ words.say(&what_if.baseline.credit()) }</p>
        </>
    }
}

pub(crate) fn credit(model_info: &ModelInfo, words: &Words) -> Html {
    if is_own(&model_info.id) {
        return html! {};
    }
    let more = Phrase::new("model-more").text("model", model_info.title_in(words));
    html! { <p>{ midlun_charts::source(model_info, words) }{ " " }<a href={ModelsScreen::fragment(&model_info.id)}>{ words.say(&more) }</a></p> }
}

/// A message with its marked words as bold text, links, terms and channels. The message must hold no text
/// of the user's, which could forge a mark.
pub(crate) fn marked(message: &str, words: &Words, highlight: Option<Highlight>) -> Html {
    let piece = |Piece { text, mark }: Piece| match (mark, highlight) {
        (Some(Mark::Strong), _) => html! { <b>{ text }</b> },
        (Some(Mark::Link(address)), _) => {
            html! { <a href={address.to_owned()} target="_blank" rel="noopener noreferrer">{ text }</a> }
        }
        (Some(Mark::Term(name)), _) => term(name, text, words),
        (Some(Mark::Channel(part)), Some(highlight)) => choice(part, html! { { text } }, highlight),
        _ => html! { { text } },
    };
    pieces(message).into_iter().map(piece).collect()
}

/// Draws `text` as a button that opens the meaning of the term `name` if the glossary has that.
pub(crate) fn term(name: &str, text: &str, words: &Words) -> Html {
    let id = format!("term-{name}");
    if !words.has(&id) {
        return html! { { text } };
    }
    let described = format!("{id}-meaning");
    let onclick = Callback::from(move |event: MouseEvent| open_meaning(&id, &event));
    // A real button could not be broken over two lines, nor kept with the comma after it.
    html! {
        <span class="term" role="button" tabindex="0" aria-describedby={described} {onclick}
            onkeydown={press} onblur={close_meaning}>{ text }</span>
    }
}

/// Draws `content` as a button that highlights a part of the splits and opens its meaning.
pub(crate) fn choice(part: &str, content: Html, highlight: Highlight) -> Html {
    let (name, is_chosen) = (part.to_owned(), highlight.chosen == Some(part));
    let onclick = highlight.choose.reform(move |event: MouseEvent| {
        if is_chosen {
            close_meaning(());
        } else {
            open_meaning(&format!("part-{name}"), &event);
        }
        name.clone()
    });
    html! {
        <span class={classes!("choice", part_classes(highlight.model_info, part, highlight.chosen))} role="button" tabindex="0"
            data-part={part.to_owned()} aria-pressed={is_chosen.to_string()} aria-describedby={format!("part-{part}-meaning")}
            {onclick} onkeydown={press} onblur={close_meaning}>{ content }</span>
    }
}

/// Opens the popover `id` beside the button that was pressed. The browser closes it again on
/// Escape, or on a click elsewhere.
pub(crate) fn open_meaning(id: &str, event: &MouseEvent) {
    let open = || {
        let button =
            event.target_dyn_into::<Element>()?.closest("button, [role=button]").ok()??;
        let (button, scrolled) = (button.get_bounding_client_rect(), window().scroll_y().ok()?);
        let fits = window().inner_height().ok()?.as_f64()? - button.bottom() > POPOVER_HEIGHT;
        let (y, lift) = if fits { (button.bottom() + 6.0, 0) } else { (button.top() - 6.0, -100) };
        let x = button.left() + button.width() / 2.0;
        let meaning: HtmlElement = document().get_element_by_id(id)?.dyn_into().ok()?;
        meaning.style().set_css_text(&format!("--x:{x}px;--y:{}px;--lift:{lift}%", y + scrolled));
        meaning.show_popover().ok()
    };
    open();
}

pub(crate) fn close_meaning<Event>(_: Event) {
    let open = document().query_selector(":popover-open").ok().flatten();
    open.map(|meaning| meaning.unchecked_into::<HtmlElement>().hide_popover());
}

/// Gives the keys of a button to an element that only has its role.
fn press(event: KeyboardEvent) {
    if matches!(event.key().as_str(), "Enter" | " ") {
        event.prevent_default();
        event.target_unchecked_into::<HtmlElement>().click();
    }
}
