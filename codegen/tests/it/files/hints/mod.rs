//! A user who does what the messages say ends with the right table, or with an error.
//!
//! `FKS_TEST_CASES` sets how many files of each kind there are.

mod documents;
mod pairs;
mod sheets;

use std::env;

use fks_codegen::{MapBuilder, SetBuilder};

use super::dice::Dice;
use super::flags::{Flag, flags, following, hints, is_open, kept};
use crate::effort::quick_or_full;
use crate::folder::Folder;

/// A file whose right table is known.
#[derive(Default)]
struct Known {
    name: &'static str,
    text: String,
    flags: String,
    table: String,
    /// How many rows stand above the table, and below it.
    around: [usize; 2],
}

/// A set, or a map with values of this type.
fn table(entries: &[(String, String)], value_type: Option<&str>) -> String {
    let Some(ty) = value_type else {
        return SetBuilder::new().entries(entries.iter().map(|it| &it.0)).to_static("T").unwrap();
    };
    let source = |value: &str| match ty {
        "&str" => format!("\"{}\"", value.escape_default()),
        _ => value.to_owned(),
    };
    let entries = entries.iter().map(|(key, value)| (key, source(value)));
    MapBuilder::new().entries(entries).value_type(ty).to_static("T").unwrap()
}

impl Known {
    /// A message's first cure, unless that is to allow a doubt. The user counts the rows only where
    /// it leaves the number open.
    fn first_cure(&self, message: &str) -> Option<Flag> {
        let mut hint = hints(message).next().filter(|hint| hint[0] != "--allow")?;
        if is_open(&hint) {
            hint.push(self.around[usize::from(hint[0] == "--skip-last")].to_string());
        }
        Some(hint)
    }

    /// Follows each message's first cure until there is none. Whether any way leads to a table.
    fn follow(&self, folder: &Folder, given: &[Flag], steps: usize) -> bool {
        let command = format!("generate {} --name T", self.name);
        let outcome = folder.run(&command, |command| command.args(given.concat()));
        let context = format!(
            "{} {given:?} after {}:\n{}\n{}",
            self.name, self.flags, self.text, outcome.errors
        );
        let is_clean = self.around == [0, 0] && self.flags.contains("--key code");
        let alarms = ["title", "preamble", "footnote", "--skip-rows", "--skip-last"];
        assert!(!is_clean || !alarms.iter().any(|it| outcome.errors.contains(it)), "{context}");
        assert!(steps < 6, "the hints do not end for {context}");

        let next = |message| Some(following(&kept(given, message), self.first_cure(message)?));
        let ways = outcome.errors.lines().filter_map(next);
        let ends = Vec::from_iter(ways.map(|flags| self.follow(folder, &flags, steps + 1)));
        if !ends.is_empty() {
            return ends.contains(&true);
        }
        assert!(
            !outcome.succeeded || outcome.printed.contains(&self.table),
            "a wrong table of {context}"
        );
        outcome.succeeded
    }
}

/// Nine in ten files must end as their table, lest errors alone pass the test.
fn check(draw: fn(&mut Dice) -> Known, count: u64) {
    let count = quick_or_full(count, 600);
    let count = env::var("FKS_TEST_CASES").map_or(count, |count| count.parse().unwrap());
    let ends_as_table = |&seed: &u64| {
        let file = draw(&mut Dice::new(seed));
        file.follow(&Folder::with(file.name, &file.text), &flags(&file.flags), 0)
    };
    let tables = (0..count).filter(ends_as_table).count() as u64;
    println!("{tables} of {count} files end as their table");
    assert!(10 * tables >= 9 * count, "only {tables} of {count} files end as their table");
}

#[test]
fn hints_lead_through_a_spreadsheet() {
    check(sheets::draw, 150);
}

#[test]
fn hints_lead_into_nested_json() {
    check(documents::nested_json, 40);
}

#[test]
fn hints_lead_to_an_equals_sign_or_a_colon() {
    check(pairs::with_marks, 40);
}

#[test]
fn hints_lead_to_both_separators_of_a_number() {
    check(pairs::with_separators, 40);
}
