//! Whose estimates are in use, and what becomes of the user's own.

use std::rc::Rc;

use midlun_api::SourceFile;
use midlun_api::estimation::SamplerSettings;
use midlun_screens::data::{Action, Step};

use super::page::{Page, table, with_data};

fn statement_and_warnings(page: &Page) -> (String, String) {
    let in_use = page.screen.estimates_in_use().unwrap();
    (in_use.statement.to_string(), in_use.warnings.iter().map(ToString::to_string).collect())
}

fn open(text: &str) -> Action {
    Action::OpenEstimates(SourceFile { name: "saved.json".to_owned(), text: text.to_owned() })
}

#[test]
fn estimates_from_a_simulated_sample_do_not_forecast_a_real_file() {
    let mut page = Page::open(1);
    page.act(Action::SimulateTable);
    page.act(Action::SetSampler(SamplerSettings { draws: 100, seed: 1 }));
    page.act(Action::Estimate);
    assert!(statement_and_warnings(&page).0.contains("your estimates, made on a simulated sample"));
    page.read("own.csv", &table("A").replace(',', ""));

    let mut untouched = with_data(1);
    for page in [&mut page, &mut untouched] {
        page.act(Action::GoToStep(Step::Forecast));
    }
    assert!(page.charts().timelines == untouched.charts().timelines);
    assert!(statement_and_warnings(&page).1.contains("not used with real data"));
}

#[test]
fn icelands_record_is_no_work_to_lose() {
    let mut page = Page::open_var();
    page.read("iceland.csv", midlun_data::SHIPPED_RECORD);
    assert!(page.screen.can_open(Step::Estimate) && !page.screen.has_work_to_lose());
}

#[test]
fn estimates_can_be_discarded_and_restored_and_are_work_to_lose_until_saved() {
    let mut page = Page::open(1);
    page.act(Action::SimulateTable);
    page.act(Action::SetSampler(SamplerSettings { draws: 100, seed: 1 }));
    assert!(!page.screen.has_work_to_lose() && with_data(1).screen.has_work_to_lose());
    page.act(Action::Estimate);
    let own = Rc::clone(page.own_estimates().unwrap());
    page.act(Action::DiscardEstimates);
    assert_eq!(page.screen.estimates_in_use().unwrap().estimates, None);
    page.act(Action::RestoreEstimates);
    assert_eq!(page.screen.estimates_in_use().unwrap().estimates, Some(own));
    assert!(page.screen.has_work_to_lose());
    page.act(Action::MarkEstimatesSaved);
    assert!(!page.screen.has_work_to_lose());
}

#[test]
fn estimates_say_when_the_span_or_the_numbers_are_no_longer_theirs() {
    let mut page = with_data(1);
    page.act(Action::Estimate);
    let own = "In use: your estimates, made on own.csv, 2000Q1 to 2009Q4.";
    assert_eq!(statement_and_warnings(&page), (own.to_owned(), String::new()));
    page.read("own.csv", &table("A").replace(',', "").replace("2003Q1;1", "2003Q1;2"));
    assert!(statement_and_warnings(&page).1.contains("have changed since"));
    page.act(Action::SetSampleEnd("2008Q4".parse().unwrap()));
    let (statement, warning) = statement_and_warnings(&page);
    assert!(statement == own && warning.contains("own.csv, 2000Q1 to 2008Q4"), "{warning}");
}

#[test]
fn reopened_estimates_bring_back_their_span_whether_the_file_comes_first_or_last() {
    let mut page = with_data(1);
    page.act(Action::SetSampleStart("2002Q3".parse().unwrap()));
    page.act(Action::SetSampleEnd("2011Q2".parse().unwrap()));
    page.act(Action::Estimate);
    let saved = open(&page.own_estimates().unwrap().to_json());

    let (mut file_first, mut file_last) = (with_data(1), Page::open(1));
    file_first.act(saved.clone());
    file_last.act(saved);
    file_last.read("renamed.csv", &table("A").replace(',', ""));
    for page in [file_first, file_last] {
        assert_eq!(page.screen.span().unwrap().map(String::from), ["2002Q3", "2011Q2"]);
    }
}

#[test]
fn a_run_belongs_to_its_own_model_whichever_is_selected() {
    let mut page = with_data(1);
    page.screen.act(Action::Estimate);
    page.screen.act(Action::SelectModel("n".to_owned()));
    let run = page.screen.run.as_ref().unwrap();
    assert!(run.progress().0.to_string().starts_with("Estimating m on own.csv, 2000Q1 to 2009Q4."));
    assert!(page.screen.selected_run().is_none());
    page.run_until(|_| false);
    assert!(page.own_estimates().is_none());
    let ready = page.screen.newly_estimated.as_ref().unwrap().model.clone();
    page.act(Action::ShowEstimates(ready));
    assert!(page.own_estimates().unwrap().model == "m" && page.screen.newly_estimated.is_none());
}

#[test]
fn a_broken_file_of_estimates_is_explained_in_plain_words() {
    let mut page = with_data(1);
    page.act(Action::Estimate);
    let whole = page.own_estimates().unwrap().to_json();
    for (text, ending) in [
        ("", "it is empty"),
        (&whole[..40], "it breaks off in line 1, so it may not have been saved or copied whole"),
        ("{\n oops", "at line 2, column 2, it is not written as Midlun saves estimates"),
        ("[1]", "it has no `parameters`"),
        (&whole.replace("\"seed\"", "\"sed\""), "it has no `seed`"),
        (&whole.replace("\"seed\":1", "\"seed\":-1"), "is missing or is of the wrong kind"),
        (&whole.replace("\"version\":1", "\"version\":2"), "not version `2`"),
        (&whole.replace("\"m\"", "\"x\""), "`x`, which this site cannot estimate"),
    ] {
        page.act(open(text));
        let notice = page.screen.notice.as_ref().unwrap().to_string();
        assert!(notice.starts_with("the file saved.json") && notice.ends_with(ending), "{notice}");
    }
}
