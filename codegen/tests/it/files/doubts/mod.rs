//! Each doubt: files that raise it, and files that only look as if they should.

mod comments;
mod notes;
mod other_format;
mod rows;
mod values;

use fks_codegen::Doubt;

use super::builder::{assert_says, read_set, set_of};
use crate::expect::{generate, table};

/// A file's name with its flags, and its text.
type File<'a> = (&'a str, &'a str);

fn run((command, text): File<'_>, more: &str) -> crate::folder::Outcome {
    let (name, flags) = command.split_once(' ').unwrap_or((command, ""));
    generate(name, text, format!("{flags} {more}").trim())
}

/// The file is refused with the doubt's name last, after the `cure`.
#[track_caller]
fn raises(doubt: Doubt, file: File<'_>, cure: &str) {
    let outcome = run(file, "");
    outcome.fails(cure);
    assert!(outcome.errors.ends_with(&format!("`--allow {doubt}`\n")), "{}", outcome.errors);
    assert!(outcome.printed.is_empty() && outcome.errors.lines().count() == 1);
    let allowed = run(file, &format!("--allow {doubt}")).errors;
    assert!(!allowed.contains(&format!("--allow {doubt}")), "{allowed}");
}

/// With `more` flags, the file gives these entries and no message.
#[track_caller]
fn reads(file: File<'_>, more: &str, entries: &str) {
    run(file, more).gives(&table(entries)).silently();
}

#[test]
fn a_build_script_is_told_of_methods_and_allows_each_doubt_alone() {
    let text = "# words\nif\u{200b}";
    assert_says(
        read_set("a.txt", text, |file| file),
        &[".comment_lines(", ".allow(Doubt::Comments)"],
    );
    assert_says(read_set("a.txt", text, |file| file.allow(Doubt::Comments)), &["Doubt::Invisible"]);
    let both = read_set("a.txt", text, |file| file.allow(Doubt::Comments).allow(Doubt::Invisible));
    assert_eq!(both, set_of(&["# words", "if\u{200b}"]));
}

#[test]
fn every_allowed_doubt_is_recorded() {
    let flags = "--allow comments --allow invisible";
    generate("a.txt", "a", flags).gives(&format!("fks generate a.txt {flags} --name T\n"));
    generate("a.txt", "a", "--allow all").fails("`uneven-rows`, `comments`");
}
