//! `perfect_match!`: a map from each key to its arm's number, and a plain `match` on that.

use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;

use super::collection;
use crate::mistakes::Mistakes;
use crate::parse::{Entry, Input, ungrouped};

pub fn expand(fks: &TokenTree, input: Input, mistakes: &mut Mistakes) -> Option<TokenStream> {
    let Input { settings, scrutinee, entries: mut arms } = input;
    let fallback = take_fallback(&mut arms, &scrutinee, mistakes);
    let fits_byte = arms.len() <= u8::MAX.into();
    let number = |arm: usize| {
        if fits_byte { Literal::u8_suffixed(arm as u8) } else { Literal::u32_suffixed(arm as u32) }
    };
    let mut cases = TokenStream::new();
    for (position, arm) in arms.iter_mut().enumerate() {
        let number = number(position);
        let body = std::mem::replace(&mut arm.value, vec![number.clone().into()]);
        cases.extend(quote!(#number => #(#body)*,));
    }
    let table = collection(fks, &settings, &arms, true, mistakes)?;
    let Entry { keys: pattern, value: body, .. } = fallback?;
    if arms.is_empty() {
        return Some(quote!(match #scrutinee { #(#pattern)* => #(#body)* }));
    }

    let missing = number(arms.len());
    let arm_of =
        |query: &TokenStream| quote!(#fks::Map::get_or(&const { #table }, &(#query), #missing));
    if ungrouped(&pattern).iter().all(|token| token.to_string() == "_") {
        let arm = arm_of(&scrutinee);
        return Some(quote!(match #arm { #cases _ => #(#body)* }));
    }
    let value = Ident::new("__fks_value", Span::mixed_site());
    let arm = arm_of(&quote!(#value));
    Some(quote! {
        match #scrutinee {
            #value => match #arm { #cases _ => match #value { #(#pattern)* => #(#body)* } }
        }
    })
}

/// Removes the arm that takes every other value.
fn take_fallback(
    arms: &mut Vec<Entry>,
    scrutinee: &TokenStream,
    mistakes: &mut Mistakes,
) -> Option<Entry> {
    let Some(position) = arms.iter().position(|arm| takes_anything(&arm.keys)) else {
        // Without a scrutinee, there is no match to add an arm to, and that has been reported.
        if !scrutinee.is_empty() {
            mistakes.at(scrutinee, "add a last arm, `_ => …`, for the values that are not keys");
        }
        return None;
    };
    for arm in arms.split_off(position + 1) {
        mistakes.at(
            TokenStream::from_iter(arm.keys),
            "this arm cannot be reached; move it before the one for other values",
        );
    }
    arms.pop()
}

/// `_`, or a name in the style of a variable and not of a constant.
fn takes_anything(pattern: &[TokenTree]) -> bool {
    let [TokenTree::Ident(name)] = &ungrouped(pattern)[..] else { return false };
    let name = name.to_string();
    !name.contains(char::is_uppercase) && name != "true" && name != "false"
}
