//! Episodes' files: those that ship, those with mistakes, and the stored sample of the format.

use midlun_api::SourceFile;
use midlun_api::game::Difficulty;

use super::{Page, episode_file, qmm, read, shipped, source};
use crate::what_if::baselines;

fn edited(id: &str, old: &str, new: &str) -> SourceFile {
    let SourceFile { name, text } = episode_file(id);
    assert!(text.contains(old), "{old}");
    SourceFile { name, text: text.replacen(old, new, 1) }
}

#[test]
fn a_mistake_names_its_file_and_its_line() {
    for (old, new, cause) in [
        ("version = 1", "version = 2", "newer version"),
        ("model = \"qmm\"", "model = \"qmn\"", "did you mean `qmm`"),
        ("baseline = \"record\"", "baseline = \"site\"", "no baseline of the site"),
        ("from = \"2019Q2\"", "from = \"2025Q1\"", "has none in 2025Q4"),
        ("from = \"2019Q2\"", "from = \"spring\"", "spring"),
        ("quarters = 8", "quarters = 8.5", "whole number"),
        ("quarters = 8", "quarters = 1e9", "from 4 to 32"),
        ("target = 2.5", "target = nan", "from 0 to 20"),
        ("target = 2.5", "taget = 2.5", "unknown field"),
        ("floor = 0", "floor = 0.1", "multiple of 0.25"),
        ("floor = 0", "gap_limits = [3, 9]\nfloor = 0", "lower limit"),
        ("floor = 0", "labour_force = 9000\nfloor = 0", "only a random episode"),
        ("prices-abroad =", "prices-abroda =", "did you mean `prices-abroad`"),
        ("prices-abroad =", "monetary =", "the player sets the rate"),
        ("persistence = 0.98", "persistence = 1", "from 0 to 0.99"),
        ("2019Q3.en", "2029Q3.en", "from 2019Q2 to 2020Q4"),
    ] {
        let file = edited("pandemic-2020", old, new);
        let line = 1 + file.text[..file.text.find(new).unwrap()].matches('\n').count();
        let error = read(&file).unwrap_err().to_string();
        assert!(
            error.starts_with(&format!("episodes/pandemic-2020.toml:{line}:"))
                && error.contains(cause),
            "{new}: {error}"
        );
    }
}

#[test]
fn an_episode_with_a_mistake_is_left_out_and_the_rest_are_offered() {
    let mut files = shipped();
    files.episodes[1] = Ok(edited("boom-2004", "floor = 0", "floor = ["));
    let page = Page::on_site(&files, &baselines(), Default::default(), "#/play");
    assert_eq!((page.screen.episodes().len(), page.screen.file_errors().len()), (3, 1));
}

#[test]
fn shocks_that_can_give_no_game_are_refused() {
    let episode = read(&edited(
        "random",
        "neutral_rate = 5.5",
        "neutral_rate = 0\ninflation_limits = [2.4, 2.6]",
    ))
    .unwrap();
    let error = qmm().game(episode.setup(1, Difficulty::Hard)).err().unwrap();
    assert!(error.to_string().contains("never give a game"), "{error}");
}

#[test]
fn every_shipped_text_is_in_both_languages() {
    for file in shipped().episodes {
        let text = file.unwrap().text;
        assert_eq!(text.matches(".en = ").count(), text.matches(".is = ").count());
    }
}

#[test]
fn an_episode_and_a_result_of_version_1_open_whole() {
    let mut files = shipped();
    files.episodes.push(Ok(source("crates/screens/tests/formats/play-1/episode-1.toml")));
    let links = source("crates/screens/tests/formats/play-1/links.txt").text;
    let mut scores = Vec::new();
    for link in links.lines() {
        let page = Page::on_site(&files, &baselines(), Default::default(), link);
        assert_eq!((page.screen.fragment().as_str(), page.screen.notice()), (link, None));
        assert_eq!(page.screen.problem(), None);
        if let Some(debrief) = page.screen.debrief() {
            assert!(!debrief.link.is_outdated(), "{link}");
            scores.push(debrief.score());
        }
    }
    assert_eq!(scores, [81, 17]);
}
