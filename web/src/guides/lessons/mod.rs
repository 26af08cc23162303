//! The Lessons screen: the list of lessons, a question, a student's result, or a class's marks.

mod class;
mod question;
mod result;

use std::rc::Rc;

use midlun_i18n::{Phrase, Words};
use midlun_screens::guides;
use midlun_screens::guides::lessons::{Action, Lesson, Lessons, Route, Sheet, View};
use yew::prelude::*;

use super::list_entry;
use crate::shared::callbacks::emits;
use crate::shared::look::Look;
use crate::shared::text::{left_out_file, prose};

pub(crate) fn lessons(screen: &Lessons, look: &Look, act: &Callback<Action>) -> Html {
    match screen.view() {
        View::List => list(screen, &look.words),
        View::Question(sheet, open) => question::question(screen, sheet, open, look, act),
        View::Result(sheet) => result::result(screen, sheet, &look.words, act),
        View::Class(lesson) => class::class(screen, lesson, &look.words, act),
    }
}

fn list(screen: &Lessons, words: &Words) -> Html {
    let entry = |lesson: &Rc<Lesson>| {
        let count = match screen.kept_sheet(lesson).map(|it| it.answered()) {
            Some(answered @ 1..) => Phrase::new("lesson-count.begun").number("answered", answered),
            _ => Phrase::new("lesson-count"),
        };
        let count = count.number("count", lesson.questions.len());
        list_entry(
            Sheet::new(lesson).fragment(Route::Question),
            [&lesson.title, &lesson.summary],
            &count,
            words,
        )
    };
    let is_empty = screen.lessons().is_empty() && screen.file_errors().is_empty();
    html! {
        <article class="guides" data-state="exact">
            <h1>{ words.get("lessons") }</h1>
            <p class="standfirst">{ words.get(if is_empty { "lessons.none" } else { "lessons.about" }) }</p>
            if !screen.lessons().is_empty() {
                <p class="standfirst"><a href={Route::Class.path()}>{ words.get("lesson-class.invitation") }</a></p>
            }
            if let Some(cause) = screen.notice() {
                <div class="message notice" role="alert">
                    { prose(&words.sentence(&Phrase::new("lessons.damaged").phrase("cause", cause.phrase().clone()))) }
                </div>
            }
            { for screen.file_errors().iter().map(|error| left_out_file(error, "lessons.left-out", words)) }
            <ol>{ for screen.lessons().iter().map(entry) }</ol>
        </article>
    }
}

/// Says why a question could not be solved, and whether the lesson has changed since `sheet` was answered.
fn messages(
    screen: &Lessons,
    sheet: Option<&Sheet>,
    words: &Words,
    act: &Callback<Action>,
) -> Html {
    html! {
        <>
            if let Some(problem) = screen.problem() {
                <div class="message problem" role="alert">
                    { prose(&words.sentence(problem.phrase())) }
                    <button onclick={emits(act, Action::Chart(guides::Action::Retry))}>{ words.get("play.retry") }</button>
                </div>
            }
            if sheet.is_some_and(Sheet::is_outdated) {
                <div class="message warning" role="status">{ prose(&words.get("lesson-outdated")) }</div>
            }
        </>
    }
}
