//! `midlun play`.

use std::fs;

use serde_json::Value;

use crate::command::{ROOT, midlun_in, printed, printed_in};

#[test]
fn the_bank_prints_the_record_with_a_loss_for_each_quarter() {
    let rows = |command: &str| serde_json::from_str::<Vec<Value>>(&printed(command)).unwrap();
    let played = rows("play inflation-2021 --player bank --format json");
    let record = rows("whatif qmm --from 2021Q1 --horizon 16 --format json");
    assert_eq!(played.len(), 16);
    for (played, record) in played.iter().zip(&record) {
        for (name, level) in played.as_object().unwrap().iter().filter(|(name, _)| *name != "loss")
        {
            assert_eq!(*level, record[name], "{name}");
        }
    }
    // Inflation was 4.24, the gap's mean over a year −3.715, and the rate fell by 0.13.
    let by_hand = 1.74_f64.powi(2) + 3.715_f64.powi(2) + 0.5 * 0.13_f64.powi(2);
    assert!((played[0]["loss"].as_f64().unwrap() - by_hand).abs() < 1e-9);
}

#[test]
fn what_is_unusual_is_said_and_what_is_wrong_is_refused() {
    for (arguments, code, words) in [
        ("boom-2004 --rates 6,7", 0, "after 2 of 16 decisions"),
        ("boom-2004 --rates 6.1", 0, "could not be set on the page"),
        ("boom-2004 --rates 100,100,100", 0, "Dismissed after"),
        ("boom-2004 --player rule --seed 3", 0, "not random"),
        ("boom-2004 --rates -1", 1, "from 0 to 100 per cent, but that for 2004Q1 is"),
        ("boom-2040 --player best", 1, "did you mean `boom-2004`?"),
        ("absent.toml --player best", 1, "cannot read absent.toml"),
        ("random", 2, "required"),
        ("random --player best --rates 5", 2, "cannot be used with"),
        ("random --player best --difficulty brutal", 2, "brutal"),
    ] {
        let (exit, _, errors) = midlun_in(ROOT.as_ref(), &format!("play {arguments}"));
        assert!(exit == code && errors.contains(words), "{arguments}: {errors}");
    }
}

#[test]
fn an_episode_can_have_a_publishers_own_baseline_and_model() {
    let folder = tempfile::tempdir().unwrap();
    let episode = fs::read_to_string(format!("{ROOT}/episodes/pandemic-2020.toml")).unwrap();
    fs::write(
        folder.path().join("own.toml"),
        episode.replace("\"record\"", "\"site\"").replace("\"qmm\"", "\"ours\""),
    )
    .unwrap();
    fs::create_dir_all(folder.path().join("models/ours")).unwrap();
    for file in ["qmm.mod", "card.toml"] {
        fs::copy(format!("{ROOT}/models/qmm/{file}"), folder.path().join("models/ours").join(file))
            .unwrap();
    }
    fs::copy(format!("{ROOT}/data/iceland.csv"), folder.path().join("ours.csv")).unwrap();
    let own =
        printed_in(folder.path(), "play own.toml --player rule --models models --data ours.csv");
    assert_eq!(own, printed("play pandemic-2020 --player rule"));
}
