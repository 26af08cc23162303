//! A `.mod` file joined to its card.

use std::collections::BTreeMap;

use midlun_modfile::{Calibration, Declared, ModFile};
use midlun_solve::Link;
use midlun_words::Phrase;

use crate::card::{Card, Delivery, NamedShock};
use crate::catalogue;
use crate::diagram::Sketch;
use crate::error::{Error, Result, find};
use crate::menu::{COMMON_SHOCKS, Group, Lack, Menu, ShockInfo, Unit, VariableInfo};
use crate::wiring::Wiring;

/// How far the slider of a shock in standard deviations runs.
const DEVIATIONS: f64 = 2.0;
/// The place of a model whose card gives it none.
const UNORDERED: usize = 1000;

/// The text of a file, and the name that errors call it by.
#[derive(Clone, Debug)]
pub struct Source {
    pub name: String,
    pub text: String,
}

pub struct Definition {
    pub(crate) source: Source,
    pub(crate) file: ModFile,
    /// What the file's own assignments come to.
    pub(crate) values: Calibration,
    pub(crate) card: Card,
    /// `None` for a file with no card.
    pub(crate) card_name: Option<String>,
    pub(crate) menu: Menu,
    /// The formula of each variable in the menu.
    pub(crate) formulas: Vec<String>,
    /// How each shock in the menu is brought about.
    pub(crate) mechanisms: Vec<Mechanism>,
    pub(crate) wiring: Wiring,
    /// Why the channels that the card inherits do not fit its model, if they do not.
    unfit: Option<Error>,
}

pub(crate) struct Mechanism {
    pub(crate) delivery: Delivery,
    pub(crate) levers: Vec<usize>,
    /// A variable in the menu. A shock in standard deviations has its own lever here.
    pub(crate) target: usize,
    /// Whether its size still holds when a channel is switched off.
    pub(crate) stays_held: bool,
    /// The parameter with which the process behind its levers carries its value on.
    pub(crate) persistence: Option<usize>,
}

impl Definition {
    /// The model that `card` describes. `beside` reads a file in the card's folder.
    pub fn new(id: &str, card: Source, beside: impl Fn(&str) -> Result<Source>) -> Result<Self> {
        Self::of_card(id, &Card::parse(&card)?, card, beside)
    }

    /// The same, where `own` is that card, parsed already.
    pub(crate) fn of_card(
        id: &str,
        own: &Card,
        card: Source,
        beside: impl Fn(&str) -> Result<Source>,
    ) -> Result<Self> {
        let in_card = |error: Error| Error::File(format!("{}: {error}", card.name));
        let base = own.extends.as_deref().map(catalogue::id).transpose().map_err(in_card)?;
        let base_card = base.map(|base| catalogue::source(base, "card.toml")).transpose()?;
        let inherited = base.map(catalogue::card).transpose()?.cloned().unwrap_or_default();
        let source = match (&own.file, base.zip(inherited.file.as_ref())) {
            (Some(file), _) => beside(file)?,
            (None, Some((base, file))) => catalogue::source(base, file)?,
            (None, None) => return Err(in_card(Error::File("it names no `file`".to_owned()))),
        };
        let whole = own.clone().over(inherited);
        let mut definition = Self::read(id, source, whole, Some(card.name.clone()))?;
        definition.fill_menu().map_err(in_card)?;
        definition.add_channels(own, &card, base_card.as_ref().unwrap_or(&card))?;
        definition.add_dials(own, &card)?;
        definition.add_groups(own, &card)?;
        definition.check_tables(own, &card)?;
        Ok(definition)
    }

    /// A `.mod` file with no card.
    pub fn bare(id: &str, source: Source) -> Result<Self> {
        let mut definition = Self::read(id, source, Card::default(), None)?;
        definition.fill_menu()?;
        definition.group_the_rest();
        Ok(definition)
    }

    /// The `.mod` file that a card names as its own, if it does.
    pub fn file_named_by(card: &Source) -> Result<Option<String>> {
        Ok(Card::parse(card)?.file)
    }

    pub fn menu(&self) -> &Menu {
        &self.menu
    }

