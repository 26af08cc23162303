//! `midlun completions`.

use std::env::temp_dir;

use super::{printed, subcommands};

#[test]
fn each_shell_is_told_of_every_command() {
    let names = subcommands(&temp_dir());
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = printed(&temp_dir(), &format!("completions {shell}"));
        for word in names.iter().map(String::as_str).chain(["solve-horizon"]) {
            assert!(script.contains(word), "{shell} lacks {word}");
        }
    }
}

#[cfg(target_os = "linux")]
#[test]
fn bash_offers_commands_options_and_models_and_falls_back_on_files() {
    let script = printed(&temp_dir(), "completions bash");
    let bash = |then: &str| {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("script"), format!("{script}\n{then}")).unwrap();
        let output = std::process::Command::new("bash").arg("script").current_dir(&folder).output();
        String::from_utf8(output.unwrap().stdout).unwrap()
    };
    for (typed, offered) in [
        ("cha", "channels"),
        ("run qmm --sur", "--surprise"),
        ("run qmm --format s", "svg"),
        ("run dyn", "dynimo dynimo-mean"),
        ("compare qmm so", "soe"),
        ("data --model bs", "bsvar bsvar-annual"),
        ("run own", ""),
    ] {
        let offer = bash(&format!(
            r#"COMP_WORDS=(midlun {typed}); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1))
            _midlun midlun "${{COMP_WORDS[-1]}}" "${{COMP_WORDS[-2]}}"; echo "${{COMPREPLY[@]}}""#
        ));
        assert_eq!(offer.trim(), offered, "{typed}");
    }
    assert!(bash("complete -p midlun").contains("-o default"));
}
