//! `midlun pack`, on a site with just enough in it.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;
use walkdir::WalkDir;

const EXAMPLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../examples/own-site");
const PAGE: &str = r#"<meta name="languages" content="en English, is Íslenska" /><script src="./start.js"></script><link rel="stylesheet" href="./theme.css" />"#;

/// A folder with `site`, and the example as `own` with `from` replaced by `to`.
fn folder(from: &str, to: &str) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (path, text) in [
        ("site/index.html", PAGE),
        ("site/start.js", "const end = '</script>';"),
        ("site/theme.css", "/* url(gone.png) */ a { background: url('logo.svg') }"),
        ("site/logo.svg", "old"),
        ("site/explainers/list.txt", "raising-the-rate"),
        (
            "site/explainers/raising-the-rate.toml",
            include_str!("../../../../explainers/raising-the-rate.toml"),
        ),
        ("site/words/is.ftl", "-x = X\nsite-name =\n    Midlun\n\n# Kept\ndismiss = Loka\n"),
        ("own/site/words/is.ftl", "guides = { -x }\r\nsite-name = Banki\r\n"),
        ("own/site/logo.svg", "new"),
        ("own/site/words/en.ftl", "site-name = Bank\n"),
    ] {
        write(&folder.path().join(path), &text.replace(from, to));
    }
    for file in WalkDir::new(EXAMPLE).into_iter().flatten().filter(|it| it.file_type().is_file()) {
        let path = folder.path().join("own").join(file.path().strip_prefix(EXAMPLE).unwrap());
        write(&path, &fs::read_to_string(file.path()).unwrap().replace(from, to));
    }
    folder
}

fn write(path: &Path, text: &str) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, text).unwrap();
}

