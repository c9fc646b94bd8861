//! The stored format: the one entrance of generated code.

/// Turns a printed table into a `Map` or a `Set`.
///
/// Users commit calls of this macro, so a released format's rules keep their meaning for good.
/// `docs/architecture.md` describes the fields.
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    (
        format: 1,
        len: $len:tt,
        family: $family:ident,
        case: $case:ident,
        seeds: $seeds:tt,
        index: $layout:ident $index:tt,
        keys: $store:ident $keys:tt,
        $(values: $values:tt,)?
    ) => {
        const {
            $crate::__table!(@1 wrap $($values)? ($crate::Set::<_, $crate::family::$family>::__new(
                $len,
                $crate::__private::Index {
                    seeds: $crate::__private::Seeds($seeds),
                    case: $crate::__private::Case::$case,
                    layout: $crate::__table!(@1 $layout $index),
                },
                $crate::__table!(@1 $store $keys),
            )))
        }
    };

    (@1 wrap ($set:expr)) => { $set };
    (@1 wrap $values:tt ($set:expr)) => { $crate::Map::__new($set, const { &$values }) };

    (@1 flat { rows: $rows:tt, }) => { $crate::__private::Layout::Flat { rows: $rows } };
    (@1 overlaid { slots: $slots:tt, draws: $draws:tt, rows: $rows:tt, positions: $positions:tt, }) => {
        $crate::__private::Layout::Overlaid {
            draws: $draws.as_chunks().0,
            slots: $slots,
            row_of_position: $crate::__table!(@1 numbers $rows),
            position_of_row: $crate::__table!(@1 numbers $positions),
        }
    };
    (@1 classic { buckets: $buckets:tt, starts: $starts:tt, draws: $draws:tt, rows: $rows:tt, }) => {
        $crate::__private::Layout::Classic($crate::__private::Classic {
            buckets: $buckets,
            starts: $crate::__table!(@1 numbers $starts),
            draws: $crate::__table!(@1 numbers $draws),
            rows: $crate::__table!(@1 numbers $rows),
        })
    };
    (@1 numbers ($width:tt, $bytes:tt)) => { $crate::__private::Numbers { width: $width, bytes: $bytes } };

    (@1 list { room: $room:tt, rows: $rows:tt, }) => {
        $crate::__private::Keys::list(const { $crate::__table!(@1 room $room) }, const { &$rows })
    };
    (@1 room ($bits:tt, $widest:tt)) => { $crate::__private::Room::Integer { bits: $bits, widest: $widest } };
    (@1 room [$($part:tt),*]) => { $crate::__private::Room::Parts(&[$($crate::__table!(@1 room $part)),*]) };
    (@1 variant $variant:path = $discriminant:literal) => {
        $crate::__private::variant($variant, $variant as _, $discriminant)
    };
    (@1 $text:ident { longest: $longest:tt, often_tiny: $tiny:tt, rows: $rows:tt, masks: $masks:tt, pool: $pool:tt, }) => {
        $crate::__private::Keys::$text($crate::__private::Text::new(
            $longest,
            $tiny,
            &const { &$crate::__private::Aligned(*$rows) }.0,
            &const { &$crate::__private::Aligned(*$masks) }.0,
            $pool,
        ))
    };

    (format: $unknown:tt, $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "this version of fks cannot read this table of format ",
            ::core::stringify!($unknown),
            "; update fks, or generate the table again",
        ))
    };
}

/// An enum key, provided that it still has the discriminant that it was hashed by.
#[track_caller]
pub const fn variant<K>(key: K, discriminant: i128, hashed: i128) -> K {
    assert!(discriminant == hashed, "an enum key has a new discriminant; generate the table again");
    key
}
