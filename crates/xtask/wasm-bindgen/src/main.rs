//! A stand-in for the `wasm-bindgen` command, which writes the JavaScript that loads a module.
//!
//! It calls the same library with the same settings, so its output is the same. It is much quicker
//! to build, because the full command also holds a test runner with a web server and a TLS client.
//! It takes only the options that Trunk passes for index.html.

use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result, bail};
use lexopt::prelude::*;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let mut bindgen = Bindgen::new();
    bindgen.typescript(true).omit_default_module_path(false);
    let (mut input, mut out_dir) = (None, None);
    let mut parser = lexopt::Parser::from_env();
    while let Some(argument) = parser.next()? {
        match argument {
            Long("version") => {
                println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION"));
                return Ok(());
            }
            Long("target") => {
                match parser.value()?.string()?.as_str() {
                    "no-modules" => bindgen.no_modules(true)?,
                    "web" => bindgen.web(true)?,
                    other => bail!("the target `{other}` needs the full wasm-bindgen-cli"),
                };
            }
            Long("out-name") => _ = bindgen.out_name(&parser.value()?.string()?),
            Long("no-typescript") => _ = bindgen.typescript(false),
            Long("out-dir") => out_dir = Some(PathBuf::from(parser.value()?)),
            Value(path) => input = Some(PathBuf::from(path)),
            other => return Err(other.unexpected().into()),
        }
    }
    let input = input.context("name a .wasm file")?;
    let out_dir = out_dir.context("--out-dir is missing")?;

    // Trunk calls this for every module after any edit, and most modules have not changed.
    // A stamp file records the arguments and the input's age in the last run that succeeded.
    let stamp_file = out_dir.join(input.file_name().unwrap_or_default()).with_extension("stamp");
    let modified = fs::metadata(&input).and_then(|file| file.modified());
    let modified = modified.with_context(|| format!("cannot read {}", input.display()))?;
    let stamp = format!("{:?} {modified:?}", Vec::from_iter(env::args_os()));
    if let Ok(last) = fs::read_to_string(&stamp_file) {
        if last == stamp {
            return Ok(());
        }
        fs::remove_file(&stamp_file)?;
    }
    bindgen.input_path(&input).generate(&out_dir)?;
    Ok(fs::write(stamp_file, stamp)?)
}
