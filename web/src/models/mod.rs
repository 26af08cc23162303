//! The Models screen: what a model is for, how it stands to its paper, and its equations.

mod equations;
mod published;

use std::rc::Rc;

use midlun_api::{ModelEquations, ModelInfo, Permalink, Scenario, Shock, Unit, View};
use midlun_i18n::{Phrase, Words};
use midlun_screens::models::ModelsScreen;
use midlun_screens::shared::Freshness;
use yew::prelude::*;

use self::equations::Equations;
use crate::shared::classes::data_state;
use crate::shared::text::prose;

pub(crate) fn models(screen: &ModelsScreen, words: &Rc<Words>) -> Html {
    let model_info = screen.model_info();
    let tab = |other: &Rc<ModelInfo>| {
        html! { <a href={ModelsScreen::fragment(&other.id)} aria-current={(other.id == model_info.id).then_some("page")}>{ other.title_in(words) }</a> }
    };
    let freshness = screen.freshness();
    html! {
        <div class="library" data-state={data_state(freshness)}>
            <nav aria-label={words.get("models-list")}>{ for screen.model_infos().iter().map(tab) }</nav>
            <article>
                if let Some(problem) = screen.problem() {
                    <div class="message notice" role="alert">{ prose(&words.sentence(problem.phrase())) }</div>
                }
                <h1>{ model_info.title_in(words) }</h1>
                <p class="standfirst">{ model_info.field_in("summary", &model_info.summary, words) }</p>
                { purpose(screen, words) }
                { screen.equations().map(|it| departures(it, model_info, words)) }
                if freshness != Freshness::OutOfDate {
                    { published::published(screen.description().map(Rc::as_ref), model_info, words) }
                }
                if let Some(equations) = screen.equations() {
                    <Equations key={model_info.id.clone()} {equations} {words} />
                }
            </article>
        </div>
    }
}

fn purpose(screen: &ModelsScreen, words: &Words) -> Html {
    let model_info = screen.model_info();
    let purpose = screen
        .equations()
        .and_then(|it| it.purpose.as_ref())
        .map(|it| model_info.field_in("purpose", it, words));
    let caveat = model_info.caveat_in(words);
    let named = model_info.shocks.iter().filter(|shock| shock.unit != Unit::StandardDeviations);
    let shocks: Vec<String> = named.map(|shock| shock.label_in(words).to_lowercase()).collect();
    let shocks = words.say(&Phrase::new("models-shocks").text("shocks", shocks.join(", ")));
    let source = words.say(
        &Phrase::new("models-source")
            .text("source", model_info.field_in("source", &model_info.source, words)),
    );
    let first = model_info.shocks.iter().take(1).map(|shock| Shock::named(&shock.name));
    let link = Permalink::to(Scenario::new(&model_info.id, first.collect()));
    html! {
        <section>
            <h2>{ words.get("models-purpose") }</h2>
            { for purpose.into_iter().chain(caveat).chain([shocks]).map(|text| html! { <p>{ text }</p> }) }
            <p class="ways">
                <a href={link.fragment()}>{ words.get("models-open") }</a>
                if !model_info.curve_diagrams.is_empty() {
                    <a href={Permalink { view: View::Curves, ..link }.fragment()}>{ words.get("models-open.curves") }</a>
                }
            </p>
            <p class="about">{ source }</p>
        </section>
    }
}

fn departures(equations: &ModelEquations, model_info: &ModelInfo, words: &Words) -> Html {
    let item = |(place, text): (usize, &String)| html! { <li>{ model_info.field_in(&format!("departure-{place}"), text, words) }</li> };
    html! {
        if !equations.departures.is_empty() {
            <section>
                <h2>{ words.get("models-departures") }</h2>
                <ul>{ for (1..).zip(&equations.departures).map(item) }</ul>
            </section>
        }
    }
}
