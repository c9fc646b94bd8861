//! Random tables, written in every dialect and read back, with each hint followed.

use super::dice::Dice;
use super::flags::{Flag, flags, following, hints, is_open};
use crate::effort::quick_or_full;
use crate::expect::texts;
use crate::folder::{Folder, Outcome};

const CELLS: &[&str] = &[
    "a",
    "pear",
    "New York",
    "1",
    "2,5",
    "1,000",
    "x;y",
    "a|b",
    "tab\there",
    "\"",
    "say \"hi\"",
    "#1",
    "two\nlines",
    "cr\rlf\r\n",
    " lead",
    "trail ",
    "é",
    "key",
    "-",
    "1;2;3",
    "a, b",
];

impl Dice {
    fn table(&mut self) -> Vec<(&'static str, &'static str)> {
        let mut entries: Vec<(&str, &str)> = Vec::new();
        for _ in 0..1 + self.below(5) {
            let key = self.pick(CELLS);
            if entries.iter().all(|(other, _)| *other != key) {
                entries.push((key, self.pick(CELLS)));
            }
        }
        entries
    }
}

fn quoted(cell: &str, delimiter: char, always: bool) -> String {
    if always || cell.contains([delimiter, '"', '\r', '\n']) || cell.trim() != cell {
        format!("\"{}\"", cell.replace('"', "\"\""))
    } else {
        cell.to_owned()
    }
}

/// A file, and how its writer would ask for its table.
struct Written {
    name: &'static str,
    text: String,
    flags: String,
    /// Whether the flags leave nothing to guess.
    is_stated: bool,
}

type Entries = Vec<(&'static str, &'static str)>;

/// Flags for the two columns, and the header that they need.
fn columns(dice: &mut Dice) -> (String, Option<(&'static str, &'static str)>) {
    let choices =
        ["--key key --value value", "--key 1 --value 2 --header", "--key 1 --value 2 --no-header"];
    let flags = dice.pick(&choices);
    (flags.to_owned(), (!flags.ends_with("no-header")).then_some(("key", "value")))
}

fn delimited(dice: &mut Dice, entries: &mut Entries) -> Written {
    let delimiter = dice.pick(&[',', ';', '\t', '|']);
    let (always, end) = (dice.below(4) == 0, dice.pick(&["\n", "\r\n", "\r"]));
    let ((mut flags, header), is_stated) = (columns(dice), dice.below(3) == 0);
    let rows = header.iter().chain(&*entries).map(|(key, value)| {
        format!(
            "{}{delimiter}{}{end}",
            quoted(key, delimiter, always),
            quoted(value, delimiter, always)
        )
    });
    if is_stated {
        flags += &format!(" --delimiter {delimiter}");
    }
    let name = dice.pick(&[if delimiter == '\t' { "a.tsv" } else { "a.csv" }, "a.txt"]);
    Written {
        name,
        text: dice.pick(&["", "\u{feff}"]).to_owned() + &rows.collect::<String>(),
        flags,
        is_stated,
    }
}

/// Keeps the entries that can stand without quotes, where the key has no `delimiter`.
fn retain_bare(entries: &mut Entries, delimiter: char) {
    let is_bare = |cell: &str| cell.trim() == cell && !cell.contains(['\r', '\n', '\t']);
    entries.retain(|(key, value)| {
        is_bare(key) && is_bare(value) && !key.contains(delimiter) && *key != "key"
    });
    entries.push(("last", "row"));
}

fn lined_up(dice: &mut Dice, entries: &mut Entries) -> Written {
    retain_bare(entries, ' ');
    let (flags, header) = columns(dice);
    let rows = header.iter().chain(&*entries).map(|(key, value)| {
        format!("{}{key}{}{value}\n", dice.pick(&["", " "]), dice.pick(&[" ", "    ", "\t", " \t"]))
    });
    let text = rows.collect();
    // Without a header, only the user can know that a value goes on past a space.
    let is_stated = header.is_none() || dice.below(2) == 0;
    let flags = if is_stated {
        flags.replace("--value value", "--value 2").replace("--value 2", "--value 2-")
    } else {
        flags
    };
    Written { name: "a.txt", text, flags: flags + " --delimiter whitespace --no-quotes", is_stated }
}

