//! The Guides screen: the list of explainers, or a tour of one. docs/explainers.md describes its link.

use std::rc::Rc;

use midlun_lab::{Nudge, Reply, Request};
use midlun_scenario::{Error, Link, Menu, Source, find, number, parse_version};
use midlun_words::Phrase;

use crate::explainer::{Explainer, FOLDER};
use crate::tour::{SCALE_STEP, Tour};

const ROUTE: &str = "/explainers";
const KEYS: [&str; 4] = ["v", "id", "step", "scale"];
/// A presenter's key moves the slider this many steps.
const NOTCH: f64 = 5.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The URL's fragment has changed.
    Open(String),
    /// Shows this step, from 0.
    Go(usize),
    Reveal,
    /// The pointer has drawn this value in this quarter, as the start of a stroke or joined to it.
    Draw {
        quarter: usize,
        value: f64,
        is_joined: bool,
    },
    /// Sets the guess for the end of this year.
    Set {
        year: usize,
        value: f64,
    },
    /// From a slider that is being dragged.
    Rescale(f64),
    /// The slider has been still for a moment, so there is time for the exact answers.
    Rest,
    /// Lights up a part of the split, or puts it out if it is lit.
    Choose(String),
    Retry,
}

pub struct Guides {
    explainers: Vec<Rc<Explainer>>,
    /// Why each of the others is missing.
    faults: Vec<Phrase>,
    /// The names of the files that have a mistake.
    broken: Vec<String>,
    tour: Option<Tour>,
    /// Why a link was not accepted.
    notice: Option<Phrase>,
    is_moving: bool,
    /// The explainer, the case and the scale that the worker is solving.
    out: Option<(Rc<Explainer>, usize, f64)>,
}

/// Whether a URL's fragment is for the Guides screen.
pub fn is_guides(fragment: &str) -> bool {
    Link::route_and_query(fragment).0.eq_ignore_ascii_case(ROUTE)
}

impl Guides {
    /// Shows what `fragment` asks for. A file with a mistake is left out, and the list says why.
    pub fn new(files: &[Result<Source, Error>], menus: &[Rc<Menu>], fragment: &str) -> Self {
        let (mut explainers, mut faults, mut broken) = (Vec::new(), Vec::new(), Vec::new());
        for file in files {
            match file.clone().and_then(|source| Explainer::read(source, menus)) {
                Ok(explainer) => explainers.push(explainer.into()),
                Err(error) => {
                    faults.push(error.phrase());
                    broken.extend(file.iter().map(|source| source.name.clone()));
                }
            }
        }
        let mut guides = Self {
            explainers,
            faults,
            broken,
            tour: None,
            notice: None,
            is_moving: false,
            out: None,
        };
        guides.act(Action::Open(fragment.to_owned()));
        guides
    }

    pub fn act(&mut self, action: Action) {
        if let Action::Open(fragment) = &action {
            self.notice =
                self.open(fragment).inspect_err(|_| self.tour = None).err().map(|it| it.phrase());
        }
        self.is_moving = matches!(action, Action::Rescale(_));
        let Some(tour) = &mut self.tour else { return };
        let (scale, is_guessing) = (tour.scale, tour.guessing().is_some());
        match action {
            Action::Go(at) => {
                (tour.at, tour.chosen) = (at.min(tour.explainer.steps.len() - 1), None)
            }
            Action::Reveal => tour.guess_mut().is_revealed = true,
            Action::Draw { quarter, value, is_joined } if is_guessing => {
                tour.guess_mut().draw(quarter, value / scale, is_joined);
            }
            Action::Set { year, value } if is_guessing => {
                tour.guess_mut().set_year(year, value / scale)
            }
            Action::Rescale(scale) => tour.rescale(scale),
            Action::Choose(part) => {
                tour.chosen = Some(part).filter(|it| tour.chosen.as_ref() != Some(it))
            }
            Action::Retry => tour.problem = None,
            Action::Open(_) | Action::Rest | Action::Draw { .. } | Action::Set { .. } => {}
        }
    }

