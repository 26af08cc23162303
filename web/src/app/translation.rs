//! The page's language, and the words that have been loaded for it.

use std::rc::Rc;

use midlun_i18n::{Phrase, Words};
use yew::html::Scope;

use super::screen::Screen;
use super::{App, Message};
use crate::browser::site::LoadedWords;
use crate::browser::{self, site};

pub(super) struct Translation {
    /// The code and the name of each language that the site offers.
    pub(super) languages: Vec<(String, String)>,
    /// The code of the language that was last asked for.
    pub(super) language: String,
    /// `None` until the first words have come.
    pub(super) loaded: Option<LoadedWords>,
    /// The words that the page is drawn with, and the model that they are spelt for, if any.
    in_use: (Rc<Words>, Option<String>),
}

impl Translation {
    pub(super) fn new() -> Self {
        Self {
            languages: site::languages(),
            language: site::first_language(),
            loaded: None,
            in_use: (Words::english(), None),
        }
    }

    /// The front page needs only the first part of the words, and any other page the whole.
    pub(super) fn fetch(&self, link: &Scope<App>, is_whole: bool) {
        let language = self.language.clone();
        link.send_future(
            async move { Message::WordsLoaded(site::words(&language, is_whole).await) },
        );
    }

    pub(super) fn receive(&mut self, loaded: LoadedWords) {
        // The front page's part of the words may arrive after the whole.
        if !loaded.is_whole && self.loaded.as_ref().is_some_and(|it| it.is_whole) {
            return;
        }
        browser::set_language(&loaded.words);
        self.in_use = (Rc::clone(&loaded.words), None);
        self.loaded = Some(loaded);
    }

    pub(super) fn words(&self) -> Rc<Words> {
        self.loaded.as_ref().map_or_else(Words::english, |it| Rc::clone(&it.words))
    }

    /// Explain's sentences are about one country, so there the words are spelt for the model on show.
    pub(super) fn words_for(&mut self, screen: Option<&Screen>) -> Rc<Words> {
        let model = match screen {
            Some(Screen::Explain(explain)) => Some(&explain.question().model_info().id),
            _ => None,
        };
        if self.in_use.1.as_ref() != model {
            let words = self.words();
            self.in_use = (model.map(|id| words.spelt_for(id)).unwrap_or(words), model.cloned());
        }
        Rc::clone(&self.in_use.0)
    }

    /// What is wrong with the file of words, if anything.
    pub(super) fn fault(&self) -> Option<&Phrase> {
        self.loaded.as_ref()?.fault.as_ref()
    }
}
