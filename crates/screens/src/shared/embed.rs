//! The HTML that puts a part of the site into another page. docs/publishing.md is the contract.

/// What the frame shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Embed {
    /// The screen without the masthead.
    Page,
    /// Explain's question, controls, diagram and sentences.
    Diagram,
    /// The screen's charts, or only this variable's.
    Chart(Option<String>),
}

impl Embed {
    /// Reads the values of `embed` and `chart` in a URL's query.
    pub fn read(part: &str, chart: Option<String>) -> Self {
        match part {
            "diagram" => Self::Diagram,
            "chart" => Self::Chart(chart),
            _ => Self::Page,
        }
    }

    pub fn name(&self) -> &'static str {
        match self {
            Self::Page => "page",
            Self::Diagram => "diagram",
            Self::Chart(_) => "chart",
        }
    }

    /// The HTML for a publisher to paste. `page` is the site's URL, with no query or fragment.
    pub fn snippet(&self, page: &str, language: &str, fragment: &str, title: &str) -> String {
        let mut query = form_urlencoded::Serializer::new(String::new());
        query.append_pair("embed", self.name());
        if let Self::Chart(Some(variable)) = self {
            query.append_pair("chart", variable);
        }
        let query = query.append_pair("lang", language).append_pair("theme", "light").finish();
        let folder = page.rsplit_once('/').map_or(page, |(folder, _)| folder);
        let [source, title, script] =
            [&format!("{page}?{query}{fragment}"), title, &format!("{folder}/embed.js")]
                .map(escape);
        // The height stands until the frame has reported its own.
        let height = if matches!(self, Self::Chart(Some(_))) { 560 } else { 800 };
        format!(
            "<iframe data-midlun src=\"{source}\" title=\"{title}\" width=\"100%\" height=\"{height}\" \
             frameborder=\"0\" loading=\"lazy\"></iframe>\n<script src=\"{script}\" async></script>"
        )
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('"', "&quot;").replace('<', "&lt;").replace('>', "&gt;")
}
