//! What stands around every screen: the masthead with its tools, and the footer.

use std::rc::Rc;

use midlun_api::ModelInfo;
use midlun_i18n::{Phrase, Words};
use midlun_screens::shared::Household;
use yew::prelude::*;

use super::screen::{PAGES, PUBLIC_PAGES, Screen};
use super::share::share;
use crate::browser::url::PageOptions;
use crate::shared::callbacks::emits;
use crate::shared::page::footer;
use crate::shared::text::prose;

#[derive(Clone)]
pub(crate) enum FrameAction {
    /// Opens the Share dialog, or says that it has closed.
    Share(bool),
    Present(bool),
    /// Opens or closes the menu of further pages, which only a phone has.
    ShowMenu(bool),
    /// Changes to the language with this code.
    SetLanguage(String),
}

pub(super) struct Frame<'a> {
    pub(crate) words: &'a Rc<Words>,
    pub(crate) screen: Option<&'a Screen>,
    /// Where each page's tab leads.
    pub(crate) left_at: &'a [String],
    /// The code and the name of each language.
    pub(crate) languages: &'a [(String, String)],
    pub(crate) options: &'a PageOptions,
    /// What is wrong with the file of words.
    pub(crate) words_fault: Option<&'a Phrase>,
    pub(crate) is_sharing: bool,
    pub(crate) is_menu_open: bool,
    /// The models that a scenario file may name, if one is opened in the Share dialog.
    pub(crate) model_infos: &'a [Rc<ModelInfo>],
    pub(crate) household: Option<&'a Household>,
    pub(crate) act: Callback<FrameAction>,
}

impl Frame<'_> {
    /// With no `content` there is only the masthead, and the Data screen draws the rest.
    pub(crate) fn around(&self, content: Option<Html>) -> Html {
        let dialog = |screen| {
            share(
                screen,
                self.model_infos,
                self.household,
                self.words,
                emits(&self.act, FrameAction::Share(false)),
            )
        };
        html! {
            <>
                if self.options.embed.is_none() {
                    { self.masthead() }
                }
                if let Some(content) = content {
                    <main>
                        if let Some(fault) = self.words_fault {
                            <div class="message notice" role="alert">{ prose(&self.words.sentence(fault)) }</div>
                        }
                        { content }
                    </main>
                    { footer(self.words, self.options, || self.screen.map(Screen::fragment).unwrap_or_default()) }
                }
                // An `if` keeps its place when it is empty. Without that, Yew would build the whole page again.
                if let (Some(screen), true) = (self.screen, self.is_sharing) {
                    { dialog(screen) }
                }
            </>
        }
    }

    fn masthead(&self) -> Html {
        let (words, is_presenting) = (self.words, self.options.is_presenting);
        let tab = |(at, (name, _)): (usize, &(&str, &str))| {
            let current = self.screen.filter(|screen| screen.page() == at);
            html! {
                <a href={current.map_or_else(|| self.left_at[at].clone(), Screen::fragment)} aria-current={current.map(|_| "page")}>
                    { words.get(&format!("page-{name}")) }
                </a>
            }
        };
        let language = |(code, name): &(String, String)| {
            html! { <button lang={code.clone()} onclick={emits(&self.act, FrameAction::SetLanguage(code.clone()))}>{ name }</button> }
        };
        let keys = |screen: &Screen| {
            words.find(&Phrase::new(format!("present.{}", PAGES[screen.page()].0)))
        };
        let aside = if is_presenting {
            self.screen.and_then(keys)
        } else {
            Some(words.get("site-tagline"))
        };
        html! {
            <header class="masthead">
                <a class="brand" href="#/">{ words.get("site-name") }</a>
                <nav aria-label={words.get("site-pages")}>
                    { for PAGES.iter().enumerate().take(PUBLIC_PAGES).map(tab) }
                    <button aria-expanded={self.is_menu_open.to_string()} onclick={emits(&self.act, FrameAction::ShowMenu(!self.is_menu_open))}>
                        { words.get("page-more") }
                    </button>
                    <div>{ for PAGES.iter().enumerate().skip(PUBLIC_PAGES).map(tab) }</div>
                </nav>
                <p>{ aside }</p>
                <div class="page-tools">
                    <button aria-haspopup="dialog" disabled={self.screen.is_none()} onclick={emits(&self.act, FrameAction::Share(true))}>
                        { words.get("share") }
                    </button>
                    <button class="present" onclick={emits(&self.act, FrameAction::Present(!is_presenting))}>
                        { words.get(if is_presenting { "present.leave" } else { "present" }) }
                    </button>
                    { for self.languages.iter().filter(|(code, _)| code != words.language()).map(language) }
                </div>
            </header>
        }
    }
}
