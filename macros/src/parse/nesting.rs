//! How deep `syn` would recurse on an expression whose groups are empty.
//!
//! It takes a chain of operators, of calls or of `else if` in a loop, so those may be of any length.

use std::mem::take;

use proc_macro2::{Delimiter, TokenTree};

use super::tokens::{is_any, is_word, starts_with};

/// Unoptimised, `syn` parses this many levels well within rustc's stack.
pub const MOST_LEVELS: usize = 128;

const BLOCKS: [&str; 4] = ["if", "match", "while", "for"];
const JUMPS: [&str; 4] = ["return", "break", "yield", "become"];
const PREFIXES: [&str; 8] = ["mut", "const", "move", "async", "dyn", "impl", "let", "else"];

/// How many of the first tokens nest no deeper than [`MOST_LEVELS`].
pub fn shallow_len(tokens: &[TokenTree]) -> usize {
    let mut levels = Levels::default();
    (0..tokens.len()).find(|&at| levels.after(tokens, at) > MOST_LEVELS).unwrap_or(tokens.len())
}

/// The levels that are open, by what closes them.
#[derive(Default)]
struct Levels {
    /// Prefix operators, which end with their operand.
    prefixes: usize,
    /// For each open `<`, itself and the prefixes before it.
    angles: Vec<usize>,
    /// `if` and its kin, which end with their block.
    blocks: usize,
    /// Closures, assignments and jumps, which run to the end.
    tails: usize,
    /// `tails` as it was at each `if`, for its `else`.
    tails_at_ifs: Vec<usize>,
    /// Where the last closure's parameters end, once they have.
    parameters_end: Option<usize>,
    is_in_parameters: bool,
}

impl Levels {
    /// Takes in one token, and gives the depth after it.
    fn after(&mut self, tokens: &[TokenTree], at: usize) -> usize {
        let (token, before) = (&tokens[at], tokens[..at].last());
        let follows = |symbols: &str| matches!(before, Some(TokenTree::Punct(it)) if symbols.contains(it.as_char()));
        let follows_operand = match before {
            Some(word @ TokenTree::Ident(_)) => {
                ![&BLOCKS[..], &JUMPS, &PREFIXES].iter().any(|words| is_any(word, words))
            }
            Some(TokenTree::Punct(_)) => follows("?"),
            other => other.is_some(),
        };
        match token {
            _ if is_any(token, &BLOCKS) => {
                self.blocks += 1;
                self.tails_at_ifs.extend(is_word(token, "if").then_some(self.tails));
            }
            _ if is_word(token, "else") => {
                self.tails = self.tails_at_ifs.pop().unwrap_or(self.tails)
            }
            _ if is_any(token, &JUMPS) => self.open_tail(),
            _ if is_any(token, &PREFIXES) => self.prefixes += 1,
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace && follows_operand => {
                self.blocks = self.blocks.saturating_sub(1);
                self.close_operand();
            }
            TokenTree::Punct(punct) => match punct.as_char() {
                '<' => self.angles.push(1 + take(&mut self.prefixes)),
                '>' if follows("-") => self.open_tail(),
                '>' => drop(self.angles.pop()),
                '=' if !follows("=<>!") && !starts_with(&tokens[at..], '=', '=') => {
                    self.open_tail()
                }
                '|' if take(&mut self.is_in_parameters) => self.parameters_end = Some(at + 1),
                // Neither can follow an operand in a type, so any `<` was a comparison.
                '|' | '&' if follows_operand => self.close_operand(),
                '|' if !follows("|") || self.parameters_end == Some(at) => {
                    self.is_in_parameters = true;
                    self.open_tail();
                }
                _ if follows_operand => self.prefixes = 0,
                _ => self.prefixes += 1,
            },
            _ => {}
        }
        self.prefixes + self.angles.iter().sum::<usize>() + self.blocks + self.tails
    }

    fn close_operand(&mut self) {
        self.prefixes = 0;
        self.angles.clear();
    }

    fn open_tail(&mut self) {
        self.tails += 1 + take(&mut self.prefixes);
    }
}
