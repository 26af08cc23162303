//! Fills a model's menu with the variables and the shocks that its file and its card offer.

use midlun_modfile::Formula;

use crate::card::{Card, Delivery, NamedShock};
use crate::catalogue::Catalogue;
use crate::definition::{Definition, Mechanism};
use crate::error::{Error, Result, find};
use crate::menu::{COMMON_SHOCKS, Group, Lack, ShockInfo, Unit, VariableInfo};
use crate::scenario::MAX_QUARTERS;
use crate::source::{Placed, Source};

/// How far the slider of a shock in standard deviations runs.
const DEVIATIONS: f64 = 2.0;
/// A file with no card opens with at most so many charts.
const CHARTED: usize = 9;

/// Where each field of a card was written: in the card itself, or in the one that it extends.
#[derive(Clone, Copy)]
pub(crate) struct Origin<'a> {
    pub(crate) own: &'a Card,
    pub(crate) card: &'a Source,
    pub(crate) base: &'a Source,
}

impl<'a> Origin<'a> {
    /// The file that holds a field, given that field of the card itself.
    pub(crate) fn of<T>(self, field: &Option<T>) -> &'a Source {
        if field.is_some() { self.card } else { self.base }
    }
}

impl Definition {
    pub(crate) fn fill_menu(&mut self, origin: Origin, catalogue: &Catalogue) -> Result<()> {
        let own = origin.own;
        self.add_variables(origin)?;
        for shock in self.card.shocks.clone().unwrap_or_default() {
            self.add_shock(shock, origin.of(&own.shocks))?;
        }
        self.add_residuals();
        for shock in COMMON_SHOCKS {
            if !self.menu.shocks.iter().any(|it| it.name.eq_ignore_ascii_case(shock)) {
                let why = self.card.lacks.as_ref().and_then(|lacks| lacks.get(shock).cloned());
                let (shock, others) = (
                    shock.to_owned(),
                    catalogue.having(|card| {
                        card.shocks.iter().flatten().any(|it| it.name.get_ref() == shock)
                    }),
                );
                self.menu.lacks.push(Lack { shock, why, others });
            }
        }
        self.menu.charts = match &self.card.charts {
            Some(charts) => {
                let name = |typed: &str| Ok(self.menu.variable(typed)?.name.clone());
                let names = charts.iter().map(|typed| origin.of(&own.charts).check(typed, name));
                self.menu.resolve_variables(&names.collect::<Result<Vec<String>>>()?)?
            }
            None if self.is_bare() => {
                let listed = self.file.shown().iter().copied();
                let all = (0..self.file.endogenous.len()).filter(|_| self.file.shown().is_empty());
                let names =
                    listed.chain(all).take(CHARTED).map(|at| self.file.endogenous[at].name.clone());
                self.menu.resolve_variables(&Vec::from_iter(names))?
            }
            None => self.menu.common(),
        };
        for placed in self.card.published.iter().flatten() {
            let figure = placed.get_ref();
            let mut shocks = [&figure.shock].into_iter().chain(&figure.over);
            let known = shocks
                .try_for_each(|it| self.menu.shock(it).map(drop))
                .and(self.menu.variable(&figure.variable));
            known.map_err(|error| origin.of(&own.published).fault(placed.span(), &error))?;
        }
        Ok(())
    }

