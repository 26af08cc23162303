//! Mistakes in a language that is written in two files.

use midlun_i18n::{Words, joined};

const FIRST: &str = "### Goes on in more/is.ftl\ndismiss = A\nguides = B\n\n\n";

fn fault(first: &str, sequel: &str, file: &str) -> String {
    Words::english().say(&Words::new("is", &joined(first, sequel)).fault(file).unwrap())
}

#[test]
fn a_mistake_is_placed_in_the_file_that_has_it() {
    let overridden = "guides =\n    Two\n    lines\n\nplayer-plai = C\n";
    for (first, sequel, file, place) in [
        (FIRST, "player-play = }", "words/is.ftl", "`words/more/is.ftl` has a mistake at line 1"),
        (FIRST, overridden, "is.ftl", "`more/is.ftl` has a mistake at line 5"),
        (&FIRST.replace('B', "}"), overridden, "is.ftl", "`is.ftl` has a mistake at line 3"),
    ] {
        let said = fault(first, sequel, file);
        assert!(said.contains(place), "{said}");
    }
}
