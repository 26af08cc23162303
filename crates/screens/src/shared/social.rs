//! A picture for social media, made of one of an export's charts or of its diagram.

use midlun_api::protocol::Task;
use midlun_api::{FLAT, INFLATION, Outcome, number};
use midlun_charts::{Drawing, Panel, PictureShape, SocialPicture, Theme};
use midlun_i18n::Phrase;

use super::chart_export::ChartExport;

/// A longer headline is cut to this many characters.
pub const MAX_HEADLINE: usize = 240;
/// A longer address would run into the words beside it.
const MAX_ADDRESS: usize = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PictureSubject {
    Diagram,
    /// The chart of the variable with this name.
    Chart(String),
}

/// What a picture takes from the site's own look.
#[derive(Clone, Debug, PartialEq)]
pub struct SiteIdentity {
    /// The page's URL, with no query or fragment.
    pub url: String,
    pub theme: Theme,
    pub headline_font: String,
    /// The logo's width for a height of 1, or 0 if there is no logo.
    pub logo_aspect: f64,
}

impl ChartExport {
    /// What a picture can be of, each with its name. There is at least one.
    pub fn picture_subjects(&self) -> Vec<(PictureSubject, String)> {
        let diagram = self
            .diagram
            .first()
            .map(|_| (PictureSubject::Diagram, self.words.get("share-embed.diagram")));
        let chart = |name: &String| (PictureSubject::Chart(name.clone()), self.label(name));
        diagram.into_iter().chain(self.variables.iter().map(chart)).collect()
    }

    /// The headline to begin with: what the screen says of the subject, or else its largest move, or
    /// else the title.
    pub fn finding(&self, subject: &PictureSubject) -> String {
        let variable = match subject {
            PictureSubject::Diagram => INFLATION,
            PictureSubject::Chart(variable) => variable,
        };
        let said =
            self.findings.iter().find(|(own, _)| own == variable).map(|(_, text)| text.clone());
        said.or_else(|| self.largest_move(variable)).unwrap_or_else(|| self.title.clone())
    }

    /// The export must have been cut down to the subject by [`Self::of_subject`].
    pub fn picture(
        &self,
        headline: &str,
        shape: PictureShape,
        site: &SiteIdentity,
    ) -> Option<SocialPicture<'_>> {
        let (words, mut figure) = (&self.words, self.figure(&site.theme));
        let panel = if self.diagram.is_empty() {
            figure.panels.drain(..).next()?
        } else {
            (figure.key, figure.theme) = (Vec::new(), site.theme.clone());
            Panel {
                label: String::new(),
                unit: String::new(),
                drawing: Drawing::Flow(&self.diagram),
            }
        };
        let is_response = self.dated.is_empty()
            && matches!(self.plot.answer.task, Task::Solve | Task::Compare(_));
        let unit = match &panel.drawing {
            Drawing::OverTime(_) if is_response => {
                words.say(&Phrase::new("social.unit").text("unit", &panel.unit))
            }
            _ => panel.unit.clone(),
        };
        let headline: String = headline.chars().take(MAX_HEADLINE).collect();
        Some(SocialPicture {
            shape,
            context: if headline == self.context { String::new() } else { self.context.clone() },
            headline,
            panel: Panel { unit, ..panel },
            key: figure.key,
            warnings: self.cautions(),
            source: self.sources.join(" "),
            site_name: words.get("site-name"),
            address: words
                .say(&Phrase::new("site-address").text("address", public_address(&site.url))),
            disclaimer: words.get("social.disclaimer"),
            logo_aspect: site.logo_aspect,
            theme: figure.theme,
            headline_font: site.headline_font.clone(),
        })
    }

    /// Keeps only what a picture of `subject` shows.
    #[must_use]
    pub fn of_subject(self, subject: &PictureSubject) -> Self {
        match subject {
            PictureSubject::Diagram => self,
            PictureSubject::Chart(variable) => {
                Self { diagram: Vec::new(), ..self.only(Some(variable)) }
            }
        }
    }

    /// The warnings, the changed parameters and the model's caveat. The differences from a paper would not fit.
    fn cautions(&self) -> Vec<String> {
        let (words, model_info) = (&self.words, &self.plot.model_info);
        let mut cautions = Vec::new();
        for outcome in self.plot.answer.outcomes() {
            let outcome = Outcome { differences: Vec::new(), ..outcome.clone() };
            let remarks = midlun_charts::remarks(&outcome, model_info, words)
                .into_iter()
                .map(|it| it.replace('`', ""));
            cautions.extend(Vec::from_iter(remarks.filter(|it| !cautions.contains(it))));
        }
        cautions.extend(model_info.caveat_in(words));
        cautions
    }

    /// A sentence on a variable's peak, if its chart is of one response.
    fn largest_move(&self, variable: &str) -> Option<String> {
        let answer = &self.plot.answer;
        let is_one_response =
            answer.task == Task::Solve && answer.rivals.is_empty() && self.dated.is_empty();
        let series = answer.series(variable)?;
        let (quarter, peak) = series.largest();
        if !is_one_response || peak.abs() < FLAT {
            return None;
        }
        let sentence = Phrase::new("social.finding")
            .text("label", self.label(variable))
            .text("direction", number::direction(peak))
            .phrase(
                "amount",
                series.unit.amount(&number::unsigned(peak.abs(), number::decimals_for(peak))),
            )
            .phrase("when", self.plot.time_scale.when(quarter));
        Some(self.words.say(&sentence))
    }
}

/// A URL as a reader would type it. That of a file on this computer is nobody else's business.
fn public_address(url: &str) -> String {
    let Some(address) = url.strip_prefix("https://").or_else(|| url.strip_prefix("http://")) else {
        return String::new();
    };
    let address = address.trim_end_matches("index.html").trim_end_matches('/');
    let host = address.split('/').next().unwrap_or_default();
    (if address.len() > MAX_ADDRESS { host } else { address }).to_owned()
}
