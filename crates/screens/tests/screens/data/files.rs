//! Files that could be misread, and what the saved files say about their numbers.

use midlun_api::DiagnosticKind;
use midlun_api::estimation::{SamplerSettings, SeriesForm};
use midlun_api::series::DecimalMark;
use midlun_screens::data::{Action, Condition, Step};

use super::page::Page;

const RAW_NAMES: &str = "GAPAV,CPI,RS,REX,PM,INFE5,WGDP,WCPI,WRS";
const OBSERVABLE_NAMES: &str = "y,pi,r,s,pi_f,pi_e,ystar,pistar,rstar";

/// The VAR's raw series from 1993 to 2024, under these `names`.
fn raw_table(names: &str) -> String {
    let row = |at: usize| {
        let value = |(series, is_index): (usize, bool)| {
            let noise = ((at * at * (series + 3) + at * series) % 101) as f64 / 1e4;
            (if is_index { 1.0 + 0.01 * at as f64 + noise } else { 0.02 + noise }).to_string()
        };
        let is_index = [false, true, false, true, true, false, true, true, false];
        let values = Vec::from_iter(is_index.into_iter().enumerate().map(value));
        format!("{}Q{},{}\n", 1993 + at / 4, at % 4 + 1, values.join(","))
    };
    format!("quarter,{names}\n{}", String::from_iter((0..128).map(row)))
}

fn select_column(series: &str, column: &str) -> Action {
    Action::SelectColumn { series: series.to_owned(), column: column.to_owned() }
}

#[test]
fn raw_series_under_the_observables_names_are_not_taken_as_ready_made() {
    let mut page = Page::open_var();
    for names in ["Y,A,R,S,B,PI_E,C,D,RSTAR", "y,CPI,r,s,PM,pi_e,WGDP,WCPI,rstar", OBSERVABLE_NAMES]
    {
        page.read("own.csv", &raw_table(names));
        assert_eq!(page.screen.samples().unwrap().form, SeriesForm::Raw, "{names}");
        assert_eq!(page.screen.problem().unwrap().kind, DiagnosticKind::SeriesMissing);
    }
    page.act(Action::SetSeriesForm(SeriesForm::Observables));
    assert_eq!(page.screen.problem(), None);
}

#[test]
fn choices_made_for_a_misnamed_file_do_not_block_the_mended_one() {
    let mut page = Page::open_var();
    page.read("own.csv", &raw_table("y,Prices,r,s,B,pi_e,C,D,rstar"));
    assert_eq!(page.screen.samples().unwrap().form, SeriesForm::Observables);
    page.act(select_column("pi", "Prices"));
    page.act(select_column("pi_f", ""));
    page.read("own.csv", &raw_table(RAW_NAMES));
    assert_eq!(page.screen.problem(), None);
    assert_eq!(page.screen.samples().unwrap().form, SeriesForm::Raw);
}

#[test]
fn a_column_that_serves_two_series_is_marked_and_goes_with_the_results() {
    let mut page = Page::open_var();
    page.read("own.csv", &raw_table(RAW_NAMES));
    page.act(select_column("WRS", "RS"));
    let shared = page.screen.samples().unwrap().matches.iter().filter(|it| it.is_shared);
    assert_eq!(Vec::from_iter(shared.map(|it| &it.name)), ["RS", "WRS"]);
    page.act(Action::GoToStep(Step::History));
    let warning = "RS serves two series, “Policy rate” and “Interest rate abroad”";
    assert!(page.charts().csv().contains(warning));
}

#[test]
fn a_gap_after_the_sample_only_ends_the_data_that_a_forecast_can_use() {
    let mut page = Page::open_var();
    let whole = raw_table(RAW_NAMES);
    let line = whole.lines().find(|it| it.starts_with("2022Q2")).unwrap();
    page.read("own.csv", &whole.replace(line, "2022Q2,,,,,,,,,"));
    page.act(Action::GoToStep(Step::Forecast));
    assert_eq!(page.screen.forecast_origin().unwrap().to_string(), "2022Q1");
    let notes = page.charts().notes;
    let warning = notes.iter().find(|it| it.kind == DiagnosticKind::Doubt).unwrap();
    assert_eq!(
        warning.to_string(),
        "the data after 2022Q1 are left out: the series “Output gap”, made from `GAPAV`, has no usable \
         value in 2022Q2, and this model can bridge no gap"
    );
}

#[test]
fn a_saved_forecast_says_that_it_is_simulated_conditional_and_rough() {
    let mut page = Page::open_var();
    page.act(Action::SimulateTable);
    page.act(Action::SetSampler(SamplerSettings { draws: 20, seed: 1 }));
    page.act(Action::Estimate);
    page.act(Action::GoToStep(Step::Forecast));
    let path = Condition::Path("3,3.5,4%".to_owned(), DecimalMark::Point);
    page.act(Action::SetCondition("r".to_owned(), path));

    let charts = page.charts();
    let rate = &charts.timelines[2].1.traces[1].values[24..28];
    for (value, typed) in rate.iter().zip([3.0, 3.5, 4.0, 4.0]) {
        assert!((value.unwrap() - typed).abs() < 1e-9, "{rate:?}");
    }
    assert_eq!(charts.file_stem(), "midlun-bsvar-forecast-conditional-simulated");
    let csv = charts.csv();
    assert!(csv.lines().next().unwrap().ends_with(",About these numbers"));
    assert_eq!(csv.lines().count(), 1 + 24 + 12);
    for words in [
        "Data: a simulated sample",
        "your estimates, made on a simulated sample",
        "conditional: “Policy rate” is put on the path 3%, 3.5%, 4%",
        "have not converged",
    ] {
        assert!(csv.contains(words), "{words}");
    }
}
