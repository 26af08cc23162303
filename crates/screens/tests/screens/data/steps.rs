//! Each step from a file to a test of forecasts, and the workers behind it.

use std::rc::Rc;

use midlun_api::protocol::ReplyBody;
use midlun_api::series::DecimalMark;
use midlun_api::{Diagnostic, DiagnosticKind, SourceFile};
use midlun_charts::Theme;
use midlun_i18n::{Phrase, Words};
use midlun_screens::data::{Action, Step, StepCharts, TABLE_WORKER, chain_worker};

use super::page::{Page, table, with_data};

#[test]
fn an_ambiguity_and_a_missing_column_can_be_mended_and_a_bad_file_loses_nothing() {
    let mut page = Page::open(2);
    page.read("own.csv", &table("Prices"));
    assert!(
        page.screen.notice.as_ref().unwrap().kind == DiagnosticKind::DecimalMarkUnknown
            && page.screen.table.is_none()
    );
    page.act(Action::SetDecimalMark(DecimalMark::Comma));
    assert!(page.screen.notice.is_none());
    assert_eq!(page.screen.problem().unwrap().kind, DiagnosticKind::SeriesMissing);
    page.act(Action::SelectColumn { series: "A".to_owned(), column: "Prices".to_owned() });
    assert_eq!(page.screen.span().unwrap().map(String::from), ["2000Q1", "2009Q4"]);
    assert_eq!(page.screen.extended_sample().unwrap().to().to_string(), "2011Q4");

    page.read("letter.txt", "Dear Sir");
    assert!(
        page.screen
            .notice
            .as_ref()
            .unwrap()
            .to_string()
            .starts_with("the file letter.txt could not be opened")
    );
    page.act(Action::SetSampleEnd("2008Q1".parse().unwrap()));
    assert_eq!(page.screen.sample().unwrap().values.len(), 33);
    page.act(Action::SetSampleStart("2007Q1".parse().unwrap()));
    assert_eq!(page.screen.problem().unwrap().kind, DiagnosticKind::SampleTooShort);
}

#[test]
fn estimates_do_not_depend_on_the_cores_or_on_a_run_that_was_cancelled() {
    let estimated = |cores: u32| {
        let mut page = with_data(cores);
        page.screen.act(Action::Estimate);
        page.run_until(|screen| !screen.densities()[0].posterior.is_empty());
        assert!(page.screen.run.is_some() && page.workers.len() == 1 + cores.min(4) as usize);
        page.act(Action::CancelEstimation);
        assert!(
            page.own_estimates().is_none()
                && page.screen.densities()[0].posterior.is_empty()
                && page.workers.len() == 1
        );
        page.act(Action::Estimate);
        assert_eq!(page.workers.len(), 1);
        Rc::clone(page.own_estimates().unwrap())
    };
    let mut undisturbed = with_data(2);
    undisturbed.act(Action::Estimate);
    assert!(
        [1, 2, 8]
            .into_iter()
            .all(|cores| estimated(cores) == *undisturbed.own_estimates().unwrap())
    );

    let mut later = Page::open(1);
    later.act(Action::OpenEstimates(SourceFile {
        name: "saved.json".to_owned(),
        text: estimated(1).to_json(),
    }));
    assert_eq!(
        (later.screen.step, later.screen.densities()),
        (Step::Estimate, undisturbed.screen.densities())
    );
}

#[test]
fn each_step_has_its_charts_and_a_cards_text_stays_text() {
    let (mut page, words) = (with_data(2), Words::english());
    let mut show = |actions: &[Action]| {
        actions.iter().for_each(|action| page.act(action.clone()));
        StepCharts::new(&page.screen, &words)
    };
    let history = show(&[Action::GoToStep(Step::History)]).unwrap();
    let traces = &history.timelines[0].1.traces;
    for at in 0..40 {
        let bars: f64 = traces[1..].iter().map(|it| it.values[at].unwrap()).sum();
        assert!((bars - traces[0].values[at].unwrap()).abs() < 1e-9);
    }
    assert!(
        history.svg(&Theme::print()).unwrap().contains("=&lt;b&gt;")
            && history.csv().contains(",\"'=<b>")
    );

    let forecast = show(&[
        Action::GoToStep(Step::Forecast),
        Action::SetForecastOrigin("2010Q4".parse().unwrap()),
    ])
    .unwrap();
    let filled = |at: usize| forecast.timelines[0].1.traces[at].values.iter().flatten().count();
    assert_eq!([0, 1, 2].map(filled), [24, 1 + 4, 1 + 12]);

    assert!(show(&[Action::GoToStep(Step::Evaluation)]).is_none());
    assert!(
        show(&[Action::EvaluateForecasts])
            .unwrap()
            .summary
            .unwrap()
            .to_string()
            .contains("of 8 cases")
    );
    assert!(
        show(&[Action::SetSampleEnd("2009Q1".parse().unwrap())]).is_none(),
        "the evaluation was of another sample"
    );
}

