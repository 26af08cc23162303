//! Plays an explainer with no reader, to show its author what it says and to find what is untrue.

use std::collections::BTreeSet;
use std::rc::Rc;

use midlun_lab::{Reply, Service};
use midlun_scenario::Error;
use midlun_words::{Words, plain};

use crate::explainer::Explainer;
use crate::tour::{SCALES, Tour};

/// The whole text, in the language of `words`. Every blank in every language must hold as written,
/// and at both ends of the slider. Every mark in this language must have its meaning.
pub fn proof(
    explainer: &Rc<Explainer>,
    service: &mut Service,
    words: &Words,
) -> Result<String, Error> {
    let mut tour = Tour::new(explainer);
    for scale in [SCALES[0], SCALES[1], 1.0] {
        tour.rescale(scale);
        while let Some(case) = tour.unsolved() {
            let fault =
                |cause: Error| explainer.source.fault(explainer.cases[case].place.clone(), &cause);
            match service.answer(&tour.request(case), &|_| {}) {
                Reply::Solved(answer) if answer.refusals.is_empty() => {
                    tour.keep(case, scale, answer.into())
                }
                Reply::Solved(mut answer) => return Err(fault(answer.refusals.remove(0).into())),
                Reply::Failed(problem) => return Err(fault(problem.into())),
                _ => return Err(fault(Error::File("it was not solved".to_owned()))),
            }
        }
        let texts =
            explainer.steps.iter().flat_map(|step| [&step.text].into_iter().chain(&step.answer));
        texts
            .flat_map(|text| text.all())
            .try_for_each(|it| tour.fill_template(it, words).map(drop))?;
    }

    let mut lines =
        vec![format!("# {}", explainer.title.of(words)), explainer.summary.of(words).clone()];
    for (at, step) in explainer.steps.iter().enumerate() {
        tour.at = at;
        tour.guess_mut().is_revealed = true;
        for text in [&step.text].into_iter().chain(&step.answer) {
            text.of(words).check_marks(tour.menus()[0], &explainer.source, words)?;
        }
        lines.push(format!("## {}. {}", at + 1, step.heading.of(words)));
        lines.extend(tour.text(words)?.iter().map(|it| plain(it)));
        lines.extend(tour.answer(words)?.iter().map(|it| format!("> {}", plain(it))));
        lines.extend(tour.warnings().iter().map(|it| format!("! {}", words.say(it))));
    }
    Ok(lines.join("\n\n") + "\n")
}

/// For each language that only some of its texts have, which lack it. A misspelt code shows so.
pub fn gaps(explainer: &Explainer) -> Vec<String> {
    let mut texts: Vec<(String, Vec<&str>)> = vec![
        ("the title".to_owned(), explainer.title.languages().collect()),
        ("the summary".to_owned(), explainer.summary.languages().collect()),
    ];
    let labels = explainer.cases.iter().map(|case| case.label.languages().collect());
    texts.extend(labels.map(|languages| ("a scenario's label".to_owned(), languages)));
    for (number, step) in (1..).zip(&explainer.steps) {
        let name = |field: &str| format!("the {field} of step {number}");
        texts.push((name("heading"), step.heading.languages().collect()));
        texts.push((name("text"), step.text.languages().collect()));
        texts.extend(step.answer.iter().map(|it| (name("answer"), it.languages().collect())));
    }
    let all: BTreeSet<&str> = texts.iter().flat_map(|(_, languages)| languages).copied().collect();
    let gap = |language: &str| {
        let mut lacking = texts.iter().filter(|(_, languages)| !languages.contains(&language));
        let (first, _) = lacking.next()?;
        Some(match lacking.count() {
            0 => format!("{first} has no `{language}`"),
            more => format!("{first} and {more} more have no `{language}`"),
        })
    };
    all.into_iter().filter_map(gap).collect()
}
