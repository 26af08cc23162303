//! The panel in which users define their own model's channels, by clicking variables in its equations.

use std::rc::Rc;

use midlun_api::protocol::{ChannelCard, ChannelDefinition, ChannelEdit, OwnModel};
use midlun_api::{MAX_CHANNELS, TypesetEquation};
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, Lab, ModelEdit, OwnAction};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::own_model::download_button;
use super::parameters::EquationsProp;
use crate::shared::callbacks::emits;
use crate::shared::math::equation;
use crate::shared::text::prose;
use crate::shared::text_box::TextBox;

pub(super) fn channel_editor(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    match lab.editor().model().zip(lab.editor().channel_card()) {
        Some((model, card)) => {
            html! {
                <ChannelEditor {model} {card} equations={EquationsProp(lab.equations().cloned())} stale_links={lab.stale_links().to_vec()}
                    removed={lab.removed_channel().map(str::to_owned)} {words} {act} />
            }
        }
        None => html! { <p class="about workshop">{ words.get("own-channels.by-hand") }</p> },
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    model: Rc<OwnModel>,
    card: ChannelCard,
    equations: EquationsProp,
    stale_links: Vec<String>,
    /// The label of the channel whose removal can be undone.
    removed: Option<String>,
    words: Rc<Words>,
    act: Callback<Action>,
}

#[function_component]
fn ChannelEditor(
    Props { model, card, equations, stale_links, removed, words, act }: &Props,
) -> Html {
    let (node, chosen, count) = (use_node_ref(), use_state(|| 0), card.channels.len());
    let (selected, edit) = (
        (*chosen).min(count.saturating_sub(1)),
        act.reform(|it| Action::Own(OwnAction::Edit(ModelEdit::Channels(it)))),
    );
    let add = ChannelEdit::Add(words.say(&Phrase::new("own-channel").number("number", count + 1)));
    let toggle = {
        let (edit, add) = (edit.clone(), add.clone());
        move |event: &Event| {
            let link = link_of(&event.target_dyn_into::<Element>()?.closest("[data-link]").ok()??)?;
            event.prevent_default();
            if count == 0 {
                edit.emit(add.clone());
            }
            edit.emit(ChannelEdit::ToggleLink(selected, link));
            Some(())
        }
    };
    let onkeydown = {
        let toggle = toggle.clone();
        move |event: KeyboardEvent| {
            if matches!(&*event.key(), "Enter" | " ") {
                toggle(&event);
            }
        }
    };
    // The variables are styled in place and not drawn again, so that the keyboard's focus stays put.
    use_effect({
        let (node, card) = (node.clone(), card.clone());
        move || {
            node.cast::<Element>()
                .and_then(|list| style_variables(&list, &card))
                .unwrap_or_default()
        }
    });
    let chip = |(index, channel): (usize, &ChannelDefinition)| {
        let chosen = chosen.setter();
        let is_stale = channel.links.iter().any(|link| stale_links.contains(link));
        html! { <button class={classes!(format!("part-{}", index + 1), is_stale.then_some("faulty"))} aria-pressed={(index == selected).to_string()} onclick={move |_| chosen.set(index)}>{ &channel.label }</button> }
    };
    let add_channel = {
        let chosen = chosen.setter();
        edit.reform(move |_| {
            chosen.set(count);
            add.clone()
        })
    };
    let row = |typeset: &TypesetEquation| {
        html! {
            <li data-handle={typeset.reference.clone()} title={typeset.text.clone()}>
                if !typeset.title.is_empty() {
                    <span class="about">{ words.card(&typeset.title) }</span>
                }
                { equation(typeset, None, words) }
            </li>
        }
    };
    html! {
        <div class="workshop wiring">
            <p class="about">{ words.get("own-channels.about") }</p>
            <div class="chips" role="group" aria-label={words.get("own-channels")}>
                { for card.channels.iter().enumerate().map(chip) }
                <button disabled={count == MAX_CHANNELS} onclick={add_channel}>{ "+ " }{ words.get("own-channel.add") }</button>
                { download_button(model.card(), words.get("own-channels.save")) }
            </div>
            if let Some(label) = removed {
                <div class="message" role="status">
                    { prose(&words.sentence(&Phrase::new("own-channel-removed").text("label", label))) }
                    <button onclick={emits(act, Action::Own(OwnAction::UndoChannelRemoval))}>{ words.get("own-channel-removed.undo") }</button>
                </div>
            }
            { details(card.channels.get(selected), selected, stale_links, words, &edit) }
            <ol ref={node} onclick={move |event: MouseEvent| toggle(&event).unwrap_or_default()} {onkeydown}>
                { for equations.0.iter().flat_map(|it| &it.equations).map(row) }
            </ol>
        </div>
    }
}

/// The name and the links of the chosen channel, whose index is `selected`.
fn details(
    channel: Option<&ChannelDefinition>,
    selected: usize,
    stale_links: &[String],
    words: &Words,
    edit: &Callback<ChannelEdit>,
) -> Html {
    let link = |link: &String| {
        let label = words.say(&Phrase::new("own-channel.unlink").text("link", link));
        let text = link.replace("<-", "←").replace("(0)", "");
        html! {
            <li>
                if stale_links.contains(link) {
                    <span class="stale"><s><code>{ text }</code></s>{ " " }{ words.get("stale-links.mark") }</span>
                } else {
                    <code>{ text }</code>
                }
                <button class="remove" aria-label={label} onclick={emits(edit, ChannelEdit::ToggleLink(selected, link.clone()))} />
            </li>
        }
    };
    let entered = edit.reform(move |label: String| ChannelEdit::Rename(selected, label));
    let label = words.get("own-channel.name");
    html! {
        <div class="chosen">
            <label>{ &label }<TextBox label={label.clone()} is_disabled={channel.is_none()} value={channel.map(|it| it.label.clone()).unwrap_or_default()} {entered} /></label>
            <button disabled={channel.is_none()} onclick={emits(edit, ChannelEdit::Remove(selected))}>{ words.get("own-channel.remove") }</button>
            <ul>{ for channel.iter().flat_map(|it| &it.links).map(link) }</ul>
        </div>
    }
}

/// The link that a variable in an equation stands for, written as in a card.
fn link_of(variable: &Element) -> Option<String> {
    let equation = variable.closest("[data-handle]").ok()??.get_attribute("data-handle")?;
    Some(format!("{equation} <- {}", variable.get_attribute("data-link")?))
}

/// Makes each variable a button, in the colour of the channel that has it.
fn style_variables(list: &Element, card: &ChannelCard) -> Option<()> {
    let variables = list.query_selector_all("[data-link]").ok()?;
    for index in 0..variables.length() {
        let variable: Element = variables.get(index)?.unchecked_into();
        let link = link_of(&variable)?;
        let channel = card.channel_of(&link);
        let class = channel.map_or_else(String::new, |it| format!("part-{}", it + 1));
        if variable.get_attribute("class").as_ref() != Some(&class) {
            // A formula is otherwise one picture to a screen reader.
            variable.closest("math").ok()??.set_attribute("role", "group").ok()?;
            let pressed = channel.is_some().to_string();
            for (name, value) in [
                ("role", "button"),
                ("tabindex", "0"),
                ("aria-label", &link),
                ("aria-pressed", &pressed),
                ("class", &class),
            ] {
                variable.set_attribute(name, value).ok()?;
            }
        }
    }
    Some(())
}
