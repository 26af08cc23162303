//! Standard deviations and autocorrelations, as two bar charts that share their rows.

use midlun_api::{ModelInfo, MomentRow, Moments, number};
use midlun_charts::Axis;
use midlun_i18n::{Phrase, Words};
use yew::prelude::*;

use super::callbacks::emits;

/// `remove` is given a variable's name when its row is closed.
pub(crate) fn moments(
    moments: &Moments,
    axis: Axis,
    model_info: &ModelInfo,
    words: &Words,
    remove: &Callback<String>,
) -> Html {
    let largest = axis.high();
    let lowest = moments.rows.iter().filter_map(|row| row.autocorrelation).fold(0.0, f64::min);
    // A bar's ends are given as shares of its cell's width. Zero is at the left, unless a bar is negative.
    let cell = |value: f64, low: f64, high: f64| {
        let along = |at: f64| (at - low) / (high - low);
        let style = format!(
            "--zero:{:.4};--from:{:.4};--to:{:.4}",
            along(0.0),
            along(value.min(0.0)),
            along(value.max(0.0))
        );
        let digits = number::unsigned(value, number::decimals_for(value));
        html! { <td data-value={number::exact(value)}><div class="gauge"><b>{ words.digits(&digits) }</b><span class="bar" ~style={style} /></div></td> }
    };
    let row = |row: &MomentRow| {
        let label = model_info.label_of(&row.name, words);
        html! {
            <tr data-variable={row.name.clone()}>
                <th scope="row">{ &label }{ " " }<small>{ words.say(&row.unit.words()) }</small></th>
                { cell(row.sd, 0.0, largest) }
                { row.autocorrelation.map_or_else(|| html! { <td>{ words.get("readout-flat") }</td> }, |it| cell(it, lowest, 1.0)) }
                <td>
                    <button class="remove" aria-label={words.say(&Phrase::new("lab-remove-chart").text("label", label))}
                        onclick={emits(remove, row.name.clone())} />
                </td>
            </tr>
        }
    };
    let heading = |id: &str| html! { <th scope="col">{ words.get(id) }{ " " }<small>{ words.get(&format!("{id}.about")) }</small></th> };
    html! {
        <table class="figures moments">
            <thead>
                <tr><th scope="col">{ words.get("table-variable") }</th>{ heading("moments-sd") }{ heading("moments-autocorrelation") }<td /></tr>
            </thead>
            <tbody>{ for moments.rows.iter().map(row) }</tbody>
        </table>
    }
}
