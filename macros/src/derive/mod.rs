//! The two derives.

mod attributes;
mod key;
mod named;

pub use key::key;
pub use named::named;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::parse::is_word;

/// Lets generated code name what `input` deprecates. An `#[allow]` on every derive would be an error
/// under `#![forbid(deprecated)]`.
pub fn allowance(input: TokenStream) -> Option<TokenStream> {
    input.into_iter().find_map(|token| match token {
        TokenTree::Group(group) => allowance(group.stream()),
        token => is_word(&token, "deprecated").then(|| quote!(#[allow(deprecated)])),
    })
}
