//! Every file of up to three rows of up to three cells between commas, under each header flag and kind
//! of column. Each is refused, or gives the table of a plain reading.
//!
//! `FKS_TEST_STRIDE=1` reads all 599,844 files, in a few minutes if optimised. By default, a part
//! of those with two rows is read, and a smaller part of those with three.

use std::{env, fs};

use fks_codegen::{DataFile, Doubt, MapBuilder, SetBuilder};

use crate::effort::quick_or_full;

#[derive(Clone, Copy)]
enum Cell {
    Empty,
    Word,
    AfterSpace,
    Number,
}

/// What is asked of a file. Columns count from 0.
#[derive(Clone, Copy, Debug)]
struct Request<'a> {
    header: Option<bool>,
    /// The name of the keys' column, in place of its number.
    name: Option<&'a str>,
    key: usize,
    /// The type of the values, which are in column 1.
    value_type: Option<&'a str>,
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

/// No two cells are alike.
fn text_of(rows: &[Vec<Cell>]) -> String {
    let line = |(line, row): (usize, &Vec<Cell>)| {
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

/// The table that the manual's rules give, if they give one, and whether its rows are even and full.
fn plain_reading(text: &str, request: Request<'_>) -> Option<(String, bool)> {
    let rows = text.lines().map(|line| Vec::from_iter(line.split(',').map(str::trim)));
    let rows = Vec::from_iter(rows.filter(|row| row.concat() != ""));
    let start = match (request.name, request.header) {
        (Some(_), Some(false)) | (None, None) => return None,
        (Some(name), _) => rows.iter().position(|row| row[0] == name)? + 1,
        (None, Some(has_header)) => usize::from(has_header),
    };
    let (mut set, mut map) = (SetBuilder::new(), MapBuilder::new());
    for row in rows.get(start..)? {
        let key = row.get(request.key)?;
        set.entry(key);
        match request.value_type {
            Some("u8") => map.entry(key, row.get(1)?.parse::<u8>().ok()?.to_string()),
            Some(_) => map.entry(key, format!("{:?}", row.get(1)?)),
            None => &mut map,
        };
    }
    let table = request
        .value_type
        .map_or_else(|| set.to_static("T"), |ty| map.value_type(ty).to_static("T"));
    let is_full = |row: &Vec<&str>| row.len() == rows[0].len() && !row.contains(&"");
    Some((table.ok()?, start <= 1 && start < rows.len() && rows.iter().all(is_full)))
}

fn read(file: &DataFile, request: Request<'_>) -> Option<String> {
    let mut file = file.clone();
    file.key(request.name.map_or((request.key + 1).to_string(), str::to_owned));
    if let Some(header) = request.header {
        file.header(header);
    }
    match request.value_type {
        Some(ty) => file.value(2).value_type(ty).read_map().ok()?.to_static("T").ok(),
        None => file.read_set().ok()?.to_static("T").ok(),
    }
}

#[test]
fn each_is_read_plainly_or_refused() {
    let stated = env::var("FKS_TEST_STRIDE").map(|stride| stride.parse::<usize>().unwrap());
    let strides = stated.map_or(quick_or_full([1, 13, 2999], [1, 5, 239]), |it| [1, it.min(5), it]);
    let rows =
        Vec::from_iter(sequences(&[Cell::Empty, Cell::Word, Cell::AfterSpace, Cell::Number]));
    let folder = tempfile::tempdir().unwrap();
    let (path, mut tables) = (folder.path().join("a.csv"), 0);
    let (strict, mut lenient) = (DataFile::new(&path), DataFile::new(&path));
    lenient.allow(Doubt::UnevenRows).allow(Doubt::Notes);
    for (_, rows) in
        sequences(&rows).enumerate().filter(|(at, rows)| at % strides[rows.len() - 1] == 0)
    {
        let text = text_of(&rows);
        fs::write(&path, &text).unwrap();
        // A name in the second row leaves room for a title.
        let name = if text.contains("w10") { "w10" } else { "w00" };
        let columns = [
            (None, 0, None),
            (None, 1, None),
            (None, 0, Some("&str")),
            (None, 0, Some("u8")),
            (Some(name), 0, None),
        ];
        for header in [None, Some(true), Some(false)] {
            for (name, key, value_type) in columns {
                let request = Request { header, name, key, value_type };
                let (plain, is_ordinary) = plain_reading(&text, request).unzip();
                let [strict, lenient] = [&strict, &lenient].map(|file| read(file, request));
                let context = || format!("{text:?} under {request:?}");
                assert!(lenient.is_none() || lenient == plain, "a wrong table of {}", context());
                assert!(strict.is_none() || strict == lenient, "a doubt changes {}", context());
                assert!(strict.is_some() || is_ordinary != Some(true), "{} is refused", context());
                tables += usize::from(strict.is_some());
            }
        }
    }
    assert!(tables > 500, "only {tables} readings gave a table");
}
