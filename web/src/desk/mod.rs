//! Joins the Data screen to the browser: its workers, its files, and the rest of the page.

mod files;
pub(crate) mod handover;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document_element, window};
use js_sys::Array;
use midlun_desk::{Action, Desk, Lane, Order, Reply};
use midlun_scenario::estimation::Estimates;
use midlun_words::Words;
use web_sys::File;
use yew::html::Scope;
use yew::prelude::*;

use crate::address::Manner;
use crate::line::Line;
use crate::look::Look;
use crate::screen::DATA;
use crate::view::data::{Acts, screen};
use crate::view::frame::{colophon, starting};
use crate::{browser, site};

/// Milliseconds between two drawings of chains that are under way.
const PAUSE: u32 = 200;

pub(crate) struct DeskApp {
    desk: Desk,
    lines: BTreeMap<Lane, Line>,
    /// `None` until the words have come.
    look: Option<Look>,
    acts: Acts,
    /// The estimates that the Lab was last given.
    handed: Option<Rc<Estimates>>,
    redraw: Option<Timeout>,
}

pub(crate) enum Message {
    Act(Action),
    Heard(Lane, Reply),
    Chosen(File),
    /// The publisher's file is wanted, or has been named.
    Fetch(String),
    Offered(Option<String>),
    Opened(files::Opened),
    /// It has come into view, perhaps in another language.
    Shown,
    Worded(Rc<Words>),
    Restyled,
    Redraw,
}

impl Component for DeskApp {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        browser::watch(Callback::noop(), link.callback(|()| Message::Restyled));
        let shown = link.callback(|()| Message::Shown);
        EventListener::new(&window(), "midlun-desk", move |_| shown.emit(())).forget();
        files::listen(&link.callback(Message::Chosen));
        link.send_future(async {
            Message::Offered(site::opening().await.ok().and_then(|it| it.data))
        });
        link.send_message(Message::Shown);
        let acts = Acts {
            act: link.callback(Message::Act),
            open: link.callback(Message::Chosen),
            offered: None,
        };
        let desk = Desk::new(window().navigator().hardware_concurrency() as u32);
        Self { desk, lines: BTreeMap::new(), look: None, acts, handed: None, redraw: None }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (link, is_draw) =
            (context.link(), matches!(message, Message::Heard(_, Reply::Drew(..))));
        match message {
            Message::Act(action) => self.desk.act(action),
            Message::Heard(lane, reply) => self.desk.receive(lane, reply),
            Message::Chosen(file) => {
                link.send_future(async { Message::Opened(files::open(file).await) })
            }
            Message::Fetch(name) => {
                link.send_future(async { Message::Opened(files::fetch(name).await) })
            }
            Message::Offered(name) => {
                self.acts.offered = name.map(|name| (name, link.callback(Message::Fetch)))
            }
            Message::Opened((bytes, action)) => {
                if let Some((bytes, line)) =
                    bytes.and_then(|bytes| Some((bytes, self.line(link, Lane::Reader)?)))
                {
                    let _ = line.worker.post_message_with_transfer(&bytes, &Array::of1(&bytes));
                }
                self.desk.act(action);
            }
            Message::Shown => {
                let language = document_element().get_attribute("lang").unwrap_or_default();
                link.send_future(
                    async move { Message::Worded(site::words(&language, true).await.0) },
                );
            }
            Message::Worded(words) => {
                self.look.get_or_insert_with(|| Look::new(Rc::clone(&words))).speak(words)
            }
            Message::Restyled => self.look.iter_mut().for_each(Look::renew),
            Message::Redraw => self.redraw = None,
        }
        self.carry_out(link);
        if is_draw && self.redraw.is_none() {
            let link = link.clone();
            self.redraw = Some(Timeout::new(PAUSE, move || link.send_message(Message::Redraw)));
        }
        !is_draw
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let Some(look) = &self.look else { return html! {} };
        let failure = || {
            self.desk
                .notice
                .as_ref()
                .map_or_else(|| look.words.get("desk-no-model"), |it| look.words.say(it))
        };
        html! {
            <>
                <main>
                    if let Some(plan) = self.desk.plan() {
                        { screen(&self.desk, plan, look, &self.acts) }
                    } else {
                        { starting(&look.words, (!self.desk.is_busy()).then(failure)) }
                    }
                </main>
                { colophon(&look.words, &Manner::read(), || DATA.to_owned()) }
            </>
        }
    }
}

impl DeskApp {
    fn carry_out(&mut self, link: &Scope<Self>) {
        for order in self.desk.orders() {
            match order {
                Order::Stop(lane) => drop(self.lines.remove(&lane)),
                Order::Send(lane, request) => {
                    if self.line(link, lane).and_then(|line| line.send(&request)).is_none() {
                        link.send_message(Message::Heard(lane, Reply::Broken));
                    }
                }
            }
        }
        if let Some(own) = self
            .desk
            .own()
            .filter(|own| !self.handed.as_ref().is_some_and(|it| Rc::ptr_eq(it, own)))
        {
            handover::hand(own);
            self.handed = Some(Rc::clone(own));
        }
    }

    fn line(&mut self, link: &Scope<Self>, lane: Lane) -> Option<&Line> {
        let hear = link.callback(move |reply: Option<Reply>| {
            Message::Heard(lane, reply.unwrap_or(Reply::Broken))
        });
        Some(match self.lines.entry(lane) {
            Entry::Occupied(running) => running.into_mut(),
            Entry::Vacant(room) => room.insert(Line::new(site::start_analyst().ok()?, hear)),
        })
    }
}
