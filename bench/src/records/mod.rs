//! Records, beside phf with an array of structs: speed, size, and what they cost to build.

mod sheet;

use std::path::Path;
use std::{env, fs};

use anyhow::Result;
use common::generated;
use fks_codegen::{DataFile, RecordsBuilder};

use crate::costs::programs::{self, main_with};
use crate::costs::project::{Binary, Project};
use crate::costs::{median, seconds};
use sheet::{Field, Sheet};

const PHF: &str = "phf = '=0.14.0'";

pub fn report(folder: Option<&Path>) -> Result<()> {
    let sheets = sheet::load(folder)?;
    println!(
        "| Finding a row and reading its name (rows) | ns | phf | Times as fast |\n|---|--:|--:|--:|"
    );
    sheets.iter().try_for_each(race)?;
    println!(
        "\n| Added to a program (rows) | Bytes | phf | Ratio | Relocations | With a tenth of the rows | phf | Bytes of what is never called |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    sheets.iter().try_for_each(sizes)?;
    println!(
        "\n| Rows with a key and a list of strings | `RecordsBuilder` | A debug build | Its peak memory |\n|--:|--:|--:|--:|"
    );
    [100_000, 1_000_000].into_iter().try_for_each(scale)
}

/// One program has all three tables. Each must give the sum that a plain reading gives.
fn race(sheet: &Sheet) -> Result<()> {
    let race_of = |(at, Field { name, ty, .. }): (usize, &Field)| {
        let rows = (0..sheet.rows.len())
            .map(|row| format!("({}, {}),", sheet.literal(row, at), sheet.literal(row, 1)));
        let pass = |module| {
            format!(
                "|keys| pass(keys, #[inline(always)] |key| Some({module}::Row::by_{name}(key)?.name())),"
            )
        };
        format!(
            "static ROWS_{at}: &[({ty}, &str)] = &[{}];\nrace({name:?}, ROWS_{at}, [{}]);\n",
            String::from_iter(rows),
            String::from_iter(["ours", "references", "numbers"].map(pass))
        )
    };
    let main = format!(
        "mod ours; mod references; mod numbers;\n{}\nconst TITLE: (&str, usize) = {:?};\nfn main() {{ {} }}",
        include_str!("race.rs"),
        (&sheet.name, sheet.rows.len()),
        String::from_iter(sheet.keys().map(race_of))
    );
    let (ours, [references, numbers]) =
        (sheet.for_fks()?, [true, false].map(|it| sheet.for_phf(it)));
    let files = [
        ("src/main.rs", &*main),
        ("src/ours.rs", &ours),
        ("src/references.rs", &references),
        ("src/numbers.rs", &numbers),
    ];
    let dependencies = format!("{PHF}\n{}", programs::fks("common", "bench/common", true));
    print!("{}", Project::new(&dependencies, &files, Default::default())?.printed()?);
    Ok(())
}

fn sizes(sheet: &Sheet) -> Result<()> {
    // A program that calls so many of the first fields, through each of their indexes.
    let binary = |table: String, fields: usize| {
        let reads = sheet.fields[..fields].iter().map(|field| format!("row.{}(),", field.name));
        let read = format!("|row| {{ std::hint::black_box(({})); &1 }}", String::from_iter(reads));
        let finds =
            sheet.keys().filter(|&(at, _)| at < fields).map(|(_, Field { name, ty, .. })| {
                let key = if *ty == "&str" { "key" } else { "key.parse().unwrap_or(0)" };
                format!(".or(table::Row::by_{name}({key}))")
            });
        let main =
            main_with("mod table;", &format!("None{}.map({read})", String::from_iter(finds)));
        Project::new(
            PHF,
            &[("src/table.rs", &table), ("src/main.rs", &main)],
            (sheet.rows[0][0].clone(), 1),
        )?
        .binary()
    };
    let (bare, all) = (programs::without_table()?.binary()?, sheet.fields.len());
    let added = |table| -> Result<[f64; 2]> {
        let Binary { bytes, relocations } = binary(table, all)?;
        Ok([bytes - bare.bytes, relocations - bare.relocations])
    };
    let tenth = Sheet { rows: sheet.rows[..sheet.rows.len() / 10].to_vec(), ..sheet.clone() };
    let ([bytes, relocations], [_, fewer]) = (added(sheet.for_fks()?)?, added(tenth.for_fks()?)?);
    let forms = [added(sheet.for_phf(true))?, added(sheet.for_phf(false))?];
    let [phf_bytes, phf_relocations] = [0, 1].map(|at| forms[0][at].min(forms[1][at]));
    let first_field = Sheet { fields: sheet.fields[..1].to_vec(), ..sheet.clone() };
    let unused = binary(sheet.for_fks()?, 1)?.bytes - binary(first_field.for_fks()?, 1)?.bytes;
    println!(
        "| {} ({}) | {bytes} | {phf_bytes} | {:.2} | {relocations} | {fewer} | {phf_relocations} | {unused} |",
        sheet.name,
        sheet.rows.len(),
        bytes / phf_bytes
    );
    Ok(())
}

fn scale(rows: usize) -> Result<()> {
    let (words, path) = (generated::words(rows), env::current_exe()?.with_file_name("lists.csv"));
    let row = |at: usize| {
        let items = (1..=1 + at % 3).map(|item| format!(",{}", words[at * 7 * item % rows]));
        format!("{}{}\n", words[at], String::from_iter(items))
    };
    fs::write(&path, String::from_iter((0..rows).map(row)))?;
    let mut records = RecordsBuilder::new(DataFile::new(path).header(false));
    records.name("Row").field("word = 1").field("fixes: &[&str] = 2-").by("word");
    let time = median(|| seconds(|| Ok(records.to_standalone()?)))?;
    let main = main_with(
        "mod table;",
        "table::Row::by_word(key).filter(|row| row.fixes().eq([key])).map(|_| &1)",
    );
    let files = [("src/table.rs", &*records.to_standalone()?), ("src/main.rs", &main)];
    let build = Project::new("", &files, (words[0].clone(), 1))?.rebuild("dev")?;
    println!("| {rows} | {time:.2} s | {:.2} s | {:.0} MB |", build.seconds, build.megabytes);
    Ok(())
}
