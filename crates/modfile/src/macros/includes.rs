//! Finds the files that `@#include` asks for.

use std::rc::Rc;
use std::sync::Arc;

use super::limits::{self, within};
use super::{Include, Text};
use crate::error::{Error, Result, Span};

pub(super) struct Includes<'a> {
    include: Include<'a>,
    folders: Vec<Rc<str>>,
    /// The files being read, from the main one inwards.
    open: Vec<Arc<Text>>,
    count: usize,
}

impl<'a> Includes<'a> {
    pub(super) fn new(main: &Arc<Text>, include: Include<'a>) -> Self {
        Self { include, folders: Vec::new(), open: vec![main.clone()], count: 0 }
    }

    pub(super) fn add_folder(&mut self, folder: Rc<str>, span: &Span) -> Result<()> {
        if !self.folders.contains(&folder) {
            self.folders.push(folder);
        }
        within(self.folders.len(), limits::FOLDERS, span, "there are more than {} include paths")
    }

    /// Looks for `path` as it stands, and then in each folder in turn.
    pub(super) fn open(&mut self, path: &str, span: &Span) -> Result<Arc<Text>> {
        self.count += 1;
        within(self.count, limits::INCLUDES, span, "files are included more than {} times")?;
        let found = (self.include)(path).or_else(|reason| {
            let folders = self.folders.iter().filter(|_| !path.starts_with('/'));
            let mut paths =
                folders.map(|folder| format!("{}/{path}", folder.trim_end_matches('/')));
            paths.find_map(|path| (self.include)(&path).ok()).ok_or(reason)
        });
        let file = Arc::new(found.map_err(|reason| {
            Error::new(span.clone(), format!("`{path}` cannot be included: {reason}"))
        })?);
        if let Some(first) = self.open.iter().position(|open| open.name == file.name) {
            let circle = self.open[first..].iter().chain([&file]);
            let names: Vec<_> = circle.map(|file| format!("`{}`", file.name)).collect();
            return Err(Error::new(span.clone(), format!("`{}` includes itself", file.name))
                .hint(format!("the circle is {}", names.join(", "))));
        }
        let message = "includes are nested more than {} deep";
        within(self.open.len(), limits::INCLUDE_DEPTH, span, message)?;
        self.open.push(file.clone());
        Ok(file)
    }

    pub(super) fn close(&mut self) {
        self.open.pop();
    }
}
