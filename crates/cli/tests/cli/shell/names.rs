//! The names that `run` takes, given to the commands that read data.

use std::env::temp_dir;

use super::{midlun, printed};

#[test]
fn a_vars_series_answer_to_the_common_names() {
    for (command, own, common) in [
        ("forecast bsvar --simulate --horizon 2 --vars", "r,pi,y", "Policy_Rate,inflation,output"),
        ("forecast bsvar --simulate --horizon 2 --given", "r=5,6", "policy_rate=5,6"),
        ("history bsvar-annual --simulate --vars", "pi", "inflation"),
        ("data --model bsvar --simulate --vars", "y", "output_gap"),
    ] {
        let [own, common] =
            [own, common].map(|it| printed(&temp_dir(), &format!("{command} {it}")));
        assert_eq!(own, common, "{command}");
    }
}

#[test]
fn a_note_gives_the_series_and_its_unit() {
    for (options, unit) in [("", "per cent a quarter"), (" --annual", "per cent a year")] {
        let arguments = format!("forecast bsvar --simulate --horizon 1 --vars inflation{options}");
        let (_, _, notes) = midlun(&temp_dir(), &arguments);
        let note = format!("note: `inflation` is taken as the series `pi`, in {unit}\n");
        assert!(notes.contains(&note), "{notes}");
    }
}

#[test]
fn a_name_for_another_measure_is_refused() {
    // The króna rises as `s` falls.
    let (code, _, errors) =
        midlun(&temp_dir(), "forecast bsvar --simulate --vars real_exchange_rate");
    assert!(code == 1 && errors.contains("no observed series called"), "{errors}");
}