fn midlun(folder: &TempDir, arguments: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_midlun"));
    let output = command.args(arguments.split(' ')).current_dir(folder).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn a_publishers_models_explainers_and_files_join_the_site_and_stay_when_it_is_packed_again() {
    let folder = folder("\0", "");
    let printed = midlun(&folder, "pack site --models own").unwrap();
    assert!(
        printed.ends_with("bsvar-annual, textbook\nExplainers: raising-the-rate, textbook-rise\n"),
        "{printed}"
    );
    let read = |path: &str| fs::read_to_string(folder.path().join(path)).unwrap();
    let page = read("site/midlun.html");
    // "new", in base64.
    assert!(
        page.contains("/* url(gone.png) */ a { background: url(data:image/svg+xml;base64,bmV3) }")
    );
    assert_eq!(page.matches("</script").count(), 2);
    assert!(!read("site/models.json").contains("own/"));
    assert_eq!(
        read("site/words/is.ftl"),
        "-x = X\nsite-name = Banki\n\n# Kept\ndismiss = Loka\nguides = { -x }\n"
    );
    assert_eq!(midlun(&folder, "pack site --models own").as_ref(), Ok(&printed));
    assert_eq!(midlun(&folder, "pack site"), Ok(printed));
    assert_eq!(read("site/midlun.html"), page);
}

#[test]
fn alone_they_take_the_place_of_the_rest() {
    let printed = midlun(&folder("\0", ""), "pack site --models own --alone");
    assert_eq!(printed.unwrap(), "Models: textbook\nExplainers: textbook-rise\n");
}

#[test]
fn the_example_gives_the_number_that_its_first_equation_does() {
    let proof = midlun(&folder("\0", ""), "proof own/explainers/textbook-rise.toml --models own");
    assert!(proof.unwrap().contains("output is down 0.30%."));
}

#[test]
fn a_mistake_names_its_file_and_line_and_leaves_the_site_as_it_was() {
    for (from, to, place) in [
        ("formula = \"gap\"", "formula = \"gpa\"", "own/textbook/card.toml:11:"),
        ("slider = 2", "slider = two", "own/textbook/card.toml:24:"),
        ("0.8*pi(-1)", "0.8*pi(-1", "own/textbook/textbook.mod:10:"),
        ("{below rise output 2}", "{above rise output 2}", "own/explainers/textbook-rise.toml:12:"),
        ("= Bank", "= { Bank", "own/site/words/en.ftl` has a mistake at line"),
        (
            "site-name = Banki",
            "site-nmae = Banki",
            "own/site/words/is.ftl` has a mistake at line 2",
        ),
        (
            "is Íslenska",
            "sv Svenska",
            "index.html:1: `sv` is on offer, but there is no words/sv.ftl",
        ),
    ] {
        let folder = folder(from, to);
        let error = midlun(&folder, "pack site --models own").unwrap_err();
        assert!(error.contains(place), "{error}");
        assert_eq!(WalkDir::new(folder.path().join("site")).into_iter().count(), 10);
    }
}

#[test]
fn a_model_that_has_left_the_folder_leaves_the_site() {
    let folder = folder("\0", "");
    const OWN_SUMMARY: &str = "A closed economy in three equations.";
    midlun(&folder, "pack site --models own").unwrap();
    let models = fs::read_to_string(folder.path().join("site/models.json")).unwrap();
    assert!(models.contains(OWN_SUMMARY) && !models.contains("Carlin and Soskice"));
    fs::remove_dir_all(folder.path().join("own/textbook")).unwrap();
    write(&folder.path().join("own/explainers/list.txt"), "raising-the-rate");
    let printed = midlun(&folder, "pack site --models own").unwrap();
    assert!(printed.ends_with("textbook\nExplainers: raising-the-rate\n"), "{printed}");
    let models = fs::read_to_string(folder.path().join("site/models.json")).unwrap();
    assert!(!models.contains(OWN_SUMMARY) && models.contains("Carlin and Soskice"));
}

#[test]
fn an_unlisted_explainer_and_a_misspelt_language_are_warned_of() {
    let folder = folder("title.is", "title.ice");
    write(&folder.path().join("site/explainers/forgotten.toml"), "");
    let mut command = Command::new(env!("CARGO_BIN_EXE_midlun"));
    let output = command.args(["pack", "site"]).current_dir(&folder).output().unwrap();
    let said = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{said}");
    assert!(said.contains("raising-the-rate.toml: the title has no `is`"), "{said}");
    assert!(said.contains("forgotten.toml is not in list.txt"), "{said}");
}

#[test]
fn a_publishers_data_are_checked_kept_and_replaced() {
    let folder = folder("no such text", "");
    let (sample, path) = (midlun(&folder, "data --simulate --model soe").unwrap(), folder.path());
    for (name, text) in
        [("one.csv", &*sample), ("two.csv", &sample), ("bad.csv", "quarter,A\n2000Q1,1\n")]
    {
        write(&path.join(name), text);
    }
    assert!(
        midlun(&folder, "pack site --data bad.csv")
            .unwrap_err()
            .contains("no model on the site can be estimated")
    );
    assert!(!path.join("site/data").exists());
    for (arguments, name) in [
        ("pack site --data one.csv", "one"),
        ("pack site", "one"),
        ("pack site --data two.csv", "two"),
    ] {
        assert!(midlun(&folder, arguments).unwrap().ends_with(&format!("Data: {name}.csv\n")));
    }
    assert!(!path.join("site/data/one.csv").exists());
    assert!(
        fs::read_to_string(path.join("site/midlun.html")).unwrap().contains("\"data/two.csv\"")
    );
}

#[test]
fn a_baseline_joins_the_site_and_stays_and_a_question_about_it_is_checked() {
    let folder = folder("\0", "");
    let path = |name: &str| folder.path().join(name);
    write(&path("private/forecast.csv"), include_str!("../../../../examples/forecast.csv"));
    let list = |link: &str| {
        let question = "version = 1\n[[questions]]\nquestion.en = 'Q?'\nlabel.en = 'Q'";
        write(&path("site/what-ifs.toml"), &format!("{question}\nlink = '{link}'\n"));
    };
    list("baseline=site&from=2027Q1&rate=3,3");
    let error = midlun(&folder, "pack site").unwrap_err();
    assert!(error.contains("what-ifs.toml:5:8: it is about a publisher’s own baseline"), "{error}");

    for arguments in ["pack site --data private/forecast.csv", "pack site"] {
        assert!(midlun(&folder, arguments).unwrap().ends_with("\nBaseline: forecast.csv\n"));
    }
    let packed = fs::read_to_string(path("site/baselines.json")).unwrap();
    assert!(packed.contains(r#""forecast_from":"2027Q1""#) && !packed.contains("private"));
    assert!(!path("site/data").exists());

    list("baseline=site&from=2027Q1&rate=90,90,90,90,90,90,90,90");
    assert!(midlun(&folder, "pack site").unwrap_err().contains("“Q?” has no answer"));
}

#[test]
fn a_newer_record_takes_the_place_of_the_shipped_one() {
    let (folder, shipped) = (folder("\0", ""), include_str!("../../../../data/iceland.csv"));
    let newer = format!("{shipped}2026Q1,7.13{}\n", ",".repeat(29));
    write(&folder.path().join("own/site/iceland.csv"), &newer);
    midlun(&folder, "pack site --models own").unwrap();
    let packed = fs::read_to_string(folder.path().join("site/baselines.json")).unwrap();
    assert!(packed.contains("7.39,7.13]"));

    write(&folder.path().join("site/iceland.csv"), "quarter,policy_rate\n2026Q1,7\n2026Q2,7\n");
    assert!(midlun(&folder, "pack site").unwrap_err().contains("is not Iceland's record"));
}

/// Packs the rate-decision kit, whose decision is the stored one with `from` replaced by `to`.
fn pack_decision(from: &str, to: &str) -> (TempDir, Result<String, String>) {
    let (folder, kit) = (folder("\0", ""), Path::new(EXAMPLE).with_file_name("rate-decision"));
    for file in WalkDir::new(&kit).into_iter().flatten().filter(|it| it.file_type().is_file()) {
        let path = folder.path().join("kit").join(file.path().strip_prefix(&kit).unwrap());
        write(&path, &fs::read_to_string(file.path()).unwrap());
    }
    let decision = include_str!("../formats/decision-1.toml");
    assert!(decision.contains(from), "{from}");
    write(&folder.path().join("kit/decision.toml"), &decision.replacen(from, to, 1));
    let printed = midlun(&folder, "pack site --models kit");
    (folder, printed)
}

#[test]
fn a_decision_gives_a_guide_in_its_own_numbers_whether_it_raises_cuts_or_holds() {
    for (rate, title, other) in [
        ("7.5", "raised its interest rate to 7.5%", "0.25 points lower"),
        ("6.75", "cut its interest rate to 6.75%", "0.50 points higher"),
        ("7.25", "kept its interest rate at 7.25%", "0.25 points higher"),
    ] {
        let (folder, printed) = pack_decision("new_rate = 7.5", &format!("new_rate = {rate}"));
        let printed = printed.unwrap();
        assert!(
            printed.ends_with("rate-decision, raising-the-rate\nBaseline: Example Bank\n"),
            "{printed}"
        );
        let text = midlun(&folder, "proof kit/decision.toml").unwrap().replace('\u{a0}', " ");
        for expected in
            [title, other, "On 3 February 2027", "to be 4.4% in 2027 Q1, and 2.5% by 2029 Q4"]
        {
            assert!(text.contains(expected), "{expected}: {text}");
        }
    }
}

#[test]
fn a_kit_brands_the_site_once_however_often_it_is_packed_and_a_reason_stays_text() {
    let (folder, printed) = pack_decision(
        "\"Inflation is falling more slowly than the bank had hoped.\"",
        r#"'Say """ \ <b>'"#,
    );
    let theme = || fs::read_to_string(folder.path().join("site/theme.css")).unwrap();
    let first = theme();
    assert!(first.contains("url('logo.svg')") && first.contains("#00604a"));
    assert_eq!(midlun(&folder, "pack site --models kit"), printed);
    assert_eq!((midlun(&folder, "pack site"), theme()), (printed, first));
    assert!(midlun(&folder, "proof kit/decision.toml").unwrap().contains(r#"Say """ \ <b>"#));
}

#[test]
fn a_forecast_that_does_not_begin_at_the_decision_or_a_missing_language_is_warned_of() {
    let warnings = |from: &str, to: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_midlun"));
        let folder = pack_decision(from, to).0;
        String::from_utf8(
            command
                .args(["proof", "kit/decision.toml"])
                .current_dir(&folder)
                .output()
                .unwrap()
                .stderr,
        )
        .unwrap()
    };
    assert_eq!(warnings("7.5", "7.5"), "");
    assert!(
        warnings("new_rate = 7.5", "new_rate = 7")
            .contains("begins at 7.5, but the decision is from 7.25 to 7")
    );
    assert!(warnings("reason.is", "reason.si").contains("there is no `reason.is`"));
}

#[test]
fn a_mistake_in_a_decision_names_its_line_and_nothing_is_written() {
    for (from, to, expected) in [
        (
            "https://",
            "http://",
            "decision.toml:9:13: a link must be a whole address that starts with https://",
        ),
        ("had hoped.", "[had hoped](http://a.is).", "a link must be a whole address"),
        ("new_rate = 7.5", "new_rate = 750", "decision.toml:4:12: a rate is in per cent"),
        ("old_rate = 7.25", "old_rate = nan", "decision.toml:3:12: a rate is in per cent"),
        ("date = 2027-02-03", "date = 10:00:00", "decision.toml:2:8: write a day"),
        ("5, 5, 5]", "5, 5]", "decision.toml:16:15: a forecast has 4 to 40 quarters"),
        ("policy_rate =", "policy_rte =", "did you mean `policy_rate`"),
        ("inflation =", "output =", "[forecast] has no `inflation`"),
        ("version = 1", "version = 2", "newer version"),
    ] {
        let (folder, printed) = pack_decision(from, to);
        let message = printed.unwrap_err();
        assert!(message.contains(expected), "{expected}: {message}");
        assert!(!folder.path().join("site/models.json").exists());
    }
}

#[test]
fn a_publishers_episode_must_be_playable_and_one_of_the_sites_that_is_not_is_left_out() {
    let (folder, episode) = (folder("\0", ""), include_str!("../../../../episodes/random.toml"));
    let broken = episode.replace("\"qmm\"", "\"gone\"");
    for (path, text) in
        [("list.txt", "old\nrandom"), ("old.toml", &broken), ("random.toml", episode)]
    {
        write(&folder.path().join("site/episodes").join(path), text);
    }
    write(&folder.path().join("own/episodes/ours.toml"), &broken);
    let error = midlun(&folder, "pack site --models own").unwrap_err();
    assert!(
        error.contains("error: own/episodes/ours.toml:12:9: there is no model called `gone`"),
        "{error}"
    );
    write(&folder.path().join("own/episodes/ours.toml"), episode);
    assert!(
        midlun(&folder, "pack site --models own").unwrap().ends_with("Episodes: random, ours\n")
    );
    let read =
        |path: &str| fs::read_to_string(folder.path().join("site/episodes").join(path)).unwrap();
    assert_eq!([read("list.txt"), read("ours.toml")], ["random\nours\n", episode]);
}

#[test]
fn a_publishers_lesson_must_hold_and_one_of_the_sites_that_their_textbook_unfits_is_left_out() {
    let folder = folder("\0", "");
    let (on_qmm, on_textbook) = (
        include_str!("../../../../lessons/transmission.toml"),
        include_str!("../../../../lessons/commitment.toml"),
    );
    for (path, text) in
        [("list.txt", "old\nkept"), ("old.toml", on_textbook), ("kept.toml", on_qmm)]
    {
        write(&folder.path().join("site/lessons").join(path), text);
    }
    write(
        &folder.path().join("own/lessons/ours.toml"),
        &on_qmm.replace("low-time rise inflation\"", "low-time rise output\""),
    );
    let error = midlun(&folder, "pack site --models own").unwrap_err();
    assert!(
        error.contains("the lesson `old` is left out")
            && error.contains("error: own/lessons/ours.toml:"),
        "{error}"
    );
    write(&folder.path().join("own/lessons/ours.toml"), on_qmm);
    assert!(midlun(&folder, "pack site --models own").unwrap().ends_with("Lessons: kept, ours\n"));
    let [one, other] = [1, 2].map(|seed| {
        midlun(&folder, &format!("proof own/lessons/ours.toml --seed {seed}")).unwrap()
    });
    assert!(one != other && one.contains("\n= The króna\n"), "{one}");
}
