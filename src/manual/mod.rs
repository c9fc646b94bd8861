//! The pages that follow the [guide](crate). These modules exist only in the documentation.

/// The first definition of a link counts, so those in `links.md` replace the ones for the repository.
macro_rules! pages {
    ($($(#[$more:meta])* $name:ident,)*) => {$(
        #[doc = include_str!("links.md")]
        #[doc = include_str!(concat!("../../docs/", stringify!($name), ".md"))]
        $(#[$more])*
        pub mod $name {}
    )*};
}

pages! {
    errors,
    files,
    generated,
    keys,
    lexers,
    limits,
    migration,
    #[doc = concat!("\n## The chart\n\n", include_str!("../../docs/lookups.svg"))]
    performance,
    records,
    theory,
}
