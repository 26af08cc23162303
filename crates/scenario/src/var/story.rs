//! What drove one of a VAR's series. It is saved with the estimates, so it can be told with no data.

use midlun_data::Quarter;
use midlun_words::Phrase;

use super::card::{NamedForce, NamedVar};
use super::posterior::Var;
use crate::definition::Definition;
use crate::engine::Engine;
use crate::error::{Result, find};
use crate::estimation::{History, Plan, Sample, Story};
use crate::menu::ChannelInfo;
use crate::outcome::Series;
use crate::scenario::Scenario;
use crate::source::Source;
use crate::split::{Part, Split};
use crate::wiring::MAX_CHANNELS;

/// In per cent, to four decimals.
const SCALE: f64 = 100.0;
const ROUNDING: f64 = 1e4;

/// A story's variable, with its first and last quarter.
type Told = (String, [Quarter; 2]);

impl Var {
    /// The series behind `variable`, if that is what the story is about.
    pub(crate) fn series_told_as(&self, variable: &str) -> Option<&str> {
        let story = self.named.story.as_ref()?;
        story.variable.get_ref().eq_ignore_ascii_case(variable).then(|| &**story.series.get_ref())
    }

    pub(crate) fn story(&self, plan: &Plan, sample: &Sample, history: &History) -> Option<Story> {
        let at = plan.places(&[self.named.story.as_ref()?.series.to_string()]).ok()?[0];
        let span = if plan.observables[at].is_rate() { 4 } else { 1 };
        let tidy = |value: f64| (SCALE * value * ROUNDING).round() / ROUNDING + 0.0;
        let quarter = |last: usize| {
            let year = |part: &Vec<Vec<f64>>| {
                tidy(part[last + 1 - span..=last].iter().map(|it| it[at]).sum())
            };
            history.parts.iter().chain([&history.initial]).map(year).collect()
        };
        Some(Story {
            from: sample.from + (span as i32 - 1),
            mean: tidy(span as f64 * history.means[at]),
            parts: (span - 1..sample.values.len()).map(quarter).collect(),
        })
    }
}

impl Definition {
    /// The forces of the card's story, and what the estimates that come with it tell.
    pub(super) fn story_of(
        &self,
        named: &NamedVar,
        card: &Source,
    ) -> Result<(Vec<ChannelInfo>, Option<Told>)> {
        let Some(own) = &named.story else { return Ok((Vec::new(), None)) };
        card.check(&own.series, |typed| self.plan()?.places(&[typed.to_owned()]))?;
        let (variable, mut claimed) = (self.variable_in(card, &own.variable)?, Vec::new());
        let rests = own.forces.iter().filter(|it| it.groups.is_empty()).count();
        card.require(
            &own.series,
            rests == 1,
            "one force has no groups, and takes what the others leave",
        )?;
        let mut force = |it: &NamedForce| {
            card.require(
                &it.name,
                it.colour <= MAX_CHANNELS,
                &format!("its colour is from 0 to {MAX_CHANNELS}"),
            )?;
            for group in &it.groups {
                let at = card.check(group, |typed| {
                    find("group", typed, self.menu.groups.iter().map(|it| &*it.name))
                })?;
                card.require(
                    group,
                    !claimed.contains(&at),
                    "this group belongs to a force already",
                )?;
                claimed.push(at);
            }
            let (name, label, about, colour) =
                (it.name.to_string(), it.label.clone(), it.about.clone(), it.colour);
            Ok(ChannelInfo {
                name,
                label,
                about,
                colour,
                gauge: None,
                second_gauge: None,
                restrains: false,
                has_switch: false,
            })
        };
        let forces = own.forces.iter().map(&mut force).collect::<Result<_>>()?;
        let story = self
            .shipped
            .as_ref()
            .and_then(|it| it.story.as_ref())
            .filter(|it| !it.parts.is_empty());
        Ok((forces, story.map(|it| (variable, [it.from, it.from + (it.parts.len() as i32 - 1)]))))
    }
}

impl Engine {
    /// The story in the scenario's estimates, and its series' gap from the mean, split among the card's forces.
    pub fn story(&self, scenario: &Scenario) -> Result<(&Story, Split)> {
        let (menu, none) = (self.menu(), || Phrase::new("no-story").text("model", &self.menu().id));
        let named = self
            .definition()
            .card
            .var
            .as_ref()
            .and_then(|it| it.story.as_ref())
            .ok_or_else(none)?;
        let story = self.estimates(self.chosen(scenario).ok_or_else(none)?)?.story.as_ref();
        let is_whole = |it: &&Story| {
            !it.parts.is_empty() && it.parts.iter().all(|it| it.len() == menu.groups.len() + 1)
        };
        let story = story.filter(is_whole).ok_or_else(|| Phrase::new("estimates-unfit.story"))?;
        let owner = |at: usize| {
            let has = |it: &NamedForce| {
                menu.groups.get(at).is_some_and(|own| {
                    it.groups.iter().any(|it| it.get_ref().eq_ignore_ascii_case(&own.name))
                })
            };
            named
                .forces
                .iter()
                .position(has)
                .or(named.forces.iter().position(|it| it.groups.is_empty()))
        };
        let owners: Vec<Option<usize>> = (0..=menu.groups.len()).map(owner).collect();
        let part = |(place, force): (usize, &NamedForce)| {
            let own = |all: &Vec<f64>| {
                all.iter().zip(&owners).filter(|it| *it.1 == Some(place)).map(|it| it.0).sum()
            };
            Part { name: force.name.to_string(), values: story.parts.iter().map(own).collect() }
        };
        let info = menu.variable(named.variable.get_ref())?;
        let values = story.parts.iter().map(|it| it.iter().sum()).collect();
        let total =
            Series { name: info.name.clone(), label: info.label.clone(), unit: info.unit, values };
        Ok((story, Split { total, parts: named.forces.iter().enumerate().map(part).collect() }))
    }
}
