//! The stored format: the one entrance of generated code.

use crate::key::{IntegerBits, Key};

/// Turns a printed table into a `Map` or a `Set`.
///
/// Users commit calls of this macro, so a released format's rules keep their meaning for good.
/// `docs/formats.md` describes the fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    (format: 3, $($fields:tt)*) => { $crate::__table!(format: 2, $($fields)*) };
    (
        format: 2,
        len: $len:tt,
        family: $family:ident,
        case: $case:ident,
        index: $layout:ident $index:tt,
        keys: $store:ident $keys:tt,
        $(values: $values:tt,)?
    ) => {
        $crate::__table!(@collection $family $store $keys [$($values)?] {
            let mut table = $crate::__private::Table { len: $len, ..$crate::__private::Table::EMPTY };
            table.plan.case = $crate::__private::Case::$case;
            $crate::__table!(@keys table $store $keys);
            $crate::__table!(@index table $layout $family $case $index);
            table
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

    (@index $table:ident planned $family:ident $case:ident {
        digest: $digest:ident, seeds: $seeds:tt, multiplier: $multiplier:tt, bits: $bits:tt,
        draws: $draws:tt, slots: $slots:tt, rows: $rows:tt, order: $order:tt, positions: $positions:tt,
    }) => {
        ($table.plan.digest, $table.plan.seeds) = ($crate::__private::Digest::$digest, $seeds);
        $table.index = $crate::__private::Index {
            multiplier: $multiplier, shift: $crate::__private::Index::shift($bits), draws: $draws, slots: $slots, rows: $rows,
        };
        $table.row_of_position = $crate::__table!(@numbers $order);
        $table.position_of_row = $crate::__table!(@numbers $positions);
    };
    (@index $table:ident classic $family:ident $case:ident { seeds: $seeds:tt, $($fields:tt)* }) => {
        $table.detour = $crate::__table!(@classic $family $case $seeds { $($fields)* });
    };
    (@classic $family:ident $case:ident $seeds:tt { buckets: $buckets:tt, starts: $starts:tt, draws: $draws:tt, rows: $rows:tt, }) => {
        ::core::option::Option::Some({
            use $crate::__private::{Classic, Detour, FeedBlocks, Functions};
            use ::core::primitive::{u8, u128, usize};
            const CLASSIC: &Classic<'static, $crate::family::$family> = &Classic {
                functions: Functions::new($seeds),
                case: $crate::__private::Case::$case,
                buckets: $buckets,
                starts: $crate::__table!(@numbers $starts),
                draws: $crate::__table!(@numbers $draws),
                rows: $crate::__table!(@numbers $rows),
                family: ::core::marker::PhantomData,
            };
            // Its methods name the constant, so that they are compiled for this table.
            struct ThisTable;
            impl Detour for ThisTable {
                fn row(&self, __fks_key: FeedBlocks<'_>) -> usize { CLASSIC.row(__fks_key) }
                fn integer_row(&self, __fks_key: u128) -> usize { CLASSIC.integer_row(__fks_key) }
                fn text_row(&self, __fks_key: &[u8]) -> usize { CLASSIC.text_row(__fks_key) }
            }
            &ThisTable
        })
    };
    (@numbers ($width:tt, $bytes:tt)) => { $crate::__private::Numbers { width: $width, bytes: $bytes } };

    (@keys $table:ident list $keys:tt) => {};
    (@keys $table:ident $store:ident {
        shortest: $shortest:tt, longest: $longest:tt, width: $width:tt, step: $step:tt, window: $window:tt, windows: $windows:tt,
        rows: $rows:tt, masks: $masks:tt, pool: $pool:tt, starts: $starts:tt, lengths: $lengths:tt,
        $(long_lengths: $long_lengths:tt,)?
    }) => {
        $table.is_text = true;
        $table.plan.reads = $crate::__private::Reads {
            shortest: $shortest, longest: $longest, width: $width, step: $step, window: $window, windows: $windows,
        };
        $table.text = $crate::__private::Text::$store($rows, $masks, $pool, $crate::__table!(@numbers $starts), $lengths);
        $($table.text.long_lengths = $long_lengths;)?
    };

    (@collection $family:ident $store:ident $keys:tt [] $table:block) => {
        const { $crate::Set::<_, $crate::family::$family>::__new($crate::__table!(@finish $store $table), $crate::__table!(@list $store $keys)) }
    };
    (@collection $family:ident $store:ident $keys:tt [$values:tt] $table:block) => {
        const { $crate::Map::__new($crate::__table!(@collection $family $store $keys [] $table), const { &$values }) }
    };
    (@finish list $table:block) => { const { &$table } };
    (@finish $store:ident $table:block) => {{
        const __FKS_TABLE: &$crate::__private::Table<'static> = &$table;
        // It names the constant and not its argument, so that it is compiled for this table. The
        // array is the trick of `inline_if_optimised!`.
        #[inline(always)]
        fn __fks_rest(_: &$crate::__private::Table<'_>, __fks_query: &[::core::primitive::u8]) -> $crate::__private::Probe {
            [$crate::__private::Table::find_rest as fn(_, _) -> _][0](__FKS_TABLE, __fks_query)
        }
        const { &__FKS_TABLE.finished(__fks_rest) }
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

    // Both formats print an enum key so.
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
    K::INTEGER_BITS.assert_holds(&needed);
    list
}

/// An enum key, provided that it still has the discriminant that it was hashed by.
#[track_caller]
pub const fn checked_variant<K>(key: K, discriminant: i128, hashed: i128) -> K {
    assert!(discriminant == hashed, "an enum key has a new discriminant; generate the table again");
    key
}
