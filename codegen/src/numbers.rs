//! The runtime's `Numbers`, owning its bytes.

use fks_runtime::__private::Numbers;

/// Numbers in as few bytes each as the largest needs. The default stands for `0, 1, 2, …`.
#[derive(Clone, Debug, Default)]
pub struct OwnedNumbers {
    pub width: u8,
    pub bytes: Vec<u8>,
}

impl OwnedNumbers {
    pub fn new(numbers: &[u32]) -> Self {
        // Indices and no iterators, because macros and build scripts run this unoptimised.
        let (len, mut all, mut at) = (numbers.len(), 1, 0);
        while at < len {
            all |= numbers[at];
            at += 1;
        }
        let width = all.ilog2() as usize / 8 + 1;
        let mut bytes = vec![0; width * len];
        let filled = bytes.as_mut_slice();
        at = 0;
        while at < width * len {
            filled[at] = (numbers[at / width] >> (8 * (at % width))) as u8;
            at += 1;
        }
        Self { width: width as u8, bytes }
    }

    pub fn view(&self) -> Numbers<'_> {
        Numbers { width: self.width, bytes: &self.bytes }
    }
}
