//! Every file of up to three rows of up to three cells, under each header flag and kind of column.
//!
//! `FKS_TEST_STRIDE=1` reads all 599,844 files, in four minutes if optimised. By default, one in five
//! of those with two rows is read, and one in 997 of those with three.

use std::{env, fs, panic};

use fks_codegen::__private::load_for_command;
use fks_codegen::DataFile;

#[derive(Clone, Copy, PartialEq)]
enum Cell {
    Empty,
    Word,
    AfterSpace,
    Number,
}

type Row = Vec<Cell>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Columns {
    First,
    Second,
    Both,
    Typed,
    Named,
}

/// Each sequence of one to three items.
fn sequences<T: Clone>(items: &[T]) -> impl Iterator<Item = Vec<T>> {
    (1..=3).flat_map(move |len| {
        let item = move |number: usize, place| {
            items[number / items.len().pow(place) % items.len()].clone()
        };
        (0..items.len().pow(len))
            .map(move |number| (0..len).map(|place| item(number, place)).collect())
    })
}

/// No two rows are alike, so no key stands twice.
fn text_of(rows: &[Row]) -> String {
    let line = |(line, row): (usize, &Row)| {
        let cell = |(column, cell): (usize, &Cell)| match cell {
            Cell::Empty => String::new(),
            Cell::Word => format!("w{line}{column}"),
            Cell::AfterSpace => format!(" s{line}{column}"),
            Cell::Number => format!("1{line}{column}"),
        };
        Vec::from_iter(row.iter().enumerate().map(cell)).join(",") + "\n"
    };
    rows.iter().enumerate().map(line).collect()
}

/// The number of keys, unless there is a message.
fn read(file: &DataFile, header: Option<bool>, columns: Columns, name: &str) -> Option<usize> {
    let mut file = file.clone();
    match columns {
        Columns::First => &mut file,
        Columns::Second => file.key(2),
        Columns::Both => file.key(1).value(2),
        Columns::Typed => file.key(1).value(2).value_type("u8"),
        Columns::Named => file.key(name),
    };
    if let Some(header) = header {
        file.header(header);
    }
    let loaded = load_for_command(&file, None).ok().filter(|loaded| loaded.warnings.is_empty())?;
    loaded.report().ok().map(|report| report.keys)
}

/// Whether the first `count` of the rows that are not blank plainly are titles, by `docs/files.md`.
fn are_plain_titles(rows: &[(usize, &Row)], count: usize, columns: Columns) -> bool {
    let (titles, (line, first)) = (&rows[..count], rows[count]);
    let widest = rows[count..].iter().map(|(_, row)| row.len()).max().unwrap_or(0);
    let is_title = |row: &Row| {
        row[1..]
            .iter()
            .all(|&cell| cell == Cell::Empty || cell == Cell::AfterSpace && row.len() < widest)
    };
    let is_plain = |row: &Row| {
        let is_prose = row.contains(&Cell::AfterSpace);
        row.len() < widest && (is_prose || row.len() == 1 && columns != Columns::First)
    };
    let has_gap = titles.last().is_some_and(|(last, _)| last + 1 < line);
    // Its names, or types that it does not have, show which row is the header.
    let is_header = columns == Columns::Named
        || columns == Columns::Typed && first.get(1) != Some(&Cell::Number);
    titles.iter().all(|(_, row)| {
        is_title(row) || has_gap && row.iter().filter(|&&cell| cell != Cell::Empty).count() == 1
    }) && (has_gap || is_header || titles.iter().all(|(_, row)| is_plain(row)))
}

#[test]
fn none_panics_and_no_row_is_lost_in_silence() {
    let stride = env::var("FKS_TEST_STRIDE").map_or(997usize, |stride| stride.parse().unwrap());
    let rows =
        Vec::from_iter(sequences(&[Cell::Empty, Cell::Word, Cell::AfterSpace, Cell::Number]));
    let folder = tempfile::tempdir().unwrap();
    let (path, mut silent) = (folder.path().join("a.csv"), 0);
    let file = DataFile::new(&path);
    for (_, rows) in sequences(&rows)
        .enumerate()
        .filter(|(at, rows)| at % [1, stride.min(5), stride][rows.len() - 1] == 0)
    {
        let text = text_of(&rows);
        fs::write(&path, &text).unwrap();
        let filled = Vec::from_iter(
            rows.iter().enumerate().filter(|(_, row)| row.iter().any(|&cell| cell != Cell::Empty)),
        );
        // A name in the second row leaves room for a title.
        let name = if rows.get(1).is_some_and(|row| row[0] == Cell::Word) { "w10" } else { "w00" };
        let all_columns =
            [Columns::First, Columns::Second, Columns::Both, Columns::Typed, Columns::Named];
        for (header, columns) in [None, Some(true), Some(false)]
            .into_iter()
            .flat_map(|header| all_columns.map(|columns| (header, columns)))
        {
            let outcome = panic::catch_unwind(|| read(&file, header, columns, name));
            let Some(keys) =
                outcome.unwrap_or_else(|_| panic!("{text:?}, {header:?}, {columns:?}"))
            else {
                continue;
            };
            // Where each row is one cell, a row of commas is a key too.
            let has_header = header == Some(true) || columns == Columns::Named;
            let lost = filled.len().saturating_sub(keys + usize::from(has_header));
            let is_excused = || header != Some(false) && are_plain_titles(&filled, lost, columns);
            assert!(
                lost == 0 || is_excused(),
                "{text:?} loses {lost} under {header:?}, {columns:?}"
            );
            silent += 1;
        }
    }
    assert!(silent > 1000, "only {silent} readings drew no message");
}
