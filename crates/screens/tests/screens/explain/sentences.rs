//! Checks what Explain says of each question.

use std::collections::BTreeSet;

use midlun_api::Warning;
use midlun_i18n::Words;
use midlun_screens::explain::{Action, AnsweredQuestion, Stage, sentences, stages, summary};

use super::page::Page;
use super::reader::{Reader, as_read, assert_plain_english, quarter, read};

const SHOCKS: [&str; 4] = ["monetary", "fiscal", "exchange-rate", "productivity"];
/// The routes of the other shocks.
const MENU_ROUTES: [(&str, &str); 12] = [
    ("qmm", "prices-abroad"),
    ("qmm", "wages"),
    ("qmm", "prices"),
    ("qmm", "demand"),
    ("qmm", "foreign-rate"),
    ("dynimo", "wages"),
    ("dynimo", "demand"),
    ("dynimo", "foreign-rate"),
    ("soe", "wages"),
    ("soe", "foreign-rate"),
    ("moses", "wages"),
    ("moses", "prices"),
];

/// The answer, the note under the diagram, and each stage after its quarter.
fn told(answered: &AnsweredQuestion) -> String {
    let words = Words::english();
    let stages =
        stages(answered, &words).into_iter().map(|it| format!("{}: {}", it.quarter, it.text));
    let all = [summary::answer(answered, &words), summary::note(answered, &words)]
        .into_iter()
        .chain(stages);
    as_read(&Vec::from_iter(all).join("\n"))
}

fn check_paragraphs(answered: &AnsweredQuestion, kinds: &mut BTreeSet<&str>) {
    let (words, question) = (Words::english(), &answered.question);
    let (answer, stages) = (summary::answer(answered, &words), stages(answered, &words));
    println!("{}\n{}", question.fragment(), told(answered));
    if question.size() == 0.0 {
        return assert!(stages.is_empty() && answer.starts_with("Nothing is changed"));
    }
    kinds.insert(Reader { answered, variable: "inflation", quarter: 0 }.check_answer(&answer));
    assert_plain_english(&as_read(&answer).replace("(say −", "(say minus "));

    let start = question.text(".start", &words);
    assert!(stages[0].quarter == 1 && start.contains(&format!("[{}", question.size())));
    assert!(stages.is_sorted_by(|a, b| a.quarter < b.quarter));
    for subject in ["[Inflation]", "[Output]"] {
        assert!(stages.iter().any(|stage| stage.text.starts_with(subject)), "{subject}");
    }
    for Stage { text, .. } in stages.iter().filter(|it| !it.text.starts_with(&answer)) {
        assert_plain_english(&as_read(text).replace("GDP", "output"));
        let mut reader = Reader { answered, variable: "", quarter: 0 };
        let rest = text.trim_start_matches(&start).trim().trim_end_matches('.');
        for sentence in rest.split(". ").filter(|it| !it.is_empty()) {
            println!("  {sentence}");
            kinds.insert(reader.check(sentence));
        }
    }
}

#[test]
fn every_sentence_agrees_with_the_numbers() {
    let (mut page, mut kinds) = (Page::open(""), BTreeSet::new());
    for (model, shock) in ["qmm", "qmm-backward", "dynimo", "soe"]
        .iter()
        .flat_map(|it| SHOCKS.map(|shock| (it, shock)))
        .filter(|it| *it != (&"soe", "fiscal"))
    {
        page.act([Action::Open(format!("#/explain?model={model}&shock={shock}"))]);
        assert_eq!(page.explain.notice(), None);
        for quarters in 1..=page.explain.question().route().longest {
            for size in [-2.0_f64, -0.65, -0.05, 0.0, 0.05, 1.0, 2.0] {
                let turn = Action::SetDirection { is_down: size < 0.0 };
                page.act([turn, Action::SetDuration(quarters), Action::SetSize(size.abs())]);
                check_paragraphs(page.explain.answered().unwrap(), &mut kinds);
                page.act([Action::Release]);
                check_paragraphs(page.explain.answered().unwrap(), &mut kinds);
                let client = page.explain.client();
                assert_eq!((client.problem(), client.warnings()), (None, &[][..]));
            }
        }
    }
    let all = [
        "peak",
        "clear answer",
        "small answer",
        "currency",
        "reason",
        "worn off",
        "opposing parts",
        "largest part",
        "adding part",
        "offsetting part",
        "reversal",
        "lead-in",
    ];
    assert_eq!(kinds, all.into());
}

