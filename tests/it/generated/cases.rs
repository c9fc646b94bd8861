//! One set of keys, as a module with a table from each route.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use fks::UniCase;
use fks_codegen::{Family, MapBuilder, SetBuilder, Sizing, Strategy, ToKey};
use rand::Rng;
use rand_pcg::Pcg64;

use super::keys::{Source, Texts, integers};
use super::oracle::{Name, Port, Sample};
use crate::harness::random::{below, pick};

pub struct Case {
    /// The items of a module, with a function `check`.
    pub code: String,
    /// What the builder printed and reported.
    pub plan: String,
}

const SIZES: [usize; 11] = [0, 40, 1, 100, 2, 17, 300, 3, 65, 9, 140];

/// Each of these leads to other reads.
#[rustfmt::skip]
const LENGTHS: [RangeInclusive<usize>; 13] = [
    0..=3, 3..=3, 2..=7, 0..=12, 4..=15, 10..=10, 1..=20, 8..=22, 16..=31, 36..=36, 20..=47, 30..=63, 0..=400,
];

/// The kinds of key take turns, so that a short run has them all. Half are text.
pub fn draw(number: usize, random: &mut Pcg64) -> Case {
    let texts = Texts::draw(random, LENGTHS[number / 2 % LENGTHS.len()].clone());
    let mut drawing = Drawing::new(SIZES[number % SIZES.len()], random);
    let text = |random: &mut Pcg64| texts.text(random);
    macro_rules! integer {
        ($ty:ty) => {{
            let mut next = integers(drawing.random, <$ty>::BITS as usize);
            move |random: &mut Pcg64| next(random) as $ty
        }};
    }
    macro_rules! case {
        ($ty:ty, $key:expr) => {{
            let key = $key;
            drawing.case(stringify!($ty), key)
        }};
    }
    let words = |random: &mut Pcg64| pick(random, &[0u64, 1, 2, 3, 1 << 63]);
    match number % 30 {
        1 => case!(u8, integer!(u8)),
        3 => case!(u32, integer!(u32)),
        5 => case!(i16, integer!(i16)),
        7 => case!(u64, integer!(u64)),
        9 => case!(i128, integer!(i128)),
        11 => case!(char, |random: &mut Pcg64| char::from_u32(random.next_u32() % 0x800).unwrap()),
        13 => case!((&str, &str), |random: &mut Pcg64| (text(random), text(random))),
        15 => case!([u8; 3], |random: &mut Pcg64| [0; 3].map(|_| pick(random, b"aAb[{\0\xff"))),
        17 => case!(Port, |random: &mut Pcg64| Port(random.next_u32() as u16)),
        19 => case!(Name, |random: &mut Pcg64| Name(text(random))),
        21 => case!(fks::UniCase<&str>, |random: &mut Pcg64| UniCase::unicode(text(random))),
        23 => case!((u64, u128), |random: &mut Pcg64| (
            words(random),
            u128::from(words(random)) << 64
        )),
        25 => {
            let mut first = integer!(i64);
            case!((i64, &[u8]), |random: &mut Pcg64| (first(random), texts.bytes(random)))
        }
        27 => {
            // Together, these are too long for offsets of two bytes.
            let long = Texts::draw(drawing.random, 1000..=1200);
            drawing.size = 70;
            case!(&str, |random: &mut Pcg64| long.text(random))
        }
        4 | 10 | 16 | 26 | 29 => case!(&[u8], |random: &mut Pcg64| texts.bytes(random)),
        _ => case!(&str, text),
    }
}

struct Drawing<'a> {
    size: usize,
    random: &'a mut Pcg64,
    seed: u64,
    ignores_case: bool,
    strategy: Strategy,
    sizing: Sizing,
    family: Family,
}

impl<'a> Drawing<'a> {
    fn new(size: usize, random: &'a mut Pcg64) -> Self {
        let families = [Family::Fast, Family::CarterWegman, Family::Matrix, Family::DotProduct];
        let is_classic = below(random, 7) == 0;
        Self {
            size,
            seed: pick(random, &[0, 0, 1, u64::MAX]),
            ignores_case: below(random, 3) == 0,
            strategy: pick(random, &[Strategy::Auto, Strategy::Auto, Strategy::Fks]),
            sizing: if is_classic { Sizing::Textbook } else { Sizing::Packed },
            family: if is_classic { pick(random, &families) } else { Family::Fast },
            random,
        }
    }