    /// A presenter's keys go through every step of every explainer, and move the slider.
    pub fn nudged(&self, nudge: Nudge) -> Option<Action> {
        let open = |explainer: &Explainer| Action::Open(Self::fragment_of(explainer));
        let Some(tour) = &self.tour else {
            return self.explainers.first().filter(|_| nudge == Nudge::Forward).map(|it| open(it));
        };
        match nudge {
            Nudge::More => Some(Action::Rescale(tour.scale + NOTCH * SCALE_STEP)),
            Nudge::Less => Some(Action::Rescale(tour.scale - NOTCH * SCALE_STEP)),
            Nudge::Forward if tour.guessing().is_some() => Some(Action::Reveal),
            Nudge::Forward if tour.at + 1 == tour.explainer.steps.len() => {
                self.following().map(open)
            }
            Nudge::Back | Nudge::Forward => Some(Action::Go(nudge.step(tour.at))),
        }
    }

    pub fn next_request(&mut self) -> Option<Request> {
        let is_free = self.out.is_none() && !self.is_moving;
        let tour = self.tour.as_ref().filter(|tour| is_free && tour.problem.is_none())?;
        let case = tour.unsolved()?;
        self.out = Some((Rc::clone(&tour.explainer), case, tour.scale));
        Some(tour.request(case))
    }

    pub fn receive(&mut self, reply: Reply) {
        let is_final = matches!(reply, Reply::Solved(_) | Reply::Failed(_));
        let Some((explainer, case, scale)) = self.out.take_if(|_| is_final) else { return };
        match (self.tour.as_mut().filter(|it| Rc::ptr_eq(&it.explainer, &explainer)), reply) {
            (Some(tour), Reply::Solved(answer)) => tour.keep(case, scale, answer.into()),
            (Some(tour), Reply::Failed(problem)) if scale == tour.scale => {
                tour.problem = Some(problem)
            }
            _ => {}
        }
    }

    /// Whether a reply is still to come.
    pub fn is_out(&self) -> bool {
        self.out.is_some()
    }

    pub fn explainers(&self) -> &[Rc<Explainer>] {
        &self.explainers
    }

    pub fn faults(&self) -> &[Phrase] {
        &self.faults
    }

    pub fn notice(&self) -> Option<&Phrase> {
        self.notice.as_ref()
    }

    /// `None` while the list is on show.
    pub fn tour(&self) -> Option<&Tour> {
        self.tour.as_ref()
    }

    /// The explainer after the one on show.
    fn following(&self) -> Option<&Explainer> {
        let open = &self.tour.as_ref()?.explainer;
        self.explainers.iter().skip_while(|it| it.id != open.id).nth(1).map(Rc::as_ref)
    }

    /// With its `#`.
    pub fn fragment(&self) -> String {
        let Some(tour) = &self.tour else { return format!("#{ROUTE}") };
        let step = (tour.at > 0).then(|| format!("&step={}", tour.at + 1));
        let scale = (tour.scale != 1.0).then(|| format!("&scale={}", tour.scale));
        [Self::fragment_of(&tour.explainer)].into_iter().chain(step).chain(scale).collect()
    }

    /// The link to an explainer's first step.
    pub fn fragment_of(explainer: &Explainer) -> String {
        let id: String = form_urlencoded::byte_serialize(explainer.id.as_bytes()).collect();
        format!("#{ROUTE}?v=1&id={id}")
    }

    fn open(&mut self, fragment: &str) -> Result<(), Error> {
        let (mut explainer, mut step, mut scale) = (None, "1".into(), 1.0);
        for (key, value) in Link::pairs(Link::route_and_query(fragment).1) {
            match KEYS[find("setting", &key, KEYS)?] {
                "v" => drop(parse_version(&value)?),
                "id" if self.broken.contains(&format!("{FOLDER}/{value}.toml")) => {
                    return Err(Phrase::new("guide-broken").text("name", &*value).into());
                }
                "id" => {
                    explainer = Some(
                        &self.explainers
                            [find("explainer", &value, self.explainers.iter().map(|it| &*it.id))?],
                    )
                }
                "step" => step = value,
                _ => scale = number::parse(&value)?,
            }
        }
        // Back and Forward stay within one tour, which keeps its guesses.
        let kept =
            self.tour.take().filter(|it| explainer.is_some_and(|open| open.id == it.explainer.id));
        self.tour = kept.or_else(|| explainer.map(Tour::new));
        if let Some(tour) = &mut self.tour {
            let step = number::parse_count(&step, "the-step", 1..=tour.explainer.steps.len())?;
            (tour.at, tour.chosen) = (step - 1, None);
            tour.rescale(scale);
        }
        Ok(())
    }
}
