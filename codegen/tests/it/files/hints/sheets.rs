//! Delimited files, with titles, preambles, footnotes, empty cells, groups and padding.
//!
//! Those that `docs/files.md` says cannot be told from another are not drawn.

use super::{Dice, Known, table};

struct Writer {
    delimiter: &'static str,
    width: usize,
    quotes_all: bool,
    /// Whether notes and blank rows have the table's width, as a spreadsheet saves them.
    fills_rows: bool,
    text: String,
}

impl Writer {
    fn row(&mut self, cells: &[&str]) {
        let width = if self.fills_rows { self.width } else { cells.len() };
        let cells = (0..width).map(|at| cells.get(at).unwrap_or(&""));
        let quote = if self.quotes_all { "\"" } else { "" };
        let cells = Vec::from_iter(cells.map(|cell| format!("{quote}{cell}{quote}")));
        self.text += &(cells.join(self.delimiter) + "\n");
    }

    fn gap(&mut self) {
        let width = if self.fills_rows && !self.quotes_all { self.width } else { 1 };
        self.text += &(self.delimiter.repeat(width - 1) + "\n");
    }

    fn notes(&mut self, dice: &mut Dice, count: usize) {
        let word = dice.pick(&["Note", "Some words of note "]);
        (0..count).for_each(|at| self.row(&[&format!("{word}{}", self.text.len() + at)]));
    }
}

pub fn draw(dice: &mut Dice) -> Known {
    let (name, delimiter) =
        dice.pick(&[("a.csv", ","), ("a.csv", ", "), ("a.csv", ";"), ("a.tsv", "\t")]);
    let (width, quotes_all, fills_rows) = (2 + dice.below(3), dice.one_in(5), dice.one_in(2));
    let mut file = Writer { delimiter, width, quotes_all, fills_rows, text: String::new() };
    let (key, value, has_header) = dice.pick(&[
        ("--key code", "--value name", true),
        ("--header --key 1", "--value 2", true),
        ("--no-header --key 1", "--value 2", false),
    ]);
    let value_type = dice.pick(&[None, Some("&str"), Some("u16")]);
    let (is_sparse, has_groups) = (value_type != Some("u16") && dice.one_in(3), dice.one_in(3));
    // Among rows that fill one cell, only a gap shows a note, and only if it is the one gap.
    // Under a title, a set of rows like `Paris, France` could be one column.
    let could_be_prose = delimiter == ", " && value_type.is_none() && key.contains('1');
    let shows_notes = (!is_sparse || !has_groups) && !could_be_prose;
    let count = |dice: &mut Dice, choices| if shows_notes { dice.pick(choices) } else { 0 };
    let (mut above, below) = (count(dice, &[0, 0, 1, 1, 2, 3]), count(dice, &[0, 0, 0, 1, 2, 70]));

    file.notes(dice, above);
    let has_preamble = has_header && !could_be_prose && width > 2 && dice.one_in(6);
    if has_preamble {
        file.row(&["Source", "Bank"]);
        above += 1;
    }
    if has_preamble || above > 0 && (is_sparse || dice.one_in(2)) {
        file.gap();
    }
    if has_header {
        file.row(&["code", "name", "note", "more"][..width]);
    }
    let len = dice.pick(&[3, 4, 6, 9, 80]);
    let entries = Vec::from_iter((0..len).map(|at| {
        let key = format!("{}{at}", dice.pick(&["k", "navy blue "]));
        let value = match value_type {
            Some("u16") => at.to_string(),
            _ if is_sparse && at % 3 == 1 && at + 1 < len => String::new(),
            _ => dice.pick(&["ant", "honey bee"]).to_owned(),
        };
        if has_groups && at > 0 && dice.one_in(3) {
            file.gap();
        }
        file.row(
            &[key.as_str(), &value, dice.pick(&["", "", "warm"]), dice.pick(&["", "5"])][..width],
        );
        (key, value)
    }));
    if below > 0 && (is_sparse || dice.one_in(2)) {
        file.gap();
    }
    file.notes(dice, below);

    Known {
        name,
        text: file.text,
        flags: value_type.map_or(key.to_owned(), |ty| format!("{key} {value} --value-type {ty}")),
        table: table(&entries, value_type),
        around: [above, below],
    }
}
