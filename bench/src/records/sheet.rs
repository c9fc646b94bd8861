//! The rows of a race of records, and their source for fks and for phf.

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result};
use common::generated;
use fks_codegen::{DataFile, RecordsBuilder};

/// Its first field is a key, and its second, `name`, is the text to read.
#[derive(Clone)]
pub struct Sheet {
    pub name: String,
    pub fields: Vec<Field>,
    pub rows: Vec<Vec<String>>,
}

#[derive(Clone)]
pub struct Field {
    pub name: String,
    pub ty: &'static str,
    pub has_index: bool,
}

/// Reads each `records/*.tsv`, or generates rows. A field whose name starts with `*` gets an index.
pub fn load(folder: Option<&Path>) -> Result<Vec<Sheet>> {
    let Some(folder) = folder else {
        let words = generated::words(5000);
        let rows = words.iter().enumerate().map(|(at, word)| format!("{at}\t{word}\t{}\n", at % 7));
        return Ok(vec![Sheet::parse(
            "generated",
            &format!("*code\t*name\tkind\n{}", String::from_iter(rows)),
        )]);
    };
    let mut sheets = Vec::new();
    for file in fs::read_dir(folder.join("records")).context("run scripts/key-sets again")? {
        let path = file?.path();
        sheets.push(Sheet::parse(
            &path.file_stem().unwrap_or_default().to_string_lossy(),
            &fs::read_to_string(&path)?,
        ));
    }
    sheets.sort_by_key(|sheet| sheet.rows.len());
    Ok(sheets)
}

impl Sheet {
    fn parse(name: &str, text: &str) -> Self {
        let mut rows = Vec::from_iter(
            text.lines().map(|line| Vec::from_iter(line.split('\t').map(str::to_owned))),
        );
        let header = rows.remove(0);
        let field = |(at, name): (usize, &String)| Field {
            name: name.trim_start_matches('*').to_owned(),
            ty: if rows.iter().all(|row| row[at].parse::<u32>().is_ok()) { "u32" } else { "&str" },
            has_index: name.starts_with('*'),
        };
        Self { name: name.to_owned(), fields: header.iter().enumerate().map(field).collect(), rows }
    }

    /// Each field that has an index, with its position.
    pub fn keys(&self) -> impl Iterator<Item = (usize, &Field)> {
        self.fields.iter().enumerate().filter(|(_, field)| field.has_index)
    }

    pub fn literal(&self, row: usize, field: usize) -> String {
        let cell = &self.rows[row][field];
        if self.fields[field].ty == "&str" { format!("{cell:?}") } else { cell.clone() }
    }

    /// The type `Row`.
    pub fn for_fks(&self) -> Result<String> {
        let path = env::current_exe()?.with_file_name("rows.tsv");
        fs::write(&path, String::from_iter(self.rows.iter().map(|row| row.join("\t") + "\n")))?;
        let mut file = DataFile::new(path);
        let mut records = RecordsBuilder::new(file.header(false).no_quotes(true));
        for (at, Field { name, ty, has_index }) in self.fields.iter().enumerate() {
            records.name("Row").field(format!("{name}: {ty} = {}", at + 1));
            if *has_index {
                records.by(name);
            }
        }
        Ok(records.to_standalone()?)
    }

    /// The same methods, on an array of structs. A map holds either references, or the numbers of rows.
    pub fn for_phf(&self, has_references: bool) -> String {
        let (mut members, mut methods, mut maps) = (String::new(), String::new(), String::new());
        for Field { name, ty, .. } in &self.fields {
            let ty = ty.replace('&', "&'static ");
            members += &format!("{name}: {ty},");
            methods += &format!("#[inline] pub fn {name}(&self) -> {ty} {{ self.{name} }}\n");
        }
        let (value, row) =
            if has_references { ("&Row", "row") } else { ("u16", "&ROWS[row as usize]") };
        for (at, Field { name, ty, .. }) in self.keys() {
            let values = (0..self.rows.len())
                .map(|row| if has_references { format!("&ROWS[{row}]") } else { row.to_string() });
            let entries = self.rows.iter().map(|row| &*row[at]).zip(values);
            let (map, query) = match *ty {
                "&str" => (phf_codegen::Map::from_iter(entries).build().to_string(), "key"),
                _ => {
                    let entries =
                        entries.map(|(key, value)| (key.parse::<u32>().unwrap_or(0), value));
                    (phf_codegen::Map::from_iter(entries).build().to_string(), "&key")
                }
            };
            maps += &format!("static BY_{at}: phf::Map<{ty}, {value}> = {map};\n");
            methods += &format!(
                "#[inline] pub fn by_{name}(key: {ty}) -> Option<&'static Row> {{ BY_{at}.get({query}).map(|&row| {row}) }}\n"
            );
        }
        let rows = (0..self.rows.len()).map(|row| {
            let cells = self
                .fields
                .iter()
                .enumerate()
                .map(|(at, it)| format!("{}: {},", it.name, self.literal(row, at)));
            format!("Row {{ {} }},\n", String::from_iter(cells))
        });
        format!(
            "#![allow(dead_code)]\npub struct Row {{ {members} }}\nimpl Row {{ {methods} }}\n{maps}static ROWS: [Row; {}] = [{}];",
            self.rows.len(),
            String::from_iter(rows)
        )
    }
}
