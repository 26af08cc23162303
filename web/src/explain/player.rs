//! The diagram with its time slider and its caption. It can be played, paused and dragged.

use std::cell::Cell;
use std::rc::Rc;

use gloo::render::request_animation_frame;
use midlun_charts::TimeScale;
use midlun_i18n::Phrase;
use midlun_screens::explain::{
    Action, HORIZON, Playback, Question, Stage, sentences, stages, summary,
};
use yew::prelude::*;

use super::AnswerProps;
use super::diagram::DiagramView;
use crate::shared::classes::part_classes;
use crate::shared::range::Range;
use crate::shared::text::marked;

/// What tells one story from another: the model and the shock.
pub(super) fn story(question: &Question) -> String {
    format!("{} {}", question.model_info().id, question.shock().name)
}

/// Only this component is drawn again at every frame. The rest of the page is told of whole
/// quarters.
#[function_component]
pub(super) fn Player(props: &AnswerProps) -> Html {
    let AnswerProps { ref answered, quarter, ref look, ref act, .. } = *props;
    let words = &look.words;
    // A frame that is already on its way must see a pause or a restart at once, and Yew's own state
    // would change only with the next drawing.
    let (state, redraw) = (use_memo((), |()| Cell::new(None::<Playback>)), use_force_update());
    let stages = use_memo(
        (answered.clone(), Rc::clone(words), quarter.is_some()),
        |(answered, words, is_dated)| {
            if *is_dated { stages(answered, words) } else { Vec::new() }
        },
    );
    let play_from = Callback::from({
        let (state, redraw, act) = (Rc::clone(&state), redraw.clone(), act.clone());
        move |(quarter, is_playing): (usize, bool)| {
            state.set(is_playing.then_some(Playback::from(quarter)));
            act.emit(if quarter == 0 { Action::ShowSummary } else { Action::ShowQuarter(quarter) });
            redraw.force_update();
        }
    });
    // Another shock or model is another story, which is played from its beginning once its answer has come.
    use_effect_with(props.story.clone(), {
        let (state, play_from) = (Rc::clone(&state), play_from.clone());
        move |_| state.get().iter().for_each(|_| play_from.emit((1, true)))
    });
    // This effect runs after every drawing, and not only after a change, because two frames can
    // have the same time.
    use_effect({
        let (state, act, stages) = (Rc::clone(&state), act.clone(), Rc::clone(&stages));
        let is_moving = state.get().is_some() && props.story == story(&answered.question);
        move || {
            let advance = move |now: f64| {
                let Some(before) = state.get() else { return };
                let after = before.advanced(now, &stages);
                state.set(Some(after).filter(|it| !it.has_ended()));
                if after.quarter() != before.quarter() {
                    act.emit(Action::ShowQuarter(after.quarter()));
                }
                redraw.force_update();
            };
            let frame = if is_moving { Some(request_animation_frame(advance)) } else { None };
            move || drop(frame)
        }
    });
    let playing = state.get();
    let toggle = play_from.reform(move |_| match quarter {
        Some(quarter) if playing.is_some() => (quarter, false),
        Some(quarter @ 1..HORIZON) => (quarter, true),
        _ => (1, playing.is_none()),
    });

    let time = match playing {
        Some(playing) if !look.reduces_motion => Some(playing.time),
        _ => quarter.map(|it| it as f64),
    };
    let [heading, when] = match quarter {
        None => ["diagram-summary", "player-summary"],
        Some(0) => ["diagram.before", "player-before"],
        Some(1) => ["diagram-summary.first", "player-summary.first"],
        Some(_) => ["diagram.now", "player-later"],
    }
    .map(|id| {
        words.say(&Phrase::new(id).phrase("time", TimeScale::Years.label(quarter.unwrap_or(0))))
    });
    let diagram = DiagramView { answered, time, quarter, look, highlight: props.highlight() };
    html! {
        <section class={classes!("stage", quarter.map(|_| "dated"))} aria-label={words.get("diagram")}>
            <p class="now">{ marked(&heading, words, None) }</p>
            { diagram.draw() }
            <div class="player">
                <button class={classes!("play", playing.is_some().then_some("playing"))} onclick={toggle}>
                    { words.get(if playing.is_some() { "player-pause" } else { "player-play" }) }
                </button>
                <Range label={words.get("player-time")} spoken={when.clone()} value={quarter.unwrap_or(0) as f64}
                    low={0.0} high={HORIZON as f64} step={1.0} dragged={play_from.reform(|picked: f64| (picked as usize, false))} />
                <b>{ when }</b>
            </div>
            <p class="caption" aria-live={if props.is_draft() { "off" } else { "polite" }}>{ caption(props, &stages) }</p>
        </section>
    }
}

/// What the chosen channel does, or else the stage that has been reached, or else the note on the summary.
fn caption(props: &AnswerProps, stages: &[Stage]) -> Html {
    let AnswerProps { answered, quarter, look, .. } = props;
    let (words, model_info) = (&look.words, answered.question.model_info());
    if let Some(part) = props.chosen.as_deref() {
        let effect = sentences::part_effect(
            answered,
            part,
            quarter.unwrap_or_else(|| answered.key_quarter()),
        );
        return html! {
            <>
                <b class={classes!("swatch", part_classes(model_info, part, None))}>{ model_info.part_in(part, words) }</b>
                { " " }{ model_info.about_part_in(part, words) }{ " " }
                { effect.map(|effect| marked(&words.say(&effect), words, None)) }{ " " }
                { model_info.channel_of(part).and_then(|it| it.gauge.as_ref()).map(|it| words.or(&format!("gauge-{it}"), "")) }
            </>
        };
    }
    let text = match quarter {
        None => summary::note(answered, words),
        Some(now) => stages
            .iter()
            .rfind(|it| it.quarter <= *now)
            .map_or_else(|| words.get("diagram.hint"), |it| it.text.clone()),
    };
    marked(&text, words, None)
}
