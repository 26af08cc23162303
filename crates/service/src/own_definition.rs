//! Reads a model of the user's own from the files that came with a request.

use midlun_api::protocol::OwnModel;
use midlun_api::{Diagnostic, Result, quotable};
use midlun_engine::ModelDefinition;

/// A browser is not told of folders, so an included file is found by the last part of its path.
pub(crate) fn definition_of(own: &OwnModel) -> Result<ModelDefinition> {
    let beside = |path: &str| {
        let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
        own.files.iter().find(|file| file.name == name).cloned().ok_or_else(|| {
            let name = quotable(name);
            Diagnostic::file_mistake(format!(
                "`{name}` has not been opened; open it together with the model"
            ))
        })
    };
    match own.card() {
        Some(card) => ModelDefinition::new(&own.id, card.clone(), beside),
        None => ModelDefinition::bare_with(&own.id, own.files[0].clone(), beside),
    }
}
