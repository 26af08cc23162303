//! Plays an explainer with no reader, to show its author what it says and to find what is untrue.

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
