//! What an editor gets beside the errors. It completes only tokens that it finds in the expansion,
//! and a macro has a mistake for as long as it is half typed.

use std::env;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use crate::parse::{Kind, Tokens};

/// Whether rust-analyzer expands this macro, and not rustc, which would report each mistake again.
///
/// `#[cfg(rust_analyzer)]` would trip a user's `#![forbid(unexpected_cfgs)]`.
pub fn is_asking() -> bool {
    is_editor(&env::current_exe().unwrap_or_default())
}

fn is_editor(program: &Path) -> bool {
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

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_name_of_the_program_makes_it_an_editor() {
        let programs = [
            "bin/rust-analyzer",
            "libexec/rust-analyzer-proc-macro-srv",
            "rust-analyzer/rustc",
            "",
        ];
        assert_eq!(
            programs.map(|path| super::is_editor(path.as_ref())),
            [true, true, false, false]
        );
    }
}
