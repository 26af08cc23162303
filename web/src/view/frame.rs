//! What stands around every screen: the masthead with its tools, and the colophon.

use std::rc::Rc;

use midlun_scenario::Menu;
use midlun_words::{Phrase, Words};
use yew::prelude::*;

use super::always;
use super::share::share;
use super::text::prose;
use crate::address::{self, Manner};
use crate::screen::{PAGES, Screen};

#[derive(Clone)]
pub(crate) enum Action {
    /// Opens the dialog, or says that it has closed.
    Share(bool),
    Present(bool),
    /// Changes to the language with this code.
    Speak(String),
}

pub(crate) struct Frame<'a> {
    pub(crate) words: &'a Rc<Words>,
    pub(crate) screen: Option<&'a Screen>,
    /// Where each page's tab leads.
    pub(crate) left_at: &'a [String],
    /// Each one's code and name.
    pub(crate) languages: &'a [(String, String)],
    pub(crate) manner: &'a Manner,
    /// What is wrong with the words.
    pub(crate) fault: Option<&'a Phrase>,
    /// While the Share dialog is open, the models that a scenario file may name.
    pub(crate) shared: Option<&'a [Rc<Menu>]>,
    pub(crate) act: Callback<Action>,
}

impl Frame<'_> {
    /// With no `content` there is only the masthead, and the Data screen draws the rest.
    pub(crate) fn around(&self, content: Option<Html>) -> Html {
        let dialog = |(screen, menus)| {
            share(screen, menus, self.manner, self.words, always(&self.act, Action::Share(false)))
        };
        html! {
            <>
                if self.manner.embed.is_none() {
                    { self.masthead() }
                }
                if let Some(content) = content {
                    <main>
                        if let Some(fault) = self.fault {
                            <div class="message notice" role="alert">{ prose(&self.words.say(fault)) }</div>
                        }
                        { content }
                    </main>
                    { colophon(self.words, self.manner, || self.screen.map(Screen::fragment).unwrap_or_default()) }
                }
                // An `if` keeps its place when it is empty. Without that, Yew would build the whole page again.
                if let Some(shared) = self.screen.zip(self.shared) {
                    { dialog(shared) }
                }
            </>
        }
    }

    fn masthead(&self) -> Html {
        let (words, is_presenting) = (self.words, self.manner.is_presenting);
        let tab = |(at, (name, _)): (usize, &(&str, &str))| {
            let current = self.screen.filter(|screen| screen.page() == at);
            html! {
                <a href={current.map_or_else(|| self.left_at[at].clone(), Screen::fragment)} aria-current={current.map(|_| "page")}>
                    { words.get(&format!("page-{name}")) }
                </a>
            }
        };
        let language = |(code, name): &(String, String)| {
            html! { <button lang={code.clone()} onclick={always(&self.act, Action::Speak(code.clone()))}>{ name }</button> }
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
                <nav aria-label={words.get("site-pages")}>{ for PAGES.iter().enumerate().map(tab) }</nav>
                <p>{ aside }</p>
                <div class="page-tools">
                    <button aria-haspopup="dialog" disabled={self.screen.is_none()} onclick={always(&self.act, Action::Share(true))}>
                        { words.get("share") }
                    </button>
                    <button class="present" onclick={always(&self.act, Action::Present(!is_presenting))}>
                        { words.get(if is_presenting { "present.leave" } else { "present" }) }
                    </button>
                    { for self.languages.iter().filter(|(code, _)| code != words.language()).map(language) }
                </div>
            </header>
        }
    }
}

/// `fragment` gives that of the screen on show.
pub(crate) fn colophon(words: &Words, manner: &Manner, fragment: impl Fn() -> String) -> Html {
    html! {
        <footer class="colophon">
            if manner.embed.is_some() {
                <p>{ words.get("embed-colophon") }{ " " }<a href={manner.link(&fragment())} target="_blank">{ words.get("embed-open") }</a></p>
            } else {
                <p>
                    { words.get("site-colophon") }
                    if !address::is_local_file() {
                        { " " }<a href="midlun.html" download="midlun.html">{ words.get("site-offline") }</a>
                    }
                </p>
            }
        </footer>
    }
}

/// What stands in for a screen until there is one.
pub(crate) fn starting(words: &Words, failure: Option<String>) -> Html {
    match failure {
        Some(failure) => {
            html! { <div class="message problem" role="alert">{ prose(&failure) }</div> }
        }
        None => html! { <p class="starting" role="status">{ words.get("loading") }</p> },
    }
}
