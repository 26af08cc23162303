//! What a file says, and what is said of a mistake in one.

use midlun_explainer::{Explainer, proof};
use midlun_scenario::{Engine, Error, Scenario, Settings, Shock, Source, catalogue};
use midlun_words::Words;
use regex::Regex;

use crate::{ROOT, service, shipped, source};

const STORED: &str = include_str!("../formats/explainer-1.toml");

fn proofs(texts: &[String]) -> Vec<Result<String, Error>> {
    let (mut service, menus) = service();
    let prove = |text: &String| {
        let source = Source { name: "own.toml".to_owned(), text: text.clone() };
        proof(&Explainer::read(source, &menus)?.into(), &mut service, &Words::english())
    };
    texts.iter().map(prove).collect()
}

/// Each text of a file, in each language.
fn texts(value: &toml::Value, found: &mut Vec<toml::Table>) {
    match value {
        toml::Value::Table(table) if table.contains_key("en") => found.push(table.clone()),
        toml::Value::Table(table) => table.values().for_each(|it| texts(it, found)),
        toml::Value::Array(array) => array.iter().for_each(|it| texts(it, found)),
        _ => {}
    }
}

#[test]
fn each_shipped_one_is_listed_holds_and_has_one_guess() {
    let files: Vec<String> = shipped().into_iter().map(|it| it.text).collect();
    assert!(files.len() >= 9);
    assert_eq!(std::fs::read_dir(format!("{ROOT}/explainers")).unwrap().count(), files.len() + 1);
    for proof in proofs(&files) {
        let proof = proof.unwrap();
        assert_eq!(
            (proof.matches("\n> ").count(), proof.matches("\n! ").count()),
            (1, 0),
            "{proof}"
        );
    }
}

#[test]
fn both_languages_have_the_same_blanks_and_no_number_of_their_own() {
    let blank = Regex::new(r"\{[^}]*\}").unwrap();
    let number = Regex::new(r"(?i)[\d%]|\b(two|three|four|five|half|twice|tv[eö]|þr[iíj][úgár]|fjögur|fjór[aiu]|fimm|helming)").unwrap();
    for file in shipped() {
        let mut found = Vec::new();
        texts(&toml::from_str(&file.text).unwrap(), &mut found);
        assert!(found.len() > 10);
        for table in found {
            let [english, icelandic] = ["en", "is"].map(|language| {
                let text = table[language].as_str().unwrap();
                assert!(!number.is_match(&blank.replace_all(text, "")), "{}: {text}", file.name);
                let mut blanks: Vec<&str> = blank.find_iter(text).map(|it| it.as_str()).collect();
                blanks.sort_unstable();
                blanks
            });
            assert_eq!(english, icelandic, "{}", file.name);
        }
    }
}

#[test]
fn a_version_1_file_opens_whole_and_each_blank_is_the_engines_number() {
    let shock = Shock { size: Some(0.5), start: 3, quarters: Some(2), ..Shock::named("monetary") };
    let solve = |model: &str| {
        let mut engine = Engine::new(catalogue::load(model).unwrap());
        let scenario = Scenario::new(model, vec![shock.clone()]).with_horizon(24);
        (engine.run(&scenario, Settings::default()).unwrap(), engine)
    };
    let ((run, mut engine), (other, _)) = (solve("qmm"), solve("soe"));
    let names = ["output", "exchange_rate", "inflation"].map(String::from);
    let [output, currency, inflation] = &run.outcome(&names).unwrap().series[..] else { panic!() };
    let (output, currency) = (&output.values, &currency.values);
    let low = (0..24).min_by(|&a, &b| output[a].total_cmp(&output[b])).unwrap();
    let high = (0..24).max_by(|&a, &b| currency[a].total_cmp(&currency[b])).unwrap();
    let faded = (low..24).find(|&at| output[at] > output[low] / 2.0).unwrap();
    let split = engine.split(&run, &names[..1]).unwrap().remove(0).unwrap();
    let share = split.part("exchange-rate").unwrap().values[low]
        / split.parts.iter().map(|part| part.values[low]).sum::<f64>();
    let deepest = other.outcome(&names).unwrap().series[0].values.iter().fold(0.0, |a, b| b.min(a));
    let time = |at: usize| midlun_charts::Clock::Years.tell(at + 1).to_string();

    let expected = format!(
        "0.5 points; 6 months; 6 months; 2 years and 3 months; {:.2}%; {:.2}%; {}; {}; {}; {:.2} points; 0.50 points; {:.0}%; {:.1}\n",
        -output[low],
        currency[high],
        time(low),
        time(high),
        time(faded),
        -inflation.values[5],
        100.0 * share,
        deepest / output[low]
    );
    let spaced = |text: &str| text.replace('\u{a0}', " ");
    let proof = spaced(&proofs(&[STORED.to_owned()]).remove(0).unwrap());
    assert!(proof.contains(&spaced(&expected)), "{expected}{proof}");
    assert!(proof.contains("\n\nA term and a channel.\n\n## 2. A guess\n\nDraw.\n\n> Down "));
}

#[test]
fn the_manuals_example_holds() {
    let manual = source("docs/explainers.md").text;
    let example = manual.split("```toml\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(proofs(&[example.to_owned()]).remove(0).unwrap().contains("## 1."));
}

#[test]
fn a_mistake_names_its_file_and_line() {
    let files = [
        ("version = 1", "version = 2\nnovelty = true"),
        ("horizon = 24", "horizon = 25"),
        ("horizon = 24", "horizn = 24"),
        ("summary.en", "summary"),
        ("\"Blanks\"", "\"Blanks"),
        ("\"Blanks\"", "\"Down {low rise output}\""),
        ("model=soe", "model=seo"),
        ("model=soe&shock=monetary", "model=soe&shock=fiscal"),
        ("soe&shock=monetary&size=0.5&quarters=2&start=3", "qmm&shock=exchange-rate&size=-400"),
        ("chart = \"output\"", "chart = \"outptu\""),
        ("\"other\", \"rise\"", "\"other\", \"rose\""),
        ("text.en = \"Draw.\"", "text.en = \"Draw.\"\nbars = true"),
        ("{low rise output}", "{lwo rise output}"),
        ("{low rise output}", "{low output}"),
        ("{low other inflation}", "{low other inflation"),
        ("(output)", "(outptu)"),
        ("channel:exchange-rate", "channel:currency"),
        ("&start=3", ""),
        ("{time 9}", "{time 25}"),
        ("{below rise inflation 6}", "{above rise inflation 6}"),
        ("{times other output rise}", "{times rise output other}"),
    ];
    let messages = proofs(&files.map(|(from, to)| STORED.replacen(from, to, 1)));
    let messages: Vec<String> =
        messages.into_iter().map(|it| it.unwrap_err().to_string()).collect();
    let place = Regex::new(r"^own\.toml:\d+:\d+: ").unwrap();
    assert!(messages.iter().all(|message| place.is_match(message)), "{messages:#?}");
    insta::assert_snapshot!(messages.join("\n\n"));
}
