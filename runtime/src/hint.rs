//! Hints to the optimiser, in forms that every supported compiler accepts.

/// `if condition { yes } else { no }` without a branch, for an address or an integer at hand.
#[inline(always)]
pub fn select<T: Copy>(condition: bool, yes: T, no: T) -> T {
    #[allow(dead_code)]
    #[inline(always)]
    fn select_unpredictable<T: Copy>(condition: bool, yes: T, no: T) -> T {
        [no, yes][condition as usize]
    }
    // From Rust 1.88 on, this import hides the function above. A build script could tell the
    // versions apart too, but would add to every user's build time.
    #[allow(unused_imports, clippy::incompatible_msrv)]
    {
        use core::hint::*;
        select_unpredictable(condition, yes, no)
    }
}

/// Marks the calling branch as rare.
#[cold]
#[inline(always)]
pub const fn cold() {}

/// An `#[inline(always)]` function of type `$pointer`, as an optimiser alone will inline it.
///
/// An unoptimised build does not see through the array and makes an ordinary call, which keeps
/// kilobytes of stack and code out of each caller.
macro_rules! inline_if_optimised {
    ($function:expr, $pointer:ty) => {
        [$function as $pointer][0]
    };
}

pub(crate) use inline_if_optimised;
