//! The loops. Each lookup is inlined into its own copy of them.

use std::hint::black_box;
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

/// A library, or one way to use it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Name {
    Fks,
    FksInModule,
    FksWrapped,
    FksStandalone,
    FksBehindReference,
    FksInCrate,
    FksIndexOf,
    FksKeyValue,
    FksCalled,
    FksTextbook,
    FksCarterWegman,
    FksArrays,
    FksPairs,
    FksUniCase,
    FksNamed,
    Hashify,
    HashifyInModule,
    Phf,
    Quickphf,
    Frozen,
    Hashbrown,
    HashbrownPairs,
    HashbrownUniCase,
    Std,
    Match,
    Gperf,
    Strum,
    StrumPhf,
}

pub struct Contender {
    /// The key set's position.
    pub set: usize,
    pub name: Name,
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
    /// It is inlined, so that the loops are compiled beside the tables of the module that calls it.
    #[inline(always)]
    pub fn new<Q: Query>(
        set: usize,
        name: Name,
        usage: Usage,
        lookup: impl Fn(Q) -> Option<u32> + Copy + 'static,
    ) -> Self {
        let independent = Box::new(move |queries: &[Q]| {
            let mut sum = 0;
            for &query in queries {
                if let Some(value) = lookup(query) {
                    sum += u64::from(value);
                }
            }
            sum
        });
        let chained = Box::new(move |queries: &[Q]| {
            let (mut sum, mut at, zero) = (0, 0, black_box(0));
            while let Some(&query) = queries.get(at) {
                let value = lookup(query).unwrap_or(0);
                sum += u64::from(value);
                at += 1 + (value & zero) as usize;
            }
            sum
        });
        Self { set, name, usage, runner: Box::new(Loops { independent, chained }) }
    }
}

/// Gives the sum of the answers.
type Loop<Q> = Box<dyn Fn(&[Q]) -> u64>;

struct Loops<Q> {
    independent: Loop<Q>,
    chained: Loop<Q>,
}

impl<Q: Query> Runner for Loops<Q> {
    fn answers(&self, stream: &Stream) -> Result<Vec<u32>> {
        Ok(Q::all(stream).chunks(1).map(|query| (self.independent)(query) as u32).collect())
    }

    fn time(&self, stream: &Stream) -> Result<(Duration, u64)> {
        let run = if stream.mix == Mix::Chain { &self.chained } else { &self.independent };
        let pass = || (0..stream.laps).map(|_| black_box(run(black_box(Q::all(stream))))).sum();
        let _: u64 = pass();
        let start = Instant::now();
        let sum = pass();
        Ok((start.elapsed(), sum))
    }
}
