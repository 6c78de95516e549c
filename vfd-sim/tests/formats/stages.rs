//! The replay is a line of stages, and none imports from a later one.

use std::fs;
use std::path::{Path, PathBuf};

fn replay_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src/replay")
}

/// In the order in which `mod.rs` declares them.
fn stages() -> Vec<String> {
    let root = fs::read_to_string(replay_folder().join("mod.rs")).unwrap();
    let names = root.lines().filter_map(|line| line.strip_prefix("mod "));
    names.map(|name| name.replace(';', "")).collect()
}

fn files_of(module: &Path) -> Vec<PathBuf> {
    match fs::read_dir(module) {
        Ok(entries) => entries
            .flat_map(|entry| files_of(&entry.unwrap().path()))
            .collect(),
        Err(_) => vec![module.with_extension("rs")],
    }
}

/// The paths in `source` that reach into the replay, but not into one of the `allowed` stages.
/// Its module is `depth` levels below the replay's root, whose own items come after every stage.
fn forbidden_paths(source: &str, depth: usize, allowed: &[String]) -> Vec<String> {
    let code = source.lines().filter(|line| !line.trim().starts_with("//"));
    let words =
        code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c)));
    let to_root = "super::".repeat(depth);
    let forbidden = words.filter(|word| {
        let inside = word
            .strip_prefix(&to_root)
            .or(word.strip_prefix("crate::replay::"));
        match inside.and_then(|path| path.split("::").next()) {
            Some(stage) => !allowed.iter().any(|name| name == stage),
            // What the crate's root exports again.
            None => match word.trim_start_matches("crate::") {
                "Replay" => true,
                "ReplayReport" => !allowed.contains(&"report".into()),
                _ => false,
            },
        }
    });
    forbidden.map(String::from).collect()
}

#[test]
fn no_stage_imports_from_a_later_one() {
    let stages = stages();
    let line = "error read pins backpack decode repair join play check report run";
    assert_eq!(stages.join(" "), line);
    for (place, stage) in stages.iter().enumerate() {
        for file in files_of(&replay_folder().join(stage)) {
            let parts = file.strip_prefix(replay_folder()).unwrap().iter();
            let depth = parts.filter(|part| *part != "mod.rs").count();
            let source = fs::read_to_string(&file).unwrap();
            let forbidden = forbidden_paths(&source, depth, &stages[..=place]);
            assert_eq!(forbidden, [""; 0], "{}", file.display());
        }
    }
}

#[test]
fn an_import_from_a_later_stage_is_found_however_it_is_spelt() {
    let allowed = &stages()[..3];
    for (source, is_forbidden) in [
        ("use crate::replay::read::Signal;", false),
        ("use super::names;", false),
        ("use crate::replay::check::Finding;", true),
        ("let bus = super::super::decode::Bus::new();", true),
        ("use crate::replay::{join, read};", true),
        ("use crate::{Pin, ReplayReport};", true),
    ] {
        let found = forbidden_paths(source, 2, allowed);
        assert_eq!(!found.is_empty(), is_forbidden, "{source}");
    }
}
