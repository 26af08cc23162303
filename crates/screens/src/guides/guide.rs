//! A guide, read from its file with every name in it checked against the models.

use std::rc::Rc;

use midlun_api::what_if::Baselines;
use midlun_api::{ModelInfo, Result, SourceFile};
use midlun_i18n::sorted;

use super::file::GuideFile;
use super::mistake::Mistake;
use super::scenario::GuideScenario;
use super::step::Step;
use crate::shared::{Translated, require_version};

/// The folder where a site has its guides.
pub const FOLDER: &str = "explainers";

const VERSION: i64 = 1;
const DEFAULT_HORIZON: usize = 20;
const MAX_HORIZON: usize = 80;
const MAX_SCENARIOS: usize = 6;
const MAX_STEPS: usize = 20;

#[derive(Debug, PartialEq)]
pub struct Guide {
    /// The name of the guide's file, without `.toml`.
    pub id: String,
    pub title: Translated<String>,
    pub summary: Translated<String>,
    /// There is at least one step.
    pub steps: Vec<Step>,
    /// There is at least one scenario. They are in the order of the file.
    pub(super) scenarios: Vec<GuideScenario>,
    /// How many quarters a response is charted for.
    pub(super) horizon: usize,
    pub(super) has_slider: bool,
    /// The site's models, among which are those that give a what-if its band.
    pub(super) model_infos: Vec<Rc<ModelInfo>>,
    pub(super) source: SourceFile,
}

impl Guide {
    pub fn read(
        source: SourceFile,
        model_infos: &[Rc<ModelInfo>],
        baselines: &Baselines,
    ) -> Result<Self> {
        require_version(&source, VERSION, "newer-explainer")?;
        Self::from_file(&source.toml()?, source, model_infos, Some(baselines))
    }

    /// The guide that `file`, which stands in `source`, describes. With no `baselines` it can have no what-if.
    pub(super) fn from_file(
        file: &GuideFile,
        source: SourceFile,
        model_infos: &[Rc<ModelInfo>],
        baselines: Option<&Baselines>,
    ) -> Result<Self> {
        source.require(
            &file.version,
            (1..=MAX_SCENARIOS).contains(&file.scenarios.len()),
            Mistake::ScenarioCount { most: MAX_SCENARIOS },
        )?;
        source.require(
            &file.version,
            (1..=MAX_STEPS).contains(&file.steps.len()),
            Mistake::StepCount { most: MAX_STEPS },
        )?;
        let mut horizon = DEFAULT_HORIZON;
        if let Some(given) = &file.horizon {
            horizon = *given.get_ref();
            let is_allowed = (4..=MAX_HORIZON).contains(&horizon) && horizon.is_multiple_of(4);
            source.require(given, is_allowed, Mistake::Horizon { longest: MAX_HORIZON })?;
        }

        let tables = sorted(&file.scenarios, |a, b| a.1.link.span().start > b.1.link.span().start);
        let mut scenarios = Vec::new();
        for (name, table) in tables {
            scenarios.push(GuideScenario::read(
                name,
                table,
                horizon,
                &source,
                model_infos,
                baselines,
            )?);
        }
        let mut steps = Vec::new();
        for table in &file.steps {
            steps.push(Step::read(table, &source, &mut scenarios)?);
        }
        let title = Translated::read_plain(&file.title, &source)?;
        let summary = Translated::read_plain(&file.summary, &source)?;
        Ok(Self {
            id: source.stem().to_owned(),
            title,
            summary,
            steps,
            scenarios,
            horizon,
            has_slider: file.slider.unwrap_or(true),
            model_infos: model_infos.to_vec(),
            source,
        })
    }
}
