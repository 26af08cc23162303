//! Shares of variance: for each variable, a stacked bar for each horizon. Each chart is a table too.

use std::rc::Rc;

use midlun_api::{ModelInfo, Variance, VarianceRow, number};
use midlun_charts::GROUP_COLOURS;
use midlun_i18n::Words;
use midlun_screens::shared::horizon_label;
use yew::prelude::*;

use super::caption::Caption;

/// A share this large, in per cent, has room for its figure.
const SMALLEST_LABELLED_SHARE: f64 = 7.0;

/// `remove` is given a variable's name when its chart is closed.
pub(crate) fn variance(
    variance: &Variance,
    model_info: &ModelInfo,
    words: &Rc<Words>,
    remove: &Callback<String>,
) -> Html {
    let labels: Vec<String> = variance.groups.iter().map(|group| group.label_in(words)).collect();
    let colour = |at: usize| format!("group-{}", at % GROUP_COLOURS);
    let part = |(at, share): (usize, &f64)| {
        html! {
            <span class={colour(at)} ~style={format!("--share:{share:.3}")} tabindex="-1" data-readout={format!("{}: {share:.0}%", labels[at])} data-value={number::exact(*share)}>
                <span class="unseen">{ &labels[at] }{ " " }</span>
                <span class={classes!((*share < SMALLEST_LABELLED_SHARE).then_some("unseen"))}>{ format!("{share:.0}") }</span>
            </span>
        }
    };
    let bar = |(horizon, shares): (&Option<usize>, &Option<Vec<f64>>)| {
        html! {
            <tr>
                <th scope="row">{ words.say(&horizon_label(*horizon)) }</th>
                <td>
                    if let Some(shares) = shares {
                        <div class="stack">{ for shares.iter().enumerate().map(part) }</div>
                    } else {
                        { words.get("variance-horizon.none") }
                    }
                </td>
            </tr>
        }
    };
    let chart = |row: &VarianceRow| {
        html! {
            <figure class="chart shares" key={row.name.clone()} data-variable={row.name.clone()}>
                <figcaption>
                    <Caption name={row.name.clone()} label={model_info.label_of(&row.name, words)} gloss={None::<String>} {words} {remove} />
                </figcaption>
                <table><tbody>{ for variance.horizons.iter().zip(&row.shares).map(bar) }</tbody></table>
            </figure>
        }
    };
    let key = |(at, label): (usize, &String)| html! { <li class={classes!("keyed", colour(at))}>{ label }</li> };
    html! {
        <>
            <ul class="groups" aria-label={words.get("variance-key")}>{ for labels.iter().enumerate().map(key) }</ul>
            <div class="charts">{ for variance.rows.iter().map(chart) }</div>
        </>
    }
}
