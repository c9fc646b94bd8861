//! The macros pass `$crate` on, so that they work where `fks` is renamed or re-exported.

/// Builds a [`Map`](crate::Map) from `key => value` entries.
///
/// Values are constant expressions. The [manual](crate::manual::keys) lists the keys and the options.
///
/// ```
/// use fks::{Map, perfect_map};
///
/// static HEADERS: Map<&str, u8> = perfect_map! {
///     #![ignore_ascii_case]
///     "Host" => 1,
///     "Referer" | "Referrer" => 2,
///     #[cfg(any())]
///     "Upgrade" => 3,
/// };
///
/// assert_eq!(HEADERS.get("HOST"), Some(&1));
/// assert_eq!(HEADERS.len(), 3);
/// ```
#[macro_export]
macro_rules! perfect_map {
    ($($entries:tt)*) => {
        $crate::__private::table!(_ $crate map $($entries)*)
    };
}

/// Builds a [`Set`](crate::Set) from its keys.
///
/// The [manual](crate::manual::keys) lists the keys and the options.
///
/// ```
/// static PORTS: fks::Set<u16> = fks::perfect_set! { 22, 80, 443 };
///
/// assert!(PORTS.contains(&80));
/// ```
#[macro_export]
macro_rules! perfect_set {
    ($($keys:tt)*) => {
        $crate::__private::table!(_ $crate set $($keys)*)
    };
}

/// Runs a `match` whose patterns are keys, through a perfect table.
///
/// Only the chosen arm runs, and it may `return`, `break` or use `?`. The last arm is `_`, or a
/// name that takes the value. Any other arm may have a guard, as in `match`.
/// [Options](crate::manual::keys#options) stand before `match` or before the first arm.
///
/// ```
/// fn precedence(operator: &str, is_unary: bool) -> Result<u8, String> {
///     Ok(fks::perfect_match!(match operator {
///         #![ignore_ascii_case]
///         "or" => 1,
///         "-" if is_unary => 3,
///         "+" | "-" => 2,
///         other => return Err(format!("unknown operator {other}")),
///     }))
/// }
///
/// assert_eq!(precedence("OR", false), Ok(1));
/// assert_eq!([precedence("-", true), precedence("-", false)], [Ok(3), Ok(2)]);
/// assert!(precedence("^", false).is_err());
/// ```
#[macro_export]
macro_rules! perfect_match {
    ($($expression:tt)*) => {
        $crate::__private::table!(_ $crate match $($expression)*)
    };
}
