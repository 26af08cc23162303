//! The example models that a user can start from.

use midlun_api::SourceFile;
use midlun_api::protocol::OwnModel;

/// Each starter's id and its text.
pub const STARTERS: [(&str, &str); 2] = [
    ("three-equations.mod", include_str!("../../../../../examples/three-equations.mod")),
    ("real-business-cycle.mod", include_str!("../../../../../examples/real-business-cycle.mod")),
];

pub(super) fn starter(id: &str) -> Option<OwnModel> {
    let (name, text) = STARTERS.into_iter().find(|(name, _)| *name == id)?;
    let file = SourceFile { name: name.to_owned(), text: text.to_owned() };
    Some(OwnModel { id: id.to_owned(), files: vec![file] })
}
