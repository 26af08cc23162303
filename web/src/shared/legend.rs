//! The legend of a chart's bars or models, which gives the value of each.

use midlun_api::Part;
use midlun_charts::{Bars, Chart, Line};
use midlun_i18n::Phrase;
use yew::prelude::*;

use super::classes::part_classes;
use super::text::{Highlight, choice};

/// The values are for the quarter under the cursor, or else the quarter that the page has picked, or
/// else that of the largest move. With `choose`, each part is a button that highlights it.
pub(super) fn parts_legend(chart: &Chart, label: &str, choose: Option<&Callback<String>>) -> Html {
    let Some(Bars { split, model_info, chosen }) = chart.bars else { return html! {} };
    let ((peak_at, peak), words) = (chart.series.largest(), chart.words);
    let quarter = chart.cursor.or(chart.marked_quarter).unwrap_or(peak_at);
    let item = |part: &Part| {
        let value = quarter.checked_sub(1).and_then(|at| part.values.get(at)).unwrap_or(&0.0);
        let content = html! {
            <><span>{ model_info.part_in(&part.name, words) }</span>{ " " }<b>{ chart.print(*value, peak) }</b></>
        };
        let content = match choose {
            Some(choose) => choice(&part.name, content, Highlight { model_info, chosen, choose }),
            None => {
                html! { <span class={part_classes(model_info, &part.name, None)} data-part={part.name.clone()}>{ content }</span> }
            }
        };
        html! { <li key={part.name.clone()}>{ content }</li> }
    };
    let time = match quarter {
        0 => Phrase::new("player-before"),
        _ => Phrase::new(chart.time_scale.message("parts-time"))
            .phrase("time", chart.time_scale.label(quarter)),
    };
    html! {
        <div class="parts">
            <p>{ words.say(&time) }</p>
            <ul aria-label={words.say(&Phrase::new("parts-key").text("label", label))}>{ for split.acting().map(item) }</ul>
        </div>
    }
}

/// For a chart of several models: each one's value under the cursor, or else its largest move.
pub(super) fn models_legend(chart: &Chart) -> Html {
    let item = |line: &Line| {
        let largest = line.series.largest().1;
        let value = chart.cursor.and_then(|quarter| line.series.at(quarter)).unwrap_or(largest);
        html! {
            <li class={classes!(format!("model-{}", line.colour), line.is_dashed.then_some("dashed"))}>
                <span class="keyed">{ &line.name }</span>{ " " }<b>{ chart.print(value, largest) }</b>
            </li>
        }
    };
    html! {
        if !chart.models.is_empty() {
            <ul class="models-key">{ for chart.models.iter().map(item) }</ul>
        }
    }
}
