//! The inner attributes before the first entry.

use std::mem;
use std::str::FromStr;

use fks_codegen::__private::Options;
use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use syn::{Error, LitInt, Type};

use super::fragment::ungrouped;
use super::tokens::{Tokens, inside, is_any, is_symbol, shallow, starts_with, stream};
use crate::mistakes::Mistakes;

/// Each option, and how it is written.
const OPTIONS: [(&str, &str); 7] = [
    ("seed", "#![seed = 7]"),
    ("strategy", "#![strategy = fks]"),
    ("sizing", "#![sizing = textbook]"),
    ("family", "#![family = Matrix]"),
    ("ignore_ascii_case", "#![ignore_ascii_case]"),
    ("key", "#![key = u16]"),
    ("pack_values", "#![pack_values]"),
];

#[derive(Default)]
pub struct Settings {
    pub options: Options,
    pub key_type: Option<TokenStream>,
    pub packs_values: bool,
    written: Vec<Ident>,
}

impl Settings {
    pub(super) fn parse(&mut self, tokens: &mut Tokens<'_>, mistakes: &mut Mistakes) {
        while let Some(brackets) = tokens.eat_attribute(true) {
            let tokens = ungrouped(&inside(brackets));
            let options = between_commas(&tokens);
            if options.len() > 1 {
                let each = Vec::from_iter(options.iter().map(|it| format!("#![{}]", stream(it))));
                let cure = format!("write `{}`", each.join(" "));
                mistakes.at(brackets, format!("each option needs an attribute of its own; {cure}"));
            }
            for option in options {
                self.apply(option, brackets).unwrap_or_else(|error| mistakes.push(error));
            }
        }
    }

    /// Takes what may be an option, after its place was reported, so that nothing advises adding it.
    pub(super) fn apply_misplaced(&mut self, brackets: &Group) {
        let _ = self.apply(&ungrouped(&inside(brackets)), brackets);
    }

    /// Where an option's name is written, if it is.
    pub fn written(&self, option: &str) -> Option<&Ident> {
        self.written.iter().find(|name| *name == option)
    }

    fn apply(&mut self, tokens: &[TokenTree], brackets: &Group) -> syn::Result<()> {
        let unknown = |what: String, span| {
            let valid = OPTIONS.map(|(name, _)| format!("`{name}`")).join(", ");
            Error::new(span, format!("{what}; the options are {valid}"))
        };
        let [TokenTree::Ident(name), rest @ ..] = tokens else {
            return Err(unknown("expected an option".to_owned(), brackets.span()));
        };
        let Some((option, usage)) = OPTIONS.into_iter().find(|(option, _)| name == option) else {
            return Err(unknown(format!("unknown option `{name}`"), name.span()));
        };
        if self.written(option).is_some() {
            return Err(Error::new(name.span(), format!("`{option}` is set twice; remove one")));
        }
        self.written.push(name.clone());

        let value = match (option, rest) {
            ("ignore_ascii_case", []) => {
                self.options.ignore_ascii_case = true;
                return Ok(());
            }
            ("pack_values", []) => {
                self.packs_values = true;
                return Ok(());
            }
            (_, [equals, value @ ..])
                if usage.contains('=') && is_symbol(equals, '=') && !value.is_empty() =>
            {
                shallow(stream(value))?
            }
            _ => {
                return Err(Error::new_spanned(
                    stream(tokens),
                    format!("write this option like `{usage}`"),
                ));
            }
        };
        let expected =
            |what| Error::new_spanned(&value, format!("`{option}` takes {what}, as in `{usage}`"));
        match option {
            "seed" => {
                let seed =
                    syn::parse2::<LitInt>(value.clone()).and_then(|seed| seed.base10_parse());
                self.options.seed = seed.map_err(|_| expected("a `u64` literal"))?;
            }
            "strategy" => self.options.strategy = choice(&value)?,
            "sizing" => self.options.sizing = choice(&value)?,
            "family" => self.options.family = choice(&value)?,
            _ => {
                self.key_type = Some(value.clone());
                // An array's length can be any expression, which is left to rustc.
                if !value.to_string().contains(';') && syn::parse2::<Type>(value.clone()).is_err() {
                    return Err(expected("a type"));
                }
            }
        }
        Ok(())
    }
}

/// Whether the tokens start with an option's name, and not with a path.
pub(super) fn is_option(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [name, rest @ ..]
        if is_any(name, &OPTIONS.map(|(name, _)| name)) && !starts_with(rest, ':', ':'))
}

/// The options in one attribute. A type's own commas are between its angle brackets.
fn between_commas(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let (mut depth, mut follows_minus) = (0, false);
    let options = Vec::from_iter(tokens.split(|token| {
        let is_arrow = mem::replace(&mut follows_minus, is_symbol(token, '-'));
        depth += i32::from(is_symbol(token, '<')) - i32::from(is_symbol(token, '>') && !is_arrow);
        depth == 0 && is_symbol(token, ',')
    }));
    if options.iter().all(|option| is_option(option)) { options } else { vec![tokens] }
}

/// A word, which may end a path such as `fks::family::Matrix`.
fn choice<T: FromStr<Err = fks_codegen::Error>>(value: &TokenStream) -> syn::Result<T> {
    let text = value.to_string();
    let word = text.rsplit(':').next().unwrap_or_default().trim();
    word.parse().map_err(|error| Error::new_spanned(value, error))
}
