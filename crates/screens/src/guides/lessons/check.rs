//! Checks a lesson for its author, as `midlun proof` and `midlun pack` do.

use std::collections::BTreeSet;
use std::rc::Rc;

use midlun_api::protocol::{Answer, SolverOutput, SolverQuery};
use midlun_api::{Diagnostic, Result, SourceFile, number};
use midlun_i18n::{Words, plain};
use serde::Deserialize;
use serde::de::IgnoredAny;

use super::file::LessonFile;
use super::lesson::Lesson;
use super::mistake::Mistake;
use super::question::QuestionKind;
use super::solved::OpenQuestion;
use crate::guides::check::solve_all;
use crate::guides::placeholder::Quantity;

type Solve<'a> = &'a mut dyn FnMut(&SolverQuery) -> Result<SolverOutput>;

/// Whether `source` is a lesson, and not a guide.
pub fn is_lesson(source: &SourceFile) -> bool {
    #[derive(Deserialize)]
    struct Header {
        questions: Option<IgnoredAny>,
    }
    source.toml::<Header>().is_ok_and(|header| header.questions.is_some())
}

/// The lesson's whole text in the language of `words`, with its keys, at the sizes that `seed` gives.
///
/// It is an error unless, at every size that a seed can give, every blank in every language holds, and every question
/// has one key, which can be read off its chart.
pub fn check_and_render(
    lesson: &Rc<Lesson>,
    seed: u32,
    solve: Solve,
    words: &Words,
) -> Result<String> {
    let title = format!("# {}", lesson.title.in_language(words));
    let mut paragraphs = vec![title, lesson.summary.in_language(words).clone()];
    for index in 0..lesson.questions.len() {
        for scale in lesson.scales() {
            checked(lesson, (index, scale), solve, words)?;
        }
        let open = checked(lesson, (index, lesson.scale(seed, index)), solve, words)?;
        let (question, guide) = (open.question(), open.guide());
        let marked = |mark: &str, texts: Vec<String>| {
            Vec::from_iter(texts.iter().map(|it| format!("{mark}{}", plain(it))))
        };
        paragraphs.push(format!("## {}. {}", index + 1, question.heading().in_language(words)));
        paragraphs.extend(marked("", guide.text(words)?));
        if let QuestionKind::Choice(texts) = &question.kind {
            let choices =
                marked("- ", texts.iter().map(|it| it.in_language(words).clone()).collect());
            paragraphs.push(choices.join("\n"));
        }
        paragraphs.push(words.say(&open.instruction()));
        paragraphs.extend(marked("? ", open.hint(words)?));
        paragraphs.extend(open.describe_key(words).map(|key| format!("= {key}")));
        paragraphs.extend(marked("> ", guide.answer(words)?));
        paragraphs.extend(guide.warnings().iter().map(|it| format!("! {}", words.say(it))));
    }
    Ok(paragraphs.join("\n\n") + "\n")
}

/// The first text that lacks each language which another text has. A misspelt code shows up so.
pub fn missing_translations(source: &SourceFile) -> Result<Vec<Diagnostic>> {
    let file: LessonFile = source.toml()?;
    let texts = file.texts();
    let languages: BTreeSet<&String> = texts.iter().flat_map(|text| text.0.keys()).collect();
    let missing = |language: &String| {
        let lacking =
            texts.iter().find(|text| !text.0.contains_key(language))?.0.values().next()?;
        Some(source.locate(lacking.span(), Mistake::MissingLanguage(language.clone()).into()))
    };
    Ok(languages.into_iter().filter_map(missing).collect())
}

/// The question at one size, solved and with its answer shown.
fn checked(
    lesson: &Rc<Lesson>,
    sized: (usize, f64),
    solve: Solve,
    words: &Words,
) -> Result<OpenQuestion> {
    let mut open = OpenQuestion::new(lesson, sized);
    solve_all(&mut open.guide, solve)?;
    open.guide.reveal();
    let (question, guide) = (open.question(), open.guide());
    let (source, answers) = (&question.guide.source, guide.solutions.shown());
    for translated in guide.step().templates().chain([&question.hint]) {
        for template in translated.values() {
            template.check_links(source)?;
            template.check_marks(guide.model_infos()[0], source, words)?;
            guide.fill(template, words)?;
        }
    }

    let key = question.key(answers, sized.1)?;
    let fail = |mistake: Mistake| Err(source.locate(question.within_span.clone(), mistake.into()));
    let asks_for_zero = question.blanks.iter().any(|it| it.quantity == Quantity::NoMove);
    if !asks_for_zero && key.accepts(&vec![0.0; key.values.len()]) {
        return fail(Mistake::ZeroIsRight);
    }
    let as_charted = |answer: &Rc<Answer>| {
        let largest = answer.series(&guide.step().variable).map_or(0.0, |it| it.largest().1);
        let mut rounded = Answer::clone(answer);
        rounded.shorten(number::decimals_for(largest) as i32);
        Rc::new(rounded)
    };
    // A lone line's chart says in words when its largest move is, however flat the peak.
    let is_told = answers.len() == 1
        && question.blanks.iter().any(|it| matches!(it.quantity, Quantity::PeakTime(_)))
        && answers[0]
            .series(&guide.step().variable)
            .is_some_and(|it| key.values == [it.largest().0 as f64]);
    let read = question.key(&Vec::from_iter(answers.iter().map(as_charted)), sized.1);
    if !is_told && !read.is_ok_and(|it| key.accepts(&it.values)) {
        return fail(Mistake::Unreadable);
    }
    open.find_key();
    Ok(open)
}
