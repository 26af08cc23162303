//! Where a parameter's value came from, in a model whose paper does not give them all.

use midlun_modfile::Declared;
use serde::{Deserialize, Serialize};

use crate::definition::Definition;
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    Printed,
    Estimated,
    Assumed,
}

impl Origin {
    pub const ALL: [Self; 3] = [Self::Printed, Self::Estimated, Self::Assumed];

    pub fn name(self) -> &'static str {
        ["printed", "estimated", "assumed"][self as usize]
    }

    pub(crate) fn of(declared: &Declared) -> Option<Self> {
        Self::ALL.into_iter().find(|it| declared.origin.as_deref() == Some(it.name()))
    }
}

impl Definition {
    /// That of the parameter with this proper name, if its file says.
    pub fn origin(&self, parameter: &str) -> Option<Origin> {
        self.file.parameters.iter().find(|it| it.name == parameter).and_then(Origin::of)
    }

    /// A misspelt mark would keep a coefficient out of the least squares unnoticed.
    pub(crate) fn check_origins(&self) -> Result<()> {
        let is_unknown = |it: &&Declared| it.origin.is_some() && Origin::of(it).is_none();
        self.file.parameters.iter().find(is_unknown).map_or(Ok(()), |it| {
            let rule = "a parameter's `origin` is `printed`, `estimated` or `assumed`";
            Err(self.fault(&midlun_modfile::Error::new(it.span.clone(), rule)))
        })
    }
}
