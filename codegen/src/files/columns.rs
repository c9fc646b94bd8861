//! Finding a column, or a JSON record's field, by name or number.

use std::fmt::Display;

use super::messages::{Source, Topic};
use super::record::Role;
use crate::error::abridged;

/// How many names a message lists.
const MOST_NAMES: usize = 12;

/// The position that `column` gives if it is a number from 1 to `width`.
pub fn number(column: &str, width: usize) -> Option<usize> {
    column.trim().parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < width)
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
        (None, []) => Err(missing(column, names, noun)),
        (None, [first, second, ..]) => Err(format!(
            "{noun}s {} and {} are both called {:?}; choose one by its number",
            first + 1,
            second + 1,
            abridged(column)
        )),
    }
}

pub fn missing(column: &str, names: &[impl AsRef<str>], noun: &str) -> String {
    format!("there is no {noun} {:?}; those present are {}", abridged(column), listed(names))
}

/// Warns if the option `role` gives a number that is also the name of another column.
pub fn warn_of_numeric_name(
    source: &Source<'_>,
    place: impl Display,
    role: Role,
    column: &str,
    names: &[impl AsRef<str>],
) {
    let Some(at) = number(column, names.len()) else { return };
    let Some(named) = names.iter().position(|name| name.as_ref().trim() == column.trim()) else {
        return;
    };
    if named != at {
        source.warn(Topic::NumericName(role), place, || {
            let [this, other] = [at, named].map(|at| option_for(source, role, names, at));
            let doubt =
                format!("{column} is taken as a number, but it also names column {}", named + 1);
            format!("{doubt}; write {this} for the one, or {other} for the other")
        });
    }
}

/// The option `role` that chooses the column at a position, by its name if that will do.
pub fn option_for(source: &Source<'_>, role: Role, names: &[impl AsRef<str>], at: usize) -> String {
    match names.get(at).map(|name| name.as_ref().trim()) {
        Some(name) if name.len() <= 80 && !name.is_empty() && name.parse::<usize>().is_err() => {
            source.text_option(role.name(), name)
        }
        _ => source.number_option(role.name(), at + 1),
    }
}

pub fn listed(names: &[impl AsRef<str>]) -> String {
    let shown =
        names.iter().take(MOST_NAMES).map(|name| format!("{:?}", abridged(name.as_ref().trim())));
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
