//! From a parsed table to its code.

mod advice;
pub mod cfg;
mod constant;
mod editor;
mod literal;
mod matching;
mod packed;
mod table;
mod validate;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::mistakes::Mistakes;
use crate::parse::{Entry, Input, Key, Kind, Settings, protected};
use matching::{Arms, Numbers};
use table::{Values, WrittenTable, keys_of, with_lints};

/// Expands `[enabled] $crate kind tokens…`, where the first is `_` until `#[cfg]` is resolved.
pub fn table(call: TokenStream) -> TokenStream {
    let call = protected(call);
    let [enabled, fks, kind, tokens @ ..] = call.as_slice() else {
        return quote!(::core::compile_error!(
            "use `perfect_map!`, `perfect_set!` or `perfect_match!`"
        ));
    };
    let kind = match kind.to_string().as_str() {
        "map" => Kind::Map,
        "set" => Kind::Set,
        _ => Kind::Match,
    };
    let mut mistakes = Mistakes::default();
    let mut input = Input::parse(kind, tokens, &mut mistakes);
    if let TokenTree::Group(enabled) = enabled {
        cfg::retain_enabled(&mut input.entries, enabled);
    } else if input.entries.iter().any(|entry| !entry.conditions.is_empty()) {
        return cfg::ask(fks, &input.entries, &call[1..]);
    }
    let Input { settings, scrutinee, mut entries, has_unread_tokens } = input;
    if settings.packs_values && kind != Kind::Map {
        mistakes.at(
            settings.written("pack_values"),
            "only a map has values to pack; remove this option",
        );
    }
    let code = if kind == Kind::Match {
        let (arms, keys) = Arms::new(entries, &settings, &mut mistakes);
        if !arms.is_exhaustive && !has_unread_tokens {
            mistakes.at(&scrutinee, "add a last arm, `_ => …`, for the values that are not keys");
        }
        let numbers = Numbers::new(&arms);
        let values = numbers.values();
        let values = Values::Expressions(values.chunks(1).collect());
        collection(fks, &settings, keys, values, &mut mistakes)
            .filter(|_| arms.is_exhaustive)
            .map(|table| matching::expand(fks, &scrutinee, &arms, &numbers, &table))
    } else {
        let (keys, values) = keys_and_values(kind, &mut entries, &settings, &mut mistakes);
        collection(fks, &settings, keys, values, &mut mistakes)
    };
    code.unwrap_or_else(|| {
        mistakes.into_expression(editor::is_asking().then(|| editor::plain_rust(kind, tokens)))
    })
}

fn keys_and_values<'a>(
    kind: Kind,
    entries: &'a mut [Entry],
    settings: &Settings,
    mistakes: &mut Mistakes,
) -> (Vec<Key>, Values<'a>) {
    let mut keys = Vec::new();
    let mut values = match (kind, settings.packs_values) {
        (Kind::Map, false) => Values::Expressions(Vec::new()),
        (Kind::Map, true) => Values::Texts(Vec::new()),
        _ => Values::None,
    };
    for entry in entries {
        keys_of(entry, settings, &mut keys);
        match &mut values {
            Values::None => {}
            Values::Expressions(values) => {
                with_lints(&mut entry.value, &entry.lints);
                // Each key gets the expression anew, so the value need not be `Copy`.
                values.resize(keys.len(), entry.value.as_slice());
            }
            Values::Texts(texts) => {
                texts.resize(keys.len(), packed::text_of(&entry.value, mistakes))
            }
        }
    }
    (keys, values)
}

/// A `Map` or a `Set`, unless there is a mistake.
fn collection(
    fks: &TokenTree,
    settings: &Settings,
    keys: Vec<Key>,
    values: Values<'_>,
    mistakes: &mut Mistakes,
) -> Option<TokenStream> {
    let (keys, literals) = validate::keys(keys, matches!(values, Values::None), settings, mistakes);
    let table = WrittenTable { fks, settings, keys, values };
    let Some(literals) = literals else {
        return if mistakes.is_empty() { constant::expand(&table, mistakes) } else { None };
    };
    let code = literal::expand(&table, &validate::build(&table, &literals, mistakes)?, mistakes)?;
    Some(match (&settings.key_type, table.values) {
        (Some(key), Values::None) => quote!(::core::convert::identity::<#fks::Set<#key, _>>(#code)),
        (Some(key), _) => quote!(::core::convert::identity::<#fks::Map<#key, _, _>>(#code)),
        (None, _) => code,
    })
}
