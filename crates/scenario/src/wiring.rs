//! A card's channels, checked against the equations: which links each has, and what they serve.

use std::collections::HashMap;

use midlun_modfile::{ModFile, Variable};
use midlun_solve::Link;

use crate::card::{NamedChannel, NamedSplit};
use crate::definition::Definition;
use crate::error::{Error, Result, find};
use crate::menu::ChannelInfo;
use crate::source::{Placed, Source};
use crate::split::RESERVED;

/// As many as there are colours that everyone can tell apart.
pub const MAX_CHANNELS: usize = 6;

#[derive(Default)]
pub(crate) struct Wiring {
    pub(crate) splits: Vec<Plan>,
    /// For each variable in the menu, the split that serves it.
    pub(crate) serving: Vec<Option<usize>>,
    /// For each channel in the menu, what switching it off cuts.
    pub(crate) switches: Vec<Vec<Link>>,
}

/// One way to split a response.
pub(crate) struct Plan {
    /// Places in the menu, in its order, and the links of each.
    pub(crate) channels: Vec<usize>,
    pub(crate) links: Vec<Vec<Link>>,
}

impl Definition {
    /// Each list comes with the card that it stands in. Nothing changes if there is a fault.
    pub(crate) fn wire(
        &mut self,
        (channels, channels_card): (&[NamedChannel], &Source),
        (splits, splits_card): (&[NamedSplit], &Source),
    ) -> Result<()> {
        let mut infos: Vec<ChannelInfo> = Vec::new();
        for channel in channels {
            infos.push(self.channel(channel, &infos, channels_card)?);
        }
        let mut wiring = Wiring { serving: vec![None; self.formulas.len()], ..Wiring::default() };
        for split in splits {
            for variable in self.served(split, splits_card)? {
                wiring.serving[variable].get_or_insert(wiring.splits.len());
            }
            wiring.splits.push(plan(split, &infos, &self.file, splits_card)?);
        }
        for (at, channel) in channels.iter().enumerate() {
            let mut links = Vec::new();
            for text in channel.switch.iter().flatten() {
                links.extend(channels_card.check(text, |text| read_links(text, &self.file))?);
            }
            if channel.switch.is_none() {
                let plans = wiring.splits.iter().flat_map(|it| it.channels.iter().zip(&it.links));
                links.extend(plans.filter(|(own, _)| **own == at).flat_map(|(_, links)| links));
            }
            infos[at].has_switch = !links.is_empty();
            wiring.switches.push(links);
        }
        for (variable, serving) in self.menu.variables.iter_mut().zip(&wiring.serving) {
            variable.has_split = serving.is_some();
        }
        (self.menu.channels, self.wiring) = (infos, wiring);
        Ok(())
    }

    fn channel(
        &self,
        channel: &NamedChannel,
        earlier: &[ChannelInfo],
        card: &Source,
    ) -> Result<ChannelInfo> {
        let colour = channel.colour.unwrap_or(earlier.len() + 1);
        let name = card.check(&channel.name, |name| {
            let is_plain = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
            let taken = RESERVED.into_iter().chain(earlier.iter().map(|other| &*other.name));
            let problem = if name.is_empty() || !name.chars().all(is_plain) {
                "a channel's name is made of letters, digits, `-` and `_`".to_owned()
            } else if taken.into_iter().any(|other| other.eq_ignore_ascii_case(name)) {
                format!("the name `{name}` is taken")
            } else if earlier.len() == MAX_CHANNELS || !(1..=MAX_CHANNELS).contains(&colour) {
                format!(
                    "a model has at most {MAX_CHANNELS} channels, in colours 1 to {MAX_CHANNELS}"
                )
            } else if let Some(other) = earlier.iter().find(|other| other.colour == colour) {
                format!("colour {colour} belongs to `{}` already", other.name)
            } else {
                return Ok(name.to_owned());
            };
            Err(Error::File(problem))
        })?;
        let gauge =
            |own: &Option<Placed>| own.as_ref().map(|it| self.variable_in(card, it)).transpose();
        let (label, about) = (channel.label.clone(), channel.about.clone().unwrap_or_default());
        Ok(ChannelInfo {
            name,
            label,
            about,
            colour,
            gauge: gauge(&channel.gauge)?,
            second_gauge: gauge(&channel.second_gauge)?,
            restrains: channel.restrains,
            has_switch: false,
        })
    }

    /// The proper name of a variable that `card` mentions.
    pub(crate) fn variable_in(&self, card: &Source, typed: &Placed) -> Result<String> {
        card.check(typed, |typed| Ok(self.menu.variable(typed)?.name.clone()))
    }

    /// To list a variable is to list its other names too: those with the same formula.
    fn served(&self, split: &NamedSplit, card: &Source) -> Result<Vec<usize>> {
        let formulas = |names: &[Placed]| -> Result<Vec<&String>> {
            let place = |name| card.check(name, |name| self.menu.variable_at(name));
            names.iter().map(|name| Ok(&self.formulas[place(name)?])).collect()
        };
        let listed = split.variables.as_deref().map(formulas).transpose()?;
        let excepted = formulas(&split.except)?;
        let is_served = |at: &usize| {
            let formula = &self.formulas[*at];
            listed.as_ref().is_none_or(|all| all.contains(&formula)) && !excepted.contains(&formula)
        };
        Ok((0..self.formulas.len()).filter(is_served).collect())
    }
}

