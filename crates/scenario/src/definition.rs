//! A `.mod` file joined to its card.

use std::collections::BTreeMap;
use std::rc::Rc;

use midlun_modfile::{Calibration, ModFile, Text};
use midlun_solve::{Link, MAX_STATES};
use midlun_words::Phrase;

use crate::card::{Card, Delivery};
use crate::catalogue::Catalogue;
use crate::diagram::Sketch;
use crate::error::{Error, Result};
use crate::estimation::{Estimates, Plan};
use crate::menu::Menu;
use crate::offer::Origin;
use crate::reading::calibrate;
use crate::source::{Placed, Source};
use crate::var::Var;
use crate::wiring::Wiring;

/// The place of a model whose card gives it none.
const UNORDERED: usize = 1000;

/// Reads a file by its path from the model's folder.
type Beside<'a> = &'a dyn Fn(&str) -> Result<Source>;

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
    pub(crate) plan: Option<Plan>,
    /// The estimates that come with it.
    pub(crate) shipped: Option<Rc<Estimates>>,
    pub(crate) var: Option<Var>,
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
        Self::of_card(Catalogue::built_in(), id, &Card::parse(&card)?, card, beside)
    }

    /// The same, where `own` is that card, parsed already. It may extend a model of `catalogue`.
    pub(crate) fn of_card(
        catalogue: &Catalogue,
        id: &str,
        own: &Card,
        card: Source,
        beside: impl Fn(&str) -> Result<Source>,
    ) -> Result<Self> {
        let base =
            own.extends.as_ref().map(|it| card.check(it, |it| catalogue.id(it))).transpose()?;
        let base_card = base.map(|base| catalogue.source(base, "card.toml")).transpose()?;
        let inherited = base.map(|it| catalogue.card(it)).transpose()?.cloned().unwrap_or_default();
        let origin = Origin { own, card: &card, base: base_card.as_ref().unwrap_or(&card) };
        let whole = own.clone().over(inherited);
        let source = match (&whole.file, &whole.var, base.filter(|_| own.file.is_none())) {
            (Some(file), Some(_), _) => {
                let both = Error::File("a card with a `var` has no `file`".into());
                return Err(origin.of(&own.file).fault(file.span(), &both));
            }
            (Some(file), _, Some(base)) => catalogue.source(base, file.get_ref())?,
            (Some(file), ..) => card.check(file, &beside)?,
            (None, Some(var), _) => var.text(&whole, origin.of(&own.var), None)?,
            (None, None, _) => {
                return Err(card.fault(0..0, &Error::File("it names no `file`".into())));
            }
        };
        let included = |file: &str| match base.filter(|_| own.file.is_none()) {
            Some(base) => catalogue.source(base, file),
            None => beside(file),
        };
        let mut definition = Self::read(id, source, whole, Some(card.name.clone()), &included)?;
        definition.check_origins()?;
        definition.fill_menu(origin, catalogue)?;
        definition.add_channels(origin)?;
        definition.add_dials(own, &card)?;
        definition.add_groups(own, &card)?;
        definition.check_tables(own, &card)?;
        definition.check_fit(own, &card)?;
        definition.check_curves(own, &card)?;
        definition.add_plan(origin, beside)?;
        definition.add_var(origin.of(&own.var), catalogue)?;
        Ok(definition)
    }

    /// A `.mod` file with no card.
    pub fn bare(id: &str, source: Source) -> Result<Self> {
        Self::bare_with(id, source, |_| Err(Error::File("no other file is at hand".into())))
    }

    /// The same, where `beside` reads a file by its path from that one's folder.
    pub fn bare_with(
        id: &str,
        source: Source,
        beside: impl Fn(&str) -> Result<Source>,
    ) -> Result<Self> {
        let (own, card) = (&Card::default(), &source.clone());
        let mut definition =
            Self::read(id, source, Card { bare: Some(true), ..Card::default() }, None, &beside)?;
        definition.fill_menu(Origin { own, card, base: card }, Catalogue::built_in())?;
        definition.add_dials(own, card)?;
        definition.add_groups(own, card)?;
        Ok(definition)
    }

    /// The `.mod` file that a card names as its own, if it does.
    pub fn file_named_by(card: &Source) -> Result<Option<String>> {
        Ok(Card::parse(card)?.file.map(Placed::into_inner))
    }

    pub fn menu(&self) -> &Menu {
        &self.menu
    }

    /// Whether scenarios are solved to first order, and not as nonlinear paths.
    pub(crate) fn is_first_order(&self) -> bool {
        self.file.is_linear || self.is_bare()
    }

    /// Whether the file is read as it would be with no card: by its own commands, and in its own units.
    pub(crate) fn is_bare(&self) -> bool {
        self.card.bare == Some(true)
    }

    /// Fails if the file was read only for the sake of its own run, being too large for anything else.
    /// This is quick, and the search for such a file's steady state is not.
    pub fn require_scenarios(&self) -> Result<()> {
        if self.is_bare() { require_small(&self.file) } else { Ok(()) }
    }

    /// Fails with the reason if the model has no channels.
    pub(crate) fn require_channels(&self) -> Result<()> {
        let none = self.menu.no_channels();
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
        Error::File(self.file.render(error.clone()))
    }

    /// The file in `source`, and what its assignments come to.
    pub(crate) fn parse(
        source: &Source,
        card: &Card,
        beside: Beside,
    ) -> Result<(ModFile, Calibration)> {
        let text = |Source { name, text }: Source| Text { name, text };
        let include = |path: &str| beside(path).map(text).map_err(|error| error.to_string());
        let mut file =
            ModFile::read(text(source.clone()), &card.define.clone().unwrap_or_default(), &include)
                .map_err(|fault| Error::File(fault.to_string()))?;
        if card.bare == Some(true) {
            file.follow_commands();
            require_solvable(&file, source, beside)?;
        }
        let values =
            calibrate(&file, &BTreeMap::new()).map_err(|it| Error::File(file.render(it)))?;
        Ok((file, values))
    }

    fn read(
        id: &str,
        source: Source,
        card: Card,
        card_name: Option<String>,
        beside: Beside,
    ) -> Result<Self> {
        let (file, values) = Self::parse(&source, &card, beside)?;
        let menu = Menu {
            id: id.to_owned(),
            title: card.title.clone().unwrap_or_else(|| id.to_owned()),
            summary: card.summary.clone().unwrap_or_default(),
            source: card.source.clone().unwrap_or_default(),
            order: card.order.unwrap_or(UNORDERED),
            is_variant: card.variant.unwrap_or(card.extends.is_some()),
            caveat: card.caveat.clone(),
            has_fan: card.var.is_some() || card.foresight == Some(false),
            has_run: file.has_foresight(),
            opens_with_run: file.has_only_foresight(),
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
            plan: None,
            shipped: None,
            var: None,
            unfit: None,
        })
    }

    /// A card that changes the model need not keep up with the channels or the diagram that it
    /// inherits. It goes without what does not fit, and only a fault in its own fields is an error.
    fn add_channels(&mut self, origin: Origin) -> Result<()> {
        let own = origin.own;
        let channels = self.card.channels.clone().unwrap_or_default();
        let splits = self.card.splits.clone().unwrap_or_default();
        match self.wire((&channels, origin.of(&own.channels)), (&splits, origin.of(&own.splits))) {
            Err(error) if own.channels.is_none() && own.splits.is_none() => {
                self.unfit = Some(error)
            }
            wired => wired?,
        }
        let card = origin.of(&own.diagram);
        let sketch =
            self.card.diagram.as_ref().map(|named| Sketch { definition: self, named, card });
        self.menu.diagram = match sketch.map(|sketch| sketch.check()) {
            Some(Err(_)) if own.diagram.is_none() => None,
            checked => checked.transpose()?.map(Into::into),
        };
        Ok(())
    }
}

/// Dynare runs `NAME_steadystate.m` unasked, if that stands beside `NAME.mod`.
fn require_solvable(file: &ModFile, source: &Source, beside: Beside) -> Result<()> {
    let own = source.name.rsplit(['/', '\\']).next().unwrap_or_default();
    let program = format!("{}_steadystate.m", own.rsplit_once('.').map_or(own, |it| it.0));
    if beside(&program).is_ok() {
        let fault = midlun_modfile::Error::new(
            file.equations[0].span.clone(),
            format!("the steady state of these equations is in the MATLAB file `{program}`, which is not run, and may set parameters too"),
        )
        .hint("write it as a `steady_state_model` block or give guesses in `initval`, and take that file away");
        return Err(Error::File(file.render(fault)));
    }
    if file.has_foresight() { Ok(()) } else { require_small(file) }
}

fn require_small(file: &ModFile) -> Result<()> {
    let Some(first) = file.equations.get(MAX_STATES) else { return Ok(()) };
    let limit =
        format!("a model can have at most {MAX_STATES} equations to be solved at first order");
    Err(Error::File(file.render(midlun_modfile::Error::new(first.span.clone(), limit))))
}
