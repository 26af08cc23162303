//! An error in a file of the user's model, as the editor shows it.

use midlun_api::protocol::OwnModel;
use midlun_api::{Diagnostic, Span};
use midlun_i18n::Words;

#[derive(Clone, Debug, PartialEq)]
pub struct FileError {
    /// The name of the file that the error is in.
    pub file: String,
    /// The bytes to mark. Both ends are character boundaries of the file's current text.
    pub marked: Span,
    /// The message without its quoted lines, because the editor shows the lines themselves.
    pub message: String,
}

impl FileError {
    /// `None` unless `error` points into one of the model's files.
    pub(crate) fn find(error: &Diagnostic, model: &OwnModel, words: &Words) -> Option<Self> {
        let (file, place) = model.files.iter().find_map(|file| {
            Some((file, error.places.iter().find(|place| place.file == file.name)?))
        })?;
        // The user may have typed since the worker read the file, so the place may not fit its text.
        let [start, end] =
            [place.marked.start, place.marked.end].map(|byte| file.text.floor_char_boundary(byte));
        let mut message = words.say(error.phrase());
        for quotation in error.places.iter().map(|place| place.quotation()) {
            message = message.replace(&quotation, "");
        }
        let lines: Vec<&str> = message.lines().map(str::trim).collect();
        Some(Self { file: file.name.clone(), marked: start..end, message: lines.join("\n") })
    }
}
