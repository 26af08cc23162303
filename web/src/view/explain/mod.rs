//! Explain, the front page: a question, its controls, the diagram, the sentences and the charts.

mod charts;
mod controls;
mod diagram;
mod player;

use std::rc::Rc;

use midlun_explain::{Action, Explain, Scene, story};
use midlun_lab::Answer;
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use self::player::Player;
use super::glossary::Glossary;
use super::text::{Lighting, failure, marked, prose};
use super::{always, state};
use crate::look::Look;

/// `choose` is `act` for [`Action::Choose`].
pub(crate) fn explain(
    explain: &Explain,
    look: &Look,
    act: &Callback<Action>,
    choose: &Callback<String>,
) -> Html {
    let (question, words) = (explain.question(), &look.words);
    let chosen = explain.chosen().map(|part| AttrValue::from(part.to_owned()));
    html! {
        <article class="explain" data-state={state(explain.exchange().freshness())}>
            { controls::question(question, words) }
            <div class="asking">
                { controls::choices(question, words, act) }
                { controls::model(explain, words, act) }
            </div>
            { controls::dials(question, words, act) }
            { messages(explain, words, act) }
            if let Some(scene) = explain.scene() {
                <Told scene={scene.clone()} exact={explain.exchange().last_exact().cloned()} moment={explain.moment()}
                    {chosen} look={look.clone()} {act} {choose} />
            }
            <Glossary menu={question.menu()} {words} />
        </article>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    scene: Scene,
    exact: Option<Rc<Answer>>,
    moment: usize,
    chosen: Option<AttrValue>,
    look: Look,
    act: Callback<Action>,
    choose: Callback<String>,
}

/// All that follows the answer. As a component, it is not drawn again for the question alone.
#[function_component]
fn Told(props: &Props) -> Html {
    let Props { scene, exact, chosen, look, choose, .. } = props;
    let (words, menu) = (&look.words, scene.question.menu());
    let lighting = Lighting { menu, chosen: chosen.as_deref(), choose };
    let paragraph = |text: &String| html! { <p>{ marked(text, words, Some(lighting)) }</p> };
    let is_draft = !exact.as_ref().is_some_and(|exact| Rc::ptr_eq(exact, &scene.answer));
    html! {
        <>
            <Player ..props.clone() />
            <section class="story" aria-label={words.get("explain-story")} aria-live="polite" aria-busy={is_draft.to_string()}>
                { for story::tell(scene, words).iter().map(paragraph) }
            </section>
            { charts::charts(props) }
        </>
    }
}

fn messages(explain: &Explain, words: &Words, act: &Callback<Action>) -> Html {
    let exchange = explain.exchange();
    html! {
        <>
            if let Some((cause, in_lab)) = explain.notice() {
                <div class="message notice" role="alert">
                    { prose(&words.say(&Phrase::new("explain-damaged").phrase("cause", cause.clone()))) }
                    <a href={in_lab.clone()}>{ words.get("explain-try-lab") }</a>
                    <button onclick={always(act, Action::DismissNotice)}>{ words.get("dismiss") }</button>
                </div>
            }
            if let Some(problem) = exchange.problem() {
                <div class="message problem" role="alert">
                    { failure(&words.say(problem), explain.scene().is_some(), words) }
                    <button onclick={always(act, Action::Retry)}>{ words.get("start-again") }</button>
                </div>
            }
            if let Some(caveat) = &explain.question().menu().caveat {
                <p class="caveat">{ explain.question().menu().field_in("caveat", caveat, words) }</p>
            }
            { for exchange.warnings().iter().map(|warning| html! {
                <div class="message warning" role="status">{ prose(&words.say(&warning.phrase())) }</div>
            }) }
        </>
    }
}
