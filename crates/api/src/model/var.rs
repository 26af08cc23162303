//! What is known about a VAR beyond what is known about any model.

use midlun_i18n::Phrase;
use serde::{Deserialize, Serialize};

use super::{ChannelInfo, ModelInfo};
use crate::series::Quarter;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct VarInfo {
    /// The ids and titles of the models to suggest to someone who asks about an announcement.
    pub models_with_foresight: Vec<(String, String)>,
    /// The same, for someone who asks for channels.
    pub models_with_channels: Vec<(String, String)>,
    /// The forces among which the historical decomposition shares a series.
    pub forces: Vec<ChannelInfo>,
    /// The variable of the historical decomposition that comes with the model, and its first and
    /// last quarter.
    pub history: Option<(String, [Quarter; 2])>,
    /// The last quarter of the sample behind the estimates that come with the model.
    pub estimated_to: Option<Quarter>,
}

impl VarInfo {
    pub(super) fn no_foresight(&self, model: &ModelInfo) -> Phrase {
        refusal("var-announced", model, &self.models_with_foresight)
    }

    pub(super) fn no_channels(&self, model: &ModelInfo) -> Phrase {
        refusal("var-channels", model, &self.models_with_channels)
    }
}

fn refusal(id: &str, model: &ModelInfo, others: &[(String, String)]) -> Phrase {
    let why = model.named_in(Phrase::new(id));
    if others.is_empty() {
        return why;
    }
    Phrase::new("var-others").phrase("why", why).names("others", others)
}
