//! Our own error messages: each `tests/ui/*.rs` must draw just those in the `.stderr` beside it.
//!
//! `FKS_TEST_RECORD=1` records new ones. trybuild would build every dependency a second time.

use std::{env, fs};

use crate::harness::outcome::Diagnostic;
use crate::harness::scratch::{Action, Scratch};
use crate::harness::settings::lints_count;

#[test]
fn error_messages_are_as_recorded() {
    let paths = fs::read_dir("tests/ui").unwrap().map(|file| file.unwrap().path());
    let programs =
        Vec::from_iter(paths.filter(|path| path.extension().is_some_and(|it| it == "rs")));
    assert!(!programs.is_empty());
    for program in programs {
        let name = program.file_stem().unwrap().to_str().unwrap();
        let (source, path) = (fs::read_to_string(&program).unwrap(), format!("tests/ui/{name}.rs"));
        let outcome =
            Scratch::new(&format!("ui_{name}"), 2024, "fks", &source).outcome(Action::Check);
        let shown = String::from_iter(outcome.errors.iter().map(|error| &*error.rendered));
        let shown = shown.trim_end().replace("src/main.rs", &path) + "\n";
        let record = program.with_extension("stderr");
        if env::var_os("FKS_TEST_RECORD").is_some() {
            fs::write(&record, &shown).unwrap();
        }
        let recorded = fs::read_to_string(record).unwrap().replace('\r', "");
        let agrees = if lints_count() {
            shown == recorded && outcome.warnings.is_empty()
        } else {
            has_our_words_and_places(&recorded.replace(&path, "src/main.rs"), &outcome.errors)
        };
        assert!(agrees, "{name}.rs now draws:\n{outcome}");
    }
}

/// The rest of a record is rustc's to word and to draw.
fn has_our_words_and_places(recorded: &str, errors: &[Diagnostic]) -> bool {
    let paragraphs = Vec::from_iter(recorded.split("\n\n"));
    let has = |paragraph: &str, error: &Diagnostic| {
        paragraph.contains(&format!(": {}\n", error.message))
            && paragraph.contains(&format!("--> {}\n", error.place))
    };
    paragraphs.len() == errors.len()
        && paragraphs.iter().all(|paragraph| errors.iter().any(|error| has(paragraph, error)))
}
