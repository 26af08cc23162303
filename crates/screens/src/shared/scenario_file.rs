//! A scenario file that the reader has opened.

use std::rc::Rc;

use midlun_api::protocol::is_own;
use midlun_api::{Diagnostic, ModelInfo, Permalink, Scenario, SourceFile};

/// The Lab's fragment for the scenario in `file`, once it is certain that the Lab will take it.
/// A scenario for a model of the user's own is not checked, because only the Lab knows that model.
pub fn link_to_file(
    file: &SourceFile,
    model_infos: &[Rc<ModelInfo>],
) -> Result<String, Diagnostic> {
    let scenario = Scenario::from_json(&file.text, &file.name)?;
    if is_own(&scenario.model) {
        return Ok(Permalink::to(scenario).fragment());
    }
    let model_info =
        &model_infos[ModelInfo::find(model_infos.iter().map(Rc::as_ref), &scenario.model)?];
    let fragment = Permalink::to(model_info.resolve(&scenario)?).fragment();
    Permalink::parse(&fragment).map(|_| fragment)
}
