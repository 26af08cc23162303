//! What a reader takes away from a screen, brings to it, or has it say in another language.

use std::rc::Rc;

use midlun_api::protocol::{SolverOutput, SolverQuery, Task};
use midlun_api::{ModelInfo, Scenario, Shock, SourceFile};
use midlun_charts::Theme;
use midlun_engine::{Catalogue, ModelDefinition, card_texts, catalogue};
use midlun_i18n::{CardTexts, Phrase, Words, joined, link_card_texts};
use midlun_screens::lab::{Action, Edit, Lab, STARTERS};
use midlun_screens::shared::{ChartExport, Embed, link_to_file};
use midlun_service::SolverService;

use super::page::Page;

const HOSTILE: &str = "=1+1 <script>&\"</script>";

fn icelandic() -> Rc<Words> {
    let text = icelandic_file();
    Words::new("is", &link_card_texts(&text, &text, &shipped_texts()))
}

fn icelandic_file() -> String {
    let continuation = include_str!("../../../../../static/words/more/is.ftl");
    joined(include_str!("../../../../../static/words/is.ftl"), continuation)
}

fn shipped_texts() -> CardTexts {
    let starters = STARTERS.map(|(name, text)| {
        let file = SourceFile { name: name.to_owned(), text: text.to_owned() };
        ModelDefinition::bare(name.trim_end_matches(".mod"), file).unwrap()
    });
    catalogue::load_all().unwrap().iter().chain(&starters).flat_map(card_texts).collect()
}

#[test]
fn the_icelandic_names_each_text_of_a_card_by_an_id_that_exists() {
    let (text, texts) = (icelandic_file(), shipped_texts());
    let words = Words::new("is", &text);
    let mut ids = words.ids("text-");
    assert!(ids.len() > 600);
    ids.retain(|id| {
        !texts.contains_key(id) || words.find(&Phrase::new(format!("{id}.for"))).is_some()
    });
    assert_eq!(ids, [""; 0]);
}

fn chart_export(catalogue: &Catalogue, query: &str, words: Rc<Words>) -> ChartExport {
    let mut service = SolverService::loaded(catalogue).unwrap();
    let mut lab =
        Lab::new(service.model_infos(), &format!("#/lab?{query}")).unwrap().with_words(words);
    while let Some(request) = lab.next_request() {
        lab.receive(service.answer(&request, &|_| {}));
    }
    lab.results().chart_export().unwrap()
}

fn cells(csv: &str, delimiter: u8) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.delimiter(delimiter).has_headers(false).from_reader(csv.as_bytes());
    reader.into_deserialize().map(Result::unwrap).collect()
}

fn svg_texts(export: &ChartExport) -> Vec<String> {
    let svg = export.figure(&Theme::print()).svg().unwrap();
    let svg = roxmltree::Document::parse(&svg).unwrap();
    assert!(!svg.descendants().any(|node| node.has_tag_name("script")));
    let texts = svg.descendants().filter(|node| node.has_tag_name("text"));
    texts.filter_map(|node| Some(node.text()?.trim().to_owned())).collect()
}

#[test]
fn every_view_gives_a_picture_with_its_title_unit_and_source_and_a_full_table() {
    for (view, unit, shape) in [
        ("responses", "percentage points", (41, 6)),
        ("compare", "percentage points", (41, 9)),
        ("moments", "Standard deviation", (4, 4)),
        ("variance", "per cent of the variance", (7, 10)),
        ("simulation", "percentage points", (81, 3)),
    ] {
        let query = format!("model=dynimo&shock=monetary&vars=inflation&view={view}");
        let export = chart_export(Catalogue::built_in(), &query, Words::english());
        let said = svg_texts(&export).join(" ");
        for part in [&export.title, unit, "DYNIMO", "Seneca"] {
            assert!(said.contains(part), "{view}: {part} is not in {said}");
        }
        let rows = cells(&export.csv(), b',');
        assert_eq!((rows.len(), rows[0].len()), shape, "{view}: {:?}", rows[0]);
        let about: Vec<&str> = rows.iter().map(|row| &*row[shape.1 - 1]).collect();
        assert!(about[1] == export.title && about.concat().contains("Seneca"), "{about:?}");
    }
}

#[test]
fn an_icelandic_spreadsheet_has_the_same_digits_with_decimal_commas() {
    let [english, icelandic] =
        [(Words::english(), b','), (icelandic(), b';')].map(|(words, mark)| {
            cells(
                &chart_export(Catalogue::built_in(), "model=soe&shock=monetary", words).csv(),
                mark,
            )
        });
    assert_eq!(english[9].join(" ").replace('.', ","), icelandic[9].join(" "));
    assert!(english[0].iter().zip(&icelandic[0]).all(|(one, other)| one != other));
}

