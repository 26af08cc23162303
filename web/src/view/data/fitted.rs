//! The coefficients that least squares give on this sample, beside the model's own.

use midlun_desk::Desk;
use midlun_scenario::estimation::Plan;
use midlun_scenario::{Fitted, number};
use midlun_words::Words;
use yew::prelude::*;

use super::problem;

pub(super) fn fitted(desk: &Desk, plan: &Plan, words: &Words) -> Html {
    let row = |it: &Fitted| {
        let decimals = number::decimals_for(it.standard_error.unwrap_or(it.estimate)).max(3);
        let cell = |value: Option<f64>| html! { <td data-value={value.map(number::exact)}>{ value.map(|it| words.digits(&number::unsigned(it, decimals))) }</td> };
        let is_shock = plan.shocks.contains(&it.name);
        html! {
            <tr data-parameter={it.name.clone()} class={classes!(is_shock.then_some("last"))}>
                <th scope="row"><code>{ &it.name }</code>if is_shock { { " " }<small>{ words.get("desk-fit.shock") }</small> }</th>
                { for [Some(it.estimate), it.standard_error, it.in_model].map(cell) }
            </tr>
        }
    };
    let heads = ["desk-fit.name", "desk-fit.estimate", "desk-fit.error", "desk-fit.own"];
    html! {
        <>
            <div>{ problem(desk, words) }</div>
            if let Some(all) = desk.fitted() {
                <table class="figures fitted">
                    <thead><tr>{ for heads.map(|id| html! { <th scope="col">{ words.get(id) }</th> }) }</tr></thead>
                    <tbody>{ for all.iter().map(row) }</tbody>
                </table>
            }
            <p class="about method">{ words.get("desk-fit") }</p>
        </>
    }
}
