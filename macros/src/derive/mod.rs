//! The two derives.

mod attributes;
mod key;
mod named;

pub use key::key;
pub use named::named;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::parse::{holds_word, inside, is_any, is_symbol, ungrouped};

/// Lets generated code name what `input` deprecates, or allows to be deprecated. An `#[allow]` on
/// every derive would be an error under `#![forbid(deprecated)]`.
pub fn allowance(input: TokenStream) -> Option<TokenStream> {
    let tokens = Vec::from_iter(input);
    (0..tokens.len()).find_map(|at| match &tokens[at..] {
        [pound, TokenTree::Group(brackets), ..] if is_symbol(pound, '#') => {
            let attribute = ungrouped(&inside(brackets));
            let is_needed = is_any(attribute.first()?, &["deprecated", "allow", "expect", "warn"])
                && holds_word(&attribute, "deprecated");
            is_needed.then(|| quote!(#[allow(deprecated)]))
        }
        [TokenTree::Group(group), ..] => allowance(group.stream()),
        _ => None,
    })
}
