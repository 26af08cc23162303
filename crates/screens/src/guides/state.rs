//! The state of the Guides screen: the list of guides, or one open guide. docs/explainers.md
//! describes its link.

use std::rc::Rc;

use midlun_api::protocol::{SolverQuery, SolverReply, SolverRequest};
use midlun_api::what_if::Baselines;
use midlun_api::{
    Diagnostic, ModelInfo, Permalink, Result, SourceFile, find, number, parse_version,
};
use midlun_i18n::Phrase;

use super::action::Action;
use super::guide::{FOLDER, Guide};
use super::open_guide::OpenGuide;
use super::solutions::SCALE_STEP;
use crate::shared::{PresenterKey, Received, WorkerClient};

const ROUTE: &str = "/explainers";
const LINK_KEYS: [&str; 4] = ["v", "id", "step", "scale"];
/// How many steps one press of a presenter's key moves the slider.
const STEPS_PER_PRESS: f64 = 5.0;

pub struct Guides {
    guides: Vec<Rc<Guide>>,
    /// Why each guide that is missing from the list could not be fetched or read.
    file_errors: Vec<Diagnostic>,
    /// The names of the files that were fetched, but have a mistake.
    broken_files: Vec<String>,
    open_guide: Option<OpenGuide>,
    /// Why the last link was not accepted.
    notice: Option<Diagnostic>,
    /// While the slider moves, the last answers are scaled and the worker is asked nothing.
    is_slider_moving: bool,
    client: WorkerClient<SolverQuery>,
}

/// Whether a URL's fragment is for the Guides screen.
pub fn is_guides(fragment: &str) -> bool {
    Permalink::route_and_query(fragment).0.eq_ignore_ascii_case(ROUTE)
}

impl Guides {
    /// Shows what `fragment` asks for. A file with a mistake is left out, and the list says why.
    pub fn new(
        files: &[Result<SourceFile>],
        model_infos: &[Rc<ModelInfo>],
        baselines: &Baselines,
        fragment: &str,
    ) -> Self {
        let (mut guides, mut file_errors, mut broken_files) = (Vec::new(), Vec::new(), Vec::new());
        for file in files {
            match file.clone().and_then(|source| Guide::read(source, model_infos, baselines)) {
                Ok(guide) => guides.push(guide.into()),
                Err(error) => {
                    file_errors.push(error);
                    broken_files.extend(file.iter().map(|source| source.name.clone()));
                }
            }
        }
        let mut screen = Self {
            guides,
            file_errors,
            broken_files,
            open_guide: None,
            notice: None,
            is_slider_moving: false,
            client: WorkerClient::default(),
        };
        screen.act(Action::Open(fragment.to_owned()));
        screen
    }

    pub fn act(&mut self, action: Action) {
        self.is_slider_moving = matches!(action, Action::SetScale(_));
        match (action, &mut self.open_guide) {
            (Action::Open(fragment), _) => {
                self.notice = self.open_link(&fragment).err();
                if self.notice.is_some() {
                    self.open_guide = None;
                }
            }
            (action, open) => open.iter_mut().for_each(|open| open.act(action.clone())),
        }
    }

    /// What a presenter's key does. The keys go through every step of every guide, and move the
    /// slider.
    pub fn action_for_key(&self, key: PresenterKey) -> Option<Action> {
        let open_start = |guide: &Rc<Guide>| Action::Open(Self::fragment_of(guide));
        let open_end = |guide: &Rc<Guide>| {
            Action::Open(format!("{}&step={}", Self::fragment_of(guide), guide.steps.len()))
        };
        let Some(open) = &self.open_guide else {
            return match key {
                PresenterKey::Forward => self.guides.first().map(open_start),
                PresenterKey::Back => self.guides.last().map(open_end),
                PresenterKey::More | PresenterKey::Less => None,
            };
        };
        let place = self.guides.iter().position(|it| it.id == open.guide().id)?;
        match key {
            PresenterKey::More => {
                Some(Action::SetScale(open.scale() + STEPS_PER_PRESS * SCALE_STEP))
            }
            PresenterKey::Less => {
                Some(Action::SetScale(open.scale() - STEPS_PER_PRESS * SCALE_STEP))
            }
            PresenterKey::Forward if open.pending_guess().is_some() => Some(Action::Reveal),
            PresenterKey::Forward if open.step_index() + 1 == open.guide().steps.len() => {
                self.guides.get(place + 1).map(open_start)
            }
            PresenterKey::Back if open.step_index() == 0 => {
                self.guides[..place].last().map(open_end)
            }
            PresenterKey::Back | PresenterKey::Forward => {
                Some(Action::GoToStep(key.step(open.step_index())))
            }
        }
    }

