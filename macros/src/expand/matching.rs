//! `perfect_match!`: a map from each key to a number, and a plain `match` on that.
//!
//! Keys that stand in the same arms share a number. An arm's pattern is the numbers of its keys, so
//! guards keep the meaning that `match` gives them.

use std::collections::HashMap;

use fks_codegen::__private::first_equals;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

use super::table::keys_of;
use crate::mistakes::Mistakes;
use crate::parse::{Entry, Key, Settings, is_symbol, is_word, stream, ungrouped};

pub struct Arms {
    arms: Vec<Entry>,
    /// Each distinct key.
    keys: Vec<Key>,
    /// For each key, the arms that it stands in.
    arms_of_key: Vec<Vec<usize>>,
    is_exhaustive: bool,
}

impl Arms {
    pub fn new(
        mut arms: Vec<Entry>,
        scrutinee: &TokenStream,
        settings: &Settings,
        mistakes: &mut Mistakes,
    ) -> Self {
        let is_exhaustive = end_with_fallback(&mut arms, scrutinee, mistakes);
        let (mut written, mut arm_of_key) = (Vec::new(), Vec::new());
        for (at, arm) in arms.iter().enumerate().filter(|(_, arm)| !takes_anything(&arm.keys)) {
            keys_of(arm, settings, &mut written);
            arm_of_key.resize(written.len(), at);
        }
        let has_guards = arms.iter().any(|arm| !arm.guard.is_empty());
        let firsts =
            if has_guards { first_alike(&written, settings) } else { (0..written.len()).collect() };

        let (mut keys, mut arms_of_key, mut places) =
            (Vec::new(), Vec::<Vec<usize>>::new(), Vec::new());
        for ((key, arm), first) in written.into_iter().zip(arm_of_key).zip(firsts) {
            let may_fail = |earlier: &usize| *earlier != arm && !arms[*earlier].guard.is_empty();
            // Any other repeat stays a key of its own, and so is reported as a duplicate.
            let place = places
                .get(first)
                .copied()
                .filter(|&place: &usize| arms_of_key[place].iter().all(may_fail));
            let place = place.unwrap_or_else(|| {
                keys.push(key);
                arms_of_key.push(Vec::new());
                keys.len() - 1
            });
            arms_of_key[place].push(arm);
            places.push(place);
        }
        Self { arms, keys, arms_of_key, is_exhaustive }
    }

