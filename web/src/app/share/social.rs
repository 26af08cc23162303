//! A picture for social media: its subject, its headline, and a preview of each shape.

use midlun_charts::PictureShape;
use midlun_i18n::Phrase;
use midlun_screens::shared::{ChartExport, MAX_HEADLINE, SiteIdentity};
use web_sys::{HtmlCanvasElement, HtmlImageElement, HtmlTextAreaElement};
use yew::platform::spawn_local;
use yew::prelude::*;

use super::download::outcome_of;
use crate::browser::{self, save, url};
use crate::shared::canvas;
use crate::shared::fields::choice;
use crate::shared::select::Select;

#[derive(Clone, PartialEq, Properties)]
pub(super) struct Props {
    pub(super) export: ChartExport,
}

#[function_component]
pub(super) fn Social(props: &Props) -> Html {
    let (words, is_open) = (&props.export.words, use_state(|| false));
    html! {
        <section class="social">
            <h3>{ words.get("social") }</h3>
            if *is_open {
                <Editor ..props.clone() />
            } else {
                <button onclick={move |_| is_open.set(true)}>{ words.get("social.make") }</button>
            }
        </section>
    }
}

#[function_component]
fn Editor(Props { export }: &Props) -> Html {
    let (words, subjects) = (&export.words, export.picture_subjects());
    let (chosen, typed, outcome) =
        (use_state(|| 0), use_state(|| None::<String>), use_state(|| None::<Phrase>));
    // It is `None` while the logo is still to come, and `Some(None)` if the site has none.
    let logo = use_state(|| None::<Option<HtmlImageElement>>);
    let (canvases, editor) = ([use_node_ref(), use_node_ref()], use_node_ref());
    use_effect_with((), {
        let (logo, editor) = (logo.setter(), editor.clone());
        move |()| {
            // The button that had the focus is gone.
            let _ = editor.cast::<HtmlTextAreaElement>().map(|it| it.focus());
            spawn_local(async move { logo.set(Some(browser::logo().await)) });
        }
    });
    let at = chosen.min(subjects.len().saturating_sub(1));
    let subject = subjects.get(at).map(|(subject, _)| subject);
    let headline = (*typed).clone().or_else(|| Some(export.finding(subject?))).unwrap_or_default();
    let shown = subject.map_or_else(|| export.clone(), |it| export.clone().of_subject(it));
    use_effect_with((shown.clone(), headline.clone(), (*logo).clone().flatten()), {
        let canvases = canvases.clone();
        move |(shown, headline, logo)| draw(&canvases, shown, headline, logo.as_ref())
    });

    let choose = {
        let (chosen, typed) = (chosen.setter(), typed.setter());
        move |at: String| {
            chosen.set(at.parse().unwrap_or_default());
            typed.set(None);
        }
    };
    let oninput = move |event: InputEvent| {
        typed.set(Some(event.target_unchecked_into::<HtmlTextAreaElement>().value()))
    };
    let preview = |(shape, node): (PictureShape, NodeRef)| {
        let (name, outcome, own) =
            (format!("{}-{}.png", shown.file_stem(), shape.name()), outcome.setter(), node.clone());
        let onclick = move |_| {
            let (name, outcome, Some(canvas)) =
                (name.clone(), outcome.clone(), own.cast::<HtmlCanvasElement>())
            else {
                return;
            };
            spawn_local(
                async move { outcome.set(Some(outcome_of(save::png(name, &canvas).await))) },
            );
        };
        html! {
            <div>
                <canvas ref={node} role="img" aria-label={headline.clone()} />
                <button {onclick} disabled={logo.is_none()}>{ words.get(&format!("social.{}", shape.name())) }</button>
            </div>
        }
    };
    let choices = Vec::from_iter(
        subjects.iter().enumerate().map(|(at, it)| choice(at.to_string(), it.1.clone())),
    );
    html! {
        <>
            if choices.len() > 1 {
                <Select label={words.get("social.subject")} value={at.to_string()} {choices} {choose} />
            }
            <label>
                { words.get("social.headline") }
                <textarea ref={editor} rows="3" maxlength={MAX_HEADLINE.to_string()} value={headline.clone()} {oninput} />
            </label>
            <div class="previews">{ for PictureShape::ALL.into_iter().zip(canvases).map(preview) }</div>
            <p class="about" role="status">{ outcome.as_ref().map(|it| words.say(it)) }</p>
        </>
    }
}

fn draw(
    canvases: &[NodeRef],
    export: &ChartExport,
    headline: &str,
    logo: Option<&HtmlImageElement>,
) {
    let aspect = |it: &HtmlImageElement| {
        f64::from(it.natural_width().max(1)) / f64::from(it.natural_height().max(1))
    };
    let site = SiteIdentity {
        url: url::page(),
        theme: browser::light_theme(),
        headline_font: browser::headline_font(),
        logo_aspect: logo.map_or(0.0, aspect),
    };
    for (shape, node) in PictureShape::ALL.into_iter().zip(canvases) {
        if let Some((canvas, picture)) = node.cast().zip(export.picture(headline, shape, &site)) {
            canvas::paint_social(canvas, &picture, logo);
        }
    }
}