fn plan(split: &NamedSplit, infos: &[ChannelInfo], file: &ModFile, card: &Source) -> Result<Plan> {
    let mut claims: Vec<(usize, Link)> = Vec::new();
    // In the order of the card, so that the second claim is the one that is blamed.
    let mut lists: Vec<(&Placed, &Vec<Placed>)> = split.links.iter().collect();
    lists.sort_by_key(|(name, _)| name.span().start);
    for (name, texts) in lists {
        let names = || infos.iter().map(|info| &*info.name);
        let channel = card.check(name, |name| find("channel", name, names()))?;
        for text in texts {
            card.check(text, |text| {
                for link in read_links(text, file)? {
                    match claims.iter().find(|(_, claimed)| *claimed == link) {
                        None => claims.push((channel, link)),
                        Some((owner, _)) if *owner == channel => {}
                        Some((owner, _)) => {
                            let owner = &infos[*owner].name;
                            return Err(Error::File(format!(
                                "this link belongs to `{owner}` already, and can have only one channel"
                            )));
                        }
                    }
                }
                Ok(())
            })?;
        }
    }
    let links_of = |channel: usize| -> Vec<Link> {
        claims.iter().filter(|(owner, _)| *owner == channel).map(|(_, link)| *link).collect()
    };
    let all = (0..infos.len()).map(|channel| (channel, links_of(channel)));
    let (channels, links) = all.filter(|(_, links)| !links.is_empty()).unzip();
    Ok(Plan { channels, links })
}

/// Reads `EQUATION <- VARIABLE, VARIABLE(+1), …`. A bare name means every lead and lag.
fn read_links(text: &str, file: &ModFile) -> Result<Vec<Link>> {
    let malformed = || Error::File("write a link as `EQUATION <- VARIABLE`".to_owned());
    let (tag, variables) =
        text.split_once("<-").or_else(|| text.split_once('←')).ok_or_else(malformed)?;
    let equation = equation(tag.trim(), file)?;
    let appearances = file.appearances(equation);
    let mut links = Vec::new();
    for typed in variables.split(',').map(str::trim) {
        let (name, shift) = match typed.strip_suffix(')').and_then(|it| it.split_once('(')) {
            Some((name, shift)) => {
                (name, Some(shift.trim().parse::<i32>().map_err(|_| malformed())?))
            }
            None => (typed, None),
        };
        let names = file.endogenous.iter().map(|declared| &*declared.name);
        let variable = Variable::Endogenous(find("endogenous variable", name, names)?);
        let inputs = appearances.iter().map(|(input, _)| *input);
        let meant =
            inputs.filter(|it| it.variable == variable && shift.is_none_or(|at| at == it.shift));
        let before = links.len();
        links.extend(meant.map(|input| Link { equation, input }));
        if links.len() == before {
            return Err(Error::File(format!(
                "`{typed}` does not appear in equation `{}`",
                tag.trim()
            )));
        }
    }
    Ok(links)
}

/// The equation whose `name` or `number` tag is `typed`, or else that has just that on its left.
/// `#3` is the third.
pub(crate) fn equation(typed: &str, file: &ModFile) -> Result<usize> {
    let mut tags: Vec<(usize, &str)> = Vec::new();
    for (at, equation) in file.equations.iter().enumerate() {
        tags.extend(["name", "number"].iter().filter_map(|key| Some((at, equation.tag(key)?))));
    }
    let places = 0..file.equations.len();
    if !tags.iter().any(|(_, tag)| tag.eq_ignore_ascii_case(typed.trim())) {
        if let Some(Ok(number)) = typed.strip_prefix('#').map(str::parse::<usize>) {
            let missing = || Error::File(format!("the equations run from #1 to #{}", places.end));
            return number.checked_sub(1).filter(|at| places.contains(at)).ok_or_else(missing);
        }
        tags.extend(places.filter_map(|at| Some((at, file.left_side(at)?))));
    }
    let (at, tag) = tags[find("equation", typed, tags.iter().map(|(_, tag)| *tag))?];
    match tags.iter().any(|(other, same)| *other != at && *same == tag) {
        true => Err(Error::File(format!("more than one equation has the tag `{tag}`"))),
        false => Ok(at),
    }
}

/// What a link is to call each equation: the name that best outlasts an edit.
pub(crate) fn handles(file: &ModFile) -> Vec<String> {
    let names = |at: usize| {
        [file.equations[at].tag("name"), file.equations[at].tag("number"), file.left_side(at)]
    };
    let mut owners: HashMap<String, Vec<usize>> = HashMap::new();
    for at in 0..file.equations.len() {
        names(at)
            .into_iter()
            .flatten()
            .for_each(|name| owners.entry(name.to_ascii_lowercase()).or_default().push(at));
    }
    let handle = |at: usize| {
        let is_plain = |c: char| c.is_alphanumeric() || " _.()-/,".contains(c);
        let fits = |name: &&str| {
            !name.is_empty()
                && name.trim() == *name
                && name.chars().all(is_plain)
                && owners[&name.to_ascii_lowercase()].iter().all(|owner| *owner == at)
        };
        names(at)
            .into_iter()
            .flatten()
            .find(fits)
            .map_or_else(|| format!("#{}", at + 1), str::to_owned)
    };
    (0..file.equations.len()).map(handle).collect()
}
