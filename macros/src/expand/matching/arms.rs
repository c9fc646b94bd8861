//! The arms of a `perfect_match!`, and the keys that they stand for.

use std::collections::HashMap;

use fks_codegen::__private::{IntegerType, Literal, first_equals};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenTree};

use crate::expand::table::keys_of;
use crate::mistakes::Mistakes;
use crate::parse::pattern::{self, Binding};
use crate::parse::{Entry, Key, Settings, is_symbol, is_word, stream, ungrouped};

pub struct Arm {
    pub entry: Entry,
    pub binding: Option<Binding>,
    takes_anything: bool,
}

pub struct Arms {
    pub arms: Vec<Arm>,
    /// For each distinct key, the arms that it stands in.
    pub arms_of_key: Vec<Vec<usize>>,
    pub is_exhaustive: bool,
    /// Whether the keys are integers, `char` or `bool`, so that any query is `Copy`.
    pub has_scalar_keys: bool,
}

impl Arm {
    fn new(mut entry: Entry, mistakes: &mut Mistakes) -> Self {
        if matches!(&ungrouped(&entry.keys)[..], [first, ..] if is_word(first, "ref")) {
            let message = "an arm cannot bind by `ref`; remove it, and match on a reference";
            mistakes.at(stream(&entry.keys), message);
            entry.keys = vec![Ident::new("_", Span::call_site()).into()];
        }
        // Stable Rust allows an attribute on the last expression of a block, but not on an arm's body.
        if entry.value.first().is_some_and(|first| is_symbol(first, '#')) {
            entry.value = vec![Group::new(Delimiter::Brace, stream(&entry.value)).into()];
        }
        let binding = pattern::take_binding(&mut entry.keys, mistakes);
        let rest = ungrouped(&entry.keys);
        let variable = Binding::variable(&rest);
        let takes_anything =
            variable.is_some() || matches!(&rest[..], [blank] if is_word(blank, "_"));
        if let (Some(first), Some(_)) = (&binding, &variable) {
            mistakes.at(first, "an arm can bind one name; remove this one, and its `@`");
        }
        Self { entry, binding: variable.or(binding), takes_anything }
    }

    /// The guard after its `if`, or nothing.
    pub fn condition(&self) -> &[TokenTree] {
        self.entry.guard.get(1..).unwrap_or_default()
    }
}

impl Arms {
    /// Also gives each distinct key.
    pub fn new(
        entries: Vec<Entry>,
        settings: &Settings,
        mistakes: &mut Mistakes,
    ) -> (Self, Vec<Key>) {
        let mut arms = Vec::from_iter(entries.into_iter().map(|entry| Arm::new(entry, mistakes)));
        let is_exhaustive = end_with_fallback(&mut arms, mistakes);
        let (mut written, mut arm_of_key) = (Vec::new(), Vec::new());
        for (at, arm) in arms.iter().enumerate().filter(|(_, arm)| !arm.takes_anything) {
            keys_of(&arm.entry, settings, &mut written);
            arm_of_key.resize(written.len(), at);
        }
        let has_guard = |arm: &Arm| !arm.entry.guard.is_empty();
        let firsts = if arms.iter().any(has_guard) {
            first_alike(&written, settings)
        } else {
            (0..written.len()).collect()
        };

        let (mut keys, mut arms_of_key, mut places) =
            (Vec::new(), Vec::<Vec<usize>>::new(), Vec::new());
        for ((key, arm), first) in written.into_iter().zip(arm_of_key).zip(firsts) {
            let may_fail = |earlier: &usize| *earlier != arm && has_guard(&arms[*earlier]);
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
        let has_scalar_keys = are_scalar(&keys, settings);
        (Self { arms, arms_of_key, is_exhaustive, has_scalar_keys }, keys)
    }

    pub fn binds_value(&self) -> bool {
        self.arms.iter().any(|arm| arm.binding.is_some())
    }
}

fn are_scalar(keys: &[Key], settings: &Settings) -> bool {
    let is_scalar = |key: &Key| {
        matches!(key.literal, Ok(Literal::Integer(_) | Literal::Char(_) | Literal::Bool(_)))
    };
    let ty = settings.key_type.as_ref().map(ToString::to_string).unwrap_or_default();
    keys.iter().any(is_scalar) || ty == "char" || ty == "bool" || IntegerType::named(&ty).is_some()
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
        Err(_) => *spellings.entry(pattern::spelling(&key.tokens, 0)).or_insert(at),
    };
    keys.iter().enumerate().map(first).collect()
}

/// Whether an arm takes every other value. Any after it are reported and removed.
fn end_with_fallback(arms: &mut Vec<Arm>, mistakes: &mut Mistakes) -> bool {
    let Some(position) =
        arms.iter().position(|arm| arm.takes_anything && arm.entry.guard.is_empty())
    else {
        return false;
    };
    for arm in arms.split_off(position + 1) {
        mistakes.at(
            stream(&arm.entry.keys),
            "this arm cannot be reached; move it before the one for other values",
        );
    }
    true
}
