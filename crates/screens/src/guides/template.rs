//! A step's paragraphs in one language, with placeholders for their numbers.

use std::rc::Rc;

use midlun_api::protocol::Answer;
use midlun_api::{ModelInfo, Result, SourceFile, Span, SpannedText};
use midlun_i18n::{Mark, Words, pieces};

use super::mistake::Mistake;
use super::placeholder::Placeholder;
use super::placeholder_value::value_of;
use super::scenario::GuideScenario;

#[derive(Debug, PartialEq)]
pub(super) struct Template {
    segments: Vec<Segment>,
    /// Where the whole text stands in the file.
    span: Span,
}

#[derive(Debug, PartialEq)]
enum Segment {
    Text(String),
    /// A placeholder, and where it stands in the file.
    Placeholder(Placeholder, Span),
}

impl Template {
    /// Reads `text`, and adds the variables of its placeholders to the queries of `scenarios`.
    pub(super) fn read(
        text: &SpannedText,
        source: &SourceFile,
        scenarios: &mut [GuideScenario],
    ) -> Result<Self> {
        // TOML's escapes make the text differ from the file's bytes, but the braces come in the
        // same order in both. So a placeholder is found in the file by counting braces.
        let written = source.text.get(text.span()).unwrap_or_default();
        let mut braces = written.match_indices('{').map(|(at, _)| text.span().start + at);
        let mut chunks = text.get_ref().split('{');
        let mut segments = vec![Segment::Text(chunks.next().unwrap_or_default().to_owned())];
        for chunk in chunks {
            let start = braces.next().unwrap_or(text.span().start);
            let Some((inside, after)) = chunk.split_once('}') else {
                return Err(source.locate(start..start + 1, Mistake::UnclosedPlaceholder.into()));
            };
            let span = start..start + inside.len() + 2;
            let placeholder = Placeholder::read(inside, scenarios)
                .map_err(|error| source.locate(span.clone(), error))?;
            segments.push(Segment::Placeholder(placeholder, span));
            segments.push(Segment::Text(after.to_owned()));
        }
        Ok(Self { segments, span: text.span() })
    }

    /// Fails at the first mark that looks like an address, but is not an https one.
    pub(super) fn check_links(&self, source: &SourceFile) -> Result<()> {
        let text = |segment: &'_ Segment| match segment {
            Segment::Text(text) => text.clone(),
            Segment::Placeholder(..) => "{}".to_owned(),
        };
        let text: String = self.segments.iter().map(text).collect();
        for mark in pieces(&text).into_iter().filter_map(|piece| piece.mark) {
            let address = match mark {
                Mark::Term(name) if name.contains([':', '/', '.', '#']) => name,
                Mark::Link(address) if address.contains('{') => address,
                _ => continue,
            };
            let written = source.text.get(self.span.clone()).unwrap_or_default();
            let found = written.find(&format!("]({address}")).map(|at| self.span.start + at + 2);
            let span = found.map_or(self.span.clone(), |start| start..start + address.len());
            return Err(source.locate(span, Mistake::LinkNotHttps(address.to_owned()).into()));
        }
        Ok(())
    }

    pub(super) fn has_placeholders(&self) -> bool {
        self.segments.len() > 1
    }

    /// Fails at the first marked phrase that names a term which `words` lack, or a channel which
    /// the model lacks.
    pub(super) fn check_marks(
        &self,
        model_info: &ModelInfo,
        source: &SourceFile,
        words: &Words,
    ) -> Result<()> {
        let written = source.text.get(self.span.clone()).unwrap_or_default();
        let term_ids = words.ids("term-");
        for mark in pieces(written).into_iter().filter_map(|piece| piece.mark) {
            let (category, name, known): (_, _, Vec<&str>) = match mark {
                Mark::Strong | Mark::Link(_) => continue,
                Mark::Term(name) => {
                    ("term", name, term_ids.iter().map(|id| &id["term-".len()..]).collect())
                }
                Mark::Channel(name) => ("channel", name, model_info.parts().collect()),
            };
            if !known.contains(&name) {
                let start = self.span.start + written.find(&format!("{name})")).unwrap_or_default();
                let known = known.into_iter().map(str::to_owned).collect();
                let mistake = Mistake::UnknownMark { category, name: name.to_owned(), known };
                return Err(source.locate(start..start + name.len(), mistake.into()));
            }
        }
        Ok(())
    }

    /// The paragraphs with each placeholder's value in its place, marked as bold. `answers` has the
    /// answer to each of `scenarios`.
    pub(super) fn fill(
        &self,
        scenarios: &[GuideScenario],
        answers: &[Rc<Answer>],
        source: &SourceFile,
        words: &Words,
    ) -> Result<Vec<String>> {
        let say = |segment: &Segment| match segment {
            Segment::Text(text) => Ok(text.clone()),
            Segment::Placeholder(placeholder, span) => {
                match value_of(placeholder, scenarios, answers) {
                    Ok(phrase) => Ok(format!("[{}](strong)", words.say(&phrase))),
                    Err(error) => Err(source.locate(span.clone(), error)),
                }
            }
        };
        let text: String = self.segments.iter().map(say).collect::<Result<_>>()?;
        let lines: Vec<&str> = text.lines().map(str::trim).collect();
        let paragraphs = lines.split(|line| line.is_empty()).filter(|lines| !lines.is_empty());
        Ok(paragraphs.map(|lines| lines.join(" ")).collect())
    }
}
