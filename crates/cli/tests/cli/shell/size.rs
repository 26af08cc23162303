//! A file that is too large for first order, and has a perfect-foresight run.

use std::fs;

use super::{midlun, printed};

fn large(first_equation: &str) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let text = format!(
        "@#for i in 1:1001\nvar x@{{i}};\n@#endfor\nvarexo e; model; {first_equation};
        @#for i in 2:1001\nx@{{i}} = x@{{i-1}};\n@#endfor\nend;
        shocks; var e; periods 1; values 1; end;
        perfect_foresight_setup(periods=3); perfect_foresight_solver;"
    );
    fs::write(folder.path().join("large.mod"), text).unwrap();
    folder
}

#[test]
fn it_is_refused_before_its_steady_state_is_sought() {
    // There is none, so a search would end in another message.
    let folder = large("x1 = x1(-1) + 1 + e");
    for command in ["run", "channels", "check", "compare", "moments", "variance", "sample"] {
        let (code, _, errors) = midlun(folder.path(), &format!("{command} large.mod"));
        assert!(code == 1 && errors.contains("at most 1000 equations"), "{command}: {errors}");
    }
}

#[test]
fn it_is_still_listed_and_simulated() {
    let folder = large("x1 = 0.5*x1(-1) + e");
    assert!(printed(folder.path(), "list large.mod").contains("variable,x1001,"));
    let levels = printed(folder.path(), "simulate large.mod --vars x1001");
    assert_eq!(levels, "quarter,x1001\n1,1\n2,0.5\n3,0.25\n");
}
