//! The checks on a table's keys, each reported on the user's own tokens.

use fks_codegen::__private::{IntegerType, Literal, Packed, mistakes as key_mistakes};
use fks_codegen::{ErrorKind, Family, Sizing, Strategy};
use proc_macro2::TokenStream;

use super::{Table, constant};
use crate::mistakes::Mistakes;
use crate::parse::{Key, Settings, Unreadable};

pub enum Keys {
    Literal(Vec<Literal>),
    /// Some are constant expressions.
    Constant,
}

/// The keys that are fit for a table, as written and as values.
pub fn keys(
    keys: Vec<Key>,
    settings: &Settings,
    mistakes: &mut Mistakes,
) -> (Vec<TokenStream>, Keys) {
    let shown = keys.iter().find_map(|key| match &key.literal {
        Ok(Literal::Str(_)) => Some("&str"),
        Ok(Literal::Bytes(_)) => Some("&[u8]"),
        Ok(Literal::Char(_)) => Some("char"),
        Ok(Literal::Integer(integer)) => integer.ty.map(IntegerType::name),
        _ => None,
    });
    let (mut written, mut literals) = (Vec::new(), Vec::new());
    for Key { tokens, literal } in keys {
        match literal {
            Ok(Literal::Integer(integer)) if !integer.fits() => {
                mistakes.at(
                    tokens,
                    "this key is out of range for its type; use a wider or a signed one",
                );
                continue;
            }
            Ok(literal) => literals.push(literal),
            Err(Unreadable::Constant { .. }) if settings.key_type.is_some() => {}
            Err(Unreadable::Constant { ty }) => {
                let line = shown
                    .or(ty.as_deref())
                    .map_or("`#![key = T]`, with the type of the keys,".to_owned(), |ty| {
                        format!("`#![key = {ty}]`")
                    });
                mistakes.at(
                    tokens,
                    format!("this key is not a literal; add {line} before the first entry"),
                );
                continue;
            }
            Err(Unreadable::Invalid(error)) => {
                mistakes.push(error);
                continue;
            }
        }
        written.push(tokens);
    }
    if literals.len() == written.len() {
        return (written, Keys::Literal(literals));
    }
    constant_limits(&written, settings, mistakes);
    (written, Keys::Constant)
}

fn constant_limits(keys: &[TokenStream], settings: &Settings, mistakes: &mut Mistakes) {
    if let Some(excess) = keys.get(constant::MOST_KEYS) {
        let (most, len) = (constant::MOST_KEYS, keys.len());
        let cure = "build a larger one in build.rs, with fks-codegen";
        mistakes.at(
            excess,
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
            format!("constant keys always get a packed FKS table of the default family; {cure}"),
        );
    }
}

/// The table of these keys, unless it or anything before it has a mistake.
pub fn build(table: &Table<'_>, keys: &[Literal], mistakes: &mut Mistakes) -> Option<Packed> {
    let options = &table.settings.options;
    let failure = match mistakes.is_empty().then(|| Packed::within_limits(keys, options)) {
        Some(Ok(packed)) => return Some(packed),
        Some(Err(error)) => Some(error),
        None => None,
    };
    let mut errors = key_mistakes(keys, options);
    errors.extend(failure.filter(|failure| !errors.contains(failure)));
    for error in errors {
        match *error.entries() {
            [first, second] => {
                mistakes.duplicate(&table.keys[first], &table.keys[second], &error.to_string())
            }
            [entry] => mistakes.at(&table.keys[entry], error),
            _ if error.kind() == ErrorKind::Key => {
                mistakes.at(table.settings.written("ignore_ascii_case"), error)
            }
            _ => mistakes.at(table.settings.written("strategy"), error),
        }
    }
    None
}
