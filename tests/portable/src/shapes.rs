//! Sets of strings that each get another plan. Format 2's fixtures hold them, so they never change.

use core::ops::RangeInclusive;

pub const LONGEST: usize = 1200;

/// Keys that are alike but for a number, in base 26.
pub struct Shape {
    pub count: u16,
    pub lengths: RangeInclusive<usize>,
    /// Where the number stands, from 0 for the start to 2 for the end.
    pub place: usize,
    pub ignores_case: bool,
}

impl Shape {
    #[must_use]
    pub const fn new(count: u16, lengths: RangeInclusive<usize>) -> Self {
        Self { count, lengths, place: 0, ignores_case: false }
    }

    /// Those from `count` on are not keys, up to 26 to the power of the shortest length.
    ///
    /// # Panics
    ///
    /// If the key is longer than [`LONGEST`].
    pub fn key<'a>(&self, position: u16, buffer: &'a mut [u8; LONGEST]) -> &'a str {
        let spread = self.lengths.end() - self.lengths.start() + 1;
        let key = &mut buffer[..self.lengths.start() + usize::from(position) * 7 % spread];
        key.fill(b'K');
        let (digits, mut number) = (key.len().min(2), position);
        let start = self.place * (key.len() - digits) / 2;
        for byte in &mut key[start..start + digits] {
            *byte = b'a' + (number % 26).to_le_bytes()[0];
            number /= 26;
        }
        core::str::from_utf8(key).unwrap()
    }

    /// # Panics
    ///
    /// On a wrong answer.
    pub fn check(&self, table: &fks::Map<&str, u16>) {
        let buffer = &mut [0; LONGEST];
        assert_eq!(table.len(), usize::from(self.count));
        for position in 0..self.count + 5 {
            let (key, value) =
                (self.key(position, buffer), (position < self.count).then_some(position));
            assert_eq!(table.get(key).copied(), value, "{key}");
            assert_eq!(table.get_index(position.into()), value.as_ref().map(|value| (key, value)));
            if value.is_some() {
                assert_eq!(table.longest_prefix(key), Some((key, &position)));
                let len = key.len();
                buffer.make_ascii_uppercase();
                assert_eq!(table.get_or(&buffer[..len], u16::MAX) == position, self.ignores_case);
            }
        }
    }
}

/// Calls a macro with each table's name and shape.
#[macro_export]
macro_rules! for_each_shape {
    ($call:ident) => {{
        use $crate::shapes::Shape;
        $call!(TINY, Shape::new(18, 1..=3));
        $call!(CODES, Shape::new(300, 3..=3));
        $call!(NARROW, Shape::new(40, 2..=7));
        $call!(FROM_TWO, Shape::new(40, 2..=12));
        $call!(FROM_FOUR, Shape { place: 1, ..Shape::new(270, 4..=15) });
        $call!(FEW, Shape::new(5, 4..=9));
        $call!(ANY_CASE, Shape { ignores_case: true, ..Shape::new(40, 2..=20) });
        $call!(ONE_LENGTH, Shape { place: 1, ..Shape::new(40, 36..=36) });
        $call!(MEDIUM, Shape { place: 2, ..Shape::new(40, 8..=22) });
        $call!(TWO_WINDOWS, Shape::new(30, 16..=31));
        $call!(THREE_WINDOWS, Shape { place: 1, ..Shape::new(30, 20..=47) });
        $call!(FOUR_WINDOWS, Shape { place: 1, ignores_case: true, ..Shape::new(30, 30..=63) });
        $call!(LARGE_POOL, Shape { place: 1, ..Shape::new(60, 1100..=1107) });
    }};
}
