//! Checks a guide for its author, as `midlun proof` and `midlun pack` do.

use std::collections::BTreeSet;
use std::fmt;
use std::rc::Rc;

use midlun_api::Result;
use midlun_api::protocol::{SolverOutput, SolverQuery};
use midlun_i18n::{Words, plain};

use super::guide::Guide;
use super::mistake::Mistake;
use super::open_guide::OpenGuide;
use super::solutions::SCALE_RANGE;
use super::step::Step;

/// The guide's whole text in the language of `words`, with its placeholders filled in. `solve`
/// answers the query for each scenario.
///
/// It is an error unless every placeholder in every language holds, both at the shocks' written
/// size and at each end of the slider. Every marked phrase in this language must also name a known
/// term or channel, and every link must be to an https address.
pub fn check_and_render(
    guide: &Rc<Guide>,
    solve: &mut dyn FnMut(&SolverQuery) -> Result<SolverOutput>,
    words: &Words,
) -> Result<String> {
    for template in guide.steps.iter().flat_map(Step::templates).flat_map(|it| it.values()) {
        template.check_links(&guide.source)?;
    }
    let mut open_guide = OpenGuide::new(guide, 1.0);
    // The written size comes last, because the text is rendered at that size.
    for scale in [SCALE_RANGE[0], SCALE_RANGE[1], 1.0] {
        open_guide.set_scale(scale);
        solve_all(&mut open_guide, solve)?;
        for template in guide.steps.iter().flat_map(Step::templates).flat_map(|it| it.values()) {
            open_guide.fill(template, words)?;
        }
        for (index, scenario) in guide.scenarios.iter().enumerate() {
            let levels = open_guide.counterfactual(index).transpose();
            levels.map_err(|error| guide.source.locate(scenario.link_span.clone(), error))?;
        }
    }

    let title = format!("# {}", guide.title.in_language(words));
    let mut paragraphs = vec![title, guide.summary.in_language(words).clone()];
    for (index, step) in guide.steps.iter().enumerate() {
        open_guide.go_to_step(index);
        open_guide.reveal();
        for template in step.templates() {
            let model_info = open_guide.model_infos()[0];
            template.in_language(words).check_marks(model_info, &guide.source, words)?;
        }
        paragraphs.push(format!("## {}. {}", index + 1, step.heading.in_language(words)));
        paragraphs.extend(open_guide.text(words)?.iter().map(|it| plain(it)));
        paragraphs.extend(open_guide.answer(words)?.iter().map(|it| format!("> {}", plain(it))));
        paragraphs.extend(open_guide.warnings().iter().map(|it| format!("! {}", words.say(it))));
    }
    Ok(paragraphs.join("\n\n") + "\n")
}

/// Has `solve` answer each of the guide's scenarios at its present scale. An error is placed at the link.
pub(super) fn solve_all(
    open_guide: &mut OpenGuide,
    solve: &mut dyn FnMut(&SolverQuery) -> Result<SolverOutput>,
) -> Result<()> {
    while let Some(index) = open_guide.solutions.first_unsolved() {
        let scale = open_guide.scale();
        let error = match solve(&open_guide.solutions.query(index)) {
            Ok(SolverOutput::Answer(answer)) if answer.refusals.is_empty() => {
                open_guide.solutions.keep(index, scale, answer.into());
                continue;
            }
            Ok(SolverOutput::Answer(mut answer)) => answer.refusals.remove(0),
            Err(error) => error,
            Ok(_) => Mistake::NotSolved.into(),
        };
        let guide = open_guide.guide();
        return Err(guide.source.locate(guide.scenarios[index].link_span.clone(), error));
    }
    Ok(())
}

/// A language that some of a guide's texts have and others lack. It is displayed in English.
#[derive(Debug, PartialEq, Eq)]
pub struct MissingTranslation {
    language: String,
    /// The first text that lacks the language, and how many more do.
    first: TextField,
    more: usize,
}

/// One of a guide's texts. A step is given by its number, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum TextField {
    Title,
    Summary,
    ScenarioLabel,
    Heading(usize),
    Text(usize),
    Answer(usize),
}

/// The languages that only some of the guide's texts have. A misspelt language code shows up as
/// one.
pub fn missing_translations(guide: &Guide) -> Vec<MissingTranslation> {
    let mut texts: Vec<(TextField, Vec<&str>)> = vec![
        (TextField::Title, guide.title.languages().collect()),
        (TextField::Summary, guide.summary.languages().collect()),
    ];
    for scenario in &guide.scenarios {
        texts.push((TextField::ScenarioLabel, scenario.label.languages().collect()));
    }
    for (number, step) in (1..).zip(&guide.steps) {
        texts.push((TextField::Heading(number), step.heading.languages().collect()));
        texts.push((TextField::Text(number), step.text.languages().collect()));
        if let Some(answer) = &step.answer {
            texts.push((TextField::Answer(number), answer.languages().collect()));
        }
    }
    let all: BTreeSet<&str> = texts.iter().flat_map(|(_, languages)| languages).copied().collect();
    let missing = |language: &str| {
        let mut lacking = texts.iter().filter(|(_, languages)| !languages.contains(&language));
        let &(first, _) = lacking.next()?;
        Some(MissingTranslation { language: language.to_owned(), first, more: lacking.count() })
    };
    all.into_iter().filter_map(missing).collect()
}

impl fmt::Display for MissingTranslation {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { language, first, more } = self;
        match more {
            0 => write!(out, "{first} has no `{language}`"),
            _ => write!(out, "{first} and {more} more have no `{language}`"),
        }
    }
}

impl fmt::Display for TextField {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Title => out.write_str("the title"),
            Self::Summary => out.write_str("the summary"),
            Self::ScenarioLabel => out.write_str("a scenario's label"),
            Self::Heading(step) => write!(out, "the heading of step {step}"),
            Self::Text(step) => write!(out, "the text of step {step}"),
            Self::Answer(step) => write!(out, "the answer of step {step}"),
        }
    }
}
