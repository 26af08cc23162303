//! What a reader takes away from a screen, brings to it, or has it say in another language.

use std::rc::Rc;

use midlun_charts::Theme;
use midlun_lab::{Embed, Exhibit, Lab, Reply, Request, Service, Task, link_to_file};
use midlun_scenario::{Catalogue, Menu, Scenario, Source, catalogue};
use midlun_words::{Words, joined};

const HOSTILE: &str = "=1+1 <script>&\"</script>";

fn icelandic() -> Rc<Words> {
    let sequel = include_str!("../../../static/words/more/is.ftl");
    Words::new("is", &joined(include_str!("../../../static/words/is.ftl"), sequel))
}

fn exhibit(catalogue: &Catalogue, query: &str, words: Rc<Words>) -> Exhibit {
    let mut service = Service::of(catalogue).unwrap();
    let mut lab = Lab::new(service.menus(), &format!("#/lab?{query}")).unwrap().speaking(words);
    while let Some(request) = lab.next_request() {
        lab.receive(service.answer(&request, &|_| {}));
    }
    lab.exhibit().unwrap()
}

fn cells(csv: &str, delimiter: u8) -> Vec<Vec<String>> {
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.delimiter(delimiter).has_headers(false).from_reader(csv.as_bytes());
    reader.into_deserialize().map(Result::unwrap).collect()
}

fn svg_texts(exhibit: &Exhibit) -> Vec<String> {
    let svg = exhibit.sheet(&Theme::print()).svg().unwrap();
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
        let exhibit = exhibit(Catalogue::built_in(), &query, Words::english());
        let said = svg_texts(&exhibit).join(" ");
        for part in [&exhibit.title, unit, "DYNIMO", "Seneca"] {
            assert!(said.contains(part), "{view}: {part} is not in {said}");
        }
        let rows = cells(&exhibit.csv(), b',');
        assert_eq!((rows.len(), rows[0].len()), shape, "{view}: {:?}", rows[0]);
        let about: Vec<&str> = rows.iter().map(|row| &*row[shape.1 - 1]).collect();
        assert!(about[1] == exhibit.title && about.concat().contains("Seneca"), "{about:?}");
    }
}

#[test]
fn an_icelandic_spreadsheet_has_the_same_digits_with_decimal_commas() {
    let [english, icelandic] =
        [(Words::english(), b','), (icelandic(), b';')].map(|(words, mark)| {
            cells(&exhibit(Catalogue::built_in(), "model=soe&shock=monetary", words).csv(), mark)
        });
    assert_eq!(english[9].join(" ").replace('.', ","), icelandic[9].join(" "));
    assert!(english[0].iter().zip(&icelandic[0]).all(|(one, other)| one != other));
}

#[test]
fn markup_and_formulas_in_a_card_stay_text() {
    let spoil = |Source { name, text }: &Source| {
        let text = text.replace("label = \"Output\"", &format!("label = '{HOSTILE}'"));
        Source {
            name: name.clone(),
            text: text.replace("title = \"SOE\"", &format!("title = '{HOSTILE}'")),
        }
    };
    let catalogue = Catalogue::default().with(Catalogue::built_in().files().map(spoil));
    let exhibit = exhibit(&catalogue, "model=soe&shock=monetary&vars=output", Words::english());
    assert!(svg_texts(&exhibit).iter().filter(|text| text.contains(HOSTILE)).count() >= 2);
    assert_eq!(cells(&exhibit.csv(), b',')[0][1], format!("'{HOSTILE} (per cent)"));

    let snippet = Embed::Chart(Some(HOSTILE.to_owned())).snippet("/a/", "is", "#\"><b>", HOSTILE);
    assert_eq!(snippet.matches('<').count(), 4, "{snippet}");
    assert_eq!(snippet.matches('"').count(), 14, "{snippet}");
}

#[test]
fn a_scenario_file_becomes_a_link_or_says_why_not() {
    let menus: Vec<Rc<Menu>> = Service::new().unwrap().menus().into_iter().map(Rc::new).collect();
    let open = |text: &str| {
        let file = Source { name: "own.json".to_owned(), text: text.to_owned() };
        link_to_file(&file, &menus).unwrap_or_else(|error| error.to_string())
    };
    let stored = include_str!("../../scenario/tests/formats/scenario-1.json");
    let lab = Lab::new(menus.clone(), &open(stored)).unwrap();
    assert_eq!(
        Ok(lab.link().scenario.clone()),
        menus[0].resolve(&Scenario::from_json(stored, "").unwrap())
    );
    assert_eq!(open(&lab.link().scenario.to_json()), open(stored));
    assert!(open(&stored.replace("\"version\": 1", "\"version\": 2")).contains("newer version"));
    assert!(open(&stored.replace("qmm", "qnm")).contains("did you mean `qmm`"));
}

#[test]
fn icelandic_has_every_text_of_every_model() {
    let (mut service, words) = (Service::new().unwrap(), icelandic());
    let mut texts: Vec<String> = Vec::new();
    for menu in service.menus() {
        let [typeset, described] = [Task::Typeset, Task::Describe].map(|task| {
            service.answer(&Request::new(task, Scenario::new(&menu.id, Vec::new())), &|_| {})
        });
        let (Reply::Typeset(formulae), Reply::Described(dossier)) = (typeset, described) else {
            panic!()
        };
        texts.extend([menu.title, menu.summary, menu.source].into_iter().chain(menu.caveat));
        let is_named = |unit| unit != midlun_scenario::Unit::StandardDeviations;
        texts.extend(menu.shocks.iter().filter(|it| is_named(it.unit)).map(|it| it.about.clone()));
        texts.extend(menu.shocks.into_iter().map(|it| it.label));
        let labelled = menu.variables.into_iter().filter(|it| it.label != it.name);
        texts.extend(labelled.flat_map(|it| [it.label].into_iter().chain(it.gloss)));
        texts.extend(menu.channels.into_iter().flat_map(|it| [it.label, it.about]));
        texts.extend(menu.dials.into_iter().flat_map(|it| [it.label, it.about, it.heading]));
        let forces = menu.var.into_iter().flat_map(|it| it.forces);
        texts.extend(forces.flat_map(|it| [it.label, it.about]));
        texts.extend(menu.groups.into_iter().map(|it| it.label));
        texts.extend(menu.lacks.into_iter().filter_map(|it| it.why));
        texts.extend(formulae.purpose.into_iter().chain(formulae.departures));
        texts.extend(formulae.equations.into_iter().map(|it| it.title));
        let legends = [formulae.variables, formulae.exogenous, formulae.parameters].concat();
        texts.extend(legends.into_iter().filter_map(|it| it.label));
        texts.extend(
            dossier
                .findings
                .into_iter()
                .flat_map(|it| [it.printed].into_iter().chain(it.difference)),
        );
        texts.extend(
            dossier.tables.into_iter().flat_map(|it| [it.title].into_iter().chain(it.note)),
        );
    }
    for plan in catalogue::load_all().unwrap().iter().filter_map(|it| it.plan().ok()) {
        texts.extend(
            plan.columns.values().chain(plan.observables.iter().map(|it| &it.label)).cloned(),
        );
        texts.extend(plan.unknowns.iter().flat_map(|it| [it.label.clone(), it.heading.clone()]));
    }
    assert!(texts.len() > 1000);
    texts.retain(|text| !text.is_empty() && !words.replaces(text));
    assert_eq!(texts, [""; 0]);
}