    /// `map` makes a table of keys and values.
    pub fn expand(
        self,
        scrutinee: &TokenStream,
        fks: &TokenTree,
        map: impl FnOnce(Vec<Key>, Vec<&[TokenTree]>) -> Option<TokenStream>,
    ) -> Option<TokenStream> {
        let Self { arms, keys, arms_of_key, is_exhaustive } = self;
        let (mut numbers, mut numbers_of_arm) = (HashMap::new(), vec![Vec::new(); arms.len()]);
        for arms in &arms_of_key {
            let next = numbers.len();
            if *numbers.entry(arms).or_insert(next) == next {
                arms.iter().for_each(|&arm| numbers_of_arm[arm].push(next));
            }
        }
        let fits_byte = numbers.len() <= u8::MAX.into();
        let literal = |number: usize| -> TokenTree {
            if fits_byte {
                Literal::u8_suffixed(number as u8)
            } else {
                Literal::u32_suffixed(number as u32)
            }
            .into()
        };
        let values = Vec::from_iter(arms_of_key.iter().map(|arms| [literal(numbers[arms])]));
        let table =
            map(keys, values.iter().map(<[_; 1]>::as_slice).collect()).filter(|_| is_exhaustive)?;

        // Only an arm that names the value moves it.
        let is_named =
            |arm: &Entry| takes_anything(&arm.keys) && !is_word(&ungrouped(&arm.keys)[0], "_");
        let (has_keys, has_names) = (!numbers.is_empty(), arms.iter().any(is_named));
        let cases = arms.iter().zip(numbers_of_arm).map(|(arm, numbers)| {
            let Entry { lints, keys: name, guard, value: body, .. } = arm;
            let (is_keyed, numbers) = (!numbers.is_empty(), numbers.into_iter().map(literal));
            let pattern = match (is_keyed, has_keys && has_names) {
                (true, true) => quote!((#(#numbers)|*, _)),
                (true, false) => quote!(#(#numbers)|*),
                (false, true) => quote!((_, #(#name)*)),
                (false, false) => quote!(#(#name)*),
            };
            quote!(#(#[#lints])* #pattern #(#guard)* => #(#body)*,)
        });
        let (missing, value) =
            (literal(numbers.len()), Ident::new("__fks_value", Span::mixed_site()));
        let number_of = |query| quote!(#fks::Map::get_or(&const { #table }, &(#query), #missing));
        Some(if !has_keys {
            quote!(match #scrutinee { #(#cases)* })
        } else if has_names {
            let number = number_of(quote!(#value));
            quote!(match #scrutinee { #value => match (#number, #value) { #(#cases)* } })
        } else {
            let number = number_of(scrutinee.clone());
            quote!(match #number { #(#cases)* })
        })
    }
}

/// For each key, the first that has the same value, or that is the same constant expression.
fn first_alike(keys: &[Key], settings: &Settings) -> Vec<usize> {
    let literals = keys
        .iter()
        .enumerate()
        .filter_map(|(at, key)| Some((at, key.literal.as_ref().ok()?.clone())));
    let (positions, literals): (Vec<_>, Vec<_>) = literals.unzip();
    let mut equals = first_equals(&literals, settings.options.case()).map(|first| positions[first]);
    let mut spellings = HashMap::new();
    let first = |(at, key): (usize, &Key)| match key.literal {
        Ok(_) => equals.next().unwrap_or(at),
        Err(_) => *spellings.entry(stream(&key.tokens).to_string()).or_insert(at),
    };
    keys.iter().enumerate().map(first).collect()
}

/// Whether an arm takes every other value. Any after it are reported and removed.
fn end_with_fallback(
    arms: &mut Vec<Entry>,
    scrutinee: &TokenStream,
    mistakes: &mut Mistakes,
) -> bool {
    let is_by_reference = |arm: &&mut Entry| matches!(&ungrouped(&arm.keys)[..], [first, ..] if is_word(first, "ref"));
    for arm in arms.iter_mut().filter(is_by_reference) {
        mistakes.at(
            stream(&arm.keys),
            "an arm cannot bind by `ref`; remove it, and match on a reference",
        );
        arm.keys = vec![Ident::new("_", Span::call_site()).into()];
    }
    let Some(position) =
        arms.iter().position(|arm| takes_anything(&arm.keys) && arm.guard.is_empty())
    else {
        // Without a scrutinee, there is no match to add an arm to, and that has been reported.
        if !scrutinee.is_empty() {
            mistakes.at(scrutinee, "add a last arm, `_ => …`, for the values that are not keys");
        }
        return false;
    };
    for arm in arms.split_off(position + 1) {
        mistakes.at(
            stream(&arm.keys),
            "this arm cannot be reached; move it before the one for other values",
        );
    }
    true
}

/// `_`, or a name in the style of a variable and not of a constant, perhaps with `mut` or `@ _`.
fn takes_anything(pattern: &[TokenTree]) -> bool {
    let pattern = ungrouped(pattern);
    let is_mutable = pattern.first().is_some_and(|first| is_word(first, "mut"));
    match &pattern[usize::from(is_mutable)..] {
        [TokenTree::Ident(_), at, blank] => is_symbol(at, '@') && is_word(blank, "_"),
        [TokenTree::Ident(name)] => {
            let name = name.to_string();
            is_mutable || !name.contains(char::is_uppercase) && name != "true" && name != "false"
        }
        _ => false,
    }
}
