//! What a guide's file says once it is rendered, and what its author is told of a mistake in it.

use midlun_api::{Diagnostic, Scenario, Shock, SourceFile};
use midlun_engine::{Engine, Settings, catalogue};
use midlun_i18n::Words;
use midlun_screens::guides::{Guide, check_and_render, missing_translations};
use regex::Regex;

use super::{ROOT, service, shipped, source};
use crate::what_if::baselines;

const STORED: &str = include_str!("../../formats/explainer-1.toml");

pub(super) fn render_all(texts: &[String]) -> Vec<Result<String, Diagnostic>> {
    let (mut service, model_infos) = service();
    let render = |text: &String| {
        let source = SourceFile { name: "own.toml".to_owned(), text: text.clone() };
        let guide = Guide::read(source, &model_infos, &baselines())?.into();
        check_and_render(&guide, &mut |query| service.output(query), &Words::english())
    };
    texts.iter().map(render).collect()
}

/// Adds each text of a file to `found`, as a table by language.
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
    assert!(files.len() >= 11);
    assert_eq!(std::fs::read_dir(format!("{ROOT}/explainers")).unwrap().count(), files.len() + 1);
    for rendered in render_all(&files) {
        let rendered = rendered.unwrap();
        let guesses = rendered.split("\n## ").filter(|step| step.contains("\n> ")).count();
        // The guide to pay rises shows one model's weakness on purpose.
        let warnings =
            rendered.split("\n! ").skip(1).filter(|it| !it.contains("as evidence about pay deals"));
        assert_eq!((guesses, warnings.count()), (1, 0), "{rendered}");
    }
}

#[test]
fn both_languages_have_the_same_placeholders_and_no_number_of_their_own() {
    let placeholder = Regex::new(r"\{[^}]*\}").unwrap();
    let number = Regex::new(r"(?i)[\d%]|\b(two|three|four|five|half|twice|tv[eö]|þr[iíj][úgár]|fjögur|fjór[aiu]|fimm|helming)").unwrap();
    for file in shipped() {
        let mut found = Vec::new();
        texts(&toml::from_str(&file.text).unwrap(), &mut found);
        assert!(found.len() > 10);
        for table in found {
            let [english, icelandic] = ["en", "is"].map(|language| {
                let text = table[language].as_str().unwrap();
                assert!(
                    !number.is_match(&placeholder.replace_all(text, "")),
                    "{}: {text}",
                    file.name
                );
                let mut placeholders: Vec<&str> =
                    placeholder.find_iter(text).map(|it| it.as_str()).collect();
                placeholders.sort_unstable();
                placeholders
            });
            assert_eq!(english, icelandic, "{}", file.name);
        }
    }
}

#[test]
fn a_version_1_file_opens_whole_and_each_placeholder_is_the_engines_number() {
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
    let time = |at: usize| midlun_charts::TimeScale::Years.label(at + 1).to_string();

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
    let rendered = spaced(&render_all(&[STORED.to_owned()]).remove(0).unwrap());
    assert!(rendered.contains(&spaced(&expected)), "{expected}{rendered}");
    assert!(rendered.contains("\n\nA term and a channel.\n\n## 2. A guess\n\nDraw.\n\n> Down "));
}

#[test]
fn the_manuals_example_holds() {
    let manual = source("docs/explainers.md").text;
    let example = manual.split("```toml\n").nth(1).unwrap().split("```").next().unwrap();
    assert!(render_all(&[example.to_owned()]).remove(0).unwrap().contains("## 1."));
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
    let messages = render_all(&files.map(|(from, to)| STORED.replacen(from, to, 1)));
    let messages: Vec<String> =
        messages.into_iter().map(|it| it.unwrap_err().to_string()).collect();
    let place = Regex::new(r"^own\.toml:\d+:\d+: ").unwrap();
    assert!(messages.iter().all(|message| place.is_match(message)), "{messages:#?}");
    insta::assert_snapshot!(messages.join("\n\n"));
}

#[test]
fn a_language_that_only_some_texts_have_is_reported() {
    let text = "version = 1
        title = { en = 'Title', is = 'Titill', de = 'Titel' }
        summary = { en = 'Summary', is = 'Útdráttur' }
        [scenarios.rise]
        link = 'model=soe&shock=monetary'
        label = { en = 'Rise', is = 'Hækkun' }
        [[steps]]
        chart = 'output'
        heading = { en = 'Heading' }
        text = { en = 'Text', is = 'Texti' }";
    let source = SourceFile { name: "own.toml".to_owned(), text: text.to_owned() };
    let missing = missing_translations(&Guide::read(source, &service().1, &baselines()).unwrap());
    assert_eq!(
        missing.iter().map(ToString::to_string).collect::<Vec<_>>(),
        ["the summary and 3 more have no `de`", "the heading of step 1 has no `is`"]
    );
}
