//! Seeded files, against a plain reading: every field, every index, and misses.

use std::fmt::Debug;
use std::fs;
use std::process::Command;

use super::records;
use crate::compiler::{run_silently, rustc};
use crate::effort::quick_or_full;
use crate::files::dice::Dice;
use crate::folder::Folder;

/// One value.
#[derive(Clone)]
struct Item {
    text: String,
    /// How `Debug` shows it, which is also Rust source.
    shown: String,
}

#[derive(Clone, Copy, PartialEq)]
enum Arity {
    One,
    Optional,
    List,
}

struct Field {
    ty: &'static str,
    arity: Arity,
    /// The flag of its index.
    index: Option<&'static str>,
    rows: Vec<Vec<Item>>,
}

const TYPES: [&str; 14] = [
    "&str", "&str", "&str", "&[u8]", "u8", "i8", "u32", "i64", "u128", "i128", "usize", "char",
    "bool", "f64",
];

fn item(ty: &str, dice: &mut Dice) -> Item {
    fn plain(value: impl Debug) -> Item {
        Item { text: format!("{value:?}"), shown: format!("{value:?}") }
    }
    const PIECES: [&str; 10] =
        ["a", "A", "b", "é", "\"", "\\", ",", "x y", "//", "sixteen bytes on"];
    let text = String::from_iter((0..=dice.below(3)).map(|_| dice.pick(&PIECES)));
    // Small and extreme numbers, so that keys repeat and each width occurs.
    let small = dice.below(300) as i128;
    let number =
        dice.pick(&[small, -small, small << 20, small << 55, i128::MAX - small, i128::MIN + small]);
    match ty {
        "&str" => Item { shown: format!("{text:?}"), text },
        "&[u8]" => Item { shown: format!("{:?}", text.as_bytes()), text },
        "u8" => plain(number as u8),
        "i8" => plain(number as i8),
        "u32" => plain(number as u32),
        "i64" => plain(number as i64),
        "u128" => plain(number as u128),
        "i128" => plain(number),
        "usize" => plain(number as u32),
        "bool" => plain(small % 2 == 0),
        "f64" => plain(number as f64 / 7.0),
        _ => {
            let character = dice.pick(&['a', 'A', '\'', 'é', '語', '🦀']);
            Item { text: character.into(), shown: format!("{character:?}") }
        }
    }
}

impl Field {
    fn draw(rows: usize, has_separator: bool, dice: &mut Dice) -> Self {
        let ty = dice.pick(&TYPES);
        // The type `&[u8]` is a list of numbers just if there is a separator.
        let arities: &[_] = match (ty, has_separator) {
            ("&[u8]", true) => &[Arity::List],
            ("u8", false) => &[Arity::One, Arity::Optional],
            _ => &[Arity::One, Arity::Optional, Arity::List],
        };
        let arity = dice.pick(arities);
        let mut row = |at: usize| {
            let len = match arity {
                Arity::Optional if at > 0 => dice.below(2),
                Arity::List => dice.below(4).max(usize::from(at == 0)),
                _ => 1,
            };
            Vec::from_iter((0..len).map(|_| item(ty, dice)))
        };
        let rows = (0..rows).map(&mut row).collect();
        let index = dice
            .pick(&[None, Some("by"), Some("all-by")])
            .filter(|_| !["bool", "f64"].contains(&ty));
        Self { ty, arity, index, rows }
    }

    /// Its type, and one row in JSON and in `Debug`, each with its items in place of `…`.
    fn forms(&self, row: usize) -> [&'static str; 3] {
        match (self.arity, self.rows[row].is_empty()) {
            (Arity::One, _) => ["…", "…", "…"],
            (Arity::Optional, true) => ["Option<…>", "null", "None"],
            (Arity::Optional, false) => ["Option<…>", "…", "Some(…)"],
            (Arity::List, _) => ["&[…]", "[…]", "[…]"],
        }
    }

    fn joined(&self, row: usize, write: impl Fn(&Item) -> String, joint: &str) -> String {
        Vec::from_iter(self.rows[row].iter().map(write)).join(joint)
    }
}

