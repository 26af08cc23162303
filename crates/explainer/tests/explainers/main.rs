//! Explainers, from their files to the reader's screen. `../formats` keeps a sample of every version,
//! which must never be edited.

mod files;
mod screen;

use std::fs;
use std::rc::Rc;

use midlun_explainer::{FOLDER, LIST, listed};
use midlun_lab::Service;
use midlun_scenario::{Menu, Source};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");

fn source(path: &str) -> Source {
    Source { name: path.to_owned(), text: fs::read_to_string(format!("{ROOT}/{path}")).unwrap() }
}

fn shipped() -> Vec<Source> {
    let ids = listed(&source(&format!("{FOLDER}/{LIST}")).text);
    ids.iter().map(|id| source(&format!("{FOLDER}/{id}.toml"))).collect()
}

fn service() -> (Service, Vec<Rc<Menu>>) {
    let service = Service::new().unwrap();
    let menus = service.menus().into_iter().map(Rc::new).collect();
    (service, menus)
}
