//! The publisher's currency, kinds of loan and starting figures. docs/household.md is the contract.

use std::collections::BTreeMap;

use midlun_api::{Result, SourceFile, SpannedText, number};
use midlun_i18n::Words;
use serde::Deserialize;
use toml::Spanned;

use super::field::{Field, Figures};
use super::loan::LoanKind;
use crate::shared::{TextByLanguage, Translated, require_version};

/// The file of a site that holds the settings.
pub const HOUSEHOLD_FILE: &str = "household.toml";

const VERSION: i64 = 1;
/// This stands for the number in the way that a currency is written.
const AMOUNT: &str = "{amount}";

#[derive(Debug, PartialEq)]
pub struct HouseholdSettings {
    currency: Translated<String>,
    /// The kinds of loan on offer. There is at least one, and the first is the usual one.
    pub kinds: Vec<LoanKind>,
    pub(super) figures: Figures,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SettingsFile {
    version: Spanned<i64>,
    currency: TextByLanguage,
    kinds: Spanned<Vec<SpannedText>>,
    figures: BTreeMap<String, Spanned<f64>>,
}

impl HouseholdSettings {
    pub fn read(source: &SourceFile) -> Result<Self> {
        require_version(source, VERSION, "newer-file")?;
        let file: SettingsFile = source.toml()?;
        let currency = Translated::read(&file.currency, |text| {
            let holds = text.get_ref().contains(AMOUNT) && !text.get_ref().contains(['[', ']']);
            source.require(
                text,
                holds,
                format!("write a currency around its number, as in \"{AMOUNT} kr.\""),
            )?;
            Ok(text.get_ref().trim().replace(' ', "\u{a0}"))
        })?;
        let mut kinds = Vec::new();
        for typed in file.kinds.get_ref() {
            let kind = source.check(typed, LoanKind::find)?;
            source.require(
                typed,
                !kinds.contains(&kind),
                "this kind of loan is in the list already",
            )?;
            kinds.push(kind);
        }
        source.require(&file.kinds, !kinds.is_empty(), "name at least one kind of loan")?;
        let (mut figures, mut lacking) = (Figures::default(), Field::ALL.to_vec());
        for (name, value) in &file.figures {
            let read =
                Field::find(name).and_then(|field| Ok((field, field.check(*value.get_ref())?)));
            let (field, value) = read.map_err(|error| source.locate(value.span(), error))?;
            figures.set(field, value);
            lacking.retain(|it| *it != field);
        }
        let names = Vec::from_iter(lacking.iter().map(|it| it.name())).join("`, `");
        source.require(&file.version, lacking.is_empty(), format!("[figures] has no `{names}`"))?;
        Ok(Self { currency, kinds, figures })
    }

    /// A whole amount, without its sign, in the site's currency.
    pub(crate) fn money(&self, amount: f64, words: &Words) -> String {
        self.in_currency(&words.say(&number::grouped(amount.abs().round() as u64)), words)
    }

    /// `text` where an amount would stand, as in "thousand kr.".
    pub(super) fn in_currency(&self, text: &str, words: &Words) -> String {
        self.currency.in_language(words).replace(AMOUNT, text).trim().to_owned()
    }
}
