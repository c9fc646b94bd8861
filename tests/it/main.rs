//! What a user would write.

mod collections;
mod compiler;
mod constants;
mod macros;
mod scratch;
mod unicode_case;

/// Our own error messages. `TRYBUILD=overwrite cargo test` records new ones.
#[test]
fn error_messages() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
