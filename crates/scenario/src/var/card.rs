//! The `[var]` part of a card, and the `.mod` text that it stands for.
//!
//! The text's parameters are the structural ones, in the order of their priors, and then for each
//! equation its lags, its constant and its shock's standard deviation. Its shocks are in the order
//! of the equations, and are followed by `one`, which is 1 on data and 0 in a response.

use std::collections::BTreeMap;
use std::fmt::Write;

use midlun_data::Step;
use serde::Deserialize;
use toml::Spanned;

use crate::card::Card;
use crate::error::{Error, Result};
use crate::estimation::priors::{IMPACTS, LONG_RUN, TIGHTNESS};
use crate::number;
use crate::source::{Placed, Source};

const MAX_LAGS: usize = 8;
const MAX_SERIES: usize = 12;
/// A shock's standard deviation until the model has been estimated.
const UNKNOWN_SIZE: f64 = 0.01;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedVar {
    lags: Spanned<usize>,
    pub(super) equations: Vec<NamedEquation>,
    #[serde(default)]
    levels: Vec<NamedLevel>,
    /// What is expected of the first lag, as a part of A. Then λ₀, λ₁, λ₃ and κ.
    pub(super) memory: f64,
    tightness: f64,
    pub(super) decay: f64,
    pub(super) constant: f64,
    pub(super) weight: f64,
    #[serde(default)]
    pub(super) impacts: Vec<NamedImpact>,
    #[serde(default)]
    impact_weight: f64,
    #[serde(default)]
    long_run_weight: f64,
    pub(super) story: Option<NamedStory>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedEquation {
    pub(super) name: Placed,
    label: String,
    number: Option<String>,
    shock: Placed,
    shock_label: String,
    /// How it depends on the others in the same quarter.
    pub(super) now: Option<Placed>,
    /// What is expected of its first lags, in place of `memory`.
    pub(super) expected: Option<Placed>,
    /// Whether only the lags of the foreign series enter it.
    #[serde(default)]
    pub(super) foreign: bool,
    /// The series that have no part in it in the long run.
    #[serde(default)]
    pub(super) passing: Vec<Placed>,
}

/// The sum of a series that is a change.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct NamedLevel {
    name: Placed,
    label: String,
    of: Placed,
}

