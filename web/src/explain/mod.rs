//! Explain, the front page: a question, its answer, the diagram, the controls, the story, the household
//! and the charts.

mod charts;
mod controls;
mod diagram;
mod player;

use std::rc::Rc;

use midlun_api::protocol::Answer;
use midlun_i18n::{Phrase, Words};
use midlun_screens::explain::{Action, AnsweredQuestion, Explain, stages, summary};
use midlun_screens::shared::{Freshness, Outlook};
use yew::prelude::*;

use self::charts::Charts;
use self::player::Player;
use crate::browser;
use crate::shared::callbacks::emits;
use crate::shared::classes::data_state;
use crate::shared::glossary::Glossary;
use crate::shared::household::{SECTION_ID, SharedHousehold};
use crate::shared::look::Look;
use crate::shared::text::{Highlight, failure, marked, prose};

/// Draws the screen. `choose` sends [`Action::TogglePart`]. The caller keeps it from one drawing to
/// the next, so that the components which take it are not drawn again needlessly.
pub(crate) fn explain(
    explain: &Explain,
    household: &SharedHousehold,
    look: &Look,
    act: &Callback<Action>,
    choose: &Callback<String>,
) -> Html {
    let (question, words, client) = (explain.question(), &look.words, explain.client());
    let props = explain.answered().map(|answered| AnswerProps {
        answered: answered.clone(),
        story: player::story(question),
        exact: client.last_exact().cloned(),
        quarter: explain.shown_quarter(),
        chosen: explain.chosen_part().map(|part| AttrValue::from(part.to_owned())),
        look: look.clone(),
        act: act.clone(),
        choose: choose.clone(),
    });
    let outlook = explain.answered().map(|answered| Outlook::of_response(&answered.answer, words));
    html! {
        <article class="explain" data-state={data_state(client.freshness())}>
            { controls::choices(explain, words, act) }
            <h1>{ marked(&question.text("", words), words, None) }</h1>
            { props.as_ref().map(answer) }
            { messages(explain, words, act) }
            { props.clone().map(|props| html! { <Player ..props /> }) }
            { controls::sliders(question, words, act) }
            if household.state.is_some() {
                <button class="to-household" onclick={|_| browser::go_to(SECTION_ID)}>{ words.get("household.jump") }</button>
            }
            { props.clone().map(|props| html! { <Story ..props /> }) }
            { household.section(outlook, props.as_ref().is_some_and(AnswerProps::is_draft), look) }
            { props.map(|props| html! { <Charts ..props /> }) }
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
    /// The quarter that the diagram shows, unless it is a summary.
    quarter: Option<usize>,
    /// The part of the splits that is highlighted.
    chosen: Option<AttrValue>,
    look: Look,
    act: Callback<Action>,
    choose: Callback<String>,
}

impl AnswerProps {
    fn is_draft(&self) -> bool {
        !self.exact.as_ref().is_some_and(|exact| Rc::ptr_eq(exact, &self.answered.answer))
    }

    fn highlight(&self) -> Highlight<'_> {
        Highlight {
            model_info: self.answered.question.model_info(),
            chosen: self.chosen.as_deref(),
            choose: &self.choose,
        }
    }

    /// `text` with its terms, and with its channels as buttons.
    fn marked(&self, text: &str) -> Html {
        marked(text, &self.look.words, Some(self.highlight()))
    }
}

fn answer(props: &AnswerProps) -> Html {
    html! {
        <p class="story finding" aria-live="polite" aria-busy={props.is_draft().to_string()}>
            { props.marked(&summary::answer(&props.answered, &props.look.words)) }
        </p>
    }
}

/// This and the other parts of the answer are components so that they are not drawn again when only
/// the question has changed.
#[function_component]
fn Story(props: &AnswerProps) -> Html {
    let (words, stages) = (&props.look.words, stages(&props.answered, &props.look.words));
    html! {
        if !stages.is_empty() {
            <section class="stages">
                <h2>{ words.get("explain-story") }</h2>
                <ol class="story">{ for stages.iter().map(|stage| html! { <li>{ props.marked(&stage.text) }</li> }) }</ol>
            </section>
        }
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
            if let Some(caveat) = explain.question().model_info().caveat_in(words).or_else(|| explain.model_note().map(|it| words.say(&it))) {
                <p class="caveat">{ caveat }</p>
            }
            { for client.warnings().iter().map(|warning| html! {
                <div class="message warning" role="status">{ prose(&words.sentence(&warning.phrase())) }</div>
            }) }
        </>
    }
}