    /// Whether scenarios are solved to first order, and not as nonlinear paths.
    pub(crate) fn is_first_order(&self) -> bool {
        self.file.is_linear || self.card_name.is_none()
    }

    /// Fails with the reason if the model has no channels.
    pub fn require_channels(&self) -> Result<()> {
        let none = Phrase::new("no-channels").text("model", &self.menu.id);
        match &self.unfit {
            Some(why) => Err(Phrase::new("unfit-channels")
                .phrase("none", none)
                .phrase("why", why.phrase())
                .into()),
            None if self.menu.channels.is_empty() => Err(none.into()),
            None => Ok(()),
        }
    }

    /// The links that are cut when the channels with these proper names are switched off.
    pub(crate) fn links_cut_by(&self, off: &[String]) -> Vec<Link> {
        let switches = self.menu.channels.iter().zip(&self.wiring.switches);
        switches
            .filter(|(it, _)| off.contains(&it.name))
            .flat_map(|(_, links)| links)
            .copied()
            .collect()
    }

    /// A fault in the `.mod` file, laid out with its place.
    pub(crate) fn fault(&self, error: &midlun_modfile::Error) -> Error {
        Error::File(error.render(&self.source.name, &self.source.text))
    }

    fn read(id: &str, source: Source, card: Card, card_name: Option<String>) -> Result<Self> {
        let fault =
            |error: midlun_modfile::Error| Error::File(error.render(&source.name, &source.text));
        let file = ModFile::parse(&source.text, &card.define.clone().unwrap_or_default())
            .map_err(fault)?;
        let values = file.calibrate(&BTreeMap::new()).map_err(fault)?;
        let menu = Menu {
            id: id.to_owned(),
            title: card.title.clone().unwrap_or_else(|| id.to_owned()),
            summary: card.summary.clone().unwrap_or_default(),
            source: card.source.clone().unwrap_or_default(),
            order: card.order.unwrap_or(UNORDERED),
            is_variant: card.extends.is_some(),
            caveat: card.caveat.clone(),
            parameters: file.parameters.iter().map(|declared| declared.name.clone()).collect(),
            ..Menu::default()
        };
        Ok(Self {
            source,
            file,
            values,
            card,
            card_name,
            menu,
            formulas: Vec::new(),
            mechanisms: Vec::new(),
            wiring: Wiring::default(),
            unfit: None,
        })
    }

    fn fill_menu(&mut self) -> Result<()> {
        self.add_variables()?;
        for shock in self.card.shocks.clone().unwrap_or_default() {
            self.add_shock(shock)?;
        }
        self.add_residuals()?;
        for shock in COMMON_SHOCKS {
            if self.menu.shock(shock).is_err() {
                let why = self.card.lacks.as_ref().and_then(|lacks| lacks.get(shock).cloned());
                self.menu.lacks.push(Lack {
                    shock: shock.to_owned(),
                    why,
                    others: catalogue::having(shock),
                });
            }
        }
        self.menu.charts = match &self.card.charts {
            Some(charts) => self.menu.resolve_variables(charts)?,
            None => self.menu.common(),
        };
        for figure in self.card.published.iter().flatten() {
            self.menu.shock(&figure.shock)?;
            self.menu.variable(&figure.variable)?;
        }
        Ok(())
    }

    /// A card that changes the model need not keep up with the channels or the diagram that it
    /// inherits. It goes without what does not fit, and only a fault in its `own` fields is an error.
    fn add_channels(&mut self, own: &Card, card: &Source, base: &Source) -> Result<()> {
        let from = |is_own: bool| if is_own { card } else { base };
        let channels = self.card.channels.clone().unwrap_or_default();
        let splits = self.card.splits.clone().unwrap_or_default();
        let (own_channels, own_splits) = (own.channels.is_some(), own.splits.is_some());
        match self.wire((&channels, from(own_channels)), (&splits, from(own_splits))) {
            Err(error) if !own_channels && !own_splits => self.unfit = Some(error),
            wired => wired?,
        }
        let card = from(own.diagram.is_some());
        let sketch =
            self.card.diagram.as_ref().map(|named| Sketch { definition: self, named, card });
        self.menu.diagram = match sketch.map(|sketch| sketch.check()) {
            Some(Err(_)) if own.diagram.is_none() => None,
            checked => checked.transpose()?.map(Into::into),
        };
        Ok(())
    }

