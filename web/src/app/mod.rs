//! The root component, which joins the screens to the worker, the site's files, the timers and the URL.

mod action;
mod content;
mod data_module;
mod embedded_charts;
mod frame;
mod kept_household;
mod presenter_keys;
mod screen;
mod share;
mod site_files;
mod solver_worker;
mod translation;
mod url_writer;

use std::rc::Rc;

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use midlun_api::protocol::{Opening, ReplyBody, SolverOutput, SolverReply};
use midlun_api::what_if::Baselines;
use midlun_api::{Diagnostic, ModelInfo, Permalink, Result, SourceFile};
use midlun_i18n::Words;
use midlun_screens::guides::lessons::is_lessons;
use midlun_screens::guides::{self, is_guides};
use midlun_screens::lab::{self, ModelStore};
use midlun_screens::play::{PlayFiles, is_play};
use midlun_screens::shared::{Embed, HouseholdAction, PresenterKey, is_what_if};
use yew::html::Scope;
use yew::prelude::*;

use self::action::{ScreenAction, ScreenCallbacks};
use self::data_module::DataModule;
use self::frame::{Frame, FrameAction};
use self::kept_household::KeptHousehold;
use self::screen::{PAGES, Screen};
use self::site_files::SiteFiles;
use self::solver_worker::SolverWorker;
use self::translation::Translation;
use self::url_writer::UrlWriter;
use crate::browser::site::{self, LoadedWords};
use crate::browser::storage::LocalStorage;
use crate::browser::url::{self, HistoryUpdate, PageOptions};
use crate::browser::{self, files};
use crate::data::estimates_event::{self, EstimatesEvent};
use crate::shared::household::SharedHousehold;
use crate::shared::look::Look;
use crate::shared::page::placeholder;

pub(crate) struct App {
    /// The state of the screen on show. It is `None` until the files that the screen needs have come.
    screen: Option<Screen>,
    /// Why the screen that the URL names cannot be opened.
    refusal: Option<Diagnostic>,
    /// The fragment at which each page was left, so that its tab leads back there.
    left_at: [String; PAGES.len()],
    /// The user's own models, which must outlast the Lab even if the browser will not keep them.
    model_store: ModelStore,
    household: KeptHousehold,
    data_module: DataModule,
    solver: SolverWorker,
    files: SiteFiles,
    translation: Translation,
    look: Look,
    options: PageOptions,
    url_writer: UrlWriter,
    callbacks: ScreenCallbacks,
    is_sharing: bool,
    is_menu_open: bool,
    has_drawn_answer: bool,
    presenter_keys: Option<[EventListener; 2]>,
    pause_timer: Option<Timeout>,
    overdue_timer: Option<Timeout>,
}

pub(crate) enum Message {
    Screen(ScreenAction),
    Frame(FrameAction),
    Household(HouseholdAction),
    PresenterKey(PresenterKey),
    Reply(SolverReply),
    OpeningLoaded(Result<Opening>),
    ModelsLoaded(Result<Vec<ModelInfo>>),
    GuidesLoaded(Vec<Result<SourceFile>>),
    LessonsLoaded(Vec<Result<SourceFile>>),
    PlayLoaded(PlayFiles),
    WhatIfLoaded(Result<(Baselines, Result<SourceFile>)>),
    HouseholdLoaded(Result<SourceFile>),
    WordsLoaded(LoadedWords),
    /// Says whether the Data screen's module could be loaded.
    DataModuleLoaded(bool),
    /// The Data screen has made, opened or discarded estimates, which the Lab may use.
    OwnEstimates(EstimatesEvent),
    /// The request in flight has taken long enough that the screen should say so.
    Overdue,
    Navigated,
    /// The colours, the fonts or the page's width have changed.
    Restyled,
    /// The first answer has been painted, so other downloads can no longer delay it.
    FirstAnswerPainted,
    UrlMayBeWritten,
}

/// Milliseconds for which a slider must be still before the exact answer is asked for.
const PAUSE_DELAY: u32 = 90;
/// Milliseconds after which a screen says that it is waiting, and the Lab offers to stop.
const OVERDUE_DELAY: u32 = 400;

