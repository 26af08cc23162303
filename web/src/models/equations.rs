//! A model's equations with the paper's numbers, and the meaning of each symbol.

use std::rc::Rc;

use midlun_api::{ModelEquations, ParameterOrigin, Symbol, TypesetEquation};
use midlun_i18n::{Phrase, Words};
use yew::prelude::*;

use crate::shared::math::{equation, math};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) equations: Rc<ModelEquations>,
    pub(super) words: Rc<Words>,
}

#[function_component]
pub(super) fn Equations(Props { equations, words }: &Props) -> Html {
    let item = |typeset: &TypesetEquation| {
        html! {
            <li>
                <h3>{ words.card(&typeset.title) }</h3>
                <span class="number">{ typeset.number.as_ref().map(|number| format!("({number})")) }</span>
                { equation(typeset, None, words) }
            </li>
        }
    };
    let origin = |it: ParameterOrigin| html! { <>{ " " }<small class={classes!("origin", it.name())}>{ words.get(&format!("models-origin.{}", it.name())) }</small></> };
    let count = |it: ParameterOrigin| {
        equations.parameters.iter().filter(|own| own.origin == Some(it)).count()
    };
    let origins = ParameterOrigin::ALL
        .into_iter()
        .fold(Phrase::new("models-origin"), |all, it| all.number(it.name(), count(it)));
    let entry = |symbol: &Symbol| {
        // Six decimals are as many as any paper prints.
        let value = symbol.value.map(|it| words.digits(&((it * 1e6).round() / 1e6).to_string()));
        html! {
            <div>
                <dt>{ math(&symbol.math) }</dt>
                <dd>{ value.map(|it| html! { <b>{ it }{ " " }</b> }) }{ symbol.label.as_ref().map(|label| words.card(label)) }{ " " }<code>{ &symbol.name }</code>{ symbol.origin.map(origin) }</dd>
            </div>
        }
    };
    let list = |id: &str, symbols: &[Symbol]| {
        html! { <details><summary>{ words.get(id) }</summary><dl>{ for symbols.iter().map(entry) }</dl></details> }
    };
    html! {
        <>
            <section>
                <h2>{ words.get("models-symbols") }</h2>
                if equations.parameters.iter().any(|it| it.origin.is_some()) {
                    <p>{ words.say(&origins) }</p>
                }
                { list("models-symbols.variables", &equations.variables) }
                { list("models-symbols.exogenous", &equations.exogenous) }
                { list("models-symbols.parameters", &equations.parameters) }
            </section>
            <section>
                <h2>{ words.get("models-equations") }</h2>
                <p>{ words.get("models-equations.about") }</p>
                <ol class="equations">{ for equations.equations.iter().map(item) }</ol>
            </section>
        </>
    }
}
