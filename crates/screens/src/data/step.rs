//! The screen's five steps, and their URLs.

use midlun_api::Permalink;

/// The fragment of the first step's URL.
const ROUTE: &str = "#/data";

/// One of the screen's five tabs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Data,
    Estimate,
    History,
    Forecast,
    Evaluation,
}

impl Step {
    pub const ALL: [Self; 5] =
        [Self::Data, Self::Estimate, Self::History, Self::Forecast, Self::Evaluation];

    /// The step's name in message ids, CSS classes, URLs and the names of saved files.
    pub fn name(self) -> &'static str {
        ["data", "estimate", "history", "forecast", "errors"][self as usize]
    }

    pub fn fragment(self) -> String {
        match self {
            Self::Data => ROUTE.to_owned(),
            _ => format!("{ROUTE}?step={}", self.name()),
        }
    }

    /// The step that `fragment` names, or else the first. `None` if it is for another screen.
    pub fn of_fragment(fragment: &str) -> Option<Self> {
        let (route, query) = Permalink::route_and_query(fragment);
        if !route.eq_ignore_ascii_case(&ROUTE[1..]) {
            return None;
        }
        let name = query.split('&').find_map(|pair| pair.strip_prefix("step="));
        Some(Self::ALL.into_iter().find(|it| Some(it.name()) == name).unwrap_or(Self::Data))
    }
}