    /// The next request to post to the worker. The open guide's scenarios are solved one at a time.
    pub fn next_request(&mut self) -> Option<SolverRequest> {
        if let Some(open) = &mut self.open_guide
            && !self.client.is_busy()
            && !self.is_slider_moving
        {
            open.send_next_query(&mut self.client);
        }
        self.client.next_request()
    }

    pub fn receive(&mut self, reply: SolverReply) {
        if let Some(Received::Finished(request, result)) = self.client.receive(reply)
            && let Some(open) = &mut self.open_guide
        {
            open.receive(request.id, result);
        }
    }

    pub fn worker_client(&mut self) -> &mut WorkerClient<SolverQuery> {
        &mut self.client
    }

    /// Whether a reply is still to come.
    pub fn is_busy(&self) -> bool {
        self.client.is_busy()
    }

    pub fn guides(&self) -> &[Rc<Guide>] {
        &self.guides
    }

    /// Why each guide that is missing from the list could not be fetched or read.
    pub fn file_errors(&self) -> &[Diagnostic] {
        &self.file_errors
    }

    /// Why the last link was not accepted.
    pub fn notice(&self) -> Option<&Diagnostic> {
        self.notice.as_ref()
    }

    /// The guide being read, or `None` while the list is shown.
    pub fn open_guide(&self) -> Option<&OpenGuide> {
        self.open_guide.as_ref()
    }

    /// The link to what is shown, with its `#`.
    pub fn fragment(&self) -> String {
        let Some(open) = &self.open_guide else { return format!("#{ROUTE}") };
        let mut fragment = Self::fragment_of(open.guide());
        if open.step_index() > 0 {
            fragment = format!("{fragment}&step={}", open.step_index() + 1);
        }
        if open.scale() != 1.0 {
            fragment = format!("{fragment}&scale={}", open.scale());
        }
        fragment
    }

    /// The link to a guide's first step.
    pub fn fragment_of(guide: &Guide) -> String {
        let id: String = form_urlencoded::byte_serialize(guide.id.as_bytes()).collect();
        format!("#{ROUTE}?v=1&id={id}")
    }

    /// Parses a link to this screen, and shows the guide, the step and the scale that it names.
    fn open_link(&mut self, fragment: &str) -> Result<()> {
        let (mut guide, mut step, mut scale) = (None, "1".into(), 1.0);
        for (key, value) in Permalink::pairs(Permalink::route_and_query(fragment).1) {
            match LINK_KEYS[find("setting", &key, LINK_KEYS)?] {
                "v" => drop(parse_version(&value)?),
                "id" if self.broken_files.contains(&format!("{FOLDER}/{value}.toml")) => {
                    return Err(Phrase::new("guide-broken").text("name", &*value).into());
                }
                "id" => {
                    let ids = self.guides.iter().map(|guide| &*guide.id);
                    guide = Some(&self.guides[find("explainer", &value, ids)?]);
                }
                "step" => step = value,
                _ => scale = number::parse(&value)?,
            }
        }
        let Some(guide) = guide else {
            self.open_guide = None;
            return Ok(());
        };
        let step = number::parse_count(&step, "the-step", 1..=guide.steps.len())?;
        // A guide that is open already stays open, so that Back and Forward keep its guesses.
        let kept = self.open_guide.take().filter(|open| open.guide().id == guide.id);
        let open = self.open_guide.insert(kept.unwrap_or_else(|| OpenGuide::new(guide, 1.0)));
        open.go_to_step(step - 1);
        open.set_scale(scale);
        Ok(())
    }
}