impl Component for App {
    type Message = Message;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let link = context.link();
        let callbacks = ScreenCallbacks::new(
            &link.callback(Message::Screen),
            link.callback(Message::Household),
        );
        listen(link, &callbacks);
        let options = PageOptions::read();
        link.send_message(Message::Frame(FrameAction::Present(options.is_presenting)));
        let model_store = ModelStore::new(Rc::new(LocalStorage));
        let store = model_store.clone();
        browser::confirm_leaving_while(move || store.has_unsaved_edits());
        let mut app = Self {
            model_store,
            screen: None,
            refusal: None,
            left_at: PAGES.map(|(_, route)| route.to_owned()),
            household: KeptHousehold::default(),
            data_module: DataModule::default(),
            solver: SolverWorker::new(link.callback(Message::Reply)),
            files: SiteFiles::fetch_opening(link),
            translation: Translation::new(),
            look: Look::new(Words::english()),
            options,
            url_writer: UrlWriter::default(),
            callbacks,
            is_sharing: false,
            is_menu_open: false,
            has_drawn_answer: false,
            presenter_keys: None,
            pause_timer: None,
            overdue_timer: None,
        };
        app.household.take_from_url();
        if is_front_page(&url::fragment()) {
            app.translation.fetch(link, false);
        } else {
            app.fetch_remaining_files(link);
        }
        app
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let link = context.link();
        let must_draw = !matches!(message, Message::UrlMayBeWritten | Message::FirstAnswerPainted);
        self.handle(link, message);
        if self.screen.is_none() {
            self.open_screen(link);
        }
        self.look.words = self.translation.words_for(self.screen.as_ref());
        let shows_data = matches!(self.screen, Some(Screen::Data)) && !self.is_chart_embed();
        self.data_module.update(link, shows_data, self.look.words.language());
        self.post_request(link);
        if let Some(screen) = &self.screen {
            self.url_writer.write(link, screen, &self.options);
        }
        must_draw
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let has_answer = self.screen.as_mut().is_some_and(|screen| !screen.is_busy());
        if has_answer && !self.has_drawn_answer {
            self.has_drawn_answer = true;
            browser::once_painted(context.link().callback(|()| Message::FirstAnswerPainted));
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let words = &self.look.words;
        let content = match &self.screen {
            Some(Screen::Data) if !self.is_chart_embed() => self.data_module.placeholder(words),
            Some(screen) => {
                let embed = self.options.embed.as_ref();
                let has_words = self.translation.loaded.as_ref().is_some_and(|it| it.is_whole);
                let state = if has_words { self.household.state.clone() } else { None };
                let household = SharedHousehold { state, act: self.callbacks.household.clone() };
                Some(content::content(screen, embed, &household, &self.look, &self.callbacks))
            }
            None => {
                let failure = self.refusal.as_ref().or(self.files.failure.as_ref());
                Some(placeholder(words, failure.map(|it| words.sentence(it.phrase()))))
            }
        };
        let frame = Frame {
            words,
            screen: self.screen.as_ref(),
            left_at: &self.left_at,
            languages: &self.translation.languages,
            options: &self.options,
            words_fault: self.translation.fault(),
            is_sharing: self.is_sharing,
            is_menu_open: self.is_menu_open,
            model_infos: &self.files.model_infos,
            household: self.household.get(),
            act: context.link().callback(Message::Frame),
        };
        frame.around(content)
    }
}

