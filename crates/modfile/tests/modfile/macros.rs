//! The macro language. Expected expansions are Dynare 5.3's, unless a test says otherwise.

use std::collections::BTreeMap;

use midlun_api::Span;
use midlun_modfile::{Error, Expanded, SourceFile};

const PRELUDE: &str = "@#define a = [4, 5, 6]\n@#define s = \"abc\"\n@#define f(x) = x + 1\n";

fn file(path: &str) -> Result<SourceFile, String> {
    let text = match path {
        "part.mod" => "\u{feff}@#define z = 7\npart // no line break".into(),
        "lib/part.mod" => "hidden".into(),
        "lib/only.mod" => "only\n".into(),
        "bad.mod" => "fine\n@{1 +}\n".into(),
        "open.mod" => "@#if true\n".into(),
        "functions.mod" => "\n\n\n@#define g(x) = x + \"s\"\n".into(),
        "ping.mod" => "@#include \"pong.mod\"".into(),
        "pong.mod" => "@#include \"ping.mod\"".into(),
        "big.mod" => format!("@#if 0\n{}\n@#endif", " ".repeat(1 << 20)),
        _ => match path.parse::<u32>().map_err(|_| "there is no such file")? {
            1 => "bottom".into(),
            depth => format!("@#include \"{}\"", depth - 1),
        },
    };
    Ok(SourceFile { name: path.into(), text })
}

fn expand(text: &str) -> Result<Expanded, Error> {
    let main = SourceFile { name: "model.mod".into(), text: text.into() };
    Expanded::new(main, &BTreeMap::from([("outside".into(), 2)]), &file)
}

fn expanded(text: &str) -> String {
    expand(text).unwrap_or_else(|error| panic!("{error}")).text
}

/// Each line of `table` is an expression, ` => ` and its value.
fn check(table: &str) {
    for line in table.lines() {
        let (expression, value) = line.trim().split_once(" => ").unwrap();
        assert_eq!(expanded(&format!("{PRELUDE}@{{{expression}}}")), value, "{expression}");
    }
}

/// Asserts that expanding `text` fails for `reason`, on half the stack that WebAssembly has.
#[track_caller]
fn refused(text: &str, reason: &str) {
    let text = text.to_owned();
    let run = move || expand(&text).err().map(|error| error.kind().to_string()).unwrap_or_default();
    let thread = std::thread::Builder::new().stack_size(512 << 10).spawn(run).unwrap();
    let message = thread.join().unwrap();
    assert!(message.contains(reason), "expected `{reason}`, found `{message}`");
}

/// The file, and the text in it, that a span of the expansion came from.
fn origin(expanded: &Expanded, span: Span) -> (String, String) {
    let (file, span) = expanded.source(&span);
    (file.name.clone(), file.text[span].to_owned())
}

#[test]
fn text_without_macros_is_kept_byte_for_byte() {
    let text = "\u{feff}var þ;\r\n\n  a@b @ {1} // @#define x\n".repeat(150_000);
    assert!(text.len() > 4 << 20 && expanded(&text) == text);
    assert_eq!(expanded("a\r\n\nb"), "a\r\n\nb");
}

#[test]
fn numbers_print_with_fifteen_digits() {
    check(
        "1/3 => 0.333333333333333
        1e14 => 100000000000000
        1e14 + 0.5 => 100000000000000
        1e15 => 1e+15
        123456789012345678 => 1.23456789012346e+17
        .0001 => 0.0001
        1e-5 => 1e-05
        -0 => -0
        (-1/0, NaN, Inf) => (-inf, nan, inf)",
    );
}

