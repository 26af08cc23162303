//! Defining channels, by clicking the variables in the equations.

use std::rc::Rc;

use midlun_lab::{Action, Change, Channel, Lab, OwnAction, Project, Sketch, Stitch};
use midlun_scenario::{MAX_CHANNELS, Typeset};
use midlun_words::{Phrase, Words};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::dials::Shared;
use super::own::download;
use crate::view::always;
use crate::view::math::equation;

pub(super) fn wiring(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    match lab.workshop().project().zip(lab.workshop().sketch()) {
        Some((project, sketch)) => {
            html! { <Wiring {project} {sketch} formulae={Shared(lab.formulae().cloned())} {words} {act} /> }
        }
        None => html! { <p class="about workshop">{ words.get("own-channels.by-hand") }</p> },
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    project: Rc<Project>,
    sketch: Sketch,
    formulae: Shared,
    words: Rc<Words>,
    act: Callback<Action>,
}

#[function_component]
fn Wiring(Props { project, sketch, formulae, words, act }: &Props) -> Html {
    let (node, chosen, count) = (use_node_ref(), use_state(|| 0), sketch.channels.len());
    let (at, stitch) = (
        (*chosen).min(count.saturating_sub(1)),
        act.reform(|it| Action::Own(OwnAction::Change(Change::Stitch(it)))),
    );
    let add = Stitch::Add(words.say(&Phrase::new("own-channel").number("number", count + 1)));
    let toggle = {
        let (stitch, add) = (stitch.clone(), add.clone());
        move |event: &Event| {
            let link = link_of(&event.target_dyn_into::<Element>()?.closest("[data-link]").ok()??)?;
            event.prevent_default();
            if count == 0 {
                stitch.emit(add.clone());
            }
            stitch.emit(Stitch::Toggle(at, link));
            Some(())
        }
    };
    let onkeydown = {
        let toggle = toggle.clone();
        move |event: KeyboardEvent| {
            matches!(&*event.key(), "Enter" | " ")
                .then(|| toggle(&event))
                .flatten()
                .unwrap_or_default()
        }
    };
    // The equations stay in the page as they are, so that the keyboard keeps its place.
    use_effect({
        let (node, sketch) = (node.clone(), sketch.clone());
        move || node.cast::<Element>().and_then(|list| paint(&list, &sketch)).unwrap_or_default()
    });
    let chip = |(place, channel): (usize, &Channel)| {
        let chosen = chosen.setter();
        html! { <button class={format!("part-{}", place + 1)} aria-pressed={(place == at).to_string()} onclick={move |_| chosen.set(place)}>{ &channel.label }</button> }
    };
    let another = {
        let chosen = chosen.setter();
        stitch.reform(move |_| {
            chosen.set(count);
            add.clone()
        })
    };
    let row = |typeset: &Typeset| {
        html! {
            <li data-handle={typeset.handle.clone()} title={typeset.text.clone()}>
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
                { for sketch.channels.iter().enumerate().map(chip) }
                <button disabled={count == MAX_CHANNELS} onclick={another}>{ "+ " }{ words.get("own-channel.add") }</button>
                { download(project.card(), words.get("own-channels.save")) }
            </div>
            { details(sketch.channels.get(at), at, words, &stitch) }
            <ol ref={node} onclick={move |event: MouseEvent| toggle(&event).unwrap_or_default()} {onkeydown}>
                { for formulae.0.iter().flat_map(|it| &it.equations).map(row) }
            </ol>
        </div>
    }
}

/// The name and the links of the chosen channel, which is at this place.
fn details(channel: Option<&Channel>, at: usize, words: &Words, stitch: &Callback<Stitch>) -> Html {
    let link = |link: &String| {
        let label = words.say(&Phrase::new("own-channel.unlink").text("link", link));
        html! { <li><code>{ link.replace("<-", "←").replace("(0)", "") }</code><button class="remove" aria-label={label} onclick={always(stitch, Stitch::Toggle(at, link.clone()))} /></li> }
    };
    let onchange = stitch.reform(move |event: Event| {
        Stitch::Rename(at, event.target_unchecked_into::<HtmlInputElement>().value())
    });
    html! {
        <div class="chosen">
            <label>{ words.get("own-channel.name") }<input type="text" disabled={channel.is_none()} value={channel.map(|it| it.label.clone()).unwrap_or_default()} {onchange} /></label>
            <button disabled={channel.is_none()} onclick={always(stitch, Stitch::Remove(at))}>{ words.get("own-channel.remove") }</button>
            <ul>{ for channel.iter().flat_map(|it| &it.links).map(link) }</ul>
        </div>
    }
}

/// As a card has it.
fn link_of(variable: &Element) -> Option<String> {
    let equation = variable.closest("[data-handle]").ok()??.get_attribute("data-handle")?;
    Some(format!("{equation} <- {}", variable.get_attribute("data-link")?))
}

/// Makes each variable a button, in the colour of the channel that has it.
fn paint(list: &Element, sketch: &Sketch) -> Option<()> {
    let variables = list.query_selector_all("[data-link]").ok()?;
    for at in 0..variables.length() {
        let variable: Element = variables.get(at)?.unchecked_into();
        let link = link_of(&variable)?;
        let owner = sketch.owner(&link);
        let class = owner.map_or_else(String::new, |it| format!("part-{}", it + 1));
        if variable.get_attribute("class").as_ref() != Some(&class) {
            // A formula is otherwise one picture to a screen reader.
            variable.closest("math").ok()??.set_attribute("role", "group").ok()?;
            let pressed = owner.is_some().to_string();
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
