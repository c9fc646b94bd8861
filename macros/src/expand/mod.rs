//! From a parsed table to its code.

pub mod cfg;
mod constant;
mod literal;
mod matching;
mod validate;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::mistakes::Mistakes;
use crate::parse::{Entry, Input, Key, Kind, Settings, protected};
use validate::Keys;

/// The entries of a table, with one key each.
struct Table<'a> {
    /// The path of `fks`, which is `$crate`.
    fks: &'a TokenTree,
    settings: &'a Settings,
    /// Each key as written.
    keys: Vec<TokenStream>,
    /// `None` in a set.
    values: Option<Vec<&'a [TokenTree]>>,
}

/// Expands `[enabled] $crate kind tokens…`, where the first is `_` until `#[cfg]` is resolved.
pub fn table(call: TokenStream) -> TokenStream {
    let call = protected(call, false);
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
    let code = match kind {
        Kind::Match => matching::expand(fks, input, &mut mistakes),
        _ => collection(fks, &input.settings, &input.entries, kind == Kind::Map, &mut mistakes),
    };
    code.unwrap_or_else(|| mistakes.into_expression())
}

/// A `Map` or a `Set`, unless there is a mistake.
fn collection(
    fks: &TokenTree,
    settings: &Settings,
    entries: &[Entry],
    is_map: bool,
    mistakes: &mut Mistakes,
) -> Option<TokenStream> {
    let (mut keys, mut values) = (Vec::new(), Vec::new());
    for entry in entries {
        Key::parse_all(&entry.keys, settings.key_type.is_some(), &mut keys);
        // Each key gets the expression anew, so the value need not be `Copy`.
        values.resize(keys.len(), entry.value.as_slice());
    }
    let (keys, known) = validate::keys(keys, settings, mistakes);
    let table = Table { fks, settings, keys, values: is_map.then_some(values) };
    let code = match known {
        Keys::Literal(literals) => {
            literal::expand(&table, &validate::build(&table, &literals, mistakes)?)
        }
        Keys::Constant => mistakes.is_empty().then(|| constant::expand(&table))?,
    };
    Some(match &settings.key_type {
        Some(key) if is_map => quote!(::core::convert::identity::<#fks::Map<#key, _, _>>(#code)),
        Some(key) => quote!(::core::convert::identity::<#fks::Set<#key, _>>(#code)),
        None => code,
    })
}
