// A record is a row's number. Each field is a column of packed numbers, or of spans in one array
// of its distinct values. Each index finds a key's slot, and that has the numbers of the key's rows.

/// The number at a position, among numbers of `size` bytes.
#[inline(always)]
pub fn number(numbers: &[u8], at: usize, size: usize) -> u128 {
    read(numbers, at.wrapping_mul(size), size)
}

/// A span has its length in the low bits, and above them its start.
#[inline(always)]
pub fn span(spans: &[u8], at: usize, size: usize, len_bits: u32) -> core::ops::Range<usize> {
    let span = read(spans, at.wrapping_mul(size), 8) as u64 & u64::MAX >> (64 - 8 * size);
    let start = span >> len_bits;
    start as usize..(start + span % (1 << len_bits)) as usize
}

/// An iterator over records, or over the strings of a list.
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Iter<T>(core::ops::Range<usize>, fn(usize) -> T);

#[inline]
pub fn iter<T>(positions: core::ops::Range<usize>, item: fn(usize) -> T) -> Iter<T> {
    Iter(positions, item)
}

impl<T> Iterator for Iter<T> {
    type Item = T;
    #[inline] fn next(&mut self) -> Option<T> { self.0.next().map(self.1) }
    #[inline] fn nth(&mut self, n: usize) -> Option<T> { self.0.nth(n).map(self.1) }
    #[inline] fn size_hint(&self) -> (usize, Option<usize>) { self.0.size_hint() }
}

impl<T> DoubleEndedIterator for Iter<T> {
    #[inline] fn next_back(&mut self) -> Option<T> { self.0.next_back().map(self.1) }
}

impl<T> ExactSizeIterator for Iter<T> {}

impl<T> core::iter::FusedIterator for Iter<T> {}

impl<T: core::fmt::Debug> core::fmt::Debug for Iter<T> {
    fn fmt(&self, out: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        out.debug_list().entries(self.0.clone().map(self.1)).finish()
    }
}
