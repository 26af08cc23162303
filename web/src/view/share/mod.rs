//! The Share dialog: the link, the downloads, the embed's HTML, and opening a scenario file.

mod copy;
mod download;
mod embed;

use std::rc::Rc;

use midlun_lab::{Embed, Exhibit, link_to_file};
use midlun_scenario::{Menu, Scenario};
use midlun_words::{Phrase, Words};
use web_sys::HtmlDialogElement;
use yew::platform::spawn_local;
use yew::prelude::*;

use self::copy::Copyable;
use self::download::Downloads;
use self::embed::Embedding;
use super::select::Choice;
use super::text::prose;
use crate::address::{self, Manner};
use crate::screen::Screen;
use crate::site;

#[derive(Clone, PartialEq, Properties)]
struct Props {
    link: String,
    fragment: String,
    /// What the screen is about, for the embed's frame.
    title: String,
    /// What can be embedded apart from the charts, with the message for each.
    parts: Vec<(Embed, &'static str)>,
    exhibit: Option<Exhibit>,
    scenario: Option<Scenario>,
    /// Whether the link names a model of the user's own that it is too short to carry.
    lacks_model: bool,
    menus: Vec<Rc<Menu>>,
    words: Rc<Words>,
    closed: Callback<()>,
}

pub(super) fn share(
    screen: &Screen,
    menus: &[Rc<Menu>],
    manner: &Manner,
    words: &Rc<Words>,
    closed: Callback<()>,
) -> Html {
    let (fragment, exhibit) = (screen.fragment(), screen.exhibit(words));
    let title = exhibit.as_ref().map_or_else(|| words.get("site-title"), |it| it.title.clone());
    let page = (Embed::Page, "share-embed.page");
    let (title, parts) = match screen {
        Screen::Explain(_) => (title, vec![(Embed::Diagram, "share-embed.diagram"), page]),
        Screen::Guides(guides) if let Some(tour) = guides.tour() => {
            (tour.explainer().title.of(words).clone(), vec![(Embed::Page, "share-embed.guide")])
        }
        _ => (title, vec![page]),
    };
    html! {
        <Dialog link={manner.link(&fragment)} {fragment} {title} {parts} {exhibit} scenario={screen.scenario()}
            lacks_model={matches!(screen, Screen::Lab(lab) if lab.outgrows_link())} menus={menus.to_vec()} {words} {closed} />
    }
}

#[function_component]
fn Dialog(props: &Props) -> Html {
    let (words, node, refusal) = (&props.words, use_node_ref(), use_state(|| None::<Phrase>));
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
        let (menus, close, refusal) = (props.menus.clone(), close.clone(), refusal.setter());
        move |event: Event| {
            let Some(file) = super::chosen(&event) else { return };
            let (menus, close, refusal) = (menus.clone(), close.clone(), refusal.clone());
            spawn_local(async move {
                match site::read(&file).await.and_then(|source| link_to_file(&source, &menus)) {
                    Ok(fragment) => {
                        close.emit(());
                        address::follow(&fragment);
                    }
                    Err(error) => refusal.set(Some(
                        Phrase::new("share-open.refused").phrase("cause", error.phrase()),
                    )),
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
                <Copyable label={words.get("share-link")} button={words.get("share-link.copy")} text={props.link.clone()} rows={2} {words} />
                if props.lacks_model {
                    <p class="message">{ words.get("own-unlinked") }</p>
                }
                if address::is_local_file() {
                    <p class="about">{ words.get("share-link.local") }</p>
                }
            </section>
            <Downloads ..props.clone() />
            if !address::is_local_file() {
                <Embedding ..props.clone() />
            }
            <section>
                <h3>{ words.get("share-open") }</h3>
                <label class="file"><input type="file" accept=".json,application/json" onchange={open} />{ words.get("share-open.choose") }</label>
                if let Some(refusal) = &*refusal {
                    <div class="message problem" role="alert">{ prose(&words.say(refusal)) }</div>
                }
            </section>
        </dialog>
    }
}

/// All of an exhibit's charts, and then each by its variable's name.
fn chart_choices(exhibit: &Exhibit) -> Vec<Choice> {
    let all = (exhibit.variables.len() > 1)
        .then(|| (String::new(), exhibit.words.get("share-download.all")));
    let each = exhibit.variables.iter().map(|name| (name.clone(), exhibit.label(name)));
    all.into_iter()
        .chain(each)
        .map(|(value, label)| Choice { value, label, heading: None })
        .collect()
}
