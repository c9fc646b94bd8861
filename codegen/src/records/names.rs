//! The names that the printed type has: each must be Rust's, and must stand once.

use std::collections::{HashMap, HashSet};

use super::column::Column;
use super::plan::{Plan, refusal};
use crate::builder::item::is_keyword;
use crate::builder::state::Location;
use crate::error::{Error, abridged};
use crate::files::{Arity, Field};
use crate::plain_type::PlainType;

/// What the printed code means by these names, a type of the same name would hide.
const IN_USE: [&str; 4] = ["AsRef", "Option", "Some", "None"];

/// The keywords that not even `r#` makes a name.
const NEVER_RAW: [&str; 4] = ["crate", "self", "Self", "super"];

/// A field's name, without any `r#`.
pub fn bare(name: &str) -> &str {
    name.trim().trim_start_matches("r#")
}

/// A field's name in source.
pub fn method(field: &Field<'_>) -> String {
    format!("{}{}", if is_keyword(field.name()) { "r#" } else { "" }, field.name())
}

/// Beyond ASCII, what rustc takes and warns of depends on its version.
fn is_name(text: &str) -> bool {
    text.starts_with(|first: char| !first.is_ascii_digit())
        && text.chars().all(|it| it.is_ascii_alphanumeric() || it == '_')
        && text != "_"
        && !NEVER_RAW.contains(&text)
}

pub fn check(plan: &Plan<'_>) -> Result<(), Error> {
    let name = plan.name;
    if !is_name(name) || !name.starts_with(char::is_uppercase) {
        return Err(refusal(format!(
            "{:?} cannot name a type; write a capital and then ASCII letters and digits, like `Country`",
            abridged(name)
        )));
    } else if IN_USE.contains(&name) {
        return Err(refusal(format!(
            "a type called `{name}` would hide Rust's own; choose another name"
        )));
    }
    if let Some(field) = plan.fields.iter().find(|field| !is_name(field.name())) {
        let option = plan.source.text_option(
            "field",
            &format!("NAME = {}", abridged(field.column.unwrap_or_default())),
        );
        let what = format!("{:?} cannot name a method", abridged(field.name()));
        return Err(refusal(format!(
            "{what}; write {option} with a name of ASCII letters, digits and `_`"
        )));
    }
    let mut seen = HashSet::new();
    if let Some(twice) = methods(plan).find(|&method| !seen.insert(method)) {
        let option = plan.source.text_option("field", "NAME = COLUMN");
        return Err(refusal(format!(
            "two methods would be called `{twice}`; remove one, or rename a field with {option}"
        )));
    }
    let mut fields = plan.constants.iter().map(|&at| &plan.fields[at]);
    let other = fields.find(|field| (field.ty, field.arity) != (Some(PlainType::Str), Arity::One));
    other.map_or(Ok(()), |field| {
        Err(refusal(format!("{} cannot name constants; choose one of type `&str`", field.noun())))
    })
}

fn methods<'p>(plan: &'p Plan<'_>) -> impl Iterator<Item = &'p str> {
    let indexes = plan.indexes.iter().map(|index| &*index.method);
    plan.fields.iter().map(Field::name).chain(["all"]).chain(indexes)
}

/// A constant for one row.
pub struct Constant<'a> {
    pub name: String,
    pub field: &'a str,
    pub row: usize,
}

pub fn constants<'a>(
    plan: &Plan<'a>,
    columns: &[Column<'_>],
    places: &[Location],
) -> Result<Vec<Constant<'a>>, Error> {
    let (source, mut constants) = (plan.source, Vec::new());
    let mut rows: HashMap<_, _> = methods(plan).map(|method| (method.to_owned(), None)).collect();
    for &at in &plan.constants {
        for (row, text) in columns[at].texts().into_iter().enumerate() {
            let name = in_capitals(text);
            let what = match rows.insert(name.clone(), Some(row)) {
                _ if !is_name(&name) => "is no name in ASCII that starts with a letter".to_owned(),
                // Two fields may agree on a row's name.
                Some(Some(same)) if same == row => continue,
                Some(Some(other)) => format!(
                    "would be `{}`, as that of {} is",
                    abridged(name),
                    source.place(places[other])
                ),
                Some(None) => format!("would be `{}`, as a method is", abridged(name)),
                None => {
                    constants.push(Constant { name, field: plan.fields[at].name(), row });
                    continue;
                }
            };
            let (noun, option) = (plan.fields[at].noun(), source.bare_option("constants"));
            let cure = format!("change the cell, or give {option} another field");
            return Err(source.error_at(
                places[row],
                format!("the constant for {:?} of {noun} {what}; {cure}", abridged(text)),
            ));
        }
    }
    Ok(constants)
}

/// `en-US` is `EN_US`.
fn in_capitals(text: &str) -> String {
    let words = text.split(|it: char| it.is_ascii() && !it.is_ascii_alphanumeric());
    Vec::from_iter(words.filter(|word| !word.is_empty())).join("_").to_ascii_uppercase()
}
