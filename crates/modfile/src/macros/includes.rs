//! Finds the files that `@#include` asks for.

use std::rc::Rc;
use std::sync::Arc;

use midlun_api::Span;

use super::limits::{self, require_at_most};
use super::{IncludeLoader, SourceFile};
use crate::error::{Hint, MacroError, Result, SpannedError};

pub(super) struct IncludeStack<'a> {
    include: IncludeLoader<'a>,
    folders: Vec<Rc<str>>,
    /// The files being read, from the main one inwards.
    open: Vec<Arc<SourceFile>>,
    count: usize,
}

impl<'a> IncludeStack<'a> {
    pub(super) fn new(main: &Arc<SourceFile>, include: IncludeLoader<'a>) -> Self {
        Self { include, folders: Vec::new(), open: vec![main.clone()], count: 0 }
    }

    pub(super) fn add_folder(&mut self, folder: Rc<str>, span: &Span) -> Result<()> {
        if !self.folders.contains(&folder) {
            self.folders.push(folder);
        }
        require_at_most(
            self.folders.len(),
            limits::MAX_INCLUDE_PATHS,
            span,
            MacroError::TooManyIncludePaths,
        )
    }

    /// Opens the file at `path`, or else at `path` within each `@#includepath` folder in turn.
    pub(super) fn open(&mut self, path: &str, span: &Span) -> Result<Arc<SourceFile>> {
        self.count += 1;
        require_at_most(self.count, limits::MAX_INCLUDES, span, MacroError::TooManyIncludes)?;
        let found = (self.include)(path).or_else(|reason| {
            if path.starts_with('/') {
                return Err(reason);
            }
            let mut paths = self
                .folders
                .iter()
                .map(|folder| format!("{}/{path}", folder.trim_end_matches('/')));
            paths.find_map(|path| (self.include)(&path).ok()).ok_or(reason)
        });
        let file = Arc::new(found.map_err(|reason| {
            SpannedError::new(
                span.clone(),
                MacroError::CannotInclude { path: path.to_owned(), reason },
            )
        })?);
        if let Some(first) = self.open.iter().position(|open| open.name == file.name) {
            let cycle = self.open[first..].iter().chain([&file]);
            let names: Vec<_> = cycle.map(|file| file.name.clone()).collect();
            return Err(SpannedError::new(
                span.clone(),
                MacroError::IncludeCycle(file.name.clone()),
            )
            .with_hint(Hint::IncludeCycle(names)));
        }
        require_at_most(
            self.open.len(),
            limits::MAX_INCLUDE_DEPTH,
            span,
            MacroError::IncludesTooDeep,
        )?;
        self.open.push(file.clone());
        Ok(file)
    }

    pub(super) fn close(&mut self) {
        self.open.pop();
    }
}