#[test]
fn operators_bind_as_in_dynare() {
    check(
        r#"10 - 2 - 3 * 2 / 4 => 6.5
        (-2^2, 2^-1 * 4) => (-4, 2)
        !1 == 2 => false
        TRUE || false && false => true
        (false && absent, 1 || absent) => (false, true)
        (1 < 2 == true, 2 <= 2, 2 > 2, "a" >= "b") => (true, true, false, false)
        (true == 1, "1" != 1) => (false, true)
        4 in 1:3 + 1 => true
        [1] | [2] & [3] => [1]
        (string) 2^2 + "}//" => 4}//"#,
    );
}

#[test]
fn arrays_are_built_indexed_and_combined() {
    check(
        "(5:-2:0, 5:1, 1:0:3, [1:2]) => ([5, 3, 1], [], [], [[1, 2]])
        0:0.1:0.3 => [0, 0.1, 0.2]
        (a[2], a[2:2], a[1:2, 1], a[3:1], s[2:3]) => (5, 5, [4, 5, 4], [], bc)
        (a + [4], a - [5]) => ([4, 5, 6, 4], [4, 6])
        [1, 1] | [2, 2, 1] => [1, 1, 2]
        [1, 2, 3] & [3, 1, 1] => [3, 1, 1]
        [1, 2] * [s] * [4] => [(1, abc, 4), (2, abc, 4)]
        [1, 2]^2 => [(1, 1), (1, 2), (2, 1), (2, 2)]
        [i in a when i > 4] => [5, 6]
        [f(i) for i in a when i != 5] => [5, 7]
        [i * j for (i, j) in a^2 when i < j] => [20, 24, 30]",
    );
}

#[test]
fn casts_and_functions_give_their_values() {
    check(
        r#"((bool) "FALSE", (bool) "2.5", (real) " 1.5", (real) [true]) => (false, true, 1.5, 1)
        ((tuple) a, (array) (1,), (array) s) => ((4, 5, 6), [1], [abc])
        (length(s), sum(a), isempty(()), defined(f), defined(x)) => (3, 15, true, true, false)
        (isreal(1), isstring(1), isarray(a), istuple(a)) => (true, false, true, false)
        (mod(-7, 3), min(1, 2), max(1, 2), sign(0), round(2.5)) => (-1, 1, 2, 0, 3)
        (LOG(2), normpdf(1, 2, 3)) => (0.693147180559945, 0.125794409230998)"#,
    );
}

#[test]
fn one_branch_is_taken() {
    let text =
        "@#if n == 1\none\n@#elseif n < 3\ntwo\n@#elseif n == 2\nnever\n@#else\nmany\n@#endif";
    assert_eq!(expanded(&format!("@#for n in 1:3\n{text}\n@#endfor")), "one\ntwo\nmany\n");
    let text = "@#ifndef outside\n@#if 1\na\n@#else\nb\n@#endif\n@#else\nc\n@#endif";
    assert_eq!(expanded(text), "c\n");
    assert_eq!(expanded("@#define f(x) = 1\n@#ifdef f\na\n@#endif"), "");
}

#[test]
fn loops_filter_first_and_leave_their_variable() {
    let text = "@#define k = 3\n@#for (i, j) in (1:3) * [\"x\"] when i < k\n@{j}@{i}\n\
        @#define k = 0\n@#endfor\n@#for i in []\n@#for j in absent\n@#endfor\n@#endfor\n@{i}";
    assert_eq!(expanded(text), "x1\nx2\n2");
}

#[test]
fn a_function_sees_its_arguments_and_the_latest_globals() {
    let text = "@#define g(x) = [x + y for i in [1]]\n@#define y = 1\n@{g(1)}\n\
        @#define y = 2\n@{g(1)} @{defined(i) || defined(x)}";
    assert_eq!(expanded(text), "[2]\n[3] false");
}

#[test]
fn directives_come_in_many_spellings() {
    let text = "\u{feff} @# DeFine x = 1 + \\\\ // more\r\n  outside // done \\\\\r\n\
        @#define flag\r\n@#echomacrovars(save)\r\n@#if(flag)\r\n@{x +\r\n1}\r\n@#endif // flag";
    assert_eq!(expanded(text), "4\r\n");
}

