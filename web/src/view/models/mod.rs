//! The Models screen: what a model is for, how it stands to its paper, and its equations.

mod equations;
mod published;

use std::rc::Rc;

use midlun_lab::Library;
use midlun_scenario::{Formulae, Link, Menu, Scenario, Shock, Unit, View};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use self::equations::Equations;
use super::text::prose;

pub(crate) fn models(library: &Library, words: &Rc<Words>) -> Html {
    let menu = library.menu();
    let tab = |other: &Rc<Menu>| {
        html! { <a href={Library::fragment(&other.id)} aria-current={(other.id == menu.id).then_some("page")}>{ other.title_in(words) }</a> }
    };
    let state = if library.dossier().is_some() { "exact" } else { "pending" };
    html! {
        <div class="library" data-state={state}>
            <nav aria-label={words.get("models-list")}>{ for library.menus().iter().map(tab) }</nav>
            <article>
                if let Some(problem) = library.problem() {
                    <div class="message notice" role="alert">{ prose(&words.say(problem)) }</div>
                }
                <h1>{ menu.title_in(words) }</h1>
                <p class="standfirst">{ menu.field_in("summary", &menu.summary, words) }</p>
                { purpose(library, words) }
                { library.formulae().map(|it| departures(it, menu, words)) }
                { published::published(library.dossier().map(Rc::as_ref), menu, words) }
                if let Some(formulae) = library.formulae() {
                    <Equations key={menu.id.clone()} {formulae} {words} />
                }
            </article>
        </div>
    }
}

fn purpose(library: &Library, words: &Words) -> Html {
    let menu = library.menu();
    let purpose = library
        .formulae()
        .and_then(|it| it.purpose.as_ref())
        .map(|it| menu.field_in("purpose", it, words));
    let caveat = menu.caveat.as_ref().map(|it| menu.field_in("caveat", it, words));
    let named = menu.shocks.iter().filter(|shock| shock.unit != Unit::StandardDeviations);
    let shocks: Vec<String> = named.map(|shock| shock.label_in(words).to_lowercase()).collect();
    let shocks = words.say(&Phrase::new("models-shocks").text("shocks", shocks.join(", ")));
    let source = words.say(
        &Phrase::new("models-source").text("source", menu.field_in("source", &menu.source, words)),
    );
    let first = menu.shocks.iter().take(1).map(|shock| Shock::named(&shock.name));
    let link = Link::to(Scenario::new(&menu.id, first.collect()));
    html! {
        <section>
            <h2>{ words.get("models-purpose") }</h2>
            { for purpose.into_iter().chain(caveat).chain([shocks]).map(|text| html! { <p>{ text }</p> }) }
            <p class="ways">
                <a href={link.fragment()}>{ words.get("models-open") }</a>
                if !menu.curves.is_empty() {
                    <a href={Link { view: View::Curves, ..link }.fragment()}>{ words.get("models-open.curves") }</a>
                }
            </p>
            <p class="about">{ source }</p>
        </section>
    }
}

fn departures(formulae: &Formulae, menu: &Menu, words: &Words) -> Html {
    let item = |(place, text): (usize, &String)| html! { <li>{ menu.field_in(&format!("departure-{place}"), text, words) }</li> };
    html! {
        if !formulae.departures.is_empty() {
            <section>
                <h2>{ words.get("models-departures") }</h2>
                <ul>{ for (1..).zip(&formulae.departures).map(item) }</ul>
            </section>
        }
    }
}
