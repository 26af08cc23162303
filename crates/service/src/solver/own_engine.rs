//! The user's own model, as the worker has read it.

use std::rc::Rc;

use midlun_api::protocol::{ChannelCard, LoadedModel, OwnModel};
use midlun_api::{Diagnostic, DiagnosticKind, Result};
use midlun_engine::{Engine, ModelDefinition, SolutionMethod};
use midlun_i18n::Phrase;

use crate::own_definition::definition_of;

pub(super) struct OwnEngine {
    pub(super) model: Rc<OwnModel>,
    pub(super) engine: Engine,
    /// Each clicked link that the equations no longer have, after the label of its channel.
    stale_links: Vec<(String, String)>,
}

impl OwnEngine {
    /// A mistake in a card that was written by hand is an error. The user has never seen a card that
    /// was made by clicking, so its stale links are left out instead.
    pub(super) fn load(model: &Rc<OwnModel>) -> Result<Self> {
        let (definition, stale_links) = match (definition_of(model), clicked_channels(model)) {
            (Err(_), Some(card)) => without_stale_links(model, card)?,
            (definition, _) => (definition?, Vec::new()),
        };
        Ok(Self { model: Rc::clone(model), engine: Engine::new(definition), stale_links })
    }

    pub(super) fn loaded_model(&self) -> LoadedModel {
        let definition = self.engine.definition();
        let has_clicked_channels = clicked_channels(&self.model).is_some();
        LoadedModel {
            model_info: definition.model_info().clone(),
            notes: definition.notes(SolutionMethod::FirstOrder),
            run_notes: definition.notes(SolutionMethod::PerfectForesight),
            equations: if has_clicked_channels {
                definition.equation_outlines()
            } else {
                Vec::new()
            },
            stale_links: self.stale_links.iter().map(|(_, link)| link.clone()).collect(),
        }
    }

    /// The warning that goes with every answer, if there are stale links.
    pub(super) fn warning(&self) -> Option<Diagnostic> {
        let mut channels = Vec::from_iter(
            self.stale_links.iter().map(|(label, _)| (label.clone(), label.clone())),
        );
        channels.dedup();
        let message = Phrase::new("stale-links").number("count", self.stale_links.len());
        let warning =
            Diagnostic::new(DiagnosticKind::StaleLink, message.names("channels", &channels));
        if channels.is_empty() { None } else { Some(warning) }
    }
}

fn clicked_channels(model: &OwnModel) -> Option<ChannelCard> {
    model.channel_card().filter(|card| !card.channels.is_empty())
}

fn without_stale_links(
    model: &OwnModel,
    mut card: ChannelCard,
) -> Result<(ModelDefinition, Vec<(String, String)>)> {
    let mut model = model.clone();
    model.set_channel_card(&ChannelCard::default());
    let equations = definition_of(&model)?;
    let (mut claimed, mut stale) = (Vec::new(), Vec::new());
    for channel in &mut card.channels {
        channel.links.retain(|text| match equations.links(text) {
            // An edit can make two references name one equation, and a link has only one channel.
            Ok(links) if !links.iter().any(|link| claimed.contains(link)) => {
                claimed.extend(links);
                true
            }
            _ => {
                stale.push((channel.label.clone(), text.clone()));
                false
            }
        });
    }
    model.set_channel_card(&card);
    Ok((definition_of(&model)?, stale))
}
