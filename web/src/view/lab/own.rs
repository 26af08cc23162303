//! A model of the user's own: choosing and opening it, its files, and the notes on it.

use std::ops::Range;
use std::rc::Rc;

use gloo::utils::window;
use midlun_lab::{Action, Change, Keeping, Lab, OwnAction, Project, STARTERS};
use midlun_scenario::Source;
use midlun_words::{Phrase, Words};
use web_sys::HtmlInputElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::editor::Editor;
use crate::view::select::Choice;
use crate::view::sometimes;
use crate::{files, save};

pub(super) fn choices<'a>(lab: &'a Lab, words: &'a Words) -> impl Iterator<Item = Choice> + 'a {
    lab.workshop().ids().into_iter().map(|id| {
        let is_starter = STARTERS.iter().any(|(own, _)| *own == id);
        let heading = words.get(if is_starter { "own-list.starters" } else { "own-list" });
        Choice { value: id.to_owned(), label: id.to_owned(), heading: Some(heading) }
    })
}

pub(super) fn opener(words: &Words, act: &Callback<Action>) -> Html {
    let act = act.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let (chosen, act) =
            (input.files().map(|it| files::listed(&it)).unwrap_or_default(), act.clone());
        // The same files can then be chosen again.
        input.set_value("");
        if !chosen.is_empty() {
            spawn_local(async move {
                act.emit(Action::Own(OwnAction::Take(files::read_all(chosen).await)))
            });
        }
    };
    html! { <label class="file"><input type="file" multiple=true {onchange} />{ words.get("own-open") }</label> }
}

/// Whether the open model is kept, and where.
pub(super) fn standing(lab: &Lab, words: &Words) -> Option<String> {
    lab.workshop().project().map(|_| {
        words.get(match lab.workshop().keeping() {
            Keeping::Starter => "own-keeping.starter",
            Keeping::Guest => "own-keeping.guest",
            Keeping::Kept => "own-keeping",
            Keeping::Lost => "own-keeping.lost",
        })
    })
}

pub(super) fn notes(lab: &Lab, words: &Words) -> Html {
    let note = |note: &String| html! { <li>{ for note.split('`').enumerate().map(quoted) }</li> };
    html! {
        if !lab.notes().is_empty() {
            <details class="file-notes" open=true>
                <summary>{ words.get("own-notes") }</summary>
                <ul lang="en">{ for lab.notes().iter().map(note) }</ul>
            </details>
        }
    }
}

fn quoted((at, part): (usize, &str)) -> Html {
    if at % 2 == 0 {
        html! { { part } }
    } else {
        html! { <code>{ part }</code> }
    }
}

pub(super) fn files(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let Some(project) = lab.workshop().project() else { return html! {} };
    let fault = lab.fault().map(|(name, bytes)| (name.to_owned(), bytes));
    let is_kept = matches!(lab.workshop().keeping(), Keeping::Kept | Keeping::Lost);
    html! { <Files key={project.files[0].name.clone()} {project} {fault} problem={lab.problem()} {is_kept} {words} act={act.clone()} /> }
}

/// A button that hands the reader this file.
pub(super) fn download(file: Option<&Source>, label: String) -> Html {
    let file = file.cloned();
    let disabled = file.is_none();
    let onclick = move |_| {
        drop(
            file.as_ref()
                .map(|it| save::text(it.name.clone(), "application/octet-stream", &it.text)),
        )
    };
    html! { <button class="download" {disabled} {onclick}>{ label }</button> }
}

#[derive(PartialEq, Properties)]
struct Props {
    project: Rc<Project>,
    fault: Option<(String, Range<usize>)>,
    problem: Option<String>,
    is_kept: bool,
    words: Rc<Words>,
    act: Callback<Action>,
}

#[function_component]
fn Files(Props { project, fault, problem, is_kept, words, act }: &Props) -> Html {
    let chosen = use_state(|| 0);
    let at = (*chosen).min(project.files.len() - 1);
    let (file, change) = (&project.files[at], act.reform(|it| Action::Own(OwnAction::Change(it))));
    let tab = |(place, other): (usize, &Source)| {
        let (chosen, is_faulty) =
            (chosen.setter(), fault.as_ref().is_some_and(|it| it.0 == other.name));
        html! {
            <button class={classes!(is_faulty.then_some("faulty"))} aria-pressed={(place == at).to_string()}
                onclick={move |_| chosen.set(place)}>{ &other.name }</button>
        }
    };
    let confirmed = |id: &str, name: &str, action: OwnAction| {
        let question = words.say(&Phrase::new(format!("{id}.sure")).text("name", name));
        let onclick = sometimes(act, move |_: MouseEvent| {
            window()
                .confirm_with_message(&question)
                .unwrap_or(false)
                .then(|| Action::Own(action.clone()))
        });
        html! { <button {onclick}>{ words.get(id) }</button> }
    };
    let name = file.name.clone();
    let typed =
        change.reform(move |text: String| Change::Type(Source { name: name.clone(), text }));
    let mark = fault.as_ref().filter(|it| it.0 == file.name).map(|it| it.1.clone());
    html! {
        <div class="workshop">
            if project.files.len() > 1 {
                <div class="chips" role="group" aria-label={words.get("own-files")}>{ for project.files.iter().enumerate().map(tab) }</div>
            }
            <Editor key={file.name.clone()} name={file.name.clone()} text={file.text.clone()} {mark}
                problem={problem.clone().filter(|_| fault.is_some())} {words} {typed} />
            <div class="buttons">
                { download(Some(file), words.get("own-download")) }
                if at > 0 {
                    { confirmed("own-close", &file.name, OwnAction::Change(Change::Close(file.name.clone()))) }
                }
                if *is_kept {
                    { confirmed("own-discard", &project.id, OwnAction::Discard) }
                }
            </div>
        </div>
    }
}