#[test]
fn a_worker_that_breaks_down_is_replaced_and_the_estimates_are_kept() {
    let mut page = with_data(1);
    page.act(Action::Estimate);
    page.screen.act(Action::Estimate);
    page.screen.act(Action::GoToStep(Step::History));
    for worker in [chain_worker(0), TABLE_WORKER] {
        let request = page.next_request().unwrap();
        assert_eq!(request.worker, worker);
        let broken = Diagnostic::new(DiagnosticKind::WorkerBroken, Phrase::new("solver-broken"));
        page.screen.receive(request.reply(ReplyBody::Finished(Err(broken))));
    }
    page.run_until(|_| false);
    assert!(
        page.workers.is_empty() && page.screen.notice.is_some() && page.own_estimates().is_some()
    );
    page.act(Action::SimulateTable);
    assert_eq!(page.screen.sample().unwrap().source, None);
}

#[test]
fn an_evaluation_reports_its_progress_and_a_cancelled_one_shows_nothing() {
    let mut page = with_data(1);
    page.act(Action::GoToStep(Step::Evaluation));
    page.screen.act(Action::EvaluateForecasts);
    page.run_until(|screen| screen.evaluation_progress().is_some_and(|it| it.done > 0));
    let progress = page.screen.evaluation_progress().unwrap();
    assert!(progress.done == 1 && progress.total > 1 && !page.screen.is_busy());
    page.act(Action::CancelEvaluation);
    assert!(page.screen.evaluation_progress().is_none() && page.workers.len() == 1);
    assert!(StepCharts::new(&page.screen, &Words::english()).is_none());
}

#[test]
fn charts_are_out_of_date_until_those_of_the_new_span_or_file_have_come() {
    let mut page = with_data(1);
    page.act(Action::GoToStep(Step::Forecast));
    page.worker(TABLE_WORKER).set_file(table("A").replace(',', "").into());
    for action in
        [Action::SetSampleStart("2001Q1".parse().unwrap()), Action::ReadTable("own.csv".to_owned())]
    {
        page.screen.act(action);
        page.run_until(|_| true);
        assert!(page.charts().is_out_of_date);
        page.run_until(|_| false);
        assert!(!page.charts().is_out_of_date);
    }
}

#[test]
fn a_step_has_a_url_which_leads_to_the_first_step_while_there_is_no_table() {
    for step in Step::ALL {
        assert_eq!(Step::of_fragment(&step.fragment()), Some(step));
    }
    assert_eq!(Step::Forecast.fragment(), "#/data?step=forecast");
    assert_eq!(["#/Data/?step=x", "#/lab"].map(Step::of_fragment), [Some(Step::Data), None]);
    let mut page = Page::open(1);
    page.act(Action::GoToStep(Step::Forecast));
    assert_eq!(page.screen.step, Step::Data);
}

#[test]
fn a_refused_prior_is_explained_at_its_parameter_until_it_is_mended() {
    let mut page = with_data(1);
    let edit =
        |typed: &str| Action::EditPrior { name: "rho".into(), index: 0, typed: typed.into() };
    page.act(edit("1,5"));
    let refused = page.screen.model().unwrap().refused_prior.as_ref().unwrap();
    assert_eq!(refused.name, "rho");
    assert!(refused.reason.to_string().starts_with("it cannot be `1,5`: it lies between 0 and 1"));
    page.act(edit("0,4"));
    let model = page.screen.model().unwrap();
    assert!(model.refused_prior.is_none() && model.plan.prior_numbers("rho") == [0.4, 0.2]);
}
