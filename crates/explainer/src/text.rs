//! An explainer's words: in several languages, and with blanks in its paragraphs.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use midlun_lab::Answer;
use midlun_scenario::{Error, Menu, Placed, Source};
use midlun_words::{Mark, Words, gathered, pieces};

use crate::blank::Blank;
use crate::explainer::Case;
use crate::file::Languages;

/// One thing in each of its languages, of which it has at least one.
#[derive(Debug, PartialEq)]
pub struct Translated<T>(BTreeMap<String, T>);

#[derive(Debug, PartialEq)]
pub(crate) struct Template {
    runs: Vec<Run>,
    /// In the file.
    place: Range<usize>,
}

#[derive(Debug, PartialEq)]
enum Run {
    Text(String),
    /// With where in the file it stands.
    Blank(Blank, Range<usize>),
}

impl<T> Translated<T> {
    pub(crate) fn read(
        Languages(texts): &Languages,
        mut read: impl FnMut(&Placed) -> Result<T, Error>,
    ) -> Result<Self, Error> {
        let each = texts.iter().map(|(language, text)| Ok((language.to_lowercase(), read(text)?)));
        each.collect::<Result<Vec<(String, T)>, Error>>().map(|all| Self(gathered(all)))
    }

    /// In the language of `words`, or else in English, or else in whatever it has.
    pub fn of(&self, words: &Words) -> &T {
        let languages = [words.language(), "en"].into_iter().chain(self.languages());
        &self.0[languages.into_iter().find(|it| self.0.contains_key(*it)).unwrap_or_default()]
    }

    pub fn languages(&self) -> impl Iterator<Item = &str> {
        self.0.keys().map(String::as_str)
    }

    pub(crate) fn all(&self) -> impl Iterator<Item = &T> {
        self.0.values()
    }
}

impl Template {
    /// Each of the `cases` is told what the blanks need of it.
    pub(crate) fn read(text: &Placed, source: &Source, cases: &mut [Case]) -> Result<Self, Error> {
        // Escapes make the text differ from what the file holds, but not the order of its brackets.
        let written = source.text.get(text.span()).unwrap_or_default();
        let mut opens = written.match_indices('{').map(|(at, _)| text.span().start + at);
        let mut parts = text.get_ref().split('{');
        let mut runs: Vec<Run> =
            parts.next().map(|it| Run::Text(it.to_owned())).into_iter().collect();
        for part in parts {
            let start = opens.next().unwrap_or(text.span().start);
            let unclosed =
                || source.fault(start..start + 1, &Error::File("this blank has no `}`".to_owned()));
            let (inside, after) = part.split_once('}').ok_or_else(unclosed)?;
            let place = start..start + inside.len() + 2;
            let blank =
                Blank::read(inside, cases).map_err(|error| source.fault(place.clone(), &error))?;
            runs.extend([Run::Blank(blank, place), Run::Text(after.to_owned())]);
        }
        Ok(Self { runs, place: text.span() })
    }

    /// Fails at the first mark whose term `words` lack, or whose channel `menu` does.
    pub(crate) fn check_marks(
        &self,
        menu: &Menu,
        source: &Source,
        words: &Words,
    ) -> Result<(), Error> {
        let (written, terms) =
            (source.text.get(self.place.clone()).unwrap_or_default(), words.ids("term-"));
        for mark in pieces(written).into_iter().filter_map(|piece| piece.mark) {
            let (kind, name, known): (_, _, Vec<&str>) = match mark {
                Mark::Strong => continue,
                Mark::Term(name) => {
                    ("term", name, terms.iter().map(|id| &id["term-".len()..]).collect())
                }
                Mark::Channel(name) => ("channel", name, menu.parts().collect()),
            };
            if !known.contains(&name) {
                let start =
                    self.place.start + written.find(&format!("{name})")).unwrap_or_default();
                let cause = Error::File(format!(
                    "there is no {kind} called `{name}`; the {kind}s are {}",
                    known.join(", ")
                ));
                return Err(source.fault(start..start + name.len(), &cause));
            }
        }
        Ok(())
    }

    /// Its paragraphs, with marks. `answers` are those of the explainer's cases.
    pub(crate) fn fill(
        &self,
        cases: &[Case],
        answers: &[Rc<Answer>],
        source: &Source,
        words: &Words,
    ) -> Result<Vec<String>, Error> {
        let say = |run: &Run| match run {
            Run::Text(text) => Ok(text.clone()),
            Run::Blank(blank, place) => match blank.fill(cases, answers) {
                Ok(phrase) => Ok(format!("[{}](strong)", words.say(&phrase))),
                Err(error) => Err(source.fault(place.clone(), &error)),
            },
        };
        let text: String = self.runs.iter().map(say).collect::<Result<_, Error>>()?;
        let lines: Vec<&str> = text.lines().map(str::trim).collect();
        let paragraphs = lines.split(|line| line.is_empty()).filter(|lines| !lines.is_empty());
        Ok(paragraphs.map(|lines| lines.join(" ")).collect())
    }
}
