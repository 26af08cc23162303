//! A whole site as one HTML file, which needs no server.
//!
//! What index.html links to is written into it. Every other file of the site goes into a table in
//! base64, where static/start.js looks instead of fetching. All but the scripts are gzipped first.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use flate2::Compression;
use flate2::read::GzEncoder;
use regex::{Captures, Regex};

use crate::input::files::{has_extension, read, under};

pub(crate) const FILE: &str = "midlun.html";
/// The content security policy. It allows no request, so the file cannot come to depend on a network unnoticed.
const POLICY: &str = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval' blob:; \
    style-src 'unsafe-inline'; img-src data:; font-src data:; worker-src blob:; base-uri 'none'; form-action 'none'";

/// A tag that links to a file, with the file's path in one of its two groups.
const LINKED: &str =
    r#"<link\b[^>]*\bhref="([^":]+)"[^>]*>|<script\b[^>]*\bsrc="([^":]+)"[^>]*>\s*</script>"#;
/// A URL in a style sheet. A comment is matched too, so that a URL within one is left alone.
const URL: &str = r#"(?s)/\*.*?\*/|url\(\s*["']?([^"'():#]+?)["']?\s*\)"#;

struct Site<'a> {
    folder: &'a Path,
    /// The files that the table need not hold.
    used: BTreeSet<PathBuf>,
}

pub(crate) fn page(folder: &Path) -> Result<String> {
    let mut site = Site { folder, used: [folder.join(FILE)].into() };
    let page = read(&site.take("index.html"))?.text;
    let page = replace(LINKED, &page, |tag, path| site.inline(tag, path))?;

    let mut table = BTreeMap::new();
    for file in under(folder, 1..=usize::MAX)?.into_iter().filter(|it| !site.used.contains(it)) {
        table.insert(
            file.strip_prefix(folder)?.to_string_lossy().replace('\\', "/"),
            encode(&file, !has_extension(&file, "js"))?,
        );
    }
    let table = serde_json::to_string(&table)?.replace('<', "\\u003c");
    let (head, rest) = page.split_once("<script").context("index.html has no script")?;
    Ok(format!(
        "{head}<meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\" />\n\
         <script type=\"application/json\" id=\"files\">{table}</script>\n<script{rest}"
    ))
}

impl Site<'_> {
    fn take(&mut self, path: &str) -> PathBuf {
        let path = self.folder.join(path.trim_start_matches("./"));
        self.used.insert(path.clone());
        path
    }

    fn inline(&mut self, tag: &str, path: &str) -> Result<String> {
        if tag.starts_with("<script") {
            let script = read(&self.take(path))?.text;
            return Ok(format!("<script>{}</script>", script.replace("</script", "<\\/script")));
        }
        if !tag.contains("stylesheet") {
            return Ok(tag.replace(path, &self.data_url(path)?));
        }
        let (style, folder) =
            (read(&self.take(path))?.text, path.rsplit_once('/').map_or(".", |it| it.0));
        let style = replace(URL, &style, |_, file| {
            Ok(format!("url({})", self.data_url(&format!("{folder}/{file}"))?))
        });
        let style = style.with_context(|| format!("in {path}"))?;
        Ok(format!("<style>{}</style>", style.replace("</style", "<\\/style")))
    }

    fn data_url(&mut self, path: &str) -> Result<String> {
        // A browser tells a font or a raster image by its bytes, but must be told of an SVG.
        let kind = if path.to_lowercase().ends_with(".svg") {
            "image/svg+xml"
        } else {
            "application/octet-stream"
        };
        Ok(format!("data:{kind};base64,{}", encode(&self.take(path), false)?))
    }
}

fn encode(file: &Path, is_gzipped: bool) -> Result<String> {
    let bytes = fs::read(file).with_context(|| format!("cannot read {}", file.display()))?;
    if !is_gzipped {
        return Ok(BASE64_STANDARD.encode(bytes));
    }
    let mut packed = Vec::new();
    GzEncoder::new(&bytes[..], Compression::default()).read_to_end(&mut packed)?;
    Ok(BASE64_STANDARD.encode(packed))
}

/// Gives `new` each match of `pattern` in which a group took part, and that group.
fn replace(
    pattern: &str,
    text: &str,
    mut new: impl FnMut(&str, &str) -> Result<String>,
) -> Result<String> {
    let mut outcome = Ok(());
    let text = Regex::new(pattern)?.replace_all(text, |found: &Captures| {
        let made = found.iter().skip(1).flatten().next().map(|path| new(&found[0], path.as_str()));
        made.and_then(|made| made.map_err(|error| outcome = Err(error)).ok())
            .unwrap_or_else(|| found[0].to_owned())
    });
    outcome.map(|()| text.into_owned())
}
