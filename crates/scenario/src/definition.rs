//! A `.mod` file joined to its card.

use std::collections::BTreeMap;

use midlun_modfile::{Declared, ModFile};

use crate::card::{Card, Delivery, NamedShock};
use crate::catalogue;
use crate::error::{Error, Result, find};
use crate::menu::{Group, Menu, ShockInfo, Unit, VariableInfo};

/// How far the slider of a shock in standard deviations runs.
const DEVIATIONS: f64 = 2.0;

/// The text of a file, and the name that errors call it by.
#[derive(Clone, Debug)]
pub struct Source {
    pub name: String,
    pub text: String,
}

pub struct Definition {
    pub(crate) source: Source,
    pub(crate) file: ModFile,
    pub(crate) card: Card,
    /// `None` for a file with no card.
    pub(crate) card_name: Option<String>,
    pub(crate) menu: Menu,
    /// The formula of each variable in the menu.
    pub(crate) formulas: Vec<String>,
    /// How each shock in the menu is brought about.
    pub(crate) mechanisms: Vec<Mechanism>,
}

pub(crate) struct Mechanism {
    pub(crate) delivery: Delivery,
    pub(crate) levers: Vec<usize>,
    /// A variable in the menu. A shock in standard deviations has its own lever here.
    pub(crate) target: usize,
}

impl Definition {
    /// The model that `card` describes. `beside` reads a file in the card's folder.
    pub fn new(id: &str, card: Source, beside: impl Fn(&str) -> Result<Source>) -> Result<Self> {
        let in_card = |error: Error| Error::File(format!("{}: {error}", card.name));
        let own = Card::parse(&card)?;
        let base = own.extends.as_deref().map(catalogue::id).transpose().map_err(in_card)?;
        let inherited = base.map(catalogue::card).transpose()?.unwrap_or_default();
        let source = match (&own.file, base.zip(inherited.file.as_ref())) {
            (Some(file), _) => beside(file)?,
            (None, Some((base, file))) => catalogue::source(base, file)?,
            (None, None) => return Err(in_card(Error::Refused("it names no `file`".to_owned()))),
        };
        let mut definition = Self::read(id, source, own.over(inherited), Some(card.name.clone()))?;
        definition.fill_menu().map_err(in_card)?;
        Ok(definition)
    }

    /// A `.mod` file with no card.
    pub fn bare(id: &str, source: Source) -> Result<Self> {
        let mut definition = Self::read(id, source, Card::default(), None)?;
        definition.fill_menu()?;
        Ok(definition)
    }

    /// The `.mod` file that a card names as its own, if it does.
    pub fn file_named_by(card: &Source) -> Result<Option<String>> {
        Ok(Card::parse(card)?.file)
    }

    pub fn menu(&self) -> &Menu {
        &self.menu
    }

    /// Only a model with a card can be run.
    pub fn require_card(&self) -> Result<()> {
        self.card_name.as_ref().map(drop).ok_or_else(|| {
            Error::Refused(format!(
                "{} cannot be run without a card.toml beside it whose `file` names it; see \
                 docs/cards.md",
                self.source.name
            ))
        })
    }

    /// A fault in the `.mod` file, laid out with its place.
    pub(crate) fn fault(&self, error: &midlun_modfile::Error) -> Error {
        Error::File(error.render(&self.source.name, &self.source.text))
    }

    fn read(id: &str, source: Source, card: Card, card_name: Option<String>) -> Result<Self> {
        let file = ModFile::parse(&source.text, &card.define.clone().unwrap_or_default())
            .map_err(|error| Error::File(error.render(&source.name, &source.text)))?;
        let menu = Menu {
            id: id.to_owned(),
            title: card.title.clone().unwrap_or_else(|| id.to_owned()),
            summary: card.summary.clone().unwrap_or_default(),
            source: card.source.clone().unwrap_or_default(),
            shocks: Vec::new(),
            variables: Vec::new(),
            parameters: file.parameters.iter().map(|declared| declared.name.clone()).collect(),
            charts: Vec::new(),
        };
        Ok(Self {
            source,
            file,
            card,
            card_name,
            menu,
            formulas: Vec::new(),
            mechanisms: Vec::new(),
        })
    }

    fn fill_menu(&mut self) -> Result<()> {
        self.add_variables()?;
        for shock in self.card.shocks.clone().unwrap_or_default() {
            self.add_shock(shock)?;
        }
        self.add_residuals()?;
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

    fn add_variables(&mut self) -> Result<()> {
        for named in self.card.variables.clone().unwrap_or_default() {
            let (name, label, gloss) = (named.name, named.label, named.gloss);
            let group = if named.alias { Group::Alias } else { Group::Main };
            self.menu.variables.push(VariableInfo { name, label, unit: named.unit, gloss, group });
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
                unit: Unit::Percent,
                gloss: None,
                group,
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
            return Err(Error::Refused(format!("the shock `{name}` {needs}")));
        }
        let exogenous = || self.file.exogenous.iter().map(|declared| &*declared.name);
        let levers =
            shock.levers.iter().map(|lever| find("exogenous variable", lever, exogenous()));
        let (levers, target) =
            (levers.collect::<Result<_>>()?, self.menu.variable_at(&shock.target)?);
        let (unit, on_impact) = (self.menu.variables[target].unit, delivery == Delivery::Impact);
        self.mechanisms.push(Mechanism { delivery, levers, target });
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

    /// Offers each exogenous variable that has a standard deviation as a shock of its own.
    fn add_residuals(&mut self) -> Result<()> {
        let values = self.file.calibrate(&BTreeMap::new()).map_err(|error| self.fault(&error))?;
        let first = self.menu.variables.len() - self.file.exogenous.len();
        for (at, declared) in self.file.exogenous.iter().enumerate() {
            // Per cent of nothing has no meaning.
            let variable = &mut self.menu.variables[first + at];
            if values.exogenous[at] == 0.0 && variable.unit == Unit::Percent {
                variable.unit = Unit::Points;
            }
            if values.standard_errors[at] > 0.0 {
                let (delivery, target) = (Delivery::Given, first + at);
                self.mechanisms.push(Mechanism { delivery, levers: vec![at], target });
                self.menu.shocks.push(ShockInfo {
                    name: declared.name.clone(),
                    label: label(declared),
                    about:
                        "A move that the model\u{2019}s equation does not explain. One standard \
                            deviation is a move of the usual size."
                            .to_owned(),
                    unit: Unit::StandardDeviations,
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
