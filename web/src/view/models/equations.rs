//! A model's equations with the paper's numbers, and the meaning of each symbol.

use std::rc::Rc;

use midlun_scenario::{Formulae, Legend, Typeset};
use midlun_words::Words;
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
    let entry = |legend: &Legend| {
        // Six decimals are as many as any paper prints.
        let value = legend.value.map(|it| words.digits(&((it * 1e6).round() / 1e6).to_string()));
        html! {
            <div>
                <dt>{ math(&legend.math) }</dt>
                <dd>{ value.map(|it| html! { <b>{ it }{ " " }</b> }) }{ legend.label.as_ref().map(|label| words.card(label)) }{ " " }<code>{ &legend.name }</code></dd>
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
