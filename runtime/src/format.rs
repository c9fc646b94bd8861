//! The stored format: the one entrance of generated code.

use crate::key::{IntegerBits, Key};

/// Turns a printed table into a `Map` or a `Set`.
///
/// Users commit calls of this macro, so a released format's rules keep their meaning for good.
/// `docs/formats.md` describes the fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    (format: 2, $($fields:tt)*) => { $crate::__table!(format: 4, $($fields)*) };
    (format: 3, $($fields:tt)*) => { $crate::__table!(format: 4, $($fields)*) };
    (
        format: 4,
        len: $len:tt,
        family: $family:ident,
        case: $case:ident,
        index: $layout:ident $index:tt,
        keys: $store:ident $keys:tt,
        $(values: $values:tt,)?
        $(packed_values: $packed:tt,)?
    ) => {
        $crate::__table!(@collection $family $store $keys [$($values)? $(packed $packed)?] {
            $crate::__table!(@table $len $case $layout $index $store $keys)
        })
    };
    (format: 1, $($fields:tt)*) => { $crate::__format_1!($($fields)*) };
    (format: $unknown:tt, $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "this version of fks cannot read this table of format ",
            ::core::stringify!($unknown),
            "; update fks, or generate the table again",
        ))
    };

    (@table $len:tt $case:ident planned {
        digest: $digest:ident, seeds: $seeds:tt, multiplier: $multiplier:tt, bits: $bits:tt,
        draws: $draws:tt, slots: $slots:tt, rows: $rows:tt, order: $order:tt, positions: $positions:tt,
    } $store:ident $keys:tt) => {
        $crate::__table!(@ordered $order $positions $crate::__private::RawTable::new($len, $crate::__private::Layout::planned(
            $crate::__private::Plan {
                case: $crate::__private::Case::$case, digest: $crate::__private::Digest::$digest, seeds: $seeds, ..$crate::__private::Plan::NONE
            },
            $crate::__private::Index {
                multiplier: $multiplier, shift: $crate::__private::Index::shift($bits), draws: $draws, slots: $slots, rows: $rows,
            },
            $crate::__table!(@text $store $keys),
        )))
    };
    (@table $len:tt $case:ident classic $index:tt $store:ident $keys:tt) => {
        $crate::__private::RawTable::new($len, $crate::__private::Layout::Classic {
            classic: $crate::__table!(@classic $index),
            case: $crate::__private::Case::$case,
            text: $crate::__table!(@text $store $keys),
            listed: $crate::__private::ListedRow::NONE,
        })
    };
    (@classic { seeds: $seeds:tt, buckets: $buckets:tt, starts: $starts:tt, draws: $draws:tt, rows: $rows:tt, }) => {
        &const {
            $crate::__private::Classic {
                functions: $crate::__private::Functions::new($seeds),
                buckets: $buckets,
                starts: $crate::__table!(@numbers $starts),
                draws: $crate::__table!(@numbers $draws),
                rows: $crate::__table!(@numbers $rows),
            }
        }
    };
    (@ordered $order:tt $positions:tt $table:expr) => {
        $crate::__private::RawTable {
            row_of_position: $crate::__table!(@numbers $order), position_of_row: $crate::__table!(@numbers $positions), ..$table
        }
    };
    (@numbers ($width:tt, $bytes:tt)) => { $crate::__private::Numbers { width: $width, bytes: $bytes } };

    (@text list $keys:tt) => { ::core::option::Option::None };
    (@text $store:ident {
        shortest: $shortest:tt, longest: $longest:tt, width: $width:tt, step: $step:tt, window: $window:tt, windows: $windows:tt,
        rows: $rows:tt, masks: $masks:tt, pool: $pool:tt, starts: $starts:tt, lengths: $lengths:tt,
        $(long_lengths: $long_lengths:tt,)?
    }) => {
        ::core::option::Option::Some((
            $crate::__private::Reads {
                shortest: $shortest, longest: $longest, width: $width, step: $step, window: $window, windows: $windows,
            },
            $crate::__table!(@with $store $rows $pool $crate::__private::Text {
                masks: $masks, starts: $crate::__table!(@numbers $starts), lengths: $lengths,
                $(long_lengths: $long_lengths,)? ..$crate::__private::Text::EMPTY
            }),
        ))
    };
    (@with bytes $rows:tt $pool:tt $text:expr) => { $text.with_bytes($rows, $pool) };
    (@with strings $rows:tt $pool:tt $text:expr) => { $text.with_strings($rows, $pool) };

    (@collection $family:ident $store:ident $keys:tt [] $table:block) => {
        const { $crate::Set::<_, $crate::family::$family>::__new($crate::__table!(@finish $family $table), $crate::__table!(@list $store $keys)) }
    };
    (@collection $family:ident $store:ident $keys:tt [$values:tt] $table:block) => {
        const { $crate::Map::__new($crate::__table!(@collection $family $store $keys [] $table), const { &$values }) }
    };
    (@collection $family:ident $store:ident $keys:tt [packed $values:tt] $table:block) => {
        const { $crate::Map::__packed($crate::__table!(@collection $family $store $keys [] $table), $crate::__table!(@packed $values)) }
    };
    (@packed { text: $text:tt, spans: $spans:tt, width: $width:tt, len_bits: $len_bits:tt, }) => {
        &$crate::__private::Packed { text: $text, spans: $spans, width: $width, len_bits: $len_bits }
    };
    (@finish $family:ident $table:block) => {{
        struct __FksTable;
        impl $crate::__private::Stored for __FksTable {
            type Family = $crate::family::$family;
            const TABLE: &'static $crate::__private::RawTable<'static> = &$table;
        }
        const { &$crate::__private::with_lookup::<__FksTable>() }
    }};
    (@list strings $keys:tt) => { $crate::__private::NO_STRINGS };
    (@list bytes $keys:tt) => { $crate::__private::NO_BYTE_STRINGS };
    (@list list { room: $bits:tt, rows: $rows:tt, }) => {
        $crate::__private::checked_list(const { $crate::__table!(@bits $bits) }, const { &$rows })
    };
    (@bits ($bits:tt, $widest:tt)) => { $crate::__private::IntegerBits::Integer { bits: $bits, widest: $widest } };
    (@bits [$($part:tt),*]) => { $crate::__private::IntegerBits::Parts(&[$($crate::__table!(@bits $part)),*]) };

    // Clippy does not call a type too complex if a macro wrote it.
    (@type $name:ident<$($parameter:ty),*>) => { $crate::$name<$($parameter),*> };

    // Every format prints an enum key so.
    (@1 variant $variant:path = $discriminant:literal) => {
        $crate::__private::checked_variant($variant, $variant as _, $discriminant)
    };
}

/// The list of a table whose keys are stored as text. It only gives the key type.
pub const NO_STRINGS: &[&str] = &[];
/// The same for byte strings.
pub const NO_BYTE_STRINGS: &[&[u8]] = &[];

/// Listed keys, provided that their type holds the integers that were hashed.
#[track_caller]
pub const fn checked_list<K: Key>(needed: IntegerBits, list: &'static [K]) -> &'static [K] {
    K::__FKS_INTEGER_BITS.assert_holds(&needed);
    list
}

/// An enum key, provided that it still has the discriminant that it was hashed by.
#[track_caller]
pub const fn checked_variant<K>(key: K, discriminant: i128, hashed: i128) -> K {
    assert!(discriminant == hashed, "an enum key has a new discriminant; generate the table again");
    key
}
