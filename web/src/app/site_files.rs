//! Which of the site's models, guides, lessons, episodes and baselines have been asked for, and which have come.

use std::rc::Rc;

use midlun_api::what_if::Baselines;
use midlun_api::{Diagnostic, ModelInfo, Result, SourceFile};
use midlun_screens::play::PlayFiles;
use yew::html::Scope;

use super::{App, Message};
use crate::browser::site;

#[derive(Default)]
pub(super) struct SiteFiles {
    /// The models of opening.json, abridged to what the front page needs.
    pub(super) front_page_models: Option<Vec<Rc<ModelInfo>>>,
    /// The models in full, or none until they have come. They are asked for after the front page's
    /// first chart, or at once for any other page.
    pub(super) model_infos: Vec<Rc<ModelInfo>>,
    pub(super) has_requested_models: bool,
    /// The guides' files, which are fetched when the Guides are first opened.
    pub(super) guides: Option<Vec<Result<SourceFile>>>,
    has_requested_guides: bool,
    /// The lessons' files, which are fetched when the Lessons are first opened.
    pub(super) lessons: Option<Vec<Result<SourceFile>>>,
    has_requested_lessons: bool,
    /// The episodes, which are fetched when Play is first opened.
    pub(super) play: Option<PlayFiles>,
    has_requested_play: bool,
    /// The baselines and the list of questions, which are fetched for What if, Play or the Guides.
    pub(super) what_if: Option<(Baselines, Result<SourceFile>)>,
    has_requested_what_if: bool,
    /// Why the models or the baselines could not be loaded, so that there will never be a screen.
    pub(super) failure: Option<Diagnostic>,
}

impl SiteFiles {
    pub(super) fn fetch_opening(link: &Scope<App>) -> Self {
        link.send_future(async { Message::OpeningLoaded(site::opening().await) });
        Self::default()
    }

    pub(super) fn fetch_models(&mut self, link: &Scope<App>) {
        self.has_requested_models = true;
        link.send_future(async { Message::ModelsLoaded(site::model_infos().await) });
    }

    /// Does nothing after the first time.
    pub(super) fn fetch_guides(&mut self, link: &Scope<App>) {
        if !self.has_requested_guides {
            self.has_requested_guides = true;
            link.send_future(async { Message::GuidesLoaded(site::guides().await) });
        }
    }

    /// Does nothing after the first time.
    pub(super) fn fetch_lessons(&mut self, link: &Scope<App>) {
        if !self.has_requested_lessons {
            self.has_requested_lessons = true;
            link.send_future(async { Message::LessonsLoaded(site::lessons().await) });
        }
    }

    /// Does nothing after the first time.
    pub(super) fn fetch_play(&mut self, link: &Scope<App>) {
        if !self.has_requested_play {
            self.has_requested_play = true;
            link.send_future(async { Message::PlayLoaded(site::play_files().await) });
        }
    }

    /// Does nothing after the first time.
    pub(super) fn fetch_what_if(&mut self, link: &Scope<App>) {
        if !self.has_requested_what_if {
            self.has_requested_what_if = true;
            link.send_future(async { Message::WhatIfLoaded(site::what_if_files().await) });
        }
    }

    /// Whether `model_info` is one of the front page's.
    pub(super) fn is_abridged(&self, model_info: &Rc<ModelInfo>) -> bool {
        self.front_page_models.iter().flatten().any(|it| Rc::ptr_eq(it, model_info))
    }
}
