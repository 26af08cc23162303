//! Explain, the front page: a question, its controls, the diagram, the sentences and the charts.

mod charts;
mod controls;
mod diagram;
mod player;

use std::rc::Rc;

use midlun_api::protocol::Answer;
use midlun_i18n::{Phrase, Words};
use midlun_screens::explain::{Action, AnsweredQuestion, Explain, sentences};
use midlun_screens::shared::Freshness;
use yew::prelude::*;

use self::player::Player;
use crate::shared::callbacks::emits;
use crate::shared::classes::data_state;
use crate::shared::glossary::Glossary;
use crate::shared::look::Look;
use crate::shared::text::{Highlight, failure, marked, prose};

/// Draws the screen. `choose` sends [`Action::TogglePart`]. The caller keeps it from one drawing to
/// the next, so that the components which take it are not drawn again needlessly.
pub(crate) fn explain(
    explain: &Explain,
    look: &Look,
    act: &Callback<Action>,
    choose: &Callback<String>,
) -> Html {
    let (question, words) = (explain.question(), &look.words);
    let chosen = explain.chosen_part().map(|part| AttrValue::from(part.to_owned()));
    html! {
        <article class="explain" data-state={data_state(explain.client().freshness())}>
            { controls::heading(question, words) }
            <div class="asking">
                { controls::shock_choice(question, words, act) }
                { controls::model_choice(explain, words, act) }
            </div>
            { controls::sliders(question, words, act) }
            { messages(explain, words, act) }
            if let Some(answered) = explain.answered() {
                <AnswerView answered={answered.clone()} exact={explain.client().last_exact().cloned()} quarter={explain.shown_quarter()}
                    story={player::story(question)} {chosen} look={look.clone()} {act} {choose} />
            }
            <Glossary model_info={question.model_info()} {words} />
        </article>
    }
}

#[derive(Clone, PartialEq, Properties)]
struct AnswerProps {
    answered: AnsweredQuestion,
    /// The story that the controls ask for, which `answered` may not yet tell.
    story: String,
    /// The last exact answer. While a slider moves, `answered` holds a draft instead.
    exact: Option<Rc<Answer>>,
    /// The quarter that the diagram shows, and that the charts mark.
    quarter: usize,
    /// The part of the splits that is highlighted.
    chosen: Option<AttrValue>,
    look: Look,
    act: Callback<Action>,
    choose: Callback<String>,
}

/// The diagram, the sentences and the charts. They are a component so that they are not drawn again
/// when only the question has changed.
#[function_component]
fn AnswerView(props: &AnswerProps) -> Html {
    let AnswerProps { answered, exact, chosen, look, choose, .. } = props;
    let (words, model_info) = (&look.words, answered.question.model_info());
    let highlight = Highlight { model_info, chosen: chosen.as_deref(), choose };
    let paragraph = |text: &String| html! { <p>{ marked(text, words, Some(highlight)) }</p> };
    let is_draft = !exact.as_ref().is_some_and(|exact| Rc::ptr_eq(exact, &answered.answer));
    html! {
        <>
            <Player ..props.clone() />
            <section class="story" aria-label={words.get("explain-story")} aria-live="polite" aria-busy={is_draft.to_string()}>
                { for sentences::paragraphs(answered, words).iter().map(paragraph) }
            </section>
            { charts::charts(props) }
        </>
    }
}

fn messages(explain: &Explain, words: &Words, act: &Callback<Action>) -> Html {
    let client = explain.client();
    html! {
        <>
            if let Some((cause, lab_fragment)) = explain.notice() {
                <div class="message notice" role="alert">
                    { prose(&words.sentence(&Phrase::new("explain-damaged").phrase("cause", cause.phrase().clone()))) }
                    <a href={lab_fragment.clone()}>{ words.get("explain-try-lab") }</a>
                    <button onclick={emits(act, Action::DismissNotice)}>{ words.get("dismiss") }</button>
                </div>
            }
            if let Some(change) = explain.question_change() {
                <div class="message notice" role="status">
                    { prose(&words.sentence(change)) }
                    <button onclick={emits(act, Action::DismissNotice)}>{ words.get("dismiss") }</button>
                </div>
            }
            if client.freshness() == Freshness::Stale && client.waiting().is_some() {
                <div class="waiting" role="status">
                    { words.get("lab-solving") }<progress aria-label={words.get("lab-solving")} />
                </div>
            }
            if let Some(problem) = client.problem() {
                <div class="message problem" role="alert">
                    { failure(&words.sentence(problem.phrase()), explain.answered().is_some(), words) }
                    <button onclick={emits(act, Action::Retry)}>{ words.get("start-again") }</button>
                </div>
            }
            if let Some(caveat) = &explain.question().model_info().caveat {
                <p class="caveat">{ explain.question().model_info().field_in("caveat", caveat, words) }</p>
            }
            { for client.warnings().iter().map(|warning| html! {
                <div class="message warning" role="status">{ prose(&words.sentence(&warning.phrase())) }</div>
            }) }
        </>
    }
}
