// A perfect hash table. A query is hashed, the hash names the one row that could hold it, and
// that row's key is compared with the query. The generator found every key through this code.
// All of it is inlined where the fields are constants, so only what these keys need is kept.

pub struct Table<'a> {
    pub shortest: usize,
    pub longest: usize,
    pub ignores_case: bool,      // keys are then stored in lower case
    pub is_often_tiny: bool,     // a branch for keys of under four bytes would be mispredicted
    pub mixes_all: bool,         // if not, the ends of a long key tell it from the others
    pub blocks: usize,           // so many 16-byte blocks are read of every long key
    pub seeds: [u64; 3],
    pub shift: u32,              // it leaves a hash's bucket in the high half
    pub row_of_bucket: &'a [u8], // for a small table; empty if each bucket is its own row
    pub multipliers: &'a [u8],   // for a large one: what spreads a bucket's keys over the rows
    pub rows: u64,
    pub short_keys: &'a [u8],    // `width` bytes a row, as `pack` gives them, or else all ones
    pub width: usize,
    pub long_keys: &'a [u8],
    pub starts: &'a [u8],        // of each row's long key, unless all keys have one length
    pub start_size: usize,
}

impl Table<'_> {
    #[inline(always)]
    pub fn find(&self, key: &[u8]) -> Option<usize> {
        let (len, width, size) = (key.len(), self.width, self.start_size);
        if let Some(packed) = self.pack(key) {
            let row = self.row(self.hash(key, Some(packed)));
            return (read(self.short_keys, row * width, width) == packed).then(|| row);
        } else if len < self.shortest || len > self.longest {
            return None;
        }
        let row = self.row(self.hash(key, None));
        let start = |row| if size == 0 { row * len } else { read(self.starts, row * size, size) as usize };
        let stored = self.long_keys.get(start(row)..)?.get(..len)?;
        let mut wrong = ((start(row) + len) ^ start(row + 1)) as u128;
        self.each_block(len, #[inline(always)] |at| wrong |= self.fold(block(key, at)) ^ block(stored, at));
        (wrong == 0).then(|| row)
    }

    /// A short key as a number that no other string has. The reads overlap, which spares branches.
    #[inline(always)]
    pub fn pack(&self, key: &[u8]) -> Option<u128> {
        let (len, width) = (key.len(), self.width);
        if self.shortest == self.longest {
            let packed = self.fold(read(key, 0, width));
            return (len == width && len == self.longest).then(|| packed);
        } else if len == 0 || len >= width {
            return (len < width).then(|| 0);
        }
        let head: u128 = u32::from_le_bytes([key[0], key[1.min(len - 1)], key[2.min(len - 1)], 0]).into();
        if len < 4 && (width == 4 || !self.is_often_tiny) {
            return Some(self.fold(head | (len as u128) << 24));
        }
        let key = [key, &[0; 4]][usize::from(len < 4)]; // an `if` may become a branch
        let (head, last) = (if self.is_often_tiny { head } else { 0 }, key.len() - 4);
        // The length takes the place of a byte that another read has too.
        let ends = head | read(key, 0, 4) | (read(key, last, 4) & !0xff | len as u128) << 32;
        let middle = read(key, last.min(4), 4) | read(key, last - last.min(3), 4) << 32;
        Some(self.fold(if width > 8 { ends | middle << 64 } else { ends }))
    }

    #[inline(always)]
    pub fn hash(&self, key: &[u8], packed: Option<u128>) -> u64 {
        let (len, [low, high, _]) = (key.len(), self.seeds);
        let mix = |block: u128, hash: u64| {
            let product = u128::from(block as u64 ^ low ^ hash) * ((block >> 64) ^ u128::from(high));
            (product ^ (product >> 64)) as u64
        };
        if let Some(packed) = packed {
            return if self.width > 8 || self.mixes_all { mix(packed, 0) } else { packed as u64 };
        } else if !self.mixes_all {
            return mix(self.fold(read(key, 0, 8) | read(key, len - 8, 8) << 64), 0) ^ len as u64;
        }
        let mut hash = low.wrapping_mul(len as u64);
        self.each_block(len, #[inline(always)] |at| hash = mix(self.fold(block(key, at)), hash));
        hash
    }

    /// Multiply-shift: once in a small table, and twice in a large one.
    #[inline(always)]
    fn row(&self, hash: u64) -> usize {
        let hash = hash.wrapping_mul(self.seeds[2]) >> self.shift;
        let bucket = (hash >> 32) as usize;
        if self.multipliers.is_empty() {
            return self.row_of_bucket.get(bucket).map_or(bucket, |&row| row.into());
        }
        let spread = (hash as u32).wrapping_mul(read(self.multipliers, 2 * bucket, 2) as u32);
        ((u64::from(spread) * self.rows) >> 32) as usize
    }

    #[inline(always)]
    fn each_block(&self, len: usize, mut visit: impl FnMut(usize)) {
        for block in 0..self.blocks { visit(16 * block) }
        for block in self.blocks..(len + 15) >> 4 { visit(16 * block) }
    }

    /// Lowers `A` to `Z`, eight bytes at a time, if case is ignored.
    #[inline(always)]
    fn fold(&self, bytes: u128) -> u128 {
        let lower = |word: u64| {
            let (each, ascii) = (u64::MAX / 0xff, word & 0x7f7f_7f7f_7f7f_7f7f);
            let capitals = (ascii + (0x80 - 0x41) * each) & !(ascii + (0x7f - 0x5a) * each) & !word;
            u128::from(word | (capitals & (0x80 * each)) >> 2)
        };
        if self.ignores_case { lower(bytes as u64) | lower((bytes >> 64) as u64) << 64 } else { bytes }
    }
}

/// The 16 bytes of a long key from `at`. A half that would pass the end is moved back.
#[inline(always)]
fn block(key: &[u8], at: usize) -> u128 {
    read(key, at.min(key.len() - 8), 8) | read(key, (at + 8).min(key.len() - 8), 8) << 64
}

/// The little-endian number in `size` bytes from `at`, or 0 past the end.
#[inline(always)]
fn read(bytes: &[u8], at: usize, size: usize) -> u128 {
    // `copy_from_slice` would be shorter, but stays a call in a build for size or with assertions.
    use core::convert::TryFrom as _;
    macro_rules! padded { ($bytes:ident, $($at:literal)*) => { [$(if $at < size { $bytes[$at] } else { 0 }),*] } }
    let bytes = if size <= bytes.len() && at <= bytes.len() - size { &bytes[at..][..size] } else { return 0 };
    match size {
        4 => if let Ok(word) = <&[u8; 4]>::try_from(bytes) { u32::from_le_bytes(*word).into() } else { 0 },
        8 => if let Ok(word) = <&[u8; 8]>::try_from(bytes) { u64::from_le_bytes(*word).into() } else { 0 },
        _ => u128::from_le_bytes(padded!(bytes, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)),
    }
}
