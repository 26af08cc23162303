//! A text box with line numbers, colours and a marked fault.
//!
//! The box itself is the browser's, so typing, undoing and reading aloud work as they do anywhere.
//! Its letters are clear, and a coloured copy of the lines in view lies under them.

use std::ops::Range;
use std::rc::Rc;

use midlun_lab::{Piece, listing};
use midlun_scenario::Ink;
use midlun_words::Words;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// In pixels, as static/workshop.css has it.
const LINE: usize = 20;
/// More lines than the box can show.
const IN_VIEW: usize = 70;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) name: String,
    pub(super) text: AttrValue,
    /// The bytes at fault, and the message. That may be for another file.
    pub(super) mark: Option<Range<usize>>,
    pub(super) problem: Option<String>,
    pub(super) words: Rc<Words>,
    pub(super) typed: Callback<String>,
}

#[function_component]
pub(super) fn Editor(Props { name, text, mark, problem, words, typed }: &Props) -> Html {
    let (node, scrolled) = (use_node_ref(), use_state_eq(|| [0, 0]));
    let [left, top] = scrolled.map(|pixels: i32| pixels.max(0) as usize);
    let first = top / LINE;
    let onscroll = {
        let scrolled = scrolled.setter();
        move |event: Event| {
            let area: HtmlTextAreaElement = event.target_unchecked_into();
            scrolled.set([area.scroll_left(), area.scroll_top()]);
        }
    };
    let oninput = typed
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let show = {
        let (node, before) = (node.clone(), mark.as_ref().map(|it| text[..it.start].to_owned()));
        move |is_asked: bool| {
            let (area, before) = node.cast::<HtmlTextAreaElement>().zip(before.as_ref())?;
            if is_asked {
                let at = before.encode_utf16().count() as u32;
                area.focus().and(area.set_selection_range(at, at)).ok()?;
            } else if area.matches(":focus").ok()? {
                // The text must not move under the hands.
                return None;
            }
            area.set_scroll_top(
                (LINE * before.matches('\n').count()) as i32 - area.client_height() / 2,
            );
            Some(())
        }
    };
    use_effect_with(mark.clone(), {
        let show = show.clone();
        move |_| show(false).unwrap_or_default()
    });
    let line = |(number, pieces): (usize, Vec<Piece>)| {
        let is_faulty = pieces.iter().any(|piece| piece.is_marked);
        html! { <div class={classes!(is_faulty.then_some("faulty"))} data-line={number.to_string()}><span>{ for pieces.iter().map(piece) }</span></div> }
    };
    let lines = (first + 1..).zip(listing(text, first..first + IN_VIEW, mark.as_ref())).map(line);
    let said = problem.iter().flat_map(|it| it.lines()).filter(|line| !line.starts_with("  |"));
    html! {
        <>
            <div class="editor">
                <div class="listing" lang="en" aria-hidden="true" ~style={format!("--left:-{left}px;--top:-{}px", top % LINE)}>{ for lines }</div>
                <textarea ref={node} aria-label={name.clone()} aria-invalid={mark.is_some().to_string()} aria-describedby="editor-fault"
                    wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" value={text} {oninput} {onscroll} />
            </div>
            <div id="editor-fault" class="fault">
                if problem.is_some() {
                    <p lang="en">{ Vec::from_iter(said.map(str::trim)).join("\n") }</p>
                }
                if mark.is_some() {
                    <button onclick={move |_| show(true).unwrap_or_default()}>{ words.get("own-show") }</button>
                }
            </div>
        </>
    }
}

fn piece(&Piece { text, ink, is_marked }: &Piece) -> Html {
    let class = match ink {
        Ink::Plain => None,
        Ink::Keyword => Some("ink-keyword"),
        Ink::Function => Some("ink-function"),
        Ink::Number => Some("ink-number"),
        Ink::Text => Some("ink-text"),
        Ink::Comment => Some("ink-comment"),
        Ink::Macro => Some("ink-macro"),
    };
    html! { <span class={classes!(class, is_marked.then_some("marked"))}>{ if text.is_empty() { " " } else { text } }</span> }
}
