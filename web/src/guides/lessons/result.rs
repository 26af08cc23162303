//! A student's marks in one lesson, and the link to hand in.

use std::rc::Rc;

use midlun_i18n::{Phrase, Words};
use midlun_screens::guides::lessons::{Action, Lessons, Mark, Question, Route, Sheet};
use yew::prelude::*;

use super::messages;
use crate::browser::url;
use crate::shared::callbacks::emits;
use crate::shared::classes::data_state;
use crate::shared::copy::Copyable;
use crate::shared::fields::text_field;
use crate::shared::page::ScrollToTop;

pub(super) fn result(
    screen: &Lessons,
    sheet: &Sheet,
    words: &Rc<Words>,
    act: &Callback<Action>,
) -> Html {
    let (marks, name) = (screen.marks(sheet), words.get("lesson-result.name"));
    let id =
        if marks.contains(&Mark::Unmarked) { "lesson-result.unmarked" } else { "lesson-result" };
    let headline =
        Phrase::new(id).number("right", Mark::score(&marks)).number("count", marks.len());
    let row = |(index, (question, mark)): (usize, (&Question, &Mark))| {
        html! {
            <li class={mark.name()}>
                <button onclick={emits(act, Action::GoTo(index))}>{ index + 1 }{ ". " }{ question.heading().in_language(words) }</button>
                <b class="mark">{ words.get(&format!("lesson-mark.{}", mark.name())) }</b>
            </li>
        }
    };
    html! {
        <article class="game" data-view="marks" data-state={data_state(screen.freshness())}>
            <ScrollToTop on="result" />
            <header>
                <p class="which"><a href={Route::Question.path()}>{ words.get("lessons.all") }</a><span>{ sheet.lesson.title.in_language(words) }</span></p>
                <h1>{ words.say(&headline) }</h1>
            </header>
            { messages(screen, Some(sheet), words, act) }
            <ol class="marks">{ for sheet.lesson.questions.iter().zip(&marks).enumerate().map(row) }</ol>
            if sheet.answered() > 0 {
                <section class="send">
                    <h2>{ words.get("lesson-result.hand-in") }</h2>
                    { text_field(html! { { &name } }, name.clone(), sheet.name.clone(), &act.reform(Action::SetName)) }
                    <Copyable label={words.get("lesson-result.link")} button={words.get("share-link.copy")} rows={1} {words}
                        text={url::link(&sheet.fragment(Route::Result), words.language())} />
                    <p class="about">{ words.get("lesson-result.about") }</p>
                </section>
                <div class="actions"><button onclick={emits(act, Action::Restart)}>{ words.get("lesson-result.again") }</button></div>
            }
            <div class="notes"><p>{ words.get("lessons.open") }</p></div>
        </article>
    }
}
