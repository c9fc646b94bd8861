//! What an editor gets beside the errors. It completes only tokens that it finds in the expansion,
//! and a macro has a mistake for as long as it is half typed.

use std::env;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::parse::{Kind, Tokens};

/// Whether rust-analyzer expands this macro, and not rustc, which would report each mistake again.
///
/// `#[cfg(rust_analyzer)]` would trip a user's `#![forbid(unexpected_cfgs)]`.
pub fn is_asking() -> bool {
    let program = env::current_exe().unwrap_or_default();
    program.file_name().is_some_and(|name| name.to_string_lossy().contains("rust-analyzer"))
}

/// The user's tokens as the plain Rust that they resemble: the `match` itself, or a tuple of all
/// keys and values.
pub fn plain_rust(kind: Kind, tokens: &[TokenTree]) -> TokenStream {
    let mut tokens = Tokens(tokens);
    while tokens.eat_attribute(true).is_some() {}
    let mut plain = TokenStream::new();
    while !tokens.0.is_empty() {
        if kind != Kind::Match && tokens.eat_arrow().is_some() {
            plain.extend(quote!(,));
        } else {
            plain.extend(tokens.take(1).to_vec());
        }
    }
    quote!(let _ = (#plain);)
}
