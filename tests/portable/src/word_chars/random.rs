//! Classes that are drawn from a seed, by a `const fn`, so that each can be a constant too.

use fks::WordChars;

/// All of ASCII in a mixed order. A part of it is a `'static` text of scattered characters.
const MIXED: [u8; 128] = {
    let (mut mixed, mut byte) = ([0; 128], 0);
    while byte < 128 {
        mixed[byte as usize * 37 % 128] = byte;
        byte += 1;
    }
    mixed
};

/// Ranges often end at these, so that they touch each other, the letters and the ends of ASCII.
const EDGES: [u8; 12] = *b"\0\x01@AZ[`az{~\x7f";

struct Dice(u64);

impl Dice {
    const fn below(&mut self, bound: u8) -> u8 {
        self.0 = (self.0 ^ self.0 >> 29).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (self.0 >> 56) as u8 % bound
    }

    const fn ascii(&mut self) -> u8 {
        if self.below(2) == 0 { EDGES[self.below(12) as usize] } else { self.below(128) }
    }

    /// Most are short, since a class of many ranges has only one form.
    const fn text(&mut self) -> &'static str {
        let bound = [2, 4, 14, 40][self.below(4) as usize];
        let rest = MIXED.split_at(self.below(88) as usize).1;
        match core::str::from_utf8(rest.split_at(self.below(bound) as usize).0) {
            Ok(text) => text,
            Err(_) => unreachable!(),
        }
    }
}

/// Whether each byte is in a class.
type Members = [bool; 256];

const fn fill(members: &mut Members, first: u8, last: u8, belongs: bool) {
    let mut byte = first as usize;
    while byte <= last as usize {
        members[byte] = belongs;
        byte += 1;
    }
}

const fn draw(seed: u64) -> (WordChars, Members) {
    let mut dice = Dice(seed);
    let (text, kind) = (dice.text(), dice.below(3));
    let is_all_but = kind == 0;
    let mut members = [is_all_but; 256];
    let mut chars = match kind {
        0 => WordChars::all_but(text),
        1 => WordChars::only(text),
        _ => {
            fill(&mut members, b'0', b'9', true);
            fill(&mut members, b'A', b'Z', true);
            fill(&mut members, b'a', b'z', true);
            WordChars::alphanumeric_and(text)
        }
    };
    let mut rest = text.as_bytes();
    while let [byte, more @ ..] = rest {
        (members[*byte as usize], rest) = (!is_all_but, more);
    }
    while dice.below(2) == 0 {
        let (one, other) = (dice.ascii(), dice.ascii());
        let (first, last) = if one < other { (one, other) } else { (other, one) };
        chars = chars.and_range(first as char..=last as char);
        fill(&mut members, first, last, true);
    }
    if dice.below(4) == 0 {
        chars = chars.and_non_ascii();
        fill(&mut members, 0x80, 0xff, true);
    }
    (chars, members)
}

/// Puts every byte at each place of two chunks and a tail, after members and before any bytes.
fn check(seed: u64, members: &Members, word_len: &dyn Fn(&[u8]) -> usize) {
    let mut dice = Dice(!seed);
    let mut any = || dice.below(128) * 2 + dice.below(2);
    let mut text: [u8; 35] = core::array::from_fn(|_| any());
    for place in 0..text.len() {
        for byte in 0..=255 {
            text[place] = byte;
            let len =
                place + text[place..].iter().take_while(|&&it| members[usize::from(it)]).count();
            assert_eq!(word_len(&text), len, "seed {seed} on {text:?}");
        }
        let from = any();
        let mut bytes = (0..=255).map(|step| from.wrapping_add(step));
        let Some(member) = bytes.find(|&byte| members[usize::from(byte)]) else { return };
        text[place] = member;
    }
}

/// Classes whose characters an optimiser folds into the code.
///
/// # Panics
///
/// On a wrong answer.
pub fn check_constants() {
    macro_rules! seeds {
        ($($seed:literal)*) => {$({
            const CHARS: WordChars = draw($seed).0;
            check($seed, &draw($seed).1, &|text| CHARS.word_len(text));
        })*};
    }
    seeds!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31);
}

/// Classes that are made while the program runs.
///
/// # Panics
///
/// On a wrong answer.
pub fn check_run_time() {
    for seed in 100..600 {
        let (chars, members) = draw(seed);
        check(seed, &members, &|text| chars.word_len(text));
    }
}
