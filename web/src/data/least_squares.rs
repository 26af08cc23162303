//! The coefficients that least squares give on this sample, beside the model's own.

use midlun_api::estimation::{EstimationPlan, FittedCoefficient};
use midlun_api::number;
use midlun_i18n::Words;
use midlun_screens::data::DataScreen;
use yew::prelude::*;

use super::messages::problem;

pub(super) fn coefficient_table(screen: &DataScreen, plan: &EstimationPlan, words: &Words) -> Html {
    let row = |it: &FittedCoefficient| {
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
    let headings = ["desk-fit.name", "desk-fit.estimate", "desk-fit.error", "desk-fit.own"];
    html! {
        <>
            <div>{ problem(screen, words) }</div>
            if let Some(all) = screen.coefficients() {
                <table class="figures fitted">
                    <thead><tr>{ for headings.map(|id| html! { <th scope="col">{ words.get(id) }</th> }) }</tr></thead>
                    <tbody>{ for all.iter().map(row) }</tbody>
                </table>
            }
            <p class="about method">{ words.get("desk-fit") }</p>
        </>
    }
}
