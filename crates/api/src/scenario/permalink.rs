//! Parses and writes links: the Lab's state as the fragment of a URL. docs/scenarios.md is the contract.
//!
//! ```text
//! #/lab?v=1&model=qmm&shock=monetary&size=1&quarters=4&vars=output,inflation
//! ```
//!
//! Keys are read in order. Those after `shock` describe that shock, and those after `pinned`
//! describe the pinned scenario.

use std::borrow::Cow;

use midlun_i18n::Phrase;

use super::{
    DEFAULT_HORIZON, FULL_ATTENTION, MAX_QUARTERS, Policy, Regime, Scenario, Shock, Timing,
    VERSION, parse_version,
};
use crate::diagnostic::{Diagnostic, Result, find, quotable};
use crate::text::{SourceFile, number};

const ROUTE: &str = "/lab";
const FIRST_SEED: u32 = 1;
/// The most characters in a fragment.
pub const LONGEST_LINK: usize = 20_000;
const KEYS: [&str; 24] = [
    "v",
    "model",
    "horizon",
    "shock",
    "size",
    "start",
    "quarters",
    "timing",
    "path",
    "attention",
    "policy",
    "floor",
    "off",
    "vars",
    "view",
    "bars",
    "diagram",
    "clock",
    "models",
    "seed",
    "estimates",
    "pinned",
    "file",
    "text",
];

/// All that a link to the Lab holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Permalink {
    pub scenario: Scenario,
    /// The variables to chart. `None` leaves the choice to the model's card.
    pub variables: Option<Vec<String>>,
    pub pinned: Option<Scenario>,
    pub view: View,
    /// Whether every chart has bars by channel, or none. `None` leaves that to the Lab.
    pub has_bars: Option<bool>,
    /// The name of the diagram of curves, and the quarter that it shows. `None` leaves each to the Lab.
    pub diagram: Option<String>,
    pub quarter: Option<usize>,
    /// How far each variable's axis reaches on either side of zero. Other axes fit their responses.
    pub axes: Vec<(String, f64)>,
    /// The models to compare the scenario's with. `None` means the usual ones.
    pub models: Option<Vec<String>>,
    /// The seed of the simulation.
    pub seed: u32,
    /// The files of a model of the user's own, if the link carries one. The first is its `.mod` file.
    pub files: Vec<SourceFile>,
}

/// What the Lab shows of a scenario's model.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Responses,
    Compare,
    /// The least that inflation and output can move together, as the weight between them changes.
    Frontier,
    Moments,
    Variance,
    Simulation,
    /// The economy's path across the curves of one of the model's diagrams.
    Curves,
    /// The perfect-foresight run that the model's file asks for.
    Run,
}

impl View {
    pub const ALL: [Self; 8] = [
        Self::Run,
        Self::Responses,
        Self::Compare,
        Self::Frontier,
        Self::Curves,
        Self::Moments,
        Self::Variance,
        Self::Simulation,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Responses => "responses",
            Self::Compare => "compare",
            Self::Frontier => "frontier",
            Self::Moments => "moments",
            Self::Variance => "variance",
            Self::Simulation => "simulation",
            Self::Curves => "curves",
            Self::Run => "run",
        }
    }

    /// Whether the view ignores the scenario's shocks, and shows the model's random shocks or those
    /// in its file.
    pub fn is_random(self) -> bool {
        !matches!(self, Self::Responses | Self::Compare | Self::Frontier | Self::Curves)
    }
}

impl Permalink {
    /// A link to the scenario's responses, in the charts that the card chooses.
    pub fn to(scenario: Scenario) -> Self {
        let (view, seed) = (View::default(), FIRST_SEED);
        Self {
            scenario,
            variables: None,
            pinned: None,
            view,
            has_bars: None,
            diagram: None,
            quarter: None,
            axes: Vec::new(),
            models: None,
            seed,
            files: Vec::new(),
        }
    }

