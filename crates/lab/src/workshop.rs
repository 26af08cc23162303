//! The user's own model that is open: where it came from, its edits, and keeping them.
//!
//! Only an edit writes over what is kept, and only over the model that was edited. A link or a file
//! whose name is taken by something else gets a numbered id.

use std::rc::Rc;

use midlun_scenario::{Source, quotable};
use midlun_words::Phrase;

use crate::project::{CARD, Project, STARTERS, is_own};
use crate::shelf::{Shelf, Store};
use crate::sketch::{Sketch, Stitch};

pub struct Workshop {
    shelf: Shelf,
    /// The ids on the shelf, as last seen.
    kept: Vec<String>,
    open: Option<Rc<Project>>,
    keeping: Keeping,
}

/// How the open model stands to what the browser keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keeping {
    Starter,
    /// It came in a link, and is not kept until it is edited.
    Guest,
    Kept,
    /// The browser has no room, or keeps nothing.
    Lost,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    /// The file of this name has this text now.
    Type(Source),
    Stitch(Stitch),
    /// Adds these files, or puts them in place of those with their names.
    Add(Vec<Source>),
    /// Any file but the model's own.
    Close(String),
}

impl Workshop {
    pub(crate) fn new(store: Rc<dyn Store>) -> Self {
        let shelf = Shelf(store);
        Self { kept: shelf.ids(), shelf, open: None, keeping: Keeping::Starter }
    }

    pub fn project(&self) -> Option<&Rc<Project>> {
        self.open.as_ref()
    }

    pub fn keeping(&self) -> Keeping {
        self.keeping
    }

    /// The ids that can be chosen: the starters, those that are kept, and the open one.
    pub fn ids(&self) -> Vec<&str> {
        let mut ids = Vec::from(STARTERS.map(|(id, _)| id));
        for id in self.kept.iter().chain(self.open.iter().map(|it| &it.id)) {
            if !ids.contains(&&**id) {
                ids.push(id);
            }
        }
        ids
    }

    /// `None` if the model has a card that was written by hand.
    pub fn sketch(&self) -> Option<Sketch> {
        let project = self.open.as_ref()?;
        project.card().map_or(Some(Sketch::default()), |card| {
            Sketch::read(&card.text, &project.files[0].name)
        })
    }

    pub(crate) fn close(&mut self) {
        self.open = None;
    }

    /// Opens the model that a link names, or the one that it carries in `files`. Returns its id.
    pub(crate) fn follow(&mut self, id: &str, files: Vec<Source>) -> Result<String, Phrase> {
        let carried = (!files.is_empty()).then(|| Project::gather(files)).transpose()?;
        let kept = || Some((self.shelf.read(id)?.0, Keeping::Kept));
        let unkept = self.open.as_deref().filter(|it| it.id == id && self.keeping == Keeping::Lost);
        let unkept = unkept.map(|it| (it.clone(), Keeping::Lost));
        let starter =
            || Some((Project::starter(id).filter(|_| !self.shelf.has(id))?, Keeping::Starter));
        let (project, keeping) = match (unkept.or_else(kept).or_else(starter), carried) {
            (Some(known), None) => known,
            (Some(known), Some(carried)) if known.0.files == carried.files => known,
            (_, Some(carried)) => match self.twin(&carried) {
                Some(twin) => (twin, Keeping::Kept),
                None => (self.renamed(carried), Keeping::Guest),
            },
            (None, None) => {
                let why = if self.shelf.has(id) { "own-unreadable" } else { "own-missing" };
                return Err(Phrase::new(why).text("model", quotable(id)));
            }
        };
        (self.keeping, self.kept) = (keeping, self.shelf.ids());
        Ok(self.open.insert(project.into()).id.clone())
    }

    /// Whether these files belong to the open model, and are no model of their own.
    pub(crate) fn completes(&self, files: &[Source]) -> bool {
        let is_part = |project: &Project, file: &Source| {
            let is_named =
                |own: &Source| own.name != CARD && own.text.contains(&format!("{}\"", file.name));
            !is_own(&file.name)
                || file.name != project.files[0].name && project.files.iter().any(is_named)
        };
        self.open.as_ref().is_some_and(|project| files.iter().all(|file| is_part(project, file)))
    }

    /// Opens and keeps the user's files, in place of an earlier copy that was never edited. Returns their id.
    pub(crate) fn take(&mut self, files: Vec<Source>) -> Result<String, Phrase> {
        let project = Project::gather(files)?;
        let project = match self.twin(&project) {
            Some(twin) => return self.follow(&twin.id, Vec::new()),
            None if matches!(self.shelf.read(&project.id), Some((_, false))) => project,
            None => self.renamed(project),
        };
        Ok(self.keep(project, false).to_owned())
    }

    pub(crate) fn change(&mut self, change: Change) -> Result<(), Phrase> {
        let Some(mut project) = self.open.as_deref().cloned() else { return Ok(()) };
        match change {
            Change::Type(file) => project.put(file),
            Change::Add(files) => files.into_iter().for_each(|file| project.put(file)),
            Change::Close(name) => {
                let main = project.files[0].name.clone();
                project.files.retain(|file| file.name != name || file.name == main);
            }
            Change::Stitch(stitch) => {
                let Some(mut sketch) = self.sketch() else { return Ok(()) };
                sketch.apply(stitch);
                project.put(Source {
                    name: CARD.to_owned(),
                    text: sketch.card(&project.files[0].name),
                });
                project.files.retain(|file| file.name != CARD || !sketch.channels.is_empty());
            }
        }
        Project::require_within_limits(&project.files)?;
        // Another tab may have kept something under this id since.
        let is_taken = match self.keeping {
            Keeping::Starter | Keeping::Guest => self.shelf.has(&project.id),
            Keeping::Kept => {
                self.shelf.read(&project.id).is_some_and(|it| Some(&it.0) != self.open.as_deref())
            }
            Keeping::Lost => false,
        };
        self.keep(if is_taken { self.renamed(project) } else { project }, true);
        Ok(())
    }

    /// Forgets what is kept of the open model. Returns the id of a starter to open instead.
    pub(crate) fn discard(&mut self) -> String {
        let id = self.open.take().map(|it| it.id.clone()).unwrap_or_default();
        if matches!(self.keeping, Keeping::Kept | Keeping::Lost) {
            self.shelf.remove(&id);
        }
        Project::starter(&id).map_or_else(|| STARTERS[0].0.to_owned(), |_| id)
    }

    fn keep(&mut self, project: Project, is_edited: bool) -> &str {
        self.keeping =
            if self.shelf.write(&project, is_edited) { Keeping::Kept } else { Keeping::Lost };
        if !self.kept.contains(&project.id) {
            self.kept = self.shelf.ids();
        }
        &self.open.insert(project.into()).id
    }

    /// A kept model that has just the same files.
    fn twin(&self, project: &Project) -> Option<Project> {
        let kept = self.shelf.ids().into_iter().filter_map(|id| self.shelf.read(&id));
        kept.map(|(kept, _)| kept).find(|kept| kept.files == project.files)
    }

    /// With an id that nothing else has.
    fn renamed(&self, mut project: Project) -> Project {
        let mut number = 1;
        while self.shelf.has(&project.id) || Project::starter(&project.id).is_some() {
            number += 1;
            project.id = project.numbered(number);
        }
        project
    }
}
