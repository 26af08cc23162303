//! A drop-down list of the usual choices, whose last entry opens a search of them all.

use std::rc::Rc;

use midlun_i18n::Words;
use web_sys::{HtmlDialogElement, HtmlInputElement};
use yew::prelude::*;

use super::callbacks::emits;
use super::fields::choice;
use super::select::{Choice, Select};

/// The value of the entry that opens the search. No name has a space.
const MORE: &str = "more choices";

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) label: AttrValue,
    #[prop_or_default]
    pub(crate) value: Option<String>,
    pub(crate) choices: Vec<Choice>,
    /// The choices that only the search has.
    pub(crate) more: Vec<Choice>,
    pub(crate) choose: Callback<String>,
    pub(crate) words: Rc<Words>,
}

#[function_component]
pub(crate) fn SearchSelect(Props { label, value, choices, more, choose, words }: &Props) -> Html {
    let is_searching = use_state_eq(|| false);
    let mut listed = choices.clone();
    listed.extend(more.iter().find(|it| Some(&it.value) == value.as_ref()).cloned());
    listed.extend(more.first().map(|_| choice(MORE.to_owned(), words.get("lab-more.entry"))));
    let (setter, choose) = (is_searching.setter(), choose.clone());
    let chosen = Callback::from(move |chosen: Option<String>| {
        setter.set(chosen.as_deref() == Some(MORE));
        if let Some(value) = chosen.filter(|it| it != MORE) {
            choose.emit(value);
        }
    });
    html! {
        <>
            <Select {label} value={value.clone()} choices={listed} choose={chosen.reform(Some)} />
            if *is_searching {
                <Search {label} choices={[&more[..], choices].concat()} {chosen} {words} />
            }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SearchProps {
    label: AttrValue,
    choices: Vec<Choice>,
    /// Is given `None` if the search is closed with nothing chosen.
    chosen: Callback<Option<String>>,
    words: Rc<Words>,
}

/// A choice is found if its label or its name has every word that is typed. Enter takes the first.
#[function_component]
fn Search(SearchProps { label, choices, chosen, words }: &SearchProps) -> Html {
    let (node, typed) = (use_node_ref(), use_state_eq(String::new));
    use_effect_with(node.clone(), |node| {
        drop(node.cast::<HtmlDialogElement>().map(|it| it.show_modal()))
    });
    let found = Vec::from_iter(choices.iter().filter(|choice| {
        let text = format!("{} {}", choice.label, choice.value).to_lowercase();
        typed.to_lowercase().split_whitespace().all(|word| text.contains(word))
    }));
    // Closing the dialog before it leaves the page gives the focus back to the list.
    let close = chosen.reform({
        let node = node.clone();
        move |chosen: Option<String>| {
            node.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close);
            chosen
        }
    });
    let entry = |choice: &&Choice| html! { <li><button type="button" onclick={emits(&close, Some(choice.value.clone()))}>{ &choice.label }</button></li> };
    let group = |group: &[&Choice]| html! { <>{ group[0].heading.as_ref().map(|it| html! { <h3 class="kicker">{ it }</h3> }) }<ul>{ for group.iter().map(entry) }</ul></> };
    let (first, submit, setter) =
        (found.first().map(|it| it.value.clone()), close.clone(), typed.setter());
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        first.iter().for_each(|value| submit.emit(Some(value.clone())));
    };
    let oninput = move |event: InputEvent| {
        setter.set(event.target_unchecked_into::<HtmlInputElement>().value())
    };
    html! {
        <dialog ref={node} class="share search" aria-label={label} onclose={emits(chosen, None)}>
            <form {onsubmit}>
                <input type="text" aria-label={words.get("lab-more.search")} placeholder={words.get("lab-more.search")}
                    autocomplete="off" spellcheck="false" value={(*typed).clone()} {oninput} />
                <button type="button" class="remove" aria-label={words.get("share.close")} onclick={emits(&close, None)} />
            </form>
            <div>{ for found.chunk_by(|one, next| one.heading == next.heading).map(group) }</div>
            <p class="about" role="status">{ found.is_empty().then(|| words.get("lab-more.nothing")) }</p>
        </dialog>
    }
}
