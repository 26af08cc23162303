//! A model of the user's own: choosing and opening it, its files, and the notes on it.

use std::rc::Rc;

use gloo::utils::window;
use midlun_api::SourceFile;
use midlun_api::protocol::OwnModel;
use midlun_i18n::{Phrase, Words};
use midlun_screens::lab::{Action, FileError, Lab, ModelEdit, OwnAction, SaveState};
use web_sys::File;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::text_editor::TextEditor;
use crate::browser::files;
use crate::browser::save;
use crate::shared::callbacks::emits_if_some;
use crate::shared::fields::files_button;
use crate::shared::select::Choice;

/// The starters and the user's saved models, as entries for the list of models.
pub(super) fn choices<'a>(lab: &'a Lab, words: &'a Words) -> impl Iterator<Item = Choice> + 'a {
    let choice = |value: String, label: &str, heading: &str| Choice {
        value,
        label: label.to_owned(),
        heading: Some(words.get(heading)),
    };
    let starters = lab.editor().starters().map(|it| {
        let name = &it.files[0].name;
        choice(
            it.id,
            &words.or(&format!("own-starter-{}", name.trim_end_matches(".mod")), name),
            "own-list.starters",
        )
    });
    starters
        .into_iter()
        .chain(lab.editor().own_ids().map(move |id| choice(id.clone(), id, "own-list")))
}

pub(super) fn file_picker(words: &Words, act: &Callback<Action>) -> Html {
    let act = act.clone();
    let open = Callback::from(move |chosen: Vec<File>| {
        let act = act.clone();
        spawn_local(async move {
            act.emit(Action::Own(OwnAction::OpenFiles(files::read_all(chosen).await)))
        });
    });
    files_button(words.get("own-open"), &open)
}

/// A sentence on whether the open model is saved. `None` if no model is open.
pub(super) fn save_status(lab: &Lab, words: &Words) -> Option<String> {
    lab.editor().save_state().map(|state| {
        words.get(match state {
            SaveState::Starter => "own-keeping.starter",
            SaveState::FromLink => "own-keeping.guest",
            SaveState::Saved => "own-keeping",
            SaveState::SaveFailed => "own-keeping.lost",
        })
    })
}

pub(super) fn file_notes(lab: &Lab, words: &Words) -> Html {
    let note = |note: &String| html! { <li>{ for note.split('`').enumerate().map(quoted) }</li> };
    html! {
        if !lab.file_notes().is_empty() {
            <details class="file-notes" open=true>
                <summary>{ words.get("own-notes") }</summary>
                <ul lang="en">{ for lab.file_notes().iter().map(note) }</ul>
            </details>
        }
    }
}

/// Every second part of a note stood between backticks, and is set as code.
fn quoted((index, part): (usize, &str)) -> Html {
    if index % 2 == 0 {
        html! { { part } }
    } else {
        html! { <code>{ part }</code> }
    }
}

pub(super) fn files(lab: &Lab, words: &Rc<Words>, act: &Callback<Action>) -> Html {
    let Some(model) = lab.editor().model() else { return html! {} };
    let can_discard =
        matches!(lab.editor().save_state(), Some(SaveState::Saved | SaveState::SaveFailed));
    html! { <Files key={model.files[0].name.clone()} {model} error={lab.file_error()} {can_discard} {words} act={act.clone()} /> }
}

/// A button that downloads `file`. It is disabled if there is none.
pub(super) fn download_button(file: Option<&SourceFile>, label: String) -> Html {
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
    model: Rc<OwnModel>,
    error: Option<FileError>,
    can_discard: bool,
    words: Rc<Words>,
    act: Callback<Action>,
}

#[function_component]
fn Files(Props { model, error, can_discard, words, act }: &Props) -> Html {
    let chosen = use_state(|| 0);
    let selected = (*chosen).min(model.files.len() - 1);
    let (file, edit) = (&model.files[selected], act.reform(|it| Action::Own(OwnAction::Edit(it))));
    let tab = |(index, other): (usize, &SourceFile)| {
        let (chosen, has_error) =
            (chosen.setter(), error.as_ref().is_some_and(|it| it.file == other.name));
        html! {
            <button class={classes!(has_error.then_some("faulty"))} aria-pressed={(index == selected).to_string()}
                onclick={move |_| chosen.set(index)}>{ &other.name }</button>
        }
    };
    let confirm_button = |id: &str, name: &str, action: OwnAction| {
        let question = words.say(&Phrase::new(format!("{id}.sure")).text("name", name));
        let onclick = emits_if_some(act, move |_: MouseEvent| {
            let is_confirmed = window().confirm_with_message(&question).unwrap_or(false);
            if is_confirmed { Some(Action::Own(action.clone())) } else { None }
        });
        html! { <button {onclick}>{ words.get(id) }</button> }
    };
    let name = file.name.clone();
    let on_input = edit
        .reform(move |text: String| ModelEdit::SetText(SourceFile { name: name.clone(), text }));
    let mark = error.as_ref().filter(|it| it.file == file.name).map(|it| it.marked.clone());
    html! {
        <div class="workshop">
            if model.files.len() > 1 {
                <div class="chips" role="group" aria-label={words.get("own-files")}>{ for model.files.iter().enumerate().map(tab) }</div>
            }
            if SourceFile::is_mat_file(&file.name) {
                <p>{ words.get("own-mat-file") }</p>
            } else {
                <TextEditor key={file.name.clone()} name={file.name.clone()} text={file.text.clone()} {mark}
                    message={error.as_ref().map(|it| it.message.clone())} {words} {on_input} />
            }
            <div class="buttons">
                if !SourceFile::is_mat_file(&file.name) {
                    { download_button(Some(file), words.get("own-download")) }
                }
                if selected > 0 {
                    { confirm_button("own-close", &file.name, OwnAction::Edit(ModelEdit::RemoveFile(file.name.clone()))) }
                }
                if *can_discard {
                    { confirm_button("own-discard", &model.id, OwnAction::Discard) }
                }
            </div>
        </div>
    }
}
