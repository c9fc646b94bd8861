//! The loops. Each lookup is inlined into its own copy of them.

use std::hint::black_box;
use std::marker::PhantomData;
use std::time::{Duration, Instant};

use anyhow::Result;

use crate::streams::{Mix, Stream};

/// How a caller uses a table.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Usage {
    /// `if let Some(value) = table.get(key)`.
    Get,
    /// The value or a default.
    GetOr,
    /// A `match`, or a macro that stands for one.
    Arms,
    /// `table[key]`, which only runs on hits.
    Index,
}

pub struct Contender {
    /// The key set's position.
    pub set: usize,
    pub name: &'static str,
    pub usage: Usage,
    pub runner: Box<dyn Runner>,
}

pub trait Runner {
    fn answers(&self, stream: &Stream) -> Result<Vec<u32>>;

    /// One pass to warm up, then the time of another and the sum of its answers.
    fn time(&self, stream: &Stream) -> Result<(Duration, u64)>;
}

pub trait Query: Copy + 'static {
    fn all(stream: &Stream) -> &[Self];
}

impl Query for &'static str {
    fn all(stream: &Stream) -> &[Self] {
        &stream.text
    }
}

impl Query for u16 {
    fn all(stream: &Stream) -> &[Self] {
        &stream.narrow
    }
}

impl Query for u32 {
    fn all(stream: &Stream) -> &[Self] {
        &stream.wide
    }
}

impl Contender {
    pub fn new<Q: Query>(
        set: usize,
        name: &'static str,
        usage: Usage,
        lookup: impl Fn(Q) -> Option<u32> + 'static,
    ) -> Self {
        Self { set, name, usage, runner: Box::new(Loops(lookup, PhantomData)) }
    }
}

struct Loops<Q, L>(L, PhantomData<Q>);

impl<Q: Query, L: Fn(Q) -> Option<u32>> Loops<Q, L> {
    #[inline(never)]
    fn independent(&self, queries: &[Q]) -> u64 {
        let mut sum = 0;
        for &query in queries {
            if let Some(value) = self.0(query) {
                sum += u64::from(value);
            }
        }
        sum
    }

    #[inline(never)]
    fn chained(&self, queries: &[Q]) -> u64 {
        let (mut sum, mut at, zero) = (0, 0, black_box(0));
        while let Some(&query) = queries.get(at) {
            let value = self.0(query).unwrap_or(0);
            sum += u64::from(value);
            at += 1 + (value & zero) as usize;
        }
        sum
    }
}

impl<Q: Query, L: Fn(Q) -> Option<u32>> Runner for Loops<Q, L> {
    fn answers(&self, stream: &Stream) -> Result<Vec<u32>> {
        Ok(Q::all(stream).chunks(1).map(|query| self.independent(query) as u32).collect())
    }

    fn time(&self, stream: &Stream) -> Result<(Duration, u64)> {
        let pass = || {
            let queries = black_box(Q::all(stream));
            black_box(if stream.mix == Mix::Chain {
                self.chained(queries)
            } else {
                self.independent(queries)
            })
        };
        pass();
        let start = Instant::now();
        let sum = pass();
        Ok((start.elapsed(), sum))
    }
}
