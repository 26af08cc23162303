//! The data that `midlun pack` puts on a site: Iceland's record, a publisher's baseline, and a
//! publisher's file for the Data screen.

use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use anyhow::{Context, Result, ensure};
use midlun_api::Diagnostic;
use midlun_api::estimation::{SampleEnd, SampleOptions};
use midlun_api::protocol::{BASELINES_FILE, DATA_FOLDER};
use midlun_api::what_if::{Baseline, Baselines};
use midlun_data::Table;
use midlun_engine::Catalogue;
use midlun_engine::estimation::build_sample;

use super::files::{OPENING, write};
use crate::args::data::ReadOptions;
use crate::input::{baseline, dataset};
use crate::output::streams::warn;

/// What a publisher's files are good for. One file can serve both ends.
#[derive(Default)]
pub(super) struct PublisherData<'a> {
    /// The file that the Data screen is to offer.
    pub(super) estimable: Option<&'a Path>,
    pub(super) baseline: Option<Baseline>,
}

impl<'a> PublisherData<'a> {
    /// Fails if a file is neither a baseline nor one that some model can be estimated on as it stands.
    pub(super) fn read(files: &'a [PathBuf], catalogue: &Catalogue) -> Result<Self> {
        let mut data = Self::default();
        for file in files {
            let table = dataset::read(file, &ReadOptions::default())?;
            let (is_estimable, refusals) = try_models(&table, catalogue)?;
            if midlun_data::is_baseline(&table) {
                match baseline::from_table(&table, file) {
                    Ok(own) => ensure!(
                        data.baseline.replace(own).is_none(),
                        "a site has one baseline of its own, and {} is a second",
                        file.display()
                    ),
                    Err(error) if is_estimable => warn(format!("What if cannot use {error:#}")),
                    Err(error) => return Err(error),
                }
                if !is_estimable {
                    continue;
                }
            }
            for (model, error) in refusals {
                warn(format!("{} does not serve `{model}`: {error}", file.display()));
            }
            ensure!(
                is_estimable,
                "no model on the site can be estimated on {}, and it has no `policy_rate` to be a baseline",
                file.display()
            );
            ensure!(
                data.estimable.replace(file).is_none(),
                "the Data screen offers one file, and {} is a second",
                file.display()
            );
        }
        Ok(data)
    }
}

/// The record in `file`, or else the one that comes with Midlun.
pub(super) fn record(file: Option<&Path>) -> Result<Baseline> {
    let Some(file) = file else { return baseline::shipped_record() };
    let record =
        baseline::from_table(&dataset::read_quietly(file, &ReadOptions::default())?, file)?;
    ensure!(
        record.is_record,
        "{} is not Iceland's record; make it with `midlun record`",
        file.display()
    );
    Ok(record)
}

/// The publisher's baseline that the site was last packed with.
pub(super) fn packed_baseline(site: &Path) -> Option<Rc<Baseline>> {
    serde_json::from_slice::<Baselines>(&fs::read(site.join(BASELINES_FILE)).ok()?).ok()?.site
}

/// Whether some model can be estimated on `table`, and why each of the others cannot.
fn try_models(table: &Table, catalogue: &Catalogue) -> Result<(bool, Vec<(String, Diagnostic)>)> {
    let (mut is_estimable, mut refusals) = (false, Vec::new());
    for model in catalogue.load_all()?.iter().filter(|it| it.model_info().capabilities.can_estimate)
    {
        let Ok(plan) = model.plan() else { continue };
        match build_sample(plan, table, None, &SampleOptions::default(), SampleEnd::Paper) {
            Ok(_) => is_estimable = true,
            Err(error) => refusals.push((plan.model.clone(), error)),
        }
    }
    Ok((is_estimable, refusals))
}

/// Puts `file` in place of the site's data, and returns the name of what is there then.
pub(super) fn place_data(site: &Path, file: Option<&Path>) -> Result<Option<String>> {
    let folder = site.join(DATA_FOLDER);
    let name = |file: &Path| Some(file.file_name()?.to_string_lossy().into_owned());
    let opening = fs::read(site.join(OPENING)).unwrap_or_default();
    // Only this field is read, because another release may have written the rest in another shape.
    let opening = serde_json::from_slice::<serde_json::Value>(&opening).unwrap_or_default();
    let earlier = opening["data"].as_str().and_then(|data| name(Path::new(data)));
    let Some(file) = file else { return Ok(earlier.filter(|it| folder.join(it).is_file())) };
    let own = name(file)
        .filter(|it| !it.starts_with(['.', '-']))
        .context("the data need a file name that is not hidden")?;
    write(&folder.join(&own), fs::read(file)?)?;
    // Data that have been replaced must not stay public.
    earlier.filter(|it| *it != own).iter().for_each(|it| drop(fs::remove_file(folder.join(it))));
    Ok(Some(own))
}
