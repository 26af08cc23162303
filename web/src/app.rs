//! Joins the screens to the browser: the worker, the site's files, the timers and the URL.

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use midlun_explainer::is_guides;
use midlun_lab::{self as lab, Embed, Nudge, Opening, Reply};
use midlun_scenario::{Error, Link, Menu, Source};
use midlun_words::{Phrase, Words};
use wasm_bindgen_futures::JsFuture;
use yew::html::Scope;
use yew::prelude::*;

use crate::address::{self, Manner};
use crate::desk::handover::{self, Handover};
use crate::look::Look;
use crate::screen::{Act, PAGES, Screen};
use crate::solver::Solver;
use crate::view::frame::{self, Frame, starting};
use crate::view::{self, Acts};
use crate::{browser, files, keys, site};

/// Milliseconds for which a slider must be still before the exact answer is asked for.
const REST: u32 = 90;
/// Milliseconds after which a calculation shows its progress, and can be stopped.
const PATIENCE: u32 = 400;
/// Milliseconds between rewrites of the URL. Safari refuses more than a few a second.
const LINK_DELAY: u32 = 320;

pub(crate) struct App {
    /// As much of the menus as the front page needs, once that has come.
    front: Option<Vec<Rc<Menu>>>,
    /// Empty until the rest has come too. It is asked for after the first chart, or for any other page.
    menus: Vec<Rc<Menu>>,
    wants_all: bool,
    /// The language that was last asked for, its words, and whether those are whole.
    language: String,
    words: (Rc<Words>, bool),
    /// The model that the look's words are spelt for.
    spelt_for: Option<String>,
    /// The explainers' files, which are fetched when the Guides are first opened.
    explainers: Option<Vec<Result<Source, Error>>>,
    has_asked_for_explainers: bool,
    languages: Vec<(String, String)>,
    /// `None` until the page's words have come, and then what was wrong with them, if anything.
    words_fault: Option<Option<Phrase>>,
    screen: Option<Screen>,
    /// Where each page was left, so that its tab leads back there.
    left_at: [String; PAGES.len()],
    /// Why there will never be a screen.
    failure: Option<Phrase>,
    solver: Solver,
    has_drawn: bool,
    /// The language that the Data screen was last shown in, while it is on show, and whether it has loaded.
    desk_language: Option<String>,
    desk_loaded: Option<bool>,
    acts: Acts,
    look: Look,
    manner: Manner,
    is_sharing: bool,
    presenter_keys: Option<[EventListener; 2]>,
    rest: Option<Timeout>,
    patience: Option<Timeout>,
    /// Runs from one rewrite of the URL until the next is allowed.
    link_delay: Option<Timeout>,
    /// `Some` while the URL is behind the screen, with whether Back should undo the change.
    link_change: Option<bool>,
}

