//! The teacher's page: one link to give out, and the marks for the links that come back.

use std::rc::Rc;

use midlun_i18n::{Phrase, Words};
use midlun_screens::guides::lessons::{
    Action, Lesson, Lessons, Mark, MarkedSheet, Marks, Question, Route, Sheet,
};
use yew::prelude::*;

use super::messages;
use crate::browser::{save, url};
use crate::shared::callbacks::emits_if_some;
use crate::shared::class_page::{paste_box, skipped_links};
use crate::shared::classes::data_state;
use crate::shared::copy::Copyable;
use crate::shared::fields::{choice, select_field};

pub(super) fn class(
    screen: &Lessons,
    lesson: &Rc<Lesson>,
    words: &Rc<Words>,
    act: &Callback<Action>,
) -> Html {
    let (lessons, (done, all)) = (screen.lessons().to_vec(), screen.progress());
    let choices = screen
        .lessons()
        .iter()
        .map(|it| choice(it.id.clone(), it.title.in_language(words).clone()));
    let choose = emits_if_some(act, move |id: String| {
        Some(Action::Open(
            Sheet::new(lessons.iter().find(|it| it.id == id)?).fragment(Route::Class),
        ))
    });
    html! {
        <article class="game" data-view="class" data-state={data_state(screen.freshness())}>
            <header>
                <p class="which"><a href={Route::Question.path()}>{ words.get("lessons.all") }</a></p>
                <h1>{ words.get("lesson-class") }</h1>
                <p class="standfirst">{ words.get("lesson-class.about") }{ " " }<b>{ words.get("lessons.open") }</b></p>
            </header>
            <section class="send">
                <h2>{ words.get("play-class.give") }</h2>
                <div class="actions">{ select_field(words.get("lesson-class.lesson"), lesson.id.clone(), choices, choose) }</div>
                <Copyable label={words.get("play-class.link")} button={words.get("share-link.copy")} rows={1} {words}
                    text={url::link(&Sheet::new(lesson).fragment(Route::Question), words.language())} />
                if url::is_local_file() {
                    <p class="about">{ words.get("share-link.local") }</p>
                }
            </section>
            { paste_box(screen.pasted_text(), words, &act.reform(Action::Paste)) }
            { messages(screen, None, words, act) }
            if let Some(marks) = screen.class_marks() {
                { skipped_links(marks.skipped(), words) }
                { marks.lesson.map(|lesson| table(&marks, lesson, words)) }
            } else {
                <progress aria-label={words.get("lab-solving")} value={done.to_string()} max={all.to_string()} />
            }
        </article>
    }
}

fn table(marks: &Marks, lesson: &Lesson, words: &Words) -> Html {
    let cell = |mark: &Mark| {
        html! { <td class={mark.name()}><span class="mark" role="img" aria-label={words.get(&format!("lesson-mark.{}", mark.name()))} /></td> }
    };
    let row = |sheet: &MarkedSheet| {
        html! {
            <tr>
                <th scope="row"><a href={sheet.fragment()}><bdi>{ sheet.name(words) }</bdi></a>{ " " }<small>{ sheet.remarks(words) }</small></th>
                { for sheet.marks.iter().map(cell) }
                <td><b>{ sheet.score() }</b></td>
            </tr>
        }
    };
    let heading = |(index, question): (usize, &Question)| {
        html! { <th scope="col" title={question.heading().in_language(words).clone()}>{ index + 1 }</th> }
    };
    let (csv, title) = (
        marks.csv(words),
        Phrase::new("lesson-class.marks").text("lesson", lesson.title.in_language(words)),
    );
    let download = move |_| drop(save::text("midlun-marks.csv".to_owned(), "text/csv", &csv));
    html! {
        <section>
            <h2>{ words.say(&title) }</h2>
            <div class="actions"><button onclick={download}>{ words.get("lesson-class.csv") }</button></div>
            <div class="mark-book" role="region" tabindex="0" aria-label={words.say(&title)}>
                <table class="figures">
                    <thead>
                        <tr>
                            <th scope="col">{ words.get("play-column.name") }</th>
                            { for lesson.questions.iter().enumerate().map(heading) }
                            <th scope="col">{ words.get("play-column.score") }</th>
                        </tr>
                    </thead>
                    <tbody>{ for marks.sheets.iter().map(row) }</tbody>
                    <tfoot>
                        <tr>
                            <th scope="row">{ words.say(&Phrase::new("lesson-class.right").number("count", marks.sheets.len())) }</th>
                            { for marks.right_by_question().into_iter().map(|count| html! { <td>{ count }</td> }) }
                            <td />
                        </tr>
                    </tfoot>
                </table>
            </div>
            <ol class="about">{ for lesson.questions.iter().map(|it| html! { <li>{ it.heading().in_language(words) }</li> }) }</ol>
        </section>
    }
}
