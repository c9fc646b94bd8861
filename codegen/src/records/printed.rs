//! The arrays of a printed type, and the code that reads them there.

use crate::packed::Spans;
use crate::standalone::print::array;

pub const SUPPORT: &str = include_str!("support.rs");

/// It is compiled here too, so that each index is verified by the code that the user gets.
#[allow(dead_code, clippy::precedence, clippy::unnecessary_lazy_evaluations)]
mod code {
    include!("../standalone/lookup.rs");
    include!("support.rs");
}

/// Numbers in as few bytes each as the greatest needs.
pub struct Numbers {
    bytes: Vec<u8>,
    size: usize,
}

impl Numbers {
    pub fn new(numbers: impl Iterator<Item = u128> + Clone) -> Self {
        let all = numbers.clone().fold(0, |all, number| all | number);
        let size = (u128::BITS - all.leading_zeros()).div_ceil(8) as usize;
        Self {
            bytes: numbers.flat_map(|number| number.to_le_bytes().into_iter().take(size)).collect(),
            size,
        }
    }

    pub fn get(&self, at: usize) -> u128 {
        code::number(&self.bytes, at, self.size)
    }
}

impl Spans {
    pub fn get(&self, at: usize) -> std::ops::Range<usize> {
        code::span(&self.bytes, at, self.width, self.len_bits)
    }
}

/// The statics of one field or one index.
#[derive(Default)]
pub struct Statics(pub String);

impl Statics {
    /// Adds the array, and gives the expression for its item at a position.
    pub fn numbers(&mut self, name: &str, numbers: &Numbers, at: &str) -> String {
        self.0 += &array(name, &numbers.bytes);
        format!("number(&{name}, {at}, {})", numbers.size)
    }

    /// The same for spans.
    pub fn spans(&mut self, name: &str, spans: &Spans, at: &str) -> String {
        self.0 += &array(name, &spans.bytes);
        format!("span(&{name}, {at}, {}, {})", spans.width, spans.len_bits)
    }

    /// A module with these statics, and a function `get` that reads them.
    pub fn into_module(self, name: &str, signature: &str, body: &str) -> String {
        let get = format!("    #[inline]\n    pub fn get{signature} {{\n        {body}\n    }}");
        format!("\npub mod {name} {{\n    use super::*;\n\n{get}\n\n{}}}\n", self.0)
    }
}
