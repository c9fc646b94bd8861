//! From a macro's tokens to its options and entries.
//!
//! Macros run unoptimised, where parsing every key and value with `syn` would take seconds for a
//! large table. So entries are cut apart as tokens, and `syn` is asked only where a cut is in doubt.

mod entries;
mod expression;
mod fragment;
mod key;
mod key_type;
mod nesting;
mod options;
pub mod pattern;
mod structure;
mod tokens;

pub use entries::{Entry, Kind};
pub use fragment::{protected, ungrouped};
pub use key::{Key, Unreadable};
pub use key_type::{UNREADABLE_ITEMS, could_name_array, evident_type};
pub use nesting::MOST_LEVELS;
pub use options::Settings;
pub use structure::Structure;
pub use tokens::{Tokens, holds, holds_word, inside, is_any, is_symbol, is_word, stream};

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use crate::mistakes::Mistakes;

#[derive(Default)]
pub struct Input {
    pub settings: Settings,
    /// What a `perfect_match!` matches on.
    pub scrutinee: TokenStream,
    pub entries: Vec<Entry>,
    /// Whether a mistake hid some tokens, which may hold the last arm.
    pub has_unread_tokens: bool,
}

impl Input {
    pub fn parse(kind: Kind, tokens: &[TokenTree], mistakes: &mut Mistakes) -> Self {
        let mut tokens = Tokens(tokens);
        let mut input = Self::default();
        input.settings.parse(&mut tokens, mistakes);
        if kind != Kind::Match {
            entries::parse(kind, tokens, &mut input, mistakes);
            return input;
        }
        match ungrouped(tokens.0).as_slice() {
            [keyword, scrutinee @ .., TokenTree::Group(arms)]
                if is_word(keyword, "match")
                    && !scrutinee.is_empty()
                    && arms.delimiter() == Delimiter::Brace =>
            {
                let arms = protected(arms.stream());
                let mut arms = Tokens(&arms);
                input.settings.parse(&mut arms, mistakes);
                input.scrutinee = stream(scrutinee);
                entries::parse(kind, arms, &mut input, mistakes);
            }
            other => {
                let usage = "write a whole match: `match word { \"if\" => 1, _ => 0 }`";
                mistakes.at(stream(other), usage);
                input.has_unread_tokens = true;
            }
        }
        input
    }
}
