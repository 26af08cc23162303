//! Gets the contents of the files that the Data screen is given. None of them leaves the browser.

use js_sys::ArrayBuffer;
use midlun_api::protocol::{OwnModel, is_own};
use midlun_api::{MAX_MEGABYTES, Result};
use midlun_screens::data::Action;
use midlun_screens::shared::take_model;
use web_sys::{Blob, File};

use crate::browser::files::{read_all, table_bytes};
use crate::browser::site;

/// The endings of the files that can only be tables, and so are never read as parts of a model.
const SPREADSHEETS: [&str; 5] = [".csv", ".tsv", ".xls", ".xlsx", ".xlsm"];

/// A file that is ready for the screen.
pub(crate) struct OpenedFile {
    /// A table's file and its bytes, which must reach the table's worker before the screen is given `action`.
    pub(super) table: Option<(Blob, ArrayBuffer)>,
    pub(super) action: Action,
}

/// Opens a `.mod` file with the files that it reads, and then the first of the others: a `.json` file
/// as saved estimates, and any other as a table.
pub(super) async fn open(mut files: Vec<File>) -> Vec<OpenedFile> {
    let mut opened = Vec::new();
    if files.iter().any(|file| is_own(&file.name())) {
        let model = match read_model(&files).await {
            Ok(model) => model,
            Err(error) => return vec![Action::RejectFile(error).into()],
        };
        files.retain(|file| {
            !is_own(&file.name()) && model.files.iter().all(|part| part.name != file.name())
        });
        opened.push(Action::OpenModel(model).into());
    }
    if let Some(file) = files.first() {
        opened.push(if file.name().to_lowercase().ends_with(".json") {
            site::read(file).await.map_or_else(Action::RejectFile, Action::OpenEstimates).into()
        } else {
            open_table(&file.name(), Some(file), Action::ReadTable(file.name())).await
        });
    }
    opened
}

/// Fetches a table that the site offers.
pub(super) async fn fetch_site_file(path: String) -> OpenedFile {
    let (blob, name) = (site::data_file(&path).await, path.rsplit('/').next().unwrap_or_default());
    open_table(name, blob.as_ref(), Action::ReadTable(name.to_owned())).await
}

/// The table in the file with this `name`, for the `action` that reads it.
pub(super) async fn open_table(name: &str, blob: Option<&Blob>, action: Action) -> OpenedFile {
    match table_bytes(name, blob).await {
        Ok(bytes) => OpenedFile { table: blob.cloned().zip(Some(bytes)), action },
        Err(error) => Action::RejectFile(error).into(),
    }
}

async fn read_model(files: &[File]) -> Result<OwnModel> {
    let may_be_part = |file: &&File| {
        let (name, is_small) =
            (file.name().to_lowercase(), file.size() <= (MAX_MEGABYTES << 20) as f64);
        is_own(&name) || is_small && !SPREADSHEETS.iter().any(|ending| name.ends_with(ending))
    };
    take_model(&mut read_all(files.iter().filter(may_be_part).cloned().collect()).await?)
}

impl From<Action> for OpenedFile {
    fn from(action: Action) -> Self {
        Self { table: None, action }
    }
}
