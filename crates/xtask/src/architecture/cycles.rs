//! Finds import cycles between the top-level modules of each crate.
//!
//! A top-level module is a file or a folder directly under `src/`. The crate's root file is not
//! one, but a name that it re-exports counts as part of the module that defines it.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use walkdir::WalkDir;

use super::imports;
use crate::workspace::Workspace;

/// For each top-level module, the modules that it imports from, each with a file that does so.
type ImportGraph = BTreeMap<String, BTreeMap<String, PathBuf>>;

/// A line for each cycle, which names the file behind each of its steps.
pub(super) fn violations(workspace: &Workspace) -> Result<Vec<String>> {
    let mut violations = Vec::new();
    for folder in ["crates", "web"] {
        for entry in WalkDir::new(workspace.root.join(folder)).max_depth(2).sort_by_file_name() {
            let path = entry?.into_path();
            if path.ends_with("src") {
                let name = path.strip_prefix(&workspace.root)?.display();
                let cycles = cycles(&import_graph(&path)?);
                violations.extend(cycles.iter().map(|it| format!("import cycle in {name}: {it}")));
            }
        }
    }
    Ok(violations)
}

fn import_graph(source_folder: &Path) -> Result<ImportGraph> {
    let (mut reexports, mut modules) = (BTreeMap::new(), Vec::new());
    for entry in WalkDir::new(source_folder).sort_by_file_name() {
        let path = entry?.into_path();
        if path.extension().is_none_or(|extension| extension != "rs") {
            continue;
        }
        let (file, source) = (path.strip_prefix(source_folder)?, fs::read_to_string(&path)?);
        let unreadable = || format!("cannot read {} as Rust", path.display());
        if file == "lib.rs" || file == "main.rs" {
            reexports.extend(imports::reexports(&source).with_context(unreadable)?);
        } else if !file.starts_with("bin") && !file.ends_with("tests.rs") {
            let module = module_path(file);
            let names = imports::root_names(&source, &module).with_context(unreadable)?;
            modules.push((module[0].clone(), file.to_owned(), names));
        }
    }
    let top_level = BTreeSet::from_iter(modules.iter().map(|(module, ..)| module));
    let mut graph = ImportGraph::new();
    for (module, file, names) in &modules {
        for name in names {
            let origin = top_level.get(name).copied().or_else(|| reexports.get(name));
            if let Some(origin) = origin
                && origin != module
            {
                let imported = graph.entry(module.clone()).or_default();
                imported.entry(origin.clone()).or_insert_with(|| file.clone());
            }
        }
    }
    Ok(graph)
}

/// The module that a file under `src/` holds: both `a/b.rs` and `a/b/mod.rs` hold `["a", "b"]`.
fn module_path(file: &Path) -> Vec<String> {
    let path = file.with_extension("");
    path.iter().filter(|part| *part != "mod").map(|part| part.display().to_string()).collect()
}

/// The shortest cycle through each module, unless an earlier cycle has passed through that module.
fn cycles(graph: &ImportGraph) -> Vec<String> {
    let (mut reported, mut cycles) = (BTreeSet::new(), Vec::new());
    for start in graph.keys() {
        if !reported.contains(start)
            && let Some(cycle) = shortest_cycle(graph, start)
        {
            let steps = cycle
                .windows(2)
                .map(|pair| format!("{} uses {}", graph[pair[0]][pair[1]].display(), pair[1]));
            cycles.push(Vec::from_iter(steps).join(", "));
            reported.extend(cycle);
        }
    }
    cycles
}

/// Searches breadth first for the modules on a way from `start` back to itself, with `start` at
/// both ends.
fn shortest_cycle<'a>(graph: &'a ImportGraph, start: &'a String) -> Option<Vec<&'a String>> {
    let (mut queue, mut seen) = (VecDeque::from([vec![start]]), BTreeSet::new());
    while let Some(path) = queue.pop_front() {
        for next in graph.get(*path.last()?).into_iter().flat_map(BTreeMap::keys) {
            let longer = [&path[..], &[next]].concat();
            if next == start {
                return Some(longer);
            }
            if seen.insert(next) {
                queue.push_back(longer);
            }
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cycles_in(files: &[(&str, &str)]) -> Vec<String> {
        let folder = tempfile::tempdir().unwrap();
        for (file, source) in files {
            let path = folder.path().join(file);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, source).unwrap();
        }
        let cycles = cycles(&import_graph(folder.path()).unwrap());
        cycles.iter().map(|cycle| cycle.replace('\\', "/")).collect()
    }

    #[test]
    fn a_cycle_through_folders_and_reexports_is_reported_once() {
        let files = [
            ("lib.rs", "mod a; mod b; mod c; pub use a::A;"),
            ("a/mod.rs", "use super::b::B;"),
            ("b/inner.rs", "use crate::c::C;"),
            ("c.rs", "use crate::A;"),
        ];
        assert_eq!(cycles_in(&files), ["a/mod.rs uses b, b/inner.rs uses c, c.rs uses a"]);
    }

    #[test]
    fn shared_modules_and_cycles_within_one_folder_are_allowed() {
        let files = [
            ("a/one.rs", "use super::two; use crate::{b, c};"),
            ("a/two.rs", "use crate::a::one;"),
            ("b.rs", "use crate::c;"),
            ("c.rs", ""),
        ];
        assert_eq!(cycles_in(&files), [""; 0]);
    }
}