#[test]
fn the_questions_in_the_menu_agree_with_the_numbers_and_read_well() {
    let (mut page, mut texts) = (Page::open(""), Vec::new());
    for (model, shock) in MENU_ROUTES {
        page.act([Action::Open(format!("#/explain?model={model}&shock={shock}"))]);
        assert_eq!(page.explain.notice(), None);
        let answered = page.explain.answered().unwrap();
        check_paragraphs(answered, &mut BTreeSet::new());
        for split in ["inflation", "output"].into_iter().filter_map(|it| answered.answer.split(it))
        {
            let limit = 3.0 * split.total.largest().1.abs();
            let mut values = split.parts.iter().flat_map(|part| &part.values);
            assert!(values.all(|it| it.abs() < limit), "{model}, {shock}: the parts cancel");
        }
        let caveats = page.explain.client().warnings().iter().map(|it| format!("! {it}"));
        let text = Vec::from_iter(caveats.chain([told(answered)])).join("\n");
        texts.push(format!("{model}, {shock}\n{}", as_read(&text)));

        let longest = Action::SetDuration(page.explain.question().route().longest);
        let turn = Action::SetDirection { is_down: true };
        page.act([turn, longest, Action::SetSize(2.0), Action::Release]);
        check_paragraphs(page.explain.answered().unwrap(), &mut BTreeSet::new());
        let mut warnings = page.explain.client().warnings().iter();
        assert!(warnings.all(|it| matches!(it, Warning::ShockCaveat { .. })), "{model}, {shock}");
    }
    insta::assert_snapshot!(texts.join("\n\n"));
}

#[test]
fn a_chosen_channels_sentence_gives_its_part_at_every_time() {
    let effect = r"(?:(?<verb>raises|lowers) NAME by (?<size>AMOUNT)|barely moves NAME)";
    for shock in SHOCKS {
        let page = Page::open(&format!("#/explain?model=qmm&shock={shock}"));
        let answered = page.explain.answered().unwrap();
        assert_eq!(sentences::part_effect(answered, "direct", 0), None);
        for variable in ["inflation", "output"] {
            for part in &answered.answer.split(variable).unwrap().parts {
                for (at, &value) in (1..).zip(&part.values) {
                    let text = as_read(
                        &sentences::part_effect(answered, &part.name, at).unwrap().to_string(),
                    );
                    assert_plain_english(&text);
                    assert_eq!(quarter(&read("^After TIME,", &text).unwrap()), at);
                    let found = read(&effect.replace("NAME", variable), &text).unwrap();
                    match found.name("verb") {
                        None => assert!(value.abs() < 0.005, "{text}"),
                        Some(verb) => {
                            assert_eq!(verb.as_str() == "raises", value > 0.0, "{text}");
                            Reader { answered, variable, quarter: at }
                                .check_size(&found["size"], value);
                        }
                    }
                }
            }
        }
    }
}

#[test]
fn the_usual_questions_read_well() {
    let texts = SHOCKS.map(|shock| {
        let page = Page::open(&format!("#/explain?model=qmm&shock={shock}"));
        told(page.explain.answered().unwrap())
    });
    insta::assert_snapshot!(texts.join("\n\n"));
}

#[test]
fn the_usual_questions_read_well_in_the_dsge_models() {
    let (mut page, mut texts) = (Page::open(""), Vec::new());
    for (model, shock) in
        ["dynimo", "soe"].into_iter().flat_map(|it| SHOCKS.map(|shock| (it, shock)))
    {
        page.act([
            Action::SelectShock("monetary".to_owned()),
            Action::SelectModel(model.to_owned()),
            Action::SelectShock(shock.to_owned()),
        ]);
        if page.explain.question().shock().name == shock {
            texts.push(format!("{model}, {shock}\n{}", told(page.explain.answered().unwrap())));
        }
    }
    insta::assert_snapshot!(texts.join("\n\n"));
}
