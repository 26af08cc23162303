//! Checks a card's channels against the equations: which links each has, in which splits.

use midlun_api::{ChannelInfo, MAX_CHANNELS, RESERVED, Result, SourceFile, SpannedText, find};
use midlun_modfile::ModFile;
use midlun_solve::Link;

use super::card::{CardSources, ChannelTable, SplitTable};
use super::card_error::CardError;
use super::definition::ModelDefinition;
use super::links::parse_links;

/// The links that make up a model's channels.
#[derive(Default)]
pub(crate) struct ChannelLinks {
    pub(crate) splits: Vec<SplitLinks>,
    /// For each of `model_info.variables`, the index of the split that serves it.
    pub(crate) split_of_variable: Vec<Option<usize>>,
    /// For each of `model_info.channels`, the links that switching it off cuts.
    pub(crate) switches: Vec<Vec<Link>>,
}

/// One way to split a response among channels.
pub(crate) struct SplitLinks {
    /// The channels that have links in this split, as rising indices into `model_info.channels`.
    pub(crate) channels: Vec<usize>,
    /// The links of each of those channels.
    pub(crate) links: Vec<Vec<Link>>,
}

/// If the channels are inherited and do not fit, the model has none, and keeps the reason.
pub(super) fn add_channels(definition: &mut ModelDefinition, sources: CardSources) -> Result<()> {
    let (infos, links) = match check_channels(definition, sources) {
        Err(mismatch) if sources.own.channels.is_none() && sources.own.splits.is_none() => {
            definition.channel_mismatch = Some(mismatch);
            return Ok(());
        }
        checked => checked?,
    };
    let variables = definition.model_info.variables.iter_mut();
    for (variable, split) in variables.zip(&links.split_of_variable) {
        variable.has_split = split.is_some();
    }
    (definition.model_info.channels, definition.channel_links) = (infos, links);
    Ok(())
}

fn check_channels(
    definition: &ModelDefinition,
    sources: CardSources,
) -> Result<(Vec<ChannelInfo>, ChannelLinks)> {
    let ModelDefinition { card, file, formulas, .. } = definition;
    let channels_card = sources.of(&sources.own.channels);
    let splits_card = sources.of(&sources.own.splits);

    let mut infos: Vec<ChannelInfo> = Vec::new();
    for table in card.channels.iter().flatten() {
        infos.push(channel_info(definition, table, &infos, channels_card)?);
    }
    let (mut splits, mut split_of_variable) = (Vec::new(), vec![None; formulas.len()]);
    for table in card.splits.iter().flatten() {
        for variable in served_variables(definition, table, splits_card)? {
            split_of_variable[variable].get_or_insert(splits.len());
        }
        splits.push(split_links(table, &infos, file, splits_card)?);
    }
    let mut switches = Vec::new();
    for (channel, table) in card.channels.iter().flatten().enumerate() {
        let mut cut = Vec::new();
        for text in table.switch.iter().flatten() {
            cut.extend(channels_card.check(text, |text| parse_links(text, file))?);
        }
        if table.switch.is_none() {
            let owned = splits.iter().flat_map(|split| split.channels.iter().zip(&split.links));
            cut.extend(owned.filter(|(owner, _)| **owner == channel).flat_map(|(_, links)| links));
        }
        infos[channel].has_switch = !cut.is_empty();
        switches.push(cut);
    }
    Ok((infos, ChannelLinks { splits, split_of_variable, switches }))
}

fn channel_info(
    definition: &ModelDefinition,
    table: &ChannelTable,
    earlier: &[ChannelInfo],
    card: &SourceFile,
) -> Result<ChannelInfo> {
    let colour = table.colour.unwrap_or(earlier.len() + 1);
    card.check(&table.name, |name| Ok(check_name_and_colour(name, colour, earlier)?))?;
    let gauge = |typed: &Option<SpannedText>| {
        typed.as_ref().map(|typed| definition.canonical_variable(card, typed)).transpose()
    };
    Ok(ChannelInfo {
        name: table.name.get_ref().clone(),
        label: table.label.clone(),
        about: table.about.clone().unwrap_or_default(),
        colour,
        gauge: gauge(&table.gauge)?,
        second_gauge: gauge(&table.second_gauge)?,
        restrains: table.restrains,
        has_switch: false,
    })
}

fn check_name_and_colour(
    name: &str,
    colour: usize,
    earlier: &[ChannelInfo],
) -> Result<(), CardError> {
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || matches!(c, '-' | '_');
    let mut taken = RESERVED.into_iter().chain(earlier.iter().map(|other| &*other.name));
    if name.is_empty() || !name.chars().all(is_allowed) {
        Err(CardError::ChannelName)
    } else if taken.any(|other| other.eq_ignore_ascii_case(name)) {
        Err(CardError::NameTaken(name.to_owned()))
    } else if earlier.len() == MAX_CHANNELS || !(1..=MAX_CHANNELS).contains(&colour) {
        Err(CardError::TooManyChannels)
    } else if let Some(other) = earlier.iter().find(|other| other.colour == colour) {
        Err(CardError::ColourTaken { colour, owner: other.name.clone() })
    } else {
        Ok(())
    }
}

/// The variables that a split serves. Listing a variable lists all that have the same formula.
fn served_variables(
    ModelDefinition { model_info, formulas, .. }: &ModelDefinition,
    table: &SplitTable,
    card: &SourceFile,
) -> Result<Vec<usize>> {
    let formulas_of = |names: &[SpannedText]| -> Result<Vec<&String>> {
        let index = |name| card.check(name, |typed| model_info.variable_index(typed));
        names.iter().map(|name| Ok(&formulas[index(name)?])).collect()
    };
    let listed = table.variables.as_deref().map(formulas_of).transpose()?;
    let excepted = formulas_of(&table.except)?;
    let is_served = |&variable: &usize| {
        let formula = &formulas[variable];
        listed.as_ref().is_none_or(|all| all.contains(&formula)) && !excepted.contains(&formula)
    };
    Ok((0..formulas.len()).filter(is_served).collect())
}

fn split_links(
    table: &SplitTable,
    infos: &[ChannelInfo],
    file: &ModFile,
    card: &SourceFile,
) -> Result<SplitLinks> {
    // The lists are read in the card's order, so that the second claim to a link is the one blamed.
    let mut lists: Vec<(&SpannedText, &Vec<SpannedText>)> = table.links.iter().collect();
    lists.sort_by_key(|(name, _)| name.span().start);
    let mut claims: Vec<(usize, Link)> = Vec::new();
    for (name, texts) in lists {
        let names = infos.iter().map(|info| &*info.name);
        let channel = card.check(name, |typed| find("channel", typed, names))?;
        for text in texts {
            for link in card.check(text, |text| parse_links(text, file))? {
                match claims.iter().find(|(_, claimed)| *claimed == link) {
                    None => claims.push((channel, link)),
                    Some(&(owner, _)) if owner == channel => {}
                    Some(&(owner, _)) => {
                        let taken = CardError::LinkTaken { owner: infos[owner].name.clone() };
                        return Err(card.locate(text.span(), taken.into()));
                    }
                }
            }
        }
    }
    let links_of = |channel: usize| -> Vec<Link> {
        claims.iter().filter(|(owner, _)| *owner == channel).map(|(_, link)| *link).collect()
    };
    let by_channel = (0..infos.len()).map(|channel| (channel, links_of(channel)));
    let (channels, links) = by_channel.filter(|(_, links)| !links.is_empty()).unzip();
    Ok(SplitLinks { channels, links })
}
