//! A table's keys, hashed as a lookup will hash them.

use fks_runtime::__private::{
    Blocks, Case, Digest, Digester, Functions, Lengths, Plan, Reads, Sink,
};
use fks_runtime::Query;

use crate::key::Literal;

/// More keys than this nearly always have two with the same ends.
const MOST_KEYS_FOR_ENDS: usize = 8192;

pub struct Input<'a> {
    pub literals: &'a [Literal],
    /// Each key's bytes, if the table stores its keys as text.
    pub texts: Option<Vec<&'a [u8]>>,
    pub case: Case,
    pub reads: Reads,
}

impl<'a> Input<'a> {
    pub fn new(literals: &'a [Literal], case: Case) -> Self {
        // All keys have one type, but a macro's `&[1, 2]` may stand among byte strings.
        let (mut texts, mut lengths) = (Vec::new(), Lengths::NONE);
        for literal in literals {
            let Some(text) = literal.text() else { break };
            lengths.add(text.len());
            texts.push(text);
        }
        let are_text = !texts.is_empty() && texts.len() == literals.len();
        let reads = if are_text { lengths.reads() } else { Reads::NONE };
        Self { literals, texts: are_text.then_some(texts), case, reads }
    }

    pub fn len(&self) -> usize {
        self.literals.len()
    }

    /// The digests that could be faster than the mixed one on these keys, the cheapest first.
    pub fn cheap_digests(&self) -> &'static [Digest] {
        let Reads { shortest, longest, step, width, .. } = self.reads;
        let is_one_read =
            longest < 4 || longest < 8 && step == 4 || longest < width && shortest == longest;
        match (&self.texts, self.literals.first()) {
            (Some(_), _) if is_one_read || self.len() > MOST_KEYS_FOR_ENDS => &[Digest::Linear],
            (None, Some(Literal::Integer(_) | Literal::Char(_))) => &[Digest::Partial],
            _ => &[Digest::Partial, Digest::Linear],
        }
    }

    pub fn digests(&self, plan: &Plan) -> Vec<u64> {
        let listed = |key: &Literal| {
            let mut digester = Digester { plan, sum: 0 };
            key.feed(self.case, &mut digester);
            digester.sum
        };
        match &self.texts {
            Some(texts) => texts.iter().map(|text| plan.text_digest(text)).collect(),
            None => self.literals.iter().map(listed).collect(),
        }
    }

    /// A key as a number in the families' universe.
    pub fn reduce(&self, entry: usize, functions: &Functions) -> u64 {
        functions.reduce(|sink| match &self.texts {
            Some(texts) => Blocks(sink).text(texts[entry], self.case),
            None => self.literals[entry].feed(self.case, &mut Blocks(sink)),
        })
    }
}
