//! One chart over time: its title, its canvas, a legend that shows the values under the cursor, and a
//! table for screen readers.

use std::rc::Rc;

use midlun_charts::{Frame, Mark, ThemeColour, Timeline, Trace};
use midlun_i18n::{Phrase, Words};
use web_sys::Element;
use yew::prelude::*;

use crate::shared::callbacks::emits_if_some;
use crate::shared::canvas::paint;
use crate::shared::chart::stepped;
use crate::shared::cursor::{on_leave, use_cursor};
use crate::shared::look::Look;

#[derive(Clone, PartialEq, Properties)]
pub(super) struct Props {
    pub(super) name: String,
    pub(super) label: String,
    pub(super) unit: String,
    pub(super) timeline: Rc<Timeline>,
    pub(super) look: Look,
}

#[function_component]
pub(super) fn TimelineFigure(props: &Props) -> Html {
    let Props { name, label, unit, timeline, look } = props;
    let (node, chosen, words) = (use_node_ref(), use_cursor(), &look.words);
    let (quarters, zoom) = (timeline.steps(), look.zoom);
    // The chosen quarter counts from 1, as the keyboard and `Frame` do, and the cursor from 0.
    let now = chosen.filter(|quarter| *quarter <= quarters);
    let cursor = now.map(|quarter| quarter - 1);
    use_effect_with((Rc::clone(timeline), look.clone(), cursor), {
        let node = node.clone();
        move |(timeline, look, cursor)| {
            paint(&node, look, |area| timeline.draw(area, &look.theme, *cursor, &look.words).ok());
        }
    });
    let set = Callback::from(move |quarter: Option<usize>| chosen.set(quarter));
    let point = set.reform(move |event: PointerEvent| {
        let place = event.target_unchecked_into::<Element>().get_bounding_client_rect();
        let frame = Frame { width: place.width() / zoom, height: place.height() / zoom, quarters };
        Some(frame.quarter_at((f64::from(event.client_x()) - place.left()) / zoom))
    });
    let at =
        cursor.or(timeline.default_cursor).unwrap_or(usize::MAX).min(quarters.saturating_sub(1));
    let legend_item = |trace: &Trace| {
        html! { <li class={classes(trace)}><span class="keyed">{ &trace.name }</span>{ " " }<b>{ timeline.print(trace, at, words) }</b></li> }
    };
    let only_trace = if let [only] = &timeline.traces[..] { Some(only) } else { None };
    html! {
        <figure class="chart" data-variable={name.clone()}>
            <figcaption><h3>{ label }</h3></figcaption>
            <p class="readout">
                <span class="unit">{ unit }</span>
                <span aria-live={if cursor.is_some() { "polite" } else { "off" }}>
                    { words.say(&timeline.label(at)) }
                    if let Some(value) = only_trace.and_then(|trace| timeline.print(trace, at, words)) {
                        { ": " }<b>{ value }</b>
                    }
                </span>
            </p>
            <div class="plot">
                <canvas ref={node} tabindex="0" role="img" aria-label={words.say(&Phrase::new("chart-description").text("label", label))}
                    onpointerdown={point.clone()} onpointermove={point} onpointerleave={on_leave(&set)} onblur={set.reform(|_| None)}
                    onkeydown={emits_if_some(&set, move |event: KeyboardEvent| stepped(&event, now, quarters))} />
            </div>
            if only_trace.is_none() {
                <ul class="traces">{ for timeline.traces.iter().map(legend_item) }</ul>
            }
            <HiddenTable caption={format!("{label} ({unit})")} {timeline} {words} />
        </figure>
    }
}

fn classes(trace: &Trace) -> Classes {
    let ink = match trace.colour {
        ThemeColour::Plain => "plain".to_owned(),
        ThemeColour::Muted => "muted".to_owned(),
        ThemeColour::Faint => "faint".to_owned(),
        ThemeColour::Current => "own".to_owned(),
        ThemeColour::Model(at) => format!("model-{at}"),
        ThemeColour::Group(at) => format!("group-{}", at % midlun_charts::GROUP_COLOURS),
    };
    let mark = match trace.mark {
        Mark::Line | Mark::Unbroken => "line",
        Mark::Dashes => "dashes",
        Mark::Bars => "bars",
        Mark::Band(_) => "band",
    };
    classes!(ink, format!("as-{mark}"))
}

#[derive(PartialEq, Properties)]
struct HiddenTableProps {
    caption: String,
    timeline: Rc<Timeline>,
    words: Rc<Words>,
}

/// The chart's numbers, in a table that only screen readers show.
#[function_component]
fn HiddenTable(HiddenTableProps { caption, timeline, words }: &HiddenTableProps) -> Html {
    let row = |at: usize| {
        let cell = |trace: &Trace| html! { <td data-value={trace.values[at].map(|it| it.to_string())}>{ timeline.print(trace, at, words) }</td> };
        html! { <tr><th scope="row">{ words.say(&timeline.label(at)) }</th>{ for timeline.traces.iter().map(cell) }</tr> }
    };
    html! {
        <div class="unseen">
            <table>
                <caption>{ caption }</caption>
                <thead>
                    <tr>
                        <th scope="col">{ words.get("table-time.quarters") }</th>
                        { for timeline.traces.iter().map(|trace| html! { <th scope="col">{ &trace.name }</th> }) }
                    </tr>
                </thead>
                <tbody>{ for (0..timeline.steps()).map(row) }</tbody>
            </table>
        </div>
    }
}
