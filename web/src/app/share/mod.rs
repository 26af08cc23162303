//! The Share dialog: the link, the downloads, a picture for social media, the embed's HTML, and opening a scenario file.

mod download;
mod embed;
mod social;

use std::rc::Rc;

use midlun_api::{Diagnostic, ModelInfo, Scenario};
use midlun_i18n::{Phrase, Words};
use midlun_screens::shared::{ChartExport, Embed, Household, link_to_file};
use web_sys::{File, HtmlDialogElement};
use yew::platform::spawn_local;
use yew::prelude::*;

use self::download::Downloads;
use self::embed::Embedding;
use self::social::Social;
use super::screen::Screen;
use crate::browser::site;
use crate::browser::{files, url};
use crate::shared::copy::Copyable;
use crate::shared::select::Choice;
use crate::shared::text::prose;

#[derive(Clone, PartialEq, Properties)]
struct Props {
    link: String,
    /// The same link with the household's figures, if the reader has changed any and the screen can show them.
    link_with_household: Option<String>,
    fragment: String,
    /// What the screen is about, for the embed's frame.
    title: String,
    /// What can be embedded apart from the charts, with the message for each.
    parts: Vec<(Embed, &'static str)>,
    export: Option<ChartExport>,
    scenario: Option<Scenario>,
    /// Whether the link names a model of the user's own that it is too short to carry.
    lacks_model: bool,
    model_infos: Vec<Rc<ModelInfo>>,
    words: Rc<Words>,
    closed: Callback<()>,
}

pub(super) fn share(
    screen: &Screen,
    model_infos: &[Rc<ModelInfo>],
    household: Option<&Household>,
    words: &Rc<Words>,
    closed: Callback<()>,
) -> Html {
    let fragment =
        if let Screen::Play(it) = screen { it.shared_fragment() } else { screen.fragment() };
    let export = screen.chart_export(household, words);
    let shows_household =
        matches!(screen, Screen::Explain(_) | Screen::WhatIf(_) | Screen::Guides(_));
    let link_with_household = match household {
        Some(own) if own.is_own() && shows_household => {
            Some(url::link(&own.added_to(&fragment), words.language()))
        }
        _ => None,
    };
    let title = export.as_ref().map_or_else(|| words.get("site-title"), |it| it.title.clone());
    let page = (Embed::Page, "share-embed.page");
    let (title, parts) = match screen {
        Screen::Explain(_) => (title, vec![(Embed::Diagram, "share-embed.diagram"), page]),
        Screen::Guides(guides) if let Some(guide) = guides.open_guide() => (
            guide.guide().title.in_language(words).clone(),
            vec![(Embed::Page, "share-embed.guide")],
        ),
        _ => (title, vec![page]),
    };
    html! {
        <Dialog link={url::link(&fragment, words.language())} {link_with_household} {fragment} {title} {parts} {export} scenario={screen.scenario()}
            lacks_model={matches!(screen, Screen::Lab(lab) if lab.is_too_large_for_link())} model_infos={model_infos.to_vec()} {words} {closed} />
    }
}

#[function_component]
fn Dialog(props: &Props) -> Html {
    let (words, node, refusal) = (&props.words, use_node_ref(), use_state(|| None::<Diagnostic>));
    let has_household = use_state(|| false);
    let link = match &props.link_with_household {
        Some(link) if *has_household => link.clone(),
        _ => props.link.clone(),
    };
    let dialog = {
        let node = node.clone();
        move || node.cast::<HtmlDialogElement>()
    };
    use_effect_with((), {
        let dialog = dialog.clone();
        move |()| drop(dialog().map(|it| it.show_modal()))
    });
    let close = Callback::from(move |()| dialog().iter().for_each(HtmlDialogElement::close));
    let open = {
        let (model_infos, close, refusal) =
            (props.model_infos.clone(), close.clone(), refusal.setter());
        move |event: Event| {
            let Some(file) = files::chosen_files(&event).pop() else { return };
            let (model_infos, close, refusal) =
                (model_infos.clone(), close.clone(), refusal.clone());
            spawn_local(async move {
                match read_scenario(&file, model_infos).await {
                    Ok(fragment) => {
                        close.emit(());
                        url::follow(&fragment);
                    }
                    Err(error) => {
                        refusal.set(Some(error.within(Phrase::new("share-open.refused"))))
                    }
                }
            });
        }
    };
    html! {
        <dialog class="share" ref={node} aria-labelledby="share-title" onclose={props.closed.reform(drop)}>
            <header>
                <h2 id="share-title">{ words.get("share.title") }</h2>
                <button class="remove" aria-label={words.get("share.close")} onclick={close.reform(drop)} />
            </header>
            <section>
                <h3>{ words.get("share-link") }</h3>
                <Copyable label={words.get("share-link")} button={words.get("share-link.copy")} text={link} rows={2} {words} />
                if props.link_with_household.is_some() {
                    <label class="consent">
                        <input type="checkbox" checked={*has_household} onchange={move |_| has_household.set(!*has_household)} />
                        { words.get("household-link.include") }
                    </label>
                }
                if props.lacks_model {
                    <p class="message">{ words.get("own-unlinked") }</p>
                }
                if url::is_local_file() {
                    <p class="about">{ words.get("share-link.local") }</p>
                }
            </section>
            <Downloads ..props.clone() />
            if let Some(export) = &props.export {
                <Social export={export.clone()} />
            }
            if !url::is_local_file() {
                <Embedding ..props.clone() />
            }
            <section>
                <h3>{ words.get("share-open") }</h3>
                <label class="file"><input type="file" accept=".json,application/json" onchange={open} />{ words.get("share-open.choose") }</label>
                if let Some(refusal) = &*refusal {
                    <div class="message problem" role="alert">{ prose(&words.sentence(refusal.phrase())) }</div>
                }
            </section>
        </dialog>
    }
}

/// The Lab's fragment for a scenario file. The front page is shown before the models have come, so
/// they are fetched here if `model_infos` is still empty.
async fn read_scenario(
    file: &File,
    mut model_infos: Vec<Rc<ModelInfo>>,
) -> Result<String, Diagnostic> {
    let source = site::read(file).await?;
    if model_infos.is_empty() {
        model_infos = site::model_infos().await?.into_iter().map(Rc::new).collect();
    }
    link_to_file(&source, &model_infos)
}

/// The choice of all the charts, if there are several, and then of each by its variable's name.
fn chart_choices(export: &ChartExport) -> Vec<Choice> {
    let all = (export.variables.len() > 1)
        .then(|| (String::new(), export.words.get("share-download.all")));
    let each = export.variables.iter().map(|name| (name.clone(), export.label(name)));
    all.into_iter()
        .chain(each)
        .map(|(value, label)| Choice { value, label, heading: None })
        .collect()
}
