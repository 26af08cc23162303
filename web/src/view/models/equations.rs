//! A model's equations with the paper's numbers, and the meaning of each symbol.

use std::rc::Rc;

use midlun_scenario::{Formulae, Legend, Origin, Typeset};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use crate::view::math::{equation, math};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) formulae: Rc<Formulae>,
    pub(super) words: Rc<Words>,
}

#[function_component]
pub(super) fn Equations(Props { formulae, words }: &Props) -> Html {
    let item = |typeset: &Typeset| {
        html! {
            <li>
                <h3>{ words.card(&typeset.title) }</h3>
                <span class="number">{ typeset.number.as_ref().map(|number| format!("({number})")) }</span>
                { equation(typeset, None, words) }
            </li>
        }
    };
    let origin = |it: Origin| html! { <>{ " " }<small class={classes!("origin", it.name())}>{ words.get(&format!("models-origin.{}", it.name())) }</small></> };
    let count =
        |it: Origin| formulae.parameters.iter().filter(|own| own.origin == Some(it)).count();
    let origins = Origin::ALL
        .into_iter()
        .fold(Phrase::new("models-origin"), |all, it| all.number(it.name(), count(it)));
    let entry = |legend: &Legend| {
        // Six decimals are as many as any paper prints.
        let value = legend.value.map(|it| words.digits(&((it * 1e6).round() / 1e6).to_string()));
        html! {
            <div>
                <dt>{ math(&legend.math) }</dt>
                <dd>{ value.map(|it| html! { <b>{ it }{ " " }</b> }) }{ legend.label.as_ref().map(|label| words.card(label)) }{ " " }<code>{ &legend.name }</code>{ legend.origin.map(origin) }</dd>
            </div>
        }
    };
    let list = |id: &str, legends: &[Legend]| {
        html! { <details><summary>{ words.get(id) }</summary><dl>{ for legends.iter().map(entry) }</dl></details> }
    };
    html! {
        <>
            <section>
                <h2>{ words.get("models-symbols") }</h2>
                if formulae.parameters.iter().any(|it| it.origin.is_some()) {
                    <p>{ words.say(&origins) }</p>
                }
                { list("models-symbols.variables", &formulae.variables) }
                { list("models-symbols.exogenous", &formulae.exogenous) }
                { list("models-symbols.parameters", &formulae.parameters) }
            </section>
            <section>
                <h2>{ words.get("models-equations") }</h2>
                <p>{ words.get("models-equations.about") }</p>
                <ol class="equations">{ for formulae.equations.iter().map(item) }</ol>
            </section>
        </>
    }
}
