//! A user's own `.mod` file on the Data screen, and a read that is cancelled.

use midlun_api::SourceFile;
use midlun_api::estimation::SamplerSettings;
use midlun_api::protocol::OwnModel;
use midlun_screens::data::{Action, Step, TABLE_WORKER};

use super::page::Page;

const MODEL: &str = "var y; varexo e; parameters rho; rho = 0.5;
    model; y = 3 + rho*(y(-1) - 3) + e; end; shocks; var e; stderr 1; end;
    estimated_params; rho, beta_pdf, 0.5, 0.2; stderr e, inv_gamma_pdf, 1, inf; end; varobs y;";

fn open(text: &str) -> Action {
    let files = vec![SourceFile { name: "own.mod".to_owned(), text: text.to_owned() }];
    Action::OpenModel(OwnModel { id: "own.mod".to_owned(), files })
}

fn undated() -> String {
    "y\n".to_owned()
        + &String::from_iter((0..60).map(|at| format!("{}\n", 3.0 + (0.7 * f64::from(at)).sin())))
}

fn estimated() -> Page {
    let mut page = Page::open(1);
    page.screen.act(open(MODEL));
    page.read("own.csv", &undated());
    page.act(Action::SetSampler(SamplerSettings { draws: 200, seed: 1 }));
    page.act(Action::Estimate);
    page
}

#[test]
fn a_model_that_is_opened_with_its_undated_table_is_estimated_and_forecast() {
    let mut page = estimated();
    let estimates = page.own_estimates().unwrap();
    assert_eq!(Vec::from_iter(estimates.parameters.iter().map(|it| &*it.name)), ["rho", "SE_e"]);
    // A sine wave has the cosine of its step as its autocorrelation.
    assert!((estimates.parameters[0].mode - 0.7_f64.cos()).abs() < 0.05);
    page.act(Action::GoToStep(Step::Forecast));
    assert!(page.charts().csv().contains("1016Q1"));
}

#[test]
fn a_changed_file_does_not_replace_a_model_that_has_estimates() {
    let mut page = estimated();
    page.act(open(&MODEL.replace("3 +", "3.0 +")));
    assert!(page.own_estimates().is_none());
    page.act(Action::SelectModel("own.mod".to_owned()));
    assert!(page.own_estimates().is_some());
}

#[test]
fn a_file_that_estimates_nothing_is_refused_and_loses_nothing() {
    let mut page = estimated();
    page.act(open(MODEL.split("estimated_params").next().unwrap()));
    assert!(page.screen.notice.as_ref().unwrap().to_string().contains("no `estimated_params`"));
    assert!(page.own_estimates().is_some());
}

#[test]
fn a_cancelled_read_ends_its_worker_and_the_last_table_comes_back() {
    let mut page = estimated();
    let before = page.screen.sample().unwrap().clone();
    page.screen.act(Action::ReadTable("slow.xlsx".to_owned()));
    assert!(page.next_request().is_some() && page.screen.is_reading_file());
    page.act(Action::CancelReading);
    assert!(!page.screen.is_reading_file() && !page.workers.contains_key(&TABLE_WORKER));
    page.worker(TABLE_WORKER).set_file(undated().into());
    page.act(Action::RestoreTable);
    assert_eq!(page.screen.sample(), Some(&before));
}
