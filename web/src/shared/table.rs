//! A chart's numbers, for screen readers.

use std::rc::Rc;

use midlun_api::number;
use midlun_api::protocol::Task;
use midlun_i18n::{Phrase, Words};
use midlun_screens::shared::Plot;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) plot: Plot,
    pub(crate) variable: AttrValue,
    pub(crate) label: AttrValue,
    pub(crate) words: Rc<Words>,
}

#[function_component]
pub(crate) fn Table(Props { plot, variable, label, words }: &Props) -> Html {
    let Some(series) = plot.answer.series(variable) else { return html! {} };
    let (columns, clock) = (plot.columns(variable, words), plot.time_scale);
    let decimals = number::decimals_for(series.largest().1) + 1;
    let cell = |value: &f64| {
        html! { <td data-value={number::exact(*value)}>{ words.digits(&number::signed(*value, decimals)) }</td> }
    };
    let row = |at: usize| {
        html! {
            <tr>
                <th scope="row">{ words.say(&clock.label(at + 1)) }</th>
                { for columns.iter().filter_map(|(_, values)| values.get(at)).map(cell) }
            </tr>
        }
    };
    let caption = Phrase::new(if plot.answer.task == Task::Run {
        "view-run.caption"
    } else {
        "table-caption"
    })
    .text("label", label.as_str())
    .phrase("unit", series.unit.words());
    html! {
        <div class="unseen">
            <table>
                <caption>{ words.say(&caption) }</caption>
                <thead>
                    <tr>
                        <th scope="col">{ words.get(&clock.message("table-time")) }</th>
                        { for columns.iter().map(|(heading, _)| html! { <th scope="col">{ heading.as_deref().unwrap_or(label) }</th> }) }
                    </tr>
                </thead>
                <tbody>{ for (0..series.values.len()).map(row) }</tbody>
            </table>
        </div>
    }
}