/// Dynare refuses all of these.
#[test]
fn harmless_liberties_are_let_pass() {
    check("true + outside > false => true");
    assert_eq!(expanded("@#define sum = 0\n@#if sum\n@#define ?\n@{?\n@#endif sum\na"), "a");
    let comments = "// @{x} @{outside}\n% @{\n/*/\n@{1 +} */ y' % @{\"\n";
    assert_eq!(expanded(comments), comments.replace("@{outside}", "2"));
    for code in ["/* */ @{x}", "// \n@{x}", "'50%' @{x}", "$\\%$ @{x}", "/* *// @{x}"] {
        refused(code, "is not defined");
    }
}

#[test]
fn includes_share_variables_and_search_the_paths_last() {
    let text =
        "@#includepath \"lib/\"\n@#include \"part\" + \".mod\"\n@#include \"only.mod\"\n@{z}";
    assert_eq!(expanded(text), "part // no line break\nonly\n7");
}

#[test]
fn the_first_echoes_are_kept() {
    let expanded = expand("@#for i in 1:30\n@#echo [i]\n@#endfor").unwrap();
    assert_eq!(expanded.notes().len(), 20);
    assert_eq!(expanded.notes()[19].to_string(), "model.mod:2:1: [20]");
}

#[test]
fn spans_go_back_through_loops_includes_and_interpolations() {
    let text = "@#for i in 9:10\nx@{ i }y = þ;\n@#endfor\n@#include \"part.mod\"\nend";
    let expanded = expand(text).unwrap();
    for (found, file, written) in [
        ("0", "model.mod", "@{ i }"),
        ("x10y", "model.mod", "x@{ i }y"),
        ("þ", "model.mod", "þ"),
        (";\nx", "model.mod", ";\n"),
        ("line", "part.mod", "line"),
        ("break\nen", "part.mod", "break"),
        ("end", "model.mod", "end"),
    ] {
        let at = expanded.text.rfind(found).unwrap();
        assert_eq!(origin(&expanded, at..at + found.len()), (file.into(), written.into()));
    }
    let place = |span| expanded.source(&span).1;
    let end = expanded.text.len();
    assert_eq!(place(0..0), 16..16);
    assert_eq!(place(end..end), text.len()..text.len());
    assert_eq!(place(end - 1..usize::MAX), text.len() - 1..text.len());
    assert_eq!(origin(&Expanded::default(), 3..9), Default::default());
    assert_eq!(origin(&expand("plain text").unwrap(), 6..10).1, "text");
}

#[test]
fn a_large_model_is_well_within_the_limits() {
    let text = "@#for i in 1:400\ny@{i} = 0\n@#for lag in 1:150\n@#if lag > 0\n\
        + b@{i}_@{lag} * y@{i}(-@{lag})\n@#endif\n@#endfor\n;\n@#endfor";
    assert!(expanded(text).ends_with("+ b400_150 * y400(-150)\n;\n"));
    assert_eq!(expanded(&format!("@{{0{}}}", " + 1".repeat(40_000))), "40000");
}

#[test]
fn size_is_limited() {
    refused(&format!("@#for i in 1:5000\n{}\n@#endfor", "x".repeat(1000)), "expanded text");
    refused("@{1:inf}", "more than 1000000 items");
    refused("@{(1:2000)^3}", "more than 1000000 items");
    for (start, twice, reason) in [
        ("\"s\"", "x + x", "string is longer"),
        ("[1]", "x + x", "items"),
        ("1", "[x, x]", "items"),
    ] {
        let text = format!("@#define x = {start}\n@#for i in 1:99\n@#define x = {twice}\n@#endfor");
        refused(&text, reason);
    }
    refused(&format!("@{{0{}}}", "+1".repeat(60_000)), "tokens");
    refused(&format!("@{{{}}}", "x".repeat(201)), "name is longer");
}

