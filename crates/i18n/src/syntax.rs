//! Parses a Fluent file, and finds its entries in its text.

use std::ops::Range;

use fluent_bundle::FluentResource;
use fluent_syntax::ast::Entry;

/// The line between a file and its continuation, once they are joined.
macro_rules! separator {
    () => {
        "### The sequel\n"
    };
}
pub(crate) use separator;

/// The entries that can be parsed, and the byte at which each of the others begins.
pub(crate) fn parse(text: String) -> (FluentResource, Vec<usize>) {
    match FluentResource::try_new(text) {
        Ok(resource) => (resource, Vec::new()),
        Err((resource, errors)) => (resource, errors.iter().map(|error| error.pos.start).collect()),
    }
}

/// The id of each message and term, and the bytes of `text` that hold it.
pub(crate) fn entries(text: &str) -> Vec<(&str, Range<usize>)> {
    let resource = parse(text.to_owned()).0;
    let ids = resource.entries().filter_map(|entry| match entry {
        Entry::Message(it) => Some((place(it.id.name, &resource), it.id.name.len())),
        // A term's id follows a hyphen.
        Entry::Term(it) => Some((place(it.id.name, &resource) - 1, it.id.name.len() + 1)),
        _ => None,
    });
    let ids: Vec<(usize, usize)> = ids.collect();
    let ends = ids.iter().skip(1).map(|(start, _)| *start).chain([text.len()]);
    let entry = |(&(start, length), end): (&(usize, usize), usize)| {
        let body = text[start..end].split("\n#").next().unwrap_or_default().trim_end();
        (&text[start..start + length], start..start + body.len())
    };
    ids.iter().zip(ends).map(entry).collect()
}

/// Where `id`, which is a slice of the text of `resource`, stands in that text.
pub(crate) fn place(id: &str, resource: &FluentResource) -> usize {
    id.as_ptr().addr() - resource.source().as_ptr().addr()
}
