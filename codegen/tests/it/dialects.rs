//! Random tables, written in every dialect and read back.

use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use crate::file_faults::texts;
use crate::folder::Folder;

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

struct Dice(Pcg64);

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.0.next_u32() as usize % limit
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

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

/// A file's name and text, its flags, and whether those leave nothing to guess.
fn delimited(dice: &mut Dice, entries: &[(&str, &str)]) -> (&'static str, String, String, bool) {
    let delimiter = dice.pick(&[',', ';', '\t', '|']);
    let (always, end) = (dice.below(4) == 0, dice.pick(&["\n", "\r\n", "\r"]));
    let (has_header, is_stated) = (dice.below(3) > 0, dice.below(3) == 0);
    let header = has_header.then_some(&("key", "value"));
    let rows = header.into_iter().chain(entries).map(|(key, value)| {
        format!(
            "{}{delimiter}{}{end}",
            quoted(key, delimiter, always),
            quoted(value, delimiter, always)
        )
    });
    let mut flags = match (has_header, dice.below(2)) {
        (true, 0) => "--key key --value value",
        (true, _) => "--key 1 --value 2 --header",
        (false, _) => "--key 1 --value 2 --no-header",
    }
    .to_owned();
    if is_stated {
        flags += &format!(" --delimiter {delimiter}");
    }
    let name = dice.pick(&[if delimiter == '\t' { "a.tsv" } else { "a.csv" }, "a.txt"]);
    (name, dice.pick(&["", "\u{feff}"]).to_owned() + &rows.collect::<String>(), flags, is_stated)
}

fn json(dice: &mut Dice, entries: &[(&str, &str)]) -> (&'static str, String, String, bool) {
    let record = |(key, value): &(&str, &str)| format!("{{\"key\":{key:?},\"value\":{value:?}}}");
    let records = Vec::from_iter(entries.iter().map(record));
    let (name, text, more) = match dice.below(3) {
        0 => ("a.jsonl", records.join("\n"), ""),
        1 => ("a.json", format!("[{}]", records.join(",")), ""),
        _ => ("a.json", format!("{{\"all\":[{}]}}", records.join(",")), " --records /all"),
    };
    (name, text, format!("--key key --value value{more}"), true)
}

#[test]
fn a_file_gives_its_own_table_or_a_message() {
    let (files, mut silent) = (1500, 0);
    for seed in 0..files {
        let dice = &mut Dice(Pcg64::seed_from_u64(seed));
        let entries = dice.table();
        let write = if seed % 8 == 0 { json } else { delimited };
        let (name, text, flags, is_stated) = write(dice, &entries);
        let outcome = Folder::with(name, &text).fks(&format!("generate {name} --name T {flags}"));
        let is_right = outcome.printed.contains(&texts(&entries));
        assert!(
            is_right || !is_stated && !outcome.errors.is_empty(),
            "{name} {flags}: {text:?}\n{}",
            outcome.errors
        );
        silent += u64::from(outcome.errors.is_empty());
    }
    assert!(silent > files * 2 / 3, "only {silent} files were read without a message");
}