fn without_quotes(dice: &mut Dice, entries: &mut Entries) -> Written {
    retain_bare(entries, '\t');
    let ((flags, header), is_stated) = (columns(dice), dice.below(2) == 0);
    let text =
        header.iter().chain(&*entries).map(|(key, value)| format!("{key}\t{value}\n")).collect();
    Written {
        name: "a.tsv",
        text,
        flags: flags + if is_stated { " --no-quotes" } else { "" },
        is_stated,
    }
}

fn commented(dice: &mut Dice, entries: &mut Entries) -> Written {
    entries.retain(|(key, _)| !key.starts_with('#'));
    entries.push(("last", "C#"));
    let (flags, header) = columns(dice);
    let rows = header.iter().chain(&*entries).map(|(key, value)| {
        let comment = dice.pick(&["", "# a note\n", "# one, two, \"three\n"]);
        format!("{comment}{},{}\n", quoted(key, ',', false), quoted(value, ',', false))
    });
    let text = "# the start\n".to_owned() + &rows.collect::<String>();
    let option = dice.pick(&["", " --comment #", " --comment-lines #"]);
    Written {
        name: "a.csv",
        text,
        flags: flags + " --delimiter ," + option,
        is_stated: option.contains("lines"),
    }
}

fn json(dice: &mut Dice, entries: &mut Entries) -> Written {
    let record = |(key, value): &(&str, &str)| format!("{{\"key\":{key:?},\"value\":{value:?}}}");
    let records = Vec::from_iter(entries.iter().map(record));
    let (name, text, more) = match dice.below(3) {
        0 => ("a.jsonl", records.join("\n"), ""),
        1 => ("a.json", format!("[{}]", records.join(",")), ""),
        _ => ("a.json", format!("{{\"all\":[{}]}}", records.join(",")), " --records /all"),
    };
    Written { name, text, flags: format!("--key key --value value{more}"), is_stated: true }
}

#[test]
fn a_file_gives_its_own_table_or_a_message_whose_hints_cure_it() {
    let (files, mut silent, mut followed) = (quick_or_full(400, 1500), 0, 0);
    for seed in 0..files {
        let dice = &mut Dice::new(seed);
        let mut entries = dice.table();
        let writers =
            [json, lined_up, without_quotes, commented, delimited, delimited, delimited, delimited];
        let Written { name, text, flags: given, is_stated } =
            writers[seed as usize % 8](dice, &mut entries);
        let folder = Folder::with(name, &text);
        let run = |flags: &[Flag]| -> Outcome {
            folder.run(&format!("generate {name} --name T"), |command| command.args(flags.concat()))
        };
        // Some keys hold line ends and tabs, and some rows look like comments or like two.
        let allowed = if is_stated { " --allow comments --allow multiline-cells" } else { "" };
        let given = format!("{given} --allow invisible{allowed}");
        let outcome = run(&flags(&given));
        let is_right = outcome.printed.contains(&texts(&entries));
        let context = format!("{name} {given}: {text:?}\n{}", outcome.errors);
        assert!(is_right || !is_stated && !outcome.succeeded, "{context}");
        silent += u64::from(outcome.errors.is_empty());

        for message in outcome.errors.lines() {
            let doubt = message.split("; ").next().unwrap();
            for hint in hints(message).filter(|hint| !is_open(hint)) {
                let after = run(&following(&flags(&given), hint.clone())).errors;
                assert!(!after.contains(doubt), "{hint:?} does not help\n{context}\n{after}");
                followed += 1;
            }
        }
    }
    assert!(silent > files * 2 / 3, "only {silent} files were read without a message");
    assert!(followed > files / 10, "only {followed} hints were followed");
}
