//! A text box with line numbers, colours and a marked error.
//!
//! The box itself is the browser's, so typing, undoing and reading aloud work as they do anywhere.
//! Its text is transparent, and a coloured copy of the lines in view lies under it.

use std::ops::Range;
use std::rc::Rc;

use midlun_api::syntax::TokenClass;
use midlun_i18n::Words;
use midlun_screens::lab::{Segment, highlight_lines};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// The height of a line in pixels. It must match static/workshop.css.
const LINE_HEIGHT: usize = 20;
/// This many lines are coloured, which is more than the box can show.
const LINES_IN_VIEW: usize = 70;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) name: String,
    pub(super) text: AttrValue,
    /// The bytes to mark, if the error is in this file.
    pub(super) mark: Option<Range<usize>>,
    /// The error's message, which may be about another of the model's files.
    pub(super) message: Option<String>,
    pub(super) words: Rc<Words>,
    pub(super) on_input: Callback<String>,
}

#[function_component]
pub(super) fn TextEditor(Props { name, text, mark, message, words, on_input }: &Props) -> Html {
    let (node, scrolled) = (use_node_ref(), use_state_eq(|| [0, 0]));
    let [left, top] = scrolled.map(|pixels: i32| pixels.max(0) as usize);
    let first_line = top / LINE_HEIGHT;
    let onscroll = {
        let scrolled = scrolled.setter();
        move |event: Event| {
            let area: HtmlTextAreaElement = event.target_unchecked_into();
            scrolled.set([area.scroll_left(), area.scroll_top()]);
        }
    };
    let oninput = on_input
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    // Scrolls to the mark. If the user asked for that, it also puts the cursor there.
    let show_mark = {
        let (node, before) = (node.clone(), mark.as_ref().map(|it| text[..it.start].to_owned()));
        move |is_asked: bool| {
            let (area, before) = node.cast::<HtmlTextAreaElement>().zip(before.as_ref())?;
            if is_asked {
                let cursor = before.encode_utf16().count() as u32;
                area.focus().and(area.set_selection_range(cursor, cursor)).ok()?;
            } else if area.matches(":focus").ok()? {
                // The box must not scroll while the user is typing in it.
                return None;
            }
            area.set_scroll_top(
                (LINE_HEIGHT * before.matches('\n').count()) as i32 - area.client_height() / 2,
            );
            Some(())
        }
    };
    use_effect_with(mark.clone(), {
        let show_mark = show_mark.clone();
        move |_| show_mark(false).unwrap_or_default()
    });
    let line = |(number, segments): (usize, Vec<Segment>)| {
        let has_error = segments.iter().any(|segment| segment.is_marked);
        html! { <div class={classes!(has_error.then_some("faulty"))} data-line={number.to_string()}><span>{ for segments.iter().map(segment) }</span></div> }
    };
    let lines = (first_line + 1..)
        .zip(highlight_lines(text, first_line..first_line + LINES_IN_VIEW, mark.as_ref()))
        .map(line);
    html! {
        <>
            <div class="editor">
                <div class="listing" lang="en" aria-hidden="true" ~style={format!("--left:-{left}px;--top:-{}px", top % LINE_HEIGHT)}>{ for lines }</div>
                <textarea ref={node} aria-label={name.clone()} aria-invalid={mark.is_some().to_string()} aria-describedby="editor-fault"
                    wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" value={text} {oninput} {onscroll} />
            </div>
            <div id="editor-fault" class="fault">
                if let Some(message) = message {
                    <p lang="en">{ message }</p>
                }
                if mark.is_some() {
                    <button onclick={move |_| show_mark(true).unwrap_or_default()}>{ words.get("own-show") }</button>
                }
            </div>
        </>
    }
}

fn segment(&Segment { text, class, is_marked }: &Segment) -> Html {
    let style = match class {
        TokenClass::Plain => None,
        TokenClass::Keyword => Some("ink-keyword"),
        TokenClass::Function => Some("ink-function"),
        TokenClass::Number => Some("ink-number"),
        TokenClass::Text => Some("ink-text"),
        TokenClass::Comment => Some("ink-comment"),
        TokenClass::Macro => Some("ink-macro"),
    };
    html! { <span class={classes!(style, is_marked.then_some("marked"))}>{ if text.is_empty() { " " } else { text } }</span> }
}
