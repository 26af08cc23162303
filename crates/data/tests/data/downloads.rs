//! The layouts of statistical offices' downloads, each against the plain table that says the same.

use midlun_data::Table;

use crate::{notes, refusal, series_in};

/// Checks the series of `download`, and returns its notes.
#[track_caller]
fn assert_reads_as(download: &str, plain: &str) -> String {
    let table = Table::from_csv(download).unwrap_or_else(|error| panic!("{error}\n{download}"));
    assert_eq!(series_in(&table), series_in(&Table::from_csv(plain).unwrap()), "{download}");
    notes(&table)
}

/// The `header`, and a line for each of `0..count`.
fn lines(header: &str, count: usize, line: impl Fn(usize) -> String) -> String {
    format!("{header}\n") + &(0..count).map(|at| line(at) + "\n").collect::<String>()
}

fn quarter(at: usize) -> String {
    format!("{}-Q{}", 2015 + at / 4, at % 4 + 1)
}

#[test]
fn long_form_gives_a_series_for_each_key_and_none_for_a_flag() {
    let plain = lines("quarter,DK,FI", 6, |at| format!("{},{at},{}", quarter(at), 50 + at));
    for by_date in [false, true] {
        let sdmx =
            lines("DATAFLOW,FREQ,REF_AREA,TIME_PERIOD,OBS_VALUE,OBS_STATUS,UNIT_MULT", 12, |row| {
                let (area, at) = if by_date { (row % 2, row / 2) } else { (row / 6, row % 6) };
                let status = if at == 5 { "P" } else { "A" };
                format!(
                    "QNA,Q,{},{},{},{status},6",
                    ["DK", "FI"][area],
                    quarter(at),
                    50 * area + at
                )
            });
        assert!(assert_reads_as(&sdmx, &plain).contains("set side by side"));
    }
}

#[test]
fn countries_whose_dates_do_not_overlap_are_not_spliced() {
    let long = lines("country,date,value", 8, |at| {
        format!("{},{},{at}", ["DK", "FI"][at / 4], quarter(at))
    });
    let plain = lines("quarter,DK,FI", 8, |at| {
        if at < 4 { format!("{},{at},", quarter(at)) } else { format!("{},,{at}", quarter(at)) }
    });
    assert_reads_as(&long, &plain);
}

#[test]
fn a_date_that_comes_twice_with_no_key_is_refused() {
    let twice = lines("date,value", 8, |at| format!("{},{at}", quarter(at % 4)));
    assert!(refusal(twice).contains("nothing tells the two apart"));
}

#[test]
fn each_key_and_each_measure_is_in_the_name() {
    let long = lines("sex,quarter,employed,hours", 8, |row| {
        format!("{},{},{row},{}", ["men", "women"][row / 4], quarter(row % 4), 30 + row)
    });
    let series = series_in(&Table::from_csv(&long).unwrap());
    assert_eq!(series.len(), 4);
    for (key, measure, first) in
        [("women", "employed", 4.0), ("women", "hours", 34.0), (", men", "hours", 30.0)]
    {
        let named = |name: &str| format!(", {name}").contains(key) && name.contains(measure);
        assert_eq!(series.iter().find(|it| named(&it.0)).unwrap().1[0].1, first, "{series:?}");
    }
}

#[test]
fn quarters_are_taken_where_years_and_months_stand_beside_them() {
    let months =
        ["JAN", "FEB", "MAR", "APR", "MAY", "JUN"].map(|it| format!("2015 {it},7\n")).concat();
    let download =
        format!("Title,CPI\n2014,90\n2015,91\n2015 Q1,1\n2015 Q2,2\n2015 Q3,3\n{months}");
    let notes = assert_reads_as(&download, "quarter,CPI\n2015Q1,1\n2015Q2,2\n2015Q3,3");
    assert!(notes.contains("several frequencies"), "{notes}");
}

#[test]
fn a_flag_after_a_number_is_passed_over_and_named() {
    let download =
        "geo\\TIME_PERIOD\t2015-Q1 \t2015-Q2 \t2015-Q3 \t2015-Q4 \nDK\t1.5 \t2.5 b\t: c\t4.5 ep\n";
    let notes =
        assert_reads_as(download, "quarter,DK\n2015Q1,1.5\n2015Q2,2.5\n2015Q3,\n2015Q4,4.5");
    assert!(notes.contains("flags after the numbers"), "{notes}");
}

#[test]
fn words_around_a_date_name_its_series() {
    let plain =
        lines("quarter,Exports,Imports", 4, |at| format!("{},{at},{}", quarter(at), 4 + at));
    let download = lines("item,value", 8, |row| {
        format!("{} 2015K{},{row}", ["Exports", "Imports"][row / 4], row % 4 + 1)
    });
    assert_reads_as(&download, &plain);
    let download = "Series Name,2015Q1 [YR2015Q1],2015Q2 [YR2015Q2],2015Q3 [YR2015Q3],2015Q4 [YR2015Q4]\n\
        Exports,0,1,2,3\nImports,4,5,6,7\n";
    assert_reads_as(download, &plain);
}

#[test]
fn a_year_that_is_printed_once_holds_for_its_own_block() {
    let plain = lines("quarter,A", 12, |at| format!("{},{at}", quarter(at)));
    for printed_at in 0..4 {
        let download = lines("year,quarter,A", 12, |at| {
            let year =
                if at % 4 == printed_at { (2015 + at / 4).to_string() } else { String::new() };
            format!("{year},Q{},{at}", at % 4 + 1)
        });
        assert_reads_as(&download, &plain);
    }
}

#[test]
fn six_digits_that_never_end_above_four_are_quarters() {
    let download = lines("period,A", 8, |at| format!("{}0{},{at}", 2015 + at / 4, at % 4 + 1));
    let notes =
        assert_reads_as(&download, &lines("quarter,A", 8, |at| format!("{},{at}", quarter(at))));
    assert!(notes.contains("taken for quarters"), "{notes}");
}

#[test]
fn days_and_weeks_are_averaged_and_a_part_of_a_quarter_is_left_empty() {
    let lengths = [31, 28, 31, 30, 31, 30, 20];
    let days = Vec::from_iter(
        (1..).zip(lengths).flat_map(|(month, last)| (1..=last).map(move |day| (month, day))),
    );
    for (step, means) in [(1, [44.5, 135.0]), (7, [42.0, 133.0])] {
        let download = lines("date,rate", days.len().div_ceil(step), |row| {
            let (month, day) = days[row * step];
            format!("2015-{month:02}-{day:02},{}", row * step)
        });
        let notes = assert_reads_as(
            &download,
            &format!("quarter,rate\n2015Q1,{}\n2015Q2,{}", means[0], means[1]),
        );
        assert!(
            notes.contains("daily or weekly") && notes.contains("left empty: `rate` 2015Q3"),
            "{notes}"
        );
    }
}

#[test]
fn a_web_page_under_a_spreadsheets_name_is_called_one() {
    assert!(
        refusal("<html><table><tr><td>2015Q1</td><td>1</td></tr></table></html>")
            .contains("a web page")
    );
}
