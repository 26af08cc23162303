//! The bank's loss: a table of its parts, and the frontier that trades them against each other.

use midlun_api::number;
use midlun_charts::Axis;
use midlun_i18n::Words;
use midlun_screens::shared::{LossTable, Plot};
use yew::prelude::*;

use super::canvas::paint;
use super::look::Look;

pub(crate) fn loss_table(table: &LossTable, words: &Words) -> Html {
    let cell = |value: &f64| {
        html! { <td data-value={number::exact(*value)}>{ words.digits(&number::unsigned(*value, table.decimals())) }</td> }
    };
    let row = |(label, values): &(String, Vec<f64>)| {
        html! { <tr><th scope="row">{ label }</th>{ for values.iter().map(cell) }</tr> }
    };
    html! {
        <div class="loss">
            <table class="figures">
                <thead><tr><th scope="col">{ words.get("loss") }</th>{ for table.headings.iter().map(|it| html! { <th scope="col">{ it }</th> }) }</tr></thead>
                <tbody>{ for table.rows.iter().map(row) }</tbody>
            </table>
            <p class="about">{ words.get("loss.about") }</p>
        </div>
    }
}

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) plot: Plot,
    /// The axes that the screen holds still, by variable. Any other is fitted.
    #[prop_or_default]
    pub(crate) axes: Vec<(String, Axis)>,
    pub(crate) look: Look,
}

#[function_component]
pub(crate) fn Frontier(props: &Props) -> Html {
    let (node, words) = (use_node_ref(), &props.look.words);
    use_effect_with(props.clone(), {
        let node = node.clone();
        move |Props { plot, axes, look }| {
            let held = |name: &str| axes.iter().find(|(of, _)| of == name).map(|(_, axis)| *axis);
            paint(&node, look, |area| {
                plot.frontier(held, &look.words)?.draw(area, &look.theme).ok()
            });
        }
    });
    let lacks_discretion =
        props.plot.answer.frontier.as_ref().is_some_and(|it| it.discretion.is_none());
    html! {
        <figure class="plane frontier">
            <p class="readout"><span class="unit">{ words.get("frontier.unit") }</span></p>
            <div class="plot"><canvas ref={node} role="img" aria-label={words.get("frontier")} /></div>
            if lacks_discretion {
                <figcaption><p>{ words.get("frontier.no-discretion") }</p></figcaption>
            }
        </figure>
    }
}
