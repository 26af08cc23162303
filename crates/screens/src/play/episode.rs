//! An episode, read from its file and checked against its model and its baseline. docs/play.md is the contract.

use std::rc::Rc;

use midlun_api::game::{Difficulty, GameBaseline, GameSetup, OBSERVED};
use midlun_api::series::Quarter;
use midlun_api::what_if::{Baselines, rate_rule};
use midlun_api::{INFLATION, ModelInfo, OUTPUT_GAP, Result, SourceFile, number};
use midlun_i18n::Phrase;

use super::episode_file::{EpisodeFile, optional, read_setup};
use crate::shared::{Household, TextByLanguage, Translated, require_version};

/// The folder where a site has its episodes.
pub const FOLDER: &str = "episodes";

const VERSION: i64 = 1;

#[derive(Debug, PartialEq)]
pub struct Episode {
    /// The name of the episode's file, without `.toml`.
    pub id: String,
    pub title: Translated<String>,
    pub summary: Translated<String>,
    pub briefing: Translated<String>,
    /// What really happened, which the debrief tells.
    pub epilogue: Option<Translated<String>>,
    pub model: Rc<ModelInfo>,
    /// How many points a mortgage's rate is above the policy rate.
    mortgage_margin: f64,
    pub(super) news: Vec<(Quarter, Translated<String>)>,
    /// It changes when the episode's numbers do.
    pub(super) edition: String,
    /// In a random episode, its seed and its difficulty are yet to be chosen.
    setup: GameSetup,
}

impl Episode {
    /// `find_model` is given the name of the episode's model.
    pub fn read(
        source: &SourceFile,
        find_model: impl FnOnce(&str) -> Result<Rc<ModelInfo>>,
        baselines: &Baselines,
    ) -> Result<Self> {
        require_version(source, VERSION, "newer-file")?;
        let file: EpisodeFile = source.toml()?;
        let model = source.check(&file.model, |name| playable(find_model(name)?))?;
        let setup = read_setup(&file, source, &model, baselines)?;
        let text = |text: &TextByLanguage| Translated::read_plain(text, source);
        let mut news = Vec::new();
        // No turn follows the last quarter, so its news would never be shown.
        let (first, last) = (setup.from, setup.from + (setup.term as i32 - 2));
        for (date, item) in &file.news {
            let quarter: Quarter = source.check(date, str::parse)?;
            let is_new = news.iter().all(|(earlier, _)| *earlier != quarter);
            let rule =
                format!("give one piece of news at most for each quarter from {first} to {last}");
            source.require(date, is_new && (first..=last).contains(&quarter), rule)?;
            news.push((quarter, text(item)?));
        }
        Ok(Self {
            id: source.stem().to_owned(),
            title: text(&file.title)?,
            summary: text(&file.summary)?,
            briefing: text(&file.briefing)?,
            epilogue: file.epilogue.as_ref().map(text).transpose()?,
            mortgage_margin: optional(source, &file.mortgage_margin, 0.0..=20.0, 1.5)?,
            edition: edition(&setup),
            model,
            news,
            setup,
        })
    }

    /// Reads an episode whose model is one of `model_infos`.
    pub fn among(
        source: &SourceFile,
        model_infos: &[Rc<ModelInfo>],
        baselines: &Baselines,
    ) -> Result<Self> {
        let find = |name: &str| ModelInfo::find(model_infos.iter().map(Rc::as_ref), name);
        Self::read(source, |name| Ok(Rc::clone(&model_infos[find(name)?])), baselines)
    }

    /// The first and the last year of the term.
    pub fn years(&self) -> [i32; 2] {
        [0, self.setup.term as i32 - 1].map(|at| (self.setup.from + at).year())
    }

    /// The monthly payment on the household's loan, when the policy rate is `rate`.
    pub(super) fn payment(&self, household: &Household, rate: f64) -> f64 {
        household.payment(rate + self.mortgage_margin)
    }

    pub fn term(&self) -> usize {
        self.setup.term
    }

    pub fn is_random(&self) -> bool {
        self.setup.is_random()
    }

    /// The game with this seed and difficulty, which matter only in a random episode.
    pub fn setup(&self, seed: u32, difficulty: Difficulty) -> GameSetup {
        let mut setup = self.setup.clone();
        if let GameBaseline::Random(recipe) = &mut setup.baseline {
            (recipe.seed, recipe.difficulty) = (seed, difficulty);
        }
        setup
    }
}

/// Changes with any number that a score depends on, and not with the words. Links hold it, so the
/// text that is hashed must stay as it is.
fn edition(setup: &GameSetup) -> String {
    let GameSetup { model, from, term, aftermath, shocks, baseline, .. } = setup;
    let GameSetup { target, floor, neutral_rate, inflation_limits, gap_limits, .. } = *setup;
    let mut numbers = [&[target, floor, neutral_rate][..], &inflation_limits, &gap_limits].concat();
    numbers.extend(setup.opening_rate);
    let mut text = format!("{model} {from} {term} {aftermath}");
    text.extend(shocks.iter().map(|it| format!(" {}", it.name)));
    numbers.extend(shocks.iter().flat_map(|it| [it.sd, it.persistence]));
    match baseline {
        GameBaseline::Given(levels) => {
            let quarters = levels.quarters_from(levels.first);
            let series = OBSERVED.map(|name| levels.levels(name, levels.first, quarters));
            numbers.extend(series.concat().into_iter().flatten());
        }
        GameBaseline::Random(recipe) => numbers.push(recipe.unemployment),
    }
    text.extend(numbers.into_iter().map(|it| format!(" {}", number::exact(it))));
    format!("{:08x}", crc32fast::hash(text.as_bytes()))
}

fn playable(model: Rc<ModelInfo>) -> Result<Rc<ModelInfo>> {
    let has = |name: &str| model.variable(name).is_ok_and(|it| it.is_common());
    if rate_rule(&model).is_none() || !has(INFLATION) || !has(OUTPUT_GAP) {
        return Err(model.named_in(Phrase::new("play-refusal.model")).into());
    }
    Ok(model)
}