pub(crate) enum Message {
    Act(Act),
    Nudged(Nudge),
    Frame(frame::Action),
    Heard(Reply),
    Opened(Result<Opening, Phrase>),
    Listed(Vec<Result<Source, Error>>),
    Menus(Result<Vec<Menu>, Phrase>),
    /// With whether they are whole.
    Worded(Rc<Words>, bool, Option<Phrase>),
    DeskLoaded(bool),
    Handed(Handover),
    Navigated,
    Restyled,
    /// The first answer has been painted, so the worker's download no longer holds it up.
    Painted,
    LinkDue,
}

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        browser::watch(
            link.callback(|()| Message::Navigated),
            link.callback(|()| Message::Restyled),
        );
        link.send_future(async { Message::Opened(site::opening().await) });
        handover::listen(link.callback(Message::Handed));
        let take = |files| Message::Act(Act::Lab(lab::Action::Own(lab::OwnAction::Take(files))));
        files::listen(
            ".lab",
            &link.callback_future(move |all| async move { take(files::read_all(all).await) }),
        );
        let manner = Manner::read();
        link.send_message(Message::Frame(frame::Action::Present(manner.is_presenting)));
        let mut app = Self {
            front: None,
            menus: Vec::new(),
            wants_all: false,
            language: site::first_language(),
            words: (Words::english(), false),
            spelt_for: None,
            explainers: None,
            has_asked_for_explainers: false,
            languages: site::languages(),
            words_fault: None,
            screen: None,
            left_at: PAGES.map(|(_, route)| route.to_owned()),
            failure: None,
            solver: Solver::new(link.callback(Message::Heard)),
            has_drawn: false,
            desk_language: None,
            desk_loaded: None,
            acts: Acts::new(&link.callback(Message::Act)),
            look: Look::new(Words::english()),
            manner,
            is_sharing: false,
            presenter_keys: None,
            rest: None,
            patience: None,
            link_delay: None,
            link_change: None,
        };
        if is_front(&address::fragment()) {
            app.fetch_words(link)
        } else {
            app.fetch_all(link)
        }
        app
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let link = context.link();
        let is_silent = matches!(message, Message::LinkDue | Message::Painted);
        match message {
            Message::Act(act) => self.act(link, act),
            Message::Nudged(nudge) => {
                let acts = self.screen.as_ref().map(|screen| screen.nudged(nudge));
                acts.into_iter().flatten().for_each(|act| self.act(link, act));
            }
            Message::Frame(action) => self.act_in_frame(link, action),
            Message::Heard(Reply::Adopted) => {}
            Message::Heard(reply) => {
                self.solver.check(&reply);
                // A model's menu can change the scenario.
                self.link_change =
                    self.link_change.max(matches!(reply, Reply::Loaded(_)).then_some(false));
                if let Some(screen) = &mut self.screen {
                    screen.receive(reply);
                }
            }
            Message::Opened(Ok(Opening { menus, answers, .. })) => {
                (self.front, self.solver.known) =
                    (Some(menus.into_iter().map(Rc::new).collect()), answers);
            }
            Message::Menus(Ok(menus)) => self.menus = menus.into_iter().map(Rc::new).collect(),
            Message::Opened(Err(problem)) | Message::Menus(Err(problem)) => {
                self.failure = Some(problem)
            }
            Message::Listed(files) => self.explainers = Some(files),
            // The front page's words may come after the whole of them.
            Message::Worded(_, false, _) if self.words.1 => {}
            Message::Worded(words, is_whole, fault) => {
                browser::speak(&words);
                if let Some(Screen::Lab(lab)) = &mut self.screen {
                    lab.speak(Rc::clone(&words));
                }
                (self.words, self.spelt_for) = ((Rc::clone(&words), is_whole), None);
                (self.look.words, self.words_fault) = (words, Some(fault));
            }
            Message::DeskLoaded(has_loaded) => self.desk_loaded = Some(has_loaded),
            Message::Handed(Handover { model, digest, estimates }) => {
                if let Some(menu) = self.menus.iter_mut().find(|menu| menu.id == model) {
                    Rc::make_mut(menu).own_estimates = Some(digest);
                }
                self.solver.adopt(&model, estimates);
            }
            Message::Navigated => self.navigate(),
            Message::Restyled => self.look.renew(),
            Message::Painted => {
                self.solver.start();
                self.fetch_all(link);
            }
            Message::LinkDue => self.link_delay = None,
        }
        if self.screen.is_none() {
            self.open(link);
        }
        self.respell();
        self.show_desk(link);
        self.ask(link);
        self.write_link(link);
        !is_silent
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let has_answer = self.screen.as_ref().is_some_and(|screen| !screen.is_out());
        if has_answer && !std::mem::replace(&mut self.has_drawn, true) {
            browser::once_painted(context.link().callback(|()| Message::Painted));
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (look, words) = (&self.look, &self.look.words);
        let content = match (&self.screen, &self.manner.embed) {
            (Some(Screen::Data), _) if self.desk_language.is_some() => match self.desk_loaded {
                Some(true) => None,
                failed => Some(starting(words, failed.map(|_| words.get("solver-broken")))),
            },
            (Some(screen), embed) => Some(view::screen(screen, embed.as_ref(), look, &self.acts)),
            (None, _) => Some(starting(words, self.failure.as_ref().map(|it| words.say(it)))),
        };
        let frame = Frame {
            words,
            screen: self.screen.as_ref(),
            left_at: &self.left_at,
            languages: &self.languages,
            manner: &self.manner,
            fault: self.words_fault.as_ref().and_then(Option::as_ref),
            shared: self.is_sharing.then_some(&self.menus),
            act: context.link().callback(Message::Frame),
        };
        frame.around(content)
    }
}

impl App {
    fn open(&mut self, link: &Scope<Self>) {
        let fragment = address::fragment();
        if is_guides(&fragment) && !std::mem::replace(&mut self.has_asked_for_explainers, true) {
            link.send_future(async { Message::Listed(site::explainers().await) });
        }
        let Some(front) = self.front.as_ref().filter(|_| self.words_fault.is_some()) else {
            return;
        };
        let is_enough = is_front(&fragment) && !front.is_empty();
        let menus = if self.words.1 && !self.menus.is_empty() {
            Some(&self.menus)
        } else {
            is_enough.then_some(front)
        };
        let Some(menus) = menus else { return self.fetch_all(link) };
        self.screen = Screen::open(menus, self.explainers.as_deref(), &fragment, &self.words.0);
        // A chart that stands alone has nowhere to ask for a guess.
        if let (Some(screen), Some(Embed::Chart(_))) = (&mut self.screen, &self.manner.embed) {
            screen.act(Act::Guides(midlun_explainer::Action::Reveal));
        }
    }

