//! The example models that a user can start from.

use midlun_api::SourceFile;
use midlun_api::protocol::OwnModel;

/// Each starter's id and its text.
pub const STARTERS: [(&str, &str); 3] = [
    ("three-equations.mod", include_str!("../../../../../examples/three-equations.mod")),
    ("real-business-cycle.mod", include_str!("../../../../../examples/real-business-cycle.mod")),
    ("lower-bound.mod", include_str!("../../../../../examples/lower-bound.mod")),
];

/// The starters. An earlier release saved a starter's edits under the starter's own id, so one whose
/// id is among those `taken` is offered under a numbered id.
pub(super) fn starters(taken: &[String]) -> [OwnModel; STARTERS.len()] {
    STARTERS.map(|(name, text)| {
        let file = SourceFile { name: name.to_owned(), text: text.to_owned() };
        with_free_id(OwnModel { id: name.to_owned(), files: vec![file] }, taken)
    })
}

/// `model`, with a number in its id if that is among those `taken`.
pub(super) fn with_free_id(mut model: OwnModel, taken: &[String]) -> OwnModel {
    let mut number = 1;
    while taken.contains(&model.id) {
        number += 1;
        model.id = model.numbered(number);
    }
    model
}
