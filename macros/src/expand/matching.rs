//! `perfect_match!`: a map from each key to a number, and a plain `match` on that.
//!
//! Keys that stand in the same arms share a number. An arm's pattern is the numbers of its keys, so
//! guards keep the meaning that `match` gives them. Arms that bind a name match on the value itself,
//! so that only they move it. Each run of one kind of arm is a `match` in the last arm of the run
//! before it.

use std::collections::HashMap;

use fks_codegen::__private::Literal as KeyLiteral;
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{Expr, UnOp};

use super::arms::{Arm, Arms, is_variable};
use crate::mistakes::warning;
use crate::parse::{Entry, Key, Settings, is_word, pattern};

const BITWISE_OR: &str = "with `#![key]`, this `|` is a bitwise or; for alternatives, write whole keys, \
    as in `(a, b) | (a, c)`; to keep the bitwise or, put it in parentheses";

/// `map` makes a table of keys and values.
pub fn expand(
    Arms { arms, keys, arms_of_key, is_exhaustive }: Arms,
    scrutinee: &TokenStream,
    settings: &Settings,
    fks: &TokenTree,
    map: impl FnOnce(Vec<Key>, Vec<&[TokenTree]>) -> Option<TokenStream>,
) -> Option<TokenStream> {
    let (mut numbers, mut numbers_of_arm) = (HashMap::new(), vec![Vec::new(); arms.len()]);
    for arms in &arms_of_key {
        let next = numbers.len();
        if *numbers.entry(arms).or_insert(next) == next {
            arms.iter().for_each(|&arm| numbers_of_arm[arm].push(next));
        }
    }
    let literal = |number: usize| match u8::try_from(numbers.len()) {
        Ok(_) => TokenTree::from(Literal::u8_suffixed(number as u8)),
        Err(_) => Literal::u32_suffixed(number as u32).into(),
    };
    let constants = keys.iter().filter(|key| key.literal.is_err());
    let ors = constants.filter_map(|key| pattern::bare_or(&key.tokens, 0));
    let warnings = Vec::from_iter(ors.map(|or| warning(or.span(), "BITWISE_OR", BITWISE_OR)));
    let is_place = is_place(scrutinee, has_text(&keys, settings));
    let values = Vec::from_iter(arms_of_key.iter().map(|arms| [literal(numbers[arms])]));
    let table =
        map(keys, values.iter().map(<[_; 1]>::as_slice).collect()).filter(|_| is_exhaustive)?;

    let patterns = numbers_of_arm.into_iter().map(|numbers| {
        let numbers = numbers.into_iter().map(literal);
        quote!(#(#numbers)|*)
    });
    let arms = Vec::from_iter(arms.iter().zip(patterns));
    let missing = literal(numbers.len());
    let number_of =
        |query| quote!(#fks::Map::get_or(&const { #(#warnings)* #table }, &(#query), #missing));
    let [number, moved] =
        ["__fks_number", "__fks_value"].map(|name| Ident::new(name, Span::mixed_site()));
    let on = |value: TokenStream| {
        let (found, runs) = (number_of(value.clone()), runs(&arms, &number, &value));
        quote!(match #found { #number => #runs })
    };
    Some(if numbers.is_empty() {
        let cases = arms.iter().map(|(arm, numbers)| on_value(arm, numbers, &number));
        quote!(match #scrutinee { #(#cases)* })
    } else if arms.iter().all(|(arm, _)| arm.binding.is_empty()) {
        let cases = arms.iter().map(|(arm, numbers)| on_number(arm, numbers));
        let found = number_of(scrutinee.clone());
        quote!(match #found { #(#cases)* })
    } else if is_place {
        on(scrutinee.clone())
    } else {
        let inner = on(quote!(#moved));
        quote!(match #scrutinee { #moved => #inner })
    })
}

fn runs(arms: &[(&Arm, TokenStream)], number: &Ident, value: &TokenStream) -> TokenStream {
    let binds = |(arm, _): &(&Arm, TokenStream)| !arm.binding.is_empty();
    let runs = arms.chunk_by(|left, right| binds(left) == binds(right));
    let nested = runs.rfold(None, |rest: Option<TokenStream>, run| {
        let rest = rest.map(|rest| quote!(_ => #rest));
        Some(if binds(&run[0]) {
            let cases = run.iter().map(|(arm, numbers)| on_value(arm, numbers, number));
            quote!(match #value { #(#cases)* #rest })
        } else {
            let cases = run.iter().map(|(arm, numbers)| on_number(arm, numbers));
            quote!(match #number { #(#cases)* #rest })
        })
    });
    nested.unwrap_or_default()
}

fn on_number(arm: &Arm, numbers: &TokenStream) -> TokenStream {
    let Entry { lints, guard, value: body, .. } = &arm.entry;
    let pattern = if arm.takes_anything { &quote!(_) } else { numbers };
    quote!(#(#[#lints])* #pattern #(#guard)* => #(#body)*,)
}

fn on_value(arm: &Arm, numbers: &TokenStream, number: &Ident) -> TokenStream {
    let Entry { lints, guard, value: body, .. } = &arm.entry;
    let is_key = quote!(match #number { #numbers => true, _ => false });
    let guard = match guard.get(1..) {
        _ if arm.takes_anything => quote!(#(#guard)*),
        None => quote!(if #is_key),
        // Parentheses cannot hold a `let`, and no `||` can stand beside one.
        Some(condition) if condition.iter().any(|token| is_word(token, "let")) => {
            quote!(if #is_key && #(#condition)*)
        }
        Some(condition) => quote!(if #is_key && (#(#condition)*)),
    };
    let binding = &arm.binding;
    let pattern = if binding.is_empty() { quote!(_) } else { quote!(#(#binding)*) };
    quote!(#(#[#lints])* #pattern #guard => #(#body)*,)
}

/// Whether a query for these keys can be something that is not `Copy`, such as a `String`.
fn has_text(keys: &[Key], settings: &Settings) -> bool {
    match (&settings.key_type, keys.first().map(|key| &key.literal)) {
        (Some(ty), _) => ty.to_string().starts_with('&'),
        (None, key) => matches!(
            key,
            Some(Ok(KeyLiteral::Str(_) | KeyLiteral::Bytes(_) | KeyLiteral::Caseless(_)))
        ),
    }
}

/// Whether the scrutinee can be named twice, and borrowed. A field that is not text may be packed,
/// and so is copied out.
fn is_place(scrutinee: &TokenStream, has_text: bool) -> bool {
    // `syn` recurses, and a place is short.
    const LONGEST: usize = 256;
    let parsed = (scrutinee.to_string().len() <= LONGEST).then(|| syn::parse2(scrutinee.clone()));
    let Some(Ok(mut place)) = parsed else { return false };
    loop {
        place = match place {
            Expr::Path(path) => return path.path.get_ident().is_some_and(is_variable),
            Expr::Field(field) if has_text => *field.base,
            Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => *unary.expr,
            Expr::Group(group) => *group.expr,
            Expr::Paren(parentheses) => *parentheses.expr,
            _ => return false,
        };
    }
}