impl App {
    fn handle(&mut self, link: &Scope<Self>, message: Message) {
        match message {
            Message::Screen(action) => self.act(link, action),
            Message::Frame(action) => self.act_in_frame(link, action),
            Message::Household(action) => self.household.act(action),
            Message::HouseholdLoaded(file) => self.household.receive_settings(file),
            Message::PresenterKey(key) => {
                let actions = self.screen.as_ref().map(|screen| screen.actions_for_key(key));
                actions.into_iter().flatten().for_each(|action| self.act(link, action));
            }
            Message::Reply(reply) => {
                let Some(screen) = &mut self.screen else { return };
                // The Lab fits its scenario to a model that has been read anew.
                let is_model =
                    matches!(reply.body, ReplyBody::Finished(Ok(SolverOutput::OwnModel(_))));
                screen.receive(reply);
                if is_model {
                    self.url_writer.request(Some(HistoryUpdate::Replace));
                }
            }
            Message::Overdue => {
                if let Some(client) = self.screen.as_mut().and_then(Screen::worker_client) {
                    client.mark_overdue();
                }
            }
            Message::OpeningLoaded(Ok(Opening { model_infos, answers, .. })) => {
                self.files.front_page_models = Some(model_infos.into_iter().map(Rc::new).collect());
                self.solver.opening_answers = answers;
            }
            Message::ModelsLoaded(Ok(model_infos)) => {
                self.files.model_infos = model_infos.into_iter().map(Rc::new).collect();
            }
            Message::OpeningLoaded(Err(error))
            | Message::ModelsLoaded(Err(error))
            | Message::WhatIfLoaded(Err(error)) => {
                self.files.failure = Some(error);
            }
            Message::WhatIfLoaded(Ok(files)) => self.files.what_if = Some(files),
            Message::GuidesLoaded(guides) => self.files.guides = Some(guides),
            Message::LessonsLoaded(lessons) => self.files.lessons = Some(lessons),
            Message::PlayLoaded(files) => self.files.play = Some(files),
            Message::WordsLoaded(loaded) => {
                self.translation.receive(loaded);
                if let Some(Screen::Lab(lab)) = &mut self.screen {
                    lab.set_words(self.translation.words());
                }
            }
            Message::DataModuleLoaded(has_loaded) => self.data_module.has_loaded = Some(has_loaded),
            Message::OwnEstimates(EstimatesEvent { model, summary, json }) => {
                self.solver.use_own_estimates(&model, json);
                if let Some(info) = self.files.model_infos.iter_mut().find(|it| it.id == model) {
                    Rc::make_mut(info).own_estimates = summary;
                    if let Some(Screen::Lab(lab)) = &mut self.screen {
                        lab.set_model_info(Rc::clone(info));
                    }
                }
            }
            Message::Navigated => self.navigate(),
            Message::Restyled => self.look.renew(),
            Message::FirstAnswerPainted => {
                self.solver.start();
                self.fetch_remaining_files(link);
            }
            Message::UrlMayBeWritten => self.url_writer.allow(),
        }
    }

    fn act(&mut self, link: &Scope<Self>, action: ScreenAction) {
        let Some(screen) = &mut self.screen else { return };
        if let Some(pause) = action.on_pause() {
            self.pause_timer = Some(send_after(link, PAUSE_DELAY, Message::Screen(pause)));
        }
        self.url_writer.request(action.history_update());
        screen.act(action);
    }

    fn act_in_frame(&mut self, link: &Scope<Self>, action: FrameAction) {
        match action {
            FrameAction::Share(is_open) => self.is_sharing = is_open,
            FrameAction::ShowMenu(is_open) => self.is_menu_open = is_open,
            FrameAction::SetLanguage(language) => {
                self.options.language = Some(language.clone());
                self.translation.language = language;
                self.translation.fetch(link, self.files.has_requested_models);
            }
            FrameAction::Present(is_on) => {
                let leave = link.callback(|()| Message::Frame(FrameAction::Present(false)));
                self.presenter_keys = if is_on {
                    Some(presenter_keys::listen(link.callback(Message::PresenterKey), leave))
                } else {
                    None
                };
                self.options.is_presenting = is_on;
                browser::set_root_flag("data-present", is_on);
                self.look.renew();
            }
        }
        self.options.write();
    }

    /// Gives the worker the screen's next request, after replacing it if the screen has cancelled one.
    fn post_request(&mut self, link: &Scope<Self>) {
        let Some(screen) = &mut self.screen else { return };
        let request = screen.next_request();
        if let Some(client) = screen.worker_client() {
            self.solver.terminate_cancelled(client);
        }
        let Some(request) = request else { return };
        self.solver.post(&request);
        self.overdue_timer = Some(send_after(link, OVERDUE_DELAY, Message::Overdue));
    }

