//! The charts as pictures or numbers, the scenario as a file, and the page on paper.

use gloo::utils::window;
use midlun_i18n::Phrase;
use midlun_screens::shared::ChartExport;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::{Props, chart_choices};
use crate::browser::{self, save};
use crate::shared::canvas;
use crate::shared::select::Select;

#[function_component]
pub(super) fn Downloads(Props { export, scenario, words, .. }: &Props) -> Html {
    let (only, outcome) = (use_state(String::new), use_state(|| None::<Phrase>));
    let saved = Callback::from({
        let outcome = outcome.setter();
        move |name: Option<String>| outcome.set(Some(outcome_of(name)))
    });
    let chosen = export.clone().map(|export| export.only(Some(&only)));
    let button = |format: Format| {
        let (export, saved) = (chosen.clone()?, saved.clone());
        let onclick = move |_| {
            let (export, saved) = (export.clone(), saved.clone());
            spawn_local(async move { saved.emit(save_charts(&export, format).await) });
        };
        Some(
            html! { <button {onclick}>{ words.get(&format!("share-download.{}", format.extension())) }</button> },
        )
    };
    let as_json = scenario.clone().map(|scenario| {
        let onclick = saved.reform(move |_| {
            save::text("midlun-scenario.json".to_owned(), "application/json", &scenario.to_json())
        });
        html! { <button {onclick}>{ words.get("share-download.json") }</button> }
    });
    let choices = export.as_ref().map(chart_choices).unwrap_or_default();
    html! {
        <section>
            <h3>{ words.get("share-download") }</h3>
            if choices.len() > 1 {
                <Select label={words.get("share-download.which")} value={(*only).clone()} {choices} choose={move |name| only.set(name)} />
            } else if export.is_none() && scenario.is_some() {
                <p class="about">{ words.get("share-download.none") }</p>
            }
            <div class="actions">
                { for Format::ALL.into_iter().filter_map(button) }
                { as_json }
                <button onclick={|_| drop(window().print())}>{ words.get("share-download.print") }</button>
                <p role="status">{ outcome.as_ref().map(|it| words.say(it)) }</p>
            </div>
        </section>
    }
}

/// Says that a file was saved under this name, or with none that it could not be made.
pub(super) fn outcome_of(name: Option<String>) -> Phrase {
    let done = name.map(|name| Phrase::new("share-download.done").text("file", name));
    done.unwrap_or_else(|| Phrase::new("share-download.failed"))
}

#[derive(Clone, Copy, PartialEq)]
enum Format {
    Svg,
    Png,
    Csv,
}

impl Format {
    const ALL: [Self; 3] = [Self::Svg, Self::Png, Self::Csv];

    fn extension(self) -> &'static str {
        match self {
            Self::Svg => "svg",
            Self::Png => "png",
            Self::Csv => "csv",
        }
    }
}

/// Downloads the charts. Returns the file's name, if it could be made.
async fn save_charts(export: &ChartExport, format: Format) -> Option<String> {
    let (name, theme) =
        (format!("{}.{}", export.file_stem(), format.extension()), browser::light_theme());
    match format {
        Format::Svg => save::text(name, "image/svg+xml", &export.figure(&theme).svg().ok()?),
        Format::Csv => save::text(name, "text/csv", &export.csv()),
        Format::Png => save::png(name, &canvas::picture(&export.figure(&theme))?).await,
    }
}
