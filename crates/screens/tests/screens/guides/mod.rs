//! Guides, from their files to the reader's screen. `../formats` keeps a sample of every version of
//! the file format, and those samples must never be edited.

mod files;
mod levels;
pub(crate) mod screen;
mod step_kinds;

use std::fs;
use std::rc::Rc;

use midlun_api::{ModelInfo, SourceFile};
use midlun_screens::guides::FOLDER;
use midlun_screens::shared::{LIST, listed};
use midlun_service::SolverService;

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn source(path: &str) -> SourceFile {
    SourceFile {
        name: path.to_owned(),
        text: fs::read_to_string(format!("{ROOT}/{path}")).unwrap(),
    }
}

fn shipped() -> Vec<SourceFile> {
    let ids = listed(&source(&format!("{FOLDER}/{LIST}")).text);
    ids.iter().map(|id| source(&format!("{FOLDER}/{id}.toml"))).collect()
}

fn service() -> (SolverService, Vec<Rc<ModelInfo>>) {
    let service = SolverService::built_in().unwrap();
    let model_infos = service.model_infos().into_iter().map(Rc::new).collect();
    (service, model_infos)
}
