//! The diagram with its time slider, which can be played, paused and dragged.

use std::cell::Cell;
use std::rc::Rc;

use gloo::render::request_animation_frame;
use midlun_charts::TimeScale;
use midlun_i18n::Phrase;
use midlun_screens::explain::{Action, HORIZON, Question, sentences};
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

/// What tells one story from another: the model and the shock.
pub(super) fn story(question: &Question) -> String {
    format!("{} {}", question.model_info().id, question.shock().name)
}

/// Only this component is drawn again at every frame. The rest of the page is told of whole
/// quarters.
#[function_component]
pub(super) fn Player(props: &AnswerProps) -> Html {
    let AnswerProps { ref answered, quarter, ref look, ref act, ref choose, .. } = *props;
    // A frame that is already on its way must see a pause or a restart at once, and Yew's own state
    // would change only with the next drawing.
    let (state, redraw) = (use_memo((), |()| Cell::new(None::<Playing>)), use_force_update());
    let has_played = use_mut_ref(|| false);
    let play_from = Callback::from({
        let (state, redraw, act) = (Rc::clone(&state), redraw.clone(), act.clone());
        move |(quarter, is_playing): (usize, bool)| {
            state.set(is_playing.then_some(Playing { time: quarter as f64, timestamp: None }));
            act.emit(Action::ShowQuarter(quarter));
            redraw.force_update();
        }
    });
    // Another shock or model is another story, so playing starts from its beginning: as soon as its
    // answer has come if the diagram is playing, and otherwise next time.
    use_effect_with(props.story.clone(), {
        let (state, has_played, play_from) =
            (Rc::clone(&state), has_played.clone(), play_from.clone());
        move |_| {
            has_played.replace(state.get().is_some());
            if state.get().is_some() {
                play_from.emit((0, true));
            }
        }
    });
    // This effect runs after every drawing, and not only after a change, because two frames can
    // have the same time.
    use_effect({
        let (state, act) = (Rc::clone(&state), act.clone());
        let is_moving = state.get().is_some() && props.story == story(&answered.question);
        move || {
            let advance = move |now: f64| {
                let Some(Playing { time: before, timestamp }) = state.get() else { return };
                let elapsed =
                    timestamp.map_or(0.0, |then| (now - then).min(MAX_FRAME_MILLISECONDS));
                let time = before + elapsed / QUARTER_MILLISECONDS;
                state
                    .set((time < HORIZON as f64).then_some(Playing { time, timestamp: Some(now) }));
                if time.round() != before.round() {
                    act.emit(Action::ShowQuarter(time.round() as usize));
                }
                redraw.force_update();
            };
            let frame = if is_moving { Some(request_animation_frame(advance)) } else { None };
            move || drop(frame)
        }
    });
    let playing = state.get();
    let toggle = play_from.reform({
        let has_played = has_played.clone();
        move |_| {
            // The diagram opens at a later quarter, so the first play goes back to the start, which
            // the reader has not seen.
            let goes_on = has_played.replace(true) && quarter < HORIZON;
            (if goes_on || playing.is_some() { quarter } else { 0 }, playing.is_none())
        }
    });
    let scrub = play_from.reform(move |picked: f64| {
        has_played.replace(true);
        (picked as usize, false)
    });

    let words = &look.words;
    let time = match playing {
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
