//! A chart's numbers, for screen readers.

use std::rc::Rc;

use midlun_lab::{Plot, Task};
use midlun_scenario::number;
use midlun_words::{Phrase, Words};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub(super) plot: Plot,
    pub(super) variable: AttrValue,
    pub(super) label: AttrValue,
    pub(super) words: Rc<Words>,
}

#[function_component]
pub(super) fn Table(Props { plot, variable, label, words }: &Props) -> Html {
    let Some(series) = plot.answer.series(variable) else { return html! {} };
    let (columns, clock) = (plot.columns(variable, words), plot.clock);
    let decimals = number::decimals_for(series.largest().1) + 1;
    let cell = |value: &f64| {
        html! { <td data-value={number::exact(*value)}>{ words.digits(&number::signed(*value, decimals)) }</td> }
    };
    let row = |at: usize| {
        html! {
            <tr>
                <th scope="row">{ words.say(&clock.tell(at + 1)) }</th>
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
