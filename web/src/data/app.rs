//! Joins the Data screen to the browser: to its workers, its files, and the rest of the page.

use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document_element, window};
use midlun_api::estimation::Estimates;
use midlun_api::protocol::ReplyBody;
use midlun_api::protocol::estimation::{EstimationOutput, EstimationReply};
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, DataScreen, TABLE_WORKER};
use web_sys::{Blob, File};
use yew::prelude::*;

use super::controls::Callbacks;
use super::files::OpenedFile;
use super::navigation::Navigation;
use super::page::page;
use super::{estimates_event, files};
use crate::browser;
use crate::browser::site;
use crate::browser::url::PageOptions;
use crate::browser::workers::Workers;
use crate::shared::look::Look;
use crate::shared::page::DATA;
use crate::shared::page::{footer, placeholder};

/// While chains are running, their draws redraw the screen no more often than this.
const REDRAW_INTERVAL_MS: u32 = 200;

pub(crate) struct DataApp {
    screen: DataScreen,
    workers: Workers<EstimationOutput>,
    /// `None` until the words have been loaded.
    look: Option<Look>,
    callbacks: Callbacks,
    navigation: Navigation,
    /// The user's estimates that the Lab has been given, by their model's id.
    dispatched: BTreeMap<String, Rc<Estimates>>,
    redraw: Option<Timeout>,
    /// The file that the table's worker was last given.
    latest_table: Option<Blob>,
    /// The name and the file of the table that is open, which a new worker may have to read again.
    open_table: Option<(String, Blob)>,
}

pub(crate) enum Message {
    Act(Action),
    Reply(EstimationReply),
    OpenFiles(Vec<File>),
    /// The user asks for Iceland's record or the publisher's data, by its path on the site.
    OpenSiteFile(String),
    /// The site's settings have come, with the name of the publisher's file if there is one.
    SiteFileNamed(Option<String>),
    FileOpened(OpenedFile),
    /// The screen has come into view, perhaps in another language.
    Shown,
    Navigated,
    WordsLoaded(Rc<Words>),
    /// The window's size or colours have changed.
    Restyled,
    Redraw,
}

impl Component for DataApp {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        browser::watch(
            link.callback(|()| Message::Navigated),
            link.callback(|()| Message::Restyled),
        );
        let shown = link.callback(|()| Message::Shown);
        EventListener::new(&window(), "midlun-desk", move |_| shown.emit(())).forget();
        browser::files::listen("#desk:not([hidden])", &link.callback(Message::OpenFiles));
        link.send_future(async {
            Message::SiteFileNamed(site::opening().await.ok().and_then(|it| it.data))
        });
        link.send_message_batch(vec![Message::Navigated, Message::Shown]);
        Self {
            screen: DataScreen::new(window().navigator().hardware_concurrency() as u32),
            workers: Workers::new(site::start_analyst, link.callback(Message::Reply)),
            look: None,
            callbacks: Callbacks {
                act: link.callback(Message::Act),
                open_files: link.callback(Message::OpenFiles),
                open_site_file: link.callback(Message::OpenSiteFile),
                site_file: None,
            },
            navigation: Navigation::new(),
            dispatched: BTreeMap::new(),
            redraw: None,
            latest_table: None,
            open_table: None,
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let link = context.link();
        let is_draws =
            matches!(&message, Message::Reply(it) if matches!(it.body, ReplyBody::Partial(_)));
        match message {
            Message::Act(Action::CancelReading) => self.cancel_reading(context),
            Message::Act(action) => self.screen.act(action),
            Message::Reply(reply) => {
                if let ReplyBody::Finished(Ok(EstimationOutput::Table(table))) = &reply.body {
                    self.open_table = table.file_name.clone().zip(self.latest_table.clone());
                }
                self.screen.receive(reply);
            }
            Message::OpenFiles(chosen) => link.send_future_batch(async {
                Vec::from_iter(files::open(chosen).await.into_iter().map(Message::FileOpened))
            }),
            Message::OpenSiteFile(path) => {
                link.send_future(async { Message::FileOpened(files::fetch_site_file(path).await) });
            }
            Message::SiteFileNamed(name) => self.callbacks.site_file = name,
            Message::FileOpened(OpenedFile { table, action }) => {
                if let Some((blob, bytes)) = table {
                    self.latest_table = Some(blob);
                    self.workers.transfer(TABLE_WORKER, &bytes);
                }
                self.screen.act(action);
            }
            Message::Shown => {
                let language = document_element().get_attribute("lang").unwrap_or_default();
                link.send_future(async move {
                    Message::WordsLoaded(site::words(&language, true).await.words)
                });
            }
            Message::Navigated => self.navigation.follow_url(&mut self.screen),
            Message::WordsLoaded(words) => {
                self.look.get_or_insert_with(|| Look::new(Rc::clone(&words))).set_words(words)
            }
            Message::Restyled => self.look.iter_mut().for_each(Look::renew),
            Message::Redraw => self.redraw = None,
        }
        self.post_requests();
        self.navigation.follow_screen(&self.screen);
        self.dispatch_new_estimates();
        if is_draws && self.redraw.is_none() {
            let link = link.clone();
            let redraw = move || link.send_message(Message::Redraw);
            self.redraw = Some(Timeout::new(REDRAW_INTERVAL_MS, redraw));
        }
        !is_draws
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let Some(look) = &self.look else { return html! {} };
        let why_no_model = || match &self.screen.notice {
            _ if self.screen.is_busy() => None,
            Some(notice) => Some(look.words.sentence(notice.phrase())),
            None => Some(look.words.sentence(&Phrase::new("desk-no-model"))),
        };
        html! {
            <>
                <main>
                    if let Some(model) = self.screen.model() {
                        { page(&self.screen, model, look, &self.callbacks) }
                    } else {
                        { placeholder(&look.words, why_no_model()) }
                    }
                </main>
                { footer(&look.words, &PageOptions::read(), || DATA.to_owned()) }
            </>
        }
    }
}

impl DataApp {
    fn cancel_reading(&mut self, context: &Context<Self>) {
        self.screen.act(Action::CancelReading);
        if let Some((name, blob)) = self.open_table.clone() {
            context.link().send_future(async move {
                Message::FileOpened(
                    files::open_table(&name, Some(&blob), Action::RestoreTable).await,
                )
            });
        }
    }

    fn post_requests(&mut self) {
        loop {
            let request = self.screen.next_request();
            self.workers.terminate_cancelled(self.screen.worker_client());
            let Some(request) = request else { return };
            self.workers.post(&request);
        }
    }

    /// Tells the Lab of each of the site's models whose own estimates have changed.
    fn dispatch_new_estimates(&mut self) {
        for model in self.screen.models.iter().filter(|model| model.source.own.is_none()) {
            let (id, own) =
                (&model.plan.model, model.own_estimates.as_ref().map(|it| &it.estimates));
            if own.map(Rc::as_ptr) != self.dispatched.get(id).map(Rc::as_ptr) {
                estimates_event::dispatch(id, own.map(Rc::as_ref));
                match own {
                    Some(own) => self.dispatched.insert(id.clone(), Rc::clone(own)),
                    None => self.dispatched.remove(id),
                };
            }
        }
    }
}
