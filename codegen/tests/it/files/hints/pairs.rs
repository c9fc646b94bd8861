//! Small files of two columns: `name = value` lists, and numbers with separators.

use super::{Dice, Known, table};
use crate::expect::generate;

/// One key is a single word, or else spaces could as well part the cells.
pub fn with_marks(dice: &mut Dice) -> Known {
    let mark = dice.pick(&["=", " = ", ":", ": "]);
    let len = dice.pick(&[2, 4, 9, 80]);
    let with_comma = dice.below(2 * len);
    let entries = Vec::from_iter((0..len).map(|at| {
        let key = if at == 0 { "red" } else { dice.pick(&["k", "navy blue "]) };
        let has_comma = len > 2 && at == with_comma;
        let value = if has_comma { "Greek, Modern" } else { dice.pick(&["ff0000", "honey bee"]) };
        (format!("{key}{at}"), value.to_owned())
    }));
    let (header, flags) = dice.pick(&[
        ("", "--no-header --value 2"),
        ("code=name\n", "--header --value 2"),
        ("code=name\n", "--key code --value name"),
    ]);
    let rows = entries.iter().map(|(key, value)| format!("{key}{mark}{value}\n"));
    let text = header.replace('=', mark) + &String::from_iter(rows);
    let (name, table) = (dice.pick(&["a.txt", "a.conf"]), table(&entries, Some("&str")));
    Known { name, text, flags: flags.into(), table, ..Known::default() }
}

/// One number has two decimals, or else nobody could tell what `1,500` means.
pub fn with_separators(dice: &mut Dice) -> Known {
    let (thousands, point) =
        dice.pick(&[("", ","), (".", ","), (" ", ","), (",", "."), ("'", ".")]);
    let numbers = ["1.500", "12.125", "7", "1_500", "2_000_000", "1_234.5", "0.250"];
    let mut numbers = Vec::from_iter((0..1 + dice.below(4)).map(|_| dice.pick(&numbers)));
    numbers.insert(dice.below(numbers.len() + 1), "2.25");
    let file = |thousands, point| {
        let cell = |number: &str| number.replace('.', point).replace('_', thousands);
        let rows = numbers.iter().enumerate().map(|(at, it)| format!("k{at};{}\n", cell(it)));
        "code;name\n".to_owned() + &String::from_iter(rows)
    };
    let (text, flags) = (file(thousands, point), "--key code --value name --value-type f64");
    let plain = generate("a.csv", file("", "."), flags).printed;
    let table = plain.split_once("\n\n").unwrap().1.to_owned();
    Known { name: "a.csv", text, flags: flags.into(), table, ..Known::default() }
}