    /// Opens the screen that the URL names, or else fetches what that screen still needs.
    fn open_screen(&mut self, link: &Scope<Self>) {
        let fragment = url::fragment();
        if is_guides(&fragment) {
            self.files.fetch_guides(link);
        }
        if is_lessons(&fragment) {
            self.files.fetch_lessons(link);
        }
        if is_play(&fragment) {
            self.files.fetch_play(link);
        }
        if is_guides(&fragment) || is_what_if(&fragment) || is_play(&fragment) {
            self.files.fetch_what_if(link);
        }
        let (Some(front), Some(loaded)) = (&self.files.front_page_models, &self.translation.loaded)
        else {
            return;
        };
        let model_infos = if loaded.is_whole && !self.files.model_infos.is_empty() {
            &self.files.model_infos
        } else if is_front_page(&fragment) && !front.is_empty() {
            front
        } else {
            return self.fetch_remaining_files(link);
        };
        let opened =
            Screen::open(model_infos, &self.files, &fragment, &loaded.words, &self.model_store);
        (self.screen, self.refusal) = match opened.transpose() {
            Ok(screen) => (screen, None),
            Err(refusal) => (None, Some(refusal)),
        };
        // A chart that stands alone has nowhere to ask for a guess.
        if self.is_chart_embed()
            && let Some(screen) = &mut self.screen
        {
            screen.act(ScreenAction::Guides(guides::Action::Reveal));
        }
    }

    /// Follows a change of the URL that the page did not make itself.
    fn navigate(&mut self) {
        // A damaged link stays in the address bar, where it can be mended.
        self.url_writer.cancel();
        self.household.take_from_url();
        (self.is_sharing, self.is_menu_open) = (false, false);
        self.options.write();
        let Some(screen) = &mut self.screen else { return };
        // A link may ask for more than the front page's abridged models have.
        let is_abridged = matches!(screen, Screen::Explain(explain)
            if self.files.is_abridged(explain.question().model_info()));
        if !is_abridged && screen.follow(&url::fragment()) {
            return;
        }
        // The new screen must not wait for a calculation that nobody wants.
        if screen.is_busy() {
            self.solver.terminate();
        }
        self.left_at[screen.page()] = screen.fragment();
        self.screen = None;
        browser::scroll_to_top();
    }

    /// Fetches what the front page opens without: the models in full, the rest of the words, and the
    /// household's settings.
    fn fetch_remaining_files(&mut self, link: &Scope<Self>) {
        if !self.files.has_requested_models {
            self.files.fetch_models(link);
            self.translation.fetch(link, true);
            link.send_future(async { Message::HouseholdLoaded(site::household_settings().await) });
        }
    }

    fn is_chart_embed(&self) -> bool {
        matches!(self.options.embed, Some(Embed::Chart(_)))
    }
}

/// Subscribes to the events of the window, for as long as the page lives.
fn listen(link: &Scope<App>, callbacks: &ScreenCallbacks) {
    browser::watch(link.callback(|()| Message::Navigated), link.callback(|()| Message::Restyled));
    estimates_event::listen(link.callback(Message::OwnEstimates));
    let open_in_lab = link.callback_future(|dropped| async move {
        let open = lab::OwnAction::OpenFiles(files::read_all(dropped).await);
        Message::Screen(ScreenAction::Lab(lab::Action::Own(open)))
    });
    files::listen(".lab", &open_in_lab);
    let open_baseline = callbacks.baseline_reader.callback();
    files::listen(".what-if", &open_baseline.reform(|mut all: Vec<_>| all.swap_remove(0)));
}

fn is_front_page(fragment: &str) -> bool {
    Permalink::route_and_query(fragment) == ("", "")
}

/// The message is not sent if the timer is dropped first.
fn send_after(link: &Scope<App>, milliseconds: u32, message: Message) -> Timeout {
    let link = link.clone();
    Timeout::new(milliseconds, move || link.send_message(message))
}