/// Prints one file as a module. Gives the statements that show it, and what they must print.
fn case(folder: &Folder, seed: u64) -> (String, String) {
    let dice = &mut Dice::new(seed);
    let (rows, is_csv) = (dice.pick(&[1, 2, 5, 40, 300]), dice.one_in(2));
    let fields = Vec::from_iter((0..=dice.below(5)).map(|_| Field::draw(rows, is_csv, dice)));
    let (rule, ignores_case) = (dice.pick(&["first", "last"]), dice.one_in(2));

    // The first column keeps any row from being blank, or a note.
    let mut text = if is_csv {
        format!("id,id2{}\n", String::from_iter((0..fields.len()).map(|at| format!(",f{at}"))))
    } else {
        String::new()
    };
    let mut expected = String::new();
    for row in 0..rows {
        let (mut cells, mut shown) = (String::new(), Vec::new());
        for (at, field) in fields.iter().enumerate() {
            let [_, json, debug] = field.forms(row);
            shown.push(format!(
                "f{at}: {}",
                debug.replace('…', &field.joined(row, |it| it.shown.clone(), ", "))
            ));
            cells += &match is_csv {
                true => {
                    format!(",\"{}\"", field.joined(row, |it| it.text.replace('"', "\"\""), "|"))
                }
                false if json == "null" && row % 2 == 0 => continue,
                false => format!(
                    ", \"f{at}\": {}",
                    json.replace('…', &field.joined(row, |it| format!("{:?}", it.text), ", "))
                ),
            };
        }
        text += &if is_csv {
            format!("{row},x{cells}\n")
        } else {
            format!("{{\"id\": {row}{cells}}}\n")
        };
        expected += &format!("T {{ {} }}\n", shown.join(", "));
    }

    let mut flags = format!("--name T --duplicates {rule} --seed {seed} --output case_{seed}.rs");
    let mut statements = "for row in T::all() { println!(\"{:?}\", row); }\n".to_owned();
    for (at, field) in fields.iter().enumerate() {
        flags += &format!(" --field f{at}: {}", field.forms(0)[0].replace('…', field.ty));
        let Some(index) = field.index else { continue };
        let folds = ignores_case && field.ty.starts_with('&');
        flags += &format!(" --{index} f{at}");
        // Other drawn values are misses, or further hits.
        let others = Vec::from_iter((0..8).map(|_| item(field.ty, dice)));
        let queries = Vec::from_iter(field.rows.iter().flatten().chain(&others));
        for query in &queries {
            let has = |it: &Item| {
                if folds {
                    it.text.eq_ignore_ascii_case(&query.text)
                } else {
                    it.text == query.text
                }
            };
            let found = (0..rows).filter(|&row| field.rows[row].iter().any(has));
            let found = match (index, rule) {
                ("by", "first") => Vec::from_iter(found.min()),
                ("by", _) => Vec::from_iter(found.max()),
                _ => found.collect(),
            };
            expected += &format!("{found:?}\n");
        }
        let source = |it: &&Item| {
            if field.ty.starts_with('&') { format!("{:?}", it.text) } else { it.shown.clone() }
        };
        let (queries, method) =
            (Vec::from_iter(queries.iter().map(source)).join(", "), index.replace('-', "_"));
        statements +=
            &format!("for &key in &[{queries}] {{ show(T::{method}_f{at}(key), T::all()); }}\n");
    }
    if ignores_case && fields.iter().any(|it| it.index.is_some() && it.ty.starts_with('&')) {
        flags += " --ignore-ascii-case";
    }
    if is_csv && fields.iter().any(|it| it.arity == Arity::List) {
        flags += " --list-separator |";
    }
    let name = if is_csv { "a.csv" } else { "a.jsonl" };
    fs::write(folder.path(name), &text).unwrap();
    let errors = records(folder, name, &flags).errors;
    assert_eq!(errors, "", "{flags}\n{text:.500}");
    (
        format!("{{ mod it {{ include!(\"case_{seed}.rs\"); }} use it::T; {statements} }}\n"),
        expected,
    )
}

#[test]
fn drawn_files_agree_with_a_plain_reading() {
    let folder = Folder::with("main.rs", "");
    let (statements, expected): (String, String) =
        (0..quick_or_full(30, 120)).map(|seed| case(&folder, seed)).unzip();
    let show = "fn show<T: Ord>(found: impl IntoIterator<Item = T>, all: impl Iterator<Item = T>) {
        let all: Vec<T> = all.collect();
        println!(\"{:?}\", found.into_iter().map(|row| all.binary_search(&row).unwrap()).collect::<Vec<_>>());
    }";
    fs::write(folder.path("main.rs"), format!("{show}\nfn main() {{ {statements} }}")).unwrap();
    run_silently(&folder, rustc().args(["main.rs", "--edition=2021"]));
    let printed =
        String::from_utf8(Command::new(folder.path("main")).output().unwrap().stdout).unwrap();
    printed
        .lines()
        .zip(expected.lines())
        .for_each(|(printed, expected)| assert_eq!(printed, expected));
    assert!(
        printed.len() == expected.len() && expected.contains("\n[]\n") && expected.contains("None")
    );
}
