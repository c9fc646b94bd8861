//! fks and hashify on every key set, for `race.mjs` to time.

#![cfg_attr(target_arch = "wasm32", no_std)]
// The generator writes one form of code for every key set.
#![allow(clippy::all, unused_variables)]

/// One stream on one set.
struct Cell {
    text: &'static [u8],
    /// Three numbers for each query: its start and end in the text, or else its value; and the answer.
    records: &'static [u8],
    /// For fks, then for hashify.
    loops: [fn(&Cell) -> u32; 2],
}

impl Cell {
    /// The number of right answers.
    #[inline(always)]
    fn run(&self, lookup: impl Fn(&[u8], u32, u32) -> Option<u32>) -> u32 {
        let mut right = 0;
        for record in self.records.chunks_exact(12) {
            let number = |at: usize| {
                u32::from_le_bytes([record[at], record[at + 1], record[at + 2], record[at + 3]])
            };
            right += u32::from(lookup(self.text, number(0), number(4)).unwrap_or(0) == number(8));
        }
        right
    }
}

include!(concat!(env!("OUT_DIR"), "/cells.rs"));

/// The number of wrong answers that a contender gives.
#[unsafe(no_mangle)]
extern "C" fn wrong_answers(cell: usize, contender: usize) -> u32 {
    let cell = &CELLS[cell];
    (cell.records.len() / 12) as u32 - cell.loops[contender](cell)
}

#[cfg(target_arch = "wasm32")]
#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}
