//! One chart over time: its title, its canvas, a legend that shows the values under the cursor, and a
//! table for screen readers.

use std::rc::Rc;

use midlun_charts::{Frame, Mark, Timeline, Trace};
use midlun_i18n::{Phrase, Words};
use midlun_screens::shared::DatedChart;
use web_sys::Element;
use yew::prelude::*;

use super::callbacks::emits_if_some;
use super::canvas::{Layers, use_print_drawing};
use super::chart::stepped;
use super::classes::colour_class;
use super::cursor::{on_leave, use_cursor};
use super::look::Look;

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) chart: DatedChart,
    pub(crate) caption: Html,
    pub(crate) look: Look,
    /// A draft is drawn only if it can be seen, and the table keeps the last numbers that were not a draft.
    #[prop_or_default]
    pub(crate) is_draft: bool,
    /// The step to mark and read out while the reader points at no other.
    #[prop_or_default]
    pub(crate) marked: Option<usize>,
    /// What lies over the canvas.
    #[prop_or_default]
    pub(crate) children: Html,
}

#[function_component]
pub(crate) fn TimelineFigure(props: &Props) -> Html {
    let Props { chart: DatedChart { name, label, unit, timeline }, look, is_draft, .. } = props;
    let (layers, chosen, words) = (use_mut_ref(Layers::default), use_cursor(), &look.words);
    let (quarters, zoom) = (timeline.steps(), look.zoom);
    // The chosen quarter counts from 1, as the keyboard and `Frame` do, and the cursor from 0.
    let now = chosen.filter(|quarter| *quarter <= quarters);
    let cursor = now.map(|quarter| quarter - 1).or(props.marked);
    use_effect_with((Rc::clone(timeline), look.clone(), cursor, *is_draft), {
        let layers = Rc::clone(&layers);
        move |(timeline, look, cursor, is_draft)| {
            layers.borrow_mut().paint_timeline(timeline, *cursor, look, *is_draft);
        }
    });
    use_print_drawing({
        let (layers, timeline, words) = (Rc::clone(&layers), Rc::clone(timeline), Rc::clone(words));
        move || {
            layers.borrow_mut().paint_timeline(
                &timeline,
                None,
                &Look::new(Rc::clone(&words)),
                false,
            );
        }
    });
    let tabled = use_mut_ref(|| Rc::clone(timeline));
    if !is_draft {
        tabled.replace(Rc::clone(timeline));
    }
    let set = Callback::from(move |quarter: Option<usize>| chosen.set(quarter));
    let point = set.reform(move |event: PointerEvent| {
        let place = event.target_unchecked_into::<Element>().get_bounding_client_rect();
        let frame = Frame { width: place.width() / zoom, height: place.height() / zoom, quarters };
        Some(frame.quarter_at((f64::from(event.client_x()) - place.left()) / zoom))
    });
    let at =
        cursor.or(timeline.default_cursor).unwrap_or(usize::MAX).min(quarters.saturating_sub(1));
    // A chart that calls out its own values has others only for a reader who points at a quarter.
    let has_values = cursor.is_some() || timeline.callouts.is_empty();
    let has_date = has_values || timeline.callouts.iter().all(|step| *step == at);
    let legend_item = |trace: &Trace| {
        let value = if has_values { timeline.print(trace, at, words) } else { None };
        html! { <li class={classes(trace)}><span class="keyed">{ &trace.name }</span>{ " " }<b>{ value }</b></li> }
    };
    let only_trace = if let [only] = &timeline.traces[..] { Some(only) } else { None };
    html! {
        <figure class="chart" data-variable={name.clone()} data-axis={timeline.axis().high().to_string()}>
            <figcaption>{ props.caption.clone() }</figcaption>
            <p class="readout">
                <span class="unit">{ unit }</span>
                <span aria-live={if now.is_some() { "polite" } else { "off" }}>
                    if has_date {
                        { words.say(&timeline.label(at)) }
                    }
                    if let Some(value) = only_trace.and_then(|trace| timeline.print(trace, at, words)) {
                        { ": " }<b>{ value }</b>
                    }
                </span>
            </p>
            <div class="plot">
                <canvas ref={layers.borrow().grid.clone()} aria-hidden="true" />
                <canvas ref={layers.borrow().lines.clone()} tabindex="0" role="img" aria-label={words.say(&Phrase::new("chart-description").text("label", label))}
                    onpointerdown={point.clone()} onpointermove={point} onpointerleave={on_leave(&set)} onblur={set.reform(|_| None)}
                    onkeydown={emits_if_some(&set, move |event: KeyboardEvent| stepped(&event, now, quarters))} />
                { props.children.clone() }
            </div>
            if only_trace.is_none() {
                <ul class="traces">{ for timeline.traces.iter().filter(|it| it.mark != Mark::Background).map(legend_item) }</ul>
            }
            <HiddenTable caption={format!("{label} ({unit})")} timeline={tabled.borrow().clone()} {words} />
        </figure>
    }
}

fn classes(trace: &Trace) -> Classes {
    let mark = match trace.mark {
        Mark::Line | Mark::Unbroken | Mark::Reference | Mark::Background => "line",
        Mark::Dashes => "dashes",
        Mark::Bars => "bars",
        Mark::Band(_) => "band",
    };
    classes!(colour_class(trace.colour), format!("as-{mark}"))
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
