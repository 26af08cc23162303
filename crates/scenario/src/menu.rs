//! What a model offers a scenario: its shocks, variables, channels and parameters, by name.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_modfile::nearest_name;
use midlun_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::diagram::Diagram;
use crate::dial::Dial;
use crate::error::{Error, Result, find, quotable};
use crate::estimation::Digest;
use crate::scenario::{MAX_QUARTERS, MAX_SHOCKS, Scenario, Shock, Timing};
use crate::var::VarInfo;

/// The variables that mean the same in every model that has them.
const COMMON: [&str; 15] = [
    "policy_rate",
    "long_rate",
    "unemployment",
    "output_gap",
    "inflation",
    "output",
    "consumption",
    "investment",
    "exports",
    "imports",
    "wages",
    "house_prices",
    "wealth",
    "exchange_rate",
    "real_exchange_rate",
];

/// The shocks that do.
pub(crate) const COMMON_SHOCKS: [&str; 7] = [
    "monetary",
    "fiscal",
    "tax",
    "exchange-rate",
    "productivity",
    "terms-of-trade",
    "world-demand",
];

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Menu {
    pub id: String,
    pub title: String,
    pub summary: String,
    pub source: String,
    /// Its place in lists of models, which also picks its colour.
    pub order: usize,
    /// Whether it extends another model, or is no more than a sketch of one.
    pub is_variant: bool,
    /// What to bear in mind when it stands beside other models.
    pub caveat: Option<String>,
    pub shocks: Vec<ShockInfo>,
    pub variables: Vec<VariableInfo>,
    pub parameters: Vec<String>,
    /// The variables to chart when none are asked for.
    pub charts: Vec<String>,
    pub channels: Vec<ChannelInfo>,
    /// Only a model with a diagram is offered in Explain.
    pub diagram: Option<Rc<Diagram>>,
    /// The common shocks that it has not.
    pub lacks: Vec<Lack>,
    /// The parameters that have sliders.
    pub dials: Vec<Dial>,
    /// The places among the dials of the determinacy map's two: across, and up.
    pub map: Option<[usize; 2]>,
    /// What a variance is shared among. Each random shock is in one.
    pub groups: Vec<ShockGroup>,
    /// The variables whose moments are charted when none are asked for.
    pub statistics: Vec<String>,
    /// Whether its own card, and not one that it extends, says how to estimate it.
    pub can_estimate: bool,
    /// The estimates that come with it, and those that the user has made.
    pub estimates: Option<Digest>,
    pub own_estimates: Option<Digest>,
    /// The two variables of its demand and supply curves, or none if it has no curves.
    pub curves: Vec<String>,
    /// Whether its simulations come with a fan, as those of a model that only looks back do.
    pub has_fan: bool,
    pub var: Option<VarInfo>,
    /// Whether its file asks for a perfect-foresight run, and whether for nothing else.
    pub has_run: bool,
    pub opens_with_run: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lack {
    pub shock: String,
    pub why: Option<String>,
    /// The models that have it.
    pub others: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShockGroup {
    pub name: String,
    pub label: String,
    /// Places among the exogenous variables.
    pub(crate) shocks: Vec<usize>,
}

impl ShockGroup {
    /// Whether the exogenous variable at this place is one of its shocks.
    pub fn has(&self, shock: usize) -> bool {
        self.shocks.contains(&shock)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChannelInfo {
    pub name: String,
    pub label: String,
    pub about: String,
    /// One of the theme's, from 1.
    pub colour: usize,
    /// The variable whose move says which way the channel is pushing.
    pub gauge: Option<String>,
    /// For when the gauge points against the channel's effect.
    pub second_gauge: Option<String>,
    /// Whether a rise in the gauge holds output and inflation back.
    pub restrains: bool,
    pub has_switch: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ShockInfo {
    pub name: String,
    pub label: String,
    pub about: String,
    pub unit: Unit,
    pub size: f64,
    pub quarters: usize,
    /// A slider should run from minus this to plus this.
    pub slider: f64,
    /// Whether the size holds in the first quarter only.
    pub on_impact: bool,
    /// Whether the move stays once its quarters are over.
    pub lasting: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VariableInfo {
    pub name: String,
    pub label: String,
    pub unit: Unit,
    pub gloss: Option<String>,
    pub group: Group,
    /// Whether its response can be split by channel.
    pub has_split: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Group {
    /// Named by the card, in words.
    Main,
    Endogenous,
    Exogenous,
    /// Another name for one of the above.
    Alias,
}

/// What a deviation from the baseline is measured in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Unit {
    Percent,
    Points,
    PercentOfGdp,
    PercentOfAnnualGdp,
    StandardDeviations,
    /// Whatever the model's file measures it in.
    Own,
}

impl Lack {
    fn phrase(&self, model: &str) -> Phrase {
        let why = self.why.as_ref().map_or_else(
            || Phrase::new("lacks-shock.unexplained"),
            |why| Phrase::new("lacks-shock.explained").card("why", why),
        );
        Phrase::new("lacks-shock")
            .text("model", model)
            .text("shock", &self.shock)
            .phrase("why", why)
            .number("count", self.others.len())
            .text("others", format!("`{}`", self.others.join("`, `")))
    }
}

impl ChannelInfo {
    fn known_as(&self) -> impl Iterator<Item = &str> {
        [&*self.name, &*self.label].into_iter().chain(self.label.split_whitespace())
    }
}

impl Menu {
    /// Where the model called `typed` stands among `menus`.
    pub fn find<'a>(menus: impl Iterator<Item = &'a Self>, typed: &str) -> Result<usize> {
        find("model", typed, menus.map(|menu| &*menu.id))
    }

    pub fn shock(&self, typed: &str) -> Result<&ShockInfo> {
        Ok(&self.shocks[self.shock_at(typed)?])
    }

    pub fn variable(&self, typed: &str) -> Result<&VariableInfo> {
        Ok(&self.variables[self.variable_at(typed)?])
    }

    pub fn channel(&self, typed: &str) -> Result<&ChannelInfo> {
        if self.channels.is_empty() {
            return Err(self.no_channels().into());
        }
        let names: Vec<&str> = self.channels.iter().map(|it| &*it.name).collect();
        let at = find("channel", typed, names.iter().copied()).map_err(|_| {
            // People type what the page calls a channel, which may be nothing like its name.
            let known = self.channels.iter().flat_map(ChannelInfo::known_as);
            let like = nearest_name(typed, known).unwrap_or_default();
            let nearest = self.channels.iter().find(|it| it.known_as().any(|known| known == like));
            let nearest = nearest.map(|it| it.name.clone());
            let unknown = Error::Unknown { kind: "channel", typed: quotable(typed), nearest };
            Phrase::new("unknown-channel")
                .phrase("nearest", unknown.phrase())
                .text("names", format!("`{}`", names.join("`, `")))
        })?;
        Ok(&self.channels[at])
    }

    /// What to say if it has no channels.
    pub fn no_channels(&self) -> Phrase {
        let plain = || Phrase::new("no-channels").text("model", &self.id);
        self.var.as_ref().map_or_else(plain, |it| it.no_channels(&self.id))
    }

    /// The channel that a part of a split came through, or the force behind a part of a VAR's history.
    /// The direct part has none.
    pub fn channel_of(&self, part: &str) -> Option<&ChannelInfo> {
        let forces = self.var.iter().flat_map(|var| &var.forces);
        self.channels.iter().chain(forces).find(|channel| channel.name == part)
    }

    /// The names of all that its splits can have as parts.
    pub fn parts(&self) -> impl Iterator<Item = &str> {
        let forces = self.var.iter().flat_map(|var| &var.forces);
        let direct = self.var.is_none().then_some(crate::split::DIRECT);
        self.channels.iter().chain(forces).map(|it| &*it.name).chain(direct)
    }

    /// The theme's colour for a part of a split. 0 is the direct part's.
    pub fn colour_of(&self, part: &str) -> usize {
        self.channel_of(part).map_or(0, |channel| channel.colour)
    }

    pub(crate) fn shock_at(&self, typed: &str) -> Result<usize> {
        find("shock", typed, self.shocks.iter().map(|shock| &*shock.name)).map_err(|unknown| {
            let lack = self.lacks.iter().find(|lack| lack.shock.eq_ignore_ascii_case(typed.trim()));
            lack.map_or(unknown, |lack| lack.phrase(&self.id).into())
        })
    }

    pub(crate) fn variable_at(&self, typed: &str) -> Result<usize> {
        find("variable", typed, self.variables.iter().map(|variable| &*variable.name))
    }

    /// As much of it as Explain needs. `None` if it has no diagram.
    pub fn for_explain(&self) -> Option<Self> {
        let diagram = self.diagram.as_ref()?;
        let gauges = self.channels.iter().flat_map(|it| it.gauge.iter().chain(&it.second_gauge));
        let drawn = diagram
            .nodes
            .iter()
            .map(|it| &it.variable)
            .chain(diagram.arrows.iter().map(|it| &it.variable));
        let needed: Vec<&String> =
            gauges.chain(drawn).chain(diagram.routes.iter().flat_map(|it| &it.charts)).collect();
        let mut menu = self.clone();
        menu.variables.retain(|it| needed.contains(&&it.name) || COMMON.contains(&&*it.name));
        menu.shocks.retain(|shock| diagram.routes.iter().any(|route| route.shock == shock.name));
        (menu.parameters, menu.dials, menu.map, menu.groups, menu.lacks, menu.estimates) =
            Default::default();
        (menu.summary, menu.charts, menu.statistics) = Default::default();
        Some(menu)
    }

    /// The common variables that this model has.
    pub fn common(&self) -> Vec<String> {
        let offered = |name: &&str| self.variables.iter().any(|variable| variable.name == *name);
        COMMON.into_iter().filter(offered).map(str::to_owned).collect()
    }

    /// The proper names of these variables, each once.
    pub fn resolve_variables(&self, typed: &[String]) -> Result<Vec<String>> {
        let mut names: Vec<String> = Vec::new();
        for typed in typed {
            let name = &self.variable(typed)?.name;
            if !names.contains(name) {
                names.push(name.clone());
            }
        }
        Ok(names)
    }

    /// `scenario` with proper names and with every default filled in, if it is within the limits.
    pub fn resolve(&self, scenario: &Scenario) -> Result<Scenario> {
        Scenario::parse_quarters(&scenario.horizon.to_string(), "the-horizon")?;
        if scenario.shocks.len() > MAX_SHOCKS {
            return Err(Phrase::new("too-many-shocks").number("limit", MAX_SHOCKS).into());
        }
        let shocks = scenario.shocks.iter().map(|shock| self.resolve_shock(shock));
        let mut resolved = Scenario::new(&self.id, shocks.collect::<Result<_>>()?);
        (resolved.horizon, resolved.estimates) = (scenario.horizon, scenario.estimates);
        resolved.set = self.resolve_parameters(&scenario.set)?;
        resolved.off = self.resolve_switches(&scenario.off)?;
        Ok(resolved)
    }

    /// The proper names of these channels, each once and in the card's order.
    fn resolve_switches(&self, typed: &[String]) -> Result<Vec<String>> {
        let off: Vec<&ChannelInfo> =
            typed.iter().map(|it| self.channel(it)).collect::<Result<_>>()?;
        if let Some(channel) = off.iter().find(|channel| !channel.has_switch) {
            return Err(Phrase::new("no-switch").text("channel", &channel.name).into());
        }
        Ok(self.channels.iter().filter(|it| off.contains(it)).map(|it| it.name.clone()).collect())
    }

    /// These values, under the proper names of their parameters.
    pub fn resolve_parameters(&self, set: &BTreeMap<String, f64>) -> Result<BTreeMap<String, f64>> {
        let mut resolved = BTreeMap::new();
        for (typed, &value) in set {
            let name =
                &self.parameters[find("parameter", typed, self.parameters.iter().map(|n| &**n))?];
            if resolved.insert(name.clone(), value).is_some_and(|earlier| earlier != value) {
                return Err(Phrase::new("two-values").text("name", name).into());
            }
        }
        Ok(resolved)
    }

    fn resolve_shock(&self, shock: &Shock) -> Result<Shock> {
        let info = self.shock(&shock.name)?;
        if let Some(var) = self.var.as_ref().filter(|_| shock.timing == Timing::Announced) {
            return Err(var.no_foresight(&self.id).into());
        }
        let quarters = shock.quarters.unwrap_or(info.quarters);
        Scenario::parse_quarters(&shock.start.to_string(), "the-start")?;
        Scenario::parse_quarters(&quarters.to_string(), "the-length")?;
        let (name, size) = (info.name.clone(), shock.size.or(Some(info.size)));
        let shock = Shock { name, size, quarters: Some(quarters), ..*shock };
        match *shock.span().end() {
            ..=MAX_QUARTERS => Ok(shock),
            last => Err(Phrase::new("ends-too-late")
                .text("shock", &info.name)
                .number("last", last)
                .number("limit", MAX_QUARTERS)
                .into()),
        }
    }
}
