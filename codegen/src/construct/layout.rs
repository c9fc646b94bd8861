//! The runtime's layouts, owning their bytes.

use fks_runtime::__private as runtime;

#[derive(Clone, Debug)]
pub enum Layout {
    Flat { rows: Vec<u8> },
    Overlaid { slots: u32, draws: Vec<[u8; 2]>, row_of_position: Numbers, position_of_row: Numbers },
    Classic { buckets: u32, starts: Numbers, draws: Numbers, rows: Numbers },
}

impl Layout {
    pub fn view(&self) -> runtime::Layout<'_> {
        match self {
            Self::Flat { rows } => runtime::Layout::Flat { rows },
            Self::Overlaid { slots, draws, row_of_position, position_of_row } => {
                runtime::Layout::Overlaid {
                    draws,
                    slots: *slots,
                    row_of_position: row_of_position.view(),
                    position_of_row: position_of_row.view(),
                }
            }
            Self::Classic { buckets, starts, draws, rows } => {
                runtime::Layout::Classic(runtime::Classic {
                    buckets: *buckets,
                    starts: starts.view(),
                    draws: draws.view(),
                    rows: rows.view(),
                })
            }
        }
    }
}

/// Numbers in as few bytes each as the largest needs.
#[derive(Clone, Debug)]
pub struct Numbers {
    pub width: u8,
    pub bytes: Vec<u8>,
}

impl Numbers {
    pub fn new(numbers: &[u32]) -> Self {
        let width = numbers.iter().fold(1, |all, number| all | number).ilog2() as usize / 8 + 1;
        let mut bytes = Vec::with_capacity(width * numbers.len());
        for number in numbers {
            bytes.extend_from_slice(&number.to_le_bytes()[..width]);
        }
        Self { width: width as u8, bytes }
    }

    fn view(&self) -> runtime::Numbers<'_> {
        runtime::Numbers { width: self.width, bytes: &self.bytes }
    }
}