    /// Reads a fragment, with or without its `#`. `None` if it holds no scenario at all.
    pub fn parse(fragment: &str) -> Result<Option<Self>> {
        if fragment.len() > LONGEST_LINK {
            return Err(Phrase::new("link-too-long").number("limit", LONGEST_LINK).into());
        }
        let (route, query) = Self::route_and_query(fragment);
        if !route.is_empty() && !route.eq_ignore_ascii_case(ROUTE) {
            return Err(Phrase::new("link-no-page").text("route", quotable(route)).into());
        }
        if query.is_empty() {
            return Ok(None);
        }

        let mut link = Self::to(Scenario::new("", Vec::new()));
        for (key, value) in Self::pairs(query) {
            link.read(&key, &value)?;
        }
        if [&link.scenario].into_iter().chain(&link.pinned).any(|part| part.model.is_empty()) {
            return Err(Phrase::new("link-no-model").into());
        }
        Ok(Some(link))
    }

    /// A query's keys and values. The version comes first: a later version may have new keys, and its
    /// reader should hear that the link is too new, not that a key is unknown.
    pub fn pairs(query: &str) -> impl Iterator<Item = (Cow<'_, str>, Cow<'_, str>)> {
        let all = form_urlencoded::parse(query.as_bytes());
        all.filter(|(key, _)| key == "v").chain(all.filter(|(key, _)| key != "v"))
    }

    /// The parts of a fragment before and after the `?`. The front page's route is empty.
    pub fn route_and_query(fragment: &str) -> (&str, &str) {
        let fragment = fragment.strip_prefix('#').unwrap_or(fragment);
        let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        (route.trim_end_matches('/'), query)
    }

    /// The query of a link in a file, which is a whole URL or what follows the last `?` in one.
    pub fn query_of(link: &str) -> &str {
        link.trim().rsplit('?').next().unwrap_or_default()
    }

    fn read(&mut self, key: &str, value: &str) -> Result<()> {
        let scenario = self.pinned.as_mut().unwrap_or(&mut self.scenario);
        if let Some(parameter) = key.strip_prefix("set.") {
            scenario.set.insert(parameter.to_owned(), number::parse(value)?);
            return Ok(());
        }
        if let Some(name) = key.strip_prefix("weight.") {
            scenario.policy.weights.insert(name.to_owned(), number::parse(value)?);
            return Ok(());
        }
        if let Some(variable) = key.strip_prefix("axis.") {
            self.axes.push((variable.to_owned(), number::parse(value)?));
            return Ok(());
        }
        let key = KEYS[find("setting", key, KEYS)?];
        let list = || value.split(',').filter(|name| !name.is_empty()).map(str::to_owned).collect();
        let no_shock = || Diagnostic::from(Phrase::new("link-no-shock").text("key", key));
        let shock = scenario.shocks.last_mut().ok_or_else(no_shock);
        match key {
            "v" => drop(parse_version(value)?),
            "model" => scenario.model = value.to_owned(),
            "horizon" => scenario.horizon = Scenario::parse_quarters(value, "the-horizon")?,
            "shock" => scenario.shocks.push(Shock::named(value)),
            "size" => shock?.size = Some(number::parse(value)?),
            "start" => shock?.start = Scenario::parse_quarters(value, "the-start")?,
            "quarters" => shock?.quarters = Some(Scenario::parse_quarters(value, "the-length")?),
            "timing" => shock?.timing = value.parse()?,
            "path" => shock?.path = Shock::parse_path(value)?,
            "attention" => scenario.attention = number::parse(value)?,
            "policy" => scenario.policy.regime = value.parse()?,
            "floor" => scenario.policy.floor = Some(number::parse(value)?),
            "off" => scenario.off = list(),
            "estimates" => scenario.estimates = Some(value.parse()?),
            "vars" => self.variables = Some(list()),
            "view" => self.view = View::ALL[find("view", value, View::ALL.map(View::name))?],
            "bars" => self.has_bars = Some(number::parse_count(value, "the-bars", 0..=1)? == 1),
            "diagram" => self.diagram = Some(value.to_owned()),
            "clock" => {
                self.quarter = Some(number::parse_count(value, "the-clock", 0..=MAX_QUARTERS)?)
            }
            "models" => self.models = Some(list()),
            "seed" => self.seed = number::parse_seed(value)?,
            "file" => self.files.push(SourceFile { name: value.to_owned(), text: String::new() }),
            "text" => {
                let file = self.files.last_mut().ok_or_else(|| Phrase::new("link-no-file"))?;
                file.text = value.replace("\r\n", "\n").replace('\r', "\n");
            }
            _ if self.pinned.is_some() => {
                return Err(Phrase::new("link-two-pinned").into());
            }
            _ => self.pinned = Some(Scenario::new("", Vec::new())),
        }
        Ok(())
    }

