//! A chart's numbers, for screen readers.

use std::rc::Rc;

use midlun_lab::Answer;
use midlun_scenario::{Series, number};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) answer: Rc<Answer>,
    pub(super) variable: String,
}

#[function_component]
pub(super) fn Table(Props { answer, variable }: &Props) -> Html {
    let Some(series) = answer.series(variable) else { return html! {} };
    let pinned = answer.pinned_series(variable);
    let decimals = number::decimals_for(series.largest().1) + 1;
    let cell = |series: &Series, at: usize| {
        let value = *series.values.get(at)?;
        Some(
            html! { <td data-value={number::exact(value)}>{ number::signed(value, decimals) }</td> },
        )
    };
    let rows = (0..series.values.len()).map(|at| {
        html! {
            <tr>
                <th scope="row">{ at + 1 }</th>
                { cell(series, at) }
                { pinned.and_then(|pinned| cell(pinned, at)) }
            </tr>
        }
    });
    html! {
        <div class="unseen">
            <table>
                <caption>{ format!("{}: difference from the baseline, in {}", series.label, series.unit.words()) }</caption>
                <thead>
                    <tr>
                        <th scope="col">{ "Quarter" }</th>
                        <th scope="col">{ &series.label }</th>
                        if pinned.is_some() {
                            <th scope="col">{ "Pinned" }</th>
                        }
                    </tr>
                </thead>
                <tbody>{ for rows }</tbody>
            </table>
        </div>
    }
}
