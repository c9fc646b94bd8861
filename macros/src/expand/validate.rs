//! The checks on a table's keys, each reported on the user's own tokens.

use fks_codegen::__private::{KeyTable, Literal, Options, are_small, mistakes as key_mistakes};
use fks_codegen::{ErrorKind, Family, Sizing, Strategy};
use proc_macro2::TokenTree;

use super::table::{Values, WrittenTable};
use super::{advice, constant};
use crate::mistakes::Mistakes;
use crate::parse::{Key, Settings, Unreadable, stream};

/// The keys that are fit for a table: as written, and as values unless some are constants.
pub fn keys(
    keys: Vec<Key>,
    is_set: bool,
    settings: &Settings,
    mistakes: &mut Mistakes,
) -> (Vec<Vec<TokenTree>>, Option<Vec<Literal>>) {
    let (mut written, mut literals, mut undeclared) = (Vec::new(), Vec::new(), Vec::new());
    let has_combinations = keys.iter().any(|key| key.is_combination);
    for Key { tokens, literal, .. } in keys {
        match literal {
            Ok(Literal::Integer(integer)) if !integer.fits() => {
                let message = "this key is out of range for its type; use a wider or a signed one";
                mistakes.at(stream(&tokens), message);
            }
            Ok(literal) => {
                literals.push(literal);
                written.push(tokens);
            }
            Err(Unreadable::Constant) if settings.key_type.is_some() => written.push(tokens),
            Err(Unreadable::Constant) => undeclared.push(tokens),
            Err(Unreadable::Invalid(error)) => mistakes.push(error),
        }
    }
    // An option that is written wrongly has had its error.
    if !undeclared.is_empty() && settings.written("key").is_none() {
        let (key, advice) = advice::for_keys(&undeclared, &written, has_combinations, is_set);
        mistakes.at(stream(key), advice);
    }
    if literals.len() == written.len() {
        return (written, Some(literals));
    }
    constant_limits(&written, settings, mistakes);
    (written, None)
}

fn constant_limits(keys: &[Vec<TokenTree>], settings: &Settings, mistakes: &mut Mistakes) {
    if let Some(excess) = keys.get(constant::MOST_KEYS) {
        let (most, len) = (constant::MOST_KEYS, keys.len());
        let cure = "build a larger one in build.rs, with fks-codegen";
        mistakes.at(
            stream(excess),
            format!("a table with constant keys can have {most}, and this one has {len}; {cure}"),
        );
    }
    let options = &settings.options;
    let unsupported = [
        ("strategy", options.strategy == Strategy::Quadratic),
        ("sizing", options.sizing != Sizing::Packed),
        ("family", options.family != Family::Fast),
    ];
    for (option, _) in unsupported.into_iter().filter(|(_, is_set)| *is_set) {
        let cure = "remove this option, write the keys as literals, or use build.rs";
        mistakes.at(
            settings.written(option),
            format!("constant keys always get the default family and sizing, and choose their own strategy; {cure}"),
        );
    }
}

/// The table of these keys, unless it or anything before it has a mistake.
pub fn build(
    table: &WrittenTable<'_>,
    keys: &[Literal],
    mistakes: &mut Mistakes,
) -> Option<KeyTable> {
    let has_large_values = match &table.values {
        Values::None => false,
        Values::Expressions(values) => !are_small(values.iter().map(|value| match value {
            // A literal of any length takes one pointer at most.
            [TokenTree::Literal(_)] => String::new(),
            _ => stream(value).to_string(),
        })),
        Values::Texts(_) => true,
    };
    let options = &Options { has_large_values, ..table.settings.options };
    let failure = match mistakes.is_empty().then(|| KeyTable::within_limits(keys, options)) {
        Some(Ok(built)) => return Some(built),
        Some(Err(error)) => Some(error),
        None => None,
    };
    let mut errors = key_mistakes(keys, options);
    errors.extend(failure.filter(|failure| !errors.contains(failure)));
    for error in errors {
        match *error.entries() {
            [first, second] => mistakes.duplicate(
                &stream(&table.keys[first]),
                &stream(&table.keys[second]),
                &error.to_string(),
            ),
            [entry] => mistakes.at(stream(&table.keys[entry]), error),
            _ if error.kind() == ErrorKind::Key => {
                mistakes.at(table.settings.written("ignore_ascii_case"), error)
            }
            _ => mistakes.at(table.settings.written("strategy"), error),
        }
    }
    None
}