    /// Writes the link as a URL's fragment, with its `#`.
    pub fn fragment(&self) -> String {
        let mut parts = vec![format!("#{ROUTE}?v={VERSION}")];
        write(&self.scenario, &mut parts);
        parts.extend(self.variables.iter().map(|names| format!("vars={}", join(names))));
        parts.extend((self.view != View::default()).then(|| format!("view={}", self.view.name())));
        parts.extend(self.diagram.iter().map(|name| format!("diagram={}", encode(name))));
        parts.extend(self.quarter.map(|quarter| format!("clock={quarter}")));
        parts.extend(self.models.iter().map(|names| format!("models={}", join(names))));
        parts.extend((self.seed != FIRST_SEED).then(|| format!("seed={}", self.seed)));
        if let Some(pinned) = &self.pinned {
            parts.push("pinned".to_owned());
            write(pinned, &mut parts);
        }
        parts.extend(self.has_bars.map(|has_bars| format!("bars={}", u8::from(has_bars))));
        for (variable, reach) in &self.axes {
            parts.push(format!("axis.{}={}", encode(variable), number::exact(*reach)));
        }
        parts.extend(
            self.files
                .iter()
                .map(|it| format!("file={}&text={}", encode(&it.name), encode(&it.text))),
        );
        parts.join("&")
    }
}

fn write(scenario: &Scenario, parts: &mut Vec<String>) {
    let mut add =
        |key: &str, value: Option<String>| parts.extend(value.map(|v| format!("{key}={v}")));
    let unless = |default: usize, value: usize| (value != default).then(|| value.to_string());
    add("model", Some(encode(&scenario.model)));
    add("horizon", unless(DEFAULT_HORIZON, scenario.horizon));
    for shock in &scenario.shocks {
        add("shock", Some(encode(&shock.name)));
        add("size", shock.size.map(number::exact));
        add("quarters", shock.quarters.map(|quarters| quarters.to_string()));
        let path = Vec::from_iter(shock.path.iter().copied().map(number::exact));
        add("path", shock.has_path().then(|| path.join(",")));
        add("start", unless(1, shock.start));
        add("timing", (shock.timing != Timing::Known).then(|| shock.timing.name().to_owned()));
    }
    let (Policy { regime, weights, floor }, attention) = (&scenario.policy, scenario.attention);
    add("attention", (attention != FULL_ATTENTION).then(|| number::exact(attention)));
    add("policy", (*regime != Regime::Rule).then(|| regime.name().to_owned()));
    for (name, weight) in weights {
        add(&format!("weight.{}", encode(name)), Some(number::exact(*weight)));
    }
    add("floor", floor.map(number::exact));
    add("estimates", scenario.estimates.map(|which| which.name().to_owned()));
    for (parameter, value) in &scenario.set {
        add(&format!("set.{}", encode(parameter)), Some(number::exact(*value)));
    }
    add("off", (!scenario.off.is_empty()).then(|| join(&scenario.off)));
}

fn encode(text: &str) -> String {
    form_urlencoded::byte_serialize(text.as_bytes()).collect()
}

fn join(names: &[String]) -> String {
    names.iter().map(|name| encode(name)).collect::<Vec<_>>().join(",")
}
