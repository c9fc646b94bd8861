//! The numbers that stand for keys. Keys that stand in the same arms share one.

use std::collections::HashMap;

use proc_macro2::{Literal, TokenStream, TokenTree};
use quote::quote;

use super::arms::Arms;

pub struct Numbers {
    count: usize,
    of_key: Vec<usize>,
    /// An arm that takes any value has none.
    of_arm: Vec<Vec<usize>>,
}

impl Numbers {
    pub fn new(Arms { arms, arms_of_key, .. }: &Arms) -> Self {
        let (mut known, mut of_arm) = (HashMap::new(), vec![Vec::new(); arms.len()]);
        let of_key = Vec::from_iter(arms_of_key.iter().map(|arms| {
            let next = known.len();
            *known.entry(arms).or_insert_with(|| {
                arms.iter().for_each(|&arm| of_arm[arm].push(next));
                next
            })
        }));
        Self { count: known.len(), of_key, of_arm }
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// The table's value for each key.
    pub fn values(&self) -> Vec<TokenTree> {
        self.of_key.iter().map(|&number| self.literal(number)).collect()
    }

    /// The number of a value that is no key.
    pub fn missing(&self) -> TokenTree {
        self.literal(self.count)
    }

    pub fn pattern(&self, arm: usize) -> TokenStream {
        let numbers = self.of_arm[arm].iter().map(|&number| self.literal(number));
        if numbers.len() == 0 { quote!(_) } else { quote!(#(#numbers)|*) }
    }

    fn literal(&self, number: usize) -> TokenTree {
        match u8::try_from(self.count) {
            Ok(_) => Literal::u8_suffixed(number as u8).into(),
            Err(_) => Literal::u32_suffixed(number as u32).into(),
        }
    }
}