    fn fetch_words(&self, link: &Scope<Self>) {
        let (language, is_whole) = (self.language.clone(), self.wants_all);
        link.send_future(async move {
            let (words, fault) = site::words(&language, is_whole).await;
            Message::Worded(words, is_whole, fault)
        });
    }

    /// The menus, and the words for them.
    fn fetch_all(&mut self, link: &Scope<Self>) {
        if !std::mem::replace(&mut self.wants_all, true) {
            link.send_future(async { Message::Menus(site::menus().await) });
            self.fetch_words(link);
        }
    }

    /// Explain's sentences are about one country.
    fn respell(&mut self) {
        let model = if let Some(Screen::Explain(it)) = &self.screen {
            Some(&it.question().menu().id)
        } else {
            None
        };
        if self.spelt_for.as_ref() != model {
            self.look.words =
                model.map_or_else(|| Rc::clone(&self.words.0), |id| self.words.0.spelt_for(id));
            self.spelt_for = model.cloned();
        }
    }

    fn act(&mut self, link: &Scope<Self>, act: Act) {
        let Some(screen) = &mut self.screen else { return };
        if let Some(rest) = act.rest() {
            self.rest = Some(after(link, REST, Message::Act(rest)));
        }
        if matches!(act, Act::Lab(lab::Action::Stop)) {
            self.solver.stop();
        }
        self.link_change = self.link_change.max(act.link_change());
        screen.act(act);
    }

    fn act_in_frame(&mut self, link: &Scope<Self>, action: frame::Action) {
        match action {
            frame::Action::Share(is_open) => self.is_sharing = is_open,
            frame::Action::Speak(language) => {
                self.manner.language = Some(language.clone());
                self.language = language;
                self.fetch_words(link);
            }
            frame::Action::Present(is_on) => {
                let leave = link.callback(|()| Message::Frame(frame::Action::Present(false)));
                self.presenter_keys =
                    is_on.then(|| keys::listen(link.callback(Message::Nudged), leave));
                self.manner.is_presenting = is_on;
                browser::flag("data-present", is_on);
                self.look.renew();
            }
        }
        self.manner.write();
    }

    fn navigate(&mut self) {
        // A damaged link stays in the address bar, where it can be mended.
        (self.link_change, self.is_sharing) = (None, false);
        self.manner.write();
        let Some(screen) = &mut self.screen else { return };
        // A link may ask for more than the front page's menus have.
        let is_slim = matches!(screen, Screen::Explain(it) if self.front.iter().flatten().any(|menu| Rc::ptr_eq(menu, it.question().menu())));
        if !is_slim && screen.follow(&address::fragment()) {
            return;
        }
        // The reply that is on its way would be taken for the new screen's.
        if screen.is_out() {
            self.solver.stop();
        }
        self.left_at[screen.page()] = screen.fragment();
        self.screen = None;
        browser::scroll_to_top();
    }

    fn show_desk(&mut self, link: &Scope<Self>) {
        let is_shown = matches!(self.screen, Some(Screen::Data))
            && !matches!(self.manner.embed, Some(Embed::Chart(_)));
        let language = is_shown.then(|| self.look.words.language().to_owned());
        if self.desk_language != language {
            self.desk_language = language;
            let shown = JsFuture::from(site::show_desk(is_shown));
            if is_shown {
                link.send_future(async { Message::DeskLoaded(shown.await.is_ok()) });
            }
        }
    }

    /// Gives the worker its next request.
    fn ask(&mut self, link: &Scope<Self>) {
        let Some(screen) = &mut self.screen else { return };
        if let Screen::Lab(lab) = screen
            && lab.abandon()
        {
            self.solver.stop();
        }
        let Some(request) = screen.next_request() else { return };
        self.solver.send(&request);
        self.patience = Some(after(link, PATIENCE, Message::Act(Act::Lab(lab::Action::Overdue))));
    }

    fn write_link(&mut self, link: &Scope<Self>) {
        if let (Some(screen), None) = (&self.screen, &self.link_delay)
            && let Some(step) = self.link_change.take()
        {
            // The Back button of a page with an embed in it is that page's own.
            address::set(
                &screen.fragment(),
                screen.private_fragment().as_deref(),
                step && self.manner.embed.is_none(),
            );
            self.link_delay = Some(after(link, LINK_DELAY, Message::LinkDue));
        }
    }
}

fn is_front(fragment: &str) -> bool {
    Link::route_and_query(fragment) == ("", "")
}

fn after(link: &Scope<App>, milliseconds: u32, message: Message) -> Timeout {
    let link = link.clone();
    Timeout::new(milliseconds, move || link.send_message(message))
}
