//! Standard deviations and autocorrelations, as two bar charts that share their rows.

use midlun_charts::Axis;
use midlun_lab::{Action, Edit};
use midlun_scenario::{Menu, MomentRow, Moments, number};
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use crate::view::always;

pub(crate) fn moments(
    moments: &Moments,
    axis: Axis,
    menu: &Menu,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    let largest = axis.high();
    let lowest = moments.rows.iter().filter_map(|row| row.autocorrelation).fold(0.0, f64::min);
    // Each bar runs between two parts of its rail. Zero is the rail's start, unless a bar needs more.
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
        let label = menu.label_of(&row.name, words);
        html! {
            <tr data-variable={row.name.clone()}>
                <th scope="row">{ &label }{ " " }<small>{ words.say(&row.unit.words()) }</small></th>
                { cell(row.sd, 0.0, largest) }
                { row.autocorrelation.map_or_else(|| html! { <td>{ words.get("readout-flat") }</td> }, |it| cell(it, lowest, 1.0)) }
                <td>
                    <button class="remove" aria-label={words.say(&Phrase::new("lab-remove-chart").text("label", label))}
                        onclick={always(act, Action::Edit(Edit::RemoveChart(row.name.clone())))} />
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
