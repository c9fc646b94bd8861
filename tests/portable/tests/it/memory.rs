//! No lookup reads outside its query or its table. Valgrind is what sees a stray read.

use std::hint::black_box;

use fks::family::{CarterWegman, DotProduct, Family, Fast, Matrix};
use fks::{Map, Set};
use fks_runtime::__private::{Case, Classic, Index, Keys, Layout, Numbers, Room, Seeds, Text};
use portable::fresh::*;
use portable::samples::{BRACKETS, TEXTS, WORDS};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

/// Queries of every length, each of which is a whole allocation, and so touches both its ends.
fn queries() -> impl Iterator<Item = Box<[u8]>> {
    let longest = TEXTS.iter().max_by_key(|text| text.len()).unwrap();
    (0..130).map(|len| longest.bytes().cycle().take(len).collect())
}

fn check<F: Family>(table: &Map<&'static str, usize, F>, keys: &[&str]) {
    for query in queries() {
        let position = keys.iter().position(|key| key.as_bytes() == &*query);
        assert_eq!(black_box(table).get(&query).copied(), position);
        assert_eq!(black_box(table).get_or(&query, usize::MAX), position.unwrap_or(usize::MAX));
    }
}

#[test]
fn queries_of_every_length_stay_within_their_allocation() {
    for table in [&TEXTS_FLAT, &TEXTS_OVERLAID, &TEXTS_TEXTBOOK, &TEXTS_MASKED] {
        check(table, TEXTS);
    }
    check(&WORDS_FLAT, WORDS);
    check(&BRACKETS_FOLDED, BRACKETS);
    check(&TEXTS_MATRIX, TEXTS);
    for query in queries() {
        let pair = (&query, &query);
        assert_eq!(black_box(&PAIRS_FOLDED).get(&pair), None);
    }
}

struct Garbage(Pcg64);

impl Garbage {
    /// Mostly small, so that some lookups get past the first bounds check.
    fn number(&mut self) -> u32 {
        [0, 1, 2, 3, 4, 16, 40, 255, u32::MAX, self.0.next_u32()][self.0.next_u32() as usize % 10]
    }

    fn bytes(&mut self) -> &'static [u8] {
        let len = self.0.next_u32() % 70;
        Box::leak((0..len).map(|_| self.number() as u8).collect())
    }

    fn numbers(&mut self) -> Numbers<'static> {
        Numbers { width: self.number() as u8, bytes: self.bytes() }
    }

    fn index(&mut self) -> Index<'static> {
        let (size, first, second) = (self.number(), self.numbers(), self.numbers());
        let layout = match self.0.next_u32() % 3 {
            0 => Layout::Flat { rows: self.bytes() },
            1 => {
                let draws = self.bytes().as_chunks().0;
                Layout::Overlaid {
                    draws,
                    slots: size,
                    row_of_position: first,
                    position_of_row: second,
                }
            }
            _ => Layout::Classic(Classic {
                buckets: size,
                starts: first,
                draws: second,
                rows: self.numbers(),
            }),
        };
        let case = if self.0.next_u32() & 1 == 0 { Case::Exact } else { Case::IgnoreAscii };
        Index { seeds: Seeds([0; 7].map(|_| self.0.next_u64())), case, layout }
    }
}

fn ill_made_tables<F: Family>(garbage: &mut Garbage) {
    let queries: Vec<_> = queries().step_by(3).collect();
    for _ in 0..150 {
        let (longest, often_tiny) = (garbage.number() as usize, garbage.number() < 4);
        let text =
            Text::new(longest, often_tiny, garbage.bytes(), garbage.bytes(), garbage.bytes());
        let strings =
            Set::<_, F>::__new(garbage.number() as usize, garbage.index(), Keys::strings(text));
        for query in &queries {
            black_box((
                strings.get(query),
                strings.get_index_of(query),
                strings.const_contains("key"),
            ));
        }
        assert!(strings.iter().take(50).all(|key| str::from_utf8(key.as_bytes()).is_ok()));

        let list = garbage.bytes();
        let bytes = Set::<_, F>::__new(
            garbage.number() as usize,
            garbage.index(),
            Keys::list(Room::Parts(&[]), list),
        );
        assert!((0..8).all(|key| !bytes.contains(&key) || list.contains(&key)));
    }
}

#[test]
fn a_table_that_was_put_together_wrongly_neither_panics_nor_strays() {
    let garbage = &mut Garbage(Pcg64::seed_from_u64(0));
    ill_made_tables::<Fast>(garbage);
    ill_made_tables::<CarterWegman>(garbage);
    ill_made_tables::<Matrix>(garbage);
    ill_made_tables::<DotProduct>(garbage);
}