    fn case<K: Sample + Source + ToKey<Via>, Via>(
        mut self,
        ty: &str,
        mut key: impl FnMut(&mut Pcg64) -> K,
    ) -> Case {
        self.ignores_case &= K::HAS_LETTERS;
        let (mut keys, mut seen) = (Vec::new(), HashSet::new());
        keys.extend((0..self.size).map(|_| key(self.random)));
        keys.retain(|key| seen.insert(key.plain(self.ignores_case)));
        let others = Vec::from_iter((0..12).map(|_| key(self.random)));

        let Self { seed, ignores_case, strategy, sizing, family, .. } = self;
        let mut builder = MapBuilder::new();
        builder.entries(keys.iter().zip(0..).map(|(&key, at)| (key, at.to_string())));
        builder.seed(seed).ignore_ascii_case(ignores_case).strategy(strategy).sizing(sizing);
        let built = builder.family(family).build().unwrap();
        builder.family(Family::Fast).sizing(Sizing::Packed).key_type(ty).value_type("usize");
        let standalone = builder.with_entries(true).to_standalone();
        let mut builder = SetBuilder::new();
        builder.ignore_ascii_case(ignores_case).entries(keys.iter().copied().step_by(2));
        let every_other = builder.build().unwrap();
        let mut builder = SetBuilder::new();
        builder.ignore_ascii_case(ignores_case).entries(keys[keys.len() / 2..].iter().copied());
        let second_half = builder.strategy(Strategy::Fks).build().unwrap();

        let entries = |wrap: fn(String) -> String| {
            let entry = |(at, key): (usize, &K)| format!("{} => {at},\n", wrap(key.source()));
            String::from_iter(keys.iter().enumerate().map(entry))
        };
        let case = if ignores_case { "#![ignore_ascii_case]" } else { "" };
        let mut tables = vec![("BUILT", family, built.to_string())];
        if K::IS_LITERAL {
            let options =
                format!("#![strategy = {strategy}] #![sizing = {sizing}] #![family = {family}]");
            let table = format!("fks::perfect_map! {{ {case} {options} {} }}", entries(|key| key));
            tables.push(("LITERAL", family, table));
        }
        if K::IS_CONSTANT {
            let entries = entries(|key| format!("{{ {key} }}"));
            let table = format!(
                "fks::perfect_map! {{ {case} #![key = {ty}] #![seed = {seed}] {entries} }}"
            );
            tables.push(("CONSTANT", Family::Fast, table));
        }

        let longest = pick(self.random, &[0, 3, 20, 300]);
        let texts = Texts::draw(self.random, 0..=longest);
        let some = Vec::from_iter((0..1 + keys.len() / 2).map(|_| texts.text(self.random)));
        let values = Vec::from_iter(keys.iter().map(|_| pick(self.random, &some)));
        let pairs = keys.iter().copied().zip(&values);
        let packed = |wrap: fn(String) -> String, option: &str| {
            let entries =
                pairs.clone().map(|(key, value)| format!("{} => {value:?},\n", wrap(key.source())));
            format!(
                "fks::perfect_map! {{ #![pack_values] {case} {option} {} }}",
                String::from_iter(entries)
            )
        };
        let packed = match below(self.random, 3) {
            0 if K::IS_LITERAL => packed(|key| key, ""),
            1 if K::IS_CONSTANT => packed(|key| format!("{{ {key} }}"), &format!("#![key = {ty}]")),
            _ => MapBuilder::packed()
                .ignore_ascii_case(ignores_case)
                .entries(pairs)
                .build()
                .unwrap()
                .to_string(),
        };

        let list = |keys: &[K]| String::from_iter(keys.iter().map(|key| key.source() + ","));
        let (keys, others) = (list(&keys), list(&others));
        let statics = String::from_iter(tables.iter().map(|(name, family, table)| {
            format!("static {name}: fks::Map<{ty}, usize, fks::family::{family}> = {table};\n")
        }));
        let more = match ty {
            "&str" | "&[u8]" => "check_prefixes check_const_get",
            "u8" | "i16" | "u32" | "u64" | "i128" | "char" => "check_const_get",
            _ => "",
        };
        let mut checks = String::from_iter(
            tables.iter().map(|(name, ..)| format!("check!(oracle, {name} {more});\n")),
        );
        // Just the types that have `const_get` can stand alone.
        assert_eq!(standalone.is_ok(), !more.is_empty(), "{ty}");
        if let Ok(code) = standalone {
            checks += &format!(
                "mod alone {{\n{code}}}
                assert_eq!(alone::LEN, BUILT.len());
                oracle.check_list(alone::ENTRIES, |key| alone::get(key).copied());
                oracle.check_lookup(|query| alone::get(query).copied().filter(|_| alone::contains(query)));"
            );
        }
        let code = format!(
            "#![allow(unused_braces)]
            use crate::oracle::*;
            {statics}
            static PACKED: fks::Map<{ty}, str> = {packed};
            static EVERY_OTHER: fks::Set<{ty}> = {every_other};
            static SECOND_HALF: fks::Set<{ty}> = {second_half};
            pub fn check() {{
                let oracle = Oracle::<{ty}>::new(module_path!(), &[{keys}], &[{others}], {ignores_case});
                {checks}
                oracle.check_packed(&PACKED, &{values:?});
                oracle.check_sets(&EVERY_OTHER, &SECOND_HALF);
            }}"
        );
        Case { code, plan: format!("{built} {}", built.report().plan) }
    }
}