#[test]
fn markup_and_formulas_in_a_card_stay_text() {
    let spoil = |SourceFile { name, text }: &SourceFile| {
        let text = text.replace("label = \"Output\"", &format!("label = '{HOSTILE}'"));
        SourceFile {
            name: name.clone(),
            text: text.replace("title = \"SOE\"", &format!("title = '{HOSTILE}'")),
        }
    };
    let catalogue = Catalogue::default().with(Catalogue::built_in().files().map(spoil));
    let export = chart_export(&catalogue, "model=soe&shock=monetary&vars=output", Words::english());
    assert!(svg_texts(&export).iter().filter(|text| text.contains(HOSTILE)).count() >= 2);
    assert_eq!(cells(&export.csv(), b',')[0][1], format!("'{HOSTILE} (per cent)"));

    let snippet = Embed::Chart(Some(HOSTILE.to_owned())).snippet("/a/", "is", "#\"><b>", HOSTILE);
    assert_eq!(snippet.matches('<').count(), 4, "{snippet}");
    assert_eq!(snippet.matches('"').count(), 14, "{snippet}");
}

#[test]
fn a_scenario_file_becomes_a_link_or_says_why_not() {
    let model_infos: Vec<Rc<ModelInfo>> =
        SolverService::built_in().unwrap().model_infos().into_iter().map(Rc::new).collect();
    let open = |text: &str| {
        let file = SourceFile { name: "own.json".to_owned(), text: text.to_owned() };
        link_to_file(&file, &model_infos).unwrap_or_else(|error| error.to_string())
    };
    let stored = include_str!("../../../../engine/tests/formats/scenario-1.json");
    let lab = Lab::new(model_infos.clone(), &open(stored)).unwrap();
    assert_eq!(
        Ok(lab.link().scenario.clone()),
        model_infos[0].resolve(&Scenario::from_json(stored, "").unwrap())
    );
    assert_eq!(open(&lab.link().scenario.to_json()), open(stored));
    assert!(open(&stored.replace("\"version\": 1", "\"version\": 2")).contains("newer version"));
    assert!(open(&stored.replace("qmm", "qnm")).contains("did you mean `qmm`"));
}

#[test]
fn icelandic_has_every_text_of_every_model() {
    let (mut service, words) = (SolverService::built_in().unwrap(), icelandic());
    let mut texts: Vec<String> = Vec::new();
    for model_info in service.model_infos() {
        let [typeset, described] = [Task::Equations, Task::Description].map(|task| {
            service
                .output(&SolverQuery::new(task, Scenario::new(&model_info.id, Vec::new())))
                .unwrap()
        });
        let (SolverOutput::Equations(equations), SolverOutput::Description(description)) =
            (typeset, described)
        else {
            panic!()
        };
        texts.extend(
            [model_info.title, model_info.summary, model_info.source]
                .into_iter()
                .chain(model_info.caveat),
        );
        let is_named = |unit| unit != midlun_api::Unit::StandardDeviations;
        texts.extend(
            model_info.shocks.iter().filter(|it| is_named(it.unit)).map(|it| it.about.clone()),
        );
        texts.extend(model_info.shocks.into_iter().map(|it| it.label));
        let labelled = model_info.variables.into_iter().filter(|it| it.label != it.name);
        texts.extend(labelled.flat_map(|it| [it.label].into_iter().chain(it.gloss)));
        texts.extend(model_info.channels.into_iter().flat_map(|it| [it.label, it.about]));
        texts
            .extend(model_info.sliders.into_iter().flat_map(|it| [it.label, it.about, it.heading]));
        let forces = model_info.var.into_iter().flat_map(|it| it.forces);
        texts.extend(forces.flat_map(|it| [it.label, it.about]));
        texts.extend(model_info.groups.into_iter().map(|it| it.label));
        texts.extend(model_info.missing_shocks.into_iter().filter_map(|it| it.why));
        texts.extend(equations.purpose.into_iter().chain(equations.departures));
        texts.extend(equations.equations.into_iter().map(|it| it.title));
        let legends = [equations.variables, equations.exogenous, equations.parameters].concat();
        texts.extend(legends.into_iter().filter_map(|it| it.label));
        texts.extend(
            description
                .comparisons
                .into_iter()
                .flat_map(|it| [it.printed].into_iter().chain(it.difference)),
        );
        texts.extend(
            description.tables.into_iter().flat_map(|it| [it.title].into_iter().chain(it.note)),
        );
    }
    for plan in catalogue::load_all().unwrap().iter().filter_map(|it| it.plan().ok()) {
        texts.extend(
            plan.columns.values().chain(plan.observables.iter().map(|it| &it.label)).cloned(),
        );
        texts.extend(plan.parameters.iter().flat_map(|it| [it.label.clone(), it.heading.clone()]));
    }
    assert!(texts.len() > 1000);
    texts.retain(|text| !text.is_empty() && !words.replaces(text));
    assert_eq!(texts, [""; 0]);
}

