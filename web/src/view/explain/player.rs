//! The diagram with its clock, which can be played, paused and scrubbed.

use gloo::render::request_animation_frame;
use midlun_charts::Clock;
use midlun_explain::{Action, HORIZON, story};
use midlun_words::Phrase;
use yew::prelude::*;

use super::Props;
use super::diagram::Picture;
use crate::view::part_classes;
use crate::view::range::Range;
use crate::view::text::{Lighting, marked};

/// Milliseconds for a quarter.
const PACE: f64 = 480.0;
/// A frame that comes later than this, as after a hidden tab, does not make up the time.
const LONGEST_FRAME: f64 = 100.0;

/// Where playing has got to, in quarters, and the browser's time when it got there.
#[derive(Clone, Copy)]
struct Playing {
    time: f64,
    stamp: Option<f64>,
}

/// Only this is drawn again at every frame. The rest of the page hears of whole quarters.
#[function_component]
pub(super) fn Player(props: &Props) -> Html {
    let Props { ref scene, moment, ref look, ref act, ref choose, .. } = *props;
    let (playing, has_played) = (use_state(|| None::<Playing>), use_mut_ref(|| false));
    // After every drawing, and not only a changed one: two frames can have the same time.
    use_effect({
        let (now, playing, act) = (*playing, playing.setter(), act.clone());
        move || {
            let frame = now.map(|Playing { time: before, stamp }| {
                request_animation_frame(move |now| {
                    let time =
                        before + stamp.map_or(0.0, |then| (now - then).min(LONGEST_FRAME)) / PACE;
                    playing
                        .set((time < HORIZON as f64).then_some(Playing { time, stamp: Some(now) }));
                    if time.round() != before.round() {
                        act.emit(Action::Seek(time.round() as usize));
                    }
                })
            });
            move || drop(frame)
        }
    });
    // Another shock is another story, which is played from its start.
    use_effect_with(scene.question.shock().name.clone(), {
        let (playing, has_played) = (playing.setter(), has_played.clone());
        move |_| {
            if has_played.replace(false) {
                playing.set(None);
            }
        }
    });
    let toggle = {
        let (playing, has_played, act) = (playing.clone(), has_played.clone(), act.clone());
        move |_| {
            // At first the clock stands where the story does, and the reader has not seen the start.
            let from = if has_played.replace(true) && moment < HORIZON { moment } else { 0 };
            act.emit(Action::Seek(if playing.is_some() { moment } else { from }));
            playing.set(playing.is_none().then_some(Playing { time: from as f64, stamp: None }));
        }
    };
    let scrub = act.reform({
        let playing = playing.clone();
        move |quarter: f64| {
            has_played.replace(true);
            playing.set(None);
            Action::Seek(quarter as usize)
        }
    });

    let words = &look.words;
    let time = playing.filter(|_| !look.is_calm).map_or(moment as f64, |playing| playing.time);
    let dated = |before: &str, later: &str| {
        let id = if moment == 0 { before } else { later };
        words.say(&Phrase::new(id).phrase("time", Clock::Years.tell(moment)))
    };
    let when = dated("player-before", "player-later");
    let (menu, chosen) = (scene.question.menu(), props.chosen.as_deref());
    let caption = match chosen {
        None => marked(&words.get("diagram.hint"), words, None),
        Some(part) => html! {
            <>
                <b class={classes!("swatch", part_classes(menu, part, None))}>{ menu.part_in(part, words) }</b>
                { " " }{ menu.about_part_in(part, words) }{ " " }
                { story::effect(scene, part, moment).map(|effect| marked(&words.say(&effect), words, None)) }{ " " }
                { menu.channel_of(part).and_then(|it| it.gauge.as_ref()).map(|it| words.or(&format!("gauge-{it}"), "")) }
            </>
        },
    };
    let picture =
        Picture { scene, time, moment, look, lighting: Lighting { menu, chosen, choose } };
    html! {
        <section class="stage" aria-label={words.get("diagram")}>
            <p class="now">{ marked(&dated("diagram.before", "diagram.now"), words, None) }</p>
            { picture.draw() }
            <div class="player">
                <button class={classes!("play", playing.is_some().then_some("playing"))} onclick={toggle}>
                    { words.get(if playing.is_some() { "player-pause" } else { "player-play" }) }
                </button>
                <Range label={words.get("player-time")} spoken={when.clone()} value={moment as f64}
                    low={0.0} high={HORIZON as f64} step={1.0} dragged={scrub} />
                <b>{ when }</b>
            </div>
            <p class="caption" aria-live={if playing.is_some() { "off" } else { "polite" }}>{ caption }</p>
        </section>
    }
}