#[test]
fn nesting_is_limited() {
    refused(&"@#if 1\n".repeat(101), "nested more than 100");
    for opener in ["(", "[", "-", "f(", "a[", "(real)", "[1 for i in ", "[1 for ", "2^-"] {
        refused(&format!("@{{{}", opener.repeat(50_000)), "nested more than 64");
    }
    refused("@#define g(x) = g(x + 1)\n@{g(1)}", "nested more than 128");
    refused("@#define g() = [g() for i in [1]]\n@{g()}", "nested more than 128");
    refused("@#define x = 1\n@#for i in 1:99\n@#define x = [x]\n@#endfor", "nested more than 32");
}

#[test]
fn work_is_limited() {
    let often = |body: &str| {
        format!("@#define a = 1:9999\n@#for i in a\n@#for j in a\n{body}\n@#endfor\n@#endfor")
    };
    for body in ["@#if 0\n@#endif", "@{\"\"}@{a == a}", "@#echo a", "@#echo 0 in a", "@#echo 1/3"] {
        refused(&often(body), "too much work");
    }
    refused(&often(&format!("@#if 0\n{}\n@#endif", "x".repeat(1 << 20))), "too much work");
    refused(&format!("@#define g() = 1{}\n", "+1".repeat(9999)).repeat(50), "too much work");
    refused("@{[]^1e18}", "too much work");
    refused("@{(1:99999) | (1:99999)}", "too much work");
    refused("@#define g(n) = n < 1 || g(n - 1) && g(n - 1)\n// @{g(30)}", "too much work");
    refused(&"@#include \"big.mod\"\n".repeat(100), "too much work");
}

#[test]
fn includes_are_limited() {
    assert_eq!(expanded("@#include \"20\""), "bottom\n");
    refused("@#include \"21\"", "nested more than 20");
    assert!(expand(&"@#include \"1\"\n".repeat(200)).is_ok());
    refused(&"@#include \"1\"\n".repeat(201), "more than 200 times");
    refused("@#for i in 1:51\n@#includepath (string) i\n@#endfor", "more than 50");
    refused("@#include (string) (1:999)", "path is longer");
}

const MISTAKES: &[&str] = &[
    "@#if 1",
    "@#for i in a",
    "@#endif",
    "@#if 1\n@#else\n@#elseif 1\n@#endif",
    "@#if 0\n@#else if 0\n@#endif",
    "@#for i in a\n@#if 1\n@#endfor",
    "@#defnie x = 1",
    "@#define x 1",
    "@#define x = 1;",
    "@#define x = 'text'",
    "@#define x = \"text",
    "@#define exp(x) = 1",
    "@#if outside = 1\n@#endif",
    "@#if s\n@#endif",
    "@#for i in 3\n@#endfor",
    "@#for (i, j) in a\n@#endfor",
    "@#error \"no \" + s",
    "y = @{outsde};",
    "y = @{1 + 2;",
    "@{lenght(a)}",
    "@{f(1, 2)}",
    "@{erf(1)}",
    "@{1d2}",
    "@{2^3^2}",
    "@{3 > 2 >= 1}",
    "@{a[0]}",
    "@{a^0}",
    "@{s + 1}",
    "@{(real) s}",
    "@#define t = \"þ\"\n@{t[1]}",
    "@#define g(s, t) = s + t\n@{g(\"x\", s)}",
    "@#include \"absent.mod\"",
    "@#include \"bad.mod\"",
    "@#include \"open.mod\"\n@#endif",
    "@#include \"ping.mod\"",
    "@#include \"functions.mod\"\n@{g(1)}",
];

#[test]
fn each_mistake_is_placed_and_explained() {
    let explain = |mistake| expand(&format!("{PRELUDE}{mistake}")).unwrap_err().to_string();
    insta::assert_snapshot!(MISTAKES.iter().map(explain).collect::<Vec<_>>().join("\n\n"));
}
