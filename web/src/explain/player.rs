//! The diagram with its time slider, which can be played, paused and dragged.

use gloo::render::request_animation_frame;
use midlun_charts::TimeScale;
use midlun_i18n::Phrase;
use midlun_screens::explain::{Action, HORIZON, sentences};
use yew::prelude::*;

use super::AnswerProps;
use super::diagram::DiagramView;
use crate::shared::classes::part_classes;
use crate::shared::range::Range;
use crate::shared::text::{Highlight, marked};

/// How long it takes to play one quarter.
const QUARTER_MILLISECONDS: f64 = 480.0;
/// A longer gap between frames, as after a hidden tab, counts as only this long.
const MAX_FRAME_MILLISECONDS: f64 = 100.0;

/// Where playing has got to, in quarters, and the browser's time when it got there.
#[derive(Clone, Copy)]
struct Playing {
    time: f64,
    timestamp: Option<f64>,
}

/// Only this component is drawn again at every frame. The rest of the page is told of whole
/// quarters.
#[function_component]
pub(super) fn Player(props: &AnswerProps) -> Html {
    let AnswerProps { ref answered, quarter, ref look, ref act, ref choose, .. } = *props;
    let (playing, has_played) = (use_state(|| None::<Playing>), use_mut_ref(|| false));
    // This effect runs after every drawing, and not only after a change, because two frames can
    // have the same time.
    use_effect({
        let (now, playing, act) = (*playing, playing.setter(), act.clone());
        move || {
            let frame = now.map(|Playing { time: before, timestamp }| {
                request_animation_frame(move |now| {
                    let elapsed =
                        timestamp.map_or(0.0, |then| (now - then).min(MAX_FRAME_MILLISECONDS));
                    let time = before + elapsed / QUARTER_MILLISECONDS;
                    let next = Playing { time, timestamp: Some(now) };
                    playing.set(if time < HORIZON as f64 { Some(next) } else { None });
                    if time.round() != before.round() {
                        act.emit(Action::ShowQuarter(time.round() as usize));
                    }
                })
            });
            move || drop(frame)
        }
    });
    // Another shock or model is another story, so playing starts from its beginning: at once if the
    // diagram is playing, and otherwise next time.
    let story = (answered.question.model_info().id.clone(), answered.question.shock().name.clone());
    use_effect_with(story, {
        let (playing, has_played, act) = (playing.clone(), has_played.clone(), act.clone());
        move |_| {
            has_played.replace(playing.is_some());
            if playing.is_some() {
                act.emit(Action::ShowQuarter(0));
                playing.set(Some(Playing { time: 0.0, timestamp: None }));
            }
        }
    });
    let toggle = {
        let (playing, has_played, act) = (playing.clone(), has_played.clone(), act.clone());
        move |_| {
            // The diagram opens at a later quarter, so the first play goes back to the start, which
            // the reader has not seen.
            let from = if has_played.replace(true) && quarter < HORIZON { quarter } else { 0 };
            if playing.is_some() {
                act.emit(Action::ShowQuarter(quarter));
                playing.set(None);
            } else {
                act.emit(Action::ShowQuarter(from));
                playing.set(Some(Playing { time: from as f64, timestamp: None }));
            }
        }
    };
    let scrub = act.reform({
        let playing = playing.clone();
        move |picked: f64| {
            has_played.replace(true);
            playing.set(None);
            Action::ShowQuarter(picked as usize)
        }
    });

    let words = &look.words;
    let time = match *playing {
        Some(playing) if !look.reduces_motion => playing.time,
        _ => quarter as f64,
    };
    let dated = |before: &str, later: &str| {
        let id = if quarter == 0 { before } else { later };
        words.say(&Phrase::new(id).phrase("time", TimeScale::Years.label(quarter)))
    };
    let when = dated("player-before", "player-later");
    let (model_info, chosen) = (answered.question.model_info(), props.chosen.as_deref());
    let caption = match chosen {
        None => marked(&words.get("diagram.hint"), words, None),
        Some(part) => html! {
            <>
                <b class={classes!("swatch", part_classes(model_info, part, None))}>{ model_info.part_in(part, words) }</b>
                { " " }{ model_info.about_part_in(part, words) }{ " " }
                { sentences::part_effect(answered, part, quarter).map(|effect| marked(&words.say(&effect), words, None)) }{ " " }
                { model_info.channel_of(part).and_then(|it| it.gauge.as_ref()).map(|it| words.or(&format!("gauge-{it}"), "")) }
            </>
        },
    };
    let diagram = DiagramView {
        answered,
        time,
        quarter,
        look,
        highlight: Highlight { model_info, chosen, choose },
    };
    html! {
        <section class="stage" aria-label={words.get("diagram")}>
            <p class="now">{ marked(&dated("diagram.before", "diagram.now"), words, None) }</p>
            { diagram.draw() }
            <div class="player">
                <button class={classes!("play", playing.is_some().then_some("playing"))} onclick={toggle}>
                    { words.get(if playing.is_some() { "player-pause" } else { "player-play" }) }
                </button>
                <Range label={words.get("player-time")} spoken={when.clone()} value={quarter as f64}
                    low={0.0} high={HORIZON as f64} step={1.0} dragged={scrub} />
                <b>{ when }</b>
            </div>
            <p class="caption" aria-live={if playing.is_some() { "off" } else { "polite" }}>{ caption }</p>
        </section>
    }
}