/// A prior on an entry of the adjugate of A, or with no variable and shock, on its determinant.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedImpact {
    pub(super) of: Option<[Placed; 2]>,
    pub(super) location: f64,
    pub(super) scale: f64,
    pub(super) skew: f64,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedStory {
    /// An equation's series, and the variable that is its change over a year.
    pub(super) series: Placed,
    pub(super) variable: Placed,
    pub(super) forces: Vec<NamedForce>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct NamedForce {
    pub(super) name: Placed,
    pub(super) label: String,
    pub(super) about: String,
    pub(super) colour: usize,
    /// With none, it is whatever the others leave.
    pub(super) groups: Vec<Placed>,
}

impl NamedVar {
    pub(crate) fn lags(&self) -> usize {
        *self.lags.get_ref()
    }

    pub(crate) fn weights(&self) -> BTreeMap<String, f64> {
        [
            (TIGHTNESS, self.tightness),
            (IMPACTS, self.impact_weight),
            (LONG_RUN, self.long_run_weight),
        ]
        .map(|(name, it)| (name.to_owned(), it))
        .into()
    }

    /// The places in x of the lags that enter this equation.
    pub(super) fn lagged(&self, equation: usize) -> impl Iterator<Item = usize> {
        let all = &self.equations;
        (0..self.lags() * all.len())
            .filter(move |at| !all[equation].foreign || all[at % all.len()].foreign)
    }

    /// Fails at the head of the section unless the `rule` holds.
    pub(super) fn require(&self, card: &Source, holds: bool, rule: &str) -> Result<()> {
        card.require(&self.lags, holds, rule)
    }

    /// With these `values`, by the parameters' places. Without them, the model has no memory.
    pub(crate) fn text(
        &self,
        whole: &Card,
        card: &Source,
        values: Option<&BTreeMap<usize, f64>>,
    ) -> Result<Source> {
        let lacking = || {
            card.fault(self.lags.span(), &Error::File("a `var` needs an `estimation`".to_owned()))
        };
        let estimation = whole.estimation.as_ref().ok_or_else(lacking)?;
        self.check(card, estimation.centres().map(|(name, _)| name))?;
        let label = |text: &str| format!("(long_name='{}')", plain(text));
        let mut parameters: Vec<(String, String, f64)> =
            estimation.centres().map(|(name, it)| (name.to_string(), String::new(), it)).collect();
        let [mut variables, mut shocks, mut model, mut sizes] = [const { String::new() }; 4];
        let count = self.equations.len();
        for (row, NamedEquation { name, shock, now, .. }) in self.equations.iter().enumerate() {
            let own = &self.equations[row];
            let _ = write!(variables, "\n  {name} {}", label(&own.label));
            let _ = write!(shocks, "\n  {shock} {}", label(&own.shock_label));
            let number = own
                .number
                .as_ref()
                .map(|it| format!(", number='{}'", plain(it)))
                .unwrap_or_default();
            let now = now.as_ref().map(|now| format!("{now}\n  + ")).unwrap_or_default();
            let _ = write!(model, "[name='{name}'{number}]\n{name} = {now}");
            for at in self.lagged(row) {
                let (other, lag) = (&self.equations[at % count].name, 1 + at / count);
                let coefficient = format!("b_{name}_{other}_{lag}");
                let _ = write!(model, "{coefficient}*{other}(-{lag}) + ");
                parameters.push((
                    coefficient,
                    format!(" $b_{{{},{},{lag}}}$", row + 1, at % count + 1),
                    0.0,
                ));
            }
            let _ = writeln!(model, "c_{name}*one + {shock};");
            let _ = writeln!(sizes, "var {shock}; stderr sigma_{name};");
            parameters.push((format!("c_{name}"), format!(" $c_{{{}}}$", row + 1), 0.0));
            parameters.push((
                format!("sigma_{name}"),
                format!(" $\\sigma_{{{}}}$", row + 1),
                UNKNOWN_SIZE,
            ));
        }
        for NamedLevel { name, of, label: own } in &self.levels {
            let changed = whole.steps.as_ref().and_then(|steps| steps.get(of));
            let steps = changed.map_or(estimation.steps_of(of.get_ref()), |it| it);
            let lag = Step::lost_by(steps).max(1);
            let _ = write!(variables, "\n  {name} {}", label(own));
            let _ = writeln!(model, "[name='{name}']\n{name} = {name}(-{lag}) + {of};");
        }
        let mut text =
            format!("var{variables};\n\nvarexo{shocks}\n  one $1$ {};\n\n", label("The constant"));
        for (at, (name, symbol, first)) in parameters.iter().enumerate() {
            let value = number::exact(*values.and_then(|it| it.get(&at)).unwrap_or(first));
            let _ = writeln!(text, "parameters {name}{symbol}; {name} = {value};");
        }
        let _ = write!(text, "\nmodel(linear);\n{model}end;\n\nshocks;\n{sizes}end;\n");
        Ok(Source { name: format!("the equations that {} stands for", card.name), text })
    }

    /// Nothing in a card may end a statement of the text, or begin another.
    fn check<'a>(
        &'a self,
        card: &Source,
        parameters: impl Iterator<Item = &'a Placed>,
    ) -> Result<()> {
        let fits = (1..=MAX_LAGS).contains(&self.lags())
            && (1..=MAX_SERIES).contains(&self.equations.len());
        self.require(
            card,
            fits,
            &format!("a VAR has 1 to {MAX_LAGS} lags and 1 to {MAX_SERIES} equations"),
        )?;
        let is_positive = |it: &f64| it.is_normal() && *it > 0.0;
        let positive =
            [("tightness", self.tightness), ("constant", self.constant), ("weight", self.weight)];
        let weights = [
            ("decay", self.decay),
            ("impact_weight", self.impact_weight),
            ("long_run_weight", self.long_run_weight),
        ];
        for (name, value) in
            positive.into_iter().chain(self.impacts.iter().map(|it| ("scale", it.scale)))
        {
            self.require(
                card,
                is_positive(&value),
                &format!("in this VAR, `{name}` must be above 0"),
            )?;
        }
        for (name, value) in weights {
            self.require(
                card,
                value == 0.0 || is_positive(&value),
                &format!("in this VAR, `{name}` must be 0 or more"),
            )?;
        }
        let leanings =
            self.impacts.iter().flat_map(|it| [("location", it.location), ("skew", it.skew)]);
        for (name, value) in leanings.chain([("memory", self.memory)]) {
            self.require(
                card,
                value.is_finite(),
                &format!("in this VAR, `{name}` must be a number"),
            )?;
        }
        let is_letter = |c: char| c.is_ascii_alphanumeric() || c == '_';
        let names = self
            .equations
            .iter()
            .flat_map(|it| [&it.name, &it.shock])
            .chain(self.levels.iter().flat_map(|it| [&it.name, &it.of]));
        let parameters: Vec<&Placed> = parameters.collect();
        for name in names.chain(parameters.iter().copied()) {
            let is_name = name.get_ref().starts_with(|c: char| c.is_ascii_alphabetic())
                && name.get_ref().chars().all(is_letter);
            card.require(
                name,
                is_name,
                "a name is made of letters, digits and `_`, and starts with a letter",
            )?;
        }
        for name in parameters {
            let texts = self.equations.iter().flat_map(|it| it.now.iter().chain(&it.expected));
            let is_used = texts
                .flat_map(|it| it.get_ref().split(|c| !is_letter(c)))
                .any(|it| it == name.get_ref());
            card.require(name, is_used, "this parameter is in none of the VAR's equations")?;
        }
        self.equations.iter().flat_map(|it| &it.now).try_for_each(|now| {
            let is_plain = now.get_ref().chars().all(|c| is_letter(c) || " +-*/^().".contains(c));
            let has_comment = ["//", "/*"].iter().any(|it| now.get_ref().contains(it));
            card.require(
                now,
                is_plain && !has_comment,
                "write this with names, numbers, brackets and + - * / ^",
            )
        })
    }
}

/// Text that can stand between single quotes.
fn plain(text: &str) -> String {
    text.replace('\'', "’").replace(char::is_control, " ")
}
