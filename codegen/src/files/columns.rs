//! Finding a column, or a JSON record's field, by name or number.

use crate::error::abridged;

/// How many names a message lists.
const MOST_NAMES: usize = 12;

/// The position that `column` gives, if it is a number from 1.
pub fn number(column: &str) -> Option<usize> {
    (column.trim().parse::<u32>().ok()? as usize).checked_sub(1)
}

/// The positions of the names that `column` spells, exactly if any does.
pub fn matching(column: &str, names: &[impl AsRef<str>]) -> Vec<usize> {
    let positions = |is_match: &dyn Fn(&str) -> bool| -> Vec<_> {
        (0..names.len()).filter(|&at| is_match(names[at].as_ref())).collect()
    };
    let exact = positions(&|name| name == column);
    if exact.is_empty() { positions(&|name| loose(name).eq(loose(column))) } else { exact }
}

/// The one position that has the name `column`, if any has.
pub fn find(column: &str, names: &[impl AsRef<str>], noun: &str) -> Result<Option<usize>, String> {
    match matching(column, names)[..] {
        [first, second, ..] => Err(format!(
            "{noun}s {} and {} are both called {:?}; choose one by its number",
            first + 1,
            second + 1,
            abridged(column)
        )),
        ref found => Ok(found.first().copied()),
    }
}

pub fn missing(column: &str, names: &[impl AsRef<str>], noun: &str) -> String {
    format!("there is no {noun} {:?}; those present are {}", abridged(column), listed(names))
}

pub fn listed(names: &[impl AsRef<str>]) -> String {
    let shown = names.iter().take(MOST_NAMES).map(|name| format!("{:?}", abridged(name.as_ref())));
    let shown = Vec::from_iter(shown).join(", ");
    match names.len() {
        0 => "none".to_owned(),
        1..=MOST_NAMES => shown,
        len => format!("{shown} and {} more", len - MOST_NAMES),
    }
}

/// A name without what people vary: case, spaces, `_`, `-` and stray quotes.
fn loose(name: &str) -> impl Iterator<Item = char> {
    name.chars()
        .filter(|&c| !c.is_whitespace() && !matches!(c, '_' | '-' | '"' | '\u{feff}'))
        .flat_map(char::to_lowercase)
}
