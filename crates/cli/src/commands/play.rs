//! `midlun play`, which plays an episode of Be the governor, and scores it.

use std::path::Path;
use std::rc::Rc;

use anyhow::Result;
use midlun_api::game::{Course, Ending, GameSetup};
use midlun_api::series::Quarter;
use midlun_api::what_if::Baselines;
use midlun_api::{SourceFile, find, number};
use midlun_engine::{Catalogue, Engine};
use midlun_i18n::Phrase;
use midlun_screens::play::{DEFAULT_SEED, Episode};
use midlun_screens::shared::{LIST, listed};

use crate::args::TableFormat;
use crate::args::data::ReadOptions;
use crate::args::play::{PlayArguments, Player};
use crate::input::{baseline, dataset, files};
use crate::output::streams::note;
use crate::output::table::Table;
use crate::site::pack::with_own;

/// A release build embeds these files, and a debug build reads them as it runs.
#[derive(rust_embed::Embed)]
#[folder = "../../episodes"]
struct EpisodeFiles;

pub(crate) fn play(arguments: PlayArguments) -> Result<String> {
    let own =
        |file: &Path| baseline::from_table(&dataset::read(file, &ReadOptions::default())?, file);
    let site = arguments.data.as_deref().map(own).transpose()?.map(Rc::new);
    let baselines = Baselines { record: baseline::shipped_record()?.into(), site };
    let catalogue = with_own(Catalogue::built_in().clone(), arguments.models.as_deref())?;
    let find_model = |name: &str| Ok(Rc::new(catalogue.load(name)?.model_info().clone()));
    let episode = Episode::read(&source(&arguments.episode)?, find_model, &baselines)?;
    if !episode.is_random() && (arguments.seed.is_some() || arguments.difficulty.is_some()) {
        note("this episode is not random, so a seed and a difficulty change nothing");
    }
    let setup = episode
        .setup(arguments.seed.unwrap_or(DEFAULT_SEED), arguments.difficulty.unwrap_or_default());
    let mut game = Engine::new(catalogue.load(&setup.model)?).game(setup.clone())?;
    let benchmarks = game.benchmarks()?.clone();
    let course = match arguments.player {
        Some(Player::Bank) => benchmarks.bank,
        Some(Player::Rule) => benchmarks.rule,
        Some(Player::Best) => benchmarks.best.clone(),
        None => {
            let rates = arguments.rates.map(|it| it.values).unwrap_or_default();
            let course = game.course(&rates)?;
            if let Err(refusal) = game.check_decisions(&rates) {
                note(format!("these rates could not be set on the page: {refusal}"));
            }
            course
        }
    };

    let mut table = Table::dated(Quarter::all(&(setup.from..=course.now())));
    for name in course.levels.shared_with(&episode.model) {
        table.add_with_gaps(&name, &course.levels.levels(&name, setup.from, course.rates.len()), 2);
    }
    table.add_column("loss", &course.losses, 1);
    let mut lines = verdict(&course, &benchmarks.best, &setup);
    if let TableFormat::Table = arguments.format.unwrap_or_default() {
        let credit = if episode.is_random() {
            Phrase::new("play-notes.random")
        } else {
            course.levels.credit()
        };
        lines.push(format!("These are the estimates of {}. {credit}", episode.model.title));
        return Ok(format!("{}\n{}\n", table.fitted_to_terminal(), lines.join("\n")));
    }
    lines.iter().for_each(note);
    table.render(arguments.format)
}

/// The file of the shipped episode called `episode`, or the file at that path.
fn source(episode: &str) -> Result<SourceFile> {
    if files::has_extension(Path::new(episode), "toml") || episode.contains(['/', '\\']) {
        return Ok(files::read(Path::new(episode))?);
    }
    let text = |name: &str| {
        EpisodeFiles::get(name).map(|it| String::from_utf8_lossy(&it.data).into_owned())
    };
    let ids = listed(&text(LIST).unwrap_or_default());
    let name = format!("{}.toml", ids[find("episode", episode, ids.iter().map(String::as_str))?]);
    Ok(SourceFile { text: text(&name).unwrap_or_default(), name })
}

fn verdict(course: &Course, best: &Course, setup: &GameSetup) -> Vec<String> {
    let print = |loss: f64| number::unsigned(loss, 1);
    let so_far = print(course.losses.iter().take(setup.term).sum());
    let (loss, least) = (print(course.loss(setup)), print(best.loss(setup)));
    let score = format!(
        "Score: {} out of 100. The least loss, with hindsight, is {least}.",
        course.score(best, setup)
    );
    match course.ending {
        None => {
            let (taken, term) = (course.rates.len(), setup.term);
            vec![format!(
                "Loss after {taken} of {term} decisions: {so_far}. Only a whole term has a score."
            )]
        }
        Some(Ending::Served) => {
            let after = setup.aftermath;
            vec![
                format!(
                    "Loss over the term: {so_far}; with the forecast for {after} more quarters, {loss}."
                ),
                score,
            ]
        }
        Some(Ending::Dismissed(cause)) => {
            let cause = Phrase::new(format!("play-dismissal.{}", cause.name()));
            let loss =
                format!("Loss, with the last quarter's counted for each that was left: {loss}.");
            vec![format!("Dismissed after {}. {cause}", course.now()), loss, score]
        }
    }
}
