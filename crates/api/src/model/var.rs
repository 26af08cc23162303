//! What is known about a VAR beyond what is known about any model.

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use super::ChannelInfo;
use crate::series::Quarter;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VarInfo {
    /// The models to suggest to someone who asks the VAR about an announcement.
    pub models_with_foresight: Vec<String>,
    /// The models to suggest to someone who asks the VAR for channels.
    pub models_with_channels: Vec<String>,
    /// The forces among which the historical decomposition shares a series.
    pub forces: Vec<ChannelInfo>,
    /// The variable of the historical decomposition that comes with the model, and its first and
    /// last quarter.
    pub history: Option<(String, [Quarter; 2])>,
}

impl VarInfo {
    pub(super) fn no_foresight(&self, model: &str) -> Phrase {
        refusal("var-announced", model, &self.models_with_foresight)
    }

    pub(super) fn no_channels(&self, model: &str) -> Phrase {
        refusal("var-channels", model, &self.models_with_channels)
    }
}

fn refusal(id: &str, model: &str, others: &[String]) -> Phrase {
    let why = Phrase::new(id).text("model", model);
    if others.is_empty() {
        return why;
    }
    let others = format!("`{}`", others.join("`, `"));
    Phrase::new("var-others").phrase("why", why).text("others", others)
}
