//! Holds the source to the layout in docs/architecture.md.

use std::fs;
use std::path::{Path, PathBuf};

use crate::protocols;

/// Each may import only itself and those before it.
const LAYERS: [&str; 11] = [
    "support",
    "can",
    "model",
    "transport",
    "simulator",
    "io",
    "exchange",
    "protocols",
    "engine",
    "view",
    "cli",
];

/// The same within `engine/`.
const ENGINE: [&str; 20] = [
    "curve", "intake", "window", "stream", "names", "expect", "sensors", "classify", "config", "filter",
    "coverage", "discover", "health", "analysis", "observer", "series", "table", "plots", "trial", "compare",
];

struct SourceFile {
    path: PathBuf,
    layer: &'static str,
    /// Without comments and tests.
    code: String,
}

fn sources() -> Vec<SourceFile> {
    fn files(folder: &Path) -> Vec<PathBuf> {
        let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
        paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
    }
    let is_test = |path: &Path| {
        let is_for_tests = |part: &str| {
            part.trim_end_matches(".rs").ends_with("tests") || ["testing.rs", "surface.rs"].contains(&part)
        };
        path.iter().filter_map(|part| part.to_str()).any(is_for_tests)
    };
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut sources = Vec::new();
    let paths = fs::read_dir(&root).unwrap().map(|entry| entry.unwrap().path());
    for folder in paths.filter(|path| path.is_dir() && !path.ends_with("selftest")) {
        let layer = LAYERS.into_iter().find(|layer| folder.ends_with(layer));
        let layer = layer.unwrap_or_else(|| panic!("{folder:?} has no place among the layers"));
        for file in files(&folder).iter().filter(|file| file.extension() == Some("rs".as_ref())) {
            let path = file.strip_prefix(&root).unwrap().to_owned();
            if !is_test(&path) {
                sources.push(SourceFile { path, layer, code: code(&fs::read_to_string(file).unwrap()) });
            }
        }
    }
    sources
}

fn code(text: &str) -> String {
    let before_tests = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    before_tests.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

/// The top-level modules that the code refers to.
fn imports(code: &str) -> Vec<&str> {
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    code.split("crate::")
        .skip(1)
        .map(|rest| rest.split(|character| !is_word(character)).next().unwrap())
        .collect()
}

/// Help texts may mention a protocol. A path, an identifier or a string of just the name acts on it.
fn names(code: &str, name: &str) -> bool {
    let marks = [format!("\"{name}\""), format!("{name}::"), format!("::{name}")];
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    marks.iter().flat_map(|mark| code.match_indices(mark)).any(|(start, mark)| {
        let (before, after) = (&code[..start], &code[start + mark.len()..]);
        // A transport is named after its standard, and is there for any protocol to use.
        !(mark.starts_with(is_word) && before.ends_with(is_word)
            || mark.ends_with(is_word) && after.starts_with(is_word)
            || before.trim_end_matches("::").ends_with("transport"))
    })
}

#[test]
fn imports_run_one_way() {
    let mut faults = Vec::new();
    for SourceFile { path, layer, code } in sources() {
        let allowed = &LAYERS[..=LAYERS.iter().position(|known| *known == layer).unwrap()];
        let against = imports(&code).into_iter().filter(|import| !allowed.contains(import));
        faults.extend(against.map(|import| format!("{} imports crate::{import}", path.display())));
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn the_engines_imports_run_one_way() {
    let mut faults = Vec::new();
    for SourceFile { path, code, .. } in sources().into_iter().filter(|source| source.layer == "engine") {
        let module = path.iter().nth(1).unwrap().to_str().unwrap().trim_end_matches(".rs");
        if module == "mod" {
            continue;
        }
        let place = ENGINE
            .iter()
            .position(|known| *known == module)
            .unwrap_or_else(|| panic!("{path:?} has no place"));
        let is_root = path.iter().count() == 2 || path.iter().count() == 3 && path.ends_with("mod.rs");
        let uses = |later: &str| {
            code.contains(&format!("engine::{later}::"))
                || is_root && code.contains(&format!("super::{later}::"))
        };
        let against = ENGINE[place + 1..].iter().filter(|later| uses(later));
        faults.extend(against.map(|later| format!("{} imports {later}", path.display())));
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn a_protocol_is_named_only_in_its_own_folder_and_in_the_list() {
    let mut faults = Vec::new();
    for SourceFile { path, layer, code } in sources() {
        if layer == "transport" || path == Path::new("protocols/mod.rs") {
            continue;
        }
        let foreign = protocols::names()
            .filter(|name| !path.starts_with(Path::new("protocols").join(name.protocol.name())));
        let named = foreign.map(|name| name.as_str()).filter(|name| names(&code, name));
        faults.extend(named.map(|name| format!("{} names {name}", path.display())));
    }
    assert_eq!(faults, [""; 0]);
}

#[test]
fn the_search_finds_what_it_should() {
    assert_eq!(imports("use crate::view::text; use crate::{cli, io};"), ["view", ""]);
    for code in ["use crate::protocols::pdu;", "pdu::ID", "name == \"pdu\""] {
        assert!(names(code, "pdu"), "{code}");
    }
    for code in ["\"canscope list pdu\"", "transport::pdu::Sender", "apdu::X", "x::pdu_count"] {
        assert!(!names(code, "pdu"), "{code}");
    }
}