    fn add_variables(&mut self) -> Result<()> {
        for named in self.card.variables.clone().unwrap_or_default() {
            let (name, label, gloss) = (named.name, named.label, named.gloss);
            let group = if named.alias { Group::Alias } else { Group::Main };
            self.menu.variables.push(VariableInfo {
                name,
                label,
                unit: named.unit,
                gloss,
                group,
                has_split: false,
            });
            self.formulas.push(named.formula);
        }
        let endogenous = self.file.endogenous.iter().map(|declared| (declared, Group::Endogenous));
        let exogenous = self.file.exogenous.iter().map(|declared| (declared, Group::Exogenous));
        for (declared, group) in endogenous.chain(exogenous) {
            let (name, label) = (declared.name.clone(), label(declared));
            self.formulas.push(name.clone());
            self.menu.variables.push(VariableInfo {
                name,
                label,
                unit: if self.card_name.is_some() { Unit::Percent } else { Unit::Own },
                gloss: None,
                group,
                has_split: false,
            });
        }
        for (&unit, names) in self.card.units.iter().flatten() {
            for name in names {
                let at = self.menu.variable_at(name)?;
                self.menu.variables[at].unit = unit;
            }
        }
        Ok(())
    }

    fn add_shock(&mut self, shock: NamedShock) -> Result<()> {
        let NamedShock { name, label, about, size, quarters, slider, delivery, .. } = shock;
        if shock.levers.is_empty() || !size.is_finite() || !slider.is_normal() || slider < 0.0 {
            let needs = "needs a lever, a finite size and a slider above 0";
            return Err(Error::File(format!("the shock `{name}` {needs}")));
        }
        let exogenous = || self.file.exogenous.iter().map(|declared| &*declared.name);
        let levers =
            shock.levers.iter().map(|lever| find("exogenous variable", lever, exogenous()));
        let (levers, target) =
            (levers.collect::<Result<_>>()?, self.menu.variable_at(&shock.target)?);
        let (unit, on_impact) = (self.menu.variables[target].unit, delivery == Delivery::Impact);
        let stays_held = shock.budget || delivery == Delivery::HeldRate;
        let parameter =
            |name: &String| find("parameter", name, self.menu.parameters.iter().map(|it| &**it));
        let persistence = shock.persistence.as_ref().map(parameter).transpose()?;
        self.mechanisms.push(Mechanism { delivery, levers, target, stays_held, persistence });
        self.menu.shocks.push(ShockInfo {
            name,
            label,
            about,
            unit,
            size,
            quarters,
            slider,
            on_impact,
        });
        Ok(())
    }

    /// Offers each exogenous variable that has a standard deviation as a shock of its own. With no
    /// card it offers the others too, in their own units.
    fn add_residuals(&mut self) -> Result<()> {
        let values = &self.values;
        let first = self.menu.variables.len() - self.file.exogenous.len();
        for (at, declared) in self.file.exogenous.iter().enumerate() {
            // Per cent of nothing has no meaning.
            let variable = &mut self.menu.variables[first + at];
            if values.exogenous[at] == 0.0 && variable.unit == Unit::Percent {
                variable.unit = Unit::Points;
            }
            let is_random = values.standard_errors[at] > 0.0;
            if is_random || self.card_name.is_none() {
                let (delivery, target) = (Delivery::Given, first + at);
                self.mechanisms.push(Mechanism {
                    delivery,
                    levers: vec![at],
                    target,
                    stays_held: false,
                    persistence: None,
                });
                self.menu.shocks.push(ShockInfo {
                    name: declared.name.clone(),
                    label: label(declared),
                    about: String::new(),
                    unit: if is_random { Unit::StandardDeviations } else { Unit::Own },
                    size: 1.0,
                    quarters: 1,
                    slider: DEVIATIONS,
                    on_impact: false,
                });
            }
        }
        Ok(())
    }
}

fn label(declared: &Declared) -> String {
    declared.long_name.as_ref().unwrap_or(&declared.name).clone()
}
