//! A diagram of curves, with a player that takes it through time.

use gloo::timers::callback::Timeout;
use midlun_charts::Axis;
use midlun_screens::shared::{CurvePlot, Plot};
use yew::prelude::*;

use super::canvas::{paint, use_print_drawing};
use super::look::Look;
use super::range::Range;

/// Milliseconds for which each quarter is shown while the diagram plays.
const QUARTER_TIME: u32 = 800;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub(crate) plot: Plot,
    /// Each panel's axes. By default they fit the economy's path.
    #[prop_or_default]
    pub(crate) axes: Option<Vec<[Axis; 2]>>,
    pub(crate) quarter: Option<usize>,
    /// Is told of each quarter that the reader goes to. Without it the diagram keeps its own quarter,
    /// and `quarter` is only the first.
    #[prop_or_default]
    pub(crate) show: Option<Callback<usize>>,
    #[prop_or(true)]
    pub(crate) has_notes: bool,
    pub(crate) look: Look,
}

#[function_component]
pub(crate) fn CurveDiagram(Props { plot, axes, quarter, show, has_notes, look }: &Props) -> Html {
    let (own_quarter, is_playing) = (use_state_eq(|| None), use_state_eq(|| false));
    let chosen = own_quarter.or(*quarter);
    let curves = CurvePlot::new(plot, chosen);
    let (now, last) = curves.map_or((0, 0), |it| (it.quarter, it.last_move()));
    let show = show.clone().unwrap_or_else(|| Callback::from(move |to| own_quarter.set(Some(to))));
    use_effect_with((now, *is_playing), {
        let (show, set_playing) = (show.clone(), is_playing.setter());
        move |&(now, is_playing)| {
            set_playing.set(is_playing && now < last);
            let step = move || show.emit(now + 1);
            let timer = if is_playing { Some(Timeout::new(QUARTER_TIME, step)) } else { None };
            move || drop(timer)
        }
    });
    let Some(curves) = curves else { return html! {} };
    let (words, axes) = (&look.words, axes.clone().unwrap_or_else(|| curves.fitted_axes()));

    // Play goes on from a quarter that the reader has stopped in, and otherwise starts from the baseline.
    let (toggle, go, restarts) =
        (is_playing.clone(), show.clone(), chosen.is_none() || now >= last);
    let onclick = move |_| {
        if !*toggle && restarts {
            go.emit(0);
        }
        toggle.set(!*toggle);
    };
    let set_playing = is_playing.setter();
    let dragged = show.reform(move |to: f64| {
        set_playing.set(false);
        to as usize
    });
    let readouts = Vec::from_iter(curves.planes(&axes, words).iter().map(|it| curves.readout(it)));
    let (title, time) = (curves.diagram().label_in(words), curves.time(words));
    let panel = |(index, readout): (usize, &String)| {
        html! {
            <div>
                <p class="readout">{ readout }</p>
                <Canvas plot={plot.clone()} axes={axes.clone()} {index} quarter={now} label={format!("{title}. {time}: {readout}")} look={look.clone()} />
            </div>
        }
    };
    html! {
        <figure class="plane" data-quarter={now.to_string()} data-panels={readouts.len().to_string()}>
            <div class="panels">{ for readouts.iter().enumerate().map(panel) }</div>
            <div class="player">
                <button class={classes!("play", is_playing.then_some("playing"))} {onclick}>
                    { words.get(if *is_playing { "player-pause" } else { "player-play" }) }
                </button>
                <Range label={words.get("player-time")} spoken={format!("{time}: {}", readouts.join("; "))} value={now as f64}
                    low={0.0} high={curves.horizon() as f64} step={1.0} {dragged} />
                <b>{ &time }</b>
            </div>
            if *has_notes {
                <figcaption>
                    <p>{ curves.diagram().about_in(words) }</p>
                    <p class="about">{ words.get("curves.key") }{ for curves.notes(words).iter().map(|it| format!(" {}", words.say(it))) }</p>
                </figcaption>
            }
        </figure>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct CanvasProps {
    plot: Plot,
    axes: Vec<[Axis; 2]>,
    /// Which of the diagram's panels this is.
    index: usize,
    quarter: usize,
    label: String,
    look: Look,
}

#[function_component]
fn Canvas(props: &CanvasProps) -> Html {
    let node = use_node_ref();
    let draw = {
        let (node, CanvasProps { plot, axes, index, quarter, .. }) = (node.clone(), props.clone());
        move |look: &Look| {
            paint(&node, look, |area| {
                let planes = CurvePlot::new(&plot, Some(quarter))?.planes(&axes, &look.words);
                planes.get(index)?.draw(area, &look.theme).ok()
            });
        }
    };
    let (print, words) = (draw.clone(), props.look.words.clone());
    use_print_drawing(move || print(&Look::new(words.clone())));
    use_effect_with(props.clone(), move |props| draw(&props.look));
    html! { <div class="plot"><canvas ref={node} role="img" aria-label={props.label.clone()} /></div> }
}