    fn add_variables(&mut self, origin: Origin) -> Result<()> {
        if let Some(gdp) = &self.card.gdp {
            self.check_formula(gdp, origin.of(&origin.own.gdp))?;
        }
        for named in self.card.variables.clone().unwrap_or_default() {
            self.check_formula(&named.formula, origin.of(&origin.own.variables))?;
            let (name, label, gloss) = (named.name, named.label, named.gloss);
            let (unit, group) = (named.unit, if named.alias { Group::Alias } else { Group::Main });
            let has_split = false;
            self.menu.variables.push(VariableInfo { name, label, unit, gloss, group, has_split });
            self.formulas.push(named.formula.into_inner());
        }
        let endogenous = self.file.endogenous.iter().map(|declared| (declared, Group::Endogenous));
        let exogenous = self.file.exogenous.iter().map(|declared| (declared, Group::Exogenous));
        for (declared, group) in endogenous.chain(exogenous) {
            let (name, label) = (declared.name.clone(), declared.label().to_owned());
            self.formulas.push(name.clone());
            self.menu.variables.push(VariableInfo {
                name,
                label,
                unit: if self.is_bare() { Unit::Own } else { Unit::Percent },
                gloss: None,
                group,
                has_split: false,
            });
        }
        for (&unit, names) in self.card.units.iter().flatten() {
            for name in names {
                let at =
                    origin.of(&origin.own.units).check(name, |it| self.menu.variable_at(it))?;
                self.menu.variables[at].unit = unit;
            }
        }
        Ok(())
    }

    fn check_formula(&self, formula: &Placed, card: &Source) -> Result<()> {
        let Err(mut error) = Formula::parse(formula.get_ref(), &self.file, &self.values) else {
            return Ok(());
        };
        // The formula starts after its quotation mark.
        let start = formula.span().start + 1;
        error.span = start + error.span.start..start + error.span.end;
        Err(Error::File(error.render(&card.name, &card.text)))
    }

    fn add_shock(&mut self, shock: NamedShock, card: &Source) -> Result<()> {
        let NamedShock { name, label, about, size, quarters, slider, delivery, lasting, .. } =
            shock;
        let is_sound =
            !shock.levers.is_empty() && size.is_finite() && slider.is_normal() && slider > 0.0;
        card.require(&name, is_sound, "a shock needs a lever, a finite size and a slider above 0")?;
        let is_timely = (1..=MAX_QUARTERS).contains(&quarters);
        card.require(&name, is_timely, &format!("a shock lasts 1 to {MAX_QUARTERS} quarters"))?;
        let lever = |typed: &str| {
            find("exogenous variable", typed, self.file.exogenous.iter().map(|it| &*it.name))
        };
        let levers = shock.levers.iter().map(|it| card.check(it, lever)).collect::<Result<_>>()?;
        let target = card.check(&shock.target, |typed| self.menu.variable_at(typed))?;
        let (unit, on_impact) = (self.menu.variables[target].unit, delivery == Delivery::Impact);
        let stays_held = shock.budget || delivery == Delivery::HeldRate;
        let parameter =
            |typed: &str| find("parameter", typed, self.menu.parameters.iter().map(|it| &**it));
        let persistence = shock.persistence.map(|it| card.check(&it, parameter)).transpose()?;
        self.mechanisms.push(Mechanism { delivery, levers, target, stays_held, persistence });
        let name = name.into_inner();
        let info =
            ShockInfo { name, label, about, unit, size, quarters, slider, on_impact, lasting };
        self.menu.shocks.push(info);
        Ok(())
    }

    /// Offers each exogenous variable that has a standard deviation as a shock of its own. With no
    /// card it offers the others too, in their own units.
    fn add_residuals(&mut self) {
        let (values, is_bare) = (&self.values, self.is_bare());
        let first = self.menu.variables.len() - self.file.exogenous.len();
        for (at, declared) in self.file.exogenous.iter().enumerate() {
            // Per cent of nothing has no meaning.
            let variable = &mut self.menu.variables[first + at];
            if values.exogenous[at] == 0.0 && variable.unit == Unit::Percent {
                variable.unit = Unit::Points;
            }
            let is_random =
                values.standard_errors[at] > 0.0 || values.earlier_impulse(at).is_some();
            if is_random || is_bare {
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
                    label: declared.label().to_owned(),
                    about: String::new(),
                    unit: if is_random { Unit::StandardDeviations } else { Unit::Own },
                    size: 1.0,
                    quarters: 1,
                    slider: DEVIATIONS,
                    on_impact: false,
                    lasting: false,
                });
            }
        }
    }
}
