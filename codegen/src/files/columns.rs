//! Finding a column, or a JSON record's field, by name or number.

use crate::error::abridged;

/// The position that `column` gives if it is a number from 1 to `width`.
pub fn number(column: &str, width: usize) -> Option<usize> {
    column
        .trim()
        .parse::<usize>()
        .ok()
        .filter(|number| (1..=width).contains(number))
        .map(|number| number - 1)
}

/// The positions of the names that `column` spells, exactly if any does.
pub fn matching(column: &str, names: &[impl AsRef<str>]) -> Vec<usize> {
    let positions = |is_match: &dyn Fn(&str) -> bool| -> Vec<_> {
        (0..names.len()).filter(|&at| is_match(names[at].as_ref())).collect()
    };
    let exact = positions(&|name| name == column);
    if exact.is_empty() { positions(&|name| loose(name).eq(loose(column))) } else { exact }
}

/// The one position that `column` means among `names`, or else what is wrong.
pub fn find(column: &str, names: &[impl AsRef<str>], noun: &str) -> Result<usize, String> {
    match (number(column, names.len()), &matching(column, names)[..]) {
        (Some(at), _) | (None, &[at]) => Ok(at),
        (None, []) => {
            let names: Vec<_> =
                names.iter().map(|name| format!("{:?}", abridged(name.as_ref().trim()))).collect();
            let present = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
            Err(format!("there is no {noun} {column:?}; those present are {present}"))
        }
        (None, [first, second, ..]) => Err(format!(
            "{noun}s {} and {} are both called {column:?}; choose one by its number",
            first + 1,
            second + 1
        )),
    }
}

/// A name without what people vary: case, spaces, `_`, `-` and stray quotes.
fn loose(name: &str) -> impl Iterator<Item = char> {
    name.chars()
        .filter(|&c| !c.is_whitespace() && !matches!(c, '_' | '-' | '"' | '\u{feff}'))
        .flat_map(char::to_lowercase)
}
