//! A set of keys, with the text that goes with it.

use std::collections::HashSet;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyType {
    Text,
    U16,
    U32,
}

/// No mean covers two of these, unless it is about a kind of key.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Gathered,
    /// A few keys of a gathered set, as most real tables have.
    Small,
    /// Generated to stand for a kind of key.
    Extra,
}

#[derive(Clone)]
pub struct KeySet {
    pub name: String,
    /// Integers are in decimal.
    pub keys: Vec<String>,
    pub key_type: KeyType,
    pub ignores_case: bool,
    /// Real queries, in their own order.
    pub tokens: Vec<String>,
    /// Real text for a lexer, of which these are the keywords.
    pub source: String,
    pub group: Group,
}

impl KeySet {
    pub fn new(name: &str, keys: Vec<String>) -> Self {
        let key_type = match keys
            .iter()
            .try_fold(0, |most, key| key.parse::<u32>().map(|key| key.max(most)))
        {
            Ok(0..=0xffff) => KeyType::U16,
            Ok(_) => KeyType::U32,
            Err(_) => KeyType::Text,
        };
        let (name, tokens, source) = (name.to_owned(), Vec::new(), String::new());
        Self { name, keys, key_type, ignores_case: false, tokens, source, group: Group::Gathered }
    }

    /// The length of every key, if they are text of one length.
    pub fn fixed_len(&self) -> Option<usize> {
        let len = self.keys[0].len();
        (self.key_type == KeyType::Text && self.keys.iter().all(|key| key.len() == len))
            .then_some(len)
    }

    /// Whether the set is also raced with each key cut in two.
    pub fn makes_pairs(&self) -> bool {
        let is_ascii = self.keys.iter().all(|key| key.is_ascii());
        self.key_type == KeyType::Text
            && is_ascii
            && !self.ignores_case
            && (100..=2500).contains(&self.keys.len())
    }

    /// Whether `UniCase` keys give the same answers on its streams.
    pub fn suits_unicase(&self) -> bool {
        self.ignores_case && self.group == Group::Gathered || self.name == "cyrillic"
    }

    /// Whether the keys are also raced as the names of an enum.
    pub fn makes_an_enum(&self) -> bool {
        self.name.contains("keywords") && self.group == Group::Gathered
    }

    pub fn has_prefix_race(&self) -> bool {
        ["operators", "html_entities"].contains(&self.name.as_str())
    }

    /// Each key with its value.
    pub fn entries(&self) -> impl Iterator<Item = (&str, u32)> {
        self.keys.iter().enumerate().map(|(position, key)| (key.as_str(), value_at(position)))
    }

    /// The same keys in lower case, to be looked up in any case.
    pub fn in_any_case(&self, tokens: Vec<String>, source: String) -> Self {
        let (lowered, mut seen) =
            (self.keys.iter().map(|key| key.to_ascii_lowercase()), HashSet::new());
        let keys = lowered.filter(|key| seen.insert(key.clone())).collect();
        Self {
            ignores_case: true,
            tokens,
            source,
            group: self.group,
            ..Self::new(&format!("{}, any case", self.name), keys)
        }
    }
}

/// The value of a key. It is never 0, the answer to a miss, and takes little to work out.
#[inline]
pub fn value_at(position: usize) -> u32 {
    3 * position as u32 + 1
}
