//! The key to a chart's bars or models, which reads out each.

use midlun_charts::{Bars, Chart, Line};
use midlun_scenario::Part;
use midlun_words::Phrase;
use yew::prelude::*;

use super::part_classes;
use super::text::{Lighting, choice};

/// It reads the quarter under the cursor, or else the page's moment, or else the largest move.
/// With `choose`, each part is a button that lights it up.
pub(super) fn key(chart: &Chart, label: &str, choose: Option<&Callback<String>>) -> Html {
    let Some(Bars { split, menu, chosen }) = chart.bars else { return html! {} };
    let ((peak_at, peak), words) = (chart.series.largest(), chart.words);
    let quarter = chart.cursor.or(chart.moment).unwrap_or(peak_at);
    let item = |part: &Part| {
        let value = quarter.checked_sub(1).and_then(|at| part.values.get(at)).unwrap_or(&0.0);
        let content = html! {
            <><span>{ menu.part_in(&part.name, words) }</span>{ " " }<b>{ chart.print(*value, peak) }</b></>
        };
        let content = match choose {
            Some(choose) => choice(&part.name, content, Lighting { menu, chosen, choose }),
            None => {
                html! { <span class={part_classes(menu, &part.name, None)} data-part={part.name.clone()}>{ content }</span> }
            }
        };
        html! { <li key={part.name.clone()}>{ content }</li> }
    };
    let time = match quarter {
        0 => Phrase::new("player-before"),
        _ => {
            Phrase::new(chart.clock.message("parts-time")).phrase("time", chart.clock.tell(quarter))
        }
    };
    html! {
        <div class="parts">
            <p>{ words.say(&time) }</p>
            <ul aria-label={words.say(&Phrase::new("parts-key").text("label", label))}>{ for split.acting().map(item) }</ul>
        </div>
    }
}

/// For a chart of several models: each one's value under the cursor, or else its largest move.
pub(super) fn models_key(chart: &Chart) -> Html {
    let item = |line: &Line| {
        let largest = line.series.largest().1;
        let value = chart.cursor.and_then(|quarter| line.series.at(quarter)).unwrap_or(largest);
        html! {
            <li class={format!("model-{}", line.colour)}>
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