#[test]
fn a_links_axes_hold_until_the_first_edit_and_after_that_they_fit() {
    let axis = |page: &Page| page.lab.results().axis("output");
    let mut page = Page::open("#/lab?model=soe&shock=monetary&size=0.5&bars=0&axis.output=4");
    assert_eq!((axis(&page).low(), axis(&page).high()), (-4.0, 4.0));
    assert_eq!(page.lab.results().chart_export().unwrap().axes, [("output".into(), axis(&page))]);
    assert!(page.lab.fragment().ends_with("bars=0&axis.output=4"));

    page.act(Action::Edit(Edit::Shock(0, Shock::named("monetary"))));
    assert!(page.lab.fragment().ends_with("bars=0"));
    assert_eq!(axis(&page), axis(&Page::open(&page.lab.fragment())));
}

/// Each line has a link, and what the release before the quieter Lab showed for it in a browser: the
/// headline, and each chart's lines in quarter 5.
#[test]
fn an_old_link_opens_the_same_scenario_charts_and_numbers() {
    for line in include_str!("../../formats/lab-1/charts.jsonl").lines() {
        let (link, title, charts): (String, String, Vec<(String, Vec<f64>)>) =
            serde_json::from_str(line).unwrap();
        let page = Page::open(&link);
        let (results, words) = (page.lab.results(), Words::english());
        assert_eq!(results.heading().0, title);
        assert_eq!(
            page.lab.selection().charts(),
            Vec::from_iter(charts.iter().map(|it| it.0.clone()))
        );
        let plot = results.plot(results.shown().unwrap());
        for (variable, values) in charts {
            let parts = plot.answer.split(&variable).map_or(0, |split| split.parts.len());
            let columns = plot.columns(&variable, &words);
            assert_eq!(columns.len() - parts, values.len(), "{link}");
            for ((_, now), then) in columns.iter().zip(values) {
                assert!((now[4] - then).abs() < 1e-7, "{link}: {variable}");
            }
        }
    }
}

#[test]
fn an_axis_that_a_link_cannot_mean_gives_way_to_one_that_fits() {
    let axis = |query: &str| {
        Page::open(&format!("#/lab?model=soe&shock=monetary{query}")).lab.results().axis("output")
    };
    assert_eq!(
        ["0", "-1e-300", "1e308"].map(|it| axis(&format!("&axis.output={it}"))),
        [axis(""); 3]
    );
    let around_nothing = axis("&size=0&axis.output=0");
    assert!(around_nothing.low() < around_nothing.high(), "{around_nothing:?}");
}

#[test]
fn a_pinned_scenario_keeps_its_warning_on_screen_and_in_a_download() {
    let mut page = Page::open("#/lab?model=qmm&shock=monetary&quarters=12");
    page.act(Action::Edit(Edit::Pin));
    assert!(
        !page.lab.results().warnings().is_empty()
            && page.lab.results().pinned_warnings().is_empty()
    );
    page.act(Action::Edit(Edit::Shock(0, Shock::named("monetary"))));
    let (results, opening) =
        (page.lab.results(), "About the pinned line: Treat this result with care.");
    assert!(
        results.warnings().is_empty()
            && results.pinned_warnings()[0].to_string().starts_with(opening)
    );
    assert!(results.chart_export().unwrap().csv().contains(opening));
}

#[test]
fn a_shocks_caveat_is_on_screen_and_in_a_download() {
    let page = Page::open("#/lab?model=qmm&shock=wages");
    let results = page.lab.results();
    let caveat = results.warnings()[0].phrase();
    assert!(results.chart_export().unwrap().csv().contains(&caveat.to_string()));
    assert!(
        icelandic().say(&caveat).starts_with("Í spálíkani bankans dregur launahækkun úr verðbólgu")
    );
}
